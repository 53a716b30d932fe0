//! Brackets: taking common factors out of a sum with whole coefficients.

use smallvec::SmallVec;

use super::super::layer::Layer;
use super::super::monomial::{Factor, Monomial, Product, Term};
use super::super::surd::Group;
use super::super::{Generator, Surd};
use super::order::{OpeningTerm, arranged, in_reading_order, of_terms, rough_value};
use super::{product, sum};
use crate::arith::{Int, Rational, Ring};
use crate::form::Form;
use crate::sorting::Arrange;

/// The ink that a pair of brackets must save: 10 + 10√3 reads better than 10(1 + √3).
const BRACKET_SAVING: u64 = 3;
/// A shorter sum cannot save that much.
const LEAST_BRACKETED_INK: u64 = 10;
/// The most terms for which brackets are looked for.
const MAX_TERMS: usize = 256;

/// A sum without i.
pub(super) fn best(value: &Surd, order: OpeningTerm) -> Form {
    let plain = of_terms(value, order);
    if value.terms.len() < 2 {
        plain
    } else {
        shortest(plain, value, order)
    }
}

/// `plain`, or a form with brackets that is clearly shorter.
pub(super) fn shortest(plain: Form, value: &Surd, order: OpeningTerm) -> Form {
    if value.terms.len() > MAX_TERMS
        || plain.abbreviated_ink() < LEAST_BRACKETED_INK && !repeats_nested(value)
    {
        return plain;
    }
    let common = common_factor(value);
    // Writing a nested radical once is worth brackets in itself, unless it mixes real and imaginary.
    let is_mixed = value.has_imaginary_term();
    let saving = |repeats_radical: bool| {
        if repeats_radical && !is_mixed {
            0
        } else {
            BRACKET_SAVING
        }
    };
    let priced =
        |form: Option<Form>, saving: u64| form.map(|form| (form.abbreviated_ink() + saving, form));
    let has_nested = common
        .monomial
        .factors()
        .iter()
        .any(|factor| factor.generator.inner().is_some());
    let candidates = [
        priced(
            (!is_one(&common)).then(|| with_outside(value, &common.monomial)),
            saving(has_nested),
        ),
        priced(by_nested_radicals(value, order), saving(true)),
        priced(by_square_roots(value, order), BRACKET_SAVING),
        priced(as_binomial_multiple(value), BRACKET_SAVING + 1),
        priced(Some(plain.clone()), 0),
    ];
    candidates
        .into_iter()
        .flatten()
        .min_by_key(|(price, _)| *price)
        .map_or(plain, |(_, form)| form)
}

/// A sum of terms that all have i, with i written once and whatever else is as short outside.
pub(super) fn of_imaginary(value: &Surd) -> Form {
    if let [term] = &value.terms[..] {
        return product::of_term(term);
    }
    if let Some(monomial) = shared_square_root(value) {
        return with_outside(value, &monomial);
    }
    let common = common_factor(value).monomial;
    let i = Monomial::new(&common.factors()[..1]);
    let with_common = with_outside(value, &common);
    if common == i || !value.is_flat() {
        return with_common;
    }
    std::cmp::min_by_key(with_outside(value, &i), with_common, Form::ink)
}

/// Whether a nested radical stands in more than one term.
fn repeats_nested(value: &Surd) -> bool {
    let nested = || {
        value
            .generators()
            .filter(|generator| generator.inner().is_some())
    };
    nested()
        .enumerate()
        .any(|(place, generator)| nested().take(place).any(|other| other == generator))
}

/// ∛2·(−1 + i√3), where one radical of odd index multiplies a sum of square roots.
pub(super) fn with_odd_radical_outside(value: &Surd) -> Option<Form> {
    if !value.is_flat() || !has_odd_index(value) {
        return None;
    }
    let odd_part = |term: &Term| {
        let of_factor = |factor: &Factor| {
            let mut rest = factor.clone();
            take_square_roots(&mut rest);
            rest.exponent -= Rational::from(rest.exponent.floor());
            (!rest.exponent.is_zero()).then_some(rest)
        };
        Monomial::from_iter(term.monomial.factors().iter().filter_map(of_factor))
    };
    let shared = odd_part(value.terms.first()?);
    let is_shared = value.terms.iter().all(|term| odd_part(term) == shared);
    let common = Some(common_factor(value).monomial).filter(|common| !common.is_one());
    // ⁶√3·(√3 + i) shows the modulus, which ∛9·(3 + i√3) hides.
    let modulus = value.terms.iter().find(|term| term.monomial.is_imaginary());
    let is_everywhere = |factor: &Factor| {
        let mut terms = value.terms.iter();
        terms.all(|term| term.monomial.exponent_of(&factor.generator).is_some())
    };
    let modulus = modulus
        .filter(|_| value.terms.len() == 2)
        .map(|term| term.monomial.filtered(is_everywhere));
    let outsides = [shared].into_iter().chain(common).chain(modulus);
    let outsides = outsides.filter(|_| is_shared);
    outsides
        .map(|outside| with_outside(value, &outside))
        .min_by_key(Form::ink)
}

