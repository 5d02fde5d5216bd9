//! A list of measured values, read exactly: `0.85 -1.3`, `(0,85; −1,3)`, `array([0.85, -1.3])`.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::bits::{without_array, without_name};
use super::list::{has_empty_item, is_separator};
use super::number;
use super::text::{quoted, trim};
use crate::language::Message;
use crate::language::number::grouped;
use crate::message;

const LARGEST: u32 = 1_000;
const MOST_PLACES: u32 = 24;

/// Whole numbers of one unit. Each is below 2⁹⁰, so that sums of them are exact.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reals {
    pub units: Vec<i128>,
    /// How many units make 1.
    pub whole: i128,
}

impl Reals {
    pub fn exact(&self, index: usize) -> BigRational {
        BigRational::new(self.units[index].into(), self.whole.into())
    }

    pub fn floats(&self) -> Vec<f64> {
        self.units.iter().map(|&units| units as f64 / self.whole as f64).collect()
    }

    pub fn written(&self) -> Vec<String> {
        (0..self.units.len()).map(|index| number::write(&self.exact(index), true)).collect()
    }
}

pub fn read(typed: &str, most: usize) -> Result<Reals, Message> {
    let typed = without_array(without_name(trim(typed)));
    if has_empty_item(typed) {
        return Err(message!("empty-value"));
    }
    let items = items(typed, most)?;
    let (mut values, mut whole) = (Vec::new(), BigInt::one());
    for item in items {
        let value = number::read(item)?;
        if value.abs() > BigInt::from(LARGEST).into() {
            return Err(message!("value-too-large", typed = quoted(item), most = grouped(LARGEST)));
        }
        whole = whole.lcm(value.denom());
        if whole > BigInt::from(10).pow(MOST_PLACES) {
            return Err(message!("values-too-fine", places = MOST_PLACES));
        }
        values.push(value);
    }
    let units =
        values.iter().filter_map(|value| (value.numer() * &whole / value.denom()).to_i128()).collect();
    Ok(Reals { units, whole: whole.to_i128().unwrap_or(1) })
}

/// A comma between digits is a decimal comma if nothing has a point, and something else parts the values.
fn items(typed: &str, most: usize) -> Result<Vec<&str>, Message> {
    let pieces = |is_cut: fn(char) -> bool| -> Vec<&str> {
        let pieces =
            typed.split(|sign| is_cut(sign) || sign == '|').map(|piece| piece.trim_matches([',', '"', '\'']));
        pieces.filter(|piece| !piece.is_empty()).take(most + 1).collect()
    };
    let loose = pieces(|sign| sign != ',' && is_separator(sign));
    let commas = || loose.iter().filter_map(|piece| piece.split_once(','));
    let is_decimal = |(_, places): (&str, &str)| {
        places.starts_with(|sign: char| sign.is_ascii_digit()) && !places.contains(',')
    };
    let has_decimal_commas = loose.len() > 1 && !typed.contains('.') && commas().all(is_decimal);
    // `1,0 0,1` is as likely to be two pairs, and so is anything in brackets of its own.
    let is_pair = |(units, places): (&str, &str)| {
        ["0", "1"].contains(&units.trim_start_matches(['+', '-', '−'])) && ["0", "1"].contains(&places)
    };
    if has_decimal_commas
        && commas().next().is_some()
        && !typed.contains(';')
        && (commas().all(is_pair) || typed.matches('(').count() == loose.len())
    {
        return Err(message!("comma-either-way"));
    }
    match if has_decimal_commas { loose } else { pieces(is_separator) } {
        items if items.is_empty() => Err(message!("no-values")),
        items if items.len() > most => Err(message!("too-many-values", most = grouped(most))),
        items => Ok(items),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_read_as_people_write_them() {
        for typed in [
            "0.85 -1.3 0 2",
            "r = (0.85,-1.3), (0.,+2)",
            "0,85 −1,3 0 2",
            "0,85; -1,3; -0,0; 2",
            "0,85, -1,3, 0, 2",
            "array([ 8.5e-01, -1.3,\n 0., 2. ])",
            "17/20\t-1.3 | 0\t2",
            "\"0.85\",\"-1.3\"\n\"0\",\"2\"",
        ] {
            assert_eq!(
                read(typed, 4).map(|reals| reals.written().join(" ")),
                Ok("0.85 -1.3 0 2".into()),
                "{typed}"
            );
        }
        assert_eq!(read("1,-1,-1,1", 4), read("+1,-1 -1,+1", 4));
        assert_eq!(read("1,0,0,1", 4).unwrap().units, [1, 0, 0, 1]);
    }

    #[test]
    fn what_could_be_misread_is_refused() {
        for typed in
            ["1,0 0,1", "(3,2) (7,5)", "0.5,,0.2", "0.5 - 0.2", "1 2 3 4 5", "1e4", "1e-30", "nan", " "]
        {
            assert!(read(typed, 4).is_err(), "{typed}");
        }
    }
}
