//! Mathematics as it is written: expression trees, their length, and working made of them.

mod build;
mod cost;
mod enclose;
mod symbol;
mod tree;
mod working;

pub(crate) use cost::Cost;
pub(crate) use enclose::Encloser;
pub use symbol::Symbol;
pub use tree::{Form, Function, Node};
pub(crate) use working::{Quantity, Relation, Sentence, Statement, Step, Table, Working, in_words};
