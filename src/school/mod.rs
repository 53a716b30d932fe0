//! The working that a teacher writes on the board.
//!
//! The solver's route is the quickest, and seldom the one that a learner is taught. So when steps
//! are asked for, the exercise is worked again from the way in which it was typed. Every line is
//! checked against the one before, and the values reached are held against the solver's answer.
//! Where no school method fits there is no lesson, and the solver's own working stands.

mod algebra;
mod angles;
mod bars;
mod board;
mod circular;
mod comparison;
mod elimination;
mod equation;
mod exponentials;
mod factoring;
mod factorization;
mod fractions;
mod inequalities;
mod logarithms;
mod moves;
mod polynomial;
mod quadratic;
mod radicals;

mod rational_root;
mod simplify;
mod substitution;
mod systems;
mod terms;
mod trial;

use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::form::{Form, Relation, Sentence, Statement, Step, Symbol};
use crate::radical::Values;
use crate::solution::{Extent, SolutionSet, Tuple};
use algebra::beyond_school;
use board::{Board, Line};
use comparison::Point;

/// A longer exercise is not one for the board.
const LONGEST_EXERCISE: u64 = 160;
/// The work allowed for one lesson.
const LESSON_WORK: u64 = 2_000_000;

/// The steps that lead from an equation to its `answer`.
pub(crate) fn equation(
    typed: &Statement,
    unknown: Symbol,
    answer: &SolutionSet,
    budget: &Budget,
) -> Result<Option<Vec<Step>>> {
    lesson(
        &sides(std::slice::from_ref(typed)),
        unknown,
        budget,
        |board| {
            board.is_real = matches!(answer.extent, Extent::Real(_));
            let line = links(typed).swap_remove(0);
            let found = board.solve(line.clone())?;
            board.restrict(answer);
            board.compare(&line, found, answer)
        },
    )
}

/// The steps that solve inequalities, of which all must hold or else one.
pub(crate) fn inequalities(
    typed: &[Statement],
    needs_all: bool,
    unknown: Symbol,
    answer: &SolutionSet,
    budget: &Budget,
) -> Result<Option<Vec<Step>>> {
    lesson(&sides(typed), unknown, budget, |board| {
        board.is_real = true;
        let lines: Vec<Line> = typed.iter().flat_map(links).collect();
        match &lines[..] {
            [only] => board.inequality(only.clone())?,
            _ if !needs_all && lines.len() > typed.len() => return Err(beyond_school()),
            _ => board.several(lines, needs_all)?,
        }
        board.restrict(answer);
        Ok(())
    })
}

/// The steps that solve simultaneous equations.
pub(crate) fn system(
    typed: &[Statement],
    answer: &SolutionSet,
    budget: &Budget,
) -> Result<Option<Vec<Step>>> {
    let unknowns = &answer.unknowns;
    let point = |tuple: &Tuple| {
        tuple
            .values
            .iter()
            .map(|value| value.exact.clone())
            .collect()
    };
    let Some(solutions) = answer
        .tuples
        .iter()
        .map(point)
        .collect::<Option<Vec<Point>>>()
    else {
        return Ok(None);
    };
    lesson(&sides(typed), Symbol::new('x'), budget, |board| {
        board.is_real = matches!(answer.extent, Extent::Real(_));
        let has_free = answer.tuples.iter().any(|tuple| !tuple.free.is_empty());
        let found = board.system(typed.iter().flat_map(links).collect(), unknowns, has_free)?;
        let coordinate = |values: &Values, unknown: &Symbol| {
            values
                .get(unknown)
                .map_or((*unknown).into(), |value| board.number(value))
        };
        let ours = found
            .iter()
            .map(|values| unknowns.iter().map(|u| coordinate(values, u)).collect());
        let ours: Vec<Point> = ours.collect();
        board.require_all(&solutions, &ours)?;
        board.require_all(&ours, &solutions)
    })
}

/// The steps from a polynomial to its product of irreducible factors.
pub(crate) fn factor(typed: &Form, answer: &Form, budget: &Budget) -> Result<Option<Vec<Step>>> {
    let first = typed.letters().first().copied().unwrap_or(Symbol::new('x'));
    lesson(&[typed], first, budget, |board| board.factor(typed, answer))
}

/// The steps from a constant to its shortest form.
pub(crate) fn simplify(typed: &Form, answer: &Form, budget: &Budget) -> Result<Option<Vec<Step>>> {
    lesson(&[typed], Symbol::new('x'), budget, |board| {
        board.simplify(typed, answer)
    })
}

fn lesson(
    typed: &[&Form],
    unknown: Symbol,
    budget: &Budget,
    teach: impl FnOnce(&mut Board) -> Result<()>,
) -> Result<Option<Vec<Step>>> {
    // A name may stand for a form of any length.
    if typed
        .iter()
        .any(|form| form.ink() > LONGEST_EXERCISE || form.has_name())
    {
        return Ok(None);
    }
    let mut board = Board::new(typed, unknown, budget);
    match budget.limited(LESSON_WORK, || teach(&mut board)) {
        Ok(taught) => Ok(taught.map(|()| board.steps)),
        Err(error) => match error.kind() {
            ErrorKind::Unsupported | ErrorKind::Undefined => Ok(None),
            // A line that fails its check costs the lesson and not the answer, but fails a test.
            ErrorKind::Internal if !cfg!(debug_assertions) => Ok(None),
            _ => Err(error),
        },
    }
}

fn sides(statements: &[Statement]) -> Vec<&Form> {
    let sides = statements.iter();
    sides
        .flat_map(|s| {
            [&s.first]
                .into_iter()
                .chain(s.rest.iter().map(|(_, form)| form))
        })
        .collect()
}

/// Each comparison of a chain. An expression alone is set to zero.
fn links(statement: &Statement) -> Vec<Line> {
    let mut left = statement.first.as_in_books(false);
    if statement.rest.is_empty() {
        return vec![Line::equation(left, 0)];
    }
    let link = |(relation, right): &(Relation, Form)| {
        let right = right.as_in_books(false);
        let left = std::mem::replace(&mut left, right.clone());
        Line {
            left,
            relation: *relation,
            right,
        }
    };
    statement.rest.iter().map(link).collect()
}

impl Board<'_> {
    /// Ends with the interval to which the answer is confined, if it is to one.
    fn restrict(&mut self, answer: &SolutionSet) {
        if let Extent::Real(Some(condition)) = &answer.extent
            && !self.steps.is_empty()
        {
            self.say(Sentence::new("Keep only the values with {}.").with(condition.clone()));
        }
    }
}
