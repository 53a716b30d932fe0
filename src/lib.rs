//! An exact equation solver.

mod arith;
mod budget;
mod error;
mod form;
mod poly;

pub use error::{Error, ErrorKind, Span};
pub use form::{Form, Function, Node, Symbol};
