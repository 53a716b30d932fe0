//! The one result of solving, which every answer is a view of.

use std::cmp::Ordering;

use super::cells::{Cell, cells};
use super::family::Family;
use super::interval::{End, Interval};
use super::place::Place;
use super::rejected::Rejected;
use super::root::Root;
use super::tuple::Tuple;
use super::undecided::UndecidedStretch;
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Sentence, Statement, Symbol, Working};
use crate::radical::Surd;

/// The roots, intervals and families are disjoint, and each list is in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct SolutionSet {
    pub(crate) roots: Vec<Root>,
    pub(crate) intervals: Vec<Interval>,
    pub(crate) families: Vec<Family>,
    /// For each root of an inequality, how many intervals lie below it.
    pub(crate) intervals_below: Vec<usize>,
    pub(crate) is_of_inequality: bool,
    /// Whether the solutions are angles that are written in degrees.
    pub(crate) in_degrees: bool,
    /// The solutions of a system, and its unknowns; both are empty for any other problem.
    pub(crate) tuples: Vec<Tuple>,
    pub(crate) unknowns: Vec<Symbol>,
    pub(crate) extent: Extent,
    /// What the other letters must satisfy, such as a ≠ 0.
    pub(crate) conditions: Vec<Statement>,
    pub(crate) rejected: Vec<Rejected>,
    pub(crate) undecided: Vec<UndecidedStretch>,
    /// All else that the reader must know, such as how doubtful input was read.
    pub(crate) notes: Vec<Sentence>,
    pub(crate) working: Working,
}

/// What the lists cover.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Extent {
    #[default]
    Complex,
    /// The real solutions, or those that meet a condition such as `0 ≤ x ≤ 1`.
    Real(Option<Statement>),
    /// Those that a method or a start has reached, as a note says.
    Partial,
    /// Every value is a solution, but for these, at which a denominator vanishes.
    Identity { exceptions: Vec<Statement> },
    /// Only the notes describe the solutions.
    Described,
}

impl SolutionSet {
    pub(crate) fn new(roots: Vec<Root>, extent: Extent) -> Self {
        Self {
            roots,
            extent,
            ..Self::default()
        }
    }

    pub(crate) fn identity(exceptions: Vec<Statement>) -> Self {
        Self::new(Vec::new(), Extent::Identity { exceptions })
    }

    /// The union of those cells that hold, on a line with `count` points. `point` is asked only
    /// for the points that are isolated or are ends.
    pub(crate) fn of_cells(
        count: usize,
        holds: impl Fn(Cell) -> bool,
        mut point: impl FnMut(usize) -> Result<Root>,
    ) -> Result<Self> {
        let mut set = Self::new(Vec::new(), Extent::Real(None));
        let mut low = None;
        for cell in cells(count) {
            let Cell::Point(index) = cell else { continue };
            let [before, is_closed, after] =
                [Cell::Gap(index), cell, Cell::Gap(index + 1)].map(&holds);
            if before == is_closed && is_closed == after {
                continue;
            }
            let point = point(index)?;
            if !before && !after {
                set.roots.push(point);
                set.intervals_below.push(set.intervals.len());
                continue;
            }
            let end = Some(End { point, is_closed });
            if before {
                set.intervals
                    .push(Interval::between(low.take(), end.clone()));
            }
            low = end;
        }
        if holds(Cell::Gap(count)) {
            set.intervals.push(Interval::between(low, None));
        }
        Ok(set)
    }

    pub(crate) fn is_identity(&self) -> bool {
        matches!(self.extent, Extent::Identity { .. })
    }

    pub(crate) fn is_periodic(&self) -> bool {
        !self.families.is_empty()
            || self
                .intervals
                .iter()
                .any(|interval| interval.period.is_some())
    }

    /// Whether a real number, at which the equation has a value, is a solution. The set must be
    /// complete and not periodic.
    pub(crate) fn contains(&self, number: &Root, budget: &Budget) -> Result<bool> {
        for interval in &self.intervals {
            if interval.surely_contains(&number.place, budget)? {
                return Ok(true);
            }
        }
        Ok(self.is_identity() || number.search_in(&self.roots, budget)?.is_ok())
    }

    /// Makes the set periodic, from its part within [`Interval::around_period`]. Unless it is the
    /// whole line, no piece is longer than the period, so each has one whole copy that ends there
    /// in (0, period], or lies in [0, period) if it is a point.
    pub(crate) fn repeat_with(&mut self, period: Surd, budget: &Budget) -> Result<()> {
        let window = Interval::around_period(&period);
        if let [only] = &self.intervals[..]
            && only.ends().all(End::is_closed)
            && only
                .ends()
                .zip(window.ends())
                .try_fold(true, |all, (a, b)| {
                    Ok::<_, Error>(all && order(&a.point, &b.point, budget)?.is_eq())
                })?
        {
            self.intervals = vec![Interval::ALL];
            return Ok(());
        }
        let one_period = |holds_zero| {
            let end = |value, is_closed| {
                Some(End {
                    point: Root::closed(value),
                    is_closed,
                })
            };
            Interval::between(
                end(Surd::zero(), holds_zero),
                end(period.clone(), !holds_zero),
            )
        };
        for first in std::mem::take(&mut self.roots) {
            if one_period(true).surely_contains(&first.place, budget)? {
                self.families.push(Family {
                    first,
                    period: period.clone(),
                    period_form: period.to_form(),
                });
            }
        }
        for interval in std::mem::take(&mut self.intervals) {
            if let Some(high) = &interval.high
                && one_period(false).surely_contains(&high.point.place, budget)?
            {
                self.intervals.push(Interval {
                    period: Some(period.to_form()),
                    ..interval
                });
            }
        }
        Ok(())
    }

