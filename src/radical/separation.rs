//! How close to zero a nonzero surd can be (Burnikel, Funke, Mehlhorn, Schirra and Schmitt 2001).
//!
//! Write the value as U/L with U and L algebraic integers whose conjugates are at most u and l in
//! size, in a field of degree at most D. If U ≠ 0 its norm is at least 1, so the value is at least
//! 1/(u^(D−1)·l) in size.

use rustc_hash::{FxHashMap, FxHashSet};

use super::monomial::{Factor, Monomial};
use super::{Generator, Surd};
use crate::arith::Int;
use crate::form::Symbol;
use crate::poly::IntPoly;

/// log₂ u and log₂ l.
#[derive(Clone, Copy, Default)]
struct Size {
    above: f64,
    below: f64,
}

#[derive(Default)]
struct FieldBounds<'a> {
    sizes: FxHashMap<&'a Generator, Size>,
    /// For each generator, the degree that its powers add at most.
    indices: FxHashMap<&'a Generator, Int>,
    /// The parts of monomials that are radicals of integers.
    flat_parts: FxHashSet<Monomial>,
}

impl Surd {
    /// A bound on the degree of the field of all their radicals.
    pub(crate) fn field_degree_bound(values: &[Self]) -> f64 {
        let mut bounds = FieldBounds::default();
        for value in values {
            bounds.of_surd(value);
        }
        bounds.degree()
    }

    /// Unless the value is zero, log₂ of its size is above this. It must have no letters.
    pub(super) fn log2_separation(&self) -> f64 {
        FieldBounds::default().separation(self)
    }

    /// The same when its only letter stands for a root x of `polynomial`. With the leading
    /// coefficient for L, U = L·x is an algebraic integer, at most twice the height in size (Cauchy).
    pub(super) fn log2_separation_at(&self, letter: Symbol, polynomial: &IntPoly) -> f64 {
        let letter = Generator::Letter(letter);
        let size = Size {
            above: polynomial.height_bits() as f64 + 1.0,
            below: log2_above(&polynomial.leading()),
        };
        let mut bounds = FieldBounds::default();
        bounds.sizes.insert(&letter, size);
        bounds.indices.insert(&letter, polynomial.degree().into());
        bounds.separation(self)
    }
}

impl<'a> FieldBounds<'a> {
    fn separation(mut self, value: &'a Surd) -> f64 {
        let size = self.of_surd(value);
        // The last factor and term cover the rounding of these sums of positive numbers.
        -((self.degree() - 1.0) * size.above + size.below) * 1.000_001 - 1.0
    }

    fn degree(&self) -> f64 {
        let by_generator = |is_flat: bool| -> f64 {
            let indices = self
                .indices
                .iter()
                .filter(|(generator, _)| generator.is_integer() == is_flat);
            indices.map(|(_, index)| index.to_f64()).product()
        };
        let by_monomial: f64 = self
            .flat_parts
            .iter()
            .map(|part| part.index().to_f64())
            .product();
        by_generator(true).min(by_monomial) * by_generator(false)
    }

    /// Over the product of the terms' denominators, a sum of n terms is at most n times the largest.
    fn of_surd(&mut self, surd: &'a Surd) -> Size {
        let common = surd.content().denominator().clone();
        let (mut largest, mut below) = (f64::NEG_INFINITY, 0.0);
        for term in &surd.terms {
            self.flat_parts.insert(
                term.monomial
                    .filtered(|factor| factor.generator.is_integer()),
            );
            let whole =
                term.coefficient.numerator() * common.div_floor(term.coefficient.denominator());
            let mut size = Size {
                above: log2_above(&whole),
                below: 0.0,
            };
            for factor in term.monomial.factors() {
                let power = self.of_factor(factor);
                size = Size {
                    above: size.above + power.above,
                    below: size.below + power.below,
                };
            }
            largest = largest.max(size.above - size.below);
            below += size.below;
        }
        let above = largest + below + (surd.terms.len() as f64).log2();
        Size {
            above: above.max(0.0),
            below: below + log2_above(&common),
        }
    }

    /// For 0 < e < 1, (U/L)ᵉ = V/L, where V, with the size of Uᵉ·L¹⁻ᵉ, is an algebraic integer.
    fn of_factor(&mut self, factor: &'a Factor) -> Size {
        let generator = &factor.generator;
        let added = match generator {
            Generator::Unity { order, .. } => Int::from(*order),
            _ => factor.exponent.denominator().clone(),
        };
        let index = self.indices.entry(generator).or_insert(Int::ONE);
        *index = index.lcm(&added);
        let Size { above, below } = self.of_generator(generator);
        let e = factor.exponent.numerator().to_f64() / factor.exponent.denominator().to_f64();
        match factor.exponent.as_integer() {
            None => Size {
                above: e * above + (1.0 - e) * below,
                below,
            },
            Some(_) if e > 0.0 => Size {
                above: e * above,
                below: e * below,
            },
            Some(_) => Size {
                above: -e * below,
                below: -e * above,
            },
        }
    }

    fn of_generator(&mut self, generator: &'a Generator) -> Size {
        if let Generator::Integer { base, .. } = generator {
            return Size {
                above: log2_above(base),
                below: 0.0,
            };
        }
        if let Some(size) = self.sizes.get(generator) {
            return *size;
        }
        let size = generator
            .inner()
            .map_or_else(Size::default, |nested| self.of_surd(&nested.value));
        self.sizes.insert(generator, size);
        size
    }
}

/// The least whole number that is not below log₂ of the size of a nonzero integer.
fn log2_above(value: &Int) -> f64 {
    (value.abs() - 1).bits() as f64
}
