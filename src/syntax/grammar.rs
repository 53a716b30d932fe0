//! Runs `grammar/equation.pest`, and gives the precedence of its operators.

use std::ops::Range;
use std::sync::LazyLock;

use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};
use pest::pratt_parser::{Assoc, Op, PrattParser};

use super::diagnosis;
use super::source::Source;
use crate::error::Result;

#[derive(pest_derive::Parser)]
#[grammar = "grammar/equation.pest"]
struct Grammar;

pub(super) type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// From the loosest to the tightest.
pub(super) static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    PrattParser::new()
        .op(Op::infix(Rule::over, Assoc::Left))
        .op(Op::infix(Rule::add, Assoc::Left))
        .op(Op::prefix(Rule::sign))
        .op(Op::infix(Rule::multiply, Assoc::Left) | Op::infix(Rule::beside, Assoc::Left))
});

/// The outermost pairs of a text that is all one `rule`.
pub(super) fn parse<'a>(rule: Rule, source: &'a Source) -> Result<Vec<Pair<'a>>> {
    let pairs = Grammar::parse(rule, source.text()).map_err(|failure| {
        let (InputLocation::Pos(place) | InputLocation::Span((place, _))) = failure.location;
        match failure.variant {
            ErrorVariant::ParsingError { positives, .. }
                if !positives.contains(&Rule::too_deep) =>
            {
                diagnosis::failure(source, place)
            }
            // pest also stops by itself, where the thread has too little stack.
            _ => diagnosis::too_deep(source.span(0..source.text().len())),
        }
    })?;
    Ok(pairs.filter(|pair| pair.as_rule() != Rule::EOI).collect())
}

/// Ways about the tree of pairs.
pub(super) trait Navigate: Sized {
    /// In the respelled text.
    fn range(&self) -> Range<usize>;
    fn is(&self, rule: Rule) -> bool;
    /// The first pair inside, or the pair itself if it is a leaf.
    fn first(&self) -> Self;
    /// The pair of this rule that makes up the whole of this one.
    fn only(&self, rule: Rule) -> Option<Self>;
    /// A factor, and then the exponents and arguments that it ends in, from the outside in.
    fn endings(&self) -> impl Iterator<Item = Self>;
    /// The number, letter or bracket that a factor ends in.
    fn last(&self) -> Self;
}

impl Navigate for Pair<'_> {
    fn range(&self) -> Range<usize> {
        let span = self.as_span();
        span.start()..span.end()
    }

    fn is(&self, rule: Rule) -> bool {
        self.as_rule() == rule
    }

    fn first(&self) -> Self {
        let first = self.clone().into_inner().next();
        first.unwrap_or_else(|| self.clone())
    }

    fn only(&self, rule: Rule) -> Option<Self> {
        let mut pair = self.clone();
        while !pair.is(rule) {
            let inner = pair.first();
            if inner.range() != pair.range() || inner.as_rule() == pair.as_rule() {
                return None;
            }
            pair = inner;
        }
        Some(pair)
    }

    fn endings(&self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self.clone()), |pair| match pair.as_rule() {
            Rule::factor | Rule::tower | Rule::radical | Rule::call | Rule::bare => {
                pair.clone().into_inner().next_back()
            }
            _ => None,
        })
    }

    fn last(&self) -> Self {
        self.endings().last().unwrap_or_else(|| self.clone())
    }
}
