//! Equations whose coefficients show how to solve them, in any degree.

use super::branch::turn;
use super::builder::TowerBuilder;
use super::extension::{Candidate, Route};
use super::outcome::{Outcome, Stop};
use super::resolvents::distinct_factors;
use crate::arith::{ComplexBall, Rational, Ring, is_prime};
use crate::budget::{MACHINE_PRECISION, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::formula::{DeMoivre, Denesting, Reduced};
use crate::galois::{Conjugates, MAX_LISTED_DEGREE};
use crate::poly::{AlgebraicRoot, IntPoly, totient};
use crate::radical::{Side, Surd};
use crate::solve::field::over_surds;
use crate::solve::written::write;

impl TowerBuilder<'_> {
    /// For the cyclotomic polynomials, their real halves, and De Moivre's.
    pub(super) fn by_shape(&mut self, field: &Conjugates) -> Result<Option<Candidate>> {
        let (f, budget) = (field.polynomial(), self.budget);
        if let Some(order) = f.cyclotomic_order() {
            let order = order as u32;
            let turns: Vec<usize> = budget.refine(|bits| {
                Ok(field
                    .enclose(bits, budget)?
                    .iter()
                    .map(|root| turn(root, Side::Positive, order))
                    .collect())
            })?;
            let values = if is_spelled_out(order) && !self.is_auxiliary() && self.offset().is_zero()
            {
                let spelled = turns.iter().map(|turn| self.spelled_unity(turn / 2, order));
                spelled.collect::<Result<_>>()?
            } else {
                let unity = self.cyclotomy.powers(order, true)?;
                turns.iter().map(|turn| unity[turn / 2].clone()).collect()
            };
            return Ok(Some(Candidate {
                values,
                route: Route::Unity(order),
            }));
        }
        if let Some(order) = self
            .order_of_cosines(field)?
            .filter(|&order| !is_searched(order))
        {
            let turns = (1..=order / 2).rev().map(|k| Rational::new(k, order));
            let values = turns
                .filter(|turns| *turns.denominator() == order.into())
                .map(|turns| Ok(self.cosine(&turns)? * 2));
            return Ok(Some(Candidate {
                values: values.collect::<Result<_>>()?,
                route: Route::Cosines(order),
            }));
        }
        self.by_de_moivre(field)
    }

    /// e^(2πik/order) as its cosine plus i times its sine.
    fn spelled_unity(&mut self, k: usize, order: u32) -> Result<Surd> {
        let turns = Rational::new(k, order);
        let sine = self.cyclotomy_cosine(&(Rational::new(1, 4) - &turns))?;
        Ok(self.cyclotomy_cosine(&turns)? + sine * Surd::i())
    }

    fn cyclotomy_cosine(&mut self, turns: &Rational) -> Result<Surd> {
        let (k, order) = as_fraction(turns)?;
        self.cyclotomy.cosine(k, order)
    }

    /// The n for which the roots are the numbers 2·cos(2πk/n): then xᵈ·f(x + 1/x) is Φₙ.
    fn order_of_cosines(&self, field: &Conjugates) -> Result<Option<u32>> {
        let is_inside = |root: &ComplexBall| root.is_real() && root.log2_upper() < 1.01;
        if !field
            .enclose(MACHINE_PRECISION, self.budget)?
            .iter()
            .all(is_inside)
        {
            return Ok(None);
        }
        let (mut unfolded, step) = (IntPoly::zero(), IntPoly::from_integers(&[1, 0, 1]));
        for (k, coefficient) in field.polynomial().coefficients().iter().rev().enumerate() {
            self.budget.spend(k as u64)?;
            unfolded = unfolded
                .times(&step)
                .plus(&IntPoly::monomial(coefficient.clone(), k));
        }
        Ok(unfolded.cyclotomic_order().map(|order| order as u32))
    }

    /// In a composite degree within the search, steps of prime degree may be less deep.
    fn by_de_moivre(&mut self, field: &Conjugates) -> Result<Option<Candidate>> {
        let (f, n, budget) = (field.polynomial(), field.degree(), self.budget);
        if n.is_multiple_of(2) || f.stride() > 1 || n <= MAX_LISTED_DEGREE && !is_prime(n as u64) {
            return Ok(None);
        }
        let reduced = Reduced::new(&over_surds(f), budget)?;
        let Some(equation) = DeMoivre::recognise(&reduced, budget)? else {
            return Ok(None);
        };
        let elements = equation.elements(Denesting::Skipped, budget)?;
        let values = reduced.restore(elements.roots(&self.cyclotomy.powers(n as u32, false)?));
        let values = write(values, field.roots(), budget)?
            .into_iter()
            .map(|root| root.value)
            .collect();
        Ok(Some(Candidate {
            values,
            route: Route::DeMoivre,
        }))
    }

    /// For a polynomial in the `index`-th power of the unknown.
    pub(super) fn by_power(&mut self, field: &Conjugates, index: usize) -> Outcome<Candidate> {
        let budget = self.budget;
        let below = self.solve_auxiliary(
            &distinct_factors(&[field.polynomial().deflated(index)], budget)?,
            None,
        )?;
        let index = index as u32;
        let powers = below.identify(field, budget, |roots| {
            roots.iter().map(|root| root.pow(index)).collect()
        })?;
        let branches = self
            .cyclotomy
            .branches(&powers, index, |bits| field.enclose(bits, budget))?;
        let values = self.cyclotomy.turned(&branches, index)?;
        Ok(Candidate {
            values,
            route: Route::Power { index, below },
        })
    }

    /// cos(2π·turns).
    pub(super) fn cosine(&mut self, turns: &Rational) -> Result<Surd> {
        let (k, order) = as_fraction(turns)?;
        if !is_searched(order) {
            return self.cyclotomy.cosine(k, order);
        }
        let budget = self.budget;
        let doubled = |bits| {
            Ok(ComplexBall::root_of_unity(k.into(), order, bits)
                .re
                .shifted(1)
                .into())
        };
        let roots = AlgebraicRoot::all(&IntPoly::of_doubled_cosine(order as usize), budget)?;
        let place = AlgebraicRoot::identify(&roots, doubled, budget)?;
        match self.solve(roots[0].polynomial(), &roots, None) {
            Ok(solved) => Ok(solved.restore(&solved.extension.values[place]).divided(2)),
            Err(Stop::Failed(error)) => Err(error),
            Err(Stop::Unsolvable(_)) => {
                Err(Error::internal("a cosine was found to have no radicals"))
            }
        }
    }
}

/// The angle as k/order of a turn, with k below the order.
pub(super) fn as_fraction(turns: &Rational) -> Result<(u32, u32)> {
    let order = turns
        .denominator()
        .to_i64()
        .filter(|&order| order <= 6 * MAX_DEGREE as i64);
    let order = order.ok_or_else(|| {
        Error::limit(format!(
            "the cosine of this angle has a degree above {MAX_DEGREE}"
        ))
    })? as u32;
    let k = turns.numerator().residue(order.into()) as u32;
    Ok((k, order))
}

/// Whether the cosine and the sine of each primitive root of this order are one short square root,
/// or two, so that the roots alone are better seen in ± pairs than as powers of a letter.
fn is_spelled_out(order: u32) -> bool {
    matches!(order, 16 | 20 | 32)
}

/// Whether the general search writes cos(2πk/order) better than the rules of the circle, which are
/// best for a prime or twice one, and for the flat values.
fn is_searched(order: u32) -> bool {
    let odd_part = if order % 4 == 2 { order / 2 } else { order };
    let degree = totient(order as usize) / 2;
    24 % order != 0
        && (degree <= 4
            || degree <= MAX_LISTED_DEGREE
                && !is_prime(odd_part.into())
                && !order.is_power_of_two())
}