    /// Whether it lists no solution.
    pub(crate) fn is_empty(&self) -> bool {
        self.roots.is_empty()
            && self.intervals.is_empty()
            && self.families.is_empty()
            && self.tuples.is_empty()
    }

    /// Whether it is proved to hold every solution that was sought.
    pub(crate) fn is_complete(&self) -> bool {
        !matches!(self.extent, Extent::Partial | Extent::Described) && self.undecided.is_empty()
    }

    /// Keeps the solutions in an interval; in a bounded one, families become lists of roots.
    /// `condition` is that interval as a statement.
    pub(crate) fn restrict(
        &mut self,
        domain: &Interval,
        condition: Option<Statement>,
        budget: &Budget,
    ) -> Result<()> {
        let is_literal = |root: &Root| matches!(root.place, Place::Literal);
        if self.roots.iter().any(is_literal) {
            if condition.is_none() && self.extent == Extent::Real(None) {
                return Ok(());
            }
            self.notes.push(match condition {
                None => "Which roots are real depends on the letters, so all are listed.".into(),
                Some(condition) => {
                    Sentence::new("Which roots have {} depends on the letters, so all are listed.")
                        .with(condition)
                }
            });
            return Ok(());
        }
        for root in std::mem::take(&mut self.roots) {
            if domain.surely_contains(&root.place, budget)? {
                self.roots.push(root);
            }
        }
        for interval in std::mem::take(&mut self.intervals) {
            match interval.period {
                Some(_) => self.intervals.push(interval),
                None => self.add_intersection(interval, domain, budget)?,
            }
        }
        if domain.is_bounded() {
            for family in std::mem::take(&mut self.families) {
                self.roots.extend(family.members(domain, budget)?);
            }
        }
        let is_listed_whole = self.is_identity()
            || self.extent == Extent::Described
            || !domain.is_bounded() && self.is_periodic();
        if let Some(condition) = condition.clone().filter(|_| is_listed_whole) {
            let words = "Of these, only the numbers with {} are asked for.";
            self.notes.push(Sentence::new(words).with(condition));
        }
        if condition.is_some() {
            self.sort_roots(budget)?;
        }
        if matches!(self.extent, Extent::Complex | Extent::Real(_)) {
            self.extent = Extent::Real(condition);
        }
        Ok(())
    }

    fn add_intersection(&mut self, own: Interval, other: &Interval, budget: &Budget) -> Result<()> {
        let inner = |own: Option<End>, other: &Option<End>, inward| match (own, other.clone()) {
            (Some(own), Some(other)) => Ok(Some(match order(&own.point, &other.point, budget)? {
                Ordering::Equal => End {
                    is_closed: own.is_closed && other.is_closed,
                    ..own
                },
                order if order == inward => own,
                _ => other,
            })),
            (own, other) => Ok(own.or(other)),
        };
        let low = inner(own.low, &other.low, Ordering::Greater)?;
        let high = inner(own.high, &other.high, Ordering::Less)?;
        if let (Some(low), Some(high)) = (&low, &high) {
            match order(&low.point, &high.point, budget)? {
                Ordering::Less => {}
                Ordering::Equal if low.is_closed && high.is_closed => {
                    self.roots.push(low.point.clone());
                    return Ok(());
                }
                _ => return Ok(()),
            }
        }
        self.intervals.push(Interval::between(low, high));
        Ok(())
    }

    /// Puts the roots in order, and keeps the first of any that are equal.
    pub(crate) fn sort_roots(&mut self, budget: &Budget) -> Result<()> {
        for root in std::mem::take(&mut self.roots) {
            if let Err(index) = root.search_in(&self.roots, budget)? {
                self.roots.insert(index, root);
            }
        }
        Ok(())
    }

    /// Gives every number its digits.
    pub(crate) fn round(&mut self, digits: usize, budget: &Budget) -> Result<()> {
        self.numbers_mut()
            .try_for_each(|root| root.round(digits, budget))
    }

    /// Gives every number the notation of [`Form::as_in_books`](crate::form::Form::as_in_books).
    pub(crate) fn write_as_in_books(&mut self, in_degrees: bool) {
        for exact in self.numbers_mut().filter_map(|root| root.exact.as_mut()) {
            *exact = exact.as_in_books(in_degrees);
        }
    }

    fn numbers_mut(&mut self) -> impl Iterator<Item = &mut Root> {
        let ends = self.intervals.iter_mut().flat_map(Interval::ends_mut);
        let firsts = self.families.iter_mut().map(|family| &mut family.first);
        (self.roots.iter_mut().chain(firsts))
            .chain(ends.map(|end| &mut end.point))
            .chain(self.tuples.iter_mut().flat_map(|tuple| &mut tuple.values))
    }
}

impl Root {
    /// As `binary_search` among roots that are in order: where it is, or where it would go.
    pub(crate) fn search_in(
        &self,
        sorted: &[Self],
        budget: &Budget,
    ) -> Result<std::result::Result<usize, usize>> {
        let (mut low, mut high) = (0, sorted.len());
        while low < high {
            let middle = low.midpoint(high);
            match order(self, &sorted[middle], budget)? {
                Ordering::Less => high = middle,
                Ordering::Greater => low = middle + 1,
                Ordering::Equal => return Ok(Ok(middle)),
            }
        }
        Ok(Err(low))
    }
}

fn order(first: &Root, second: &Root, budget: &Budget) -> Result<Ordering> {
    let order = first.place.compare(&second.place, budget)?;
    order.ok_or_else(|| Error::limit("two solutions seem to be equal, which cannot be proved"))
}
