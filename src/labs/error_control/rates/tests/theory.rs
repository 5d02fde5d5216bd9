//! The theory of error rates against enumeration, and the simulation against the theory.

use algorithms::codes::{Code, Trial};
use algorithms::correct::{Bits, Decoder, NamedCode, Outcome};
use algorithms::rates::{Chance, Channel, Estimate, Medium, Theory};
use algorithms::simulate::Tally;
use kit::Params;
use kit::input::codes::{self, Titled};
use kit::input::number::read;

use crate::rates::{Input, input, report};

const DECODERS: [Decoder; 2] = [Decoder::Correct, Decoder::Detect];

/// Every Hamming and SECDED code, and the shortest, longest and some other codes of each other family.
fn codes() -> Vec<NamedCode> {
    let mut names = vec!["none".to_owned()];
    names.extend([1, 2, 3, 4, 5, 6, 9, 65, 256].map(|n| format!("repetition-{n}")));
    names.extend([2, 3, 9, 256].map(|n| format!("parity-{n}")));
    names.extend((2..=8).flat_map(|r| [format!("hamming-{}", (1 << r) - 1), format!("secded-{}", 1 << r)]));
    names.iter().map(|name| codes::read_binary(name).unwrap()).collect()
}

fn theory(code: &Code, decoder: Decoder) -> Theory {
    code.theory_for(Medium::Symmetric, decoder).unwrap()
}

fn assert_close(found: f64, wanted: f64, place: &str) {
    assert!((found - wanted).abs() <= 1e-11 * wanted, "{place}: {found:e} for {wanted:e}");
}

#[test]
fn the_theory_is_the_sum_over_every_error_pattern() {
    for (code, decoder) in
        codes().iter().filter(|code| code.n() <= 16).flat_map(|code| DECODERS.map(|decoder| (code, decoder)))
    {
        let (n, sent) = (code.n(), code.encode(Bits::with_ones(code.k(), [0])));
        let mut by_weight = vec![(0, 0); n + 1];
        for errors in (0..1 << n).map(|pattern| Bits::from_number(pattern, n)) {
            let decision = code.decide(sent ^ errors, decoder);
            by_weight[errors.weight()].0 +=
                u32::from(Outcome::of(sent, sent ^ errors, decision) > Outcome::Corrected);
            by_weight[errors.weight()].1 += code.message(decision.word(sent ^ errors) ^ sent).weight();
        }
        let theory = theory(&code.clone().into(), decoder);
        for p in [0.0, 1e-30, 1e-5, 0.01, 0.3, 0.5, 0.9, 1.0f64] {
            let (mut block, mut bit) = (0.0, 0.0);
            for (weight, &(failed, wrong)) in by_weight.iter().enumerate() {
                let each = p.powi(weight as i32) * (1.0 - p).powi((n - weight) as i32);
                block += each * f64::from(failed);
                bit += each * wrong as f64 / code.k() as f64;
            }
            let (found, place) = (theory.at(p.into()), format!("{code}, {decoder:?}, {p}"));
            assert_close(found.block, block, &place);
            assert_close(found.bit, bit, &place);
        }
    }
}

#[test]
fn long_codes_keep_their_leading_terms_at_tiny_p() {
    let at = |name: &str, p: f64| theory(&codes::read(name).unwrap(), Decoder::Correct).at(p.into());
    // Two errors become three under Hamming, and stay two under SECDED.
    assert_close(at("hamming-255", 1e-50).block, 32_385e-100, "block");
    assert_close(at("hamming-255", 1e-50).bit, 32_385e-100 * 3.0 / 255.0, "bit");
    assert_close(at("secded-256", 1e-50).bit, 32_640e-100 * 2.0 / 256.0, "bit");
    for code in codes() {
        assert_close(at(&code.to_string(), 0.5).bit, 0.5, &code.to_string());
    }
}

