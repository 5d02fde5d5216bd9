//! Statements on prefix codes, Kraft's inequality and the three constructions.

use super::{Given, paragraph, when};
use crate::prose;
use crate::prose::Prose;

const KRAFT_SUM: &str = "Find the Kraft sum, as a fraction.";
const FIRST_FREE: &str =
    "the first word of its length, in counting order, that has no earlier word as a prefix";

/// "binary code", "code on the digits 0 to 4".
fn code_noun(given: &Given) -> String {
    match given.option("radix", "2").parse::<u32>() {
        Ok(3) => "ternary code".into(),
        Ok(radix @ 4..) => format!("code on the digits 0 to {}", radix - 1),
        _ => "binary code".into(),
    }
}

pub fn prefix(given: &Given) -> Prose {
    let task = match given.ask().as_str() {
        "encoded" => prose!("Encode `{}`.", given.text("message")),
        "best_encoded" => prose!(
            "Hand the same words out again, the shortest to the most frequent symbol and equals in the order given, and encode `{}`.",
            given.text("message")
        ),
        "readings" | "decoded" => {
            prose!("Decode `{}`, in every way that is possible.", given.line("received"))
        }
        "prefix_free" => prose!("Is it a prefix code?"),
        "uniquely_decodable" => prose!("Is it uniquely decodable?"),
        "ambiguous" => {
            prose!("Find the shortest string with two readings; of several, the first in dictionary order.")
        }
        "kraft_sum" => KRAFT_SUM.into(),
        "average_length" => prose!("Find its average length for the source `{}`.", given.line("source")),
        _ => given.request(),
    };
    let radix = when(given.has("radix"), prose!("It is a {}.", code_noun(given)));
    paragraph([prose!("A code has the words `{}`.", given.line("code")), radix, task])
}

pub fn kraft(given: &Given) -> Prose {
    let task = match given.ask().as_str() {
        "kraft_sum" => KRAFT_SUM.into(),
        _ => prose!(
            "Find a prefix code with these lengths, in this order, if there is one. Serve the shortest first, and equal lengths as listed: each takes {}.",
            FIRST_FREE
        ),
    };
    paragraph([
        prose!("A {} is to have words of lengths `{}`.", code_noun(given), given.line("lengths")),
        task,
    ])
}

pub fn shannon(given: &Given) -> Prose {
    let radix = given.option("radix", "2").parse::<u32>().unwrap_or(2);
    let word = match given.is("assign", "cumulative") {
        true => "the first digits of the sum of the probabilities before it",
        false => FIRST_FREE,
    };
    let rule = prose!(
        r"A symbol of probability $p$ has length $\lceil \log_{} (1/p) \rceil$, and takes {}.",
        radix,
        word
    );
    construction(given, "Shannon", rule)
}

pub fn fano(given: &Given) -> Prose {
    let cut = if given.is("split", "late") { "later" } else { "earlier" };
    let rule = prose!(
        "Cut where the two sums differ least, taking the {} of two equal cuts; the upper part gets 0.",
        cut
    );
    construction(given, "Fano", rule)
}

pub fn huffman(given: &Given) -> Prose {
    let place = if given.is("ties", "above") { "above" } else { "below" };
    let end = if given.is("zero", "lighter") { "lowest (lightest)" } else { "highest (heaviest)" };
    let rule = paragraph([
        when(
            given.option("radix", "2") != "2",
            prose!("The first merge takes just enough entries for every later one to be full."),
        ),
        prose!("A merged entry goes {} its equals, and in each merge the {} entry gets 0.", place, end),
        when(given.has("swap"), prose!("Then reverse the digits of these merges: {}.", given.line("swap"))),
    ]);
    construction(given, "Huffman", rule)
}

fn construction(given: &Given, inventor: &str, rule: Prose) -> Prose {
    let source = match () {
        () if given.has("text") => {
            prose!("Count the characters of `{}`, in order of first appearance.", given.text("text"))
        }
        () if given.has("data") => prose!("Count the bytes of the file."),
        () => prose!("A source has the distribution `{}`.", given.line("source")),
    };
    let order = given.option("order", "1");
    let blocks = if order == "1" { String::new() } else { format!(" for blocks of {order} symbols") };
    let build = format!("Build {inventor}’s {}{blocks}", code_noun(given));
    let task = match given.ask().as_str() {
        "" | "codewords" => prose!("{}, and give each symbol’s codeword.", build),
        "average_length" => prose!("{}, and find its average length per symbol.", build),
        "lengths" => prose!("{}, and give the length of each symbol’s codeword.", build),
        "entropy" => return paragraph([source, prose!("Find the entropy, in bits per symbol.")]),
        "kraft_sum" => prose!("{}. {}", build, KRAFT_SUM),
        "encoded" => prose!("{}, and encode `{}` with it.", build, given.text("message")),
        "decoded" => prose!("{}, and decode `{}` with it.", build, given.line("received")),
        _ => paragraph([prose!("{}.", build), given.request()]),
    };
    paragraph([
        source,
        task,
        prose!("List the symbols heaviest first, with equals in the order given."),
        rule,
    ])
}
