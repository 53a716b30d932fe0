//! Why a root is not in radicals.

use num_bigint::BigInt;

use crate::form::Sentence;
use crate::galois::{self, Splitting};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reason {
    /// A clause with no capital and no full stop, such as "modulo 2 it splits into degrees 2 and
    /// 3, which no solvable group of degree 5 allows".
    pub(crate) clause: Sentence,
    pub(crate) witness: Option<Witness>,
}

/// A proof that the Galois group of a polynomial is not solvable.
///
/// ```
/// let solution = surds::solve("x^5 - x - 1")?;
/// let splitting = &solution.roots()[0].witness().unwrap().splittings()[0];
/// assert_eq!((splitting.prime(), splitting.degrees()), (2, &[2, 3][..]));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness(pub(crate) galois::Witness);

/// The argument of a [`Witness`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WitnessKind {
    /// No solvable transitive group has all the cycle types of [`Witness::splittings`].
    CycleTypes,
    /// The roots form minimal blocks whose size is no prime power.
    #[non_exhaustive]
    BlockSize {
        /// How many blocks there are.
        blocks: usize,
        /// The roots in each.
        size: usize,
    },
    /// The roots form minimal blocks on which the group keeps no affine structure.
    #[non_exhaustive]
    NotAffine {
        /// How many blocks there are.
        blocks: usize,
        /// The roots in each.
        size: usize,
    },
    /// Radicals for these roots would give radicals for those of a resolvent, which has none.
    #[non_exhaustive]
    Resolvent {
        /// Of the resolvent, from the leading one down.
        coefficients: Vec<BigInt>,
        /// For the resolvent.
        witness: Witness,
    },
}

impl Witness {
    /// Which argument it is, with its figures.
    pub fn kind(&self) -> WitnessKind {
        match self.0 {
            galois::Witness::CycleTypes(_) => WitnessKind::CycleTypes,
            galois::Witness::BlockSize { count, size } => WitnessKind::BlockSize {
                blocks: count,
                size,
            },
            galois::Witness::NotAffine { count, size } => WitnessKind::NotAffine {
                blocks: count,
                size,
            },
            galois::Witness::Auxiliary {
                ref polynomial,
                ref witness,
            } => WitnessKind::Resolvent {
                coefficients: polynomial.to_big_descending(),
                witness: Self((**witness).clone()),
            },
        }
    }

    /// How the polynomial factors modulo some primes; empty unless that is the argument.
    pub fn splittings(&self) -> &[Splitting] {
        match &self.0 {
            galois::Witness::CycleTypes(splittings) => splittings,
            _ => &[],
        }
    }
}

impl Splitting {
    /// The modulus.
    pub fn prime(&self) -> u32 {
        self.prime
    }

    /// The degrees of the irreducible factors.
    pub fn degrees(&self) -> &[usize] {
        &self.degrees
    }
}
