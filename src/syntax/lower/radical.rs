//! Radical signs, and roots that are named by their polynomial and their place.

use super::Reader;
use crate::budget::{MAX_DEGREE, MAX_INPUT_BYTES};
use crate::error::{Error, Result, Span};
use crate::form::{Form, Node, Sentence};
use crate::syntax::grammar::{Navigate, Pair, Rule};
use crate::syntax::{Expr, IndexedRoot, Kind, System};

impl Reader<'_> {
    pub(super) fn radical(&self, pair: &Pair) -> Result<Expr> {
        let mut parts = pair.clone().into_inner();
        let radicand = parts.next_back().ok_or_else(|| self.misplaced(pair))?;
        let index = match (parts.next(), pair.as_str().chars().next()) {
            (Some(index), _) => index_of(&self.group(&index)?)?,
            (_, Some('∛')) => 3,
            (_, Some('∜')) => 4,
            _ => 2,
        };
        let root = root(index, self.primary(&radicand)?, self.span(pair));
        self.show_reach(&root, pair, &radicand)?;
        Ok(root)
    }

    /// Without its bar, a radical sign does not show how far it reaches.
    fn show_reach(&self, root: &Expr, radical: &Pair, radicand: &Pair) -> Result<()> {
        let sign = self
            .source
            .typed(radical.range().start..radicand.range().start)
            .trim_end();
        let (after, is_tex) = (self.after(radical), radical.as_str().starts_with('\\'));
        let covers = |test: fn(&Kind) -> bool| root.children().any(|part| test(&part.kind));
        let words = if radicand.is(Rule::group) {
            if sign.ends_with(['t', '√'])
                && sign != "Sqrt"
                && radicand.as_str().starts_with('[')
                && after.starts_with('(')
            {
                let message = "these brackets may hold an index or a radicand: type root(a, n) or sqrt(n)*(a)";
                return Err(self.source.error(message, radicand.range()));
            }
            let is_raised = after.trim_start().starts_with('^') && !is_tex && !sign.is_ascii();
            is_raised.then_some("The exponent is read as standing outside {}.")
        } else if sign == "\\sqrt"
            && radicand.only(Rule::number).is_some()
            && radicand.as_str().len() > 1
        {
            // TeX sets \sqrt23 as √2·3.
            Some("The radical sign is read as covering all the digits: {}.")
        } else {
            // √x+1 may have lost its bar in a PDF. TeX's \sqrt x+1 leaves no doubt.
            let may_go_on = covers(|kind| matches!(kind, Kind::Power(..)))
                || after.starts_with(|c: char| c.is_alphabetic() || "([{".contains(c))
                || !is_tex
                    && after.starts_with(['+', '-'])
                    && covers(|kind| matches!(kind, Kind::Letter(_)));
            may_go_on.then_some("The radical sign is read as covering only its first factor: {}.")
        };
        words.inspect(|words| self.show_reading(words, root));
        Ok(())
    }

    /// `RootOf(f, k)` as surds prints it, SymPy's `CRootOf`, which counts from 0, and Mathematica's
    /// `Root[f &, k]`, which may have a third argument for its method.
    pub(super) fn indexed_root(&self, call: &Pair, group: &Pair) -> Result<Expr> {
        let parts: Vec<Pair> = group.clone().into_inner().collect();
        let counted_by = match self.source.typed(call.range()) {
            _ if call.as_str().starts_with("‹c") => System::Sympy,
            typed if typed.starts_with("RootOf") => System::Surds,
            _ => System::Mathematica,
        };
        let place = |index: &Pair| {
            let index: usize = index.as_str().parse().ok()?;
            index.checked_sub(usize::from(counted_by != System::Sympy))
        };
        let (polynomial, place) = match &parts[..] {
            [polynomial, _, index] | [polynomial, _, index, _, _] => (polynomial, place(index)),
            _ => (call, None),
        };
        let usage = "a root is named by its polynomial and its place, as in RootOf(x^2 - 2, 1)";
        let root = IndexedRoot {
            place: place.ok_or_else(|| self.source.error(usage, call.range()))?,
            polynomial: self.lone_expression(polynomial)?,
            counted_by,
        };
        let span = self.span(call);
        let form = (self.find_root)(root).map_err(|error| error.at(span))?;
        self.note(Sentence::new("The root named by its place is read as {}.").with(form.clone()));
        self.written_out(&form, span)
    }

    /// A value in radicals, with its abbreviations spelled out. No radicand of one is negative, so
    /// its roots mean the same in an [`Expr`].
    fn written_out(&self, form: &Form, span: Span) -> Result<Expr> {
        self.bytes_written_out.set(self.bytes_written_out.get() + 1);
        if self.bytes_written_out.get() > MAX_INPUT_BYTES {
            return Err(
                Error::limit("written out, this root is longer than the limit of 1 MB").at(span),
            );
        }
        let part = |form: &Form| self.written_out(form, span);
        let parts = || form.node().children().map(part).collect::<Result<Vec<_>>>();
        Ok(match form.node() {
            Node::Integer(value) => Expr::integer(value.clone(), span),
            Node::ImaginaryUnit => Expr::new(Kind::ImaginaryUnit, span),
            Node::Pi => Expr::new(Kind::Pi, span),
            Node::Named(_, value) => part(value)?,
            Node::Negation(value) => part(value)?.negated(span),
            Node::Sum(_) => Expr::sum(parts()?),
            Node::Product(_) => Expr::product(parts()?),
            Node::Quotient(above, below) => part(above)?.over(part(below)?),
            Node::Power(base, exponent) => part(base)?.raised(part(exponent)?),
            Node::Root(index, radicand) => root(*index, part(radicand)?, span),
            Node::Call(function, argument) => part(argument)?.passed_to(*function, span),
            _ => {
                let message =
                    "this root has no known form in radicals: give its polynomial instead";
                return Err(Error::unsupported(message).at(span));
            }
        })
    }
}

pub(super) fn root(index: u32, radicand: Expr, sign: Span) -> Expr {
    let span = sign.join(radicand.span);
    Expr::new(Kind::Root(index, Box::new(radicand)), span)
}

pub(super) fn index_of(index: &Expr) -> Result<u32> {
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
