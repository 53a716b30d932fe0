//! The check on formulas in letters: at complex values that lie on no branch cut, the printed forms
//! must be the roots of their polynomial.

use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Encloser, Form, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;

/// The precision of the first attempt, and the bits to which the two sides must be known.
const BITS: u32 = 192;
const CHECKED_BITS: i64 = 64;

/// Values off both axes, with long prime denominators that no typed condition will hit.
pub(crate) fn at_samples(letters: &[Symbol], bits: u32) -> Encloser {
    let part = |numerator: i64, prime: i64| {
        ComplexBall::from_rational(&Rational::new(numerator, prime), bits)
    };
    letters
        .iter()
        .zip(1_i64..)
        .fold(Encloser::new(bits), |encloser, (&letter, k)| {
            let (re, im) = (
                part(700_001 * k * k + 13, 1_000_003),
                part(-500_009 * k + 7 * k.pow(3), 999_983),
            );
            encloser.with(letter, re + im.times_i())
        })
}

/// Fails unless f′(z)/f(z) = Σ 1/(z − root) at a point z. A sum and a real z keep the balls narrow
/// in any degree, where a product of the linear factors would lose a bit to each.
pub(super) fn verify(
    roots: &[&Form],
    polynomial: &Poly<Surd>,
    letters: &[Symbol],
    budget: &Budget,
) -> Result<()> {
    budget.refine_from(BITS, |bits| {
        let mut encloser = at_samples(letters, bits);
        let coefficients = polynomial
            .coefficients()
            .iter()
            .map(|c| encloser.enclose(&c.to_form(), budget));
        let f = Poly::new(coefficients.collect::<Result<_>>()?);
        let z = ComplexBall::from_rational(&Rational::new(10_007, 9_973), bits);
        let mut sum = ComplexBall::zero();
        for root in roots {
            sum += ComplexBall::one() / (&z - encloser.enclose(root, budget)?);
            budget.check()?;
        }
        let expected = f.derivative().evaluate(&z) / f.evaluate(&z);
        if roots.len() != polynomial.degree() || !sum.overlaps(&expected) {
            return Err(Error::internal(
                "the formulas are not the roots of their polynomial",
            ));
        }
        Ok((sum.accuracy().min(expected.accuracy()) >= CHECKED_BITS).then_some(()))
    })
}
