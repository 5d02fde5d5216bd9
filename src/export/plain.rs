//! Sentences and formulas as one line of plain text.

use kit::math::{self, Math};
use kit::prose::{Prose, Style};

pub fn text(prose: &Prose) -> String {
    let spans = prose.0.iter().map(|span| match span.style {
        Style::Math => formula(&math::parse(&span.text)),
        _ => span.text.clone(),
    });
    spans.collect()
}

fn formula(node: &Math) -> String {
    let lower = |node| script(node, '_', "₀₁₂₃₄₅₆₇₈₉₋");
    let upper = |node| script(node, '^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
    match node {
        Math::Operator(sign) if "=≤≥≠≡≈→⊕<>".contains(sign.as_str()) => format!(" {sign} "),
        Math::Identifier(text) | Math::Number(text) | Math::Operator(text) | Math::Text(text) => text.clone(),
        Math::Row(nodes) => nodes.iter().map(formula).collect(),
        Math::Fraction(parts) => format!("{}/{}", bracketed(&parts[0]), bracketed(&parts[1])),
        Math::Binomial(parts) => format!("C({}, {})", formula(&parts[0]), formula(&parts[1])),
        Math::Matrix(rows) => {
            let lines: Vec<String> =
                rows.iter().map(|row| row.iter().map(formula).collect::<Vec<_>>().join(" ")).collect();
            format!("[{}]", lines.join("; "))
        }
        Math::Root(inside) => format!("√{}", bracketed(inside)),
        Math::Subscript(parts) => formula(&parts[0]) + &lower(&parts[1]),
        Math::Superscript(parts) => formula(&parts[0]) + &upper(&parts[1]),
        Math::Scripts(parts) => formula(&parts[0]) + &lower(&parts[1]) + &upper(&parts[2]),
    }
}

/// A whole number in small figures, or anything else after `sign`.
fn script(node: &Math, sign: char, small: &str) -> String {
    let shrunk = |figure| small.chars().nth("0123456789−".chars().position(|known| known == figure)?);
    formula(node)
        .chars()
        .map(shrunk)
        .collect::<Option<_>>()
        .unwrap_or_else(|| format!("{sign}{}", bracketed(node)))
}

fn bracketed(node: &Math) -> String {
    let text = formula(node);
    if text.chars().all(char::is_alphanumeric) { text } else { format!("({text})") }
}

#[cfg(test)]
mod tests {
    use kit::prose::Prose;

    #[test]
    fn formulas_lose_their_markup() {
        let sentence = Prose::marked_up(r"So $2^{-s} \le p_{1}$ and $\frac{a+b}{2}^{12}$ `$x$`");
        assert_eq!(super::text(&sentence), "So 2^(−s) ≤ p₁ and (a+b)/2¹² $x$");
    }
}
