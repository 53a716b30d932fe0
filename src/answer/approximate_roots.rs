//! The answer of `approx`.

use serde_json::{Value, json};

use super::printable;
use crate::arith::ComplexDecimal;
use crate::form::{Form, Relation, Sentence, Statement, Symbol, Working};
use crate::print::json::{self, Reply};
use crate::print::{Document, Line, Style};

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
pub struct ApproximateRoot {
    digits: ComplexDecimal,
    multiplicity: usize,
    exact: Option<Form>,
}

/// A closed stretch of the real line in which the roots could not be counted, as at a tangency.
///
/// ```
/// let solver = surds::Solver::new().digits(8).interval("0", "1");
/// let answer = solver.approximate("cos(x)^2 - 2x cos(x) + x^2")?;
/// let stretch = &answer.undecided()[0];
/// assert_eq!([stretch.low(), stretch.high()], ["0.73908513", "0.73908514"]);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UndecidedStretch {
    low: String,
    high: String,
    reason: &'static str,
}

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
    input: String,
    variable: Symbol,
    roots: Vec<ApproximateRoot>,
    extent: Extent,
    undecided: Vec<UndecidedStretch>,
    notes: Vec<Sentence>,
    working: Working,
}

/// What the list of roots covers.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Extent {
    AllRoots,
    /// All real roots, or all that meet a condition such as `0 ≤ x ≤ 1`.
    RealRoots(Option<Statement>),
    /// Those that a method or a start has reached.
    Partial,
    Identity,
}

impl ApproximateRoot {
    pub(crate) fn new(digits: ComplexDecimal, multiplicity: usize, exact: Option<Form>) -> Self {
        Self {
            digits,
            multiplicity,
            exact,
        }
    }

    /// The real part, correctly rounded.
    pub fn re(&self) -> &str {
        &self.digits.re
    }

    /// The imaginary part, correctly rounded; `"0"` for a real root.
    pub fn im(&self) -> &str {
        &self.digits.im
    }

    /// Whether it is real.
    pub fn is_real(&self) -> bool {
        self.digits.is_real()
    }

    /// How many times it is repeated; 1 for a simple root, and where the equation is not smooth.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// The exact value, if it is as plain as 2/3 or π/6. No radicals are sought.
    pub fn exact(&self) -> Option<&Form> {
        self.exact.as_ref()
    }

    fn line(&self, name: Symbol) -> Line {
        let line = match &self.exact {
            Some(exact) => {
                Line::new(Form::from(name).equals(exact.clone())).about(self.digits.beside(exact))
            }
            None => Line::new(Form::from(name).is(Relation::About, self.digits.to_form())),
        };
        let repeats = || Sentence::new(format!("multiplicity {}", self.multiplicity));
        line.remark((self.multiplicity > 1).then(repeats))
    }

    fn json(&self) -> Value {
        let mut entry = json!({"multiplicity": self.multiplicity, "real": self.is_real(), "re": self.re(), "im": self.im()});
        if let Some(exact) = &self.exact {
            entry["value"] = json::form(exact);
        }
        entry
    }
}

impl UndecidedStretch {
    /// `reason` is a clause with no capital and no full stop.
    pub(crate) fn new(low: String, high: String, reason: &'static str) -> Self {
        Self { low, high, reason }
    }

    /// A decimal that is not above the stretch.
    pub fn low(&self) -> &str {
        &self.low
    }

    /// A decimal that is not below the stretch.
    pub fn high(&self) -> &str {
        &self.high
    }

    /// What stood in the way.
    pub fn reason(&self) -> &str {
        self.reason
    }

    fn sentence(&self, unknown: Symbol) -> Sentence {
        let ends = Form::decimal(&self.low)
            .is(Relation::AtMost, unknown)
            .then(Relation::AtMost, Form::decimal(&self.high));
        Sentence::new(format!("Undecided for {{}}: {}.", self.reason)).with(ends)
    }
}

impl ApproximateRoots {
    /// All the roots of an equation.
    pub(crate) fn new(variable: Symbol, roots: Vec<ApproximateRoot>) -> Self {
        Self {
            input: String::new(),
            variable,
            roots,
            extent: Extent::AllRoots,
            undecided: Vec::new(),
            notes: Vec::new(),
            working: Working::default(),
        }
    }

