//! Functions, with brackets around the argument or without.

use super::Reader;
use super::radical::{index_of, root};
use crate::error::{Error, Result, Span};
use crate::form::{Function, Sentence};
use crate::syntax::grammar::{Navigate, Pair, Rule};
use crate::syntax::lexicon::{self, Binary, Callee};
use crate::syntax::{Expr, IN_RADIANS, Kind, words};

impl Reader<'_> {
    pub(super) fn call(&self, call: &Pair) -> Result<Expr> {
        let mut parts = call.clone().into_inner();
        let (Some(name), Some(argument), Some(mut callee)) =
            (parts.next(), parts.next_back(), callee(call))
        else {
            return Err(self.misplaced(call));
        };
        let (mut base, mut exponent, span) = (None, None, self.span(&name));
        for part in parts {
            match (part.is(Rule::raised), callee) {
                (false, Callee::Logarithm) => base = Some(self.primary(&part)?),
                (false, _) | (_, Callee::Binary(_) | Callee::IndexedRoot) => {
                    return Err(self.misplaced(&part));
                }
                (true, _) => exponent = Some(self.factor(part)?),
            }
        }
        let is_minus_one =
            |power: &mut Expr| matches!(&power.kind, Kind::Negation(one) if one.is_integer(1));
        if let Some(power) = exponent.take_if(is_minus_one) {
            let message =
                "this may be an inverse or a reciprocal: name the inverse function, or divide";
            callee = lexicon::inverse(callee).ok_or_else(|| Error::syntax(message, power.span))?;
            self.note("The exponent -1 on a function is read as its inverse.");
        }
        if let Callee::Direct(Function::Sin | Function::Cos | Function::Tan) = callee {
            self.doubt_radians(argument.as_str().trim_matches(['(', ')', '{', '}', ' ']));
        }
        let typed = name.as_str().trim_matches(['‹', '›']);
        if let Some(direct @ ("sin" | "cos" | "tan")) = typed.strip_prefix('a')
            && (self.has_coefficient_b || argument.is(Rule::bare))
        {
            self.note(Sentence::new(format!(
                "{typed} is read as the inverse function: type a*{direct} for a product."
            )));
        }
        let operand = || self.argument(call, &argument);
        let value = match callee {
            Callee::Direct(function) => operand()?.passed_to(function, span),
            Callee::Reciprocal(function) => reciprocal(function, operand()?, span),
            Callee::InverseReciprocal(function) => {
                self.inverse_reciprocal(function, operand()?, span)
            }
            // Mathematica's Log[a] is natural, and its Log[b, a] has the base b.
            Callee::Logarithm
                if base.is_none() && self.source.typed(call.range()).starts_with("Log[") =>
            {
                if argument.clone().into_inner().len() == 1 {
                    operand()?.passed_to(Function::Log, span)
                } else {
                    let [base, argument] = self.two_arguments(call, &argument)?;
                    self.logarithm(Some(base), argument, span)
                }
            }
            Callee::Logarithm => self.logarithm(base, operand()?, span),
            Callee::IndexedRoot => self.indexed_root(call, &argument)?,
            Callee::Binary(binary) => match (binary, self.two_arguments(call, &argument)?) {
                (Binary::Root, [radicand, index]) => root(index_of(&index)?, radicand, span),
                (Binary::Power, [base, exponent]) => self.raised(base, exponent),
                (Binary::Quotient, [above, below]) => above.over(below),
            },
        };
        let value = Expr::new(value.kind, self.span(call));
        Ok(match exponent {
            Some(exponent) => value.raised(exponent),
            None => value,
        })
    }

    /// Nobody means radians by a whole multiple of 15.
    pub(super) fn doubt_radians(&self, angle: &str) {
        if angle
            .parse::<u32>()
            .is_ok_and(|whole| whole > 0 && whole % 15 == 0)
        {
            self.note(IN_RADIANS);
        }
    }

    pub(super) fn two_arguments(&self, call: &Pair, group: &Pair) -> Result<[Expr; 2]> {
        match &group.clone().into_inner().collect::<Vec<_>>()[..] {
            [first, comma, second] if comma.is(Rule::comma) => {
                Ok([self.lone_expression(first)?, self.lone_expression(second)?])
            }
            _ => {
                let range = call.range().start..group.range().start;
                let name = self.source.quote(range.clone());
                let message = format!("{name} takes two arguments, as in {name}(8, 3)");
                Err(self.source.error(message, range))
            }
        }
    }

    fn argument(&self, call: &Pair, argument: &Pair) -> Result<Expr> {
        let parts: Vec<Pair> = argument.clone().into_inner().collect();
        if argument.is(Rule::group) {
            // Systems differ on the order in log(x, b).
            if parts.len() > 1 && self.is_logarithm(call) {
                let message = "log takes one argument: type log_b(x) for the base b, and a point in a decimal";
                return Err(self.source.error(message, call.range()));
            }
            return self.group(argument);
        }
        for neighbours in parts.windows(2) {
            self.check_neighbours(&neighbours[0], &neighbours[1])?;
        }
        let factors = parts.iter().map(|factor| self.factor(factor.clone()));
        let product = Expr::product(factors.collect::<Result<Vec<_>>>()?);
        if let Some(bracket) = parts
            .iter()
            .skip(1)
            .find(|factor| factor.first().is(Rule::group))
        {
            // ln 2 (x + 1) is as often a multiple of ln 2.
            if self.is_logarithm(call) && self.source.text()[..bracket.range().start].ends_with(' ')
            {
                let start = argument.range().start;
                return Err(self.two_reaches(
                    call,
                    start..bracket.range().start,
                    bracket.range().end,
                ));
            }
            self.show_reading("The bracket is read as part of the argument: {}.", &product);
        } else if parts.len() > 1
            && parts[0].first().is(Rule::number)
            && call.first().range().end == argument.range().start
        {
            // The digits of log2x may be a base, and those of cos2 x a fallen exponent.
            if callee(call) == Some(Callee::Logarithm) || self.after(&parts[0]).starts_with(' ') {
                self.show_reading(
                    "The number after the name is read as part of the argument: {}.",
                    &product,
                );
            }
        }
        Ok(product)
    }

    /// An argument without brackets does not show how far it reaches. This examines the factor after
    /// one, refuses sin 1/x and log x(x − 3), and gives the words of a note for lesser doubts.
    pub(super) fn check_reach(
        &self,
        left: &Pair,
        joint: &Pair,
        right: &Pair,
        next: &Expr,
    ) -> Result<Option<&'static str>> {
        if !left.as_str().contains('‹') {
            return Ok(None);
        }
        let is_open = |part: &Pair| {
            part.is(Rule::call)
                && part
                    .endings()
                    .nth(1)
                    .is_some_and(|argument| argument.is(Rule::bare))
        };
        let Some(call) = left.endings().filter(is_open).last() else {
            return Ok(None);
        };
        let argument = call.endings().nth(1).unwrap_or_else(|| call.clone());
        let is_closed = matches!(call.last().as_rule(), Rule::degrees | Rule::bars)
            || call.last().is(Rule::group) && argument.first().first().is(Rule::call);
        if is_closed || right.as_str().contains('‹') {
            return Ok(None);
        }
        let is_constant = words::letters(argument.as_str()).next().is_none();
        let is_doubtful = match joint.as_str() {
            "/" => is_constant || right.first().is(Rule::number),
            "" if is_constant => next.has_letter(),
            "" => {
                right.first().is(Rule::group)
                    && left.range().end == right.range().start
                    && next.has_letter()
            }
            _ => {
                is_constant
                    && self.source.typed(joint.range()) == "*"
                    && !self.is_logarithm(&call)
                    && (next.has_letter() || right.as_str() == "π")
            }
        };
        if is_doubtful {
            return Err(self.two_reaches(&call, argument.range(), right.range().end));
        }
        let words = "The argument without brackets is read as ending early: {}.";
        Ok((is_constant || joint.as_str() != "*").then_some(words))
    }

    fn two_reaches(&self, call: &Pair, argument: std::ops::Range<usize>, end: usize) -> Error {
        let start = call.range().start;
        let [f, a, b] = [start..argument.start, argument.clone(), argument.end..end]
            .map(|part| self.source.quote(part));
        let message = format!("this can be read two ways: type {f}({a}{b}) or {f}({a}){b}");
        self.source.error(message, start..end)
    }

    pub(super) fn is_logarithm(&self, call: &Pair) -> bool {
        matches!(
            callee(call),
            Some(Callee::Logarithm | Callee::Direct(Function::Log | Function::Log10))
        )
    }

    fn logarithm(&self, base: Option<Expr>, argument: Expr, name: Span) -> Expr {
        let function = match base {
            Some(base) if base.is_integer(10) => Function::Log10,
            Some(base) => {
                let divisor = base.passed_to(Function::Log, name);
                return argument.passed_to(Function::Log, name).over(divisor);
            }
            None if self.conventions.textbook => Function::Log10,
            None if self.has_ln => {
                self.note("log beside ln is read as the logarithm to base 10.");
                Function::Log10
            }
            None => {
                self.note("log is read as the natural logarithm; log10 is the common one.");
                Function::Log
            }
        };
        argument.passed_to(function, name)
    }

    /// arcsec a = arccos(1/a), and so on; but books take arccot a = π/2 − arctan a, which has no jump.
    fn inverse_reciprocal(&self, inverse: Function, argument: Expr, name: Span) -> Expr {
        if inverse != Function::Atan {
            return Expr::integer(1, name)
                .over(argument)
                .passed_to(inverse, name);
        }
        self.note("arccot is read as taking its values between 0 and π.");
        let right_angle = Expr::new(Kind::Pi, name).over(Expr::integer(2, name));
        Expr::sum(vec![
            right_angle,
            argument.passed_to(inverse, name).negated(name),
        ])
    }
}

fn callee(call: &Pair) -> Option<Callee> {
    match lexicon::function(call.first().as_str().trim_matches(['‹', '›']))? {
        Callee::Binary(Binary::Root)
            if call.as_str().starts_with("‹root›[") && call.as_str().contains('ξ') =>
        {
            Some(Callee::IndexedRoot)
        }
        callee => Some(callee),
    }
}

fn reciprocal(function: Function, angle: Expr, name: Span) -> Expr {
    let is_call = &mut |part: &Expr| matches!(part.kind, Kind::Call(..));
    // 1/tan is undefined where the cotangent is 0. Nested, cos/sin would double the tree.
    if function == Function::Tan && angle.find(is_call).is_none() {
        let cosine = angle.clone().passed_to(Function::Cos, name);
        return cosine.over(angle.passed_to(Function::Sin, name));
    }
    Expr::integer(1, name).over(angle.passed_to(function, name))
}
