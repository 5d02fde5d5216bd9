//! Prediction by hand. A move is the next residual or, in restoring, the next sample.

use algorithms::media::predict::{Grid, Predictor};
use kit::by_hand::{Blank, MOST_MOVES, Start, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::language::Label;
use kit::language::number::signed;
use kit::scene::{Align, Cell, Table};
use kit::{label, message, prose};

use super::formula::formula;
use super::input::Input;
use super::report::Report;

pub fn start<'a>(&Problem { report, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (working, grid, is_restoring) = (&report.working, &report.working.grid, ask == "restored");
    within(grid.samples.len(), MOST_MOVES)?;
    let (samples, residuals) = (grid.values(), &working.residuals);
    let (mut sheet, mut names) = (Worksheet::default(), [label!("hand-samples"), label!("hand-residuals")]);
    let [given, found] = if is_restoring { [residuals, &samples] } else { [&samples, residuals] };
    if is_restoring {
        names.reverse();
    }
    let start_table = |sheet: &mut Worksheet, name: Label| -> Vec<usize> {
        sheet.table(Table::new(name).column(name, Align::Left).dense());
        (1..=grid.height()).map(|row| sheet.named_row(prose!("hand-row", row))).collect()
    };
    let rows = start_table(&mut sheet, names[0]);
    let known: Vec<usize> = given
        .iter()
        .enumerate()
        .map(|(index, &value)| sheet.known(rows[index / grid.width], Cell::code(signed(value))))
        .collect();
    let (rows, mut filled) = (start_table(&mut sheet, names[1]), Vec::new());
    for index in 0..samples.len() {
        let used = grid.rule(index, working.predictor).map_or("", formula);
        let neighbours = grid
            .neighbours(index)
            .into_iter()
            .zip('a'..)
            .filter_map(|(neighbour, name)| neighbour.filter(|_| used.contains(name)))
            .map(|neighbour| if is_restoring { filled[neighbour] } else { known[neighbour] });
        let blank =
            blank(grid, index, working.predictor, is_restoring).from(neighbours.chain([known[index]]));
        filled.push(sheet.blank(rows[index / grid.width], blank));
    }
    sheet.answering(ask, joined(found.chunks(grid.width).map(|row| joined(row, ", ")), "; "))
}

fn blank(grid: &Grid, index: usize, predictor: Predictor, is_restoring: bool) -> Blank {
    let (sample, guess, rule) =
        (grid.value(index), grid.guess(index, predictor), grid.rule(index, predictor));
    let (residual, (row, column)) = (sample - guess, (index / grid.width + 1, index % grid.width + 1));
    let under = |guess: i16| if is_restoring { guess + residual } else { sample - guess };
    let term = |value: i16| if value < 0 { format!("({})", signed(value)) } else { value.to_string() };
    let [left, above, corner] =
        grid.neighbours(index).map(|neighbour| neighbour.map_or(0, |neighbour| grid.value(neighbour)));
    let filled_in = |sign: char| match sign {
        'a' => term(left),
        'b' => term(above),
        'c' => term(corner),
        _ => sign.into(),
    };
    let guessed = match rule.map(formula) {
        Some(formula) if formula.starts_with(['a', 'b']) && formula.len() > 1 => {
            format!("({})", formula.chars().map(filled_in).collect::<String>())
        }
        Some(formula) => formula.chars().map(filled_in).collect(),
        None => term(guess),
    };
    let sum = if is_restoring {
        format!("{guessed} + {}", term(residual))
    } else {
        format!("{} − {guessed}", signed(sample))
    };
    let prompt = message!("hand-give", is_restoring, row, column, formula = formula(predictor));
    let turned = if is_restoring { guess - residual } else { -residual };
    let blank = Blank::signed(under(guess), prompt).worked(&sum).slip(
        turned,
        label!("hand-sign-turned"),
        message!("hand-which-way", is_restoring, sum),
    );
    let halved = match rule {
        Some(Predictor::Mean) => left + above,
        Some(Predictor::LeftAndSlope) => above - corner,
        Some(Predictor::AboveAndSlope) => left - corner,
        _ => 0,
    };
    blank.slip(
        under(guess + (halved & 1)),
        label!("hand-rounded-up"),
        message!("hand-halves-round-down", halved = signed(halved), half = signed(halved >> 1)),
    )
}
