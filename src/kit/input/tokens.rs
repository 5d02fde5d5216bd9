//! LZ77's tokens in any of its formats, in round, square or angle brackets, and the way to write them back.
//!
//! A character is written as in [`super::pairs`].

use algorithms::compress::lz77::Format;

use super::characters::{in_quotes, write_in_quotes};
use super::pairs::{NO_ENTRY, QUOTES, STAND_INS, number, opened, readings, write_symbol};
use super::text::{is_blank, is_dash, quoted, trim};
use crate::language::Message;
use crate::message;

/// No triple without brackets takes more bytes, so its line's end is not looked for beyond.
const LONGEST_BARE: usize = 200;

/// Characters, a match, and a character, any of which may be missing. The offset is as it was written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Written {
    pub literals: String,
    pub offset: usize,
    pub length: usize,
    pub next: Option<char>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TokensError {
    /// From 1.
    token: usize,
    fault: Fault,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Fault {
    Unreadable(Format, String),
    NoCharacter,
    Empty,
    /// In `to be(3,2)` the space may be a character, as it is not in `t o b e`.
    DoubtfulGap,
}

impl From<TokensError> for Message {
    fn from(TokensError { token, fault }: TokensError) -> Self {
        match fault {
            Fault::Unreadable(format, found) => message!("not-a-token", token, found, format = name(format)),
            Fault::NoCharacter => message!("token-lacks-a-character", token),
            Fault::Empty => message!("token-of-nothing", token),
            Fault::DoubtfulGap => message!("gap-or-character", token),
        }
    }
}

/// As a link has it, and as messages select on it.
pub const fn name(format: Format) -> &'static str {
    match format {
        Format::Triples => "triples",
        Format::Lzss => "lzss",
        Format::Runs => "runs",
    }
}

pub fn read(typed: &str, format: Format) -> Result<Vec<Written>, TokensError> {
    let typed = if format == Format::Lzss { trim(typed) } else { without_headings(trim(typed)) };
    listed(typed, format).or_else(|cause| {
        // Brackets may go round the whole list. But an LZSS token that cannot be read is no list of digits.
        let is_list =
            |inside: &&str| !trim(inside).starts_with(char::is_numeric) || inside.contains(['(', '[']);
        let inside = opened(typed).and_then(|(close, rest)| rest.strip_suffix(close)).filter(is_list);
        match inside.filter(|_| cause.token == 1).map(|inside| listed(inside, format)) {
            Some(Ok(tokens)) => Ok(tokens),
            Some(Err(inner)) if inner.token > 1 && typed.starts_with('[') => Err(inner),
            _ => Err(cause),
        }
    })
}

/// A token has digits, so first and last lines with none are a table's headings, or a fence round it.
fn without_headings(typed: &str) -> &str {
    let is_heading =
        |line: &str| !line.contains(|sign: char| sign.is_ascii_digit()) && !line.starts_with(is_bracket);
    let mut rest = typed.strip_suffix("```").unwrap_or(typed);
    while let Some((_, after)) = rest.split_once('\n').filter(|(line, _)| is_heading(line)) {
        rest = after;
    }
    trim(rest)
}

pub fn write(token: &Written, format: Format) -> String {
    let Written { literals, offset, length, next } = token;
    let symbol = |sign: char| {
        if is_gap(sign) && !is_blank(sign) || is_bracket(sign) || sign == '\\' {
            format!("'{sign}'")
        } else {
            write_symbol(sign)
        }
    };
    match format {
        Format::Triples => format!("({offset},{length},{})", next.map(symbol).unwrap_or_default()),
        Format::Lzss if *length == 0 => literals.chars().map(symbol).collect(),
        Format::Lzss => format!("({offset},{length})"),
        Format::Runs => {
            let is_plain = literals.chars().all(|sign| sign.is_alphanumeric() || sign == ' ')
                && !NO_ENTRY.contains(&&**literals);
            format!(
                "({},{length},{offset})",
                if is_plain { literals.replace(' ', "␣") } else { write_in_quotes(literals) }
            )
        }
    }
}

