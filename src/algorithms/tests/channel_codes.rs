//! What every code must do behind the one trait, on every channel.

use algorithms::algebra::Matrix;
use algorithms::channel::{
    ByteCode, ErrorVector, Fault, Interleaver, Noise, Resender, Transmission, split_mix,
};
use algorithms::codes::{Code, OwnError, Receiver, Sweep, Trial};
use algorithms::correct::convolutional::Convolutional;
use algorithms::correct::ldpc::Graph;
use algorithms::correct::named::Family;
use algorithms::correct::{Decoder, NamedCode, Pattern, Received};
use algorithms::rates::{Channel, Estimate, Knowledge, Medium};
use algorithms::simulate::Tally;

fn short(family: Family, n: usize) -> Code {
    NamedCode::new(family, n).unwrap().into()
}

fn generated(rows: &str) -> Result<Code, OwnError> {
    let rows: Vec<Vec<u16>> =
        rows.split(' ').map(|row| row.bytes().map(|digit| (digit - b'0').into()).collect()).collect();
    let width = rows[0].len();
    Code::generated(&Matrix::new(rows, width))
}

fn small_codes() -> Vec<Code> {
    let named = [
        (Family::None, 8),
        (Family::Repetition, 4),
        (Family::Parity, 5),
        (Family::Hamming, 7),
        (Family::Hamming, 15),
        (Family::Secded, 8),
    ];
    let others = [
        Code::bch(15, 7),
        Code::bch(15, 11),
        Code::bch(7, 1),
        generated("01011 00110").ok(),
        generated("100110 010101 001011 110011").ok(),
    ];
    named.map(|(family, n)| short(family, n)).into_iter().chain(others.map(Option::unwrap)).collect()
}

fn all_codes() -> Vec<Code> {
    let others = [
        Code::bch(63, 45),
        Code::bch(127, 64),
        Code::ldpc(16),
        Code::ldpc(96),
        Some(Code::golay(false)),
        Some(Code::golay(true)),
    ];
    let more =
        [ByteCode::new(16, 9).unwrap().into(), Convolutional::of_numbers(vec![0o15, 0o17]).unwrap().into()];
    small_codes().into_iter().chain(others.map(Option::unwrap)).chain(more).collect()
}

fn trial(medium: Medium, level: f64, decoder: Decoder) -> Trial {
    Trial { channel: medium.at(level), decoder, iterations: 50, seed: 7 }
}

fn coins(seed: u64, length: usize) -> Pattern {
    Pattern::from_words(length, |index| split_mix(seed, index))
}

fn words(n: usize) -> impl Iterator<Item = Pattern> {
    (0..1usize << n).map(move |number| Pattern::from_fn(n, |at| number >> at & 1 == 1))
}

#[test]
fn bch_codes_are_those_of_the_tables_and_repair_t_errors() {
    assert_eq!(Code::bch_sizes(15), [(11, 1), (7, 2), (5, 3), (1, 7)]);
    assert_eq!(
        Code::bch_sizes(63)[..9],
        [(57, 1), (51, 2), (45, 3), (39, 4), (36, 5), (30, 6), (24, 7), (18, 10), (16, 11)]
    );
    assert_eq!(Code::bch(15, 7).unwrap().encode(&Pattern::with_ones(7, [6])).to_string(), "000000111010001");
    assert!([Code::bch(15, 8), Code::bch(16, 7), Code::bch(2047, 2036)].iter().all(Option::is_none));
    for (n, k) in [(31, 16), (255, 223), (1023, 513)] {
        let code = Code::bch(n, k).unwrap();
        let (sent, reach) = (code.encode(&coins(1, k)), code.outline().reach);
        let received = Pattern::with_ones(n, (0..reach).map(|error| error * (n / reach))).plus(&sent);
        assert_eq!(code.decode(&Received::Hard(received), &Receiver::default()).word, sent);
    }
}

