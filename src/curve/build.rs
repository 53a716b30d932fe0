//! Building curves: from the input with its domain intact, and from other curves with like terms
//! and like factors joined, which may widen the domain.

use rustc_hash::FxHashMap;

use super::{Curve, Factor, Id, Op};
use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Symbol};
use crate::sorting::Arrange;
use crate::syntax::{Expr, Kind};

/// The largest whole exponent.
const MAX_EXPONENT: i32 = 1 << 24;
/// A power of a number is multiplied out while it stays within this many bits.
const MAX_FOLDED_BITS: u64 = 1 << 14;

#[derive(Default)]
pub(super) struct Builder {
    pub(super) ops: Vec<Op>,
    ids: FxHashMap<Op, Id>,
}

/// A rational times powers of distinct bases, in the order of their places.
#[derive(Clone)]
pub(super) struct Term {
    pub(super) coefficient: Rational,
    pub(super) factors: Vec<Factor>,
}

impl Curve {
    /// Fails on any letter but `unknown`.
    pub(crate) fn read(expr: &Expr, unknown: Option<Symbol>, budget: &Budget) -> Result<Self> {
        let mut builder = Builder::default();
        let last = builder.read(expr, unknown, budget)?;
        Ok(builder.curve(last))
    }
}

impl Builder {
    /// Holding the operations of `curve` in their places.
    pub(super) fn extending(curve: &Curve) -> Self {
        Self {
            ops: curve.ops.clone(),
            ids: curve.ops.iter().cloned().zip(0..).collect(),
        }
    }

    pub(super) fn curve(&self, last: Id) -> Curve {
        Curve::extracted(&self.ops, last)
    }

    pub(super) fn add(&mut self, op: Op) -> Id {
        *self.ids.entry(op).or_insert_with_key(|op| {
            self.ops.push(op.clone());
            self.ops.len() - 1
        })
    }

    pub(super) fn number(&mut self, value: impl Into<Rational>) -> Id {
        self.add(Op::Number(value.into()))
    }

    pub(super) fn as_number(&self, id: Id) -> Option<&Rational> {
        match &self.ops[id] {
            Op::Number(value) => Some(value),
            _ => None,
        }
    }

    fn read(&mut self, expr: &Expr, unknown: Option<Symbol>, budget: &Budget) -> Result<Id> {
        budget.check()?;
        let parts = expr
            .children()
            .map(|child| self.read(child, unknown, budget))
            .collect::<Result<Vec<_>>>()?;
        let power = |place: usize, exponent| Factor {
            base: parts[place],
            exponent,
        };
        let built = match &expr.kind {
            Kind::Number(value) => Ok(self.number(value.clone())),
            Kind::ImaginaryUnit => Ok(self.add(Op::ImaginaryUnit)),
            Kind::Pi => Ok(self.add(Op::Pi)),
            Kind::Letter(letter) if Some(*letter) == unknown => Ok(self.add(Op::Unknown)),
            Kind::Letter(letter) => Err(Error::unsupported(format!(
                "a number is needed here, but {} is a letter",
                Form::from(*letter)
            ))),
            Kind::Named(..) => Ok(parts[0]),
            Kind::Negation(_) => {
                let sign = Factor {
                    base: self.number(-1),
                    exponent: 1,
                };
                self.product_as_typed(&[sign, power(0, 1)])
            }
            Kind::Sum(_)
                if parts.iter().all(|&part| {
                    self.as_number(part)
                        .is_some_and(|value| value.bits() < MAX_FOLDED_BITS)
                }) =>
            {
                Ok(self.sum(&parts))
            }
            Kind::Sum(_) => Ok(self.add(Op::Sum(parts))),
            Kind::Product(_) => self.product_as_typed(
                &(0..parts.len())
                    .map(|place| power(place, 1))
                    .collect::<Vec<_>>(),
            ),
            Kind::Quotient(..) => self.product_as_typed(&[power(0, 1), power(1, -1)]),
            Kind::Power(..) => self.power_as_typed(parts[0], parts[1], budget),
            Kind::Root(index, _) => Ok(self.add(Op::Root(*index, parts[0]))),
            Kind::Call(function, _) => Ok(self.add(Op::Call(*function, parts[0]))),
        };
        let built = built.and_then(|id| self.with_plain_constant(id, budget));
        built.map_err(|error| error.at(expr.span))
    }

    fn power_as_typed(&mut self, base: Id, exponent: Id, budget: &Budget) -> Result<Id> {
        let value = match self.as_number(exponent) {
            Some(value) => Some(value.clone()),
            None => self.curve(exponent).rational_value(budget)?,
        };
        let Some(whole) = value.as_ref().and_then(Rational::as_integer) else {
            return Ok(self.add(Op::Power(base, exponent)));
        };
        match whole
            .to_i64()
            .filter(|whole| whole.unsigned_abs() <= MAX_EXPONENT as u64)
        {
            Some(whole) => self.product_as_typed(&[Factor {
                base,
                exponent: whole as i32,
            }]),
            None => Err(Error::limit(format!(
                "a whole exponent may be at most {MAX_EXPONENT}"
            ))),
        }
    }

