//! The form of one term: number, i, radicals of integers, letters, then nested radicals.

use smallvec::{SmallVec, smallvec};

use super::super::Generator;
use super::super::monomial::{Factor, Monomial, Term, index_of};
use crate::arith::{Int, Rational, Ring, factor_bounded};
use crate::form::{Form, Function, Node};
use crate::sorting::Arrange;

/// Past this many bits, a power is not multiplied out under its radical sign.
const MAX_RADICAND_BITS: u64 = 256;

type Forms = SmallVec<[Form; 4]>;

pub(super) fn of_term(term: &Term) -> Form {
    of_term_times(term, None)
}

/// The term times a bracket, which stands after the plain factors and before nested radicals.
pub(super) fn of_term_times(term: &Term, bracket: Option<Form>) -> Form {
    if let Some(joined) = bracket.as_ref().and_then(|bracket| joined(term, bracket)) {
        return of_term(&joined);
    }
    let factors = &term.monomial.factors()[usize::from(term.monomial.is_imaginary())..];
    let (flat, others) =
        factors.split_at(factors.partition_point(|factor| factor.generator.is_integer()));
    if term.monomial.is_one() && bracket.is_none() {
        return Form::from(&term.coefficient);
    }
    let Flat {
        coefficient,
        radicals,
    } = Flat::best(&term.coefficient, flat);
    let unless_one = |number: &Int| (!number.is_one()).then(|| Form::from(number));
    let mut above = Forms::new();
    above.extend(unless_one(&coefficient.numerator().abs()));
    let mut below = Forms::from_iter(unless_one(coefficient.denominator()));
    above.extend(term.monomial.is_imaginary().then(Form::imaginary_unit));
    let (letters, nested) =
        others.split_at(others.partition_point(|factor| factor.generator.inner().is_none()));
    let mut place = |factors: &[Factor], above: &mut Forms| {
        for factor in factors {
            if factor.exponent.is_negative() {
                below.push(of_factor(factor))
            } else {
                above.push(of_factor(factor))
            }
        }
    };
    place(letters, &mut above);
    above.extend(radicals);
    above.extend(bracket);
    place(nested, &mut above);
    // cos(θ/3)/3 would put two bars side by side, so a coefficient stands in front of a cosine.
    let has_cosine = !below.is_empty() && above.last().is_some_and(is_circular);
    let cosine = has_cosine.then(|| above.pop()).flatten();
    let size = match Form::product(above) {
        above if below.is_empty() => above,
        above => above / Form::product(below),
    };
    let size = match cosine {
        Some(cosine) => size * cosine,
        None => size,
    };
    size.negated_if(coefficient.is_negative())
}

fn is_circular(form: &Form) -> bool {
    use Function::{Cos, Cosh, Sin, Sinh};
    matches!(form.node(), Node::Call(Cos | Sin | Cosh | Sinh, _))
}

/// The term with one more power of the bracket, if that is among its factors already.
fn joined(term: &Term, bracket: &Form) -> Option<Term> {
    let place = term.monomial.factors().iter().position(|factor| {
        matches!(&factor.generator, Generator::Held(nested) if nested.form() == *bracket)
            && !factor.exponent.is_negative()
    })?;
    let mut factors = term.monomial.factors().to_vec();
    factors[place].exponent += Rational::ONE;
    Some(Term {
        monomial: Monomial::new(&factors),
        coefficient: term.coefficient.clone(),
    })
}

/// The factor with the size of its exponent.
pub(super) fn of_factor(factor: &Factor) -> Form {
    let base = match &factor.generator {
        Generator::Integer { base, .. } => Form::from(base),
        Generator::Transcendental(_) => match factor.generator.as_call() {
            Some((function, argument)) => argument.to_form().apply(function),
            None => Form::pi(),
        },
        Generator::Letter(symbol) => Form::from(*symbol),
        Generator::Unity { name, value, .. } => Form::new(Node::Named(*name, value.form())),
        Generator::Radicand(nested) | Generator::Held(nested) => nested.form(),
    };
    let root = radical(base, factor.exponent.denominator());
    match factor.exponent.numerator().abs() {
        power if power.is_one() => root,
        power => root.pow(power),
    }
}

/// An index too large for one sign is spread over several.
fn radical(radicand: Form, index: &Int) -> Form {
    let size = |index: &Int| index.to_i64().and_then(|index| u32::try_from(index).ok());
    match size(index) {
        Some(index) => radicand.root(index),
        None => factor_bounded(index).iter().fold(radicand, |form, prime| {
            (0..prime.exponent).fold(form, |form, _| {
                form.root(size(&prime.base).unwrap_or(u32::MAX))
            })
        }),
    }
}

/// A rational times radicals of rationals.
struct Flat {
    coefficient: Rational,
    radicals: Forms,
}

impl Flat {
    fn rational(coefficient: &Rational) -> Self {
        Self {
            coefficient: coefficient.clone(),
            radicals: Forms::new(),
        }
    }

