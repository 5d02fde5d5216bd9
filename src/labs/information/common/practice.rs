//! What the chapter's questions, keys and workings by hand share.

use algorithms::information::{Distribution, Term};
use kit::by_hand::{Blank, Worksheet};
use kit::exercise::{Convention, Question};
use kit::key::Key;
use kit::language::{Label, Message};
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Table};
use kit::{label, message};
use num_rational::BigRational;

use super::writing::{Pen, UNIT, halves_up};

pub const HOW_AMOUNT: Label = label!("how-amount");
pub const HOW_AMOUNTS: Label = label!("how-amounts");
pub const HOW_FRACTION: Label = label!("how-fraction");
pub const HOW_FRACTIONS: Label = label!("how-fractions");

pub const UNIT_CONVENTION: Convention = Convention::named(UNIT.name).labelled(label!("sheet-unit"));
pub const INPUTS_CONVENTION: Convention = Convention::named("inputs").labelled(label!("sheet-inputs"));

/// The most terms of a sum that is worked by hand.
pub const MOST_TERMS: usize = 25;

const UNITS: &str =
    "nat nats hartley hartleys dit dits ban bans decit decits use channel transmission step state pair";

/// For each unit, the names of the others.
const FOREIGN: [&str; 3] = [
    "nat nats hartley hartleys dit dits ban bans",
    "bit bits bps kbit kbps hartley hartleys dit dits ban bans",
    "bit bits bps kbit kbps nat nats",
];

impl Pen {
    pub fn key(self, bits: f64) -> Key {
        Key::sum(halves_up(self.unit.of_bits(bits))).in_units(UNITS).never_in(FOREIGN[self.unit as usize])
    }

    /// So many times a second, an amount.
    pub fn rate_key(self, times: f64, bits: f64) -> Key {
        Key::rate(times, self.unit.of_bits(bits)).never_in(FOREIGN[self.unit as usize])
    }

    pub fn keys(self, names: &[String], bits: impl IntoIterator<Item = f64>) -> Key {
        Key::amounts(names, bits.into_iter().map(|bits| self.key(bits)).collect())
    }

    /// A probability.
    pub fn exact(self, value: BigRational) -> Key {
        if self.is_decimal && value.denom().bits() <= 40 { Key::decimal(value) } else { Key::fraction(value) }
    }

    pub fn exact_list(self, names: &[String], distribution: &Distribution) -> Key {
        Key::amounts(names, distribution.probabilities().into_iter().map(|share| self.exact(share)).collect())
    }

    /// The probability that `name` stands for, which `formula` gives.
    pub fn exact_blank(self, value: BigRational, name: &str, formula: String) -> Blank {
        Blank::amount(self.exact(value), message!("hand-give", name)).hint(message!("hand-work-out", formula))
    }

    /// For a statement.
    pub fn unit_rule(self) -> Message {
        message!("unit-rule", unit = self.unit_name())
    }

    /// It knows a logarithm that was taken to another base.
    pub fn blank(self, bits: f64, prompt: Message) -> Blank {
        let others = UNIT.options.iter().filter(|option| option.2 != self.unit && bits.abs() > 0.01);
        others.fold(Blank::amount(self.key(bits), prompt), |blank, &(used, _, unit)| {
            let sentence = message!("other-base", used, wanted = self.plain_log());
            blank.slip_to(Self { unit, ..self }.key(bits), label!("slip-base"), sentence)
        })
    }

