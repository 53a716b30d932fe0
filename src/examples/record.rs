//! An example, as it is read from its record.
//!
//! Records are parted by blank lines. The first line is `ID: place`, and the second is
//! `command option=value …: input`, where the command `derive` asks nothing of the solver. Each
//! further line is a word and its text, with mathematics in the notation of the methods.
//!
//! | word | text |
//! |---|---|
//! | `agrees`, or another [`Finding`] | `name = value; … \| remark`, of which either part may be missing |
//! | `let` | `name = formula`, `f⟨x⟩ = formula`, or `name = {key}` for a value of the working |
//! | `note` | a remark |
//! | `letters`, `put`, `say`, `show`, `forms` | the lines of a derivation |
//!
//! A name is the unknown, for a root; a formula in the working's symbols; or words in quotes, for
//! the `"value"` of a constant, a count such as `"real roots"`, or a key of the working.

use super::finding::Finding;
use super::paper::Paper;
use crate::request::Command;

/// A worked example, a problem or a derivation of one of the papers.
/// [`Solver::replay`](crate::Solver::replay) works it.
///
/// ```
/// use surds::{Example, Paper};
///
/// let example = Example::find("ivory-ex1").unwrap();
/// assert_eq!((example.paper(), example.place()), (Paper::Ivory, "Art. 11"));
/// assert_eq!(example.options(), [("method", "ivory")]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    paper: Paper,
    id: &'static str,
    place: &'static str,
    command: Option<Command>,
    options: Vec<(&'static str, &'static str)>,
    input: &'static str,
    lines: Vec<Line>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    Found {
        finding: Finding,
        readings: &'static str,
        remark: &'static str,
    },
    Let(&'static str),
    Letters(&'static str),
    Put(&'static str),
    Say(&'static str),
    Show(&'static str),
    Forms,
}

/// One value of the paper, and what the record says of it.
pub(super) struct Reading {
    pub(super) finding: Finding,
    pub(super) name: String,
    pub(super) value: String,
    /// Whether a whole number is given as "nearly" the value.
    pub(super) is_rough: bool,
}

impl Line {
    fn read(line: &'static str) -> Option<Self> {
        let (word, text) = line.split_once(' ').unwrap_or((line, ""));
        let found = |finding, (readings, remark): (&'static str, &'static str)| Self::Found {
            finding,
            readings: readings.trim(),
            remark,
        };
        Some(match word {
            "let" => Self::Let(text),
            "letters" => Self::Letters(text),
            "put" => Self::Put(text),
            "say" => Self::Say(text),
            "show" => Self::Show(text),
            "forms" => Self::Forms,
            "note" => found(Finding::Agrees, ("", text)),
            _ => {
                let finding = Finding::ALL.into_iter().find(|one| one.name() == word)?;
                let parts = line[word.len()..].split_once(" | ");
                found(finding, parts.unwrap_or((text, "")))
            }
        })
    }
}

impl Example {
    /// Every example, paper by paper and in the order of each.
    pub fn all() -> impl Iterator<Item = Self> {
        Paper::all().iter().flat_map(|&paper| {
            let records = paper.records().split("\n\n");
            records.filter_map(move |record| Self::read(paper, record))
        })
    }

    /// The example with this [ID](Example::id).
    pub fn find(id: &str) -> Option<Self> {
        Self::all().find(|example| example.id == id)
    }

    pub(super) fn read(paper: Paper, record: &'static str) -> Option<Self> {
        let mut lines = record.lines();
        let (id, place) = lines.next()?.split_once(": ")?;
        let (request, input) = lines.next()?.split_once(": ")?;
        let mut words = request.split(' ');
        let command = match words.next()? {
            "derive" => None,
            name => Some(name.parse().ok()?),
        };
        Some(Self {
            paper,
            id,
            place,
            command,
            options: words
                .map(|word| word.split_once('='))
                .collect::<Option<_>>()?,
            input,
            lines: lines.map(Line::read).collect::<Option<_>>()?,
        })
    }

    /// Its name, such as `ivory-ex1`.
    pub fn id(&self) -> &str {
        self.id
    }

    /// The paper that has it.
    pub fn paper(&self) -> Paper {
        self.paper
    }

    /// Where the paper has it, such as `Art. 11`.
    pub fn place(&self) -> &str {
        self.place
    }

    /// The equation or the constant.
    pub fn input(&self) -> &str {
        self.input
    }

    /// What is asked of the input; `None` for a derivation, whose lines are proved one by one.
    pub fn command(&self) -> Option<Command> {
        self.command
    }

    /// The options of a [`Request`](crate::Request) that works it as its author did.
    pub fn options(&self) -> &[(&str, &str)] {
        &self.options
    }

    pub(super) fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// In the record's order, with two for each that holds `±`.
    pub(super) fn readings(&self) -> Vec<Reading> {
        let mut all = Vec::new();
        for line in &self.lines {
            let &Line::Found {
                finding, readings, ..
            } = line
            else {
                continue;
            };
            for reading in readings.split("; ").filter(|reading| !reading.is_empty()) {
                let (name, value) = reading.split_once(['=', '≈']).unwrap_or((reading, ""));
                let signs: &[&str] = if value.contains('±') {
                    &["+", "−"]
                } else {
                    &[""]
                };
                all.extend(signs.iter().map(|sign| Reading {
                    finding,
                    name: name.trim().to_owned(),
                    value: value.trim().replace('±', sign),
                    is_rough: reading.contains('≈'),
                }));
            }
        }
        all
    }

    /// The remarks, with formulas between dollar signs.
    pub(super) fn remarks(&self) -> impl Iterator<Item = (Finding, &'static str)> {
        self.lines.iter().filter_map(|line| match *line {
            Line::Found {
                finding, remark, ..
            } if !remark.is_empty() => Some((finding, remark)),
            _ => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_record_is_read() {
        for &paper in Paper::all() {
            for record in paper.records().split("\n\n") {
                assert!(Example::read(paper, record).is_some(), "{record}");
            }
        }
    }
}
