//! Hensel's lifting, from a factor at given values of the letters to one for all their values.
//!
//! Each letter a with the value a₀ is replaced by a₀ + t·a, and f = g·h is solved in powers of t with
//! g monic. The terms in tᵏ give gₖh₀ + g₀hₖ = fₖ − Σ gᵢhₖ₋ᵢ over 0 < i < k, which fixes gₖ modulo g₀.
//! If g belongs to a true factor, then g times the leading coefficient of f is a polynomial whose
//! total degree is at most that of f, so the series can be cut off there.

use super::factoring::from_powers_of;
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::poly::Poly;
use crate::radical::{Surd, Values};

/// The t above. No input can spell it.
const GRADE: Symbol = Symbol::new('&');

pub(super) struct Lifting {
    letter: Symbol,
    /// f₀, f₁, …, as polynomials in the main letter.
    series: Vec<Poly<Surd>>,
    /// From each a back to a − a₀.
    way_back: Values,
}

impl Lifting {
    /// For factors of total degree at most `degree`. The leading coefficient must not vanish at
    /// the values.
    pub(super) fn new(
        value: &Surd,
        letter: Symbol,
        values: &Values,
        degree: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let moved = |shift: &dyn Fn(Surd, &Surd) -> Surd| -> Values {
            values
                .iter()
                .map(|(&other, start)| (other, shift(Surd::letter(other), start)))
                .collect()
        };
        let graded = value
            .with_values(&moved(&|a, start| a * Surd::letter(GRADE) + start), budget)?
            .to_polynomial(GRADE)?;
        Ok(Self {
            letter,
            series: (0..=degree)
                .map(|k| {
                    graded
                        .coefficient(k)
                        .to_polynomial(letter)?
                        .without_hidden_zeros(budget)
                })
                .collect::<Result<_>>()?,
            way_back: moved(&|a, start| a - start),
        })
    }

    /// A multiple of the factor that becomes `start` at the values, if there is such a factor.
    /// `start` must be a factor of f₀ that has no root in common with the rest of it.
    pub(super) fn lift(&self, start: &Poly<Surd>, budget: &Budget) -> Result<Surd> {
        let g0 = start.monic(budget)?;
        let h0 = self.series[0].div_rem(&g0, budget)?.0;
        let inverse = inverse_modulo(&h0, &g0, budget)?;
        let (mut g, mut h) = (vec![g0], vec![h0]);
        for (k, f_k) in self.series.iter().enumerate().skip(1) {
            let mut error = f_k.clone();
            for i in 1..k {
                error = error.minus(&times(&g[i], &h[k - i], budget)?);
            }
            let g_k = times(&error, &inverse, budget)?.div_rem(&g[0], budget)?.1;
            h.push(
                error
                    .minus(&times(&g_k, &h[0], budget)?)
                    .div_rem(&g[0], budget)?
                    .0,
            );
            g.push(g_k);
        }
        let mut multiple = Poly::zero();
        for (k, f_k) in self.series.iter().enumerate() {
            let leading = Poly::constant(f_k.coefficient(self.series[0].degree()));
            for g_i in &g[..g.len() - k] {
                multiple = multiple.plus(&times(&leading, g_i, budget)?);
            }
        }
        from_powers_of(&multiple, self.letter).with_values(&self.way_back, budget)
    }
}

/// The product, counted against the budget.
fn times(a: &Poly<Surd>, b: &Poly<Surd>, budget: &Budget) -> Result<Poly<Surd>> {
    const MOST_PAIRS: u64 = 1 << 22;
    let terms = |polynomial: &Poly<Surd>| {
        polynomial
            .coefficients()
            .iter()
            .map(Surd::term_count)
            .sum::<usize>() as u64
    };
    let pairs = terms(a) * terms(b);
    if pairs > MOST_PAIRS {
        return Err(Error::limit(
            "this polynomial has too many terms and letters to factor",
        ));
    }
    budget.spend(pairs)?;
    Ok(a.times(b))
}

/// By Euclid's algorithm, for coprime polynomials with numerical coefficients.
fn inverse_modulo(value: &Poly<Surd>, modulus: &Poly<Surd>, budget: &Budget) -> Result<Poly<Surd>> {
    let (mut above, mut below) = (modulus.clone(), value.div_rem(modulus, budget)?.1);
    let (mut previous, mut multiplier) = (Poly::zero(), Poly::one());
    while below.degree() > 0 {
        let (quotient, remainder) = above.div_rem(&below, budget)?;
        let next = previous.minus(&quotient.times(&multiplier));
        (above, below, previous, multiplier) = (below, remainder, multiplier, next);
    }
    Ok(multiplier.div_rem(&below, budget)?.0)
}
