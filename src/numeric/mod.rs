//! What the numerical methods share: their names, their task, the roots that they are to reach,
//! and the tables of their working.

mod catalogue;
mod located;
mod table;
mod task;

pub use catalogue::NumericalMethod;
pub(crate) use located::{Located, distinct_roots, placed};
pub(crate) use table::{Log, cell, figure, sign_cell};
pub(crate) use task::Task;
