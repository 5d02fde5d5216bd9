//! A solution on paper. For the usual code on bytes it is done by doubling, and not as the page's decoder does it.

use algorithms::algebra::register::Circuit;
use algorithms::algebra::{Element, Polynomial, Word};
use algorithms::correct::plain_reed_solomon::Form;
use kit::exercise::{Part, joined};
use kit::language::list;
use kit::polynomials::rising;
use kit::prose::Prose;
use kit::{message, prose};

use super::Problem;
use crate::reed_solomon::input::Transmission;
use crate::reed_solomon::report::{Report, Working};

pub fn working(problem: &Problem) -> Vec<Part> {
    let Report::Block(report) = problem.report else { return Vec::new() };
    let (working, block) = (&report.working, &report.working.block);
    let reasons = match problem.ask {
        "codeword" | "codeword_symbols" if block.sent.is_some() => {
            encoding(block).map(|division| vec![division])
        }
        _ if !block.is_usual() => return vec![Part::Steps],
        "codeword" => None,
        _ => lone_error(working).map(|error| vec![syndromes(block), error]),
    };
    reasons.into_iter().flatten().map(Part::Reason).collect()
}

fn encoding(Transmission { code, spelling, sent, .. }: &Transmission) -> Option<Prose> {
    let data = code.data(sent.as_ref()?);
    let Some(generator) = code.generator().filter(|_| code.form != Form::Evaluation) else {
        let points: Word = (0..code.n).map(|index| code.place(index)).collect();
        return Some(prose!(
            "work-evaluation",
            curve = rising(&Polynomial::new(data)),
            points = spelling.word(&points)
        ));
    };
    let clocks = Circuit::Encoder.run(&generator, &data, &code.field).into_iter();
    let remainders = clocks.map(|clock| spelling.word(&clock.cells.into_iter().rev().collect::<Word>()));
    let generator = spelling.word(&generator.highest_first(code.checks + 1));
    let division = message!(
        "work-division",
        generator,
        remainders = joined(remainders, ", "),
        is_hex = spelling.is_hex()
    );
    let negation = (code.field.characteristic() != 2).then(|| message!("work-negation"));
    Some(list::sentences([division].into_iter().chain(negation)).prose())
}

fn syndromes(Transmission { code, spelling, received, .. }: &Transmission) -> Prose {
    let at_root = |index: usize| {
        let (power, field) = (code.first_root().unwrap_or(0) + index, &code.field);
        let step = |sum: &mut Element, &byte: &Element| {
            *sum = field.add(field.multiply(*sum, field.alpha_to(power)), byte);
            Some(*sum)
        };
        let sums: Word = received.iter().scan(0, step).collect();
        message!("work-syndrome", power, sums = spelling.word(&sums), index)
    };
    let rule = message!("work-horner");
    list::sentences([rule].into_iter().chain((0..code.checks).map(at_root))).prose()
}

/// With two check bytes and one error, as on a sheet.
fn lone_error(Working { block, diagnosis, .. }: &Working) -> Option<Prose> {
    let repair = diagnosis.repairs.first()?;
    let (places, byte) = (block.code.exponent(repair.index), block.received[repair.index]);
    let [value, before, after] =
        [repair.value, byte, byte ^ repair.value].map(|byte| block.spelling.symbol(byte));
    let formula = Prose::math(if block.code.first_root() == Some(0) {
        "S_0".into()
    } else {
        format!("S_0 / α^{{{places}}}")
    });
    Some(prose!("work-lone-error", places, position = repair.index + 1, formula, value, before, after))
}