fn is_gap(sign: char) -> bool {
    is_blank(sign) || matches!(sign, ',' | ';')
}

fn is_bracket(sign: char) -> bool {
    "()[]<>⟨⟩{}〈〉".contains(sign)
}

fn listed(typed: &str, format: Format) -> Result<Vec<Written>, TokensError> {
    let (mut tokens, mut rest): (Vec<Written>, _) = (Vec::new(), typed);
    // Of LZSS's bare characters: whether the last token was one, whether two touched, and the first that stood apart.
    let (mut was_bare, mut have_touched, mut apart) = (false, false, None);
    loop {
        let start = rest.trim_start_matches(is_gap);
        if start.is_empty() || start == "." && format != Format::Lzss {
            return apart
                .filter(|_| have_touched)
                .map_or(Ok(tokens), |token| Err(TokensError { token, fault: Fault::DoubtfulGap }));
        }
        let token = tokens.len() + 1;
        if format == Format::Triples && tokens.last().is_some_and(|last| last.next.is_none()) {
            return Err(TokensError { token: token - 1, fault: Fault::NoCharacter });
        }
        let found = match (format, opened(start)) {
            (Format::Triples, Some((close, inside))) => triple(inside, Some(close)),
            (Format::Triples, None) => {
                // With no brackets, a line that lacks a field must not borrow it from the next.
                let line = &start[..start
                    .bytes()
                    .take(LONGEST_BARE)
                    .position(|byte| byte == b'\n')
                    .unwrap_or(start.len())];
                triple(line, None).map(|(found, after)| (found, &start[line.len() - after.len()..]))
            }
            (Format::Lzss, Some((close, inside))) => flagged(inside, close),
            (Format::Lzss, None) => literal(start),
            (Format::Runs, bracket) => bracket.and_then(|(close, inside)| run(inside, close)),
        };
        let (found, after) =
            found.ok_or_else(|| TokensError { token, fault: Fault::Unreadable(format, quoted(start)) })?;
        if found.literals.is_empty() && found.length == 0 && found.next.is_none() {
            return Err(TokensError { token, fault: Fault::Empty });
        }
        let is_bare = format == Format::Lzss && opened(start).is_none();
        if is_bare && was_bare {
            have_touched |= start.len() == rest.len();
            apart = apart.or((start.len() < rest.len()).then_some(token));
        }
        match format {
            Format::Lzss if found.length == 0 => tokens.extend(found.literals.chars().map(spelt)),
            _ => tokens.push(found),
        }
        (rest, was_bare) = (after, is_bare);
    }
}

fn spelt(character: char) -> Written {
    Written { literals: character.into(), ..Written::default() }
}

/// A number, and what follows its comma.
fn field(text: &str) -> Option<(usize, &str)> {
    let (number, rest) = number(text.trim_start_matches(is_blank), 10)?;
    let rest = rest.trim_start_matches([' ', '\t', '\u{A0}']);
    Some((number, rest.strip_prefix([',', ';']).unwrap_or(rest)))
}

/// What follows the closing bracket. With none, a gap must follow.
fn closed(text: &str, close: Option<char>) -> Option<&str> {
    match close {
        Some(close) => text.trim_start_matches(is_blank).strip_prefix(close),
        None => text.chars().next().is_none_or(is_gap).then_some(text),
    }
}

/// A token's last field: one character or none. Books write `C(a)` for the code of a.
fn character(text: &str, close: Option<char>) -> Option<(Option<char>, &str)> {
    let start = text.trim_start_matches(is_blank);
    let coded =
        start.strip_prefix(['C', 'c']).and_then(|rest| rest.strip_prefix('(')).into_iter().flat_map(readings);
    let coded = coded.filter_map(|(symbol, rest)| Some((Some(symbol?), rest.strip_prefix(')')?)));
    coded.chain(readings(start)).find_map(|(symbol, rest)| Some((symbol, closed(rest, close)?)))
}

