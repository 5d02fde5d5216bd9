//! Statements on the Diffie–Hellman exchange.

use super::{Given, paragraph, when};
use crate::prose;
use crate::prose::Prose;

pub fn exchange(given: &Given) -> Prose {
    let [p, g, a, b, middle] = ["p", "g", "a", "b", "middle"].map(|name| given.line(name));
    let task = match given.ask().as_str() {
        "public_a" => prose!("Alice’s secret is {}. Find the number that she sends.", a),
        "public_b" => prose!("Bob’s secret is {}. Find the number that he sends.", b),
        ask => paragraph([
            prose!("Alice’s secret is {} and Bob’s is {}.", a, b),
            when(
                !middle.is_empty(),
                prose!("Someone in the middle replaces both numbers sent, using the secret {}.", middle),
            ),
            match ask {
                "key_b" => prose!("Find Bob’s key."),
                _ if middle.is_empty() => prose!("Find their shared key."),
                _ => prose!("Find Alice’s key."),
            },
        ]),
    };
    paragraph([
        prose!("A Diffie–Hellman exchange uses the prime $p$ = {} and the base $g$ = {}.", p, g),
        task,
    ])
}
