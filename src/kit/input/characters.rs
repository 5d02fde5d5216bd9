//! An alphabet of characters, and the way to write it back.
//!
//! It is a run (`abc`), a list (`a, b, c`), a run in quotes (`" ,ab\n"`) or a list of quoted characters
//! (`' ', ',', 'a'`). In quotes `\n`, `\t`, `\r`, `\\`, `\"`, `\'` and `\u{A0}` are escapes.

use std::collections::BTreeSet;

use super::text::{is_blank, trim, visible};

const GAPS: [char; 5] = [',', ';', ' ', '\u{A0}', '\n'];
const BRACKETS: [(char, char); 3] = [('{', '}'), ('[', ']'), ('(', ')')];
const ESCAPES: [(char, char); 6] =
    [('n', '\n'), ('t', '\t'), ('r', '\r'), ('\\', '\\'), ('"', '"'), ('\'', '\'')];

/// The characters in the order typed, with any that repeat.
pub fn read(typed: &str) -> String {
    in_quotes(typed).or_else(|| listed(typed)).unwrap_or_else(|| typed.into())
}

/// One line of visible characters, which [`read`] turns back into the same alphabet.
pub fn write(characters: &[char]) -> String {
    let run = String::from_iter(characters);
    if run.chars().all(shows) && read(&run) == run { run } else { write_in_quotes(&run) }
}

fn shows(sign: char) -> bool {
    visible(sign).chars().eq([sign])
}

/// What [`in_quotes`] reads back.
pub fn write_in_quotes(run: &str) -> String {
    let escaped = |sign: char| match ESCAPES.iter().find(|escape| escape.1 == sign && sign != '\'') {
        Some((name, _)) => format!("\\{name}"),
        None if sign == ' ' || shows(sign) => sign.into(),
        None => format!("\\u{{{:X}}}", sign as u32),
    };
    format!("\"{}\"", run.chars().map(escaped).collect::<String>())
}

/// Each character once, where it first comes.
pub fn distinct(characters: &str) -> Vec<char> {
    let mut seen = BTreeSet::new();
    characters.chars().filter(|&sign| seen.insert(sign)).collect()
}

pub fn unbracketed(typed: &str) -> &str {
    BRACKETS.iter().find_map(|&(open, close)| typed.strip_prefix(open)?.strip_suffix(close)).unwrap_or(typed)
}

/// The quoted forms alone. No run is taken for one, since it has its quotation mark twice.
pub fn in_quotes(typed: &str) -> Option<String> {
    let (mut rest, mut characters) = (trim(unbracketed(trim(typed))).chars(), String::new());
    let mut quote = rest.next()?;
    loop {
        matches!(quote, '"' | '\'').then_some(())?;
        loop {
            match rest.next()? {
                sign if sign == quote => break,
                '\\' => characters.push(unescaped(&mut rest)?),
                sign => characters.push(sign),
            }
        }
        match rest.find(|&sign| !is_blank(sign) && !GAPS.contains(&sign)) {
            Some(next) => quote = next,
            None => return Some(characters),
        }
    }
}

fn unescaped(rest: &mut std::str::Chars) -> Option<char> {
    let Some(numbered) = rest.as_str().strip_prefix("u{") else {
        let name = rest.next()?;
        return ESCAPES.iter().find(|escape| escape.0 == name).map(|escape| escape.1);
    };
    let (digits, after) = numbered.split_once('}')?;
    *rest = after.chars();
    char::from_u32(u32::from_str_radix(digits, 16).ok()?)
}

/// The characters of an alphabet that is written as books do: `a, b, c`, `{a,b,c}` or `a b c`.
///
/// A gap that comes only once may be a character, as in `a b`, unless it is a comma between letters or digits.
fn listed(typed: &str) -> Option<String> {
    let repeats_gap = GAPS.iter().any(|&gap| typed.matches(gap).nth(1).is_some());
    let has_comma = typed.contains(',') && typed == typed.trim();
    let items = unbracketed(typed.trim()).split(GAPS).filter(|item| !item.is_empty());
    let list = items.map(|item| item.parse::<char>().ok()).collect::<Option<String>>()?;
    let is_list = repeats_gap || has_comma && list.chars().all(char::is_alphanumeric);
    (is_list && list.chars().count() > 1).then_some(list)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotes_hold_spaces_commas_and_line_ends() {
        for typed in [r#"" ,a\n""#, r#"[' ', ',', 'a', '\n']"#, r#"{" ", ",", "\u{61}", "\n"}"#, " ,a\n"] {
            assert_eq!(read(typed), " ,a\n", "{typed}");
        }
        assert_eq!([read("\"ab"), read("'\""), read(r"a\n")], ["\"ab", "'\"", r"a\n"]);
    }

    #[test]
    fn any_alphabet_is_written_on_one_line_and_comes_back() {
        let awkward = ['a', 'b', ',', ' ', '\n', '\r', '"', '\'', '\\', '(', ')', '␣', '\u{A0}', '\u{301}'];
        for number in 0..awkward.len().pow(4) {
            let picks = (0..4).map(|place| awkward[number / awkward.len().pow(place) % awkward.len()]);
            let alphabet = distinct(&picks.collect::<String>());
            let written = write(&alphabet);
            assert!(read(&written).chars().eq(alphabet), "{written}");
            assert!(trim(&written) == written && !written.contains(['\n', '\r']), "{written}");
        }
    }
}
