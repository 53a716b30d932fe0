//! Turning the sum of a term into bases, and the signs that a base plainly has.

use super::bases::{Base, Bases};
use super::sign::{BaseId, Sign};
use super::term::Term;
use crate::arith::{Int, Rational, Ring};
use crate::error::Result;
use crate::poly::Power;
use crate::radical::{Side, Surd};
use crate::solve::factor_in_letters;

/// The work allowed for factoring one sum. Past it the answer is only less short.
const FACTORING_WORK: u64 = 2_000_000;

/// A sign that a sum has for all values of its letters.
#[derive(Clone, Copy)]
struct Definite {
    is_negative: bool,
    may_vanish: bool,
}

impl Bases<'_> {
    /// The same value with a number for its sum.
    pub(super) fn factored(&mut self, term: &Term) -> Result<Term> {
        let mut sum = term.sum.clone();
        let mut factored = Term {
            sum: Surd::one(),
            ..term.clone()
        };
        let mut groups = self.like_terms(&sum);
        // x + |x| is not x·(1 + |x|/x), which has no value at 0.
        let has_bars = |group: &Term| {
            group
                .sign
                .bases
                .iter()
                .any(|base| !group.exponents.contains_key(base))
        };
        let may_split = groups.len() == 1 || !groups.iter().any(has_bars);
        match &mut groups[..] {
            [] => return Ok(Surd::zero().into()),
            [only] => {
                sum = std::mem::take(&mut only.sum);
                factored.push_factors(only, &Int::ONE);
            }
            _ => {}
        }
        let split = match may_split && sum.letter_terms().len() > 1 {
            true => self
                .budget
                .limited(FACTORING_WORK, || self.split(&sum))?
                .flatten(),
            false => None,
        };
        let whole = || {
            (
                Surd::one(),
                vec![Power {
                    base: sum.clone(),
                    multiplicity: 1,
                }],
            )
        };
        let (number, factors) = split.unwrap_or_else(whole);
        factored.sum = number;
        for Power { base, multiplicity } in factors {
            let factor = self.as_factor(&base)?;
            factored.sum *= factor.sum.checked_pow(multiplicity as u32, self.budget)?;
            factored.push_factors(&factor, &multiplicity.into());
        }
        Ok(factored)
    }

    /// A number and the irreducible factors.
    fn split(&self, sum: &Surd) -> Result<Option<(Surd, Vec<Power<Surd>>)>> {
        let factors = factor_in_letters(sum, self.budget)?;
        let product = factors.iter().try_fold(Surd::one(), |product, factor| {
            let power = factor
                .base
                .checked_pow(factor.multiplicity as u32, self.budget)?;
            product.checked_times(&power, self.budget)
        })?;
        let number = sum.exact_quotient(&product, self.budget)?;
        Ok(number
            .filter(|number| !number.has_letters())
            .map(|number| (number, factors)))
    }

    /// A monomial as it is, and any other sum as a rational multiple of a base.
    fn as_factor(&mut self, sum: &Surd) -> Result<Term> {
        if let [monomial] = &sum.letter_terms()[..] {
            return Ok(self.term_of(monomial));
        }
        let content = sum.content();
        let value = sum.scaled(&content.reciprocal());
        let (opposite, mut factor) = (-&value, Term::from(Surd::from(content)));
        let is_known = |base: &Base| base.value == value || base.value == opposite;
        let base = match self.table.iter().position(is_known) {
            Some(base) => base,
            None => self.push_base(value.clone())?,
        };
        factor.push_power(base, &Int::ONE);
        factor.push_sign(&Sign::constant(self.table[base].value != value));
        Ok(factor)
    }

    fn push_base(&mut self, value: Surd) -> Result<BaseId> {
        let (base, mut is_real) = (self.table.len(), true);
        for summand in value.letter_terms() {
            is_real &= summand.number.is_real(self.budget)?;
        }
        let definite = match self.termwise_sign(&value)? {
            None if is_real => self.sign_of_quadratic(&value)?,
            definite => definite,
        };
        if let Some(definite) = definite {
            self.relations
                .insert(&(Sign::of(base) * &Sign::constant(definite.is_negative)));
            self.nonzero.extend((!definite.may_vanish).then_some(base));
        }
        self.table.push(Base { value, is_real });
        Ok(base)
    }

    /// If all terms have one sign.
    fn termwise_sign(&self, sum: &Surd) -> Result<Option<Definite>> {
        let (mut shared, mut may_vanish) = (None, true);
        for summand in sum.letter_terms() {
            let term = self.term_of(&summand);
            let sign = self.relations.reduce(&term.sign);
            let is_negative = match term.sum.side(self.budget)? {
                Side::Positive if sign.is_constant() => sign.is_negated,
                Side::Negative if sign.is_constant() => !sign.is_negated,
                _ => return Ok(None),
            };
            if *shared.get_or_insert(is_negative) != is_negative {
                return Ok(None);
            }
            may_vanish &= term
                .exponents
                .keys()
                .any(|base| !self.nonzero.contains(base));
        }
        Ok(shared.map(|is_negative| Definite {
            is_negative,
            may_vanish,
        }))
    }

    /// ax² + bx + c has the sign of a where 4ac − b² is positive.
    fn sign_of_quadratic(&self, sum: &Surd) -> Result<Option<Definite>> {
        if self.has_radicals(sum) {
            return Ok(None);
        }
        for &letter in self
            .letters
            .iter()
            .filter(|&&letter| sum.degree_in(letter) == 2)
        {
            let polynomial = sum.to_polynomial(letter)?;
            let [c, b, a] = [0, 1, 2].map(|power| polynomial.coefficient(power));
            let gap = self.times(&a, &c)?.scaled(&Rational::from(4)) - self.times(&b, &b)?;
            if let (Some(gap), Some(leading)) = (self.termwise_sign(&gap)?, self.termwise_sign(&a)?)
                && !gap.is_negative
            {
                let may_vanish = gap.may_vanish;
                return Ok(Some(Definite {
                    may_vanish,
                    ..leading
                }));
            }
        }
        Ok(None)
    }
}
