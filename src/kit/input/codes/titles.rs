//! The names of codes in print.

use algorithms::channel::Outline;
use algorithms::codes::Code;
use algorithms::correct::NamedCode;
use algorithms::correct::hamming::Hamming;

use crate::language::Message;
use crate::message;

pub trait Titled {
    /// "Hamming (7,4)".
    fn title(&self) -> Message;

    /// Short enough for a menu or a plot.
    fn label(&self) -> Message {
        self.title()
    }
}

impl Titled for NamedCode {
    fn title(&self) -> Message {
        message!("binary-title", family = self.family().name(), n = self.n(), k = self.k())
    }
}

impl Titled for Hamming {
    fn title(&self) -> Message {
        let (n, k) = (self.checks().n(), self.checks().k());
        message!("hamming-title", extended = self.style().extended, n, k)
    }
}

/// That of any code but a short one, from its name in a link.
pub(super) fn of_name(name: &str, is_brief: bool) -> Message {
    let (family, numbers) = name.split_once('-').unwrap_or_default();
    let half = numbers.parse::<usize>().unwrap_or_default() / 2;
    message!("code-title", family, numbers = numbers.replace('-', ","), half, is_brief)
}

impl Titled for Outline {
    fn title(&self) -> Message {
        self.short.as_ref().map_or_else(|| of_name(&self.name, false), Titled::title)
    }

    fn label(&self) -> Message {
        self.short.as_ref().map_or_else(|| of_name(&self.name, true), Titled::title)
    }
}

impl Titled for Code {
    fn title(&self) -> Message {
        self.outline().title()
    }

    fn label(&self) -> Message {
        self.outline().label()
    }
}
