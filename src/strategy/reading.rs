//! What the answer would be if the input were read as a schoolbook does.

use super::Strategy;
use crate::error::{ErrorKind, Result, unless};
use crate::form::{Form, Function, Relation, Sentence, Statement};
use crate::problem::Problem;
use crate::solution::{Root, SolutionSet};
use crate::syntax::{Expr, Kind};

/// The work allowed for the other reading, which is only for a note.
const OTHER_WORK: u64 = 2_000_000;
/// More solutions than this are not listed in the note.
const MOST_LISTED: usize = 6;
/// The digits of a solution that is too long for the note.
const NOTE_DIGITS: usize = 6;
const LONGEST_EXACT: u64 = 24;

impl Problem {
    /// Whether it has a fractional power or a logarithm, which a schoolbook may read otherwise.
    pub(crate) fn may_have_other_reading(&self) -> bool {
        !self.is_textbook && self.has_part(is_read_two_ways)
    }
}

/// How a note on the other reading begins.
pub(crate) const TEXTBOOK_READING: &str =
    "In the textbook reading, where an odd root is real and log is to base 10, ";

pub(crate) fn is_read_two_ways(part: &Expr) -> bool {
    match &part.kind {
        Kind::Power(_, exponent) => exponent.as_integer().is_none(),
        kind => matches!(kind, Kind::Call(Function::Log, _)),
    }
}

impl Strategy<'_> {
    /// A note on the solutions of `other`, the same line as a schoolbook reads it, unless they are
    /// those of `set`.
    pub(crate) fn other_reading(
        &self,
        problem: &Problem,
        set: &SolutionSet,
        other: &Problem,
    ) -> Result<Option<Sentence>> {
        let forms =
            |problem: &Problem| Vec::from_iter(problem.sides().into_iter().map(Expr::to_form));
        if forms(problem) == forms(other) {
            return Ok(None);
        }
        let summary = |mut set: SolutionSet| {
            set.round(NOTE_DIGITS, self.budget)?;
            Ok(summary(&set, problem))
        };
        let theirs = self
            .budget
            .limited(OTHER_WORK, || summary(self.quietly().solve(other)?));
        let theirs = unless(&[ErrorKind::Unsupported, ErrorKind::Undefined], theirs)?
            .flatten()
            .flatten();
        if theirs.is_some() && theirs == summary(set.clone())? {
            return Ok(None);
        }
        let opening = TEXTBOOK_READING;
        Ok(Some(match theirs {
            None => Sentence::new(format!("{opening}the answer may differ.")),
            Some(none) if none.is_empty() => {
                Sentence::new(format!("{opening}there is no solution."))
            }
            Some(all) => Sentence::listing(&format!("{opening}the answer is {{}}."), all, "or"),
        }))
    }
}

/// The solutions in a few statements, if that can be done.
fn summary(set: &SolutionSet, problem: &Problem) -> Option<Vec<Statement>> {
    let x = Form::from(problem.unknown);
    let root = |root: &Root| match (&root.exact, &root.digits) {
        (Some(exact), Some(_)) if exact.ink() <= LONGEST_EXACT => x.clone().equals(exact.clone()),
        (_, Some(digits)) => x.clone().is(Relation::About, digits.to_form()),
        (_, None) => x.clone().equals(root.form().clone()),
    };
    let intervals = set
        .intervals
        .iter()
        .map(|interval| interval.statement(problem.unknown));
    let all: Vec<_> = set
        .roots
        .iter()
        .map(root)
        .map(Some)
        .chain(intervals)
        .collect::<Option<_>>()?;
    let is_plain = set.is_complete() && !set.is_identity() && set.families.is_empty();
    (is_plain && all.len() <= MOST_LISTED).then_some(all)
}
