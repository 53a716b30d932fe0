//! The answer of `approx`.

use serde_json::{Value, json};

use super::{Solution, printable};
use crate::form::{Form, Step, Symbol};
use crate::print::json;
use crate::print::{Document, Style};
use crate::solution::{Root, UndecidedStretch};

/// A root in proved decimals.
///
/// ```
/// let solver = surds::Solver::new().digits(5).interval("0", "1");
/// let answer = solver.approximate("sin x = 1/2")?;
/// let root = &answer.roots()[0];
/// assert_eq!(root.re(), "0.52360");
/// assert_eq!(root.exact().unwrap().to_string(), "π/6");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ApproximateRoot(Root);

/// The roots of an equation in decimals: real ones ascending, then the others by real and
/// imaginary part.
///
/// ```
/// let answer = surds::Solver::new().approximate("e^x = x + 2")?;
/// assert_eq!(answer.roots().len(), 2);
/// assert!(answer.is_complete());
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ApproximateRoots {
    solution: Solution,
    roots: Vec<ApproximateRoot>,
}

impl ApproximateRoot {
    /// The real part, correctly rounded.
    pub fn re(&self) -> &str {
        self.0.re().unwrap_or_default()
    }

    /// The imaginary part, correctly rounded; `"0"` for a real root.
    pub fn im(&self) -> &str {
        self.0.im().unwrap_or_default()
    }

    /// Whether it is real.
    pub fn is_real(&self) -> bool {
        self.0.is_real() == Some(true)
    }

    /// How many times it is repeated; 1 for a simple root, and where the equation is not smooth.
    pub fn multiplicity(&self) -> usize {
        self.0.multiplicity
    }

    /// The exact value, if it is as plain as 2/3 or π/6. No radicals are sought.
    pub fn exact(&self) -> Option<&Form> {
        self.0.exact.as_ref()
    }

    /// The same root as [`Solver::solve`](crate::Solver::solve) gives them, for its floats or more digits.
    pub fn as_root(&self) -> &Root {
        &self.0
    }

    fn json(&self) -> Value {
        let mut entry = json!({"multiplicity": self.multiplicity(), "real": self.is_real(), "re": self.re(), "im": self.im()});
        if let Some(exact) = self.exact() {
            entry["value"] = json::form(exact);
        }
        entry
    }
}

impl ApproximateRoots {
    pub(crate) fn new(solution: Solution) -> Self {
        let roots = solution
            .roots()
            .iter()
            .cloned()
            .map(ApproximateRoot)
            .collect();
        Self { solution, roots }
    }

    /// The unknown.
    pub fn variable(&self) -> Symbol {
        self.solution.variable()
    }

    /// Each distinct root once.
    pub fn roots(&self) -> &[ApproximateRoot] {
        &self.roots
    }

    /// Where there may be roots that are not listed.
    pub fn undecided(&self) -> &[UndecidedStretch] {
        self.solution.undecided()
    }

    /// Whether the list is proved to hold every root that was sought: all roots of a polynomial,
    /// or else all real roots in the interval.
    pub fn is_complete(&self) -> bool {
        self.solution.set.is_complete()
    }

    /// Whether every value at which the equation is defined satisfies it.
    pub fn is_identity(&self) -> bool {
        self.solution.is_identity()
    }

    /// What a method left out, and how doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.solution.notes()
    }

    /// The working, if steps were asked for.
    pub fn steps(&self) -> &[Step] {
        self.solution.steps()
    }

    /// A quantity of the method's working, such as `x2` or `f(x2)`, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.solution.value(name)
    }

    fn document(&self, _: &Style) -> Document {
        let mut document = Document::new().working(&self.solution.set.working);
        if !self.steps().is_empty() && !self.roots.is_empty() {
            document = document.paragraph(match self.roots.len() {
                1 => "With every digit proved, the root is",
                _ => "In order and with every digit proved, the roots are",
            });
        }
        document
            .spelled_out(self.solution.lines(false))
            .paragraphs(&self.solution.verdicts(" at which it is defined."))
            .paragraphs(&self.solution.remarks())
    }

    fn json(&self, style: &Style) -> String {
        let roots: Value = self.roots.iter().map(ApproximateRoot::json).collect();
        let (reply, _) = self.solution.reply(&[], style);
        reply
            .set("roots", roots)
            .set("complete", self.is_complete())
            .set("undecided", self.solution.undecided_json())
            .finish()
    }
}

printable!(ApproximateRoots, solution.input);
