//! Belief propagation against exact marginals, the construction, and the tuned decoder against its plain twin.

use algorithms::channel::{Noise, split_mix};
use algorithms::codes::{Code, Receiver};
use algorithms::correct::ldpc::belief::{Beliefs, Rule};
use algorithms::correct::ldpc::construction::{self, LENGTHS};
use algorithms::correct::ldpc::{Encoder, Graph, flipping, peeling, ratio_of_zero};
use algorithms::correct::{Pattern, Received};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

fn codewords(graph: &Graph) -> Vec<Pattern> {
    let words =
        (0..1usize << graph.n()).map(|number| Pattern::from_fn(graph.n(), |at| number >> at & 1 == 1));
    words.filter(|word| graph.accepts(word)).collect()
}

/// Each check joins one old bit to some new ones.
fn tree(random: &mut Pcg32) -> Graph {
    let (mut n, mut checks) = (1, Vec::new());
    while n < 10 {
        let (old, count) = (random.next_u32() as usize % n, 1 + random.next_u32() as usize % 3);
        checks.push((n..n + count).chain([old]).collect());
        n += count;
    }
    Graph::new(n, checks)
}

fn flips(seed: u64, p: &str, n: usize) -> Pattern {
    let noise = Noise::new(seed, &p.parse().unwrap());
    Pattern::from_words(n, |index| noise.word(index))
}

#[test]
fn with_no_cycle_sum_product_gives_the_marginals_and_min_sum_the_best_words() {
    let mut random = Pcg32::seed_from_u64(1);
    for _ in 0..60 {
        let graph = &tree(&mut random);
        let channel: Vec<f64> =
            (0..graph.n()).map(|_| f64::from(random.next_u32() % 601) / 100.0 - 3.0).collect();
        let words = codewords(graph);
        assert_eq!(graph.girth(), None);
        for rule in [Rule::SumProduct, Rule::MinSum] {
            let mut beliefs = Beliefs::new(graph, &channel);
            (0..graph.checks()).for_each(|_| beliefs.iterate(graph, &channel, rule));
            for (bit, total) in beliefs.totals.iter().enumerate() {
                let [zero, one] = [false, true].map(|value| {
                    let chances = words
                        .iter()
                        .filter(|word| word.get(bit) == value)
                        .map(|word| (-word.ones().map(|at| channel[at]).sum::<f64>()).exp());
                    if rule == Rule::SumProduct { chances.sum() } else { chances.fold(0.0, f64::max) }
                });
                assert!((total - (zero / one).ln()).abs() < 1e-8, "{rule:?}, bit {bit}: {total}");
            }
        }
    }
}

#[test]
fn the_encoder_reaches_every_codeword_though_checks_repeat() {
    let mut random = Pcg32::seed_from_u64(2);
    for round in 0..100 {
        let n = 1 + round % 9;
        let graph =
            Graph::new(n, (0..round % 11).map(|_| (0..n).filter(|_| random.next_u32() % 3 == 0).collect()));
        let encoder = Encoder::new(&graph);
        let data: Vec<usize> = encoder.data_indices().collect();
        assert_eq!(codewords(&graph).len(), 1 << data.len());
        for word in codewords(&graph) {
            assert_eq!(encoder.encode(&Pattern::from_fn(data.len(), |index| word.get(data[index]))), word);
        }
    }
}

#[test]
fn peeling_stops_at_a_stopping_set_and_never_errs() {
    let graph = construction::graph(96).unwrap();
    let sent = Encoder::new(graph).encode(&flips(0, "1/2", 48));
    let mut stuck = 0;
    for seed in 1..200 {
        let mut erased = flips(seed, "2/5", 96);
        let mut word = Pattern::from_fn(96, |at| sent.get(at) && !erased.get(at));
        peeling::peel(graph, &mut word, &mut erased, 96);
        assert!((0..96).all(|at| erased.get(at) || word.get(at) == sent.get(at)));
        assert!((0..48).all(|check| graph.bits_of(check).filter(|&bit| erased.get(bit)).count() != 1));
        stuck += usize::from(!erased.is_zero());
    }
    assert!((20..180).contains(&stuck), "{stuck}");
}

#[test]
fn the_construction_is_frozen_and_has_rate_one_half() {
    let facts = LENGTHS.map(|n| {
        let graph = construction::graph(n).unwrap();
        assert!(Encoder::new(graph).data_indices().eq(0..n / 2));
        (graph.girth(), (0..graph.edges()).fold(0, |hash, edge| split_mix(hash, graph.bit_of(edge) as u64)))
    });
    assert_eq!(
        facts,
        [
            (Some(4), 16704583451513039809),
            (Some(6), 17806217232599423677),
            (Some(6), 12342465710075553382),
            (Some(6), 16046631799846337426)
        ]
    );
    assert_eq!(construction::graph(17), None);
}

#[test]
fn the_small_codes_repair_any_one_error_by_every_method() {
    for n in [16, 96] {
        let (graph, code) = (construction::graph(n).unwrap(), Code::ldpc(n).unwrap());
        for word in (0..n).map(|at| Pattern::with_ones(n, [at])) {
            assert!(
                code.decode(&Received::Hard(word.clone()), &Receiver::default()).word.is_zero(),
                "{word}"
            );
            for rule in [Rule::SumProduct, Rule::MinSum] {
                assert!(plainly_repairs(graph, &word, 0.05, rule), "{rule:?}: {word}");
            }
            let flipped = (0..3).fold(word.clone(), |word, _| flipping::suspects(graph, &word).plus(&word));
            assert!(flipped.is_zero(), "{word}");
        }
    }
}

fn plainly_repairs(graph: &Graph, errors: &Pattern, p: f64, rule: Rule) -> bool {
    let channel: Vec<f64> =
        errors.iter().map(|bit| ratio_of_zero(p) * if bit { -1.0 } else { 1.0 }).collect();
    let mut beliefs = Beliefs::new(graph, &channel);
    let mut words = (0..50).map(|_| {
        beliefs.iterate(graph, &channel, rule);
        let decisions = beliefs.decisions(&channel);
        Pattern::from_fn(graph.n(), |at| decisions[at] == Some(true))
    });
    words.find(|word| graph.accepts(word)).is_some_and(|word| word.is_zero())
}

#[test]
fn the_lanes_fail_about_as_often_as_sum_product() {
    let (graph, code) = (construction::graph(1024).unwrap(), Code::ldpc(1024).unwrap());
    let words: Vec<Pattern> = (0..400).map(|seed| flips(seed, "17/200", 1024)).collect();
    let plain = words.iter().filter(|word| !plainly_repairs(graph, word, 0.085, Rule::SumProduct)).count();
    let (mut waiting, mut tuned) = (words.into_iter().map(Received::Hard).enumerate(), 0);
    let receiver = Receiver { flips: 0.085, ..Receiver::default() };
    code.repair_all(&receiver, &mut || waiting.next(), &mut |_, decoded| {
        tuned += usize::from(!decoded.word.is_zero())
    });
    assert!(plain > 40 && plain.abs_diff(tuned) * 5 < plain, "{plain} and {tuned}");
}
