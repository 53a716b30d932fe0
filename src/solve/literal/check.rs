//! The check on formulas in letters: at complex values that lie on no branch cut, the printed forms
//! must be the roots of their polynomial.

use crate::arith::{ComplexBall, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Encloser, Form, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;

/// The precision of the first attempt, and the bits to which the two sides must be known.
const BITS: u32 = 192;
const CHECKED_BITS: i64 = 64;

/// Gives each letter a value with unrelated real and imaginary parts.
fn encloser(letters: &[Symbol], bits: u32) -> Encloser {
    letters
        .iter()
        .zip(0_i64..)
        .fold(Encloser::new(bits), |encloser, (&letter, k)| {
            let part = |above: i64, below: i64| {
                RealBall::from_rational(&Rational::new(above, below), bits)
            };
            let value = ComplexBall {
                re: part(37 * (k % 5) - 61, 53 + 6 * k),
                im: part(89 - 47 * (k % 7), 71 + 10 * k),
            };
            encloser.with(letter, value)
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
        let mut encloser = encloser(letters, bits);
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
