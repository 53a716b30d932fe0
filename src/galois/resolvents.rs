//! Lagrange's resolvents of affine blocks.
//!
//! For a block of q roots xᵥ and each vector χ, let R(χ) = Σ ζ^(χ·v)·xᵥ, where ζ = e^(2πi/p). Then
//! R(0) is the sum of the block, and xᵥ = (Σ ζ^(−χ·v)·R(χ))/q. An affine map permutes the R(χ) with
//! χ ≠ 0 and multiplies each by a power of ζ, and an automorphism of Q(ζ) permutes them. So their
//! p-th powers, over all blocks, are the roots of an integer polynomial, as are the sums.

use super::AffineBlocks;
use super::conjugates::sum;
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
        let (p, bits) = (self.prime(), roots[0].bits());
        let zeta = ComplexBall::root_of_unity(1, p as u32, bits);
        let unity: Vec<_> = (0..p as u32).map(|k| zeta.pow(k)).collect();
        let resolvent = |block: &[usize], character| {
            let term =
                |(vector, &k): (usize, &usize)| &roots[k] * &unity[self.pairing(character, vector)];
            sum(block.iter().enumerate().map(term))
        };
        (self.labelled.iter())
            .flat_map(|block| (1..self.size()).map(|character| resolvent(block, character)))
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