    /// Adds a table in which each of these named terms, which comes so many times, is worked out, and then their sum.
    pub fn sum_by_hand(
        self,
        sheet: &mut Worksheet,
        name: &str,
        terms: Vec<(String, usize, Term)>,
        bits: f64,
    ) {
        let table =
            Table::new(name).dense().column("", Align::Left).column(label!("hand-term"), Align::Centre);
        sheet.table(table.column(label!("hand-value"), Align::Centre));
        let (values, mut cells): (Vec<f64>, _) =
            (terms.iter().map(|(_, count, term)| *count as f64 * term.value()).collect(), Vec::new());
        for ((of, count, term), &value) in terms.iter().zip(&values) {
            let (row, inside) = (sheet.named_row(&**of), Self { is_decimal: false, ..self });
            let times = if *count > 1 { format!("{count} × ") } else { String::new() };
            let ratio = term.ratio.as_ref().map_or("∞".into(), |ratio| inside.probability(ratio));
            let formula = format!("{times}{} {}({ratio})", self.probability(&term.weight), self.plain_log());
            let given = sheet.known(row, Cell::code(&formula));
            let blank = self.blank(value, message!("hand-give-term", of, name)).from([given]);
            let hint = message!(
                "hand-logarithm",
                log = self.plain_log(),
                ratio,
                value = self.number(term.logarithm())
            );
            let blank = blank.hint(hint).slip_to(
                self.key(-value),
                label!("slip-sign"),
                message!("sign-of-logarithm", ratio, is_negative = value < 0.0),
            );
            cells.push(sheet.blank(
                row,
                blank.slip_to(
                    self.key(term.logarithm()),
                    label!("slip-weight"),
                    message!("weight-forgotten", weight = self.probability(&term.weight)),
                ),
            ));
        }
        let row = sheet.named_row(name);
        sheet.known(row, "Σ");
        // The terms may have been rounded as far as was allowed.
        let key = [100.0, 1e3].into_iter().fold(self.key(bits), |key, scale| {
            let sum: f64 = values.iter().map(|&value| (self.unit.of_bits(value) * scale).round()).sum();
            key.or_valid(Key::real(sum / scale), "")
        });
        let blank = Blank::amount(key, message!("hand-give-sum", name)).from(cells);
        sheet.blank(row, blank.hint(message!("hand-add", terms = self.added(values.into_iter()))));
    }

    /// The same for an entropy.
    pub fn entropy_by_hand(self, sheet: &mut Worksheet, name: &str, names: &[String], of: &Distribution) {
        let terms = of.support().map(|outcome| (super::writing::short(&names[outcome]), 1, of.term(outcome)));
        self.sum_by_hand(sheet, name, terms.collect(), of.entropy());
    }
}

/// Adds a line that holds one named value.
pub fn line_by_hand(sheet: &mut Worksheet, name: &str, key: Key, formula: String) {
    sheet.table(Table::new(name).dense());
    let row = sheet.named_row(Prose::from(name));
    sheet
        .blank(row, Blank::amount(key, message!("hand-give", name)).hint(message!("hand-work-out", formula)));
}

/// Adds a row that holds a distribution, each probability by its formula.
pub fn distribution_by_hand(
    sheet: &mut Worksheet,
    pen: Pen,
    letter: &str,
    names: &[String],
    of: &Distribution,
    formula: impl Fn(usize) -> String,
) {
    let names: Vec<String> =
        names.iter().map(|name| format!("{letter}({})", super::writing::short(name))).collect();
    sheet.table(
        names.iter().fold(Table::new(letter).dense(), |table, name| table.column(&**name, Align::Centre)),
    );
    let row = sheet.row();
    for (outcome, name) in names.iter().enumerate() {
        sheet.blank(row, pen.exact_blank(of.probability(outcome), name, formula(outcome)));
    }
}

/// Adds the figures of a card, such as a matrix to read from, for the whole of a working.
pub fn given_by_hand(sheet: &mut Worksheet, card: Card) {
    card.figures.into_iter().for_each(|figure| sheet.reference(0..usize::MAX, figure));
}

/// The sentence that asks one of these questions. A statement of what is given has none.
pub fn request(questions: Vec<Question>, ask: &str) -> Message {
    let asked = questions.into_iter().find(|question| question.name == ask);
    asked.map(|question| Message::verbatim(question.request())).unwrap_or_default()
}
