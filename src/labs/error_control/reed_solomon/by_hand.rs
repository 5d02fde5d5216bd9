//! A small Reed-Solomon block by hand. The moves are the symbols of the division; or those of each value or syndrome by
//! Horner's rule, and then a lone error's position, value and repaired symbol.

use algorithms::algebra::register::Circuit;
use algorithms::algebra::{Element, Field, Polynomial, Word};
use algorithms::correct::plain_reed_solomon::{Form, Repair};
use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::exercise::Problem;
use kit::figures::blackboard::minus;
use kit::figures::checks::subscripted;
use kit::key::Key;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::{Align, Cell, Table};
use kit::words::raised;
use kit::{label, message};

use super::input::{Input, Transmission};
use super::report::{Report, Working};
use super::spelling::{Spelling, bytes};

pub fn start<'a>(&Problem { report, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let Report::Block(report) = report else { return Err(Unworkable::NoWorking) };
    let (working, mut sheet) = (&report.working, Worksheet::default());
    let Transmission { code, spelling, sent, received, erasures, .. } = &working.block;
    let hand = Hand { field: &code.field, spelling: *spelling };
    within(code.n * code.checks, 2 * MOST_MOVES)?;
    let is_evaluated = code.form == Form::Evaluation;
    let highest_first =
        |word: &[Element]| if is_evaluated { word.iter().rev().copied().collect() } else { word.to_vec() };
    if let Some(sent) = sent.as_ref().filter(|_| ask.starts_with("codeword")) {
        match code.generator().filter(|_| !is_evaluated) {
            Some(generator) => hand.division(&mut sheet, &generator, &sent[..code.k()]),
            None => {
                within(code.n * code.k(), 2 * MOST_MOVES)?;
                let points = (0..code.n).map(|index| (subscripted('c', index + 1), code.place(index)));
                hand.horner(&mut sheet, &highest_first(&code.data(sent)), points.collect());
            }
        }
        return sheet.answering(ask, spelling.word(sent));
    }
    let first = code.first_root().ok_or(Unworkable::NoWorking)?;
    let roots = (0..code.checks).map(|index| (subscripted('S', index), code.field.alpha_to(first + index)));
    let topics = hand.horner(&mut sheet, &highest_first(received), roots.collect());
    let ends_here = ask == "syndromes" || !erasures.is_empty() || is_evaluated && ask == "decoded_symbols";
    let (Some(repaired), [repair]) =
        (working.decoded.as_ref().filter(|_| !ends_here), &working.diagnosis.repairs[..])
    else {
        return sheet.answering("syndromes", spelling.word(&working.diagnosis.syndromes));
    };
    hand.lone_error(&mut sheet, working, repair, &topics, ask != "error_positions");
    sheet.answering(
        ask,
        match ask {
            "error_positions" => (repair.index + 1).to_string(),
            "text" => String::from_utf8_lossy(&bytes(&code.data(repaired))).into(),
            "decoded_symbols" => spelling.word(&code.data(repaired)),
            _ => spelling.word(repaired),
        },
    )
}

#[derive(Clone, Copy)]
struct Hand<'a> {
    field: &'a Field,
    spelling: Spelling,
}

