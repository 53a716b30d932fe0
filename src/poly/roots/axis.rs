//! The axis of symmetry of a polynomial's roots, on which all their rational real parts lie.

use super::newton::Isolated;
use crate::arith::{Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

/// The precision at which a root is first compared with the axis.
const LINE_BITS: u32 = 100;

/// A vertical line in which the roots of a polynomial mirror each other.
///
/// If a root α of an irreducible f has a rational real part c, then f(x) and f(2c − x) share the
/// root α and so all their roots. Such a line is therefore the only home of rational real parts,
/// and it passes through the mean of the roots.
pub(super) struct RationalAxis(pub(super) Rational);

impl RationalAxis {
    /// `None` if there is no such line, or no root may lie on it.
    pub(super) fn of(
        polynomial: &IntPoly,
        roots: &[Isolated],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let degree = polynomial.degree();
        if degree < 2 || roots.iter().all(|root| root.ball.is_real()) {
            return Ok(None);
        }
        let mean = Rational::new(
            -polynomial.coefficient(degree - 1),
            polynomial.leading() * degree as i64,
        );
        if degree == 2 {
            return Ok(Some(Self(mean)));
        }
        let line = RealBall::from_rational(&mean, LINE_BITS);
        if !roots.iter().any(|root| root.ball.re.overlaps(&line)) {
            return Ok(None);
        }
        let centred = polynomial.to_rational().shifted(&mean, budget)?;
        let is_symmetric = centred
            .coefficients()
            .iter()
            .rev()
            .skip(1)
            .step_by(2)
            .all(Ring::is_zero);
        Ok(is_symmetric.then_some(Self(mean)))
    }
}
