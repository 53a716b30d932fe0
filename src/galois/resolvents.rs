//! Lagrange's resolvents of affine blocks.
//!
//! For a block of q roots xᵥ and each vector χ, let R(χ) = Σ ζ^(χ·v)·xᵥ, where ζ = e^(2πi/p). Then
//! R(0) is the sum of the block, and xᵥ = (Σ ζ^(−χ·v)·R(χ))/q. An affine map permutes the R(χ) with
//! χ ≠ 0 and multiplies each by a power of ζ, and an automorphism of Q(ζ) permutes them. So their
//! p-th powers, over all blocks, are the roots of an integer polynomial, as are the sums.
//!
//! In a prime size, multiplying out gives R(χ)ᵖ = Σ cₖ·ζ^(χk) over k from 1 to p − 1, where the cₖ
//! are integer polynomials in the roots. A map v ↦ av + b takes cₖ to cₐₖ. So the cₖ of all blocks,
//! with k in one coset of the multipliers, are the roots of an integer polynomial too.

use super::conjugates::sum;
use super::space::AffineBlocks;
use crate::arith::{ComplexBall, Ring};

impl AffineBlocks {
    pub(crate) fn prime(&self) -> usize {
        self.space.prime
    }

    pub(crate) fn size(&self) -> usize {
        self.space.size
    }

    /// For each block, the root at each vector.
    pub(crate) fn blocks(&self) -> &[Vec<usize>] {
        &self.labelled
    }

    /// χ·v.
    pub(crate) fn pairing(&self, character: usize, vector: usize) -> usize {
        self.space.dot(character, vector)
    }

    /// R(0) for each block.
    pub(crate) fn sums(&self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let total = |block: &Vec<usize>| sum(block.iter().map(|&k| roots[k].clone()));
        self.labelled.iter().map(total).collect()
    }

    /// R(1), …, R(q − 1) for each block in turn.
    pub(crate) fn resolvents(&self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let unity = self.unity(roots[0].bits());
        let resolvent = |block: &[usize], character| {
            let term =
                |(vector, &k): (usize, &usize)| &roots[k] * &unity[self.pairing(character, vector)];
            sum(block.iter().enumerate().map(term))
        };
        (self.labelled.iter())
            .flat_map(|block| (1..self.size()).map(|character| resolvent(block, character)))
            .collect()
    }

    fn unity(&self, bits: u32) -> Vec<ComplexBall> {
        let p = self.prime() as u32;
        let zeta = ComplexBall::root_of_unity(1, p, bits);
        (0..p).map(|k| zeta.pow(k)).collect()
    }

    /// How many multipliers the group may have.
    pub(crate) fn multiplier_count(&self) -> usize {
        self.multipliers.len()
    }

    /// c₁, …, cₚ₋₁ for each block in turn, by the inverse transform cₖ = Σ (ζ^(−χk) − 1)·R(χ)ᵖ/p.
    pub(crate) fn coefficients(&self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let (p, unity) = (self.prime(), self.unity(roots[0].bits()));
        let weights = Vec::from_iter(unity.iter().map(|power| (power - 1) / p as i64));
        let coefficient = |powers: &[ComplexBall], k: usize| {
            let terms = (1..).zip(powers);
            sum(terms.map(|(character, power)| power * &weights[character * (p - k) % p]))
        };
        (self.powers(roots).chunks(p - 1))
            .flat_map(|powers| (1..p).map(move |k| coefficient(powers, k)))
            .collect()
    }

    /// [`AffineBlocks::coefficients`], one coset of the multipliers after another.
    pub(crate) fn coefficients_by_coset(&self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let (p, coefficients) = (self.prime(), self.coefficients(roots));
        let coset = |k: usize| self.multipliers.iter().map(move |h| h * k % p);
        let leaders = (1..p).filter(|&k| coset(k).all(|other| other >= k));
        let members = leaders.flat_map(coset);
        members
            .flat_map(|k| {
                coefficients
                    .chunks(p - 1)
                    .map(move |block| block[k - 1].clone())
            })
            .collect()
    }

    /// The p-th powers of [`AffineBlocks::resolvents`].
    pub(crate) fn powers(&self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let resolvents = self.resolvents(roots);
        resolvents
            .iter()
            .map(|r| r.pow(self.prime() as u32))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::super::space::Space;
    use super::*;

    #[test]
    fn the_coefficients_give_back_the_powers_of_any_numbers() {
        for prime in [3, 5, 11] {
            let blocks = vec![Vec::from_iter(0..prime), Vec::from_iter(prime..2 * prime)];
            let affine = AffineBlocks::new(Space { prime, size: prime }, blocks);
            let number = |k: usize| ComplexBall::from_int(&(k * k * k % 13).into(), 128);
            let numbers = Vec::from_iter((0..2 * prime).map(number));
            let (coefficients, unity) = (affine.coefficients(&numbers), affine.unity(128));
            // They are integer polynomials in the numbers.
            let is_integer = |c: &ComplexBall| {
                c.overlaps(&ComplexBall::from_int(
                    &c.re.nearest_integer().unwrap(),
                    128,
                ))
            };
            assert!(coefficients.iter().all(is_integer));
            for (place, power) in affine.powers(&numbers).iter().enumerate() {
                let (block, character) = (place / (prime - 1), place % (prime - 1) + 1);
                let terms = (1..prime).zip(&coefficients[block * (prime - 1)..]);
                let expanded = sum(terms.map(|(k, c)| c * &unity[k * character % prime]));
                assert!(expanded.overlaps(power) && expanded.accuracy() > 64);
            }
        }
    }
}
