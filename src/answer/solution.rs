//! The answer of `solve`.

use serde_json::Value;

use super::{Root, RootKind, printable};
use crate::form::{Form, Node, Sentence, Symbol, Working};
use crate::print::json::Reply;
use crate::print::{Document, Format, Style};

/// The roots of an equation: real ones ascending, then the others by real and imaginary part.
///
/// ```
/// let solution = surds::solve("x^3 = x^2")?;
/// assert_eq!(solution.roots().len(), 2);
/// assert!(surds::solve("2x = x + x")?.is_identity());
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    input: String,
    variable: Symbol,
    roots: Vec<Root>,
    extent: Extent,
    notes: Vec<Sentence>,
    working: Working,
}

/// What the list of roots covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Extent {
    AllRoots,
    RealRoots,
    /// Every value is a solution.
    Identity,
    /// The notes describe solutions that no list can hold.
    Described,
}

impl Solution {
    pub(crate) fn new(input: &str, variable: Symbol, roots: Vec<Root>) -> Self {
        Self {
            input: input.to_owned(),
            variable,
            roots,
            extent: Extent::AllRoots,
            notes: Vec::new(),
            working: Working::default(),
        }
    }

    /// For an equation that every value satisfies, but for any that the notes exclude.
    pub(crate) fn identity(input: &str, variable: Symbol) -> Self {
        Self {
            extent: Extent::Identity,
            ..Self::new(input, variable, Vec::new())
        }
    }

    /// Drops the roots that are known not to be real.
    pub(crate) fn real_only(mut self) -> Self {
        self.roots.retain(|root| root.is_real() != Some(false));
        if self.extent == Extent::AllRoots {
            self.extent = Extent::RealRoots;
        }
        self
    }

    /// Marks that a note gives further solutions, such as a whole interval.
    pub(crate) fn described_by_notes(mut self) -> Self {
        self.extent = Extent::Described;
        self
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = Sentence>) -> Self {
        self.notes.extend(notes);
        self
    }

    pub(crate) fn with_working(mut self, working: Working) -> Self {
        self.working = working;
        self
    }

    /// The unknown.
    pub fn variable(&self) -> Symbol {
        self.variable
    }

    /// Each distinct root once.
    pub fn roots(&self) -> &[Root] {
        &self.roots
    }

    /// Whether every value satisfies the equation. There are then no roots to list.
    pub fn is_identity(&self) -> bool {
        self.extent == Extent::Identity
    }

    /// Whether the notes describe solutions that no list of roots can hold, such as an interval.
    pub fn has_unlisted_solutions(&self) -> bool {
        self.extent == Extent::Described
    }

    /// Conditions on letters, rejected candidates, and how doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    /// A quantity of the method's working, such as Ivory's `M`, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.working.value(name)
    }

    fn name(&self, place: usize) -> Symbol {
        if self.roots.len() == 1 {
            self.variable
        } else {
            self.variable.sub(place as u32 + 1)
        }
    }

    pub(crate) fn document(&self, style: &Style) -> Document {
        // ASCII is for pasting into other systems, which want one value for each root.
        let shows_cosines = style.format() != Format::Ascii
            && self.roots.iter().any(|root| root.cosine_form().is_some());
        let lines = self.roots.iter().enumerate();
        let mut document = Document::new().working(&self.working);
        if !self.working.steps().is_empty() && !self.roots.is_empty() {
            document = document.paragraph(match self.roots.len() {
                1 => "The solution is",
                _ => "In order and in their simplest form, the solutions are",
            });
        }
        document =
            document.results(lines.map(|(place, root)| root.line(self.name(place), shows_cosines)));
        if let Some(verdict) = self.verdict() {
            document = document.paragraph(verdict);
        }
        if shows_cosines {
            document = document.paragraph(
                "The roots shown with cosines are real, but real radicals cannot express them.",
            );
        }
        document.paragraphs(&self.reasons()).paragraphs(&self.notes)
    }

    /// What to say in place of an empty list.
    fn verdict(&self) -> Option<Sentence> {
        match self.extent {
            _ if !self.roots.is_empty() => None,
            Extent::AllRoots => Some("No solution.".into()),
            Extent::RealRoots => Some("No real solution.".into()),
            Extent::Identity => Some(
                Sentence::new("An identity: true for every {}.").with(Form::from(self.variable)),
            ),
            Extent::Described => None,
        }
    }

    /// One sentence for each factor that is not solved.
    fn reasons(&self) -> Vec<Sentence> {
        let factor = |root: &'_ Root| match root.form().node() {
            Node::RootOf(polynomial, _) => Some(polynomial.clone()),
            _ => None,
        };
        let mut explained = Vec::new();
        let mut sentences = Vec::new();
        for (place, root) in self.roots.iter().enumerate() {
            let Some(clause) = root.clause().filter(|_| !explained.contains(&factor(root))) else {
                continue;
            };
            let is_whole = self.roots.iter().all(|other| factor(other) == factor(root));
            let subject = if is_whole {
                "this polynomial"
            } else {
                "the factor with the root {}"
            };
            let verdict = match root.kind() {
                RootKind::Unsolvable => "No radicals solve",
                _ => "It is undecided whether radicals solve",
            };
            let mut sentence = Sentence::new(format!("{verdict} {subject}: {}.", clause.words));
            if !is_whole {
                sentence = sentence.with(Form::from(self.name(place)));
            }
            sentence.mathematics.extend_from_slice(&clause.mathematics);
            sentences.push(sentence);
            explained.push(factor(root));
        }
        sentences
    }

    pub(crate) fn json(&self, style: &Style) -> String {
        let forms: Vec<_> = self.roots.iter().map(|root| root.form().clone()).collect();
        let (mut reply, values) = Reply::new(&self.input)
            .set("variable", Form::from(self.variable).to_string())
            .explain(&forms, &self.notes, &self.working, style);
        if self.is_identity() {
            reply = reply.set("identity", true);
        }
        if self.has_unlisted_solutions() {
            reply = reply.set("unlisted", true);
        }
        let roots = self
            .roots
            .iter()
            .zip(values)
            .map(|(root, value)| root.json(value));
        reply.set("roots", roots.collect::<Value>()).finish()
    }
}

printable!(Solution);
