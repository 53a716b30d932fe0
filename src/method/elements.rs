//! The two roots whose sum solves a cubic or one of De Moivre's equations, under any author's
//! symbols. The rule itself is `formula::DeMoivre`; this shows how its branches are tied.

use super::Sheet;
use crate::arith::Ring;
use crate::error::Result;
use crate::form::Statement;
use crate::formula::{DeMoivre, Denesting, Elements};
use crate::radical::{Side, Surd};

/// An author's formulas for the elements.
pub(super) struct Spelling<'a> {
    pub(super) names: [&'a str; 2],
    /// Their n-th powers.
    pub(super) powers: [&'a str; 2],
    /// Their product.
    pub(super) product: &'a str,
}

/// The elements. Of the three complex cube roots, the shortest is taken if they denest.
pub(super) fn find(sheet: &Sheet, equation: &DeMoivre) -> Result<Elements> {
    let mut elements = equation.elements(Denesting::Tried, sheet.budget)?;
    if equation.degree == 3 && elements.side == Side::Negative && elements.s.is_flat() {
        let turns = (0..3).filter_map(|turn| Surd::flat_unity(turn, 3));
        let candidates = turns.map(|unity| unity * &elements.s);
        if let Some(shortest) = candidates.min_by_key(|s| (s.term_count(), s.cost())) {
            elements.t = shortest.conj(sheet.budget)?;
            elements.s = shortest;
        }
    }
    Ok(elements)
}

/// Shows the powers of the elements, and then binds and shows the elements. No radical sign is put
/// over a power, since an element need not be its principal root.
pub(super) fn show(
    sheet: &mut Sheet,
    spelling: &Spelling,
    degree: u32,
    elements: &Elements,
) -> Result<()> {
    let Spelling {
        names: [s, t],
        powers,
        product,
    } = spelling;
    sheet.bind(s, &elements.s)?;
    sheet.bind(t, &elements.t)?;
    let is_divided = elements.side == Side::Elsewhere && !elements.t.is_zero();
    let root = match degree {
        3 => "cube root".to_owned(),
        5 => "fifth root".to_owned(),
        _ => format!("root of index {degree}"),
    };
    let roots = root.replace("root", "roots");
    let tie = format!("${s}{t} = {product}$");
    sheet.say(&match elements.side {
        Side::Positive | Side::Zero => format!("The real {roots} are taken, so that {tie}:"),
        Side::Negative if elements.s.is_flat() => {
            format!("Conjugate {roots} are taken, so that {tie}, and they can be extracted:")
        }
        Side::Negative => format!("Conjugate {roots} are taken, so that {tie}:"),
        Side::Elsewhere if is_divided => {
            format!("Any {root} serves as ${s}$, and {tie} then fixes the other:")
        }
        Side::Elsewhere => format!("One of the two is zero, and any {root} serves as the other:"),
    })?;
    if !sheet.is_wanted() {
        return Ok(());
    }
    let name = |sheet: &mut Sheet, place: usize| sheet.form(spelling.names[place]);
    let shown = if is_divided { 1 } else { 2 };
    let values = [&elements.s_power, &elements.t_power];
    for place in 0..shown {
        let power = name(sheet, place)?.pow(i64::from(degree));
        let statement = power.equals(sheet.form(powers[place])?);
        sheet.show_value(statement, values[place])?;
    }
    let first = name(sheet, 0)?;
    sheet.show_value(first.into(), &elements.s)?;
    let mut second = Statement::from(name(sheet, 1)?);
    if is_divided {
        second = second.equals(sheet.form(&format!("{product}/{s}"))?);
    }
    sheet.show_value(second, &elements.t)
}

/// s + t, marked as real where it is.
pub(super) fn sum(elements: &Elements) -> Surd {
    let sum = &elements.s + &elements.t;
    if elements.side == Side::Negative && !sum.is_flat() {
        sum.held_real()
    } else {
        sum
    }
}

/// The radical in the elements' powers, on the branch that was taken.
pub(super) fn radical(elements: &Elements) -> Surd {
    (&elements.s_power - &elements.t_power).divided(2)
}

/// What the sign of the discriminant says of the roots of a real cubic.
pub(super) fn nature_of_cubic(equation: &DeMoivre, side: Side) -> Option<&'static str> {
    match side {
        Side::Positive => Some("is positive, one root is real and two are not"),
        Side::Negative => Some("is negative, there are three distinct real roots"),
        Side::Zero if equation.b.is_zero() => {
            Some("is zero, as are both its terms, the three roots are equal")
        }
        Side::Zero => Some("is zero, the roots are real and two are equal"),
        Side::Elsewhere => None,
    }
}
