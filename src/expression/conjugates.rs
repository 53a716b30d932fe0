//! What conjugates do for a base with radicals: they denest its square root, and take its radicals
//! out of a denominator.

use super::arithmetic::OddRoot;
use super::bases::Bases;
use super::sign::{BaseId, Sign};
use super::term::Term;
use crate::arith::{Int, Rational, Ring};
use crate::error::Result;
use crate::radical::Surd;
use crate::sorting::Arrange;

/// The work allowed for making one denominator rational, or for denesting one root. A longer
/// result would not be printed.
const CONJUGATE_WORK: u64 = 100_000;

/// A fraction with its denominator made rational.
pub(super) struct Rationalised {
    pub(super) value: Term,
    /// What both of its parts were multiplied by.
    pub(super) conjugates: Vec<Term>,
    /// Each base that has left the denominator, with the bases of the multiple that took its place.
    replaced: Vec<(BaseId, Vec<BaseId>)>,
}

impl Bases<'_> {
    /// The square root of `size`·`sign`, if one of its bases is the square of a shallower sum.
    pub(super) fn denested(&mut self, size: &Term, sign: &Sign) -> Result<Option<Term>> {
        for (&base, exponent) in &size.exponents {
            let Some(times) = exponent
                .as_integer()
                .filter(|_| self.has_radicals(&self.table[base].value))
            else {
                continue;
            };
            let budget = self.budget;
            if let Some((root, own_sign)) = budget
                .limited(CONJUGATE_WORK, || self.square_root_of(base))?
                .flatten()
            {
                self.relations.insert(&(Sign::of(base) * &own_sign));
                let mut rest = Term {
                    sign: sign.clone(),
                    ..size.clone()
                };
                rest.exponents.remove(&base);
                let parts = [
                    self.root(&rest, 2, OddRoot::Real)?,
                    self.power(&root, times)?,
                ];
                return self.product(&parts[0], &parts[1]).map(Some);
            }
        }
        Ok(None)
    }

    /// √|base| and the sign of the base. If it is a + r with a² − r² = d², then u = (a ± d)/2 has
    /// u·(a − u) = r²/4, so the base is (u + r/2)²/u, and has the sign of u.
    fn square_root_of(&mut self, base: BaseId) -> Result<Option<(Term, Sign)>> {
        let value = self.table[base].value.clone();
        let Some(cofactor) = value.rationalising_factor(self.budget)? else {
            return Ok(None);
        };
        let a = (&value - &cofactor).divided(2);
        let r = &value - &a;
        let norm = self.factored(&(self.times(&a, &a)? - self.times(&r, &r)?).into())?;
        let is_even = |exponent: &Rational| (exponent * Rational::new(1, 2)).as_integer().cloned();
        let halves: Option<Vec<Int>> = norm.exponents.values().map(is_even).collect();
        let sign = self.relations.reduce(&norm.sign);
        let number = norm
            .sum
            .as_rational()
            .map(|number| if sign.is_negated { -number } else { number });
        let number = number.filter(|number| sign.is_constant() && !number.is_negative());
        let (Some(halves), Some(number)) = (halves, number.and_then(|number| number.exact_root(2)))
        else {
            return Ok(None);
        };
        let mut d = Term::from(Surd::from(number));
        for (&base, half) in norm.exponents.keys().zip(&halves) {
            d.push_power(base, half);
        }
        let d = self.expanded(&d)?;
        let mut choices = [(&a + &d).divided(2), (&a - &d).divided(2)];
        choices.arrange_by_key(Surd::term_count);
        for u in choices.into_iter().filter(|u| !u.is_zero() && !r.is_zero()) {
            let mut u = self.factored(&u.into())?;
            let half = self.factored(&r.divided(2).into())?;
            let above = self.sum(&[u.clone(), half])?;
            let sign = self
                .take_sign(&mut u)?
                .map(|sign| self.relations.reduce(&sign));
            if let Some(sign) = sign.filter(Sign::is_constant) {
                let below = self.root(&u, 2, OddRoot::Real)?;
                let parts = [
                    self.absolute_value(&above)?,
                    self.power(&below, &Int::from(-1))?,
                ];
                return Ok(Some((self.product(&parts[0], &parts[1])?, sign)));
            }
        }
        Ok(None)
    }

    /// A factored term with no sum of radicals below; `None` if it has none, or that is too long.
    pub(super) fn rationalised(&mut self, term: &Term) -> Result<Option<Rationalised>> {
        let budget = self.budget;
        Ok(budget
            .limited(CONJUGATE_WORK, || self.times_conjugates(term.clone()))?
            .flatten())
    }

    /// A conjugate may vanish where the old denominator did not, so the new one is a condition. It
    /// makes the old one needless, unless part of it has cancelled.
    pub(super) fn adopt(&mut self, rationalised: &Rationalised) {
        let below = rationalised
            .value
            .exponents
            .iter()
            .filter(|(_, exponent)| exponent.is_negative());
        self.divisors.extend(below.map(|(&base, _)| base));
        let mut implied = self.divisors.clone();
        for (base, multiple) in rationalised.replaced.iter().rev() {
            if multiple.iter().all(|base| implied.contains(base)) {
                implied.insert(*base);
                self.divisors.remove(base);
            }
        }
    }

    fn times_conjugates(&mut self, mut value: Term) -> Result<Option<Rationalised>> {
        let (mut conjugates, mut replaced) = (Vec::new(), Vec::new());
        while let Some((base, cofactor)) = self.irrational_divisor(&value)? {
            let times = -value.exponent(base).floor();
            let norm = self.times(&self.table[base].value, &cofactor)?;
            if norm.is_zero() {
                return Ok(None);
            }
            let conjugate = self.power(&cofactor.into(), &times)?;
            let divisor = self.power(&norm.into(), &-&times)?;
            // The conjugate is multiplied out, since its factors may be those of the norm.
            let mut above = Term::from(self.expanded(&conjugate)?);
            above.push_power(base, &times);
            value = self.product(&self.product(&value, &divisor)?, &above)?;
            conjugates.push(conjugate);
            replaced.push((base, Vec::from_iter(divisor.exponents.into_keys())));
        }
        if conjugates.is_empty() {
            return Ok(None);
        }
        let value = self.in_lowest_terms(&value)?;
        Ok(Some(Rationalised {
            value,
            conjugates,
            replaced,
        }))
    }

    /// The last base below the bar that has radicals, and the product of its conjugates.
    fn irrational_divisor(&self, term: &Term) -> Result<Option<(BaseId, Surd)>> {
        for (&base, _) in term
            .exponents
            .iter()
            .rev()
            .filter(|(_, e)| e.is_negative() && e.as_integer().is_some())
        {
            if let Some(cofactor) = self.table[base].value.rationalising_factor(self.budget)? {
                return Ok(Some((base, self.times(&cofactor, &Surd::one())?)));
            }
        }
        Ok(None)
    }

    /// Factored. Sums with radicals do not factor uniquely, as x − 1 = (√x − 1)(√x + 1) shows, so
    /// they are multiplied out and divided by each base of the denominator.
    pub(super) fn in_lowest_terms(&mut self, term: &Term) -> Result<Term> {
        let (mut term, mut above) = (term.clone(), Term::one());
        let divisors = Vec::from_iter(
            term.exponents
                .iter()
                .filter(|(_, e)| e.is_negative())
                .map(|(&base, _)| base),
        );
        if divisors.iter().all(|&base| self.is_letter(base)) {
            return self.factored(&term);
        }
        for (&base, exponent) in term.exponents.iter().filter(|(_, e)| !e.is_negative()) {
            if self.has_radicals(&self.table[base].value) {
                above.push_power(base, &exponent.floor());
            }
        }
        term.push_factors(&above, &Int::from(-1));
        above.sum = std::mem::take(&mut term.sum);
        term.sum = self.expanded(&above)?;
        for base in divisors.into_iter().filter(|&base| !self.is_letter(base)) {
            while term.exponent(base).is_negative()
                && !term.sum.is_zero()
                && let Some(Some(quotient)) = self.budget.limited(CONJUGATE_WORK, || {
                    term.sum
                        .exact_quotient(&self.table[base].value, self.budget)
                })?
            {
                term.sum = quotient;
                term.push_power(base, &Int::ONE);
            }
        }
        self.factored(&term)
    }
}
