//! The laws of fields, polynomials, matrices and registers, on seeded values.

use algorithms::algebra::recurrence::Recurrence;
use algorithms::algebra::register::Circuit;
use algorithms::algebra::{
    Element, Field, FieldError, LongDivision, Matrix, Polynomial, Side, Word, euclid, factors,
};
use rand_core::{RngCore, SeedableRng};
use rand_pcg::Pcg32;

pub struct Dice(Pcg32);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0.next_u32() as usize % bound
    }

    pub fn word(&mut self, length: usize, field: &Field) -> Word {
        (0..length).map(|_| self.below(field.order()) as Element).collect()
    }

    pub fn matrix(&mut self, height: usize, width: usize, field: &Field) -> Matrix {
        Matrix::new((0..height).map(|_| self.word(width, field)).collect(), width)
    }

    pub fn monic(&mut self, degree: usize, field: &Field) -> Polynomial {
        Polynomial::new([self.word(degree, field), vec![1]].concat())
    }

    pub fn places(&mut self, count: usize, length: usize) -> Vec<usize> {
        let mut unused: Vec<usize> = (0..length).collect();
        (0..count).map(|taken| unused.swap_remove(self.below(length - taken))).collect()
    }
}

pub fn fields() -> impl Iterator<Item = Field> {
    [2, 3, 4, 5, 8, 9].into_iter().map(|order| Field::of_order(order).unwrap())
}

#[test]
fn the_field_axioms_hold() {
    let unusual = Field::with_modulus(9, &Polynomial::new(vec![1, 0, 1])).unwrap();
    for field in fields().chain([16, 25, 27].map(|order| Field::of_order(order).unwrap())).chain([unusual]) {
        for (a, b) in field.elements().flat_map(|a| field.elements().map(move |b| (a, b))) {
            let (base, [one, other]) = (field.base(), [a, b].map(|element| field.polynomial(element)));
            assert_eq!(field.polynomial(field.add(a, b)), one.plus(&other, &base));
            assert_eq!(
                field.polynomial(field.multiply(a, b)),
                one.times(&other, &base).remainder(field.modulus(), &base)
            );
            assert_eq!((field.add(a, b), field.multiply(a, b)), (field.add(b, a), field.multiply(b, a)));
            assert_eq!(
                (field.add(field.subtract(a, b), b), field.add(a, 0), field.multiply(a, 1)),
                (a, a, a)
            );
            assert!(b == 0 || field.multiply(field.divide(a, b), b) == a);
            for c in field.elements() {
                assert_eq!(field.add(field.add(a, b), c), field.add(a, field.add(b, c)));
                assert_eq!(field.multiply(field.multiply(a, b), c), field.multiply(a, field.multiply(b, c)));
                assert_eq!(
                    field.multiply(a, field.add(b, c)),
                    field.add(field.multiply(a, b), field.multiply(a, c))
                );
            }
        }
    }
}

#[test]
fn every_order_up_to_256_is_a_field_or_is_refused() {
    let fields: Vec<Field> = (0..=256).filter_map(|order| Field::of_order(order).ok()).collect();
    assert!(fields.len() == 70 && fields.iter().all(Field::is_primitive));
    let modulus = |order| Field::of_order(order).unwrap().modulus().to_string();
    assert_eq!([9, 256, 1024].map(modulus), ["x^2+x+2", "x^8+x^4+x^3+x^2+1", "x^10+x^3+1"]);
    assert_eq!([2, 7, 41].map(|prime| Field::of_order(prime).unwrap().x()), [1, 3, 6]);
}

#[test]
fn a_modulus_may_be_imprimitive_but_not_reducible() {
    let with = |order, value| Field::with_modulus(order, &Polynomial::from_value(value, 2));
    let bytes = with(256, 0x11b).unwrap();
    assert_eq!(
        (bytes.is_primitive(), bytes.order_of(2), bytes.multiply(0x57, 0x83)),
        (false, Some(51), 0xc1)
    );
    assert_eq!(with(16, 0b10101), Err(FieldError::Reducible(Polynomial::from_value(0b111, 2))));
    assert_eq!(with(16, 0b1011), Err(FieldError::Degree(4)));
}

#[test]
fn division_and_euclid_multiply_back() {
    let dice = &mut Dice::new(1);
    for field in &fields().collect::<Vec<_>>() {
        for degree in 0..40 {
            let (digits, divisor) =
                (dice.word(9, field), dice.monic(degree % 6, field).scaled(field.x(), field));
            let dividend = Polynomial::from_highest(&digits);
            let (quotient, remainder) = dividend.divided(&divisor, field);
            assert!(
                quotient.times(&divisor, field).plus(&remainder, field) == dividend
                    && remainder.degree() < divisor.degree()
            );
            assert_eq!(
                Polynomial::from_highest(LongDivision::new(digits, &divisor, field).remainder()),
                remainder
            );
            let modulus = dice.monic(7, field);
            let rows = euclid(&modulus, &divisor, field);
            assert_eq!(rows[rows.len() - 1].remainder.monic(field), modulus.gcd(&divisor, field));
            assert!(
                rows[1..]
                    .iter()
                    .all(|row| row.multiplier.times(&divisor, field).remainder(&modulus, field)
                        == row.remainder)
            );
        }
    }
}

