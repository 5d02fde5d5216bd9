//! Part of a drawing, such as what its window shows, and redrawing only that part.

use super::{Drawing, Item, Point, Shape, text_width};

/// A drawing that changes in size by more than this share is another picture, and is redrawn whole.
const MOST_GROWTH: f32 = 0.4;

/// In a drawing's own units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Region {
    pub top_left: Point,
    pub bottom_right: Point,
}

impl Region {
    /// Whether any of the item may lie in it.
    fn touches(&self, item: &Item) -> bool {
        let ((left, top), (right, bottom)) = (self.top_left, self.bottom_right);
        let overlaps = |from: Point, to: Point, (wide, high): Point| {
            let (across, down) = item.at;
            across + from.0.max(to.0) + wide >= left
                && across + from.0.min(to.0) - wide <= right
                && down + from.1.max(to.1) + high >= top
                && down + from.1.min(to.1) - high <= bottom
        };
        item.shapes.iter().any(|shape| match *shape {
            Shape::Line(ref points) => points.windows(2).any(|ends| overlaps(ends[0], ends[1], (0.0, 0.0))),
            Shape::Disc { centre, radius } => overlaps(centre, centre, (radius, radius)),
            Shape::Frame { centre, size } => overlaps(centre, centre, (size.0 / 2.0, size.1 / 2.0)),
            Shape::Tag { at, ref text } => overlaps(at, at, Shape::tag_size(text)),
            Shape::Text { at, ref text, size, .. } => overlaps(at, at, (text_width(text, size), size)),
            _ => true,
        })
    }

    /// `old`, at its own size, with all that is or will be in this region taken from `new`.
    pub fn update(&self, old: &Drawing, new: &Drawing) -> Option<Drawing> {
        let is_near = |old: f32, new: f32| (new - old).abs() <= MOST_GROWTH * old;
        let item = |(index, item): (usize, &Item)| {
            old.items
                .get(index)
                .filter(|old| !self.touches(old) && !self.touches(item))
                .unwrap_or(item)
                .clone()
        };
        (is_near(old.size.0, new.size.0) && is_near(old.size.1, new.size.1)).then(|| Drawing {
            label: new.label.clone(),
            size: old.size,
            items: new.items.iter().enumerate().map(item).collect(),
            bits: new.bits.clone(),
            zoomable: new.zoomable,
            ends_in_result: new.ends_in_result,
            stretches: new.stretches,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::Tone;

    const WINDOW: Region = Region { top_left: (100.0, 0.0), bottom_right: (200.0, 100.0) };

    fn discs(width: f32, places: &[f32]) -> Drawing {
        let mut drawing = Drawing::new("", (width, 100.0));
        for &across in places {
            drawing.place((across, 50.0), Tone::Plain, [Shape::Disc { centre: (0.0, 0.0), radius: 10.0 }]);
        }
        drawing
    }

    #[test]
    fn only_what_stays_outside_the_region_is_left_as_it_was() {
        let old = discs(400.0, &[150.0, 150.0, 10.0, 10.0, 300.0]);
        let new = discs(420.0, &[160.0, 350.0, 95.0, 85.0, 215.0, 390.0]);
        assert_eq!(WINDOW.update(&old, &new), Some(discs(400.0, &[160.0, 350.0, 95.0, 10.0, 300.0, 390.0])));
    }

    #[test]
    fn a_line_that_only_crosses_the_region_is_redrawn() {
        let line = |down| {
            let mut drawing = discs(400.0, &[]);
            drawing.place((10.0, down), Tone::Plain, [Shape::Line(vec![(0.0, 0.0), (380.0, 0.0)])]);
            drawing
        };
        assert_eq!(WINDOW.update(&line(20.0), &line(30.0)), Some(line(30.0)));
    }

    #[test]
    fn a_drawing_of_another_size_is_redrawn_whole() {
        assert_eq!(WINDOW.update(&discs(400.0, &[10.0]), &discs(200.0, &[20.0])), None);
    }
}
