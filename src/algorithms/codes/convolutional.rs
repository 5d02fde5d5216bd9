//! A convolutional code cut into blocks, each of which ends in a tail.

use super::{ChannelCode, Code, Decoded, Method, Receiver, Sink, Source};
use crate::channel::Outline;
use crate::correct::convolutional::{Convolutional, LANES};
use crate::correct::{Pattern, Received};
use crate::rates::Medium;

/// The bits of the message in a block.
const BLOCK: usize = 1024;

struct Terminated {
    outline: Outline,
    code: Convolutional,
}

/// Some generator takes the newest bit, as in any code that is named in octal.
impl From<Convolutional> for Code {
    fn from(code: Convolutional) -> Self {
        let name =
            code.generators().iter().fold("conv".into(), |name: String, taps| format!("{name}-{taps:o}"));
        let (length, firsts) = (code.n() * (BLOCK + code.memory()), (0..BLOCK).map(|step| step * code.n()));
        let reach = code.spectrum().map_or(0, |spectrum| (spectrum.free_distance - 1) / 2);
        let outline = Outline { is_systematic: false, ..Outline::new(name, length, firsts, reach) };
        Self::new(Terminated { outline, code })
    }
}

impl Terminated {
    /// Viterbi's algorithm always ends on a codeword.
    fn decoded(&self, message: Pattern) -> Decoded {
        Decoded { word: self.encode(&message), message, is_rejected: false }
    }
}

impl ChannelCode for Terminated {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn method(&self) -> Method {
        Method::Viterbi
    }

    fn encode(&self, message: &Pattern) -> Pattern {
        self.code.encode(message, true)
    }

    fn repair(&self, received: &Received, _receiver: &Receiver) -> Decoded {
        self.decoded(self.code.decode_lanes(std::slice::from_ref(received), BLOCK).swap_remove(0))
    }

    fn repair_all(&self, _receiver: &Receiver, next: Source, done: Sink) {
        loop {
            let (numbers, words): (Vec<_>, Vec<_>) = std::iter::from_fn(&mut *next).take(LANES).unzip();
            if words.is_empty() {
                return;
            }
            for (number, message) in numbers.into_iter().zip(self.code.decode_lanes(&words, BLOCK)) {
                done(number, self.decoded(message));
            }
        }
    }

    fn effort(&self, medium: Medium) -> u64 {
        let each = if medium == Medium::Soft { 50 } else { 6 };
        (BLOCK * (self.code.states() / 3 + (1 << self.code.n()) / 4) + each * self.outline.n()) as u64
    }

    fn message(&self, word: &Pattern) -> Pattern {
        self.code.unwind(word, BLOCK)
    }

    /// A tie goes to the lower state, which would flatter the zero codeword.
    fn is_symmetric(&self) -> bool {
        false
    }
}
