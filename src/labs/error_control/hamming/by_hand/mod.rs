//! A Hamming code by hand, with the checks in any order.
//!
//! The sender's move is a check bit's position and value, `4:1`. The receiver's are a check and its count of ones,
//! `s1:odd` or `all:even`, and then the position to repair, `0` for no error, or `none` to give up.

use algorithms::correct::hamming::Hamming;
use algorithms::correct::{Bits, Decision};
use algorithms::sorting::Arrange;
use kit::by_hand::{Hint, Slip, Start, Turn, Work, within};
use kit::exercise::Problem;
use kit::figures::checks::{CheckedWord, check_topic};
use kit::input::text::quoted;
use kit::language::{Message, list};
use kit::moves::{pair, unquote};
use kit::scene::Figure;
use kit::{label, message};

use super::input::Input;
use super::report::Report;
use crate::common::decoding::UNREPAIRED;

mod picture;

const LONGEST_WORD: usize = 64;
const NO_ERROR: &str = "0";
const GIVE_UP: &str = "none";

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a, Input, Report>) -> Start<'a> {
    within(input.received.len(), LONGEST_WORD)?;
    let sent = input.sent.filter(|_| ask == "codeword");
    Ok(Box::new(Checking {
        code: &input.code,
        ask,
        word: sent.unwrap_or(input.received),
        is_sending: sent.is_some(),
        is_run: vec![false; input.code.checks().checks().len()],
        decision: report.decision,
        is_decided: sent.is_some() || ask == "syndrome",
    }))
}

/// A bit's topic is its index.
struct Checking<'a> {
    code: &'a Hamming,
    ask: &'static str,
    /// The codeword to be, or else the word that arrived.
    word: Bits,
    is_sending: bool,
    is_run: Vec<bool>,
    decision: Decision,
    /// From the start, where no decision is asked for.
    is_decided: bool,
}

impl Checking<'_> {
    fn own(&self, check: usize) -> usize {
        self.code.checks().checks()[check].own
    }

    fn covered(&self, check: usize) -> impl Iterator<Item = usize> {
        self.code.checks().checks()[check].covers.ones()
    }

    /// The checks that can be run now. The sender sets the overall bit last, since it covers the others.
    fn open(&self) -> Vec<usize> {
        let mut open: Vec<usize> = (0..self.is_run.len()).filter(|&check| !self.is_run[check]).collect();
        if self.is_sending {
            open.arrange_by_key(|&check| self.code.position(self.own(check)));
            let others_wait = open.len() > 1;
            open.retain(|&check| check < self.code.r() || !others_wait);
        }
        open
    }

    /// The one that was picked, or else the first.
    fn current(&self, part: &str) -> Option<usize> {
        let open = self.open();
        open.iter().copied().find(|&check| self.name(check) == part).or(open.first().copied())
    }

    /// How a move names a check.
    fn name(&self, check: usize) -> String {
        match () {
            _ if self.is_sending => self.code.position(self.own(check)).to_string(),
            _ if check == self.code.r() => "all".into(),
            _ => format!("s{}", check + 1),
        }
    }

    /// How a move writes a check bit, or a count's parity.
    fn values(&self) -> [&'static str; 2] {
        if self.is_sending { ["0", "1"] } else { ["even", "odd"] }
    }

    /// The bits that a check covers, without its own for the sender.
    fn counted(&self, check: usize) -> impl Iterator<Item = usize> {
        self.covered(check).filter(move |&index| !(self.is_sending && index == self.own(check)))
    }

    fn ones(&self, check: usize) -> usize {
        self.counted(check).filter(|&index| self.word.get(index)).count()
    }

    fn value(&self, check: usize) -> &'static str {
        self.values()
            [if self.is_sending { self.word.get(self.own(check)).into() } else { self.ones(check) % 2 }]
    }

    fn positions(&self, check: usize) -> Message {
        let mut positions: Vec<usize> = self.counted(check).map(|index| self.code.position(index)).collect();
        positions.arrange();
        list::brief(positions)
    }

    fn run(&mut self, written: &str) -> Result<(), Slip> {
        let unread = || {
            Slip::unread(message!("hand-not-a-check", typed = quoted(written), is_sending = self.is_sending))
        };
        let [name, value] =
            pair(written).filter(|[_, value]| self.values().contains(&value.as_str())).ok_or_else(unread)?;
        let check = (0..self.is_run.len())
            .find(|&check| !self.is_run[check] && self.name(check) == name)
            .ok_or_else(unread)?;
        if !self.open().contains(&check) {
            return Err(Slip::named(
                label!("hand-overall-too-soon"),
                message!("hand-overall-last", position = name),
            ));
        }
        if value != self.value(check) {
            let (positions, ones, is_odd) =
                (self.positions(check), self.ones(check), self.code.checks().is_odd());
            return Err(Slip::new(match self.is_sending {
                true => message!("hand-wrong-bit", positions, ones, value, is_odd),
                false => message!("hand-wrong-count", positions, ones, is_odd = ones % 2 == 1),
            }));
        }
        self.is_run[check] = true;
        Ok(())
    }

    /// The index of the bit to flip.
    fn repair(&self) -> Option<usize> {
        (self.decision.word(self.word) ^ self.word).ones().next()
    }

    fn verdict(&self) -> String {
        match self.repair() {
            Some(index) => self.code.position(index).to_string(),
            None => if self.decision == Decision::Accept { NO_ERROR } else { GIVE_UP }.into(),
        }
    }

    fn why_no_repair(&self) -> Option<Message> {
        let (checks, syndrome) = (self.code.checks(), self.code.syndrome(self.word).to_string());
        Some(match self.decision {
            Decision::Repair(_) => return None,
            Decision::Accept => message!("hand-all-hold"),
            _ if checks.suspects(self.word, checks.checks().len()).weight() == 1 => {
                message!("hand-only-detects")
            }
            _ if self.code.overall_fails(self.word) == Some(false) => {
                message!("hand-overall-holds", syndrome)
            }
            _ => message!("hand-names-no-bit", syndrome),
        })
    }

    fn decide(&mut self, written: &str) -> Result<(), Slip> {
        let (checks, syndrome) = (self.code.checks(), self.code.syndrome(self.word));
        let position = written.parse().ok().filter(|position| (1..=checks.n()).contains(position));
        let column =
            |position| checks.column(self.code.index(position)).iter().take(self.code.r()).collect::<Bits>();
        Err(match position {
            _ if written == self.verdict() => {
                self.is_decided = true;
                return Ok(());
            }
            None if ![NO_ERROR, GIVE_UP].contains(&written) => {
                Slip::unread(message!("hand-not-a-position", typed = quoted(written), last = checks.n()))
            }
            _ if self.decision == Decision::Accept => Slip::new(message!("hand-all-hold")),
            None if written == NO_ERROR => Slip::new(message!("hand-some-fail")),
            None => Slip::new(message!("hand-can-be-repaired", syndrome = syndrome.to_string())),
            Some(_) if self.code.overall_fails(self.word) == Some(false) => Slip::named(
                label!("hand-double-error"),
                message!("hand-overall-holds", syndrome = syndrome.to_string()),
            ),
            Some(position) if column(position) == syndrome => Slip::new(message!("hand-only-detects")),
            Some(position) => {
                let sentence = message!(
                    "hand-other-syndrome",
                    position,
                    own = column(position).to_string(),
                    syndrome = syndrome.to_string()
                );
                let is_backwards = column(position).iter().rev().eq(syndrome.iter());
                if is_backwards {
                    Slip::named(label!("hand-read-backwards"), sentence)
                } else {
                    Slip::new(sentence)
                }
            }
        })
    }
}

