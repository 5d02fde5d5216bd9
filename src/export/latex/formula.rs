//! Formulas, rebuilt from what [`kit::math`] read, so that only known commands come out.

use kit::math::Math;

use super::text;

#[rustfmt::skip]
const COMMANDS: &[(&str, &str)] = &[
    ("∑", "sum"), ("∏", "prod"), ("⊕", "oplus"), ("⋅", "cdot"), ("·", "cdot"), ("×", "times"), ("≤", "le"),
    ("≥", "ge"), ("≠", "ne"), ("≡", "equiv"), ("≈", "approx"), ("→", "to"), ("…", "ldots"), ("⋯", "cdots"),
    ("∈", "in"), ("⌊", "lfloor"), ("⌋", "rfloor"), ("⌈", "lceil"), ("⌉", "rceil"), ("{", "lbrace"),
    ("}", "rbrace"), ("±", "pm"), ("↦", "mapsto"), ("∞", "infty"), ("α", "alpha"), ("β", "beta"),
    ("γ", "gamma"), ("δ", "delta"), ("ε", "varepsilon"), ("λ", "lambda"), ("μ", "mu"), ("π", "pi"),
    ("σ", "sigma"), ("φ", "varphi"), ("ω", "omega"), ("Δ", "Delta"), ("Λ", "Lambda"), ("Ω", "Omega"),
    ("‖", "Vert"),
];
/// A longer number may be broken after each run of this many digits.
const DIGITS_TOGETHER: usize = 24;

/// What goes between the dollar signs.
pub fn formula(node: &Math) -> String {
    let command = |name: &str, parts: &[Math; 2]| {
        format!("\\{name}{{{}}}{{{}}}", formula(&parts[0]), formula(&parts[1]))
    };
    match node {
        Math::Identifier(name) if name.len() > 1 && name.is_ascii() => format!("\\mathrm{{{}}}", text(name)),
        Math::Identifier(sign) | Math::Operator(sign) => symbol(sign),
        Math::Number(digits) => {
            let runs = digits.as_bytes().chunks(DIGITS_TOGETHER).map(String::from_utf8_lossy);
            runs.map(|run| run.replace(',', "{,}")).collect::<Vec<_>>().join("\\allowbreak\n")
        }
        Math::Text(words) if words == "/" => words.clone(),
        Math::Text(words) if words == "\u{2009}" => r"\,".into(),
        Math::Text(words) if words.contains("mod\u{A0}") || words == ")" => {
            format!("\\mathrm{{{}}}", text(words))
        }
        Math::Text(words) => format!("\\text{{{}}}", text(words)),
        Math::Row(nodes) => nodes.iter().map(formula).collect(),
        Math::Fraction(parts) => command("frac", parts),
        Math::Binomial(parts) => command("binom", parts),
        Math::Matrix(rows) => {
            let lines: Vec<String> =
                rows.iter().map(|row| row.iter().map(formula).collect::<Vec<_>>().join(" & ")).collect();
            let columns = "c".repeat(rows.iter().map(Vec::len).max().unwrap_or(1));
            format!("\\left[\\begin{{array}}{{{columns}}}{}\\end{{array}}\\right]", lines.join(" \\\\ "))
        }
        Math::Root(inside) => format!("\\sqrt{{{}}}", formula(inside)),
        Math::Subscript(parts) => format!("{}_{{{}}}", base(&parts[0]), formula(&parts[1])),
        Math::Superscript(parts) => format!("{}^{{{}}}", base(&parts[0]), formula(&parts[1])),
        Math::Scripts(parts) => {
            format!("{}_{{{}}}^{{{}}}", base(&parts[0]), formula(&parts[1]), formula(&parts[2]))
        }
    }
}

/// What scripts are attached to. Braces keep them from meeting its own.
fn base(node: &Math) -> String {
    match node {
        Math::Identifier(_) | Math::Number(_) => formula(node),
        Math::Operator(sign) if sign != "'" => formula(node),
        _ => format!("{{{}}}", formula(node)),
    }
}

fn symbol(sign: &str) -> String {
    match COMMANDS.iter().find(|entry| entry.0 == sign) {
        Some((_, command)) => format!("\\{command} "),
        None if sign == "−" => "-".into(),
        None if sign == "'" || sign == "′" => "{}'".into(),
        None if sign.chars().all(|sign| sign.is_ascii_alphabetic() || "+=<>()[]|,.;:!?*".contains(sign)) => {
            sign.into()
        }
        None => format!("\\text{{{}}}", text(sign)),
    }
}