fn triple(text: &str, close: Option<char>) -> Option<(Written, &str)> {
    let (offset, rest) = field(text)?;
    let (length, rest) = field(rest)?;
    let (next, after) = character(rest, close)?;
    let (next, after) = after_bracket(after)
        .filter(|_| next.is_none() && close.is_some())
        .map_or((next, after), |(next, after)| (Some(next), after));
    // Only the last may have no character, so elsewhere a space is one.
    let is_space = close.is_some_and(|close| rest.starts_with(' ') && rest.trim_start().starts_with(close));
    let next = next.or((is_space && (length == 0 || !trim(after).is_empty())).then_some(' '));
    Some((Written { literals: String::new(), offset, length, next }, after))
}

/// Some courses put a token's character after its bracket: `(0,0)A`.
fn after_bracket(text: &str) -> Option<(char, &str)> {
    let text = text.trim_start_matches(' ');
    let (symbol, after) = readings(text)
        .next()
        .filter(|_| !text.starts_with(|sign| is_gap(sign) || is_bracket(sign)) && text != ".")?;
    Some((symbol?, after))
}

/// `(offset, length)`, or with the flag that tells the two kinds apart: `(1, offset, length)` and `(0, a)`.
fn flagged(text: &str, close: char) -> Option<(Written, &str)> {
    fn copy(text: &str, close: char) -> Option<(Written, &str)> {
        let (offset, rest) = field(text)?;
        let (length, rest) = field(rest).filter(|&(length, _)| length > 0)?;
        Some((Written { offset, length, ..Written::default() }, closed(rest, Some(close))?))
    }
    let none = || {
        let (_, rest) = field(text).filter(|&(offset, _)| offset == 0)?;
        let (_, rest) = field(rest).filter(|&(length, _)| length == 0)?;
        after_bracket(closed(rest, Some(close))?).map(|(symbol, after)| (spelt(symbol), after))
    };
    copy(text, close).or_else(none).or_else(|| {
        let (_, rest) = field(text).filter(|&(flag, _)| flag <= 1)?;
        let one = || character(rest, Some(close)).and_then(|(symbol, after)| Some((spelt(symbol?), after)));
        copy(rest, close).or_else(one)
    })
}

fn literal(text: &str) -> Option<(Written, &str)> {
    let (symbol, after) = readings(text).next()?;
    let is_alone = after.len() + symbol?.len_utf8() == text.len();
    match is_alone && (QUOTES.contains(&symbol?) || is_bracket(symbol?)) {
        true => string(text).map(|(literals, after)| (Written { literals, ..Written::default() }, after)),
        false => Some((spelt(symbol?), after)),
    }
}

/// Characters in quotes.
fn string(text: &str) -> Option<(String, &str)> {
    let mut signs = text.char_indices();
    let (_, open) = signs.next().filter(|(_, sign)| QUOTES.contains(sign))?;
    loop {
        match signs.next()? {
            (_, '\\') if open.is_ascii() => drop(signs.next()),
            (end, close) if close == open && open.is_ascii() => {
                return Some((in_quotes(&text[..=end])?, &text[end + 1..]));
            }
            (end, close) if QUOTES.contains(&close) && !open.is_ascii() => {
                return Some((text[open.len_utf8()..end].into(), &text[end + close.len_utf8()..]));
            }
            _ => {}
        }
    }
}

fn run(text: &str, close: char) -> Option<(Written, &str)> {
    let bare = || {
        let (literals, rest) = text.split_at(text.find([',', ';'])?);
        // A space at either end may be a literal or only a gap.
        (trim(literals) == literals).then_some(())?;
        let literals = Some(literals)
            .filter(|literals| !NO_ENTRY.contains(literals) && !literals.parse().is_ok_and(is_dash));
        let meant =
            |sign| STAND_INS.iter().find(|stand_in| stand_in.0 == sign).map_or(sign, |stand_in| stand_in.1);
        let literals = literals.unwrap_or_default();
        (!literals.contains(is_bracket)).then(|| (literals.chars().map(meant).collect(), rest))
    };
    let start = text.trim_start_matches(is_blank);
    let (literals, rest) = if start.starts_with(QUOTES) { string(start) } else { bare() }?;
    let (length, rest) = field(rest.trim_start_matches(is_blank).strip_prefix([',', ';'])?)?;
    let (offset, rest) = field(rest)?;
    Some((Written { literals, offset, length, next: None }, closed(rest, Some(close))?))
}

