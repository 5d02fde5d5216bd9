//! Peeling by hand. A move is a position and its value, as in `5=1`, or `stuck`.

use algorithms::correct::ldpc::Graph;
use kit::by_hand::{Hint, Slip, Start, Turn, Unworkable, Work};
use kit::input::bits::write_erased;
use kit::key::NONE;
use kit::language::Message;
use kit::scene::{Figure, Mark, Strip, StripKind, Token, Tone};
use kit::{label, message, text};

use super::drawn;
use crate::ldpc::report::packed;
use crate::ldpc::scene::graph::{Part, check_name};
use crate::ldpc::{Input, Report};

const STUCK: &str = "stuck";

struct Peeling<'a> {
    graph: &'a Graph,
    part: Part,
    word: Vec<Option<bool>>,
    is_given_up: bool,
}

pub fn start<'a>(input: &'a Input, report: &Report, part: Part) -> Start<'a> {
    // By hand there are no iterations to run out of.
    if report.corrected.is_none() && report.iterations == input.iterations {
        return Err(Unworkable::NoWorking);
    }
    Ok(Box::new(Peeling { graph: &input.graph, part, word: input.word.bits.clone(), is_given_up: false }))
}

impl Peeling<'_> {
    /// Each check that has one unknown bit, with that bit and its value.
    fn ready(&self) -> Vec<(usize, usize, bool)> {
        let lone = |check: usize| {
            let mut unknown = self.graph.bits_of(check).filter(|&bit| self.word[bit].is_none());
            unknown
                .next()
                .filter(|_| unknown.next().is_none())
                .map(|bit| (check, bit, self.graph.fails(check, &packed(&self.word))))
        };
        (0..self.graph.checks()).filter_map(lone).collect()
    }
}

fn written(bit: usize, value: bool) -> String {
    format!("{}={}", bit + 1, u8::from(value))
}

impl Work for Peeling<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        match &self.ready()[..] {
            [] => (self.word.contains(&None) && !self.is_given_up).then(|| STUCK.into()),
            ready => Some(ready[choose(ready.len())]).map(|(_, bit, value)| written(bit, value)),
        }
    }

    fn play(&mut self, typed: &str) -> Result<(), Slip> {
        let ready = self.ready();
        if typed == STUCK {
            self.is_given_up = ready.is_empty();
            return ready.first().map_or(Ok(()), |lone| {
                Err(Slip::new(message!("hand-not-stuck", name = check_name(lone.0))))
            });
        }
        let erased = (0..self.word.len()).filter(|&bit| self.word[bit].is_none());
        let (bit, value) = erased
            .flat_map(|bit| [(bit, false), (bit, true)])
            .find(|&(bit, value)| written(bit, value) == typed)
            .ok_or_else(|| Slip::unread(message!("hand-not-a-move")))?;
        match ready.into_iter().find(|lone| lone.1 == bit) {
            None => {
                Err(Slip::named(label!("slip-too-soon"), message!("hand-no-lone-check", position = bit + 1)))
            }
            Some((check, _, right)) if right != value => {
                Err(Slip::new(message!("hand-check-would-fail", name = check_name(check))))
            }
            Some(_) => {
                self.word[bit] = Some(value);
                Ok(())
            }
        }
    }

    fn answer(&self) -> (&'static str, String) {
        ("corrected", if self.word.contains(&None) { NONE.into() } else { write_erased(&self.word) })
    }

    fn prompt(&self, _part: &str) -> Message {
        message!("hand-fill-one")
    }

    fn hint(&self, _part: &str) -> Hint {
        match self.ready().first() {
            Some(&(check, ..)) => {
                Hint::new(message!("hand-look-at", name = check_name(check)), [self.graph.n() + check])
            }
            None => Hint::new(message!("hand-none-is-lone"), []),
        }
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        let tone = |bit: usize| Mark::from(if self.word[bit].is_none() { Tone::Warn } else { Tone::Plain });
        let key = |name: String, written: &str| {
            let tone = if turn.refused() == Some(written) { Tone::Bad } else { Tone::Plain };
            Token::new(name.clone(), Mark::from(tone).click(name, turn.play(written)))
        };
        let erased = (0..self.word.len())
            .filter(|&bit| self.word[bit].is_none())
            .flat_map(|bit| [(bit, false), (bit, true)]);
        let keys = erased.map(|(bit, value)| {
            key(text!("hand-key", position = bit + 1, value = u8::from(value)), &written(bit, value))
        });
        let keys =
            Strip::new(label!("hand-keys"), StripKind::Keys, keys.chain([key(text!("hand-stuck"), STUCK)]));
        let graph = drawn(self.graph, &self.part, &self.word, tone, false);
        [graph.into()].into_iter().chain((!self.is_finished()).then(|| keys.into())).collect()
    }
}
