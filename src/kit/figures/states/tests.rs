//! Seeded diagrams of every size, from sparse to complete.

use super::*;
use crate::Params;
use crate::exercise::{Difficulty, Draw};
use crate::scene::{Room, overlap};

#[test]
fn no_label_covers_another_or_a_state_or_leaves_the_frame() {
    let mut draw = Draw::new(1, Difficulty::Easy, 0, Params::default());
    for (count, fifths) in (1..=MOST_STATES).flat_map(|count| (1..=5).map(move |fifths| (count, fifths))) {
        let (longest_name, longest_label) = (draw.within(1..=8), draw.within(1..=18));
        let mut text = |longest| "9".repeat(draw.within(1..=longest));
        let states = (0..count).map(|_| State { name: text(longest_name), mark: Mark::default() }).collect();
        let pairs = (0..count * count).filter(|pair| (pair * 7 + pair / count) % 5 < fifths);
        let edge = |pair| Edge {
            from: pair / count,
            to: pair % count,
            label: text(longest_label),
            mark: Mark::default(),
        };
        let diagram =
            StateDiagram { label: String::new(), states, edges: pairs.map(edge).collect(), walker: None };
        let drawing = diagram.draw();
        let patches = drawing.items.iter().filter_map(|item| match &item.shapes[0] {
            Shape::Tag { at, text } => Some((*at, Shape::tag_size(text))),
            Shape::Disc { radius, .. } => Some((item.at, (2.0 * radius, 2.0 * radius))),
            _ => None,
        });
        let patches: Vec<Room> = patches.collect();
        assert_eq!(patches.len(), count + diagram.edges.len());
        for (index, &(at, size)) in patches.iter().enumerate() {
            assert!(
                patches[..index].iter().all(|&other| !overlap((at, size), other)),
                "{count} states, {fifths}"
            );
            assert!(at.0 >= size.0 / 2.0 && at.0 + size.0 / 2.0 <= drawing.size.0);
            assert!(at.1 >= size.1 / 2.0 && at.1 + size.1 / 2.0 <= drawing.size.1);
        }
        assert!(drawing.size.0 < 4_000.0, "{count} states, {fifths}: {:?}", drawing.size);
    }
}
