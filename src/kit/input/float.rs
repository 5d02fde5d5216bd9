//! A decimal as a float, for estimates and for answers that are compared within a tolerance.
//!
//! `str::parse` would add a table of 10 kB, which does not compress, to each lab that reads a source.

use super::table::is_digits;

/// Accepts what `str::parse` does, but for words such as `inf`. Up to 15 digits and 22 places it gives the same value too.
pub fn read(numeral: &str) -> Option<f64> {
    let unsigned = numeral.strip_prefix(['+', '-']).unwrap_or(numeral);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (units, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let steps =
        Some(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)).filter(|steps| is_digits(steps))?;
    let steps = i64::from(steps.parse().unwrap_or(u32::MAX));
    let mut power = if exponent.starts_with('-') { -steps } else { steps } - places.len() as i64;
    let mut digits = None;
    for sign in units.chars().chain(places.chars()) {
        let (digit, before) = (u64::from(sign.to_digit(10)?), digits.unwrap_or(0));
        let has_room = before < u64::MAX / 10;
        digits = Some(if has_room { 10 * before + digit } else { before });
        power += i64::from(!has_room);
    }
    let (digits, scale) = (digits? as f64, 10f64.powi(power.abs().min(400) as i32));
    let size = if power < 0 || digits == 0.0 { digits / scale } else { digits * scale };
    Some(if numeral.starts_with('-') { -size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_numerals_are_read_or_refused_as_by_the_standard_library() {
        let signs = ["", "0", "3", "17", ".", "-", "+", "e", " "];
        for index in 0..signs.len().pow(5) {
            let numeral: String =
                (0..5).map(|place| signs[index / signs.len().pow(place) % signs.len()]).collect();
            match (read(&numeral), numeral.parse::<f64>().ok()) {
                (Some(ours), Some(theirs)) if !(1e-15..1e22).contains(&theirs.abs()) && ours != theirs => {
                    assert!((ours - theirs).abs() <= 1e-14 * theirs.abs() + 1e-290, "{numeral}");
                }
                (ours, theirs) => assert_eq!(ours, theirs, "{numeral}"),
            }
        }
    }

    #[test]
    fn long_numerals_keep_their_size() {
        let thirds = "3".repeat(500);
        for numeral in [format!("0.{thirds}"), format!("{thirds}e-499"), format!("0.{}7", "0".repeat(40))] {
            assert!((read(&numeral).unwrap() / numeral.parse::<f64>().unwrap() - 1.0).abs() < 1e-14);
        }
        assert_eq!((read(&thirds), read("0e999")), (Some(f64::INFINITY), Some(0.0)));
        assert_eq!((read("1e99999999999"), read("1e-99999999999")), (Some(f64::INFINITY), Some(0.0)));
    }
}
