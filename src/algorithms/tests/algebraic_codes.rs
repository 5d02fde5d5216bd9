//! Linear, cyclic, BCH and Reed-Solomon codes and the bounds, beside brute force.

use algorithms::algebra::{Element, Field, Matrix, Polynomial, Side, Word, factors, weight};
use algorithms::correct::cyclic::{Bch, CyclicCode, Method};
use algorithms::correct::linear::bounds::Bounds;
use algorithms::correct::linear::{LinearCode, families, known};
use algorithms::correct::plain_reed_solomon::{Code, Form};
use algorithms::correct::reed_solomon::ReedSolomon;
use num_bigint::BigUint;

use crate::algebra::{Dice, fields};

fn space(length: usize, field: &Field) -> impl Iterator<Item = Word> + use<> {
    let q = field.order();
    (0..q.pow(length as u32)).map(move |value| Polynomial::from_value(value, q).padded(length))
}

fn counted(words: &[Word], n: usize) -> Vec<BigUint> {
    (0..=n).map(|own| words.iter().filter(|word| weight(word) == own).count().into()).collect()
}

#[test]
fn a_short_code_agrees_with_brute_force() {
    let dice = &mut Dice::new(1);
    for field in fields() {
        for turn in 0..60 {
            let n = 1 + dice.below(800usize.ilog(field.order()) as usize + 1);
            let (height, side) = (dice.below(n + 2), if turn % 4 < 2 { Side::Left } else { Side::Right });
            let make = if turn % 2 == 0 { LinearCode::generated } else { LinearCode::checked };
            let code = make(field.clone(), dice.matrix(height, n, &field), side);
            assert!(code.is_spanned_by(&code.generator) && code.is_checked_by(&code.checks));
            let passing = |matrix: &Matrix| {
                space(n, &field).filter(|word| weight(&matrix.times(word, &field)) == 0).collect::<Vec<_>>()
            };
            let (words, weights) = (passing(&code.checks), code.weights().unwrap());
            assert_eq!(
                (&weights.own, &weights.dual),
                (&counted(&words, n), &counted(&passing(&code.generator), n))
            );

            let cosets = code.cosets().unwrap();
            for table in [Some(&cosets), None] {
                let received = dice.word(n, &field);
                let mut errors: Vec<Word> =
                    words.iter().map(|word| field.difference(&received, word)).collect();
                let least = errors.iter().map(|error| weight(error)).min().unwrap();
                errors.retain(|error| weight(error) == least);
                let mut found = code.lightest(&received, table).unwrap().words;
                errors.sort();
                found.sort();
                assert_eq!(found, errors);
                let lightest =
                    weights.distance().map(|distance| code.lightest_codeword(distance, table).unwrap());
                assert!(lightest.is_none_or(|word| words.contains(&word) && Some(weight(&word)) == weights.distance()));
            }
            let mut nearest = vec![n; cosets.count()];
            space(n, &field).for_each(|word| {
                nearest[code.coset_of(&word)] = nearest[code.coset_of(&word)].min(weight(&word))
            });
            assert_eq!(nearest.into_iter().max(), Some(cosets.covering_radius()));
            let message = dice.word(code.k(), &field);
            assert_eq!(code.message(&code.encode(&message)), Some(message));
        }
    }
}

#[test]
fn the_families_have_their_known_parameters() {
    let facts = |rows: Matrix| {
        let code = LinearCode::generated(Field::binary(), rows, Side::Left);
        (
            code.n(),
            code.k(),
            code.weights().unwrap().distance().unwrap(),
            code.cosets().map(|cosets| cosets.covering_radius()),
        )
    };
    assert_eq!([false, true].map(families::golay).map(facts), [(23, 12, 7, Some(3)), (24, 12, 8, Some(4))]);
    assert_eq!(facts(families::reed_muller(2, 5)), (32, 16, 8, Some(6)));
    assert_eq!(facts(families::reed_muller(1, 8)), (256, 9, 128, None));
    assert_eq!(facts(families::reed_muller(7, 9)), (512, 502, 4, Some(2)));
    assert_eq!(facts(families::grid(2, 2)), (8, 4, 3, Some(2)));
}

