//! An exact equation solver: roots in short radicals, or a proof that none exist.
//!
//! ```
//! let solution = surds::solve("x^3 - 6x^2 + 9x - 2")?;
//! let roots: Vec<String> = solution.roots().iter().map(|root| root.form().to_string()).collect();
//! assert_eq!(roots, ["2 − √3", "2", "2 + √3"]);
//! # Ok::<(), surds::Error>(())
//! ```
//!
//! A [`Solver`] holds the options, and has one method for each kind of request:
//!
//! | request | answer |
//! |---|---|
//! | [`Solver::solve`], [`Solver::solve_coefficients`] | [`Solution`]: every solution of an equation, an inequality or a system |
//! | [`Solver::simplify`] | [`Simplified`]: the shortest form of a constant |
//! | [`Solver::minimal_polynomial`] | [`MinimalPolynomial`] |
//! | [`Solver::factor`] | [`Factorization`] over the rationals |
//! | [`Solver::inspect`] | [`Inspection`]: the count, nature and places of the roots |
//! | [`Solver::approximate`] | [`ApproximateRoots`]: proved decimals |
//! | [`Solver::plot`] | [`Plot`]: a picture, as SVG or TikZ |
//! | [`Solver::ivory_search`] | [`SurdSearch`]: Ivory's search for a surd |
//! | [`Solver::replay`] | [`Replay`]: an [`Example`] of the five papers, worked as its author did |
//!
//! An answer prints as text with `Display`, and in any [`Format`] through a [`Style`]. A [`Form`]
//! is one expression as it is printed, and can be walked by its [`Node`]s. A [`Number`] is a value
//! to compute with:
//!
//! ```
//! use surds::{Format, Number, RootKind, Solver, Style};
//!
//! let solution = Solver::new().digits(6).solve("x^3 + 18x = 6")?;
//! let root = &solution.roots()[0];
//! assert_eq!(root.kind(), RootKind::Radical);
//! assert_eq!(root.re(), Some("0.331313"));
//!
//! let x = Number::try_from(root.form())?;
//! assert_eq!(x.pow(3)? + Number::from(18) * &x, Number::from(6));
//!
//! let ascii = solution.render(&Style::new(Format::Ascii));
//! assert!(ascii.contains("18^(1/3) - 12^(1/3)"));
//! # Ok::<(), surds::Error>(())
//! ```
//!
//! A [`Request`] is a [`Command`] with its options by name, as a command line or a binding has them.
//!
//! Bad input, a limit or a time-out gives an [`Error`] that names the cause. The default `cli`
//! feature only builds the command line, so a library user can turn it off.
//!
//! Input that is nested to the limit of 200 needs up to 2 MB of stack in an optimised build, and
//! more in an unoptimised one. The command line gives each of its threads 16 MB.

mod answer;
mod api;
mod approximate;
mod arith;
mod budget;
#[cfg(feature = "cli")]
mod cli;
mod curve;
mod equation;
mod error;
mod examples;
mod expression;
mod form;
mod formula;
mod galois;
mod inspect;
mod iterate;
mod method;
mod numeric;
mod plot;
mod poly;
mod print;
mod problem;
mod radical;
mod request;
mod school;
mod search;
mod series;
mod solution;
mod solve;
mod sorting;
mod strategy;
mod syntax;
mod verify;

pub use answer::{ApproximateRoot, ApproximateRoots};
pub use answer::{Factor, Factorization, MinimalPolynomial, Simplified, Solution};
pub use answer::{Inspection, Plot};
pub use api::{Number, Solver, solve};
pub use budget::Progress;
pub use error::{Error, ErrorKind, Span};
pub use examples::{Example, Paper, Replay, Verification};
pub use form::{Bracket, Form, Function, Node, Relation, Sentence, Statement, Step, Symbol, Table};
pub use galois::Splitting;
pub use method::{IvoryCase, Method, SurdSearch, SurdTest};
pub use numeric::NumericalMethod;
pub use plot::Panel;
pub use print::{Environment, Format, Style};
pub use request::{Answer, Command, Request, Setting};
pub use solution::{
    End, Family, Interval, Rejected, Rejection, Root, RootKind, Tuple, UndecidedStretch, Witness,
    WitnessKind,
};
pub use solve::RootForm;
pub use {num_bigint, num_complex, num_rational};

/// The whole `surds` command, for the binary and the Python package. No part of the stable API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command;

// The command line names the library as any other client does.
#[cfg(feature = "cli")]
extern crate self as surds;

/// Runs the README's Rust example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
