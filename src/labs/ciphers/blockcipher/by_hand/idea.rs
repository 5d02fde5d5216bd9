//! IDEA. A move is the result of the next of a round's fourteen operations, in hex.

use algorithms::cipher::block::Step;
use algorithms::cipher::block::idea::{Mixing, words};
use kit::by_hand::{Blank, Worksheet};
use kit::prose::Prose;
use kit::scene::{Cell, Table};
use kit::{label, message};

use super::xor;

#[derive(Clone, Copy)]
enum Operation {
    Multiply,
    Add,
    Xor,
}

pub fn round(sheet: &mut Worksheet, round: &Step, Mixing { keyed, folded, chain }: &Mixing) {
    use Operation::{Add, Multiply, Xor};
    let [block, key, after] = [&round.before, &round.key, &round.after].map(|bytes| words(bytes));
    let operations = [
        ("a = X₁ ⊙ K₁", block[0], Multiply, key[0], keyed[0]),
        ("b = X₂ ⊞ K₂", block[1], Add, key[1], keyed[1]),
        ("c = X₃ ⊞ K₃", block[2], Add, key[2], keyed[2]),
        ("d = X₄ ⊙ K₄", block[3], Multiply, key[3], keyed[3]),
        ("e = a ⊕ c", keyed[0], Xor, keyed[2], folded[0]),
        ("f = b ⊕ d", keyed[1], Xor, keyed[3], folded[1]),
        ("g = e ⊙ K₅", folded[0], Multiply, key[4], chain[0]),
        ("h = g ⊞ f", chain[0], Add, folded[1], chain[1]),
        ("i = h ⊙ K₆", chain[1], Multiply, key[5], chain[2]),
        ("j = i ⊞ g", chain[2], Add, chain[0], chain[3]),
        ("Y₁ = a ⊕ i", keyed[0], Xor, chain[2], after[0]),
        ("Y₂ = c ⊕ i", keyed[2], Xor, chain[2], after[1]),
        ("Y₃ = b ⊕ j", keyed[1], Xor, chain[3], after[2]),
        ("Y₄ = d ⊕ j", keyed[3], Xor, chain[3], after[3]),
    ];
    sheet.table(Table::new(label!("hand-operations")).dense());
    for (name, one, operation, other, result) in operations {
        let (row, formula) = (
            sheet.named_row(Prose::code(name)),
            format!("{one:04x} {} {other:04x}", ["⊙", "⊞", "⊕"][operation as usize]),
        );
        let (given, prompt) =
            (sheet.given(row, Cell::code(&formula)), message!("hand-give-operation", formula));
        let blank = Blank::hex(format!("{result:04x}"), prompt.clone()).worked(&formula);
        let factor = |word: u16| if word == 0 { 1 << 16 } else { u32::from(word) };
        let blank = match operation {
            Multiply => blank
                .hint(message!(
                    "hand-in-decimal",
                    formula = format!("{} × {} mod 65537", factor(one), factor(other))
                ))
                .slip(
                    format!("{:x}", one.wrapping_mul(other)),
                    label!("hand-wrong-modulus"),
                    message!("hand-multiply-rule"),
                ),
            Add => blank
                .hint(message!("hand-in-decimal", formula = format!("({one} + {other}) mod 65536")))
                .slip(format!("{:x}", one ^ other), label!("hand-xor-for-sum"), message!("hand-add-rule")),
            Xor => xor(&one.to_be_bytes(), &other.to_be_bytes(), prompt),
        };
        sheet.blank(row, blank.from([given]));
    }
}
