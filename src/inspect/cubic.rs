//! Brings a cubic to Hutton's form x³ + px = q, and reads off the nature of its roots.

use crate::answer::inspection::{Cubic, HuttonClass};
use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Sentence, Step, Symbol, Working};
use crate::poly::Poly;

impl Cubic {
    pub(super) fn new(polynomial: &Poly<Rational>, budget: &Budget) -> Result<Self> {
        let monic = polynomial.monic(budget)?;
        let shift = monic.coefficient(2) * Rational::new(-1, 3);
        let reduced = monic.shifted(&shift, budget)?;
        Ok(Self {
            shift,
            p: reduced.coefficient(1),
            q: -reduced.coefficient(0),
        })
    }

    pub(super) fn explain(&self, unknown: Symbol, working: &mut Working) {
        let y = self.reduced_unknown(unknown);
        let [(cube_form, cube), (square_form, square)] = self.terms();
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
                .show(cube_form.equals(&cube))
                .show(square_form.equals(&square))
        });
        let (signs, letters) = match self.class() {
            _ if self.q.is_zero() => ("As {} is 0, so is a value of {}.", [q, y]),
            HuttonClass::OneReal => ("The real value of {} has the sign of {}.", [y, q]),
            _ => (
                "The value of {} that is greatest in size has the sign of {}, and the others \
                 the opposite sign.",
                [y, q],
            ),
        };
        let verdict = Sentence::new(format!(
            "Since {{}}, it has {}. {signs}",
            self.class().name()
        ))
        .with(self.criterion());
        working.step(|| Step::new(verdict.with_each(letters)));
        for (key, value) in [
            ("p", &self.p),
            ("q", &self.q),
            ("(p/3)^3", &cube),
            ("(q/2)^2", &square),
        ] {
            working.quantity(key, || value.into());
        }
    }
}
