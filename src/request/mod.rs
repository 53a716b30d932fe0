//! A command with its options by name, and its answer: all that a command line, a binding or a
//! web page needs, so that none of them holds a second copy of the options or of their rules.

mod command;
mod options;
mod setting;
mod suited;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use command::Command;
pub use setting::Setting;

use crate::answer::{
    ApproximateRoots, Factorization, Inspection, MinimalPolynomial, Plot, Simplified, Solution,
};
use crate::api::Solver;
use crate::error::{Error, Result};
use crate::print::{Environment, Format, Style};
use crate::solve::RootForm;

/// A command and its options, ready to answer any number of inputs.
///
/// ```
/// use surds::{Command, Request};
///
/// let request = Request::new(Command::Solve, [("real", "true"), ("digits", "4")])?;
/// assert_eq!(request.render("x^3 = 2")?, "x = ∛2  ≈ 1.260");
/// assert!(Request::new(Command::Factor, [("real", "true")]).is_err());
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Request {
    command: Command,
    solver: Solver,
    style: Style,
}

/// The answer of any [`Command`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// Of [`Command::Solve`].
    Solution(Solution),
    /// Of [`Command::Simplify`].
    Simplified(Simplified),
    /// Of [`Command::MinimalPolynomial`].
    MinimalPolynomial(MinimalPolynomial),
    /// Of [`Command::Factor`].
    Factorization(Factorization),
    /// Of [`Command::Approximate`].
    ApproximateRoots(ApproximateRoots),
    /// Of [`Command::Inspect`].
    Inspection(Box<Inspection>),
    /// Of [`Command::Plot`].
    Plot(Plot),
}

/// Options that mean something in LaTeX only, and so choose it if no format is named.
const OF_LATEX: [&str; 3] = ["standalone", "env", "width"];
const OF_FORMAT: [&str; 4] = ["format", "latex", "json", "paper"];
/// Options that need more than the bare values.
const NOT_BARE: [&str; 4] = ["standalone", "env", "width", "steps"];

impl Request {
    /// Takes the options of [`Command::settings`], each as its name and its value. A switch has
    /// the value `true` or `false`, and the last of two settings counts. An unknown option, a bad
    /// value, or options that do not go together, give an error of the kind
    /// [`Usage`](crate::ErrorKind::Usage).
    pub fn new<'a>(
        command: Command,
        options: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self> {
        Self::over(Solver::new(), command, options)
    }

    /// As [`Request::new`], with the defaults of `solver`.
    pub(crate) fn over<'a>(
        solver: Solver,
        command: Command,
        options: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self> {
        let mut request = Self {
            command,
            solver,
            style: Style::default(),
        };
        let mut given = Vec::new();
        for (name, value) in options {
            let setting = command.settings().find(|setting| setting.name() == name);
            let setting = setting.ok_or_else(|| {
                Error::usage(format!("{} has no option `{name}`", command.name()))
            })?;
            request = setting.apply(request, value)?;
            given.retain(|other| *other != name);
            given.extend((value != "false").then_some(name));
        }
        request.reconciled(&given)
    }

    /// Applies the rules that concern several options at once.
    fn reconciled(mut self, given: &[&str]) -> Result<Self> {
        let first_of = |names: &[&str]| given.iter().find(|name| names.contains(name));
        if let Some(name) = first_of(&OF_LATEX) {
            if first_of(&OF_FORMAT).is_some() && self.style.format() != Format::Latex {
                return Err(Error::usage(format!(
                    "`{name}` is for LaTeX, so it goes with no other format"
                )));
            }
            self.style = self.style.in_format(Format::Latex);
        }
        let style = self.style;
        let conflict = match first_of(&NOT_BARE) {
            Some(name) if style.is_bare => {
                format!("`bare` gives the values alone, so it does not go with `{name}`")
            }
            _ if style.is_bare && style.format == Format::Json => {
                "`bare` gives the values alone, so it does not go with JSON".into()
            }
            _ if style.format.is_script() && first_of(&["pm"]).is_some() => {
                "a script has no ±, so `pm` does not go with it".into()
            }
            _ if style.is_standalone && style.environment == Environment::Aligned => {
                "`aligned` goes inside a formula, so it makes no `standalone` document".into()
            }
            _ if style.is_standalone
                && style.points() > Style::ARTICLE_WIDTH
                && self.command != Command::Plot =>
            {
                format!(
                    "a `standalone` document is {} points wide",
                    Style::ARTICLE_WIDTH
                )
            }
            _ => String::new(),
        };
        if !conflict.is_empty() {
            return Err(Error::usage(conflict));
        }
        // Cosine forms that are not shown need not be sought.
        if !self.style.format.shows_cosines() && self.solver.form == RootForm::Radical {
            self.solver = self.solver.form(RootForm::RadicalOnly);
        }
        Ok(self)
    }