/// The bound: each count lies in the interval that a sound simulator leaves once in 10⁸ runs.
#[test]
fn every_code_s_counts_lie_within_the_bound_of_the_theory() {
    for (code, decoder) in
        codes().into_iter().flat_map(|code| DECODERS.map(|decoder| (Code::from(code.clone()), decoder)))
    {
        let (theory, blocks) = (theory(&code, decoder), 120_000 / code.n().max(16) as u64);
        for (seed, typed) in (1..).zip("0.00001 0.0001 0.001 0.01 0.1 1/3 0.5 0.9 0.999 1".split(' ')) {
            let p = read(typed).unwrap();
            let trial = Trial {
                channel: Channel { medium: Medium::Symmetric, level: p.clone() },
                decoder,
                iterations: 1,
                seed,
            };
            let (tally, exact) = (code.simulate(&trial, 0..blocks), theory.at(Chance::from(&p)));
            let wrong = tally.bit_errors as f64 / code.k() as f64;
            for (total, rate) in [(tally.failed as f64, exact.block), (wrong, exact.bit)] {
                let estimate = Estimate::new(total, blocks, 1e-8);
                assert!(estimate.contains(rate), "{code}, {decoder:?}, {typed}: {rate} and {estimate:?}");
            }
        }
    }
}

#[test]
fn an_interval_holds_the_truth_in_at_least_95_runs_of_100() {
    for trials in [1, 10, 200] {
        let intervals: Vec<_> = (0..=trials).map(|seen| Estimate::new(seen as f64, trials, 0.05)).collect();
        for truth in (0..=500).map(|step| f64::from(step) / 500.0) {
            let runs = Chance::from(truth).binomial(trials as usize).zip(&intervals);
            let held: f64 =
                runs.filter(|(_, interval)| interval.contains(truth)).map(|(chance, _)| chance).sum();
            assert!(held >= 0.95, "{trials} trials at {truth}: {held}");
        }
    }
}

#[test]
fn no_error_seen_gives_the_exact_upper_bound() {
    for trials in [1, 1_000, 1_000_000_000_000] {
        let Estimate { low, high, .. } = Estimate::new(0.0, trials, 0.05);
        let exact = -(0.025f64.ln() / trials as f64).exp_m1();
        assert!(low == 0.0 && (high / exact - 1.0).abs() < 1e-8, "{trials}: {high} for {exact}");
    }
}

#[test]
fn capacity_and_shannon_s_limit() {
    let capacity = |p: f64| Chance::from(p).capacity();
    assert_eq!([0.0, 0.5, 1.0].map(capacity), [1.0, 0.0, 1.0]);
    assert_close(capacity(0.25), 0.75 * 3f64.log2() - 1.0, "a quarter");
    assert_close(capacity(0.4), 0.029_049_405_545_331_4, "0.4");
    assert_close(capacity(0.5 + 2f64.powi(-30)), 2f64.powi(-59) / std::f64::consts::LN_2, "near a half");
    for code in codes().into_iter().map(Code::from) {
        for chance in [0.001, 0.1, 0.4].map(Chance::from) {
            let error = theory(&code, Decoder::Correct).at(chance).bit;
            assert!(
                code.rate() <= Medium::Symmetric.at(chance.flips).highest_rate(error) + 1e-9,
                "{code} beats the limit at {chance:?}"
            );
        }
    }
}

#[test]
fn a_sweep_s_jobs_add_up_to_the_lab_s_own_run() {
    for blocks in ["1", "4096", "4097"] {
        let params = Params::from([("compare", "repetition 3"), ("p", "0.03"), ("blocks", blocks)]);
        let sweep = Input::read(&params).unwrap().sweep();
        let mut tallies = vec![Tally::default(); sweep.points()];
        for (point, tally) in (0..sweep.jobs()).rev().map(|job| sweep.run(job)) {
            tallies[point] += tally;
        }
        assert!(tallies.iter().all(|tally| tally.blocks.to_string() == blocks));
        let (report, chosen) = (report::run(&Input::read(&params).unwrap()), tallies[sweep.point(0, 0)]);
        assert_eq!((report.failed, report.bit_errors), (chosen.failed, chosen.bit_errors));
    }
}

#[test]
fn a_long_sweep_ends_on_its_last_block() {
    let params = Params::from([("code", "parity-256"), ("p", "0"), ("blocks", "524,288,007")]);
    let sweep = Input::read(&params).unwrap().sweep();
    assert_eq!(sweep.run(sweep.jobs() - 1).1.blocks, 7);
}

