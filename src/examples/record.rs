//! An example, as it is read from its record.
//!
//! | field | meaning |
//! |---|---|
//! | `id`, `place`, `kind` | its name, its article in the paper, and the sort of problem |
//! | `input`, `request`, `method`, `in`, `start` | what is asked, to work it as its author did |
//! | `values` | the author's intermediate quantities, under his symbols |
//! | `roots`, `approx`, `result`, `class`, `real_roots` | the true answer, which the tests assert |
//! | `printed` | the answer as the paper has it, where that is a decimal |
//! | `misprint`, `note` | where the paper differs from the truth, and other remarks |

use serde_json::Value;

use super::Paper;
use crate::request::Command;

/// A worked example or a problem of one of the papers. [`Solver::replay`](crate::Solver::replay)
/// works it.
///
/// ```
/// use surds::{Example, Paper};
///
/// let example = Example::find("ivory-ex1").unwrap();
/// assert_eq!((example.paper(), example.place()), (Paper::Ivory, "Art. 11"));
/// assert_eq!(example.options(), [("method", "ivory".to_owned())]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    paper: Paper,
    command: Command,
    record: Value,
}

impl Example {
    /// Every example, paper by paper and in the order of each.
    pub fn all() -> impl Iterator<Item = Self> {
        Paper::all().iter().flat_map(|&paper| {
            let records = paper.records().lines();
            records.filter_map(move |record| Self::read(paper, record))
        })
    }

    /// The example with this [ID](Example::id).
    pub fn find(id: &str) -> Option<Self> {
        Self::all().find(|example| example.id() == id)
    }

    fn read(paper: Paper, record: &str) -> Option<Self> {
        let record: Value = serde_json::from_str(record).ok()?;
        Some(Self {
            paper,
            command: record["request"].as_str()?.parse().ok()?,
            record,
        })
    }

    /// Its name, such as `ivory-ex1`.
    pub fn id(&self) -> &str {
        self.field("id").unwrap_or_default()
    }

    /// The paper that has it.
    pub fn paper(&self) -> Paper {
        self.paper
    }

    /// Where the paper has it, such as `Art. 11`.
    pub fn place(&self) -> &str {
        self.field("place").unwrap_or_default()
    }

    /// The equation or the constant.
    pub fn input(&self) -> &str {
        self.field("input").unwrap_or_default()
    }

    /// What is asked of the input.
    pub fn command(&self) -> Command {
        self.command
    }

    /// The options of a [`Request`](crate::Request) that works it as its author did.
    pub fn options(&self) -> Vec<(&'static str, String)> {
        let joined = |name, joint| {
            let items = self.record[name].as_array()?.iter();
            Some((
                name,
                items
                    .filter_map(Value::as_str)
                    .collect::<Vec<_>>()
                    .join(joint),
            ))
        };
        let method = self.field("method").map(|name| ("method", name.to_owned()));
        [method, joined("in", ".."), joined("start", ",")]
            .into_iter()
            .flatten()
            .collect()
    }

    /// Its description as one JSON object.
    pub fn to_json(&self) -> String {
        self.description().to_string()
    }

    pub(super) fn description(&self) -> Value {
        let fields = ["id", "place", "input", "printed", "misprint", "note"];
        let entries = fields
            .into_iter()
            .filter_map(|name| Some((name, self.field(name)?)));
        entries.chain([("source", self.paper.citation())]).collect()
    }

    pub(super) fn field(&self, name: &str) -> Option<&str> {
        self.record[name].as_str()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_record_is_read() {
        let records = Paper::all()
            .iter()
            .flat_map(|paper| paper.records().lines());
        assert_eq!(Example::all().count(), records.count());
    }
}
