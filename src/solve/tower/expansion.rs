//! The radicands of a step in Vandermonde's form: Rᵖ = c₁ζ + c₂ζ² + … multiplied out.
//!
//! The Rᵖ of m blocks have an equation of degree m(p − 1), most of which only serves to adjoin ζ.
//! If the group has few multipliers, the c solve far smaller equations, and ζ is defined once.

use super::branch::AuxiliaryRoot;
use super::cyclotomy::Cyclotomy;
use crate::arith::{ComplexBall, Ring};
use crate::budget::MACHINE_PRECISION;
use crate::error::Result;
use crate::galois::{AffineBlocks, Conjugates};
use crate::radical::{Side, Surd};

/// What stands under the radical sign of a resolvent R.
pub(super) struct Radicand {
    pub(super) power: AuxiliaryRoot,
    /// Whether that is the power of −R. It keeps a radicand that may be real off the branch cut.
    pub(super) is_opposite: bool,
}

impl Cyclotomy<'_> {
    /// For each resolvent, given the values of [`AffineBlocks::coefficients`].
    pub(super) fn expanded_radicands(
        &mut self,
        field: &Conjugates,
        affine: &AffineBlocks,
        coefficients: &[AuxiliaryRoot],
    ) -> Result<Vec<Radicand>> {
        let (p, budget) = (affine.prime(), self.budget);
        let unity = self.powers(p as u32, false)?;
        let places = budget.refine_from(2 * MACHINE_PRECISION, |bits| {
            Ok(places(field, affine, &field.enclose(bits, budget)?))
        })?;
        let mut radicands = Vec::with_capacity(places.len());
        for (block, places) in coefficients.chunks(p - 1).zip(places.chunks(p - 1)) {
            // Each is printed once, however many radicands it stands in.
            let held = |c: &AuxiliaryRoot| match c.value.term_count() {
                0 | 1 => c.value.clone(),
                _ => c.value.held_whole(c.side != Side::Elsewhere),
            };
            let block = Vec::from_iter(block.iter().map(held));
            for (character, &Place { side, is_opposite }) in (1..).zip(places) {
                budget.spend(p as u64)?;
                let term = |(k, c): (usize, &Surd)| c * &unity[k * character % p];
                let power: Surd = (1..).zip(&block).map(term).sum();
                let power = match side {
                    Side::Zero => Surd::zero(),
                    _ if is_opposite => -power,
                    _ => power,
                };
                let power = AuxiliaryRoot::plain(power, side);
                radicands.push(Radicand { power, is_opposite });
            }
        }
        Ok(radicands)
    }
}

/// Where a radicand lies. `Side::Elsewhere` may here be a positive number too, whose principal root
/// is found in the same way.
#[derive(Clone, Copy)]
struct Place {
    side: Side,
    is_opposite: bool,
}

/// `None` if the balls are too wide to tell.
fn places(field: &Conjugates, affine: &AffineBlocks, roots: &[ComplexBall]) -> Option<Vec<Place>> {
    let (p, resolvents) = (affine.prime(), affine.resolvents(roots));
    // The conjugates of a resolvent have the sizes of the others, and a norm is 0 or at least 1.
    let largest = (resolvents.iter().map(ComplexBall::log2_upper)).fold(0.0, f64::max);
    let least = -(largest + 1.0) * resolvents.len() as f64;
    let place = |(k, resolvent): (usize, &ComplexBall)| {
        // Where complex conjugation reflects a block in its origin, every resolvent is real.
        let block = &affine.blocks()[k / (p - 1)];
        let mirror = |v: usize| field.roots()[block[v]].conjugate_index();
        let is_real = mirror(0) == block[0] && mirror(1) == block[p - 1];
        let power = resolvent.pow(p as u32);
        let (side, is_opposite) = match () {
            () if resolvent.log2_upper() < least => (Side::Zero, false),
            () if is_real => (power.re.sign()?.into(), false),
            () if power.re.is_positive() || power.re.is_negative() => {
                (Side::Elsewhere, power.re.is_negative())
            }
            () if power.im.contains_zero() => return None,
            () => (Side::Elsewhere, false),
        };
        Some(Place { side, is_opposite })
    };
    resolvents.iter().enumerate().map(place).collect()
}
