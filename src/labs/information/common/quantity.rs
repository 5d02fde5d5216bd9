//! A measured quantity as it is typed: `8000`, `8 000`, `3.4 kHz`, `2e6`, `10^6`.

use kit::input::number;
use kit::input::text::{is_blank, quoted, trim};
use kit::language::number::Number;
use kit::{Blame, InputError, Params, message};
use num_traits::ToPrimitive;

/// It keeps every product of two within floating point, and readable.
const GREATEST: f64 = 1e18;

const PREFIXES: [(&str, f64); 5] = [("", 1.0), ("k", 1e3), ("K", 1e3), ("M", 1e6), ("G", 1e9)];

/// One that is not negative. Its unit may be left out, and else starts with one of `units`, in small letters.
pub fn read(params: &Params, field: &str, units: &[&str]) -> Result<Option<f64>, InputError> {
    let Some(typed) = params.text(field)?.filter(|typed| !trim(typed).is_empty()) else { return Ok(None) };
    let typed = trim(&typed);
    let (digits, unit) = typed.split_at(typed.trim_end_matches(|sign: char| !sign.is_numeric()).len());
    let scale = PREFIXES.into_iter().find_map(|(prefix, scale)| {
        let rest = trim(unit).strip_prefix(prefix)?.to_lowercase();
        (rest.is_empty() || units.iter().any(|known| rest.starts_with(known))).then_some(scale)
    });
    let digits = digits.replace(is_blank, "");
    let is_grouped =
        |digits: &str| digits.split(',').skip(1).all(|group| group.len() == 3) && !digits.starts_with('0');
    let has_one_comma = digits.matches(',').count() == 1 && is_grouped(&digits);
    // `3.400` is thousands in much of the world, whereas `1.544 MHz` and `31.623` are not.
    let has_round_places = scale == Some(1.0)
        && digits.ends_with("00")
        && digits.contains('.')
        && is_grouped(&digits.replace('.', ","));
    if has_one_comma || has_round_places {
        let decimal = Number::bare(&digits.replace(',', ".")).trimmed();
        let (thousands, decimal) = (digits.replace([',', '.'], "") + unit, [decimal.digits(), unit].concat());
        return Err(InputError::new(field, message!("mark-two-ways", typed = quoted(typed)))
            .with_fix(message!("use-value", value = thousands), &[(field, &thousands)])
            .with_fix(message!("use-value", value = decimal), &[(field, &decimal)]));
    }
    let digits = if is_grouped(&digits) { digits.replace(',', "") } else { digits };
    let digits =
        ["×10^", "x10^", "*10^", "·10^"].iter().fold(digits, |digits, power| digits.replace(power, "e"));
    let digits = digits.strip_prefix("10^").map_or(digits.clone(), |power| format!("1e{power}"));
    let (true, Some(scale)) = (digits.contains(char::is_numeric), scale) else {
        return Err(InputError::new(field, message!("not-a-quantity", typed = quoted(typed))));
    };
    match number::read(&digits).blame(field)?.to_f64().map(|value| value * scale) {
        Some(value) if (0.0..=GREATEST).contains(&value) => Ok(Some(value)),
        _ => Err(InputError::new(field, message!("quantity-out-of-range", typed = quoted(typed)))),
    }
}
