//! From pasted text to the lines that hold the source, without markup, titles or outer brackets.

use super::{SourceError, numeral, pairs};
use crate::input::table::quotes;
use crate::input::table::vocabulary::{is_title, is_total, is_word};
use crate::input::text::trim;
use crate::source::{ModelError, SYMBOL_LIMIT};

/// LaTeX that a table or a list may carry, and its plain equal.
const LATEX: &[(&str, &str)] = &[
    ("\\\\", "\n"),
    ("\\hline", ""),
    ("\\toprule", ""),
    ("\\midrule", ""),
    ("\\bottomrule", ""),
    ("\\centering", ""),
    ("\\left", ""),
    ("\\right", ""),
    ("\\qquad", " "),
    ("\\quad", " "),
    ("\\,", ""),
    ("\\;", " "),
    ("\\%", "%"),
    ("\\{", "{"),
    ("\\}", "}"),
    ("{,}", ","),
    ("$", ""),
];

/// The text with one kind of line end, and without LaTeX.
pub fn plain(typed: &str) -> String {
    let text = typed.replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n");
    let text = text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0']);
    let is_latex =
        ["frac{", "frac1", "\\hline", "\\begin{", "{,}", "\\%", "\\{"].iter().any(|sign| text.contains(sign))
            || text.contains("\\\\") && text.matches('&').count() > 1
            || text.starts_with('$') && trim(text).ends_with('$') && trim(text).len() > 1;
    if !is_latex {
        return text.into();
    }
    let text = LATEX.iter().fold(text.to_string(), |text, (from, to)| text.replace(from, to));
    let mut pieces = text.split('\\');
    let first = pieces.next().unwrap_or_default().to_string();
    pieces.fold(first, |text, piece| text + &command(piece).unwrap_or_else(|| format!("\\{piece}")))
}

/// The plain equal of a command with arguments, and of the text up to the next command.
fn command(piece: &str) -> Option<String> {
    fn argument(text: &str) -> Option<(&str, &str)> {
        text.strip_prefix('{').map_or_else(|| text.split_at_checked(1), |inside| inside.split_once('}'))
    }
    let (name, rest) = piece.split_at(piece.find(|letter: char| !letter.is_ascii_alphabetic())?);
    let (first, mut rest) = argument(rest)?;
    match name {
        "frac" | "dfrac" | "tfrac" | "nicefrac" => {
            argument(rest).map(|(below, rest)| format!("{first}/{below}{rest}"))
        }
        "text" | "textbf" | "textit" | "texttt" | "mathrm" | "mathbf" => Some(format!("{first}{rest}")),
        "begin" | "end" | "caption" | "label" => {
            if rest.starts_with(['{', '[']) {
                rest = rest.split_once(['}', ']'])?.1;
            }
            Some(rest.into())
        }
        _ => None,
    }
}

/// The lines that say something, and the delimiter if a first line such as `sep=;` declares one.
pub fn split(text: &str) -> Result<(Vec<&str>, Option<&str>), SourceError> {
    let says_something = |line: &&str| !trim(line).is_empty() && !is_rule(line) && !is_comment(line);
    let most = 2 * SYMBOL_LIMIT + 1_000;
    let mut lines: Vec<&str> = quotes::split(text, "\n").filter(says_something).take(most).collect();
    if lines.len() == most {
        return Err(ModelError::TooManySymbols.into());
    }
    let declared = lines.first().and_then(|line| line.trim_matches('"').strip_prefix("sep="));
    let declared = declared.filter(|mark| [",", ";", "\t", "|"].contains(mark));
    lines.drain(..usize::from(declared.is_some()));
    // In a list of capitalised words, `Table 5` is one of them.
    let is_word_and_count = |line: &&&str| {
        let parts =
            line.split_once(' ').filter(|(word, _)| word.starts_with(char::is_uppercase) && is_word(word));
        parts.is_some_and(|(_, count)| numeral::is_number(count)) && !is_title(line) && !is_total(line)
    };
    if 2 * lines.iter().filter(is_word_and_count).count() < lines.len() {
        let titles = lines.iter().take_while(|line| is_title(line)).count();
        lines.drain(..titles.min(lines.len().saturating_sub(1)));
        while lines.len() > 1 && lines.pop_if(|line| is_title(line)).is_some() {}
    }
    // JSON puts its outer brackets on lines of their own.
    if let [first, ref inside @ .., last] = lines[..]
        && trim(first).ends_with(['{', '[', '('])
        && ["}", "]", ")"].contains(&trim(last))
    {
        lines = inside.to_vec();
    }
    Ok((lines, declared))
}

