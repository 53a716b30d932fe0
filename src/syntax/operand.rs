//! One factor: its signs, its base and its exponent.

use super::lexicon::Name;
use super::reader::{Commas, Reader};
use super::tokens::{Class, Token};
use super::{Expr, Kind, brackets};
use crate::budget::MAX_NESTING;
use crate::error::{Result, Span};
use crate::form::{Function, Symbol};

pub(super) const FACTOR_NOT_FUNCTION: &str =
    "{} is read as a factor of the bracket after it, not as a function.";

const MOST_PRIMES: usize = 4;

impl Expr {
    /// Negated if [`Reader::signs`] found a minus.
    pub(super) fn negated_by(self, minus: Option<Span>) -> Self {
        match minus {
            Some(sign) => self.negated(sign),
            None => self,
        }
    }
}

impl Reader<'_> {
    /// Takes a run of signs; their place if together they negate.
    pub(super) fn signs(&mut self) -> Result<Option<Span>> {
        let (mut first, mut is_negative) = (None, false);
        for _ in 0..=MAX_NESTING {
            let Some(sign) = self
                .take_if(Class::Minus)
                .or_else(|| self.take_if(Class::Plus))
            else {
                return Ok(first.filter(|_| is_negative).map(|sign| self.span(sign)));
            };
            if first.is_some() && self.source.text()[..sign.end].ends_with("+-") {
                self.note("+- is read as a minus sign, not as ±.".into());
            }
            first.get_or_insert(sign);
            is_negative ^= sign.class == Class::Minus;
        }
        Err(brackets::too_deep(self.span(self.last())))
    }

    pub(super) fn factor(&mut self) -> Result<Expr> {
        let minus = self.signs()?;
        let mut base = self.primary()?;
        if self
            .peek()
            .is_some_and(|next| matches!(next.class, Class::Power | Class::Degrees))
        {
            base = self.raise(base)?;
        }
        Ok(base.negated_by(minus))
    }

    /// A factor that lies one level deeper although no bracket opens.
    pub(super) fn nested_factor(&mut self) -> Result<Expr> {
        self.descend()?;
        let factor = self.factor();
        self.ascend();
        factor
    }

    /// Applies the `^` or the degree sign that comes next.
    fn raise(&mut self, base: Expr) -> Result<Expr> {
        let sign = self.take()?;
        if sign.class == Class::Degrees {
            let span = self.span(sign);
            let half_turns = Expr::product(vec![base, Expr::new(Kind::Pi, span)]);
            return Ok(half_turns.over(Expr::integer(180, span)));
        }
        let exponent = self.exponent()?;
        self.power(base, exponent)
    }

    /// The brackets around an exponent count as its level of nesting; a chain of `^` counts too.
    fn exponent(&mut self) -> Result<Expr> {
        if !self.sees(Class::Group) {
            return self.nested_factor();
        }
        let group = self.primary()?;
        if !self.sees(Class::Power) {
            return Ok(group);
        }
        self.descend()?;
        let tower = self.raise(group);
        self.ascend();
        tower
    }

    fn power(&mut self, base: Expr, exponent: Expr) -> Result<Expr> {
        let is_exponential = match &base.kind {
            Kind::Call(Function::Exp, argument) => argument.is_integer(1),
            Kind::Letter(letter) => {
                [Symbol::new('e'), Symbol::new('E')].contains(letter)
                    && self.conventions.unknown != Some(*letter)
                    && exponent.as_integer().is_none()
            }
            _ => false,
        };
        let is_bare = matches!(self.last().class, Class::Number | Class::Name(_));
        let touches_letter = is_bare
            && self.next_is_attached()
            && self
                .peek()
                .is_some_and(|next| matches!(next.class, Class::Name(Name::Letter(_) | Name::Pi)));
        self.check_exponent(
            &exponent,
            is_bare,
            touches_letter && (is_exponential || base.as_letter() == Some(Symbol::new('e'))),
        )?;
        if is_exponential {
            return Ok(exponent.passed_to(Function::Exp, base.span));
        }
        let is_doubtful = touches_letter && matches!(base.kind, Kind::Number(_));
        let power = base.raised(exponent);
        if is_doubtful {
            self.show_reading(
                "The letter after {} is read as a factor, not as part of the exponent.",
                &power,
            );
        }
        Ok(power)
    }

    /// Refuses x^1/2 and e^2x, in which the exponent is likely meant to go on.
    fn check_exponent(&self, exponent: &Expr, is_bare: bool, may_go_on: bool) -> Result<()> {
        let last = self.last();
        let (sign, magnitude) = match &exponent.kind {
            Kind::Negation(magnitude) => ("-", &**magnitude),
            _ => ("", exponent),
        };
        let mut ahead = self.remaining();
        match (ahead.next(), ahead.next()) {
            (Some(slash), Some(below))
                if is_bare
                    && magnitude.is_integer(1)
                    && slash.class == Class::Divide
                    && below.class == Class::Number =>
            {
                let n = self.source.quote(below.range());
                let message = format!(
                    "^{sign}1/{n} can be read two ways: type ^({sign}1/{n}) for a \
                     root, or ^({sign}1)/{n} to divide"
                );
                Err(self.error(message, last.start..below.end))
            }
            (Some(letter), _) if may_go_on => {
                let [a, b] = [last, letter].map(|token| self.source.quote(token.range()));
                let message =
                    format!("it is not clear where this exponent ends: type ^({a}{b}) or ^{a}*{b}");
                Err(self.error(message, last.start..letter.end))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn primary(&mut self) -> Result<Expr> {
        let token = self.take()?;
        match token.class {
            Class::Group => self.group(token),
            Class::Bars => self.absolute_value(token),
            Class::Fraction => self.fraction(token),
            Class::Name(name) => self.named(name, token),
            Class::Number => self
                .number(token)
                .and_then(|number| self.mixed_number(number)),
            Class::VulgarFraction => self.vulgar_fraction(token),
            _ => Err(self.misplaced(token)),
        }
    }

    fn group(&mut self, group: Token) -> Result<Expr> {
        self.descend()?;
        let mut contents = self.inside(group, Commas::Decimal, Self::expression)?;
        self.ascend();
        contents.span = self.span(group);
        Ok(contents)
    }

    fn absolute_value(&mut self, bars: Token) -> Result<Expr> {
        Ok(self.group(bars)?.passed_to(Function::Abs, self.span(bars)))
    }

    fn fraction(&mut self, fraction: Token) -> Result<Expr> {
        let mut quotient = self.inside(fraction, Commas::Decimal, |reader| {
            Ok(reader.primary()?.over(reader.primary()?))
        })?;
        quotient.span = self.span(fraction);
        Ok(quotient)
    }

    /// The letter just taken, or the constant that it stands for.
    pub(super) fn letter(&mut self, letter: char, token: Token) -> Result<Expr> {
        let symbol = self.symbol(letter)?;
        let span = self.source.span(token.start..self.last().end);
        let is =
            |constant| symbol == Symbol::new(constant) && self.conventions.unknown != Some(symbol);
        if is('i') || is('I') {
            return Ok(Expr::new(Kind::ImaginaryUnit, span));
        }
        if is('e') && self.conventions.e_is_constant {
            return Ok(Expr::integer(1, span).passed_to(Function::Exp, span));
        }
        let letter_alone = Expr::new(Kind::Letter(symbol), span);
        if matches!(letter, 'f' | 'g') && self.sees(Class::Group) && self.next_is_attached() {
            self.show_reading(FACTOR_NOT_FUNCTION, &letter_alone);
        }
        match letter {
            'j' => self.show_reading(
                "{} is read as a letter; type i for the imaginary unit.",
                &letter_alone,
            ),
            'o' | 'O' => self.show_reading("{} is read as a letter, not as zero.", &letter_alone),
            _ => {}
        }
        Ok(letter_alone)
    }

    /// The letter just taken, with the subscript and the primes that follow it.
    pub(super) fn symbol(&mut self, letter: char) -> Result<Symbol> {
        let mut symbol = Symbol::new(letter);
        if let Some(subscript) = self.subscript()? {
            symbol = symbol.sub(subscript);
        }
        for _ in 0..MOST_PRIMES {
            if self.take_if(Class::Prime).is_some() {
                symbol = symbol.primed();
            }
        }
        Ok(symbol)
    }

    pub(super) fn subscript(&mut self) -> Result<Option<u32>> {
        let value = |token| {
            let digits = self.text(token).trim_matches(|c: char| !c.is_ascii_digit());
            digits
                .parse()
                .map_err(|_| self.error("this subscript is too large", token.range()))
        };
        let subscript = self
            .peek()
            .filter(|next| next.class == Class::Subscript)
            .map(value)
            .transpose()?;
        self.take_if(Class::Subscript);
        Ok(subscript)
    }
}
