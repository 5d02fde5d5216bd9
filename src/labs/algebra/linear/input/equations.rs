//! Parity equations: `p1 = d1 + d2`, which gives a check from the message, or `x1 + 2x2 + x4 = 0`.

use std::fmt;

use algorithms::algebra::{Element, Field, Matrix, Side};
use algorithms::sorting::Arrange;
use kit::input::algebra::element;
use kit::input::labels;
use kit::input::text::{is_blank, is_dash, quoted};
use kit::language::Message;
use kit::language::number::grouped;
use kit::message;
use kit::prose::Prose;

use super::LONGEST;

const MOST_BYTES: usize = 200_000;

pub struct Equations {
    /// Of the positions, in order.
    pub names: Vec<String>,
    /// The position that each equation gives, if each gives one of its own.
    defined: Option<Vec<usize>>,
    /// Each one's two sides.
    sides: Vec<[Vec<Term>; 2]>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Unknown {
    letter: char,
    index: Option<usize>,
}

struct Term {
    is_taken: bool,
    factor: Element,
    unknown: Unknown,
}

impl fmt::Display for Unknown {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.letter, self.index.map(|index| index.to_string()).unwrap_or_default())
    }
}

/// H has a row for each equation.
pub fn read(typed: &str, field: &Field) -> Result<(Matrix, Equations), Message> {
    let too_large = || message!("too-many-equations", limit = grouped(LONGEST));
    let lines = plain(Some(typed).filter(|typed| typed.len() <= MOST_BYTES).ok_or_else(too_large)?, field)?;
    let lines = lines.split([',', ';', '\n']).map(str::trim).filter(|line| !line.is_empty());
    let sides: Vec<_> = lines.map(|line| equation(line, field)).collect::<Result<_, _>>()?;
    let lone = |[left, right]: &[Vec<Term>; 2]| match &left[..] {
        [Term { is_taken: false, factor: 1, unknown }] if !right.is_empty() => Some(unknown.clone()),
        _ => None,
    };
    let is_distinct = |checks: &Vec<Unknown>| kit::exercise::distinct(checks) == checks.len();
    let checks = sides.iter().map(lone).collect::<Option<Vec<_>>>().filter(is_distinct);
    let named = sides.iter().flatten().flatten().map(|term| term.unknown.clone()).collect();
    let unknowns = ordered(named, checks.as_deref().unwrap_or_default());
    if unknowns.is_empty() {
        return Err(message!("type-equations"));
    }
    if unknowns.len().max(sides.len()) > LONGEST {
        return Err(too_large());
    }
    let place = |unknown: &Unknown| unknowns.iter().position(|other| other == unknown).unwrap_or(0);
    let row = |both: &[Vec<Term>; 2]| {
        let mut row = vec![0; unknowns.len()];
        for (terms, is_right) in both.iter().zip([false, true]) {
            for Term { is_taken, factor, unknown } in terms {
                let signed = if *is_taken != is_right { field.negate(*factor) } else { *factor };
                row[place(unknown)] = field.add(row[place(unknown)], signed);
            }
        }
        row
    };
    let matrix = Matrix::new(sides.iter().map(row).collect(), unknowns.len());
    let names = unknowns.iter().map(Unknown::to_string).collect();
    Ok((matrix, Equations { names, defined: checks.map(|checks| checks.iter().map(place).collect()), sides }))
}

/// One letter numbers the positions itself. Otherwise the message comes first, and then the checks as they were given.
fn ordered(mut named: Vec<Unknown>, checks: &[Unknown]) -> Vec<Unknown> {
    named.arrange();
    named.dedup();
    let is_positional =
        named.iter().all(|unknown| unknown.letter == named[0].letter && unknown.index.is_some());
    let checks = if is_positional { &[] } else { checks };
    named.retain(|unknown| !checks.contains(unknown));
    let mut all = Vec::new();
    // A symbol that no equation mentions still has its place.
    for run in named.chunk_by(|one, other| one.letter == other.letter && one.index.is_some()) {
        let (letter, first, last) = (run[0].letter, run[0].index, run[run.len() - 1].index);
        let indices: Vec<_> =
            first.zip(last).map_or(vec![None], |(first, last)| (first.min(1)..=last).map(Some).collect());
        all.extend(
            indices
                .into_iter()
                .map(|index| Unknown { letter, index })
                .filter(|unknown| !checks.contains(unknown)),
        );
    }
    [&all[..], checks].concat()
}

/// With one spelling for each sign, and without the remarks that name the field.
fn plain(typed: &str, field: &Field) -> Result<String, Message> {
    #[rustfmt::skip]
    const SPELLINGS: [(&str, &str); 15] = [
        ("\\\\", ";"), ("\\oplus", "+"), ("⊕", "+"), (" xor ", "+"), (" XOR ", "+"), ("\\equiv", "="), ("≡", "="), (" and ", ";"),
        ("\\begin{aligned}", ""), ("\\end{aligned}", ""), ("\\cdot", ""), ("\\pmod", "mod"), ("\\bmod", "mod"), ("\r", "\n"), (":=", "="),
    ];
    let spelt = SPELLINGS.iter().fold(typed.to_owned(), |text, (from, to)| text.replace(from, to));
    let sign = |sign: char| match sign {
        '_' | '{' | '}' | '$' | '&' | '*' | '·' => None,
        '^' if field.order() == 2 => Some('+'),
        '\n' => Some(sign),
        sign if is_blank(sign) => Some(' '),
        sign => Some(if is_dash(sign) { '-' } else { sign }),
    };
    let spelt: String = labels::plain(&spelt).chars().filter_map(sign).collect();
    let mut pieces = spelt.split("mod");
    pieces.next().map_or(Ok(String::new()), |first| {
        pieces.try_fold(first.to_owned(), |text, piece| {
            let piece = piece.trim_start_matches(' ');
            let (modulus, rest) =
                piece.split_at(piece.find(|sign: char| !sign.is_ascii_digit()).unwrap_or(piece.len()));
            match modulus.parse() == Ok(field.characteristic()) && field.degree() == 1 {
                true => Ok([text.trim_end_matches([' ', '(']), rest.trim_start_matches(')')].concat()),
                false => Err(message!("other-modulus", typed = quoted(modulus), q = field.order())),
            }
        })
    })
}

