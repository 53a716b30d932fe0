//! Hutton's classification of x³ + px = q (1780, Arts 10–22), by the sign of (q/2)² + (p/3)³.

use crate::arith::{Rational, Ring};
use crate::form::{Form, Relation, Statement, Symbol};

/// A cubic as y³ + py = q, where its unknown is y + `shift`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cubic {
    pub(crate) shift: Rational,
    pub(crate) p: Rational,
    pub(crate) q: Rational,
}

/// The nature of a cubic's roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HuttonClass {
    OneReal,
    ThreeReal,
    DoubleRoot,
    TripleRoot,
}

impl HuttonClass {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::OneReal => "one real root",
            Self::ThreeReal => "three distinct real roots",
            Self::DoubleRoot => "a double root",
            Self::TripleRoot => "a triple root",
        }
    }
}

impl Cubic {
    fn cube(&self) -> Rational {
        (&self.p * Rational::new(1, 3)).pow(3)
    }

    fn square(&self) -> Rational {
        (&self.q * Rational::new(1, 2)).pow(2)
    }

    pub(crate) fn class(&self) -> HuttonClass {
        match (self.square() + self.cube()).sign() {
            sign if sign.is_gt() => HuttonClass::OneReal,
            sign if sign.is_lt() => HuttonClass::ThreeReal,
            _ if self.p.is_zero() => HuttonClass::TripleRoot,
            _ => HuttonClass::DoubleRoot,
        }
    }

    /// Such as (q/2)² + (p/3)³ = −2 < 0.
    pub(crate) fn criterion(&self) -> Statement {
        let value = self.square() + self.cube();
        let statement = (square_of_half() + cube_of_third()).equals(&value);
        match value.sign() {
            sign if sign.is_gt() => statement.then(Relation::Greater, 0),
            sign if sign.is_lt() => statement.then(Relation::Less, 0),
            _ => statement,
        }
    }

    /// The cubic in Hutton's form, in `unknown` if that needs no shift.
    pub(crate) fn equation(&self, unknown: Symbol) -> Statement {
        let coefficients = [0.into(), Form::from(&self.p), 0.into(), 1.into()];
        Form::polynomial(coefficients, &self.reduced_unknown(unknown)).equals(&self.q)
    }

    pub(crate) fn reduced_unknown(&self, unknown: Symbol) -> Form {
        match unknown.letter() {
            _ if self.shift.is_zero() => unknown.into(),
            'y' => Form::letter('z'),
            _ => Form::letter('y'),
        }
    }

    /// (p/3)³ and (q/2)², each with its value.
    pub(crate) fn terms(&self) -> [(Form, Rational); 2] {
        [
            (cube_of_third(), self.cube()),
            (square_of_half(), self.square()),
        ]
    }
}

fn cube_of_third() -> Form {
    (Form::letter('p') / 3).pow(3)
}

fn square_of_half() -> Form {
    (Form::letter('q') / 2).pow(2)
}
