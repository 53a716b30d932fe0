//! Products and remainders of long polynomials over a prime field, in less than quadratic time.

use dashu_int::UBig;

use super::{ModPoly, Sums, narrow};
use crate::arith::PrimeField;

/// One product of integers is faster than the rows of a long multiplication once each factor has
/// this many terms for each byte of a slot.
const TERMS_PER_SLOT_BYTE: usize = 48;
/// Narrow products, where they apply, are faster still below this many terms for each cubed byte.
const NARROW_TERMS: usize = 100;
/// Below this degree, long division is as fast as anything.
const LEAST_LONG_DEGREE: usize = 256;
/// A modulus is sparse if it has at most one term in so many powers.
const SPARSENESS: usize = 32;

/// The bytes that hold a sum of so many products.
fn slot_bytes(field: PrimeField, terms: usize) -> usize {
    (u64::from(field.prime() - 1).pow(2) * terms as u64).ilog2() as usize / 8 + 1
}

fn is_narrow(field: PrimeField, terms: usize) -> bool {
    narrow::suits(field, terms) && terms < NARROW_TERMS * slot_bytes(field, terms).pow(3)
}

impl ModPoly {
    /// The unreduced coefficients of the product by Kronecker's substitution, if that pays: with
    /// slots so wide that nothing carries, each polynomial is one integer.
    pub(super) fn packed_product(&self, other: &Self) -> Option<Sums> {
        let shorter = self.residues.len().min(other.residues.len());
        if shorter < TERMS_PER_SLOT_BYTE || is_narrow(self.field, shorter) {
            return None;
        }
        let width = slot_bytes(self.field, shorter);
        if self.terms().count().min(shorter) < TERMS_PER_SLOT_BYTE * width {
            return None;
        }
        let pack = |polynomial: &Self| {
            let mut bytes = vec![0; polynomial.residues.len() * width + 8];
            for (place, &residue) in polynomial.residues.iter().enumerate() {
                bytes[place * width..][..8].copy_from_slice(&u64::from(residue).to_le_bytes());
            }
            UBig::from_le_bytes(&bytes)
        };
        let length = self.degree() + other.degree() + 1;
        let mut bytes = (pack(self) * pack(other)).to_le_bytes().into_vec();
        bytes.resize(length * width + 8, 0);
        let slot = |place: usize| {
            let mut word = [0; 8];
            word.copy_from_slice(&bytes[place * width..][..8]);
            u64::from_le_bytes(word) & u64::MAX >> (64 - 8 * width)
        };
        Some((0..length).map(slot).collect())
    }

    /// The powers that are present, with their coefficients.
    pub(super) fn terms(&self) -> impl Iterator<Item = (usize, u32)> {
        let terms = self.residues.iter().copied().enumerate();
        terms.filter(|&(_, residue)| residue != 0)
    }

    fn without_lowest(&self, count: usize) -> Self {
        Self::new(self.field, self.residues.iter().skip(count).copied())
    }
}

/// A monic polynomial, prepared for many divisions by it.
pub(super) struct Modulus {
    pub(super) polynomial: ModPoly,
    division: Division,
}

enum Division {
    Long,
    /// By these terms, which are those below the leading one, negated.
    Sparse(Vec<(usize, u32)>),
    /// By two products, with ⌊x²ⁿ/f⌋ (Barrett).
    Reciprocal(ModPoly),
}

impl Modulus {
    pub(super) fn new(polynomial: ModPoly) -> Self {
        let (field, n) = (polynomial.field, polynomial.degree());
        let division = if n < LEAST_LONG_DEGREE {
            Division::Long
        } else if polynomial.terms().count() * SPARSENESS <= n {
            let lower = polynomial.terms().filter(|&(power, _)| power < n);
            Division::Sparse(lower.map(|(k, r)| (k, field.negated(r))).collect())
        } else if is_narrow(field, n) {
            Division::Long
        } else {
            let power = ModPoly::new(field, std::iter::repeat_n(0, 2 * n).chain([1]));
            Division::Reciprocal(power.div_rem(&polynomial).0)
        };
        Self {
            polynomial,
            division,
        }
    }

    /// Whether a product modulo it takes less than quadratic time.
    pub(super) fn is_fast(&self) -> bool {
        !matches!(self.division, Division::Long)
    }

    /// The remainder of the product of two remainders.
    pub(super) fn product(&self, a: &ModPoly, b: &ModPoly) -> ModPoly {
        let (f, n) = (&self.polynomial, self.polynomial.degree());
        match &self.division {
            Division::Long => a.times_modulo(b, f),
            Division::Sparse(terms) => self.fold(terms, a.product_sums(b)),
            Division::Reciprocal(reciprocal) => {
                let product = a.times(b);
                let quotient = product.without_lowest(n).times(reciprocal);
                product.minus(&quotient.without_lowest(n).times(f))
            }
        }
    }

