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
use crate::{Method, NumericalMethod};

/// A worked example or a problem of one of the papers. [`Solver::replay`](crate::Solver::replay)
/// works it.
///
/// ```
/// use surds::{Example, Method, Paper, Request};
///
/// let example = Example::find("ivory-ex1").unwrap();
/// assert_eq!((example.paper(), example.place()), (Paper::Ivory, "Art. 11"));
/// assert!(matches!(example.request(), Request::Solve { method: Some(Method::Ivory), .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    paper: Paper,
    request: Request,
    record: Value,
}

/// What an example asks of its input.
///
/// ```
/// use surds::{Example, Request};
///
/// let is_numerical = |example: &Example| matches!(example.request(), Request::Approximate { .. });
/// assert!(Example::all().any(|example| is_numerical(&example)));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request {
    /// Every root, exactly.
    #[non_exhaustive]
    Solve {
        /// The author's method, if he names one.
        method: Option<Method>,
    },
    /// The shortest form of a constant.
    Simplify,
    /// The count, nature and places of the roots.
    Inspect,
    /// The roots in decimals.
    #[non_exhaustive]
    Approximate {
        /// The author's method, if he names one.
        method: Option<NumericalMethod>,
        /// The ends of the interval that is searched.
        interval: Option<[String; 2]>,
        /// The values from which the author starts.
        starts: Vec<String>,
    },
}

impl Request {
    fn read(record: &Value) -> Option<Self> {
        let method = record["method"].as_str();
        let texts = |field: &str| -> Vec<String> {
            let items = record[field].as_array().into_iter().flatten();
            items.filter_map(Value::as_str).map(Into::into).collect()
        };
        Some(match record["request"].as_str()? {
            "solve" => Self::Solve {
                method: method.map(str::parse).transpose().ok()?,
            },
            "simplify" => Self::Simplify,
            "inspect" => Self::Inspect,
            "approx" => Self::Approximate {
                method: method.map(str::parse).transpose().ok()?,
                interval: texts("in").try_into().ok(),
                starts: texts("start"),
            },
            _ => return None,
        })
    }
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
            request: Request::read(&record)?,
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
    pub fn request(&self) -> &Request {
        &self.request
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
