//! What happens at each step, in words.

use algorithms::compress::adaptive_huffman::{Change, Fault};
use kit::language::Message;
use kit::language::number::grouped;
use kit::message;

use super::tree::described;
use crate::adaptive_huffman::report::{Stage, word};
use crate::adaptive_huffman::{Input, Report};

pub fn sentence(input: &Input, report: &Report, step: usize) -> Message {
    let (index, change) = match report.stages[step] {
        Stage::Start => return message!("opening"),
        Stage::Rest => {
            return stop(input, report).unwrap_or_else(|| {
                message!("rest", stepped = grouped(report.sent.len()), count = grouped(report.length()))
            });
        }
        Stage::Sent(index) => (index, None),
        Stage::Changed(index, change) => (index, Some(change)),
    };
    let (sent, decodes) = (&report.sent[index], input.decodes());
    let (symbol, path, tree) = (input.name(sent.symbol), &sent.path, report.tree_at(step));
    match change {
        None if index == 0 => message!("send-first", decodes, symbol, spelt = input.spelt(sent.symbol)),
        None if sent.is_new => message!("send-new", decodes, symbol, path, spelt = input.spelt(sent.symbol)),
        None => message!("send-known", decodes, symbol, path),
        Some(Change::Grown) => message!("grown", symbol),
        Some(Change::Swapped { from, to }) => {
            message!(
                "swapped",
                count = grouped(tree.nodes()[to].count),
                rising = described(input, &tree, to),
                other = described(input, &tree, from)
            )
        }
        Some(Change::Counted) => {
            let (leaf, has_swapped) =
                (tree.leaf(sent.symbol).unwrap_or_default(), report.stages[step - 1].is_swap());
            message!(
                "counted",
                has_swapped,
                symbol,
                count = grouped(tree.nodes()[leaf].count),
                word = word(&tree, leaf)
            )
        }
    }
}

/// Why the last bits give no symbol.
pub fn stop(input: &Input, report: &Report) -> Option<Message> {
    let bit = grouped(report.stopped_at?);
    Some(match report.fault? {
        Fault::Cut => message!("stop-cut", bit),
        Fault::Misspelt => message!("stop-misspelt", bit, has_alphabet = !input.alphabet.is_empty()),
        Fault::NotNew(symbol) => message!("stop-not-new", bit, symbol = input.name(symbol)),
    })
}
