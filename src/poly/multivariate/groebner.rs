//! Reduced Gröbner bases, by Buchberger's algorithm with the sugar strategy (Giovini, Mora, Niesi,
//! Robbiano and Traverso 1991) and the criteria of Gebauer and Möller (1988).
//!
//! A [`MultiPoly`] knows only the lexicographic order. Any other is that order on some linear forms
//! in the exponents, so here each monomial carries those forms in front of its own exponents.

use std::ops::Range;

use super::monomial::{Monomial, Variable};
use super::sparse::MultiPoly;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::sorting::Arrange;

/// Blocks of variables. An earlier block outranks all later ones, so a basis eliminates it; within
/// a block the order is by degree and then reverse lexicographic.
#[derive(Clone, Debug)]
pub(crate) struct MonomialOrder {
    /// For each variable, those whose exponents add up to its linear form.
    sums: Vec<Range<Variable>>,
}

impl MonomialOrder {
    pub(crate) fn of_blocks(sizes: impl IntoIterator<Item = usize>) -> Self {
        let mut sums = Vec::new();
        for size in sizes {
            let start = sums.len();
            sums.extend((1..=size).rev().map(|length| start..start + length));
        }
        Self { sums }
    }

    fn weighted(&self, plain: &Monomial) -> Monomial {
        let forms = self
            .sums
            .iter()
            .map(|sum| sum.clone().map(|v| plain.exponent(v)).sum());
        forms.chain(plain.exponents().iter().copied()).collect()
    }

    fn plain(&self, weighted: &Monomial) -> Monomial {
        weighted
            .exponents()
            .iter()
            .skip(self.sums.len())
            .copied()
            .collect()
    }
}

/// An ideal, by its reduced Gröbner basis.
#[derive(Clone)]
pub(crate) struct Ideal<T> {
    order: MonomialOrder,
    generators: Vec<MultiPoly<T>>,
    /// By rising leading monomial.
    basis: Vec<Element<T>>,
}

#[derive(Clone)]
struct Element<T> {
    /// Monic, with weighted monomials.
    polynomial: MultiPoly<T>,
    /// The leading monomial, plain.
    lead: Monomial,
    /// The degree that it would have if the generators were made homogeneous.
    sugar: u32,
}

/// Two elements whose S-polynomial is yet to be reduced. The least goes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Pair {
    sugar: u32,
    /// Of the leading monomials, weighted.
    lcm: Monomial,
    places: [usize; 2],
}

impl<T: Field> Ideal<T> {
    pub(crate) fn new(
        generators: &[MultiPoly<T>],
        order: MonomialOrder,
        budget: &Budget,
    ) -> Result<Self> {
        Self {
            order,
            generators: Vec::new(),
            basis: Vec::new(),
        }
        .with(generators, budget)
    }

    /// The ideal with more generators.
    pub(crate) fn with(&self, generators: &[MultiPoly<T>], budget: &Budget) -> Result<Self> {
        let mut completion = Completion {
            order: &self.order,
            elements: self.basis.clone(),
            minimal: (0..self.basis.len()).collect(),
            pairs: Vec::new(),
        };
        let mut weighted: Vec<_> = generators
            .iter()
            .map(|f| {
                (
                    f.map_monomials(|m| self.order.weighted(m)),
                    f.total_degree(),
                )
            })
            .collect();
        weighted.arrange_by_key(|(f, _)| f.terms().next().map(|(lead, _)| lead.clone()));
        for (generator, degree) in weighted {
            completion.insert(generator, degree, budget)?;
        }
        while let Some(next) = (0..completion.pairs.len()).min_by_key(|&k| &completion.pairs[k]) {
            let pair = completion.pairs.swap_remove(next);
            completion.insert(completion.s_polynomial(&pair, budget)?, pair.sugar, budget)?;
        }
        let mut minimal: Vec<_> = completion
            .minimal
            .iter()
            .map(|&k| completion.elements[k].clone())
            .collect();
        minimal.arrange_by_cached_key(|element| self.order.weighted(&element.lead));
        let mut basis: Vec<Element<T>> = Vec::new();
        for mut element in minimal {
            let lower: Vec<_> = basis.iter().map(|element| &element.polynomial).collect();
            element.polynomial = element.polynomial.remainder(&lower, budget)?;
            basis.push(element);
        }
        Ok(Self {
            order: self.order.clone(),
            generators: [&self.generators, generators].concat(),
            basis,
        })
    }

