//! The proof that the group keeps a guessed affine structure on blocks of 8 or 9 roots.
//!
//! Let w(t) be the root that the structure's operation gives for a tuple t of roots, and 0 if they
//! are not in one block. Let D(t) be the product of f′ over t. Interpolation gives a polynomial
//! that is w(t)·D(t) at every tuple; round its coefficients to get M. Then
//!
//! A(t) = ∏ (M(t) − c·D(t)), over c = 0 and all roots c,
//!
//! is a polynomial in t with integer coefficients. So A(t) is an algebraic integer whose conjugates
//! are among the A(t′). If the rounding was so slight that all these are below 1, they are all 0,
//! and M(t)/D(t) is exactly w(t). A rational function commutes with every automorphism.

use super::conjugates::{Attempt, largest_log2};
use super::{AffineBlocks, Conjugates};
use crate::arith::{ComplexBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;

/// Covers the rounding of the logarithms themselves.
const MARGIN_BITS: f64 = 8.0;

/// Decides it either way: if the structure is kept, the coefficients are integers.
pub(super) fn is_kept(field: &Conjugates, guess: &AffineBlocks, budget: &Budget) -> Result<bool> {
    let sizes = Sizes::of(field, guess.space.arity(), budget)?;
    let allowed = sizes.allowed_rounding();
    let bits = (sizes.coefficients() - allowed) as u32;
    field.refine(bits.saturating_add(32), budget, |roots| {
        let mut rounding = f64::MIN;
        for ball in interpolate(field, guess, roots, budget)? {
            let Some(integer) = ball.re.nearest_integer() else {
                return Ok(Attempt::Short(f64::INFINITY));
            };
            let error = &ball - ComplexBall::from_int(&integer, ball.bits());
            if !error.contains_zero() && error.radius().log2() < -2.0 {
                return Ok(Attempt::Done(false));
            }
            rounding = rounding.max(error.log2_upper());
        }
        Ok(if rounding < allowed {
            Attempt::Done(true)
        } else {
            Attempt::Short(rounding - allowed)
        })
    })
}

/// Binary logarithms of the quantities in the proof.
struct Sizes {
    degree: f64,
    arity: f64,
    /// At least every root, and at least 1.
    radius: f64,
    /// At least every |f′(α)|.
    steepest: f64,
    /// At most every distance from a root to another or to 0.
    nearest: f64,
    /// At most every |f′(α)|.
    flattest: f64,
    /// About the largest coefficient of f.
    height: f64,
}

impl Sizes {
    fn of(field: &Conjugates, arity: usize, budget: &Budget) -> Result<Self> {
        let least = |balls: &[ComplexBall]| {
            balls
                .iter()
                .map(|b| b.abs_lower().log2())
                .fold(f64::MAX, f64::min)
        };
        field.refine(MACHINE_PRECISION, budget, |roots| {
            let mut gaps = roots.to_vec();
            for (k, root) in roots.iter().enumerate() {
                gaps.extend(roots[..k].iter().map(|other| root - other));
            }
            let slopes = field.slopes(roots);
            let sizes = Self {
                degree: roots.len() as f64,
                arity: arity as f64,
                radius: largest_log2(roots).max(0.0),
                steepest: largest_log2(&slopes),
                nearest: least(&gaps),
                flattest: least(&slopes),
                height: field.polynomial().height_bits() as f64,
            };
            let is_known = (sizes.nearest + sizes.flattest + sizes.steepest).is_finite();
            Ok(if is_known {
                Attempt::Done(sizes)
            } else {
                Attempt::Short(f64::INFINITY)
            })
        })
    }

    /// Rounding each coefficient by ε moves M(t) by at most e = ε·(n·Rⁿ⁻¹)^arity. While e < 1, each
    /// other factor of A(t) is below 3R·|D|, so |A(t)| < 1 needs e·(3R·|D|)ⁿ < 1. That the c which
    /// M(t)/D(t) equals is w(t) needs e < |D|·(the least distance).
    fn allowed_rounding(&self) -> f64 {
        let other_factor = 1.6 + self.radius + self.arity * self.steepest.max(0.0);
        let movement = (-self.degree * other_factor).min(self.arity * self.flattest + self.nearest);
        movement
            - self.arity * (self.degree.log2() + (self.degree - 1.0) * self.radius)
            - MARGIN_BITS
    }

    /// An estimate of the largest coefficient of M.
    fn coefficients(&self) -> f64 {
        self.radius + self.arity * (self.height + self.radius + self.degree)
    }
}

/// The coefficients of Σ w(t)·∏ f(uⱼ)/(uⱼ − tⱼ), one variable uⱼ at a time.
fn interpolate(
    field: &Conjugates,
    guess: &AffineBlocks,
    roots: &[ComplexBall],
    budget: &Budget,
) -> Result<Vec<ComplexBall>> {
    let (n, arity) = (roots.len(), guess.space.arity());
    let mut table = vec![ComplexBall::zero(); n.pow(arity as u32)];
    for entry in guess.space.table() {
        for block in &guess.labelled {
            let place = entry
                .points
                .iter()
                .fold(0, |place, &point| place * n + block[point]);
            table[place] = roots[block[entry.result]].clone();
        }
    }
    let cofactors = field.cofactors(roots);
    for _ in 0..arity {
        // The last index is transformed and becomes the first.
        let rows = table.len() / n;
        let mut next = vec![ComplexBall::zero(); table.len()];
        for (place, value) in table
            .iter()
            .enumerate()
            .filter(|(_, value)| !value.is_zero())
        {
            budget.spend(n as u64 * u64::from(value.bits() / 64))?;
            for (power, coefficient) in cofactors[place % n].iter().enumerate() {
                next[power * rows + place / n] += value * coefficient;
            }
        }
        table = next;
    }
    Ok(table)
}
