//! Shapes that an equation with surd coefficients shows, but its norm over Q may hide.

use super::branch::{AuxiliaryRoot, Branch};
use super::cyclotomy::Cyclotomy;
use super::explain;
use crate::error::Result;
use crate::formula::{DeMoivre, Denesting, Reduced};
use crate::poly::Poly;
use crate::radical::{Side, Surd};
use crate::solve::{Context, solve_algebraic};

/// All roots in no order, if the equation without its second term is in a power of the unknown or
/// is De Moivre's. It must have no repeated root. `None` claims nothing.
pub(super) fn by_shape(
    polynomial: &Poly<Surd>,
    context: &mut Context,
) -> Result<Option<Vec<Surd>>> {
    let budget = context.budget;
    let reduced = Reduced::new(polynomial, budget)?;
    let mut cyclotomy = Cyclotomy::new(budget);
    let roots = if reduced.polynomial.stride() > 1 {
        in_a_power(&reduced, &mut cyclotomy, context)?
    } else if let Some(equation) = DeMoivre::recognise(&reduced, budget)? {
        let elements = equation.elements(Denesting::Tried, budget)?;
        explain::de_moivre(&reduced, &elements, context);
        Some(elements.roots(&cyclotomy.powers(equation.degree, false)?))
    } else {
        None
    };
    Ok(roots.map(|roots| reduced.restore(roots)))
}

fn in_a_power(
    reduced: &Reduced,
    cyclotomy: &mut Cyclotomy,
    context: &mut Context,
) -> Result<Option<Vec<Surd>>> {
    let (index, budget) = (reduced.polynomial.stride(), context.budget);
    let lower = reduced.polynomial.deflated(index);
    let (mut powers, mut branches) = (Vec::new(), Vec::new());
    for root in solve_algebraic(&lower, &mut Context::quiet(budget))? {
        let Some(value) = &root.value else {
            return Ok(None);
        };
        let side = match root.place.is_real(budget)? {
            true => value.sign(budget)?.into(),
            false => Side::Elsewhere,
        };
        let is_cardans = lower.degree() == 3 && !value.is_flat();
        let value = if is_cardans {
            cyclotomy.with_omega(value)?
        } else {
            value.clone()
        };
        let radical =
            cyclotomy.radical(&AuxiliaryRoot::plain(value.clone(), side), index as u32)?;
        branches.extend((0..index).map(|k| Branch {
            radical: radical.clone(),
            turn: 2 * k + usize::from(side == Side::Negative),
        }));
        powers.push(value);
    }
    explain::in_a_power(reduced, &powers, context);
    cyclotomy.turned(&branches, index as u32).map(Some)
}
