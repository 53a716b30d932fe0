//! Block systems in degrees where the partitions cannot be listed.
//!
//! Sums of independent radicals, compositions and reciprocal equations each show a system at a
//! glance. Failing those, the orbits of the group on pairs of roots give every minimal system.

use super::conjugates::{Attempt, are_apart, only_match, values_at};
use super::{Blocks, Conjugates};
use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::poly::{IntPoly, Poly};
use crate::sorting::Arrange;

/// Pairs of roots are compared up to this degree.
const MAX_COMPARED_DEGREE: usize = 128;
/// The polynomial of the pairs, of degree n(n − 1)/2, is factored up to this degree n.
pub(crate) const MAX_PAIRED_DEGREE: usize = 32;
/// How many guesses of one kind are put to the proof.
const MAX_GUESSES: usize = 4;

/// Two roots, and a value of theirs that is only near enough to guess with.
#[derive(Clone, Copy)]
struct Pair {
    from: usize,
    to: usize,
    value: (f64, f64),
}

impl Conjugates {
    /// The classes of two or more ordered pairs on which `combine` seems to agree, largest first.
    fn coincidences(
        &self,
        combine: impl Fn(&ComplexBall, &ComplexBall) -> ComplexBall,
        budget: &Budget,
    ) -> Result<Vec<Vec<Pair>>> {
        let n = self.degree();
        if n > MAX_COMPARED_DEGREE {
            return Ok(Vec::new());
        }
        let roots = self.enclose(MACHINE_PRECISION, budget)?;
        let mut pairs = Vec::with_capacity(n * n);
        for from in 0..n {
            for to in (0..n).filter(|&to| to != from) {
                let value = combine(&roots[from], &roots[to]).midpoint_f64();
                pairs.push(Pair { from, to, value });
            }
        }
        let key = |pair: &Pair| pair.value.0 + std::f64::consts::E * pair.value.1;
        pairs.arrange_by(|a, b| key(a).total_cmp(&key(b)));
        let agree = |a: &Pair, b: &Pair| (key(a) - key(b)).abs() < 1e-10 * (1.0 + key(a).abs());
        let mut classes: Vec<Vec<Pair>> = pairs
            .chunk_by(agree)
            .filter(|class| class.len() > 1)
            .map(<[Pair]>::to_vec)
            .collect();
        for class in &mut classes {
            class.arrange_by_key(|pair| pair.from);
        }
        classes.arrange_by_key(|class| std::cmp::Reverse(class.len()));
        Ok(classes)
    }
}

impl Blocks {
    /// For roots αᵢ + βⱼ, the blocks in which only j varies. The differences βₖ − βⱼ, for one j,
    /// are those that repeat from just the same roots.
    pub(crate) fn of_translates(field: &Conjugates, budget: &Budget) -> Result<Option<Self>> {
        let classes = field.coincidences(|from, to| to - from, budget)?;
        let starts = |class: &Vec<Pair>| Vec::from_iter(class.iter().map(|pair| pair.from));
        let divides = |class: &&Vec<Pair>| field.degree().is_multiple_of(class.len());
        for class in classes.iter().filter(divides).take(MAX_GUESSES) {
            let alike = classes
                .iter()
                .filter(|other| other.len() == class.len() && starts(other) == starts(class));
            let edges = alike.flatten().map(|pair| (pair.from, pair.to));
            if let Some(blocks) = Self::prove_components(field, edges, budget)? {
                return Ok(Some(blocks));
            }
        }
        Ok(None)
    }

    /// For a reciprocal equation, the pairs with one product.
    pub(crate) fn of_reciprocals(field: &Conjugates, budget: &Budget) -> Result<Option<Self>> {
        match field.coincidences(|from, to| from * to, budget)?.first() {
            Some(class) if class.len() == field.degree() => {
                Self::prove_components(field, class.iter().map(|pair| (pair.from, pair.to)), budget)
            }
            _ => Ok(None),
        }
    }

    fn prove_components(
        field: &Conjugates,
        edges: impl Iterator<Item = (usize, usize)>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let members = components(field.degree(), edges);
        let is_even = members.iter().all(|block| block.len() == members[0].len());
        if !is_even || members.len() == 1 || members[0].len() == 1 {
            return Ok(None);
        }
        Self::prove(field, members, budget)
    }

