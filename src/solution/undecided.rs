//! Where the roots could not be counted.

use crate::form::{Form, Relation, Sentence, Symbol};

/// A closed stretch of the real line in which the roots could not be counted, as at a tangency.
///
/// ```
/// let solver = surds::Solver::new().digits(8).interval("0", "1");
/// let answer = solver.approximate("cos(x)^2 - 2x cos(x) + x^2")?;
/// let stretch = &answer.undecided()[0];
/// assert_eq!([stretch.low(), stretch.high()], ["0.73908513", "0.73908514"]);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UndecidedStretch {
    low: String,
    high: String,
    reason: &'static str,
}

impl UndecidedStretch {
    /// `reason` is a clause with no capital and no full stop.
    pub(crate) fn new(low: String, high: String, reason: &'static str) -> Self {
        Self { low, high, reason }
    }

    /// A decimal that is not above the stretch.
    pub fn low(&self) -> &str {
        &self.low
    }

    /// A decimal that is not below the stretch.
    pub fn high(&self) -> &str {
        &self.high
    }

    /// What stood in the way.
    pub fn reason(&self) -> &str {
        self.reason
    }

    pub(crate) fn sentence(&self, unknown: Symbol) -> Sentence {
        let ends = Form::decimal(&self.low)
            .is(Relation::AtMost, unknown)
            .then(Relation::AtMost, Form::decimal(&self.high));
        Sentence::new(format!("Undecided for {{}}: {}.", self.reason)).with(ends)
    }
}
