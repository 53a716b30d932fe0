//! Factoring a polynomial in several letters, over the field of its numerical coefficients.
//!
//! All letters but one are given whole values, what is left is factored, and the factors are lifted
//! (see `lifting`). Each is accepted only if it divides exactly, so an unlucky choice of values
//! can leave a factor unsplit but never gives a false one.

use std::cmp::Reverse;

use super::super::field;
use super::lifting::Lifting;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::poly::{Poly, Power};
use crate::radical::{Surd, Values};

/// Joins two polynomials into one, so that their radicals get the same letters. No input can spell it.
const PAIRING: Symbol = Symbol::new('~');
/// How many choices of values are compared, and how many are tried in all.
const IMAGES_COMPARED: usize = 2;
const IMAGES_TRIED: i64 = 12;

/// The factors with letters of a nonzero polynomial; their product is a numerical multiple of it.
/// A radical of letters counts as one more letter.
pub(super) fn factor(value: &Surd, budget: &Budget) -> Result<Vec<Power<Surd>>> {
    let (plain, meanings) = value.with_stand_ins(budget)?;
    let restore = |power: Power<Surd>| {
        let base = normalised(&power.base.with_values(&meanings, budget)?, budget)?;
        Ok(Power {
            base,
            multiplicity: power.multiplicity,
        })
    };
    factor_plain(&plain, budget)?
        .into_iter()
        .map(restore)
        .collect()
}

/// The factors of a polynomial whose coefficients have letters, perhaps in denominators.
pub(in crate::solve) fn factor_polynomial(
    polynomial: &Poly<Surd>,
    budget: &Budget,
) -> Result<Vec<Power<Poly<Surd>>>> {
    /// No input can spell it.
    const UNKNOWN: Symbol = Symbol::new('?');
    let cleared = from_powers_of(polynomial, UNKNOWN).numerator(budget)?;
    let mut factors = Vec::new();
    for Power { base, multiplicity } in factor(&cleared, budget)? {
        let base = in_powers_of(&base, UNKNOWN, budget)?;
        factors.extend((base.degree() > 0).then_some(Power { base, multiplicity }));
    }
    Ok(factors)
}

/// The quotient of two polynomials, if the division leaves no remainder. A radical of letters
/// counts as one more letter.
pub(super) fn quotient(dividend: &Surd, divisor: &Surd, budget: &Budget) -> Result<Option<Surd>> {
    let (both, meanings) = (dividend + divisor * Surd::letter(PAIRING)).with_stand_ins(budget)?;
    let both = both.to_polynomial(PAIRING)?;
    let quotient = exact_quotient(&both.coefficient(0), &both.coefficient(1), budget)?;
    quotient
        .map(|quotient| quotient.with_values(&meanings, budget))
        .transpose()
}

fn exact_quotient(dividend: &Surd, divisor: &Surd, budget: &Budget) -> Result<Option<Surd>> {
    let Some(&letter) = divisor.letters().first() else {
        return dividend.over(divisor, budget).map(Some);
    };
    let divisor = in_powers_of(divisor, letter, budget)?;
    let mut rest = dividend.to_polynomial(letter)?.coefficients().to_vec();
    let mut quotient = Vec::new();
    while let Some(top) = rest.pop() {
        let Some(shift) = rest.len().checked_sub(divisor.degree()) else {
            if top.vanishes(budget)? {
                continue;
            } else {
                return Ok(None);
            }
        };
        let Some(next) = exact_quotient(&top, &divisor.leading(), budget)? else {
            return Ok(None);
        };
        for (target, coefficient) in rest[shift..].iter_mut().zip(divisor.coefficients()) {
            *target -= next.checked_times(coefficient, budget)?;
        }
        quotient.push(next);
    }
    quotient.reverse();
    Ok(Some(from_powers_of(&Poly::new(quotient), letter)))
}

pub(super) fn in_powers_of(value: &Surd, letter: Symbol, budget: &Budget) -> Result<Poly<Surd>> {
    value.to_polynomial(letter)?.without_hidden_zeros(budget)
}

