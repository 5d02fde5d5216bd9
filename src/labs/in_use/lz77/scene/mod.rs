//! The page of the `lz77` lab. Step k sends token k, which has the topic k − 1.

use algorithms::compress::lz77::Token;
use kit::figures::running;
use kit::input::tokens;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{self, Card, Mark, Pager, Scene, Stat, Steps, Strip, StripKind, Tone, saving};
use kit::words::legible;
use kit::words::shown;
use kit::{label, prose, text};

use super::report::Widths;
use super::{Input, Report};
use crate::common::{BLANK, bits, go_to};

mod sentences;
pub mod table;
pub mod window;

const TOKENS: &str = "sent";
pub const VIEW: &[&str] = &[table::ROWS, TOKENS];
const TOKENS_SHOWN: usize = 24;
/// The most characters that a sentence or a box repeats.
const LONGEST_EXCERPT: usize = 24;

pub fn steps(input: &Input, report: &Report, view: &View) -> Steps {
    let current = view.step(report.steps.len());
    let sentence = match current.checked_sub(1) {
        Some(index) => sentences::sentence(input, report, report.steps[index]),
        None => sentences::opening(input, report),
    };
    Steps { current, last: report.steps.len(), sentence: sentence.prose() }
}

pub fn scene(input: &Input, report: &Report, view: &View) -> Scene {
    let step = view.step(report.steps.len());
    let sent = &report.steps[..step];
    let tape = window::Tape {
        input,
        report,
        cursor: sent.last().map_or(report.known, |&token| cursor(token)),
        sent,
        shows_last: true,
    };
    let tape =
        tape.draw(|mark, index| go_to(mark, index + 1, &name(input, report, report.steps[index]), VIEW));
    let window =
        Card::new(label!("window"), label!("window-note")).on_screen(label!("window-screen-note")).with(tape);
    let tokens = tokens(input, report, step, view).leading(1);
    Scene::default()
        .wide(window.leading(0))
        .row([(1, vec![table::card(input, report, step, view)]), (1, vec![tokens, result(input, report)])])
}

/// Where the window ends while a token is made.
pub fn cursor(token: Token) -> usize {
    if token.copy.is_some() { token.copied().start } else { token.start }
}

pub fn excerpt(characters: &[char]) -> String {
    shown(&String::from_iter(characters.iter().take(LONGEST_EXCERPT + 1)), LONGEST_EXCERPT)
}

/// A token as it is typed, but with a long run of literals cut short.
pub fn name(input: &Input, report: &Report, token: Token) -> String {
    let spared = token.literals.saturating_sub(LONGEST_EXCERPT);
    let mut written = report
        .written(input, Token { start: token.start + spared, literals: token.literals - spared, ..token });
    if spared > 0 {
        written.literals.insert(0, '…');
    }
    tokens::write(&written, input.rules.format)
}

fn tokens(input: &Input, report: &Report, step: usize, view: &View) -> Card {
    let pager = Pager::following(
        view,
        TOKENS,
        label!("pager-tokens"),
        TOKENS_SHOWN,
        report.steps.len(),
        step.saturating_sub(1),
    );
    let boxes = pager.range().map(|index| {
        let token = report.steps[index];
        let (name, made) =
            (name(input, report, token), excerpt(&report.characters[token.start..token.end()]));
        let (face, below, tone) = match index < step {
            true => (&*name, &*made, if index + 1 == step { Tone::Focus } else { Tone::Plain }),
            false => (if input.decodes() { &name } else { "?" }, BLANK, Tone::Ghost),
        };
        scene::Token::new(Prose::code(face), go_to(Mark::from(tone).topic(index), index + 1, face, VIEW))
            .below(below)
    });
    Card::new(label!("tokens"), label!("tokens-note"))
        .with(Strip::new(label!("tokens"), StripKind::Boxes, boxes))
        .maybe(pager.if_needed())
}

fn result(input: &Input, report: &Report) -> Card {
    let fresh = &report.characters[report.known..];
    let counts = Stat::new(
        label!("tokens"),
        grouped(report.count),
        text!("for-characters", count = grouped(fresh.len())),
    );
    let capped = (report.count > report.steps.len())
        .then(|| prose!("steps-capped", shown = grouped(report.steps.len())));
    let card = Card::new(label!("result"), "");
    if input.decodes() {
        return card
            .with(vec![counts])
            .maybe(capped)
            .with(running::strip(&text!("whole-text"), legible(report.characters.iter().copied())));
    }
    let (original, widths) =
        (fresh.iter().map(|sign| 8 * sign.len_utf8() as u64).sum(), Widths::of(input.rules));
    let stats = vec![
        counts,
        Stat::new(label!("original"), bits(original), label!("as-utf8")),
        Stat::new(label!("coded"), bits(report.bits), saving(report.bits, original)),
    ];
    let format = tokens::name(input.rules.format);
    card.with(stats)
        .with(prose!("cost", format, offset = widths.offset, length = widths.length))
        .maybe(capped)
}
