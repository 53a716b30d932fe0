//! Which letter is the unknown.

use std::collections::BTreeMap;

use super::{Expr, Parsed};
use crate::error::{Error, ErrorKind, Result, Span};
use crate::form::Symbol;

const X: Symbol = Symbol::new('x');

impl Parsed {
    /// Each letter, and where it first stands.
    pub(crate) fn letters(&self) -> BTreeMap<Symbol, Span> {
        let mut letters = BTreeMap::new();
        for side in self.sides() {
            side.find(&mut |part| {
                if let Some(letter) = part.as_letter() {
                    letters.entry(letter).or_insert(part.span);
                }
                false
            });
        }
        letters
    }

    /// The letter that was named, else x if it is there or no letter is, else the only letter.
    pub(crate) fn choose_unknown(&self) -> Result<Symbol> {
        let is_other = &mut |part: &Expr| part.as_letter().is_some_and(|letter| letter != X);
        if self.unknown.is_none() && self.sides().all(|side| side.find(is_other).is_none()) {
            return Ok(X);
        }
        let letters = self.letters();
        if let Some(named) = self.unknown {
            if !letters.is_empty() && !letters.contains_key(&named) {
                let message = format!(
                    "the unknown {} does not occur in the equation",
                    named.letter()
                );
                return Err(Error::unsupported(message).at(self.left.span));
            }
            return Ok(named);
        }
        if letters.contains_key(&X) {
            return match letters.get(&Symbol::new('X')) {
                Some(&span) => Err(Error::syntax(
                    "X and x are different letters: type one of them \
                     throughout, or name the unknown with --var",
                    span,
                )),
                None => Ok(X),
            };
        }
        let mut others = letters.iter();
        match (others.next(), others.next_back()) {
            (None, _) => Ok(X),
            (Some((&only, _)), None) => Ok(only),
            (Some(_), Some((last, &span))) => {
                let message = format!(
                    "there are several letters and no x: name the unknown, as in --var {}",
                    last.letter()
                );
                Err(Error::new(ErrorKind::Syntax, message).at(span))
            }
        }
    }
}
