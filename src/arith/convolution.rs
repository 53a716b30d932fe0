//! Sums of products of integers, which are the inner loops of polynomial arithmetic.

use std::ops::Range;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use num_bigint::BigInt;

use super::Int;

/// Kronecker's substitution pays once both sequences have this many terms, if they are words.
const LEAST_PACKED_WORDS: usize = 64;
/// The same for longer terms, where each separate product allocates.
const LEAST_PACKED_TERMS: usize = 8;

/// Σ a·b over the pairs.
pub(crate) fn dot<'a>(pairs: impl Iterator<Item = (&'a Int, &'a Int)>) -> Int {
    let (mut short, mut long) = (0i128, None::<BigInt>);
    for (a, b) in pairs {
        let words = a.to_i64().zip(b.to_i64());
        match words.and_then(|(a, b)| short.checked_add(i128::from(a) * i128::from(b))) {
            Some(sum) => short = sum,
            None => *long.get_or_insert_default() += &*a.as_big() * &*b.as_big(),
        }
    }
    long.map_or_else(|| short.into(), |long| (long + short).into())
}

/// Σ aᵢ·bₖ₋ᵢ for each k in `places`: some coefficients of a product of polynomials.
pub(crate) fn convolution(a: &[Int], b: &[Int], places: Range<usize>) -> Vec<Int> {
    let (a, b) = (&a[..a.len().min(places.end)], &b[..b.len().min(places.end)]);
    let shorter = a.len().min(b.len());
    let height = |terms: &[Int]| terms.iter().map(Int::bits).max().unwrap_or(0);
    if shorter >= LEAST_PACKED_TERMS {
        let (a_bits, b_bits) = (height(a), height(b));
        if shorter >= LEAST_PACKED_WORDS || a_bits.max(b_bits) >= u64::from(i64::BITS) {
            let sum_bits = a_bits + b_bits + u64::from(shorter.ilog2()) + 1;
            return packed_convolution(a, b, places, sum_bits as usize + 1);
        }
    }
    let sum = |place: usize| {
        let from = (place + 1).saturating_sub(b.len()).min(a.len());
        dot(a[from..]
            .iter()
            .zip(b[..b.len().min(place + 1)].iter().rev()))
    };
    places.map(sum).collect()
}

/// Kronecker's substitution: each polynomial is evaluated at 2^`slot`, which is over twice the size
/// of any sum, so the sums are the balanced digits of one product of integers.
fn packed_convolution(a: &[Int], b: &[Int], places: Range<usize>, slot: usize) -> Vec<Int> {
    let pack = |terms: &[Int]| {
        let with_sign = |is_negative: bool| {
            let magnitude = |term: &Int| match term.is_negative() == is_negative {
                true => term.to_dashu().unsigned_abs(),
                false => UBig::ZERO,
            };
            let digits: Vec<UBig> = terms.iter().map(magnitude).collect();
            IBig::from(UBig::from_chunks(digits.iter(), slot))
        };
        match terms.iter().any(Int::is_negative) {
            true => with_sign(false) - with_sign(true),
            false => with_sign(false),
        }
    };
    let (sign, product) = (pack(a) * pack(b)).into_parts();
    let mut digits = product.to_chunks(slot).into_iter();
    let (base, mut carry) = (IBig::ONE << slot, false);
    let mut sums = Vec::with_capacity(places.len());
    for place in 0..places.end {
        let mut digit = IBig::from(digits.next().unwrap_or_default()) + u8::from(carry);
        carry = digit.bit_len() >= slot;
        if carry {
            digit -= &base;
        }
        if place >= places.start {
            sums.push((digit * sign).into());
        }
    }
    sums
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Ring;

    #[test]
    fn packing_changes_no_sum() {
        for (length, bits) in [(3, 63), (9, 63), (9, 64), (20, 200), (70, 1), (127, 30)] {
            let largest = (&Int::ONE << bits) - 1;
            let with_signs = |sign: fn(i64) -> i64| -> Vec<Int> {
                (0..length).map(|k| &largest * sign(k)).collect()
            };
            let kinds =
                [|_| 1, |_| -1, |k| k * k % 3 - k % 2, |k| -i64::from(k == 1)].map(with_signs);
            for (a, b) in kinds.iter().flat_map(|a| kinds.iter().map(move |b| (a, b))) {
                let mut expected = vec![Int::zero(); 2 * a.len() + 2];
                for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
                    expected[i + j] += &a[i] * &b[j];
                }
                for places in [0..expected.len(), 2..a.len() - 1] {
                    assert_eq!(convolution(a, b, places.clone()), expected[places]);
                }
            }
        }
    }
}
