//! A code's generators as books and programs write them: `111,101`, `(171, 133)₈`, `[1+D+D², 1+D²]`,
//! `p1 = x[n] + x[n-2]`, `poly2trellis(3, [7 5])`.

use algorithms::correct::convolutional::{Convolutional, ConvolutionalError, LONGEST};
use kit::input::list::is_separator;
use kit::input::polynomial;
use kit::input::text::{is_blank, is_dash, quoted, trim};
use kit::language::Message;
use kit::message;

const LONGEST_TYPED: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Auto,
    Bits,
    Octal,
    OctalLow,
}

/// The code, and the notation that its numbers were read in. That of polynomials is `Auto`.
pub fn read(typed: &str, notation: Notation) -> Result<(Convolutional, Notation), Message> {
    if typed.len() > LONGEST_TYPED {
        return Err(message!("generators-too-long"));
    }
    let typed = typed.to_lowercase().replace(['$', '&'], " ").replace("\\oplus", "+").replace('⊕', "+");
    if let Some((_, call)) = typed.split_once("poly2trellis") {
        return matlab(call);
    }
    let mut text = without_names(&without_sizes(&typed)).replace("0b", "");
    let marks = ["_{8}", "_8", "₈", "in octal", "octal", "oct", "0o"];
    let is_octal = marks.iter().any(|mark| text.contains(mark));
    marks.iter().for_each(|mark| text = text.replace(mark, " "));
    if text.contains("0x") {
        return Err(message!("in-hex"));
    }
    if text.contains('/') {
        return Err(message!("recursive"));
    }
    if text.contains(|sign: char| sign.is_alphabetic() || sign == '+') {
        return Ok((of_delays(&polynomials(&text)?)?, Notation::Auto));
    }
    let items = numbers(&text)?;
    if items.len() == text.split(is_separator).filter(|word| !word.is_empty()).count() {
        one_row(&text, &[';', '\n', '(', ')', '[', ']'])?;
    }
    let is_binary = items.iter().all(|item| item.bytes().all(|digit| digit <= b'1'));
    let notation = match notation {
        Notation::Auto if is_binary && !is_octal => Notation::Bits,
        Notation::Auto => Notation::Octal,
        given => given,
    };
    let code = match notation {
        Notation::Bits if !is_binary || is_octal => return Err(message!("not-taps")),
        Notation::Bits => of_delays(
            &items.iter().map(|item| item.bytes().map(|digit| digit == b'1').collect()).collect::<Vec<_>>(),
        ),
        Notation::OctalLow => {
            let delays = |taps: &usize| {
                (0..usize::BITS - taps.leading_zeros()).map(|delay| taps >> delay & 1 == 1).collect()
            };
            of_delays(&octal(&items)?.iter().map(delays).collect::<Vec<_>>())
        }
        _ => Convolutional::of_numbers(octal(&items)?),
    };
    Ok((code?, notation))
}

/// Each generator's taps start with the newest.
fn of_delays(generators: &[Vec<bool>]) -> Result<Convolutional, ConvolutionalError> {
    let length = generators.iter().map(Vec::len).max().unwrap_or(0);
    if length > LONGEST {
        return Err(ConvolutionalError::Length(length));
    }
    let mask = |taps: &Vec<bool>| {
        (0..length).fold(0, |mask, delay| mask << 1 | usize::from(taps.get(delay) == Some(&true)))
    };
    Convolutional::new(generators.iter().map(mask).collect(), length)
}

/// The constraint length, and then the generators in octal.
fn matlab(call: &str) -> Result<(Convolutional, Notation), Message> {
    let (opening, rest) = call.split_once(']').ok_or_else(|| message!("not-matlab"))?;
    if rest.contains(|sign: char| sign.is_ascii_digit()) || opening.contains(';') {
        return Err(message!("recursive"));
    }
    let items = numbers(opening)?;
    let (length, generators) = items.split_first().ok_or_else(|| message!("not-matlab"))?;
    let (length, generators) = (length.parse().unwrap_or(usize::MAX), octal(generators)?);
    if length <= LONGEST && generators.iter().any(|taps| taps >> length != 0) {
        return Err(message!("not-matlab"));
    }
    Ok((Convolutional::new(generators, length)?, Notation::Octal))
}

/// Drops `K=3` and `rate 1/2`, which the generators tell anyway.
fn without_sizes(typed: &str) -> String {
    let mut text = format!(" {}", typed.replace(" =", "=").replace("= ", "="));
    for name in ["k=", "l=", "m=", "n=", "r=", "rate=", "rate "] {
        let Some((at, _)) = text.match_indices(name).find(|&(at, _)| text[..at].ends_with(is_separator))
        else {
            continue;
        };
        let value = text[at + name.len()..].split(is_separator).next().unwrap_or_default();
        if matches!(value.trim_start_matches("1/").as_bytes(), [b'1'..=b'9']) {
            text.replace_range(at..at + name.len() + value.len(), "");
        }
    }
    text
}

/// Refuses a matrix of generators, and numbers that stand apart from their list.
fn one_row(text: &str, ends: &[char]) -> Result<(), Message> {
    let sizes = text.split(ends).map(|row| row.split(is_separator).filter(|word| !word.is_empty()).count());
    let (rows, widest) =
        sizes.filter(|&size| size > 0).fold((0, 0), |(rows, widest), size| (rows + 1, size.max(widest)));
    if rows > 1 && widest > 1 { Err(message!("not-one-row")) } else { Ok(()) }
}

