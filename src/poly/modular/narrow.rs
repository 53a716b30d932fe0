//! Arithmetic modulo a prime whose residues fit 16 bits. Every coefficient of a result is one scalar
//! product, and a processor takes eight such terms at a time.

use smallvec::SmallVec;

use super::{ModPoly, Sums};
use crate::arith::PrimeField;

/// Residues modulo the primes below this fit an `i16`, and a group of their products a `u32`.
const PRIME_LIMIT: u32 = 1 << 14;
/// A scalar product pays from this many terms on.
const LEAST_TERMS: usize = 16;
/// The terms that are taken at a time.
const LANES: usize = 16;

/// Residues followed by `LANES − 1` zeros, so that whole groups cover every tail of them.
type Padded = SmallVec<[i16; 4 * LANES]>;

fn padded<'a>(residues: impl ExactSizeIterator<Item = &'a u32>) -> Padded {
    let mut padded = Padded::from_elem(0, residues.len() + LANES - 1);
    for (slot, &residue) in padded.iter_mut().zip(residues) {
        *slot = residue as i16;
    }
    padded
}

/// Over the whole groups that both have. The sum must be below 2³². The running sums are laid out
/// for the compiler's vectoriser, which finds them most surely in a function of their own.
#[inline(never)]
fn dot(a: &[i16], b: &[i16]) -> u64 {
    let mut sums = [0i32; LANES];
    for (a, b) in a
        .as_chunks::<LANES>()
        .0
        .iter()
        .zip(b.as_chunks::<LANES>().0)
    {
        for lane in 0..LANES {
            sums[lane] = sums[lane].wrapping_add(i32::from(a[lane]) * i32::from(b[lane]));
        }
    }
    u64::from(sums.into_iter().fold(0, i32::wrapping_add) as u32)
}

/// How many products of residues surely have a sum below 2³².
fn capacity(field: PrimeField) -> usize {
    match field.prime() {
        prime @ ..PRIME_LIMIT => (u32::MAX / prime.pow(2)) as usize,
        _ => 0,
    }
}

/// Whether scalar products of up to so many terms are exact and pay.
pub(super) fn suits(field: PrimeField, terms: usize) -> bool {
    terms >= LEAST_TERMS && terms <= capacity(field)
}

impl ModPoly {
    /// The unreduced coefficients of the product, if [`suits`] holds for the shorter factor.
    pub(super) fn narrow_product(&self, other: &Self) -> Sums {
        let (a, b) = (
            padded(self.residues.iter()),
            padded(other.residues.iter().rev()),
        );
        let (a, b) = (&a[..], &b[..]);
        let (below, above) = ((1..other.residues.len()).rev(), 0..self.residues.len());
        let sums = (below.map(|k| dot(a, &b[k..]))).chain(above.map(|k| dot(&a[k..], b)));
        Sums::from_vec(sums.collect())
    }

    /// As [`ModPoly::divide_sums`], if [`suits`] holds for the shorter of divisor and quotient.
    pub(super) fn narrow_division(&self, sums: &mut [u64], inverse: u32) {
        let (field, degree) = (self.field, self.degree());
        let lower = padded(self.residues[..degree].iter().rev());
        let (remainder, quotient) = sums.split_at_mut(degree);
        let mut negated = vec![0; quotient.len() + LANES - 1];
        for place in (0..quotient.len()).rev() {
            let sum = quotient[place] + dot(&negated[place + 1..], &lower);
            let digit = field.times(field.reduce(sum), inverse);
            (quotient[place], negated[place]) = (digit.into(), field.negated(digit) as i16);
        }
        for (skipped, sum) in remainder.iter_mut().rev().enumerate() {
            *sum += dot(&negated, &lower[skipped..]);
        }
    }
}

/// A linear map of the polynomials below some degree.
pub(super) struct Matrix {
    /// The length of a row, in whole groups.
    width: usize,
    /// Row j holds the coefficient of xʲ in the image of each power.
    entries: Vec<i16>,
}

impl Matrix {
    /// The zero map, if the residues fit.
    pub(super) fn new(field: PrimeField, size: usize) -> Option<Self> {
        let width = size.max(1).next_multiple_of(LANES);
        (field.prime() < PRIME_LIMIT).then(|| Self {
            width,
            entries: vec![0; size * width],
        })
    }

    pub(super) fn set_image(&mut self, power: usize, image: &ModPoly) {
        let column = self.entries[power..].iter_mut().step_by(self.width);
        for (entry, &residue) in column.zip(&image.residues) {
            *entry = residue as i16;
        }
    }

    pub(super) fn apply(&self, a: &ModPoly) -> ModPoly {
        let residues = padded(a.residues.iter());
        let (residues, run) = (&residues[..], capacity(a.field) / LANES * LANES);
        let coefficient = |row: &[i16]| match residues.len() <= run {
            true => dot(row, residues),
            false => (row.chunks(run).zip(residues.chunks(run)))
                .map(|(a, b)| dot(a, b))
                .sum(),
        };
        let rows = self.entries.chunks(self.width);
        ModPoly::new(a.field, rows.map(|row| a.field.reduce(coefficient(row))))
    }
}
