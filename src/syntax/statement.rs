//! A whole line: an equation, an expression, `f(x) = …`, `solve(…, x)` or a list of coefficients.

use super::lexicon::{Keyword, Name};
use super::operand::FACTOR_NOT_FUNCTION;
use super::reader::{Commas, Reader};
use super::tokens::{Class, Token};
use super::{Expr, Kind, Parsed};
use crate::budget::MAX_DEGREE;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Symbol};

const fn keyword(word: Keyword) -> Class {
    Class::Name(Name::Keyword(word))
}

impl Reader<'_> {
    pub(super) fn line(mut self) -> Result<Parsed> {
        self.refuse_numbered_item()?;
        self.take_if(keyword(Keyword::Solve));
        let mut parsed = self.bracketed_statement(None)?;
        self.finish()?;
        parsed.unknown = self.conventions.unknown.or(parsed.unknown);
        parsed.notes = self.notes;
        Ok(parsed)
    }

    /// A statement within any number of brackets, of which `innermost` is open.
    fn bracketed_statement(&mut self, innermost: Option<Token>) -> Result<Parsed> {
        match self.only_group() {
            Some(group) => self.enter(group),
            None => self.statement(innermost),
        }
    }

    /// The statement in the group that comes next.
    fn enter(&mut self, group: Token) -> Result<Parsed> {
        self.take()?;
        self.inside(group, Commas::Decimal, |reader| {
            reader.bracketed_statement(Some(group))
        })
    }

    /// `2. x^2` is item 2 of a list, or 2.0 times x².
    fn refuse_numbered_item(&self) -> Result<()> {
        let is_item = |first: &Token| {
            first.class == Class::Number
                && self.text(*first).ends_with('.')
                && self.remaining().nth(1).is_some_and(|next| {
                    !matches!(
                        next.class,
                        Class::Times
                            | Class::Divide
                            | Class::Power
                            | Class::Equals
                            | Class::Comma
                            | Class::Plus
                    )
                })
        };
        match self.peek().filter(is_item) {
            Some(first) => {
                let quoted = self.source.quote(first.start..first.end - 1);
                let message = format!(
                    "{quoted}. may be a list label or a coefficient: type \
                     {quoted}) for a label, or leave out the point"
                );
                Err(self.error(message, first.range()))
            }
            None => Ok(()),
        }
    }

    /// The brackets around all of the line, unless they only group an expression.
    fn only_group(&self) -> Option<Token> {
        let group = self.peek().filter(|first| first.class == Class::Group)?;
        let text = self.text(group);
        let is_statement =
            text.trim_start_matches('(').starts_with('[') || text.contains(['=', ',', ';']);
        (is_statement && self.ahead().nth(1).is_none()).then_some(group)
    }

    /// The first list in `solve([x^2 = 2], [x])`.
    fn list_of_equations(&self) -> Option<Token> {
        let mut ahead = self.ahead();
        let list = ahead.next().filter(|first| first.class == Class::Group)?;
        (ahead.next()?.class == Class::Comma && self.text(list).contains('=')).then_some(list)
    }

    fn statement(&mut self, brackets: Option<Token>) -> Result<Parsed> {
        if let Some(commas) = self.list_punctuation(brackets) {
            self.commas = commas;
            return self.coefficients(Self::separated_entry);
        }
        if brackets.is_some() && self.sees_row_of_numbers() {
            return self.coefficients(Self::spaced_entry);
        }
        if let Some(list) = self.list_of_equations() {
            let mut parsed = self.enter(list)?;
            self.tail(&mut parsed)?;
            return Ok(parsed);
        }
        let head = self.function_head()?;
        let (left, right) = match self.take_if(keyword(Keyword::Equation)) {
            Some(name) => self
                .two_arguments(name)
                .map(|(left, right)| (left, Some(right)))?,
            None => (
                self.expression()?,
                self.take_if(Class::Equals)
                    .map(|_| self.expression())
                    .transpose()?,
            ),
        };
        let mut parsed = Parsed {
            left,
            right,
            unknown: None,
            notes: Vec::new(),
        };
        if let Some(argument) = head {
            self.apply_head(&argument, &mut parsed)?;
        }
        self.tail(&mut parsed)?;
        Ok(parsed)
    }

    /// What may follow the equation: `for x` or `, x`, and a `where` list.
    fn tail(&mut self, parsed: &mut Parsed) -> Result<()> {
        let classes = |reader: &Self| {
            let mut ahead = reader.remaining().map(|token| token.class);
            [ahead.next(), ahead.next(), ahead.next()]
        };
        if let [Some(Class::Comma), Some(Class::Name(Name::Keyword(_))), _] = classes(self) {
            self.take()?;
        }
        if let [
            Some(Class::Comma | Class::Name(Name::Keyword(Keyword::For))),
            Some(Class::Name(Name::Letter(letter))),
            None | Some(Class::Subscript),
        ] = classes(self)
        {
            self.take()?;
            self.take()?;
            parsed.unknown = Some(self.symbol(letter)?);
        }
        if let [
            Some(Class::Comma),
            Some(Class::Group),
            Some(Class::Name(Name::Letter(letter))),
        ] = classes(self)
            && self.remaining().nth(3).is_none()
        {
            for _ in 0..3 {
                self.take()?;
            }
            parsed.unknown = Some(Symbol::new(letter));
        }
        if self.take_if(keyword(Keyword::Where)).is_some() {
            self.definitions(parsed)?;
        }
        Ok(())
    }

    /// Takes `f(x) =` and gives the x. In x(x) = 4 and x(y) = 4 the bracket is a factor.
    fn function_head(&mut self) -> Result<Option<Expr>> {
        let Some(Class::Name(Name::Letter(function))) = self.peek().map(|first| first.class) else {
            return Ok(None);
        };
        let is_mark = |token: &Token| matches!(token.class, Class::Subscript | Class::Prime);
        let mut rest = self
            .remaining()
            .skip(1)
            .skip_while(is_mark)
            .map(|token| token.class);
        let [
            Some(Class::Group),
            Some(Class::Name(Name::Letter(argument))),
            Some(Class::Equals),
        ] = [rest.next(), rest.next(), rest.next()]
        else {
            return Ok(None);
        };
        let is_used = |letter| {
            self.remaining()
                .filter(|token| token.class == Class::Name(Name::Letter(letter)))
                .nth(1)
                .is_some()
        };
        let is_inside = self
            .ahead()
            .skip(1)
            .find(|token| !is_mark(token))
            .is_some_and(|group| !self.text(group).contains('='));
        if !is_inside || !is_used(argument) && !"fghpPF".contains(function) {
            return Ok(None);
        }
        if is_used(function) {
            if function != argument {
                self.note(
                    Sentence::new(FACTOR_NOT_FUNCTION).with(Form::from(Symbol::new(function))),
                );
            }
            return Ok(None);
        }
        self.take()?;
        self.symbol(function)?;
        let argument = self.primary()?;
        self.take()?;
        Ok(Some(argument))
    }

    fn apply_head(&mut self, argument: &Expr, parsed: &mut Parsed) -> Result<()> {
        let unknown = argument
            .as_letter()
            .filter(|&unknown| parsed.sides().any(|side| side.contains(unknown)));
        parsed.unknown = Some(unknown.ok_or_else(|| {
            Error::syntax(
                "the function does not depend on this letter: type \
                 its formula, as in f(x) = x^2 - 2",
                argument.span,
            )
        })?);
        Ok(())
    }

    /// How commas are to be read if the line is a list. `4,5` alone is a decimal; `[4,5]` is not.
    fn list_punctuation(&self, brackets: Option<Token>) -> Option<Commas> {
        let is_separator = |token: &Token| matches!(token.class, Class::Comma | Class::Semicolon);
        self.ahead().find(is_separator)?;
        let is_square = brackets.is_some_and(|group| self.text(group).starts_with('['));
        let rules_out_list = |token: Token| match token.class {
            Class::Equals | Class::Name(Name::Letter('x') | Name::Keyword(_)) => true,
            Class::Name(Name::Letter(letter)) => !is_square && !"iI".contains(letter),
            _ => false,
        };
        if self.remaining().any(rules_out_list) {
            return None;
        }
        if self.ahead().any(|token| token.class == Class::Semicolon) {
            return Some(Commas::Decimal);
        }
        let text = self.source.text();
        let is_digit = |c: char| c.is_ascii_digit();
        let is_between_digits = |comma: Token| {
            text[..comma.start].ends_with(is_digit) && text[comma.end..].starts_with(is_digit)
        };
        let may_be_decimal = self.ahead().filter(is_separator).all(is_between_digits);
        let is_bare_numbers = self
            .ahead()
            .all(|token| matches!(token.class, Class::Number | Class::Comma));
        (!may_be_decimal || is_square || brackets.is_some() && is_bare_numbers)
            .then_some(Commas::Separate)
    }

    /// Whether the line is a row such as [1 -6 11 -6]: each sign has a space before it and none after.
    fn sees_row_of_numbers(&self) -> bool {
        let text = self.source.text();
        let is_entry = |token: Token| match token.class {
            Class::Number => !text[token.end..].starts_with(['+', '-']),
            Class::Plus | Class::Minus => {
                text[token.end..].starts_with(|c: char| c.is_ascii_digit() || c == '.')
            }
            _ => false,
        };
        self.remaining().all(is_entry)
            && self
                .remaining()
                .filter(|token| token.class == Class::Number)
                .nth(1)
                .is_some()
    }

    fn separated_entry(&mut self) -> Result<Expr> {
        let entry = self.expression()?;
        if self
            .take_if(Class::Comma)
            .or_else(|| self.take_if(Class::Semicolon))
            .is_none()
        {
            self.finish()?;
        }
        Ok(entry)
    }

    fn spaced_entry(&mut self) -> Result<Expr> {
        self.factor()
    }

    /// The polynomial with these coefficients, the highest power first.
    fn coefficients(&mut self, entry: fn(&mut Self) -> Result<Expr>) -> Result<Parsed> {
        let mut entries = Vec::new();
        while let Some(next) = self.peek() {
            if entries.len() > MAX_DEGREE {
                return Err(
                    Error::limit(format!("the degree is above the limit of {MAX_DEGREE}"))
                        .at(self.span(next)),
                );
            }
            entries.push(entry(self)?);
        }
        let unknown = self.conventions.unknown.unwrap_or(Symbol::new('x'));
        let shown = Form::polynomial(entries.iter().rev().map(Expr::to_form), &unknown.into());
        self.note(Sentence::new("The list is read as the coefficients of {}.").with(shown));
        let term = |(power, coefficient): (usize, Expr)| {
            let span = coefficient.span;
            let power = Expr::new(Kind::Letter(unknown), span).raised(Expr::integer(power, span));
            Expr::product(vec![coefficient, power])
        };
        Ok(Parsed {
            left: Expr::sum(
                entries
                    .into_iter()
                    .rev()
                    .enumerate()
                    .map(term)
                    .rev()
                    .collect::<Vec<_>>(),
            ),
            right: None,
            unknown: Some(unknown),
            notes: Vec::new(),
        })
    }
}
