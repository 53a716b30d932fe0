//! Roots to any number of proved digits, and the classical ways of reaching them.

pub(crate) mod curve;