pub(super) fn from_powers_of(polynomial: &Poly<Surd>, letter: Symbol) -> Surd {
    let terms = polynomial
        .coefficients()
        .iter()
        .zip(0..)
        .filter(|(coefficient, _)| !coefficient.is_zero());
    terms
        .map(|(coefficient, power)| coefficient * Surd::letter(letter).pow(power))
        .sum()
}

/// A numerical multiple with coprime whole coefficients, and no surd that all of them share.
fn normalised(value: &Surd, budget: &Budget) -> Result<Surd> {
    let coefficients = value.numerical_coefficients();
    let mut value = value.clone();
    if coefficients
        .iter()
        .all(|coefficient| coefficient.as_rational().is_none())
        && let Some(last) = coefficients.last()
        && !last.vanishes(budget)?
    {
        value = value.over(last, budget)?;
    }
    Ok(if value.is_zero() {
        value
    } else {
        value.scaled(&value.content().reciprocal())
    })
}

/// Divides by `divisor` as often as it goes, and says how often.
fn divide_out(value: &mut Surd, divisor: &Surd, budget: &Budget) -> Result<usize> {
    let mut times = 0;
    while let Some(quotient) = exact_quotient(value, divisor, budget)? {
        if quotient.is_zero() {
            return Err(Error::internal("zero was given to be factored"));
        }
        *value = quotient;
        times += 1;
    }
    Ok(times)
}

fn factor_plain(value: &Surd, budget: &Budget) -> Result<Vec<Power<Surd>>> {
    let (mut factors, mut rest) = (Vec::new(), value.clone());
    while let Some(letter) = letter_of_least_degree(&mut rest, budget)? {
        factors.extend(take_content(&mut rest, letter, budget)?);
        let base = some_factor(&rest, letter, budget)?;
        let multiplicity = divide_out(&mut rest, &base, budget)?;
        if multiplicity == 0 {
            return Err(Error::internal("a factor does not divide its polynomial"));
        }
        factors.push(Power { base, multiplicity });
    }
    Ok(factors)
}

/// Also drops the terms whose coefficients are hidden zeros, so that every degree is true.
fn letter_of_least_degree(value: &mut Surd, budget: &Budget) -> Result<Option<Symbol>> {
    let mut degrees = Vec::new();
    for letter in value.letters() {
        budget.check()?;
        let polynomial = in_powers_of(value, letter, budget)?;
        *value = from_powers_of(&polynomial, letter);
        degrees.extend((polynomial.degree() > 0).then_some((polynomial.degree(), letter)));
    }
    Ok(degrees.into_iter().min().map(|(_, letter)| letter))
}

/// Takes out the factors that are free of `letter`. They divide its shortest coefficient.
fn take_content(value: &mut Surd, letter: Symbol, budget: &Budget) -> Result<Vec<Power<Surd>>> {
    let polynomial = in_powers_of(value, letter, budget)?;
    let nonzero = polynomial
        .coefficients()
        .iter()
        .filter(|coefficient| !coefficient.is_zero());
    let shortest =
        nonzero.min_by_key(|coefficient| (coefficient.has_letters(), coefficient.term_count()));
    let mut content = Vec::new();
    for Power { base, .. } in factor_plain(shortest.unwrap_or(&Surd::one()), budget)? {
        let multiplicity = divide_out(value, &base, budget)?;
        content.extend((multiplicity > 0).then_some(Power { base, multiplicity }));
    }
    Ok(content)
}

/// The factors that are left when the other letters have values.
struct Image {
    values: Values,
    factors: Vec<field::FieldFactor>,
}

impl Image {
    /// Lucky values keep distinct roots distinct, and split no factor further.
    fn bad_luck(&self) -> (Reverse<usize>, usize) {
        let distinct_roots = self
            .factors
            .iter()
            .map(|factor| factor.polynomial.degree())
            .sum();
        (Reverse(distinct_roots), self.factors.len())
    }
}

