//! Auxiliary equations: solving their factors, and finding which root each quantity is.

use super::branch::AuxiliaryRoot;
use super::builder::TowerBuilder;
use super::extension::{Auxiliary, AuxiliaryFactor};
use super::outcome::{Outcome, Stop};
use crate::arith::{ComplexBall, Rational};
use crate::budget::Budget;
use crate::error::Result;
use crate::galois::{Conjugates, only_match};
use crate::poly::IntPoly;
use crate::radical::Side;

impl TowerBuilder<'_> {
    /// `beside` is as for [`TowerBuilder::solve`].
    pub(super) fn solve_auxiliary(
        &mut self,
        factors: &[IntPoly],
        beside: Option<&Rational>,
    ) -> Outcome<Auxiliary> {
        let mut auxiliary = Auxiliary {
            rationals: Vec::new(),
            factors: Vec::new(),
        };
        for polynomial in factors {
            if let [constant, leading] = polynomial.coefficients() {
                auxiliary
                    .rationals
                    .push(Rational::new(-constant, leading.clone()));
                continue;
            }
            let solved = self
                .solve(polynomial, &[], beside)
                .map_err(|stop| match stop {
                    Stop::Unsolvable(witness) => Stop::Unsolvable(witness.through(polynomial)),
                    failed => failed,
                })?;
            auxiliary.factors.push(AuxiliaryFactor {
                polynomial: polynomial.clone(),
                solved,
            });
        }
        Ok(auxiliary)
    }
}

impl Auxiliary {
    /// The radicals for `quantities`, functions of the roots of `field` that are known to be roots
    /// of this equation. Each is the one root that its ball meets.
    pub(super) fn identify(
        &self,
        field: &Conjugates,
        budget: &Budget,
        quantities: impl Fn(&[ComplexBall]) -> Vec<ComplexBall>,
    ) -> Result<Vec<AuxiliaryRoot>> {
        budget.refine(|bits| {
            let mut balls: Vec<_> = self
                .rationals
                .iter()
                .map(|r| ComplexBall::from_rational(r, bits))
                .collect();
            for AuxiliaryFactor { solved, .. } in &self.factors {
                let roots = solved.extension.field.enclose(bits, budget)?;
                balls.extend(roots.iter().map(|root| solved.rescaling.restore(root)));
            }
            let wanted = quantities(&field.enclose(bits, budget)?);
            let places: Option<Vec<usize>> =
                wanted.iter().map(|ball| only_match(ball, &balls)).collect();
            Ok(places
                .zip(self.roots(&balls))
                .map(|(places, roots)| places.iter().map(|&k| roots[k].clone()).collect()))
        })
    }

    /// All roots, if their `balls` are sharp enough to show the signs of the real ones.
    fn roots(&self, balls: &[ComplexBall]) -> Option<Vec<AuxiliaryRoot>> {
        let rational = |r: &Rational| AuxiliaryRoot::plain(r.clone().into(), r.sign().into());
        let mut roots: Vec<AuxiliaryRoot> = self.rationals.iter().map(rational).collect();
        for AuxiliaryFactor { solved, .. } in &self.factors {
            let extension = &solved.extension;
            for (k, root) in extension.field.roots().iter().enumerate() {
                let side = if root.is_real() {
                    balls[roots.len()].re.sign()?.into()
                } else {
                    Side::Elsewhere
                };
                roots.push(AuxiliaryRoot {
                    value: solved.restore(&extension.values[k]),
                    held: solved.restore(&extension.held(k)),
                    side,
                });
            }
        }
        Some(roots)
    }
}
