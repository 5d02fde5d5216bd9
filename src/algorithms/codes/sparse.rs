//! Codes that are decoded by belief propagation.

use std::sync::OnceLock;

use super::{ChannelCode, Code, Decoded, Method, Receiver, Sink, Source};
use crate::channel::Outline;
use crate::correct::ldpc::construction::{self, LENGTHS};
use crate::correct::ldpc::{Encoder, Graph, peeling, ratio_of_zero};
use crate::correct::{Pattern, Received};
use crate::rates::Medium;

struct Sparse {
    outline: Outline,
    /// A named code is built when it is first used, since a menu asks only for its outline.
    parts: OnceLock<(Graph, Encoder)>,
}

impl Code {
    /// `None` unless `n` is one of the construction's lengths.
    pub fn ldpc(n: usize) -> Option<Self> {
        static KEPT: [OnceLock<Code>; LENGTHS.len()] = [const { OnceLock::new() }; LENGTHS.len()];
        let named = || {
            Self::new(Sparse {
                outline: Outline::new(format!("ldpc-{n}"), n, 0..n / 2, 0),
                parts: OnceLock::new(),
            })
        };
        Some(KEPT[LENGTHS.iter().position(|&length| length == n)?].get_or_init(named).clone())
    }

    /// `name` is given n and k.
    pub(super) fn sparse(graph: Graph, name: fn(usize, usize) -> String) -> Self {
        let (n, encoder) = (graph.n(), Encoder::new(&graph));
        let outline = Outline::new(name(n, encoder.data_indices().count()), n, encoder.data_indices(), 0);
        Self::new(Sparse { outline, parts: (graph, encoder).into() })
    }
}

impl Sparse {
    fn parts(&self) -> &(Graph, Encoder) {
        self.parts.get_or_init(|| {
            let graph = construction::graph(self.outline.n()).expect("it has one of the lengths");
            let encoder = Encoder::new(graph);
            (graph.clone(), encoder)
        })
    }

    fn graph(&self) -> &Graph {
        &self.parts().0
    }

    fn peeled(&self, mut word: Pattern, mut erased: Pattern, iterations: usize) -> Decoded {
        peeling::peel(self.graph(), &mut word, &mut erased, iterations);
        Decoded::of(self, word, !erased.is_zero())
    }
}

impl ChannelCode for Sparse {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn method(&self) -> Method {
        Method::Belief
    }

    fn encode(&self, message: &Pattern) -> Pattern {
        self.parts().1.encode(message)
    }

    fn repair(&self, received: &Received, receiver: &Receiver) -> Decoded {
        let (mut word, mut result) = (Some((0, received.clone())), None);
        self.repair_all(receiver, &mut || word.take(), &mut |_, decoded| result = Some(decoded));
        result.expect("every word comes back")
    }

    /// The words are all erased, or none is.
    fn repair_all(&self, receiver: &Receiver, next: Source, done: Sink) {
        let mut first = next();
        while let Some((number, Received::Erased { bits, erased })) = first {
            done(number, self.peeled(bits, erased, receiver.iterations));
            first = next();
        }
        self.graph().decode_lanes(
            receiver.iterations,
            ratio_of_zero(receiver.flips),
            &mut || first.take().or_else(&mut *next),
            &mut |number, word, is_codeword| done(number, Decoded::of(self, word, !is_codeword)),
        );
    }

    /// Of a block that takes all the usual iterations.
    fn effort(&self, medium: Medium) -> u64 {
        1_000 + self.graph().edges() as u64 * if medium == Medium::Erasure { 20 } else { 60 }
    }

    fn is_codeword(&self, word: &Pattern) -> bool {
        self.graph().accepts(word)
    }
}
