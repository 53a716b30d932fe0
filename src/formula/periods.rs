//! Roots that are Gauss's periods, up to a rational shift and scale, as sums of cosines.
//!
//! For a subgroup H of the units modulo n, the period of k is Σ e^(2πikh/n) over h in H. With
//! H = {1, −1} these are the numbers 2·cos(2πk/n) of a regular polygon.

use super::Reduced;
use super::cosine::multiple_of_pi;
use crate::arith::{ComplexBall, Rational, Ring, is_prime};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Function};
use crate::poly::{IntPoly, Poly, totient};
use crate::radical::Surd;
use crate::sorting::Arrange;

/// The most terms of a period that is looked for. Up to degree 4 the trigonometric rule for the
/// cubic is as short as a period of six, which is three cosines.
const MAX_TERMS: usize = 24;
const MAX_TERMS_IN_LOW_DEGREE: usize = 6;

/// The periods of one subgroup, each as its exponents modulo `order`.
struct Periods {
    order: u32,
    cosets: Vec<Vec<u32>>,
}

/// The `roots` of an irreducible polynomial as a + b·η, for rational a and b and periods η, if they
/// are such: then its reduced form is that of the periods' polynomial, dilated.
pub(crate) fn as_periods(
    reduced: &Reduced,
    roots: &[Surd],
    budget: &Budget,
) -> Result<Option<Vec<Surd>>> {
    let degree = reduced.polynomial.degree();
    let Some(spread) = reduced.polynomial.coefficient(degree - 2).as_rational() else {
        return Ok(None);
    };
    let size_of_scale = |own: &Rational| {
        let size = (&spread * own.reciprocal()).exact_root(2);
        size.filter(|size| !size.is_zero())
    };
    // Twice an odd n gives the same cosines negated, and φ(n) > n/6 for all n in reach.
    let polygons = (2 * degree + 1..=12 * degree)
        .filter(|&n| n % 4 != 2 && totient(n) == 2 * degree)
        .map(|n| Periods::of(n as u32, &[1, n as u32 - 1]));
    let most_terms = match degree {
        ..=4 => MAX_TERMS_IN_LOW_DEGREE,
        _ => MAX_TERMS,
    };
    // Modulo a prime p, the squares of d periods, less their mean, add up to p(d − 1)/d if they
    // are real and to −p/d if not. That is −2 times the coefficient that `spread` stands for.
    let of_prime = |terms: usize| {
        let p = terms * degree + 1;
        let weight = if terms.is_multiple_of(2) {
            1 - degree as i64
        } else {
            1
        };
        let own = Rational::new(weight * p as i64, 2 * degree);
        (terms != 2 && is_prime(p as u64) && size_of_scale(&own).is_some())
            .then(|| Periods::of_powers(p as u32, degree))
    };
    for periods in polygons.chain((1..=most_terms).filter_map(of_prime)) {
        let model = periods.polynomial(budget)?.map(|c| Surd::from(c.clone()));
        let model = Reduced::new(&model, budget)?;
        let own = model.polynomial.coefficient(degree - 2).as_rational();
        let Some(size) = own.and_then(|own| size_of_scale(&own)) else {
            continue;
        };
        let dilated = |scale: &Rational| {
            model
                .polynomial
                .map(|c| c.scaled(&scale.pow(degree as u32)))
        };
        let fits =
            |scale: &Rational| reduced.polynomial.dilated(&scale.clone().into()) == dilated(scale);
        if let Some(scale) = [size.clone(), -size].into_iter().find(fits) {
            let offset = &reduced.shift - model.shift.scaled(&scale);
            let write = |root: &Surd| {
                let period = (root - &offset).scaled(&scale.reciprocal());
                Ok(periods.multiple(&period, &scale, budget)? + &offset)
            };
            return roots.iter().map(write).collect::<Result<_>>().map(Some);
        }
    }
    Ok(None)
}

