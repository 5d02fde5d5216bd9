//! The lines of working that a question needs and its lab's page does not spell out.

use codeword::Params;
use codeword::correct::Bits;
use codeword::labs::optimal::Code;
use codeword::labs::{block, checkdigit, fano, huffman, predict, prefix, rsa, shannon};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::prose;
use crate::prose::Prose;
use crate::words::signed;

fn joined(items: impl IntoIterator<Item = impl ToString>, joint: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(joint)
}

fn spelt_out(symbols: &[usize], names: &[String], words: &[String]) -> Prose {
    let each = symbols.iter().map(|&symbol| format!("{}={}", names[symbol], words[symbol]));
    prose!("Word by word: `{}`.", joined(each, " "))
}

pub fn prefix_words(_lab: &str, params: &Params) -> Option<Prose> {
    let report = prefix::run(params).ok()?;
    let read = report.working.received.as_ref().and_then(|received| received.readings.first.first());
    let words = spelt_out(read.unwrap_or(&report.working.message), &report.symbols, &report.codewords);
    Some(match (read, report.prefix_free) {
        (None, _) => words,
        (_, true) => prose!("No word begins another, so each is known as soon as it ends. ").then(words),
        (_, false) => prose!("No word ends another, so read from the right. ").then(words),
    })
}

pub fn two_readings(_lab: &str, params: &Params) -> Option<Prose> {
    let report = prefix::run(params).ok()?;
    Some(match report.ambiguous.zip(report.ambiguous_readings) {
        Some((digits, [one, other])) => {
            prose!("For example, `{}` reads as {} and as {}.", digits, one, other)
        }
        None => prose!("So no string has two readings."),
    })
}

pub fn weights(_lab: &str, params: &Params) -> Option<Prose> {
    Some(match &checkdigit::run(params).ok()?.working.copy.sums()[..] {
        [first, _] => {
            prose!("The first weights give {}, which is 10 mod 11, so take the second.", first.total())
        }
        _ => prose!("Weigh each digit, keeping a running sum."),
    })
}

fn code(lab: &str, params: &Params) -> Option<Code> {
    Some(match lab {
        "shannon" => shannon::run(params).ok()?.code,
        "fano" => fano::run(params).ok()?.code,
        _ => huffman::run(params).ok()?.built?.code,
    })
}

pub fn decoded_words(lab: &str, params: &Params) -> Option<Prose> {
    let code = code(lab, params)?;
    Some(spelt_out(&code.transcript.received?.1.symbols, &code.symbols, &code.codewords))
}

/// A sheet's probabilities are whole hundredths, so two places are exact.
pub fn average_length(lab: &str, params: &Params) -> Option<Prose> {
    let code = code(lab, params)?;
    let (weights, total) = (code.input.single.weights(), code.input.single.total().to_f64()?);
    let term = |(weight, word): (&BigUint, &String)| {
        Some(format!("{:.2} × {}", weight.to_f64()? / total, word.len()))
    };
    let terms: Vec<String> = weights.iter().zip(&code.codewords).map(term).collect::<Option<_>>()?;
    Some(prose!(
        "The average length is {} = {}.",
        terms.join(" + "),
        format!("{:.2}", code.average_length.to_f64()?)
    ))
}

pub fn restored_samples(_lab: &str, params: &Params) -> Option<Prose> {
    let working = predict::run(params).ok()?.working;
    let sum = |(&sample, &residual): (&u8, &i16)| {
        let sign = if residual < 0 { '−' } else { '+' };
        format!("{} {sign} {} = {sample}", signed(i16::from(sample) - residual), residual.abs())
    };
    let sums: Vec<String> = working.grid.samples.iter().zip(&working.residuals).map(sum).collect();
    let rows = sums.chunks(working.grid.width).map(|row| row.join(", "));
    Some(prose!("Each sample is its guess plus its residual: {}.", joined(rows, "; ")))
}

pub fn sum_of_rows(_lab: &str, params: &Params) -> Option<Prose> {
    let rows = params.typed("generator").split(' ').zip(params.typed("message").chars());
    let chosen = rows.filter(|(_, bit)| *bit == '1').map(|(row, _)| row);
    let codeword = block::run(params).ok()?.codeword?;
    Some(prose!(
        "Add, mod 2, the rows at which the message has a 1: `{} = {}`.",
        joined(chosen, " + "),
        codeword
    ))
}

pub fn least_weight(_lab: &str, params: &Params) -> Option<Prose> {
    let code = block::run(params).ok()?.working.code;
    let length = code.message_length();
    let words = (1..1 << length).filter_map(|message| code.encode(Bits::from_number(message, length)));
    Some(prose!(
        "In a linear code the distance is the least weight of a codeword other than zero. These are `{}`, and the least weight is {}.",
        joined(words, " "),
        code.distance()
    ))
}

pub fn totient(_lab: &str, params: &Params) -> Option<Prose> {
    let key = rsa::run(params).ok()?.working.key;
    let trapdoor = key.trapdoor?;
    let (p, q, symbol) = (&trapdoor.p, &trapdoor.q, trapdoor.totient.symbol());
    Some(prose!("*n* = {} × {} = {}, and {} = {}.", p, q, key.n, symbol, trapdoor.modulus()))
}

/// Encrypting, or decrypting where there is no message.
pub fn squaring(_lab: &str, params: &Params) -> Option<Prose> {
    let rsa::Working { key, sending, opening, .. } = rsa::run(params).ok()?.working;
    let (power, exponent) = match sending {
        Some(power) => (power, key.e?),
        None => (opening?.0, key.d?),
    };
    let squares = || power.squares.iter().map(|square| &square.value);
    let used = || squares().zip(0..).filter(|(_, place)| exponent.bit(*place));
    Some(prose!(
        "Squaring again and again mod {} gives {}. The exponent is {} = {}, so the result is {} mod {} = {}.",
        key.n,
        joined(squares(), ", "),
        exponent,
        joined(used().map(|(_, place)| 1u64 << place), " + "),
        joined(used().map(|(square, _)| square), " × "),
        key.n,
        power.value()
    ))
}
