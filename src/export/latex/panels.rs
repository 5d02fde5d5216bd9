//! The small figures, set as text so that they wrap and break across pages.

use kit::scene::{Bit, Drawing, Pager, Picture, Stat, Strip, StripKind, Token, Tone, Verdict};
use kit::text;

use super::sentence::{BREAK, colour, is_tinted, toned};
use super::{prose, text, tikz};
use crate::as_drawing;

/// A longer token cannot go in a box, which would not wrap.
const LONGEST_BOXED: usize = 70;

pub fn verdict(verdict: &Verdict) -> String {
    let heading = toned(verdict.tone, format!("\\textbf{{{}}}", text(&verdict.heading)));
    format!("{heading} {}", prose(&verdict.reason))
}

pub fn stats(stats: &[Stat]) -> String {
    let line = |stat: &Stat| {
        let note = toned(Tone::Muted, prose(&stat.note));
        format!("{}: \\textbf{{{}}}\\quad {note}", text(&stat.label), text(&stat.value))
    };
    stats.iter().map(line).collect::<Vec<_>>().join("\\newline\n")
}

pub fn strip(strip: &Strip) -> String {
    let tokens: Vec<_> = strip.tokens.iter().filter(|token| token.mark.tone != Tone::Hidden).collect();
    if tokens.is_empty() {
        return String::new();
    }
    let running = || tokens.iter().map(|token| running(token)).collect::<Vec<_>>().join(BREAK);
    let notes = (
        tokens.iter().any(|token| !token.above.is_empty()),
        tokens.iter().any(|token| !token.below.is_empty()),
    );
    let boxes =
        |font: &str| tokens.iter().map(|token| boxed(token, font, notes)).collect::<Vec<_>>().join("\n");
    let content = match strip.kind {
        StripKind::Text => format!("\\ttfamily {}", running()),
        StripKind::Headline => format!("\\ttfamily\\Large {}", running()),
        StripKind::Boxes => format!("\\lineskip=4pt {}", boxes(r"\ttfamily")),
        StripKind::Pills | StripKind::Keys => format!("\\lineskip=3pt {}", boxes(r"\small")),
    };
    format!("{{\\raggedright{content}\\par}}")
}

/// News is underlined as well as coloured, for the sake of print in black and white.
fn running(token: &Token) -> String {
    let (tone, content) = (token.mark.tone, prose(&token.text));
    let is_underlined = is_tinted(tone) && token.text.plain().chars().count() <= LONGEST_BOXED / 2;
    toned(tone, if is_underlined { format!("\\underline{{\\vphantom{{\\_}}{content}}}") } else { content })
}

fn boxed(token: &Token, font: &str, (above, below): (bool, bool)) -> String {
    let tone = token.mark.tone;
    let content = format!("{font}\\strut {}", toned(tone, prose(&token.text)));
    let lengths = [&token.text.plain(), &token.above, &token.below].map(|words| words.chars().count());
    if lengths.iter().any(|&length| length > LONGEST_BOXED) {
        let note = |words: &str| toned(Tone::Muted, text(words));
        return format!("{} {{{content}}} {}\\quad", note(&token.above), note(&token.below));
    }
    let edge = if is_tinted(tone) { colour(tone) } else { "cwmuted!50" };
    let frame = format!("{{\\fboxsep=2pt\\fcolorbox{{{edge}}}{{{}tint}}{{{content}}}}}", colour(tone));
    if !above && !below {
        return frame;
    }
    let note = |words: &str| format!("\\scriptsize\\strut {}", toned(Tone::Muted, text(words)));
    let lines = [above.then(|| note(&token.above)), Some(frame), below.then(|| note(&token.below))];
    let lines: Vec<_> = lines.into_iter().flatten().collect();
    format!("\\begin{{tabular}}[t]{{@{{}}c@{{}}}}{}\\end{{tabular}}", lines.join(r"\\"))
}

pub fn legend(entries: &[(Bit, String)]) -> String {
    let entry = |(bit, meaning): &(Bit, String)| {
        let sample = Drawing { bits: vec![((17.0, 17.0), bit.clone())], ..Drawing::new("", (34.0, 34.0)) };
        let picture = tikz::picture(&as_drawing(&sample.into())?);
        Some(format!(
            "\\mbox{{\\raisebox{{-3.5pt}}{{\\scalebox{{0.5}}{{{picture}}}}} \\small {}}}",
            text(meaning)
        ))
    };
    entries.iter().filter_map(entry).collect::<Vec<_>>().join("\\quad\n")
}

/// Says that the figure beside it shows only a part.
pub fn pager(pager: &Pager) -> String {
    let shown = pager.range();
    if shown.len() >= pager.total {
        return String::new();
    }
    aside(text(&text!(
        "part-shown",
        items = pager.noun,
        first = shown.start + 1,
        last = shown.end,
        total = pager.total
    )))
}

/// One file of text cannot hold pixels, so each picture is only named.
pub fn pictures(pictures: &[Picture]) -> String {
    let named = |picture: &Picture| {
        let left_out = text!("picture-left-out", name = picture.label);
        aside(format!("{} {}", text(&left_out), prose(&picture.note)))
    };
    pictures.iter().map(named).collect::<Vec<_>>().join("\\newline\n")
}

pub fn aside(content: String) -> String {
    format!("{{\\small {}}}", toned(Tone::Muted, content))
}
