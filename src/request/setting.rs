//! What an option is, and how its value is read.

use std::num::IntErrorKind;
use std::time::Duration;

use super::{Command, Request};
use crate::error::{Error, Result};
use crate::form::in_words;
use crate::print::Style;
use Effect::{Choice, Switch, Value};

/// An option of a [`Command`], described for a help text, a form or a list of keywords.
///
/// ```
/// let mut settings = surds::Command::Solve.settings();
/// let form = settings.find(|setting| setting.name() == "form").unwrap();
/// assert_eq!(form.choices(), ["radical", "trig"]);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub(super) name: &'static str,
    pub(super) commands: &'static [Command],
    pub(super) help: &'static str,
    pub(super) effect: Effect,
}

/// What to give in place of a value that cannot be read.
type Advice = &'static str;

#[derive(Clone, Copy, Debug)]
pub(super) enum Effect {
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

pub(super) fn interval(text: &str) -> std::result::Result<&str, Advice> {
    match text.split_once("..") {
        Some((_, high)) if !high.starts_with('.') && !high.contains("..") => Ok(text),
        None if text.trim_start().starts_with(['(', '[', ']', '\\']) => Ok(text),
        _ => Err(
            "give two ends with two dots between them, such as -1..2pi, or with brackets, such as [0,2pi)",
        ),
    }
}

/// A count too large for a word is still a count, to be refused as past a limit.
pub(super) fn count(text: &str) -> std::result::Result<usize, Advice> {
    match text.parse() {
        Ok(count) if count > 0 => Ok(count),
        Err(error) if error.kind() == &IntErrorKind::PosOverflow => Ok(usize::MAX),
        _ => Err("give a whole number, 1 or more"),
    }
}

pub(super) fn seconds(text: &str) -> std::result::Result<Option<Duration>, Advice> {
    match text.parse::<f64>() {
        Ok(0.0) => Ok(None),
        Ok(seconds) if seconds > 0.0 => Ok(Duration::try_from_secs_f64(seconds).ok()),
        _ => Err("give a number of seconds, such as 10 or 0.5"),
    }
}

/// As TeX reports a width, such as `229.5pt`, or without the unit.
pub(super) fn points(text: &str) -> std::result::Result<u16, Advice> {
    let points = text.trim_end_matches("pt").trim().parse::<f64>().ok();
    let points = points.map(|points| points as u16);
    points
        .filter(|points| Style::WIDTHS.contains(points))
        .ok_or("give a number of points from 150 to 16000, such as 229")
}
