//! The options of a request.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::budget::{Budget, Limits, MAX_DIGITS};
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::method::Method;
use crate::numeric::NumericalMethod;
use crate::plot::Panel;
use crate::solution::{End, Interval, Root};
use crate::solve::RootForm;
use crate::syntax::{self, Bound, Conventions};

/// Answers requests under a set of options. It keeps nothing from one request to the next, and
/// may be shared between threads.
///
/// ```
/// use surds::Solver;
///
/// let solver = Solver::new().digits(5).real_only(true);
/// assert_eq!(solver.solve("x^3 + 18x = 6")?.to_string(), "x = ∛18 − ∛12  ≈ 0.33131");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solver {
    pub(super) digits: usize,
    pub(super) limits: Limits,
    pub(super) variables: Vec<Symbol>,
    pub(super) domain: Option<String>,
    pub(super) is_textbook: bool,
    pub(super) real_only: bool,
    pub(super) steps: bool,
    pub(super) panel: Option<Panel>,
    pub(super) are_positive: bool,
    pub(super) method: Option<Method>,
    pub(crate) form: RootForm,
    pub(super) numerical: NumericalOptions,
}

/// The options that only numerical requests read, with constants as they were typed.
#[derive(Clone, Debug, Default)]
pub(super) struct NumericalOptions {
    pub(super) method: Option<NumericalMethod>,
    pub(super) interval: Option<String>,
    pub(super) starts: Vec<String>,
}

impl Default for Solver {
    fn default() -> Self {
        Self::new()
    }
}

impl Solver {
    /// All roots in radicals, with 15 digits, within 60 seconds.
    pub fn new() -> Self {
        Self {
            digits: 15,
            limits: Limits::DEFAULT,
            variables: Vec::new(),
            domain: None,
            is_textbook: false,
            real_only: false,
            steps: false,
            panel: None,
            are_positive: false,
            method: None,
            form: RootForm::Radical,
            numerical: NumericalOptions::default(),
        }
    }

    /// The significant digits of each decimal. Outside 1 to 100,000 a request fails.
    #[must_use]
    pub fn digits(self, digits: usize) -> Self {
        Self { digits, ..self }
    }

    /// Whether [`Solver::simplify`] takes every letter to be positive, and not merely real.
    ///
    /// ```
    /// let solver = surds::Solver::new();
    /// assert_eq!(solver.simplify("sqrt(x^2)")?.to_string(), "|x|");
    /// assert_eq!(solver.positive(true).simplify("sqrt(x^2)")?.to_string(), "x");
    /// # Ok::<(), surds::Error>(())
    /// ```
    #[must_use]
    pub fn positive(self, are_positive: bool) -> Self {
        Self {
            are_positive,
            ..self
        }
    }

    /// The time allowed for each request; `None` for no limit.
    #[must_use]
    pub fn timeout(mut self, timeout: Option<Duration>) -> Self {
        self.limits.timeout = timeout;
        self
    }

    /// A flag that stops the request in progress while it is set.
    #[must_use]
    pub fn interrupt(mut self, flag: Arc<AtomicBool>) -> Self {
        self.limits.interrupt = Some(flag);
        self
    }

    /// A condition that stops the request in progress once it holds. The solving thread asks it
    /// about ten times a second, which suits a host that must look for its signals itself.
    ///
    /// ```
    /// let solver = surds::Solver::new().stop_when(|| true).digits(100_000);
    /// let error = solver.approximate("x^999 = x + 1").unwrap_err();
    /// assert_eq!(error.kind(), surds::ErrorKind::Interrupted);
    /// ```
    #[must_use]
    pub fn stop_when(mut self, condition: fn() -> bool) -> Self {
        self.limits.stop_when = Some(condition);
        self
    }

    /// A function that the solving thread tells how far it has come, about ten times a second.
    ///
    /// ```
    /// let solver = surds::Solver::new().on_progress(|progress| eprintln!("{progress}"));
    /// assert_eq!(solver.solve("x^5 = 5x - 12")?.roots().len(), 5);
    /// # Ok::<(), surds::Error>(())
    /// ```
    #[must_use]
    pub fn on_progress(mut self, observer: fn(crate::budget::Progress)) -> Self {
        self.limits.on_progress = Some(observer);
        self
    }

