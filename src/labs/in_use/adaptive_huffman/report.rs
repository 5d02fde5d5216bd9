//! A text to bits, and bits to a text.

use std::collections::BTreeMap;
use std::ops::Range;

use algorithms::compress::adaptive_huffman::{Change, Coder, Content, Fault, Tree};
use algorithms::compress::bits::{BitReader, BitWriter};
use algorithms::correct::Pattern;
use algorithms::progress;
use kit::input::characters;
use kit::input::text::quoted;
use kit::language::number::grouped;
use kit::{InputError, label, message};
use num_bigint::BigUint;
use serde::Serialize;
use ts_rs::TS;

use super::input::{ALPHABET, Input, Source, TEXT, without_alphabet};
use crate::common::{huffman_lengths, packed};

/// The page steps through so many symbols.
const STEPPED: usize = 500;
const BITS_LIMIT: u64 = 1_000_000;
/// Symbols between reports of progress.
const STRIDE: usize = 1 << 18;

#[derive(Serialize, TS)]
pub struct Report {
    /// Those of `text`, or those of `received` that were decoded; null past 1,000,000.
    pub bits: Option<String>,
    /// How many those are.
    pub bit_length: u64,
    /// What `received` stands for.
    pub text: Option<String>,
    /// The first bit, from 1, of an end of `received` that gives no symbol.
    pub stopped_at: Option<u64>,
    #[serde(skip)]
    pub fault: Option<Fault>,
    /// The first [`STEPPED`] symbols.
    #[serde(skip)]
    pub sent: Vec<Sent>,
    #[serde(skip)]
    pub stages: Vec<Stage>,
    /// After the whole text.
    #[serde(skip)]
    pub tree: Tree,
    /// What Huffman's code for the final counts would spend, without its table.
    #[serde(skip)]
    pub two_pass_bits: u64,
}

pub struct Sent {
    pub symbol: u32,
    /// Down to its leaf, or to that for what is not yet sent.
    pub path: String,
    pub is_new: bool,
    /// Its own stage, and those that mend the tree after it.
    pub stages: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Start,
    /// The symbol of this index.
    Sent(usize),
    Changed(usize, Change),
    /// All that is not stepped through, or bits that give no symbol.
    Rest,
}

impl Stage {
    pub fn is_swap(self) -> bool {
        matches!(self, Self::Changed(_, Change::Swapped { .. }))
    }

    pub fn index(self) -> Option<usize> {
        if let Self::Sent(index) | Self::Changed(index, _) = self { Some(index) } else { None }
    }
}

impl Sent {
    pub fn bits(&self, input: &Input) -> String {
        if self.is_new { self.path.clone() + &input.spelt(self.symbol) } else { self.path.clone() }
    }
}

impl Report {
    /// In symbols.
    pub fn length(&self) -> u64 {
        self.tree.nodes()[0].count
    }

    pub fn tree_at(&self, step: usize) -> Tree {
        let Some(index) = self.stages[step].index() else {
            return if step == 0 { Tree::default() } else { self.tree.clone() };
        };
        let mut tree = Tree::default();
        self.sent[..index].iter().for_each(|sent| tree.count(sent.symbol, |_, _| ()));
        let (mut found, mut stage) = (tree.clone(), self.sent[index].stages.start);
        tree.count(self.sent[index].symbol, |tree, _| {
            stage += 1;
            if stage == step {
                found = tree.clone();
            }
        });
        found
    }
}

pub fn word(tree: &Tree, rank: usize) -> String {
    let backwards: Vec<bool> = tree.upwards(rank).collect();
    backwards.into_iter().rev().map(|bit| if bit { '1' } else { '0' }).collect()
}

