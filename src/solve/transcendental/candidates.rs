//! Tests each candidate in the equation as it was typed.
//!
//! Inside the domain, every rule but a widening one is an equivalence. So a candidate there is a
//! solution, and a ball that misses 0 would show a fault; after a widening it needs a proof.

use super::families::Progression;
use super::multiples::out_of_reach;
use super::reduction::Reduction;
use crate::arith::{ComplexBall, Field, Rational, Ring};
use crate::budget::Budget;
use crate::curve::{Curve, Range};
use crate::equation::real_value;
use crate::error::{Error, Result};
use crate::form::{Encloser, Form, Sentence, Statement, Step, Symbol, Working};
use crate::radical::{Reals, Requirement, Restriction, Surd};
use crate::solution::{Extent, Rejection, Root, RootKind, SolutionSet};
use crate::syntax::Expr;

/// The precision at which a printed form is put back into the equation.
pub(super) const CHECKED_BITS: u32 = 128;

pub(super) struct Sieve<'a> {
    /// The left side less the right.
    typed: &'a Expr,
    pub(super) value: Surd,
    /// `None` with other letters.
    pub(super) curve: Option<Curve>,
    pub(super) unknown: Symbol,
    /// Those that hold the unknown.
    pub(super) restrictions: Vec<Restriction>,
    /// What the other letters must satisfy.
    conditions: Vec<Restriction>,
    pub(super) budget: &'a Budget,
}

impl<'a> Sieve<'a> {
    pub(super) fn new(
        typed: &'a Expr,
        value: Surd,
        unknown: Symbol,
        restrictions: Vec<Restriction>,
        budget: &'a Budget,
    ) -> Result<Self> {
        let is_literal =
            typed.has_part(|part| part.as_letter().is_some_and(|letter| letter != unknown));
        let curve = (!is_literal)
            .then(|| Curve::read(typed, Some(unknown), budget))
            .transpose()?;
        let (restrictions, conditions) = restrictions
            .into_iter()
            .partition(|restriction| restriction.value.letters().contains(&unknown));
        Ok(Self {
            typed,
            value,
            curve,
            unknown,
            restrictions,
            conditions,
            budget,
        })
    }

    /// For an equation whose sides are the same wherever they have a meaning.
    pub(super) fn identity(&self) -> SolutionSet {
        let (poles, others): (Vec<&Restriction>, Vec<&Restriction>) = (self.restrictions.iter())
            .partition(|restriction| {
                matches!(
                    restriction.requirement,
                    Requirement::Divisor | Requirement::Tangent
                )
            });
        let mut set = SolutionSet::identity(
            poles
                .iter()
                .map(|pole| pole.value.to_form().equals(0))
                .collect(),
        );
        if !others.is_empty() {
            let all = self.restrictions.iter().map(Restriction::statement);
            set = SolutionSet::new(Vec::new(), Extent::Described);
            set.notes.push(Sentence::listing(
                "The equation holds just where it has a meaning, which is where {}.",
                all,
                "and",
            ));
        }
        self.with_conditions(set)
    }

    pub(super) fn solutions(mut self, mut reduction: Reduction) -> Result<(SolutionSet, Working)> {
        if reduction.is_identity {
            return Ok((self.identity(), reduction.working));
        }
        let (budget, x, needs_proof) = (self.budget, self.unknown, reduction.is_widened);
        self.conditions.append(&mut reduction.reals.restrictions);
        let mut set = SolutionSet::new(Vec::new(), Extent::Real(None));
        let mut points = std::mem::take(&mut reduction.points);
        match reduction.domain {
            _ if reduction.progressions.is_empty() => {}
            Some(_) if self.curve.is_none() => return Err(out_of_reach()),
            Some(domain) => {
                for progression in &reduction.progressions {
                    let members = progression.to_family().members(domain, budget)?;
                    points.extend(members.into_iter().filter_map(|member| member.value));
                }
                reduction
                    .working
                    .step(|| Step::new(Sentence::new("Keep the values that lie in the interval.")));
            }
            None => self.add_families(&reduction.progressions, needs_proof, &mut set)?,
        }
        for point in points {
            let point = point.recognised(budget)?;
            match self.fault_at(&point, needs_proof)? {
                Some(reason) => {
                    let rejected = reason.of(Form::from(x).equals(&point));
                    set.rejected
                        .extend(Some(rejected).filter(|rejected| !set.rejected.contains(rejected)));
                }
                None => self.add_point(point, &mut set)?,
            }
        }
        for point in self.special_bases()? {
            if self.exact_fault_at(&point, true)?.is_none() {
                self.add_point(point, &mut set)?;
            }
        }
        if self.curve.is_some() {
            set.sort_roots(budget)?;
        }
        if needs_proof || !self.restrictions.is_empty() {
            let words = match set.rejected.len() {
                0 => "Each value is tried in the equation as it was given, and none fails.",
                _ => {
                    "Each value is tried in the equation as it was given, and those that fail are rejected."
                }
            };
            if !set.is_empty() || !set.rejected.is_empty() {
                reduction.working.step(|| Step::new(words));
            }
        }
        Ok((self.with_conditions(set), reduction.working))
    }

    fn with_conditions(&self, mut set: SolutionSet) -> SolutionSet {
        for statement in self.conditions.iter().map(Restriction::statement) {
            if !set.conditions.contains(&statement) {
                set.conditions.push(statement);
            }
        }
        set
    }

