//! Factoring over the field of the coefficients (Trager 1976).
//!
//! Each irreducible factor of f over that field divides exactly one irreducible factor g of the
//! norm of f over Q, so the gcds of f with the g split it. A piece whose own norm is irreducible
//! is irreducible; any other is shifted by a number of the field and split again.

use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::{IntPoly, Poly};
use crate::radical::Surd;
use crate::sorting::Arrange;

/// The work allowed for splitting one piece further. Past it the roots are only less short.
const SPLITTING_WORK: u64 = 1_000_000;
/// How many shifts are tried on one piece.
const SHIFTS: i64 = 3;

/// A factor without repeated roots, all of whose roots are conjugate over Q.
pub(crate) struct FieldFactor {
    pub(crate) polynomial: Poly<Surd>,
    pub(crate) multiplicity: usize,
    /// The minimal polynomial of its roots over Q.
    pub(crate) minimal: IntPoly,
    /// Whether it is proved irreducible over the field of its own coefficients.
    pub(crate) is_irreducible: bool,
}

impl FieldFactor {
    pub(super) fn is_rational(&self) -> bool {
        self.polynomial.degree() == self.minimal.degree()
    }
}

pub(super) fn factor_integral(polynomial: &IntPoly, budget: &Budget) -> Result<Vec<FieldFactor>> {
    let factors = polynomial.factor(budget)?.into_iter();
    Ok(factors
        .map(|power| FieldFactor {
            polynomial: over_surds(&power.base),
            multiplicity: power.multiplicity,
            minimal: power.base,
            is_irreducible: true,
        })
        .collect())
}

/// The coefficients must have no letters, and the leading one must not be a hidden zero.
pub(super) fn factor(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Vec<FieldFactor>> {
    if let Some(integral) = as_integral(polynomial) {
        return factor_integral(&integral, budget);
    }
    let mut rest = polynomial.monic(budget)?;
    let norm = rest.norm(budget)?.factor(budget)?;
    let mut factors = Vec::new();
    if let [only] = &norm[..]
        && only.multiplicity == 1
    {
        return Ok(vec![FieldFactor {
            polynomial: rest,
            multiplicity: 1,
            minimal: only.base.clone(),
            is_irreducible: true,
        }]);
    }
    for power in norm {
        // The k-th gcd has the roots of this factor of the norm that are at least k-fold.
        let mut common = rest.monic_gcd(&over_surds(&power.base), budget)?;
        let mut multiplicity = 0;
        while common.degree() > 0 {
            rest = rest
                .div_rem(&common, budget)?
                .0
                .without_hidden_zeros(budget)?;
            multiplicity += 1;
            let repeated = if multiplicity < power.multiplicity {
                rest.monic_gcd(&common, budget)?
            } else {
                Poly::one()
            };
            let exact = common
                .div_rem(&repeated, budget)?
                .0
                .without_hidden_zeros(budget)?;
            for piece in split(exact, budget)? {
                factors.push(FieldFactor {
                    polynomial: piece.polynomial,
                    multiplicity,
                    minimal: power.base.clone(),
                    is_irreducible: piece.is_irreducible,
                });
            }
            common = repeated;
        }
    }
    factors.arrange_by_key(|factor| factor.polynomial.degree());
    Ok(factors)
}

pub(crate) fn as_integral(polynomial: &Poly<Surd>) -> Option<IntPoly> {
    let rationals: Option<Vec<Rational>> = polynomial
        .coefficients()
        .iter()
        .map(Surd::as_rational)
        .collect();
    Some(Poly::new(rationals?).to_primitive())
}

pub(crate) fn over_surds(polynomial: &IntPoly) -> Poly<Surd> {
    polynomial.map(|coefficient| coefficient.clone().into())
}

struct Piece {
    polynomial: Poly<Surd>,
    is_irreducible: bool,
}

/// Splits a monic polynomial that divides an irreducible one over Q.
fn split(polynomial: Poly<Surd>, budget: &Budget) -> Result<Vec<Piece>> {
    if polynomial.degree() == 0 {
        return Ok(Vec::new());
    }
    // The quadratic formula finds a square root in the field by itself.
    let is_plain = polynomial.degree() == 1 || as_integral(&polynomial).is_some();
    let found = if is_plain || polynomial.degree() == 2 {
        None
    } else {
        budget.limited(SPLITTING_WORK, || split_by_shifting(&polynomial, budget))?
    };
    Ok(found.flatten().unwrap_or_else(|| {
        vec![Piece {
            polynomial,
            is_irreducible: is_plain,
        }]
    }))
}

fn split_by_shifting(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Option<Vec<Piece>>> {
    let mut units: Vec<Surd> = polynomial
        .coefficients()
        .iter()
        .flat_map(Surd::monomials)
        .collect();
    units.arrange();
    units.dedup();
    for attempt in 0..=SHIFTS {
        let shift: Surd = units
            .iter()
            .zip(0..)
            .map(|(unit, place)| unit * (attempt * (1 + place * (attempt - 1))))
            .sum();
        let shifted = polynomial.shifted(&shift, budget)?;
        let norm = shifted.norm(budget)?.factor(budget)?;
        if norm.iter().all(|power| power.multiplicity == 1) {
            let piece = |factor: &IntPoly| {
                let polynomial = shifted
                    .monic_gcd(&over_surds(factor), budget)?
                    .shifted(&-&shift, budget)?
                    .without_hidden_zeros(budget)?;
                // The norm of a piece may be over a smaller field than that of its coefficients.
                let is_irreducible = polynomial.degree() == 1 || norm.len() == 1 && attempt == 0;
                Ok(Piece {
                    polynomial,
                    is_irreducible,
                })
            };
            let pieces: Result<Vec<Piece>> = norm.iter().map(|power| piece(&power.base)).collect();
            return Ok(Some(
                pieces?
                    .into_iter()
                    .filter(|piece| piece.polynomial.degree() > 0)
                    .collect(),
            ));
        }
    }
    Ok(None)
}
