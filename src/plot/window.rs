//! Chooses what part of the plane to show. These are matters of taste, and prove nothing.

use super::trace::Trace;
use super::{PlottedRoot, Stretch};
use crate::arith::{Rational, Ring};
use crate::sorting::Arrange;

/// Across the graph: the real roots, the landmarks, and the real parts of nearby roots. The turning
/// points of a polynomial lie among those (Gauss and Lucas).
pub(super) fn across(roots: &[PlottedRoot], landmarks: &[Rational]) -> Stretch {
    let real = roots
        .iter()
        .filter(|root| root.is_real())
        .map(|root| &root.re);
    let parts = roots.iter().map(|root| &root.re);
    let main = Stretch::of(real.chain(landmarks)).filter(|main| !main.is_point());
    if let Some(main) = main {
        let near = main.padded(150);
        return with_zero_if_near(main.including(parts.filter(|part| near.contains(part))))
            .padded(25);
    }
    let centres = Stretch::of(parts.chain(landmarks)).unwrap_or(Stretch::ORIGIN);
    let height = roots
        .iter()
        .map(|root| root.im.abs())
        .max()
        .unwrap_or(Rational::ZERO);
    let around =
        Stretch::around(&centres.middle(), &height).including([&centres.low, &centres.high]);
    with_zero_if_near(with_breadth(around)).padded(25)
}

/// As [`across`], where only real roots are known. One alone says nothing of the curve's scale.
pub(super) fn across_widely(roots: &[PlottedRoot], landmarks: &[Rational]) -> Stretch {
    let near = across(roots, landmarks);
    match roots.len() {
        0 => near.padded(50),
        1 => {
            let least = Stretch::around(&roots[0].re, &2.into());
            near.including([&least.low, &least.high])
        }
        _ => near,
    }
}

/// Up the graph: the heights of the roots and of the turning points, and as much more of the curves
/// as leaves those clear. `None` if no curve has a point.
pub(super) fn up(traces: &[Trace], root_heights: &[Rational]) -> Option<Stretch> {
    let whole = Stretch::of(traces.iter().flat_map(Trace::even_values))?;
    let turns = traces.iter().flat_map(Trace::turning_values);
    let axis = (traces.len() == 1).then_some(&Rational::ZERO);
    let mut core = Stretch::of(root_heights.iter().chain(axis)).unwrap_or_else(|| {
        let mut values: Vec<_> = traces.iter().flat_map(Trace::even_values).collect();
        values.arrange();
        Stretch::around(values[values.len() / 2], &Rational::ZERO)
    });
    // A few very high crests, or one steep end, would flatten all the rest.
    let middle = core.middle();
    core = core.including(modest(turns, &middle, 50, 12));
    let has_poles = traces.iter().any(Trace::may_have_poles);
    if has_poles || root_heights.len() < 2 || core.is_point() {
        let (percentile, factor) = if has_poles { (80, 1) } else { (50, 2) };
        for trace in traces {
            core = core.including(modest(trace.even_values(), &middle, percentile, factor));
        }
    }
    let shown = if core.is_point() {
        whole
    } else {
        core.padded(40).within(&whole)
    };
    Some(with_zero_if_near(with_breadth(shown.including([&core.low, &core.high]))).padded(12))
}

/// The two axes of the complex plane, on one scale, around the roots and a circle about 0.
pub(super) fn plane(roots: &[PlottedRoot], radius: Option<&Rational>) -> [Stretch; 2] {
    let mut parts = [
        |root: &PlottedRoot| root.re.clone(),
        |root: &PlottedRoot| root.im.clone(),
    ]
    .map(|part| {
        Stretch::of(&roots.iter().map(part).collect::<Vec<_>>()).unwrap_or(Stretch::ORIGIN)
    });
    if let Some(radius) = radius {
        parts = parts.map(|part| part.including([radius, &-radius.clone()]));
    }
    let most = |parts: &[Stretch; 2], measure: fn(&Stretch) -> Rational| {
        measure(&parts[0]).max(measure(&parts[1]))
    };
    let is_point =
        Stretch::around(&most(&parts, Stretch::size), &most(&parts, Stretch::span)).is_point();
    if is_point || most(&parts, Stretch::size) < most(&parts, Stretch::span) * 2 {
        parts = parts.map(|part| part.including([&Rational::ZERO]));
    }
    let span = Some(most(&parts, Stretch::span)).filter(|span| !span.is_zero());
    let reach = span.unwrap_or(2.into()) * Rational::new(4, 5);
    parts.map(|part| Stretch::around(&part.middle(), &reach))
}

/// The values that lie no further from `middle` than `factor` times this percentile of their
/// distances.
fn modest<'a>(
    values: impl Iterator<Item = &'a Rational>,
    middle: &Rational,
    percentile: usize,
    factor: i64,
) -> Vec<&'a Rational> {
    let distance = |value: &Rational| (value - middle).abs();
    let mut values: Vec<_> = values.collect();
    values.arrange_by_cached_key(|value| distance(value));
    if let Some(typical) = values.get(values.len() * percentile / 100) {
        let reach = distance(typical) * factor;
        values.retain(|value| distance(value) <= reach);
    }
    values
}

/// A point becomes a stretch that reaches to 0.
fn with_breadth(stretch: Stretch) -> Stretch {
    match stretch.size() {
        _ if !stretch.is_point() => stretch,
        size if size.is_zero() => Stretch::around(&size, &2.into()),
        size => Stretch::around(&stretch.middle(), &size),
    }
}

fn with_zero_if_near(stretch: Stretch) -> Stretch {
    match stretch.padded(35).contains(&Rational::ZERO) {
        true => stretch.including([&Rational::ZERO]),
        false => stretch,
    }
}
