//! Elementary functions of real balls, narrow or wide.
//!
//! A function whose domain has a closed end covers its values on the part of the ball inside the
//! domain, and is unbounded if there is none.

use super::series::{self, SinCos};
use super::{ComplexBall, RealBall, Scaled};
use crate::arith::{Int, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;

/// Past 2 to this power, eˣ is out of range.
const MAX_EXP_SIZE: i64 = 38;
/// Past 2 to this power, an angle is not reduced.
const MAX_ANGLE_SIZE: i64 = 1 << 19;

impl RealBall {
    pub(crate) fn exp(&self, budget: &Budget) -> Result<Self> {
        self.monotone(self.radius() < Scaled::power_of_two(-8), |x| {
            let growth = x.abs_exp_minus_one(budget)? + 1;
            Ok(match () {
                () if x.contains_zero() => Self::one()
                    .with_bits(x.bits())
                    .widened((growth - 1).abs_upper()),
                () if x.is_positive() => growth,
                () if growth.is_bounded() => Self::one() / growth,
                () => Self::up_to(
                    Scaled::power_of_two(if x.bits() <= MACHINE_PRECISION {
                        -1000
                    } else {
                        -(1 << MAX_EXP_SIZE)
                    }),
                    x.bits(),
                ),
            })
        })
    }

    /// e^|x| − 1, which keeps its relative accuracy near zero.
    fn abs_exp_minus_one(&self, budget: &Budget) -> Result<Self> {
        match self.abs_upper().exponent() {
            _ if self.is_zero() => Ok(self.clone()),
            ..=MAX_EXP_SIZE => series::exp_minus_one(&self.abs(), budget),
            _ => Ok(Self::UNBOUNDED),
        }
    }

    /// Unbounded unless the ball is positive.
    pub(crate) fn log(&self, budget: &Budget) -> Result<Self> {
        self.monotone(self.is_narrow(), |x| match x.is_positive() {
            true => series::log(x, budget),
            false => Ok(Self::UNBOUNDED),
        })
    }

    /// cos x + i sin x.
    pub(crate) fn cis(&self, budget: &Budget) -> Result<ComplexBall> {
        let (bits, radius) = (self.bits(), self.radius());
        if !self.is_bounded() {
            return Ok(ComplexBall::UNBOUNDED);
        }
        if self.is_zero() {
            return Ok(ComplexBall::one().with_bits(bits));
        }
        if radius > Scaled::ONE || self.size().exponent() > MAX_ANGLE_SIZE {
            return Ok(ComplexBall::zero().with_bits(bits).widened(Scaled::ONE));
        }
        let lost = self.size().exponent().max(0) as u32;
        let working = if bits <= MACHINE_PRECISION && lost < 8 {
            bits
        } else {
            bits + lost + 8
        };
        let x = self.midpoint().with_bits(working);
        // A few more halvings cost less than computing π afresh.
        let (turns, reduced) = if working > series::STORED_PI_BITS && lost < 5 {
            (Int::ZERO, x)
        } else {
            let quarter = Self::pi(working, budget)?.shifted(-1);
            let turns = (&x / &quarter).nearest_integer().unwrap_or_else(Ring::zero);
            let reduced = x - quarter * Self::from_int(&turns, working);
            (turns, reduced)
        };
        let SinCos { sin, cos } = series::sin_cos(&reduced.with_bits(bits), budget)?;
        // sin(x + h) − sin x = cos x · sin h − sin x · (1 − cos h), and likewise for the cosine.
        let spread = |value: &Self, slope: &Self| {
            value.widened(
                (radius * (slope.abs_upper() + value.abs_upper() * radius.shifted(-1)))
                    .rounded_up(),
            )
        };
        let unturned = ComplexBall::new(spread(&cos, &sin), spread(&sin, &cos));
        Ok((0..turns.residue(4)).fold(unturned, |z, _| z.times_i()))
    }

    pub(crate) fn sin(&self, budget: &Budget) -> Result<Self> {
        Ok(self.cis(budget)?.im)
    }

    pub(crate) fn cos(&self, budget: &Budget) -> Result<Self> {
        Ok(self.cis(budget)?.re)
    }

    pub(crate) fn tan(&self, budget: &Budget) -> Result<Self> {
        let turn = self.cis(budget)?;
        Ok(turn.im / turn.re)
    }

    pub(crate) fn atan(&self, budget: &Budget) -> Result<Self> {
        let is_narrow = self.is_narrow() || self.radius() < Scaled::power_of_two(-16);
        self.monotone(is_narrow, |x| {
            series::argument(&ComplexBall::new(Self::one(), x.clone()), budget)
        })
    }

    pub(crate) fn asin(&self, budget: &Budget) -> Result<Self> {
        self.on_unit_interval(|x, height| {
            series::argument(&ComplexBall::new(height, x.clone()), budget)
        })
    }

    pub(crate) fn acos(&self, budget: &Budget) -> Result<Self> {
        self.on_unit_interval(|x, height| match x.is_negative() {
            true => Ok(Self::pi(x.bits(), budget)?
                - series::argument(&ComplexBall::new(-x, height), budget)?),
            false => series::argument(&ComplexBall::new(x.clone(), height), budget),
        })
    }

    /// With g = eˣ − 1, 2 sinh x = g + g/(g + 1).
    pub(crate) fn sinh(&self, budget: &Budget) -> Result<Self> {
        self.odd(|x| {
            let growth = x.abs_exp_minus_one(budget)?;
            Ok((&growth / (&growth + 1) + growth).shifted(-1))
        })
    }

    pub(crate) fn cosh(&self, budget: &Budget) -> Result<Self> {
        let size = self.abs();
        size.monotone(self.radius() < Scaled::power_of_two(-16), |x| {
            let growth = x.exp(budget)?;
            Ok((Self::one() / &growth + growth).shifted(-1))
        })
    }

    /// With g = e²ˣ − 1, tanh x = g/(g + 2); and 1 − tanh x < 2e⁻²ˣ.
    pub(crate) fn tanh(&self, budget: &Budget) -> Result<Self> {
        self.odd(|x| {
            if x.abs_lower() > Scaled::from(f64::from(x.bits())) {
                return Ok(Self::one()
                    .with_bits(x.bits())
                    .widened(Scaled::power_of_two(-i64::from(x.bits()))));
            }
            let growth = x.shifted(1).abs_exp_minus_one(budget)?;
            Ok(&growth / (&growth + 2))
        })
    }

    pub(crate) fn asinh(&self, budget: &Budget) -> Result<Self> {
        self.odd(|x| (x + (x * x + 1).root(2)).log(budget))
    }

    pub(crate) fn acosh(&self, budget: &Budget) -> Result<Self> {
        let acosh = |x: &Self| (x + ((x - 1) * (x + 1)).root(2)).log(budget);
        match (self - 1).sign() {
            Some(sign) if sign.is_ge() => self.monotone((self - 1).is_narrow(), acosh),
            Some(_) => Ok(Self::UNBOUNDED),
            None => Ok(acosh(&self.upper())?.hull(&Self::ZERO)),
        }
    }

    /// Unbounded unless the ball lies strictly between −1 and 1.
    pub(crate) fn atanh(&self, budget: &Budget) -> Result<Self> {
        self.odd(|x| Ok(((x + 1) / (Self::one() - x)).log(budget)?.shifted(-1)))
    }

    /// Whether a formula can take the ball whole and lose little.
    fn is_narrow(&self) -> bool {
        self.accuracy() >= 16
    }

    /// A monotone function of a wide ball lies between its values at the ends.
    fn monotone(&self, is_narrow: bool, function: impl Fn(&Self) -> Result<Self>) -> Result<Self> {
        match () {
            () if !self.is_bounded() => Ok(Self::UNBOUNDED),
            () if is_narrow => function(self),
            () => Ok(function(&self.lower())?.hull(&function(&self.upper())?)),
        }
    }

    /// An odd, increasing function, from its values where x ≥ 0.
    fn odd(&self, function: impl Fn(&Self) -> Result<Self>) -> Result<Self> {
        self.monotone(self.is_narrow(), |x| match x.is_negative() {
            true => Ok(-function(&-x)?),
            false => function(x),
        })
    }

    /// A monotone function on [−1, 1], from x and √(1 − x²).
    fn on_unit_interval(&self, function: impl Fn(&Self, Self) -> Result<Self>) -> Result<Self> {
        let one = Self::one().with_bits(self.bits());
        let clearance = &one - self.abs();
        if clearance.is_negative() {
            return Ok(Self::UNBOUNDED);
        }
        self.monotone(clearance.is_narrow(), |x| {
            let x = match () {
                () if (x - 1).is_positive() => one.clone(),
                () if (x + 1).is_negative() => -&one,
                () => x.clone(),
            };
            function(&x, ((&one - &x) * (&one + &x)).root(2))
        })
    }
}
