//! Convolutional codes against brute force and the published tables, and the tuned paths against their plain twins.

use algorithms::correct::convolutional::{Convolutional, Cost, LANES, Puncture, Trellis};
use algorithms::correct::{Pattern, Received};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

fn code(generators: &[usize]) -> Convolutional {
    Convolutional::of_numbers(generators.to_vec()).unwrap()
}

fn below(random: &mut Pcg32, count: usize) -> usize {
    random.next_u32() as usize % count
}

fn any_code(random: &mut Pcg32, longest: usize) -> Convolutional {
    let (length, count) = (2 + below(random, longest - 1), [2, 2, 3, 4, 8][below(random, 5)]);
    Convolutional::new((0..count).map(|_| 1 + below(random, (1 << length) - 1)).collect(), length).unwrap()
}

fn coins(random: &mut Pcg32, length: usize, one_in: usize) -> Pattern {
    (0..length).map(|_| below(random, one_in) == 0).collect::<Vec<_>>().as_slice().into()
}

/// Straight from the definition: each output is the message convolved with a generator.
fn convolved(code: &Convolutional, message: &[bool], has_tail: bool) -> Vec<bool> {
    let steps = message.len() + if has_tail { code.memory() } else { 0 };
    let output = |step: usize, generator| {
        let delays = (0..code.length().min(step + 1)).filter(|&delay| code.has_tap(generator, delay));
        delays.filter(|delay| message.get(step - delay) == Some(&true)).count() % 2 == 1
    };
    (0..steps * code.n()).map(|at| output(at / code.n(), at % code.n())).collect()
}

/// The best codes of rates 1/2, 1/3 and 1/4, from Odenwalder, 1970, and Larsen, 1973.
#[test]
fn free_distances_are_those_of_the_tables() {
    let tables: [(&[usize], usize); 22] = [
        (&[0o3, 0o1], 3),
        (&[0o5, 0o7], 5),
        (&[0o15, 0o17], 6),
        (&[0o23, 0o35], 7),
        (&[0o53, 0o75], 8),
        (&[0o133, 0o171], 10),
        (&[0o247, 0o371], 10),
        (&[0o561, 0o753], 12),
        (&[0o5, 0o7, 0o7], 8),
        (&[0o13, 0o15, 0o17], 10),
        (&[0o25, 0o33, 0o37], 12),
        (&[0o47, 0o53, 0o75], 13),
        (&[0o133, 0o145, 0o175], 15),
        (&[0o225, 0o331, 0o367], 16),
        (&[0o557, 0o663, 0o711], 18),
        (&[0o5, 0o7, 0o7, 0o7], 10),
        (&[0o13, 0o15, 0o15, 0o17], 13),
        (&[0o25, 0o27, 0o33, 0o37], 16),
        (&[0o53, 0o67, 0o71, 0o75], 18),
        (&[0o135, 0o135, 0o147, 0o163], 20),
        (&[0o235, 0o275, 0o313, 0o357], 22),
        (&[0o463, 0o535, 0o733, 0o745], 24),
    ];
    for (generators, distance) in tables {
        assert_eq!(code(generators).spectrum().unwrap().free_distance, distance, "{generators:?}");
    }
    assert_eq!(code(&[0o171, 0o133]).spectrum().unwrap().counts, [11, 0, 38, 0, 193]);
    assert_eq!(code(&[0o561, 0o753]).spectrum().unwrap().counts, [11, 0, 50, 0, 286]);
}

#[test]
fn a_code_is_catastrophic_just_if_a_loop_away_from_zero_weighs_nothing() {
    let mut random = Pcg32::seed_from_u64(1);
    for code in (0..400).map(|_| any_code(&mut random, 6)) {
        // Branches of no weight that can be followed for longer than there are states must loop.
        let mut reached: Vec<usize> = (0..code.states()).collect();
        for _ in 0..=code.states() {
            let branches =
                reached.iter().flat_map(|&state| [false, true].map(|input| code.register(state, input)));
            reached = branches
                .filter(|&register| register != 0 && code.weight(register) == 0)
                .map(|register| code.target(register))
                .collect();
            reached.sort_unstable();
            reached.dedup();
        }
        assert_eq!(code.spectrum().is_none(), !reached.is_empty(), "{code:?}");
    }
}

#[test]
fn both_encoders_convolve() {
    let mut random = Pcg32::seed_from_u64(2);
    for round in 0..300 {
        let (code, has_tail) = (any_code(&mut random, 9), round % 2 == 0);
        let message = coins(&mut random, 1 + round, 2);
        let wanted = convolved(&code, &message.iter().collect::<Vec<_>>(), has_tail);
        assert_eq!(code.encode(&message, has_tail), wanted.as_slice().into());
        let path = code.path(message.iter(), has_tail);
        assert!(
            (0..wanted.len()).all(|at| code.output_bit(path[at / code.n()], at % code.n()) == wanted[at])
        );
        if (0..code.n()).any(|generator| code.has_tap(generator, 0)) {
            assert_eq!(code.unwind(&wanted.as_slice().into(), message.length()), message);
        }
    }
}

