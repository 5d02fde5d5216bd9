//! The branches and nodes of the trellis at one stage: which survive, which have died, and which lead.

use algorithms::correct::convolutional::Trellis;
use kit::scene::{Drawing, Mark, Shape, Tone};
use kit::text;

use super::lattice::Lattice;
use super::{Page, Stage, branch_topic, metric, sent_bits, state_name};
use crate::common::tags::Tags;

/// How far the true path is drawn from the branches that it takes.
const BESIDE: f32 = 7.0;

pub struct Paths<'a> {
    page: &'a Page<'a>,
    lattice: &'a Lattice<'a>,
    lead: Vec<usize>,
    /// The steps of the lead that are shown as such.
    led: std::ops::Range<usize>,
    /// The steps whose survivors are known.
    decided: usize,
    /// For each time on show, whether each node is on a survivor that still goes on.
    alive: Vec<Vec<bool>>,
}

impl<'a> Paths<'a> {
    pub fn new(page: &'a Page, lattice: &'a Lattice) -> Self {
        let (lead, steps) = (page.lead(), page.steps());
        let (decided, led) = match page.time.now() {
            Stage::Decode(step) => (step + 1, 0..step + 1),
            Stage::Back(count) => (steps, steps - count..steps),
            Stage::End if page.decoding().is_some() => (steps, 0..steps),
            _ => (0, 0..lead.len()),
        };
        let mut paths = Self { page, lattice, lead, led, decided, alive: Vec::new() };
        paths.alive = paths.trellis().map(|trellis| paths.living(trellis)).unwrap_or_default();
        paths
    }

