//! The auxiliary equations of one step, before they are solved.

use crate::arith::ComplexBall;
use crate::budget::Budget;
use crate::error::Result;
use crate::galois::{AffineBlocks, Conjugates};
use crate::poly::IntPoly;
use crate::sorting::Arrange;

/// Up to this degree the powers of the resolvents solve a quartic, by which a real root may get
/// real radicals.
const MAX_UNEXPANDED_DEGREE: usize = 5;

/// In comparing equations, a further root weighs as much as so many bits of a coefficient.
const BITS_OF_A_ROOT: u64 = 16;

/// Affine blocks with the irreducible equations for their sums and for the powers of their
/// resolvents.
pub(super) struct Resolvents {
    pub(super) affine: AffineBlocks,
    pub(super) sums: Vec<IntPoly>,
    pub(super) powers: Vec<IntPoly>,
    /// Whether `powers` are the equations of their coefficients, in Vandermonde's form.
    pub(super) is_expanded: bool,
}

impl Resolvents {
    pub(super) fn new(field: &Conjugates, affine: AffineBlocks, budget: &Budget) -> Result<Self> {
        let (count, prime) = (affine.blocks().len(), affine.prime());
        // The group is transitive on the blocks, so one value for each has one minimal polynomial.
        let minimal = |polynomial: IntPoly| Result::Ok(vec![polynomial.square_free(budget)?]);
        let sums = minimal(field.polynomial_of(budget, |roots| affine.sums(roots))?)?;
        let is_expanded =
            affine.multiplier_count() < prime - 1 && field.degree() > MAX_UNEXPANDED_DEGREE;
        let powers = if is_expanded {
            let degree = count * affine.multiplier_count();
            let values = |roots: &[ComplexBall]| affine.coefficients_by_coset(roots);
            distinct_factors(&field.polynomials_of(degree, budget, values)?, budget)?
        } else {
            let polynomial = field.polynomial_of(budget, |roots| affine.powers(roots))?;
            match affine.size() {
                2 => minimal(polynomial)?,
                _ => distinct_factors(&[polynomial], budget)?,
            }
        };
        Ok(Self {
            affine,
            sums,
            powers,
            is_expanded,
        })
    }

    /// A guess at the length of the answer, before anything is solved. What stands under the new
    /// radical signs counts double.
    pub(super) fn difficulty(&self) -> u64 {
        let size = |factors: &[IntPoly]| -> u64 {
            factors
                .iter()
                .map(|f| (f.degree() as u64 - 1) * (BITS_OF_A_ROOT + f.height_bits()))
                .sum()
        };
        size(&self.sums) + 2 * size(&self.powers)
    }
}

/// The distinct irreducible factors of some polynomials.
pub(super) fn distinct_factors(polynomials: &[IntPoly], budget: &Budget) -> Result<Vec<IntPoly>> {
    let mut factors = Vec::new();
    for polynomial in polynomials {
        for power in polynomial.factor(budget)? {
            if !factors.contains(&power.base) {
                factors.push(power.base);
            }
        }
    }
    // The smallest equation of a field is solved first, so that the others can be written in its
    // roots.
    factors.arrange_by_key(|factor| (factor.degree(), factor.height_bits()));
    Ok(factors)
}
