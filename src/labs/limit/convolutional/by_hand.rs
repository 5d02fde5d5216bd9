//! Encoding and Viterbi's algorithm by hand. The moves are each step's output and next state; or each node's metric
//! and, where two branches meet, its survivor, and then the message that the way back spells; or, for the free
//! distance, the least weight to each state.

use kit::by_hand::{Blank, Filling, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::key::Key;
use kit::prose::Prose;
use kit::scene::{Align, Cell, Drawing, Keyboard, Mark, Shape, Table, Tone};
use kit::{label, message, text};

use super::Input;
use super::practice::{self, Problem};
use super::report::{Decoding, Working};
use super::scene::lattice::{self, Lattice, MOST_NUMBERED, NARROW};
use super::scene::{NOT_SENT, diagrams, metric, register, sent_bits, state_name, tables};
use crate::common::tags::Tags;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let working = &report.working;
    match (ask, &working.path, &working.decoding) {
        ("codeword", Some(path), _) => {
            encode(input, path)?.answering(ask, report.codeword.clone().unwrap_or_default())
        }
        ("decoded", _, Some(decoding)) => {
            let mut sheet = decode(input, working, decoding)?;
            sheet.table(Table::new(label!("question-decoded")).dense());
            let (row, prompt) = (
                sheet.named_row(label!("question-decoded")),
                message!("hand-give-message", has_tail = input.has_tail),
            );
            sheet.blank(
                row,
                Blank::amount(practice::decoded(input, decoding), prompt)
                    .on(Keyboard::Digits)
                    .as_typed()
                    .hint(message!("hand-go-back")),
            );
            sheet.answering(ask, decoding.message().to_string())
        }
        ("metric", _, Some(decoding)) => decode(input, working, decoding)?
            .answering(ask, kit::input::number::write(&decoding.metric(), true)),
        ("free_distance", ..) => {
            let distance = report.free_distance.ok_or(Unworkable::NoWorking)?;
            detour(input)?.answering(ask, distance.to_string())
        }
        _ => Err(Unworkable::NoWorking),
    }
}

fn encode<'a>(input: &'a Input, path: &'a [usize]) -> Result<Worksheet<'a>, Unworkable> {
    within(2 * path.len(), MOST_MOVES)?;
    let (code, mut sheet) = (&input.code, Worksheet::default());
    sheet.picture(|_| Some(register::drawn(code, None).into()));
    sheet.table(tables::encoding_table());
    for (step, &branch) in path.iter().enumerate() {
        let (row, bit, state) = (
            sheet.named_row((step + 1).to_string()),
            u8::from(code.input(branch)),
            state_name(code, code.origin(branch)),
        );
        let given = [sheet.given(row, Cell::code(bit)), sheet.given(row, Cell::code(&state))];
        let sum = |generator| {
            let tapped = (0..code.length()).filter(|&delay| code.has_tap(generator, delay));
            kit::words::joined(tapped.map(|delay| branch >> (code.memory() - delay) & 1), " + ")
        };
        let sums = kit::language::list::and(
            (0..code.n()).filter(|&generator| input.puncture.sends(step, generator)).map(sum),
        );
        let output = Blank::digits(
            sent_bits(input, step, branch).replace(NOT_SENT, ""),
            message!("hand-give-output", is_punctured = !input.puncture.is_none()),
        );
        sheet.blank(
            row,
            output
                .hint(message!("hand-sum-the-taps", cells = Prose::code(format!("{bit}{state}")), sums))
                .from(given),
        );
        let next = state_name(code, code.target(branch));
        let blank =
            Blank::digits(&next, message!("hand-give-state")).hint(message!("hand-shift")).from(given);
        sheet.blank(
            row,
            blank.slip(
                next.chars().rev().collect::<String>(),
                label!("slip-reversed"),
                message!("newest-first"),
            ),
        );
    }
    Ok(sheet)
}

