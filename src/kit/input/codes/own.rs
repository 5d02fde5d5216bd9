//! A binary code of the user's own, from the parameter `generator` or `checks`.

use std::cell::Cell;

use algorithms::algebra::Matrix;
use algorithms::codes::{Code, OwnError};
use algorithms::correct::ldpc::Graph;

use crate::input::algebra::matrix;
use crate::input::alist::{self, MOST_ONES};
use crate::input::bits;
use crate::input::matrix::{Label, MatrixError};
use crate::language::number::grouped;
use crate::language::{Message, list};
use crate::link::Link;
use crate::prose::Prose;
use crate::{Blame, InputError, Params, label, message};

/// The most rows and columns of a matrix that is typed in full.
pub const LONGEST_TYPED: usize = 1024;

impl From<OwnError> for Message {
    fn from(error: OwnError) -> Self {
        match error {
            OwnError::NoMessage => message!("no-message"),
            OwnError::TooDense => message!("too-dense"),
        }
    }
}

/// The rows as they were given, which may be dependent. A lab that `has_generator` can take a G that is put here.
pub fn checks(params: &Params, has_generator: bool) -> Result<Graph, InputError> {
    let typed = params.text("checks")?.ok_or_else(|| InputError::new("checks", label!("type-checks")))?;
    if alist::is_alist(&typed) {
        return alist::read(&typed).blame("checks");
    }
    if bits::has_minus(&typed) {
        return Err(InputError::new("checks", label!("base-matrix")));
    }
    let (checks, label) = binary(&typed).blame("checks")?;
    if label == Some(Label::Generator) {
        let cause = message!("other-label", is_checks = false);
        if has_generator {
            let moved = [("generator", &*typed), ("checks", "")];
            return Err(InputError::new("checks", cause).with_fix(label!("use-as-generator"), &moved));
        }
        let address = Link { lab: "linear".into(), params: Params::from([("generator", &*typed)]) };
        let link = Prose::link(label!("linear-codes"), address);
        return Err(InputError::new("checks", list::sentences([cause, message!("find-checks", link)])));
    }
    match Graph::of_rows(checks.width, &checks.rows) {
        graph if graph.edges() <= MOST_ONES => Ok(graph),
        graph => Err(InputError::new(
            "checks",
            message!("too-many-ones", ones = grouped(graph.edges()), most = grouped(MOST_ONES)),
        )),
    }
}

pub fn checked(params: &Params) -> Result<Code, InputError> {
    remembered("checks", params, || Code::checked(checks(params, true)?).blame("checks"))
}

pub fn generated(params: &Params) -> Result<Code, InputError> {
    remembered("generator", params, || read_generated(params))
}

/// Every job of a simulation reads its link afresh, and a large matrix takes seconds, so the last code is kept.
fn remembered(
    name: &str,
    params: &Params,
    read: impl FnOnce() -> Result<Code, InputError>,
) -> Result<Code, InputError> {
    thread_local! {
        static LAST: Cell<Option<(Params, Code)>> = const { Cell::new(None) };
    }
    let given =
        params.get(name).map_or_else(Params::default, |value| Params::default().with(name, value.clone()));
    let code = LAST.take().filter(|last| last.0 == given).map_or_else(read, |last| Ok(last.1))?;
    LAST.set(Some((given, code.clone())));
    Ok(code)
}

fn read_generated(params: &Params) -> Result<Code, InputError> {
    let typed =
        params.text("generator")?.ok_or_else(|| InputError::new("generator", label!("type-generator")))?;
    let read = if alist::is_alist(&typed) { None } else { Some(binary(&typed).blame("generator")?) };
    let Some((generator, None | Some(Label::Generator))) = read else {
        let error = InputError::new("generator", message!("other-label", is_checks = true));
        return Err(error.with_fix(label!("use-as-checks"), &[("checks", &typed), ("generator", "")]));
    };
    Code::generated(&generator).blame("generator")
}

fn binary(typed: &str) -> Result<(Matrix, Option<Label>), MatrixError> {
    matrix::read(typed, 2, LONGEST_TYPED)
}
