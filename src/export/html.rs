//! Sentences and formulas as HTML with MathML, in the elements that the page itself uses.

use kit::math::{self, Math};
use kit::prose::{Prose, Span, Style};

use crate::svg::escaped;

/// A link to a lab leads to the `page` at this address.
pub fn paragraph(prose: &Prose, page: &str) -> String {
    let class = if prose.is_formula() { r#" class="formula scroller""# } else { "" };
    format!("<p{class}>{}</p>", prose.0.iter().map(|part| span(part, page)).collect::<String>())
}

fn span(span: &Span, page: &str) -> String {
    let text = escaped(&span.text);
    match &span.style {
        Style::Plain => text,
        Style::Strong => element("strong", &text),
        Style::Emphasis => element("em", &text),
        Style::Code | Style::Long => element("code", &text),
        Style::Underlined => element("u", &text),
        Style::Struck => element("s", &text),
        Style::Math => element("math", &formula(&math::parse(&span.text))),
        Style::Link(address) => {
            let page = if address.starts_with('#') { page } else { "" };
            format!(r#"<a href="{page}{}">{text}</a>"#, escaped(address).replace('"', "&quot;"))
        }
    }
}

fn element(name: &str, content: &str) -> String {
    format!("<{name}>{content}</{name}>")
}

fn formula(node: &Math) -> String {
    let all = |nodes: &[Math]| nodes.iter().map(formula).collect::<String>();
    let operator =
        |sign: &str, stretchy: bool| format!(r#"<mo stretchy="{stretchy}">{}</mo>"#, escaped(sign));
    match node {
        Math::Identifier(name) => element("mi", &escaped(name)),
        Math::Number(digits) => element("mn", &escaped(digits)),
        Math::Operator(sign) => operator(sign, false),
        Math::Text(text) => element("mtext", &escaped(text)),
        Math::Row(nodes) => element("mrow", &all(nodes)),
        Math::Fraction(parts) => element("mfrac", &all(&**parts)),
        Math::Binomial(parts) => {
            let stack = format!(r#"<mfrac linethickness="0">{}</mfrac>"#, all(&**parts));
            element("mrow", &[operator("(", true), stack, operator(")", true)].concat())
        }
        Math::Matrix(rows) => {
            let cells =
                |row: &Vec<Math>| row.iter().map(|entry| element("mtd", &formula(entry))).collect::<String>();
            element("mtable", &rows.iter().map(|row| element("mtr", &cells(row))).collect::<String>())
        }
        Math::Root(inside) => element("msqrt", &formula(inside)),
        Math::Subscript(parts) => element("msub", &all(&**parts)),
        Math::Superscript(parts) => element("msup", &all(&**parts)),
        Math::Scripts(parts) => element("msubsup", &all(&**parts)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text_and_links_lead_to_the_page() {
        let sentence = Prose::marked_up(r#"If `<b>` & $a<2^n$, [try](#/kraft?lengths=1&x=")"#);
        assert_eq!(
            paragraph(&sentence, "../index.html"),
            "<p>If <code>&lt;b&gt;</code> &amp; <math><mrow><mi>a</mi><mo stretchy=\"false\">&lt;</mo>\
             <msup><mn>2</mn><mi>n</mi></msup></mrow></math>, \
             <a href=\"../index.html#/kraft?lengths=1&amp;x=&quot;\">try</a></p>"
        );
    }

    #[test]
    fn a_formula_by_itself_is_displayed() {
        assert!(paragraph(&Prose::marked_up("$x$."), "").starts_with(r#"<p class="formula"#));
    }
}
