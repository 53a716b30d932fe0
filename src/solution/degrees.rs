//! Solutions for an angle, written in degrees. Their values, and so their digits, stay in radians.

use super::{Interval, Root, SolutionSet};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Result, within_limits};
use crate::form::{Form, Node, Relation, Sentence};
use crate::radical::Surd;

impl SolutionSet {
    /// Multiples of π become degrees. Any other angle, such as an arcsine, gets its degrees in
    /// decimals: a root on its own line, and a family or an end in a note.
    pub(crate) fn write_in_degrees(&mut self, digits: usize, budget: &Budget) -> Result<()> {
        self.in_degrees = true;
        let is_periodic = self.is_periodic();
        let periods = self
            .families
            .iter_mut()
            .map(|family| &mut family.period_form);
        for period in periods.chain(
            self.intervals
                .iter_mut()
                .filter_map(|piece| piece.period.as_mut()),
        ) {
            *period = period.in_degrees();
        }
        let ends = self.intervals.iter_mut().flat_map(Interval::ends_mut);
        let firsts = self.families.iter_mut().map(|family| &mut family.first);
        let (mut decimals, mut has_radians) = (Vec::new(), false);
        let listed = self.roots.len();
        let numbers = (self.roots.iter_mut().chain(firsts)).chain(ends.map(|end| &mut end.point));
        for (place, root) in numbers.enumerate() {
            root.exact = root
                .exact
                .take()
                .map(|exact| match exact.is_integer(0) && !is_periodic {
                    true => exact.degrees(),
                    false => exact.in_degrees(),
                });
            if root.exact.as_ref().is_some_and(is_plain_angle) {
                continue;
            }
            root.degrees = within_limits(root.about_degrees(digits, budget))?.flatten();
            match (&root.exact, &root.degrees) {
                (_, Some(_)) if place < listed && !self.is_of_inequality => continue,
                (Some(exact), Some(degrees)) => {
                    decimals.push(exact.clone().is(Relation::About, degrees.clone()))
                }
                _ => {}
            }
            has_radians = !is_periodic;
        }
        decimals.dedup();
        if has_radians {
            self.notes.push("A decimal without ° is in radians.".into());
        }
        if !decimals.is_empty() {
            self.notes
                .push(Sentence::listing("In degrees, {}.", decimals, "and"));
        }
        Ok(())
    }
}

fn is_plain_angle(form: &Form) -> bool {
    form.is_integer(0) || matches!(form.unsigned().node(), Node::Degrees(_))
}

impl Root {
    fn about_degrees(&self, digits: usize, budget: &Budget) -> Result<Option<Form>> {
        let (Some(value), Some(true)) = (&self.value, self.is_real()) else {
            return Ok(None);
        };
        let count = value
            .times(&Surd::pi().inverse(budget)?)
            .times(&Surd::from_int(180_i64.into()));
        let decimal = count.decimal(digits, budget)?.to_form();
        Ok(Some(decimal.degrees()))
    }
}
