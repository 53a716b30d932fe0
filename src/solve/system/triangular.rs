//! Nonlinear systems with parameters or with infinitely many solutions, by triangular sets.
//!
//! A lexicographic Gröbner basis is split wherever an element factors. In each part, take for each
//! variable the least element that it leads. Wherever no leading coefficient of these vanishes, they
//! have the zeros of the whole basis (Ritt 1950; Wang 2016), and are solved one after another; the
//! variables that lead none are free. Where one does vanish, it is one more equation. A part that
//! needs a relation among the parameters is a special case, which the conditions exclude.

use super::super::Context;
use super::super::literal::{
    Provisos, factor_multivariate, is_never_positive, roots_in_letters, verify_zeros,
};
use super::finite::{self, Selection};
use super::polynomials::{Polynomial, Polynomials, RECIPROCAL};
use crate::arith::Field;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Statement, Symbol};
use crate::formula::Quadratic;
use crate::poly::{Ideal, MonomialOrder, Variable};
use crate::radical::{Surd, Values};
use crate::solution::{Root, RootKind, Tuple};
use crate::sorting::Arrange;

#[derive(Default)]
pub(super) struct Decomposition {
    pub(super) tuples: Vec<Tuple>,
    pub(super) provisos: Provisos,
    /// The equations of each part that no formula solves.
    pub(super) unsolved: Vec<Vec<Statement>>,
}

/// The values of some unknowns, and what must not vanish for them.
#[derive(Clone, Default)]
struct Branch {
    roots: Vec<(Symbol, Root)>,
    nonzero: Vec<Surd>,
}

pub(super) fn solve(system: &Polynomials, context: &mut Context) -> Result<Decomposition> {
    let blocks = system
        .letters
        .iter()
        .map(|_| 1)
        .chain([system.parameters().len()]);
    let ideal = Ideal::new(
        &system.generators(),
        MonomialOrder::of_blocks(blocks),
        context.budget,
    )?;
    let mut found = Decomposition::default();
    found.add_zeros(system, ideal, context)?;
    Ok(found)
}

impl Decomposition {
    fn add_zeros(
        &mut self,
        system: &Polynomials,
        ideal: Ideal<Surd>,
        context: &mut Context,
    ) -> Result<()> {
        let budget = context.budget;
        let mut parts = self.split(system, ideal, budget)?;
        let mut kept: Vec<Ideal<Surd>> = Vec::new();
        while let Some(part) = parts.pop() {
            let mut is_covered = false;
            for other in parts.iter().chain(&kept) {
                is_covered = is_covered || part.contains(other, budget)?;
            }
            kept.extend((!is_covered).then_some(part));
        }
        let count = system.letters.len();
        let (points, curves): (Vec<_>, Vec<_>) = kept.into_iter().partition(|part| {
            part.is_zero_dimensional(count) && !part.basis().iter().any(|f| system.has_parameter(f))
        });
        for part in &points {
            for tuple in finite::solve(system, part, &Selection::default(), context)? {
                if !lies_on_any(&curves, &tuple, system, budget)? {
                    self.add([tuple]);
                }
            }
        }
        curves
            .iter()
            .try_for_each(|part| self.add_part(system, part, context))
    }

    /// Ideals with the same zeros in all, but for special cases. No element of their bases factors.
    fn split(
        &mut self,
        system: &Polynomials,
        ideal: Ideal<Surd>,
        budget: &Budget,
    ) -> Result<Vec<Ideal<Surd>>> {
        let (mut pending, mut parts) = (vec![ideal], Vec::new());
        'parts: while let Some(ideal) = pending.pop() {
            for f in ideal
                .basis()
                .iter()
                .filter(|f| f.degree_in(RECIPROCAL) == 0)
            {
                if system.degree(f) == 0 {
                    if system.vanishes(f, budget)? {
                        continue;
                    }
                    self.provisos.require(&system.value(f), budget)?;
                    continue 'parts;
                }
                let factors = factor_multivariate(f, budget)?;
                if factors
                    .iter()
                    .map(|power| power.multiplicity)
                    .sum::<usize>()
                    > 1
                {
                    for power in factors {
                        pending.push(ideal.with(&[power.base], budget)?);
                    }
                    continue 'parts;
                }
            }
            parts.push(ideal);
        }
        Ok(parts)
    }

    fn add_part(
        &mut self,
        system: &Polynomials,
        ideal: &Ideal<Surd>,
        context: &mut Context,
    ) -> Result<()> {
        let (budget, basis) = (context.budget, ideal.basis());
        let least_led_by =
            |v: Variable| Some((v, basis.iter().find(|f| f.variables().first() == Some(&v))?));
        let chain: Vec<_> = (0..system.letters.len())
            .rev()
            .filter_map(least_led_by)
            .collect();
        for &(v, f) in chain
            .iter()
            .filter(|(v, f)| system.is_real && f.degree_in(*v) == 2)
        {
            // With a discriminant that is never positive, a real root is a double one.
            let quadratic = f.in_powers_of(v).map(|c| system.value(c));
            if is_never_positive(&Quadratic::new(&quadratic).discriminant(), budget)? {
                return self.add_zeros(system, ideal.with(&[f.derivative(v)], budget)?, context);
            }
        }
        let initials: Vec<_> = chain
            .iter()
            .map(|(v, f)| f.in_powers_of(*v).leading())
            .collect();
        match solve_chain(system, &chain, &initials, budget)? {
            Some(branches) => {
                for branch in branches {
                    let tuple = self.tuple(system, branch, budget)?;
                    self.add([tuple]);
                }
            }
            None => {
                let equations = basis
                    .iter()
                    .filter(|f| f.degree_in(RECIPROCAL) == 0 && system.degree(f) > 0);
                let statement = |f: &Polynomial| {
                    system
                        .value(&f.without_rational_content())
                        .to_form()
                        .equals(0)
                };
                self.unsolved.push(equations.map(statement).collect());
                return Ok(());
            }
        }
        let mut vanishing = Vec::new();
        for initial in &initials {
            vanishing.extend(
                factor_multivariate(initial, budget)?
                    .into_iter()
                    .map(|power| power.base),
            );
        }
        vanishing.arrange();
        vanishing.dedup();
        vanishing
            .into_iter()
            .try_for_each(|f| self.add_zeros(system, ideal.with(&[f], budget)?, context))
    }

    fn add(&mut self, tuples: impl IntoIterator<Item = Tuple>) {
        for tuple in tuples {
            if !self.tuples.contains(&tuple) {
                self.tuples.push(tuple);
            }
        }
    }

    fn tuple(&mut self, system: &Polynomials, branch: Branch, budget: &Budget) -> Result<Tuple> {
        let (mut tuple, mut provisos) = (Tuple::new(Vec::new()), Provisos::default());
        let unknowns = &system.letters[system.unknowns.clone()];
        for &letter in unknowns {
            let root = branch
                .roots
                .iter()
                .find(|(own, _)| *own == letter)
                .map(|(_, root)| root.clone());
            tuple.free.extend(root.is_none().then_some(letter));
            tuple
                .values
                .push(root.unwrap_or_else(|| Root::free(letter)));
        }
        branch
            .nonzero
            .iter()
            .try_for_each(|value| provisos.require(value, budget))?;
        tuple.conditions = provisos.leave_others_to(&mut self.provisos, unknowns);
        if branch.roots.iter().all(|(_, root)| root.reason.is_none()) {
            let equations = system
                .equations
                .iter()
                .map(|f| branch.spelled_out(&system.value(f).to_form()));
            let mut letters: Vec<_> = system
                .equations
                .iter()
                .flat_map(|f| system.value(f).letters())
                .collect();
            letters.arrange();
            letters.dedup();
            verify_zeros(
                &equations.collect::<Vec<_>>(),
                &[&letters, unknowns].concat(),
                budget,
            )?;
        }
        Ok(tuple)
    }
}

