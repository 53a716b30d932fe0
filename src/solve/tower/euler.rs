//! One step of the tower in Euler's form: a root is (s + Σ R)/q, where s is the sum of its block
//! and each R is a p-th root. Cardan's rule is the case q = 3, and Euler's quartic rule q = 4.

use super::branch::{AuxiliaryRoot, Branch};
use super::builder::TowerBuilder;
use super::expansion::Radicand;
use super::extension::{Candidate, Route, is_short};
use super::outcome::Outcome;
use super::resolvents::{Resolvents, distinct_factors};
use super::sums::assemble;
use crate::arith::{ComplexBall, Rational, Ring};
use crate::error::Result;
use crate::formula::Quartic;
use crate::galois::{AffineBlocks, Conjugates};
use crate::poly::AlgebraicRoot;
use crate::radical::{Side, Surd};

/// The part of the division by q that goes under the radical signs, where it cancels most of a
/// power of p: ⁷√(2401y)/7 is longer than ⁷√(y/343).
fn inner_divisor(affine: &AffineBlocks, radicands: &[Radicand]) -> i64 {
    let (p, size) = (affine.prime() as i64, affine.size() as i64);
    let cancels = |divisor: &i64| {
        let share = Rational::new(1, *divisor).pow(p as u32) * Rational::from(p).pow(p as u32 / 2);
        let rest = |radicand: &Radicand| radicand.power.value.content() * &share;
        radicands
            .iter()
            .all(|radicand| rest(radicand).denominator().residue(p as u64) != 0)
    };
    // A square root is left with whole coefficients anyway.
    [size, p]
        .into_iter()
        .filter(|_| p > 2)
        .find(cancels)
        .unwrap_or(1)
}

