//! The code itself: its size, how sparse it is, and its shortest cycle.

use algorithms::correct::ldpc::Graph;
use algorithms::rates::Medium;
use kit::input::alist;
use kit::language::number::{decimal, grouped};
use kit::language::{Message, list};
use kit::link::Link;
use kit::prose::Prose;
use kit::scene::{Card, CardId, Download, Fields, Picture, Stat};
use kit::{Params, label, message, prose, text};

use super::Page;
use crate::common::word::MESSAGE;
use crate::ldpc::input::CHECKS;

pub const CARD: CardId = CardId("facts");
/// In a graph with more edges, cycles are not sought.
const SEARCHED: usize = 4_000;
/// A matrix with more columns is drawn as dots, in so many pixels at most.
const DOTTED: (usize, usize) = (24, 384);
const LONGEST_LINK: usize = 40_000;

pub fn card(page: &Page) -> Card {
    let (graph, n, k) = (page.graph, page.report.n, page.report.k);
    let rate = k as f64 / n as f64;
    let mut stats = vec![
        Stat::new(
            label!("size"),
            format!("({n},{k})"),
            prose!("size-note", rate = decimal(rate, 3).trimmed()),
        ),
        Stat::new(
            label!("ones"),
            grouped(graph.edges()),
            prose!("ones-note", entries = grouped(n * graph.checks())),
        ),
    ];
    stats.extend((graph.edges() <= SEARCHED).then(
        || match page.working.girth.get_or_init(|| graph.girth()) {
            Some(length) => Stat::new(label!("girth"), length, label!("girth-note")),
            None => Stat::new(label!("girth"), "∞", label!("no-cycle")),
        },
    ));
    let rank = message!(
        "rank",
        checks = grouped(graph.checks()),
        rank = grouped(n - k),
        n = grouped(n),
        k = grouped(k),
        is_full = n - k == graph.checks()
    );
    let limit = (0 < k && k < n && n > DOTTED.0)
        .then(|| message!("limit", limit = decimal(Medium::Symmetric.limit(rate), 3)));
    let sentences = [rank, weights(graph)].into_iter().chain(limit);
    let written = alist::write(graph);
    let file = Download {
        label: text!("save-alist"),
        file_name: "checks.alist".into(),
        bytes: written.clone().into_bytes(),
    };
    Card::new(label!("facts"), "")
        .known_as(CARD)
        .with(stats)
        .with(list::sentences(sentences).prose())
        .maybe((n > DOTTED.0).then(|| vec![dots(graph)]))
        .with(Fields::named(&[MESSAGE]))
        .maybe(to_rates(page, &written))
        .with(file)
}

fn weights(graph: &Graph) -> Message {
    let range = |weights: &mut dyn Iterator<Item = usize>| {
        weights.fold((usize::MAX, 0), |(least, most), weight| (least.min(weight), most.max(weight)))
    };
    let (fewest, most) = range(&mut (0..graph.n()).map(|bit| graph.links(bit).len()));
    let (lightest, heaviest) = range(&mut (0..graph.checks()).map(|check| graph.edges_of(check).len()));
    match fewest == most && lightest == heaviest {
        true => message!("regular", column = most, row = heaviest),
        false => message!("irregular", columns = span(fewest, most), rows = span(lightest, heaviest)),
    }
}

fn span(least: usize, most: usize) -> Message {
    message!("span", least, most, is_one = least == most)
}

fn dots(graph: &Graph) -> Picture {
    let scale = graph.n().max(graph.checks()).div_ceil(DOTTED.1);
    let (width, height) = (graph.n().div_ceil(scale), graph.checks().div_ceil(scale));
    let mut counts = vec![0u32; width * height];
    (0..graph.checks()).for_each(|check| {
        graph.bits_of(check).for_each(|bit| counts[check / scale * width + bit / scale] += 1)
    });
    // Where many entries share a pixel, a lone 1 is faint.
    let step = if scale > 4 { 70 } else { 230 };
    let picture = Picture::grey(
        text!("dots"),
        width,
        counts.into_iter().map(|count| 250u32.saturating_sub(count.saturating_mul(step)) as u8),
    );
    Picture { note: prose!("dots-note", scale), ..picture }
}

fn to_rates(page: &Page, file: &str) -> Option<Prose> {
    let (name, value) = match page.view.text(CHECKS) {
        _ if page.input.is_named() => ("code", format!("ldpc-{}", page.report.n)),
        typed => (CHECKS, if (1..file.len()).contains(&typed.len()) { typed } else { file }.into()),
    };
    let params = Params::from([(name, &*value), ("compare", "none"), ("p", "0.05"), ("blocks", "1e4")]);
    ((1..=LONGEST_LINK).contains(&value.len()) && page.report.k > 0)
        .then(|| Prose::link(label!("to-rates"), Link { lab: "rates".into(), params }))
}
