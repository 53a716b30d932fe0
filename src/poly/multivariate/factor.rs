//! Factoring in several variables (Wang 1978).
//!
//! All variables but one are given values that keep the degree and keep the roots apart. Every true
//! factor then becomes a product of factors of the image, so those products are lifted, the smallest
//! first, and each is accepted only if it divides.

use super::hensel::Point;
use super::monomial::Variable;
use super::sparse::MultiPoly;
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::{Poly, Power};
use crate::sorting::Arrange;

/// An image may split further than its polynomial. Two seldom both do.
const IMAGES_COMPARED: usize = 2;

/// Gives the distinct irreducible factors of a polynomial in one variable.
pub(crate) type Splitter<T> = fn(&Poly<T>, &Budget) -> Result<Vec<Poly<T>>>;

impl<T: Field> MultiPoly<T> {
    /// The monic irreducible factors. Empty for a constant.
    pub(crate) fn factor(&self, split: Splitter<T>, budget: &Budget) -> Result<Vec<Power<Self>>> {
        let Some(main) = self
            .variables()
            .into_iter()
            .min_by_key(|&v| self.degree_in(v))
        else {
            return Ok(Vec::new());
        };
        let mut rest = self.primitive_in(main, budget)?;
        let mut factors = self.cofactor(&rest, budget)?.factor(split, budget)?;
        for base in rest.distinct_factors(main, split, budget)? {
            let (base, mut multiplicity) = (base.monic(budget)?, 0);
            while let Some(quotient) = rest.exact_quotient(&base, budget)? {
                (rest, multiplicity) = (quotient, multiplicity + 1);
            }
            factors.push(Power { base, multiplicity });
        }
        Ok(factors)
    }

    /// Of a polynomial that has no factor free of `main`.
    fn distinct_factors(
        &self,
        main: Variable,
        split: Splitter<T>,
        budget: &Budget,
    ) -> Result<Vec<Self>> {
        let (degree, variables) = (self.degree_in(main) as usize, self.variables());
        if degree == 1 {
            return Ok(vec![self.clone()]);
        }
        let mut images = Vec::new();
        for point in Point::sequence(main, variables.last().map_or(0, |last| last + 1)) {
            let point = point?;
            let Some(image) = point.image(self, budget)? else {
                continue;
            };
            let pieces = split(&image, budget)?;
            if variables.len() == 1 {
                return Ok(pieces
                    .iter()
                    .map(|piece| Self::from_univariate(piece, main))
                    .collect());
            }
            if pieces.iter().map(Poly::degree).sum::<usize>() < degree {
                let repeated = self.gcd(&self.derivative(main), budget)?;
                if repeated.is_constant() {
                    continue;
                }
                return self
                    .cofactor(&repeated, budget)?
                    .distinct_factors(main, split, budget);
            }
            let is_irreducible = pieces.len() == 1;
            images.push((point, pieces));
            if is_irreducible || images.len() == IMAGES_COMPARED {
                break;
            }
        }
        images.arrange_by_key(|(_, pieces)| pieces.len());
        let (point, mut pieces) = images.swap_remove(0);
        let (mut factors, mut rest, mut chosen) = (Vec::new(), self.clone(), vec![0]);
        while 2 * chosen.len() <= pieces.len() {
            let start = chosen
                .iter()
                .fold(Poly::one(), |product, &k| product.times(&pieces[k]));
            let candidate = point
                .lift(&rest, &start.monic(budget)?, budget)?
                .primitive_in(main, budget)?;
            if let Some(quotient) = rest.exact_quotient(&candidate, budget)? {
                for &k in chosen.iter().rev() {
                    pieces.remove(k);
                }
                (rest, chosen) = (quotient, (0..chosen.len()).collect());
                factors.push(candidate);
            } else {
                advance(&mut chosen, pieces.len());
            }
        }
        factors.push(rest);
        Ok(factors)
    }
}

impl MultiPoly<Rational> {
    pub(crate) fn factor_over_rationals(&self, budget: &Budget) -> Result<Vec<Power<Self>>> {
        let split = |image: &Poly<Rational>, budget: &Budget| {
            let factors = image.to_primitive().factor(budget)?;
            Ok(factors
                .iter()
                .map(|power| power.base.to_rational())
                .collect())
        };
        self.factor(split, budget)
    }
}

/// Steps to the next ascending choice of places below `total`, or to the first with one more.
fn advance(chosen: &mut Vec<usize>, total: usize) {
    let count = chosen.len();
    match (0..count).rfind(|&k| chosen[k] + count - k < total) {
        Some(k) => drop(chosen.splice(k.., chosen[k] + 1..=chosen[k] + count - k)),
        None => *chosen = (0..=count).collect(),
    }
}
