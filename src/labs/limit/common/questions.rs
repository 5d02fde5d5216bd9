//! How answers are to be typed.

use kit::label;
use kit::language::Label;

pub const BITS: Label = label!("how-bits");
pub const A_NUMBER: Label = label!("how-a-number");
