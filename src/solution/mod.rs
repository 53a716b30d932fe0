//! What a problem comes to.

mod boxed;
mod bracketed;
mod interval;
mod place;

pub(crate) use boxed::Boxed;
pub(crate) use bracketed::Bracketed;
pub(crate) use interval::Interval;
pub(crate) use place::{Found, Place};
