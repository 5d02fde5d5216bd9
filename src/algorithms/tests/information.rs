//! The laws of information, on seeded tables.

use algorithms::information::capacity::{Hill, Shape, climb, exponents, plain};
use algorithms::information::markov::{self, Emission, closed_classes, stationary, text::Counts};
use algorithms::information::{Channel, Distribution, Joint, total};
use num_bigint::BigUint;
use num_rational::BigRational;
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

fn close(one: f64, other: f64, margin: f64) {
    assert!((one - other).abs() <= margin, "{one} is not {other}");
}

fn counts(weights: &[u64]) -> Distribution {
    Distribution::new(weights.iter().map(|&weight| weight.into()).collect()).unwrap()
}

fn channel(rows: &[&[u64]]) -> Channel {
    Channel::new(rows.iter().map(|row| counts(row)).collect()).unwrap()
}

fn capacity(channel: &Channel) -> f64 {
    climb(&Hill::new(channel)).lower
}

fn below(random: &mut Pcg32, count: usize) -> usize {
    random.next_u32() as usize % count
}

/// By turns: plain, mostly zeros, nearly uniform, and spread over twelve powers of ten.
fn distribution(random: &mut Pcg32, count: usize, style: u64) -> Distribution {
    loop {
        let mut weight = || match style % 4 {
            0 => below(random, 10) as u64,
            1 => (below(random, 12) as u64).saturating_sub(8),
            2 => 10_000 + below(random, 3) as u64,
            _ => 10u64.pow(below(random, 13) as u32),
        };
        if let Some(drawn) = Distribution::new((0..count).map(|_| weight().into()).collect()) {
            return drawn;
        }
    }
}

fn seeded(random: &mut Pcg32, inputs: usize, outputs: usize, style: u64) -> Channel {
    Channel::new((0..inputs).map(|_| distribution(random, outputs, style)).collect()).unwrap()
}

fn cases(count: u64, largest: usize) -> impl Iterator<Item = (Pcg32, usize, usize, u64)> {
    (0..count).map(move |seed| {
        let mut random = Pcg32::seed_from_u64(seed);
        let (inputs, outputs) = (1 + below(&mut random, largest), 1 + below(&mut random, largest));
        (random, inputs, outputs, seed)
    })
}

#[test]
fn the_chain_rule_holds_and_mutual_information_is_within_both_entropies() {
    for (mut random, inputs, outputs, style) in cases(600, 7) {
        let joint =
            seeded(&mut random, inputs, outputs, style).joint(&distribution(&mut random, inputs, style / 4));
        let (x, y, both) = (joint.input().entropy(), joint.output().entropy(), total(joint.entropy_terms()));
        let shared = total(joint.information_terms());
        close(both, x + total(joint.noise_terms()), 1e-12);
        close(both, y + total(joint.equivocation_terms()), 1e-12);
        close(shared, x + y - both, 1e-12);
        close(shared, total(joint.swapped().information_terms()), 1e-12);
        let unclamped: f64 = joint.information_terms().map(|term| term.value()).sum();
        assert!(unclamped >= -1e-15 && shared <= x.min(y) + 1e-12);
        assert!(!joint.is_independent() || shared == 0.0);
    }
}

#[test]
fn divergence_is_never_negative_and_is_the_excess_of_the_cross_entropy() {
    for (mut random, count, _, style) in cases(600, 9) {
        let [own, other] = [style, style / 4].map(|style| distribution(&mut random, count, style));
        assert!(own.divergence_terms(&other).map(|term| term.value()).sum::<f64>() >= -1e-15);
        assert_eq!(own.divergence(&own), 0.0);
        match own.support().all(|outcome| other.is_possible(outcome)) {
            true => close(own.divergence(&other), own.cross_entropy(&other) - own.entropy(), 1e-12),
            false => assert_eq!(own.divergence(&other), f64::INFINITY),
        }
    }
}

#[test]
fn a_logarithm_keeps_its_figures_at_either_end() {
    let huge = BigUint::from(10u32).pow(400);
    let skewed = Distribution::new(vec![1u32.into(), huge]).unwrap();
    close(skewed.term(0).logarithm(), 400.0 * 10f64.log2(), 1e-10);
    close(counts(&[1, 10u64.pow(15)]).term(1).logarithm() * 1e15, std::f64::consts::LOG2_E, 1e-12);
}

