//! The proof that the group keeps guessed blocks and their affine structure.
//!
//! Let c(a, b) be the value of the colour of a pair of roots, or 0 if it has none, and let
//! D = f′(a)·f′(b). Interpolation gives a polynomial that is c·D at every pair; round its
//! coefficients to get M. Round the polynomial of 0 and the k values too, to get h. Then
//!
//! A(a, b) = Dᵏ⁺¹·h(M/D)
//!
//! is a polynomial in the pair with integer coefficients. So it is an algebraic integer whose
//! conjugates are among the other A. If the rounding was so slight that all these are below 1, they
//! are all 0. Each of k + 1 disjoint balls about the values then holds one root of h, so the colour
//! classes are the level sets of the rational function M/D, which the group permutes.

use super::colouring::Colouring;
use super::conjugates::{Attempt, Conjugates, are_apart, largest_log2, sum, values_at};
use super::space::AffineBlocks;
use crate::arith::{ComplexBall, Int, RealBall, Ring, Scaled};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;

/// Covers the rounding of the logarithms themselves, and the sum of two bounds.
const MARGIN_BITS: f64 = 8.0;

/// Decides it either way: if the structure is kept, the coefficients are integers.
pub(super) fn is_kept(field: &Conjugates, guess: &AffineBlocks, budget: &Budget) -> Result<bool> {
    let colouring = Colouring::of(guess);
    if !colouring.is_symmetric(field) {
        return Ok(false);
    }
    let sizes = Sizes::of(field, &colouring, budget)?;
    let values = |roots: &[ComplexBall]| {
        let mut values = colouring.values(sizes.substitution, roots);
        values.push(ComplexBall::zero());
        values
    };
    let Some(h) = field.guess_polynomial(budget, values)? else {
        return Ok(false);
    };
    let colours = colouring.count as f64;
    field.refine(sizes.expected_bits(colours), budget, |roots| {
        let values = values(roots);
        let residues = values_at(&h, &values);
        let mut rounding = f64::MIN;
        for ball in interpolate(field, &colouring, &values, roots, budget)? {
            let Some(integer) = ball.nearest_integer() else {
                return Ok(Attempt::Short(f64::INFINITY));
            };
            let error = &ball - RealBall::from_int(&integer, ball.bits());
            if !error.contains_zero() && error.radius().log2() < -2.0 {
                return Ok(Attempt::Done(false));
            }
            rounding = rounding.max(error.log2_upper());
        }
        if !residues.iter().all(ComplexBall::contains_zero) {
            return Ok(Attempt::Done(false));
        }
        // |M − c·D| is at most 2 to this power, so M/D lies in the ball near c.
        let movement =
            rounding.max(-f64::from(roots[0].bits()) * 2.0) + sizes.leverage + MARGIN_BITS;
        let reach = Scaled::power_of_two((movement - sizes.flattest).ceil() as i64);
        let near = Vec::from_iter(values.iter().map(|value| value.widened(reach)));
        // |A| ≤ |D|ᵏ⁺¹·|h(c)| + |D|ᵏ·|M − c·D|·max |h′|.
        let lack = f64::max(
            (colours + 1.0) * sizes.steepest + largest_log2(&residues) + MARGIN_BITS,
            colours * sizes.steepest + movement + steepest_slope(h.coefficients(), &near),
        );
        Ok(match lack < 0.0 {
            true if are_apart(&near) => Attempt::Done(true),
            true => Attempt::Short(f64::INFINITY),
            false => Attempt::Short(lack),
        })
    })
}

/// A bound on log₂ |h′| within the balls.
fn steepest_slope(h: &[Int], balls: &[ComplexBall]) -> f64 {
    let (reach, degree) = (largest_log2(balls).max(0.0), (h.len() - 1) as f64);
    let term = |(power, c): (usize, &Int)| c.bits() as f64 + power as f64 * reach;
    h[1..].iter().enumerate().map(term).fold(0.0, f64::max) + 2.0 * degree.log2()
}

/// Binary logarithms of the quantities in the proof.
struct Sizes {
    /// The first that gives the colours different values, none of them 0.
    substitution: u32,
    /// At least every value, and at least 1.
    values: f64,
    /// A polynomial whose coefficients are at most 1 is at most this at any pair: (n·Rⁿ⁻¹)².
    leverage: f64,
    /// At least every |D|, and at least 1.
    steepest: f64,
    /// At most every |D|.
    flattest: f64,
}

impl Sizes {
    fn of(field: &Conjugates, colouring: &Colouring, budget: &Budget) -> Result<Self> {
        let (n, radius) = (field.degree() as f64, field.log2_radius(budget)?);
        field.refine(MACHINE_PRECISION, budget, |roots| {
            let slopes = field.slopes(roots);
            let flattest = (slopes.iter().map(|s| s.abs_lower().log2())).fold(f64::MAX, f64::min);
            let steepest = largest_log2(&slopes).max(0.0);
            if !(flattest + steepest).is_finite() {
                return Ok(Attempt::Short(f64::INFINITY));
            }
            // A higher substitution makes longer numbers, so it waits for a higher precision.
            for substitution in 0..(roots[0].bits() / 16).min(2 * roots.len() as u32) {
                budget.spend(roots.len().pow(2) as u64)?;
                let mut values = colouring.values(substitution, roots);
                values.push(ComplexBall::zero());
                if are_apart(&values) {
                    return Ok(Attempt::Done(Self {
                        substitution,
                        values: largest_log2(&values).max(0.0),
                        leverage: 2.0 * (n.log2() + (n - 1.0) * radius),
                        steepest: 2.0 * steepest,
                        flattest: 2.0 * flattest,
                    }));
                }
            }
            Ok(Attempt::Short(f64::INFINITY))
        })
    }