/// The least weight to each state in turn, until that is state 0 again.
fn detour(input: &Input) -> Result<Worksheet<'_>, Unworkable> {
    let (code, mut sheet) = (&input.code, Worksheet::default());
    within(code.states(), MOST_NUMBERED)?;
    let paths = code.lightest_paths();
    let ends: Vec<usize> = paths.iter().map(|path| code.target(path[path.len() - 1])).collect();
    let drawn = ends.clone();
    sheet.picture(move |filling| {
        diagrams::state_diagram(code, None, *drawn.get(filling.done).unwrap_or(&0)).map(Into::into)
    });
    sheet.table(
        Table::new(label!("distance"))
            .column(label!("column-state"), Align::Left)
            .column(label!("column-least-weight"), Align::Left),
    );
    for (path, state) in paths.iter().zip(ends) {
        let (last, name) = (path[path.len() - 1], |state| Prose::code(state_name(code, state)));
        let weight: usize = path.iter().map(|&branch| code.weight(branch)).sum();
        let hint =
            message!("hand-best-way", from = name(code.origin(last)), before = weight - code.weight(last));
        let row = sheet.named_row(name(state));
        sheet.blank(
            row,
            Blank::natural(weight, message!("hand-give-weight", state = name(state), is_back = state == 0))
                .hint(hint)
                .from([code.origin(last)]),
        );
    }
    Ok(sheet)
}

/// A node, and the indices of its blanks.
#[derive(Clone, Copy)]
struct Square {
    step: usize,
    state: usize,
    metric: usize,
    survivor: Option<usize>,
}

fn decode<'a>(
    input: &'a Input,
    working: &'a Working,
    decoding: &'a Decoding,
) -> Result<Worksheet<'a>, Unworkable> {
    let (code, trellis) = (&input.code, &decoding.trellis);
    within(code.states(), MOST_NUMBERED)?;
    within(trellis.nodes.iter().flatten().flatten().count(), MOST_MOVES)?;
    let offers = |step, state| {
        code.entering(state).into_iter().filter(move |&branch| trellis.by_way_of(step, branch).is_some())
    };
    let (mut squares, mut count) = (Vec::new(), 0);
    for (step, state) in
        (0..trellis.steps()).flat_map(|step| (0..code.states()).map(move |state| (step, state)))
    {
        let ways = offers(step, state).count();
        squares.extend((ways > 0).then_some(Square {
            step,
            state,
            metric: count,
            survivor: (ways > 1).then_some(count + 1),
        }));
        count += ways;
    }
    let (mut sheet, drawn) = (Worksheet::default(), squares.clone());
    sheet.picture(move |filling| Some(picture(input, working, decoding, &drawn, filling).into()));
    for Square { step, state, survivor, .. } in squares {
        let name = |state| Prose::code(state_name(code, state));
        let total = |branch| trellis.by_way_of(step, branch).unwrap_or_default();
        let (least, most) = (
            offers(step, state).map(total).min().unwrap_or_default(),
            offers(step, state).map(total).max().unwrap_or_default(),
        );
        let sum = |branch: usize| {
            let before = trellis.nodes[step][code.origin(branch)].map_or(0, |node| node.metric);
            message!(
                "hand-way",
                from = name(code.origin(branch)),
                before = metric(decoding, 0..step, before, 6),
                bits = Prose::code(sent_bits(input, step, branch))
            )
        };
        let hint = message!(
            "hand-add-and-compare",
            ways = kit::language::list::and(offers(step, state).map(sum)),
            is_soft = decoding.hard.is_some(),
            is_choice = survivor.is_some()
        );
        let (prompt, key) = (message!("hand-give-metric", state = name(state), step = step + 1), |value| {
            Key::decimal(decoding.exact(0..step + 1, value))
        });
        let blank = match decoding.hard {
            Some(_) => Blank::amount(key(least), prompt).slip_to(
                key(most),
                label!("slip-larger"),
                message!("keep-the-smaller"),
            ),
            None => {
                Blank::natural(least, prompt).slip(most, label!("slip-larger"), message!("keep-the-smaller"))
            }
        };
        let table = sheet.table(Table::new(label!("hand-node")).dense());
        let row = sheet.named_row(kit::prose!("hand-metric-of", state = name(state), step = step + 1));
        sheet.blank(row, blank.hint(hint.clone()));
        if survivor.is_some() {
            let origin = |branch| state_name(code, code.origin(branch));
            let best: Vec<String> =
                offers(step, state).filter(|&branch| total(branch) == least).map(origin).collect();
            let blank = Blank::digits(&best[0], message!("hand-pick-survivor", state = name(state)))
                .or(&best[best.len() - 1]);
            let fault = move |given: &str| message!("hand-not-the-survivor", from = Prose::code(given));
            sheet.tapped(blank.as_typed().keys(offers(step, state).map(origin)).hint(hint).fault(fault));
        }
        sheet.put_away(table);
    }
    Ok(sheet)
}

