//! An exact equation solver.

mod answer;
mod api;
mod arith;
mod budget;
mod equation;
mod error;
mod form;
mod formula;
mod galois;
mod method;
mod numeric;
mod plot;
mod poly;
mod print;
mod radical;
mod solve;
mod syntax;

pub use answer::{ApproximateRoot, ApproximateRoots, UndecidedStretch};
pub use answer::{Factor, Factorization, MinimalPolynomial, Root, RootKind, Simplified, Solution};
pub use answer::{Inspection, Plot};
pub use api::{Number, Solver, solve};
pub use error::{Error, ErrorKind, Span};
pub use form::{Form, Function, Node, Symbol};
pub use method::{IvoryCase, Method, SurdSearch, SurdTest};
pub use numeric::NumericalMethod;
pub use print::{Format, Style};
pub use solve::RootForm;
pub use {num_bigint, num_rational};
