//! The one table of options: their names, their help, the commands that take them, and their effect.

use std::num::IntErrorKind;
use std::time::Duration;

use super::Command::{self, *};
use super::Request;
use crate::api::Solver;
use crate::error::{Error, Result};
use crate::form::{Symbol, in_words};
use crate::method::Method;
use crate::numeric::NumericalMethod;
use crate::plot::Panel;
use crate::print::{Environment, Format, Style};
use crate::solve::RootForm;

/// An option of a [`Command`], described for a help text, a form or a list of keywords.
///
/// ```
/// let mut settings = surds::Command::Solve.settings();
/// let form = settings.find(|setting| setting.name() == "form").unwrap();
/// assert_eq!(form.choices(), ["radical", "trig"]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    name: &'static str,
    commands: &'static [Command],
    help: &'static str,
    effect: Effect,
}

/// What to give in place of a value that cannot be read.
type Advice = &'static str;

#[derive(Clone, Copy, Debug)]
enum Effect {
    Switch(fn(Request, bool) -> Request),
    /// The word for its value, and how a value is read.
    Value(
        &'static str,
        fn(Request, &str) -> std::result::Result<Request, Advice>,
    ),
    /// The word for its value, the names to choose from, and the effect of the n-th.
    Choice(
        &'static str,
        fn() -> Vec<&'static str>,
        fn(Request, usize) -> Request,
    ),
}

use Effect::{Choice, Switch, Value};

/// The commands whose answer is written, and not drawn.
const WRITTEN: &[Command] = &[
    Solve,
    Simplify,
    MinimalPolynomial,
    Factor,
    Approximate,
    Inspect,
];
const ALL: &[Command] = &[
    Solve,
    Simplify,
    MinimalPolynomial,
    Factor,
    Approximate,
    Inspect,
    Plot,
];

const FORMATS: [(&str, Format); 6] = [
    ("text", Format::Text),
    ("ascii", Format::Ascii),
    ("latex", Format::Latex),
    ("json", Format::Json),
    ("sympy", Format::Sympy),
    ("gp", Format::Gp),
];
/// A picture is SVG in any format but LaTeX.
const PICTURES: [(&str, Format); 2] = [("svg", Format::Text), ("tikz", Format::Latex)];
const PANELS: [(&str, Panel); 2] = [("graph", Panel::Graph), ("plane", Panel::Plane)];
const FORMS: [(&str, RootForm); 2] = [("radical", RootForm::Radical), ("trig", RootForm::Trig)];

/// The options that say what is to be found.
const OF_WORK: &[Setting] = &[
    Setting {
        name: "method",
        commands: &[Solve],
        help: "Work by a classical method",
        effect: Choice(
            "NAME",
            || Method::all().iter().map(|method| method.name()).collect(),
            |request, place| request.solving(|solver| solver.method(Method::all()[place])),
        ),
    },
    Setting {
        name: "method",
        commands: &[Approximate],
        help: "Work by a classical method",
        effect: Choice(
            "NAME",
            || {
                NumericalMethod::all()
                    .iter()
                    .map(|method| method.name())
                    .collect()
            },
            |request, place| {
                request.solving(|solver| solver.numerical_method(NumericalMethod::all()[place]))
            },
        ),
    },
    Setting {
        name: "steps",
        commands: &[Solve, Simplify, Factor, Approximate, Inspect],
        help: "Show the working",
        effect: Switch(|request, is_on| request.solving(|solver| solver.steps(is_on))),
    },
    Setting {
        name: "positive",
        commands: &[Simplify],
        help: "Take every letter to be positive",
        effect: Switch(|request, is_on| request.solving(|solver| solver.positive(is_on))),
    },
    Setting {
        name: "form",
        commands: &[Solve],
        help: "Write roots in radicals, or with cosines",
        effect: Choice(
            "FORM",
            || names(&FORMS),
            |request, place| request.solving(|solver| solver.form(FORMS[place].1)),
        ),
    },
    Setting {
        name: "in",
        commands: &[Solve, Approximate, Plot],
        help: "Keep to this interval of real numbers: LO..HI, or as in [0,2pi)",
        effect: Value("INTERVAL", |request, text| {
            let text = interval(text)?;
            Ok(request.solving(|solver| solver.within(text)))
        }),
    },
    Setting {
        name: "textbook",
        commands: ALL,
        help: "Read as a schoolbook does: odd roots and letters are real, and log is to base 10",
        effect: Switch(|request, is_on| request.solving(|solver| solver.textbook(is_on))),
    },
    Setting {
        name: "start",
        commands: &[Approximate],
        help: "Start the method from these values",
        effect: Value("A[,B]", |request, text| {
            Ok(request.solving(|solver| solver.start(&text.split(',').collect::<Vec<_>>())))
        }),
    },
    Setting {
        name: "real",
        commands: &[Solve, Approximate],
        help: "List the real roots only",
        effect: Switch(|request, is_on| request.solving(|solver| solver.real_only(is_on))),
    },
    Setting {
        name: "var",
        commands: &[Solve, Factor, Approximate, Inspect, Plot],
        help: "The unknown, or those of a system, as x,y [default: x, or else the only letter]",
        effect: Value("NAME", |request, text| {
            let letters = text
                .split(',')
                .map(|name| name.trim().parse::<Symbol>().ok());
            let letters: Vec<_> = letters.collect::<Option<_>>().ok_or(
                "give a letter, such as t, λ, lambda or v_0, or several with commas between them",
            )?;
            Ok(request.solving(|solver| solver.variables(letters)))
        }),
    },
    Setting {
        name: "panel",
        commands: &[Plot],
        help: "Draw one panel only",
        effect: Choice(
            "PANEL",
            || names(&PANELS),
            |request, place| request.solving(|solver| solver.panel(PANELS[place].1)),
        ),
    },
    Setting {
        name: "timeout",
        commands: ALL,
        help: "Give up on an input after this long; 0 for never [default: 60]",
        effect: Value("SECONDS", |request, text| {
            let timeout = seconds(text)?;
            Ok(request.solving(|solver| solver.timeout(timeout)))
        }),
    },
];