/// The student's own trellis. The step in hand has every branch, with its outputs.
fn picture(
    input: &Input,
    working: &Working,
    decoding: &Decoding,
    squares: &[Square],
    filling: &Filling,
) -> Drawing {
    let (code, trellis) = (&input.code, &decoding.trellis);
    let in_hand = squares.iter().find(|square| square.survivor.unwrap_or(square.metric) >= filling.done);
    let size =
        if in_hand.is_some() { lattice::window(input, trellis.steps(), NARROW) } else { trellis.steps() };
    let first =
        in_hand.map_or(0, |square| (square.step + 2).saturating_sub(size)).min(trellis.steps() - size);
    let lattice = Lattice::new(input, working, first..first + size, NARROW);
    let (mut drawing, mut tags, mut labels) =
        (lattice.drawing(text!("hand-trellis")), Tags::default(), Vec::new());
    let shown = || {
        squares.iter().filter(|square| (lattice.steps.start..=lattice.steps.end).contains(&(square.step + 1)))
    };
    shown().for_each(|square| tags.avoid((lattice.node(square.step + 1, square.state), lattice.size)));
    for square in shown().filter(|square| lattice.steps.contains(&square.step)) {
        let is_in_hand = in_hand.is_some_and(|own| own.metric == square.metric);
        let is_settled = square.survivor.unwrap_or(square.metric) < filling.done;
        for branch in code
            .entering(square.state)
            .into_iter()
            .filter(|&branch| trellis.by_way_of(square.step, branch).is_some())
        {
            let (from, ends) = (state_name(code, code.origin(branch)), lattice.ends(square.step, branch));
            let is_kept = square
                .survivor
                .and_then(|blank| filling.value(blank))
                .is_none_or(|kept| kept.split_whitespace().collect::<String>() == from);
            let is_near = in_hand.is_some_and(|own| own.step == square.step);
            let mark = match () {
                _ if is_settled => Mark::from(if is_kept { Tone::Check } else { Tone::Hidden }),
                _ if is_in_hand && square.survivor == Some(filling.done) => {
                    filling.offer(Tone::Focus.into(), text!("hand-keep", from), &from)
                }
                _ => Mark::from(if is_in_hand { Tone::Focus } else { Tone::Muted }),
            };
            if is_near && mark.tone != Tone::Hidden {
                labels.push((!is_in_hand, mark.clone(), ends, sent_bits(input, square.step, branch)));
            }
            drawing.add(
                mark,
                [if is_settled || is_near {
                    lattice.branch(square.step, branch)
                } else {
                    Shape::Hairline(ends.into())
                }],
            );
        }
    }
    if lattice.steps.start == 0 {
        drawing.place(lattice.node(0, 0), Tone::Plain, lattice.numbered("0"));
        tags.avoid((lattice.node(0, 0), lattice.size));
    }
    for square in shown() {
        let (at, node) =
            (lattice.node(square.step + 1, square.state), trellis.nodes[square.step + 1][square.state]);
        let tone =
            if in_hand.is_some_and(|own| own.metric == square.metric) { Tone::Focus } else { Tone::Plain };
        match node.filter(|_| square.metric < filling.done) {
            Some(node) => drawing.place(
                at,
                tone,
                lattice.numbered(&metric(decoding, 0..square.step + 1, node.metric, 2)),
            ),
            None if tone == Tone::Focus => drawing.place(at, tone, lattice.numbered("?")),
            None => drawing.place(at, Tone::Muted, [Shape::Dot { centre: (0.0, 0.0), radius: 3.5 }]),
        }
    }
    for is_later in [false, true] {
        for (_, mark, [from, to], bits) in labels.iter().filter(|label| label.0 == is_later) {
            drawing.add(Mark { action: None, ..mark.clone() }, tags.along(*from, *to, bits.clone()));
        }
    }
    lattice.add_heard(&mut drawing, None);
    drawing
}
