//! An affine structure as colours on the ordered pairs of roots that share a block. A permutation
//! that keeps the colour classes, in some order, is affine from block to block.
//!
//! - In a prime size with only some multipliers, one colour marks the pairs whose difference is a
//!   multiplier. That graph is not complete, so its symmetries are affine (Burnside).
//! - With every multiplier, each block has a colour for the square differences and one for the
//!   others: Paley's graph and its complement, for which the same holds.
//! - In a size pᵏ, each block has a colour for each direction. For p = 2 and p = 3, parallel pairs
//!   give the fourth corner to three points and the third point on a line.

use super::conjugates::{Conjugates, sum};
use super::space::{AffineBlocks, Space};
use crate::arith::{ComplexBall, Ring};

pub(super) struct Colouring {
    /// For each root, the roots that it is paired with, and the colour of that pair.
    pub(super) arrows: Vec<Vec<Arrow>>,
    pub(super) count: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Arrow {
    pub(super) to: usize,
    pub(super) colour: usize,
}

impl Colouring {
    pub(super) fn of(guess: &AffineBlocks) -> Self {
        let (space, p) = (guess.space, guess.space.prime);
        let is_plain = space.size == p && (guess.multipliers.len() < p - 1 || p <= 3);
        // The sets of differences that get one colour.
        let classes: Vec<Vec<usize>> = if is_plain {
            vec![guess.multipliers.clone()]
        } else if space.size == p {
            let is_square = |h: &usize| (1..p).any(|root| root * root % p == *h);
            <[Vec<_>; 2]>::from((1..p).partition(is_square)).into()
        } else {
            directions(space)
        };
        let mut arrows = vec![Vec::new(); guess.labelled.len() * space.size];
        let mut count = 0;
        for block in &guess.labelled {
            let first = if is_plain { 0 } else { count };
            for (colour, class) in (first..).zip(&classes) {
                for (v, &root) in block.iter().enumerate() {
                    let ends = class.iter().map(|&step| block[space.plus(v, step)]);
                    arrows[root].extend(ends.map(|to| Arrow { to, colour }));
                }
            }
            count = first + classes.len();
        }
        Self { arrows, count }
    }

    /// Whether complex conjugation takes each colour class to a colour class.
    pub(super) fn is_symmetric(&self, field: &Conjugates) -> bool {
        let mirror = |root: usize| field.roots()[root].conjugate_index();
        let mut images = vec![None; self.count];
        self.arrows.iter().enumerate().all(|(from, arrows)| {
            arrows.iter().all(|arrow| {
                let mut others = self.arrows[mirror(from)].iter();
                let image = others.find(|other| other.to == mirror(arrow.to));
                image.is_some_and(|image| {
                    *images[arrow.colour].get_or_insert(image.colour) == image.colour
                })
            })
        })
    }

    /// An algebraic integer for each colour, which an automorphism moves with its class: the sum of
    /// t(a)·t(b)² over its pairs, for t(x) = (x + k)ᵏ⁺¹. A lone colour needs only the number 1.
    pub(super) fn values(&self, k: u32, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        if self.count == 1 {
            return vec![ComplexBall::one()];
        }
        let moved = Vec::from_iter(roots.iter().map(|root| (root + i64::from(k)).pow(k + 1)));
        let squares = Vec::from_iter(moved.iter().map(|t| t.pow(2)));
        let mut values = vec![ComplexBall::zero(); self.count];
        for (t, arrows) in moved.iter().zip(&self.arrows) {
            for alike in arrows.chunk_by(|a, b| a.colour == b.colour) {
                values[alike[0].colour] += t * sum(alike.iter().map(|a| squares[a.to].clone()));
            }
        }
        values
    }
}

/// The nonzero vectors of each line through the origin.
fn directions(space: Space) -> Vec<Vec<usize>> {
    let multiples = |v: usize| {
        let next = move |&last: &usize| Some(space.plus(last, v)).filter(|&next| next != 0);
        Vec::from_iter(std::iter::successors(Some(v), next))
    };
    let lines = (1..space.size).map(multiples);
    lines
        .filter(|line| line.iter().min() == line.first())
        .collect()
}