    fn add_point(&self, point: Surd, set: &mut SolutionSet) -> Result<()> {
        for family in &set.families {
            let first = family.first.value.clone().unwrap_or_default();
            if (Progression {
                first,
                period: family.period.clone(),
            })
            .contains(&point, self.budget)?
            {
                return Ok(());
            }
        }
        if !set
            .roots
            .iter()
            .any(|root| root.value.as_ref() == Some(&point))
        {
            let form = point.to_form_or_power(self.budget)?;
            set.roots
                .push(Root::of_value(RootKind::of(&form), form, point));
        }
        Ok(())
    }

    /// Where the base of a power is 0 or −1. Logarithms miss those points.
    fn special_bases(&self) -> Result<Vec<Surd>> {
        let mut reduction = Reduction::new(self.unknown, None, false, self.budget);
        for restriction in self
            .restrictions
            .iter()
            .filter(|restriction| restriction.requirement == Requirement::Base)
        {
            reduction.equation(&restriction.value, &Surd::zero())?;
            reduction.equation(&restriction.value, &Surd::from(-1))?;
        }
        match self.curve {
            None => Ok(Vec::new()),
            Some(_) if reduction.progressions.is_empty() => Ok(reduction.points),
            Some(_) => Err(out_of_reach()),
        }
    }

    /// Why a candidate is no solution, if it is none.
    pub(super) fn fault_at(
        &mut self,
        point: &Surd,
        needs_proof: bool,
    ) -> Result<Option<Rejection>> {
        let Some(curve) = &self.curve else {
            return self.exact_fault_at(point, needs_proof);
        };
        let x = Range::from(&point.to_form().enclose(CHECKED_BITS, self.budget)?.re);
        match curve
            .image(&x, CHECKED_BITS, self.budget)?
            .filter(|image| image.is_whole())
        {
            Some(image) if image.range.contains_zero() && !needs_proof => Ok(None),
            Some(image) if !image.range.contains_zero() => match needs_proof {
                true => Ok(Some(Rejection::SidesDiffer)),
                false => Err(Error::internal("a closed form does not solve its equation")),
            },
            _ => self.exact_fault_at(point, needs_proof),
        }
    }

    fn exact_fault_at(&mut self, point: &Surd, needs_proof: bool) -> Result<Option<Rejection>> {
        let mut reals = Reals::new(self.budget);
        let value = match (
            real_value(self.typed, self.unknown, point, &mut reals),
            reals.failed,
        ) {
            (_, Some(Requirement::Divisor)) => return Ok(Some(Rejection::DenominatorVanishes)),
            (_, Some(Requirement::Radicand)) => return Ok(Some(Rejection::RadicalNotReal)),
            (_, Some(Requirement::Logarithm)) => return Ok(Some(Rejection::LogarithmUndefined)),
            (_, Some(_)) => return Ok(Some(Rejection::FunctionUndefined)),
            (value, None) => value?,
        };
        self.conditions.append(&mut reals.restrictions);
        let is_zero = match value.has_letters() {
            true if needs_proof && !value.vanishes(self.budget)? => return Err(out_of_reach()),
            true => return self.check_at_sample(point).map(|()| None),
            false if needs_proof => value.vanishes(self.budget)?,
            false => value.enclose(CHECKED_BITS, self.budget)?.contains_zero(),
        };
        Ok((!is_zero).then_some(Rejection::SidesDiffer))
    }

    /// Puts a formula back, at values of its letters that meet the conditions if these do.
    fn check_at_sample(&self, point: &Surd) -> Result<()> {
        let sample = |k: i64| {
            ComplexBall::from_rational(
                &Rational::new(300_007 + 70_001 * k, 1_000_003),
                CHECKED_BITS,
            )
        };
        let everything = (self.conditions.iter())
            .map(|condition| &condition.value)
            .chain([&self.value, point]);
        let letters = everything.flat_map(Surd::letters).zip(0..);
        let mut encloser = letters.fold(Encloser::new(CHECKED_BITS), |encloser, (letter, k)| {
            encloser.with(letter, sample(k % 9))
        });
        let x = encloser.enclose(&point.to_form(), self.budget)?;
        let mut encloser = encloser.with(self.unknown, x);
        for condition in &self.conditions {
            let ball = encloser.enclose(&condition.value.to_form(), self.budget)?;
            if !ball.is_real()
                || !ball
                    .re
                    .sign()
                    .is_some_and(|sign| condition.requirement.allows(sign))
            {
                return Ok(());
            }
        }
        let residue = encloser.enclose(&self.value.to_form(), self.budget)?;
        (residue.contains_zero() || !residue.is_real())
            .then_some(())
            .ok_or_else(|| Error::internal("a formula does not solve its equation"))
    }
}

impl Restriction {
    /// A number in the value goes to the right: x > 3.
    fn statement(&self) -> Statement {
        let number: Surd = self
            .value
            .summands()
            .filter(|term| !term.has_letters())
            .sum();
        let (left, relation) = (&self.value - &number, self.requirement.relation());
        let is_negative = left
            .summands()
            .all(|term| term.to_form().negated_part().is_some());
        match is_negative {
            true => (-&left).to_form().is(relation.reversed(), &number),
            false => left.to_form().is(relation, &-number),
        }
    }
}