    fn best(coefficient: &Rational, factors: &[Factor]) -> Self {
        let mut joined = Self::rational(coefficient);
        if factors.is_empty() {
            return joined;
        }
        let index = index_of(factors);
        joined.push_radical(factors, &index);
        if index == Int::from(2) {
            return joined;
        }
        // √3·∛12 is shorter than ⁶√3888. School form keeps whole numbers under the sign unless
        // a fraction there, as in ⁵√(1/7) for ⁵√2401/7, is far shorter.
        let split = [
            Self::by_prime_powers(coefficient, factors, &index),
            Self::by_own_indices(coefficient, factors),
        ];
        let whole = split.into_iter().flatten().fold(joined, |best, split| {
            std::cmp::min_by_key(best, split, Self::ink)
        });
        Self::with_fraction(coefficient, factors, &index)
            .filter(|fraction| 3 * fraction.ink() <= 2 * whole.ink())
            .unwrap_or(whole)
    }

    /// One sign for each prime power in the index.
    fn by_prime_powers(coefficient: &Rational, factors: &[Factor], index: &Int) -> Option<Self> {
        let primes = Some(factor_bounded(index)).filter(|primes| primes.len() > 1)?;
        let mut split = Self::rational(coefficient);
        let mut left: Vec<Factor> = factors.to_vec();
        for prime in &primes {
            let index = prime.base.pow(prime.exponent);
            let part: Vec<Factor> = left
                .iter_mut()
                .filter_map(|factor| take_primary_part(factor, &index))
                .collect();
            split.push_radical(&part, &index);
        }
        for factor in &left {
            split.coefficient *= whole_power(factor);
        }
        Some(split)
    }

    /// One sign for each index that a factor has by itself, as in ⁵√6·⁶√11.
    fn by_own_indices(coefficient: &Rational, factors: &[Factor]) -> Option<Self> {
        let index = |factor: &Factor| factor.exponent.denominator().clone();
        if factors
            .iter()
            .all(|factor| index(factor) == index(&factors[0]))
        {
            return None;
        }
        let mut sorted = factors.to_vec();
        sorted.arrange_by_key(index);
        let mut split = Self::rational(coefficient);
        for alike in sorted.chunk_by(|a, b| index(a) == index(b)) {
            split.push_radical(alike, &index(&alike[0]));
        }
        Some(split)
    }

    /// With the bases that divide the denominator moved below a fraction bar under the sign.
    fn with_fraction(coefficient: &Rational, factors: &[Factor], index: &Int) -> Option<Self> {
        let mut coefficient = coefficient.clone();
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for factor in factors {
            let Generator::Integer { base, .. } = &factor.generator else {
                continue;
            };
            if coefficient.denominator().mod_floor(base).is_zero()
                && &factor.exponent * 2 > Rational::ONE
            {
                coefficient *= Rational::from(base.clone());
                below.push(Factor {
                    generator: factor.generator.clone(),
                    exponent: Rational::ONE - &factor.exponent,
                });
            } else {
                above.push(factor.clone());
            }
        }
        (!below.is_empty()).then(|| Self {
            coefficient,
            radicals: smallvec![radical(
                radicand(&above, index) / radicand(&below, index),
                index,
            )],
        })
    }

    fn push_radical(&mut self, factors: &[Factor], index: &Int) {
        self.radicals.push(radical(radicand(factors, index), index));
    }

    fn ink(&self) -> u64 {
        let number = Form::from(&self.coefficient.abs()).ink()
            - u64::from(self.coefficient.numerator().abs().is_one());
        number + self.radicals.iter().map(Form::ink).sum::<u64>()
    }
}

/// The product of the factors, raised to the power `index`.
fn radicand(factors: &[Factor], index: &Int) -> Form {
    let mut whole = Int::ONE;
    let mut powers = Vec::new();
    for factor in factors {
        let Generator::Integer { base, .. } = &factor.generator else {
            continue;
        };
        let power = (factor.exponent.numerator() * index).div_floor(factor.exponent.denominator());
        match power.to_i64().and_then(|power| u32::try_from(power).ok()) {
            Some(power) if power == 1 || u64::from(power) * base.bits() <= MAX_RADICAND_BITS => {
                whole *= base.pow(power)
            }
            _ => powers.push(Form::from(base).pow(power)),
        }
    }
    if powers.is_empty() {
        whole.into()
    } else {
        Form::product([whole.into()].into_iter().chain(powers))
    }
}

/// Takes from an exponent the fraction in (0, 1) whose denominator divides the prime power
/// `index`, so that what is left has a denominator prime to it.
pub(super) fn take_primary_part(factor: &mut Factor, index: &Int) -> Option<Factor> {
    let primary = factor.exponent.denominator().gcd(index);
    let other = factor.exponent.denominator().div_floor(&primary);
    let modulus = u64::try_from(primary.to_i64()?).ok()?;
    let (wanted, step) = (
        factor.exponent.numerator().residue(modulus),
        other.residue(modulus),
    );
    let numerator = (1..modulus)
        .find(|&k| u128::from(k) * u128::from(step) % u128::from(modulus) == u128::from(wanted))?;
    let exponent = Rational::new(numerator, primary);
    factor.exponent -= &exponent;
    Some(Factor {
        generator: factor.generator.clone(),
        exponent,
    })
}

/// The value of a factor whose exponent is 0 or a negative whole number.
fn whole_power(factor: &Factor) -> Rational {
    factor.to_surd().as_rational().unwrap_or(Rational::ONE)
}
