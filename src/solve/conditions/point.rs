//! The exact test of one real number in an equation with radicals. The number is a root of an
//! integer polynomial, and need have no form in radicals.

use super::crossing::crosses_zero_at;
use crate::arith::Ring;
use crate::budget::Budget;
use crate::equation::{Conditional, Divisor, Radical, RadicalKind};
use crate::error::Result;
use crate::poly::AlgebraicRoot;
use crate::radical::{Side, Surd, Values};
use crate::solution::Rejection;
use crate::solve::freeing::Negatives;

/// The values that a radical of the unknown may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Domain {
    /// As at school: √(x − 1) has no value for x < 1.
    Real,
    /// For an equation that is itself written with i.
    Complex,
}

/// A part of the equation that must have a value before the next is evaluated.
#[derive(Clone, Copy)]
pub(super) enum Stage<'a> {
    Divisor(&'a Divisor),
    Radical(&'a Radical),
}

impl<'a> Stage<'a> {
    /// In the order of evaluation.
    pub(super) fn all(equation: &'a Conditional) -> Vec<Self> {
        let mut divisors = equation.divisors.iter().peekable();
        let mut stages = Vec::new();
        for (place, radical) in equation.radicals.iter().enumerate() {
            stages.extend(
                std::iter::from_fn(|| divisors.next_if(|divisor| divisor.radicals_before <= place))
                    .map(Self::Divisor),
            );
            stages.push(Self::Radical(radical));
        }
        stages.extend(divisors.map(Self::Divisor));
        stages
    }

    /// Where this vanishes, the equation may change its nature.
    pub(super) fn critical_value(self) -> &'a Surd {
        match self {
            Self::Divisor(divisor) => &divisor.value,
            Self::Radical(radical) => &radical.radicand,
        }
    }
}

/// The radicals of an equation at one number, each written on the branch that holds there.
pub(super) struct Evaluation<'a> {
    equation: &'a Conditional,
    number: &'a AlgebraicRoot,
    domain: Domain,
    budget: &'a Budget,
    values: Values,
    /// Whether a radicand vanishes, so that the values hold at the number but not beside it.
    is_at_branch_point: bool,
    pub(super) negatives: Negatives,
}

impl<'a> Evaluation<'a> {
    pub(super) fn new(
        equation: &'a Conditional,
        number: &'a AlgebraicRoot,
        domain: Domain,
        budget: &'a Budget,
    ) -> Self {
        Self {
            equation,
            number,
            domain,
            budget,
            values: Values::new(),
            is_at_branch_point: false,
            negatives: Negatives::new(),
        }
    }

    /// `None` for a solution. `neighbours` are the candidates on either side, if the number is itself in their list.
    pub(super) fn rejection(
        mut self,
        neighbours: Option<&[&AlgebraicRoot]>,
    ) -> Result<Option<Rejection>> {
        if let Some(obstacle) = self.pass(&Stage::all(self.equation))? {
            return Ok(Some(obstacle));
        }
        let (unknown, budget) = (self.equation.unknown, self.budget);
        let difference = self.numerator(&self.equation.difference)?;
        let crosses = match neighbours {
            Some(neighbours) if self.domain == Domain::Real && !self.is_at_branch_point => {
                crosses_zero_at(
                    &difference.to_form(),
                    unknown,
                    self.number,
                    neighbours,
                    budget,
                )?
            }
            _ => false,
        };
        let holds = crosses || difference.vanishes_at(unknown, self.number, budget)?;
        Ok((!holds).then_some(Rejection::SidesDiffer))
    }

    /// Evaluates the stages; what stops it, if anything does.
    pub(super) fn pass(&mut self, stages: &[Stage]) -> Result<Option<Rejection>> {
        for stage in stages {
            match stage {
                Stage::Divisor(divisor) if self.vanishes(&divisor.value)? => {
                    return Ok(Some(Rejection::DenominatorVanishes));
                }
                Stage::Divisor(_) => {}
                Stage::Radical(radical) => match self.radical(radical)? {
                    Some(value) => drop(self.values.insert(radical.letter, value)),
                    None => return Ok(Some(Rejection::RadicalNotReal)),
                },
            }
        }
        Ok(None)
    }

    fn vanishes(&self, value: &Surd) -> Result<bool> {
        self.numerator(value)?
            .vanishes_at(self.equation.unknown, self.number, self.budget)
    }

    /// With the radicals written out.
    fn numerator(&self, value: &Surd) -> Result<Surd> {
        value
            .numerator(self.budget)?
            .with_values(&self.values, self.budget)
    }

    /// `None` if it lies outside the domain.
    fn radical(&mut self, radical: &Radical) -> Result<Option<Surd>> {
        let radicand = radical.radicand.with_values(&self.values, self.budget)?;
        let index = radical.kind.index();
        let side = radicand.side_at(self.equation.unknown, self.number, self.budget)?;
        self.is_at_branch_point |= side == Side::Zero;
        Ok(Some(match (side, radical.kind) {
            (Side::Zero, _) => Surd::zero(),
            (Side::Positive, RadicalKind::Bars) => radicand,
            (Side::Negative, RadicalKind::Bars) => {
                self.negatives.insert(radical.letter);
                -radicand
            }
            (Side::Positive, _) => radicand.bare_root(side, index),
            (Side::Negative, RadicalKind::Real(_)) => -(-radicand).bare_root(Side::Positive, index),
            _ if self.domain == Domain::Real => return Ok(None),
            (Side::Negative, _) => {
                (-radicand).bare_root(Side::Positive, index)
                    * Surd::from(-1).plain_root(side, index)
            }
            (Side::Elsewhere, _) => radicand.bare_root(side, index),
        }))
    }
}
