//! A hint lights the marks of its topics, in whichever figure they stand.

use crate::scene::{Figure, Mark, Tone};

/// It also takes all topics away, since what is merely pointed at would look like a hint.
pub fn light(figure: &mut Figure, topics: &[usize]) {
    let lit = |mark: &mut Mark| {
        if mark.tone != Tone::Hidden && mark.topic.is_some_and(|topic| topics.contains(&(topic as usize))) {
            mark.tone = Tone::Warn;
        }
        (mark.topic, mark.lit_by) = (None, Vec::new());
    };
    match figure {
        Figure::Table(table) => {
            for row in &mut table.rows {
                lit(&mut row.mark);
                row.cells.iter_mut().for_each(|cell| lit(&mut cell.mark));
            }
        }
        Figure::Strip(strip) => strip.tokens.iter_mut().for_each(|token| lit(&mut token.mark)),
        Figure::Drawing(drawing) => {
            for item in &mut drawing.items {
                lit(&mut item.mark);
                // What is yet to be found is not in the page at all.
                item.shapes.retain(|_| item.mark.tone != Tone::Hidden);
            }
            drawing.bits.iter_mut().for_each(|(_, bit)| lit(&mut bit.mark));
        }
        Figure::Bits(grid) => {
            let groups = grid.rows.iter_mut().flat_map(|row| &mut row.groups);
            groups.flat_map(|group| &mut group.bits).for_each(|bit| lit(&mut bit.mark));
        }
        _ => {}
    }
}