/// An irreducible factor of a polynomial that has none free of `letter`.
fn some_factor(value: &Surd, letter: Symbol, budget: &Budget) -> Result<Surd> {
    let polynomial = in_powers_of(value, letter, budget)?;
    if polynomial.coefficient(0).is_zero() {
        return Ok(Surd::letter(letter));
    }
    if polynomial.degree() == 1 {
        return Ok(value.clone());
    }
    let mut images = Vec::new();
    for attempt in 0..IMAGES_TRIED {
        images.extend(image(&polynomial, value, letter, attempt, budget)?);
        images.sort_by_key(Image::bad_luck);
        let Some(best) = images.first() else { continue };
        if best.bad_luck() == (Reverse(polynomial.degree()), 1) {
            return Ok(value.clone());
        }
        if best.values.is_empty()
            && let Some(first) = best.factors.first()
        {
            return Ok(from_powers_of(&first.polynomial, letter));
        }
        if images.len() >= IMAGES_COMPARED
            && let Some(found) = lifted_factor(value, letter, &images.remove(0), budget)?
        {
            return Ok(found);
        }
    }
    Err(Error::limit(
        "no values were found for the letters that keep the roots apart",
    ))
}

/// `None` if the degree drops at these values.
fn image(
    polynomial: &Poly<Surd>,
    value: &Surd,
    letter: Symbol,
    attempt: i64,
    budget: &Budget,
) -> Result<Option<Image>> {
    let others = value.letters().into_iter().filter(|other| *other != letter);
    // Values that rise faster than linearly satisfy few short relations.
    let value_at = |place: i64| {
        Surd::from(2 + attempt + place * (3 + 2 * attempt + place * (place + attempt + 1)))
    };
    let values: Values = others
        .zip(0..)
        .map(|(other, place)| (other, value_at(place)))
        .collect();
    let image = in_powers_of(&value.with_values(&values, budget)?, letter, budget)?;
    if image.degree() < polynomial.degree() {
        return Ok(None);
    }
    Ok(Some(Image {
        values,
        factors: field::factor(&image, budget)?,
    }))
}

/// A factor of multiplicity m is a simple factor of the (m − 1)-th derivative, and is lifted
/// there. Smaller products of the image's factors are tried first, so the one found is irreducible.
fn lifted_factor(
    value: &Surd,
    letter: Symbol,
    image: &Image,
    budget: &Budget,
) -> Result<Option<Surd>> {
    let multiplicity = image
        .factors
        .iter()
        .map(|factor| factor.multiplicity)
        .max()
        .unwrap_or(1);
    let highest = image
        .factors
        .iter()
        .filter(|factor| factor.multiplicity == multiplicity);
    let pieces: Vec<&Poly<Surd>> = highest.map(|factor| &factor.polynomial).collect();
    let derivative = (1..multiplicity).fold(value.to_polynomial(letter)?, |polynomial, _| {
        polynomial.derivative()
    });
    let lifting = Lifting::new(
        &from_powers_of(&derivative, letter),
        letter,
        &image.values,
        value.total_degree(),
        budget,
    )?;
    let most_pieces = if multiplicity == 1 {
        pieces.len() / 2
    } else {
        pieces.len()
    };
    for count in 1..=most_pieces {
        let mut chosen: Vec<usize> = (0..count).collect();
        loop {
            let product = chosen
                .iter()
                .fold(Poly::one(), |product, &place| product.times(pieces[place]));
            let mut candidate = lifting.lift(&product, budget)?;
            take_content(&mut candidate, letter, budget)?;
            if exact_quotient(value, &candidate, budget)?.is_some() {
                return Ok(Some(candidate));
            }
            if !advance(&mut chosen, pieces.len()) {
                break;
            }
        }
    }
    Ok((multiplicity == 1).then(|| value.clone()))
}

/// Steps to the next ascending choice of places below `total`; false after the last.
fn advance(chosen: &mut [usize], total: usize) -> bool {
    let count = chosen.len();
    let Some(moving) = (0..count).rfind(|&k| chosen[k] + count - k < total) else {
        return false;
    };
    let start = chosen[moving] + 1;
    chosen[moving..]
        .iter_mut()
        .zip(start..)
        .for_each(|(place, next)| *place = next);
    true
}
