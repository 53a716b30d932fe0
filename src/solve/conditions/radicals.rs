//! The real solutions of an equation with the unknown under radicals or between bars.
//!
//! The real roots of the freed equation are the candidates, and each is tested exactly. With
//! absolute values, or where a branch vanishes throughout, the real line is first cut at the zeros
//! of every radicand and denominator. On each piece every radical is continuous and every absolute
//! value has one sign, so between two candidates one sample decides for the whole interval.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::rc::Rc;

use super::super::locate::own_roots;
use super::super::written::write;
use super::super::{Context, field, solve_algebraic};
use super::point::{Domain, Evaluation, Stage};
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::equation::{Conditional, RadicalKind};
use crate::error::{Error, Result};
use crate::form::{Form, Relation, Sentence, Statement, Step, Table};
use crate::poly::{AlgebraicRoot, Poly};
use crate::radical::Surd;
use crate::solution::{Cell, Place, Rejection, Root, RootKind, SolutionSet};
use crate::solve::freeing::{Freed, Freeing, Negatives};

/// A rejected candidate of higher degree is shown by its digits.
const HIGHEST_DEGREE_WRITTEN: usize = 2;
const DIGITS_OF_REJECTED: usize = 6;

/// A real number at which something may happen.
struct Point {
    number: AlgebraicRoot,
    /// A polynomial of low degree that has it as a root.
    factor: Rc<Poly<Surd>>,
    /// Whether it is a root of the freed equation, not just the end of a piece.
    is_candidate: bool,
}

struct Candidates<'a> {
    equation: &'a Conditional,
    domain: Domain,
    budget: &'a Budget,
    /// Ascending and distinct.
    points: Vec<Point>,
    /// The factors that have been solved, with their roots.
    solved: Vec<(Rc<Poly<Surd>>, Vec<Root>)>,
}

pub(super) fn solve(equation: &Conditional, context: &mut Context) -> Result<SolutionSet> {
    let mut candidates = Candidates {
        equation,
        domain: domain_of(equation, context.budget)?,
        budget: context.budget,
        points: Vec::new(),
        solved: Vec::new(),
    };
    let may_have_intervals = candidates.find(context)?;
    let count = candidates.points.len();
    let rejections: Vec<_> = (0..count)
        .map(|place| candidates.rejection(place))
        .collect::<Result<_>>()?;
    candidates.explain_tests(&rejections, context)?;
    let mut gaps = vec![false; count + 1];
    if may_have_intervals {
        for (gap, sample) in gaps.iter_mut().zip(candidates.samples()?) {
            *gap = candidates.evaluation(&sample).rejection(None)?.is_none();
        }
    }
    let holds = |cell| match cell {
        Cell::Gap(index) => gaps[index],
        Cell::Point(index) => rejections[index].is_none(),
    };
    let mut set = SolutionSet::of_cells(count, holds, |place| candidates.written(place, context))?;
    for (place, rejection) in rejections.iter().enumerate() {
        if let Some(rejection) = rejection.filter(|_| candidates.points[place].is_candidate) {
            set.rejected
                .push(rejection.of(candidates.named(place, context)?));
        }
    }
    Ok(set)
}

fn has_bars(equation: &Conditional) -> bool {
    equation
        .radicals
        .iter()
        .any(|radical| matches!(radical.kind, RadicalKind::Bars | RadicalKind::Modulus))
}

fn is_complex(value: &Surd, budget: &Budget) -> Result<bool> {
    Ok(!(value - value.conj(budget)?).vanishes(budget)?)
}

fn domain_of(equation: &Conditional, budget: &Budget) -> Result<Domain> {
    for part in equation.parts() {
        if is_complex(part, budget)? {
            return Ok(Domain::Complex);
        }
    }
    Ok(Domain::Real)
}

/// Solving the whole factor, as for x^1.01 = 2, would write a hundred roots that are not real.
fn real_root_of_binomial(
    factor: &Poly<Surd>,
    number: &AlgebraicRoot,
    budget: &Budget,
) -> Result<Option<Root>> {
    let degree = factor.degree();
    if degree <= 4 || factor.stride() != degree {
        return Ok(None);
    }
    let power = (-factor.coefficient(0)).over(&factor.leading(), budget)?;
    let mut value = power.real_root(degree as u32, budget)?;
    if budget.refine(|bits| Ok(number.enclose(bits, budget)?.re.sign()))? != value.sign(budget)? {
        value = -value;
    }
    let written = write(vec![value], std::slice::from_ref(number), budget)?.pop();
    let root = Root::at(Place::Algebraic(number.clone()), 1);
    Ok(written.map(|written| root.written(RootKind::Radical, written.form, Some(written.value))))
}

