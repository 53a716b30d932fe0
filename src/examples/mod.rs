//! The worked examples of the five papers: their records, their replays and their verification.
//!
//! Each paper has a text file of records, which say what is asked and what the paper prints.
//! `record` gives their form. A replay works the example afresh, and `comparison` holds each
//! printed value against the computed one.

mod comparison;
mod derivation;
mod finding;
mod page;
mod paper;
mod printed;
mod record;
mod replay;
mod values;
mod verification;

pub use paper::Paper;
pub use record::Example;
pub use replay::Replay;
pub use verification::Verification;
