//! Which group the Galois group is.
//!
//! Give each of some figures made of roots, such as the sets of three, a value of its own. The
//! polynomial of these values has integer coefficients, and the degrees of its factors are the
//! lengths of the group's orbits on the figures. With the discriminant, three kinds of figure tell
//! all transitive groups up to degree 7 apart (after Soicher and McKay 1985).

use super::conjugates::{sum, values_at};
use super::transitive::{Family, MAX_TABULATED_DEGREE, Row, TRANSITIVE_GROUPS};
use super::{Conjugates, Rescaling};
use crate::arith::{ComplexBall, Int, Ring, is_prime};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::{DistinctDegrees, IntPoly};

/// The work allowed for one group. It runs out on coefficients of some thousands of digits.
const NAMING_WORK: u64 = 50_000_000;
/// The ordered pairs of 13 roots have a resolvent of degree 156.
const MAX_AFFINE_DEGREE: usize = 13;
/// Factoring modulo a prime is cubic in the degree, and Jordan's test does it several times.
const MAX_JORDAN_DEGREE: usize = 128;
/// At least one element in nine of a symmetric or alternating group passes Jordan's test.
const JORDAN_PRIMES: usize = 100;
/// The substitutions tried for distinct values, of which the first or the second nearly always serves.
const SUBSTITUTIONS: i64 = 24;

/// The Galois group of an irreducible polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Group {
    pub(crate) order: Int,
    pub(crate) family: Option<Family>,
    /// The k of its label nTk (Butler and McKay 1983), up to degree 7.
    pub(crate) number: Option<usize>,
}

/// What the group is made to act on, in the order of the table's columns.
#[derive(Clone, Copy)]
enum Figure {
    /// As many disjoint pairs as the roots allow.
    Matching,
    Triple,
    OrderedPair,
}

impl Group {
    /// `None` if it is not established. `is_solvable` is what is known of that, if anything.
    pub(crate) fn of(
        f: &IntPoly,
        is_solvable: Option<bool>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let n = f.degree();
        let found = budget.limited(NAMING_WORK, || match is_solvable {
            _ if n <= MAX_TABULATED_DEGREE => Self::tabulated(f, budget).map(Some),
            Some(true) if n <= MAX_AFFINE_DEGREE && is_prime(n as u64) => {
                Self::affine(f, budget).map(Some)
            }
            Some(false) if n <= MAX_JORDAN_DEGREE => Self::by_jordan(f, budget),
            _ => Ok(None),
        })?;
        Ok(found.flatten())
    }

    fn tabulated(f: &IntPoly, budget: &Budget) -> Result<Self> {
        let is_even = is_even(f, budget)?;
        let groups = TRANSITIVE_GROUPS[f.degree() - 1].iter().zip(1..);
        let mut groups: Vec<_> = groups.filter(|(row, _)| row.is_even == is_even).collect();
        for figure in [Figure::Matching, Figure::Triple, Figure::OrderedPair] {
            let column = figure as usize;
            let differ =
                |pair: &[(&Row, usize)]| pair[0].0.orbits[column] != pair[1].0.orbits[column];
            if groups.windows(2).any(differ) {
                let orbits = figure.orbits(f, budget)?;
                groups.retain(|(row, _)| row.orbits[column] == orbits);
            }
        }
        match groups[..] {
            [(row, number)] => Ok(Self {
                order: row.order.into(),
                family: row.family,
                number: Some(number),
            }),
            _ => Err(Error::internal("no transitive group has these orbits")),
        }
    }

    /// A solvable group of prime degree consists of maps v ↦ av + b, and only the identity among
    /// them fixes two roots. So its order is the length of any orbit of ordered pairs.
    fn affine(f: &IntPoly, budget: &Budget) -> Result<Self> {
        let order = Figure::OrderedPair.orbits(f, budget)?[0];
        let family = match order / f.degree() {
            1 => Family::Cyclic(order),
            2 => Family::Dihedral(order / 2),
            _ => Family::Frobenius(order),
        };
        Ok(Self {
            order: order.into(),
            family: Some(family),
            number: None,
        })
    }

    /// A power of an element with a cycle of prime length p > n/2 is that cycle alone, which makes
    /// the group primitive. If p < n − 2 too, the group holds every even permutation (Jordan).
    fn by_jordan(f: &IntPoly, budget: &Budget) -> Result<Option<Self>> {
        let n = f.degree();
        let is_decisive = |&length: &usize| 2 * length > n && length + 2 < n;
        let (mut is_large, mut is_odd) = (false, false);
        for image in f.separable_images(2, budget).take(JORDAN_PRIMES) {
            let cycles: Vec<_> = DistinctDegrees::of(image?, budget)?.degrees().collect();
            is_large |= (cycles.iter().filter(|c| is_decisive(c))).any(|&c| is_prime(c as u64));
            is_odd |= (n - cycles.len()) % 2 == 1;
            if is_large && is_odd {
                break;
            }
        }
        if !is_large {
            return Ok(None);
        }
        let (family, least) = match is_odd || !is_even(f, budget)? {
            true => (Family::Symmetric(n), 2),
            false => (Family::Alternating(n), 3),
        };
        Ok(Some(Self {
            order: (least..=n).fold(Int::ONE, |product, k| product * Int::from(k)),
            family: Some(family),
            number: None,
        }))
    }
}

/// Whether every permutation in the group is even.
fn is_even(f: &IntPoly, budget: &Budget) -> Result<bool> {
    let discriminant = f.discriminant(budget)?;
    Ok(!discriminant.is_negative() && discriminant.exact_root(2).is_some())
}

