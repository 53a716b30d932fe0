//! One root of an equation.

use serde_json::{Value, json};

use crate::arith::ComplexDecimal;
use crate::form::{Form, Sentence, Symbol};
use crate::print::{Line, json};

/// How a root is given.
///
/// ```
/// let solution = surds::solve("x^5 - x - 1")?;
/// assert_eq!(solution.roots()[0].kind(), surds::RootKind::Unsolvable);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RootKind {
    /// In radicals; rational numbers count.
    Radical,
    /// With circular or hyperbolic functions.
    Trig,
    /// As `RootOf`, with a proof that no radicals exist.
    Unsolvable,
    /// As `RootOf`, because a limit was reached. Radicals may or may not exist.
    Undecided,
}

impl RootKind {
    /// The kind as JSON spells it, such as `radical`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Radical => "radical",
            Self::Trig => "trig",
            Self::Unsolvable => "unsolvable",
            Self::Undecided => "undecided",
        }
    }
}

/// Why a root is not in radicals.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reason {
    /// A clause with no capital and no full stop, such as "modulo 2 it splits into degrees 2 and
    /// 3, which no solvable group of degree 5 allows".
    pub(crate) clause: Sentence,
    /// The same facts as data, for JSON.
    pub(crate) witness: Option<Value>,
}

/// A root, exactly, with its multiplicity and its digits.
///
/// ```
/// let solution = surds::Solver::new().digits(4).solve("(x^2 - 2)^3")?;
/// let root = &solution.roots()[1];
/// assert_eq!(root.form().to_string(), "√2");
/// assert_eq!((root.multiplicity(), root.re()), (3, Some("1.414")));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Root {
    form: Form,
    kind: RootKind,
    multiplicity: usize,
    digits: Option<ComplexDecimal>,
    reason: Option<Reason>,
    cosine_form: Option<Form>,
}

impl Root {
    pub(crate) fn new(form: Form, kind: RootKind, multiplicity: usize) -> Self {
        Self {
            form,
            kind,
            multiplicity,
            digits: None,
            reason: None,
            cosine_form: None,
        }
    }

    /// For every root without letters.
    pub(crate) fn with_digits(mut self, digits: ComplexDecimal) -> Self {
        self.digits = Some(digits);
        self
    }

    pub(crate) fn with_reason(mut self, reason: Reason) -> Self {
        self.reason = Some(reason);
        self
    }

    /// For a real root whose radicals cannot be real.
    pub(crate) fn with_cosine_form(mut self, form: Form) -> Self {
        self.cosine_form = Some(form);
        self
    }

    /// The exact value.
    pub fn form(&self) -> &Form {
        &self.form
    }

    /// How the value is given.
    pub fn kind(&self) -> RootKind {
        self.kind
    }

    /// How many times the root is repeated; 1 for a simple root.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// Whether it is real; `None` if it depends on letters.
    pub fn is_real(&self) -> Option<bool> {
        self.digits.as_ref().map(ComplexDecimal::is_real)
    }

    /// The real part, correctly rounded; `None` if it depends on letters.
    pub fn re(&self) -> Option<&str> {
        self.digits.as_ref().map(|digits| digits.re.as_str())
    }

    /// The imaginary part, correctly rounded; `None` if it depends on letters.
    pub fn im(&self) -> Option<&str> {
        self.digits.as_ref().map(|digits| digits.im.as_str())
    }

    /// Why an unsolvable or undecided root is not in radicals.
    pub fn reason(&self) -> Option<String> {
        self.reason.as_ref().map(|reason| reason.clause.to_string())
    }

    /// The same value with cosines, for a real root that has no form in real radicals.
    pub fn cosine_form(&self) -> Option<&Form> {
        self.cosine_form.as_ref()
    }

    pub(super) fn clause(&self) -> Option<&Sentence> {
        self.reason.as_ref().map(|reason| &reason.clause)
    }

    pub(super) fn line(&self, name: Symbol, shows_cosines: bool) -> Line {
        let repeats = || Sentence::new(format!("multiplicity {}", self.multiplicity));
        Line::new(Form::from(name).equals(self.form.clone()))
            .about(
                self.digits
                    .as_ref()
                    .and_then(|digits| digits.beside(&self.form)),
            )
            .remark((self.multiplicity > 1).then(repeats))
            .or(self.cosine_form.clone().filter(|_| shows_cosines))
    }

    /// `value` is its form, written with the abbreviations of the whole answer.
    pub(super) fn json(&self, value: Value) -> Value {
        let mut entry = json!({"kind": self.kind.name()});
        entry["value"] = value;
        entry["multiplicity"] = self.multiplicity.into();
        if let Some(digits) = &self.digits {
            entry["real"] = digits.is_real().into();
            entry["re"] = digits.re.as_str().into();
            entry["im"] = digits.im.as_str().into();
        }
        if let Some(form) = &self.cosine_form {
            entry["trig"] = json::form(form);
        }
        if let Some(reason) = &self.reason {
            entry["reason"] = json::words(&reason.clause);
            if let Some(witness) = &reason.witness {
                entry["witness"] = witness.clone();
            }
        }
        entry
    }
}
