//! Candidates that turned out to be no solutions.

use crate::form::{Sentence, Statement};
use crate::sorting::Arrange;

/// Why a candidate is no solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Rejection {
    /// Both sides have a value there, but not the same.
    SidesDiffer,
    /// A denominator is 0 there.
    DenominatorVanishes,
    /// A radical has no real value there.
    RadicalNotReal,
    /// The argument of a logarithm is not positive there.
    LogarithmUndefined,
    /// Another function has no real value there, as a tangent has none at a right angle.
    FunctionUndefined,
}

impl Rejection {
    /// What happens when the candidate is put into the equation, as `a denominator vanishes`.
    pub fn finding(self) -> &'static str {
        match self {
            Self::SidesDiffer => "the two sides differ",
            Self::DenominatorVanishes => "a denominator vanishes",
            Self::RadicalNotReal => "a radical is not real",
            Self::LogarithmUndefined => "the argument of a logarithm is not positive",
            Self::FunctionUndefined => "a function has no real value",
        }
    }

    pub(crate) fn of(self, candidate: Statement) -> Rejected {
        Rejected {
            candidate,
            reason: self,
        }
    }
}

/// A root of the cleared or squared equation that does not solve the original.
///
/// ```
/// let solution = surds::solve("sqrt(x + 2) = x")?;
/// let rejected = &solution.rejected()[0];
/// assert_eq!(rejected.candidate().to_string(), "x = −1");
/// assert_eq!(rejected.reason(), surds::Rejection::SidesDiffer);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rejected {
    candidate: Statement,
    reason: Rejection,
}

impl Rejected {
    /// As `x = 2`; a long one by its digits, or by an equation that it satisfies.
    pub fn candidate(&self) -> &Statement {
        &self.candidate
    }

    /// Why it is no solution.
    pub fn reason(&self) -> Rejection {
        self.reason
    }

    /// One note for each reason.
    pub(crate) fn notes(all: &[Self]) -> Vec<Sentence> {
        let mut sorted: Vec<_> = all.iter().collect();
        sorted.arrange_by_key(|rejected| rejected.reason);
        let note = |alike: &[&Self]| {
            let words = format!("Rejected, since {} there: {{}}.", alike[0].reason.finding());
            let candidates = alike.iter().map(|rejected| rejected.candidate.clone());
            Sentence::listing(&words, candidates, "and")
        };
        sorted
            .chunk_by(|a, b| a.reason == b.reason)
            .map(note)
            .collect()
    }
}
