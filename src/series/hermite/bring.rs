//! The substitutions of Tschirnhaus (1683) and Bring (1786), which remove three terms of a quintic.
//!
//! T(v) is the sum of a polynomial v over the roots. The equation for the values of v lacks its
//! first k terms after the leading one exactly when T(v) = … = T(vᵏ) = 0.

use crate::arith::{ComplexBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::Poly;

/// The degree of the fifth power of a quartic.
const HIGHEST_SUM: usize = 20;

/// The sums of the powers of a quintic's roots, by Newton's identities.
pub(super) struct Trace<T>(Vec<T>);

impl<T: Ring> Trace<T> {
    pub(super) fn new(monic: &Poly<T>, highest: usize, budget: &Budget) -> Result<Self> {
        monic.power_sums(highest, budget).map(Self)
    }

    pub(super) fn of(&self, v: &Poly<T>) -> T {
        let terms = v.coefficients().iter().zip(&self.0);
        terms.fold(T::zero(), |total, (c, sum)| total.plus(&c.times(sum)))
    }

    /// T((u + tv)²) as a polynomial in t.
    pub(super) fn of_square(&self, u: &Poly<T>, v: &Poly<T>) -> Poly<T> {
        let cross = self.of(&u.times(v));
        Poly::new(vec![
            self.of(&u.pow(2)),
            cross.plus(&cross),
            self.of(&v.pow(2)),
        ])
    }
}

impl Trace<ComplexBall> {
    /// v − T(v)/5, whose sum is 0.
    fn centred(&self, v: &Poly<ComplexBall>) -> Poly<ComplexBall> {
        v.minus(&Poly::constant(self.of(v) / 5))
    }
}

#[derive(Clone)]
pub(super) struct Substitution {
    /// The new unknown as a polynomial in the old.
    pub(super) map: Poly<ComplexBall>,
    /// The quintic g that the new unknown satisfies.
    pub(super) image: Poly<ComplexBall>,
    /// The old unknown is this over g′, at the new one.
    numerator: Poly<ComplexBall>,
}

impl Substitution {
    /// `map` is known to remove `removed` terms, at least two.
    fn new(trace: &Trace<ComplexBall>, map: Poly<ComplexBall>, removed: usize) -> Self {
        let powers = std::iter::successors(Some(Poly::one()), |power| Some(map.times(power)));
        let powers: Vec<_> = powers.take(6).collect();
        // With T(v) = T(v²) = 0, Newton's identities up to the fifth have one term each.
        let mut image = vec![ComplexBall::zero(); 6];
        image[5] = ComplexBall::one();
        for k in removed + 1..=5 {
            image[5 - k] = -trace.of(&powers[k]) / k as i64;
        }
        // Lagrange's interpolation: Σ y·g(Z)/(Z − v(y)) over the roots y, by Horner's division.
        let weighted = |power: &Poly<_>| trace.of(&power.times(&power_of_unknown(1)));
        let sums: Vec<_> = powers[..5].iter().map(weighted).collect();
        let coefficient = |j: usize| {
            let terms = image[j + 1..].iter().zip(&sums);
            terms.fold(ComplexBall::zero(), |total, (g, sum)| total + g * sum)
        };
        Self {
            numerator: Poly::new((0..5).map(coefficient).collect()),
            image: Poly::new(image),
            map,
        }
    }

    /// Each z = u(y) + my + n with T(z) = T(z²) = 0, for a quintic without its second term.
    pub(super) fn to_principal(
        quintic: &Poly<ComplexBall>,
        u: &[i64],
        budget: &Budget,
    ) -> Result<Vec<Self>> {
        let trace = Trace::new(quintic, HIGHEST_SUM, budget)?;
        let bits = quintic.coefficient(0).bits();
        let u = Poly::<ComplexBall>::from_integers(u).map(|c| c.with_bits(bits));
        let (u, y) = (trace.centred(&u), power_of_unknown(1));
        let roots = quadratic_roots(&trace.of_square(&u, &y));
        let substitution = |m| Self::new(&trace, u.plus(&y.scaled(m)), 2);
        Ok(roots.iter().map(substitution).collect())
    }

    /// Each w = W + γz with T(w) = T(w²) = T(w³) = 0, for a principal quintic. As T(z²) = 0,
    /// T(Wz) = T(W²) = 0 makes T(w²) = 0 for every γ, and that keeps the degrees at 2 and 3.
    pub(super) fn to_bring<'a>(
        quintic: &Poly<ComplexBall>,
        budget: &'a Budget,
    ) -> Result<impl Iterator<Item = Result<Self>> + 'a> {
        let trace = Trace::new(quintic, HIGHEST_SUM, budget)?;
        let (z, sums) = (power_of_unknown(1), &trace.0);
        let orthogonal = |power: usize| {
            let square = Poly::monomial(&sums[power + 1] / &sums[3], 2);
            trace.centred(&power_of_unknown(power).minus(&square))
        };
        let (quartic, cubic) = (orthogonal(4), orthogonal(3));
        let mut maps = Vec::new();
        for alpha in quadratic_roots(&trace.of_square(&quartic, &cubic)) {
            let big_w = quartic.plus(&cubic.scaled(&alpha));
            let term = |k: u32| trace.of(&big_w.pow(3 - k).times(&z.pow(k))) / &sums[3];
            let gammas = cubic_roots(&term(2), &term(1), &term(0));
            maps.extend(gammas.iter().map(|gamma| big_w.plus(&z.scaled(gamma))));
        }
        Ok(maps.into_iter().map(move |map| {
            budget.check()?;
            Ok(Self::new(&trace, map, 3))
        }))
    }

    /// The old unknown at each value of the new; unbounded if two roots may share that value.
    pub(super) fn undo(&self, values: &[ComplexBall]) -> Vec<ComplexBall> {
        let derivative = self.image.derivative();
        let old = |value| self.numerator.evaluate(value) / derivative.evaluate(value);
        values.iter().map(old).collect()
    }
}

