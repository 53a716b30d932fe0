//! The classical methods, one file each, in their authors' symbols.

mod catalogue;

pub use catalogue::Method;
