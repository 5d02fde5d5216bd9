//! The results as TypeScript knows them, from which `make reference` writes `results.d.ts` and the manual.
//!
//! A report derives [`TS`], and each field that it serialises has a comment. Where the Rust type says too little, or
//! belongs to the algorithms, the field names its type: `#[ts(type = "Bits | null")]`.

use ts_rs::{Config, TS, TypeVisitor};

use crate::by_hand::Progress;
use crate::marking::Marking;

/// A lab's report. Deriving [`TS`] is enough, unless the result is shared or has more than one shape.
pub trait Declared {
    fn declare(types: &mut Declarations) -> ResultType;
}

impl<Report: TS + 'static> Declared for Report {
    fn declare(types: &mut Declarations) -> ResultType {
        ResultType::new(types.add::<Self>())
    }
}

/// What `run` gives for one lab, in TypeScript.
pub struct ResultType {
    pub usual: String,
    /// Each parameter that brings another type in its place, and that type.
    pub others: Vec<(&'static str, String)>,
}

impl ResultType {
    pub fn new(usual: String) -> Self {
        Self { usual, others: Vec::new() }
    }

    pub fn given(mut self, parameter: &'static str, instead: String) -> Self {
        self.others.push((parameter, instead));
        self
    }
}

/// A named type, as `ts-rs` writes it.
#[derive(PartialEq)]
pub struct Declaration {
    pub name: String,
    pub comment: Option<String>,
    pub definition: String,
}

/// Named types, each after those that it needs.
#[derive(Default)]
pub struct Declarations(pub Vec<Declaration>);

impl Declarations {
    /// Those that any lab may name, the mark and the progress.
    pub fn shared() -> Self {
        let mut types = Self::default();
        types.add::<Bits>();
        types.add::<Fraction>();
        types.add::<Natural>();
        types.add::<Outcome>();
        types.add::<Size>();
        types.add::<Marking>();
        types.add::<Progress>();
        types
    }

    /// Declares a type with all that it needs, and gives its name.
    pub fn add<T: TS + ?Sized + 'static>(&mut self) -> String {
        let config = Config::new().with_large_int("number");
        T::visit_dependencies(self);
        self.0.push(Declaration {
            name: T::name(&config),
            comment: T::docs(),
            definition: T::inline(&config),
        });
        T::name(&config)
    }
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + ?Sized + 'static>(&mut self) {
        // Numbers, lists and the like have no path, and need no declaration.
        if T::output_path().is_some() {
            self.add::<T>();
        }
    }
}

/// Zeros and ones, such as "0110".
#[derive(TS)]
#[ts(type = "string")]
struct Bits;

/// A fraction in lowest terms, such as "19/10" or "1".
#[derive(TS)]
#[ts(type = "string")]
struct Fraction;

/// A whole number of any size, in decimal.
#[derive(TS)]
#[ts(type = "string")]
struct Natural;

/// What became of a block.
#[derive(TS)]
#[ts(type = r#""clean" | "corrected" | "detected" | "miscorrected" | "undetected""#)]
struct Outcome;

/// A size in real bits.
#[derive(TS)]
#[expect(dead_code, reason = "it only describes the algorithms' `Size`")]
struct Size {
    /// The coded message.
    payload_bits: u64,
    /// The table or dictionary, with any header.
    table_bits: u64,
}