impl Candidates<'_> {
    /// Fills in the points, and says whether whole pieces between them may be solutions.
    fn find(&mut self, context: &mut Context) -> Result<bool> {
        let difference = &self.equation.difference;
        if !has_bars(self.equation) {
            let freed = self.free(difference, &Negatives::new())?;
            if !freed.has_vanishing_branch {
                return self.add_candidates(
                    &freed,
                    "Free the equation from radicals:".into(),
                    context,
                );
            }
        }
        // Off the real line a radicand may cross the cut of its root at a point that no list holds.
        for radical in &self.equation.radicals {
            let is_nested = radical.radicand.letters() != [self.equation.unknown];
            if is_complex(&radical.radicand, self.budget)?
                || is_nested && self.domain == Domain::Complex
            {
                return Err(Error::unsupported(
                    "a radicand that may not be real cannot be combined with \
                     absolute values or with whole intervals of solutions",
                ));
            }
        }
        let stages = Stage::all(self.equation);
        for (place, stage) in stages.iter().enumerate() {
            let value = stage.critical_value();
            let has_radicals = value
                .letters()
                .iter()
                .any(|letter| *letter != self.equation.unknown);
            for negatives in
                self.sign_patterns(if has_radicals { &stages[..place] } else { &[] })?
            {
                let freed = self.free(value, &negatives)?;
                self.add_roots(&freed.polynomial, false)?;
            }
        }
        let mut may_have_intervals = false;
        for negatives in self.sign_patterns(&stages)? {
            let freed = self.free(difference, &negatives)?;
            may_have_intervals |= self.add_candidates(&freed, self.case(&negatives), context)?;
        }
        Ok(may_have_intervals)
    }

    /// Introduces the equation for one choice of signs between the bars.
    fn case(&self, negatives: &Negatives) -> Sentence {
        let bars: Vec<_> = self
            .equation
            .radicals
            .iter()
            .filter(|radical| radical.kind == RadicalKind::Bars)
            .collect();
        if bars.is_empty()
            || bars
                .iter()
                .any(|bars| bars.radicand.letters() != [self.equation.unknown])
        {
            return "On a part of the real line, the equation comes to".into();
        }
        let signs = bars.iter().map(|bars| {
            let relation = if negatives.contains(&bars.letter) {
                Relation::Less
            } else {
                Relation::AtLeast
            };
            bars.radicand.to_form().is(relation, 0)
        });
        Sentence::listing("Where {}, the equation comes to", signs, "and")
    }

    fn free(&self, value: &Surd, negatives: &Negatives) -> Result<Freed> {
        let freeing = Freeing {
            equation: self.equation,
            negatives: Some(negatives),
            shares_roots: self.domain == Domain::Real,
            budget: self.budget,
        };
        freeing.free(value)
    }

    fn add_candidates(
        &mut self,
        freed: &Freed,
        words: Sentence,
        context: &mut Context,
    ) -> Result<bool> {
        let polynomial = self.add_roots(&freed.polynomial, true)?;
        context.working.step(|| {
            let left = if freed.has_vanishing_branch {
                0.into()
            } else {
                let is_negative = polynomial.leading().to_form().negated_part().is_some();
                let polynomial = if is_negative {
                    polynomial.negated()
                } else {
                    polynomial
                };
                polynomial.to_form(&self.equation.unknown.into())
            };
            Step::new(words).show(left.equals(0))
        });
        Ok(freed.has_vanishing_branch)
    }

    /// Adds the real roots of a polynomial in the unknown, and returns that polynomial.
    fn add_roots(&mut self, freed: &Surd, is_candidate: bool) -> Result<Poly<Surd>> {
        let polynomial = freed
            .to_polynomial(self.equation.unknown)?
            .without_hidden_zeros(self.budget)?;
        if polynomial.degree() == 0 {
            return Ok(polynomial);
        }
        for factor in field::factor(&polynomial, self.budget)? {
            let roots = own_roots(
                &factor,
                &AlgebraicRoot::all(&factor.minimal, self.budget)?,
                self.budget,
            )?;
            let factor = Rc::new(factor.polynomial);
            for number in roots.into_iter().filter(AlgebraicRoot::is_real) {
                self.insert(Point {
                    number,
                    factor: factor.clone(),
                    is_candidate,
                })?;
            }
        }
        Ok(polynomial)
    }

    fn insert(&mut self, point: Point) -> Result<()> {
        let (mut low, mut high) = (0, self.points.len());
        while low < high {
            let middle = low.midpoint(high);
            match point
                .number
                .compare(&self.points[middle].number, self.budget)?
            {
                Ordering::Less => high = middle,
                Ordering::Greater => low = middle + 1,
                Ordering::Equal => {
                    self.points[middle].is_candidate |= point.is_candidate;
                    return Ok(());
                }
            }
        }
        self.points.insert(low, point);
        Ok(())
    }

    /// One number from each piece that the points cut the line into.
    fn samples(&self) -> Result<Vec<AlgebraicRoot>> {
        let places: Vec<_> = self
            .points
            .iter()
            .map(|point| Place::Algebraic(point.number.clone()))
            .collect();
        let mut samples = Vec::new();
        for gap in 0..=places.len() {
            let value = Place::between(places[..gap].last(), places.get(gap), self.budget)?;
            let linear = Poly::new(vec![-value, Rational::ONE]).to_primitive();
            samples.extend(AlgebraicRoot::all(&linear, self.budget)?);
        }
        Ok(samples)
    }

    /// The signs between the bars, on each piece where all these stages have a value.
    fn sign_patterns(&self, stages: &[Stage]) -> Result<BTreeSet<Negatives>> {
        if stages.is_empty() {
            return Ok([Negatives::new()].into());
        }
        let mut patterns = BTreeSet::new();
        for sample in self.samples()? {
            let mut evaluation = self.evaluation(&sample);
            if evaluation.pass(stages)?.is_none() {
                patterns.insert(evaluation.negatives);
            }
        }
        Ok(patterns)
    }

    fn evaluation<'e>(&'e self, number: &'e AlgebraicRoot) -> Evaluation<'e> {
        Evaluation::new(self.equation, number, self.domain, self.budget)
    }

    fn rejection(&self, place: usize) -> Result<Option<Rejection>> {
        let neighbours: Vec<_> = [place.checked_sub(1), Some(place + 1)]
            .into_iter()
            .filter_map(|beside| Some(&self.points.get(beside?)?.number))
            .collect();
        self.evaluation(&self.points[place].number)
            .rejection(Some(&neighbours))
    }

    /// A point in its shortest form.
    fn written(&mut self, place: usize, context: &Context) -> Result<Root> {
        let Point { number, factor, .. } = &self.points[place];
        if let Some(root) = real_root_of_binomial(factor, number, self.budget)? {
            return Ok(root);
        }
        if !self
            .solved
            .iter()
            .any(|(known, _)| Rc::ptr_eq(known, factor))
        {
            let mut quiet = Context {
                form: context.form,
                unknown: context.unknown,
                ..Context::quiet(self.budget)
            };
            self.solved
                .push((factor.clone(), solve_algebraic(factor, &mut quiet)?));
        }
        let siblings = self
            .solved
            .iter()
            .filter(|(known, _)| Rc::ptr_eq(known, factor))
            .flat_map(|(_, roots)| roots);
        for root in siblings {
            if root
                .place
                .compare(&Place::Algebraic(number.clone()), self.budget)?
                == Some(Ordering::Equal)
            {
                let mut root = root.clone();
                root.multiplicity = 1;
                return Ok(root);
            }
        }
        Err(Error::internal("a candidate is no root of its own factor"))
    }

    fn explain_tests(
        &mut self,
        rejections: &[Option<Rejection>],
        context: &mut Context,
    ) -> Result<()> {
        if !context.working.is_wanted() {
            return Ok(());
        }
        let mut rows = Vec::new();
        for (place, rejection) in rejections.iter().enumerate() {
            if self.points[place].is_candidate {
                let candidate = Sentence::of(self.named(place, context)?);
                let finding = rejection.map_or("the two sides agree", Rejection::finding);
                rows.push(vec![Some(candidate), Some(finding.into())]);
            }
        }
        let step = if rows.is_empty() {
            Step::new("No real root is left to test.")
        } else {
            let headings = vec!["candidate".into(), "in the original".into()];
            Step::new("Test each real root in the original equation.")
                .tabulate(Table { headings, rows })
        };
        context.working.step(|| step);
        Ok(())
    }

    fn named(&mut self, place: usize, context: &Context) -> Result<Statement> {
        let (point, unknown) = (&self.points[place], self.equation.unknown);
        if point.factor.degree() <= HIGHEST_DEGREE_WRITTEN {
            return Ok(Form::from(unknown).equals(self.written(place, context)?.form().clone()));
        }
        let digits = point.number.decimal(DIGITS_OF_REJECTED, self.budget)?.re;
        Ok(Form::from(unknown).is(Relation::About, Form::decimal(&digits)))
    }
}