pub fn run(input: &Input) -> Result<Report, InputError> {
    let (mut coder, mut first) = (Coder::new(input.spelling), Vec::new());
    let (bits, bit_length, text, fault) = match &input.source {
        Source::Text(text) => {
            let writer = encode(input, text.as_str(), &mut coder, &mut first)?;
            let length = writer.bit_length();
            (
                (length <= BITS_LIMIT)
                    .then(|| Pattern::of_bytes(&writer.finish(), 0, length as usize).to_string()),
                length,
                None,
                None,
            )
        }
        Source::Bits(bits) => {
            let (text, length, fault) = decode(input, bits, &mut coder, &mut first);
            ((length <= BITS_LIMIT).then(|| bits[..length as usize].into()), length, Some(text), fault)
        }
    };
    let (sent, mut stages) = replay(&first);
    let nodes = coder.tree.nodes();
    stages.extend((fault.is_some() || nodes[0].count > sent.len() as u64).then_some(Stage::Rest));
    let counts: Vec<u64> = nodes
        .iter()
        .filter(|node| matches!(node.content, Content::Symbol(_)))
        .map(|node| node.count)
        .collect();
    let lengths = if counts.is_empty() {
        Vec::new()
    } else {
        huffman_lengths(&Vec::from_iter(counts.iter().map(|&count| BigUint::from(count))))
    };
    let two_pass_bits = counts.iter().zip(lengths).map(|(count, length)| count * length as u64).sum();
    Ok(Report {
        bits,
        bit_length,
        text,
        stopped_at: fault.map(|_| bit_length + 1),
        fault,
        sent,
        stages,
        tree: coder.tree,
        two_pass_bits,
    })
}

fn encode(
    input: &Input,
    text: &str,
    coder: &mut Coder,
    first: &mut Vec<u32>,
) -> Result<BitWriter, InputError> {
    let (mut numbers, mut writer) = (BTreeMap::new(), BitWriter::new());
    numbers.extend(input.alphabet.iter().zip(0..));
    for (index, (offset, character)) in text.char_indices().enumerate() {
        let symbol =
            if numbers.is_empty() { Some(character.into()) } else { numbers.get(&character).copied() };
        let symbol = symbol.ok_or_else(|| {
            let cause = message!(
                "not-a-letter",
                character = quoted(&kit::words::visible(character)),
                place = grouped(index + 1)
            );
            // An underscore in the alphabet most likely stands for the space.
            let mut letters = input.alphabet.clone();
            match letters.iter_mut().find(|letter| matches!(letter, '_' | '␣') && character == ' ') {
                Some(letter) => *letter = character,
                None => letters.push(character),
            }
            without_alphabet(InputError::new(TEXT, cause)).with_fix(
                label!("add-letter"),
                &[(ALPHABET, &characters::write_in_quotes(&String::from_iter(letters)))],
            )
        })?;
        coder.encode(symbol, &mut writer);
        first.extend((index < STEPPED).then_some(symbol));
        if index % STRIDE == STRIDE - 1 {
            progress::report(offset as u64, text.len() as u64);
        }
    }
    Ok(writer)
}

/// The text, the bits that it took, and why any more give nothing.
fn decode(
    input: &Input,
    bits: &str,
    coder: &mut Coder,
    first: &mut Vec<u32>,
) -> (String, u64, Option<Fault>) {
    let (bytes, end, mut text) = (packed(bits), bits.len() as u64, String::new());
    let mut reader = BitReader::new(&bytes);
    while reader.position() < end {
        let start = reader.position();
        match coder.decode(&mut reader, end) {
            Ok(symbol) => {
                text.push(input.character(symbol));
                first.extend((first.len() < STEPPED).then_some(symbol));
            }
            Err(fault) => return (text, start, Some(fault)),
        }
    }
    (text, end, None)
}

fn replay(symbols: &[u32]) -> (Vec<Sent>, Vec<Stage>) {
    let (mut tree, mut sent, mut stages) = (Tree::default(), Vec::new(), vec![Stage::Start]);
    for (index, &symbol) in symbols.iter().enumerate() {
        let (leaf, start) = (tree.leaf(symbol), stages.len());
        let path = word(&tree, leaf.unwrap_or(tree.unseen()));
        stages.push(Stage::Sent(index));
        tree.count(symbol, |_, change| stages.push(Stage::Changed(index, change)));
        sent.push(Sent { symbol, path, is_new: leaf.is_none(), stages: start..stages.len() });
    }
    (sent, stages)
}