impl Hand<'_> {
    fn spelt(self, symbol: Element) -> String {
        self.spelling.symbol(symbol)
    }

    fn plus(self) -> &'static str {
        if self.field.characteristic() == 2 { "⊕" } else { "+" }
    }

    /// A number may also be typed as a power of α.
    fn blank(self, value: Element, prompt: Message) -> Blank {
        match self.spelling {
            Spelling::Hex => Blank::hex(self.spelt(value), prompt),
            Spelling::Numbers => Blank::amount(Key::element(value, self.field), prompt),
        }
    }

    fn carried(self, blank: Blank, one: Element, other: Element, formula: &str) -> Blank {
        blank.slip(
            self.spelt((one + other) % 256),
            label!("hand-carried"),
            message!("hand-no-carries", formula),
        )
    }

    /// `one` times `other`, plus `term`. Its hint does the multiplication.
    fn multiply_add(self, one: Element, other: Element, term: Element, prompt: Message) -> Blank {
        let product = self.field.multiply(one, other);
        let unreduced = (0..8).filter(|bit| other >> bit & 1 == 1).fold(0, |sum, bit| sum ^ one << bit);
        let blank = self.blank(self.field.add(product, term), prompt);
        let [one, other, added] = [one, other, term].map(|symbol| self.spelt(symbol));
        let formula = format!("{one} × {other} {} {added}", self.plus());
        let modulus = format!("{:x}", self.field.modulus().value(2));
        let reduce = message!("hand-reduce", one, other, unreduced = format!("{unreduced:x}"), modulus);
        let hint = message!(
            "hand-product-is",
            one,
            other,
            product = self.spelt(product),
            term = added,
            is_xor = self.plus() == "⊕"
        );
        let blank = blank.worked(&formula).hint(hint).slip(
            self.spelt((unreduced % 256) ^ term),
            label!("hand-not-reduced"),
            reduce,
        );
        self.carried(blank, product, term, &formula)
    }

    fn sum(self, one: Element, other: Element, prompt: Message) -> Blank {
        let formula = format!("{} {} {}", self.spelt(one), self.plus(), self.spelt(other));
        self.carried(self.blank(self.field.add(one, other), prompt).worked(&formula), one, other, &formula)
    }

    fn difference(self, one: Element, other: Element, prompt: Message) -> Blank {
        let formula = format!("{} {} {}", self.spelt(one), minus(self.field), self.spelt(other));
        self.carried(
            self.blank(self.field.subtract(one, other), prompt).worked(&formula),
            one,
            other,
            &formula,
        )
    }

    /// A row for each symbol of data: the quotient's next symbol, and the remainder so far.
    fn division(self, sheet: &mut Worksheet, generator: &Polynomial, data: &[Element]) {
        let (is_hex, taps) = (self.spelling.is_hex(), Circuit::Encoder.taps(generator, self.field));
        let table = Table::new(label!("hand-division"))
            .column(label!("hand-symbol"), Align::Centre)
            .column(label!("hand-quotient"), Align::Centre);
        let heading = |&factor: &Element| Prose::code(format!("× {}", self.spelt(factor)));
        sheet.table(
            taps.iter()
                .rev()
                .fold(table, |table, factor| table.column(heading(factor), Align::Centre))
                .dense(),
        );
        let (mut remainder, mut above) = (vec![0; taps.len()], Vec::new());
        for clock in Circuit::Encoder.run(generator, data, self.field) {
            let row = sheet.row();
            let given = sheet.known(row, Cell::code(self.spelt(clock.input)));
            let found = match above.first() {
                Some(&first) => {
                    let blank = self.sum(clock.input, remainder[0], message!("hand-give-quotient", is_hex));
                    sheet.blank(row, blank.from([given, first]))
                }
                None => sheet.given(row, Cell::code(self.spelt(clock.input))),
            };
            let cell = |(index, &factor): (usize, &Element)| {
                let prompt = message!("hand-give-remainder", factor = self.spelt(factor), is_hex);
                let blank = self.multiply_add(
                    clock.signal,
                    factor,
                    remainder.get(index + 1).copied().unwrap_or(0),
                    prompt,
                );
                sheet.blank(row, blank.from(above.get(index + 1).copied().into_iter().chain([found])))
            };
            above = taps.iter().rev().enumerate().map(cell).collect();
            remainder = clock.cells.into_iter().rev().collect::<Word>();
        }
        if self.field.characteristic() != 2 {
            let row = sheet.named_row(label!("hand-checks"));
            sheet.known(row, "");
            for (symbol, topic) in remainder.into_iter().zip(above) {
                sheet.blank(row, self.difference(0, symbol, message!("hand-give-check")).from([topic]));
            }
        }
    }

    /// A column for each named point, and the topics of their last cells.
    fn horner(
        self,
        sheet: &mut Worksheet,
        coefficients: &[Element],
        points: Vec<(String, Element)>,
    ) -> Vec<usize> {
        let table = Table::new(label!("hand-horner")).column(label!("hand-symbol"), Align::Centre).dense();
        let heading =
            |(name, point): &(String, Element)| Prose::code(format!("{name}: × {}", self.spelt(*point)));
        sheet.table(points.iter().fold(table, |table, point| table.column(heading(point), Align::Centre)));
        let mut start_row = |&symbol: &Element| {
            let row = sheet.row();
            (row, sheet.known(row, Cell::code(self.spelt(symbol))))
        };
        let rows: Vec<(usize, usize)> = coefficients.iter().map(&mut start_row).collect();
        let column = |(_, point): (String, Element)| {
            let (mut total, mut topic) =
                (coefficients[0], sheet.known(rows[0].0, Cell::code(self.spelt(coefficients[0]))));
            for (&symbol, &(row, given)) in coefficients.iter().zip(&rows).skip(1) {
                let prompt =
                    message!("hand-give-horner", root = self.spelt(point), is_hex = self.spelling.is_hex());
                let blank = if point == 1 {
                    self.sum(total, symbol, prompt)
                } else {
                    self.multiply_add(total, point, symbol, prompt)
                };
                topic = sheet.blank(row, blank.from([topic, given]));
                total = self.field.add(self.field.multiply(total, point), symbol);
            }
            topic
        };
        points.into_iter().map(column).collect()
    }

    fn lone_error(
        self,
        sheet: &mut Worksheet,
        working: &Working,
        repair: &Repair,
        topics: &[usize],
        is_repaired: bool,
    ) {
        let (code, position) = (&working.block.code, repair.index + 1);
        let (places, [first, second]) =
            (code.exponent(repair.index), [0, 1].map(|index| self.spelt(working.diagnosis.syndromes[index])));
        let (alpha, is_after) = (self.spelt(self.field.alpha_to(1)), code.form != Form::Evaluation);
        sheet.table(Table::new(label!("hand-error")).dense());
        let row = sheet.named_row(label!("hand-position"));
        let blank = Blank::natural(position, message!("hand-give-position"))
            .hint(message!("hand-count-places", alpha, first, second, is_after))
            .from(topics.iter().copied().take(2))
            .slip(
                places,
                label!("hand-a-count"),
                message!("hand-places-beside", places, length = code.n, is_after),
            );
        sheet.blank(row, blank);
        if is_repaired {
            let (row, exponent) =
                (sheet.named_row(label!("hand-value")), places * code.first_root().unwrap_or(0));
            let formula = if exponent == 0 {
                subscripted('S', 0)
            } else {
                format!("{first} / {alpha}{}", raised(exponent))
            };
            let prompt = message!("hand-give-value", is_hex = self.spelling.is_hex());
            let value = sheet.blank(row, self.blank(repair.value, prompt).worked(formula).from([topics[0]]));
            let (row, prompt) =
                (sheet.named_row(label!("hand-repaired")), message!("hand-give-repaired", position));
            sheet.blank(
                row,
                self.difference(working.block.received[repair.index], repair.value, prompt).from([value]),
            );
        }
    }
}