#[test]
fn what_claims_to_be_symmetric_is_so_with_any_codeword() {
    for code in all_codes().into_iter().chain(Code::ldpc(1024)).filter(|code| code.is_symmetric()) {
        let (n, receiver) = (code.n(), Receiver::default());
        for seed in 0..30 {
            let (sent, noise) =
                (code.encode(&coins(seed, code.k())), Noise::new(seed, &"1/10".parse().unwrap()));
            let errors = Pattern::from_words(n, |index| noise.word(index));
            let size = |at: usize| (1 + split_mix(seed, at as u64) % 4096) as f32 / 1024.0;
            let receive = |bits: Pattern| match seed % 3 {
                0 => Received::Hard(bits),
                1 => Received::Erased {
                    bits,
                    erased: Pattern::from_fn(n, |at| errors.get(at) || size(at) < 1.0),
                },
                _ => {
                    Received::Soft((0..n).map(|at| if bits.get(at) { -size(at) } else { size(at) }).collect())
                }
            };
            let [zero, other] = [errors.clone(), errors.clone().plus(&sent)]
                .map(|bits| code.decode(&receive(bits), &receiver));
            assert_eq!(
                (zero.word.plus(&sent), zero.is_rejected),
                (other.word, other.is_rejected),
                "{code}, seed {seed}"
            );
        }
    }
}

#[test]
fn soft_values_get_the_likeliest_codeword() {
    for code in small_codes() {
        let codewords: Vec<Pattern> = words(code.k()).map(|message| code.encode(&message)).collect();
        for seed in 0..20 {
            let ratios: Vec<f32> =
                (0..code.n() as u64).map(|at| (split_mix(seed, at) % 4096) as f32 / 256.0 - 6.0).collect();
            let cost = |word: &Pattern| word.ones().map(|at| ratios[at]).sum::<f32>();
            let found = code.decode(&Received::Soft(ratios.clone()), &Receiver::default()).word;
            assert!(
                codewords.contains(&found) && codewords.iter().all(|other| cost(other) >= cost(&found)),
                "{code}"
            );
        }
    }
}

#[test]
fn the_theory_is_the_sum_over_every_pattern_of_flips_or_erasures() {
    for (code, medium) in
        small_codes().iter().flat_map(|code| [(code, Medium::Symmetric), (code, Medium::Erasure)])
    {
        let Some(theory) = code.theory(medium) else { continue };
        let (p, mut block, mut bit) = (0.125f64, 0.0, 0.0);
        let codewords: Vec<Pattern> = words(code.k()).map(|message| code.encode(&message)).collect();
        for hit in words(code.n()) {
            let chance =
                p.powi(hit.weight() as i32) * (1.0 - p).powi((code.n() - hit.weight() as usize) as i32);
            let received = if medium == Medium::Erasure {
                Received::Erased { bits: hit.clone(), erased: hit.clone() }
            } else {
                Received::Hard(hit.clone())
            };
            let decoded = code.decode(&received, &Receiver::default());
            block += chance * f64::from(decoded.is_rejected || !decoded.word.is_zero());
            // Every guess was wrong here, and half would be.
            bit += chance * decoded.message.weight() as f64
                / code.k() as f64
                / if medium == Medium::Erasure { 2.0 } else { 1.0 };
            if medium == Medium::Erasure && code.n() <= 8 {
                assert_eq!(
                    decoded.is_rejected,
                    codewords[1..].iter().any(|word| word.ones().all(|at| hit.get(at)))
                );
            }
        }
        let found = theory.at(p.into());
        assert_eq!(theory.bits, Knowledge::Exact);
        assert!(
            (found.block - block).abs() < 1e-11 && (found.bit - bit).abs() < 1e-11,
            "{code}, {medium:?}: {found:?}, {block}, {bit}"
        );
    }
}

#[test]
fn counts_lie_within_the_bound_of_any_theory_and_split_at_will() {
    let channels = [
        (Medium::Symmetric, 0.06),
        (Medium::Symmetric, 1.0),
        (Medium::Erasure, 0.1),
        (Medium::Erasure, 1.0),
        (Medium::Hard, 3.0),
        (Medium::Soft, 2.0),
    ];
    for (code, decoder) in
        all_codes().iter().flat_map(|code| [(code, Decoder::Correct), (code, Decoder::Detect)])
    {
        for (medium, level) in channels {
            let (trial, blocks) = (trial(medium, level, decoder), if code.n() > 1000 { 24 } else { 1500 });
            let tally = code.simulate(&trial, 0..blocks);
            assert_eq!(tally, code.simulate(&trial, 0..5) + code.simulate(&trial, 5..blocks), "{code}");
            let Some(theory) = code.theory_for(medium, decoder) else { continue };
            let exact = theory.on(&code.hears(medium, decoder).at(level), code.rate());
            for (total, rate) in
                [(tally.failed as f64, exact.block), (tally.bit_errors as f64 / code.k() as f64, exact.bit)]
            {
                let estimate = Estimate::new(total, blocks, 1e-6);
                assert!(estimate.contains(rate.min(1.0)), "{code}, {trial:?}: {rate} for {estimate:?}");
            }
        }
    }
}