#[cfg(test)]
mod tests {
    use super::{Format, Written, read, write};

    fn again(typed: &str, format: Format) -> String {
        match read(typed, format) {
            Ok(tokens) => crate::words::joined(tokens.iter().map(|token| write(token, format)), " "),
            Err(error) => crate::language::Message::from(error).to_string(),
        }
    }

    #[test]
    fn each_format_is_read_as_books_and_programs_write_it() {
        let triples = [
            "(0,0,a)(1,2, )(3,1,)",
            "(0,0)a (1,2)_ (3,1)",
            "<0,0,C(a)>, ⟨1; 2; _⟩, <3,1,EOF>.",
            r#"[[0,0,"a"],[1,2," "],[3,1,null]]"#,
            "0 0 a\n1 2 ␣\n3 1",
            "```\noffset,length,next\r\n0,0,a\r\n1,2,_\r\n3,1,\r\n```",
        ];
        let lzss = [
            "ab(2,4)_",
            "a, b, [2, 4], ' '",
            r#"["a","b",[2,4]," "]"#,
            "(0,a)(0,b)(1,2,4)(0,_)",
            "(0,0)a (0,0) b (2,4) (0,0)_",
            "“ab” (2,4) _",
        ];
        let runs = ["(a b,4,2)(,1,3)", r#"[["a b",4,2],["",1,3]]"#, "(a_b, 4, 2), (ε, 1, 3)"];
        for (format, forms, expected) in [
            (Format::Triples, &triples[..], "(0,0,a) (1,2,␣) (3,1,)"),
            (Format::Lzss, &lzss, "a b (2,4) ␣"),
            (Format::Runs, &runs, "(a␣b,4,2) (,1,3)"),
        ] {
            forms.iter().for_each(|typed| assert_eq!(again(typed, format), expected, "{typed}"));
        }
    }

    #[test]
    fn what_could_be_misread_is_refused() {
        for (typed, format, words) in [
            ("to be(3,2)", Format::Lzss, "Before token 3"),
            ("(0,0,a)(1,1,b)", Format::Lzss, "Token 1 cannot"),
            ("(3,2,1)", Format::Lzss, "Token 1 cannot"),
            ("a (2,4", Format::Lzss, "Token 2 cannot"),
            ("(0,0,a)(1,1,)(1,1,b)", Format::Triples, "Triple 2 has no"),
            ("0,0,\n0,0,\n2,3,", Format::Triples, "Token 1 stands for nothing"),
            ("(ab ,4,2)", Format::Runs, "Token 1 cannot"),
            ("(0,0,ab)", Format::Triples, "Token 1 cannot"),
            ("(a,0,0)(,0,0)", Format::Runs, "Token 2 stands for nothing"),
        ] {
            assert!(again(typed, format).contains(words), "{typed}: {}", again(typed, format));
        }
    }

    #[test]
    fn any_character_is_read_back_in_every_format() {
        for sign in ('\0'..='\u{FF}').chain("␣↵⇥“”„‘’⟨⟩ελΛ∅–\u{200B}\u{301}鵝🦆".chars())
        {
            let spelt = Written { literals: sign.into(), ..Written::default() };
            let copy = Written { offset: 1, length: 2, ..Written::default() };
            for (format, token) in [
                (Format::Triples, Written { next: Some(sign), ..copy }),
                (Format::Lzss, spelt.clone()),
                (Format::Runs, spelt),
            ] {
                let written = write(&token, format);
                assert_eq!(read(&format!("{written} {written}"), format), Ok(vec![token; 2]), "{written}");
            }
        }
    }
}
