//! One run of an iteration, from its start to a result or to the reason for giving up.

use super::Residual;
use super::residual::Evaluator;
use crate::arith::{ComplexBall, Ring, Scaled};
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::Result;
use crate::form::Form;
use crate::numeric::{Log, Task, figure};

/// The steps allowed to a run that no bracket keeps in check.
pub(super) const MOST_FREE_STEPS: usize = 400;

/// Why a run was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Failure {
    /// Rounding errors hide the way. A higher precision is tried before this is reported.
    Imprecise,
    Flat,
    NoValue,
    Cycle,
    Unsettled,
    SameSign,
}

impl Failure {
    pub(super) fn reason(self) -> &'static str {
        match self {
            Self::Imprecise => "rounding errors hide the next step",
            Self::Flat => "the slope is 0, so there is no next point",
            Self::NoValue => "it comes to a point where the equation has no value",
            Self::Cycle => "the points repeat in a cycle",
            Self::Unsettled => "the points do not settle",
            Self::SameSign => "the equation has the same sign at both",
        }
    }
}

pub(super) type Outcome = std::result::Result<ComplexBall, Failure>;

pub(super) struct Run<Row> {
    pub(super) log: Log<Row>,
    pub(super) outcome: Outcome,
}

impl<Row> Run<Row> {
    /// Repeats `attempt` at rising precision while it fails for a reason that precision may cure.
    pub(super) fn at_rising_precision(
        residual: &Residual,
        accuracy: u32,
        mut attempt: impl FnMut(u32, &mut Log<Row>) -> Result<Outcome>,
    ) -> Result<Self> {
        let mut run = Self {
            log: Log::new(),
            outcome: Err(Failure::Imprecise),
        };
        for bits in residual.precisions(accuracy) {
            run.log = Log::new();
            run.outcome = attempt(bits, &mut run.log)?;
            if !matches!(
                run.outcome,
                Err(Failure::Imprecise | Failure::Flat | Failure::NoValue)
            ) {
                break;
            }
        }
        Ok(run)
    }
}

pub(super) fn start_form(start: &Curve, budget: &Budget) -> Result<Form> {
    Ok(figure(&start.constant(128, budget)?, 10))
}

/// The test for stopping.
pub(super) struct StoppingRule {
    tolerance: Scaled,
    /// If 0 may be a root, a point this small is taken for it, having no digits of its own to
    /// settle.
    negligible: Scaled,
}

impl StoppingRule {
    /// For a run that may end anywhere.
    pub(super) fn free(
        function: &Evaluator,
        start: &ComplexBall,
        accuracy: u32,
        budget: &Budget,
    ) -> Result<Self> {
        let at_zero = function.value(&ComplexBall::zero().with_bits(start.bits()), budget)?;
        let stopping = Self::away_from_zero(accuracy);
        let may_vanish = at_zero.is_bounded() && at_zero.contains_zero();
        Ok(Self {
            negligible: if may_vanish {
                start.size() * stopping.tolerance
            } else {
                Scaled::ZERO
            },
            ..stopping
        })
    }

    pub(super) fn away_from_zero(accuracy: u32) -> Self {
        Self {
            tolerance: Scaled::power_of_two(-i64::from(accuracy)),
            negligible: Scaled::ZERO,
        }
    }

    /// Whether an error is too small to matter beside `size`.
    pub(super) fn ignores(&self, error: Scaled, size: Scaled) -> bool {
        error <= size * self.tolerance
    }

    /// The result, if a point that is off by about `error` gives one.
    pub(super) fn result(&self, x: &ComplexBall, error: Scaled) -> Option<ComplexBall> {
        match x.size() <= self.negligible && error <= self.negligible {
            true => Some(ComplexBall::zero()),
            false => self.ignores(error, x.size()).then(|| x.clone()),
        }
    }
}

impl Task<'_> {
    /// The digits of an iterate in a table.
    pub(super) fn shown_digits(&self, is_real: bool) -> usize {
        self.digits.clamp(6, if is_real { 15 } else { 10 })
    }

    /// Names the iterates of the first run and the values there, as in x2, f(x2) and f'(x2).
    pub(super) fn name_iterates<'r>(&mut self, rows: impl Iterator<Item = Vec<&'r ComplexBall>>) {
        let (letter, working) = (self.unknown.letter(), &mut self.working);
        if !working.quantities().is_empty() {
            return;
        }
        for (row, number) in rows.zip(1..) {
            let x = format!("{letter}{number}");
            for (key, value) in [x.clone(), format!("f({x})"), format!("f'({x})")]
                .into_iter()
                .zip(row)
            {
                working.quantity(key, || figure(value, 15));
            }
        }
    }
}
