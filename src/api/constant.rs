//! Reading a constant.

use super::reading::read_constants;
use crate::budget::Budget;
use crate::equation::Constant;
use crate::error::Result;
use crate::solve::cosine;

pub(super) fn read(input: &str, budget: &Budget) -> Result<Constant> {
    let parsed = read_constants(input, budget)?.into_equation()?;
    Constant::read(&parsed, cosine, budget)
}
