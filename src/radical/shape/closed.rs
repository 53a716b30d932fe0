//! The form of a value with functions in it. Its arithmetic keeps logarithms and exponentials
//! split over primes; a person writes them joined, as ln 112/ln 4 and (3/2)ˣ.

use super::super::monomial::{Factor, Monomial, Term};
use super::super::{Generator, Surd};
use super::OpeningTerm;
use crate::arith::{Int, Rational, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::form::{Form, Function, Node};
use crate::sorting::Arrange;

/// Logarithms are joined through high powers only into numbers of this many bits.
const MAX_JOINED_BITS: u64 = 24;
/// The highest power of a prime that is multiplied out for that.
const MAX_JOINED_POWER: i64 = 64;

/// Whether a function stands in a term or in a sum below one, or a multiple of π among other terms.
pub(super) fn has_functions(value: &Surd) -> bool {
    let is_angle = |term: &Term| term.lone_generator().is_some_and(Generator::is_arc);
    value.terms.len() > 1 && value.terms.iter().any(is_angle)
        || value.factors().any(|factor| match &factor.generator {
            Generator::Held(sum) => {
                factor.exponent.is_negative()
                    && sum.value.terms.len() > 1
                    && !sum.value.is_algebraic()
                    && (!sum.value.has_letters() || has_functions(&sum.value))
            }
            generator => generator.as_call().is_some(),
        })
}

impl Surd {
    /// As [`Surd::to_form`], or as a power where that is shorter than its radicals: 10^(47/10).
    pub(crate) fn to_form_or_power(&self, budget: &Budget) -> Result<Form> {
        let form = self.to_form();
        if !self.is_flat()
            || self.terms.len() != 1
            || !self.is_plainly_positive()
            || self.terms[0].monomial.index() <= Int::from(4)
        {
            return Ok(form);
        }
        let power = of_exponential(&self.apply(Function::Log, None, budget)?);
        Ok(std::cmp::min_by_key(form, power, Form::ink))
    }
}

pub(super) fn of_surd(value: &Surd, order: OpeningTerm) -> Form {
    let written = with_calls_written(value);
    let mut by_terms = written.to_plain_form(order);
    // 1 − π/6 reads better than (6 − π)/6.
    if value.generators().any(Generator::is_arc) {
        by_terms =
            std::cmp::min_by_key(super::order::of_terms(&written, order), by_terms, Form::ink);
    }
    match of_quotient(value) {
        Some(quotient) => std::cmp::min_by_key(quotient, by_terms, Form::ink),
        None => by_terms,
    }
}

/// Over one denominator, if that is transcendental.
fn of_quotient(value: &Surd) -> Option<Form> {
    let is_below = |factor: &&Factor| {
        let generator = &factor.generator;
        factor.exponent.is_negative()
            && !generator.is_algebraic()
            && !generator.is_call_of(Function::Exp)
    };
    let mut factors: Vec<Factor> = value.factors().filter(is_below).cloned().collect();
    factors.arrange();
    factors.dedup_by(|later, lowest| later.generator == lowest.generator);
    let inverse = Surd::from_monomial(Monomial::new(&factors));
    let below = inverse.terms[0].reciprocal();
    let above = value * &below;
    let below = match below.terms[0].lone_generator()? {
        Generator::Held(sum) => sum.value.clone(),
        _ => below,
    };
    let is_negative = |value: &Surd| {
        let ball = value.enclose(MACHINE_PRECISION, &Budget::unlimited());
        ball.is_ok_and(|ball| ball.re.is_negative())
    };
    let sign = if is_negative(&below) { -1 } else { 1 };
    let scale = Rational::from(above.content().denominator() * sign);
    let written = |part: &Surd| with_calls_written(&part.scaled(&scale)).to_form();
    Some(written(&above) / written(&below))
}

/// The same value with each function as a held part that carries its form.
fn with_calls_written(value: &Surd) -> Surd {
    let (sums, rest) = sums_of_logarithms(value);
    let joined = sums
        .iter()
        .map(|sum| sum.written() * term_written(&sum.cofactor.terms[0]));
    joined.chain(rest.terms.iter().map(term_written)).sum()
}

fn term_written(term: &Term) -> Surd {
    let mut exponent = Surd::zero();
    let mut product = Surd::from(term.coefficient.clone());
    for factor in term.monomial.factors() {
        match factor.generator.as_call() {
            Some((Function::Exp, monomial)) => exponent += monomial.scaled(&factor.exponent),
            Some((function, argument)) => {
                let value = Surd::generator_power(&factor.generator, Rational::ONE);
                let held = value.written_as(argument.to_form().apply(function));
                product *= held.terms[0].monomial_power(&factor.exponent);
            }
            None => product *= factor.to_surd(),
        }
    }
    if exponent.is_zero() {
        return product;
    }
    let powers = term
        .monomial
        .filtered(|factor| factor.generator.is_call_of(Function::Exp));
    let powers = Surd::from_monomial(powers);
    if exponent
        .as_rational()
        .is_some_and(|power| power.is_negative())
    {
        let inverse = powers.terms[0].reciprocal();
        return product
            * inverse
                .written_as(of_exponential(&-exponent))
                .held_inverse();
    }
    product * powers.written_as(of_exponential(&exponent))
}

/// exp(v·ln u) is uᵛ.
fn of_exponential(exponent: &Surd) -> Form {
    let (sums, rest) = sums_of_logarithms(exponent);
    let power = |base: Form, exponent: Surd| Form::new(Node::Power(base, exponent.to_form()));
    let mut powers: Vec<Form> = (sums.iter())
        .flat_map(|sum| match sum.joined() {
            Some((multiple, base)) => {
                vec![power(Form::from(&base), sum.cofactor.scaled(&multiple))]
            }
            None => (sum.logarithms.iter())
                .map(|(base, multiple)| power(base.into(), sum.cofactor.scaled(multiple)))
                .collect(),
        })
        .collect();
    let mut natural = Surd::zero();
    for term in rest.summands() {
        let logarithm = term
            .factors()
            .find_map(|factor| match factor.generator.as_call()? {
                (Function::Log, base) if factor.exponent.is_one() => Some((base, factor.to_surd())),
                _ => None,
            });
        match logarithm {
            Some((base, logarithm)) => {
                powers.push(power(base.to_form(), &term * logarithm.held_inverse()))
            }
            None => natural += &term,
        }
    }
    powers.extend((!natural.is_zero()).then(|| natural.to_form().apply(Function::Exp)));
    Form::product(powers)
}

/// cofactor·Σ multiple·ln base.
struct LogarithmSum {
    /// A monomial.
    cofactor: Surd,
    logarithms: Vec<(Int, Rational)>,
}

/// The terms with the logarithm of an integer for a factor, by their cofactors; and the others.
fn sums_of_logarithms(value: &Surd) -> (Vec<LogarithmSum>, Surd) {
    let (mut sums, mut rest) = (Vec::<LogarithmSum>::new(), Surd::zero());
    for term in &value.terms {
        let logarithm =
            term.monomial
                .factors()
                .iter()
                .find_map(|factor| match factor.generator.as_call()? {
                    (Function::Log, base) if factor.exponent.is_one() => {
                        Some((factor, base.as_rational()?.floor()))
                    }
                    _ => None,
                });
        let Some((factor, base)) = logarithm else {
            rest += Surd {
                terms: vec![term.clone()],
            };
            continue;
        };
        let cofactor = Surd::from_monomial(term.monomial.filtered(|other| other != factor));
        let logarithm = (base, term.coefficient.clone());
        match sums.iter_mut().find(|sum| sum.cofactor == cofactor) {
            Some(sum) => sum.logarithms.push(logarithm),
            None => sums.push(LogarithmSum {
                cofactor,
                logarithms: vec![logarithm],
            }),
        }
    }
    (sums, rest)
}

impl LogarithmSum {
    /// The g and u > 1 for which the sum is g·ln u, with u no perfect power.
    fn joined(&self) -> Option<(Rational, Rational)> {
        let multiples = self.logarithms.iter().map(|(_, multiple)| multiple);
        let common = multiples.fold(Rational::ZERO, |common, multiple| common.gcd(multiple));
        let (mut product, mut highest) = (Rational::ONE, 0);
        for (base, multiple) in &self.logarithms {
            let times = (multiple * common.reciprocal()).floor().abs().to_i64();
            let times = times.filter(|&times| times <= MAX_JOINED_POWER)?;
            let power = Rational::from(base.pow(times as u32));
            product *= if multiple.is_negative() {
                power.reciprocal()
            } else {
                power
            };
            highest = highest.max(times);
        }
        (highest <= 2 || product.bits() <= MAX_JOINED_BITS).then(|| match product < Rational::ONE {
            true => (-common, product.reciprocal()),
            false => (common, product),
        })
    }

    /// Without the cofactor, in the least ink: 3 ln 2 is ln 8.
    fn written(&self) -> Surd {
        let of = |(u, multiple): (Rational, Rational)| {
            let form = Form::from(&u).apply(Function::Log);
            Surd::from(u)
                .unevaluated(Function::Log)
                .written_as(form)
                .scaled(&multiple)
        };
        let apart = self
            .logarithms
            .iter()
            .map(|(base, multiple)| of((base.clone().into(), multiple.clone())));
        let mut writings = Vec::new();
        if let Some((multiple, u)) = self.joined() {
            let times = multiple.numerator().abs().to_i64();
            if let Some(times) = times.filter(|&times| times as u64 <= MAX_JOINED_BITS / u.bits()) {
                writings.push(of((
                    u.pow(times as u32),
                    &multiple * Rational::new(1, times),
                )));
            }
            writings.push(of((u, multiple)));
        }
        writings.push(apart.sum());
        let shortest = writings
            .into_iter()
            .min_by_key(|writing| writing.to_form().ink());
        shortest.unwrap_or_default()
    }
}