fn is_one(term: &Term) -> bool {
    term.monomial.is_one() && term.coefficient.is_one()
}

/// The content, times the lowest power of each generator that every term has, unless taking it
/// out would raise the index of a radical.
fn common_factor(value: &Surd) -> Term {
    let lowest = |factor: &Factor| {
        let exponents: Option<SmallVec<[&Rational; 4]>> = value
            .terms
            .iter()
            .map(|term| term.monomial.exponent_of(&factor.generator))
            .collect();
        let exponents = exponents?;
        let lowest = *exponents.iter().min()?;
        let keeps_index = |exponent: &&Rational| {
            // No power of a root of unity is lower than another.
            if matches!(factor.generator, Generator::Unity { .. }) {
                return *exponent == lowest;
            }
            !factor.generator.is_integer()
                || exponent
                    .denominator()
                    .mod_floor(lowest.denominator())
                    .is_zero()
        };
        (!lowest.is_negative() && exponents.iter().all(keeps_index)).then(|| Factor {
            generator: factor.generator.clone(),
            exponent: lowest.clone(),
        })
    };
    let factors = value
        .terms
        .iter()
        .take(1)
        .flat_map(|term| term.monomial.factors())
        .filter_map(lowest);
    Term {
        monomial: factors.collect(),
        coefficient: value.content(),
    }
}

/// The quotient by a monomial whose radicands have no higher power than in any term.
fn quotient(value: &Surd, divisor: &Monomial) -> Surd {
    let mut terms = Vec::with_capacity(value.terms.len());
    for term in &value.terms {
        let mut product = Product::new(term.coefficient.clone());
        for Factor {
            generator,
            exponent,
        } in term.monomial.factors()
        {
            let taken = divisor.exponent_of(generator);
            product.push(
                generator,
                taken.map_or_else(|| exponent.clone(), |taken| exponent - taken),
            );
        }
        product.append_to(&mut terms);
    }
    Surd::from_terms(terms)
}

/// `outside`·(the rest), with the content of the rest outside too. Of two values that differ in
/// sign, both get the same bracket.
fn with_outside(value: &Surd, outside: &Monomial) -> Form {
    let rest = quotient(value, outside);
    let is_negative = reads_as_negative(&rest, outside);
    let coefficient = if is_negative {
        -rest.content()
    } else {
        rest.content()
    };
    let bracket = sum::of_whole(
        &rest.scaled(&coefficient.reciprocal()),
        OpeningTerm::Positive,
    );
    product::of_term_times(
        &Term {
            monomial: outside.clone(),
            coefficient,
        },
        Some(bracket),
    )
}

/// Whether a bracket reads better with its sign taken out. Real and imaginary terms keep their
/// signs, as in ∛2·(−1 − i√3); after i, the bracket is positive, or else opens with a plus.
fn reads_as_negative(bracket: &Surd, outside: &Monomial) -> bool {
    let is_negative = |term: &Term| term.coefficient.is_negative();
    if bracket.has_imaginary_term() {
        false
    } else if bracket.terms.iter().all(is_negative) {
        true
    } else if !outside.is_imaginary() {
        false
    } else if bracket.is_flat() {
        bracket.terms.iter().map(rough_value).sum::<f64>() < 0.0
    } else {
        in_reading_order(bracket)
            .first()
            .is_some_and(|term| is_negative(term))
    }
}

fn of_groups(groups: &[Group], order: OpeningTerm) -> Form {
    let of_group = |group: &Group| match group.coefficient.terms.len() {
        _ if group.monomial.is_one() => sum::of_whole(&group.coefficient, order),
        1 => of_terms(&group.value(), order),
        _ => with_outside(&group.value(), &group.monomial),
    };
    arranged(groups.iter().map(of_group).collect(), order)
}