#[test]
fn the_factors_of_a_cycle_are_irreducible_and_multiply_back() {
    for field in &fields().collect::<Vec<_>>() {
        for n in (1..=40).chain([63, 255]) {
            let all = factors::of_cycle(n, field);
            let (length, repeats) = factors::without_repeats(n, field);
            assert!(all.is_sorted() && all.len() == repeats * factors::cosets(length, field.order()).len());
            assert!(all.iter().all(|factor| factor.degree() > Some(6) || factors::least_factor(factor, field).is_none()));
            assert_eq!(Polynomial::product(all, field), Polynomial::cycle(n, field), "{n}");
        }
    }
}

#[test]
fn the_operations_of_a_reduction_reach_its_form_whatever_rows_it_starts_from() {
    let dice = &mut Dice::new(2);
    for field in &fields().collect::<Vec<_>>() {
        for (turn, side) in (0..60).zip([Side::Left, Side::Right].into_iter().cycle()) {
            let mut matrix = dice.matrix(turn % 5, 1 + turn % 7, field);
            let reduction = matrix.reduce(side, field);
            reduction.operations.iter().for_each(|&(operation, _)| matrix.apply(operation, field));
            matrix.rows.retain(|row| row.iter().any(|&entry| entry != 0));
            assert_eq!(matrix, reduction.reduced);
            matrix.rows.push(matrix.combination(&dice.word(5, field), field));
            matrix.rows.reverse();
            assert_eq!(matrix.reduce(side, field).reduced, reduction.reduced);
            let complement = reduction.complement(field).reduced;
            assert_eq!(complement.reduce(side.other(), field).reduced, complement);
        }
    }
}

#[test]
fn the_registers_divide_and_multiply() {
    let dice = &mut Dice::new(3);
    for field in &fields().collect::<Vec<_>>() {
        for degree in 0..6 {
            let (polynomial, inputs) = (dice.monic(degree, field), dice.word(8, field));
            let left = |circuit: Circuit| {
                Polynomial::new(circuit.run(&polynomial, &inputs, field).pop().unwrap().cells)
            };
            let input = Polynomial::from_highest(&inputs);
            assert_eq!(left(Circuit::Divider), input.remainder(&polynomial, field));
            assert_eq!(left(Circuit::Encoder), input.shifted(degree).remainder(&polynomial, field));
            let clocks = Circuit::Multiplier.run(&polynomial, &[inputs, vec![0; degree]].concat(), field);
            let product: Word = clocks.iter().map(|clock| clock.signal).collect();
            assert_eq!(Polynomial::from_highest(&product), input.times(&polynomial, field));
        }
    }
}

#[test]
fn a_stream_has_its_period_and_gives_its_register_away() {
    let dice = &mut Dice::new(4);
    for field in &fields().collect::<Vec<_>>() {
        for turn in 0..40 {
            let length = 1 + turn % if field.order() < 4 { 6 } else { 3 };
            let (recurrence, state) =
                (Recurrence([vec![1], dice.word(length, field)].concat()), dice.word(length, field));
            let count = field.order().pow(length as u32);
            let stream = recurrence.stream(&state, count + 3 * length, field);
            let period =
                (1..).find(|&gap| stream[length..2 * length] == stream[length + gap..][..length]).unwrap();
            assert_eq!(recurrence.period(&state, field), period.into(), "{recurrence:?} {state:?}");
            let cycles: Vec<usize> = recurrence.cycles(field).into_iter().map(|cycle| cycle.1).collect();
            let degree = recurrence.connection().degree().unwrap() as u32;
            assert!(cycles.contains(&period) && cycles.iter().sum::<usize>() == field.order().pow(degree));
            let found = Recurrence::shortest(&stream[..2 * length], field);
            assert!(
                found.length() <= length
                    && found.stream(&stream[..found.length()], stream.len(), field) == stream
            );
        }
    }
}

#[test]
fn a_long_register_has_its_period_without_being_run() {
    let mut coefficients = vec![0; 65];
    [0, 1, 3, 4, 64].into_iter().for_each(|power| coefficients[power] = 1);
    assert_eq!(factors::period(&Polynomial::new(coefficients), &Field::binary()), u64::MAX.into());
}
