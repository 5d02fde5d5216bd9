//! How moves are written: `C+D, B+C`. Commas part them, and a piece that holds a sign of the notation is in quotes.

/// The parameter that lists what the student has done so far.
pub const MOVES: &str = "moves";

/// Stands for a space, outside quotes.
const SPACE: char = '␣';

/// Each move as it is written, quotes and all.
pub fn split(list: &str) -> impl Iterator<Item = &str> {
    outside_quotes(list, |sign| ",;\n\r".contains(sign)).map(str::trim).filter(|written| !written.is_empty())
}

/// The pieces of one move, without their quotes.
pub fn pieces(written: &str, is_joint: fn(char) -> bool) -> Vec<String> {
    outside_quotes(written, is_joint).map(str::trim).filter(|piece| !piece.is_empty()).map(unquote).collect()
}

/// A move of two pieces, such as `3:5`.
pub fn pair(written: &str) -> Option<[String; 2]> {
    pieces(written, |sign| sign == ':').try_into().ok()
}

pub fn has_open_quote(written: &str) -> bool {
    written.matches('"').count() % 2 == 1
}

/// Writes any text as one piece.
pub fn quote(text: &str) -> String {
    let is_notation = |sign: char| ",;:+\"".contains(sign) || sign == SPACE || sign.is_whitespace();
    if text.is_empty() || text.contains(is_notation) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.into()
    }
}

pub fn unquote(piece: &str) -> String {
    match piece.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) => inside.replace("\"\"", "\""),
        None => piece.replace(SPACE, " "),
    }
}

fn outside_quotes(text: &str, is_joint: fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    text.split(move |sign| {
        is_quoted ^= sign == '"';
        !is_quoted && is_joint(sign)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_comes_back_from_a_list_of_pairs() {
        let texts = ["a", " ", "a, b", "\"", "\"\"x\"", "␣", ":", "+", "\n", "ž;", ""];
        let list = texts.map(|text| format!("{0}:{0}", quote(text))).join(", ");
        let read: Vec<_> = split(&list).map(pair).collect();
        assert_eq!(read, texts.map(|text| Some([text.to_owned(), text.to_owned()])));
    }

    #[test]
    fn a_list_may_be_typed_loosely() {
        assert_eq!(split(" a;b␣\rc,\n ").map(unquote).collect::<Vec<_>>(), ["a", "b ", "c"]);
        assert!(has_open_quote("\"a"));
    }
}
