//! Cyclotomic cosets, minimal polynomials, the factors of x^n − 1, and the least n for which a polynomial divides it.
//!
//! The factors are split off as in Berlekamp, “Factoring Polynomials over Finite Fields”, 1967.

use num_bigint::BigUint;
use num_integer::Integer;

use super::{Element, Field, Polynomial};
use crate::number_theory::factor;
use crate::sorting::Arrange;

/// i, qi, q²i, … modulo n, until it comes round. n and q have no common factor.
pub fn coset(first: usize, n: usize, q: usize) -> Vec<usize> {
    std::iter::successors(Some(first % n), |member| Some(member * q % n).filter(|&next| next != first % n))
        .collect()
}

/// Every coset, by its least member.
pub fn cosets(n: usize, q: usize) -> Vec<Vec<usize>> {
    let (mut is_seen, mut all) = (vec![false; n], Vec::new());
    for first in 0..n {
        if !is_seen[first] {
            let members = coset(first, n, q);
            members.iter().for_each(|&member| is_seen[member] = true);
            all.push(members);
        }
    }
    all
}

/// The monic polynomial of least degree over the prime field that has this root. Its roots are a, a^p, a^p², …
pub fn minimal_polynomial(element: Element, field: &Field) -> Polynomial {
    let next =
        |&root: &Element| Some(field.power(root, field.characteristic())).filter(|&next| next != element);
    Polynomial::with_roots(std::iter::successors(Some(element), next), field)
}

/// By trial division, so only for a small degree. `None` if it is irreducible.
pub fn least_factor(polynomial: &Polynomial, field: &Field) -> Option<Polynomial> {
    let q = field.order();
    let monic = (1..=polynomial.degree()? as u32 / 2).flat_map(|degree| q.pow(degree)..2 * q.pow(degree));
    monic
        .map(|value| Polynomial::from_value(value, q))
        .find(|factor| polynomial.remainder(factor, field).is_zero())
}

/// The s and r for which x^n − 1 is (x^s − 1)^r, where x^s − 1 has no repeated factor.
pub fn without_repeats(mut n: usize, field: &Field) -> (usize, usize) {
    let (prime, mut repeats) = (field.characteristic(), 1);
    while n.is_multiple_of(prime) {
        (n, repeats) = (n / prime, repeats * prime);
    }
    (n, repeats)
}

/// The irreducible factors of x^n − 1: monic, rising, and as often as they divide it.
///
/// The sum b of x^i over a coset has b^q = b, so it is a constant modulo each irreducible factor. Any two of them
/// differ in that constant for some coset, and there are as many as there are cosets.
pub fn of_cycle(n: usize, field: &Field) -> Vec<Polynomial> {
    let (length, repeats) = without_repeats(n, field);
    let cosets = cosets(length, field.order());
    let mut factors = vec![Polynomial::cycle(length, field)];
    for coset in &cosets[1..] {
        if factors.len() == cosets.len() {
            break;
        }
        let mut sum = vec![0; length];
        coset.iter().for_each(|&power| sum[power] = 1);
        let sum = Polynomial::new(sum);
        factors = factors.into_iter().flat_map(|factor| split(factor, &sum, field)).collect();
    }
    factors.arrange();
    factors.into_iter().flat_map(|factor| vec![factor; repeats]).collect()
}

/// Its parts modulo each of which `sum` is one constant.
fn split(mut rest: Polynomial, sum: &Polynomial, field: &Field) -> Vec<Polynomial> {
    let (mut sum, mut parts) = (sum.remainder(&rest, field), Vec::new());
    for constant in field.elements() {
        if sum.degree().unwrap_or(0) == 0 {
            break;
        }
        let part = rest.gcd(&sum.minus(&Polynomial::term(constant, 0), field), field);
        if part.degree() > Some(0) {
            rest = rest.quotient(&part, field);
            sum = sum.remainder(&rest, field);
            parts.push(part);
        }
    }
    parts.push(rest);
    parts
}

/// The least n for which it divides x^n − 1, leaving aside any factors x. q to its degree is at most 2^64.
pub fn period(polynomial: &Polynomial, field: &Field) -> BigUint {
    let lowest = polynomial.terms().next().map_or(0, |(power, _)| power);
    let polynomial = Polynomial::new(polynomial.coefficients()[lowest..].to_vec());
    let (x, q, one) = (Polynomial::term(1, 1), BigUint::from(field.order()), Polynomial::one());
    let Some(degree @ 1..) = polynomial.degree() else { return 1u8.into() };
    // An irreducible factor of degree d divides x^(q^d − 1) − 1, and repeats cost a power of the characteristic.
    let mut primes = vec![BigUint::from(field.characteristic())];
    let mut period = primes[0].pow(degree.ilog(field.characteristic()) + 1);
    let (mut rest, mut frobenius) = (polynomial.clone(), x.clone());
    for own in 1..=degree as u32 {
        frobenius = frobenius.power_modulo(&q, &polynomial, field);
        let (roots, before) = (frobenius.minus(&x, field), rest.degree());
        while let Some(common) = Some(rest.gcd(&roots, field)).filter(|common| *common != one) {
            rest = rest.quotient(&common, field);
        }
        if rest.degree() < before {
            let count = q.pow(own) - 1u8;
            primes.extend(factor::primes(&count));
            period = period.lcm(&count);
        }
    }
    for prime in primes {
        while period.is_multiple_of(&prime) && x.power_modulo(&(&period / &prime), &polynomial, field) == one
        {
            period /= &prime;
        }
    }
    period
}