    /// By rising leading monomial.
    pub(crate) fn basis(&self) -> Vec<MultiPoly<T>> {
        let plain =
            |element: &Element<T>| element.polynomial.map_monomials(|m| self.order.plain(m));
        self.basis.iter().map(plain).collect()
    }

    pub(crate) fn leading_monomials(&self) -> impl Iterator<Item = &Monomial> {
        self.basis.iter().map(|element| &element.lead)
    }

    /// As they were given.
    pub(crate) fn generators(&self) -> &[MultiPoly<T>] {
        &self.generators
    }

    /// Whether it holds all of `other`, so that its zeros are among those of `other`.
    pub(crate) fn contains(&self, other: &Self, budget: &Budget) -> Result<bool> {
        for generator in &other.generators {
            if !self.normal_form(generator, budget)?.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether it holds 1, so that its polynomials have no common zero.
    pub(crate) fn is_whole_ring(&self) -> bool {
        self.leading_monomials().any(|lead| lead.degree() == 0)
    }

    /// The one remainder of all that differ from `f` by a member.
    pub(crate) fn normal_form(&self, f: &MultiPoly<T>, budget: &Budget) -> Result<MultiPoly<T>> {
        let divisors: Vec<_> = self
            .basis
            .iter()
            .map(|element| &element.polynomial)
            .collect();
        let remainder = f
            .map_monomials(|m| self.order.weighted(m))
            .remainder(&divisors, budget)?;
        Ok(remainder.map_monomials(|m| self.order.plain(m)))
    }
}

/// A basis on its way to completion.
struct Completion<'a, T> {
    order: &'a MonomialOrder,
    elements: Vec<Element<T>>,
    /// The places of those whose leading monomials no other divides.
    minimal: Vec<usize>,
    pairs: Vec<Pair>,
}

impl<T: Field> Completion<'_, T> {
    fn s_polynomial(&self, pair: &Pair, budget: &Budget) -> Result<MultiPoly<T>> {
        let mut difference = MultiPoly::zero();
        for (place, sign) in pair.places.into_iter().zip([T::one(), T::one().negated()]) {
            let element = &self.elements[place];
            let multiplier = pair.lcm.over(&self.order.weighted(&element.lead));
            difference.add_multiple((&multiplier, &sign), &element.polynomial, budget)?;
        }
        Ok(difference)
    }

    fn insert(&mut self, f: MultiPoly<T>, sugar: u32, budget: &Budget) -> Result<()> {
        let mut divisors: Vec<_> = self
            .minimal
            .iter()
            .map(|&k| &self.elements[k].polynomial)
            .collect();
        divisors.arrange_by_key(|divisor| divisor.terms().next().map(|(lead, _)| lead));
        let polynomial = f.remainder(&divisors, budget)?.monic(budget)?;
        let Some(lead) = polynomial
            .terms()
            .next()
            .map(|(lead, _)| self.order.plain(lead))
        else {
            return Ok(());
        };
        let sugar = sugar.max(lead.degree());
        self.elements.push(Element {
            polynomial,
            lead,
            sugar,
        });
        budget.spend((self.pairs.len() + self.minimal.len().pow(2)) as u64 / 8)?;
        self.pair_off(self.elements.len() - 1);
        Ok(())
    }

    /// A pair is needless if its leading monomials are coprime, or if a third divides their lcm and
    /// is paired with both.
    fn pair_off(&mut self, new: usize) {
        let (order, elements) = (self.order, &self.elements);
        let lead = &elements[new].lead;
        let lcm = |old: usize| elements[old].lead.zip_with(lead, u32::max);
        let is_coprime = |old: usize| lcm(old) == elements[old].lead.times(lead);
        self.pairs.retain(|pair| {
            let own = order.plain(&pair.lcm);
            !lead.divides(&own) || pair.places.iter().any(|&old| lcm(old) == own)
        });
        let mut partners = self.minimal.clone();
        partners.arrange_by_cached_key(|&old| (lcm(old).degree(), !is_coprime(old)));
        let mut met: Vec<Monomial> = Vec::new();
        for old in partners {
            let lcm = lcm(old);
            if met.iter().any(|earlier| earlier.divides(&lcm)) {
                continue;
            }
            if !is_coprime(old) {
                let sugar = |k: usize| elements[k].sugar + lcm.degree() - elements[k].lead.degree();
                let sugar = sugar(old).max(sugar(new));
                self.pairs.push(Pair {
                    sugar,
                    lcm: order.weighted(&lcm),
                    places: [old, new],
                });
            }
            met.push(lcm);
        }
        self.minimal
            .retain(|&old| !lead.divides(&elements[old].lead));
        self.minimal.push(new);
    }
}
