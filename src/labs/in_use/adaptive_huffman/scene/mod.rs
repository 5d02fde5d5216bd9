//! The page of the `adaptive-huffman` lab. A node's topic is its identity.

use algorithms::compress::adaptive_huffman::{Change, Content, Node, Spelling, Tree};
use kit::figures::running;
use kit::figures::tree::OPEN;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{
    Align, Card, CardId, Cell, Mark, Pager, Scene, Stat, Steps, Strip, StripKind, Table, TableRow, Token,
    Tone, Verdict, saving,
};
use kit::words::legible;
use kit::{label, prose, text};

use self::tree::{LISTED, Picture};
use super::report::{Sent, Stage};
use super::{Input, Report};
use crate::common::{BLANK, bits, go_to};

mod sentences;
pub mod tree;

const SYMBOLS: &str = "symbols";
pub const VIEW: &[&str] = &[OPEN, SYMBOLS];
pub const WORKING: CardId = CardId("working");
const SYMBOLS_SHOWN: usize = 20;
const LETTERS_SHOWN: usize = 64;

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let last = report.stages.len() - 1;
    Steps {
        current: view.step(last),
        last,
        sentence: sentences::sentence(input, report, view.step(last)).prose(),
    }
}

struct State<'a> {
    input: &'a Input,
    report: &'a Report,
    step: usize,
    stage: Stage,
    tree: Tree,
    pager: Pager,
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let step = view.step(report.stages.len() - 1);
    let stage = report.stages[step];
    let follow = stage.index().unwrap_or(if step == 0 { 0 } else { report.sent.len().saturating_sub(1) });
    let pager =
        Pager::following(view, SYMBOLS, label!("pager-symbols"), SYMBOLS_SHOWN, report.sent.len(), follow);
    let state = State { input, report, step, stage, tree: report.tree_at(step), pager };
    let stop = sentences::stop(input, report)
        .map(|reason| Card::default().with(Verdict::new(Tone::Warn, label!("stopped"), reason.prose())));
    let [encoder, decoder] = [true, false].map(|is_encoder| state.side(is_encoder, view));
    let (encoder, decoder) =
        if input.decodes() { (encoder, decoder.leading(0)) } else { (encoder.leading(0), decoder) };
    Scene::default()
        .row([(1, vec![encoder]), (1, vec![decoder])])
        .row([(1, stop.map(|card| card.leading(1)).into_iter().collect())])
        .wide(state.order().leading(2))
        .row([
            (1, vec![state.table()]),
            (1, [result(input, report)].into_iter().chain(state.spellings()).collect()),
        ])
}

