//! Questions on Shannon's, Fano's and Huffman's codes, and what makes another code as good.

use num_bigint::{BigInt, BigUint};

use super::kraft::{KRAFT_SUM, SUM_RULE};
use super::{Keyed, Topic, is_mode, those};
use crate::Params;
use crate::input::text::quoted;
use crate::labs::optimal::Code;
use crate::labs::{fano, huffman, shannon};
use crate::optimal::measure::average_length;
use crate::teach::Question;
use crate::teach::key::{Finding, Key, Table};

pub const SHANNON: Topic = Topic {
    questions,
    conventions: &["assign"],
    key: |params, ask| key(shannon::run(params)?.code, ask, has_shannons_lengths),
};
pub const FANO: Topic = Topic {
    questions,
    conventions: &["split"],
    key: |params, ask| key(fano::run(params)?.code, ask, has_even_cuts),
};
pub const HUFFMAN: Topic = Topic {
    questions,
    conventions: &["ties", "zero"],
    key: |params, ask| huffman::run(params)?.built.map_or(Ok(None), |built| key(built.code, ask, is_optimal)),
};

pub const AVERAGE: Question =
    Question::new("average_length", "the average length", "A fraction or a decimal");
pub const AVERAGE_RULE: &str = "Multiply each codeword’s length by its probability, and add.";
pub const ENCODED: Question = Question::new("encoded", "the encoded message", "Its digits, in order");
pub const ENCODING_RULE: &str = "Write each symbol’s codeword in turn.";

fn questions(params: &Params) -> Vec<Question> {
    let builds = !is_mode(params, "decode");
    those([
        (builds, Question::new("codewords", "the codewords", "In the symbols’ order, or as A=… B=…")),
        (builds, AVERAGE),
        (builds, KRAFT_SUM),
        (builds && params.size("message") > 0, ENCODED),
        (
            builds && params.size("received") > 0,
            Question::new("decoded", "the decoded message", "Its symbols"),
        ),
    ])
}

fn key(code: Code, ask: &str, property: fn(&[BigUint], &Table, &[String]) -> Finding) -> Keyed {
    let (radix, transcript) = (code.construction.radix(), code.transcript);
    Ok(match ask {
        "average_length" if code.input.order > 1 => Some(
            Key::fraction(code.average_length)
                .rule(format!("{AVERAGE_RULE} Then divide by the block length.")),
        ),
        "average_length" => Some(Key::fraction(code.average_length).rule(AVERAGE_RULE)),
        "kraft_sum" => Some(Key::fraction(code.kraft_sum).rule(SUM_RULE)),
        "encoded" => transcript.encoded.map(|digits| Key::digits(digits, radix).rule(ENCODING_RULE)),
        "decoded" => transcript.received.map(|(_, decoding)| {
            let key = match code.input.order {
                1 => Key::symbols(&code.symbols, &decoding.symbols),
                _ => Key::text(&transcript.decoded.unwrap_or_default()),
            };
            key.rule("Read digits until they make a codeword, and then start again.")
        }),
        _ => {
            let weights = code.input.blocks.weights().to_vec();
            let table = Table { symbols: code.symbols, words: code.codewords, radix };
            Some(table.key(move |table, given| property(&weights, table, given)))
        }
    })
}

fn is_optimal(weights: &[BigUint], table: &Table, given: &[String]) -> Finding {
    let average =
        |words: &[String]| average_length(weights, &words.iter().map(String::len).collect::<Vec<_>>());
    if average(given) == average(&table.words) {
        return Finding::Valid(
            "It is a prefix code with the least average length, so it is optimal too.".into(),
        );
    }
    let reason = format!(
        "It is a prefix code, but its words average {} digits and Huffman’s are shorter. Always merge the lightest entries.",
        average(given)
    );
    Finding::Wrong(table.other_length(given), reason)
}

fn has_shannons_lengths(_weights: &[BigUint], table: &Table, given: &[String]) -> Finding {
    let Some(index) = table.other_length(given) else {
        return Finding::Valid(
            "It is a prefix code with Shannon’s lengths, which is all that his bound needs.".into(),
        );
    };
    let reason = format!(
        "The word for {} should not have length {}. Take the least s for which 1/{} to the power s is at most its probability.",
        quoted(&table.symbols[index]),
        given[index].len(),
        table.radix
    );
    Finding::Wrong(Some(index), reason)
}

/// Fano's rule leaves open which side gets 0, the order of equal weights, and which of two equal cuts to take.
fn has_even_cuts(weights: &[BigUint], table: &Table, given: &[String]) -> Finding {
    let mut sorted: Vec<usize> = (0..given.len()).collect();
    sorted.sort_by(|&one, &other| weights[other].cmp(&weights[one]));
    let first_other = given.iter().zip(&table.words).position(|(one, other)| one != other);
    let mut groups = vec![(sorted, 0)];
    while let Some((group, depth)) = groups.pop() {
        if let [only] = group[..] {
            if given[only].len() > depth.max(1) {
                let reason = format!("{} goes on after its symbol stands alone.", quoted(&given[only]));
                return Finding::Wrong(Some(only), reason);
            }
            continue;
        }
        let (zeros, ones): (Vec<usize>, Vec<usize>) =
            group.iter().partition(|&&symbol| given[symbol].as_bytes()[depth] == b'0');
        if !is_even_cut(weights, &group, &zeros, &ones) {
            let place = match depth {
                0 => "The first digit".into(),
                _ => format!("The digit after {}", quoted(&given[group[0]][..depth])),
            };
            let reason = format!("{place} does not cut the sorted list where the two sums differ least.");
            return Finding::Wrong(first_other, reason);
        }
        groups.extend([(ones, depth + 1), (zeros, depth + 1)]);
    }
    Finding::Valid("Every cut is as even as it can be. Only the free choices differ from the lab’s.".into())
}

/// All three lists run from the heaviest symbol down.
fn is_even_cut(weights: &[BigUint], group: &[usize], zeros: &[usize], ones: &[usize]) -> bool {
    let sum = |side: &[usize]| BigInt::from(side.iter().map(|&symbol| &weights[symbol]).sum::<BigUint>());
    let total = sum(group);
    let gap = |top: &BigInt| (top * 2u8 - &total).into_parts().1;
    let tops = group[..group.len() - 1].iter().scan(BigInt::default(), |top, &symbol| {
        *top += sum(&[symbol]);
        Some(gap(top))
    });
    let is_above = |top: &[usize], bottom: &[usize]| {
        top.last().zip(bottom.first()).is_some_and(|(&last, &first)| weights[last] >= weights[first])
    };
    (is_above(zeros, ones) || is_above(ones, zeros)) && tops.min() == Some(gap(&sum(zeros)))
}