impl Figure {
    /// The lengths of the orbits, ascending. Until the values are distinct, each root x is replaced
    /// by x + kx² + k²x³ + … for the next k, which does not change how the group acts.
    fn orbits(self, f: &IntPoly, budget: &Budget) -> Result<Vec<usize>> {
        let field = Conjugates::new(Rescaling::centred(f, budget)?.polynomial, budget)?;
        for k in 0..SUBSTITUTIONS {
            let powers = (0..f.degree().min(MAX_TABULATED_DEGREE) as u32 - 1).map(|j| k.pow(j));
            let substitution =
                IntPoly::from_integers(&Vec::from_iter([0].into_iter().chain(powers)));
            let values = |roots: &[ComplexBall]| self.values(&values_at(&substitution, roots));
            let factors = field.polynomial_of(budget, values)?.factor(budget)?;
            if factors.iter().all(|factor| factor.multiplicity == 1) {
                return Ok(factors.iter().map(|factor| factor.base.degree()).collect());
            }
        }
        Err(Error::limit("every resolvent tried has a repeated root"))
    }

    fn values(self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        let pairs = (0..roots.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        match self {
            Self::Matching => matchings(roots),
            Self::Triple => pairs
                .flat_map(|(a, b)| (0..b).map(move |c| sum([a, b, c].map(|k| roots[k].clone()))))
                .collect(),
            Self::OrderedPair => pairs
                .flat_map(|(a, b)| [&roots[a] + &roots[b] * 2, &roots[b] + &roots[a] * 2])
                .collect(),
        }
    }
}

/// The sum of the products of the pairs, for each matching.
fn matchings(roots: &[ComplexBall]) -> Vec<ComplexBall> {
    let [first, rest @ ..] = roots else {
        return vec![ComplexBall::zero()];
    };
    let mut values = Vec::new();
    if roots.len() % 2 == 1 {
        values = matchings(rest);
    }
    for (place, partner) in rest.iter().enumerate() {
        let (pair, others) = (
            first * partner,
            [&rest[..place], &rest[place + 1..]].concat(),
        );
        values.extend(matchings(&others).into_iter().map(|value| value + &pair));
    }
    values
}

#[cfg(test)]
mod tests {
    use super::*;

    fn group(descending: &[i64], is_solvable: Option<bool>) -> Option<Group> {
        let f = IntPoly::from_integers(descending).reversed();
        Group::of(&f, is_solvable, &Budget::unlimited()).unwrap()
    }

    /// One polynomial for each group, in the order of their labels.
    #[test]
    fn names_every_transitive_group_up_to_degree_7() {
        let polynomials: [&[&[i64]]; 7] = [
            &[&[2, 1]],
            &[&[1, 0, 1]],
            &[&[1, 1, -2, -1], &[1, 0, 0, 2]],
            &[
                &[1, 1, 1, 1, 1],
                &[1, 0, 0, 0, 1],
                &[1, 0, 0, 0, -2],
                &[1, 0, 0, 8, 12],
                &[1, 0, 0, 1, 1],
            ],
            &[
                &[1, 1, -4, -3, 3, 1],
                &[1, 0, 0, 0, -5, 12],
                &[3, 0, 0, 0, 0, 2],
                &[1, 0, 0, 0, 20, 16],
                &[1, 0, 0, 0, -1, 1],
            ],
            &[
                &[1, 1, 1, 1, 1, 1, 1],
                &[1, 0, 0, 0, 0, 0, 108],
                &[1, 0, 0, 0, 0, 0, 2],
                &[1, 0, 0, 0, -3, 0, -1],
                &[1, 0, 0, 3, 0, 0, 3],
                &[1, 0, 0, 0, -3, 0, 1],
                &[1, 0, 0, 0, -4, 0, -1],
                &[1, -3, 6, -7, 2, 1, -4],
                &[1, 0, 0, 2, 0, 0, -2],
                &[1, 0, 6, 2, 9, 6, -4],
                &[1, 0, 0, 0, 2, 0, 2],
                &[1, -2, 0, 0, -5, -2, -1],
                &[1, 0, 2, 2, 1, 2, 2],
                &[1, -1, -10, 30, -31, 7, 9],
                &[1, 0, 0, 0, 0, 24, -20],
                &[1, 0, 0, 0, 0, 1, 1],
            ],
            &[
                &[1, 1, -12, -7, 28, 14, -9, 1],
                &[1, 0, 0, 0, 7, 7, 7, -1],
                &[1, 0, -14, 0, 56, 0, -56, 22],
                &[1, 0, 0, 0, 0, 0, 0, 2],
                &[1, 0, 0, 0, -7, 14, -7, 1],
                &[1, 0, 0, 7, 0, 0, 14, 3],
                &[1, 0, 0, 0, 0, 0, 2, 2],
            ],
        ];
        for (polynomials, rows) in polynomials.into_iter().zip(TRANSITIVE_GROUPS) {
            let numbers = polynomials.iter().map(|f| group(f, None).unwrap().number);
            assert!(numbers.eq((1..=rows.len()).map(Some)), "{polynomials:?}");
        }
    }

    #[test]
    fn in_higher_degree_only_what_is_proved_is_named() {
        let family = |f: &[i64], is_solvable| group(f, Some(is_solvable)).map(|g| g.family);
        let symmetric = group(&[1, 0, 0, 0, 0, 0, 0, -1, -1], Some(false)).unwrap();
        assert_eq!(symmetric.order, 40320.into());
        // The exponential series to x⁸ has the alternating group (Schur).
        let schur = [1, 8, 56, 336, 1680, 6720, 20160, 40320, 40320];
        assert_eq!(family(&schur, false), Some(Some(Family::Alternating(8))));
        // x⁵ − x − 1 in x² has blocks.
        assert_eq!(family(&[1, 0, 0, 0, 0, 0, 0, 0, -1, 0, -1], false), None);
    }
}
