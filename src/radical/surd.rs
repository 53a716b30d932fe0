//! A rational combination of monomials in i, radicals, letters, π and the values of functions.
//!
//! Products are reduced by (ⁿ√y)ⁿ = y, which is always sound, so a surd with no terms is zero.
//! The converse holds when no radical is nested (see `coprime`); otherwise `decide` settles it.
//! `==` and the order compare the writing, not the value.

use std::cmp::Ordering;

use super::generator::Nested;
use super::monomial::{Factor, Monomial, Product, Term};
use super::{Generator, coprime};
use crate::arith::{Int, Rational, Ring, forward_operators};
use crate::budget::{Budget, MAX_BITS};
use crate::error::{Error, Result};
use crate::form::{Form, Symbol};
use crate::sorting::Arrange;

/// The most terms that one product may have before like ones are joined.
const MAX_PRODUCT_TERMS: u64 = 1 << 18;
/// The most bits in all the coefficients of one product.
const MAX_PRODUCT_BITS: u64 = 1 << 31;
/// The longest coefficient of a product. A norm multiplies several numbers of the input.
const MAX_COEFFICIENT_BITS: u64 = 32 * MAX_BITS;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Surd {
    /// In the order of their monomials, which differ; no coefficient is zero.
    pub(super) terms: Vec<Term>,
}

impl Surd {
    pub(super) fn from_terms(terms: Vec<Term>) -> Self {
        let mut terms = coprime::over_coprime_bases(terms);
        if !terms.is_sorted_by(|a, b| a.monomial < b.monomial) {
            terms.arrange_by(|a, b| a.monomial.cmp(&b.monomial));
            terms.dedup_by(|later, kept| {
                let is_like = later.monomial == kept.monomial;
                if is_like {
                    kept.coefficient += &later.coefficient;
                }
                is_like
            });
        }
        terms.retain(|term| !term.coefficient.is_zero());
        Self { terms }
    }

    pub(super) fn from_monomial(monomial: Monomial) -> Self {
        Self {
            terms: vec![Term {
                monomial,
                coefficient: Rational::ONE,
            }],
        }
    }

    /// The exponent of a radicand must not be negative.
    pub(super) fn generator_power(generator: &Generator, exponent: Rational) -> Self {
        let mut product = Product::new(Rational::ONE);
        product.push(generator, exponent);
        product.to_surd()
    }

    pub(crate) fn i() -> Self {
        Self::generator_power(&Generator::minus_one(), Rational::new(1, 2))
    }

    pub(crate) fn letter(symbol: Symbol) -> Self {
        Self::generator_power(&Generator::Letter(symbol), Rational::ONE)
    }

    pub(crate) fn fraction(numerator: i64, denominator: i64) -> Self {
        Rational::new(numerator, denominator).into()
    }

    /// The same value as one factor that is never multiplied out, times its rational content.
    pub(crate) fn held(&self) -> Self {
        self.held_as(self.is_plainly_real())
    }

    /// As [`Surd::held`], for a value that the caller knows to be real.
    pub(crate) fn held_real(&self) -> Self {
        self.held_as(true)
    }

    /// A real value as one factor that is printed as `form`, such as a cosine. Arithmetic and
    /// decisions go on using the radicals.
    pub(crate) fn written_as(&self, form: Form) -> Self {
        self.held_in(form, true)
    }

    /// As [`Surd::written_as`], for a value that need not be real.
    pub(crate) fn held_in(&self, form: Form, is_real: bool) -> Self {
        let nested = Nested::written_as(self.clone(), is_real, form);
        Self::generator_power(&Generator::Held(nested), Rational::ONE)
    }

    /// As [`Surd::held`], with the rational content inside too, so that its powers stay small.
    pub(crate) fn held_whole(&self, is_real: bool) -> Self {
        Self::generator_power(
            &Generator::Held(Nested::new(self.clone(), is_real)),
            Rational::ONE,
        )
    }

    fn held_as(&self, is_real: bool) -> Self {
        let is_opaque = |factor: &Factor| {
            matches!(
                factor.generator,
                Generator::Held(_) | Generator::Letter(_) | Generator::Transcendental(_)
            )
        };
        match &self.terms[..] {
            [] => return Self::zero(),
            [term] if term.monomial.factors().iter().all(is_opaque) => return self.clone(),
            _ => {}
        }
        let content = self.content();
        let mut real_terms = self
            .terms
            .iter()
            .filter(|term| !term.monomial.is_imaginary())
            .peekable();
        let is_negative =
            real_terms.peek().is_some() && real_terms.all(|term| term.coefficient.is_negative());
        let content = if is_negative { -content } else { content };
        let inner = Nested::new(self.scaled(&content.reciprocal()), is_real);
        Self::generator_power(&Generator::Held(inner), Rational::ONE).scaled(&content)
    }

