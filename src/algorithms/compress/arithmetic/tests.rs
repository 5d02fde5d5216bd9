use num_bigint::BigUint;

use super::exact::{self, Finish, Interval, Model, whole_number};
use super::whole::{Decoder, Encoder, Ending, Half, WIDEST, least_width};
use super::{Counts, file};
use crate::compress::bits::{BitReader, BitWriter};
use crate::compress::huffman::histogram;
use crate::compress::samples;

fn fixed(weights: &[u8]) -> Model {
    Model::fixed(&weights.iter().map(|&weight| weight.into()).collect::<Vec<_>>())
}

/// Each with a message that it can send.
fn cases() -> impl Iterator<Item = (Model, Vec<usize>)> {
    (0..300).map(|seed| {
        let size = 1 + seed % 5;
        let weights: Vec<u8> =
            samples::random(seed, size as usize, 8).iter().map(|weight| weight + 1).collect();
        let message =
            samples::random(seed, seed as usize % 7, size as u32).into_iter().map(usize::from).collect();
        (if seed % 3 == 0 { Model::adaptive(size as usize) } else { fixed(&weights) }, message)
    })
}

fn encoded(mut counts: Counts, message: &[usize], width: u32, ending: Ending) -> (String, Vec<u8>) {
    let mut encoder = Encoder::new(width, BitWriter::new());
    message.iter().for_each(|&symbol| encoder.push(&mut counts, symbol, |_, _| ()));
    let writer = encoder.finish(ending);
    let (length, bytes) = (writer.bit_length() as usize, writer.finish());
    (bytes.iter().map(|byte| format!("{byte:08b}")).collect::<String>()[..length].into(), bytes)
}

#[test]
fn each_way_to_finish_is_what_a_search_finds_and_decodes() {
    for (model, message) in cases() {
        let interval = Interval::of(model.clone(), &message);
        let (low, high) = (interval.low(), interval.high());
        let first = |is_whole: bool| {
            let found = (0..).find_map(|length: usize| {
                let scale = num_rational::BigRational::from_integer((1i64 << length).into());
                let number = (&low * &scale).ceil();
                let fits = if is_whole {
                    (&number + num_bigint::BigInt::from(1)) / &scale <= high
                } else {
                    &number / &scale < high
                };
                fits.then(|| format!("{:064b}", number.to_integer())[64 - length..].to_string())
            });
            found.unwrap()
        };
        assert_eq!(
            [interval.bits(Finish::Shortest), interval.fewest_before_zeros()],
            [true, false].map(first)
        );
        let midpoint = interval.bits(Finish::Midpoint);
        assert!(interval.holds_all(&midpoint) && (midpoint.len() as f64) < interval.information() + 2.0);
        for bits in [midpoint.clone() + "1111", midpoint, first(true), first(false)] {
            assert_eq!(
                exact::decode(
                    model.clone(),
                    whole_number(&bits),
                    BigUint::from(1u8) << bits.len(),
                    message.len()
                ),
                message
            );
        }
    }
}

#[test]
fn a_symbol_that_never_occurs_is_never_decoded() {
    assert_eq!(exact::decode(fixed(&[0, 1, 0, 1, 0]), 1u8.into(), 2u8.into(), 3), [3, 1, 1]);
    assert_eq!([0, 1].map(|target| Counts::fixed(&[0, 1, 0, 1, 0]).find(target)), [1, 3]);
}

/// Sayood, “Introduction to Data Compression”, has these figures.
#[test]
fn eight_bit_registers_give_the_textbooks_bits() {
    assert_eq!(encoded(Counts::fixed(&[40, 1, 9]), &[0, 2, 1, 0], 8, Ending::Low).0, "1100010010000000");
}

