//! Sorts a command line into command, options and input before clap sees it.
//!
//! Clap can take every word with a leading minus for an option, or every unknown one for a value.
//! We want `-x^2+1` to be input and `--latx` to be a mistake, so the shape of the word decides.

use std::ffi::OsString;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use clap::error::ErrorKind;
use clap::{ArgMatches, Command};
use surds::Request;

use super::arguments::{self, DEFAULT_COMMAND};

/// The short options. Any other `-y` is the negative of an unknown.
const SHORT_OPTIONS: [&str; 6] = ["-d", "-f", "-j", "-o", "-h", "-V"];

/// A lone word of this many letters is taken for a command rather than a product.
const SHORTEST_COMMAND: usize = 4;

/// Where the words come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// A shell, which has split them at unquoted spaces.
    Shell,
    /// The prompt, where an equation needs no quotes and so `-d` may be one of its terms.
    Prompt,
}

/// An option with its value, if that is a word of its own.
#[derive(Clone)]
struct Setting {
    option: OsString,
    value: Option<OsString>,
}

#[derive(Clone, Default)]
pub struct Words {
    command: Option<String>,
    settings: Vec<Setting>,
    input: Vec<String>,
}

/// A command line that has been understood.
pub struct Invocation {
    pub command: String,
    pub input: Option<String>,
    options: ArgMatches,
}

impl Invocation {
    /// The value of an option, if it was given and this command has it.
    pub fn get<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Option<&T> {
        self.options.try_get_one(name).ok().flatten()
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.get::<String>(name).map(String::as_str)
    }

    pub fn has(&self, flag: &str) -> bool {
        self.get(flag) == Some(&true)
    }

    /// What the command and its options ask of the library. Commands that are not the library's
    /// have options of `solve`.
    pub fn request(&self, interrupt: Option<&Arc<AtomicBool>>) -> Result<Request, clap::Error> {
        let command: surds::Command = self.command.parse().unwrap_or_default();
        let given = |name| Some((name, self.text(name).or(self.has(name).then_some("true"))?));
        let settings = command.settings().map(|setting| setting.name());
        let mut options: Vec<_> = settings.filter_map(given).collect();
        options.sort_by_key(|(name, _)| self.options.index_of(name));
        let request = Request::new(command, options).map_err(|error| self.misuse(error))?;
        Ok(interrupt
            .cloned()
            .into_iter()
            .fold(request, Request::interrupt))
    }

    /// A mistake that only shows once the options are put together.
    pub fn misuse(&self, message: impl std::fmt::Display) -> clap::Error {
        built(&self.command).error(ErrorKind::ValueValidation, message)
    }
}

impl Words {
    pub fn sort(words: impl IntoIterator<Item = OsString>, origin: Origin) -> Self {
        let mut sorted = Self::default();
        let mut words = words.into_iter();
        while let Some(word) = words.next() {
            let text = word.to_string_lossy().into_owned();
            if text == "--" {
                let rest = words.by_ref();
                sorted
                    .input
                    .extend(rest.map(|word| word.to_string_lossy().into_owned()));
            } else if is_option(&text, origin) {
                let value = arguments::takes_value(&text)
                    .then(|| words.next())
                    .flatten();
                sorted.settings.push(Setting {
                    option: word,
                    value,
                });
            } else if sorted.command.is_none()
                && sorted.input.is_empty()
                && is_command(&text, origin)
            {
                sorted.command = Some(text);
            } else {
                sorted.input.push(text);
            }
        }
        if origin == Origin::Prompt && !sorted.input.is_empty() {
            sorted.input = vec![unquoted(&sorted.input.join(" ")).to_owned()];
        }
        sorted
    }

    /// Takes the command, if none is named here, and the options that fit it from `defaults`.
    pub fn inheriting(mut self, defaults: &Self) -> Self {
        self.command = self.command.or_else(|| defaults.command.clone());
        let command = built(self.command.as_deref().unwrap_or(DEFAULT_COMMAND));
        let is_same = self.command == defaults.command;
        let fits = |setting: &&Setting| {
            let option = setting.option.to_string_lossy();
            // Each command has methods of its own.
            find_option(&command, &option).is_some_and(|arg| is_same || arg.get_id() != "method")
        };
        let inherited = defaults.settings.iter().filter(fits).cloned();
        self.settings.splice(0..0, inherited);
        self
    }

    /// The length of the input in bytes, if there is one.
    pub fn input_length(&self) -> Option<usize> {
        self.input
            .iter()
            .map(String::len)
            .reduce(|sum, length| sum + length)
    }

    pub fn parse(&self) -> Result<Invocation, clap::Error> {
        let input = (!self.input.is_empty()).then(|| self.input.join(" "));
        // Building clap's parser takes longer than solving most equations.
        let (command, options) = match self.command.is_none() && self.settings.is_empty() {
            true => (DEFAULT_COMMAND.to_owned(), ArgMatches::default()),
            false => self.matches(input.as_deref())?,
        };
        let invocation = Invocation {
            command,
            input,
            options,
        };
        self.check_input(&invocation)?;
        Ok(invocation)
    }

