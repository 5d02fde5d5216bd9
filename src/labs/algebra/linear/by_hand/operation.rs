//! A row operation as a move: `R1<->R2`, `2R1`, `R2+R1`, `R2-2R1`, or in full `R2 = R2 + 2R1`.

use algorithms::algebra::{Element, Field, RowOperation};
use kit::by_hand::Slip;
use kit::input::labels;
use kit::input::text::{is_dash, quoted};
use kit::message;

pub fn write(operation: RowOperation) -> String {
    let times = |factor: Element| if factor == 1 { String::new() } else { factor.to_string() };
    match operation {
        RowOperation::Swap(one, other) => format!("R{}<->R{}", one + 1, other + 1),
        RowOperation::Scale { row, factor } => format!("{}R{}", times(factor), row + 1),
        RowOperation::Add { row, factor, source } => format!("R{}+{}R{}", row + 1, times(factor), source + 1),
    }
}

/// One move may scale a row and then add to it. Without a name before or after it, the first row named is the one that changes.
pub fn read(typed: &str, height: usize, field: &Field) -> Result<Vec<RowOperation>, Slip> {
    let unread = || Slip::unread(message!("not-an-operation", typed = quoted(typed)));
    let sign = |sign: char| match sign {
        '*' | '·' | '×' => None,
        '⊕' => Some('+'),
        _ => Some(if is_dash(sign) { '-' } else { sign.to_ascii_uppercase() }),
    };
    let plain: String = labels::plain(typed).chars().filter_map(sign).collect();
    let plain = ["<->", "<=>", "<>", "⇄", "⇔"].iter().fold(plain, |text, arrow| text.replace(arrow, "↔"));
    let plain = ["<-", "←", ":=", "->", "→"].iter().fold(plain, |text, arrow| text.replace(arrow, "="));
    let plain = plain.replace("+=", "+").replace("-=", "-");
    let terms = |side: &str| terms(side, height, field).ok_or_else(unread);
    if let Some((one, other)) = plain.split_once('↔') {
        return match (&terms(one)?[..], &terms(other)?[..]) {
            (&[(1, one)], &[(1, other)]) if one != other => Ok(vec![RowOperation::Swap(one, other)]),
            _ => Err(unread()),
        };
    }
    let (named, mut sum) =
        match plain.split_once('=').map(|(left, right)| Ok((terms(left)?, terms(right)?))).transpose()? {
            Some((lone, sum)) | Some((sum, lone)) if matches!(lone[..], [(1, _)]) => (lone[0].1, sum),
            Some(_) => return Err(unread()),
            None => terms(&plain).map(|sum| (sum[0].1, sum))?,
        };
    let own = field.sum(sum.iter().filter(|term| term.1 == named).map(|term| term.0));
    if own == 0 {
        return Err(Slip::new(message!("row-lost", row = named + 1)));
    }
    sum.retain(|&(factor, row)| row != named && factor != 0);
    let scaling = (own != 1).then_some(RowOperation::Scale { row: named, factor: own });
    let all: Vec<_> = scaling
        .into_iter()
        .chain(sum.into_iter().map(|(factor, source)| RowOperation::Add { row: named, factor, source }))
        .collect();
    if all.is_empty() { Err(unread()) } else { Ok(all) }
}

/// Each factor and row of a sum. In a link, a plus that was not escaped arrives as a space.
fn terms(typed: &str, height: usize, field: &Field) -> Option<Vec<(Element, usize)>> {
    let (mut terms, mut rest) = (Vec::new(), typed.trim());
    while !rest.is_empty() {
        let (factor, after) = rest.split_once('R')?;
        let (row, after) =
            after.split_at(after.find(|sign: char| !sign.is_ascii_digit()).unwrap_or(after.len()));
        let (is_taken, size) =
            (factor.trim().starts_with('-'), factor.trim().strip_prefix(['+', '-']).unwrap_or(factor).trim());
        let number = |digits: &str| {
            digits.parse::<Element>().ok().filter(|&number| usize::from(number) < field.order())
        };
        let size = match size.trim_matches(['(', ')']).split_once('/') {
            Some((top, bottom)) => field.divide(number(top)?, number(bottom).filter(|&bottom| bottom != 0)?),
            None if size.is_empty() => 1,
            None => number(size)?,
        };
        terms.push((
            if is_taken { field.negate(size) } else { size },
            row.parse::<usize>().ok()?.checked_sub(1).filter(|&row| row < height)?,
        ));
        rest = after.trim();
    }
    Some(terms).filter(|terms| !terms.is_empty())
}