#[test]
fn every_divisor_gives_a_code_that_turns_into_itself() {
    let dice = &mut Dice::new(2);
    for field in fields() {
        for n in 1..=20 {
            let chosen = factors::of_cycle(n, &field).into_iter().filter(|_| dice.below(2) == 0);
            let code = CyclicCode::new(field.clone(), n, &Polynomial::product(chosen, &field)).unwrap();
            assert_eq!(code.generator.times(&code.check, &field), Polynomial::cycle(n, &field));
            assert!(code.linear().is_checked_by(&code.dual().linear().generator));
            for is_systematic in [true, false] {
                let message = Polynomial::new(dice.word(code.k(), &field));
                let codeword = code.encode(&message, is_systematic);
                assert!(
                    code.syndrome(&code.turned(&codeword, 3)).is_zero()
                        && code.message(&codeword, is_systematic) == message
                );
            }
            let word = code.turned(&code.generator.remainder(&Polynomial::cycle(n, &field), &field), 2);
            assert_eq!(CyclicCode::containing(field.clone(), n, &word).generator, code.generator);
        }
    }
}

fn bch(n: usize, t: usize) -> Bch {
    Bch::new(Field::of_order(Bch::field_order(n).unwrap()).unwrap(), n, t)
}

/// What all three decoders make of a codeword with these bits flipped.
fn decoded(bch: &Bch, codeword: &Polynomial, powers: &[usize]) -> Option<Vec<usize>> {
    let mut bits = codeword.padded(bch.n);
    powers.iter().for_each(|&power| bits[power] ^= 1);
    let bytes: Vec<u8> = bits.chunks(8).map(|bits| Polynomial::new(bits.to_vec()).value(2) as u8).collect();
    let (word, quick) = (Polynomial::new(bits), bch.decode(&bytes));
    for method in [Method::Berlekamp, Method::Peterson] {
        let found = bch.diagnose(&word, method);
        assert_eq!(found.syndromes[2 * bch.t - 2], word.at(bch.beta_to(2 * bch.t - 1), &bch.extension));
        assert_eq!(
            found.is_repaired.then_some(found.roots),
            quick,
            "{} {} {powers:?} {method:?}",
            bch.n,
            bch.t
        );
    }
    quick
}

fn every_pattern(chosen: &mut Vec<usize>, n: usize, most: usize, check: &impl Fn(&[usize])) {
    check(chosen);
    for power in (chosen.last().map_or(0, |last| last + 1)..n).filter(|_| most > 0) {
        chosen.push(power);
        every_pattern(chosen, n, most - 1, check);
        chosen.pop();
    }
}

#[test]
fn every_pattern_of_up_to_t_errors_is_repaired_at_lengths_15_and_31() {
    let dice = &mut Dice::new(3);
    for (n, k, t) in
        [(15, 11, 1), (15, 7, 2), (15, 5, 3), (15, 1, 7), (31, 26, 1), (31, 21, 2), (31, 16, 3), (31, 11, 5)]
    {
        let (bch, code) = (bch(n, t), bch(n, t).code());
        let codeword = code.encode(&Polynomial::new(dice.word(k, &code.field)), true);
        assert_eq!(code.k(), k);
        every_pattern(&mut Vec::new(), n, t, &|powers| {
            assert_eq!(decoded(&bch, &codeword, powers).unwrap(), powers)
        });
    }
}

#[test]
fn seeded_errors_are_repaired_up_to_length_1023_and_more_never_give_a_false_codeword() {
    let dice = &mut Dice::new(4);
    for (n, t) in [
        (15, 2),
        (17, 1),
        (21, 2),
        (23, 2),
        (31, 7),
        (31, 15),
        (63, 9),
        (127, 10),
        (255, 4),
        (511, 17),
        (1023, 30),
    ] {
        let (bch, code) = (bch(n, t), bch(n, t).code());
        for count in (0..=t + 3).cycle().take(100) {
            let codeword = code.encode(&Polynomial::new(dice.word(code.k(), &code.field)), true);
            let mut powers = dice.places(count, n);
            powers.sort();
            let found = decoded(&bch, &codeword, &powers);
            assert!(count > t || found.as_ref() == Some(&powers));
            if let Some(found) = found {
                let sum = powers
                    .iter()
                    .chain(&found)
                    .fold(codeword, |sum, &power| sum.plus(&Polynomial::term(1, power), &code.field));
                assert!(found.len() <= t && code.syndrome(&sum).is_zero());
            }
        }
    }
}