impl State<'_> {
    /// The rank of the leaf that this step is about.
    fn leaf(&self) -> Option<usize> {
        Some(self.tree.leaf(self.report.sent[self.stage.index()?].symbol).unwrap_or(self.tree.unseen()))
    }

    /// The rank of the node that has just swapped its way up.
    fn rising(&self) -> Option<usize> {
        if let Stage::Changed(_, Change::Swapped { to, .. }) = self.stage { Some(to) } else { None }
    }

    fn tone(&self, rank: usize) -> Tone {
        let is_above_leaf = || {
            self.leaf().is_some_and(|leaf| rank == 0 || self.tree.ancestry(leaf).any(|above| above == rank))
        };
        match self.stage {
            Stage::Changed(_, Change::Swapped { to, .. }) if rank == to => Tone::Focus,
            Stage::Changed(_, Change::Swapped { from, .. }) if rank == from => Tone::Warn,
            Stage::Sent(_) | Stage::Changed(_, Change::Grown | Change::Counted)
                if Some(rank) == self.leaf() =>
            {
                Tone::Focus
            }
            Stage::Changed(_, Change::Counted) if is_above_leaf() => Tone::Good,
            _ if rank == self.tree.unseen() => Tone::Check,
            _ => Tone::Plain,
        }
    }

    fn picture(&self) -> Picture<'_> {
        let path_to = self.leaf().filter(|_| matches!(self.stage, Stage::Sent(_)));
        Picture {
            input: self.input,
            tree: &self.tree,
            room: self.report.tree.nodes().len(),
            path_to,
            rising: self.rising(),
            shows_words: true,
        }
    }

    fn side(&self, is_encoder: bool, view: &View) -> Card {
        let boxes = self.pager.range().map(|index| self.symbol(index, is_encoder));
        let (title, note) = if is_encoder {
            (label!("encoder"), label!("encoder-note"))
        } else {
            (label!("decoder"), label!("decoder-note"))
        };
        Card::new(title, note)
            .with(self.picture().draw(view, |rank| self.tone(rank).into()))
            .with(Strip::new(title, StripKind::Boxes, boxes))
    }

    fn symbol_tone(&self, sent: &Sent) -> Tone {
        match () {
            () if self.step < sent.stages.start => Tone::Ghost,
            () if self.step < sent.stages.end => Tone::Focus,
            () => Tone::Plain,
        }
    }

    fn mark(&self, sent: &Sent) -> Mark {
        let leaf = self.tree.leaf(sent.symbol).map(|rank| self.tree.nodes()[rank].identity as u32);
        Mark { topic: leaf, ..self.symbol_tone(sent).into() }
    }

    fn symbol(&self, index: usize, is_encoder: bool) -> Token {
        let sent = &self.report.sent[index];
        let (name, is_to_come) = (self.input.name(sent.symbol), self.symbol_tone(sent) == Tone::Ghost);
        let mark =
            go_to(self.mark(sent), sent.stages.start, &text!("symbol-number", number = index + 1), VIEW);
        let spelt = if sent.is_new { self.input.spelt(sent.symbol) } else { String::new() };
        match (is_encoder, is_to_come) {
            (true, true) => Token::new(Prose::code(name), mark).below(BLANK),
            (true, false) => {
                Token::new(Prose::code(name), mark).below([&*sent.path, &spelt].join(" ").trim())
            }
            (false, _) => {
                let bits = Prose::code(&sent.path).then(Prose::code(spelt).toned(if is_to_come {
                    Tone::Muted
                } else {
                    Tone::Check
                }));
                Token::new(bits, mark).below(if is_to_come { BLANK } else { &name })
            }
        }
    }

    /// The list in which the sibling property shows.
    fn order(&self) -> Card {
        let nodes = self.tree.nodes();
        let follow = self.rising().or(self.leaf());
        let note = prose!("order-note", is_whole = nodes.len() <= LISTED);
        Card::new(label!("order"), note)
            .with(self.picture().list(follow.unwrap_or(0), |rank| self.tone(rank).into()))
    }

    fn table(&self) -> Card {
        let row = |index: usize| {
            let sent = &self.report.sent[index];
            let swaps = self.report.stages[sent.stages.clone()].iter().filter(|stage| stage.is_swap());
            let mut cells = [
                self.input.name(sent.symbol),
                sent.path.clone(),
                sent.bits(self.input).split_off(sent.path.len()),
                swaps.count().to_string(),
            ];
            if self.symbol_tone(sent) == Tone::Ghost {
                cells.iter_mut().skip(usize::from(!self.input.decodes())).for_each(|cell| *cell = "·".into());
            }
            TableRow::new([index + 1].map(Cell::code).into_iter().chain(cells.map(Cell::code)))
                .marked(self.mark(sent))
        };
        let table = Table::new(label!("working-table"))
            .column(label!("column-number"), Align::Right)
            .column(label!("column-symbol"), Align::Left)
            .column(label!("column-path"), Align::Left)
            .column(label!("column-spelt"), Align::Left)
            .column(label!("column-swaps"), Align::Right);
        Card::new(label!("working"), "")
            .known_as(WORKING)
            .with(table.rows(self.pager.range().map(row)))
            .maybe(self.pager.clone().if_needed())
    }

    /// The alphabet as it was read.
    fn spellings(&self) -> Option<Card> {
        let letters = self.input.alphabet.len() as u32;
        let note = match self.input.spelling {
            Spelling::Utf8 => return None,
            Spelling::Phased(_) if !letters.is_power_of_two() => {
                let (short, extra) = Spelling::phases(letters);
                prose!("phased-note", letters, short, first = 2 * extra, long = short + 1)
            }
            _ => prose!("equal-note", letters, width = self.input.spelt(0).len()),
        };
        let boxes = (0..letters).take(LETTERS_SHOWN).map(|symbol| {
            let tone = if self.tree.leaf(symbol).is_some() { Tone::Check } else { Tone::Plain };
            Token::new(Prose::code(self.input.name(symbol)), tone).below(self.input.spelt(symbol))
        });
        let more = (letters as usize > LETTERS_SHOWN).then(|| Token::new("…", Tone::Muted));
        Some(Card::new(label!("spellings"), note).with(Strip::new(
            label!("spellings"),
            StripKind::Boxes,
            boxes.chain(more),
        )))
    }
}

fn result(input: &Input, report: &Report) -> Card {
    let spelt_out = |node: &Node| match node.content {
        Content::Symbol(symbol) => Some((node.count, u64::from(input.spelling.word(symbol).width))),
        _ => None,
    };
    let widths = || report.tree.nodes().iter().filter_map(spelt_out);
    let (original, spelling) =
        (widths().map(|(count, width)| count * width).sum(), widths().map(|(_, width)| width).sum::<u64>());
    let stats = vec![
        Stat::new(
            label!("all-spelt"),
            bits(original),
            text!("for-symbols", count = grouped(report.length())),
        ),
        Stat::new(label!("adaptive"), bits(report.bit_length), saving(report.bit_length, original)),
        Stat::new(label!("two-passes"), bits(report.two_pass_bits), label!("two-passes-note")),
    ];
    let whole = match &report.text {
        Some(text) => Some(running::strip(&text!("whole-result"), legible(text.chars()))),
        None => report.bits.as_ref().map(|bits| running::strip(&text!("whole-result"), bits.chars())),
    };
    let split = prose!("split", paths = grouped(report.bit_length - spelling), spelling = grouped(spelling));
    Card::new(label!("result"), "").with(stats).maybe((report.bit_length > 0).then_some(split)).maybe(whole)
}
