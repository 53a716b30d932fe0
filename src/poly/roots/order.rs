//! The order in which roots are listed, decided exactly.

use std::cmp::Ordering;
use std::sync::Arc;

use super::AlgebraicRoot;
use crate::arith::{RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::sorting::Arrange;

/// Parts that agree to this many bits are suspected of being equal.
pub(super) const SUSPICIOUS_BITS: u32 = 256;

impl AlgebraicRoot {
    /// Sorts items by their roots, which may belong to different polynomials.
    pub(crate) fn sort<T>(
        items: &mut [T],
        root: impl Fn(&T) -> &Self,
        budget: &Budget,
    ) -> Result<()> {
        // A first pass by midpoints leaves the exact insertion sort little to do.
        let signed_exponent = |root: &Self| {
            let re = &root.isolated().ball.re;
            re.size().exponent() * if re.is_negative() { -1 } else { 1 }
        };
        items.arrange_by(|a, b| {
            let (a, b) = (root(a), root(b));
            let midpoint = |root: &Self| root.isolated().ball.re.midpoint_f64();
            (b.is_real().cmp(&a.is_real()))
                .then_with(|| {
                    midpoint(a)
                        .partial_cmp(&midpoint(b))
                        .unwrap_or(Ordering::Equal)
                })
                .then_with(|| signed_exponent(a).cmp(&signed_exponent(b)))
        });
        for sorted in 1..items.len() {
            for place in (1..=sorted).rev() {
                if root(&items[place - 1])
                    .compare(root(&items[place]), budget)?
                    .is_le()
                {
                    break;
                }
                items.swap(place - 1, place);
            }
        }
        Ok(())
    }

    /// Real numbers come first, ascending; the others go by real part, then by imaginary part.
    pub(crate) fn compare(&self, other: &Self, budget: &Budget) -> Result<Ordering> {
        let by_side = other.is_below_axis.cmp(&self.is_below_axis);
        if Arc::ptr_eq(&self.family, &other.family) && self.slot == other.slot {
            return Ok(by_side);
        }
        if self.is_real() != other.is_real() {
            return Ok(other.is_real().cmp(&self.is_real()));
        }
        match self.compare_real_parts(other, budget)?.then(by_side) {
            Ordering::Equal if !self.is_real() => self.compare_imaginary_parts(other, budget),
            order => Ok(order),
        }
    }

    fn compare_real_parts(&self, other: &Self, budget: &Budget) -> Result<Ordering> {
        let (own, others) = (self.isolated(), other.isolated());
        let roughly = own.short.re.compare(&others.short.re);
        if let Some(order) = roughly.or_else(|| own.ball.re.compare(&others.ball.re)) {
            return Ok(order);
        }
        if let (Some(a), Some(b)) = (
            self.evident_real_part(budget)?,
            other.evident_real_part(budget)?,
        ) {
            return Ok(a.cmp(&b));
        }
        if self.polynomial() == other.polynomial() && self.slot == other.slot {
            return Ok(Ordering::Equal);
        }
        let parts = |bits| {
            Ok((
                self.enclose(bits, budget)?.re,
                other.enclose(bits, budget)?.re,
            ))
        };
        if !(self.family.is_irreducible && other.family.is_irreducible) {
            let (a, b) = parts(SUSPICIOUS_BITS)?;
            return a.compare(&b).map_or_else(
                || {
                    self.minimal(budget)?
                        .compare_real_parts(&other.minimal(budget)?, budget)
                },
                Ok,
            );
        }
        // The proof of equality is dear, so it waits until refining has cost about as much.
        let effort = |f: &IntPoly| f.degree() as u64 * (f.degree() as u64 + f.height_bits());
        let patience = effort(self.polynomial()).max(effort(other.polynomial()));
        let mut slope = None;
        budget.refine_from(128, |bits| {
            let (a, b) = parts(bits)?;
            let order = a.compare(&b);
            if order.is_some() || u64::from(bits) < patience {
                return Ok(order);
            }
            let slope = match &mut slope {
                Some(slope) => slope,
                None => slope.insert(self.common_polynomial(other, budget)?.derivative()),
            };
            // Two different roots of a polynomial have a root of its derivative between them.
            let between = slope
                .map(|c| RealBall::from_int(c, bits))
                .evaluate(&a.hull(&b));
            Ok((!between.contains_zero()).then_some(Ordering::Equal))
        })
    }

    /// A square-free polynomial that has both real parts as roots.
    fn common_polynomial(&self, other: &Self, budget: &Budget) -> Result<IntPoly> {
        let (f, g) = (
            self.real_part_polynomial(budget)?,
            other.real_part_polynomial(budget)?,
        );
        Ok(if f == g {
            f.clone()
        } else {
            f.cofactor(&f.gcd(g, budget)?, budget)?.times(g)
        })
    }

    /// For roots with the same real part.
    fn compare_imaginary_parts(&self, other: &Self, budget: &Budget) -> Result<Ordering> {
        budget.refine(|bits| {
            let difference = self.enclose(bits, budget)?.im - other.enclose(bits, budget)?.im;
            let is_same = bits >= SUSPICIOUS_BITS
                && difference.contains_zero()
                && difference.abs_upper() < self.gap()
                && self.minimal(budget)?.polynomial().primitive()
                    == other.minimal(budget)?.polynomial().primitive();
            Ok(if is_same {
                Some(Ordering::Equal)
            } else {
                difference.sign()
            })
        })
    }
}
