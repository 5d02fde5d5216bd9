//! The one list of the families of codes that `channel` and `rates` take, besides the short ones.
//!
//! To add one, implement [`algorithms::codes::ChannelCode`], give it a line in [`register!`], and a title in
//! `code-title`.

use algorithms::channel::ByteCode;
use algorithms::codes::{Code, LONGEST_BCH, LongBlock};
use algorithms::correct::Pattern;
use algorithms::correct::convolutional::{Convolutional, ConvolutionalError, LONGEST, MOST_GENERATORS};
use algorithms::correct::ldpc::construction::LENGTHS;
use algorithms::correct::ldpc::supposed_chance;
use algorithms::sorting::Arrange;

use super::{NameError, read_binary};
use crate::input::text::{is_blank, is_dash, trim};
use crate::language::{Message, list};
use crate::message;
use crate::words::joined;

struct Family {
    /// In small letters. The first is the one in a link.
    words: &'static [&'static str],
    /// From the numbers after that word.
    read: fn(&[&str]) -> Result<Code, Message>,
    /// The link that opens a block in the family's own lab, given the chance of a flip.
    address: fn(&Code, &LongBlock, f64) -> String,
}

/// The menu's names are kept apart from the functions, so that a page can list the codes and carry none of them.
macro_rules! register {
    ($($words:expr, $usual:literal, $read:path, $address:path;)*) => {
        pub(super) const USUAL: &str = concat!($($usual, " "),*);
        const FAMILIES: &[Family] = &[$(Family { words: &$words, read: $read, address: $address }),*];
    };
}

register! {
    ["rs", "reedsolomon"], "rs-16-8 rs-32-28 rs-255-223", reed_solomon, in_reed_solomon;
    ["bch"], "bch-15-7 bch-63-36 bch-255-131", bch, in_cyclic;
    ["golay"], "golay-23 golay-24", golay, in_linear;
    ["conv", "convolutional"], "conv-7-5 conv-171-133", convolutional, in_convolutional;
    ["ldpc"], "ldpc-96 ldpc-1024 ldpc-8192", ldpc, in_ldpc;
}

/// Any code's name, as in a link (`rs-32-28`) or in print ("BCH (15,7)").
pub fn read(typed: &str) -> Result<Code, Message> {
    let typed = trim(typed);
    let (name, sizes) = typed.split_at(typed.find(|sign: char| sign.is_ascii_digit()).unwrap_or(typed.len()));
    let Some(family) = family(name) else {
        return read_binary(typed).map(Code::from).map_err(|error| match error {
            NameError::Unknown(_) => list::sentences([error.into(), message!("or-other-families")]),
            _ => error.into(),
        });
    };
    let sizes = sizes.split(|sign| is_dash(sign) || is_blank(sign) || "([,])".contains(sign));
    (family.read)(
        &sizes.filter(|size| !matches!(*size, "" | "code")).take(MOST_GENERATORS + 1).collect::<Vec<_>>(),
    )
}

/// The link that opens a block in its own lab, damage and all. A short code has none.
pub fn address(code: &Code, block: &LongBlock, flips: f64) -> Option<String> {
    Some((family(&code.outline().name)?.address)(code, block, flips))
}

fn family(name: &str) -> Option<&'static Family> {
    let letters = || name.bytes().filter(u8::is_ascii_alphabetic).map(|letter| letter | 0x20);
    FAMILIES.iter().find(|family| family.words.iter().any(|word| letters().eq(word.bytes())))
}

/// Empty unless all are whole numbers.
fn numbers(sizes: &[&str]) -> Vec<usize> {
    sizes.iter().map(|size| size.parse().ok()).collect::<Option<_>>().unwrap_or_default()
}

fn reed_solomon(sizes: &[&str]) -> Result<Code, Message> {
    let code = match numbers(sizes)[..] {
        [length @ ..256, data @ ..256] => ByteCode::new(length as u8, data as u8),
        _ => None,
    };
    code.map(Code::from).ok_or_else(|| message!("length-of-reed-solomon"))
}