/// The options that say how the answer is to be written.
const OF_OUTPUT: &[Setting] = &[
    Setting {
        name: "format",
        commands: WRITTEN,
        help: "The language of the answer",
        effect: Choice(
            "FORMAT",
            || names(&FORMATS),
            |request, place| request.in_format(FORMATS[place].1, true),
        ),
    },
    Setting {
        name: "format",
        commands: &[Plot],
        help: "The language of the picture",
        effect: Choice(
            "FORMAT",
            || names(&PICTURES),
            |request, place| request.in_format(PICTURES[place].1, true),
        ),
    },
    Setting {
        name: "latex",
        commands: ALL,
        help: "Short for the format latex",
        effect: Switch(|request, is_on| request.in_format(Format::Latex, is_on)),
    },
    Setting {
        name: "json",
        commands: WRITTEN,
        help: "Short for the format json",
        effect: Switch(|request, is_on| request.in_format(Format::Json, is_on)),
    },
    Setting {
        name: "digits",
        commands: WRITTEN,
        help: "Significant digits in decimals [default: 15]",
        effect: Value("N", |request, text| {
            let digits = count(text)?;
            Ok(request.solving(|solver| solver.digits(digits)))
        }),
    },
    Setting {
        name: "inline",
        commands: WRITTEN,
        help: "Spell out repeated parts instead of naming them",
        effect: Switch(|request, is_on| request.styled(|style| style.inline(is_on))),
    },
    Setting {
        name: "standalone",
        commands: ALL,
        help: "Write a whole LaTeX document",
        effect: Switch(|request, is_on| request.styled(|style| style.standalone(is_on))),
    },
    Setting {
        name: "paper",
        commands: WRITTEN,
        help: "For a paper: short for latex, exact, pm and equation",
        effect: Switch(|request, is_on| {
            let request = request.in_format(Format::Latex, is_on);
            request.styled(|style| match is_on {
                true => style.exact(true).plus_minus(true).equation(true),
                false => style,
            })
        }),
    },
    Setting {
        name: "exact",
        commands: &[Solve, Simplify, MinimalPolynomial, Factor, Inspect],
        help: "Leave out the decimals",
        effect: Switch(|request, is_on| request.styled(|style| style.exact(is_on))),
    },
    Setting {
        name: "pm",
        commands: WRITTEN,
        help: "Let two roots that differ in one sign share a line",
        effect: Switch(|request, is_on| request.styled(|style| style.plus_minus(is_on))),
    },
    Setting {
        name: "root",
        commands: &[Solve, Approximate, Inspect],
        help: "Show only the K-th root",
        effect: Value("K", |request, text| {
            let place = count(text)?;
            Ok(request.styled(|style| style.root(Some(place))))
        }),
    },
    Setting {
        name: "bare",
        commands: &[Solve, Simplify, MinimalPolynomial, Factor, Approximate],
        help: "Write the values alone, one a line",
        effect: Switch(|request, is_on| request.styled(|style| style.bare(is_on))),
    },
    Setting {
        name: "equation",
        commands: WRITTEN,
        help: "Typeset the input before the answer",
        effect: Switch(|request, is_on| request.styled(|style| style.equation(is_on))),
    },
    Setting {
        name: "env",
        commands: WRITTEN,
        help: "What holds the results in LaTeX",
        effect: Choice(
            "NAME",
            || Environment::ALL.map(Environment::name).into(),
            |request, place| request.styled(|style| style.environment(Environment::ALL[place])),
        ),
    },
    Setting {
        name: "width",
        commands: ALL,
        help: "The width that lines of LaTeX must fit [default: 345]",
        effect: Value("POINTS", |request, text| {
            let points = points(text)?;
            Ok(request.styled(|style| style.width(points)))
        }),
    },
];

