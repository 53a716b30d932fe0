//! The elementary functions of a surd.
//!
//! The exponential of a sum is the product over its terms, and the logarithm of a product the sum
//! over its factors, so ln 8/ln 2 is 3 and 4ˣ is (2ˣ)². Each arc is a multiple of a logarithm:
//! π = −i·Log(−1) and arccos c = −i·Log(c + i√(1 − c²)). So exp(r·Log u) = uʳ gives the values that
//! are radicals in disguise, such as cos(2π/17) and cosh(⅓ arcosh 2).

use super::enclose::machine_size;
use super::generator::Nested;
use super::monomial::{Factor, Term};
use super::transcendental::Transcendental;
use super::{Generator, Side, Surd};
use crate::arith::{Field, Int, IntegersInside, Rational, Ring, factor_bounded};
use crate::budget::{Budget, MAX_BITS, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::form::Function;

/// Gives cos(2π·turns) in radicals, which takes the solver of a later layer. Without one, only the
/// angles of the 24-gon get radicals.
pub(crate) type Cosine = fn(turns: &Rational, &Budget) -> Result<Surd>;

impl Surd {
    /// Every function but the exponential, circular and hyperbolic ones needs a real argument in
    /// its real domain. Letters count as real.
    pub(crate) fn apply(
        &self,
        function: Function,
        cosine: Option<Cosine>,
        budget: &Budget,
    ) -> Result<Self> {
        let u = &self.cancelled(budget)?;
        let root = |constant: i64| (u.checked_pow(2, budget)? + constant).sqrt(budget);
        let circular = |function| (u * Self::i()).circular(function, cosine, budget);
        match function {
            Function::Exp => u.exp(cosine, budget),
            Function::Log => u.log(budget),
            Function::Log10 => {
                let ten = Self::from(10).log(budget)?;
                u.log(budget)?.over(&ten, budget)?.cancelled(budget)
            }
            Function::Sin | Function::Cos | Function::Tan => u.circular(function, cosine, budget),
            Function::Asin | Function::Acos | Function::Atan => u.arc(function, budget),
            Function::Cosh => circular(Function::Cos),
            Function::Sinh => Ok(circular(Function::Sin)? * -Self::i()),
            Function::Tanh => Ok(circular(Function::Tan)? * -Self::i()),
            Function::Asinh => (root(1)? + u).log(budget),
            Function::Acosh => (root(-1)? + u).log(budget),
            Function::Atanh => Ok((u + 1).over(&(-u + 1), budget)?.log(budget)?.divided(2)),
            Function::Abs => u.absolute_value(budget),
            _ => Err(Error::internal("this function has no exact value")),
        }
    }

    /// A power of a positive value, with any exponent.
    pub(crate) fn raised(&self, exponent: &Self, budget: &Budget) -> Result<Self> {
        let logarithm = self.cancelled(budget)?.log(budget)?;
        (logarithm.checked_times(exponent, budget)?).apply(Function::Exp, None, budget)
    }

    fn absolute_value(&self, budget: &Budget) -> Result<Self> {
        Ok(match self.side(budget)? {
            Side::Zero => Self::zero(),
            Side::Positive => self.clone(),
            Side::Negative => -self,
            Side::Elsewhere => {
                let square = self.checked_times(&self.conj(budget)?, budget)?;
                match self.has_letters() {
                    true => square.bare_root(Side::Elsewhere, 2),
                    false => square.root_on(Side::Positive, 2, budget)?,
                }
            }
        })
    }

    /// The generator for a function at this argument.
    fn call(&self, function: Function, is_real: bool) -> Generator {
        let argument = Nested::new(self.clone(), is_real && !self.has_letters());
        Generator::Transcendental(Transcendental::Call(function, argument))
    }

    /// The function at this real argument, with no rule applied.
    pub(super) fn unevaluated(&self, function: Function) -> Self {
        Self::generator_power(&self.call(function, true), Rational::ONE)
    }

    pub(super) fn exp(&self, cosine: Option<Cosine>, budget: &Budget) -> Result<Self> {
        self.summands().try_fold(Self::one(), |product, term| {
            let power = match term.exp_in_radicals(cosine, budget)? {
                Some(power) => power,
                None => {
                    let Term {
                        monomial,
                        coefficient,
                    } = term.terms[0].clone();
                    let monomial = Self::from_monomial(monomial);
                    let is_real = monomial.is_plainly_real();
                    Self::generator_power(&monomial.call(Function::Exp, is_real), coefficient)
                }
            };
            product.checked_times(&power, budget)
        })
    }

    /// For one term that is a rational multiple of a logarithm, or of i times an arc.
    fn exp_in_radicals(&self, cosine: Option<Cosine>, budget: &Budget) -> Result<Option<Self>> {
        let is_angle = self.terms[0].monomial.is_imaginary();
        let real = if is_angle {
            self * -Self::i()
        } else {
            self.clone()
        };
        let (term, i) = (&real.terms[0], Self::i());
        let (Some(generator), r) = (term.lone_generator(), &term.coefficient) else {
            return Ok(None);
        };
        let Some((function, c)) = generator.as_call() else {
            let turns = r * Rational::new(1, 2);
            return (is_angle && generator.is_arc())
                .then(|| unity(&turns, cosine, budget))
                .transpose();
        };
        let is_too_long = r.abs() * Rational::from(Int::from(c.bits().max(1)))
            > Rational::from(Int::from(MAX_BITS));
        let is_too_deep =
            *r.denominator() > Int::from(if c.has_letters() { 1 } else { MAX_DEGREE });
        if is_too_long || is_too_deep {
            return Ok(None);
        }
        // On the unit circle the conjugate is the inverse.
        let i = if r.is_negative() { -i } else { i };
        let root = |sign: i64| (c.checked_pow(2, budget)? * sign + 1).sqrt(budget);
        let on_circle = match function {
            Function::Log if !is_angle => return c.power(r, budget).map(Some),
            Function::Acos if is_angle => root(-1)? * i + c,
            Function::Asin if is_angle => root(-1)? + c * i,
            Function::Atan if is_angle => (c * i + 1).over(&root(1)?, budget)?,
            _ => return Ok(None),
        };
        on_circle.power(&r.abs(), budget).map(Some)
    }

    /// Of a positive value. That of a rational is a sum over its prime factors.
    fn log(&self, budget: &Budget) -> Result<Self> {
        let [term] = &self.terms[..] else {
            let is_one = !self.has_letters() && (self - 1).vanishes(budget)?;
            return Ok(if is_one {
                Self::zero()
            } else {
                self.unevaluated(Function::Log)
            });
        };
        let of_integer = |value: &Int| -> Self {
            let of_prime = |base: Int| Self::from(base).unevaluated(Function::Log);
            (factor_bounded(value).into_iter())
                .map(|power| of_prime(power.base) * i64::from(power.exponent))
                .sum()
        };
        let (mut sum, mut rest) = (Self::zero(), Self::from(term.coefficient.clone()));
        for factor in term.monomial.factors() {
            let logarithm = match (&factor.generator, factor.generator.as_call()) {
                (_, Some((Function::Exp, m))) if m.is_plainly_real() || m.has_letters() => {
                    m.clone()
                }
                (Generator::Integer { base, .. }, _) if !base.is_negative() => of_integer(base),
                (Generator::Transcendental(Transcendental::Pi), _) => {
                    Self::pi().unevaluated(Function::Log)
                }
                (Generator::Radicand(nested), _) if nested.is_real => nested.value.log(budget)?,
                _ => {
                    rest *= factor.to_surd();
                    continue;
                }
            };
            sum += logarithm.scaled(&factor.exponent);
        }
        Ok(sum
            + match rest.as_rational() {
                Some(ratio) => of_integer(ratio.numerator()) - of_integer(ratio.denominator()),
                None => rest.unevaluated(Function::Log),
            })
    }

    /// The sine, cosine or tangent. It stays a function unless it has radicals or is not real.
    fn circular(
        &self,
        function: Function,
        cosine: Option<Cosine>,
        budget: &Budget,
    ) -> Result<Self> {
        let has_radicals = |term: &Term| {
            term.lone_generator().is_some_and(|generator| {
                let finest = if generator.as_call().is_some() { 1 } else { 12 };
                generator.is_arc()
                    && (cosine.is_some() || (&term.coefficient * finest).as_integer().is_some())
            })
        };
        let is_real = match self.has_letters() {
            true => !self.terms.iter().any(|term| term.monomial.is_imaginary()),
            false => self.is_real(budget)?,
        };
        if !is_real || self.terms.iter().all(has_radicals) {
            return self.by_euler(function, cosine, budget);
        }
        if self.terms.iter().all(|term| term.coefficient.is_negative()) {
            return Ok(
                (-self).unevaluated(function) * if function == Function::Cos { 1 } else { -1 }
            );
        }
        Ok(self.unevaluated(function))
    }

    /// The sine, cosine or tangent by exponentials.
    fn by_euler(
        &self,
        function: Function,
        cosine: Option<Cosine>,
        budget: &Budget,
    ) -> Result<Self> {
        let turns = match &self.terms[..] {
            [term] if *self == Self::pi().scaled(&term.coefficient) => {
                Some(&term.coefficient * Rational::new(1, 2))
            }
            _ => None,
        };
        if function == Function::Tan {
            let sin = self.by_euler(Function::Sin, cosine, budget)?;
            let cos = self.by_euler(Function::Cos, cosine, budget)?;
            // Making a nested cosine rational takes long, and lengthens the quotient many times.
            return match turns {
                Some(_) if !cos.is_flat() => Ok(sin.held_real() * cos.held_real().held_inverse()),
                _ => sin.checked_times(&cos.inverse(budget)?, budget),
            };
        }
        let is_sine = function == Function::Sin;
        if let (Some(turns), Some(cosine)) = (turns, cosine) {
            return cosine(
                &within_turn(&(turns - Rational::new(i64::from(is_sine), 4)))?,
                budget,
            );
        }
        let z = self * Self::i();
        let (forward, backward) = (z.exp(cosine, budget)?, (-z).exp(cosine, budget)?);
        let twice = if is_sine {
            (backward - forward) * Self::i()
        } else {
            forward + backward
        };
        Ok(twice.divided(2))
    }

    /// With each circular function, outside the arguments of others, written by exponentials.
    pub(crate) fn in_exponentials(&self, budget: &Budget) -> Result<Self> {
        self.rewritten(budget, |factor: &Factor, inner| {
            match factor.generator.as_call() {
                Some((function @ (Function::Sin | Function::Cos | Function::Tan), angle)) => angle
                    .by_euler(function, None, budget)?
                    .power(&factor.exponent, budget),
                _ => factor.over(inner, budget),
            }
        })
    }

    /// An inverse circular function, as a multiple of π where it is proved to be one.
    fn arc(&self, function: Function, budget: &Budget) -> Result<Self> {
        if self.has_letters() {
            return Ok(self.unevaluated(function));
        }
        let sign = self.sign(budget)?;
        let is_cosine = function == Function::Acos;
        if sign.is_lt() && !is_cosine {
            return Ok(-(-self).arc(function, budget)?);
        }
        // At the ends of the domain a ball loses half its bits.
        let right_angles =
            match sign as i64 {
                0 => i64::from(is_cosine),
                end if function != Function::Atan && (self - end).vanishes(budget)? => {
                    if is_cosine { 1 - end } else { 1 }
                }
                _ => {
                    let arc = self.unevaluated(function);
                    return self
                        .arc_of_circular(&arc, budget)?
                        .map_or_else(|| arc.recognised(budget), Ok);
                }
            };
        Ok(Self::pi().scaled(&Rational::new(right_angles, 2)))
    }

    /// The arcsine or arccosine of ±sin a or ±cos a, and the arctangent of ±tan a, differ from a or
    /// from −a by whole right angles. Balls tell which, if they rule the other out.
    fn arc_of_circular(&self, arc: &Self, budget: &Budget) -> Result<Option<Self>> {
        const BITS: u32 = 128;
        let is_arctangent = arc
            .generators()
            .any(|generator| generator.is_call_of(Function::Atan));
        let call = match &self.terms[..] {
            [term] if term.coefficient.abs().is_one() => {
                term.lone_generator().and_then(Generator::as_call)
            }
            _ => None,
        };
        let angle = match (call, is_arctangent) {
            (Some((Function::Sin | Function::Cos, angle)), false)
            | (Some((Function::Tan, angle)), true) => angle,
            _ => return Ok(None),
        };
        let (right_angle, mut found) = (Self::pi().divided(2), Vec::new());
        for angle in [angle.clone(), -angle] {
            let count =
                (arc - &angle).enclose(BITS, budget)? / right_angle.enclose(BITS, budget)?;
            match count.re.integers() {
                IntegersInside::None => {}
                IntegersInside::One(count) => found.push(angle + &right_angle * Self::from(count)),
                _ => return Ok(None),
            }
        }
        Ok(found.pop().filter(|_| found.is_empty()))
    }
}

/// The same angle, from 0 to one turn.
fn within_turn(turns: &Rational) -> Result<Rational> {
    if *turns.denominator() > Int::from(MAX_DEGREE) {
        return Err(Error::limit(format!(
            "the degree is above the limit of {MAX_DEGREE}"
        )));
    }
    Ok(turns - Rational::from(turns.floor()))
}

/// exp(2πi·turns).
fn unity(turns: &Rational, cosine: Option<Cosine>, budget: &Budget) -> Result<Surd> {
    let turns = within_turn(turns)?;
    if let Some(cosine) = cosine {
        let sine = cosine(&within_turn(&(&turns - Rational::new(1, 4)))?, budget)?;
        return Ok(cosine(&turns, budget)? + sine * Surd::i());
    }
    let (power, order) = (
        machine_size(turns.numerator())?,
        machine_size(turns.denominator())?,
    );
    Ok(
        Surd::flat_unity(power.into(), order)
            .unwrap_or_else(|| Surd::unwritten_unity(power, order)),
    )
}