#[test]
fn whole_numbers_decode_at_every_width_and_agree_with_fractions_where_nothing_is_rounded() {
    for (model, message) in cases() {
        let least = least_width(model.last_total(message.len()).try_into().unwrap());
        for (width, ending) in [(least, Ending::Quarter), (least, Ending::Low), (WIDEST, Ending::Quarter)] {
            let mut counts = model.counts().unwrap();
            let (_, bytes) = encoded(counts.clone(), &message, width, ending);
            let mut decoder = Decoder::new(width, BitReader::new(&bytes));
            assert!(message.iter().all(|&symbol| decoder.next(&mut counts, |_, _| ()) == (symbol, true)));
        }
    }
    let message = [1, 0, 2, 2, 1, 0, 1];
    assert!(
        Interval::of(fixed(&[3, 8, 5]), &message)
            .holds_all(&encoded(Counts::fixed(&[3, 8, 5]), &message, WIDEST, Ending::Quarter).0)
    );
}

/// The bytes that the number one half stands for, under the adaptive model: the interval straddles it throughout.
fn straddling(length: usize) -> Vec<u8> {
    let (mut counts, mut decoder) = (Counts::adaptive(256), Decoder::new(WIDEST, BitReader::new(&[])));
    // With equal counts, one half is the very end of a share.
    counts.learn(0);
    let next = |_| {
        decoder.value = 1 << (WIDEST - 1);
        decoder.next(&mut counts, |_, half| assert!(half.is_none_or(|half| half == Half::Middle))).0 as u8
    };
    [0].into_iter().chain((0..length).map(next)).collect()
}

#[test]
fn a_file_comes_back_and_is_within_a_thousandth_and_two_bits_of_its_models_ideal() {
    let skewed = samples::random(9, 200_000, 256).into_iter().map(|byte| byte / 255).collect();
    let thirds = [vec![b'b'; 3_000], vec![b'a'; 3_000], vec![b'c'; 3_000]].concat();
    for data in samples::texts().into_iter().chain([skewed, thirds, straddling(500), "žąsis 鵝 🦆".into()])
    {
        for is_adaptive in [false, true] {
            let mut counts = if is_adaptive { [1; 256] } else { histogram(&data) };
            let mut total: u64 = counts.iter().sum();
            let mut ideal = 0.0;
            for &byte in &data {
                ideal += (total as f64 / counts[usize::from(byte)] as f64).log2();
                counts[usize::from(byte)] += u64::from(is_adaptive);
                total += u64::from(is_adaptive);
            }
            let packed = file::pack(&data, is_adaptive);
            assert!(packed.size.payload_bits as f64 <= 1.001 * ideal + 2.0, "{:?} for {ideal}", packed.size);
            assert!(!is_adaptive || packed.size.table_bits <= 8 * 12);
            let unpacked = file::unpack(&packed.bytes, data.len());
            assert!(unpacked.bytes == data && unpacked.stopped_at.is_none());
        }
    }
}

#[test]
fn a_cut_file_gives_only_right_bytes_and_a_long_one_stops_at_the_limit() {
    let data = samples::random(4, 300, 7);
    for is_adaptive in [false, true] {
        let packed = file::pack(&data, is_adaptive).bytes;
        for length in 0..packed.len() {
            let unpacked = file::unpack(&packed[..length], data.len());
            assert!(
                data.starts_with(&unpacked.bytes)
                    && (unpacked.stopped_at.is_some() || unpacked.bytes == data)
            );
            assert!(length + 3 < packed.len() || unpacked.bytes.len() > 280);
        }
        assert_eq!(file::unpack(&packed, 10).bytes, data[..10]);
    }
}

#[test]
fn the_layout_is_version_1() {
    assert_eq!(file::pack(b"aab", false).bytes, *b"CWA\x01\x00\x03\x69\x0E\x22\x97a\x02b\x01\x50");
    assert_eq!(file::unpack(b"CWA\x01\x01\x03\x69\x0E\x22\x97\x61\x61\x66\x0B", 9).bytes, b"aab");
}
