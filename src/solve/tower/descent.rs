//! The recursion: each equation is rescaled, reduced by a step, and kept in its best writing.

use std::rc::Rc;

use super::builder::TowerBuilder;
use super::extension::{Candidate, Extension, Route, Solved};
use super::outcome::{Outcome, Solvability, Stop};
use super::reduction::Reduction;
use crate::arith::Rational;
use crate::error::Error;
use crate::form::Cost;
use crate::galois::{
    Conjugates, MAX_LISTED_DEGREE, Rescaling, Witness, as_polynomial_in, cycle_witness,
};
use crate::poly::{AlgebraicRoot, IntPoly, Poly};
use crate::print::printed_ink;
use crate::radical::Surd;
use crate::solve::Context;
use crate::solve::cosines::with_cosines;
use crate::solve::field::over_surds;
use crate::solve::roots::radicals_of;

/// How many primes are tried for a cycle type before any search.
pub(super) const FIRST_PRIMES: usize = 16;

/// Where the search is quick. These miss about one unsolvable quintic in 200.
const FIRST_PRIMES_IN_LOW_DEGREE: usize = 10;

/// Factoring modulo a prime is cubic in the degree. Above this degree it costs as much as a step,
/// so only [`FIRST_PRIMES_IN_HIGH_DEGREE`] are tried, and none after a failed search.
const MAX_CHEAP_CYCLE_DEGREE: usize = 128;
const FIRST_PRIMES_IN_HIGH_DEGREE: usize = 2;

/// After a failed search, further primes are tried until their count times the degree is this.
const LAST_PRIMES_TIMES_DEGREE: usize = 1024;

/// Roots written over an extension that is printed anyway may multiply its ink by this ratio
/// before it is worth the time to solve their own equation and compare.
const SHARED_GROWTH: (u64, u64) = (5, 3);

