//! What the site exports can be pasted back: each table, in each format, into the labs that take one.

use algorithms::source::Source;
use export::{latex, tables};
use kit::Params;
use kit::input::{code_table, graph, lengths, pairs, samples, source};
use kit::link::parse_query;
use kit::prose::Style;
use kit::scene::{Figure, Table};
use kit::testing::drawn_from;
use num_rational::BigRational;
use serde::Deserialize;
use serde_json::json;

use crate::support::{self, cells, report, saved_table};

/// Every sign that means something to CSV, Markdown, LaTeX or a reader.
const AWKWARD: &str = "a,a; \"q\" 'i' = + - @ | \\ & % $ # _ * ` { } [ ] ( ) < > ~ ^ : 0 1 ž\n\t.";

/// A table of a finished working as CSV, Markdown, a LaTeX file and fragment, and selected on the page.
fn exports(lab: &str, params: &Params, label: &str) -> Vec<String> {
    let params = params.clone().with("step", "99999");
    let scene = drawn_from(support::lab(lab), &params);
    let is_wanted =
        |figure: &&Figure| matches!(figure, Figure::Table(table) if table.label.starts_with(label));
    let figure = scene.figures().find(is_wanted).expect(label);
    let Figure::Table(table) = figure else { unreachable!() };
    vec![
        tables::csv(table),
        tables::markdown(table),
        latex::standalone(figure).unwrap(),
        latex::figure(figure),
        selected(table),
    ]
}

/// A browser breaks the line at each sign of a formula, so there must be none.
fn selected(table: &Table) -> String {
    let cells = table.rows.iter().flat_map(|row| &row.cells).map(|cell| &cell.content);
    let mut spans = table.columns.iter().map(|(heading, _)| heading).chain(cells).flat_map(|prose| &prose.0);
    assert!(spans.all(|span| span.style != Style::Math), "{}", table.label);
    let header: Vec<String> = table.columns.iter().map(|(heading, _)| heading.plain()).collect();
    let rows = table.rows.iter().map(|row| row.cells.iter().map(|cell| cell.content.plain()).collect());
    [header].into_iter().chain(rows).map(|cells: Vec<String>| cells.join("\t") + "\n").collect()
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items
}

fn chances(source: &Source) -> Vec<(String, BigRational)> {
    sorted(source.symbols().iter().enumerate().map(|(index, name)| (name.clone(), source.probability(index))))
}

fn rows(names: &[String], words: &[String]) -> Vec<(String, String)> {
    sorted(names.iter().cloned().zip(words.iter().cloned()))
}

fn pasted_code(text: &str) -> Vec<(String, String)> {
    let code = code_table::read(text).unwrap_or_else(|cause| panic!("{cause:?}\n{text}"));
    rows(code.names(), code.words())
}

fn assert_source(text: &str, expected: &Source) {
    assert_eq!(source::read(text, false).map(|read| chances(&read)), Ok(chances(expected)), "{text}");
}

#[derive(Deserialize)]
struct Code {
    symbols: Vec<String>,
    codewords: Vec<String>,
}

#[test]
fn a_code_table_gives_back_its_source_its_code_and_its_lengths() {
    let inputs = [
        "source=0.4 0.3 0.2 0.1",
        "source=1/2 1/3 1/6&order=2",
        "source=sun=50%25, rain=30%25, 7=20%25",
        "text=10201",
    ];
    for params in inputs.map(parse_query).into_iter().chain([Params::from([("text", AWKWARD)])]) {
        let cumulative = params.clone().with("assign", "cumulative");
        let single = match params.typed("text") {
            "" => source::read(params.typed("source"), false).unwrap(),
            text => Source::of_text(text).unwrap(),
        };
        let blocks =
            params.typed("order").parse().map_or(single.clone(), |order| single.extension(order).unwrap());
        for (lab, params, label) in [
            ("shannon", &cumulative, "The sorted symbols"),
            ("fano", &params, "The sorted symbols"),
            ("fano", &params, "Each symbol’s codeword"),
        ] {
            let code = Code::deserialize(report(lab, params)).unwrap();
            for text in exports(lab, params, label) {
                assert_source(&text, &blocks);
                assert_eq!(pasted_code(&text), rows(&code.symbols, &code.codewords), "{text}");
                if text.contains("Length") {
                    assert_eq!(
                        sorted(lengths::read(&text).unwrap()),
                        sorted(code.codewords.iter().map(String::len))
                    );
                }
            }
        }
    }
}

#[test]
fn the_other_tables_of_codes_come_back() {
    let params = parse_query("source=A=0.4, B=0.3, C=0.2, D=0.1");
    let given = source::read(params.typed("source"), false).unwrap();
    let finished = pasted_code(&exports("huffman", &params, "Each symbol’s codeword")[0]);
    for text in exports("huffman", &params, "Reduction table") {
        assert_source(&text, &given);
        assert_eq!(pasted_code(&text), finished);
    }
    let params = params.with("code", "0 10 110 111");
    for text in exports("prefix", &params, "The code") {
        assert_source(&text, &given);
        assert_eq!(pasted_code(&text), pasted_code("0 10 110 111"));
    }
    for text in exports("kraft", &parse_query("lengths=2 2 2 3"), "Each word’s share") {
        assert_eq!(pasted_code(&text), pasted_code("00 01 10 110"));
        assert_eq!(lengths::read(&text), Ok(vec![2, 2, 2, 3]));
    }
}