#[test]
fn no_rule_guesses_better_than_the_best() {
    for (mut random, inputs, outputs, style) in cases(200, 4) {
        let joint = seeded(&mut random, inputs, outputs, style).joint(&distribution(&mut random, inputs, 0));
        let right = |rule: usize| -> BigRational {
            (0..outputs).map(|y| joint.probability(rule / inputs.pow(y as u32) % inputs, y)).sum()
        };
        let most = (0..inputs.pow(outputs as u32)).map(right).max().unwrap();
        assert_eq!(joint.best_guesses().error_probability + most, BigRational::from_integer(1.into()));
    }
    let joint = Joint::new(vec![vec![72u32.into(), 18u32.into()], vec![2u32.into(), 8u32.into()]]).unwrap();
    let blind = joint.likeliest_guesses(&[joint.given(0), joint.given(1)]);
    assert_eq!(
        (blind.candidates, blind.error_probability.to_string()),
        (vec![vec![0], vec![1]], "1/5".into())
    );
    assert_eq!(joint.best_guesses().error_probability.to_string(), "1/10");
}

#[test]
fn capacity_lies_between_the_bounds_of_every_round() {
    for (mut random, inputs, outputs, style) in cases(3_000, 9).chain(cases(40, 64)) {
        let hill = Hill::new(&seeded(&mut random, inputs, outputs, style));
        let (top, mut before) = (climb(&hill), 0.0);
        assert!(top.gap() < 1e-9, "{inputs} by {outputs}, seed {style}: {}", top.gap());
        close(hill.trial(top.input.clone()).lower, top.lower, 1e-7);
        for trial in plain::rounds(&hill, hill.uniform()).take(30) {
            assert!(before <= trial.lower + 1e-12 && trial.lower <= top.upper + 1e-12);
            assert!(top.lower <= trial.upper + 1e-12);
            before = trial.lower;
        }
    }
}

#[test]
fn a_cascade_never_gains() {
    for (mut random, inputs, outputs, style) in cases(300, 6) {
        let (first, second) =
            (seeded(&mut random, inputs, outputs, style), seeded(&mut random, outputs, 4, style / 4));
        let (both, input) = (first.then(&second).unwrap(), distribution(&mut random, inputs, 0));
        assert!(capacity(&both) <= capacity(&first).min(capacity(&second)) + 1e-9);
        assert!(
            total(both.joint(&input).information_terms())
                <= total(first.joint(&input).information_terms()) + 1e-12
        );
    }
}

#[test]
fn capacity_equals_the_closed_forms() {
    for flips in 0..=20 {
        let (p, noise) = (flips as f64 / 20.0, counts(&[flips, 20 - flips]).entropy());
        close(capacity(&channel(&[&[20 - flips, flips], &[flips, 20 - flips]])), 1.0 - noise, 1e-10);
        close(capacity(&channel(&[&[20 - flips, flips, 0], &[0, flips, 20 - flips]])), 1.0 - p, 1e-10);
        let z = (1.0 + (1.0 - p) * p.powf(p / (1.0 - p))).log2();
        close(capacity(&channel(&[&[1, 0], &[flips, 20 - flips]])), z, 1e-10);
    }
    let mut seen = Vec::new();
    for (mut random, inputs, outputs, style) in cases(6_000, 4) {
        let row = distribution(&mut random, outputs, 0);
        let mut shuffled = || {
            let mut weights = row.weights().to_vec();
            (1..outputs).for_each(|last| weights.swap(last, below(&mut random, last + 1)));
            Distribution::new(weights).unwrap()
        };
        let alike = Channel::new((0..inputs).map(|_| shuffled()).collect()).unwrap();
        for channel in [alike, seeded(&mut random, inputs, outputs, style % 2)] {
            let Some(shape) = Shape::of(&channel) else { continue };
            let noise = channel.rows()[0].entropy();
            let formula = match shape {
                Shape::Useless => 0.0,
                Shape::Lossless => (inputs as f64).log2(),
                Shape::Deterministic(reached) => (reached as f64).log2(),
                Shape::Symmetric => (outputs as f64).log2() - noise,
                Shape::SymmetricInGroups => channel.output(&Distribution::uniform(inputs)).entropy() - noise,
                Shape::Binary => exponents(&channel).map(f64::exp2).iter().sum::<f64>().log2(),
            };
            close(capacity(&channel), formula, 1e-9);
            let kind = std::mem::discriminant(&shape);
            seen.extend((!seen.contains(&kind)).then_some(kind));
        }
    }
    assert_eq!(seen.len(), 6);
}

#[test]
fn a_stationary_distribution_is_exactly_stationary() {
    let mut with_several = 0;
    for (mut random, states, _, style) in cases(800, 9) {
        let chain = seeded(&mut random, states, states, style);
        let classes = closed_classes(&chain);
        with_several += usize::from(classes.len() > 1);
        for class in classes {
            let settled = stationary(&chain, &class).unwrap();
            assert_eq!(chain.output(&settled).probabilities(), settled.probabilities());
            assert_eq!(settled.support().collect::<Vec<_>>(), class.states);
        }
    }
    assert!(with_several > 5, "{with_several}");
}

