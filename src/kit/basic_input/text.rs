//! Text from files, and the look-alike characters that pasted text carries.

use std::borrow::Cow;

use crate::language::{Label, Message, number};
use crate::{label, message, text};

/// The largest file, or typed text, that any lab takes: 64 MB.
pub const FILE_LIMIT: usize = 64 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TextError {
    TooLarge { size: usize },
    NotUtf8 { position: usize, byte: u8 },
    BrokenUtf16,
    Utf32,
    OtherKind(Label),
}

impl From<TextError> for Message {
    fn from(error: TextError) -> Self {
        match error {
            TextError::TooLarge { size } => message!("file-too-large", size = number::grouped(size)),
            TextError::NotUtf8 { position, byte } => {
                message!("not-utf8", position, byte = format!("{byte:02X}"))
            }
            TextError::BrokenUtf16 => message!("broken-utf16"),
            TextError::Utf32 => message!("utf32"),
            TextError::OtherKind(kind) => message!("not-text", kind),
        }
    }
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark. Line ends are left alone.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, TextError> {
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(TextError::Utf32),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest),
        _ => match (utf8(bytes), file_kind(bytes)) {
            (Ok(text), _) if !text.bytes().any(is_high_byte) => Ok(text),
            (_, Some(kind)) => Err(TextError::OtherKind(kind)),
            (as_utf8, None) => unmarked_utf16(bytes).map_or(as_utf8, Ok),
        },
    }
}

fn utf8(bytes: &[u8]) -> Result<Cow<'_, str>, TextError> {
    str::from_utf8(bytes).map(Cow::Borrowed).map_err(|error| {
        let index = error.valid_up_to();
        TextError::NotUtf8 { position: index + 1, byte: bytes[index] }
    })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'_, str>, TextError> {
    let (pairs, []) = bytes.as_chunks() else { return Err(TextError::BrokenUtf16) };
    char::decode_utf16(pairs.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .map_err(|_| TextError::BrokenUtf16)
}

/// Whether it could open a European letter, a digit or a space in UTF-16. In other text it is a rare control.
fn is_high_byte(byte: u8) -> bool {
    byte < 5
}

/// Without a mark, UTF-16 shows by its high bytes, which crowd one side of each pair.
fn unmarked_utf16(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let count = |side| bytes.iter().skip(side).step_by(2).filter(|&&byte| is_high_byte(byte)).count();
    let (first, second) = (count(0), count(1));
    let unit = if second > first { u16::from_le_bytes } else { u16::from_be_bytes };
    let crowded = first.max(second) >= 2 * first.min(second) && first.max(second) * 40 >= bytes.len();
    // A few stray controls do not outweigh a reading as UTF-8.
    let crowded = crowded && (first.max(second) * 4 >= bytes.len() || utf8(bytes).is_err());
    let is_text = |text: &Cow<str>| !text.chars().any(|unit| unit.is_control() && !unit.is_whitespace());
    crowded.then(|| utf16(bytes, unit).ok()).flatten().filter(is_text)
}

/// What a file is, by its first bytes, by a name such as "a PNG picture".
pub fn file_kind(bytes: &[u8]) -> Option<Label> {
    const SIGNATURES: &[(&[u8], Label)] = &[
        (b"\x89PNG", label!("kind-png")),
        (b"\xFF\xD8\xFF", label!("kind-jpeg")),
        (b"GIF87a", label!("kind-gif")),
        (b"GIF89a", label!("kind-gif")),
        (b"II*\0", label!("kind-tiff")),
        (b"MM\0*", label!("kind-tiff")),
        (b"%PDF-", label!("kind-pdf")),
        (b"PK\x03\x04", label!("kind-zip")),
        (b"\xD0\xCF\x11\xE0", label!("kind-office")),
        (b"CWH\x01", label!("kind-huffman")),
        (b"\x1F\x8B", label!("kind-gzip")),
        (b"\x1F\x9D", label!("kind-z")),
    ];
    if bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WAVE") {
        return Some(label!("kind-wav"));
    }
    SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)).map(|&(_, kind)| kind)
}

/// Marks that take no room: soft hyphens, zero-width spaces, direction marks, a stray byte-order mark.
pub fn is_invisible(character: char) -> bool {
    matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

/// White space of any kind, or an invisible mark.
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || is_invisible(character)
}

