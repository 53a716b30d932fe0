//! Many examples recomputed at once: the tally for each paper, and the companion to the papers.

use std::fmt;

use serde_json::{Map, Value, json};

use super::finding::Finding;
use super::page::{joined, title};
use super::paper::Paper;
use super::record::Example;
use super::replay::Replay;
use crate::api::Solver;
use crate::error::{Error, ErrorKind, Result};
use crate::form::{Sentence, Step, Table, in_words};
use crate::numeric::cell;
use crate::print::{Document, Format, Style};

const INTRODUCTION: [&str; 2] = [
    "Each example is worked afresh, by its author's method and in his letters. It ends with a \
     table of the values that the paper prints, each beside the computed one. Values in radicals \
     are compared exactly. A decimal agrees if it is the true value rounded, or cut short, at its \
     last place.",
    "Our copies of the papers are scanned text. A difference is called the author's error, an \
     erratum, only where he reasons wrongly or goes on from the wrong value. It is a rounding \
     where his last places come from rounded working, and a defect of our copy where no printer \
     would have set it. Any other may be the author's or the copy's, and is left unsettled. Where \
     our copy is illegible, no agreement is claimed. Whether two values agree is computed; to \
     whom a difference is due is a language model's reading of the copies.",
];

/// The replays of some examples, each held against its record.
///
/// ```
/// use surds::{Example, Paper, Solver};
///
/// let examples: Vec<_> = Example::all().filter(|one| one.paper() == Paper::Kulkarni).collect();
/// let verification = Solver::new().verify(&examples)?;
/// assert!(verification.failures().is_empty());
/// assert!(verification.to_string().contains("3 of 3"));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Verification {
    papers: Vec<Chapter>,
    failures: Vec<Error>,
}

/// One paper's share.
#[derive(Clone, Debug)]
struct Chapter {
    paper: Paper,
    examples: usize,
    /// Of the examples that could be worked at all.
    replays: Vec<Replay>,
}

impl Chapter {
    fn verified(&self) -> usize {
        self.replays
            .iter()
            .filter(|replay| replay.is_verified())
            .count()
    }

    /// The values for which this finding is borne out.
    fn count(&self, finding: Finding) -> usize {
        let rows = self.replays.iter().flat_map(|replay| &replay.rows);
        rows.filter(|row| row.finding == finding && row.holds())
            .count()
    }
}

impl Solver {
    /// Replays each example. The time limit holds for each; only an interruption ends the whole.
    pub fn verify(&self, examples: &[Example]) -> Result<Verification> {
        self.checked_digits()?;
        let (mut papers, mut failures) = (Vec::new(), Vec::new());
        for examples in examples.chunk_by(|a, b| a.paper() == b.paper()) {
            let mut replays = Vec::new();
            for example in examples {
                let mut fail = |kind, what: &str| {
                    failures.push(Error::new(kind, format!("{}: {what}", example.id())));
                };
                match self.replay(example) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => return Err(error),
                    Err(error) if error.kind() == ErrorKind::Timeout => {
                        fail(error.kind(), error.message())
                    }
                    Err(error) => fail(ErrorKind::Internal, error.message()),
                    Ok(replay) => {
                        let mismatches = replay.rows.iter().filter(|row| !row.holds());
                        mismatches.for_each(|row| fail(ErrorKind::Internal, &row.complaint()));
                        replays.push(replay);
                    }
                }
            }
            papers.push(Chapter {
                paper: examples[0].paper(),
                examples: examples.len(),
                replays,
            });
        }
        Ok(Verification { papers, failures })
    }
}

impl Verification {
    /// Each mismatch, as an error of the kind [`Internal`](ErrorKind::Internal), and each example
    /// that ran out of time.
    pub fn failures(&self) -> &[Error] {
        &self.failures
    }

    /// The tally, with no line end after its last line. As a standalone LaTeX document it is a
    /// companion to the papers, with every replay in full.
    pub fn render(&self, style: &Style) -> String {
        match style.format() {
            Format::Json => self.json(),
            _ if style.preamble().is_empty() => self.tally().render(style),
            _ => self.companion(style),
        }
    }

    fn total(&self, count: impl Fn(&Chapter) -> usize) -> usize {
        self.papers.iter().map(count).sum()
    }

