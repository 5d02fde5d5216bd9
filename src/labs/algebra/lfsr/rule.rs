//! A register that is given by its rule: `s_n = s_{n-1} + s_{n-3}`, or `s[i+3] = s[i+2] + s[i]`.

use algorithms::algebra::{Element, Field, Polynomial};
use kit::input::algebra::element;
use kit::input::labels;
use kit::input::text::{is_blank, is_dash};

const MOST_BYTES: usize = 4_000;

/// Its characteristic polynomial, if the text is a rule that spans up to `most` cells.
pub fn read(typed: &str, field: &Field, most: usize) -> Option<Polynomial> {
    let sign = |sign: char| match sign {
        'ₙ' | 'ᵢ' | 'ⱼ' | 'ₖ' | 'ₜ' => Some('n'),
        '₊' | '₋' => Some(sign),
        '{' | '[' => Some('('),
        '}' | ']' => Some(')'),
        '⊕' => Some('+'),
        '$' | '*' | '·' => None,
        _ if is_blank(sign) => None,
        _ => Some(if is_dash(sign) { '-' } else { sign }),
    };
    let plain: String = Some(typed)
        .filter(|typed| typed.len() <= MOST_BYTES)?
        .replace("\\oplus", "+")
        .chars()
        .filter_map(sign)
        .collect();
    let plain = labels::plain(&plain);
    let (left, right) = plain.trim_end_matches('.').split_once('=')?;
    let name = left.chars().find(char::is_ascii_alphabetic)?;
    let (left, right) = (terms(left, name, field)?, terms(right, name, field)?);
    let all: Vec<_> = left
        .into_iter()
        .chain(right.into_iter().map(|(offset, factor)| (offset, field.negate(factor))))
        .collect();
    let oldest = all.iter().map(|term| term.0).min()?;
    all.into_iter().try_fold(Polynomial::default(), |sum, (offset, factor)| {
        let power = Some((offset - oldest) as usize).filter(|&power| power <= most)?;
        Some(sum.plus(&Polynomial::term(factor, power), field))
    })
}

/// Each term's offset and factor.
fn terms(typed: &str, name: char, field: &Field) -> Option<Vec<(i32, Element)>> {
    let (mut terms, mut rest) = (Vec::new(), typed);
    while !rest.is_empty() && rest != "0" {
        let (factor, after) = rest.split_once(name)?;
        let size = match factor.strip_prefix(['+', '-']).or(terms.is_empty().then_some(factor))? {
            "" => 1,
            digits => element::number(&digits.parse().ok()?, field).ok()?,
        };
        let (index, after) = match after.strip_prefix('(') {
            Some(inside) => inside.split_once(')')?,
            None => after.split_at(after.find(['+', '-']).unwrap_or(after.len())),
        };
        let offset = index.strip_prefix(['n', 'i', 'j', 'k', 't'])?.replace('₋', "-").replace('₊', "+");
        let offset = if offset.is_empty() {
            0
        } else {
            Some(offset).filter(|own| own.starts_with(['+', '-']))?.parse::<i16>().ok()?
        };
        terms.push((offset.into(), if factor.starts_with('-') { field.negate(size) } else { size }));
        rest = after;
    }
    Some(terms)
}
