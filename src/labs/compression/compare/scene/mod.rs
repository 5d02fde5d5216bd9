//! The page of the `compare` lab.

use algorithms::compress::method::Method;
use kit::language::number::{decimal, grouped};
use kit::language::{Label, list};
use kit::lesson::View;
use kit::scene::{Action, Bar, Bars, Card, Length, Mark, Scene, Tone, Verdict};
use kit::{label, prose, text};

use crate::compare::report::{Outcome, Report};

mod account;
mod bytes;

pub const VIEW: &[&str] = &[CHOSEN, bytes::PAGE];

/// The bar being explained, from 1.
const CHOSEN: &str = "bar";

#[derive(Clone, Copy)]
enum Row<'a> {
    Original,
    Packed(&'a Outcome),
    Gzip,
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let packed = report.outcomes().map(Row::Packed);
    let rows: Vec<_> = [Row::Original].into_iter().chain(packed).chain([Row::Gzip]).collect();
    let least = report.outcomes().map(|outcome| outcome.bits).min().unwrap_or_default();
    let best = rows.iter().position(|row| matches!(row, Row::Packed(outcome) if outcome.bits == least));
    // Links number the browser's gzip straight after `methods`, though it is drawn last.
    let number = |index: usize| match index {
        _ if index <= report.methods.len() => index,
        _ if index + 1 == rows.len() => report.methods.len() + 1,
        _ => index + 1,
    };
    let asked = view
        .index(CHOSEN, rows.len())
        .and_then(|asked| (0..rows.len()).find(|&index| number(index) == asked));
    let chosen = asked.or(best).unwrap_or_default();

    let original_bits = 8 * report.length() as u64;
    let bar = |(index, &row): (usize, &Row)| {
        let length = match row {
            Row::Original => Length::Known([original_bits, 0]),
            Row::Packed(outcome) => Length::Known([outcome.size.payload_bits, outcome.size.table_bits]),
            Row::Gzip => Length::Gzip(report.input.as_bytes().to_vec()),
        };
        let tone = match row {
            _ if index == chosen => Tone::Focus,
            Row::Packed(_) => Tone::Plain,
            _ => Tone::Muted,
        };
        let mark = Mark::from(tone).click(label!("explain-size"), Action::set(CHOSEN, number(index) + 1));
        let mark = if let Row::Packed(outcome) = row { mark.topic(outcome.name as usize) } else { mark };
        Bar { name: row.name().into(), length, mark }
    };
    let floor = account::floor(report);
    let bars = Bars {
        label: label!("sizes-bars").into(),
        original_bits,
        line: (text!("entropy-line", floor = grouped(floor.round() as u64)), floor),
        rows: rows.iter().enumerate().map(bar).collect(),
    };
    let sizes = Card::new(label!("sizes"), "")
        .on_screen(label!("sizes-note"))
        .with(bars)
        .with(verdict(report, least));
    Scene::default()
        .row([(3, vec![sizes]), (2, vec![account::card(report, rows[chosen])])])
        .wide(bytes::card(report, view))
}

impl Row<'_> {
    fn name(self) -> Label {
        match self {
            Self::Original => label!("original"),
            Self::Packed(outcome) => name(outcome.name),
            Self::Gzip => label!("gzip"),
        }
    }
}

pub fn name(method: Method) -> Label {
    match method {
        Method::Fixed => label!("method-fixed"),
        Method::Shannon => label!("method-shannon"),
        Method::Fano => label!("method-fano"),
        Method::Huffman => label!("method-huffman"),
        Method::Words => label!("method-words"),
        Method::Lz78 => label!("method-lz78"),
        Method::Lzw => label!("method-lzw"),
        Method::Arithmetic => label!("method-arithmetic"),
        Method::AdaptiveHuffman => label!("method-adaptive-huffman"),
        Method::Deflate => label!("method-deflate"),
    }
}

fn verdict(report: &Report, least: u64) -> Verdict {
    let names = |test: &dyn Fn(&Outcome) -> bool| {
        list::and(report.outcomes().filter(|outcome| test(outcome)).map(|outcome| name(outcome.name)))
    };
    let original = 8 * report.length() as u64;
    if report.outcomes().any(|outcome| !outcome.round_trip) {
        let reason = prose!("not-decoded-reason", methods = names(&|outcome| !outcome.round_trip));
        Verdict::new(Tone::Bad, label!("not-decoded"), reason)
    } else if least < original {
        // Nothing is rounded up to a saving of 100%.
        let percent = decimal((100.0 * (original - least) as f64 / original as f64).min(99.9), 1);
        Verdict::new(
            Tone::Good,
            text!("best", methods = names(&|outcome| outcome.bits == least)),
            prose!("best-reason", percent),
        )
    } else {
        let reason = prose!("nothing-saved-reason", least = grouped(least), original = grouped(original));
        Verdict::new(Tone::Warn, label!("nothing-saved"), reason)
    }
}

#[cfg(test)]
mod tests {
    use crate::compare::tests::run;

    use super::*;
    use kit::link::parse_query;

    #[test]
    fn the_examples_teach_what_they_are_named_for() {
        let reports: Vec<_> =
            crate::compare::examples::ALL.iter().map(|(_, link)| run(&parse_query(link)).unwrap()).collect();
        let [story, short, repeats, skewed, random] = &reports[..] else { panic!("an example has no test") };
        let size = |report: &Report, method: Method| report.methods[method as usize].size;
        assert!(story.methods.iter().all(|outcome| outcome.bits < 8 * story.length() as u64));
        assert!(short.methods.iter().all(|outcome| outcome.bits > 8 * short.length() as u64));
        assert!((size(repeats, Method::Lzw).bits() as f64) < account::floor(repeats));
        assert!(size(skewed, Method::Huffman).payload_bits as f64 > 3.0 * account::floor(skewed));
        assert!(random.methods.iter().all(|outcome| outcome.bits >= size(random, Method::Fixed).bits()));
    }
}