/// Puts a semicolon in the place of each `g1 =`.
fn without_names(typed: &str) -> String {
    let mut parts: Vec<&str> = typed.split('=').collect();
    let last = parts.pop().unwrap_or_default();
    let value = |(index, part): (usize, &str)| -> String {
        let part = part.trim_end();
        let cut = part.rfind([',', ';', '\n']).filter(|&at| part[at..].contains(char::is_alphabetic));
        // A name starts at the last blank before a letter that is not inside its brackets.
        let blank = || {
            part.rmatch_indices(is_blank)
                .map(|(at, _)| at)
                .find(|&at| trim(&part[at..]).starts_with(char::is_alphabetic))
        };
        let end = cut.or_else(|| if index == 0 { Some(0) } else { blank() }).unwrap_or(part.len());
        format!("{};", &part[..end])
    };
    parts.into_iter().enumerate().map(value).chain([last.into()]).collect::<String>().replace(" and ", " ")
}

/// Runs of digits, or lone bits in groups such as `(1,1,1), (1,0,1)`.
fn numbers(text: &str) -> Result<Vec<String>, Message> {
    let words = |text: &str| -> Vec<String> {
        text.trim_end()
            .trim_end_matches('.')
            .split(is_separator)
            .filter(|word| !word.is_empty())
            .map(String::from)
            .collect()
    };
    let all = words(text);
    if let Some(word) = all.iter().find(|word| !word.bytes().all(|digit| digit.is_ascii_digit())) {
        return Err(message!("not-a-generator", typed = quoted(word)));
    }
    if all.iter().any(|word| !["0", "1"].contains(&&**word)) {
        return Ok(all);
    }
    let groups = |signs: &[char]| -> Vec<String> {
        text.split(signs).map(|group| words(group).concat()).filter(|group| !group.is_empty()).collect()
    };
    Ok(Some(groups(&[';', '\n', ')', ']']))
        .filter(|groups| groups.len() > 1)
        .unwrap_or_else(|| groups(&[','])))
}

fn octal(items: &[String]) -> Result<Vec<usize>, Message> {
    let value = |item: &String| match item.trim_start_matches('0') {
        _ if item.contains(['8', '9']) => Err(message!("not-octal", typed = quoted(item))),
        digits if digits.len() > 5 => Err(ConvolutionalError::Length(3 * digits.len() - 2).into()),
        digits => Ok(usize::from_str_radix(digits, 8).unwrap_or(0)),
    };
    items.iter().map(value).collect()
}

fn polynomials(text: &str) -> Result<Vec<Vec<bool>>, Message> {
    let mut joined = String::new();
    // Blanks part polynomials only between two terms.
    for word in delays_as_powers(text)
        .replace("mod 2", " ")
        .split(|sign| is_blank(sign) && sign != '\n')
        .filter(|word| !word.is_empty())
    {
        let is_joined = joined.ends_with(['+', '^']) || word.starts_with(['+', '^']);
        joined.extend([if is_joined { "" } else { " " }, word]);
    }
    let text = joined
        .replace("z^-", "d^")
        .replace("z^{-", "d^{")
        .replace("z^(-", "d^(")
        .replace("z⁻", "d")
        .replace('d', "x");
    let text = text.replace("^(", "^").replace("^{", "^");
    let taps = |item: &str| {
        if !item.contains(['x', '+']) && !["0", "1"].contains(&item) {
            return Err(message!("not-a-generator", typed = quoted(item)));
        }
        let terms = polynomial::read(item, LONGEST - 1).map_err(|error| match error {
            polynomial::PolynomialError::TooHigh { limit } => message!("delay-too-long", limit),
            _ => message!("not-a-generator", typed = quoted(&item.replace('x', "D"))),
        })?;
        Ok(terms.iter().rev().collect())
    };
    // A bracket that closes an exponent does not end its polynomial.
    if [")(", ")x", "x(", ")^", "*", "·"].iter().any(|product| text.contains(product)) {
        return Err(message!("multiply-out"));
    }
    let text = text.replace(")+", "+").replace("}+", "+");
    one_row(&text, &[';', '\n'])?;
    text.trim_end_matches('.').split(is_separator).filter(|item| !item.is_empty()).map(taps).collect()
}

/// Writes `x[n-2]`, `u(t-2)` and `m_{i-2}` as `d^2`.
fn delays_as_powers(text: &str) -> String {
    let (mut written, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let index = match after.strip_prefix('_').unwrap_or(after) {
            inside if inside.starts_with(['[', '(', '{']) => inside[1..].split_once([']', ')', '}']),
            bare if bare.len() < after.len() => bare.split_at_checked(1),
            _ => None,
        };
        let delay = index.filter(|_| first.is_alphabetic()).and_then(|(index, rest)| {
            let lag = trim(trim(index).strip_prefix(['n', 't', 'i', 'k', 'j', 'l'])?);
            Some((
                if lag.is_empty() { 0 } else { trim(lag.strip_prefix(is_dash)?).parse::<u32>().ok()? },
                rest,
            ))
        });
        rest = delay.map_or(after, |(_, rest)| rest);
        written += &delay.map_or(first.into(), |(delay, _)| format!("d^{delay}"));
    }
    written
}
