//! Radicals and functions, with brackets around the argument or without.

use super::lexicon::{self, Name, Pair};
use super::reader::{Commas, Reader};
use super::tokens::{Class, Token};
use super::{Expr, Kind};
use crate::budget::MAX_DEGREE;
use crate::error::{Error, Result, Span};
use crate::form::Function;

/// What stands between the name of a function and its argument, as in log₂ x and sin² x.
struct Head {
    function: Function,
    is_reciprocal: bool,
    base: Option<u32>,
    exponent: Option<Expr>,
}

impl Reader<'_> {
    /// The operand that starts with the name just taken.
    pub(super) fn named(&mut self, name: Name, token: Token) -> Result<Expr> {
        let span = self.span(token);
        match name {
            Name::Letter(letter) => self.letter(letter, token),
            Name::Pi => Ok(Expr::new(Kind::Pi, span)),
            Name::Euler => Ok(Expr::integer(1, span).passed_to(Function::Exp, span)),
            Name::Radical(index) => self.radical(index, token),
            Name::Function(function) | Name::Reciprocal(function) => {
                self.call(name, function, token)
            }
            Name::Logarithm => self.call(name, Function::Log, token),
            Name::Pair(pair) => self.pair(pair, token),
            Name::Keyword(_) => Err(self.misplaced(token)),
        }
    }

    fn radical(&mut self, index: u32, sign: Token) -> Result<Expr> {
        let index = if self.sees_index(sign)? {
            index_of(&self.primary()?)?
        } else {
            index
        };
        let is_bracketed = self.sees(Class::Group);
        let radicand = if is_bracketed {
            self.primary()?
        } else {
            self.nested_factor()?
        };
        let root = root(index, radicand, self.span(sign));
        self.show_reach(&root, sign, is_bracketed);
        Ok(root)
    }

    /// Without its bar, a radical sign does not show how far it reaches.
    fn show_reach(&mut self, root: &Expr, sign: Token, is_bracketed: bool) {
        let is_plain_factor = |next: Token| {
            matches!(
                next.class,
                Class::Name(Name::Letter(_) | Name::Pi) | Class::Group
            )
        };
        let covers_power = root
            .children()
            .any(|radicand| matches!(radicand.kind, Kind::Power(..)));
        // As √x+1 has, when it is copied from a PDF. TeX's \sqrt x+1 leaves no doubt.
        let has_lost_its_bar = !self.text(sign).starts_with('\\')
            && self.next_is_attached()
            && (self.sees(Class::Plus) || self.sees(Class::Minus))
            && root
                .children()
                .any(|radicand| radicand.as_letter().is_some());
        if is_bracketed {
            if self.sees(Class::Power) && !self.text(sign).is_ascii() {
                self.show_reading("The exponent is read as standing outside {}.", root);
            }
        } else if self.is_long_tex_argument(sign) {
            self.show_reading(
                "The radical sign is read as covering all the digits: {}.",
                root,
            );
        } else if covers_power
            || has_lost_its_bar
            || self.next_is_attached() && self.peek().is_some_and(is_plain_factor)
        {
            self.show_reading(
                "The radical sign is read as covering only its first factor: {}.",
                root,
            );
        }
    }

    /// TeX sets \sqrt23 as √2·3.
    fn is_long_tex_argument(&self, sign: Token) -> bool {
        let number = self.last();
        number.class == Class::Number
            && number.range().len() > 1
            && self.source.text()[sign.start..number.start].trim_end() == "\\sqrt"
    }

    /// Whether square brackets come next and hold an index, as in \sqrt[3]{2} but not Sqrt[3].
    fn sees_index(&self, sign: Token) -> Result<bool> {
        let Some(brackets) = self.peek().filter(|next| self.text(*next).starts_with('[')) else {
            return Ok(false);
        };
        let after = self.source.text()[brackets.end..].chars().next();
        match (self.text(sign), after) {
            ("\\sqrt", _) | ("sqrt" | "√", Some('{')) => Ok(true),
            ("sqrt" | "√", Some('(')) => Err(self.error(
                "these brackets may hold an index or a radicand: type root(a, n) or sqrt(n)*(a)",
                brackets.range(),
            )),
            _ => Ok(false),
        }
    }

    /// The bracket after the name just taken.
    pub(super) fn two_arguments(&mut self, name: Token) -> Result<(Expr, Expr)> {
        let usage = |reader: &Self| {
            let name_typed = reader.text(name);
            reader.error(
                format!("{name_typed} takes two arguments, as in {name_typed}(8, 3)"),
                name.range(),
            )
        };
        let group = self.take_if(Class::Group).ok_or_else(|| usage(self))?;
        self.descend()?;
        let arguments = self.inside(group, Commas::Separate, |reader| {
            let first = reader.expression()?;
            reader.take_if(Class::Comma).ok_or_else(|| usage(reader))?;
            let second = reader.expression()?;
            reader
                .peek()
                .map_or(Ok((first, second)), |_| Err(usage(reader)))
        })?;
        self.ascend();
        Ok(arguments)
    }

    fn pair(&mut self, pair: Pair, name: Token) -> Result<Expr> {
        let (first, second) = self.two_arguments(name)?;
        let mut value = match pair {
            Pair::Root => root(index_of(&second)?, first, second.span),
            Pair::Power => first.raised(second),
            Pair::Quotient => first.over(second),
        };
        value.span = self.source.span(name.start..self.last().end);
        Ok(value)
    }

    fn call(&mut self, name: Name, function: Function, token: Token) -> Result<Expr> {
        let head = self.head(name, function)?;
        let argument = if self.sees(Class::Group) {
            self.refuse_second_argument(token)?;
            self.primary()?
        } else {
            self.bare_argument(token)?
        };
        Ok(head.applied_to(argument, self.span(token)))
    }

    fn head(&mut self, name: Name, function: Function) -> Result<Head> {
        let mut head = Head {
            function,
            is_reciprocal: matches!(name, Name::Reciprocal(_)),
            base: None,
            exponent: None,
        };
        if name == Name::Logarithm {
            head.base = self.base_of_logarithm()?;
        }
        if let Some(caret) = self.take_if(Class::Power) {
            let minus = self.signs()?;
            self.descend()?;
            let exponent = self.primary()?.negated_by(minus);
            self.ascend();
            match &exponent.kind {
                Kind::Negation(one) if one.is_integer(1) => {
                    head.function = lexicon::inverse(function)
                        .filter(|_| !head.is_reciprocal)
                        .ok_or_else(|| {
                            self.error(
                                "this may be an inverse or a reciprocal: name \
                                 the inverse function, or divide",
                                caret.start..self.last().end,
                            )
                        })?;
                    self.note("The exponent -1 on a function is read as its inverse.".into());
                }
                _ => head.exponent = Some(exponent),
            }
        }
        Ok(head)
    }

    /// The base in log_2 x or log10(x).
    fn base_of_logarithm(&mut self) -> Result<Option<u32>> {
        let mut ahead = self.remaining();
        if let (Some(base), Some(group)) = (ahead.next(), ahead.next())
            && self.next_is_attached()
            && group.class == Class::Group
            && let Ok(base) = self.text(base).parse()
        {
            self.take()?;
            return Ok(Some(base));
        }
        let base = self.subscript()?;
        if base.is_none() {
            self.note("log is read as the natural logarithm; log10 is the common one.".into());
        }
        Ok(base)
    }

    /// Systems differ on the order in log(x, b), and log(8,2) must not pass for log 8.2.
    fn refuse_second_argument(&self, name: Token) -> Result<()> {
        let is_logarithm = name.class == Class::Name(Name::Logarithm);
        let Some(group) = self.peek().filter(|_| is_logarithm) else {
            return Ok(());
        };
        let own_text = self
            .text(group)
            .rsplit(['(', '[', '{'])
            .next()
            .unwrap_or_default();
        if own_text.contains(',') {
            return Err(self.error(
                "log takes one argument: type log(x)/log(b) for \
                 the base b, and a point in a decimal",
                name.start..group.end,
            ));
        }
        Ok(())
    }

    /// The argument in sin 2πx: numbers and letters, up to the next function, bracket or sign.
    fn bare_argument(&mut self, name: Token) -> Result<Expr> {
        let start = self.peek().map_or(name.end, |first| first.start);
        let mut factors = vec![self.nested_factor()?];
        let is_closed = self.last().class == Class::Bars;
        while let Some(next) = self.peek().filter(|_| self.sees_operand() && !is_closed)
            && matches!(
                next.class,
                Class::Name(Name::Letter(_) | Name::Pi) | Class::Number
            )
        {
            self.check_neighbours(next)?;
            factors.push(self.nested_factor()?);
        }
        let mut ahead = self.remaining();
        if let (Some(slash), Some(below)) = (ahead.next(), ahead.next())
            && (slash.class, below.class) == (Class::Divide, Class::Number)
            && !is_closed
        {
            let [f, a, b] = [name.start..start, start..slash.start, below.range()]
                .map(|part| self.source.quote(part));
            let message = format!("this can be read two ways: type {f}({a}/{b}) or {f}({a})/{b}");
            return Err(self.error(message, name.start..below.end));
        }
        Ok(Expr::product(factors))
    }
}

