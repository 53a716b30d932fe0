//! Each real root between neighbouring decimals, with as few places as part it from the others.

use crate::answer::inspection::IsolatingInterval;
use crate::arith::{Int, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::AlgebraicRoot;

/// `roots` are real, distinct and ascending, each a root of its minimal polynomial.
pub(super) fn intervals(
    roots: &[&AlgebraicRoot],
    budget: &Budget,
) -> Result<Vec<IsolatingInterval>> {
    let mut places = vec![0; roots.len()];
    for next in 1..roots.len() {
        places[next] = places_to_part(roots[next - 1], roots[next], budget)?;
        places[next - 1] = places[next - 1].max(places[next]);
    }
    roots
        .iter()
        .zip(places)
        .map(|(root, places)| interval(root, places, budget))
        .collect()
}

/// The fewest places at which neither interval holds the other root. Intervals with more places lie
/// inside those with fewer, so the count can be found by doubling and halving.
fn places_to_part(lower: &AlgebraicRoot, upper: &AlgebraicRoot, budget: &Budget) -> Result<u32> {
    let are_parted = |places| -> Result<bool> {
        budget.check()?;
        let (below, above) = (
            interval(lower, places, budget)?,
            interval(upper, places, budget)?,
        );
        let may_touch = !below.is_point() && !above.is_point();
        Ok(below.high < above.low || may_touch && below.high == above.low)
    };
    let (mut fewest, mut enough) = (0, 0);
    while !are_parted(enough)? {
        (fewest, enough) = (enough + 1, 2 * enough + 1);
    }
    while fewest < enough {
        let middle = fewest.midpoint(enough);
        if are_parted(middle)? {
            enough = middle;
        } else {
            fewest = middle + 1;
        }
    }
    Ok(enough)
}

/// An irrational root is no decimal, so its ball comes to lie between two.
fn interval(root: &AlgebraicRoot, places: u32, budget: &Budget) -> Result<IsolatingInterval> {
    if let Some(value) = root.as_rational() {
        return Ok(IsolatingInterval::point(value));
    }
    let scale = Int::from(10).pow(places);
    let floor = budget.refine(|bits| {
        let ball = root.enclose(bits, budget)?.re;
        let floor = |end: RealBall| {
            Some((end.midpoint_rational()? * Rational::from(scale.clone())).floor())
        };
        Ok(floor(ball.lower()).filter(|low| Some(low) == floor(ball.upper()).as_ref()))
    })?;
    Ok(IsolatingInterval {
        high: Rational::new(&floor + 1, scale.clone()),
        low: Rational::new(floor, scale),
    })
}