    /// Whether aᵖ = a(xᵖ) is reduced in fewer steps than a product takes.
    pub(super) fn suits_inflation(&self) -> bool {
        let (p, n) = (self.polynomial.field.prime(), self.polynomial.degree());
        matches!(&self.division, Division::Sparse(terms) if u64::from(p) * terms.len() as u64 * 8 <= n as u64)
    }

    /// The remainder of aᵖ, for a remainder a.
    pub(super) fn prime_power(&self, a: &ModPoly) -> ModPoly {
        let p = a.field.prime();
        if let Division::Sparse(terms) = &self.division
            && self.suits_inflation()
        {
            let mut sums = Sums::from_elem(0, a.degree() * p as usize + 1);
            for (power, residue) in a.terms() {
                sums[power * p as usize] = residue.into();
            }
            return self.fold(terms, sums);
        }
        (0..p.ilog2()).rev().fold(a.clone(), |power, bit| {
            let square = self.product(&power, &power);
            match p >> bit & 1 {
                1 => self.product(&square, a),
                _ => square,
            }
        })
    }

    /// Replaces xⁿ by `terms`, from the top down.
    fn fold(&self, terms: &[(usize, u32)], mut sums: Sums) -> ModPoly {
        let (field, n) = (self.polynomial.field, self.polynomial.degree());
        let slots = &mut sums[..];
        for top in (n..slots.len()).rev() {
            let digit = u64::from(field.reduce(slots[top]));
            for &(power, residue) in terms {
                slots[top - n + power] += digit * u64::from(residue);
            }
        }
        ModPoly::from_sums(field, &slots[..n.min(slots.len())])
    }
}

#[cfg(test)]
mod tests {
    use super::super::accumulate;
    use super::*;

    fn scattered(field: PrimeField, seed: u64, length: u64) -> impl Iterator<Item = u32> {
        (0..length).map(move |k| field.reduce((k + seed).pow(3).wrapping_mul(0x9e37_79b9) >> 7))
    }

    fn by_rows(a: &ModPoly, b: &ModPoly) -> ModPoly {
        let mut sums = vec![0; a.degree() + b.degree() + 1];
        for (power, residue) in a.terms() {
            accumulate(&mut sums[power..], residue, &b.residues);
        }
        ModPoly::from_sums(a.field, &sums)
    }

    /// The smallest, one whose narrow sums all but overflow at 500 terms, and one that is not narrow.
    fn fields() -> impl Iterator<Item = PrimeField> {
        let chosen = [2, 3, 2927, 40_000].into_iter();
        let chosen = chosen.flat_map(|least| PrimeField::ascending(least).next());
        chosen.chain(PrimeField::descending().take(1))
    }

    #[test]
    fn no_product_carries() {
        for field in fields() {
            let full = ModPoly::new(field, [field.prime() - 1; 500]);
            let other = ModPoly::new(field, scattered(field, 1, 520));
            assert_eq!(full.packed_product(&other).is_some(), field.prime() > 2927);
            assert_eq!(full.times(&other), by_rows(&full, &other));
            assert_eq!(full.times(&full), by_rows(&full, &full));
        }
    }

    #[test]
    fn every_division_leaves_the_planted_remainder() {
        for field in fields() {
            let sparse = (0..300).map(|power| u32::from([0, 7, 299].contains(&power)));
            let dense = scattered(field, 5, 300);
            for lower in [sparse.collect::<Vec<_>>(), dense.collect()] {
                let f = ModPoly::new(field, lower.into_iter().chain([1]));
                let modulus = Modulus::new(f.clone());
                let [a, b] = [2, 3].map(|seed| ModPoly::new(field, scattered(field, seed, 300)));
                let negated = b.scaled(field.prime() - 1);
                assert_eq!(
                    by_rows(&a, &f).minus(&negated).div_rem(&f),
                    (a.clone(), b.clone())
                );
                assert_eq!(
                    by_rows(&a, &f).gcd(&by_rows(&a, &a).minus(&by_rows(&a, &f))),
                    by_rows(&a, &a.gcd(&f)).monic()
                );
                assert_eq!(modulus.product(&a, &b), by_rows(&a, &b).rem(&f));
                assert_eq!(modulus.prime_power(&a), a.pow_modulo(field.prime(), &f));
            }
        }
    }
}
