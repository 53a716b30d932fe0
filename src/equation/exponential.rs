//! The values of exp and of the circular and hyperbolic functions that are radicals in disguise,
//! such as cos(2π/17) and cosh(⅓ arcosh 2).
//!
//! Inside an argument, π and each inverse function is a multiple of a principal logarithm, which is
//! carried as a letter: π = −i·Log(−1), arccos c = −i·Log(c + i√(1 − c²)). Then exp(r·Log u) = uʳ
//! for a rational r, and each of the functions is a rational function of exp.

use super::evaluate::Evaluator;
use super::rational::magnitude;
use super::{PI, size};
use crate::arith::{Field, Rational, Ring};
use crate::error::Result;
use crate::form::{Function, Symbol};
use crate::radical::{Side, Surd};
use crate::syntax::Expr;

/// No input can spell this letter.
const LOGARITHM: char = '@';

#[derive(Default)]
pub(super) struct Logarithms {
    /// The u of each Log u, at the place that its letter has for a subscript.
    arguments: Vec<Surd>,
    /// How many arguments of functions are open. A logarithm has no value outside them.
    depth: usize,
}

impl Logarithms {
    pub(super) fn occur_in(&self, value: &Surd) -> bool {
        !self.arguments.is_empty()
            && value
                .letters()
                .iter()
                .any(|letter| letter.letter() == LOGARITHM)
    }
}

fn letter_at(place: usize) -> Symbol {
    Symbol::new(LOGARITHM).sub(place as u32)
}

impl Evaluator<'_> {
    pub(super) fn refuse_logarithms(&self, value: &Surd) -> Result<()> {
        if self.logarithms.occur_in(value) {
            Err(self.transcendental())
        } else {
            Ok(())
        }
    }

    pub(super) fn pi(&mut self) -> Result<Surd> {
        if self.has_literals && self.logarithms.depth == 0 {
            return Ok(Surd::letter(PI));
        }
        Ok(-Surd::i() * self.logarithm(Surd::from(-1))?)
    }

    fn logarithm(&mut self, argument: Surd) -> Result<Surd> {
        if (&argument - 1).vanishes(self.budget)? {
            return Ok(Surd::zero());
        }
        if self.logarithms.depth == 0 {
            return Err(self.transcendental());
        }
        let known = &mut self.logarithms.arguments;
        let place = known
            .iter()
            .position(|other| *other == argument)
            .unwrap_or(known.len());
        if place == known.len() {
            known.push(argument);
        }
        Ok(Surd::letter(letter_at(place)))
    }

    pub(super) fn call(&mut self, function: Function, argument: &Expr) -> Result<Surd> {
        self.logarithms.depth += 1;
        let argument = self.value(argument)?;
        self.logarithms.depth -= 1;
        self.apply(function, &argument)
    }

    fn apply(&mut self, function: Function, argument: &Surd) -> Result<Surd> {
        let i = Surd::i();
        match function {
            Function::Exp => self.exp(argument),
            Function::Cosh => self.cosh(argument),
            Function::Sinh => self.sinh(argument),
            Function::Tanh => self.tanh(argument),
            Function::Cos => self.cosh(&(argument * i)),
            Function::Sin => self.sinh(&(argument * &i)).map(|value| value * -i),
            Function::Tan => self.tanh(&(argument * &i)).map(|value| value * -i),
            _ if argument.has_letters() || !argument.is_real(self.budget)? => {
                Err(self.transcendental())
            }
            _ => self.inverse_function(function, argument),
        }
    }

    /// Of a real constant, where the value is real.
    fn inverse_function(&mut self, function: Function, c: &Surd) -> Result<Surd> {
        let (i, square) = (Surd::i(), self.times(c, c)?);
        let root = |radicand: Surd| match radicand.side(self.budget)? {
            Side::Negative => Err(self.transcendental()),
            side => radicand.root_on(side, 2, self.budget),
        };
        let is_positive = c.sign(self.budget)?.is_gt();
        let (argument, factor) = match function {
            Function::Acos => (root(-square + 1)? * &i + c, -i),
            Function::Asin => (root(-square + 1)? + c * &i, -i),
            Function::Atan => ((c * &i + 1).over(&root(square + 1)?, self.budget)?, -i),
            Function::Asinh => (root(square + 1)? + c, Surd::one()),
            Function::Acosh if is_positive => (root(square - 1)? + c, Surd::one()),
            Function::Log if is_positive => (c.clone(), Surd::one()),
            _ => return Err(self.transcendental()),
        };
        Ok(self.logarithm(argument)? * factor)
    }

    fn cosh(&mut self, z: &Surd) -> Result<Surd> {
        match self.as_turns(z)? {
            Some(turns) => self.cosine_of(&turns),
            None => Ok((self.exp(z)? + self.exp(&-z)?).divided(2)),
        }
    }

    fn sinh(&mut self, z: &Surd) -> Result<Surd> {
        match self.as_turns(z)? {
            Some(turns) => Ok(self.cosine_of(&(turns - Rational::new(1, 4)))? * Surd::i()),
            None => Ok((self.exp(z)? - self.exp(&-z)?).divided(2)),
        }
    }

    fn tanh(&mut self, z: &Surd) -> Result<Surd> {
        let (above, below) = (self.sinh(z)?, self.cosh(z)?);
        // Making a nested cosine rational takes long, and lengthens the quotient many times.
        if !below.is_flat() && self.as_turns(z)?.is_some() {
            let sine = (above * -Surd::i()).held_real();
            return Ok(sine * Surd::i() * below.held_real().held_inverse());
        }
        let inverse = self.inverse(&below)?;
        self.times(&above, &inverse)
    }

    fn cosine_of(&self, turns: &Rational) -> Result<Surd> {
        size::admit_degree(magnitude(turns.denominator()))?;
        (self.cosine)(&(turns - Rational::from(turns.floor())), self.budget)
    }

    /// The rational t, if z = 2πi·t.
    fn as_turns(&self, z: &Surd) -> Result<Option<Rational>> {
        let half_turn = self
            .logarithms
            .arguments
            .iter()
            .position(|u| *u == Surd::from(-1));
        let multiple = match half_turn {
            Some(place) => z
                .over(&Surd::letter(letter_at(place)), self.budget)?
                .as_rational(),
            None => z.is_zero().then_some(Rational::ZERO),
        };
        Ok(multiple.map(|multiple| multiple * Rational::new(1, 2)))
    }

    /// For z = Σ r·Log u.
    fn exp(&mut self, z: &Surd) -> Result<Surd> {
        let (mut rest, mut product) = (z.clone(), Surd::one());
        for letter in z.letters() {
            let place = letter.subscript().filter(|_| letter.letter() == LOGARITHM);
            let u = place
                .and_then(|place| self.logarithms.arguments.get(place as usize))
                .cloned();
            let r = rest
                .to_polynomial(letter)
                .ok()
                .and_then(|linear| linear.coefficient(1).as_rational());
            let (Some(u), Some(r)) = (u, r) else {
                return Err(self.transcendental());
            };
            let term = Surd::letter(letter).scaled(&r);
            let power = if u == Surd::from(-1) {
                self.cosh(&term)? + self.sinh(&term)?
            } else {
                size::admit_degree(magnitude(r.denominator()))?;
                let root = u.root(magnitude(r.denominator()) as u32, self.budget)?;
                self.whole_power(&root, r.numerator())?
            };
            product = self.times(&product, &power)?;
            rest -= term;
        }
        if rest.vanishes(self.budget)? {
            Ok(product)
        } else {
            Err(self.transcendental())
        }
    }
}
