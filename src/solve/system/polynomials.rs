//! A system as polynomials in numbered variables.
//!
//! A radical of the unknowns is one more unknown r, with the equation rⁿ = radicand. The denominators
//! are kept from vanishing by one more, u, with the equation u·(their product) = 1 (Rabinowitsch 1929).
//! u is variable 0, the unknowns follow, then the radicals, and then the parameters: the other
//! letters, their radicals, and numbers such as π.

use std::ops::Range;

use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::equation::{RadicalKind, System};
use crate::error::Result;
use crate::form::{Auxiliary, Symbol};
use crate::poly::{MultiPoly, Variable};
use crate::radical::{Indeterminates, Surd};

pub(super) type Polynomial = MultiPoly<Surd>;

/// The u above.
pub(super) const RECIPROCAL: Variable = 0;

pub(super) struct Polynomials {
    /// The letters of the variables that are no parameters.
    pub(super) letters: Vec<Symbol>,
    /// The variables of the unknowns of the system.
    pub(super) unknowns: Range<Variable>,
    pub(super) equations: Vec<Polynomial>,
    /// The product of the denominators that hold an unknown.
    denominator: Polynomial,
    /// The other denominators.
    pub(super) divisors: Vec<Surd>,
    /// Whether every variable is taken to be real. The coefficients are then real too.
    pub(super) is_real: bool,
    ring: Indeterminates,
}

impl Polynomials {
    /// With the unknowns of the system ranked in this order.
    pub(super) fn new(system: &System, unknowns: &[Symbol], budget: &Budget) -> Result<Self> {
        let mut letters = [&[Symbol::auxiliary(Auxiliary::Unknown)], unknowns].concat();
        let mut differences = system.differences.clone();
        for radical in &system.radicals {
            let power = if radical.kind == RadicalKind::Bars {
                2
            } else {
                1
            };
            let radicand = radical.radicand.checked_pow(power, budget)?;
            differences.push(Surd::letter(radical.letter).pow(radical.kind.index()) - radicand);
            letters.push(radical.letter);
        }
        let cleared = |value: &Surd| value.with_like_radicals_joined(budget)?.numerator(budget);
        let differences: Vec<Surd> = differences.iter().map(cleared).collect::<Result<_>>()?;
        let (poles, divisors): (Vec<Surd>, _) =
            (system.divisors.iter().map(|divisor| divisor.value.clone())).partition(|value| {
                value
                    .letters()
                    .iter()
                    .any(|letter| letters.contains(letter))
            });
        let ring = Indeterminates::ranked(&letters, differences.iter().chain(&poles));
        let mut denominator = Polynomial::one();
        for pole in &poles {
            let pole = ring.polynomial(pole, budget)?;
            let new_part = pole.cofactor(&pole.gcd(&denominator, budget)?, budget)?;
            denominator = denominator.checked_times(&new_part, budget)?;
        }
        Ok(Self {
            unknowns: 1..unknowns.len() + 1,
            equations: differences
                .iter()
                .map(|value| ring.polynomial(value, budget))
                .collect::<Result<_>>()?,
            letters,
            denominator,
            divisors,
            is_real: false,
            ring,
        })
    }

    /// For real unknowns and no parameters, an equation is two: its real and its imaginary part.
    pub(super) fn over_reals_if(mut self, is_real: bool, budget: &Budget) -> Result<Self> {
        self.is_real = is_real && self.parameters().is_empty();
        if !self.is_real {
            return Ok(self);
        }
        let part = |f: &Polynomial, take: fn(&Surd, &Budget) -> Result<Surd>| {
            let terms = f
                .terms()
                .map(|(monomial, c)| Ok((monomial.clone(), take(c, budget)?)));
            terms
                .collect::<Result<Polynomial>>()?
                .without_hidden_zeros(budget)
        };
        for f in std::mem::take(&mut self.equations) {
            match part(&f, Surd::imaginary_part)? {
                imaginary if imaginary.is_zero() => self.equations.push(f),
                imaginary => self
                    .equations
                    .extend([part(&f, Surd::real_part)?, imaginary]),
            }
        }
        // The denominator vanishes just where the square of its modulus does, which is real.
        if !part(&self.denominator, Surd::imaginary_part)?.is_zero() {
            self.denominator = self
                .denominator
                .checked_times(&part(&self.denominator, Surd::conj)?, budget)?;
        }
        Ok(self)
    }

    /// The equations, and that of u.
    pub(super) fn generators(&self) -> Vec<Polynomial> {
        let reciprocal = Polynomial::variable(RECIPROCAL)
            .times(&self.denominator)
            .minus(&Polynomial::one());
        self.equations.iter().cloned().chain([reciprocal]).collect()
    }

    pub(super) fn parameters(&self) -> Range<Variable> {
        self.letters.len()..self.ring.len()
    }

    pub(super) fn has_parameter(&self, f: &Polynomial) -> bool {
        f.variables().iter().any(|v| self.parameters().contains(v))
    }

    /// The highest degree of a term of `f` in the variables that are no parameters.
    pub(super) fn degree(&self, f: &Polynomial) -> u32 {
        let degrees = f
            .terms()
            .map(|(monomial, _)| monomial.exponents().iter().take(self.letters.len()).sum());
        degrees.max().unwrap_or(0)
    }

    pub(super) fn is_linear(&self) -> bool {
        let has_radicals = self.letters.len() > self.unknowns.end;
        !has_radicals
            && self.denominator.is_constant()
            && self.equations.iter().all(|f| self.degree(f) <= 1)
    }

    pub(super) fn value(&self, f: &Polynomial) -> Surd {
        self.ring.value(f)
    }

    /// Parameters may depend on each other, as √(a + 1) and a do, so a zero may be hidden.
    pub(super) fn vanishes(&self, f: &Polynomial, budget: &Budget) -> Result<bool> {
        Ok(f.is_zero() || !f.is_constant() && self.value(f).vanishes(budget)?)
    }
}