fn bch(sizes: &[&str]) -> Result<Code, Message> {
    let wrong_length = || message!("length-of-bch", longest = LONGEST_BCH);
    let [n, k] = numbers(sizes)[..] else { return Err(wrong_length()) };
    Code::bch(n, k).ok_or_else(|| {
        let mut sizes = Code::bch_sizes(n);
        sizes.arrange_by_key(|size| size.0.abs_diff(k));
        let nearest = list::and(sizes.iter().take(2).map(|size| format!("bch-{n}-{}", size.0)));
        if sizes.is_empty() { wrong_length() } else { message!("size-of-bch", n, k, nearest) }
    })
}

fn golay(sizes: &[&str]) -> Result<Code, Message> {
    match numbers(sizes)[..] {
        [n @ (23 | 24)] | [n @ (23 | 24), 12] => Ok(Code::golay(n == 24)),
        _ => Err(message!("length-of-golay")),
    }
}

fn convolutional(sizes: &[&str]) -> Result<Code, Message> {
    let generators: Option<Vec<usize>> =
        sizes.iter().map(|size| usize::from_str_radix(size, 8).ok()).collect();
    let generators = generators.filter(|all| (2..=MOST_GENERATORS).contains(&all.len()));
    Ok(Convolutional::of_numbers(generators.ok_or_else(|| message!("name-of-convolutional"))?)?.into())
}

fn ldpc(sizes: &[&str]) -> Result<Code, Message> {
    let code = match numbers(sizes)[..] {
        [n] => Code::ldpc(n),
        [n, k] if k == n / 2 => Code::ldpc(n),
        _ => None,
    };
    code.ok_or_else(|| message!("length-of-ldpc", names = list::and(LENGTHS.map(|n| format!("ldpc-{n}")))))
}

impl From<ConvolutionalError> for Message {
    fn from(error: ConvolutionalError) -> Self {
        match error {
            ConvolutionalError::Count(count) => {
                message!("count-of-generators", count, most = MOST_GENERATORS)
            }
            ConvolutionalError::Length(..2) => message!("no-memory"),
            ConvolutionalError::Length(length) => message!("constraint-too-long", length, most = LONGEST),
            ConvolutionalError::NoTap(index) => message!("no-tap", number = index + 1),
        }
    }
}

/// The message, and the positions that were flipped.
fn damage(block: &LongBlock) -> String {
    let errors: Pattern = block.sent.clone().plus(&block.received);
    format!("message={}&flip={}", block.message, joined(errors.ones().map(|at| at + 1), ","))
}

fn in_reed_solomon(code: &Code, block: &LongBlock, _flips: f64) -> String {
    let bytes = (0..code.n() / 8).map(|at| format!("{:02x}", block.received.read(8 * at, 8)));
    format!("#/reed-solomon?received={}&checks={}", joined(bytes, ""), (code.n() - code.k()) / 8)
}

fn in_cyclic(code: &Code, block: &LongBlock, _flips: f64) -> String {
    format!("#/cyclic?n={}&t={}&{}", code.n(), code.outline().reach, damage(block))
}

fn in_linear(code: &Code, block: &LongBlock, _flips: f64) -> String {
    format!("#/linear?code={code}&{}", damage(block))
}

fn in_convolutional(code: &Code, block: &LongBlock, _flips: f64) -> String {
    let generators = joined(code.outline().name.split('-').skip(1), ",");
    format!("#/convolutional?generators={generators}&notation=octal&{}", damage(block))
}

/// That lab's p would add noise of its own to `flip`.
fn in_ldpc(code: &Code, block: &LongBlock, flips: f64) -> String {
    format!(
        "#/ldpc?code={code}&message={}&received={}&p={}",
        block.message,
        block.received,
        supposed_chance(flips)
    )
}
