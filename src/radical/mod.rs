//! The exact number: arithmetic on nested radicals, decisions about them, denesting, and the
//! form in which one is written.

mod branches;
mod coprime;
mod decide;
mod decimal;
mod denest;
mod elementary;
mod enclose;
mod from_form;
mod generator;
mod indeterminates;
mod kernel;
mod layer;
mod letters;
mod minimal;
mod monomial;
mod norm;
mod puiseux;
mod quotient;
mod real;
mod residues;
mod rewrite;
mod root;
mod separation;
mod shape;
mod surd;
#[cfg(test)]
mod tests;
mod transcendental;
mod unity;

pub(crate) use elementary::Cosine;
pub(crate) use generator::Generator;
pub(crate) use indeterminates::Indeterminates;
pub(crate) use kernel::{Kernel, Summand};
pub(crate) use letters::Values;
pub(crate) use puiseux::LetterTerm;
pub(crate) use real::{Reals, Requirement, Restriction};
pub(crate) use residues::{FlatPolynomial, Residue};
pub(crate) use root::Side;
pub(crate) use shape::OpeningTerm;
pub(crate) use surd::Surd;
