//! The recursion: which steps to try on an equation, and which result to keep.

use std::rc::Rc;

use super::circle::Circle;
use super::euler::Resolvents;
use super::storey::{Route, Solved, Storey};
use super::{Outcome, Solvability, Stop};
use crate::arith::{Rational, is_prime};
use crate::budget::Budget;
use crate::error::Error;
use crate::form::{Cost, Form};
use crate::galois::{
    AffineBlocks, Blocks, Conjugates, Finding, MAX_LISTED_DEGREE, Rescaling, Witness,
    as_polynomial_in, cycle_witness,
};
use crate::poly::{AlgebraicRoot, IntPoly, Poly};
use crate::print::printed_ink;
use crate::radical::Surd;
use crate::solve::Context;
use crate::solve::roots::radicals_of;

/// How many block systems are followed to the end, at each depth of the recursion.
const SYSTEMS_TRIED: [usize; 2] = [3, 2];

/// How many primes are tried for a cycle type before any search.
pub(super) const FIRST_PRIMES: usize = 16;

pub(super) struct Search<'a> {
    pub(super) budget: &'a Budget,
    pub(super) circle: Circle<'a>,
    /// Whether the sum of a block may get a letter, which pays only if all its roots are printed.
    pub(super) names_sums: bool,
    /// The storeys that the answer under construction prints anyway.
    generators: Vec<Rc<Storey>>,
    /// For each equation above the present one, and last for that.
    rescalings: Vec<Rescaling>,
}

/// One way to write the roots of a field.
pub(super) struct Candidate {
    pub(super) values: Vec<Surd>,
    pub(super) route: Route,
}

/// A step that has been proved, but whose auxiliary equations are not yet solved.
enum Plan {
    Power(usize),
    Euler(Resolvents),
}