impl Head {
    fn applied_to(self, argument: Expr, name: Span) -> Expr {
        let mut value = match self.base {
            None => argument.passed_to(self.function, name),
            Some(10) => argument.passed_to(Function::Log10, name),
            Some(base) => argument
                .passed_to(Function::Log, name)
                .over(Expr::integer(i64::from(base), name).passed_to(Function::Log, name)),
        };
        if self.is_reciprocal {
            let is_call = &mut |part: &Expr| matches!(part.kind, Kind::Call(..));
            value = match value.kind {
                // 1/tan is undefined where the cotangent is 0. Nested, cos/sin would double the tree.
                Kind::Call(Function::Tan, angle) if angle.find(is_call).is_none() => {
                    let cosine = (*angle).clone().passed_to(Function::Cos, name);
                    cosine.over(angle.passed_to(Function::Sin, name))
                }
                _ => Expr::integer(1, name).over(value),
            };
        }
        match self.exponent {
            Some(exponent) => value.raised(exponent),
            None => value,
        }
    }
}

fn root(index: u32, radicand: Expr, sign: Span) -> Expr {
    let span = sign.join(radicand.span);
    Expr::new(Kind::Root(index, Box::new(radicand)), span)
}

fn index_of(index: &Expr) -> Result<u32> {
    let whole = index.as_integer().filter(|whole| whole.sign().is_gt());
    let whole = whole.ok_or_else(|| {
        Error::syntax(
            "the index of a root is a positive whole number: type a^(1/n) for any other",
            index.span,
        )
    })?;
    match whole.to_i64().filter(|&small| small <= MAX_DEGREE as i64) {
        Some(small) => Ok(small as u32),
        None => Err(Error::limit(format!(
            "the index of this root is above the limit of {MAX_DEGREE}"
        ))
        .at(index.span)),
    }
}