#[test]
fn every_way_to_send_a_message_gives_what_its_blocks_give() {
    for (code, decoder) in
        all_codes().iter().flat_map(|code| [(code, Decoder::Correct), (code, Decoder::Detect)])
    {
        let message: Vec<u8> = (0..301).map(|at| split_mix(1, at) as u8).collect();
        let layout =
            Interleaver::new((8 * message.len()).div_ceil(code.k()), code.n(), code.outline().symbol, 1);
        let errors =
            ErrorVector { noise: Noise::new(3, &"1/14".parse().unwrap()), clicks: Default::default() };
        let (pattern, resender) = (
            errors.pattern(layout.wire_length()),
            Resender { fault: Fault::Random(errors.noise), repeats: 2 },
        );
        let transmission = Transmission {
            message: message.clone().into(),
            code: code.outline().clone(),
            decoder,
            errors,
            layout,
            pattern,
        };
        let receiver = Receiver { decoder, ..Receiver::default() };
        let (mut output, mut resent) = (Vec::new(), 0);
        for index in 0..layout.blocks {
            let mut block = code.block(&transmission, &receiver, index);
            assert_eq!(block.sent, code.codewords(&message).slice(index * code.n(), code.n()));
            if block.decoded.is_rejected {
                let copies = code.copies(&transmission, &receiver, resender, index);
                (resent, block) = (resent + copies.len() as u64, copies[copies.len() - 1].clone());
            }
            output.extend(block.decoded.message.iter());
        }
        let ways = [
            code.arrive(&transmission, &receiver, resender),
            code.arrive_plainly(&transmission, &receiver, resender),
        ];
        for (arrival, copies) in &ways {
            assert_eq!(
                (Pattern::of_bytes(&arrival.output, 0, 8 * 301), *copies),
                (output[..8 * 301].into(), resent),
                "{code}"
            );
        }
        let [one, other] =
            ways.map(|(arrival, _)| (arrival.uncoded, arrival.counts, arrival.worst, arrival.overview));
        assert_eq!(one, other, "{code}");
    }
}

#[test]
fn a_sweep_s_jobs_cover_each_point_once() {
    let codes = vec![short(Family::Hamming, 7), Code::ldpc(96).unwrap(), Code::golay(true)];
    let channels: Vec<Channel> = [0.03, 0.1].map(|p| Medium::Symmetric.at(p)).into();
    let sweep =
        Sweep { codes, trial: trial(Medium::Symmetric, 0.03, Decoder::Correct), channels, blocks: 5_000 };
    let mut tallies = vec![Tally::default(); sweep.points()];
    (0..sweep.jobs()).map(|job| sweep.run(job)).for_each(|(point, tally)| tallies[point] += tally);
    assert!((0..6).all(|point| tallies[point].blocks == sweep.blocks_at(point)));
    assert_eq!(tallies[1], sweep.codes[1].simulate(&sweep.trial, 0..5_000));
}

#[test]
fn limits_are_those_of_the_books() {
    let limits = [Medium::Symmetric, Medium::Erasure, Medium::Hard, Medium::Soft]
        .map(|medium| (medium.limit(0.5) * 1e3).round());
    assert_eq!(limits, [110.0, 500.0, 1773.0, 187.0]);
    assert_eq!((Medium::Soft.limit(1e-4) * 100.0).round(), -159.0);
    assert!((Medium::Hard.at(9.6).chance(1.0).flips / 9.736e-6 - 1.0).abs() < 1e-3);
}

#[test]
fn a_code_of_one_s_own_is_refused_only_if_nothing_can_decode_it() {
    assert_eq!(generated("000 000").err(), Some(OwnError::NoMessage));
    let rows = |one_in| {
        Graph::new(
            80,
            (0..40)
                .map(|row| (0..80).filter(|&at| split_mix(row, at as u64).is_multiple_of(one_in)).collect()),
        )
    };
    assert_eq!(Code::checked(rows(2)).err(), Some(OwnError::TooDense));
    assert_eq!(Code::checked(rows(10)).unwrap().to_string(), "own-80-40");
    // Too many syndromes for a table, but few codewords.
    let long = generated(&format!("{0}{1} {1}{0}", "1".repeat(20), "0".repeat(20))).unwrap();
    let rejects = |count| {
        long.decode(&Received::Hard(Pattern::with_ones(40, 0..count)), &Receiver::default()).is_rejected
    };
    assert_eq!([9, 10, 11].map(rejects), [false, true, false]);
}