#[test]
fn reed_solomon_repairs_every_mix_within_its_bound_in_either_form() {
    let dice = &mut Dice::new(5);
    for field in [3, 4, 5, 7, 8, 9, 11, 16, 27].map(|order| Field::of_order(order).unwrap()) {
        for form in [Form::Evaluation, Form::Generator { first_root: 0 }, Form::Generator { first_root: 1 }]
            .repeat(40)
        {
            let n = 2 + dice.below(field.order() - 2);
            let code = Code { field: field.clone(), n, checks: 1 + dice.below(n - 1), form };
            let (data, errors) = (dice.word(code.k(), &field), dice.below(code.checks / 2 + 1));
            let count = errors + dice.below(code.checks - 2 * errors + 1);
            let (codeword, places) = (code.encode(&data), dice.places(count, n));
            let mut word = codeword.clone();
            places.iter().for_each(|&index| word[index] = dice.below(field.order()) as Element);
            assert_eq!(
                code.repaired(&word, &code.diagnose(&word, &places[errors..])).as_ref(),
                Some(&codeword)
            );
            assert_eq!(code.data(&codeword), data);
        }
    }
}

#[test]
fn the_codec_for_bytes_agrees_with_its_plain_twin_within_the_bound_and_past_it() {
    let (dice, field) = (&mut Dice::new(6), Field::of_order(256).unwrap());
    let bytes = |word: &[Element]| word.iter().map(|&symbol| symbol as u8).collect::<Vec<_>>();
    for turn in 0..400 {
        let (checks, first_root) = (1 + turn % 9, turn % 2);
        let plain = Code {
            field: field.clone(),
            n: 20 + dice.below(236),
            checks,
            form: Form::Generator { first_root },
        };
        let (tuned, data) = (ReedSolomon::new(checks, first_root as u8), dice.word(plain.k(), &field));
        let (mut word, count) = (plain.encode(&data), dice.below(checks + 2));
        assert_eq!(tuned.encode(&bytes(&data)), bytes(&word));
        let places = dice.places(count, plain.n);
        places.iter().for_each(|&index| word[index] = dice.below(256) as Element);
        let (erasures, mut block) = (&places[dice.below(count + 1)..], bytes(&word));
        let repaired = tuned.decode(&mut block, erasures).ok().map(|_| block);
        assert_eq!(
            repaired,
            plain.repaired(&word, &plain.diagnose(&word, erasures)).map(|word| bytes(&word))
        );
    }
}

#[test]
fn no_bound_forbids_what_another_or_a_family_promises() {
    for (q, n) in [2, 3, 4, 5, 8, 9].into_iter().flat_map(|q| (1..=66).map(move |n| (q, n))) {
        let codes = known::codes(q, n);
        for bounds in (1..=n).map(|d| Bounds { q, n, d }) {
            let best = known::best(&codes, bounds).unwrap().gives(bounds);
            assert!(best >= 1 && best.max(bounds.varshamov()) <= bounds.most_dimension(), "{bounds:?}");
            assert!(
                bounds.gilbert() <= bounds.hamming().min(bounds.singleton()).min(bounds.plotkin()),
                "{bounds:?}"
            );
        }
    }
}

/// The dimensions are those of Brouwer's tables.
#[test]
fn the_best_linear_codes_lie_between_the_bounds() {
    for (q, n, d, k) in [
        (2, 7, 3, 4),
        (2, 8, 4, 4),
        (2, 15, 5, 7),
        (2, 16, 6, 7),
        (2, 24, 8, 12),
        (2, 31, 16, 5),
        (3, 12, 6, 6),
        (4, 6, 4, 3),
    ] {
        let bounds = Bounds { q, n, d };
        let best = known::best(&known::codes(q, n), bounds).unwrap().gives(bounds);
        assert!((best == k || q == 4) && k <= bounds.most_dimension(), "{bounds:?}");
    }
    assert_eq!(
        [(8, 5), (9, 5), (10, 6), (16, 8)].map(|(n, d)| Bounds { q: 2, n, d }.plotkin()),
        [4u8, 6, 6, 32].map(BigUint::from)
    );
}