/// A line drawn across a table, such as `|---|:-:|`, or the fence round a Markdown block.
fn is_rule(line: &str) -> bool {
    let drawn = ["--", "==", ":-", "──"].iter().any(|stroke| line.contains(stroke));
    line.starts_with("```") || drawn && line.chars().all(|mark| " \t|+:-=─┼├┤┌┐└┘┬┴".contains(mark))
}

/// `# Made by hand`, but neither the symbol in `# 5` nor the heading in `# symbol, count`.
fn is_comment(line: &str) -> bool {
    let remark =
        line.strip_prefix("//").or_else(|| line.strip_prefix('#')).map(|rest| rest.trim_start_matches('#'));
    let words = remark.and_then(|rest| rest.strip_prefix(' ')).unwrap_or_default();
    words.starts_with(char::is_alphabetic) && !words.contains(['\t', '|', ',', ';'])
}

/// Takes off the brackets and labels of `S = {a, b}, P = (0.6, 0.4)`, leaving a line for each list.
pub fn unwrap(mut lines: Vec<&str>) -> Vec<&str> {
    lines.iter_mut().for_each(|line| *line = trim(line));
    if let [line] = lines[..] {
        // A full stop may end the sentence in which the source stood, and a semicolon the line of a program.
        let line = line.strip_suffix('.').unwrap_or(line);
        let line = line.strip_suffix(';').filter(|code| code.ends_with([')', ']', '}'])).unwrap_or(line);
        let line = if is_title(line.split(':').next().unwrap_or(line)) {
            after_label(line).unwrap_or(line)
        } else {
            line
        };
        let first_list = line.find(['}', ')', ']']).map(|end| line.split_at(end + 1));
        lines = match first_list.map(|(first, rest)| [first, rest.trim_start_matches([',', ';', ' '])]) {
            Some(lists) if lists.iter().all(|list| after_label(list).and_then(inside_brackets).is_some()) => {
                lists.into()
            }
            _ => vec![line],
        };
    }
    if lines.iter().filter(|line| after_label(line).is_some()).count() <= 2 && lines.len() <= 4 {
        let alone = lines.len() == 1;
        lines.iter_mut().for_each(|line| *line = without_label(line, alone));
    }
    lines
}

fn without_label(line: &str, alone: bool) -> &str {
    if let Some(inside) = inside_brackets(line) {
        return inside;
    }
    let Some(rest) = after_label(line) else { return line };
    let is_list =
        rest.contains([' ', ',', ';', '\t']) && !pairs::has_binder(rest) && !numeral::is_number(rest);
    // `a: 4, b` lacks a number, whereas `p: 4, 3` and `x: a, b` are lists.
    let mut items = rest.split([' ', ',', ';', '\t']).filter(|item| !item.is_empty()).map(numeral::is_number);
    let first = items.next();
    let is_uniform = items.clone().next().is_some() && items.all(|is_number| Some(is_number) == first);
    let is_thousands =
        alone && rest.contains(' ') && rest.bytes().all(|byte| byte == b' ' || byte.is_ascii_digit());
    inside_brackets(rest).unwrap_or(if is_uniform && (is_list || is_thousands) { rest } else { line })
}

fn after_label(line: &str) -> Option<&str> {
    let (label, rest) = line.split_once(['=', ':'])?;
    let is_label = label.starts_with(char::is_alphabetic) && !label.contains([',', ';']);
    is_label.then(|| trim(rest.trim_start_matches('=')))
}

/// What one pair of brackets round the whole text holds.
fn inside_brackets(text: &str) -> Option<&str> {
    [('(', ')'), ('[', ']'), ('{', '}'), ('⟨', '⟩')].into_iter().find_map(|(open, close)| {
        let inside = text.strip_prefix(open)?.strip_suffix(close)?;
        let closes_early = inside.find([open, close]).is_some_and(|at| inside[at..].starts_with(close));
        (!closes_early).then(|| trim(inside))
    })
}
