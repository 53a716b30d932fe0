//! The chart of signs, which solves a statement of any shape whose equations can be solved completely.
//!
//! Each comparison is of a difference with 0, and has a value where its guards hold. The zeros of
//! all these parts cut the real line into cells. On a gap each part is continuous and has no zero,
//! or is zero throughout, so one rational point decides the gap; a boundary point is tested itself.
//! Whether a part is 0 at a point is looked up among its zeros, which were proved, and only a sign
//! that is known not to be 0 is read from balls.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use super::Strategy;
use crate::budget::Budget;
use crate::curve::{Curve, Range};
use crate::error::{Error, Result};
use crate::form::{self, Form, Sentence, Step, Symbol, Table, Working};
use crate::problem::{Problem, guards};
use crate::solution::{Cell, End, Extent, Interval, Place, Root, SolutionSet, cells};
use crate::solve::RootForm;
use crate::syntax::{Expr, Link, Relation, Statement};

/// A table of signs with more rows, or more parts, teaches nothing.
const MOST_ROWS: usize = 41;
const MOST_COLUMNS: usize = 4;

/// An expression whose sign matters.
struct Part {
    form: Form,
    curve: Curve,
    zeros: SolutionSet,
}

/// A statement in terms of the signs of its parts.
pub(super) enum Condition {
    Sign {
        part: usize,
        relation: Relation,
    },
    /// Tested in order, so that a part is looked at only where its guards hold.
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

pub(super) struct SignChart<'a> {
    strategy: &'a Strategy<'a>,
    problem: &'a Problem,
    form: RootForm,
    domain: Interval,
    parts: Vec<Part>,
}

/// What was found at a cell.
struct Row {
    cell: Cell,
    sample: Root,
    /// For the parts that were looked at.
    signs: BTreeMap<usize, Ordering>,
    holds: bool,
}

impl Strategy<'_> {
    /// The real numbers of the problem's domain that meet a condition.
    pub(super) fn by_signs(
        &self,
        problem: &Problem,
        form: RootForm,
        condition: impl FnOnce(&mut SignChart) -> Result<Condition>,
    ) -> Result<SolutionSet> {
        let domain = problem.domain.clone().unwrap_or(Interval::ALL);
        let period = match domain.is_bounded() {
            true => None,
            false => problem.period(self.budget)?,
        };
        let mut chart = SignChart {
            strategy: self,
            problem,
            form,
            domain: period
                .as_ref()
                .map_or(domain.clone(), Interval::around_period),
            parts: Vec::new(),
        };
        let condition = condition(&mut chart)?;
        let mut set = chart.solve(&condition)?;
        if let Some(period) = period {
            set.repeat_with(period, self.budget)?;
            set.restrict(&domain, domain.statement(problem.unknown), self.budget)?;
        }
        set.extent = Extent::Real(domain.statement(problem.unknown));
        Ok(set)
    }
}

