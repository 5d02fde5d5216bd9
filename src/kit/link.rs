//! Links: `#/hamming?message=1011&flip=5&v=1`, the whole state of a page.

use std::fmt::{self, Write};

use serde::{Deserialize, Serialize};

use crate::input::positions;
use crate::scene::{Action, Edit};
use crate::{Params, Value};

/// The lab that an empty link opens.
pub const HOME: &str = "channel";

/// The `v` that this release writes.
pub const VERSION: u32 = 1;

/// Chooses how much of the frame is shown. It belongs to no lab.
pub const DISPLAY: &str = "display";

/// Far more than any lab takes; it keeps a hostile link cheap to read.
const MOST_PARAMETERS: usize = 100;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    pub lab: String,
    pub params: Params,
}

impl Link {
    /// Reads any text as a link, by the rules of forms. What is mangled is kept as it stands.
    pub fn parse(fragment: &str) -> Self {
        let fragment = fragment.trim_start_matches(['#', '/']);
        let (lab, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let lab = decode(lab.trim_end_matches('/')).to_ascii_lowercase();
        Self { lab: if lab.is_empty() { HOME.into() } else { lab }, params: parse_query(query) }
    }

    pub fn apply(&mut self, action: &Action) {
        for edit in &action.0 {
            match edit {
                Edit::Set(name, value) => self.params.set(name, value.as_str()),
                Edit::Remove(name) => self.params.remove(name),
                Edit::Append(name, item) => match self.params.typed(name).trim() {
                    "" => self.params.set(name, item.as_str()),
                    list => self.params.set(name, format!("{list};{item}")),
                },
                Edit::Keep(_) | Edit::Revise(_) => {}
                Edit::Toggle(name, position) => {
                    let mut positions = positions::read(self.params.typed(name)).unwrap_or_default();
                    positions.toggle(*position);
                    if positions.is_empty() {
                        self.params.remove(name);
                    } else {
                        self.params.set(name, positions.to_string());
                    }
                }
            }
        }
    }

    /// The same lab with some of the parameters.
    pub fn only(&self, keep: impl Fn(&str, &Value) -> bool) -> Self {
        let kept = self.params.iter().filter(|(name, value)| keep(name, value));
        let params = kept.fold(Params::default(), |params, (name, value)| params.with(name, value.clone()));
        Self { lab: self.lab.clone(), params }
    }
}

/// A file cannot travel in a link, so its parameter is written empty.
impl fmt::Display for Link {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "#/{}", encode(&self.lab))?;
        for (index, (name, _)) in self.params.iter().enumerate() {
            let joint = if index == 0 { '?' } else { '&' };
            write!(formatter, "{joint}{}={}", encode(name), encode(self.params.typed(name)))?;
        }
        Ok(())
    }
}

pub fn parse_query(query: &str) -> Params {
    let pairs = query.split('&').filter(|pair| !pair.is_empty()).take(MOST_PARAMETERS);
    pairs.fold(Params::default(), |params, pair| {
        let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
        // A link copied out of HTML source keeps its "&amp;".
        params.with(&decode(name.trim_start_matches("amp;")), decode(value))
    })
}

/// Whether some `%` does not begin a whole character, as when a link is cut off.
pub fn is_mangled(fragment: &str) -> bool {
    let (bytes, stray_percent) = unescape(fragment);
    stray_percent || str::from_utf8(&bytes).is_err()
}

fn decode(escaped: &str) -> String {
    String::from_utf8_lossy(&unescape(escaped).0).into_owned()
}

fn unescape(escaped: &str) -> (Vec<u8>, bool) {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    let (mut bytes, mut stray_percent) = (Vec::with_capacity(escaped.len()), false);
    let mut rest = escaped.as_bytes();
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, after.first().and_then(digit), after.get(1).and_then(digit)) {
            (b'%', Some(high), Some(low)) => {
                bytes.push((high * 16 + low) as u8);
                rest = &after[2..];
            }
            (b'+', ..) => bytes.push(b' '),
            _ => {
                stray_percent |= *first == b'%';
                bytes.push(*first);
            }
        }
    }
    (bytes, stray_percent)
}

/// Escapes all that chat or Markdown might cut a link at or take for formatting.
fn encode(text: &str) -> String {
    let bytes = text.as_bytes();
    let mut escaped = String::with_capacity(text.len());
    for (index, &byte) in bytes.iter().enumerate() {
        let letter_at = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphabetic);
        let inside_word = byte == b'_' && letter_at(index.wrapping_sub(1)) && letter_at(index + 1);
        if byte.is_ascii_alphanumeric() || b",/:.-".contains(&byte) || inside_word {
            escaped.push(byte.into());
        } else if byte == b' ' {
            escaped.push('+');
        } else {
            let _ = write!(escaped, "%{byte:02X}");
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_stays_readable() {
        let fragment = "#/huffman?source=a:1/2,b:0.5&first_root=1&text=two+words";
        assert_eq!(Link::parse(fragment).to_string(), fragment);
        assert_eq!(Link::parse("").lab, "channel");
        assert_eq!(Link::parse("#/Hamming/?a=1&amp;b=2").to_string(), "#/hamming?a=1&b=2");
    }

    #[test]
    fn any_text_comes_back_and_is_decoded_once() {
        let text: String = ('\0'..='\u{17F}').chain("😀%41_*".chars()).collect();
        let link = Link { lab: "channel".into(), params: Params::default().with("text", text) };
        let written = link.to_string();
        assert!(!written.contains(['(', ')', '*', '_', '[', '<', '"', '\'', ' ', '~', '`']));
        assert!(!is_mangled(&written));
        assert_eq!(Link::parse(&written), link);
    }

    #[test]
    fn a_cut_off_link_keeps_what_is_left() {
        for (fragment, text) in [("#/channel?text=50%", "50%"), ("#/channel?text=a%C5", "a\u{FFFD}")] {
            assert!(is_mangled(fragment));
            assert_eq!(Link::parse(fragment).params.typed("text"), text);
        }
    }

    #[test]
    fn a_second_click_undoes_the_first() {
        let mut link = Link::parse("#/hamming?message=0110");
        link.apply(&Action::toggle("flip", 6));
        assert_eq!(link.to_string(), "#/hamming?message=0110&flip=6");
        link.apply(&Action::toggle("flip", 6));
        assert_eq!(link.to_string(), "#/hamming?message=0110");
    }
}
