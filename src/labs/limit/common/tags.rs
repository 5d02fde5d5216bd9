//! Labels along crossing edges, each where it covers nothing.

use kit::scene::{Point, Room, Shape, overlap};

/// The places that are tried, as shares of the way along an edge. Near an end it is plainest whose a label is.
const SHARES: [f32; 13] = [0.22, 0.3, 0.14, 0.78, 0.7, 0.86, 0.38, 0.62, 0.46, 0.54, 0.34, 0.66, 0.5];

#[derive(Default)]
pub struct Tags {
    taken: Vec<Room>,
}

impl Tags {
    /// Keeps labels off something else.
    pub fn avoid(&mut self, room: Room) {
        self.taken.push(room);
    }

    /// `None` if the edge has no room left.
    pub fn along(&mut self, from: Point, to: Point, text: String) -> Option<Shape> {
        let places =
            SHARES.iter().map(|share| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)));
        let mut rooms = places.map(|at| (at, Shape::tag_size(&text)));
        let room = rooms.find(|&room| !self.taken.iter().any(|&other| overlap(room, other)))?;
        self.taken.push(room);
        Some(Shape::Tag { at: room.0, text })
    }
}
