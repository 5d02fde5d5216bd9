//! Labels along crossing edges, each where it covers nothing.

use kit::scene::{Point, Room, Shape, overlap};

/// The places that are tried, as shares of the way along an edge. Near an end it is plainest whose a label is.
const SHARES: [f32; 13] = [0.22, 0.3, 0.14, 0.78, 0.7, 0.86, 0.38, 0.62, 0.46, 0.54, 0.34, 0.66, 0.5];

#[derive(Default)]
pub struct Tags {
    taken: Vec<Room>,
    edges: Vec<[Point; 2]>,
}

impl Tags {
    /// Keeps labels off something else.
    pub fn avoid(&mut self, room: Room) {
        self.taken.push(room);
    }

    /// Labels go where few of these pass, so that it is plain whose they are.
    pub fn among(edges: impl IntoIterator<Item = [Point; 2]>) -> Self {
        Self { edges: edges.into_iter().collect(), ..Self::default() }
    }

    /// `None` if the edge has no room left.
    pub fn along(&mut self, from: Point, to: Point, text: String) -> Option<Shape> {
        let places =
            SHARES.iter().map(|share| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1)));
        let rooms = places.map(|at| (at, Shape::tag_size(&text)));
        let free = rooms.filter(|&room| !self.taken.iter().any(|&other| overlap(room, other)));
        let room = free.min_by_key(|&room| self.edges.iter().filter(|&&edge| passes(edge, room)).count())?;
        self.taken.push(room);
        Some(Shape::Tag { at: room.0, text })
    }
}

/// Whether the line through two points has corners of the room on both its sides.
fn passes([from, to]: [Point; 2], (centre, size): Room) -> bool {
    let (across, down) = (to.0 - from.0, to.1 - from.1);
    2.0 * (across * (centre.1 - from.1) - down * (centre.0 - from.0)).abs()
        < across.abs() * size.1 + down.abs() * size.0
}
