//! A sum divided by one of its exponentials, which has the same roots.
//!
//! Far out, eˣ − e²ˣ − 4 is ∞ − ∞, and so is each derivative. But e⁻ˣ − 1 − 4e⁻²ˣ plainly stays
//! below 0, so the quotient by the dominant term shows where the roots end.

use super::build::{Builder, Term};
use super::{Curve, Factor, Id, Op};
use crate::form::Function;

/// The quotients tried for one sum. Each costs a pass over all its terms.
const MOST_QUOTIENTS: usize = 32;

/// `cofactor`·exp(`rate`·x + `rest`), with a constant rate.
struct Exponential {
    cofactor: Id,
    rate: Id,
    rest: Id,
}

impl Curve {
    /// The sum over each exponential that is a factor of one of its terms.
    pub(crate) fn over_its_exponentials(&self) -> Vec<Self> {
        let mut builder = Builder::extending(self);
        let sum = builder.sum(&[self.ops.len() - 1]);
        let Op::Sum(terms) = builder.ops[sum].clone() else {
            return Vec::new();
        };
        let terms: Vec<_> = terms
            .into_iter()
            .map(|term| builder.exponential(term))
            .collect();
        let (zero, x) = (builder.number(0), builder.add(Op::Unknown));
        let divisors = terms
            .iter()
            .filter(|term| term.rate != zero || term.rest != zero);
        let quotient = |divisor: &Exponential| {
            let divided = |term: &Exponential| {
                let rate = builder.difference(term.rate, divisor.rate);
                let linear = builder.product(&[(rate, 1), (x, 1)]);
                let rest = builder.difference(term.rest, divisor.rest);
                let exponent = builder.sum(&[linear, rest]);
                let power = builder.add(Op::Call(Function::Exp, exponent));
                builder.product(&[(term.cofactor, 1), (power, 1)])
            };
            let terms: Vec<_> = terms.iter().map(divided).collect();
            let sum = builder.sum(&terms);
            builder.curve(sum)
        };
        divisors.take(MOST_QUOTIENTS).map(quotient).collect()
    }
}

impl Builder {
    fn difference(&mut self, first: Id, second: Id) -> Id {
        let minus_one = self.number(-1);
        let parts = self.summands(second).into_iter();
        let negated = parts.map(|part| self.product(&[(minus_one, 1), (part, 1)]));
        let terms: Vec<_> = negated.chain([first]).collect();
        self.sum(&terms)
    }

    fn summands(&self, id: Id) -> Vec<Id> {
        match &self.ops[id] {
            Op::Sum(terms) => terms.clone(),
            _ => vec![id],
        }
    }

    fn exponential(&mut self, id: Id) -> Exponential {
        let Term {
            coefficient,
            factors,
        } = self.term(&[Factor {
            base: id,
            exponent: 1,
        }]);
        let (mut others, mut rates, mut rests) = (Vec::new(), Vec::new(), Vec::new());
        let x = self.add(Op::Unknown);
        for factor in factors {
            let is_positive = |base| self.as_number(base).is_some_and(|base| base.sign().is_gt());
            let (logarithm, argument) = match self.ops[factor.base] {
                Op::Call(Function::Exp, argument) => (self.number(1), argument),
                Op::Power(base, argument) if is_positive(base) => {
                    (self.add(Op::Call(Function::Log, base)), argument)
                }
                _ => {
                    others.push(factor);
                    continue;
                }
            };
            let times = self.number(factor.exponent);
            for part in self.summands(argument) {
                let part = self.product(&[(times, 1), (logarithm, 1), (part, 1)]);
                let rate = self.product(&[(part, 1), (x, -1)]);
                match self.curve(rate).is_constant() {
                    true => rates.push(rate),
                    false => rests.push(part),
                }
            }
        }
        Exponential {
            cofactor: self.add_term(Term {
                coefficient,
                factors: others,
            }),
            rate: self.sum(&rates),
            rest: self.sum(&rests),
        }
    }
}
