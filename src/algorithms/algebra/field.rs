//! GF(p^m): the polynomials over the integers modulo p, taken modulo one of degree m that has no factor.
//!
//! Every element but 0 is a power of one element, α, so multiplying is adding logarithms.

use super::{Polynomial, factors};

/// The number whose digits in base p are the element's coefficients.
pub type Element = u16;
pub type Word = Vec<Element>;

pub const LARGEST_ORDER: usize = 1 << 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FieldError {
    /// It is no power of a prime, or is past [`LARGEST_ORDER`].
    Order,
    /// The modulus must have this degree.
    Degree(usize),
    /// The modulus has this factor.
    Reducible(Polynomial),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    characteristic: usize,
    modulus: Polynomial,
    /// Of α, twice round, so that a sum of two logarithms needs no reduction.
    powers: Vec<Element>,
    logarithms: Vec<u16>,
}

/// The prime p and the exponent m for which `order` is p^m.
pub fn prime_power(order: usize) -> Option<(usize, usize)> {
    let prime = (2..=order).find(|&divisor| order.is_multiple_of(divisor))?;
    let exponent = order.ilog(prime);
    (prime.pow(exponent) == order).then_some((prime, exponent as usize))
}

/// How many symbols are not 0.
pub fn weight(word: &[Element]) -> usize {
    word.iter().filter(|&&symbol| symbol != 0).count()
}

impl Field {
    pub fn binary() -> Self {
        Self::prime(2)
    }

    /// Modulo the primitive polynomial of least value. In a prime field, α is the least primitive root.
    pub fn of_order(order: usize) -> Result<Self, FieldError> {
        let (prime, degree) = Self::shape(order)?;
        if degree == 1 {
            return Ok(Self::prime(prime));
        }
        let base = Self::prime(prime);
        let mut moduli = (order..2 * order).map(|value| Polynomial::from_value(value, prime));
        moduli.find_map(|modulus| base.extended(&modulus, prime)).ok_or(FieldError::Order)
    }

    /// Where x does not generate this field, α is the least element that does.
    pub fn with_modulus(order: usize, modulus: &Polynomial) -> Result<Self, FieldError> {
        let (prime, degree) = Self::shape(order)?;
        if modulus.degree() != Some(degree) {
            return Err(FieldError::Degree(degree));
        }
        let base = Self::prime(prime);
        let modulus = modulus.monic(&base);
        if let Some(factor) = factors::least_factor(&modulus, &base) {
            return Err(FieldError::Reducible(factor));
        }
        let mut generators = [prime].into_iter().chain(1..order);
        generators.find_map(|alpha| base.extended(&modulus, alpha)).ok_or(FieldError::Order)
    }

    fn shape(order: usize) -> Result<(usize, usize), FieldError> {
        (order <= LARGEST_ORDER).then(|| prime_power(order)).flatten().ok_or(FieldError::Order)
    }

    fn prime(prime: usize) -> Self {
        let generated = |root: usize| {
            let modulus = Polynomial::new(vec![(prime - root) as Element, 1]);
            Self::generated(prime, modulus, |power| power * root % prime)
        };
        (1..prime).find_map(generated).expect("every prime has a primitive root")
    }

    /// This prime field's polynomials modulo `modulus`, if the one of value `alpha` generates them.
    fn extended(&self, modulus: &Polynomial, alpha: usize) -> Option<Self> {
        let prime = self.characteristic;
        let alpha = Polynomial::from_value(alpha, prime);
        Self::generated(prime, modulus.clone(), |power| {
            Polynomial::from_value(power, prime).times(&alpha, self).remainder(modulus, self).value(prime)
        })
    }

    fn generated(characteristic: usize, modulus: Polynomial, next: impl Fn(usize) -> usize) -> Option<Self> {
        let order = characteristic.pow(modulus.degree()? as u32);
        let (mut powers, mut logarithms, mut power) = (Vec::new(), vec![0; order], 1);
        for exponent in 0..order - 1 {
            powers.push(power as Element);
            logarithms[power] = exponent as u16;
            power = next(power);
            if power == 0 || (power == 1) != (exponent == order - 2) {
                return None;
            }
        }
        Some(Self { characteristic, modulus, powers: powers.repeat(2), logarithms })
    }

    /// q, the number of elements.
    pub fn order(&self) -> usize {
        self.logarithms.len()
    }

