//! Hutton's classification of x³ + px = q (1780, Arts 10–22), by the sign of (q/2)² + (p/3)³.

use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Statement, Step, Symbol, Working};
use crate::poly::Poly;

/// A cubic as y³ + py = q, where its unknown is y + `shift`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cubic {
    pub(crate) shift: Rational,
    pub(crate) p: Rational,
    pub(crate) q: Rational,
}

/// The nature of a cubic's roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    OneReal,
    ThreeReal,
    DoubleRoot,
    TripleRoot,
}

impl Class {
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
    pub(super) fn new(polynomial: &Poly<Rational>, budget: &Budget) -> Result<Self> {
        let monic = polynomial.monic(budget)?;
        let shift = monic.coefficient(2) * Rational::new(-1, 3);
        let reduced = monic.shifted(&shift);
        Ok(Self {
            shift,
            p: reduced.coefficient(1),
            q: -reduced.coefficient(0),
        })
    }

    fn cube(&self) -> Rational {
        (&self.p * Rational::new(1, 3)).pow(3)
    }

    fn square(&self) -> Rational {
        (&self.q * Rational::new(1, 2)).pow(2)
    }

    pub(crate) fn class(&self) -> Class {
        match (self.square() + self.cube()).sign() {
            sign if sign.is_gt() => Class::OneReal,
            sign if sign.is_lt() => Class::ThreeReal,
            _ if self.p.is_zero() => Class::TripleRoot,
            _ => Class::DoubleRoot,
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

    fn reduced_unknown(&self, unknown: Symbol) -> Form {
        match unknown.letter() {
            _ if self.shift.is_zero() => unknown.into(),
            'y' => Form::letter('z'),
            _ => Form::letter('y'),
        }
    }

    pub(super) fn explain(&self, unknown: Symbol, working: &mut Working) {
        let y = self.reduced_unknown(unknown);
        let [p, q] = ['p', 'q'].map(Form::letter);
        let shape = (y.clone().pow(3) + p.clone() * y.clone()).equals(q.clone());
        let opening = if self.shift.is_zero() {
            Sentence::new("In Hutton's form {} the cubic is")
        } else {
            Sentence::new("With {}, the cubic takes Hutton's form {}:")
                .with(Form::from(unknown).equals(y.clone() + &self.shift))
        };
        working.step(|| {
            Step::new(opening.with(shape))
                .show(self.equation(unknown))
                .show(p.equals(&self.p))
                .show(q.clone().equals(&self.q))
                .show(cube_of_third().equals(&self.cube()))
                .show(square_of_half().equals(&self.square()))
        });
        let (signs, letters) = match self.class() {
            _ if self.q.is_zero() => ("As {} is 0, so is a value of {}.", [q, y]),
            Class::OneReal => ("The real value of {} has the sign of {}.", [y, q]),
            _ => (
                "The value of {} that is greatest in size has the sign of {}, and the others the opposite sign.",
                [y, q],
            ),
        };
        let verdict = Sentence::new(format!(
            "Since {{}}, it has {}. {signs}",
            self.class().name()
        ))
        .with(self.criterion());
        working.step(|| Step::new(letters.into_iter().fold(verdict, Sentence::with)));
        for (key, value) in [
            ("p", &self.p),
            ("q", &self.q),
            ("(p/3)^3", &self.cube()),
            ("(q/2)^2", &self.square()),
        ] {
            working.quantity(key, || value.into());
        }
    }
}

fn cube_of_third() -> Form {
    (Form::letter('p') / 3).pow(3)
}

fn square_of_half() -> Form {
    (Form::letter('q') / 2).pow(2)
}
