//! Tests whole families of candidates: a few members stand for all, wherever the test has a period.

use super::candidates::{CHECKED_BITS, Sieve};
use super::families::{Line, Progression, merged};
use super::multiples::out_of_reach;
use super::reduction::{Reduction, kernels};
use crate::arith::{Field, Ring};
use crate::error::{Error, Result, within_limits};
use crate::form::{Form, Function, Sentence};
use crate::radical::{Kernel, Requirement, Restriction, Surd};
use crate::solution::{Extent, SolutionSet, counter};
use crate::sorting::Arrange;

impl Sieve<'_> {
    pub(super) fn add_families(
        &mut self,
        progressions: &[Progression],
        needs_proof: bool,
        set: &mut SolutionSet,
    ) -> Result<()> {
        let budget = self.budget;
        let (mut periods, mut poles) = (Vec::new(), Vec::new());
        for restriction in &self.restrictions {
            match self.isolated_poles(restriction)? {
                Some(points) => poles.extend(points),
                None => self.add_periods(&restriction.value, &mut periods)?,
            }
        }
        if needs_proof {
            self.add_periods(&self.value, &mut periods)?;
        }
        let typical = |progression: &Progression| progression.term_beyond(&poles, budget);
        // Where nothing can fail, only what is printed is checked.
        let can_fail = !periods.is_empty();
        let passes = |progression: &Progression| {
            let fault = if can_fail {
                self.fault_at(&typical(progression)?, needs_proof)?
            } else {
                None
            };
            Ok(fault.is_none())
        };
        let [mut kept, dropped] = merged(progressions, &periods, passes, budget)?;
        for progression in dropped {
            let fault = self.fault_at(&typical(&progression)?, needs_proof)?;
            set.rejected
                .extend(fault.map(|reason| reason.of(progression.statement(self.unknown))));
        }
        for progression in &kept {
            let term = typical(progression)?;
            if self
                .fault_at(&term, false)?
                .or(self.fault_at(&(term + &progression.period), false)?)
                .is_some()
            {
                return Err(Error::internal("a family does not solve its equation"));
            }
        }
        let position = |progression: &Progression| {
            progression
                .first
                .enclose(CHECKED_BITS, budget)
                .ok()
                .and_then(|ball| ball.re.midpoint_rational())
        };
        kept.arrange_by_cached_key(position);
        kept.iter()
            .try_for_each(|progression| self.add_family(progression, &poles, set))
    }

    /// A family that loses members to the `poles` is no whole family, so it is only described.
    fn add_family(
        &mut self,
        progression: &Progression,
        poles: &[Surd],
        set: &mut SolutionSet,
    ) -> Result<()> {
        let mut lost = Vec::new();
        for pole in poles {
            let nearest = progression.term(progression.place_near(pole, self.budget)?);
            let candidate = Form::from(self.unknown).equals(&nearest);
            if let Some(reason) = self
                .fault_at(&nearest, false)?
                .filter(|_| !lost.contains(&candidate))
            {
                set.rejected.push(reason.of(candidate.clone()));
                lost.push(candidate);
            }
        }
        if lost.is_empty() {
            set.families.push(progression.to_family());
        } else {
            let sentence =
                Sentence::new("For every integer {} there is the solution {}, except for {}.")
                    .with(Form::from(counter(self.unknown)))
                    .with(progression.statement(self.unknown));
            set.notes.push(sentence.with_list(lost, "and"));
            set.extent = Extent::Described;
        }
        Ok(())
    }

    /// Points among which are all zeros of a divisor that has no period, as x − 1 has none.
    fn isolated_poles(&self, restriction: &Restriction) -> Result<Option<Vec<Surd>>> {
        let is_periodic =
            within_limits(self.add_periods(&restriction.value, &mut Vec::new()))?.is_some();
        if is_periodic || restriction.requirement != Requirement::Divisor || self.curve.is_none() {
            return Ok(None);
        }
        let mut reduction = Reduction::new(self.unknown, None, false, self.budget);
        reduction.equation(&restriction.value, &Surd::zero())?;
        Ok(
            (reduction.progressions.is_empty() && !reduction.is_identity)
                .then_some(reduction.points),
        )
    }

    /// Periods, any common multiple of which is one of the value. It fails if there are none.
    fn add_periods(&self, value: &Surd, periods: &mut Vec<Surd>) -> Result<()> {
        let budget = self.budget;
        for kernel in kernels(&value.in_kernels(self.unknown, budget)?) {
            match kernel {
                Kernel::Unknown => return Err(out_of_reach()),
                Kernel::Call(Function::Sin | Function::Cos | Function::Tan, angle) => {
                    match Line::of(angle, self.unknown, budget)? {
                        Some(line) if !line.slope.has_letters() => {
                            periods.push((Surd::pi() * 2).over(&line.slope, budget)?.apply(
                                Function::Abs,
                                None,
                                budget,
                            )?);
                        }
                        _ => self.add_periods(angle, periods)?,
                    }
                }
                Kernel::Call(_, inner) | Kernel::Root(inner) | Kernel::Held(inner) => {
                    self.add_periods(inner, periods)?
                }
            }
        }
        Ok(())
    }
}