    pub fn characteristic(&self) -> usize {
        self.characteristic
    }

    pub fn degree(&self) -> usize {
        self.modulus.coefficients().len() - 1
    }

    pub fn modulus(&self) -> &Polynomial {
        &self.modulus
    }

    /// The field of its coefficients.
    pub fn base(&self) -> Self {
        Self::prime(self.characteristic)
    }

    /// The element that x stands for.
    pub fn x(&self) -> Element {
        if self.degree() == 1 {
            self.negate(self.modulus.coefficient(0))
        } else {
            self.characteristic as Element
        }
    }

    /// Whether α is x.
    pub fn is_primitive(&self) -> bool {
        self.alpha_to(1) == self.x()
    }

    pub fn elements(&self) -> impl Iterator<Item = Element> + Clone + use<> {
        (0..self.order()).map(|value| value as Element)
    }

    pub fn polynomial(&self, element: Element) -> Polynomial {
        Polynomial::from_value(element.into(), self.characteristic)
    }

    #[inline]
    pub fn add(&self, one: Element, other: Element) -> Element {
        let prime = self.characteristic as u32;
        if prime == 2 {
            return one ^ other;
        }
        let (mut one, mut other, mut sum, mut place) = (u32::from(one), u32::from(other), 0, 1);
        while one.max(other) >= prime {
            sum += (one + other) % prime * place;
            (one, other, place) = (one / prime, other / prime, place * prime);
        }
        let last = one + other;
        (sum + last.min(last.wrapping_sub(prime)) * place) as Element
    }

    #[inline]
    pub fn negate(&self, element: Element) -> Element {
        if self.characteristic == 2 {
            element
        } else {
            self.multiply(element, self.characteristic as Element - 1)
        }
    }

    #[inline]
    pub fn subtract(&self, one: Element, other: Element) -> Element {
        self.add(one, self.negate(other))
    }

    #[inline]
    pub fn multiply(&self, one: Element, other: Element) -> Element {
        self.logarithm(one).zip(self.logarithm(other)).map_or(0, |(one, other)| self.powers[one + other])
    }

    /// # Panics
    /// If `divisor` is 0.
    #[inline]
    pub fn divide(&self, dividend: Element, divisor: Element) -> Element {
        let exponent = self.logarithm(divisor).expect("0 has no inverse");
        self.multiply(dividend, self.powers[self.order() - 1 - exponent])
    }

    pub fn power(&self, base: Element, exponent: usize) -> Element {
        let reduced = exponent % (self.order() - 1);
        self.logarithm(base).map_or((exponent == 0).into(), |own| self.alpha_to(own * reduced))
    }

    #[inline]
    pub fn alpha_to(&self, exponent: usize) -> Element {
        self.powers[exponent % (self.order() - 1)]
    }

    /// The power of α that an element is, or `None` for 0.
    #[inline]
    pub fn logarithm(&self, element: Element) -> Option<usize> {
        (element != 0).then(|| self.logarithms[usize::from(element)].into())
    }

    /// The least positive power of an element that is 1.
    pub fn order_of(&self, element: Element) -> Option<usize> {
        let count = self.order() - 1;
        self.logarithm(element).map(|exponent| count / num_integer::gcd(count, exponent))
    }

    pub fn sum(&self, terms: impl IntoIterator<Item = Element>) -> Element {
        terms.into_iter().fold(0, |sum, term| self.add(sum, term))
    }

    pub fn dot(&self, one: &[Element], other: &[Element]) -> Element {
        self.sum(one.iter().zip(other).map(|(&one, &other)| self.multiply(one, other)))
    }

    /// Adds `factor` times `source` to the start of `target`.
    pub fn add_multiple(&self, target: &mut [Element], factor: Element, source: &[Element]) {
        let pairs = target.iter_mut().zip(source);
        match factor {
            0 => {}
            1 if self.characteristic == 2 => pairs.for_each(|(sum, term)| *sum ^= term),
            _ => pairs.for_each(|(sum, &term)| *sum = self.add(*sum, self.multiply(factor, term))),
        }
    }

    pub fn scaled(&self, word: &[Element], factor: Element) -> Word {
        word.iter().map(|&symbol| self.multiply(symbol, factor)).collect()
    }

    pub fn difference(&self, one: &[Element], other: &[Element]) -> Word {
        one.iter().zip(other).map(|(&one, &other)| self.subtract(one, other)).collect()
    }
}
