//! The model, and what came of the whole message or file.

use kit::figures::{running, size};
use kit::language::number::{decimal, grouped};
use kit::lesson::View;
use kit::packing::{as_text, download};
use kit::prose::{LONGEST_UNFOLDED, Prose};
use kit::scene::{Align, Bar, Bars, Card, Cell, Length, Mark, Pager, Stat, Table, TableRow, Tone, Verdict};
use kit::words::legible;
use kit::{label, message, prose, text};
use num_traits::Zero;

use super::SHARES;
use super::exact::model_after;
use crate::arithmetic::amount::Writer;
use crate::arithmetic::input::Coding;
use crate::arithmetic::{Input, Report};
use crate::common::{bits, huffman_lengths};

const SHARES_SHOWN: usize = 8;

/// As it stands after so many symbols.
pub fn model(coding: &Coding, report: &Report, passed: usize, view: &View) -> Card {
    let (model, writer, latest) = (
        model_after(coding, report, passed),
        Writer::of(coding),
        passed.checked_sub(1).map(|index| report.message[index]),
    );
    let pager =
        Pager::new(view, SHARES, label!("pager-symbols"), SHARES_SHOWN, model.symbols(), latest.unwrap_or(0));
    let in_counts = coding.is_adaptive || coding.whole.is_some();
    let row = |symbol: usize| {
        let weight = if in_counts {
            model.weight(symbol).to_string()
        } else {
            coding.source.show(&model.weight(symbol))
        };
        let [start, end] = if coding.whole.is_some() {
            [symbol, symbol + 1].map(|edge| model.start(edge).to_string())
        } else {
            writer.shares(coding, &model, symbol)
        };
        TableRow::new([coding.name(symbol), weight, text!("range", start, end)].map(Cell::code))
            .marked(Mark::default().topic(symbol))
    };
    let is_counted = in_counts || coding.source.notation() == algorithms::source::Notation::Counts;
    let columns = [
        label!("column-symbol"),
        if is_counted { label!("column-count") } else { label!("column-probability") },
        label!("column-share"),
    ];
    let table = columns
        .into_iter()
        .fold(Table::new(label!("model")), |table, name| table.column(name, Align::Left))
        .rows(pager.range().map(row));
    let note =
        if coding.is_adaptive { prose!("adaptive-note", passed = grouped(passed)) } else { Prose::default() };
    Card::new(label!("model"), note).with(table).maybe(pager.if_needed())
}

pub fn result(coding: &Coding, report: &Report) -> Card {
    let (writer, sent) = (Writer::of(coding), report.bits.as_deref().unwrap_or_default());
    let information = message!("real-bits", count = decimal(report.last.information(), 3).trimmed());
    let mut stats = vec![Stat::new(
        label!("information"),
        information,
        text!("for-symbols", count = grouped(report.message.len())),
    )];
    let card = Card::new(label!("result"), "");
    if let Some(decoded) = &report.decoded {
        return card.with(stats).with(running::strip(&text!("output-message"), legible(decoded.chars())));
    }
    stats.push(Stat::new(label!("sent"), bits(sent.len() as u64), ""));
    let exact = [
        (label!("column-low"), &report.low),
        (label!("column-high"), &report.high),
        (label!("tag"), &report.tag),
    ];
    let (above, below) = report.last.middle();
    let [low, high] = writer.ends(&report.last);
    let rows = exact.into_iter().zip([low, high, writer.point(&above, &below, &report.last)]).map(
        |((name, fraction), usual)| {
            let fraction = fraction.as_deref().filter(|fraction| *fraction != usual).unwrap_or_default();
            let parts = fraction
                .split('/')
                .map(|part| Prose::code(part).folded())
                .reduce(|above, below| above.then(Prose::code("/")).then(below));
            TableRow::new([
                name.into(),
                Cell::code(usual),
                Cell { wraps: true, ..parts.unwrap_or_default().into() },
            ])
        },
    );
    let is_short = sent.len() <= LONGEST_UNFOLDED;
    let short =
        is_short.then(|| TableRow::new([label!("question-bits").into(), Cell::code(sent), Cell::default()]));
    let table = (0..3).fold(Table::new(label!("exact-table")), |table, _| table.column("", Align::Left));
    let table = table.rows(rows.filter(|_| coding.whole.is_none()).chain(short));
    let long = (!is_short).then(|| running::strip(&text!("output-bits"), sent.chars()));
    card.with(stats).maybe(Some(table).filter(|table| !table.rows.is_empty())).maybe(long)
}