#[test]
fn a_saved_table_of_a_code_cuts_no_name_and_no_word() {
    let name = |index: u32| format!("a_name_too_long_for_the_page_{index}");
    let long_words: Vec<String> = (0..45).map(|index| format!("{}={}", name(index), 1u64 << index)).collect();
    let many: Vec<String> = (0..400).map(|index| format!("{}={}", name(index), index + 1)).collect();
    let tables = [
        ("shannon", "The sorted symbols"),
        ("fano", "The sorted symbols"),
        ("huffman", "Reduction table"),
        ("huffman", "Each symbol’s canonical word"),
    ];
    for typed in [long_words, many].map(|entries| entries.join(", ")) {
        let params = Params::from([("source", typed.as_str()), ("step", "99999")]);
        for (lab, label) in tables {
            let saved = |label: &str| tables::csv(&saved_table(lab, &params, label).unwrap());
            let lengths = |label: &str| -> Vec<(String, usize)> {
                pasted_code(&saved(label)).into_iter().map(|(name, word)| (name, word.len())).collect()
            };
            assert!(lengths(label).iter().any(|(found, _)| *found == name(44)), "{lab}: {label}");
            assert_eq!(lengths(label), lengths("Each symbol’s codeword"), "{lab}: {label}");
            if !label.contains("canonical") {
                assert_source(&saved(label), &source::read(&typed, false).unwrap());
            }
        }
    }
}

#[test]
fn a_dictionary_gives_back_its_pairs() {
    let awkward: Vec<char> = AWKWARD.chars().collect();
    for text in awkward.chunks(12).map(String::from_iter).chain(["aba".into(), "\"\"\"a\u{27}'',,,".into()]) {
        let params = Params::from([("text", text.as_str())]);
        let expected = report("lz78", &params)["pairs"].take();
        for text in exports("lz78", &params, "The dictionary") {
            let written: String = pairs::read(&text).expect(&text).into_iter().map(pairs::write).collect();
            assert_eq!(
                report("lz78", &Params::from([("pairs", written.as_str())]))["pairs"],
                expected,
                "{text}"
            );
        }
    }
}

#[test]
fn tables_of_samples_come_back() {
    for typed in ["100 102 104; 101 0 250", "7 9 8", "1; 2"] {
        let params = Params::from([("samples", typed)]);
        for (lab, label) in
            [("predict", "Samples"), ("predict", "Restored samples"), ("quantise", "The samples")]
        {
            for text in exports(lab, &params, label) {
                assert_eq!(samples::read(&text), samples::read(typed), "{text}");
            }
        }
    }
}

#[test]
fn the_steps_give_back_their_tree_and_their_sequence() {
    for link in ["edges=1-4 2-4 3-5 4-5 5-6", "sequence=4 4 5 5"] {
        let tree = report("prufer", &parse_query(link));
        for text in exports("prufer", &parse_query(link), "The steps") {
            assert_eq!(json!(graph::edges(&text).expect(&text)), tree["edges"], "{text}");
            assert!(
                link.starts_with("sequence")
                    || json!(graph::sequence(&text).expect(&text)) == tree["sequence"],
                "{text}"
            );
        }
    }
}

#[test]
fn matrices_and_codewords_come_back() {
    const CODEWORDS: &str = "Distance to every codeword";
    let sent = parse_query("message=1011");
    let shown = |label| cells("block", &sent.clone().with("code", "hamming-7"), label).unwrap();
    let pasted = |field, text: &str, label| cells("block", &sent.clone().with(field, text), label);
    for text in [exports("block", &sent, "G"), exports("hamming", &sent, "The generator matrix")].concat() {
        assert_eq!(pasted("generator", &text, "G"), Ok(shown("G")), "{text}");
    }
    for text in exports("block", &sent, CODEWORDS) {
        assert_eq!(pasted("codewords", &text, CODEWORDS), Ok(shown(CODEWORDS)), "{text}");
    }
    for text in [exports("hamming", &sent, "The parity-check matrix"), exports("block", &sent, "H")].concat()
    {
        assert!(
            pasted("generator", &text, "G").unwrap_err().message.to_string().contains("parity-check"),
            "{text}"
        );
    }
}

#[test]
fn tables_of_probabilities_come_back() {
    for (lab, field, query, label) in [
        ("joint", "table", "table=0.35 0.2 0.05; 0.05 0.1 0.25", "The joint table"),
        ("joint", "table", "table=1/6 1/3; 0 1/2&inputs=columns", "The joint table"),
        ("capacity", "matrix", "matrix=0: 0.9 0.1; 1: 1/3 2/3", "Matrix 1"),
        ("markov", "matrix", "matrix=sun: 0.8 0.2; rain: 0.5 0.5", "The transitions"),
        ("markov", "matrix", "matrix=0.8 0.5; 0.2 0.5&from=columns", "The transitions"),
        ("entropy", "source", "source=sun=0.5, rain=0.3, snow=0.2&against=1 1 2", "Each symbol"),
    ] {
        let params = parse_query(query);
        for text in exports(lab, &params, label) {
            let pasted = labs::run(lab, &params.clone().with(field, text.as_str()))
                .unwrap_or_else(|error| panic!("{error}\n{text}"));
            assert_eq!(json!(pasted), report(lab, &params), "{text}");
        }
    }
}
