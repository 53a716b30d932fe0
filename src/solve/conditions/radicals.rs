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
use super::super::roots::Writing;
use super::super::written::write;
use super::super::{Context, SolvedRoot, field, solve_numerical};
use super::freeing::{Freed, Freeing, Negatives};
use super::intervals::{self, Run};
use super::point::{Domain, Evaluation, Stage, Verdict};
use super::{Outcome, listing};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::equation::{Conditional, RadicalKind};
use crate::error::{Error, Result};
use crate::form::{Form, Relation, Sentence, Statement, Step, Table};
use crate::poly::{AlgebraicRoot, Poly};
use crate::radical::Surd;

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

struct Search<'a> {
    equation: &'a Conditional,
    domain: Domain,
    budget: &'a Budget,
    /// Ascending and distinct.
    points: Vec<Point>,
    /// The factors that have been solved, with their roots.
    solved: Vec<(Rc<Poly<Surd>>, Vec<SolvedRoot>)>,
}

pub(super) fn solve(
    equation: &Conditional,
    notes: &mut Vec<Sentence>,
    context: &mut Context,
) -> Result<Outcome> {
    let mut search = Search {
        equation,
        domain: domain_of(equation, context.budget)?,
        budget: context.budget,
        points: Vec::new(),
        solved: Vec::new(),
    };
    let may_have_intervals = search.find_candidates(context)?;
    let verdicts: Vec<Verdict> = (0..search.points.len())
        .map(|place| search.verdict(place))
        .collect::<Result<_>>()?;
    search.explain_tests(&verdicts, context)?;
    let mut pieces = vec![false; verdicts.len() + 1];
    if may_have_intervals {
        for (piece, sample) in pieces.iter_mut().zip(search.samples()?) {
            *piece = search.evaluation(&sample).verdict(None)? == Verdict::Solution;
        }
    }
    let holds: Vec<bool> = verdicts
        .iter()
        .map(|verdict| *verdict == Verdict::Solution)
        .collect();
    let (mut roots, mut intervals) = (Vec::new(), Vec::new());
    for run in intervals::runs(&holds, &pieces) {
        match run {
            Run::Point(place) => roots.push(search.written(place, context)?),
            Run::Interval(interval) => {
                let unknown = equation.unknown;
                intervals.push(interval.statement(unknown, |place| {
                    Ok(search.written(place, context)?.form(unknown))
                })?);
            }
        }
    }
    let has_intervals = !intervals.is_empty();
    notes.extend(intervals::sentence(intervals, equation.unknown));
    search.note_rejected(&verdicts, notes, context)?;
    Ok(Outcome::Real {
        roots,
        has_intervals,
    })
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
    for part in equation.parts().filter(|_| !has_bars(equation)) {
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
) -> Result<Option<SolvedRoot>> {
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
    Ok(written.map(|written| SolvedRoot {
        place: number.clone(),
        multiplicity: 1,
        writing: Writing::Radicals {
            written,
            cosines: None,
        },
    }))
}

impl Search<'_> {
    /// Fills in the points, and says whether whole pieces between them may be solutions.
    fn find_candidates(&mut self, context: &mut Context) -> Result<bool> {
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
        self.domain = Domain::Real;
        for radical in &self.equation.radicals {
            if is_complex(&radical.radicand, self.budget)? {
                return Err(Error::unsupported(
                    "i under a radical of the unknown cannot be combined with \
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
        listing("Where ", signs.collect(), "and", ", the equation comes to")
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
        let ends = || self.points.iter().map(|point| Some(&point.number));
        let pairs = std::iter::once(None)
            .chain(ends())
            .zip(ends().chain([None]));
        pairs
            .map(|(low, high)| intervals::sample(low, high, self.budget))
            .collect()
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

    fn verdict(&self, place: usize) -> Result<Verdict> {
        let neighbours: Vec<_> = [place.checked_sub(1), Some(place + 1)]
            .into_iter()
            .filter_map(|beside| Some(&self.points.get(beside?)?.number))
            .collect();
        self.evaluation(&self.points[place].number)
            .verdict(Some(&neighbours))
    }

    /// A point in its shortest form.
    fn written(&mut self, place: usize, context: &Context) -> Result<SolvedRoot> {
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
                ..Context::quiet(self.budget)
            };
            self.solved
                .push((factor.clone(), solve_numerical(factor, &mut quiet)?));
        }
        let siblings = self
            .solved
            .iter()
            .filter(|(known, _)| Rc::ptr_eq(known, factor))
            .flat_map(|(_, roots)| roots);
        for root in siblings {
            if root.place.compare(number, self.budget)?.is_eq() {
                return Ok(SolvedRoot {
                    multiplicity: 1,
                    ..root.clone()
                });
            }
        }
        Err(Error::internal("a candidate is no root of its own factor"))
    }

    fn explain_tests(&mut self, verdicts: &[Verdict], context: &mut Context) -> Result<()> {
        if !context.working.is_wanted() {
            return Ok(());
        }
        let mut rows = Vec::new();
        for (place, verdict) in verdicts.iter().enumerate() {
            if self.points[place].is_candidate {
                let candidate = Sentence::new("{}").with(self.named(place, context)?);
                rows.push(vec![Some(candidate), Some(verdict.finding().into())]);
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

    fn note_rejected(
        &mut self,
        verdicts: &[Verdict],
        notes: &mut Vec<Sentence>,
        context: &Context,
    ) -> Result<()> {
        for reason in [
            Verdict::SidesDiffer,
            Verdict::DenominatorVanishes,
            Verdict::RadicalNotReal,
        ] {
            let mut rejected = Vec::new();
            for place in (0..verdicts.len()).filter(|&place| verdicts[place] == reason) {
                if self.points[place].is_candidate {
                    rejected.push(self.named(place, context)?);
                }
            }
            if !rejected.is_empty() {
                notes.push(reason.rejection(rejected));
            }
        }
        let is_odd_power = |kind| matches!(kind, RadicalKind::Principal(index) if index % 2 == 1);
        if self
            .equation
            .radicals
            .iter()
            .any(|radical| is_odd_power(radical.kind))
        {
            let words = "A fractional power is read as the principal one, which is not real for a \
                         negative base. For the real root, type a radical sign, cbrt(a) or root(a, n).";
            notes.push(words.into());
        }
        Ok(())
    }

    fn named(&mut self, place: usize, context: &Context) -> Result<Statement> {
        let (point, unknown) = (&self.points[place], self.equation.unknown);
        if point.factor.degree() <= HIGHEST_DEGREE_WRITTEN {
            return Ok(Form::from(unknown).equals(self.written(place, context)?.form(unknown)));
        }
        let digits = point.number.decimal(DIGITS_OF_REJECTED, self.budget)?.re;
        Ok(Form::from(unknown).is(Relation::About, Form::decimal(&digits)))
    }
}
