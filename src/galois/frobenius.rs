//! Blocks of a prime size p with their affine structure, read from a Frobenius automorphism.
//!
//! Modulo a prime ℓ, let τ be a power of x ↦ x^ℓ that moves the roots in cycles of p, and let
//! xᵦ = τᵇ(x). Suppose that the cycles are blocks, on which the group acts by maps v ↦ av + b with
//! a in a group H of multipliers. Then the polynomials
//!
//! g(X) = ∏ (X − xᵦ) and r(X) = Σ x₂ᵦ·g(X)/(X − xᵦ), over b in H,
//!
//! lie over Q(x), so f′(x) times any coefficient is a polynomial in x with small integer
//! coefficients, which a high power of ℓ reveals. They hold for the complex roots too: g names the
//! neighbours b of a root x, and r(b)/g′(b) is the next root on the line from x through b. All of
//! this is a guess, which `invariance` proves.

use super::automorphism::{Automorphism, Cycle};
use super::conjugates::{Attempt, Conjugates, only_match, values_at};
use super::invariance;
use super::space::{AffineBlocks, Space};
use crate::arith::{ComplexBall, Int, Ring, prime_divisors};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::{DistinctDegrees, IntPoly, Poly};
use crate::sorting::Arrange;

/// The search takes some n⁴ steps, and a minute in this degree.
pub(crate) const MAX_FROBENIUS_DEGREE: usize = 128;
/// One Newton step from a prime of this size gives the bits that most first tests need.
const LEAST_PRIME: u32 = 15 << 20;
/// Among so many primes, the fewer cycles one has, the likelier they are to hold blocks.
const PRIMES_IN_A_ROUND: usize = 16;
/// For each size of block.
const TRIES_IN_A_ROUND: usize = 2;
/// A residue is taken for a small integer if it is this many bits shorter than the modulus.
const SPARE_BITS: u64 = 16;

impl AffineBlocks {
    /// `None` claims nothing. A solvable group of prime degree n has a translation among every n
    /// elements or fewer, and n rounds miss those about once in e¹⁶ times.
    pub(crate) fn by_frobenius(
        field: &Conjugates,
        rounds: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (f, n) = (field.polynomial(), field.degree());
        if n > MAX_FROBENIUS_DEGREE {
            return Ok(None);
        }
        // Pairs are the cheapest step. Of the others, the largest leaves the least to do.
        let mut orders = prime_divisors(n);
        orders.arrange_by_key(|&order| (order != 2, std::cmp::Reverse(order)));
        let mut images = f.separable_images(LEAST_PRIME, budget);
        for _ in 0..rounds {
            let mut samples = Vec::new();
            for image in images.by_ref().take(PRIMES_IN_A_ROUND) {
                budget.spend((n * n) as u64)?;
                let image = image?;
                let splitting = DistinctDegrees::of(image.clone(), budget)?;
                let is_one_cycle = splitting.degrees().count() == 1;
                samples.push((image, splitting));
                if is_one_cycle {
                    break;
                }
            }
            samples.arrange_by_key(|(_, splitting)| splitting.degrees().count());
            for &order in &orders {
                let suited = (samples.iter())
                    .filter(|(_, splitting)| splitting.degrees().all(|length| length % order == 0));
                for (image, splitting) in suited.take(TRIES_IN_A_ROUND) {
                    let translation = Automorphism::new(image.clone(), splitting, order, budget)?;
                    if let Some(found) = Self::of_translation(field, &translation, budget)? {
                        return Ok(Some(found));
                    }
                }
            }
        }
        Ok(None)
    }

    fn of_translation(
        field: &Conjugates,
        translation: &Automorphism,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let prime = translation.order();
        let space = Space { prime, size: prime };
        for multipliers in likely_multipliers(field, translation, budget)? {
            if let Some(lines) = Lines::lift(field, translation, &multipliers, budget)?
                && let Some(labelled) = lines.follow(field, prime, budget)?
            {
                let guess = Self {
                    space,
                    labelled,
                    multipliers,
                };
                if invariance::is_kept(field, &guess, budget)? {
                    return Ok(Some(guess));
                }
            }
        }
        Ok(None)
    }
}

/// The groups H, smallest first, for which the trace of (x² + x)·Σ xᵦ seems an integer. That takes
/// few bits to see, so a wrong automorphism costs little.
fn likely_multipliers(
    field: &Conjugates,
    translation: &Automorphism,
    budget: &Budget,
) -> Result<Vec<Vec<usize>>> {
    let (f, n, prime) = (field.polynomial(), field.degree(), translation.order());
    let bound = (3.0 * field.log2_radius(budget)?) as u64 + u64::from((n * prime).ilog2()) + 3;
    let Cycle { algebra, roots } = translation.lift(f, bound + SPARE_BITS, budget)?;
    let sums = f.power_sums(n + 1, budget)?;
    let trace = |root: &IntPoly| {
        let terms = root.coefficients().iter().zip(sums[1..].windows(2));
        terms.fold(Int::ZERO, |trace, (c, pair)| {
            trace + c * (&pair[0] + &pair[1])
        })
    };
    let traces = Vec::from_iter(roots.iter().map(trace));
    let mut groups = Space { prime, size: prime }.groups_of_multipliers();
    groups.retain(|group| {
        let total = group.iter().fold(Int::ZERO, |total, &b| total + &traces[b]);
        algebra.balanced(&total).bits() <= bound
    });
    Ok(groups)
}