    /// For f = g(h(x)) with h of the least degree, the level sets of h.
    pub(crate) fn of_composition(field: &Conjugates, budget: &Budget) -> Result<Option<Self>> {
        let n = field.degree();
        for size in (2..n).filter(|&size| n.is_multiple_of(size)) {
            let Some(inner) = inner_polynomial(field.polynomial(), size, budget)? else {
                continue;
            };
            // The level sets are the classes of equal values, once the balls show n/size of them.
            return field.refine(MACHINE_PRECISION, budget, |roots| {
                let values = values_at(&inner, roots);
                let pairs = (0..n).flat_map(|a| (0..a).map(move |b| (a, b)));
                let members = components(n, pairs.filter(|&(a, b)| values[a].overlaps(&values[b])));
                Ok(if members.len() * size == n {
                    Attempt::Done(Some(Self { members }))
                } else {
                    Attempt::Short(f64::INFINITY)
                })
            });
        }
        Ok(None)
    }

    /// A system with the smallest blocks, which is therefore minimal; the one block of all roots if
    /// the group is primitive. Each factor of the polynomial of the pairs is an orbit, the
    /// components of an orbit's graph are blocks, and every minimal system arises so (Higman).
    pub(crate) fn of_pair_orbits(field: &Conjugates, budget: &Budget) -> Result<Option<Self>> {
        let n = field.degree();
        if n > MAX_PAIRED_DEGREE {
            return Ok(None);
        }
        let pairs: Vec<(usize, usize)> = (0..n).flat_map(|a| (0..a).map(move |b| (a, b))).collect();
        let values = |weight: i64, roots: &[ComplexBall]| {
            Vec::from_iter(
                pairs
                    .iter()
                    .map(|&(a, b)| &roots[a] + &roots[b] + &roots[a] * &roots[b] * weight),
            )
        };
        let weight = field.refine(MACHINE_PRECISION, budget, |roots| {
            let weight =
                (0..i64::from(roots[0].bits() / 8)).find(|&w| are_apart(&values(w, roots)));
            Ok(weight.map_or(Attempt::Short(f64::INFINITY), Attempt::Done))
        })?;
        let factors = field
            .polynomial_of(budget, |roots| values(weight, roots))?
            .factor(budget)?;
        let orbits: Vec<usize> = field.refine(MACHINE_PRECISION, budget, |roots| {
            let values = values(weight, roots);
            let mut residuals = Vec::new();
            for factor in &factors {
                budget.spend((factor.base.degree() * values.len()) as u64)?;
                residuals.push(values_at(&factor.base, &values));
            }
            let orbit = |pair: usize| {
                only_match(
                    &ComplexBall::zero(),
                    &Vec::from_iter(residuals.iter().map(|r| r[pair].clone())),
                )
            };
            let orbits: Option<Vec<usize>> = (0..pairs.len()).map(orbit).collect();
            Ok(orbits.map_or(Attempt::Short(f64::INFINITY), Attempt::Done))
        })?;
        let system = |orbit| {
            components(
                n,
                pairs
                    .iter()
                    .zip(&orbits)
                    .filter(|(_, o)| **o == orbit)
                    .map(|(pair, _)| *pair),
            )
        };
        Ok((0..factors.len())
            .map(system)
            .max_by_key(Vec::len)
            .map(|members| Self { members }))
    }
}

/// The connected components of a graph on `0..n`, in the order of their first members.
fn components(n: usize, edges: impl Iterator<Item = (usize, usize)>) -> Vec<Vec<usize>> {
    let mut leaders = Vec::from_iter(0..n);
    for (a, b) in edges {
        let (low, high) = (leaders[a].min(leaders[b]), leaders[a].max(leaders[b]));
        if low != high {
            leaders
                .iter_mut()
                .filter(|leader| **leader == high)
                .for_each(|leader| *leader = low);
        }
    }
    let component = |leader| Vec::from_iter((0..n).filter(|&k| leaders[k] == leader));
    (0..n).filter(|&k| leaders[k] == k).map(component).collect()
}

/// The h of the given degree with f = g(h(x)) and h(0) = 0, if there is one. Each of the n/degree
/// level sets of h has the same first power sums, which determine h but for its constant.
fn inner_polynomial(f: &IntPoly, degree: usize, budget: &Budget) -> Result<Option<IntPoly>> {
    let share = Rational::new(degree, f.degree());
    let sums = f.to_rational().power_sums(degree - 1, budget)?;
    let sums: Vec<Rational> = sums.iter().map(|sum| sum * &share).collect();
    let inner = Poly::from_power_sums(&sums, budget)?.times(&Poly::from_integers(&[0, 1]));
    let mut rest = f.to_rational();
    while rest.degree() > 0 {
        let (quotient, digit) = rest.div_rem(&inner, budget)?;
        if digit.degree() > 0 {
            return Ok(None);
        }
        rest = quotient;
    }
    Ok(Some(inner.to_primitive()))
}
