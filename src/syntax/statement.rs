//! What a line says: an expression, a comparison, several of these, or a list.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::Expr;
use super::tree::letters;
use crate::error::{Result, Span};
use crate::form::{self, Symbol};

#[derive(Clone, Debug)]
pub(crate) enum Statement {
    /// Where roots are asked for, it is set to zero.
    Expression(Expr),
    Comparison(Comparison),
    /// A system, or statements joined by `and`: two or more.
    All(Vec<Statement>),
    /// Statements joined by `or`, or those that ± stands for: two or more.
    Any(Vec<Statement>),
    /// Two or more constants, or the entries of `[a, b, c]`.
    List(Vec<Expr>),
}

/// An equation, an inequality, or a chain of inequalities that point one way.
#[derive(Clone, Debug)]
pub(crate) struct Comparison {
    sides: Vec<Expr>,
    /// One between each two sides.
    relations: Vec<Relation>,
}

/// Two neighbouring sides of a comparison.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Link<'a> {
    pub(crate) left: &'a Expr,
    pub(crate) relation: Relation,
    pub(crate) right: &'a Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

/// The ends of an interval. One that is missing lies at infinity.
#[derive(Clone, Debug)]
pub(crate) struct Bounds {
    pub(crate) low: Option<Bound>,
    pub(crate) high: Option<Bound>,
    /// Whether an end was typed in degrees. Its value is in radians.
    pub(crate) in_degrees: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Bound {
    pub(crate) value: Expr,
    pub(crate) is_closed: bool,
}

impl Bounds {
    /// The chain that puts `middle` between them, if either is finite.
    pub(crate) fn around(self, middle: Expr) -> Option<Comparison> {
        let ends = || self.low.iter().chain(&self.high);
        let relation = |end: &Bound| {
            if end.is_closed {
                Relation::LessOrEqual
            } else {
                Relation::Less
            }
        };
        let relations: Vec<_> = ends().map(relation).collect();
        let mut sides: Vec<_> = ends().map(|end| end.value.clone()).collect();
        sides.insert(usize::from(self.low.is_some()), middle);
        (!relations.is_empty()).then_some(Comparison { sides, relations })
    }
}

impl Relation {
    /// As it is printed.
    pub(crate) fn written(self) -> form::Relation {
        match self {
            Self::Equal => form::Relation::Equal,
            Self::NotEqual => form::Relation::NotEqual,
            Self::Less => form::Relation::Less,
            Self::LessOrEqual => form::Relation::AtMost,
            Self::Greater => form::Relation::Greater,
            Self::GreaterOrEqual => form::Relation::AtLeast,
        }
    }

    pub(super) fn spelled(sign: &str) -> Self {
        match sign {
            "≠" => Self::NotEqual,
            "<" => Self::Less,
            "≤" => Self::LessOrEqual,
            ">" => Self::Greater,
            "≥" => Self::GreaterOrEqual,
            _ => Self::Equal,
        }
    }

    /// Whether it holds between sides that are in this order.
    pub(crate) fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::NotEqual => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::LessOrEqual => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::GreaterOrEqual => order.is_ge(),
        }
    }

    /// Whether both are inequalities that point the same way.
    pub(super) fn chains_with(self, other: Self) -> bool {
        let way =
            |relation: Self| [Ordering::Less, Ordering::Greater].map(|order| relation.holds(order));
        way(self) == way(other) && way(self)[0] != way(self)[1]
    }
}

impl Link<'_> {
    /// The left side less the right.
    pub(crate) fn difference(self) -> Expr {
        if self.right.is_integer(0) {
            return self.left.clone();
        }
        Expr::sum(vec![
            self.left.clone(),
            self.right.clone().negated(self.right.span),
        ])
    }
}

impl Comparison {
    /// The chain, with each side as `write` gives it.
    pub(crate) fn written(&self, write: fn(&Expr) -> form::Form) -> form::Statement {
        let longer = |chain: form::Statement, link: Link| {
            chain.then(link.relation.written(), write(link.right))
        };
        self.links().fold(write(&self.sides[0]).into(), longer)
    }

    pub(super) fn new(sides: Vec<Expr>, relations: Vec<Relation>) -> Self {
        Self { sides, relations }
    }

    /// One for an equation or a plain inequality, and more for a chain.
    pub(crate) fn links(&self) -> impl Iterator<Item = Link<'_>> {
        self.sides
            .windows(2)
            .zip(&self.relations)
            .map(|(sides, &relation)| Link {
                left: &sides[0],
                relation,
                right: &sides[1],
            })
    }

    pub(crate) fn is_equation(&self) -> bool {
        self.links().all(|link| link.relation == Relation::Equal)
    }

    pub(super) fn into_sides(self) -> Vec<Expr> {
        self.sides
    }
}

impl From<Comparison> for Statement {
    fn from(comparison: Comparison) -> Self {
        Self::Comparison(comparison)
    }
}

impl Statement {
    /// Every expression in it, in the order of writing.
    pub(crate) fn sides(&self) -> Vec<&Expr> {
        match self {
            Self::Expression(expression) => vec![expression],
            Self::Comparison(Comparison { sides, .. }) | Self::List(sides) => {
                sides.iter().collect()
            }
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::sides).collect(),
        }
    }

    pub(crate) fn span(&self) -> Span {
        let spans = self.sides().into_iter().map(|side| side.span);
        spans.reduce(Span::join).unwrap_or(Span::new(0, 0))
    }

    /// The expressions of a list such as `2, 1 ± √3`, if it compares nothing.
    pub(crate) fn values(&self) -> Option<Vec<&Expr>> {
        (!self.compares()).then(|| self.sides())
    }

    /// Each letter, and where it first stands.
    pub(crate) fn letters(&self) -> BTreeMap<Symbol, Span> {
        letters(self.sides())
    }

    /// Whether it has a sign such as = or <.
    pub(crate) fn compares(&self) -> bool {
        match self {
            Self::Expression(_) | Self::List(_) => false,
            Self::Comparison(_) => true,
            Self::All(parts) | Self::Any(parts) => parts.iter().any(Self::compares),
        }
    }

    pub(crate) fn has_equation(&self) -> bool {
        match self {
            Self::Expression(_) | Self::List(_) => false,
            Self::Comparison(comparison) => comparison.is_equation(),
            Self::All(parts) | Self::Any(parts) => parts.iter().any(Self::has_equation),
        }
    }

    pub(super) fn try_for_each_side(
        &mut self,
        change: &mut impl FnMut(&mut Expr) -> Result<()>,
    ) -> Result<()> {
        match self {
            Self::Expression(expression) => change(expression),
            Self::Comparison(Comparison { sides, .. }) | Self::List(sides) => {
                sides.iter_mut().try_for_each(change)
            }
            Self::All(parts) | Self::Any(parts) => parts
                .iter_mut()
                .try_for_each(|part| part.try_for_each_side(change)),
        }
    }
}
