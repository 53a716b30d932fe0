//! The shortest form of a constant: rewrite it in every way known, and keep the best.

use super::Context;
use super::roots::radicals_of;
use super::tower::{Solvability, with_named_unity};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Result, within_limits};
use crate::form::Cost;
use crate::poly::AlgebraicRoot;
use crate::radical::Surd;

/// The work allowed for one rewriting, and for all of them together.
const REWRITING_WORK: u64 = 500_000;
const TOTAL_WORK: u64 = 6_000_000;
/// The highest degree of a minimal polynomial that is solved afresh.
const MAX_RESOLVED_DEGREE: usize = 16;
/// A longer value of a circular function gains nothing from being multiplied out.
const MAX_REWRITTEN_INK: u64 = 100;
/// Each round makes the form better, so this only bounds the time.
const MAX_ROUNDS: usize = 4;

/// The same value, in the best form that bounded work finds.
pub(crate) fn simplify(value: &Surd, budget: &Budget) -> Result<Surd> {
    // Radicals of rationals have one writing, and nothing is less deep.
    if value.is_flat() || value.has_letters() {
        return Ok(value.clone());
    }
    if within_limits(value.vanishes(budget))? == Some(true) {
        return Ok(Surd::zero());
    }
    if !value.is_algebraic() {
        return value.cancelled(budget)?.recognised(budget);
    }
    let mut best = Best::new(value, budget)?;
    budget.limited(TOTAL_WORK, || {
        for _ in 0..MAX_ROUNDS {
            let start = best.value.clone();
            best.improve_outermost()?;
            best.consider(|value| {
                value
                    .with_radicands(budget, |radicand| improved_outermost(radicand, budget))
                    .map(Some)
            })?;
            if best.value == start {
                break;
            }
        }
        Ok(())
    })?;
    Ok(best.value)
}

/// As [`simplify`], for a value with circular functions. Their radicals depend on each other in ways
/// that no rewriting finds, so the minimal polynomial is taken from `by_unity`, the same number
/// with each cosine as [`cosine_by_unity`](super::cosine_by_unity) gives it.
pub(crate) fn simplify_circular(value: &Surd, by_unity: &Surd, budget: &Budget) -> Result<Surd> {
    if value == by_unity || value.is_flat() || !value.is_algebraic() {
        return simplify(value, budget);
    }
    let mut best = Best::new(by_unity, budget)?;
    best.cost = Cost::of_all([&value.to_form()], [best.is_real]);
    best.value = value.clone();
    best.consider(|_| solved_afresh(by_unity, budget))?;
    if best.value.to_form().has_i() {
        // The definition of a root of unity is known by heart, so its depth does not count.
        let named = budget.limited(REWRITING_WORK, || with_named_unity(by_unity, budget))?;
        // A real number is better seen as a sum of conjugates, unless that doubles its length.
        let weight = if best.is_real { 2 } else { 1 };
        let is_shorter = |named: &Surd| weight * named.cost().ink() < best.cost.ink();
        if let Some(named) = named.filter(|named| !best.value.is_flat() && is_shorter(named)) {
            return Ok(named);
        }
    } else if best.cost.ink() <= MAX_REWRITTEN_INK {
        let (classical, ink) = (best.value.clone(), best.value.to_form().ink());
        best.rewrite_outermost()?;
        // One cosine keeps the form of its periods, as Gauss gave it, unless another saves a fifth.
        let rewritten = best.value.to_form();
        if by_unity.term_count() == 1
            && rewritten.depth() == classical.depth()
            && 5 * rewritten.ink() > 4 * ink
            && classical.depth() >= 3
        {
            return Ok(classical);
        }
    }
    Ok(best.value)
}

fn improved_outermost(value: &Surd, budget: &Budget) -> Result<Surd> {
    if value.is_flat() {
        return Ok(value.clone());
    }
    let mut best = Best::new(value, budget)?;
    best.improve_outermost()?;
    Ok(best.value)
}

/// The best writing of one nonzero value so far.
struct Best<'a> {
    value: Surd,
    cost: Cost,
    is_real: bool,
    budget: &'a Budget,
}

impl<'a> Best<'a> {
    fn new(value: &Surd, budget: &'a Budget) -> Result<Self> {
        let is_real = budget.limited(REWRITING_WORK, || value.is_real(budget))? == Some(true);
        Ok(Self {
            value: value.clone(),
            cost: Cost::of_all([&value.to_form()], [is_real]),
            is_real,
            budget,
        })
    }

    fn consider(&mut self, rewrite: impl FnOnce(&Surd) -> Result<Option<Surd>>) -> Result<()> {
        if !self.value.is_flat()
            && let Some(value) = self
                .budget
                .limited(REWRITING_WORK, || rewrite(&self.value))?
                .flatten()
        {
            let cost = Cost::of_all([&value.to_form()], [self.is_real]);
            if cost < self.cost || value.is_flat() {
                (self.value, self.cost) = (value, cost);
            }
        }
        Ok(())
    }

    fn improve_outermost(&mut self) -> Result<()> {
        let budget = self.budget;
        self.rewrite_outermost()?;
        self.consider(|value| solved_afresh(value, budget))
    }

    fn rewrite_outermost(&mut self) -> Result<()> {
        let budget = self.budget;
        self.consider(|value| value.released(budget).map(Some))?;
        self.consider(|value| value.with_radicals_joined(budget).map(Some))?;
        self.consider(|value| {
            value
                .over_independent_radicals(budget)?
                .with_radicals_joined(budget)
                .map(Some)
        })?;
        self.consider(|value| value.rejoined(2, budget))
    }
}

/// The value as the solver writes that root of its minimal polynomial.
fn solved_afresh(value: &Surd, budget: &Budget) -> Result<Option<Surd>> {
    let minimal = value.minimal_polynomial(budget)?;
    if minimal.degree() > MAX_RESOLVED_DEGREE {
        return Ok(None);
    }
    let roots = AlgebraicRoot::all(&minimal, budget)?;
    let place = AlgebraicRoot::identify(&roots, |bits| value.enclose(bits, budget), budget)?;
    Ok(match radicals_of(&roots, &mut Context::quiet(budget))? {
        Solvability::Solved(mut values) => Some(values.swap_remove(place)),
        Solvability::Unsolvable(_) | Solvability::Undecided(_) => None,
    })
}
