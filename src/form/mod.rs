//! Mathematics as it is written: expression trees, their length, and working made of them.

mod angle;
mod books;
mod build;
mod cost;
mod decimal;
mod enclose;
mod parts;
mod polynomial;
mod real_roots;
mod symbol;
mod tree;
mod working;

pub(crate) use cost::Cost;
pub(crate) use enclose::Encloser;
pub(crate) use symbol::Auxiliary;
pub use symbol::Symbol;
pub use tree::{Bracket, Form, Function, Node};
pub(crate) use working::{Quantity, Working, in_words};
pub use working::{Relation, Sentence, Statement, Step, Table};