/// The coefficients of f′(x)·g(X) and f′(x)·r(X), constant term first, as polynomials in x.
struct Lines {
    neighbours: Vec<IntPoly>,
    successors: Vec<IntPoly>,
}

impl Lines {
    /// `None` if they are too large to lie over Q(x).
    fn lift(
        field: &Conjugates,
        translation: &Automorphism,
        multipliers: &[usize],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (f, n, prime) = (field.polynomial(), field.degree(), translation.order());
        let (radius, degree) = (field.log2_radius(budget)? + 1.0, multipliers.len());
        let coefficient = f64::min(
            degree as f64 * radius,
            f.divisor_bits(degree) as f64 + radius,
        );
        let bound = f.height_bits() + coefficient as u64 + 3 * u64::from(n.ilog2() + 1);
        let Cycle { algebra, roots } = translation.lift(f, bound + SPARE_BITS, budget)?;
        let times_factor = |polynomial: &[IntPoly], root: &IntPoly| -> Result<Vec<IntPoly>> {
            let mut product = [&[IntPoly::zero()], polynomial].concat();
            for (slot, coefficient) in product.iter_mut().zip(polynomial) {
                *slot = slot.minus(&algebra.times(coefficient, root)?);
            }
            Ok(product)
        };
        let (mut neighbours, mut successors) = (vec![f.derivative()], Vec::new());
        for &b in multipliers {
            successors = times_factor(&successors, &roots[b])?;
            for (slot, coefficient) in successors.iter_mut().zip(&neighbours) {
                *slot = slot.plus(&algebra.times(coefficient, &roots[2 * b % prime])?);
            }
            neighbours = times_factor(&neighbours, &roots[b])?;
        }
        let small = |polynomial: Vec<IntPoly>| -> Option<Vec<IntPoly>> {
            let balanced = polynomial.iter().map(|c| c.map(|c| algebra.balanced(c)));
            balanced
                .map(|c| (c.height_bits() <= bound).then_some(c))
                .collect()
        };
        let both = small(neighbours).zip(small(successors));
        Ok(both.map(|(neighbours, successors)| Self {
            neighbours,
            successors,
        }))
    }

    /// Each block as the line from its first root through that root's first neighbour.
    fn follow(
        &self,
        field: &Conjugates,
        size: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Vec<usize>>>> {
        let bits = self.neighbours[0].height_bits() as u32 + 64;
        field.refine(bits, budget, |roots| {
            let at = |polynomial: &[IntPoly], root: usize| {
                budget.spend((polynomial.len() * roots.len()) as u64)?;
                let coefficient = |c: &IntPoly| values_at(c, &roots[root..=root]).remove(0);
                Result::Ok(Poly::new(polynomial.iter().map(coefficient).collect()))
            };
            let (mut blocks, mut free) = (Vec::new(), Vec::from_iter(0..roots.len()));
            while let Some(&origin) = free.first() {
                let g: Poly<ComplexBall> = at(&self.neighbours, origin)?;
                let near = |&root: &usize| g.evaluate(&roots[root]).contains_zero();
                let neighbours = Vec::from_iter(free[1..].iter().copied().filter(near));
                match neighbours.len().cmp(&g.degree()) {
                    std::cmp::Ordering::Less => return Ok(Attempt::Done(None)),
                    std::cmp::Ordering::Greater => return Ok(Attempt::Short(f64::INFINITY)),
                    std::cmp::Ordering::Equal => {}
                }
                let mut line = vec![origin, neighbours[0]];
                while let [.., a, b] = line[..]
                    && line.len() < size
                {
                    let slope = at(&self.neighbours, a)?.derivative().evaluate(&roots[b]);
                    let next = at(&self.successors, a)?.evaluate(&roots[b]) / slope;
                    match only_match(&next, roots) {
                        Some(c) if free.contains(&c) && !line.contains(&c) => line.push(c),
                        None if roots.iter().any(|root| root.overlaps(&next)) => {
                            return Ok(Attempt::Short(f64::INFINITY));
                        }
                        _ => return Ok(Attempt::Done(None)),
                    }
                }
                free.retain(|root| !line.contains(root));
                blocks.push(line);
            }
            Ok(Attempt::Done(Some(blocks)))
        })
    }
}