impl Command {
    /// The options that it takes.
    pub fn settings(self) -> impl Iterator<Item = &'static Setting> {
        let all = OF_WORK.iter().chain(OF_OUTPUT);
        all.filter(move |setting| setting.commands.contains(&self))
    }
}

impl Setting {
    /// Its name, such as `digits`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it does, in one line.
    pub fn help(&self) -> &'static str {
        self.help
    }

    /// A word that stands for its value, such as `SECONDS`; `None` for a switch.
    pub fn value_name(&self) -> Option<&'static str> {
        match self.effect {
            Switch(_) => None,
            Value(word, _) | Choice(word, ..) => Some(word),
        }
    }

    /// The values that it takes, if they can be listed.
    pub fn choices(&self) -> Vec<&'static str> {
        match self.effect {
            Choice(_, names, _) => names(),
            _ => Vec::new(),
        }
    }

    /// Whether it concerns only how the answer is written.
    pub fn is_of_output(&self) -> bool {
        OF_OUTPUT.iter().any(|setting| setting.name == self.name)
    }

    pub(super) fn apply(&self, request: Request, value: &str) -> Result<Request> {
        let refusal = |advice: &str| {
            Error::usage(format!(
                "`{value}` is no value for `{}`: {advice}",
                self.name
            ))
        };
        match self.effect {
            Switch(set) => Ok(set(
                request,
                value.parse().map_err(|_| refusal("give true or false"))?,
            )),
            Value(_, read) => read(request, value).map_err(refusal),
            Choice(_, names, set) => match names().iter().position(|name| *name == value) {
                Some(place) => Ok(set(request, place)),
                None => Err(refusal(&format!("give {}", in_words(names(), "or")))),
            },
        }
    }
}

impl Request {
    fn solving(mut self, change: impl FnOnce(Solver) -> Solver) -> Self {
        self.solver = change(self.solver);
        self
    }

    fn styled(mut self, change: impl FnOnce(Style) -> Style) -> Self {
        self.style = change(self.style);
        self
    }

    fn in_format(self, format: Format, is_on: bool) -> Self {
        self.styled(|style| {
            if is_on {
                style.in_format(format)
            } else {
                style
            }
        })
    }
}

fn names<T>(choices: &[(&'static str, T)]) -> Vec<&'static str> {
    choices.iter().map(|choice| choice.0).collect()
}

fn interval(text: &str) -> std::result::Result<&str, Advice> {
    match text.split_once("..") {
        Some((_, high)) if !high.starts_with('.') && !high.contains("..") => Ok(text),
        None if text.trim_start().starts_with(['(', '[', ']', '\\']) => Ok(text),
        _ => Err(
            "give two ends with two dots between them, such as -1..2pi, or with brackets, such as [0,2pi)",
        ),
    }
}

/// A count too large for a word is still a count, to be refused as past a limit.
fn count(text: &str) -> std::result::Result<usize, Advice> {
    match text.parse() {
        Ok(count) if count > 0 => Ok(count),
        Err(error) if error.kind() == &IntErrorKind::PosOverflow => Ok(usize::MAX),
        _ => Err("give a whole number, 1 or more"),
    }
}

fn seconds(text: &str) -> std::result::Result<Option<Duration>, Advice> {
    match text.parse::<f64>() {
        Ok(0.0) => Ok(None),
        Ok(seconds) if seconds > 0.0 => Ok(Duration::try_from_secs_f64(seconds).ok()),
        _ => Err("give a number of seconds, such as 10 or 0.5"),
    }
}

/// As TeX reports a width, such as `229.5pt`, or without the unit.
fn points(text: &str) -> std::result::Result<u16, Advice> {
    let points = text.trim_end_matches("pt").trim().parse::<f64>().ok();
    let points = points.map(|points| points as u16);
    points
        .filter(|points| Style::WIDTHS.contains(points))
        .ok_or("give a number of points from 150 to 16000, such as 229")
}