    fn tally(&self) -> Document {
        let shown = Finding::ALL
            .into_iter()
            .filter(|finding| *finding != Finding::Unprinted);
        let row = |chapter: &Chapter| {
            let verified = format!("{} of {}", chapter.verified(), chapter.examples);
            let counts = shown
                .clone()
                .map(|finding| cell(chapter.count(finding) as i64));
            let words = [chapter.paper.author().into(), Sentence::new(verified)];
            words.into_iter().chain(counts).map(Some).collect()
        };
        let headings = ["paper", "examples"]
            .into_iter()
            .chain(shown.clone().map(Finding::name));
        let table = Table {
            headings: headings.map(Sentence::from).collect(),
            rows: self.papers.iter().map(row).collect(),
        };
        let opening =
            "The examples that bear out their records, and how their printed values stand:";
        let document = Document::new().step(Step::new(opening).tabulate(table));
        let failures = self
            .failures
            .iter()
            .map(|failure| failure.message().to_owned());
        let (verified, examples) = (
            self.total(Chapter::verified),
            self.total(|one| one.examples),
        );
        let lines = failures.chain([format!("Verified: {verified} of {examples}")]);
        lines.map(Sentence::new).fold(document, Document::paragraph)
    }

    fn companion(&self, style: &Style) -> String {
        let inner = &style.standalone(false).equation(false);
        let page = |steps: Vec<Step>| {
            steps
                .into_iter()
                .fold(Document::new(), Document::step)
                .render(inner)
        };
        let authors = in_words(self.papers.iter().map(|one| one.paper.author()), "and");
        let mut parts = vec![
            title(
                r"\section*",
                &Sentence::new(format!("A companion to {authors}")),
            ),
            page(INTRODUCTION.map(Step::new).into()),
            self.tally().render(inner),
        ];
        let replays = self.papers.iter().flat_map(|chapter| &chapter.replays);
        let errata: Vec<_> = replays.flat_map(Replay::errata).map(Step::new).collect();
        if !errata.is_empty() {
            parts.extend([
                title(r"\subsection*", &"The authors' errors".into()),
                page(errata),
            ]);
        }
        for chapter in &self.papers {
            parts.push(title(
                r"\clearpage\section*",
                &chapter.paper.citation().into(),
            ));
            for replay in &chapter.replays {
                parts.push(format!(
                    "{}\n{}",
                    title(r"\subsection*", &replay.title()),
                    replay.body(inner)
                ));
            }
        }
        joined(parts, style)
    }

    fn json(&self) -> String {
        let papers = self.papers.iter().map(|chapter| {
            let counts = Finding::ALL.map(|one| (one.name().to_owned(), chapter.count(one).into()));
            json!({
                "source": chapter.paper.citation(),
                "examples": chapter.examples,
                "verified": chapter.verified(),
                "values": Map::from_iter(counts),
            })
        });
        let reply = json!({
            "status": if self.failures.is_empty() { "ok" } else { "error" },
            "examples": self.total(|chapter| chapter.examples),
            "verified": self.total(Chapter::verified),
            "papers": papers.collect::<Value>(),
            "failures": self.failures.iter().map(Error::message).collect::<Value>(),
        });
        reply.to_string()
    }
}

impl fmt::Display for Verification {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.render(&Style::default()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The verification of one record, with a piece of its text replaced.
    fn falsified(id: &str, text: &str, replacement: &str) -> Verification {
        let paper = Example::find(id).unwrap().paper();
        let mut records = paper.records().split("\n\n");
        let record = records
            .find(|record| record.starts_with(&format!("{id}:")))
            .unwrap();
        assert!(record.contains(text), "{id} lacks {text}");
        let example = Example::read(paper, record.replacen(text, replacement, 1).leak());
        Solver::new().verify(&[example.unwrap()]).unwrap()
    }

    #[test]
    fn a_falsified_record_fails() {
        for (id, text, replacement) in [
            ("ivory-ex1", "M = 2", "M = 3"),
            ("ivory-ex1", "x = 3", "x = 4"),
            ("ivory-ex1", "11*x", "12*x"),
            ("ivory-ex2", "m = 54", "m = 55"),
            ("ivory-ex2", "x = 2 ± √3", "x = 2 ± √(3 + 1/1000000^8)"),
            ("ivory-ex2", "φ = 145°", "φ = 135°"),
            ("merriman-art9-ex1", "2.4495", "2.4496"),
            ("merriman-art9-ex1", "s₁ = 0.9142", "t = 0.9142"),
            ("merriman-art12-prob17", "erratum x", "rounding x"),
            ("euler-774", "8x√h", "7x√h"),
        ] {
            let verification = falsified(id, text, replacement);
            let kinds: Vec<_> = verification.failures().iter().map(Error::kind).collect();
            assert_eq!(
                kinds.first(),
                Some(&ErrorKind::Internal),
                "{id}: {replacement}"
            );
            assert!(verification.to_string().ends_with("Verified: 0 of 1"));
            assert!(falsified(id, text, text).failures().is_empty(), "{id}");
        }
    }
}
