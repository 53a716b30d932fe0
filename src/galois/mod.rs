//! The Galois group of an irreducible polynomial, as far as radicals need it: its blocks, the
//! affine structure within them, witnesses that it is not solvable, and its name.
//!
//! No group's elements are ever listed. A structure is a set of tuples of root indices; balls guess it, and it
//! is returned only once it is proved that the group keeps it. docs/galois.md gives the argument.

mod affine;
mod automorphism;
mod blocks;
mod colouring;
mod conjugates;
mod cycles;
mod element;
mod fingerprint;
mod frobenius;
mod group;
mod high_degree;
mod invariance;
mod partitions;
mod rescaling;
mod resolvents;
mod space;
mod transitive;
mod witness;

pub(crate) use affine::{Finding, MAX_LISTED_SIZE};
pub(crate) use blocks::Blocks;
pub(crate) use conjugates::{Conjugates, only_match};
pub(crate) use cycles::{cycle_witness, cycle_witness_over_surds};
pub(crate) use element::as_polynomial_in;
pub(crate) use frobenius::MAX_FROBENIUS_DEGREE;
pub(crate) use group::Group;
pub(crate) use high_degree::MAX_PAIRED_DEGREE;
pub(crate) use partitions::MAX_LISTED_DEGREE;
pub(crate) use rescaling::Rescaling;
pub(crate) use space::AffineBlocks;
pub(crate) use transitive::Family;
pub use witness::Splitting;
pub(crate) use witness::Witness;
