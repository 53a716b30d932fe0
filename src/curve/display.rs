//! A curve as it is written.

use super::{Curve, Factor, Op};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Function, Symbol};
use crate::sorting::Arrange;

impl Curve {
    pub(crate) fn to_form(&self, unknown: Symbol, budget: &Budget) -> Result<Form> {
        self.fold(budget, |op, forms: &[Form]| {
            Ok(match *op {
                Op::Number(ref number) => number.into(),
                Op::ImaginaryUnit => Form::imaginary_unit(),
                Op::Pi => Form::pi(),
                Op::Unknown => unknown.into(),
                Op::Sum(ref terms) => Form::sum(terms.iter().map(|&term| forms[term].clone())),
                Op::Product(ref factors) => self.product_form(factors, forms),
                Op::Power(base, exponent) => forms[base].clone().pow(forms[exponent].clone()),
                Op::Root(index, inner) => forms[inner].clone().root(index),
                Op::Call(function, inner) => forms[inner].clone().apply(function),
                Op::Sign(inner) => forms[inner].clone() / forms[inner].clone().apply(Function::Abs),
            })
        })
    }

    /// One fraction, with numbers first and functions last.
    fn product_form(&self, factors: &[Factor], forms: &[Form]) -> Form {
        let mut factors = factors.to_vec();
        factors.arrange_by_key(|factor| match self.ops[factor.base] {
            Op::Number(_) => 0,
            Op::Pi | Op::ImaginaryUnit => 1,
            Op::Call(..) => 3,
            _ => 2,
        });
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for Factor { base, exponent } in factors {
            match &self.ops[base] {
                Op::Number(number) if exponent == 1 => {
                    above.push(number.numerator().into());
                    below.push(number.denominator().into());
                }
                _ => if exponent < 0 { &mut below } else { &mut above }
                    .push(forms[base].clone().pow(i64::from(exponent.abs()))),
            }
        }
        Form::product(above) / Form::product(below)
    }
}
