//! The domain of a real expression, as conditions on its parts.

use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::Result;
use crate::form::{Function, Symbol};
use crate::syntax::{Expr, Kind, Relation};

/// That a part stands in this relation to 0.
pub(crate) struct Guard {
    pub(crate) part: Expr,
    pub(crate) relation: Relation,
}

/// The expression has a real value just where all these hold, and is continuous there. Inner parts
/// come first, so each part has a value wherever the guards before it hold.
pub(crate) fn guards(expression: &Expr, unknown: Symbol, budget: &Budget) -> Result<Vec<Guard>> {
    let mut all = Vec::new();
    for child in expression.children() {
        all.extend(guards(child, unknown, budget)?);
    }
    let mut require = |part: Expr, relation| {
        if part.contains(unknown) {
            all.push(Guard { part, relation });
        }
    };
    let new = |kind| Expr::new(kind, expression.span);
    let plus = |part: &Expr, constant: i64| {
        let magnitude = new(Kind::Number(constant.abs().into()));
        let constant = if constant < 0 {
            new(Kind::Negation(magnitude.into()))
        } else {
            magnitude
        };
        new(Kind::Sum(vec![part.clone(), constant]))
    };
    match &expression.kind {
        Kind::Quotient(_, below) => require(Expr::clone(below), Relation::NotEqual),
        Kind::Root(index, radicand) if index % 2 == 0 => {
            require(Expr::clone(radicand), Relation::GreaterOrEqual)
        }
        Kind::Power(base, exponent) if base.contains(unknown) => {
            if let Some(relation) = demand_on_base(exponent, unknown, budget)? {
                require(Expr::clone(base), relation);
            }
        }
        Kind::Call(function, argument) => match function {
            Function::Log | Function::Log10 => require(Expr::clone(argument), Relation::Greater),
            Function::Tan => require(
                new(Kind::Call(Function::Cos, argument.clone())),
                Relation::NotEqual,
            ),
            Function::Asin | Function::Acos => {
                require(plus(argument, 1), Relation::GreaterOrEqual);
                require(plus(argument, -1), Relation::LessOrEqual);
            }
            Function::Atanh => {
                require(plus(argument, 1), Relation::Greater);
                require(plus(argument, -1), Relation::Less);
            }
            Function::Acosh => require(plus(argument, -1), Relation::GreaterOrEqual),
            _ => {}
        },
        _ => {}
    }
    Ok(all)
}

fn demand_on_base(exponent: &Expr, unknown: Symbol, budget: &Budget) -> Result<Option<Relation>> {
    if exponent.contains(unknown) {
        return Ok(Some(Relation::Greater));
    }
    let exponent = Curve::read(exponent, None, budget)?;
    let whole = exponent
        .rational_value(budget)?
        .filter(|value| value.as_integer().is_some());
    Ok(match whole {
        Some(whole) => whole.sign().is_lt().then_some(Relation::NotEqual),
        None if exponent.constant(64, budget)?.re.is_positive() => Some(Relation::GreaterOrEqual),
        None => Some(Relation::Greater),
    })
}