fn equation(line: &str, field: &Field) -> Result<[Vec<Term>; 2], Message> {
    let sides: Vec<&str> = line.trim_end_matches('.').split('=').collect();
    let [left, right] = sides[..] else { return Err(message!("not-an-equation", typed = quoted(line))) };
    Ok([side(left, field)?, side(right, field)?])
}

fn side(typed: &str, field: &Field) -> Result<Vec<Term>, Message> {
    let typed = typed.trim();
    let typed =
        typed.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(typed).replace('-', "+-");
    let terms = typed.strip_prefix('+').unwrap_or(&typed).split('+').map(str::trim);
    terms.filter(|&typed| typed != "0").map(|typed| term(typed, field)).collect()
}

fn term(typed: &str, field: &Field) -> Result<Term, Message> {
    let refusal = || {
        if typed.is_empty() {
            message!("missing-term")
        } else {
            message!("not-a-term", typed = quoted(typed))
        }
    };
    let unsigned = typed.trim_start_matches('-');
    let (factor, name) =
        unsigned.split_at(unsigned.find(|sign: char| sign.is_ascii_alphabetic()).ok_or_else(refusal)?);
    let index = name[1..].trim().trim_start_matches(['[', '(']).trim_end_matches([']', ')']);
    let index = match index {
        "" => None,
        _ => Some(index.parse().ok().filter(|&index| index <= LONGEST).ok_or_else(refusal)?),
    };
    let factor = match factor.trim() {
        "" => 1,
        digits => element::number(&digits.parse().map_err(|_| refusal())?, field)?,
    };
    Ok(Term {
        is_taken: unsigned != typed,
        factor,
        unknown: Unknown { letter: char::from(name.as_bytes()[0]), index },
    })
}

impl Equations {
    /// The one that keeps the message in the positions that no equation gives.
    pub fn generator(&self, checks: &Matrix, field: &Field) -> Option<Matrix> {
        let defined = self.defined.as_ref()?;
        let order: Vec<usize> = (0..checks.width)
            .filter(|column| !defined.contains(column))
            .chain(defined.iter().copied())
            .collect();
        let moved = checks.rows.iter().map(|row| order.iter().map(|&column| row[column]).collect());
        let basis = Matrix::new(moved.collect(), checks.width).reduce(Side::Right, field).complement(field);
        basis.pivots.iter().copied().eq(0..checks.width - defined.len()).then_some(())?;
        let back = |row: &Vec<Element>| {
            let mut word = vec![0; checks.width];
            order.iter().zip(row).for_each(|(&column, &entry)| word[column] = entry);
            word
        };
        Some(Matrix::new(basis.reduced.rows.iter().map(back).collect(), checks.width))
    }

    /// Where each message symbol is copied, as in `c1 = m1, c2 = m2, c3 = m1 + m2`, the left sides may be the whole
    /// word. These are the generators if they are, and if they are not. The letter p says that they are checks.
    pub fn two_readings(&self, checks: &Matrix, field: &Field) -> Option<[Matrix; 2]> {
        let mut defined = self.defined.clone()?;
        let letter = self.sides[0][0][0].unknown.letter;
        let is_apart = |[left, right]: &[Vec<Term>; 2]| {
            left[0].unknown.letter == letter && right.iter().all(|term| term.unknown.letter != letter)
        };
        let copied = self
            .sides
            .iter()
            .filter(|[_, right]| right.len() == 1)
            .map(|[_, right]| right[0].unknown.clone());
        let is_every_copied =
            kit::exercise::distinct(copied.collect::<Vec<_>>()) == checks.width - defined.len();
        (!"pP".contains(letter) && self.sides.iter().all(is_apart) && is_every_copied).then_some(())?;
        let generator = self.generator(checks, field)?;
        defined.arrange_by_key(|&column| (self.names[column].len(), self.names[column].clone()));
        let rows = generator.rows.iter().map(|row| defined.iter().map(|&column| row[column]).collect());
        Some([Matrix::new(rows.collect(), defined.len()), generator])
    }

    /// Each as it was read.
    pub fn shown(&self) -> impl Iterator<Item = Prose> {
        let side = |terms: &Vec<Term>| {
            let term = |(place, Term { is_taken, factor, unknown }): (usize, &Term)| {
                let sign = if *is_taken {
                    " − "
                } else if place > 0 {
                    " + "
                } else {
                    ""
                };
                let factor = if *factor == 1 { String::new() } else { factor.to_string() };
                let index = unknown.index.map(|index| format!("_{{{index}}}")).unwrap_or_default();
                Prose::from(sign).then(Prose::math(format!("{factor}{}{index}", unknown.letter)))
            };
            if terms.is_empty() { Prose::math(0) } else { terms.iter().enumerate().map(term).collect() }
        };
        self.sides.iter().map(move |[left, right]| side(left).then(" = ").then(side(right)))
    }
}
