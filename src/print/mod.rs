//! Views of forms and working: text, ASCII, LaTeX, JSON, and scripts for other systems.
//!
//! Layout comes first and is the same for every view: `selection` keeps what the style asks for,
//! `pairs` joins roots under ±, `names` chooses the abbreviations and `brackets` places brackets
//! and product signs. `spell` then writes one expression on one line, and `plain`, `latex`,
//! `program` and `json` arrange a whole `Document`.

mod brackets;
mod chain;
mod document;
pub(crate) mod json;
mod latex;
mod letters;
mod line;
mod names;
mod page;
mod pairs;
pub(crate) mod picture;
mod plain;
mod program;
mod prose;
mod render;
mod selection;
mod spell;
mod standalone;
mod style;
#[cfg(test)]
mod tests;

pub(crate) use document::Document;
pub(crate) use line::Line;
pub(crate) use names::printed_ink;
pub(crate) use program::place_of_sympy_root;
use style::Notation;
pub use style::{Environment, Format, Style};
