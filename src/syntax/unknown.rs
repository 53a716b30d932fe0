//! Which letter is the unknown.

use std::collections::BTreeMap;
use std::str::FromStr;

use super::tree::letters;
use super::{Expr, Input, Kind, Parsed, Statement};
use crate::error::{Error, Result, Span};
use crate::form::{Form, Sentence, Symbol};

const X: Symbol = Symbol::new('x');

/// The letters that name a function of the unknown, as in y = x² − 4.
const FUNCTION_NAMES: &str = "yfpP";

fn spelled(symbol: Symbol) -> String {
    let subscript = symbol.subscript().map(|index| format!("_{index}"));
    let primes = "'".repeat(symbol.primes().into());
    format!(
        "{}{}{primes}",
        symbol.letter(),
        subscript.unwrap_or_default()
    )
}

/// Reads a letter in any spelling that an equation may use.
///
/// ```
/// let solver = surds::Solver::new().variable("theta_1".parse::<surds::Symbol>()?);
/// assert_eq!(solver.solve("2θ₁ = x")?.to_string(), "θ₁ = x/2");
/// # Ok::<(), surds::Error>(())
/// ```
impl FromStr for Symbol {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        if let "i" | "I" = name {
            return Ok(Self::new(if name == "i" { 'i' } else { 'I' }));
        }
        let parsed = super::parse(name)?;
        let letter = parsed.left.as_letter().filter(|_| parsed.right.is_none());
        letter.ok_or_else(|| Error::syntax("this is not one letter", Span::new(0, name.len())))
    }
}

impl Parsed {
    /// A note, if the line may have been meant to have other letters or another unknown.
    pub(crate) fn doubt_about(&self, unknown: Symbol) -> Option<Sentence> {
        let has =
            |mut test: &dyn Fn(&Expr) -> bool| self.sides().any(|side| side.has_part(&mut test));
        let has_i = || has(&|part| matches!(part.kind, Kind::ImaginaryUnit));
        let is_name = |&name: &Symbol| {
            name != unknown
                && FUNCTION_NAMES.contains(name.letter())
                && self
                    .right
                    .as_ref()
                    .is_some_and(|right| right.contains(unknown) && !right.contains(name))
        };
        if let Some(name) = self
            .left
            .as_letter()
            .filter(is_name)
            .filter(|_| self.unknown.is_none())
        {
            let words = "{} is read as a coefficient. For the zeros of the right side, give that side alone.";
            return Some(Sentence::new(words).with(Form::from(name)));
        }
        let words = if has(&|part| part.as_letter().is_some()) {
            let is_coefficient =
                |part: &Expr| part.as_letter().is_some_and(|letter| letter != unknown);
            (has_i() && has(&is_coefficient)).then_some(
                "The letters i and I are read as the imaginary unit: type i_1 or I_1 for a coefficient.",
            )?
        } else {
            (self.right.is_some() && has_i()).then_some(
                "There is no unknown, as i and I are read as the imaginary unit: end with \"for i\" to solve for i.",
            )?
        };
        Some(words.into())
    }

    pub(crate) fn letters(&self) -> BTreeMap<Symbol, Span> {
        letters(self.sides())
    }

    pub(crate) fn choose_unknown(&self) -> Result<Symbol> {
        choose(self.unknown, self.sides())
    }
}

impl Input {
    /// Each letter, and where it first stands.
    pub(crate) fn letters(&self) -> BTreeMap<Symbol, Span> {
        self.statement.letters()
    }

    /// For a request that has no use for a second letter: y = x² − 4 is then its right side.
    pub(crate) fn without_function_name(mut self) -> Self {
        if let Statement::Comparison(equation) = &self.statement
            && equation.is_equation()
            && let [left, right] = self.statement.sides()[..]
            && let Some(name) = left.as_letter()
            && FUNCTION_NAMES.contains(name.letter())
            && !self.unknowns.contains(&name)
            && !right.contains(name)
            && right.has_letter()
        {
            let note = Sentence::new("{} is read as the name of the right side.");
            self.notes.push(note.with(Form::from(name)));
            self.statement = Statement::Expression(right.clone());
        }
        self
    }

    /// For a statement in one unknown.
    pub(crate) fn choose_unknown(&self) -> Result<Symbol> {
        choose(
            self.unknowns.first().copied(),
            self.statement.sides().into_iter(),
        )
    }
}

/// The letter that was named, else x if it is there or no letter is, else the only letter.
pub(super) fn choose<'a>(
    named: Option<Symbol>,
    sides: impl Iterator<Item = &'a Expr> + Clone,
) -> Result<Symbol> {
    let is_other = &mut |part: &Expr| part.as_letter().is_some_and(|letter| letter != X);
    if named.is_none() && sides.clone().all(|side| side.find(is_other).is_none()) {
        return Ok(X);
    }
    let letters = letters(sides.clone());
    let Some((&last, &span)) = letters.last_key_value() else {
        return Ok(named.unwrap_or(X));
    };
    let error = match named {
        Some(named) if letters.contains_key(&named) => return Ok(named),
        Some(named) => {
            let message = format!(
                "the unknown {} does not occur in the equation",
                spelled(named)
            );
            let whole = sides.fold(span, |whole, side| whole.join(side.span));
            return Err(Error::unsupported(message).at(whole));
        }
        None if letters.len() == 1 => return Ok(last),
        None if letters.contains_key(&X) => match letters.get(&Symbol::new('X')) {
            Some(&span) => Error::syntax(
                "X and x are different letters: type one of them throughout, or name the unknown",
                span,
            ),
            None => return Ok(X),
        },
        None => {
            let message = format!(
                "there are several letters and no x: name the unknown, as by ending with \"for {}\"",
                spelled(last)
            );
            Error::syntax(message, span)
        }
    };
    Err(error.mended_by("var"))
}
