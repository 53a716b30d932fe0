//! The worked examples of the five papers, and their replays.
//!
//! Each paper has a file of one JSON record a line, read only when asked for. `record` lists the
//! fields.

mod paper;
mod record;
mod replay;

pub use paper::Paper;
pub use record::Example;
pub use replay::Replay;
