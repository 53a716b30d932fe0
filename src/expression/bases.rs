//! The table of bases, and the passage between factored and multiplied-out terms.
//!
//! A base is a letter, or a sum that does not factor. Inside a [`Surd`], the sign and the size of
//! each base b are two more letters, s and m, with s² = 1 and m = s·b. A sum is reduced by those
//! rules, so m stands in it only under a radical. A letter known to be positive is its own size.

use std::collections::BTreeSet;

use super::sign::{BaseId, Relations, Sign};
use super::term::{Term, is_odd};
use crate::arith::{Int, Rational, Ring};
use crate::budget::{Budget, MAX_DEGREE};
use crate::error::{Error, Result};
use crate::form::{Auxiliary, Symbol};
use crate::radical::{LetterTerm, Surd};

pub(super) struct Base {
    pub(super) value: Surd,
    /// Whether its coefficients are real, without which it has no sign.
    pub(super) is_real: bool,
}

pub(super) struct Bases<'a> {
    /// The letters come first, in order.
    pub(super) table: Vec<Base>,
    pub(super) letters: Vec<Symbol>,
    pub(super) relations: Relations,
    /// The bases whose relations are conditions, and not facts.
    pub(super) assumed: BTreeSet<BaseId>,
    /// The bases that were divided by.
    pub(super) divisors: BTreeSet<BaseId>,
    /// The bases that vanish for no values of the letters.
    pub(super) nonzero: BTreeSet<BaseId>,
    pub(super) budget: &'a Budget,
}

/// What a letter of a sum stands for.
#[derive(Clone, Copy)]
pub(super) enum Role {
    Letter(BaseId),
    Sign(BaseId),
    Size(BaseId),
}

impl<'a> Bases<'a> {
    pub(super) fn new(letters: &[Symbol], are_positive: bool, budget: &'a Budget) -> Self {
        let of_letter = |&letter| Base {
            value: Surd::letter(letter),
            is_real: true,
        };
        let mut bases = Self {
            table: letters.iter().map(of_letter).collect(),
            letters: letters.to_vec(),
            relations: Relations::default(),
            assumed: BTreeSet::new(),
            divisors: BTreeSet::new(),
            nonzero: BTreeSet::new(),
            budget,
        };
        for letter in (0..letters.len()).filter(|_| are_positive) {
            bases.relations.insert(&Sign::of(letter));
            bases.nonzero.insert(letter);
        }
        bases
    }

    /// Makes it a condition that `sign` is 1.
    pub(super) fn assume(&mut self, sign: &Sign) {
        self.assumed.extend(self.relations.insert(sign));
    }

    pub(super) fn is_letter(&self, base: BaseId) -> bool {
        base < self.letters.len()
    }

    pub(super) fn role(&self, symbol: Symbol) -> Role {
        let base = symbol.subscript().unwrap_or(0) as BaseId;
        match self.letters.binary_search(&symbol) {
            Ok(letter) => Role::Letter(letter),
            Err(_) if symbol.is_auxiliary(Auxiliary::Sign) => Role::Sign(base),
            Err(_) => Role::Size(base),
        }
    }

    /// One term of a sum, with its number for a sum.
    pub(super) fn term_of(&self, summand: &LetterTerm) -> Term {
        let mut term = Term::from(summand.number.clone());
        for (symbol, exponent) in &summand.powers {
            match (self.role(*symbol), exponent.as_integer()) {
                (Role::Letter(base), Some(whole)) => term.push_power(base, whole),
                (Role::Letter(base) | Role::Size(base), _) => term.push_size(base, exponent),
                (Role::Sign(base), _) => {
                    term.push_sign(&Sign::of(base).power(is_odd(exponent.numerator())))
                }
            }
        }
        term
    }

    /// The value multiplied out. No exponent may be negative.
    pub(super) fn expanded(&self, term: &Term) -> Result<Surd> {
        let (mut polynomial, mut radicals) = (term.sum.clone(), Surd::one());
        let mut sign = term.sign.clone();
        for (&base, exponent) in &term.exponents {
            let whole = exponent.floor();
            sign = sign * &Sign::of(base).power(is_odd(&whole));
            let power = self.whole_power(base, &whole)?;
            polynomial = polynomial.checked_times(&power, self.budget)?;
            let size = match self.letters.get(base) {
                Some(&letter) if self.relations.is_negative(base) == Some(false) => letter,
                _ => Symbol::auxiliary(Auxiliary::Size).sub(base as u32),
            };
            radicals *= Surd::letter_power(size, exponent - Rational::from(whole));
        }
        let sign = self.relations.reduce(&sign);
        for &base in &sign.bases {
            radicals *= Surd::letter(Symbol::auxiliary(Auxiliary::Sign).sub(base as u32));
        }
        let radicals = if sign.is_negated { -radicals } else { radicals };
        if !self.has_radicals(&polynomial) {
            return polynomial.checked_times(&radicals, self.budget);
        }
        self.times(&polynomial, &radicals)
    }

    fn whole_power(&self, base: BaseId, exponent: &Int) -> Result<Surd> {
        if let Some(&letter) = self.letters.get(base) {
            return Ok(Surd::letter_power(letter, exponent.clone().into()));
        }
        match exponent
            .to_i64()
            .filter(|&exponent| exponent <= MAX_DEGREE as i64)
        {
            Some(exponent) => self.table[base]
                .value
                .checked_pow(exponent as u32, self.budget),
            None => Err(Error::limit(format!(
                "the degree is above the limit of {MAX_DEGREE}"
            ))),
        }
    }

    /// The product of two sums, reduced.
    pub(super) fn times(&self, a: &Surd, b: &Surd) -> Result<Surd> {
        let product = a.checked_times(b, self.budget)?;
        if !self.has_radicals(&product) {
            return Ok(product);
        }
        let summands = product.letter_terms().into_iter();
        summands
            .map(|summand| self.expanded(&self.term_of(&summand)))
            .sum()
    }

    /// Whether a sign or a radical of letters stands in a sum.
    pub(super) fn has_radicals(&self, sum: &Surd) -> bool {
        let mut powers = sum
            .letter_terms()
            .into_iter()
            .flat_map(|summand| summand.powers);
        powers.any(|(symbol, exponent)| {
            exponent.as_integer().is_none() || !matches!(self.role(symbol), Role::Letter(_))
        })
    }

    /// The sum as Σ polynomial·sign·radicals, where no two terms are alike in the last two.
    pub(super) fn like_terms(&self, sum: &Surd) -> Vec<Term> {
        let mut groups = std::collections::BTreeMap::<_, Vec<Surd>>::new();
        for summand in sum.letter_terms() {
            let mut term = self.term_of(&summand);
            for (letter, &symbol) in self.letters.iter().enumerate() {
                let whole = term.exponent(letter).floor();
                term.push_power(letter, &-&whole);
                term.sum *= Surd::letter_power(symbol, whole.into());
            }
            let sign = self.relations.reduce(&term.sign);
            let group = groups.entry((term.exponents, sign.bases)).or_default();
            group.push(if sign.is_negated { -term.sum } else { term.sum });
        }
        let of_group = |((exponents, bases), summands): ((_, _), Vec<Surd>)| Term {
            sum: summands.into_iter().sum(),
            sign: Sign {
                bases,
                is_negated: false,
            },
            exponents,
        };
        groups
            .into_iter()
            .map(of_group)
            .filter(|term| !term.sum.is_zero())
            .collect()
    }
}