/// Huffman's code is given the source's probabilities, so an adaptive model is not set against it.
pub fn against_huffman(coding: &Coding, report: &Report) -> Option<Card> {
    let possible: Vec<usize> =
        (0..coding.source.len()).filter(|&symbol| !coding.source.weights()[symbol].is_zero()).collect();
    if coding.is_adaptive || report.message.is_empty() {
        return None;
    }
    let lengths = huffman_lengths(&Vec::from_iter(
        possible.iter().map(|&symbol| coding.source.weights()[symbol].clone()),
    ));
    let huffman: u64 = report
        .message
        .iter()
        .map(|symbol| lengths[possible.partition_point(|other| other < symbol)] as u64)
        .sum();
    let (own, information) = (report.bits.as_ref()?.len() as u64, report.last.information());
    let bar = |name: kit::language::Label, bits, tone: Tone| Bar {
        name: name.into(),
        length: Length::Known([bits, 0]),
        mark: tone.into(),
    };
    let bars = Bars {
        label: label!("against-huffman").into(),
        original_bits: huffman,
        line: (text!("information-line"), information),
        rows: vec![bar(label!("huffman"), huffman, Tone::Muted), bar(label!("arithmetic"), own, Tone::Plain)],
    };
    let remark = match own {
        1.. if huffman >= 2 * own => {
            prose!("huffman-far-behind", times = decimal(huffman as f64 / own as f64, 1).trimmed())
        }
        _ if huffman > own => prose!("huffman-behind"),
        _ => prose!("huffman-ahead"),
    };
    Some(Card::new(label!("against-huffman"), label!("against-huffman-note")).with(bars).with(remark))
}

/// The verdict, which leads the page, and the sizes.
pub fn file(input: &Input, report: &Report, is_finished: bool) -> [Card; 2] {
    let (bytes, size, is_packing) = (
        report.bytes.as_deref().unwrap_or_default(),
        report.size.unwrap_or_default(),
        matches!(input, Input::File { .. }),
    );
    let (count, plain) = (grouped(bytes.len()), grouped(report.plain_bytes));
    let verdict = match (report.checksum_ok, report.stopped_at) {
        (None, _) => {
            let tone = if size.bytes() < report.plain_bytes { Tone::Good } else { Tone::Warn };
            Verdict::new(tone, label!("packed"), prose!("packed-reason", plain, count))
        }
        (_, Some(bit)) => Verdict::new(
            Tone::Bad,
            label!("stopped"),
            prose!("stopped-reason", bit = grouped(bit), count, plain),
        ),
        (Some(true), None) => Verdict::new(Tone::Good, label!("unpacked"), prose!("unpacked-reason", count)),
        (Some(false), None) => Verdict::new(Tone::Bad, label!("damaged"), prose!("damaged-reason", count)),
    };
    let text = as_text(bytes).filter(|_| !is_packing);
    let name = if is_packing {
        "packed.cwa"
    } else if text.is_some() {
        "unpacked.txt"
    } else {
        "unpacked.bin"
    };
    let text = text
        .filter(|text| !text.is_empty())
        .map(|text| running::strip(&text!("output-message"), legible(text.chars())));
    [
        Card::default().with(verdict).maybe(download(bytes, name, is_packing, is_finished)),
        size::card(size, report.plain_bytes, &text!("header")).maybe(text),
    ]
}
