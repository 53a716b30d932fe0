//! The angles at which a circular function has a value, and those at which two have the same.

use super::super::cosine;
use super::families::{Line, Progression};
use super::multiples::{out_of_reach, small};
use super::reduction::{Reduction, kernels};
use crate::arith::{ComplexBall, Field, Rational, RealBall, Ring, Scaled};
use crate::error::Result;
use crate::form::{Encloser, Function, Sentence, Step};
use crate::radical::{Cosine, Kernel, Requirement, Summand, Surd};

/// The most values of an angle that is not linear in the unknown, each of which is an equation.
const MAX_ANGLES: i64 = 200;
/// The multiples of π over this have sines in short real radicals.
const SHORT_RADICALS: i64 = 40;

impl Reduction<'_> {
    /// Solves function(argument) = value, for a circular function or an inverse one.
    pub(super) fn invert_circular(
        &mut self,
        function: Function,
        argument: &Surd,
        value: &Surd,
    ) -> Result<()> {
        let (budget, pi) = (self.budget, Surd::pi());
        let statement = argument.to_form().apply(function).equals(value);
        let (inverse, range) = match function {
            Function::Sin => (Function::Asin, Some([Surd::from(-1), Surd::one()])),
            Function::Cos => (Function::Acos, Some([Surd::from(-1), Surd::one()])),
            Function::Tan => (Function::Atan, None),
            Function::Asin => (Function::Sin, Some([pi.divided(-2), pi.divided(2)])),
            Function::Acos => (Function::Cos, Some([Surd::zero(), pi.clone()])),
            Function::Atan => (Function::Tan, Some([pi.divided(-2), pi.divided(2)])),
            _ => return Err(out_of_reach()),
        };
        let requirement = if function == Function::Atan {
            Requirement::OpenDomain
        } else {
            Requirement::ClosedDomain
        };
        if let Some([low, high]) = range
            && !(self.reals.allows(&(value - low), requirement)?
                && self.reals.allows(&(high - value), requirement)?)
        {
            self.impossible(statement, "that is outside the range of the function");
            return Ok(());
        }
        let is_short = value
            .ratio_to(&pi, budget)?
            .is_some_and(|ratio| (ratio * SHORT_RADICALS).as_integer().is_some());
        let principal = value.apply(inverse, is_short.then_some(cosine as Cosine), budget)?;
        let reason = Sentence::new("From {}:").with(statement);
        match function {
            Function::Sin => self.angles(
                reason,
                argument,
                &[principal.clone(), &pi - principal],
                &(&pi * 2),
            ),
            Function::Cos => self.angles(
                reason,
                argument,
                &[principal.clone(), -principal],
                &(pi * 2),
            ),
            Function::Tan => self.angles(reason, argument, &[principal], &pi),
            _ => self.then(reason, argument, &principal),
        }
    }

    /// sin u = ±sin v, cos u = ±sin v, tan u = ±tan v and the like.
    pub(super) fn by_equal_angles(&mut self, summands: &[Summand]) -> Result<bool> {
        let [first, second] = summands else {
            return Ok(false);
        };
        let (Some((f, u)), Some((g, v))) = (first.as_call(), second.as_call()) else {
            return Ok(false);
        };
        let ratio = (-&second.coefficient).ratio_to(&first.coefficient, self.budget)?;
        let Some(sign) =
            ratio.filter(|ratio| ratio.abs().is_one() && !first.coefficient.has_letters())
        else {
            return Ok(false);
        };
        let (pi, is_opposite) = (Surd::pi(), sign.is_negative());
        let v = match (f, g) {
            // The auxiliary angle or the tangent is the plainer way there.
            _ if u == v => return Ok(false),
            (Function::Sin, Function::Sin) | (Function::Tan, Function::Tan) => v.scaled(&sign),
            (Function::Sin, Function::Cos) => (pi.divided(2) - v).scaled(&sign),
            (Function::Cos, Function::Sin) => pi.divided(2) - v.scaled(&sign),
            (Function::Cos, Function::Cos) if is_opposite => &pi - v,
            (Function::Cos, Function::Cos) => v.clone(),
            _ => return Ok(false),
        };
        let reason =
            Sentence::new("From {}:").with(u.to_form().apply(f).equals(v.to_form().apply(f)));
        match f {
            Function::Sin => self.angles(reason, u, &[v.clone(), &pi - v], &(&pi * 2))?,
            Function::Cos => self.angles(reason, u, &[v.clone(), -v], &(pi * 2))?,
            _ => self.angles(reason, u, &[v], &pi)?,
        }
        Ok(true)
    }

    /// Solves angle = value + k·period for each of the values, which may hold the unknown too.
    pub(super) fn angles(
        &mut self,
        reason: Sentence,
        angle: &Surd,
        values: &[Surd],
        period: &Surd,
    ) -> Result<()> {
        let (budget, x) = (self.budget, self.unknown);
        let progression = |first: &Surd| Progression {
            first: first.clone(),
            period: period.clone(),
        };
        let is_repeat = matches!(values, [a, b] if progression(a).contains(b, budget)?);
        let values = &values[..values.len() - usize::from(is_repeat)];
        let show =
            |step: Step, value| step.show(angle.to_form().equals(progression(value).to_form(x)));
        self.working
            .step(|| values.iter().fold(Step::new(reason), show));
        let before = self.progressions.len();
        for value in values {
            let difference = angle - value;
            match Line::of(&difference, x, budget)? {
                Some(Line { slope, intercept }) if slope.is_zero() => {
                    if intercept.has_letters()
                        || (intercept.over(period, budget)? * Surd::pi())
                            .apply(Function::Sin, None, budget)?
                            .vanishes(budget)?
                    {
                        return Err(out_of_reach());
                    }
                }
                Some(Line { slope, intercept }) => {
                    self.reals.require(&slope, Requirement::Divisor)?;
                    let over_slope = |value: &Surd| value.over(&slope, budget)?.cancelled(budget);
                    let is_falling = !slope.has_letters() && slope.sign(budget)?.is_lt();
                    self.progressions.push(Progression {
                        first: over_slope(&-intercept)?,
                        period: over_slope(period)? * if is_falling { -1 } else { 1 },
                    });
                }
                None => self.each_turn(&difference, period)?,
            }
        }
        let found = &self.progressions[before..];
        if !found.is_empty()
            && (*angle != Surd::letter(x)
                || values.iter().any(|value| value.letters().contains(&x)))
        {
            let show = |step: Step, found: &Progression| step.show(found.statement(x));
            self.working
                .step(|| found.iter().fold(Step::new("So"), show));
        }
        Ok(())
    }

    /// Solves angle = k·period for each k that the range of the angle allows.
    fn each_turn(&mut self, angle: &Surd, period: &Surd) -> Result<()> {
        const BITS: u32 = 64;
        // A form takes an odd root as the principal one, so its ball may miss the real values.
        let form = Some(angle.to_form())
            .filter(|form| form.depth() == 0 && angle.letters() == [self.unknown]);
        let (form, summands) = (
            form.ok_or_else(out_of_reach)?,
            angle.in_kernels(self.unknown, self.budget)?,
        );
        let is_wave = |kernel: &&Kernel| matches!(kernel, Kernel::Call(Function::Sin | Function::Cos, inner) if *inner == Surd::letter(self.unknown));
        let x = match self.domain {
            Some(domain) => domain.to_range(BITS, self.budget)?.to_ball(),
            // The numbers within 4 of 0 cover a whole period.
            None if kernels(&summands).iter().all(is_wave) => RealBall::ZERO
                .with_bits(BITS)
                .widened(Scaled::power_of_two(2)),
            None => return Err(out_of_reach()),
        };
        let x = ComplexBall::from(x);
        let turns = Encloser::new(BITS)
            .with(self.unknown, x)
            .enclose(&form, self.budget)?
            / period.enclose(BITS, self.budget)?;
        let [low, high] = [turns.re.lower(), turns.re.upper()]
            .map(|end| end.midpoint_rational().filter(|_| turns.is_bounded()));
        let (low, high) = low.zip(high).ok_or_else(out_of_reach)?;
        let (low, high) = (-small(&(-low).floor())?, small(&high.floor())?);
        if high - low > MAX_ANGLES {
            return Err(out_of_reach());
        }
        (low..=high).try_for_each(|k| {
            self.then(
                "Within the range of the angle, one case is",
                angle,
                &period.scaled(&Rational::from(k)),
            )
        })
    }
}