#[test]
fn viterbi_finds_what_a_search_of_every_message_finds_hard_soft_and_punctured() {
    let mut random = Pcg32::seed_from_u64(3);
    for round in 0..900 {
        let (code, length, has_tail) = (any_code(&mut random, 5), 1 + below(&mut random, 7), round % 2 == 0);
        let steps = length + if has_tail { code.memory() } else { 0 };
        let row = |generator| {
            (0..3).map(|_| generator == 0 || round % 3 > 0 || below(&mut random, 2) == 0).collect()
        };
        let puncture = Puncture((0..code.n()).map(row).collect());
        let mut costs: Vec<Cost> = vec![[0, 0]; steps * code.n()];
        for (step, generator) in puncture.slots(steps) {
            let value = if round % 5 < 3 {
                10 * below(&mut random, 2) as i128
            } else {
                below(&mut random, 30) as i128 - 10
            };
            costs[step * code.n() + generator] = [value.pow(2), (value - 10).pow(2)];
        }
        assert_eq!(puncture.steps_within(puncture.slots(steps).count()), steps);
        let metric = |message: &[bool]| {
            convolved(&code, message, has_tail)
                .iter()
                .zip(&costs)
                .map(|(&bit, cost)| cost[usize::from(bit)])
                .sum::<i128>()
        };
        let metrics: Vec<i128> = (0..1 << length)
            .map(|number| metric(&(0..length).map(|at| number >> at & 1 == 1).collect::<Vec<_>>()))
            .collect();
        let (least, trellis) = (*metrics.iter().min().unwrap(), Trellis::new(&code, costs.clone(), has_tail));
        assert_eq!(trellis.best(steps).1, least);
        assert_eq!(metric(&trellis.message_of(&trellis.chosen())), least);
        assert_eq!(trellis.is_unique(), metrics.iter().filter(|&&other| other == least).count() == 1);
    }
}

#[test]
fn the_lanes_agree_with_the_plain_decoder_ties_and_all() {
    let mut random = Pcg32::seed_from_u64(4);
    for round in 0..40 {
        let (code, length) = (any_code(&mut random, 9), [1, 63, 64, 65, 200][round % 5]);
        let word = |lane: usize| {
            let sent = code.encode(&coins(&mut random, length, 2), true);
            let bits = coins(&mut random, sent.length(), [2, 6, 20][lane % 3]).plus(&sent);
            if lane % 4 == 1 {
                Received::Erased { erased: coins(&mut random, sent.length(), 3), bits }
            } else {
                Received::Hard(bits)
            }
        };
        let words: Vec<Received> = (0..1 + round % LANES).map(word).collect();
        for (word, tuned) in words.iter().zip(code.decode_lanes(&words, length)) {
            let mut costs: Vec<Cost> = word.bits().iter().map(|bit| [bit.into(), (!bit).into()]).collect();
            if let Received::Erased { erased, .. } = word {
                erased.for_each_one(|at| costs[at] = [0, 0]);
            }
            let plain = Trellis::new(&code, costs, true);
            assert_eq!(tuned, plain.message_of(&plain.chosen()).as_slice().into(), "{code:?}");
        }
    }
}

#[test]
fn rounding_soft_values_costs_the_lanes_few_errors() {
    let mut random = Pcg32::seed_from_u64(5);
    for (generators, deviation) in
        [(&[0o7, 0o5][..], 0.85), (&[0o171, 0o133], 0.85), (&[0o13, 0o15, 0o15, 0o17], 1.2)]
    {
        let (code, mut wrong) = (code(generators), [0, 0]);
        for _ in 0..40 {
            let message = coins(&mut random, 1000, 2);
            let mut noise = || (0..12).map(|_| random.next_u32() as f32 / u32::MAX as f32).sum::<f32>() - 6.0;
            let ratios: Vec<f32> = code
                .encode(&message, true)
                .iter()
                .map(|bit| 1.0 - 2.0 * f32::from(bit) + deviation * noise())
                .collect();
            let plain =
                Trellis::new(&code, ratios.iter().map(|ratio| [0, (ratio * 1e6) as i128]).collect(), true);
            let found = [
                plain.message_of(&plain.chosen()).as_slice().into(),
                code.decode_lanes(&[Received::Soft(ratios)], 1000).remove(0),
            ];
            wrong.iter_mut().zip(found).for_each(|(wrong, found)| *wrong += found.plus(&message).weight());
        }
        assert!(wrong[0] > 300 && wrong[1] * 100 < wrong[0] * 115, "{generators:?}: {wrong:?}");
    }
}
