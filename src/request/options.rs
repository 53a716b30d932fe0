//! The one table of options: their names, their help, the commands that take them, and their effect.

use super::Command::{self, *};
use super::Request;
use super::setting::Effect::{Choice, Switch, Value};
use super::setting::{Setting, count, interval, points, seconds};
use crate::api::Solver;
use crate::form::Symbol;
use crate::method::Method;
use crate::numeric::NumericalMethod;
use crate::plot::Panel;
use crate::print::{Environment, Format, Style};
use crate::solve::RootForm;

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
    /// Whether it concerns only how the answer is written.
    pub fn is_of_output(&self) -> bool {
        OF_OUTPUT.iter().any(|setting| setting.name == self.name)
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
