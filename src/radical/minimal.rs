//! The minimal polynomial of a surd.
//!
//! It is a factor of the norm of X − value. Radicals that depend on each other, as those of a
//! solved quintic do, make that norm far too long; there a lattice guesses a short polynomial,
//! and the exact zero test proves it.

use super::Surd;
use crate::arith::{ComplexBall, Field, Int, Lattice, RealBall, Ring};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::{Error, Result, within_limits};
use crate::poly::{IntPoly, Poly};

/// The highest degree of a norm that is worked out before any guess.
const MAX_PLAIN_NORM: f64 = 48.0;
/// The degrees up to which a guess is made, in turn.
const GUESSED_DEGREES: [u32; 4] = [2, 4, 8, 16];

impl Surd {
    /// The primitive integer polynomial of least degree that has the value as a root.
    pub(crate) fn minimal_polynomial(&self, budget: &Budget) -> Result<IntPoly> {
        if !self.is_algebraic() {
            return Err(Error::unsupported(
                "this number is not known to be algebraic",
            ));
        }
        let bound = Self::field_degree_bound(std::slice::from_ref(self));
        if bound > MAX_PLAIN_NORM && !self.is_flat() {
            for degree in GUESSED_DEGREES {
                if let Some(proved) =
                    within_limits(self.guessed_polynomial(degree, budget))?.flatten()
                {
                    return self.vanishing_factor(&proved, budget);
                }
            }
        }
        // The field of a sum of unnested radicals holds each of them.
        let indices = self.terms.iter().map(|term| term.monomial.index());
        let least = indices
            .fold(Int::ONE, |least, index| least.lcm(&index))
            .to_f64();
        if (if self.is_flat() { least } else { bound }) > MAX_DEGREE as f64 {
            return Err(Error::limit(format!(
                "the degree of this number may be above {MAX_DEGREE}"
            )));
        }
        self.vanishing_factor(&Poly::new(vec![-self, Self::one()]).norm(budget)?, budget)
    }

    fn guessed_polynomial(&self, degree: u32, budget: &Budget) -> Result<Option<IntPoly>> {
        let bits = 64 * (degree + 4);
        let ball = self.enclose(2 * bits, budget)?;
        // A real combination of the two parts that no short relation kills by accident.
        let slope = RealBall::from_int(&Int::from(1_000_003), bits).root(17);
        let powers: Vec<RealBall> = (0..=degree)
            .map(|power| ball.pow(power))
            .map(|power| (power.re + power.im * &slope).with_bits(bits))
            .collect();
        let Some(relation) = Lattice::relation(&powers, budget)? else {
            return Ok(None);
        };
        let guess = IntPoly::from_integers(&relation);
        let value = guess
            .map(|coefficient| Self::from(coefficient.clone()))
            .evaluate(&self.held());
        Ok(value.vanishes(budget)?.then_some(guess))
    }

    /// The irreducible factor that vanishes at the value, of a polynomial that does.
    fn vanishing_factor(&self, multiple: &IntPoly, budget: &Budget) -> Result<IntPoly> {
        let mut factors: Vec<IntPoly> = multiple
            .factor(budget)?
            .into_iter()
            .map(|power| power.base)
            .collect();
        let factor = budget.refine(|bits| {
            if factors.len() > 1 {
                let ball = self.enclose(bits, budget)?;
                factors.retain(|factor| {
                    factor
                        .map(|c| ComplexBall::from_int(c, bits))
                        .evaluate(&ball)
                        .contains_zero()
                });
            }
            Ok((factors.len() <= 1).then(|| factors.pop()))
        })?;
        factor.ok_or_else(|| Error::internal("a value is no root of its own norm"))
    }
}
