//! Whole files: a document on A4, or one figure on a page of its own size.

use kit::scene::{Figure, Tone};
use kit::text;

use super::sentence::colour;
use super::{figure, table, text, tikz};
use crate::{as_drawing, palette};

/// Crops the page to the box, with a margin.
const CROP: &str = r"\pagewidth=\dimexpr\wd\cwbox+6mm\relax
\pageheight=\dimexpr\ht\cwbox+\dp\cwbox+6mm\relax
\hoffset=\dimexpr3mm-1in\relax \voffset=\hoffset
\shipout\box\cwbox";

/// A file to compile. `title` is plain text, and may be empty; `body` is LaTeX.
pub fn document(title: &str, body: &str) -> String {
    let heading = match title {
        "" => String::new(),
        _ => format!("{{\\LARGE\\bfseries {}\\par}}\\medskip\n\n", text(title)),
    };
    file(include_str!("page.tex"), &(heading + body))
}

/// One figure as a file to compile: a table as `tabular`, and whatever can be drawn as TikZ.
pub fn standalone(model: &Figure) -> Option<String> {
    let content = match model {
        Figure::Table(rows) => match table::in_one_piece(rows) {
            Some(tabular) => tabular,
            None => return Some(document("", &figure(model))),
        },
        _ => tikz::picture(&as_drawing(model)?),
    };
    let (start, end) = (text!("figure-starts"), text!("figure-ends"));
    let body = format!("\\begin{{lrbox}}{{\\cwbox}}\n% {start}\n{content}\n% {end}\n\\end{{lrbox}}\n{CROP}");
    Some(file("", &body))
}

fn file(layout: &str, body: &str) -> String {
    let (preamble, colours, body) = (include_str!("preamble.tex"), colours(), body.trim_end());
    let advice = text!("how-to-compile");
    format!(
        "% !TeX program = lualatex\n% {advice}\n\\documentclass{{article}}\n{preamble}{colours}{layout}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )
}

fn colours() -> String {
    use Tone::{Bad, Check, Focus, Ghost, Good, Muted, Plain, Pointer, Warn};
    let define = |name: &str, [red, green, blue]: [u8; 3]| {
        format!("\\definecolor{{{name}}}{{HTML}}{{{red:02X}{green:02X}{blue:02X}}}")
    };
    let both = |tone: Tone| {
        let ((ink, tint), name) = (palette::colours(tone), colour(tone));
        format!("{} {}\n", define(name, ink), define(&format!("{name}tint"), tint))
    };
    [Plain, Muted, Ghost, Focus, Check, Bad, Good, Warn, Pointer].map(both).concat()
}