impl Work for Checking<'_> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let open = self.open();
        match open.get(choose(open.len().max(1))) {
            Some(&check) => Some(format!("{}:{}", self.name(check), self.value(check))),
            None => (!self.is_decided).then(|| self.verdict()),
        }
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let written = unquote(written).to_ascii_lowercase();
        if self.open().is_empty() { self.decide(&written) } else { self.run(&written) }
    }

    fn answer(&self) -> (&'static str, String) {
        let repaired = self.decision.word(self.word);
        let answer = match self.ask {
            _ if self.is_sending => self.word.to_string(),
            "syndrome" => self.code.syndrome(self.word).to_string(),
            "decoded" => self.code.checks().message(repaired).to_string(),
            "error_position" => self.repair().map_or(GIVE_UP.into(), |_| self.verdict()),
            _ if self.decision == Decision::Reject => GIVE_UP.into(),
            _ => repaired.to_string(),
        };
        (self.ask, answer)
    }

    fn caution(&self) -> Message {
        if self.ask == "decoded" && self.decision == Decision::Reject {
            UNREPAIRED.message()
        } else {
            Message::default()
        }
    }

    fn prompt(&self, part: &str) -> Message {
        let name = |check| CheckedWord::of_hamming(self.code, self.word, Vec::new()).check_name(check);
        match self.current(part) {
            Some(check) if self.is_sending => {
                message!("hand-set-bit", position = self.name(check), is_odd = self.code.checks().is_odd())
            }
            Some(check) => message!("hand-count", name = name(check), is_overall = check == self.code.r()),
            None => message!("hand-repair"),
        }
    }

    fn hint(&self, part: &str) -> Hint {
        let Some(check) = self.current(part) else {
            let failing = self.code.checks().syndrome(self.word);
            let sentence = self.why_no_repair().unwrap_or_else(|| {
                message!(
                    "hand-find-bit",
                    syndrome = self.code.syndrome(self.word).to_string(),
                    is_numbered = self.code.style().layout.is_numbered()
                )
            });
            return Hint::new(sentence, failing.ones().map(check_topic));
        };
        Hint::new(message!("hand-count-these", positions = self.positions(check)), self.covered(check))
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        picture::figures(self, turn)
    }
}