    /// The value, if it is written as a rational.
    pub(crate) fn as_rational(&self) -> Option<Rational> {
        match &self.terms[..] {
            [] => Some(Rational::ZERO),
            [term] if term.monomial.is_one() => Some(term.coefficient.clone()),
            _ => None,
        }
    }

    pub(crate) fn term_count(&self) -> usize {
        self.terms.len()
    }

    /// Its terms without their coefficients.
    pub(crate) fn monomials(&self) -> impl Iterator<Item = Self> {
        self.terms
            .iter()
            .map(|term| Self::from_monomial(term.monomial.clone()))
    }

    /// The length in bits of its longest coefficient.
    pub(crate) fn bits(&self) -> u64 {
        self.terms
            .iter()
            .map(|term| term.coefficient.bits())
            .max()
            .unwrap_or(0)
    }

    /// The positive rational that leaves coprime whole coefficients; 0 for zero.
    pub(crate) fn content(&self) -> Rational {
        self.terms.iter().fold(Rational::ZERO, |content, term| {
            content.gcd(&term.coefficient)
        })
    }

    /// The generators of its own terms, with repeats, and not those inside them.
    pub(super) fn generators(&self) -> impl Iterator<Item = &Generator> {
        self.factors().map(|factor| &factor.generator)
    }

    pub(super) fn factors(&self) -> impl Iterator<Item = &Factor> {
        self.terms.iter().flat_map(|term| term.monomial.factors())
    }

    pub(crate) fn has_letters(&self) -> bool {
        self.generators().any(Generator::has_letters)
    }

    /// Whether it is made of i and radicals of rationals alone. Such a value has one writing.
    pub(crate) fn is_flat(&self) -> bool {
        self.generators().all(Generator::is_integer)
    }

    /// Whether every term is known to be real.
    pub(crate) fn is_plainly_real(&self) -> bool {
        self.generators().all(Generator::is_real)
    }

    /// Whether i is a factor of some term.
    pub(crate) fn has_imaginary_term(&self) -> bool {
        self.terms.iter().any(|term| term.monomial.is_imaginary())
    }

    /// How deep its radicals nest. i counts as none.
    pub(crate) fn depth(&self) -> u32 {
        self.generators().map(Generator::depth).max().unwrap_or(0)
    }

    pub(crate) fn scaled(&self, factor: &Rational) -> Self {
        if factor.is_zero() {
            return Self::zero();
        }
        match factor.is_one() {
            true => self.clone(),
            false => self.with_coefficients(|coefficient| coefficient * factor),
        }
    }

    /// `change` must not give zero.
    fn with_coefficients(&self, change: impl Fn(&Rational) -> Rational) -> Self {
        let changed = |term: &Term| Term {
            monomial: term.monomial.clone(),
            coefficient: change(&term.coefficient),
        };
        Self {
            terms: self.terms.iter().map(changed).collect(),
        }
    }

    /// The sum with `other`, whose coefficients are first given their `sign`.
    fn merged(&self, other: &Self, sign: fn(&Rational) -> Rational) -> Self {
        let mut terms = Vec::with_capacity(self.terms.len() + other.terms.len());
        let mut own = self.terms.iter().peekable();
        for Term {
            monomial,
            coefficient,
        } in &other.terms
        {
            let mut coefficient = sign(coefficient);
            while let Some(term) = own.peek() {
                match term.monomial.cmp(monomial) {
                    Ordering::Less => terms.extend(own.next().cloned()),
                    Ordering::Equal => {
                        coefficient += &term.coefficient;
                        own.next();
                        break;
                    }
                    Ordering::Greater => break,
                }
            }
            if !coefficient.is_zero() {
                terms.push(Term {
                    monomial: monomial.clone(),
                    coefficient,
                });
            }
        }
        terms.extend(own.cloned());
        match coprime::has_composite_base(&terms) {
            true => Self::from_terms(terms),
            false => Self { terms },
        }
    }

    /// The quotient by a nonzero integer.
    pub(crate) fn divided(&self, divisor: i64) -> Self {
        self.scaled(&Rational::new(1, divisor))
    }