/// The hyphen, the minus sign and what word processors turn them into.
pub fn is_dash(character: char) -> bool {
    matches!(character, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '\u{FE63}' | '\u{FF0D}')
}

/// The digit or the minus that a superscript stands for.
pub fn lowered(sign: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == sign).map(|pair| pair.1)
}

/// `5e-4` for `5×10^-4`.
pub fn with_e(typed: &str) -> Option<String> {
    let (power, exponent) = typed.split_at(typed.find(['^', '⁻']).filter(|_| !typed.contains('/'))?);
    let factor = match trim(power).strip_suffix("10")? {
        "" => "1",
        factor => trim(trim(factor).strip_suffix(['×', 'x', '*', '·', '⋅'])?),
    };
    let exponent = exponent.strip_prefix('^').unwrap_or(exponent).trim_matches(['(', ')', '{', '}']);
    let plain = |sign| if is_dash(sign) { '-' } else { lowered(sign).unwrap_or(sign) };
    Some(factor.chars().chain(['e']).chain(exponent.chars().map(plain)).collect())
}

pub fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// A visible stand-in for a character that would not show by itself.
pub fn visible(character: char) -> String {
    match character {
        ' ' => "␣".into(),
        '\n' => "↵".into(),
        '\t' => "⇥".into(),
        '\0'..='\x1F' => format!("^{}", char::from(b'@' + character as u8)),
        '\u{300}'..='\u{36F}' | '\u{1AB0}'..='\u{1AFF}' | '\u{20D0}'..='\u{20FF}' => format!("◌{character}"),
        _ if character.is_control()
            || is_blank(character)
            || matches!(character, '\u{FE00}'..='\u{FE0F}') =>
        {
            format!("U+{:04X}", character as u32)
        }
        _ => character.into(),
    }
}

/// The text that [`visible`] stand-ins stand for.
pub fn from_visible(shown: &str) -> String {
    let numbered = shown.strip_prefix("U+").and_then(|digits| u32::from_str_radix(digits, 16).ok());
    let control =
        shown.strip_prefix('^').and_then(|letter| u32::from(letter.chars().next()?).checked_sub(64));
    let lone = numbered.or(control).and_then(char::from_u32).filter(|&sign| visible(sign) == shown);
    lone.map_or_else(|| shown.replace('␣', " ").replace('↵', "\n").replace('⇥', "\t"), String::from)
}

/// A piece of the user's input, cut short and in quotes, for a message.
pub fn quoted(text: &str) -> String {
    const SHOWN: usize = 24;
    let inside_words =
        |character| if character == ' ' && text.len() > 1 { " ".into() } else { visible(character) };
    let mut shown: String = text.chars().take(SHOWN).map(inside_words).collect();
    shown.extend(text.chars().nth(SHOWN).map(|_| '…'));
    in_quotes(&shown)
}

/// All of it, between the quotation marks of the language spoken.
pub fn in_quotes(text: &str) -> String {
    text!("quoted", text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unicode_encoding_gives_the_same_text() {
        for text in ["Ą\t4\r\nČ\t3\r\n", "слово і ще слово\n", "a 😀", "слово"] {
            for mark in ["", "\u{FEFF}"] {
                let marked = format!("{mark}{text}");
                let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
                let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
                assert_eq!(decode(marked.as_bytes()).unwrap(), text);
                assert_eq!(decode(&big).unwrap(), text);
                assert_eq!(decode(&little).unwrap(), text);
            }
        }
    }

    #[test]
    fn other_files_are_named() {
        assert_eq!(decode(b"\xC0;4\n"), Err(TextError::NotUtf8 { position: 1, byte: 0xC0 }));
        assert_eq!(decode(b"\xFF\xFEa\0b"), Err(TextError::BrokenUtf16));
        assert_eq!(decode(b"\x89PNG\r\n"), Err(TextError::OtherKind(label!("kind-png"))));
        assert_eq!(decode(b"one\0and two\0").unwrap(), "one\0and two\0");
        assert_eq!(decode(b"GIF89a is a format").unwrap(), "GIF89a is a format");
    }

    #[test]
    fn a_quotation_is_short_and_visible() {
        assert_eq!(quoted("a b\n"), "“a b↵”");
        assert_eq!(quoted(&"x".repeat(1000)).chars().count(), 27);
    }
}
