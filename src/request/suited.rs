//! What is asked by someone who gives an input and no command.

use super::Command::{self, Factor, MinimalPolynomial, Simplify, Solve};
use crate::form::Function;
use crate::syntax::{self, Conventions, Expr, Kind, Statement};

impl Command {
    /// The commands that suit an input by its shape alone, the likeliest first. Any of them may
    /// still refuse it.
    ///
    /// ```
    /// use surds::Command;
    ///
    /// assert_eq!(Command::suited_to("x^2 > 2"), [Command::Solve]);
    /// assert_eq!(Command::suited_to("x^2 - 4"), [Command::Solve, Command::Factor]);
    /// assert_eq!(Command::suited_to("sqrt(8)")[0], Command::Simplify);
    /// ```
    pub fn suited_to(input: &str) -> &'static [Self] {
        let Ok(input) = syntax::read(input, &Conventions::OF_CONSTANTS) else {
            return &[Solve];
        };
        let (Statement::Expression(expression), []) = (&input.statement, &input.unknowns[..])
        else {
            return &[Solve];
        };

        if !expression.has_letter() {
            &[Simplify, MinimalPolynomial]
        } else if expression.has_part(is_transcendental) {
            &[Solve, Simplify]
        } else if expression.has_part(is_beyond_polynomials) {
            &[Simplify, Solve]
        } else {
            &[Solve, Factor]
        }
    }
}

fn is_transcendental(part: &Expr) -> bool {
    match &part.kind {
        Kind::Call(Function::Abs, _) => false,
        Kind::Call(_, inner) | Kind::Power(_, inner) => inner.has_letter(),
        _ => false,
    }
}

fn is_beyond_polynomials(part: &Expr) -> bool {
    match &part.kind {
        Kind::Call(_, inner) | Kind::Root(_, inner) | Kind::Quotient(_, inner) => {
            inner.has_letter()
        }
        Kind::Power(base, exponent) => exponent.as_integer().is_none() && base.has_letter(),
        _ => false,
    }
}
