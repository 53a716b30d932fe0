//! Proofs that a Galois group is not solvable, as data.

use crate::poly::IntPoly;
use crate::radical::Residue;

/// The degrees of the factors modulo a prime that divides neither the discriminant nor the leading
/// coefficient. Some element of the group has cycles of just these lengths (Dedekind).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Splitting {
    pub(crate) prime: u32,
    pub(crate) degrees: Vec<usize>,
    /// For the radicals in the coefficients, if there are any.
    pub(crate) residues: Vec<Residue>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Witness {
    /// No solvable transitive group has all these cycle types.
    CycleTypes(Vec<Splitting>),
    /// The roots form `count` minimal blocks, whose `size` is no prime power.
    BlockSize { count: usize, size: usize },
    /// The roots form `count` minimal blocks of `size`, and the group keeps no affine structure
    /// on them.
    NotAffine { count: usize, size: usize },
    /// The roots of `polynomial` are polynomials in these roots and a root of unity, and `witness`
    /// shows that they have no radicals.
    Auxiliary {
        polynomial: IntPoly,
        witness: Box<Witness>,
    },
}

impl Witness {
    /// This witness for an auxiliary polynomial, as one for the polynomial that led to it.
    pub(crate) fn through(self, polynomial: &IntPoly) -> Self {
        match self {
            Self::Auxiliary { .. } => self,
            _ => Self::Auxiliary {
                polynomial: polynomial.clone(),
                witness: Box::new(self),
            },
        }
    }
}
