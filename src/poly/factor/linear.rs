//! Rational roots, lifted from the roots modulo one prime by Newton's iteration.
//!
//! No integer is factored, and the precision depends on the size of the roots alone.

use crate::arith::{Int, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::{ModPoly, rising_moduli};

/// Moves the linear factors of a primitive square-free `f` to `factors`, and returns the rest.
pub(super) fn remove_linear_factors(
    mut f: IntPoly,
    factors: &mut Vec<IntPoly>,
    budget: &Budget,
) -> Result<IntPoly> {
    if f.degree() > 2 {
        let image = f.separable_images(3, budget).next().transpose()?;
        for root in image.iter().flat_map(ModPoly::roots) {
            let Some(image) = image.as_ref().filter(|_| f.degree() > 2) else {
                break;
            };
            let candidate = lift_root(&f, root, image, budget)?;
            if f.coefficient(0)
                .exact_quotient(&candidate.coefficient(0))
                .is_some()
                && let Some(quotient) = f.exact_quotient(&candidate, budget)?
            {
                factors.push(candidate);
                f = quotient;
            }
        }
    }
    if let [c, b, a] = f.coefficients() {
        let discriminant = b * b - a * c * 4;
        if !discriminant.is_negative()
            && let Some(root) = discriminant.exact_root(2)
        {
            let linear = |constant| IntPoly::new(vec![constant, a * 2]).primitive();
            factors.extend([linear(b - &root), linear(b + &root)]);
            return Ok(IntPoly::one());
        }
    }
    Ok(f)
}

/// A bound on the length of lc·x for every rational root x, whose numerator divides a₀.
fn scaled_root_bits(f: &IntPoly) -> u64 {
    f.leading().bits() + f.root_bound_bits().min(f.coefficient(0).bits())
}

/// The only linear polynomial that can divide `f` and vanish at `root` modulo the prime.
fn lift_root(f: &IntPoly, root: u32, image: &ModPoly, budget: &Budget) -> Result<IntPoly> {
    let field = image.field();
    let slope = f.modulo(field).derivative().evaluate(root);
    let (mut x, mut inverse) = (Int::from(root), Int::from(field.inverse(slope)));
    let mut modulus = Int::from(field.prime());
    let bits = scaled_root_bits(f) + 1;
    for next in rising_moduli(field, bits) {
        let (mut value, mut slope) = (Int::ZERO, Int::ZERO);
        for coefficient in f.coefficients().iter().rev() {
            if next.bits() > 1 << 10 {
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
