//! The value of an expression tree on the real line, with the unknown free to stand anywhere.

use crate::arith::Ring;
use crate::error::Result;
use crate::form::Symbol;
use crate::radical::{Reals, Requirement, Surd};
use crate::syntax::{Expr, Kind};

/// With `point` put for the unknown, which may be that letter itself. Other letters count as real.
pub(crate) fn real_value(
    expression: &Expr,
    unknown: Symbol,
    point: &Surd,
    reals: &mut Reals,
) -> Result<Surd> {
    let parts = expression
        .children()
        .map(|child| real_value(child, unknown, point, reals));
    let parts = parts.collect::<Result<Vec<_>>>()?;
    let mut operate = || match &expression.kind {
        Kind::Number(value) => Ok(value.clone().into()),
        Kind::ImaginaryUnit => Ok(Surd::i()),
        Kind::Pi => Ok(Surd::pi()),
        Kind::Letter(letter) if *letter == unknown => Ok(point.clone()),
        Kind::Letter(letter) => Ok(Surd::letter(*letter)),
        Kind::Named(..) | Kind::Sum(_) => Ok(parts.iter().cloned().sum()),
        Kind::Negation(_) => Ok(-&parts[0]),
        Kind::Product(_) => parts.iter().try_fold(Surd::one(), |product, factor| {
            reals.product(&product, factor)
        }),
        Kind::Quotient(..) => {
            let inverse = reals.power(&parts[1], &Surd::from(-1))?;
            reals.product(&parts[0], &inverse)
        }
        Kind::Power(_, exponent) => {
            if exponent.contains(unknown) && parts[1].is_zero() {
                reals.require(&parts[0], Requirement::Divisor)?;
            }
            reals.power(&parts[0], &parts[1])
        }
        Kind::Root(index, _) => reals.root(&parts[0], *index),
        Kind::Call(function, _) => reals.call(*function, &parts[0]),
    };
    operate().map_err(|error| error.at(expression.span))
}
