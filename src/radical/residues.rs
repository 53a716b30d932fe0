//! A polynomial over unnested radicals, modulo a prime at which each radical has a residue.
//!
//! Radicals over coprime bases are independent, so any choice of residues is a homomorphism. At a
//! prime that divides no base and no index it is the reduction modulo a prime ideal of degree 1.

#![expect(
    clippy::mutable_key_type,
    reason = "no cache in a `Generator` changes its order"
)]

use std::collections::BTreeMap;

use super::monomial::Term;
use super::norm::UNKNOWN;
use super::{Generator, Surd};
use crate::arith::{Int, PrimeField, Rational};
use crate::poly::{IntPoly, ModPoly, Poly};

/// The residue that stands for a radical.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Residue {
    pub(crate) radical: Surd,
    pub(crate) value: u32,
}

/// A polynomial whose coefficients are flat, as one surd with whole coefficients.
pub(crate) struct FlatPolynomial {
    joined: Surd,
    degree: usize,
    /// For each base, the index of the one radical whose powers all the others are.
    indices: BTreeMap<Generator, u32>,
}

impl FlatPolynomial {
    pub(crate) fn new(polynomial: &Poly<Surd>) -> Option<Self> {
        if !polynomial.coefficients().iter().all(Surd::is_flat) {
            return None;
        }
        // As one surd, all the coefficients have the same coprime bases.
        let joined = polynomial.evaluate(&Surd::letter(UNKNOWN));
        let mut indices = BTreeMap::new();
        for factor in joined
            .factors()
            .filter(|factor| factor.generator.is_integer())
        {
            let index = indices.entry(factor.generator.clone()).or_insert(1);
            *index = u32::try_from(
                factor
                    .exponent
                    .denominator()
                    .lcm(&Int::from(*index))
                    .to_i64()?,
            )
            .ok()?;
        }
        Some(Self {
            joined: joined.scaled(&joined.content().reciprocal()),
            degree: polynomial.degree(),
            indices,
        })
    }

    /// The monic image and the residues that give it, if the radicals have residues and the image
    /// keeps its degree and has no repeated factor. The prime must be small.
    pub(crate) fn separable_modulo(&self, field: PrimeField) -> Option<(ModPoly, Vec<Residue>)> {
        let roots = self
            .indices
            .iter()
            .map(|(generator, &index)| match generator {
                Generator::Integer { base, .. } => Some((generator, root(base, index, field)?)),
                _ => None,
            });
        let roots: BTreeMap<&Generator, u32> = roots.collect::<Option<_>>()?;
        let mut coefficients = vec![Int::ZERO; self.degree + 1];
        for Term {
            monomial,
            coefficient,
        } in &self.joined.terms
        {
            let (mut power, mut value) = (0, field.residue(coefficient.numerator()));
            for factor in monomial.factors() {
                let index = self.indices.get(&factor.generator).copied().unwrap_or(1);
                let exponent = (&factor.exponent * i64::from(index)).floor().to_i64()?;
                match roots.get(&factor.generator) {
                    Some(&root) => value = field.times(value, field.pow(root, exponent as u32)),
                    None => power = exponent as usize,
                }
            }
            coefficients[power] += Int::from(value);
        }
        let image = IntPoly::new(coefficients).separable_modulo(field)?;
        let residue = |(generator, value): (&Generator, u32)| Residue {
            radical: Surd::generator_power(generator, Rational::new(1, self.indices[generator])),
            value,
        };
        (image.degree() == self.degree).then(|| (image, roots.into_iter().map(residue).collect()))
    }
}

/// The least root of the base, unless the prime divides the base or the index.
fn root(base: &Int, index: u32, field: PrimeField) -> Option<u32> {
    let (prime, base) = (field.prime(), field.residue(base));
    // Euler's criterion spares most searches.
    let is_power = field.pow(base, (prime - 1) / num_integer::gcd(index, prime - 1)) == 1;
    (is_power && !index.is_multiple_of(prime))
        .then(|| (1..prime).find(|&r| field.pow(r, index) == base))?
}
