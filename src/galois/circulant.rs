//! The proof that the group keeps guessed blocks of a prime size p, and their affine structure.
//!
//! In each block, join the root at v to those at v + h, for h in the group H of multipliers. Let g
//! be the polynomial of the neighbours of a root α. Rounding gives g and k over Q(α), and exact
//! arithmetic shows that g·k = f. Balls show that g vanishes at no other root. So the Galois group
//! keeps the graph, whose components are the blocks. Unless a component is complete, its symmetries
//! are the maps v ↦ hv + b (Burnside).
//!
//! If H holds every multiplier, let g₊ and g₋ be the polynomials of the roots at v + h for square h
//! and for the other h. The group may swap them, but keeps U = g₊ + g₋, V = δ·(g₊ − g₋) and δ²,
//! where δ is a coefficient of g₊ − g₋. The exact identity is then (δ²U² − V²)·k = 4δ²·f, and V/U
//! is −δ at the roots of g₊ and δ at those of g₋. So an automorphism keeps Paley's graph of the
//! squares or takes it to its complement, and is affine for the same reason.

use super::conjugates::{Attempt, Conjugates, from_roots, on_balls, values_at};
use super::space::AffineBlocks;
use crate::arith::{ComplexBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::poly::{IntPoly, Poly};

/// A polynomial over Z[α], each of whose coefficients is a polynomial in α.
type Relative = Poly<IntPoly>;

/// Decides it either way.
pub(super) fn is_kept(field: &Conjugates, guess: &AffineBlocks, budget: &Budget) -> Result<bool> {
    let (prime, multipliers) = (guess.space.prime, &guess.multipliers);
    let graph = Graph::new(guess, multipliers);
    // Every permutation of three points is affine.
    if multipliers.len() < prime - 1 || prime <= 3 {
        return graph.is_kept(field, budget);
    }
    let is_square = |h: &usize| (1..prime).any(|root| root * root % prime == *h);
    let (squares, others): (Vec<_>, Vec<_>) = (1..prime).partition(is_square);
    graph.has_kept_halves(
        [squares, others].map(|h| Graph::new(guess, &h)),
        field,
        budget,
    )
}

/// A directed graph on the roots, with as many arrows from each.
struct Graph {
    neighbours: Vec<Vec<usize>>,
}

impl Graph {
    fn new(guess: &AffineBlocks, steps: &[usize]) -> Self {
        let size = guess.space.size;
        let mut neighbours = vec![Vec::new(); guess.labelled.len() * size];
        for block in &guess.labelled {
            for (v, &root) in block.iter().enumerate() {
                neighbours[root] = steps.iter().map(|h| block[(v + h) % size]).collect();
            }
        }
        Self { neighbours }
    }

    fn valency(&self) -> usize {
        self.neighbours[0].len()
    }

    /// The coefficients of the polynomial of the neighbours of a root, constant term first.
    fn factor(&self, root: usize, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        from_roots(self.neighbours[root].iter().map(|&b| &roots[b]))
    }

    /// Those of the polynomial of all the other roots.
    fn cofactor(&self, root: usize, f: &IntPoly, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let mut digits = on_balls(f, roots).coefficients().to_vec();
        for &b in &self.neighbours[root] {
            digits.remove(0);
            for k in (1..digits.len()).rev() {
                digits[k - 1] = &digits[k - 1] + &digits[k] * &roots[b];
            }
        }
        digits
    }

    fn is_kept(&self, field: &Conjugates, budget: &Budget) -> Result<bool> {
        let f = field.polynomial();
        let parts = |root, roots: &[_]| [self.factor(root, roots), self.cofactor(root, f, roots)];
        let Some([g, k]) = field.guess_relative(budget, parts)? else {
            return Ok(false);
        };
        let slope = Poly::constant(f.derivative());
        if product(&[&g, &k], f, budget)? != product(&[&slope, &slope, &over_field(f)], f, budget)?
        {
            return Ok(false);
        }
        self.has_only_the_roots_of(&g, field, budget)
    }

    /// Whether the group keeps this graph, and at each root the division of its arrows in `halves`.
    fn has_kept_halves(
        &self,
        halves: [Self; 2],
        field: &Conjugates,
        budget: &Budget,
    ) -> Result<bool> {
        let f = field.polynomial();
        let sum_and_difference = |root, roots: &[_]| -> (Vec<_>, Vec<_>) {
            let [plus, minus] = halves.each_ref().map(|half| half.factor(root, roots));
            let pairs = plus.iter().zip(&minus);
            pairs.map(|(a, b)| (a + b, a - b)).unzip()
        };
        // The highest coefficient that is not 0 is the smallest.
        let place = field.refine(MACHINE_PRECISION, budget, |roots| {
            let place = (sum_and_difference(0, roots).1.iter()).rposition(|c| !c.contains_zero());
            Ok(place.map_or(Attempt::Short(f64::INFINITY), Attempt::Done))
        })?;
        let parts = |root, roots: &[_]| {
            let (sum, difference) = sum_and_difference(root, roots);
            let delta = &difference[place];
            let scaled = difference.iter().map(|c| c * delta).collect();
            [
                sum,
                scaled,
                vec![delta.pow(2)],
                self.cofactor(root, f, roots),
            ]
        };
        let Some([u, v, square, k]) = field.guess_relative(budget, parts)? else {
            return Ok(false);
        };
        // Each of these stands over f′(α).
        let slope = Poly::constant(f.derivative());
        let g =
            product(&[&u, &u, &square], f, budget)?.minus(&product(&[&v, &v, &slope], f, budget)?);
        let four_f = over_field(&f.scaled(&4.into()));
        let expected = product(&[&square, &slope, &slope, &slope, &four_f], f, budget)?;
        if square.is_zero()
            || product(&[&g, &k], f, budget)? != expected
            || !self.has_only_the_roots_of(&g, field, budget)?
        {
            return Ok(false);
        }
        // V/U has two opposite values on the neighbours of a root.
        field.refine(working_bits(&v), budget, |roots| {
            let (u, v) = (
                conjugates(&u, roots, budget)?,
                conjugates(&v, roots, budget)?,
            );
            for root in 0..roots.len() {
                budget.spend(self.valency().pow(2) as u64)?;
                let ratio = |&b: &usize| v[root].evaluate(&roots[b]) / u[root].evaluate(&roots[b]);
                let [plus, minus] = (halves.each_ref())
                    .map(|half| Vec::from_iter(half.neighbours[root].iter().map(ratio)));
                let meets = |a: &ComplexBall| minus.iter().any(|b| a.overlaps(b));
                let is_split = |half: &[ComplexBall]| half.iter().any(|a| !a.overlaps(&half[0]));
                if is_split(&plus) || is_split(&minus) {
                    return Ok(Attempt::Done(false));
                } else if plus.iter().any(meets) {
                    return Ok(Attempt::Short(f64::INFINITY));
                }
            }
            Ok(Attempt::Done(true))
        })
    }

    /// Whether at each root the neighbours are the roots of g, which divides f.
    fn has_only_the_roots_of(
        &self,
        g: &Relative,
        field: &Conjugates,
        budget: &Budget,
    ) -> Result<bool> {
        if g.degree() != self.valency() {
            return Ok(false);
        }
        field.refine(working_bits(g), budget, |roots| {
            for (g, neighbours) in conjugates(g, roots, budget)?.iter().zip(&self.neighbours) {
                budget.spend((g.degree() * roots.len()) as u64)?;
                let may_vanish = |&b: &usize| g.evaluate(&roots[b]).contains_zero();
                let zeros = Vec::from_iter((0..roots.len()).filter(may_vanish));
                if !neighbours.iter().all(|b| zeros.contains(b)) {
                    return Ok(Attempt::Done(false));
                } else if zeros.len() > neighbours.len() {
                    return Ok(Attempt::Short(f64::INFINITY));
                }
            }
            Ok(Attempt::Done(true))
        })
    }
}

impl Conjugates {
    /// f′(α) times the polynomials over the integers of Q(α) that are `parts` at each root, as in
    /// `Element::guess`. `None` proves that there are none.
    fn guess_relative<const N: usize>(
        &self,
        budget: &Budget,
        parts: impl Fn(usize, &[ComplexBall]) -> [Vec<ComplexBall>; N],
    ) -> Result<Option<[Relative; N]>> {
        let n = self.degree();
        let lengths = parts(0, &self.enclose(MACHINE_PRECISION, budget)?).map(|part| part.len());
        // Division by a large root loses its size at each step.
        let bits = (2.0 * n as f64 * (self.log2_radius(budget)? + 0.5)) as u32;
        let rounded = self.round_from(bits.max(MACHINE_PRECISION), budget, |roots| {
            let mut sums = vec![ComplexBall::zero(); n * lengths.iter().sum::<usize>()];
            for (root, cofactor) in self.cofactors(roots).iter().enumerate() {
                // If the graph is kept, conjugate roots give conjugate terms.
                let mirror = self.roots()[root].conjugate_index();
                if mirror < root {
                    continue;
                }
                budget.spend(sums.len() as u64 * u64::from(1 + bits / 64))?;
                for (value, row) in parts(root, roots).iter().flatten().zip(sums.chunks_mut(n)) {
                    let value = value.shifted(i64::from(mirror != root));
                    for (sum, c) in row.iter_mut().zip(cofactor) {
                        sum.re += &value.re * &c.re;
                        if mirror != root {
                            sum.re -= &value.im * &c.im;
                        }
                    }
                }
            }
            Ok(sums)
        })?;
        Ok(rounded.map(|integers| {
            let mut rows = integers.chunks(n).map(|row| IntPoly::new(row.to_vec()));
            lengths.map(|length| Poly::new(rows.by_ref().take(length).collect()))
        }))
    }
}

fn over_field(f: &IntPoly) -> Relative {
    f.map(|c| IntPoly::constant(c.clone()))
}

/// The exact product, with each coefficient reduced modulo f.
fn product(factors: &[&Relative], f: &IntPoly, budget: &Budget) -> Result<Relative> {
    factors.iter().try_fold(Relative::one(), |a, b| {
        let mut sums = vec![IntPoly::zero(); a.degree() + b.degree() + 1];
        for (power, left) in a.coefficients().iter().enumerate() {
            for (sum, right) in sums[power..].iter_mut().zip(b.coefficients()) {
                budget.spend((left.degree() * right.degree()) as u64)?;
                *sum = sum.plus(&left.times(right));
            }
        }
        let reduced = sums.iter().map(|sum| sum.pseudo_remainder(f, budget));
        Ok(Poly::new(reduced.collect::<Result<_>>()?))
    })
}

/// The polynomial at each root.
fn conjugates(
    g: &Relative,
    roots: &[ComplexBall],
    budget: &Budget,
) -> Result<Vec<Poly<ComplexBall>>> {
    let mut rows = vec![Vec::new(); roots.len()];
    for coefficient in g.coefficients() {
        budget.spend(roots.len().pow(2) as u64)?;
        for (row, value) in rows.iter_mut().zip(values_at(coefficient, roots)) {
            row.push(value);
        }
    }
    Ok(rows.into_iter().map(Poly::new).collect())
}

/// Enough to outlast the cancellation among its terms, as a rule.
fn working_bits(g: &Relative) -> u32 {
    let longest = g.coefficients().iter().map(IntPoly::height_bits).max();
    match longest.unwrap_or(0) as u32 {
        ..MACHINE_PRECISION => MACHINE_PRECISION,
        bits => bits + 64,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
