//! Formatted sentences, and the names of the tones' colours.

use kit::math;
use kit::prose::{Prose, Span, Style};
use kit::scene::Tone;

use super::formula::formula;
use super::{link, text};

/// A longer piece is not underlined, since TeX could not then break it.
const LONGEST_UNDERLINED: usize = 40;

/// Lets both the printed line and the file's line end. A space that opened the file's next line would be lost.
pub const BREAK: &str = "%\n\\allowbreak{}";

pub fn prose(prose: &Prose) -> String {
    let spans = prose.0.iter().filter(|piece| !piece.text.is_empty()).map(span);
    spans.collect::<Vec<_>>().join(if prose.0.len() > 100 { BREAK } else { "" })
}

fn span(span: &Span) -> String {
    let wrapped = |command: &str| format!("\\{command}{{{}}}", text(&span.text));
    let styled = match &span.style {
        Style::Plain => text(&span.text),
        Style::Strong => wrapped("textbf"),
        Style::Emphasis => wrapped("emph"),
        Style::Underlined if span.text.chars().count() <= LONGEST_UNDERLINED => {
            format!("\\underline{{{}}}", wrapped("texttt"))
        }
        Style::Code | Style::Long | Style::Underlined => wrapped("texttt"),
        Style::Struck => format!("\\cwstrike{{{}}}", wrapped("texttt")),
        Style::Math => format!("\\({}\\)", formula(&math::parse(&span.text))),
        Style::Link(address) => link(address, &span.text),
    };
    toned(span.tone, styled)
}

pub fn toned(tone: Tone, content: String) -> String {
    match tone {
        Tone::Plain => content,
        Tone::Hidden => String::new(),
        _ if content.is_empty() => content,
        _ => format!("\\textcolor{{{}}}{{{content}}}", colour(tone)),
    }
}

/// The name of a tone's ink. Its tint has `tint` after it.
pub fn colour(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain | Tone::Hidden => "cwplain",
        Tone::Muted => "cwmuted",
        Tone::Ghost => "cwghost",
        Tone::Focus => "cwfocus",
        Tone::Check => "cwcheck",
        Tone::Bad => "cwbad",
        Tone::Good => "cwgood",
        Tone::Warn => "cwwarn",
        Tone::Pointer => "cwpointer",
    }
}

/// Whether the tone is news, which earns a tint behind it.
pub fn is_tinted(tone: Tone) -> bool {
    !matches!(tone, Tone::Plain | Tone::Muted | Tone::Ghost | Tone::Hidden)
}