/// Whether a point in radicals is among the zeros of one of `parts`, and so is listed with them.
fn lies_on_any(
    parts: &[Ideal<Surd>],
    point: &Tuple,
    system: &Polynomials,
    budget: &Budget,
) -> Result<bool> {
    let values = system.unknowns.clone().zip(&point.values);
    let values: Values = values
        .filter_map(|(v, root)| Some((system.letters[v], root.value.clone()?)))
        .collect();
    'parts: for part in parts {
        for f in part.basis().iter().filter(|f| f.degree_in(RECIPROCAL) == 0) {
            if !system
                .value(f)
                .with_values(&values, budget)?
                .vanishes(budget)?
            {
                continue 'parts;
            }
        }
        return Ok(true);
    }
    Ok(false)
}

/// The zeros of a triangular set, from its last variable up, at which no leading coefficient
/// vanishes. `None` if no formula holds for all values of the free unknowns.
fn solve_chain(
    system: &Polynomials,
    chain: &[(Variable, &Polynomial)],
    initials: &[Polynomial],
    budget: &Budget,
) -> Result<Option<Vec<Branch>>> {
    let mut branches = vec![Branch::default()];
    for (&(v, f), initial) in chain.iter().zip(initials) {
        for mut branch in std::mem::take(&mut branches) {
            let initial = branch.put_into(&system.value(initial), budget)?;
            if initial.vanishes(budget)? {
                continue;
            }
            branch.nonzero.push(initial);
            if v == RECIPROCAL {
                branches.push(branch);
                continue;
            }
            let letter = system.letters[v];
            let Some(found) =
                roots_in_letters(&branch.put_into(&system.value(f), budget)?, letter, budget)?
            else {
                return Ok(None);
            };
            if found
                .nonzero
                .iter()
                .flat_map(Surd::letters)
                .any(|letter| system.letters.contains(&letter))
            {
                return Ok(None);
            }
            branch.nonzero.extend(found.nonzero);
            branches.extend(
                found
                    .roots
                    .into_iter()
                    .map(|root| branch.with(letter, root)),
            );
        }
    }
    Ok(Some(branches))
}

impl Branch {
    /// An unknown that is known only by a long formula stays as its letter.
    fn put_into(&self, value: &Surd, budget: &Budget) -> Result<Surd> {
        let known = self
            .roots
            .iter()
            .filter_map(|(letter, root)| Some((*letter, root.value.clone()?)));
        value
            .with_values(&known.collect::<Values>(), budget)?
            .numerator(budget)
    }

    fn spelled_out(&self, form: &Form) -> Form {
        self.roots
            .iter()
            .fold(form.clone(), |form, (letter, root)| {
                form.substituted(&(*letter).into(), root.form())
            })
    }

    fn with(&self, letter: Symbol, mut root: Root) -> Self {
        let held = self
            .roots
            .iter()
            .filter(|(own, _)| root.form().substituted(&(*own).into(), &0.into()) != *root.form());
        let held: Vec<&Root> = held.map(|(_, root)| root).collect();
        if !held.is_empty() {
            let unsolved = held.iter().find(|root| root.reason.is_some());
            root.kind = unsolved.map_or(RootKind::Radical, |root| root.kind);
            root.reason = unsolved.and_then(|root| root.reason.clone());
            (root.exact, root.value) = (Some(self.spelled_out(root.form())), None);
        }
        let mut longer = self.clone();
        longer.roots.push((letter, root));
        longer
    }
}