/// Each nested radical once, times the sum of its coefficients.
fn by_nested_radicals(value: &Surd, order: OpeningTerm) -> Option<Form> {
    let is_nested = |generator: &Generator| generator.inner().is_some();
    if !repeats_nested(value) {
        return None;
    }
    let groups = value.collected(is_nested);
    let is_useful = groups.len() > 1
        && groups
            .iter()
            .any(|group| !group.monomial.is_one() && group.coefficient.terms.len() > 1);
    is_useful.then(|| of_groups(&groups, order))
}

/// Takes from a factor what repeated square roots give, and leaves it an odd index.
fn take_square_roots(factor: &mut Factor) -> Option<Factor> {
    /// The numerator is found by trial, so a higher power of 2 stays in the index.
    const MAX_EVEN_INDEX: i64 = 1 << 16;
    product::take_primary_part(factor, &Int::from(MAX_EVEN_INDEX))
}

/// The part of a monomial that is made of square roots, fourth roots and so on of integers.
fn square_root_part(monomial: &Monomial) -> Monomial {
    let flat = monomial.flat_part().iter();
    flat.filter_map(|factor| take_square_roots(&mut factor.clone()))
        .collect()
}

fn has_odd_index(value: &Surd) -> bool {
    let is_power_of_two = |index: &Int| index.to_i64().is_some_and(|index| index.count_ones() == 1);
    value.factors().any(|factor| {
        factor.generator.is_integer() && !is_power_of_two(factor.exponent.denominator())
    })
}

fn shared_square_root(value: &Surd) -> Option<Monomial> {
    let (first, others) = value.terms.split_first().filter(|_| has_odd_index(value))?;
    let shared = square_root_part(&first.monomial);
    let is_alike = |term: &Term| square_root_part(&term.monomial) == shared;
    others.iter().all(is_alike).then_some(shared)
}

/// With square roots beside odd roots: P + Q√s.
fn by_square_roots(value: &Surd, order: OpeningTerm) -> Option<Form> {
    if !has_odd_index(value) {
        return None;
    }
    let mut parts: Vec<Monomial> = value
        .terms
        .iter()
        .map(|term| square_root_part(&term.monomial))
        .collect();
    parts.arrange();
    parts.dedup();
    let group = |monomial: Monomial| Group {
        coefficient: quotient(
            &value.part(|term| square_root_part(&term.monomial) == monomial),
            &monomial,
        ),
        monomial,
    };
    let groups: Vec<Group> = parts.into_iter().map(group).collect();
    if !groups
        .iter()
        .any(|group| !group.monomial.is_one() && group.coefficient.terms.len() > 1)
    {
        return None;
    }
    Some(of_groups(&groups, order))
}

/// (1 + t)·Q for one term t, where one square root parts the terms into Q and t·Q. Square roots
/// alone are multiplied out, as at school.
fn as_binomial_multiple(value: &Surd) -> Option<Form> {
    if value.terms.len() < 4
        || !value.is_flat()
        || !value.is_plainly_real()
        || value
            .factors()
            .all(|factor| factor.exponent == Rational::new(1, 2))
    {
        return None;
    }
    let tower = Layer::tower(value.factors()).ok()?;
    tower
        .iter()
        .rev()
        .filter(|layer| layer.degree == 2)
        .find_map(|layer| {
            let q =
                Some(layer.fixed_part(value)).filter(|q| 2 * q.terms.len() == value.terms.len())?;
            let (rest, inverse) = (value - &q, q.terms.first()?.reciprocal());
            let mut ratios = rest.terms.iter().map(|term| {
                Surd {
                    terms: vec![term.clone()],
                } * &inverse
            });
            let binomial = ratios.find(|t| t * &q == rest)? + 1;
            // Radicals common to Q go to the binomial if that leaves it whole: (∛3 − √2)(…).
            let splits = q.monomials().chain([Surd::one()]).map(|unit| {
                let inverse: Surd = unit.terms.iter().map(Term::reciprocal).sum();
                product_of_sums([&binomial * unit, &q * inverse])
            });
            splits.min_by_key(Form::ink)
        })
}

fn product_of_sums(sums: [Surd; 2]) -> Form {
    let mut coefficient = Rational::ONE;
    let brackets = sums.map(|sum| {
        let is_negative = sum.terms.iter().all(|term| term.coefficient.is_negative());
        let content = if is_negative {
            -sum.content()
        } else {
            sum.content()
        };
        coefficient *= &content;
        sum.scaled(&content.reciprocal()).to_form()
    });
    product::of_term_times(
        &Term {
            monomial: Monomial::default(),
            coefficient,
        },
        Some(Form::product(brackets)),
    )
}