    /// The unknown. Without this it is x if x occurs, and else the only letter.
    #[must_use]
    pub fn variable(self, letter: impl Into<Symbol>) -> Self {
        self.variables([letter])
    }

    /// The unknowns of a system, in the order in which their values are listed.
    #[must_use]
    pub fn variables(self, letters: impl IntoIterator<Item: Into<Symbol>>) -> Self {
        Self {
            variables: letters.into_iter().map(Into::into).collect(),
            ..self
        }
    }

    /// The interval in which real solutions are sought: `LO..HI` with both ends, or as books write
    /// it.
    ///
    /// ```
    /// let solution = surds::Solver::new().within("(0, 2]").solve("x^3 = x")?;
    /// assert_eq!(solution.to_string(), "x = 1");
    /// # Ok::<(), surds::Error>(())
    /// ```
    #[must_use]
    pub fn within(self, interval: &str) -> Self {
        Self {
            domain: Some(interval.to_owned()),
            ..self
        }
    }

    /// Whether to read as a schoolbook does: an odd root is real however it is written, `log` is to
    /// base 10, and letters are real.
    ///
    /// ```
    /// let solution = surds::Solver::new().textbook(true).solve("x^(2/3) = 4")?;
    /// assert_eq!(solution.roots()[0].form().to_string(), "−8");
    /// # Ok::<(), surds::Error>(())
    /// ```
    #[must_use]
    pub fn textbook(self, is_textbook: bool) -> Self {
        Self {
            is_textbook,
            ..self
        }
    }

    /// Whether to leave out the roots that are not real.
    #[must_use]
    pub fn real_only(self, real_only: bool) -> Self {
        Self { real_only, ..self }
    }

    /// Whether to show the working.
    #[must_use]
    pub fn steps(self, steps: bool) -> Self {
        Self { steps, ..self }
    }

    /// A classical method to use in place of the default strategy.
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self {
            method: Some(method),
            ..self
        }
    }

    /// How roots are written.
    #[must_use]
    pub fn form(self, form: RootForm) -> Self {
        Self { form, ..self }
    }

    /// A solver with only the digits and the limits of this one.
    pub(crate) fn with_limits_only(&self) -> Self {
        Self {
            digits: self.digits,
            limits: self.limits.clone(),
            ..Self::new()
        }
    }

    /// Starts the clock of one request.
    pub(crate) fn budget(&self) -> Budget {
        self.limits.start()
    }

    pub(crate) fn checked_digits(&self) -> Result<usize> {
        let is_in_range = (1..=MAX_DIGITS).contains(&self.digits);
        is_in_range.then_some(self.digits).ok_or_else(|| {
            Error::limit(format!(
                "the number of digits must be from 1 to {MAX_DIGITS}"
            ))
        })
    }

    /// Where solutions are sought; `None` for the whole complex plane.
    pub(super) fn domain(&self, budget: &Budget) -> Result<Option<Interval>> {
        let Some(text) = &self.domain else {
            return Ok(self.real_only.then_some(Interval::ALL));
        };
        read_interval(text, budget).map(Some)
    }

    pub(super) fn conventions(&self, e_is_constant: bool) -> Conventions {
        Conventions {
            unknowns: self.variables.clone(),
            e_is_constant,
            textbook: self.is_textbook,
        }
    }
}

/// An error points at no place, since places belong to the equation.
pub(super) fn read_interval(text: &str, budget: &Budget) -> Result<Interval> {
    let end = |Bound { value, is_closed }| {
        let constant = Curve::read(&value, None, budget)?;
        constant.constant(64, budget)?;
        let point = Root::of_constant(constant, budget)?;
        Ok(End { point, is_closed })
    };
    let ends = syntax::read_interval(text).and_then(|bounds| {
        Ok([
            bounds.low.map(end).transpose()?,
            bounds.high.map(end).transpose()?,
        ])
    });
    let [low, high] = ends
        .map_err(|error| Error::new(error.kind(), format!("in the interval `{text}`: {error}")))?;
    Interval::new(low, high, budget)
}
