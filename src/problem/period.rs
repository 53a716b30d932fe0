//! The period of a problem whose unknown stands only in angles ax + b.

use super::Problem;
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::Result;
use crate::form::{Function, Symbol};
use crate::radical::Surd;
use crate::syntax::{Expr, Kind};

impl Problem {
    /// A positive number that changes no side when it is added to the unknown: the least common
    /// multiple of the periods of the circular functions, if their ratios are rational.
    pub(crate) fn period(&self, budget: &Budget) -> Result<Option<Surd>> {
        let mut waves = Vec::new();
        if !self
            .sides()
            .into_iter()
            .all(|side| collect_waves(side, self.unknown, &mut waves))
        {
            return Ok(None);
        }
        let mut common: Option<Surd> = None;
        for (function, angle) in waves {
            let slope = Curve::read(angle, Some(self.unknown), budget)?.derivative(budget)?;
            let Some(slope) = slope.known_value(budget)?.filter(|slope| !slope.is_zero()) else {
                return Ok(None);
            };
            let half_turns = if function == Function::Tan { 1 } else { 2 };
            let period =
                (Surd::pi() * half_turns * slope.sign(budget)? as i64).over(&slope, budget)?;
            let known = common.unwrap_or_else(|| period.clone());
            let Some(ratio) = period.over(&known, budget)?.as_rational() else {
                return Ok(None);
            };
            common = Some(known.scaled(&Rational::from(ratio.numerator().clone())));
        }
        Ok(common)
    }
}

/// Gathers the circular functions of the unknown, and says whether it stands nowhere else.
fn collect_waves<'a>(
    part: &'a Expr,
    unknown: Symbol,
    waves: &mut Vec<(Function, &'a Expr)>,
) -> bool {
    match &part.kind {
        Kind::Letter(letter) => *letter != unknown,
        Kind::Call(function @ (Function::Sin | Function::Cos | Function::Tan), angle) => {
            // An angle that is itself periodic, as in sin(cos x), gives its own period.
            let before = waves.len();
            if !collect_waves(angle, unknown, waves) {
                waves.truncate(before);
                waves.push((*function, angle));
            }
            true
        }
        _ => part
            .children()
            .all(|child| collect_waves(child, unknown, waves)),
    }
}
