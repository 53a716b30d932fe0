//! What a problem comes to: one [`SolutionSet`] of roots, intervals and periodic families.
//!
//! A [`Root`] is known twice. Its [`Place`] is certified, and gives its order, reality and digits;
//! its form is printed only once the verifier has matched it to that place.

mod boxed;
mod bracketed;
mod cells;
mod degrees;
mod family;
mod interval;
mod period;
mod place;
mod reason;
mod rejected;
mod root;
mod set;
mod tuple;
mod undecided;

pub(crate) use boxed::Boxed;
pub(crate) use bracketed::Bracketed;
pub(crate) use cells::{Cell, cells};
pub use family::Family;
pub use interval::{End, Interval};
pub(crate) use period::{counter, repeated};
pub(crate) use place::Place;
pub(crate) use reason::Reason;
pub use reason::{Witness, WitnessKind};
pub use rejected::{Rejected, Rejection};
pub use root::{Root, RootKind};
pub(crate) use set::{Extent, SolutionSet};
pub use tuple::Tuple;
pub use undecided::UndecidedStretch;
