//! What one request carries through a numerical method.

use super::NumericalMethod;
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::Result;
use crate::form::{Sentence, Symbol, Working};
use crate::solution::{Extent, Interval, Root};

pub(crate) struct Task<'a> {
    pub(crate) budget: &'a Budget,
    pub(crate) unknown: Symbol,
    pub(crate) digits: usize,
    pub(crate) method: Option<NumericalMethod>,
    /// Constants, in the order in which they were given.
    pub(crate) starts: Vec<Curve>,
    /// If there is one, only the real roots in it are wanted.
    pub(crate) interval: Option<Interval>,
    pub(crate) working: Working,
    pub(crate) notes: Vec<Sentence>,
}

impl Task<'_> {
    /// Says what the list of roots covers.
    pub(crate) fn extent(&self, is_complete: bool) -> Extent {
        match &self.interval {
            _ if !is_complete => Extent::Partial,
            Some(interval) => Extent::Real(interval.statement(self.unknown)),
            None => Extent::Complex,
        }
    }

    /// Leaves a note on the roots that were wanted and not reached, if there are any.
    pub(crate) fn report_missed(
        &mut self,
        method: NumericalMethod,
        missed: &[&Root],
    ) -> Result<()> {
        if method == NumericalMethod::Reversion && !self.starts.is_empty() && !missed.is_empty() {
            let note = "Only what the start leads to is listed; with no start, all roots are.";
            self.notes.push(note.into());
            return Ok(());
        }
        let has_real = missed.iter().try_fold(false, |any, root| {
            Ok(any || root.place.is_real(self.budget)?)
        })?;
        let kind = if has_real { "further" } else { "non-real" };
        let roots = match missed.len() {
            0 => return Ok(()),
            1 => format!("One {kind} root is"),
            count => format!("{count} {kind} roots are"),
        };
        let remedy = if has_real || method == NumericalMethod::Newton {
            "with no method named, all are listed"
        } else {
            "newton reaches all roots"
        };
        self.notes.push(Sentence::new(format!(
            "{roots} beyond the reach of {method}; {remedy}."
        )));
        Ok(())
    }
}
