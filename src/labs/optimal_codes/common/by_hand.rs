//! What the three labs share in working by hand: symbols by name, picking several of them, and a small tree.

use algorithms::source::Source;
use kit::by_hand::{Slip, Turn, steady};
use kit::exercise::joined;
use kit::figures::tree::{Node, Tree};
use kit::input::text::quoted;
use kit::language::Label;
use kit::message;
use kit::moves::pieces;
use kit::scene::{Action, Figure};

/// The largest source that is worked by hand.
pub const MOST_SYMBOLS: usize = 32;

/// A name in the other case is taken only if no symbol has it as it stands.
pub fn symbol_named(source: &Source, name: &str) -> Result<usize, Slip> {
    let names = source.symbols();
    let found = names.iter().position(|known| known == name);
    let found = found.or_else(|| names.iter().position(|known| known.eq_ignore_ascii_case(name)));
    found.ok_or_else(|| Slip::unread(message!("hand-no-such-symbol", name = quoted(name))))
}

/// Those of `C+D`. In a link that was typed, the plus arrives as a space.
pub fn symbols_in(source: &Source, written: &str) -> Result<Vec<usize>, Slip> {
    let named =
        |names: Vec<String>| names.iter().map(|name| symbol_named(source, name)).collect::<Result<_, _>>();
    named(pieces(written, |sign| sign == '+'))
        .or_else(|_| named(pieces(written, |sign| sign == '+' || sign == ' ')))
}

/// The tap that adds `item` to those picked, or takes it out. With `enough` of them it tries the move.
pub fn picking(
    turn: &Turn,
    picked: &[usize],
    item: usize,
    enough: usize,
    written: impl Fn(usize) -> String,
) -> Action {
    let mut all: Vec<usize> = picked.iter().copied().filter(|&other| other != item).collect();
    all.extend((all.len() == picked.len()).then_some(item));
    let (count, list) = (all.len(), joined(all.into_iter().map(written), "+"));
    if count >= enough { turn.play(&list) } else { turn.pick(&list) }
}

pub fn plain_tree(tree: &Tree, label: Label, turn: &Turn, describe: impl Fn(usize) -> Node) -> Figure {
    steady(tree.draw(&label.text(), turn.view, describe))
}
