use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Coder, Content, Fault, Spelling, Tree, pack, unpack};
use crate::compress::bits::{BitReader, BitWriter};
use crate::compress::samples;

/// The bits that Huffman's own code spends on all of these counts.
fn least_cost(counts: impl Iterator<Item = u64>) -> u64 {
    let (mut heap, mut cost): (BinaryHeap<_>, u64) = (counts.map(Reverse).collect(), 0);
    while let (Some(Reverse(one)), Some(Reverse(other))) = (heap.pop(), heap.pop()) {
        cost += one + other;
        heap.push(Reverse(one + other));
    }
    cost
}

#[test]
fn after_every_symbol_the_sibling_property_holds_and_the_code_is_optimal() {
    for text in samples::texts() {
        let (mut tree, mut counts) = (Tree::default(), [0; 256]);
        for &byte in text.iter().take(700) {
            tree.count(byte.into(), |_, _| ());
            counts[usize::from(byte)] += 1;
            let (nodes, mut cost) = (tree.nodes(), 0);
            assert!(nodes.is_sorted_by_key(|node| Reverse(node.count)));
            for (rank, node) in nodes.iter().enumerate() {
                match node.content {
                    Content::Parent { one } => {
                        assert!(
                            one % 2 == 1
                                && one > rank
                                && [tree.parent(one), tree.parent(one + 1)] == [Some(rank); 2]
                        );
                        assert_eq!(node.count, nodes[one].count + nodes[one + 1].count);
                    }
                    Content::Symbol(symbol) => {
                        assert_eq!((node.count, tree.leaf(symbol)), (counts[symbol as usize], Some(rank)));
                        cost += node.count * tree.upwards(rank).count() as u64;
                    }
                    Content::Unseen => assert_eq!((rank, node.count), (tree.unseen(), 0)),
                }
            }
            assert_eq!(cost, least_cost(counts.into_iter().filter(|&count| count > 0).chain([0])));
        }
    }
}

#[test]
fn bytes_and_every_spelling_come_back() {
    for text in samples::texts() {
        assert_eq!(unpack(&pack(&text).bytes), Some(text));
    }
    let scripts = (Spelling::Utf8, "aža гуска 鵝鵝 🦆\0🦆".chars().map(u32::from).collect::<Vec<_>>());
    let letters = (2..40).flat_map(|size| {
        [Spelling::Phased(size), Spelling::Equal(size)]
            .map(|spelling| (spelling, (0..size).chain([0, 1]).collect()))
    });
    for (spelling, symbols) in letters.chain([scripts]) {
        let (mut encoder, mut decoder, mut writer) =
            (Coder::new(spelling), Coder::new(spelling), BitWriter::new());
        symbols.iter().for_each(|&symbol| encoder.encode(symbol, &mut writer));
        let (end, bytes) = (writer.bit_length(), writer.finish());
        let mut reader = BitReader::new(&bytes);
        assert!(symbols.iter().all(|&symbol| decoder.decode(&mut reader, end) == Ok(symbol)));
        assert_eq!((decoder.decode(&mut reader, end), &decoder.tree), (Err(Fault::Cut), &encoder.tree));
    }
}

#[test]
fn bits_that_no_encoder_sends_are_named() {
    let second = |spelling, bytes: &[u8]| {
        let (mut coder, mut reader) = (Coder::new(spelling), BitReader::new(bytes));
        coder.decode(&mut reader, u64::MAX).and_then(|_| coder.decode(&mut reader, u64::MAX))
    };
    assert_eq!(second(Spelling::Equal(3), &[0b0100_1000]), Err(Fault::NotNew(1)));
    assert_eq!(second(Spelling::Equal(3), &[0b0101_1000]), Err(Fault::Misspelt));
    assert_eq!(second(Spelling::Utf8, &[0xC5, 0x41]), Err(Fault::Misspelt));
}
