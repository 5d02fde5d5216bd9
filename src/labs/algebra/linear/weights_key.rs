//! The key to a code's weights, in the ways that books write them.

use kit::exercise::joined;
use kit::input::expression::{Alpha, Expression, VARIABLES};
use kit::input::labels;
use kit::key::{Key, unnamed};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

/// From weight 0 up. They may also come as `A3 = 7, A4 = 7`, or as the enumerator `1 + 7z^3 + 7z^4 + z^7`.
pub fn counts(counts: &[BigUint]) -> Key {
    let length = counts.len();
    let spread = move |terms: Vec<(usize, BigUint)>| {
        let mut all = vec![BigUint::zero(); length];
        all[0] = 1u8.into();
        terms.into_iter().try_for_each(|(weight, count)| all.get_mut(weight).map(|own| *own = count))?;
        Some(joined(all, " "))
    };
    let key = Key::numbers("number", &[counts.to_vec()]);
    key.first_written(move |typed| {
        spread(named(typed).or_else(|| listed(typed)).or_else(|| enumerator(typed, length - 1))?)
    })
}

fn named(typed: &str) -> Option<Vec<(usize, BigUint)>> {
    let mut terms = Vec::new();
    for item in typed.split([',', ';', '\n']).filter(|item| !item.trim().is_empty()) {
        let (names, count) = item.rsplit_once('=')?;
        for name in names.split('=') {
            terms.push((
                labels::plain(name).chars().filter(char::is_ascii_digit).collect::<String>().parse().ok()?,
                count.trim().trim_end_matches('.').parse().ok()?,
            ));
        }
    }
    Some(terms)
}

/// The zeros at its end may be left off.
fn listed(typed: &str) -> Option<Vec<(usize, BigUint)>> {
    let counts = kit::input::list::items(unnamed(typed)).map(|count| count.parse().ok());
    Some(
        counts
            .collect::<Option<Vec<_>>>()
            .filter(|counts| !counts.is_empty())?
            .into_iter()
            .enumerate()
            .collect(),
    )
}

/// In one letter, or as x^(n − w) y^w.
fn enumerator(typed: &str, n: usize) -> Option<Vec<(usize, BigUint)>> {
    let is_homogeneous = typed.contains('x') && unnamed(typed).contains('y');
    let typed = if is_homogeneous { unnamed(typed).replace('x', "α") } else { unnamed(typed).into() };
    let alpha = if is_homogeneous { Alpha::Coefficient } else { Alpha::Another };
    let Expression::Sum(terms) = Expression::read_with(&typed, VARIABLES, alpha).ok()? else { return None };
    let term = |(is_taken, term): (bool, Expression)| {
        let (mut count, mut degrees) = (BigUint::from(1u8), [0usize; 2]);
        for (divides, factor) in
            if let Expression::Product(factors) = term { factors } else { vec![(false, term)] }
        {
            let (base, exponent) = if let Expression::Power(base, exponent) = factor {
                (*base, exponent.to_u16()?)
            } else {
                (factor, 1)
            };
            match base {
                _ if is_taken || divides => return None,
                Expression::Number(number) if exponent == 1 => count *= number,
                Expression::Variable => degrees[0] += usize::from(exponent),
                Expression::Alpha => degrees[1] += usize::from(exponent),
                _ => return None,
            }
        }
        (!is_homogeneous || degrees[0] + degrees[1] == n).then_some((degrees[0], count))
    };
    terms.into_iter().map(term).collect()
}