#[test]
fn bad_input_is_refused_on_its_own_field() {
    for (name, value, words) in [
        ("blocks", "0", "outside the limits"),
        ("blocks", "1e13", "outside the limits"),
        ("blocks", "1e-1", "not a whole number"),
        ("compare", "none, turbo", "not the name of a code"),
        ("compare", "none parity-3 parity-4 parity-5 parity-6", "limit of 4"),
        ("code", "golay", "golay-23 and golay-24"),
        ("code", "bch-15-8", "bch-15-7 and bch-15-11"),
        ("code", "bch-16-7", "7, 15, 31"),
        ("code", "conv-7-9", "in octal"),
        ("code", "conv-1777-1333", "the limit is 9"),
        ("code", "conv-7-0", "Generator 2 is 0"),
        ("code", "ldpc-100", "ldpc-8192"),
        ("generator", "H = 110 101", "labelled as a parity-check matrix"),
        ("checks", "G = 110 101", "labelled as a generator"),
        ("checks", "10 01", "carries no message"),
        ("length", "0", "outside the limits"),
        ("p", "1.5", "not a probability"),
    ] {
        let error = kit::lab::report::<crate::rates::Rates>(&Params::from([(name, value)])).err().unwrap();
        assert!(error.field == name && error.message.to_string().contains(words), "{error}");
    }
}

#[test]
fn a_code_is_read_by_the_name_that_the_page_prints() {
    for code in input::usual_codes() {
        assert_eq!(
            [code.title(), code.label()].map(|name| codes::read(&name.text())),
            [Ok(code.clone()), Ok(code)]
        );
    }
    let compared = "No code, Reed–Solomon (16,8), Reed Solomon (32, 28), Hamming (15,11) code";
    let settings = Input::read(&kit::Params::from([("compare", compared)])).unwrap();
    let names: Vec<String> = settings.codes[1..].iter().map(ToString::to_string).collect();
    assert_eq!(names, ["none", "rs-16-8", "rs-32-28", "hamming-15"]);
}

fn report_of(query: &str) -> report::Report {
    kit::lab::report::<crate::rates::Rates>(&kit::link::parse_query(query)).unwrap()
}

#[test]
fn each_channel_gives_the_textbook_s_figures() {
    let erased = report_of("code=repetition-3&channel=bec&p=0.1&blocks=10&length=2");
    assert_close(erased.theory.unwrap(), 0.001, "three erasures");
    assert_close(erased.message_failure.unwrap(), 0.001_999, "two blocks");
    assert_eq!((erased.capacity, erased.message_bits), (0.9, 10));
    // Soft decisions make repetition as good as no code, and hard ones worse.
    let [none, soft, hard] = ["none", "repetition-3", "repetition-3&decisions=hard"]
        .map(|code| report_of(&format!("code={code}&channel=awgn&ebn0=0+dB&blocks=10")).bit_theory.unwrap());
    assert_close(none, 0.078_649_603_525_142_57, "Q(√2)");
    assert_close(soft, none, "soft");
    assert!(hard > 0.11);
    let counted = report_of("code=conv-7-5&p=0.02&blocks=100&length=1");
    assert_eq!((counted.theory, counted.bit_theory), (None, None));
    assert_close(counted.message_failure.unwrap(), counted.failed as f64 / 100.0, "by the count");
}

#[test]
fn a_typed_code_has_the_rates_of_the_named_one() {
    for (typed, named) in
        [("checks=1101100 1011010 0111001", "hamming-7"), ("generator=1111", "repetition-4")]
    {
        let [own, named] =
            [typed.into(), format!("code={named}")].map(|code| report_of(&format!("{code}&p=0.1&blocks=10")));
        assert_close(own.theory.unwrap(), named.theory.unwrap(), typed);
        assert_close(own.bit_theory.unwrap(), named.bit_theory.unwrap(), typed);
    }
}

#[test]
fn bit_errors_are_those_of_the_generator_as_typed() {
    let bit = |rows: &str| report_of(&format!("generator={rows}&p=0.05&blocks=10")).bit_theory.unwrap();
    assert_eq!(
        ["1101000;0110100;0011010;0001101", "1101000;0110100;1110010;1010001"]
            .map(|rows| (1e6 * bit(rows)).round()),
        [20_915.0, 19_434.0]
    );
}

#[test]
fn the_ends_of_each_channel_give_certain_results() {
    for code in ["golay-24", "bch-31-16", "conv-7-5", "conv-6-5", "ldpc-96"] {
        for (channel, failed) in [
            ("p=0", 0),
            ("p=0.5", 20),
            ("p=1", 20),
            ("channel=bec&p=0", 0),
            ("channel=bec&p=1", 20),
            ("channel=awgn&ebn0=20", 0),
        ] {
            let query = format!("code={code}&{channel}&blocks=20");
            assert_eq!(report_of(&query).failed, failed, "{query}");
            assert!(kit::testing::drawn(&crate::rates::LAB, &query).jobs > 0);
        }
    }
}