    fn trellis(&self) -> Option<&'a Trellis> {
        self.page.decoding().map(|decoding| &decoding.trellis)
    }

    fn living(&self, trellis: &Trellis) -> Vec<Vec<bool>> {
        let (code, shown) = (self.page.code, &self.lattice.steps);
        let mut alive = vec![vec![false; code.states()]; shown.len() + 1];
        let mut column = vec![true; code.states()];
        for time in (shown.start..=self.decided).rev() {
            let mut before = vec![false; code.states()];
            for node in
                trellis.nodes[time].iter().zip(&column).filter_map(|(node, &lives)| node.filter(|_| lives))
            {
                before[code.origin(node.survivor)] = true;
            }
            let column = std::mem::replace(&mut column, before);
            if let Some(slot) = alive.get_mut(time - shown.start) {
                *slot = column;
            }
        }
        alive
    }

    fn is_alive(&self, time: usize, state: usize) -> bool {
        self.alive.get(time - self.lattice.steps.start).is_some_and(|column| column[state])
    }

    /// Whether any path can take the branch.
    fn exists(&self, step: usize, register: usize) -> bool {
        let code = self.page.code;
        match self.trellis() {
            Some(trellis) => trellis.by_way_of(step, register).is_some(),
            None => step >= code.memory() || register.trailing_zeros() as usize >= code.memory() - step,
        }
    }

    fn survives(&self, step: usize, register: usize) -> bool {
        let node =
            self.trellis().and_then(|trellis| trellis.nodes[step + 1][self.page.code.target(register)]);
        step < self.decided && node.is_some_and(|node| node.survivor == register)
    }

    fn leads(&self, step: usize, register: usize) -> bool {
        self.led.contains(&step) && self.lead[step] == register
    }

    pub fn add_to(&self, drawing: &mut Drawing) {
        if self.lattice.is_dense() {
            self.add_threads(drawing);
        } else {
            self.add_branches(drawing);
        }
        let truth = self.page.working.path.as_ref().filter(|_| self.decided > 0);
        let line = truth.map(|path| {
            Shape::Line(self.lattice.line(
                path,
                0..self.decided,
                if self.lattice.is_dense() { BESIDE / 2.0 } else { BESIDE },
            ))
        });
        drawing.add(Mark::from(Tone::Good).label(text!("true-path")), line);
        if self.lattice.is_dense() {
            drawing.add(Tone::Focus, [Shape::Line(self.lattice.line(&self.lead, self.led.clone(), 0.0))]);
        } else {
            self.add_nodes(drawing);
            self.add_tags(drawing);
        }
    }

    fn add_branches(&self, drawing: &mut Drawing) {
        let (lattice, code) = (self.lattice, self.page.code);
        for (step, register) in lattice
            .steps
            .clone()
            .flat_map(|step| (0..2 * code.states()).map(move |register| (step, register)))
        {
            let (branch, faint) =
                (lattice.branch(step, register), Shape::Hairline(lattice.ends(step, register).into()));
            let is_in_hand =
                matches!(self.page.time.now(), Stage::Encode(now) | Stage::Decode(now) if now == step);
            let (tone, shape) = match self.survives(step, register) {
                _ if !self.exists(step, register) => (Tone::Hidden, faint),
                _ if self.leads(step, register) => (Tone::Focus, branch),
                true if self.is_alive(step + 1, code.target(register)) => (Tone::Check, branch),
                true => (Tone::Muted, branch),
                false if is_in_hand && step < self.decided => (Tone::Bad, faint),
                false if step < self.decided => (Tone::Hidden, faint),
                false if is_in_hand || self.trellis().is_none() => (Tone::Muted, branch),
                false => (Tone::Muted, faint),
            };
            let mark = if tone == Tone::Hidden {
                tone.into()
            } else {
                Mark::from(tone).lit_by([branch_topic(code, register)])
            };
            drawing.add(mark, [shape]);
        }
    }

    /// With many states, each survivor is one line, back to where it joins another.
    fn add_threads(&self, drawing: &mut Drawing) {
        let (lattice, code) = (self.lattice, self.page.code);
        let ends = [lattice.steps.start, lattice.steps.end];
        let rule = |state| Shape::Hairline(ends.map(|time| lattice.node(time, state)).into());
        drawing.add(Tone::Muted, [0, code.states() - 1].map(rule));
        let (Some(trellis), last) = (self.trellis(), self.decided.min(lattice.steps.end)) else { return };
        let mut is_drawn = vec![false; (lattice.steps.len() + 1) * code.states()];
        let mut thread = |mut state: usize| {
            let mut points = Vec::new();
            for time in (lattice.steps.start..=last).rev() {
                let node = trellis.nodes[time][state]?;
                points.push(lattice.node(time, state));
                if std::mem::replace(
                    &mut is_drawn[(time - lattice.steps.start) * code.states() + state],
                    true,
                ) {
                    break;
                }
                state = code.origin(node.survivor);
            }
            (points.len() > 1).then_some(points)
        };
        let is_now = matches!(self.page.time.now(), Stage::Decode(_)) && last == self.decided;
        let threads = (0..code.states()).filter_map(&mut thread);
        drawing.add(if is_now { Tone::Check } else { Tone::Plain }, threads.map(Shape::Hairline));
    }

    fn add_nodes(&self, drawing: &mut Drawing) {
        let (lattice, code) = (self.lattice, self.page.code);
        for (time, state) in (lattice.steps.start..=lattice.steps.end)
            .flat_map(|time| (0..code.states()).map(move |state| (time, state)))
        {
            let is_reached = time.checked_sub(1).map_or(state == 0, |step| {
                code.entering(state).iter().any(|&register| self.exists(step, register))
            });
            let enters = time
                .checked_sub(1)
                .is_some_and(|step| self.led.contains(&step) && code.target(self.lead[step]) == state);
            let is_led = enters || self.led.contains(&time) && code.origin(self.lead[time]) == state;
            let tone = match () {
                _ if !is_reached => Tone::Hidden,
                _ if is_led => Tone::Focus,
                _ if time <= self.decided && self.decided > 0 && self.is_alive(time, state) => Tone::Plain,
                _ => Tone::Muted,
            };
            let known = self.page.decoding().filter(|_| time <= self.decided && self.decided > 0);
            let (at, mark) = (lattice.node(time, state), Mark::from(tone));
            match known.and_then(|decoding| Some((decoding, decoding.trellis.nodes[time][state]?))) {
                Some((decoding, node)) => {
                    let label = text!(
                        "node",
                        state = state_name(code, state),
                        time,
                        metric = metric(decoding, 0..time, node.metric, 6)
                    );
                    drawing.place(
                        at,
                        mark.label(label),
                        lattice.numbered(&metric(decoding, 0..time, node.metric, 2)),
                    );
                }
                None => drawing.place(
                    at,
                    mark,
                    [Shape::Dot { centre: (0.0, 0.0), radius: if is_led { 6.0 } else { 3.5 } }],
                ),
            }
        }
    }

    /// The lead's outputs; and in the step in hand, every branch's outputs or what it costs.
    fn add_tags(&self, drawing: &mut Drawing) {
        let (lattice, page, mut tags) = (self.lattice, self.page, Tags::default());
        for time in
            (lattice.steps.start..=lattice.steps.end).filter(|&time| time <= self.decided && self.decided > 0)
        {
            (0..page.code.states()).for_each(|state| tags.avoid((lattice.node(time, state), lattice.size)));
        }
        let in_hand = match page.time.now() {
            Stage::Encode(step) | Stage::Decode(step) => Some(step),
            // The first step that has every branch.
            _ => Some(page.code.memory()).filter(|_| self.decided == 0),
        };
        let mut tag = |step: usize, register: usize, tone: Tone| {
            let text = match page.decoding().filter(|_| page.time.now() == Stage::Decode(step)) {
                Some(decoding) => format!(
                    "+{}",
                    metric(decoding, step..step + 1, decoding.trellis.branch_metric(step, register), 2)
                ),
                None => sent_bits(page.input, step, register),
            };
            let [from, to] = lattice.ends(step, register);
            drawing.add(tone, tags.along(from, to, text));
        };
        for step in lattice.steps.clone().filter(|step| self.led.contains(step)) {
            tag(step, self.lead[step], Tone::Focus);
        }
        if let Some(step) = in_hand.filter(|step| lattice.steps.contains(step)) {
            for register in (0..2 * page.code.states())
                .filter(|&register| self.exists(step, register) && !self.leads(step, register))
            {
                tag(
                    step,
                    register,
                    if step < self.decided && !self.survives(step, register) {
                        Tone::Muted
                    } else {
                        Tone::Plain
                    },
                );
            }
        }
    }

    /// Whether the message's bit of this step can be read off yet.
    pub fn input_at(&self, step: usize) -> Option<bool> {
        self.led.contains(&step).then(|| self.page.code.input(self.lead[step]))
    }
}
