//! Inverses, powers, primes and factors, against num-prime and num-bigint.

use algorithms::number_theory::factor::{rho, trial_division};
use algorithms::number_theory::{Euclid, Power, PrimeSearch, is_prime};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_prime::nt_funcs;
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg64;

fn big(digits: &str) -> BigUint {
    digits.parse().unwrap()
}

fn random_numbers(words: usize) -> impl Iterator<Item = BigUint> {
    let mut random = Pcg64::seed_from_u64(words as u64);
    std::iter::repeat_with(move || BigUint::new((0..words).map(|_| random.next_u32()).collect()))
}

fn oracle(number: &BigUint) -> bool {
    nt_funcs::is_prime(number, None).probably()
}

#[test]
fn every_row_of_euclid_is_a_combination_and_the_last_gives_the_inverse() {
    let small = (1..30u32).flat_map(|a| (1..30u32).map(move |b| (BigUint::from(a), BigUint::from(b))));
    for (a, b) in small.chain(random_numbers(5).zip(random_numbers(4)).take(50)) {
        let euclid = Euclid::new(&a, &b);
        for row in &euclid.rows {
            let sum = &row.x * BigInt::from(a.clone()) + &row.y * BigInt::from(b.clone());
            assert_eq!(sum, row.remainder.clone().into());
        }
        assert_eq!((euclid.gcd(), euclid.inverse()), (&a.gcd(&b), b.modinv(&a)), "{a}, {b}");
    }
}

#[test]
fn the_table_of_squares_gives_the_power() {
    let small =
        (0..1000u32).map(|digits| [digits / 100, digits / 10 % 10, digits % 10 + 1].map(BigUint::from));
    let large = random_numbers(5).zip(random_numbers(3)).zip(random_numbers(4)).map(|((a, b), c)| [a, b, c]);
    for [base, exponent, modulus] in small.chain(large.take(30)) {
        let power = Power::new(&base, &exponent, &modulus);
        assert_eq!(
            (power.value(), power.squares.len() as u64),
            (base.modpow(&exponent, &modulus), exponent.bits())
        );
    }
}

#[test]
fn primality_agrees_with_num_prime() {
    let random = [1, 2, 3, 6].into_iter().flat_map(|words| random_numbers(words).take(1500));
    for number in (0..100_000u32).map(BigUint::from).chain(random) {
        assert_eq!(is_prime(&number), oracle(&number), "{number}");
    }
    assert!(is_prime(&((BigUint::from(1u8) << 521) - 1u8)));
}

#[test]
fn pseudoprimes_are_rejected() {
    // The least that pass Miller–Rabin to the first 1 to 13 prime bases, and the squares of the Wieferich primes.
    let strong = "2047 1373653 25326001 3215031751 2152302898747 3474749660383 341550071728321 \
        3825123056546413051 318665857834031151167461 3317044064679887385961981 1194649 12327121";
    let chernick = (1..3000u64).map(|k| [6 * k + 1, 12 * k + 1, 18 * k + 1]);
    let carmichael = chernick.filter(|factors| factors.iter().all(|&factor| nt_funcs::is_prime64(factor)));
    let carmichael = carmichael.map(|factors| factors.iter().product::<BigUint>());
    for number in strong.split(' ').chain(["561", "1105"]).map(big).chain(carmichael) {
        assert!(!is_prime(&number), "{number}");
    }
}

#[test]
fn the_search_finds_primes_of_the_length_asked() {
    for digits in (1..=24).chain([60, 200]) {
        let mut search = PrimeSearch::new(digits, 7);
        for prime in [(); 2].map(|()| search.next_prime(|share| assert!((0.0..=1.0).contains(&share)))) {
            assert!(oracle(&prime) && prime.to_string().len() == digits as usize, "{prime}");
        }
    }
}

#[test]
fn the_sieve_strikes_out_no_prime() {
    let mut search = PrimeSearch::new(3, 1);
    let found: std::collections::BTreeSet<_> = (0..5000).map(|_| search.next_prime(|_| {})).collect();
    assert_eq!(found.len(), 143);
}

#[test]
fn a_seed_keeps_its_primes() {
    let first = |digits, seed| PrimeSearch::new(digits, seed).next_prime(|_| {}).to_string();
    assert_eq!([first(4, 1), first(30, 2)], ["2887", "660314605330692669769840186159"]);
}

#[test]
fn both_methods_split_every_small_composite() {
    for number in (5..3000u32).map(BigUint::from) {
        let least = trial_division(&number, u32::MAX).factor;
        assert_eq!(least.is_none(), oracle(&number), "{number}");
        if least.is_some() && number.is_odd() {
            let factor = rho(&number, 10_000, |_| {}).factor.unwrap();
            assert!(number.is_multiple_of(&factor) && factor.bits() > 1 && factor < number);
        }
    }
    assert_eq!(rho(&big("1000000007"), 500, |_| {}).factor, None);
}

#[test]
fn the_least_logarithm_is_found_under_any_modulus() {
    use algorithms::number_theory::logarithm::{least, powers};
    for modulus in 2..=72 {
        for (base, target) in (0..modulus).flat_map(|base| (0..modulus).map(move |target| (base, target))) {
            let first = powers(1, base, modulus).take(modulus as usize).position(|power| power == target);
            assert_eq!(
                least(base, target, modulus).exponent,
                first.map(|first| first as u64),
                "{base} {target} {modulus}"
            );
        }
    }
}

#[test]
fn congruences_factors_and_totients_agree_with_counting() {
    use algorithms::number_theory::congruence::Congruence;
    use algorithms::number_theory::factor::{primes, totient};
    for (one, other, value) in (1..13u32)
        .flat_map(|one| (1..13u32).flat_map(move |other| (0..other).map(move |value| (one, other, value))))
    {
        let given = [(one / 2, one), (value, other)]
            .map(|(residue, modulus)| Congruence { residue: residue.into(), modulus: modulus.into() });
        let least = (0..one * other)
            .find(|number| number % one == one / 2 && number % other == value)
            .map(BigUint::from);
        assert_eq!(given[0].and(&given[1]).map(|both| both.residue), least);
        let sum = Congruence::terms(&given)
            .map(|terms| terms.into_iter().map(|term| term.product).sum::<BigUint>() % (one * other));
        assert_eq!(sum, least.filter(|_| num_integer::gcd(one, other) == 1));
    }
    for number in 1..400u32 {
        let coprime = (1..=number).filter(|&other| num_integer::gcd(number, other) == 1).count();
        assert_eq!(totient(&primes(&number.into())), coprime.into());
    }
    for factors in [vec![1009u64, 1009, 1009], vec![1013, 1013], vec![3, 715_827_883, 2_147_483_647]] {
        let factors: Vec<BigUint> = factors.into_iter().map(BigUint::from).collect();
        assert_eq!(primes(&factors.iter().product()), factors);
    }
}