    /// The coefficients of M are sums of terms about as large as the leverage.
    fn expected_bits(&self, colours: f64) -> u32 {
        let bits = 2.0 * self.leverage + self.values + colours * (self.steepest + self.values);
        (bits + 4.0 * MARGIN_BITS) as u32
    }
}

/// The coefficients of Σ c(a, b)·f(u)/(u − a)·f(v)/(v − b). Conjugate roots a give conjugate terms,
/// so one of the two is computed.
fn interpolate(
    field: &Conjugates,
    colouring: &Colouring,
    values: &[ComplexBall],
    roots: &[ComplexBall],
    budget: &Budget,
) -> Result<Vec<RealBall>> {
    let (n, cofactors) = (roots.len(), field.cofactors(roots));
    let mut table = vec![RealBall::zero(); n * n];
    for (a, arrows) in colouring.arrows.iter().enumerate() {
        let mirror = field.roots()[a].conjugate_index();
        if mirror < a {
            continue;
        }
        for (power, row) in table.chunks_mut(n).enumerate() {
            budget.spend(n as u64 * u64::from(1 + roots[a].bits() / 64))?;
            let classes = arrows.chunk_by(|a, b| a.colour == b.colour);
            let inner = sum(classes.map(|alike| {
                let terms = alike.iter().map(|arrow| cofactors[arrow.to][power].clone());
                sum(terms) * &values[alike[0].colour]
            }));
            let inner = inner.shifted(i64::from(mirror != a));
            for (entry, outer) in row.iter_mut().zip(&cofactors[a]) {
                *entry += match mirror == a {
                    true => &inner.re * &outer.re,
                    false => RealBall::difference_of_products(
                        [&inner.re, &outer.re],
                        [&inner.im, &outer.im],
                    ),
                };
            }
        }
    }
    Ok(table)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::galois::{Blocks, Finding};
    use crate::poly::IntPoly;

    fn field(descending: &[i64]) -> Conjugates {
        let f = IntPoly::from_integers(descending).reversed();
        Conjugates::new(f, &Budget::unlimited()).unwrap()
    }

    /// With the groups C₇, D₇, F₂₁ and F₄₂, and last one with two blocks of 7.
    fn examples() -> [(Conjugates, usize); 5] {
        [
            (field(&[1, 1, -12, -7, 28, 14, -9, 1]), 1),
            (field(&[1, -1, -1, 1, -1, -1, 2, 1]), 2),
            (field(&[1, 0, -14, 0, 56, 0, -56, 22]), 3),
            (field(&[1, 0, 0, 0, 0, 0, 0, 2]), 6),
            (field(&[1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 3]), 6),
        ]
    }

    #[test]
    fn an_affine_relabelling_is_kept_and_a_transposition_is_not() {
        let budget = Budget::unlimited();
        for (field, multipliers) in &examples()[..4] {
            let found = AffineBlocks::by_frobenius(field, 7, &budget)
                .unwrap()
                .unwrap();
            assert_eq!(found.multipliers.len(), *multipliers);
            let mut moved = found.clone();
            moved.labelled[0] = (0..7).map(|v| found.labelled[0][(3 * v + 2) % 7]).collect();
            assert_eq!(is_kept(field, &moved, &budget), Ok(true));
            for v in 1..7 {
                let mut swapped = found.clone();
                swapped.labelled[0].swap(0, v);
                assert_eq!(is_kept(field, &swapped, &budget), Ok(false));
            }
        }
    }

    /// Both groups are primitive.
    #[test]
    fn one_listed_structure_is_kept_in_degree_8_and_9() {
        let budget = Budget::unlimited();
        let cases = [
            (field(&[1, -4, 8, -6, 2, 6, -3, 1, 3]), 2, 1),
            (field(&[1, 4, -5, 5, 0, 13, -3, 21, -7, 2]), 3, 7),
        ];
        for (field, prime, stride) in cases {
            let whole = Blocks::whole(field.degree());
            let Ok(Finding::Affine(found)) = AffineBlocks::find(&field, &whole, &budget) else {
                panic!("no structure in degree {}", field.degree());
            };
            assert_eq!(found.prime(), prime);
            let mut others = found.space.labellings().unwrap();
            others.retain(|labelling| *labelling != found.labelled[0]);
            for labelling in others.into_iter().step_by(stride) {
                let guess = AffineBlocks::new(found.space, vec![labelling]);
                assert_eq!(is_kept(&field, &guess, &budget), Ok(false));
            }
        }
    }

    #[test]
    fn too_few_multipliers_and_mixed_blocks_are_refuted() {
        let budget = Budget::unlimited();
        for (field, _) in &examples()[1..] {
            let found = AffineBlocks::by_frobenius(field, 14, &budget)
                .unwrap()
                .unwrap();
            let mut guess = found.clone();
            guess.multipliers = vec![1];
            assert_eq!(is_kept(field, &guess, &budget), Ok(false));
            if let [first, second] = &mut guess.labelled[..] {
                std::mem::swap(&mut first[3], &mut second[3]);
                guess.multipliers = found.multipliers;
                assert_eq!(is_kept(field, &guess, &budget), Ok(false));
            }
        }
    }
}
