//! The factors that square roots reveal: those of a quadratic, and the quadratics of a quartic.

use super::linear::remove_linear_factors;
use crate::arith::Int;
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

/// The two integers with this sum and this product, if there are any.
fn with_sum_and_product(sum: &Int, product: &Int) -> Option<[Int; 2]> {
    let discriminant = sum * sum - product * 4;
    let root = (!discriminant.is_negative()).then(|| discriminant.exact_root(2))??;
    Some([&(sum - &root) >> 1, &(sum + &root) >> 1])
}

/// a·(ax² + bx + c) = (ax + p)(ax + q), where p + q = b and pq = ac.
pub(super) fn split_quadratic(f: &IntPoly) -> Option<[IntPoly; 2]> {
    let [c, b, a] = f.coefficients() else {
        return None;
    };
    let constants = with_sum_and_product(b, &(a * c))?;
    Some(constants.map(|constant| IntPoly::new(vec![constant, a.clone()]).primitive()))
}

/// The quadratic factors of a square-free quartic, if it has any.
///
/// If a·(ax⁴ + bx³ + cx² + dx + e) = (ax² + px + q)(ax² + rx + s), then θ = q + s is a root of
/// Ferrari's resolvent θ³ − cθ² + (bd − 4ae)θ − (b²e − 4ace + ad²), which has the quartic's
/// discriminant. The rest follows from qs = ae, p + r = b, pr = a(c − θ) and ps + qr = ad.
pub(super) fn split_quartic(f: &IntPoly, budget: &Budget) -> Result<Option<[IntPoly; 2]>> {
    let [e, d, c, b, a] = f.coefficients() else {
        return Ok(None);
    };
    let (ends, middle) = (a * e, a * d);
    let constant = &ends * c * 4 - b * b * e - &middle * d;
    let resolvent = IntPoly::new(vec![constant, b * d - &ends * 4, -c, Int::ONE]);
    let (image, mut linear) = (resolvent.first_separable_image(budget)?, Vec::new());
    let rest = remove_linear_factors(resolvent, &image, &mut linear, budget)?;
    linear.extend(split_quadratic(&rest).into_iter().flatten());
    Ok(linear.iter().find_map(|factor| {
        let theta = -factor.coefficient(0);
        let [q, s] = with_sum_and_product(&theta, &ends)?;
        let [p, r] = with_sum_and_product(b, &(a * (c - &theta)))?;
        let quadratic = |slope: &Int, constant: &Int| {
            IntPoly::new(vec![constant.clone(), slope.clone(), a.clone()]).primitive()
        };
        let mut pairings = [(&p, &r), (&r, &p)].into_iter();
        let (p, r) = pairings.find(|&(p, r)| p * &s + &q * r == middle)?;
        Some([quadratic(p, &q), quadratic(r, &s)])
    }))
}
