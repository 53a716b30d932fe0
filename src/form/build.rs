//! Constructors that keep a form as a person writes it: no term 0, no factor 1, no double
//! minus, and the sign of a product or quotient in front. They do no other arithmetic.

use std::cell::OnceCell;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_traits::ToPrimitive;
use smallvec::SmallVec;

use super::{Form, Function, Node, Symbol};
use crate::arith::{Int, Rational, Ring};
use crate::poly::Poly;

/// A sum or product of one operand is that operand, and then nothing is allocated.
type Operands = SmallVec<[Form; 4]>;

impl Form {
    pub(crate) fn letter(letter: char) -> Self {
        Symbol::new(letter).into()
    }

    pub(crate) fn imaginary_unit() -> Self {
        Self::new(Node::ImaginaryUnit)
    }

    pub(crate) fn pi() -> Self {
        Self::new(Node::Pi)
    }

    pub(crate) fn infinity() -> Self {
        Self::new(Node::Infinity)
    }

    /// From a decimal string, which may start with `-`.
    pub(crate) fn decimal(text: &str) -> Self {
        let magnitude = text.strip_prefix('-');
        Self::new(Node::Decimal(magnitude.unwrap_or(text).to_owned()))
            .negated_if(magnitude.is_some())
    }

    pub(crate) fn is_integer(&self, value: u64) -> bool {
        matches!(self.node(), Node::Integer(integer) if integer.to_u64() == Some(value))
    }

    /// What follows a leading minus sign that applies to the whole form.
    pub(crate) fn negated_part(&self) -> Option<&Self> {
        match self.node() {
            Node::Negation(inner) => Some(inner),
            _ => None,
        }
    }

    pub(crate) fn negated_if(self, condition: bool) -> Self {
        if condition { -self } else { self }
    }

    pub(crate) fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut flat = Operands::new();
        for term in terms {
            match term.node() {
                Node::Sum(inner) => flat.extend(inner.iter().cloned()),
                _ if term.is_integer(0) => {}
                _ => flat.push(term),
            }
        }
        if flat.len() > 1 {
            Self::new(Node::Sum(flat.into_vec()))
        } else {
            flat.pop().unwrap_or_else(|| 0.into())
        }
    }

    pub(crate) fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        let (mut flat, mut is_negative) = (Operands::new(), false);
        for factor in factors {
            is_negative ^= factor.negated_part().is_some();
            let factor = factor.negated_part().cloned().unwrap_or(factor);
            match factor.node() {
                Node::Product(inner) => flat.extend(inner.iter().cloned()),
                _ if factor.is_integer(0) => return factor,
                Node::Decimal(digits) if digits == "1" => {}
                _ if factor.is_integer(1) => {}
                _ => flat.push(factor),
            }
        }
        let product = if flat.len() > 1 {
            Self::new(Node::Product(flat.into_vec()))
        } else {
            flat.pop().unwrap_or_else(|| 1.into())
        };
        product.negated_if(is_negative)
    }

    /// A product in which every factor stays as it is, as in 4·1·(−3).
    pub(crate) fn spelled_product(factors: impl IntoIterator<Item = Self>) -> Self {
        Self::new(Node::Product(factors.into_iter().collect()))
    }

    /// The operation, without a bracket, a sign or a factor 1 that new operands have left idle.
    pub(crate) fn tidy(node: Node) -> Self {
        match node {
            Node::Sum(terms) => Self::sum(terms),
            Node::Product(factors) => Self::product(factors),
            Node::Negation(inner) => -inner,
            Node::Quotient(above, below) => above / below,
            node => Self::new(node),
        }
    }

    pub(crate) fn pow(self, exponent: impl Into<Self>) -> Self {
        let exponent = exponent.into();
        match () {
            () if exponent.is_integer(0) => 1.into(),
            () if exponent.is_integer(1) => self,
            () => Self::new(Node::Power(self, exponent)),
        }
    }

    pub(crate) fn root(self, index: u32) -> Self {
        if index == 1 {
            self
        } else {
            Self::new(Node::Root(index, self))
        }
    }

    pub(crate) fn sqrt(self) -> Self {
        self.root(2)
    }

    pub(crate) fn apply(self, function: Function) -> Self {
        Self::new(Node::Call(function, self))
    }

    pub(crate) fn plus_minus(self) -> Self {
        Self::new(Node::PlusMinus(self))
    }

    /// `coefficient` times a power of `unknown`, which stands above the bar of a fraction.
    pub(crate) fn monomial(coefficient: Self, unknown: &Self, power: usize) -> Self {
        if power == 0 || coefficient.is_integer(0) {
            return coefficient;
        }
        let power = unknown.clone().pow(Int::from(power));
        let magnitude = coefficient.unsigned();
        match magnitude.node() {
            Node::Quotient(above, below) => (above.clone() * power / below.clone())
                .negated_if(coefficient.negated_part().is_some()),
            _ => coefficient * power,
        }
    }

    /// A polynomial in descending powers, from its coefficients with the constant term first.
    pub(crate) fn polynomial(coefficients: impl IntoIterator<Item = Self>, unknown: &Self) -> Self {
        let term = |(power, coefficient)| Self::monomial(coefficient, unknown, power);
        let terms: Vec<_> = coefficients.into_iter().enumerate().map(term).collect();
        Self::sum(terms.into_iter().rev())
    }
}

