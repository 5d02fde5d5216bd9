//! Where a state diagram's parts go. Each label slides along its own arrow to a free place, and if one finds
//! none, the circle grows.

use std::f32::consts::{PI, TAU};

use super::{Edge, NAME_SIZE, StateDiagram};
use crate::scene::{Point, Room, Shape, overlap, text_width};

/// The straight stretches of an arrow.
const STRETCHES: usize = 20;
/// Between a state and what passes it, or ends at it.
const CLEARANCE: f32 = 6.0;
const LOOP: f32 = 15.0;
/// With more arrows than this, hardly a place is free of all the others, and none is looked for.
const SPARSE: usize = 64;

pub struct Layout {
    pub size: Point,
    /// Of every state.
    pub radius: f32,
    pub states: Vec<Point>,
    pub paths: Vec<Vec<Point>>,
    pub labels: Vec<Point>,
}

pub fn distance(one: Point, other: Point) -> f32 {
    ((one.0 - other.0).powi(2) + (one.1 - other.1).powi(2)).sqrt()
}

pub fn between(from: Point, to: Point, share: f32) -> Point {
    (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
}

fn towards(angle: f32, from: Point, length: f32) -> Point {
    (from.0 + length * angle.cos(), from.1 + length * angle.sin())
}

impl Layout {
    pub fn of(diagram: &StateDiagram) -> Self {
        let names = diagram.states.iter().map(|state| text_width(&state.name, NAME_SIZE) / 2.0 + 7.0);
        let radius = names.fold(20.0, f32::max);
        let widths = || diagram.edges.iter().map(|edge| Shape::tag_size(&edge.label).0);
        let neighbours = 2.0 * radius + widths().fold(0.0, f32::max) + 44.0;
        let count = diagram.states.len() as f32;
        let for_neighbours =
            if count > 1.0 { (neighbours / 2.0 / (PI / count).sin()).max(100.0) } else { 0.0 };
        let mut circle = for_neighbours.max((widths().sum::<f32>() * 24.0).sqrt());
        loop {
            match Self::round(diagram, radius, circle) {
                Some(layout) => return layout.framed(diagram),
                None => circle = 1.12 * circle + 1.0,
            }
        }
    }

    fn round(diagram: &StateDiagram, radius: f32, circle: f32) -> Option<Self> {
        let count = diagram.states.len();
        // Two stand side by side, and four at the corners of a square.
        let first = if count.is_multiple_of(2) { -PI / 2.0 - PI / count as f32 } else { -PI / 2.0 };
        let angle = |state: usize| first + TAU * state as f32 / count as f32;
        let states = (0..count).map(|state| towards(angle(state), (0.0, 0.0), circle)).collect();
        let mut layout = Self { size: (0.0, 0.0), radius, states, paths: Vec::new(), labels: Vec::new() };
        let path = |edge: &Edge| match edge.from == edge.to {
            true => Some(layout.loop_at(edge.from, angle(edge.from))),
            false => layout
                .arc(edge, diagram.edges.iter().any(|back| (back.from, back.to) == (edge.to, edge.from))),
        };
        layout.paths = diagram.edges.iter().map(path).collect::<Option<_>>()?;
        let side = 2.0 * (radius + CLEARANCE);
        let mut taken: Vec<Room> = layout.states.iter().map(|&centre| (centre, (side, side))).collect();
        taken.extend(layout.paths.iter().map(|path| (path[STRETCHES], (14.0, 14.0))));
        for (index, edge) in diagram.edges.iter().enumerate() {
            let (width, height) = Shape::tag_size(&edge.label);
            let size = (width + 4.0, height + 2.0);
            let free = layout.places(index, edge, angle(edge.from), size).into_iter();
            let mut free = free.filter(|&at| taken.iter().all(|&patch| !overlap((at, size), patch)));
            let at = match diagram.edges.len() <= SPARSE {
                true => free.min_by_key(|&at| layout.crossings(index, (at, size))),
                false => free.next(),
            };
            taken.push((at?, size));
            layout.labels.push(at?);
        }
        Some(layout)
    }

    /// Outside the circle.
    fn loop_at(&self, state: usize, outward: f32) -> Vec<Point> {
        let centre = towards(outward, self.states[state], self.radius + LOOP + 1.0);
        let turn = |stretch: usize| outward + 0.7 * PI * (2.0 * stretch as f32 / STRETCHES as f32 - 1.0);
        (0..=STRETCHES).map(|stretch| towards(turn(stretch), centre, LOOP)).collect()
    }

    /// It bows aside from any arrow back, and towards the middle as far as it must to pass the other states.
    fn arc(&self, edge: &Edge, has_way_back: bool) -> Option<Vec<Point>> {
        let (from, to) = (self.states[edge.from], self.states[edge.to]);
        let (middle, length) = (between(from, to, 0.5), distance(from, to));
        let left = (to.1 - from.1).atan2(to.0 - from.0) - PI / 2.0;
        let aside = if has_way_back { (0.17 * length).clamp(26.0, 48.0) } else { 0.0 };
        let curve = |inward: f32, aside: f32| -> Vec<Point> {
            let control = towards(left, between(middle, (0.0, 0.0), inward), aside);
            let rim = |end: Point| between(end, control, (self.radius + CLEARANCE) / distance(end, control));
            let (start, end) = (rim(from), rim(to));
            let at =
                |share: f32| between(between(start, control, share), between(control, end, share), share);
            (0..=STRETCHES).map(|stretch| at(stretch as f32 / STRETCHES as f32)).collect()
        };
        let is_clear = |path: Vec<Point>| {
            let others = self.states.iter().filter(|&&state| state != from && state != to);
            others.into_iter().all(|&state| {
                path.iter().all(|&point| distance(point, state) > self.radius + 2.0 * CLEARANCE)
            })
        };
        let mut pulls = (0..6).map(|tenths| tenths as f32 / 10.0);
        pulls
            .find(|&inward| is_clear(curve(inward, aside)) && is_clear(curve(inward, -aside)))
            .map(|inward| curve(inward, aside))
    }

    /// Where a label may stand, the best first.
    fn places(&self, index: usize, edge: &Edge, outward: f32, size: Point) -> Vec<Point> {
        let path = &self.paths[index];
        if edge.from == edge.to {
            let reach = (size.0 * outward.cos()).abs() / 2.0 + (size.1 * outward.sin()).abs() / 2.0;
            return vec![towards(outward, path[STRETCHES / 2], reach + 2.0)];
        }
        let halves = (0..STRETCHES - 3).flat_map(|away| [STRETCHES - away, STRETCHES + away + 1]);
        halves.map(|half| between(path[half / 2], path[half.div_ceil(2)], 0.5)).collect()
    }

    /// How many other arrows pass behind a patch.
    fn crossings(&self, own: usize, patch: Room) -> usize {
        let passes = |pair: &[Point]| {
            [0.0, 0.5].iter().any(|&share| overlap(patch, (between(pair[0], pair[1], share), (6.0, 6.0))))
        };
        self.paths
            .iter()
            .enumerate()
            .filter(|(index, path)| *index != own && path.windows(2).any(passes))
            .count()
    }

    /// Moved to the corner of a frame that holds it all.
    fn framed(mut self, diagram: &StateDiagram) -> Self {
        let side = 2.0 * (self.radius + CLEARANCE);
        let labels =
            self.labels.iter().zip(&diagram.edges).map(|(&at, edge)| (at, Shape::tag_size(&edge.label)));
        let lines = self.paths.iter().flatten().map(|&at| (at, (6.0, 6.0)));
        let (mut least, mut most) = ((f32::MAX, f32::MAX), (f32::MIN, f32::MIN));
        for (at, size) in self.states.iter().map(|&at| (at, (side, side))).chain(labels).chain(lines) {
            least = (least.0.min(at.0 - size.0 / 2.0 - 3.0), least.1.min(at.1 - size.1 / 2.0 - 3.0));
            most = (most.0.max(at.0 + size.0 / 2.0 + 3.0), most.1.max(at.1 + size.1 / 2.0 + 3.0));
        }
        for point in self.states.iter_mut().chain(&mut self.labels).chain(self.paths.iter_mut().flatten()) {
            *point = (point.0 - least.0, point.1 - least.1);
        }
        Self { size: (most.0 - least.0, most.1 - least.1), ..self }
    }
}
