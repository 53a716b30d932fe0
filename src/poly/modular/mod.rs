//! Polynomials over a small prime field: `u32` residues, constant term first, no zero at the top.
//!
//! Products and divisions sum in `u64`, with one reduction for each coefficient. They are quadratic,
//! but for those of `long`, and those of `narrow` take several terms at a time.

mod frobenius;
mod long;
mod narrow;
mod prime_power;

use smallvec::SmallVec;

use super::IntPoly;
use super::sizes::UNPOLLED_BITS;
use crate::arith::PrimeField;
use crate::budget::Budget;
use crate::error::{Error, Result};

pub(crate) use frobenius::DistinctDegrees;
pub(crate) use prime_power::{Modulo, rising_moduli};

/// A term costs about this many times as much in a row of `u64` sums as in a narrow scalar product.
const ROW_COST: usize = 6;

type Residues = SmallVec<[u32; 16]>;
type Sums = SmallVec<[u64; 32]>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ModPoly {
    field: PrimeField,
    residues: Residues,
}

/// sums += factor·row.
#[inline]
fn accumulate(sums: &mut [u64], factor: u32, row: &[u32]) {
    if factor != 0 {
        for (sum, &residue) in sums.iter_mut().zip(row) {
            *sum = sum.wrapping_add(u64::from(factor) * u64::from(residue));
        }
    }
}

impl ModPoly {
    pub(crate) fn new(field: PrimeField, residues: impl IntoIterator<Item = u32>) -> Self {
        Self::trimmed(field, residues.into_iter().collect())
    }

    fn trimmed(field: PrimeField, mut residues: Residues) -> Self {
        residues.truncate(residues.iter().rposition(|&r| r != 0).map_or(0, |k| k + 1));
        Self { field, residues }
    }

    fn from_sums(field: PrimeField, sums: &[u64]) -> Self {
        let mut residues = Residues::from_elem(0, sums.len());
        for (residue, &sum) in residues.iter_mut().zip(sums) {
            *residue = field.reduce(sum);
        }
        Self::trimmed(field, residues)
    }

    pub(crate) fn field(&self) -> PrimeField {
        self.field
    }

    pub(crate) fn degree(&self) -> usize {
        self.residues.len().saturating_sub(1)
    }

    pub(crate) fn coefficient(&self, power: usize) -> u32 {
        self.residues.get(power).copied().unwrap_or(0)
    }

    fn leading(&self) -> u32 {
        self.coefficient(self.degree())
    }

    /// With coefficients in `0..p`.
    pub(crate) fn to_integers(&self) -> IntPoly {
        IntPoly::new(self.residues.iter().map(|&r| r.into()).collect())
    }

    pub(crate) fn scaled(&self, factor: u32) -> Self {
        let field = self.field;
        Self::new(field, self.residues.iter().map(|&r| field.times(r, factor)))
    }

    pub(crate) fn monic(&self) -> Self {
        self.scaled(self.field.inverse(self.leading()))
    }

    pub(crate) fn evaluate(&self, point: u32) -> u32 {
        self.residues.iter().rev().fold(0, |value, &r| {
            self.field
                .reduce(u64::from(value) * u64::from(point) + u64::from(r))
        })
    }

    /// By trying every residue, so for small fields only.
    pub(crate) fn roots(&self) -> impl Iterator<Item = u32> {
        (0..self.field.prime()).filter(|&point| self.evaluate(point) == 0)
    }

    pub(crate) fn derivative(&self) -> Self {
        let terms = (0..).zip(&self.residues).skip(1);
        Self::new(self.field, terms.map(|(k, &r)| self.field.times(k, r)))
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        let field = self.field;
        let at = |k| field.plus(self.coefficient(k), field.negated(other.coefficient(k)));
        Self::new(field, (0..=self.degree().max(other.degree())).map(at))
    }

    fn product_sums(&self, other: &Self) -> Sums {
        let shorter = self.residues.len().min(other.residues.len());
        if let Some(sums) = self.packed_product(other) {
            return sums;
        } else if narrow::suits(self.field, shorter)
            && self.terms().count() * ROW_COST >= self.residues.len()
        {
            return self.narrow_product(other);
        }
        let mut sums = Sums::from_elem(0, self.degree() + other.degree() + 1);
        for (power, &residue) in self.residues.iter().enumerate() {
            accumulate(&mut sums[power..], residue, &other.residues);
        }
        sums
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        Self::from_sums(self.field, &self.product_sums(other))
    }

    /// Divides `sums` by this nonzero polynomial and returns the remainder. The quotient is left
    /// in `sums`, from the place of this degree on.
    fn divide_sums(&self, sums: &mut [u64]) -> Self {
        let (field, degree) = (self.field, self.degree());
        let inverse = field.inverse(self.leading());
        if narrow::suits(field, degree.min(sums.len().saturating_sub(degree))) {
            self.narrow_division(sums, inverse);
        } else {
            let lower = &self.residues[..degree];
            for top in (degree..sums.len()).rev() {
                let digit = field.times(field.reduce(sums[top]), inverse);
                sums[top] = digit.into();
                accumulate(&mut sums[top - degree..], field.negated(digit), lower);
            }
        }
        Self::from_sums(field, &sums[..degree.min(sums.len())])
    }

