//! Freeing an equation from radicals (Merriman, Art. 1): the product of its values over every branch
//! of every radical is a polynomial, and it vanishes wherever the equation holds.

use std::collections::BTreeSet;

use crate::arith::Field;
use crate::budget::Budget;
use crate::equation::{Conditional, Radical, RadicalKind};
use crate::error::{Error, Result};
use crate::form::{Auxiliary, Symbol};
use crate::radical::{Side, Surd, Values};

/// A value of the expression on some branch.
const VALUE: Symbol = Symbol::auxiliary(Auxiliary::BranchValue);

/// Which absolute values, by their letters, hold something negative.
pub(super) type Negatives = BTreeSet<Symbol>;

pub(crate) struct Freeing<'a> {
    pub(crate) equation: &'a Conditional,
    /// If known, each absolute value is ± its contents, and needs no squaring.
    pub(crate) negatives: Option<&'a Negatives>,
    /// Whether all roots of one radicand are powers of a single root, as √x and ∛x are of ⁶√x.
    pub(crate) shares_roots: bool,
    pub(crate) budget: &'a Budget,
}

/// A polynomial in the unknown and the literal coefficients.
pub(crate) struct Freed {
    /// Not zero. Between its real roots, a continuous branch is zero everywhere or nowhere.
    pub(crate) polynomial: Surd,
    /// Whether some branch is zero throughout, as √(x²) − x is for the positive root.
    pub(crate) has_vanishing_branch: bool,
}

impl Freeing<'_> {
    /// If the product vanishes identically, the product P(t) of `value` − t over the branches is
    /// tᵐ·(c + …) with c ≠ 0. Where c does not vanish, the other branches keep away from zero.
    pub(crate) fn free(&self, value: &Surd) -> Result<Freed> {
        let numerator = value.numerator(self.budget)?;
        let product = self.product_of_branches(numerator.clone())?;
        if !product.vanishes(self.budget)? {
            return Ok(Freed {
                polynomial: product,
                has_vanishing_branch: false,
            });
        }
        let product = self.product_of_branches(numerator - Surd::letter(VALUE))?;
        for coefficient in product.to_polynomial(VALUE)?.coefficients() {
            if !coefficient.vanishes(self.budget)? {
                return Ok(Freed {
                    polynomial: coefficient.clone(),
                    has_vanishing_branch: true,
                });
            }
        }
        Err(Error::unsupported(
            "a denominator vanishes throughout on another branch of \
             its radicals: clear this fraction first",
        ))
    }

    /// The outermost radicals go first, since freeing from one brings in those of its radicand.
    fn product_of_branches(&self, mut value: Surd) -> Result<Surd> {
        let radicals = &self.equation.radicals;
        for (place, radical) in radicals.iter().enumerate().rev() {
            if radicals[..place]
                .iter()
                .any(|earlier| self.share_a_root(earlier, radical))
            {
                continue;
            }
            let later = radicals[place + 1..]
                .iter()
                .filter(|later| self.share_a_root(radical, later));
            value = self
                .freed_from(&value, radical, later)?
                .numerator(self.budget)?;
        }
        Ok(value)
    }

    fn share_a_root(&self, a: &Radical, b: &Radical) -> bool {
        self.shares_roots
            && a.kind != RadicalKind::Bars
            && b.kind != RadicalKind::Bars
            && a.radicand == b.radicand
    }

    fn freed_from<'r>(
        &self,
        value: &Surd,
        first: &'r Radical,
        others: impl Iterator<Item = &'r Radical>,
    ) -> Result<Surd> {
        let radicand = match (first.kind, self.negatives) {
            (RadicalKind::Bars, Some(negatives)) => {
                let contents = &first.radicand
                    * if negatives.contains(&first.letter) {
                        -1
                    } else {
                        1
                    };
                return value.with_values(&Values::from([(first.letter, contents)]), self.budget);
            }
            (RadicalKind::Bars, None) => first.radicand.checked_pow(2, self.budget)?,
            _ => first.radicand.clone(),
        };
        let root = |radical: &Radical| {
            (
                radical.letter,
                radicand.bare_root(Side::Elsewhere, radical.kind.index()),
            )
        };
        let roots = std::iter::once(first).chain(others).map(root).collect();
        value
            .with_values(&roots, self.budget)?
            .freed_from_roots_of(&radicand, self.budget)
    }
}