impl<'a> Search<'a> {
    pub(super) fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            circle: Circle::new(budget),
            names_sums: false,
            generators: Vec::new(),
            rescalings: Vec::new(),
        }
    }

    pub(super) fn naming_sums(self) -> Self {
        Self {
            names_sums: true,
            ..self
        }
    }

    /// Solves an irreducible polynomial of degree 2 or more. `known` are its roots, or empty.
    /// `beside` is the constant that will be added to each, if they are to be terms of a sum.
    pub(super) fn solve(
        &mut self,
        f: &IntPoly,
        known: &[AlgebraicRoot],
        beside: Option<&Rational>,
    ) -> Outcome<Solved> {
        let n = f.degree();
        let has_shape = n > MAX_LISTED_DEGREE && (f.stride() > 1 || f.cyclotomic_order().is_some());
        // Most polynomials are unsolvable, but few of those that a step leads to.
        if n > 4 && !has_shape && (self.rescalings.is_empty() || n > MAX_LISTED_DEGREE) {
            self.look_for_cycles(f, if n <= 128 { FIRST_PRIMES } else { 2 })?;
        }
        let outcome = self.solve_rescaled(f, known, beside);
        // A cycle type is easier to check than any other witness.
        match &outcome {
            Err(Stop::Unsolvable(Witness::CycleTypes(_))) => {}
            Err(_) if n <= 128 && !has_shape => self.look_for_cycles(f, FIRST_PRIMES + 1024 / n)?,
            _ => {}
        }
        outcome
    }

    /// The constant that will stand beside the roots of the present equation, on their scale.
    pub(super) fn offset(&self) -> Rational {
        let offset = |rescaling: &Rescaling| &rescaling.offset * rescaling.scale.reciprocal();
        self.rescalings.last().map_or(Rational::ZERO, offset)
    }

    pub(super) fn is_auxiliary(&self) -> bool {
        self.rescalings.len() > 1
    }

    /// The factor that will stand before the roots of the present equation.
    pub(super) fn scale(&self) -> Rational {
        self.rescalings
            .last()
            .map_or(Rational::ONE, |rescaling| rescaling.scale.clone())
    }

    /// The cost of printing all the roots of the present equation, once they are scaled back.
    pub(super) fn cost(&self, values: &[Surd], field: &Conjugates) -> Cost {
        let restored = |value: &Surd| match self.rescalings.last() {
            Some(rescaling) => rescaling.restore_surd(value).to_form(),
            None => value.to_form(),
        };
        let forms: Vec<Form> = values.iter().map(restored).collect();
        Cost::of_all(&forms, field.roots().iter().map(AlgebraicRoot::is_real))
            .with_ink(printed_ink(&forms))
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
            .generators
            .iter()
            .find(|g| g.field.polynomial() == field.polynomial())
        {
            return Ok(Solved {
                rescaling,
                storey: same.clone(),
            });
        }
        let unscale = rescaling.scale.reciprocal();
        self.rescalings.push(rescaling.clone());
        let candidate = self.shared_or_direct(&field);
        self.rescalings.pop();
        let Candidate { values, route } = candidate?;
        let storey = Rc::new(Storey {
            field,
            values,
            route,
            held_offset: beside.map_or(Rational::ZERO, |beside| {
                (beside + &rescaling.offset) * unscale
            }),
        });
        if !matches!(storey.route, Route::Shared { .. }) {
            self.generators.push(storey.clone());
        }
        Ok(Solved { rescaling, storey })
    }

    /// A field that is solved already gives the roots as a polynomial in its own.
    fn shared_or_direct(&mut self, field: &Conjugates) -> Outcome<Candidate> {
        let Some((generator, shared)) = self.shared(field)? else {
            return self.direct(field);
        };
        let ink = |values: &[Surd]| {
            let forms: Vec<_> = (0..field.degree())
                .map(|k| generator.held(k).to_form())
                .chain(values.iter().map(Surd::to_form))
                .collect();
            printed_ink(&forms)
        };
        let (alone, together) = (ink(&[]), ink(&shared.values));
        if generator.values.iter().all(Surd::is_flat) || 3 * together <= 5 * alone {
            return Ok(shared);
        }
        let before = self.generators.clone();
        let direct = self.direct(field)?;
        if ink(&direct.values) < together {
            return Ok(direct);
        }
        self.generators = before;
        Ok(shared)
    }

    fn shared(&self, field: &Conjugates) -> Outcome<Option<(Rc<Storey>, Candidate)>> {
        for generator in self.generators.iter().filter(|_| field.degree() > 2) {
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
        if field.degree() <= 4 {
            return self.by_formula(field);
        }
        if let Some(candidate) = self.by_shape(field)? {
            return Ok(candidate);
        }
        let plans = self.plans(field)?;
        let is_contested = plans.len() > 1;
        let before = self.generators.clone();
        let mut best: Option<(Option<Cost>, Candidate, Vec<Rc<Storey>>)> = None;
        for plan in plans {
            self.generators.clone_from(&before);
            let candidate = match plan {
                Plan::Power(index) => self.by_power(field, index)?,
                Plan::Euler(resolvents) => self.by_resolvents(field, &resolvents)?,
            };
            let cost = is_contested.then(|| self.cost(&candidate.values, field));
            let is_flat = candidate.values.iter().all(Surd::is_flat);
            if best.as_ref().is_none_or(|(least, ..)| cost < *least) {
                best = Some((cost, candidate, std::mem::take(&mut self.generators)));
            }
            // Radicals of rationals have only one writing.
            if is_flat {
                break;
            }
        }
        let (_, candidate, generators) =
            best.ok_or_else(|| Error::internal("no step was tried"))?;
        self.generators = generators;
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
                *value = self.circle.with_omega(value)?;
            }
        }
        Ok(Candidate {
            values,
            route: Route::Formula,
        })
    }

    /// At least one step, the most promising first.
    fn plans(&self, field: &Conjugates) -> Outcome<Vec<Plan>> {
        let (n, stride) = (field.degree(), field.polynomial().stride());
        if stride == n {
            return Ok(vec![Plan::Power(n)]);
        }
        if n > MAX_LISTED_DEGREE {
            return Ok(vec![self.plan_in_high_degree(field)?]);
        }
        let mut steps = Vec::new();
        for blocks in Blocks::all_minimal(field, self.budget)? {
            steps.extend(self.resolvents(field, &blocks, true)?);
        }
        steps.sort_by_cached_key(Resolvents::difficulty);
        steps.truncate(
            SYSTEMS_TRIED
                .get(self.rescalings.len() - 1)
                .copied()
                .unwrap_or(1),
        );
        let mut plans: Vec<Plan> = steps.into_iter().map(Plan::Euler).collect();
        if stride > 1 && !is_prime(stride as u64) {
            plans.push(Plan::Power(stride));
        }
        if plans.is_empty() {
            return Err(beyond_search(n));
        }
        Ok(plans)
    }

    fn plan_in_high_degree(&self, field: &Conjugates) -> Outcome<Plan> {
        let (n, stride) = (field.degree(), field.polynomial().stride());
        let attempt = |blocks: Option<Blocks>, is_minimal| match blocks {
            Some(blocks) => Ok(self
                .resolvents(field, &blocks, is_minimal)?
                .map(Plan::Euler)),
            None => Outcome::Ok(None),
        };
        if is_prime(n as u64) {
            return attempt(Some(Blocks::whole(n)), true)?.ok_or_else(|| beyond_search(n));
        }
        if let Some(plan) = attempt(Blocks::of_translates(field, self.budget)?, false)? {
            return Ok(plan);
        }
        if stride > 1 {
            return Ok(Plan::Power(stride));
        }
        for guess in [Blocks::of_composition, Blocks::of_reciprocals] {
            if let Some(plan) = attempt(guess(field, self.budget)?, false)? {
                return Ok(plan);
            }
        }
        attempt(Blocks::of_pair_orbits(field, self.budget)?, true)?.ok_or_else(|| beyond_search(n))
    }

    /// `None` if the blocks neither give a step nor prove that there is none.
    fn resolvents(
        &self,
        field: &Conjugates,
        blocks: &Blocks,
        is_minimal: bool,
    ) -> Outcome<Option<Resolvents>> {
        match AffineBlocks::find(field, blocks, self.budget)? {
            Finding::Affine(affine) => Ok(Some(Resolvents::new(field, affine, self.budget)?)),
            Finding::Impossible(witness) if is_minimal || is_prime(blocks.size() as u64) => {
                Err(Stop::Unsolvable(witness))
            }
            Finding::Impossible(_) | Finding::Unknown => Ok(None),
        }
    }
}

fn beyond_search(degree: usize) -> Stop {
    Error::limit(format!(
        "the search found no step for an equation of degree {degree}, and is complete only up \
         to degree 15"
    ))
    .into()
}
