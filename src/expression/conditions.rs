//! The conditions under which a simplified form equals what was typed.

use std::cmp::Ordering;

use super::sign::BaseId;
use super::write::Writer;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Relation, Statement, Symbol};
use crate::radical::Surd;
use crate::sorting::Arrange;

/// A letter compared with a real number.
struct Bound {
    letter: Symbol,
    relation: Relation,
    value: Surd,
}

impl Writer<'_> {
    /// That radicands are not negative and that divisors are not zero: first those that bound one
    /// letter, and then the others.
    pub(super) fn conditions(&mut self) -> Result<Vec<Statement>> {
        let (bases, budget) = (&self.bases, self.bases.budget);
        let assumed = bases
            .relations
            .rows()
            .filter(|(pivot, _)| bases.assumed.contains(pivot));
        let rows = Vec::from_iter(assumed.map(|(_, row)| row.clone()));
        // From xy ≥ 0 and xz ≥ 0 it does not follow that yz ≥ 0, unless x ≠ 0.
        let are_chained = rows.iter().filter(|row| row.bases.len() > 1).count() > 1;
        let mut divisors = &bases.divisors - &bases.nonzero;
        let mut products = Vec::new();
        for row in rows {
            let is_strict = row.bases.is_subset(&divisors) || are_chained && row.bases.len() > 1;
            if is_strict {
                divisors = &divisors - &row.bases;
            }
            let relation = if is_strict {
                Relation::Greater
            } else {
                Relation::AtLeast
            };
            products.push((Vec::from_iter(row.bases), row.is_negated, relation));
        }
        products.extend(
            divisors
                .into_iter()
                .map(|base| (vec![base], false, Relation::NotEqual)),
        );
        let (mut bounds, mut others) = (Vec::new(), Vec::new());
        for (factors, is_negated, relation) in products {
            match self.as_bound(&factors, is_negated, relation)? {
                Some(bound) => bounds.push(bound),
                None => others.push(self.product_of(&factors, is_negated)?.is(relation, 0)),
            }
        }
        bounds.arrange_by_key(|bound| (bound.letter, bound.value.as_rational()));
        let mut conditions = Vec::new();
        for bound in &bounds {
            let mut is_needed = true;
            for other in bounds.iter().filter(|other| other.letter == bound.letter) {
                is_needed &= !other.implies(bound, budget)?;
            }
            conditions.extend(
                is_needed.then(|| Form::from(bound.letter).is(bound.relation, &bound.value)),
            );
        }
        conditions.extend(others);
        Ok(conditions)
    }

    /// The `relation` of a product to 0, solved, if that is linear in its only letter.
    fn as_bound(
        &self,
        factors: &[BaseId],
        is_negated: bool,
        relation: Relation,
    ) -> Result<Option<Bound>> {
        let budget = self.bases.budget;
        if let [base] = factors
            && let base = &self.bases.table[*base]
            && base.is_real
            && !self.bases.has_radicals(&base.value)
            && let [letter] = base.value.letters()[..]
            && base.value.degree_in(letter) == 1
            && let [constant, slope] = base.value.to_polynomial(letter)?.coefficients()
        {
            let is_reversed = is_negated != slope.sign(budget)?.is_lt();
            let relation = if is_reversed {
                relation.reversed()
            } else {
                relation
            };
            let value = constant.negated().over(slope, budget)?;
            return Ok(Some(Bound {
                letter,
                relation,
                value,
            }));
        }
        Ok(None)
    }
}

impl Bound {
    /// On which side of its value the letter lies.
    fn side(&self) -> Option<Ordering> {
        match self.relation {
            Relation::Greater | Relation::AtLeast => Some(Ordering::Greater),
            Relation::Less | Relation::AtMost => Some(Ordering::Less),
            _ => None,
        }
    }

    /// Whether it makes a bound at another value needless.
    fn implies(&self, other: &Self, budget: &Budget) -> Result<bool> {
        let is_alike =
            self.side().is_some() && other.side().is_none_or(|side| Some(side) == self.side());
        Ok(is_alike && Some((&self.value - &other.value).sign(budget)?) == self.side())
    }
}