    /// Numbers are multiplied and inner products opened, but nothing cancels.
    fn product_as_typed(&mut self, factors: &[Factor]) -> Result<Id> {
        let mut term = Term {
            coefficient: Rational::ONE,
            factors: Vec::new(),
        };
        for &factor in factors {
            if factor.exponent < 0 && self.as_number(factor.base).is_some_and(Ring::is_zero) {
                return Err(Error::division_by_zero());
            }
            match &self.ops[factor.base] {
                Op::Product(_) if factor.exponent <= 0 => term.factors.push(factor),
                _ => self.open(factor, &mut term),
            }
        }
        Ok(self.add_term(term))
    }

    fn open(&self, factor: Factor, term: &mut Term) {
        let size = u64::from(factor.exponent.unsigned_abs());
        let fits = |inner: &Factor| {
            inner
                .exponent
                .checked_mul(factor.exponent)
                .is_some_and(|exponent| exponent.unsigned_abs() <= MAX_EXPONENT as u32)
        };
        match &self.ops[factor.base] {
            Op::Number(value)
                if term.coefficient.bits() + value.bits() * size <= MAX_FOLDED_BITS
                    && !(value.is_zero() && factor.exponent < 0) =>
            {
                let power = value.pow(size as u32);
                term.coefficient *= if factor.exponent < 0 {
                    power.reciprocal()
                } else {
                    power
                };
            }
            Op::Product(inner) if inner.iter().all(fits) => {
                for inner in inner {
                    let opened = Factor {
                        exponent: inner.exponent * factor.exponent,
                        ..*inner
                    };
                    match self.ops[inner.base] {
                        Op::Number(_) => self.open(opened, term),
                        _ => term.factors.push(opened),
                    }
                }
            }
            _ => term.factors.push(factor),
        }
    }

    /// The product as one term, with like factors joined.
    pub(super) fn term(&self, factors: &[Factor]) -> Term {
        let mut term = Term {
            coefficient: Rational::ONE,
            factors: Vec::new(),
        };
        factors
            .iter()
            .for_each(|&factor| self.open(factor, &mut term));
        term.factors.arrange_by_key(|factor| factor.base);
        term.factors.dedup_by(|next, kept| {
            let joined = kept.exponent + next.exponent;
            let is_joined = next.base == kept.base && joined.abs() <= MAX_EXPONENT;
            kept.exponent = if is_joined { joined } else { kept.exponent };
            is_joined
        });
        term.factors.retain(|factor| factor.exponent != 0);
        term
    }

    pub(super) fn add_term(
        &mut self,
        Term {
            coefficient,
            mut factors,
        }: Term,
    ) -> Id {
        if !coefficient.is_one() || factors.is_empty() {
            factors.insert(
                0,
                Factor {
                    base: self.number(coefficient),
                    exponent: 1,
                },
            );
        }
        match factors[..] {
            [Factor { base, exponent: 1 }] => base,
            _ => self.add(Op::Product(factors)),
        }
    }

    /// Of bases to whole powers.
    pub(super) fn product(&mut self, powers: &[(Id, i32)]) -> Id {
        let factors: Vec<_> = powers
            .iter()
            .map(|&(base, exponent)| Factor { base, exponent })
            .collect();
        match self.term(&factors) {
            term if term.coefficient.is_zero() => self.number(0),
            term => self.add_term(term),
        }
    }

    /// With like terms joined.
    pub(super) fn sum(&mut self, parts: &[Id]) -> Id {
        let mut terms: Vec<Term> = Vec::new();
        let mut places: FxHashMap<Vec<Factor>, usize> = FxHashMap::default();
        for &part in parts {
            let inner = if let Op::Sum(inner) = &self.ops[part] {
                &inner[..]
            } else {
                std::slice::from_ref(&part)
            };
            for &base in inner {
                let term = self.term(&[Factor { base, exponent: 1 }]);
                let place = *places.entry(term.factors.clone()).or_insert(terms.len());
                match terms.get_mut(place) {
                    Some(like) => like.coefficient += term.coefficient,
                    None => terms.push(term),
                }
            }
        }
        terms.retain(|term| !term.coefficient.is_zero());
        let ids: Vec<Id> = terms.into_iter().map(|term| self.add_term(term)).collect();
        match ids[..] {
            [] => self.number(0),
            [only] => only,
            _ => self.add(Op::Sum(ids)),
        }
    }
}