impl Periods {
    fn of(order: u32, subgroup: &[u32]) -> Self {
        let coset = |k: u32| Vec::from_iter(subgroup.iter().map(|h| k * h % order));
        let cosets = (1..order)
            .filter(|&k| num_integer::gcd(k, order) == 1)
            .map(coset)
            .filter(|coset| coset.iter().all(|&member| member >= coset[0]));
        let cosets = cosets.collect();
        Self { order, cosets }
    }

    /// The `count` periods of a prime: the subgroup is that of the `count`-th powers.
    fn of_powers(prime: u32, count: usize) -> Self {
        let power = |k: u32| (0..count).fold(1, |power, _| power * k % prime);
        let subgroup = std::collections::BTreeSet::from_iter((1..prime).map(power));
        Self::of(prime, &Vec::from_iter(subgroup))
    }

    fn enclose(&self, coset: &[u32], bits: u32) -> ComplexBall {
        coset.iter().fold(ComplexBall::zero(), |sum, &k| {
            sum + ComplexBall::root_of_unity(k.into(), self.order, bits)
        })
    }

    /// Its coefficients are integers, so balls that hold one integer each determine it.
    fn polynomial(&self, budget: &Budget) -> Result<IntPoly> {
        if self.cosets[0].len() == 2 {
            return Ok(IntPoly::of_doubled_cosine(self.order as usize));
        }
        budget.refine(|bits| {
            let linear = |coset| Poly::new(vec![-self.enclose(coset, bits), ComplexBall::one()]);
            let product = (self.cosets.iter())
                .fold(Poly::one(), |product, coset| product.times(&linear(coset)));
            let whole = |ball: &ComplexBall| {
                ball.re
                    .nearest_integer()
                    .filter(|_| ball.radius().log2() < -2.0)
            };
            let coefficients: Option<Vec<_>> = product.coefficients().iter().map(whole).collect();
            Ok(coefficients.map(Poly::new))
        })
    }

    /// `scale` times a value that is known to be one of the periods.
    fn multiple(&self, period: &Surd, scale: &Rational, budget: &Budget) -> Result<Surd> {
        let mut cosets: Vec<&Vec<u32>> = self.cosets.iter().collect();
        let mut coset = budget.refine(|bits| {
            let ball = period.enclose(bits, budget)?;
            cosets.retain(|coset| self.enclose(coset, bits).overlaps(&ball));
            Ok((cosets.len() == 1).then(|| cosets[0].clone()))
        })?;
        let is_below = |k: u32| 2 * k > self.order;
        let half_turns = |k: u32| Rational::new(2 * k.min(self.order - k), self.order);
        coset.arrange_by_key(|&k| half_turns(k));
        let function = |function, half_turns: Rational| multiple_of_pi(&half_turns).apply(function);
        if !coset.len().is_multiple_of(2) {
            let cosines = coset
                .iter()
                .map(|&k| function(Function::Cos, half_turns(k)));
            let opens_below = is_below(coset[0]);
            let sine = |&k: &u32| {
                function(Function::Sin, half_turns(k)).negated_if(is_below(k) != opens_below)
            };
            let form = Form::sum(cosines)
                + Form::imaginary_unit().negated_if(opens_below)
                    * Form::sum(coset.iter().map(sine));
            return Ok(period.held_in(form, false).scaled(scale));
        }
        // Conjugate terms add up to twice a cosine, and −cos θ = cos(π − θ).
        let is_reflected = scale.is_negative();
        let cosine = |&k: &u32| match is_reflected {
            true => function(Function::Cos, -half_turns(k) + 1),
            false => function(Function::Cos, half_turns(k)),
        };
        let form = Form::sum(coset.iter().step_by(2).map(cosine));
        let half = period.divided(if is_reflected { -2 } else { 2 });
        Ok(half.written_as(form).scaled(&(scale.abs() * 2)))
    }
}
