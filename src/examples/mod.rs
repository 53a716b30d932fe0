//! The worked examples of the five papers, recomputed. This module belongs to the binary.
//!
//! Each paper has a file of one JSON record a line, read only when asked for:
//!
//! | field | meaning |
//! |---|---|
//! | `id`, `place`, `kind` | its name, its article in the paper, and the sort of problem |
//! | `command`, `input` | the command line that works it as its author did |
//! | `values` | the author's intermediate quantities, under his symbols |
//! | `roots`, `approx`, `result`, `class`, `real_roots` | the true answer, which the tests assert |
//! | `printed` | the answer as the paper has it, where that is a decimal |
//! | `misprint`, `note` | where the paper differs from the truth, and other remarks |

use serde_json::Value;

/// A source of examples.
pub struct Paper {
    /// Its author, title and year.
    pub citation: &'static str,
    records: &'static str,
}

pub const PAPERS: [Paper; 5] = [
    Paper {
        citation: "Euler, Elements of Algebra (1822 translation)",
        records: include_str!("euler.jsonl"),
    },
    Paper {
        citation: "Hutton, Of Cubic Equations and Infinite Series (1780)",
        records: include_str!("hutton.jsonl"),
    },
    Paper {
        citation: "Ivory, A New Method of resolving Cubic Equations (1799)",
        records: include_str!("ivory.jsonl"),
    },
    Paper {
        citation: "Merriman, The Solution of Equations (1896)",
        records: include_str!("merriman.jsonl"),
    },
    Paper {
        citation: "Kulkarni, Tschirnhaus transformation method sans false solutions (2019)",
        records: include_str!("tschirnhaus.jsonl"),
    },
];

impl Paper {
    pub fn examples(&self) -> impl Iterator<Item = Example> {
        let records = self.records.lines();
        let records = records.filter_map(|line| serde_json::from_str(line).ok());
        records.map(|record| Example {
            citation: self.citation,
            record,
        })
    }
}

/// One worked example.
pub struct Example {
    pub citation: &'static str,
    pub record: Value,
}

impl Example {
    pub fn all() -> impl Iterator<Item = Self> {
        PAPERS.iter().flat_map(Paper::examples)
    }

    /// The text of a field, if the record has it.
    pub fn field(&self, name: &str) -> Option<&str> {
        self.record[name].as_str()
    }

    pub fn id(&self) -> &str {
        self.field("id").unwrap_or_default()
    }

    pub fn place(&self) -> &str {
        self.field("place").unwrap_or_default()
    }

    pub fn command(&self) -> &str {
        self.field("command").unwrap_or_default()
    }

    pub fn input(&self) -> &str {
        self.field("input").unwrap_or_default()
    }
}