impl TowerBuilder<'_> {
    pub(super) fn by_resolvents(
        &mut self,
        field: &Conjugates,
        resolvents: &Resolvents,
    ) -> Outcome<Candidate> {
        let (affine, budget) = (&resolvents.affine, self.budget);
        let (count, size, prime) = (affine.blocks().len(), affine.size(), affine.prime());
        let beside = self.offset() * size as i64;
        let (sums, powers) = (
            self.solve_auxiliary(&resolvents.sums, Some(&beside))?,
            self.solve_auxiliary(&resolvents.powers, None)?,
        );
        let block_sums = sums.identify(field, budget, |roots| affine.sums(roots))?;
        let is_expanded = resolvents.is_expanded;
        let radicands = if is_expanded {
            let coefficients =
                powers.identify(field, budget, |roots| affine.coefficients(roots))?;
            (self.cyclotomy).expanded_radicands(field, affine, &coefficients)?
        } else {
            let powers = powers.identify(field, budget, |roots| affine.powers(roots))?;
            let radicand = |power| Radicand {
                power,
                is_opposite: false,
            };
            powers.into_iter().map(radicand).collect()
        };
        let mut deviations = self.deviations(field, affine, &radicands)?;
        if size == 4 {
            self.keep_real_roots_real(field, affine, &radicands, &mut deviations)?;
        }
        let values = if powers.is_written_over(&sums)
            && !block_sums.iter().all(|sum| is_short(&sum.value))
        {
            let held = Vec::from_iter(block_sums.into_iter().map(|sum| sum.held));
            assemble(affine, &held, &deviations)
        } else {
            self.assemble_shortest(field, affine, &block_sums, &deviations)?
        };
        Ok(Candidate {
            values,
            route: Route::Euler {
                count,
                size,
                prime,
                sums,
                powers,
                is_expanded,
            },
        })
    }

    /// Each root less the mean of its block.
    fn deviations(
        &mut self,
        field: &Conjugates,
        affine: &AffineBlocks,
        radicands: &[Radicand],
    ) -> Result<Vec<Surd>> {
        let (size, p, budget) = (affine.size(), affine.prime(), self.budget);
        let divisor = inner_divisor(affine, radicands);
        let scale = Rational::new(1, divisor).pow(p as u32);
        let scaled = |Radicand { power, .. }: &Radicand| {
            AuxiliaryRoot::plain(power.value.scaled(&scale), power.side)
        };
        let powers: Vec<AuxiliaryRoot> = radicands.iter().map(scaled).collect();
        let mut resolvents = self.cyclotomy.branches(&powers, p as u32, |bits| {
            let balls = affine.resolvents(&field.enclose(bits, budget)?).into_iter();
            let signed = |(ball, radicand): (ComplexBall, &Radicand)| match radicand.is_opposite {
                true => -ball,
                false => ball,
            };
            Ok(balls.zip(radicands).map(signed).collect())
        })?;
        for (resolvent, radicand) in resolvents.iter_mut().zip(radicands) {
            resolvent.turn += p * usize::from(radicand.is_opposite);
        }
        let is_flat = resolvents
            .iter()
            .all(|resolvent| resolvent.radical.is_flat());
        let unity = self.cyclotomy.powers(2 * p as u32, is_flat)?;
        let mut deviations = vec![Surd::zero(); field.degree()];
        for (block, resolvents) in affine.blocks().iter().zip(resolvents.chunks(size - 1)) {
            for (vector, &root) in block.iter().enumerate() {
                let term = |(character, resolvent): (usize, &Branch)| {
                    let turn = resolvent.turn + 2 * (p - affine.pairing(character, vector));
                    &unity[turn % (2 * p)] * &resolvent.radical
                };
                deviations[root] = (1..)
                    .zip(resolvents)
                    .map(term)
                    .sum::<Surd>()
                    .divided(size as i64 / divisor);
            }
        }
        Ok(deviations)
    }

    /// In a block of four with two real roots, two of Euler's three square roots are complex.
    /// Splitting the block by the third, as Descartes does, keeps i out of the real roots.
    fn keep_real_roots_real(
        &mut self,
        field: &Conjugates,
        affine: &AffineBlocks,
        radicands: &[Radicand],
        deviations: &mut [Surd],
    ) -> Outcome<()> {
        let (roots, budget) = (field.roots(), self.budget);
        // The real roots come first, so the second resolvent is the real one.
        let is_mixed = |k: &usize| {
            let (block, real) = (&affine.blocks()[*k], &radicands[3 * k + 1].power);
            roots[block[1]].is_real()
                && !roots[block[2]].is_real()
                && real.side == Side::Positive
                && real.value.is_plainly_real()
        };
        let mixed: Vec<usize> = (0..affine.blocks().len()).filter(is_mixed).collect();
        if mixed.is_empty() {
            return Ok(());
        }
        let mut symmetric =
            |of_resolvents: fn(&[ComplexBall]) -> ComplexBall| -> Outcome<Vec<AuxiliaryRoot>> {
                let values = |roots: &[ComplexBall]| {
                    affine
                        .resolvents(roots)
                        .chunks(3)
                        .map(of_resolvents)
                        .collect()
                };
                let factors = distinct_factors(&[field.polynomial_of(budget, values)?], budget)?;
                Ok(self
                    .solve_auxiliary(&factors, None)?
                    .identify(field, budget, values)?)
            };
        let squares = symmetric(|r| r[0].pow(2) + r[1].pow(2) + r[2].pow(2))?;
        let products = symmetric(|r| &r[0] * &r[1] * &r[2])?;
        let sums = |bits| Ok(affine.sums(&field.enclose(bits, budget)?));
        for k in mixed {
            // The split needs only p and q.
            let quartic = Quartic {
                p: squares[k].value.divided(-8),
                q: products[k].value.divided(-8),
                r: Surd::zero(),
            };
            for deviation in
                quartic.roots_from_one(&radicands[3 * k + 1].power.held.divided(4), budget)?
            {
                let root = |bits| {
                    Ok(deviation.enclose(bits, budget)?
                        + sums(bits).map(|sums: Vec<ComplexBall>| sums[k].shifted(-2))?)
                };
                let place = AlgebraicRoot::identify(roots, root, budget)?;
                deviations[place] = deviation;
            }
        }
        Ok(())
    }
}