impl TowerBuilder<'_> {
    /// Solves an irreducible polynomial of degree 2 or more. `known` are its roots, or empty.
    /// `beside` is the constant that will be added to each, if they are to be terms of a sum.
    pub(super) fn solve(
        &mut self,
        f: &IntPoly,
        known: &[AlgebraicRoot],
        beside: Option<&Rational>,
    ) -> Outcome<Solved> {
        let (n, budget) = (f.degree(), self.budget);
        let has_shape = n > MAX_LISTED_DEGREE && (f.stride() > 1 || f.cyclotomic_order().is_some());
        let is_cheap = n <= MAX_CHEAP_CYCLE_DEGREE;
        // Most polynomials are unsolvable, but few of those that a step leads to.
        if n > 4 && !has_shape && (self.rescalings.is_empty() || n > MAX_LISTED_DEGREE) {
            let primes = match n {
                ..=MAX_LISTED_DEGREE => FIRST_PRIMES_IN_LOW_DEGREE,
                _ if is_cheap => FIRST_PRIMES,
                _ => FIRST_PRIMES_IN_HIGH_DEGREE,
            };
            self.look_for_cycles(f, primes)?;
        }
        let outcome = budget.in_equation(n, || self.solve_rescaled(f, known, beside));
        // A cycle type is easier to check than any other witness.
        match &outcome {
            Err(Stop::Unsolvable(Witness::CycleTypes(_))) => {}
            Err(_) if is_cheap && !has_shape => {
                self.look_for_cycles(f, FIRST_PRIMES + LAST_PRIMES_TIMES_DEGREE / n)?
            }
            _ => {}
        }
        outcome
    }

    fn look_for_cycles(&self, f: &IntPoly, primes: usize) -> Outcome<()> {
        cycle_witness(f, primes, self.budget)?
            .map_or(Ok(()), |witness| Err(Stop::Unsolvable(witness)))
    }

    fn solve_rescaled(
        &mut self,
        f: &IntPoly,
        known: &[AlgebraicRoot],
        beside: Option<&Rational>,
    ) -> Outcome<Solved> {
        let rescaling = if f.cyclotomic_order().is_some() {
            Rescaling::none(f)
        } else {
            let centred = Rescaling::centred(f, self.budget)?;
            if centred.polynomial.stride() > 1 {
                centred
            } else {
                centred.smallest(self.budget)?
            }
        };
        let field = Conjugates::reusing(rescaling.polynomial.clone(), known, self.budget)?;
        if let Some(same) = self
            .extensions
            .iter()
            .find(|g| g.field.polynomial() == field.polynomial())
        {
            return Ok(Solved {
                rescaling,
                extension: same.clone(),
            });
        }
        let unscale = rescaling.scale.reciprocal();
        self.rescalings.push(rescaling.clone());
        let candidate = self.shared_or_direct(&field);
        self.rescalings.pop();
        let Candidate { values, route } = candidate?;
        let extension = Rc::new(Extension {
            field,
            values,
            route,
            held_offset: beside.map_or(Rational::ZERO, |beside| {
                (beside + &rescaling.offset) * unscale
            }),
        });
        if !matches!(extension.route, Route::Shared { .. }) {
            self.extensions.push(extension.clone());
        }
        Ok(Solved {
            rescaling,
            extension,
        })
    }

    /// A field that is solved already gives the roots as a polynomial in its own.
    fn shared_or_direct(&mut self, field: &Conjugates) -> Outcome<Candidate> {
        let Some((generator, shared)) = self.shared(field)? else {
            return self.direct(field);
        };
        if generator.values.iter().all(Surd::is_flat) {
            return Ok(shared);
        }
        let held = Vec::from_iter((0..field.degree()).map(|k| generator.held(k).to_form()));
        let ink = |values: &[Surd]| {
            let forms = held.iter().cloned().chain(values.iter().map(Surd::to_form));
            printed_ink(&Vec::from_iter(forms))
        };
        let (alone, together) = (ink(&[]), ink(&shared.values));
        if SHARED_GROWTH.1 * together <= SHARED_GROWTH.0 * alone {
            return Ok(shared);
        }
        let before = self.extensions.clone();
        let direct = self.direct(field)?;
        if ink(&direct.values) < together {
            return Ok(direct);
        }
        self.extensions = before;
        Ok(shared)
    }

    fn shared(&self, field: &Conjugates) -> Outcome<Option<(Rc<Extension>, Candidate)>> {
        for generator in self
            .extensions
            .iter()
            .filter(|_| field.degree() > 2 && !self.is_large)
        {
            if let Some(found) = as_polynomial_in(field, &generator.field, self.budget)? {
                let polynomial: Poly<Surd> = found.polynomial.map(|c| c.clone().into());
                let values = found
                    .sources
                    .iter()
                    .map(|&k| polynomial.evaluate(&generator.held(k)))
                    .collect();
                let route = Route::Shared {
                    generator: generator.clone(),
                    polynomial: found.polynomial,
                };
                return Ok(Some((generator.clone(), Candidate { values, route })));
            }
        }
        Ok(None)
    }

    fn direct(&mut self, field: &Conjugates) -> Outcome<Candidate> {
        if self.uses_cosines
            && self.is_auxiliary()
            && field.roots().iter().all(AlgebraicRoot::is_real)
            && let Some(values) = with_cosines(&over_surds(field.polynomial()), self.budget)?
        {
            let route = Route::Formula;
            return Ok(Candidate { values, route });
        }
        if field.degree() <= 4 {
            return self.by_formula(field);
        }
        if let Some(candidate) = self.by_shape(field)? {
            return Ok(candidate);
        }
        let reductions = self.reductions(field)?;
        let is_contested = reductions.len() > 1;
        let before = self.extensions.clone();
        let mut best: Option<(Option<Cost>, Candidate, Vec<Rc<Extension>>)> = None;
        for reduction in reductions {
            self.extensions.clone_from(&before);
            let candidate = match reduction {
                Reduction::Power(index) => self.by_power(field, index)?,
                Reduction::Euler(resolvents) => self.by_resolvents(field, &resolvents)?,
                Reduction::Frobenius(resolvents) => {
                    let was_large = std::mem::replace(&mut self.is_large, true);
                    let candidate = self.by_resolvents(field, &resolvents);
                    self.is_large = was_large;
                    candidate?
                }
            };
            let cost = is_contested.then(|| self.cost(&candidate.values, field));
            let is_flat = candidate.values.iter().all(Surd::is_flat);
            if best.as_ref().is_none_or(|(least, ..)| cost < *least) {
                best = Some((cost, candidate, std::mem::take(&mut self.extensions)));
            }
            // Radicals of rationals have only one writing.
            if is_flat {
                break;
            }
        }
        let (_, candidate, extensions) =
            best.ok_or_else(|| Error::internal("no step was tried"))?;
        self.extensions = extensions;
        Ok(candidate)
    }

    fn by_formula(&mut self, field: &Conjugates) -> Outcome<Candidate> {
        let Solvability::Solved(mut values) =
            radicals_of(field.roots(), &mut Context::quiet(self.budget))?
        else {
            return Err(Error::internal("a quartic was left unsolved").into());
        };
        // Cardan's roots go under further radicals, where ωu + ω²v is much the shorter writing.
        if self.is_auxiliary() && field.degree() == 3 && !values[0].is_flat() {
            for value in &mut values {
                *value = self.cyclotomy.with_omega(value)?;
            }
        }
        Ok(Candidate {
            values,
            route: Route::Formula,
        })
    }
}
