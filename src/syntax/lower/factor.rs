//! One factor: its sign, its base and its exponent.

use super::Reader;
use crate::budget::MAX_DEGREE;
use crate::error::{Error, Result};
use crate::form::{Function, Symbol};
use crate::syntax::grammar::{Navigate, Pair, Rule};
use crate::syntax::source::split_while;
use crate::syntax::{Expr, Kind};

pub(super) const FACTOR_NOT_FUNCTION: &str =
    "{} is read as a factor of the bracket after it, not as a function.";

impl Reader<'_> {
    /// Also a `tower`, and the `raised` part of sin²x.
    pub(super) fn factor(&self, factor: Pair) -> Result<Expr> {
        let mut parts = factor.into_inner().peekable();
        let sign = parts.next_if(|part| part.is(Rule::sign));
        let primary = parts
            .next()
            .ok_or_else(|| Error::internal("a factor is empty"))?;
        let mut value = self.primary(&primary)?;
        for suffix in parts {
            value = match suffix.as_rule() {
                Rule::vulgar => self.mixed_number(value, &suffix)?,
                Rule::degrees => self.degrees(value, &suffix),
                _ => self.power(value, &primary, &suffix)?,
            };
        }
        match sign {
            Some(sign) => self.signed(&sign, value),
            None => Ok(value),
        }
    }

    pub(super) fn primary(&self, pair: &Pair) -> Result<Expr> {
        match pair.as_rule() {
            Rule::letter | Rule::initial => self.letter(pair),
            Rule::number | Rule::digit => self.number(pair),
            Rule::vulgar => self.vulgar_fraction(pair),
            Rule::group => self.group(pair),
            Rule::bars => Ok(self
                .expression(pair.first())?
                .passed_to(Function::Abs, self.span(pair))),
            Rule::fraction => self.fraction(pair),
            Rule::radical => self.radical(pair),
            Rule::call => self.call(pair),
            _ => self.factor(pair.clone()),
        }
    }

    fn fraction(&self, fraction: &Pair) -> Result<Expr> {
        let below = fraction.clone().into_inner().next_back();
        let below = below.ok_or_else(|| self.misplaced(fraction))?;
        let quotient = self.primary(&fraction.first())?.over(self.primary(&below)?);
        Ok(Expr::new(quotient.kind, self.span(fraction)))
    }

    /// In sin x° the letter counts degrees, and is itself no angle.
    fn degrees(&self, count: Expr, sign: &Pair) -> Expr {
        let span = self.span(sign);
        self.in_degrees
            .set(self.in_degrees.get() || !count.has_letter());
        Expr::product(vec![count, Expr::new(Kind::Pi, span)]).over(Expr::integer(180, span))
    }

    fn power(&self, base: Expr, primary: &Pair, raised: &Pair) -> Result<Expr> {
        let exponent = self.factor(raised.clone())?;
        let is_exponential = match &base.kind {
            Kind::Call(Function::Exp, argument) => argument.is_integer(1),
            Kind::Letter(letter) => {
                [Symbol::new('e'), Symbol::new('E')].contains(letter)
                    && !self.conventions.unknowns.contains(letter)
                    && exponent.as_integer().is_none()
            }
            _ => false,
        };
        let is_open = self
            .after(raised)
            .trim_start()
            .starts_with(|next: char| next == '/' || next.is_alphabetic())
            && matches!(raised.last().as_rule(), Rule::number | Rule::letter);
        let letter = self.after(raised).chars().next();
        let letter = letter.filter(|&next| is_open && next.is_alphabetic() && next != 'ℯ');
        if is_open {
            let is_power_of_e = is_exponential || base.as_letter() == Some(Symbol::new('e'));
            self.check_exponent(&exponent, raised, letter.filter(|_| is_power_of_e))?;
        }
        if is_exponential {
            return Ok(exponent.passed_to(Function::Exp, base.span));
        }
        let doubt = match &base.kind {
            Kind::Number(_) if letter.is_some() => {
                Some("The letter after {} is read as a factor, not as part of the exponent.")
            }
            // Books write log (x − 1)² for the logarithm of a square.
            _ if primary.is(Rule::call) && self.is_logarithm(primary) => {
                Some("The exponent is read as standing outside the logarithm: {}.")
            }
            _ => None,
        };
        let power = self.raised(base, exponent);
        if let Some(words) = doubt {
            self.show_reading(words, &power);
        }
        Ok(power)
    }

    /// Schoolbooks take a^(p/q), with q odd in lowest terms, as the p-th power of the real root.
    pub(super) fn raised(&self, base: Expr, exponent: Expr) -> Expr {
        let odd_root = || {
            let fraction = exponent.as_fraction()?;
            let index = u32::try_from(fraction.denominator().to_i64()?).ok()?;
            let is_odd = index % 2 == 1 && (3..=MAX_DEGREE as u32).contains(&index);
            is_odd.then(|| (index, fraction.numerator().clone()))
        };
        let may_be_negative = self.conventions.textbook && !matches!(base.kind, Kind::Number(_));
        let Some((index, power)) = may_be_negative.then(odd_root).flatten() else {
            return base.raised(exponent);
        };
        let span = base.span.join(exponent.span);
        let root = Expr::new(Kind::Root(index, Box::new(base)), span);
        match Expr::integer(power.abs(), span) {
            magnitude if power.sign().is_lt() => root.raised(magnitude.negated(span)),
            magnitude if magnitude.is_integer(1) => root,
            magnitude => root.raised(magnitude),
        }
    }

    /// Refuses x^1/2 and e^2x, in which the exponent is likely meant to go on.
    fn check_exponent(&self, exponent: &Expr, raised: &Pair, letter: Option<char>) -> Result<()> {
        let (sign, magnitude) = match &exponent.kind {
            Kind::Negation(magnitude) => ("-", &**magnitude),
            _ => ("", exponent),
        };
        let divisor = self
            .after(raised)
            .trim_start()
            .strip_prefix('/')
            .unwrap_or_default();
        let (n, rest) = split_while(divisor.trim_start(), |c| c.is_ascii_digit());
        let start = || raised.last().range().start;
        if magnitude.is_integer(1) && !n.is_empty() {
            let end = self.source.text().len() - rest.len();
            let n = self.source.quote(end - n.len()..end);
            let message = format!(
                "^{sign}1/{n} can be read two ways: type ^({sign}1/{n}) for a \
                 root, or ^({sign}1)/{n} to divide"
            );
            return Err(self.source.error(message, start()..end));
        }
        letter.map_or(Ok(()), |b| {
            let a = self.quote(raised);
            let message =
                format!("it is not clear where this exponent ends: type ^({a}{b}) or ^{a}*{b}");
            Err(self
                .source
                .error(message, start()..raised.range().end + b.len_utf8()))
        })
    }

    /// A letter, or the constant that it stands for.
    fn letter(&self, pair: &Pair) -> Result<Expr> {
        let (symbol, span) = (self.symbol(pair)?, self.span(pair));
        let is_free =
            symbol == Symbol::new(symbol.letter()) && !self.conventions.unknowns.contains(&symbol);
        let e = || Expr::integer(1, span).passed_to(Function::Exp, span);
        let letter = Expr::new(Kind::Letter(symbol), span);
        match symbol.letter() {
            'π' | 'ℯ' if !is_free => return Err(self.misplaced(pair)),
            'π' => return Ok(Expr::new(Kind::Pi, span)),
            'ℯ' => return Ok(e()),
            'e' if is_free && self.conventions.e_is_constant => return Ok(e()),
            'E' if is_free && self.is_capital_e_constant => return Ok(e()),
            'i' | 'I' if is_free => return Ok(Expr::new(Kind::ImaginaryUnit, span)),
            'j' => self.show_reading(
                "{} is read as a letter; type i for the imaginary unit.",
                &letter,
            ),
            'Δ' if self.after(pair).starts_with(char::is_alphabetic) => {
                self.show_reading(
                    "{} is read as a factor, not as part of the next letter.",
                    &letter,
                );
            }
            'o' | 'O' => self.show_reading("{} is read as a letter, not as zero.", &letter),
            _ => {}
        }
        Ok(letter)
    }

    /// A letter with its subscript and its primes.
    pub(super) fn symbol(&self, pair: &Pair) -> Result<Symbol> {
        let mut characters = pair.as_str().chars();
        let mut symbol = Symbol::new(characters.next().ok_or_else(|| self.misplaced(pair))?);
        let marks = characters.as_str();
        if marks.contains('_') {
            let digits = marks.trim_matches(|c: char| !c.is_ascii_digit());
            let too_large = |_| {
                self.source
                    .error("this subscript is too large", pair.range())
            };
            symbol = symbol.sub(digits.parse().map_err(too_large)?);
        }
        Ok(marks
            .matches('\'')
            .fold(symbol, |symbol, _| symbol.primed()))
    }
}