fn power_of_unknown(power: usize) -> Poly<ComplexBall> {
    Poly::monomial(ComplexBall::one(), power)
}

/// Some root, real if it can be. The branch keeps away from the cut, where a ball would be wide.
pub(super) fn any_root(value: &ComplexBall, index: u32) -> ComplexBall {
    match value.re.is_negative() {
        false => value.root(index),
        true if index % 2 == 1 => -(-value).root(index),
        true => (-value).root(index) * ComplexBall::root_of_unity(1, 2 * index, value.bits()),
    }
}

/// a ± √b, with the sign that avoids cancellation.
pub(super) fn larger_sum(a: &ComplexBall, b: &ComplexBall) -> ComplexBall {
    let root = any_root(b, 2);
    let (sum, difference) = (a + &root, a - &root);
    if difference.size() > sum.size() {
        difference
    } else {
        sum
    }
}

/// The roots that are certainly finite: one, if the leading coefficient may be 0.
fn quadratic_roots(quadratic: &Poly<ComplexBall>) -> Vec<ComplexBall> {
    let [c, b, a] = [0, 1, 2].map(|power| quadratic.coefficient(power));
    let half = larger_sum(&-&b, &(b.pow(2) - &a * &c * 4)) / 2;
    let roots = [c / &half, half / a].into_iter();
    roots.filter(ComplexBall::is_bounded).collect()
}

/// The roots of t³ + 3at² + 3bt + c by Cardan's rule, as far as they are bounded.
fn cubic_roots(a: &ComplexBall, b: &ComplexBall, c: &ComplexBall) -> Vec<ComplexBall> {
    let p = b - a.pow(2);
    let q = a.pow(3) + (c - a * b * 3) / 2;
    let element = any_root(&larger_sum(&-&q, &(q.pow(2) + p.pow(3))), 3);
    let root = |turn| {
        let element = ComplexBall::root_of_unity(turn, 3, element.bits()) * &element;
        &element - &p / &element - a
    };
    let roots = (0..3).map(root);
    roots.filter(ComplexBall::is_bounded).collect()
}
