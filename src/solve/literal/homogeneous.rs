//! Equations whose letters only set a scale, as in x⁵ + a²x³ = 3a⁵.

use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::Surd;

/// The roots are `scale` times those of `numerical`.
pub(super) struct Homogeneous {
    /// A product of whole powers of letters.
    pub(super) scale: Surd,
    pub(super) numerical: Poly<Surd>,
}

impl Homogeneous {
    pub(super) fn recognise(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Option<Self>> {
        let ends = [polynomial.coefficient(0), polynomial.leading()];
        if ends.iter().any(|end| end.is_zero() || end.has_branches()) {
            return Ok(None);
        }
        let [constant, leading] =
            ends.map(|end| end.common_factor().scaled(&end.content().reciprocal()));
        let scale =
            (&constant * leading.held_inverse()).some_root(polynomial.degree() as u32, budget)?;
        if scale.has_branches() || !scale.has_letters() {
            return Ok(None);
        }
        let numerical = polynomial.dilated(&scale).scaled(&constant.held_inverse());
        let is_number = |c: &Surd| !c.has_letters() && c.is_algebraic();
        Ok(numerical
            .coefficients()
            .iter()
            .all(is_number)
            .then_some(Self { scale, numerical }))
    }
}
