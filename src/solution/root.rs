//! The one record of a root.

use std::fmt;
use std::sync::OnceLock;

use super::place::Place;
use super::reason::{Reason, Witness};
use crate::arith::{ComplexDecimal, Rational};
use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::Result;
use crate::form::{Form, Symbol};
use crate::radical::Surd;

/// A constant that was found by a numerical search is shown if its numbers are no longer than this.
const SHORT_BITS: u64 = 64;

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
    /// An algebraic number, with circular or hyperbolic functions.
    Trig,
    /// As `RootOf`, with a proof that no radicals exist.
    Unsolvable,
    /// As `RootOf`, because a limit was reached. Radicals may or may not exist.
    Undecided,
    /// With π, exponentials, logarithms or inverse circular functions.
    Closed,
    /// In proved decimals only.
    Decimal,
}

impl RootKind {
    /// Of a form that is no solution of a polynomial by cosines.
    pub(crate) fn of(form: &Form) -> Self {
        if form.is_radical() {
            Self::Radical
        } else {
            Self::Closed
        }
    }

    /// The kind as JSON spells it, such as `radical`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Radical => "radical",
            Self::Trig => "trig",
            Self::Unsolvable => "unsolvable",
            Self::Undecided => "undecided",
            Self::Closed => "closed",
            Self::Decimal => "decimal",
        }
    }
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
#[derive(Clone)]
pub struct Root {
    pub(crate) place: Place,
    pub(crate) multiplicity: usize,
    pub(crate) kind: RootKind,
    /// `None` just for the kind [`RootKind::Decimal`].
    pub(crate) exact: Option<Form>,
    /// What the form was written from, to compute with.
    pub(crate) value: Option<Surd>,
    /// For a real root whose radicals cannot be real.
    pub(crate) cosines: Option<Form>,
    /// For an unsolvable or undecided root.
    pub(crate) reason: Option<Box<Reason>>,
    /// Once it has been rounded, unless it has letters.
    pub(crate) digits: Option<ComplexDecimal>,
    /// What is shown in place of the digits, for an angle that is written in degrees.
    pub(crate) degrees: Option<Form>,
    decimal_form: OnceLock<Form>,
}

impl Root {
    /// Known by its place alone.
    pub(crate) fn at(place: Place, multiplicity: usize) -> Self {
        Self {
            place,
            multiplicity,
            kind: RootKind::Decimal,
            exact: None,
            value: None,
            cosines: None,
            reason: None,
            digits: None,
            degrees: None,
            decimal_form: OnceLock::new(),
        }
    }

    /// The form must have been verified.
    pub(crate) fn written(self, kind: RootKind, form: Form, value: Option<Surd>) -> Self {
        Self {
            kind,
            exact: Some(form),
            value,
            reason: None,
            ..self
        }
    }

    /// A value that is its own place, or a formula in letters. The form must have been verified.
    pub(crate) fn of_value(kind: RootKind, form: Form, value: Surd) -> Self {
        let place = match value.has_letters() {
            true => Place::Literal,
            false => Place::Value(value.clone()),
        };
        Self::at(place, 1).written(kind, form, Some(value))
    }

    /// A value in its plain form.
    pub(crate) fn closed(value: Surd) -> Self {
        let form = value.to_form();
        Self::of_value(RootKind::of(&form), form, value)
    }

    /// A free unknown of a system, which is its own value.
    pub(crate) fn free(letter: Symbol) -> Self {
        Self::of_value(RootKind::Radical, letter.into(), Surd::letter(letter))
    }

    /// A constant as it was typed.
    pub(crate) fn of_constant(constant: Curve, budget: &Budget) -> Result<Self> {
        let form = constant.to_form(Symbol::new('x'), budget)?;
        Ok(Self::at(Place::Exact(constant), 1).written(RootKind::of(&form), form, None))
    }

    pub(crate) fn rational(value: Rational) -> Self {
        let place = Place::Exact(Curve::number(value.clone()));
        Self::at(place, 1).written(RootKind::Radical, (&value).into(), Some(value.into()))
    }

    /// Whether it is a root of a rational quintic that no radicals solve.
    pub(crate) fn needs_elliptic_functions(&self) -> bool {
        self.kind == RootKind::Unsolvable
            && matches!(&self.place, Place::Algebraic(root) if root.polynomial().degree() == 5)
    }

    /// Its exact form, or else that of its place if that is a plain constant.
    pub(crate) fn plain_form(&self, budget: &Budget) -> Result<Option<Form>> {
        match (&self.exact, &self.place) {
            (None, Place::Exact(constant)) if constant.literal_bits() <= SHORT_BITS => {
                constant.to_form(Symbol::new('x'), budget).map(Some)
            }
            (exact, _) => Ok(exact.clone()),
        }
    }

    /// Gives it its digits, and its plain form if it has no other.
    pub(crate) fn round(&mut self, digits: usize, budget: &Budget) -> Result<()> {
        if matches!(self.place, Place::Literal) {
            return Ok(());
        }
        if self.exact.is_none()
            && let Some(form) = self.plain_form(budget)?
        {
            (self.kind, self.exact) = (RootKind::of(&form), Some(form));
        }
        let mut decimal = self.place.decimal(digits, budget)?;
        // An exact decimal is not padded with zeros.
        if let Some(exact) = self.value.as_ref().and_then(Surd::rational_imaginary_part) {
            decimal.im = exact.to_decimal(digits);
        }
        (self.digits, self.decimal_form) = (Some(decimal), OnceLock::new());
        Ok(())
    }

    /// The exact value; for the kind [`RootKind::Decimal`], its digits.
    pub fn form(&self) -> &Form {
        let decimal = || {
            self.digits
                .as_ref()
                .map_or(0.into(), ComplexDecimal::to_form)
        };
        self.exact
            .as_ref()
            .unwrap_or_else(|| self.decimal_form.get_or_init(decimal))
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
        match &self.place {
            Place::Algebraic(root) => Some(root.is_real()),
            _ => self.digits.as_ref().map(ComplexDecimal::is_real),
        }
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

    /// The proof that an unsolvable root has no radicals, as data.
    pub fn witness(&self) -> Option<&Witness> {
        self.reason.as_ref()?.witness.as_ref()
    }

    /// The same value with cosines, for a real root that has no form in real radicals.
    pub fn cosine_form(&self) -> Option<&Form> {
        self.cosines.as_ref()
    }

    /// All that a user can see of it.
    fn visible(&self) -> impl PartialEq + fmt::Debug {
        let (forms, kind) = ([&self.exact, &self.cosines], self.kind);
        (forms, kind, self.multiplicity, &self.digits, &self.reason)
    }
}

impl PartialEq for Root {
    fn eq(&self, other: &Self) -> bool {
        self.visible() == other.visible()
    }
}

impl Eq for Root {}

impl fmt::Debug for Root {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Root")
            .field(&self.visible())
            .finish()
    }
}