    fn to_sums(&self) -> Sums {
        self.residues.iter().map(|&r| r.into()).collect()
    }

    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let mut sums = self.to_sums();
        let remainder = divisor.divide_sums(&mut sums);
        let digits = sums.iter().skip(divisor.degree());
        (Self::new(self.field, digits.map(|&d| d as u32)), remainder)
    }

    pub(crate) fn rem(&self, divisor: &Self) -> Self {
        divisor.divide_sums(&mut self.to_sums())
    }

    pub(crate) fn times_modulo(&self, other: &Self, modulus: &Self) -> Self {
        modulus.divide_sums(&mut self.product_sums(other))
    }

    /// The exponent must be positive.
    pub(crate) fn pow_modulo(&self, exponent: u32, modulus: &Self) -> Self {
        let base = self.rem(modulus);
        (0..exponent.ilog2())
            .rev()
            .fold(base.clone(), |power, bit| {
                let square = power.times_modulo(&power, modulus);
                if exponent >> bit & 1 == 1 {
                    square.times_modulo(&base, modulus)
                } else {
                    square
                }
            })
    }

    /// Monic. Euclid's algorithm in place, scaling the dividend so that no step needs an inverse.
    ///
    /// The residues are held in `f64`s, whose products are vectorised. They are below 2²⁴ in size,
    /// so every product and difference is exact, and a multiple of the prime reduces to exactly 0.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        /// Adding this and taking it away again rounds to an integer.
        const ROUNDER: f64 = (3u64 << 51) as f64;
        let field = self.field;
        let (prime, reciprocal) = (f64::from(field.prime()), f64::from(field.prime()).recip());
        let reduce = |value: f64| value - (value * reciprocal + ROUNDER - ROUNDER) * prime;
        let mut floats =
            SmallVec::<[f64; 16]>::from_elem(0.0, self.residues.len() + other.residues.len());
        let (mut a, mut b) = floats.split_at_mut(self.residues.len());
        for (floats, polynomial) in [(&mut a, self), (&mut b, other)] {
            for (float, &residue) in floats.iter_mut().zip(&polynomial.residues) {
                *float = residue.into();
            }
        }
        while let Some((&leading, lower)) = b.split_last() {
            if lower.is_empty() {
                return Self::new(field, [1]);
            }
            while a.len() > lower.len() {
                let top = a.len() - 1;
                let digit = a[top];
                let (below, aligned) = a[..top].split_at_mut(top - lower.len());
                for slot in below {
                    *slot = reduce(*slot * leading);
                }
                for (slot, &residue) in aligned.iter_mut().zip(lower) {
                    *slot = reduce(*slot * leading - digit * residue);
                }
                let length = a[..top]
                    .iter()
                    .rposition(|&r| r != 0.0)
                    .map_or(0, |k| k + 1);
                a = &mut a[..length];
            }
            (a, b) = (b, a);
        }
        Self::new(field, a.iter().map(|&r| field.reduce((r + prime) as u64))).monic()
    }

    /// The inverse modulo a coprime polynomial, by the extended Euclidean algorithm.
    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Self {
        let (mut a, mut b) = (modulus.clone(), self.rem(modulus));
        let (mut s, mut t) = (Self::new(self.field, []), Self::new(self.field, [1]));
        while b.degree() > 0 {
            let (quotient, remainder) = a.div_rem(&b);
            let next = s.minus(&quotient.times(&t));
            (a, b, s, t) = (b, remainder, t, next);
        }
        t.scaled(self.field.inverse(b.leading()))
    }
}

impl IntPoly {
    pub(crate) fn modulo(&self, field: PrimeField) -> ModPoly {
        ModPoly::new(field, self.coefficients().iter().map(|c| field.residue(c)))
    }

    /// The monic image, if it keeps its degree and has no repeated factor.
    pub(crate) fn separable_modulo(&self, field: PrimeField) -> Option<ModPoly> {
        let image = self.modulo(field);
        (image.degree() == self.degree() && image.gcd(&image.derivative()).degree() == 0)
            .then(|| image.monic())
    }

    /// The images of a square-free polynomial modulo the primes from `least` on that keep it so.
    pub(crate) fn separable_images(
        &self,
        least: u32,
        budget: &Budget,
    ) -> impl Iterator<Item = Result<ModPoly>> {
        let is_long = self.degree() as u64 * self.height_bits().max(32) > UNPOLLED_BITS;
        PrimeField::ascending(least)
            .filter_map(move |field| match is_long.then(|| budget.check()) {
                Some(Err(error)) => Some(Err(error)),
                _ => self.separable_modulo(field).map(Ok),
            })
            .chain(std::iter::repeat_with(no_prime_left))
    }

    /// The image modulo the least odd prime that keeps it separable.
    pub(super) fn first_separable_image(&self, budget: &Budget) -> Result<ModPoly> {
        self.separable_images(3, budget)
            .next()
            .unwrap_or_else(no_prime_left)
    }
}

fn no_prime_left() -> Result<ModPoly> {
    Err(Error::limit("every small prime divides the discriminant"))
}
