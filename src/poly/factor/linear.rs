//! Rational roots, lifted from the roots modulo one prime by Newton's iteration.
//!
//! No integer is factored, and the precision depends on the size of the roots alone.

use crate::arith::{Int, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{ModPoly, rising_moduli};
use crate::poly::sizes::UNPOLLED_BITS;

/// Moves the linear factors of a primitive square-free `f` to `factors`, and returns the rest. The
/// image is that of `f`, and separable.
pub(super) fn remove_linear_factors(
    mut f: IntPoly,
    image: &ModPoly,
    factors: &mut Vec<IntPoly>,
    budget: &Budget,
) -> Result<IntPoly> {
    for root in image.roots() {
        if f.degree() <= 2 {
            break;
        }
        let candidate = lift_root(&f, root, image, budget)?;
        let constant = f.coefficient(0);
        if (constant.is_zero() || constant.exact_quotient(&candidate.coefficient(0)).is_some())
            && let Some(quotient) = f.exact_quotient(&candidate, budget)?
        {
            factors.push(candidate);
            f = quotient;
        }
    }
    Ok(f)
}

/// A bound on the length of lc·x for every rational root x, whose numerator divides the lowest
/// coefficient that is not zero.
fn scaled_root_bits(f: &IntPoly) -> u64 {
    let lowest = f.coefficients().iter().find(|c| !c.is_zero());
    f.leading().bits() + f.root_bound_bits().min(lowest.map_or(0, Int::bits))
}

/// The only linear polynomial that can divide `f` and vanish at `root` modulo the prime.
fn lift_root(f: &IntPoly, root: u32, image: &ModPoly, budget: &Budget) -> Result<IntPoly> {
    let field = image.field();
    let (mut value, mut slope) = (0, 0);
    for coefficient in f.coefficients().iter().rev() {
        slope = field.plus(field.times(slope, root), value);
        value = field.plus(field.times(value, root), field.residue(coefficient));
    }
    let (mut x, mut inverse) = (Int::from(root), Int::from(field.inverse(slope)));
    let mut modulus = Int::from(field.prime());
    let bits = scaled_root_bits(f) + 1;
    for next in rising_moduli(field, bits) {
        let (mut value, mut slope) = (Int::ZERO, Int::ZERO);
        for coefficient in f.coefficients().iter().rev() {
            if next.bits() > UNPOLLED_BITS {
                budget.spend(next.bits() / 64)?;
            }
            slope = (slope * &x + &value).mod_floor(&modulus);
            value = (value * &x + coefficient).mod_floor(&next);
        }
        inverse = (&inverse * (-slope * &inverse + 2)).mod_floor(&modulus);
        x = (&x - value * &inverse).mod_floor(&next);
        modulus = next;
    }
    let leading = f.leading();
    Ok(IntPoly::new(vec![(-x * &leading).balanced(&modulus), leading]).primitive())
}
