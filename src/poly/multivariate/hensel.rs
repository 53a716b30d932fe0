//! Hensel's lifting, from a factor at given values of all variables but one to a factor for all
//! their values.
//!
//! Each of those variables a, with the value a₀, is replaced by a₀ + a, and f = g·h is solved by
//! total degree in them, with g monic. The terms of degree k give gₖh₀ + g₀hₖ = fₖ − Σ gᵢhₖ₋ᵢ over
//! 0 < i < k, which fixes gₖ modulo g₀. If g belongs to a true factor, then g times the leading
//! coefficient of f is a polynomial of no higher degree than f, so the series is cut off there.

use super::monomial::{Monomial, Variable};
use super::sparse::MultiPoly;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::Poly;

/// Bad points lie on one hypersurface, which so many miss unless it was built to hold them.
const POINTS_TRIED: i64 = 24;

/// Whole values for all variables but the main one.
pub(super) struct Point<T> {
    main: Variable,
    values: Vec<T>,
}

impl<T: Field> Point<T> {
    /// The points to try for `count` variables, and then an error.
    pub(super) fn sequence(main: Variable, count: usize) -> impl Iterator<Item = Result<Self>> {
        let point = move |attempt: i64| {
            // Values that rise faster than linearly satisfy few short relations.
            let value = |k: i64| 2 + attempt + k * (3 + 2 * attempt + k * (k + attempt + 1));
            let places = (0..count).map(|v| v as i64 - i64::from(v > main));
            let values = places.map(|k| T::from_int(value(k).into())).collect();
            Ok(Self { main, values })
        };
        let failure =
            Error::limit("no values were found for the letters that keep the roots apart");
        (0..POINTS_TRIED).map(point).chain([Err(failure)])
    }

    /// `f` at the point; `None` if its degree drops there.
    pub(super) fn image(&self, f: &MultiPoly<T>, budget: &Budget) -> Result<Option<Poly<T>>> {
        let powers = f.in_powers_of(self.main);
        budget.spend(f.terms().len() as u64)?;
        let image = powers
            .map(|c| c.evaluate(T::clone, &self.values))
            .without_hidden_zeros(budget)?;
        Ok((!image.is_zero() && image.degree() == powers.degree()).then_some(image))
    }

    /// With each a replaced by a + sign·a₀.
    fn shifted(&self, f: &MultiPoly<T>, sign: i64, budget: &Budget) -> Result<MultiPoly<T>> {
        let mut others = f.variables().into_iter().filter(|&v| v != self.main);
        others.try_fold(f.clone(), |f, v| {
            let shift = MultiPoly::constant(self.values[v].times(&T::from_int(sign.into())));
            f.substituted(v, &MultiPoly::variable(v).plus(&shift), budget)
        })
    }

    /// A multiple, by a polynomial free of the main variable, of the factor of `f` that becomes
    /// `start` at the point, if there is such a factor. `start` must be a monic factor of the image
    /// that has no root in common with the rest of it.
    pub(super) fn lift(
        &self,
        f: &MultiPoly<T>,
        start: &Poly<T>,
        budget: &Budget,
    ) -> Result<MultiPoly<T>> {
        let series = self.by_degree(&self.shifted(f, 1, budget)?);
        let g0 = MultiPoly::from_univariate(start, self.main);
        let h0 = series[0].cofactor(&g0, budget)?;
        let rest = h0.to_univariate(self.main);
        let inverse = MultiPoly::from_univariate(&rest.inverse_modulo(start, budget)?, self.main);
        let (mut g, mut minus_h) = (vec![g0], vec![h0.negated()]);
        for (k, f_k) in series.iter().enumerate().skip(1) {
            let error = (1..k).try_fold(f_k.clone(), |error, i| {
                error.plus_product(&g[i], &minus_h[k - i], budget)
            })?;
            let g_k = error
                .checked_times(&inverse, budget)?
                .remainder(&[&g[0]], budget)?;
            let error = error.plus_product(&g_k, &minus_h[0], budget)?;
            minus_h.push(error.cofactor(&g[0], budget)?.negated());
            g.push(g_k);
        }
        let (degree, mut multiple) = (f.degree_in(self.main) as usize, MultiPoly::zero());
        for (k, f_k) in series.iter().enumerate() {
            let leading = f_k.in_powers_of(self.main).coefficient(degree);
            for g_i in g[..g.len() - k].iter().filter(|_| !leading.is_zero()) {
                multiple = multiple.plus_product(&leading, g_i, budget)?;
            }
        }
        self.shifted(&multiple, -1, budget)
    }

    /// f₀, f₁, …, by total degree in the variables that have values.
    fn by_degree(&self, f: &MultiPoly<T>) -> Vec<MultiPoly<T>> {
        let mut parts: Vec<Vec<(Monomial, T)>> = Vec::new();
        for (monomial, coefficient) in f.terms() {
            let degree = (monomial.degree() - monomial.exponent(self.main)) as usize;
            parts.resize(parts.len().max(degree + 1), Vec::new());
            parts[degree].push((monomial.clone(), coefficient.clone()));
        }
        parts.into_iter().map(MultiPoly::from_iter).collect()
    }
}