    /// The terms that satisfy `keep`.
    pub(super) fn part(&self, keep: impl Fn(&Term) -> bool) -> Self {
        Self {
            terms: self
                .terms
                .iter()
                .filter(|term| keep(term))
                .cloned()
                .collect(),
        }
    }

    /// The value as Σ coefficient·monomial, each monomial in the generators that `select` picks
    /// and each coefficient free of them.
    pub(super) fn collected(&self, select: impl Fn(&Generator) -> bool) -> Vec<Group> {
        let mut groups = std::collections::BTreeMap::<Monomial, Vec<Term>>::new();
        for term in &self.terms {
            let rest = Term {
                monomial: term.monomial.filtered(|factor| !select(&factor.generator)),
                coefficient: term.coefficient.clone(),
            };
            groups
                .entry(term.monomial.filtered(|factor| select(&factor.generator)))
                .or_default()
                .push(rest);
        }
        groups
            .into_iter()
            .map(|(monomial, terms)| Group {
                monomial,
                coefficient: Self::from_terms(terms),
            })
            .collect()
    }

    /// The product, counted against the budget and refused if it is too large to hold.
    pub(crate) fn checked_times(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let pairs = self.terms.len() as u64 * other.terms.len() as u64;
        let bits = self.bits() + other.bits();
        if pairs > MAX_PRODUCT_TERMS
            || bits > MAX_COEFFICIENT_BITS
            || pairs * bits > MAX_PRODUCT_BITS
        {
            return Err(Error::limit(
                "a product has too many terms or digits to multiply out",
            ));
        }
        let weight = 1 + (bits / 512).pow(2).min(bits / 16);
        let mut terms = Vec::with_capacity(pairs as usize);
        for left in &self.terms {
            let before = terms.len();
            for right in &other.terms {
                Product::append(left, right, &mut terms);
                if terms.len() as u64 > 2 * MAX_PRODUCT_TERMS {
                    return Err(Error::limit(
                        "a product has too many terms or digits to multiply out",
                    ));
                }
            }
            budget.spend((terms.len() - before) as u64 * weight)?;
        }
        Ok(Self::from_terms(terms))
    }

    /// A whole power, as [`Surd::checked_times`].
    pub(crate) fn checked_pow(&self, exponent: u32, budget: &Budget) -> Result<Self> {
        if exponent == 0 {
            return Ok(Self::one());
        }
        (0..exponent.ilog2())
            .rev()
            .try_fold(self.clone(), |power, bit| {
                let square = power.checked_times(&power, budget)?;
                if exponent >> bit & 1 == 1 {
                    square.checked_times(self, budget)
                } else {
                    Ok(square)
                }
            })
    }
}

/// The terms of a surd that share some factors.
pub(super) struct Group {
    pub(super) monomial: Monomial,
    pub(super) coefficient: Surd,
}

impl Group {
    pub(super) fn value(&self) -> Surd {
        Surd::from_monomial(self.monomial.clone()) * &self.coefficient
    }
}

impl Ring for Surd {
    fn from_int(value: Int) -> Self {
        value.into()
    }

    fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    fn plus(&self, other: &Self) -> Self {
        self.merged(other, Rational::clone)
    }

    fn minus(&self, other: &Self) -> Self {
        self.merged(other, Rational::negated)
    }

    fn times(&self, other: &Self) -> Self {
        match (&self.terms[..], &other.terms[..]) {
            (_, [term]) if term.monomial.is_one() => return self.scaled(&term.coefficient),
            ([term], _) if term.monomial.is_one() => return other.scaled(&term.coefficient),
            _ => {}
        }
        let mut terms = Vec::with_capacity(self.terms.len() * other.terms.len());
        for left in &self.terms {
            for right in &other.terms {
                Product::append(left, right, &mut terms);
            }
        }
        Self::from_terms(terms)
    }

    fn negated(&self) -> Self {
        self.with_coefficients(Rational::negated)
    }
}

forward_operators!(Surd);

impl<T: Into<Rational>> From<T> for Surd {
    fn from(value: T) -> Self {
        let coefficient = value.into();
        if coefficient.is_zero() {
            return Self::default();
        }
        Self {
            terms: vec![Term {
                monomial: Monomial::default(),
                coefficient,
            }],
        }
    }
}

impl std::iter::Sum for Surd {
    fn sum<I: Iterator<Item = Self>>(surds: I) -> Self {
        Self::from_terms(surds.flat_map(|surd| surd.terms).collect())
    }
}
