//! The value of a form as a ball. This is how a form is checked before it is printed.

use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;

use super::{Form, Function, Node, Symbol};
use crate::arith::{ComplexBall, RealBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::{Error, Result};

/// Plain arithmetic of up to this much ink is quicker to repeat than to remember.
const CHEAP_INK: u64 = 24;

/// Evaluates forms at one precision, and each shared part only once.
pub(crate) struct Encloser {
    bits: u32,
    known: FxHashMap<Form, ComplexBall>,
    symbols: Vec<(Symbol, ComplexBall)>,
    takes_upper_side: bool,
    has_real_roots: bool,
}

impl Form {
    pub(crate) fn enclose(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        Encloser::new(bits).enclose(self, budget)
    }
}

impl Encloser {
    pub(crate) fn new(bits: u32) -> Self {
        Self {
            bits,
            known: FxHashMap::default(),
            symbols: Vec::new(),
            takes_upper_side: false,
            has_real_roots: false,
        }
    }

    /// Takes a radicand whose ball straddles the negative axis to lie on it. This is for checking
    /// formulas that hold on every branch, where letters may hide a negative constant.
    pub(crate) fn taking_upper_side(mut self) -> Self {
        self.takes_upper_side = true;
        self
    }

    /// Takes the real root under a radical sign of odd index, as the input and real letters do.
    pub(crate) fn with_real_roots(mut self) -> Self {
        self.has_real_roots = true;
        self
    }

    /// Gives a symbol a value.
    pub(crate) fn with(mut self, symbol: Symbol, value: ComplexBall) -> Self {
        self.known.clear();
        self.symbols.insert(0, (symbol, value));
        self
    }

    /// Fails on a symbol without a value, and on a node that has no single value.
    pub(crate) fn enclose(&mut self, form: &Form, budget: &Budget) -> Result<ComplexBall> {
        let is_long = form.ink() > CHEAP_INK;
        if !is_long
            && !matches!(
                form.node(),
                Node::Root(..) | Node::Named(..) | Node::Call(..)
            )
        {
            return self.evaluate(form.node(), budget);
        }
        if let Some(known) = self.known.get(form) {
            return Ok(known.clone());
        }
        if self.bits > MACHINE_PRECISION || self.known.len() % 64 == 63 {
            budget.check()?;
        }
        let value = self.evaluate(form.node(), budget)?;
        self.known.insert(form.clone(), value.clone());
        Ok(value)
    }

    fn evaluate(&mut self, node: &Node, budget: &Budget) -> Result<ComplexBall> {
        Ok(match node {
            Node::Integer(value) => ComplexBall::from_int(&value.clone().into(), self.bits),
            Node::ImaginaryUnit => ComplexBall::i().with_bits(self.bits),
            Node::Pi => RealBall::pi(self.bits, budget)?.into(),
            Node::Symbol(symbol) => {
                let given = self.symbols.iter().find(|(name, _)| name == symbol);
                given
                    .ok_or_else(|| Error::internal("a letter was given no value"))?
                    .1
                    .clone()
            }
            Node::Named(_, value) => self.enclose(value, budget)?,
            Node::Negation(inner) => -self.enclose(inner, budget)?,
            Node::Sum(terms) => self.fold(terms, ComplexBall::plus, budget)?,
            Node::Product(factors) => self.fold(factors, ComplexBall::times, budget)?,
            Node::Quotient(above, below) => {
                self.enclose(above, budget)? / self.enclose(below, budget)?
            }
            Node::Power(base, exponent) => {
                let base = self.enclose(base, budget)?;
                self.power(&base, exponent, budget)?
            }
            Node::Root(index, radicand) => match self.enclose(radicand, budget)? {
                ball if self.has_real_roots
                    && index % 2 == 1
                    && ball.is_real()
                    && ball.re.is_negative() =>
                {
                    -(-ball).root(*index)
                }
                ball if self.takes_upper_side
                    && ball.re.is_negative()
                    && ball.im.contains_zero() =>
                {
                    (-ball).root(*index) * ComplexBall::root_of_unity(1, 2 * index, self.bits)
                }
                ball => ball.root(*index),
            },
            Node::Call(function, argument) => {
                function.of_complex(&self.enclose(argument, budget)?, budget)?
            }
            Node::Degrees(count) => self.enclose(&count.degrees_in_radians(), budget)?,
            Node::Bracketed(..)
            | Node::Decimal(_)
            | Node::Infinity
            | Node::PlusMinus(_)
            | Node::RootOf(..) => {
                return Err(Error::internal("this form cannot be evaluated"));
            }
        })
    }

    fn fold(
        &mut self,
        operands: &[Form],
        operation: impl Fn(&ComplexBall, &ComplexBall) -> ComplexBall,
        budget: &Budget,
    ) -> Result<ComplexBall> {
        let [first, others @ ..] = operands else {
            return Err(Error::internal("a sum or product is empty"));
        };
        let mut value = self.enclose(first, budget)?;
        for operand in others {
            value = operation(&value, &self.enclose(operand, budget)?);
        }
        Ok(value)
    }

    fn power(
        &mut self,
        base: &ComplexBall,
        exponent: &Form,
        budget: &Budget,
    ) -> Result<ComplexBall> {
        let small = |form: &Form| match form.node() {
            Node::Integer(value) => value.to_u32(),
            _ => None,
        };
        let fraction = match exponent.node() {
            Node::Negation(inner) => {
                return Ok(ComplexBall::one() / self.power(base, inner, budget)?);
            }
            Node::Quotient(above, below) => small(above).zip(small(below)),
            _ => small(exponent).zip(Some(1)),
        };
        match fraction {
            Some((power, index @ 1..=0xffff)) => Ok(base.root(index).pow(power)),
            _ => (base.log(budget)? * self.enclose(exponent, budget)?).exp(budget),
        }
    }
}

impl Function {
    /// Covers the real values on the part of the ball that lies in the function's domain.
    pub(crate) fn of_real(self, x: &RealBall, budget: &Budget) -> Result<RealBall> {
        match self {
            Self::Abs => Ok(x.abs()),
            Self::RealRoot(index) => Ok(x.root(index)),
            Self::Exp => x.exp(budget),
            Self::Log => x.log(budget),
            Self::Log10 => Ok(x.log(budget)? / log_of_ten(x.bits(), budget)?),
            Self::LogTo(base) => {
                Ok(x.log(budget)? / RealBall::from_int(&base.into(), x.bits()).log(budget)?)
            }
            Self::Sin => x.sin(budget),
            Self::Cos => x.cos(budget),
            Self::Tan => x.tan(budget),
            Self::Asin => x.asin(budget),
            Self::Acos => x.acos(budget),
            Self::Atan => x.atan(budget),
            Self::Sinh => x.sinh(budget),
            Self::Cosh => x.cosh(budget),
            Self::Tanh => x.tanh(budget),
            Self::Asinh => x.asinh(budget),
            Self::Acosh => x.acosh(budget),
            Self::Atanh => x.atanh(budget),
            Self::Letter(_) | Self::Sec | Self::Csc | Self::Cot => Err(Error::internal(
                "a function known only by a letter has no value",
            )),
        }
    }

    /// The principal value, which is exactly real for a real ball inside the real domain.
    pub(crate) fn of_complex(self, z: &ComplexBall, budget: &Budget) -> Result<ComplexBall> {
        if z.is_real() && self.is_real_on(&z.re) {
            return Ok(self.of_real(&z.re, budget)?.into());
        }
        // Each circular function f is −i·g(iz) for its hyperbolic namesake g.
        let circular = |namesake: Self| Ok(-namesake.of_complex(&z.times_i(), budget)?.times_i());
        match self {
            Self::Abs => Ok(z.abs().into()),
            Self::RealRoot(index) => Ok(z.root(index)),
            Self::Exp => z.exp(budget),
            Self::Log => z.log(budget),
            Self::Log10 => Ok(z.log(budget)? / ComplexBall::from(log_of_ten(z.bits(), budget)?)),
            Self::Sin => circular(Self::Sinh),
            Self::Cos => z.times_i().cosh(budget),
            Self::Tan => circular(Self::Tanh),
            Self::Asin => circular(Self::Asinh),
            Self::Acos => Ok(
                ComplexBall::from(RealBall::pi(z.bits(), budget)?.shifted(-1))
                    - circular(Self::Asinh)?,
            ),
            Self::Atan => circular(Self::Atanh),
            Self::Sinh => z.sinh(budget),
            Self::Cosh => z.cosh(budget),
            Self::Tanh => Ok(z.sinh(budget)? / z.cosh(budget)?),
            Self::Asinh => z.asinh(budget),
            Self::Acosh => z.acosh(budget),
            Self::Atanh => z.atanh(budget),
            Self::Letter(_) | Self::LogTo(_) | Self::Sec | Self::Csc | Self::Cot => {
                self.of_real(&z.re, budget).map(Into::into)
            }
        }
    }

    /// Whether every point of the ball is certainly in the real domain, poles aside.
    fn is_real_on(self, x: &RealBall) -> bool {
        let is_not_negative = |x: RealBall| x.sign().is_some_and(|sign| sign.is_ge());
        match self {
            Self::Log | Self::Log10 => x.is_positive(),
            Self::Asin | Self::Acos | Self::Atanh => is_not_negative(RealBall::one() - x.abs()),
            Self::Acosh => is_not_negative(x - 1),
            _ => true,
        }
    }
}

fn log_of_ten(bits: u32, budget: &Budget) -> Result<RealBall> {
    RealBall::from_int(&10.into(), bits).log(budget)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn digits(form: &Form) -> String {
        let value = form
            .enclose(100, &Budget::unlimited())
            .unwrap()
            .to_decimal(12)
            .unwrap();
        format!("{} {}", value.re, value.im)
    }

    #[test]
    fn radicals_and_functions_take_their_principal_values() {
        let z = || Form::from(2) + Form::imaginary_unit();
        assert_eq!(
            digits(&Form::from(-2).root(3)),
            "0.629960524947 1.09112363597"
        );
        assert_eq!(
            digits(&(Form::pi() / 7).apply(Function::Cos)),
            "0.900968867902 0"
        );
        assert_eq!(
            digits(&z().apply(Function::Acos)),
            "0.507356303217 -1.46935174437"
        );
        assert_eq!(
            digits(&z().apply(Function::Tan)),
            "-0.243458201186 1.16673625724"
        );
        assert_eq!(
            digits(&z().pow(Form::from(-2) / 3)),
            "0.557088667635 -0.177897177403"
        );
    }

    #[test]
    fn a_shared_part_is_evaluated_once() {
        let doubled = (0..200).fold(Form::from(2).sqrt(), |form, _| {
            Form::new(Node::Sum(vec![form.clone(), form]))
        });
        assert_eq!(digits(&doubled), "2.27255357608e60 0");
    }
}
