//! Integers, rationals, residues, lattices and balls.

mod ball;
mod convolution;
mod integer;
mod lattice;
mod primes;
mod rational;
mod residue;
mod ring;

pub(crate) use ball::{
    ComplexBall, ComplexDecimal, Decimal, IntegersInside, RealBall, Rounding, Scaled, two_sum,
};
pub(crate) use convolution::{convolution, dot};
pub(crate) use integer::Int;
pub(crate) use lattice::Lattice;
pub(crate) use primes::{divisors, factor_bounded, is_prime, prime_divisors};
pub(crate) use rational::Rational;
pub(crate) use residue::PrimeField;
pub(crate) use ring::{Field, Ring, forward_operators};