impl<T: Ring> Poly<T>
where
    for<'c> &'c T: Into<Form>,
{
    /// In descending powers of `unknown`.
    pub(crate) fn to_form(&self, unknown: &Form) -> Form {
        Form::polynomial(self.coefficients().iter().map(Into::into), unknown)
    }
}

impl From<Symbol> for Form {
    fn from(symbol: Symbol) -> Self {
        Self::new(Node::Symbol(symbol))
    }
}

impl From<i64> for Form {
    fn from(value: i64) -> Self {
        Int::from(value).into()
    }
}

impl From<Int> for Form {
    fn from(value: Int) -> Self {
        Self::from(&value)
    }
}

impl From<&Int> for Form {
    fn from(value: &Int) -> Self {
        thread_local! {
            /// Most numbers in a form have one or two digits. Threads that shared one table would
            /// contend for its counts of references.
            static SMALL: [OnceCell<Form>; 100] = const { [const { OnceCell::new() }; 100] };
        }
        let magnitude = value.abs();
        let new = || Self::new(Node::Integer(magnitude.to_big()));
        let small = magnitude
            .to_i64()
            .and_then(|small| usize::try_from(small).ok());
        let listed =
            |table: &[OnceCell<Self>; 100]| Some(table.get(small?)?.get_or_init(new).clone());
        let form = SMALL.try_with(listed).ok().flatten().unwrap_or_else(new);
        form.negated_if(value.is_negative())
    }
}

impl From<&Rational> for Form {
    fn from(value: &Rational) -> Self {
        let numerator = Self::from(value.numerator());
        if value.denominator().is_one() {
            numerator
        } else {
            numerator / value.denominator()
        }
    }
}

impl Neg for Form {
    type Output = Self;

    fn neg(self) -> Self {
        match self.negated_part() {
            Some(inner) => inner.clone(),
            None if self.is_integer(0) => self,
            None => Self::new(Node::Negation(self)),
        }
    }
}

impl<T: Into<Form>> Add<T> for Form {
    type Output = Self;

    fn add(self, other: T) -> Self {
        Self::sum([self, other.into()])
    }
}

impl<T: Into<Form>> Sub<T> for Form {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        Self::sum([self, -other.into()])
    }
}

impl<T: Into<Form>> Mul<T> for Form {
    type Output = Self;

    fn mul(self, other: T) -> Self {
        Self::product([self, other.into()])
    }
}

impl<T: Into<Form>> Div<T> for Form {
    type Output = Self;

    fn div(self, divisor: T) -> Self {
        let divisor = divisor.into();
        match (self.negated_part(), divisor.negated_part()) {
            (Some(above), _) => -(above.clone() / divisor),
            (_, Some(below)) => -(self / below.clone()),
            _ if divisor.is_integer(1) => self,
            _ => Self::new(Node::Quotient(self, divisor)),
        }
    }
}