#[test]
fn classes_have_their_periods() {
    let found = |rows: &[&[u64]]| -> Vec<_> {
        closed_classes(&channel(rows)).into_iter().map(|class| (class.states, class.period)).collect()
    };
    assert_eq!(found(&[&[1]]), [(vec![0], 1)]);
    assert_eq!(found(&[&[0, 1, 0], &[0, 0, 1], &[1, 0, 0]]), [(vec![0, 1, 2], 3)]);
    assert_eq!(found(&[&[0, 1, 0], &[1, 0, 1], &[1, 0, 0]]), [(vec![0, 1, 2], 1)]);
    assert_eq!(
        found(&[&[1, 1, 1, 0], &[0, 1, 0, 0], &[0, 0, 0, 1], &[0, 0, 1, 0]]),
        [(vec![1], 1), (vec![2, 3], 2)]
    );
}

#[test]
fn block_entropies_agree_with_listing_every_path() {
    for (mut random, states, count, style) in cases(300, 4) {
        let chain = seeded(&mut random, states, states, style % 2);
        let symbols = (0..states).map(|_| (0..states).map(|_| below(&mut random, count)).collect()).collect();
        let settled = stationary(&chain, &closed_classes(&chain)[0]).unwrap();
        for emission in [Emission { symbols, count }, Emission::of_states(states)] {
            let listed = |length: u32| {
                let mut blocks = vec![0.0; emission.count.pow(length)];
                for path in 0..states.pow(length + 1) {
                    let state = |time: u32| path / states.pow(time) % states;
                    let edges = (0..length).map(|time| (state(time), state(time + 1)));
                    let block = edges
                        .clone()
                        .fold(0, |block, (from, to)| block * emission.count + emission.symbols[from][to]);
                    blocks[block] += settled.float(state(0))
                        * edges.map(|(from, to)| chain.rows()[from].float(to)).product::<f64>();
                }
                blocks
                    .iter()
                    .filter(|&&share| share > 0.0)
                    .map(|share: &f64| -share * share.log2())
                    .sum::<f64>()
            };
            let found = emission.entropies(&chain, &settled);
            close(emission.blocks(&chain, &settled, 3).entropy(), listed(3), 1e-10);
            (1..=3).for_each(|length| close(found.blocks[length as usize - 1], listed(length), 1e-10));
            assert!(
                found.bounds[0] <= listed(5) - listed(4) + 1e-10
                    && found.bounds[0] <= found.bounds[1] + 1e-10
            );
        }
    }
}

#[test]
fn a_walk_takes_only_possible_edges_as_often_as_it_should() {
    let chain = channel(&[&[0, 1], &[1, 1]]);
    let states: Vec<usize> = markov::walk(&chain, &Distribution::certain(0, 2), 1).take(30_000).collect();
    assert!(states[0] == 0 && states.windows(2).all(|pair| pair != [0, 0]));
    close(states.iter().sum::<usize>() as f64 / 30_000.0, 2.0 / 3.0, 0.01);
    assert_eq!(markov::after(&chain, &Distribution::certain(0, 2), 3), Ok(counts(&[1, 3])));
}

#[test]
fn a_text_babbles_only_what_its_order_allows() {
    let text = "abracadabra";
    let counted = Counts::of(text, 5).unwrap();
    let chain = Channel::new(counted.pairs(true).unwrap()).unwrap();
    let settled = stationary(&chain, &closed_classes(&chain)[0]).unwrap();
    assert_eq!(settled, counts(&[5, 2, 2, 1, 1]));
    close(counted.entropy(1), settled.entropy(), 1e-12);
    close(counted.entropy(2), Emission::of_states(5).entropies(&chain, &settled).rate.unwrap(), 1e-12);
    assert_eq!(counted.pairs(false).unwrap()[0], counts(&[0, 2, 0, 1, 1]));
    for order in [2, 3] {
        let babble = counted.babble(order, 300, 7);
        assert!((0..297).all(|at| text.repeat(2).contains(&babble[at..at + order])), "{babble}");
    }
    assert!(Counts::of(text, 4).is_none() && Counts::of("", 4).is_none());
    assert!(Counts::of("ab", 4).unwrap().pairs(false).is_none());
    assert_eq!(Counts::of("a", 4).unwrap().babble(3, 4, 1), "aaaa");
}