    /// A flag that stops the answer in progress while it is set.
    #[must_use]
    pub fn interrupt(mut self, flag: Arc<AtomicBool>) -> Self {
        self.solver = self.solver.interrupt(flag);
        self
    }

    /// As [`Solver::stop_when`].
    #[must_use]
    pub fn stop_when(mut self, condition: fn() -> bool) -> Self {
        self.solver = self.solver.stop_when(condition);
        self
    }

    /// As [`Solver::on_progress`].
    #[must_use]
    pub fn on_progress(mut self, observer: fn(crate::budget::Progress)) -> Self {
        self.solver = self.solver.on_progress(observer);
        self
    }

    /// The solver that the options describe.
    pub fn solver(&self) -> &Solver {
        &self.solver
    }

    /// The style that the options describe.
    pub fn style(&self) -> Style {
        self.style
    }

    /// The answer, as a value. It is an error if the root that the options ask for is not there.
    pub fn answer(&self, input: &str) -> Result<Answer> {
        let answer = self.carry_out(input)?;
        let Some(place) = self.style.root else {
            return Ok(answer);
        };
        let page = match &answer {
            Answer::Solution(answer) => answer.page(&self.style),
            Answer::ApproximateRoots(answer) => answer.page(&self.style),
            Answer::Inspection(answer) => answer.page(&self.style),
            _ => return Ok(answer),
        };
        match page.listed() {
            listed if place <= listed => Ok(answer),
            listed => Err(Error::unsupported(format!(
                "there is no root {place}: the answer lists {listed}"
            ))),
        }
    }

    fn carry_out(&self, input: &str) -> Result<Answer> {
        let solver = &self.solver;
        Ok(match self.command {
            Command::Solve => Answer::Solution(solver.solve(input)?),
            Command::Simplify => Answer::Simplified(solver.simplify(input)?),
            Command::MinimalPolynomial => {
                Answer::MinimalPolynomial(solver.minimal_polynomial(input)?)
            }
            Command::Factor => Answer::Factorization(solver.factor(input)?),
            Command::Approximate => Answer::ApproximateRoots(solver.approximate(input)?),
            Command::Inspect => Answer::Inspection(Box::new(solver.inspect(input)?)),
            Command::Plot => Answer::Plot(solver.plot(input)?),
        })
    }

    /// The answer, written as the options ask.
    pub fn render(&self, input: &str) -> Result<String> {
        Ok(self.answer(input)?.render(&self.style))
    }
}

impl Answer {
    /// The answer in any style. A picture is TikZ in LaTeX, and otherwise SVG.
    pub fn render(&self, style: &Style) -> String {
        match self {
            Self::Solution(answer) => answer.render(style),
            Self::Simplified(answer) => answer.render(style),
            Self::MinimalPolynomial(answer) => answer.render(style),
            Self::Factorization(answer) => answer.render(style),
            Self::ApproximateRoots(answer) => answer.render(style),
            Self::Inspection(answer) => answer.render(style),
            Self::Plot(plot) if style.format == Format::Latex => plot.tikz(style),
            Self::Plot(plot) => plot.svg().to_owned(),
        }
    }
}