    /// The command and its options.
    fn matches(&self, input: Option<&str>) -> Result<(String, ArgMatches), clap::Error> {
        let mut line: Vec<OsString> = vec!["surds".into()];
        line.extend(self.command.iter().map(OsString::from));
        for setting in &self.settings {
            line.push(setting.option.clone());
            line.extend(setting.value.clone());
        }
        if self.command.as_deref() == Some("help") {
            line.extend(self.input.iter().map(OsString::from));
        } else if let Some(input) = input {
            line.extend(["--".into(), input.into()]);
        }
        let definition = match self.command {
            Some(_) => arguments::commands(),
            None => arguments::definition(),
        };
        let mut options = definition
            .try_get_matches_from(line)
            .map_err(without_escape_tip)?;
        let named = options.remove_subcommand();
        Ok(named.unwrap_or_else(|| (DEFAULT_COMMAND.to_owned(), options)))
    }

    /// Words that lack quotes are one input only if an operator stands at every gap:
    /// `x^2-2 x^2-3` may as well be two equations.
    fn check_input(&self, invocation: &Invocation) -> Result<(), clap::Error> {
        let lacks_dash = |word: &&String| {
            let name = word
                .strip_prefix('-')
                .filter(|name| name.len() >= SHORTEST_COMMAND);
            name.is_some()
                && find_option(&built(&invocation.command), &format!("-{word}")).is_some()
        };
        if let Some(word) = self
            .input
            .iter()
            .filter(|word| is_name(word.trim_start_matches('-')))
            .find(lacks_dash)
        {
            return Err(invocation.misuse(format!("'{word}' needs two dashes: '-{word}'")));
        }
        let is_operator = |word: &str| matches!(word, "+" | "-" | "*" | "/" | "^" | "=" | "==");
        let mut gaps = self.input.iter().zip(self.input.iter().skip(1));
        match gaps.find(|(before, after)| !is_operator(before) && !is_operator(after)) {
            Some((_, word)) => Err(invocation.misuse(format!(
                "unexpected second input '{word}'\n\n  \
                 tip: put the whole input in quotes, or give several with --file"
            ))),
            None => Ok(()),
        }
    }
}

/// Clap offers `-- --latx` as a way to pass an unknown option for input, which is never what is meant.
fn without_escape_tip(mut error: clap::Error) -> clap::Error {
    if error.kind() == ErrorKind::UnknownArgument {
        error.remove(clap::error::ContextKind::Suggested);
    }
    error
}

/// A command with its options in place.
fn built(name: &str) -> Command {
    let mut commands = arguments::commands();
    commands.build();
    commands.find_subcommand(name).cloned().unwrap_or(commands)
}

fn find_option<'a>(command: &'a Command, word: &str) -> Option<&'a clap::Arg> {
    let long = word
        .strip_prefix("--")
        .and_then(|rest| rest.split('=').next());
    command.get_arguments().find(|arg| match long {
        Some(_) => arg.get_long() == long,
        None => arg.get_short().is_some() && arg.get_short() == word.chars().nth(1),
    })
}

fn is_name(word: &str) -> bool {
    let is_letter = |letter: char| letter.is_ascii_alphabetic();
    let has_two_letters = word.chars().take_while(|&letter| is_letter(letter)).count() >= 2;
    has_two_letters
        && word
            .chars()
            .all(|letter| letter.is_ascii_alphanumeric() || "-_".contains(letter))
}

fn is_option(word: &str, origin: Origin) -> bool {
    if let Some(long) = word.strip_prefix("--") {
        return long.split('=').next().is_some_and(is_name);
    }
    origin == Origin::Shell
        && SHORT_OPTIONS.contains(&word.trim_end_matches(|digit: char| digit.is_ascii_digit()))
}

/// Whether a first word is a command, or is so unlike mathematics that it must be meant for one.
fn is_command(word: &str, origin: Origin) -> bool {
    if !word.chars().all(|letter| letter.is_ascii_alphabetic()) {
        return false;
    }
    if word == "help" || arguments::commands().find_subcommand(word).is_some() {
        return true;
    }
    // At the prompt `sqrt 2` starts with a word too, so only a near miss counts there.
    let is_near_miss = || {
        let error = arguments::commands()
            .try_get_matches_from(["surds", word])
            .err();
        error.is_some_and(|error| {
            error
                .get(clap::error::ContextKind::SuggestedSubcommand)
                .is_some()
        })
    };
    word.len() >= SHORTEST_COMMAND
        && (origin == Origin::Shell || word.len() > SHORTEST_COMMAND && is_near_miss())
}

fn unquoted(text: &str) -> &str {
    let inside = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or_else(|| inside('\'')).unwrap_or(text)
}
