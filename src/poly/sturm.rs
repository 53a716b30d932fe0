//! Sturm's chain: f₀ = f, f₁ = f′, fⱼ₊₁ = −rem(fⱼ₋₁, fⱼ).
//!
//! Each member is scaled by a positive number to coprime integers, which changes no sign. In degree
//! n the chain holds O(n²) coefficients that grow to n times the length of those of f.

use std::cmp::Ordering;

use super::IntPoly;
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;

/// With V the [`sign_changes`] along it, V(a) − V(b) roots lie in (a, b].
pub(crate) struct SturmChain {
    members: Vec<IntPoly>,
}

impl SturmChain {
    /// The polynomial must have no repeated root, and must not be zero.
    pub(crate) fn new(polynomial: &IntPoly, budget: &Budget) -> Result<Self> {
        let reduced = |member: IntPoly| match member.leading().is_negative() {
            true => member.primitive().negated(),
            false => member.primitive(),
        };
        let (mut last, mut next) = (polynomial.clone(), polynomial.derivative());
        let mut members = Vec::new();
        while !next.is_zero() {
            budget.check()?;
            let member = reduced(next);
            next = match member.degree() {
                0 => IntPoly::zero(),
                // A divisor that leads with a positive number scales the remainder by one.
                _ => last
                    .pseudo_remainder(&member.primitive(), budget)?
                    .negated(),
            };
            members.push(std::mem::replace(&mut last, member));
        }
        members.push(last);
        Ok(Self { members })
    }

    pub(crate) fn members(&self) -> &[IntPoly] {
        &self.members
    }

    pub(crate) fn signs_at(&self, point: &Rational, budget: &Budget) -> Result<Vec<Ordering>> {
        let sign = |member: &IntPoly| budget.check().map(|()| member.sign_at(point));
        self.members.iter().map(sign).collect()
    }

    /// At +∞ if `side` is `Greater`, and at −∞ if it is `Less`.
    pub(crate) fn signs_at_infinity(&self, side: Ordering) -> Vec<Ordering> {
        let sign = |member: &IntPoly| match member.leading().sign() {
            sign if side.is_lt() && member.degree() % 2 == 1 => sign.reverse(),
            sign => sign,
        };
        self.members.iter().map(sign).collect()
    }
}

impl IntPoly {
    /// The sign of bⁿ·f(a/b), which needs no fractions.
    pub(crate) fn sign_at(&self, point: &Rational) -> Ordering {
        let (mut value, mut scale) = (Int::ZERO, Int::ONE);
        for coefficient in self.coefficients().iter().rev() {
            value = value * point.numerator() + coefficient * &scale;
            scale *= point.denominator();
        }
        value.sign()
    }
}

/// The changes of sign along a row, with zeros skipped.
pub(crate) fn sign_changes(signs: impl IntoIterator<Item = Ordering>) -> usize {
    let mut signs: Vec<_> = signs.into_iter().filter(|sign| sign.is_ne()).collect();
    signs.dedup();
    signs.len().saturating_sub(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_chain_of_wallis_s_cubic_finds_one_root_between_2_and_3() {
        let budget = Budget::unlimited();
        let chain = SturmChain::new(&IntPoly::from_integers(&[-5, -2, 0, 1]), &budget).unwrap();
        let later: [&[i64]; 3] = [&[-2, 0, 3], &[15, 4], &[-1]];
        assert_eq!(chain.members()[1..], later.map(IntPoly::from_integers));
        let changes =
            |point| sign_changes(chain.signs_at(&Rational::new(point, 10), &budget).unwrap());
        assert_eq!([20, 21].map(changes), [2, 1]);
        let at_infinity = [Ordering::Less, Ordering::Greater]
            .map(|side| sign_changes(chain.signs_at_infinity(side)));
        assert_eq!(at_infinity, [2, 1]);
    }
}
