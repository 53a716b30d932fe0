//! Integers, rationals, residues, lattices and balls.

mod ball;
mod integer;
mod rational;
mod ring;

pub(crate) use ball::{
    ComplexBall, ComplexDecimal, Decimal, IntegersInside, RealBall, Rounding, Scaled,
};
pub(crate) use integer::Int;
pub(crate) use rational::Rational;
pub(crate) use ring::{Field, Ring, forward_operators};