    pub(crate) fn identity(variable: Symbol) -> Self {
        Self {
            extent: Extent::Identity,
            ..Self::new(variable, Vec::new())
        }
    }

    /// Marks that the list has the real roots that meet a condition, or all real roots.
    pub(crate) fn real_within(self, condition: Option<Statement>) -> Self {
        Self {
            extent: Extent::RealRoots(condition),
            ..self
        }
    }

    /// Marks that there may be other roots, as a note must say.
    pub(crate) fn partial(self) -> Self {
        Self {
            extent: Extent::Partial,
            ..self
        }
    }

    pub(crate) fn with_undecided(self, undecided: Vec<UndecidedStretch>) -> Self {
        Self { undecided, ..self }
    }

    pub(crate) fn explained(self, input: &str, working: Working, notes: Vec<Sentence>) -> Self {
        Self {
            input: input.to_owned(),
            working,
            notes,
            ..self
        }
    }

    /// The unknown.
    pub fn variable(&self) -> Symbol {
        self.variable
    }

    /// Each distinct root once.
    pub fn roots(&self) -> &[ApproximateRoot] {
        &self.roots
    }

    /// Where there may be roots that are not listed.
    pub fn undecided(&self) -> &[UndecidedStretch] {
        &self.undecided
    }

    /// Whether the list is proved to hold every root that was sought: all roots of a polynomial,
    /// or else all real roots in the interval.
    pub fn is_complete(&self) -> bool {
        self.extent != Extent::Partial && self.undecided.is_empty()
    }

    /// Whether every value at which the equation is defined satisfies it.
    pub fn is_identity(&self) -> bool {
        self.extent == Extent::Identity
    }

    /// What a method left out, and how doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    /// A quantity of the method's working, such as `x2` or `f(x2)`, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.working.value(name)
    }

    fn document(&self, _: &Style) -> Document {
        let name = |place: usize| match self.roots.len() {
            1 => self.variable,
            _ => self.variable.sub(place as u32 + 1),
        };
        let mut document = Document::new().working(&self.working);
        if !self.working.steps().is_empty() && !self.roots.is_empty() {
            document = document.paragraph(match self.roots.len() {
                1 => "With every digit proved, the root is",
                _ => "In order and with every digit proved, the roots are",
            });
        }
        let lines = self
            .roots
            .iter()
            .enumerate()
            .map(|(place, root)| root.line(name(place)));
        let stretches = self
            .undecided
            .iter()
            .map(|stretch| stretch.sentence(self.variable));
        let remarks: Vec<_> = self.verdict().into_iter().chain(stretches).collect();
        document
            .spelled_out(lines)
            .paragraphs(&remarks)
            .paragraphs(&self.notes)
    }

    /// What to say in place of an empty list.
    fn verdict(&self) -> Option<Sentence> {
        Some(match &self.extent {
            _ if !self.roots.is_empty() => return None,
            Extent::Partial => "No root was reached.".into(),
            _ if !self.undecided.is_empty() => "No root is proved.".into(),
            Extent::AllRoots => "No solution.".into(),
            Extent::RealRoots(None) => "No real solution.".into(),
            Extent::RealRoots(Some(condition)) => {
                Sentence::new("No real solution with {}.").with(condition.clone())
            }
            Extent::Identity => {
                Sentence::new("An identity: true for every {} at which it is defined.")
                    .with(Form::from(self.variable))
            }
        })
    }

    fn json(&self, style: &Style) -> String {
        let reply = Reply::new(&self.input).set("variable", Form::from(self.variable).to_string());
        let (mut reply, _) = reply.explain(&[], &self.notes, &self.working, style);
        if self.is_identity() {
            reply = reply.set("identity", true);
        }
        let stretch = |stretch: &UndecidedStretch| json!({"low": stretch.low, "high": stretch.high, "reason": stretch.reason});
        reply
            .set(
                "roots",
                self.roots
                    .iter()
                    .map(ApproximateRoot::json)
                    .collect::<Value>(),
            )
            .set("complete", self.is_complete())
            .set(
                "undecided",
                self.undecided.iter().map(stretch).collect::<Value>(),
            )
            .finish()
    }
}

printable!(ApproximateRoots);
