//! The roots of a binomial in polar form (De Moivre 1730): those of xⁿ = ρ·(cos θ + i·sin θ) are
//! ⁿ√ρ·(cos φ + i·sin φ), for φ = (θ + 2πk)/n.

use super::Angle;
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Function};
use crate::radical::{Side, Surd};

/// The n roots of a number that is not zero. Those on an axis need no functions.
pub(crate) fn polar_roots(value: &Surd, n: u32, budget: &Budget) -> Result<Vec<Surd>> {
    let side = value.side(budget)?;
    let conjugate = value.conj(budget)?;
    let (modulus, is_below) = match side {
        Side::Elsewhere => (
            (value * &conjugate).root_on(Side::Positive, 2, budget)?,
            value.imaginary_part(budget)?.sign(budget)?.is_lt(),
        ),
        Side::Negative => (-value, false),
        _ => (value.clone(), false),
    };
    // Conjugate numbers share the angle θ, which is in [0, π].
    let direction = match side {
        Side::Elsewhere => if is_below { &conjugate } else { value }.over(&modulus, budget)?,
        Side::Negative => Surd::from(-1),
        _ => Surd::one(),
    };
    let angle = Angle::of_cosine(&direction.real_part(budget)?, budget)?;
    let radius = match modulus.is_flat() {
        true => modulus.root_on(Side::Positive, n, budget)?,
        false => modulus.plain_root(Side::Positive, n),
    };
    let first = direction.plain_root(side, n);
    let root = |k: u32| {
        budget.check()?;
        let unit = match quarter_turns(&angle, k, n) {
            Some(quarters) => Surd::i().pow(quarters),
            None => &first * Surd::unwritten_unity(k, n),
        };
        let unit = if is_below { unit.conj(budget)? } else { unit };
        Ok(match quarter_turns(&angle, k, n) {
            Some(_) => unit * &radius,
            None => unit.held_in(on_circle(angle.part(k, n), is_below), false) * &radius,
        })
    };
    (0..n).map(root).collect()
}

/// (angle + 2πk)/n as a whole number of right angles.
fn quarter_turns(angle: &Angle, k: u32, n: u32) -> Option<u32> {
    let Angle::Rational(multiple) = angle else {
        return None;
    };
    let quarters = (multiple + 2 * i64::from(k)) * Rational::new(2, n);
    Some(quarters.as_integer()?.residue(4) as u32)
}

/// cos φ + i·sin φ or its conjugate, with the sign of φ taken out of the functions.
fn on_circle(angle: Form, is_conjugated: bool) -> Form {
    let size = angle.unsigned();
    let imaginary = Form::imaginary_unit() * size.clone().apply(Function::Sin);
    size.clone().apply(Function::Cos)
        + imaginary.negated_if(angle.negated_part().is_some() != is_conjugated)
}
