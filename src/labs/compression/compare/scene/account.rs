//! Where one bar's bits go.

use algorithms::compress::method::Method;
use kit::language::Message;
use kit::language::number::{Number, decimal, grouped};
use kit::prose::Prose;
use kit::scene::{Card, Stat};
use kit::{label, message, prose};

use super::Row;
use crate::compare::report::{Outcome, Report};

/// The entropy of the whole input, in bits.
pub fn floor(report: &Report) -> f64 {
    report.entropy * report.length() as f64
}

pub fn card(report: &Report, row: Row) -> Card {
    let length = report.length() as u64;
    let distinct = report.counts.iter().filter(|&&count| count > 0).count() as u64;
    let entropy = Stat::new(label!("entropy"), bits(report.entropy), label!("for-each-byte"));
    match row {
        Row::Original => Card::new(row.name(), label!("original-note"))
            .with(vec![
                Stat::new(
                    label!("length"),
                    message!("bytes", count = grouped(length)),
                    message!("bits", count = grouped(8 * length)),
                ),
                Stat::new(label!("different-values"), distinct, label!("of-256")),
                entropy,
            ])
            .with(prose!("about-bytes")),
        Row::Gzip => Card::new(row.name(), label!("gzip-note"))
            .with(prose!("about-gzip"))
            .with(prose!("about-gzip-header")),
        Row::Packed(outcome) => {
            let size = outcome.size;
            let mut stats = vec![
                Stat::new(label!("coded-message"), message!("bits", count = grouped(size.payload_bits)), ""),
                Stat::new(label!("table-and-header"), message!("bits", count = grouped(size.table_bits)), ""),
            ];
            if length > 0 {
                let rate = size.payload_bits as f64 / length as f64;
                stats.extend([
                    Stat::new(label!("message-alone"), bits(rate), label!("for-each-byte")),
                    entropy,
                ]);
            }
            let note = if outcome.round_trip { label!("round-trip") } else { label!("no-round-trip") };
            Card::new(row.name(), note)
                .with(stats)
                .with(method(outcome.name, distinct))
                .maybe((length > 0).then(|| against_entropy(report, outcome)))
        }
    }
}

fn method(method: Method, distinct: u64) -> Prose {
    let values = grouped(distinct);
    match method {
        Method::Fixed => prose!("about-fixed", values),
        Method::Shannon => prose!("about-shannon", values),
        Method::Fano => prose!("about-fano", values),
        Method::Huffman => prose!("about-huffman", values),
        Method::Words => prose!("about-words"),
        Method::Lz78 => prose!("about-lz78"),
        Method::Lzw => prose!("about-lzw"),
        Method::Arithmetic => prose!("about-arithmetic", values),
        Method::AdaptiveHuffman => prose!("about-adaptive-huffman"),
        Method::Deflate => prose!("about-deflate"),
    }
}

fn against_entropy(report: &Report, outcome: &Outcome) -> Prose {
    let excess = outcome.size.payload_bits as f64 - floor(report);
    let gap = Number::bare(&excess.abs().round()).grouped();
    match outcome.name {
        _ if excess.abs() < 0.5 => prose!("meets-entropy"),
        Method::Arithmetic => prose!("near-entropy", gap),
        Method::AdaptiveHuffman => prose!("adaptive-against-entropy", gap, is_above = excess > 0.0),
        _ if outcome.lengths.is_some() => prose!("above-entropy-by-bytes", gap),
        _ if excess > 0.0 => prose!("above-entropy", gap),
        Method::Words => prose!("below-entropy-by-words", gap),
        _ => prose!("below-entropy", gap),
    }
}

fn bits(amount: f64) -> Message {
    // A half rounds up, even if its float falls a hair short.
    message!("bits", count = decimal(amount.abs() + 1e-11, 3).trimmed())
}