impl SignChart<'_> {
    fn solve(&self, condition: &Condition) -> Result<SolutionSet> {
        let budget = self.strategy.budget;
        let points = self.boundary_points()?;
        let mut rows = Vec::new();
        for cell in cells(points.len()) {
            let sample = match cell {
                Cell::Point(index) => points[index].clone(),
                Cell::Gap(index) => {
                    let [low, high] = [points[..index].last(), points.get(index)]
                        .map(|end| end.map(|end| &end.place));
                    Root::rational(Place::between(low, high, budget)?)
                }
            };
            if self.domain.surely_contains(&sample.place, budget)? {
                let mut row = Row {
                    cell,
                    sample,
                    signs: BTreeMap::new(),
                    holds: false,
                };
                row.holds = self.holds(condition, &mut row)?;
                rows.push(row);
            }
        }
        let held: BTreeSet<_> = rows
            .iter()
            .filter(|row| row.holds)
            .map(|row| row.cell)
            .collect();
        let holds = |cell| held.contains(&cell);
        let mut set =
            SolutionSet::of_cells(points.len(), holds, |index| Ok(points[index].clone()))?;
        set.working = self.explain(points, &rows)?;
        Ok(set)
    }

    pub(super) fn condition(&mut self, statement: &Statement) -> Result<Condition> {
        let mut each = |parts: &[Statement]| {
            parts
                .iter()
                .map(|part| self.condition(part))
                .collect::<Result<_>>()
        };
        match statement {
            Statement::All(parts) => each(parts).map(Condition::All),
            Statement::Any(parts) => each(parts).map(Condition::Any),
            Statement::Comparison(comparison) => {
                let links = comparison.links().map(|link| self.link(link));
                links.collect::<Result<_>>().map(Condition::All)
            }
            Statement::Expression(_) | Statement::List(_) => Err(Error::unsupported(
                "this part of the inequality compares nothing",
            )
            .at(statement.span())),
        }
    }

    fn link(&mut self, link: Link) -> Result<Condition> {
        let difference = link.difference();
        let has_value = self.has_value(&difference)?;
        Ok(Condition::All(vec![
            has_value,
            self.sign_of(difference, link.relation)?,
        ]))
    }

    pub(super) fn has_value(&mut self, expression: &Expr) -> Result<Condition> {
        let all = guards(expression, self.problem.unknown, self.strategy.budget)?.into_iter();
        let signs = all.map(|guard| self.sign_of(guard.part, guard.relation));
        signs.collect::<Result<_>>().map(Condition::All)
    }

    fn sign_of(&mut self, expression: Expr, relation: Relation) -> Result<Condition> {
        let (form, span) = (expression.to_form(), expression.span);
        if let Some(part) = self.parts.iter().position(|known| known.form == form) {
            return Ok(Condition::Sign { part, relation });
        }
        let mut equation = self.problem.zeros_of(expression);
        equation.domain = Some(self.domain.clone());
        let zeros = self
            .strategy
            .quietly()
            .exactly(&equation, None, self.form)?;
        if !zeros.is_complete() || !zeros.families.is_empty() {
            let message = match zeros.undecided.first() {
                Some(stretch) => format!(
                    "the sign of this cannot be decided from {} to {}: {}",
                    stretch.low(),
                    stretch.high(),
                    stretch.reason()
                ),
                None => "this changes its sign without end: give an interval with two finite ends"
                    .to_owned(),
            };
            return Err(Error::unsupported(message).at(span).mended_by("in"));
        }
        let curve = equation.curve(self.strategy.budget)?;
        self.parts.push(Part { form, curve, zeros });
        Ok(Condition::Sign {
            part: self.parts.len() - 1,
            relation,
        })
    }

    /// Ascending and distinct.
    fn boundary_points(&self) -> Result<Vec<Root>> {
        let mut all = SolutionSet::default();
        for Part { zeros, .. } in &self.parts {
            let ends = zeros
                .intervals
                .iter()
                .flat_map(Interval::ends)
                .map(End::point);
            all.roots.extend(zeros.roots.iter().chain(ends).cloned());
        }
        all.roots
            .extend(self.domain.ends().map(End::point).cloned());
        all.roots
            .iter_mut()
            .for_each(|point| point.multiplicity = 1);
        all.sort_roots(self.strategy.budget)?;
        Ok(all.roots)
    }

    fn holds(&self, condition: &Condition, row: &mut Row) -> Result<bool> {
        let (parts, settling) = match condition {
            Condition::Sign { part, relation } => {
                let sign = self.parts[*part].sign_at(&row.sample, self.strategy.budget)?;
                row.signs.insert(*part, sign);
                return Ok(relation.holds(sign));
            }
            Condition::All(parts) => (parts, false),
            Condition::Any(parts) => (parts, true),
        };
        for part in parts {
            if self.holds(part, row)? == settling {
                return Ok(settling);
            }
        }
        Ok(!settling)
    }

    /// The table of signs.
    fn explain(&self, mut points: Vec<Root>, rows: &[Row]) -> Result<Working> {
        let Strategy {
            shows_steps,
            budget,
            digits,
            ..
        } = *self.strategy;
        let (mut working, unknown) = (Working::new(shows_steps), self.problem.unknown);
        if !shows_steps {
            return Ok(working);
        }
        points
            .iter_mut()
            .try_for_each(|point| point.round(digits, budget))?;
        let opening = "A sign can change only where the two sides agree, or at an edge of the \
                       domain. So find where each of these vanishes:";
        let step = self.parts.iter().fold(Step::new(opening), |step, part| {
            step.show(part.form.clone().equals(0))
        });
        working.step(|| step);
        if rows.len() > MOST_ROWS {
            return Ok(working);
        }
        let shown = if self.parts.len() <= MOST_COLUMNS {
            &self.parts[..]
        } else {
            &[]
        };

        let mut headings = vec!["where".into(), "test at".into()];
        headings.extend(shown.iter().map(|part| Sentence::of(part.form.clone())));
        headings.push("holds".into());
        let line = |row: &Row| {
            let sample =
                matches!(row.cell, Cell::Gap(_)).then(|| Sentence::of(row.sample.form().clone()));
            let sign = |part| match row.signs.get(&part) {
                Some(Ordering::Less) => Some("−".into()),
                Some(Ordering::Equal) => Some("0".into()),
                Some(Ordering::Greater) => Some("+".into()),
                None => None,
            };
            let place = cell_statement(row.cell, &points, unknown)
                .map_or("everywhere".into(), Sentence::of);
            let verdict = if row.holds { "yes" } else { "no" };
            [Some(place), sample]
                .into_iter()
                .chain((0..shown.len()).map(sign))
                .chain([Some(verdict.into())])
                .collect()
        };
        let table = Table {
            headings,
            rows: rows.iter().map(line).collect(),
        };
        let words = "Between those points no sign changes, so one test decides each gap:";
        working.step(|| Step::new(words).tabulate(table));
        Ok(working)
    }
}

fn cell_statement(cell: Cell, points: &[Root], unknown: Symbol) -> Option<form::Statement> {
    let open = |point: Option<&Root>| {
        point.map(|point| End {
            point: point.clone(),
            is_closed: false,
        })
    };
    match cell {
        Cell::Point(index) => Some(Form::from(unknown).equals(points[index].form().clone())),
        Cell::Gap(index) => {
            Interval::between(open(points[..index].last()), open(points.get(index)))
                .statement(unknown)
        }
    }
}

impl Part {
    /// It must have a value there.
    fn sign_at(&self, point: &Root, budget: &Budget) -> Result<Ordering> {
        let is_zero = self.zeros.contains(point, budget)?;
        let literal_bits = self.curve.literal_bits().max(point.place.literal_bits());
        for bits in Budget::precisions(literal_bits, 64) {
            let x = Range::from(&point.place.enclose(bits, budget)?.re);
            let image = self.curve.image(&x, bits, budget)?.ok_or_else(|| {
                Error::unsupported(
                    "an inequality needs real numbers, and a part of this one is not real",
                )
            })?;
            match (image.range.sign(), is_zero) {
                (None | Some(Ordering::Equal), true) => return Ok(Ordering::Equal),
                (Some(Ordering::Equal), false) | (Some(_), true) => {
                    return Err(Error::internal("a sign does not agree with the zeros"));
                }
                (Some(sign), false) => return Ok(sign),
                (None, false) => {}
            }
        }
        Err(Error::limit(
            "a value is too near 0, or too large, for its sign to be found",
        ))
    }
}
