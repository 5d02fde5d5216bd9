//! What a page shows, as plain data: rows of cards, each holding figures.
//!
//! The page redraws a scene in place, matching things by their position in their list. So a
//! figure that keeps its items in the same order from step to step keeps the keyboard's focus,
//! and its items glide to their new places.

use serde::{Deserialize, Serialize};

use crate::lesson::View;
use crate::prose::Prose;

mod bars;
mod bits;
mod drawing;
mod mark;
mod media;
mod output;
mod panels;
mod paper;
mod region;
mod table;

pub use crate::prose::Tone;
pub use bars::{Bar, Bars, Length, saving};
pub use bits::{Bit, BitGrid, BitGroup, BitRow, BitSize, Damage, Role};
pub use drawing::{Anchor, Drawing, Face, Grip, Item, Point, Room, Shape, overlap, text_width};
pub use mark::{Action, Edit, Mark};
pub use media::{Download, Picture, Pointer, Sound};
pub use output::{MODE, Output, WayBack};
pub use panels::{Button, Overview, Pager, Stat, Strip, StripKind, Token, Verdict};
pub use paper::Paper;
pub use region::Region;
pub use table::{Align, Cell, Entry, Keyboard, Table, TableRow};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub steps: Option<Steps>,
    pub rows: Vec<Vec<Column>>,
    /// How many short jobs to do in the background, in any order. Each gives a list of counts, and
    /// the lesson draws their sums so far from [`crate::lesson::View::counts`].
    pub jobs: u64,
    /// The same at every step.
    pub outputs: Vec<Output>,
}

/// A finished run, ready to be drawn at any step.
pub trait Working {
    /// The step that the view asks for, without its scene.
    fn steps(&self, view: &View) -> Option<Steps>;

    fn scene(&self, view: &View) -> Scene;
}

/// The step player's state. Step 0 is before anything is done.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Steps {
    pub current: usize,
    pub last: usize,
    pub sentence: Prose,
}

/// Cards one above another, taking `weight` shares of the row's width. On a phone, columns stack.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub weight: u8,
    pub cards: Vec<Card>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    /// How a printed solution finds it. It stays in the lab's module.
    #[serde(skip)]
    pub id: Option<CardId>,
    pub title: String,
    /// Grey words after the title.
    pub note: Prose,
    /// In place of the note, where that says what to do with the pointer.
    pub paper_note: Option<Prose>,
    pub figures: Vec<Figure>,
    /// On a phone, the cards that have a rank come first, from the lowest up. If none has, the first row does.
    pub rank: Option<u8>,
    /// Whether a phone sets it small, with its heading on one line, so that what is below stays put.
    pub is_compact: bool,
    /// Whether moves are made in it, so that what is tapped is large and stays put.
    pub is_played: bool,
}

/// Tells one of a lab's cards from the others, whatever its title.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CardId(pub &'static str);

macro_rules! figures {
    ($($(#[$doc:meta])* $variant:ident($model:ty),)*) => {
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Figure {
            $($(#[$doc])* $variant($model),)*
        }

        $(impl From<$model> for Figure {
            fn from(model: $model) -> Self {
                Self::$variant(model)
            }
        })*
    };
}

figures! {
    /// A paragraph.
    Prose(Prose),
    Verdict(Verdict),
    Bits(BitGrid),
    Bars(Bars),
    Table(Table),
    Drawing(Drawing),
    Strip(Strip),
    Stats(Vec<Stat>),
    Buttons(Vec<Button>),
    /// Sample bits, and what each look means.
    Legend(Vec<(Bit, String)>),
    Pager(Pager),
    Overview(Overview),
    /// Side by side, as far as they fit.
    Pictures(Vec<Picture>),
    Sound(Sound),
    Download(Download),
    Paper(Paper),
    Fields(Fields),
}

/// The names of form fields that are declared `in_figure`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fields(pub Vec<String>);

impl Fields {
    pub fn named(names: &[&str]) -> Self {
        Self(names.iter().map(|&name| name.into()).collect())
    }
}

impl Scene {
    /// What [`Scene::leading`] gives. Cards of one rank keep their order.
    pub const LEADING_RANK: u8 = 10;

    /// Adds a row of columns, each a weight and its cards.
    pub fn row(mut self, columns: impl IntoIterator<Item = (u8, Vec<Card>)>) -> Self {
        let filled = columns.into_iter().filter(|(_, cards)| !cards.is_empty());
        let row: Vec<Column> = filled.map(|(weight, cards)| Column { weight, cards }).collect();
        self.rows.extend((!row.is_empty()).then_some(row));
        self
    }

    /// Adds a card as wide as the page.
    pub fn wide(self, card: Card) -> Self {
        self.row([(1, vec![card])])
    }

    /// On a phone, brings all the cards so far before the tools, after any that have a rank of their own.
    pub fn leading(mut self) -> Self {
        for card in self.rows.iter_mut().flatten().flat_map(|column| &mut column.cards) {
            card.rank.get_or_insert(Self::LEADING_RANK);
        }
        self
    }

    pub fn cards(&self) -> impl Iterator<Item = &Card> {
        self.rows.iter().flatten().flat_map(|column| &column.cards)
    }

    /// The one that speaks for the whole page.
    pub fn verdict(&self) -> Option<&Verdict> {
        self.figures()
            .find_map(|figure| if let Figure::Verdict(verdict) = figure { Some(verdict) } else { None })
    }

    pub fn has_ranks(&self) -> bool {
        self.cards().any(|card| card.rank.is_some())
    }

    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.cards().flat_map(|card| &card.figures)
    }
}

impl Card {
    pub fn new(title: impl Into<String>, note: impl Into<Prose>) -> Self {
        Self { title: title.into(), note: note.into(), ..Self::default() }
    }

    /// Shows another note on the screen, such as one that says what to click. Paper keeps the first.
    pub fn on_screen(self, note: impl Into<Prose>) -> Self {
        Self { paper_note: Some(self.note), note: note.into(), ..self }
    }

    pub fn known_as(self, id: CardId) -> Self {
        Self { id: Some(id), ..self }
    }

    /// Brings it forward on a phone, so that what is tapped and its effect stand together. See [`Card::rank`].
    pub fn leading(self, rank: u8) -> Self {
        Self { rank: Some(rank), ..self }
    }

    pub fn compact(self) -> Self {
        Self { is_compact: true, ..self }
    }

    pub fn played(self) -> Self {
        Self { is_played: true, ..self }
    }

    pub fn with(mut self, figure: impl Into<Figure>) -> Self {
        self.figures.push(figure.into());
        self
    }

    pub fn maybe(mut self, figure: Option<impl Into<Figure>>) -> Self {
        self.figures.extend(figure.map(Into::into));
        self
    }
}
