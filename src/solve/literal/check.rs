//! The check on formulas in letters: at complex values that lie on no branch cut, the printed forms
//! must multiply back to their polynomial.

use crate::arith::{ComplexBall, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Encloser, Form, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;

/// Enough that the balls stay narrow through any of the formulas.
const BITS: u32 = 192;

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

/// Fails unless the polynomial and the product of its linear factors agree at a complex point.
pub(super) fn multiply_back(
    roots: &[Form],
    polynomial: &Poly<Surd>,
    letters: &[Symbol],
    budget: &Budget,
) -> Result<()> {
    let bits = BITS + polynomial.degree() as u32;
    let mut encloser = encloser(letters, bits);
    let coefficients: Result<Vec<_>> = polynomial
        .coefficients()
        .iter()
        .map(|c| encloser.enclose(&c.to_form(), budget))
        .collect();
    let polynomial = Poly::new(coefficients?);
    let point = ComplexBall::from_f64(0.8125, 0.59375).with_bits(bits);
    let mut product = polynomial.leading();
    for root in roots {
        product = product.times(&(&point - encloser.enclose(root, budget)?));
    }
    if roots.len() == polynomial.degree() && product.overlaps(&polynomial.evaluate(&point)) {
        Ok(())
    } else {
        Err(Error::internal(
            "the formulas do not multiply back to their polynomial",
        ))
    }
}
