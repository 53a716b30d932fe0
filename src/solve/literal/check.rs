//! The check on formulas in letters: at complex values that lie on no branch cut, the printed forms
//! must be the roots of their polynomial.
//!
//! A radical of letters in a coefficient is a different function in different regions: √(a²) is a
//! in one half of the plane and −a in the other. Such an equation is checked all round the plane,
//! near and far, and a formula may be undefined at some of those points, but not at all.

use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Encloser, Form, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;

/// The precision of the first attempt, and the bits to which the two sides must be known.
const BITS: u32 = 192;
const CHECKED_BITS: i64 = 64;
/// Balls that stay wide this far past the length of the coefficients will not narrow.
const MAX_CHECKING_BITS: u64 = 1 << 12;
/// Every pair of quadrants for two neighbouring letters.
const REGIONS: i64 = 16;
/// The powers of 2 by which the regions are taken farther and nearer, in turn.
const SCALES: [i64; 3] = [0, 40, -40];

/// Values off both axes, with long prime denominators that no typed condition will hit.
pub(crate) fn at_samples(letters: &[Symbol], region: i64, bits: u32) -> Encloser {
    let part = |numerator: i64, prime: i64| {
        ComplexBall::from_rational(&Rational::new(numerator, prime), bits)
    };
    let encloser = Encloser::new(bits).taking_upper_side();
    letters
        .iter()
        .zip(1_i64..)
        .fold(encloser, |encloser, (&letter, k)| {
            let value = part(700_001 * k * k + 13, 1_000_003)
                + part(-500_009 * k + 7 * k.pow(3), 999_983).times_i();
            let turns = if k % 2 == 1 { region % 4 } else { region / 4 };
            let value = (0..turns).fold(value, |value, _| value.times_i());
            encloser.with(
                letter,
                value.shifted(SCALES[region as usize % SCALES.len()]),
            )
        })
}

/// Fails unless f′(z)/f(z) = Σ 1/(z − root) at a point z. A sum and a real z keep the balls narrow
/// in any degree, where a product of the linear factors would lose a bit to each.
pub(crate) fn verify(roots: &[Form], polynomial: &Poly<Surd>, budget: &Budget) -> Result<()> {
    let (letters, coefficients) = (polynomial.letters(), polynomial.coefficients());
    let regions = if coefficients.iter().any(Surd::has_branches) {
        REGIONS
    } else {
        1
    };
    let longest = coefficients.iter().map(Surd::bits).max().unwrap_or(0);
    let forms: Vec<Form> = coefficients.iter().map(Surd::to_form).collect();
    budget.refine_from(BITS, |bits| {
        let mut is_sharp = false;
        for region in 0..regions {
            let mut encloser = at_samples(&letters, region, bits);
            let balls = forms.iter().map(|c| encloser.enclose(c, budget));
            let f = Poly::new(balls.collect::<Result<_>>()?);
            let z = ComplexBall::from_rational(&Rational::new(10_007, 9_973), bits);
            let mut sum = ComplexBall::zero();
            for root in roots {
                sum += ComplexBall::one() / (&z - encloser.enclose(root, budget)?);
                budget.check()?;
            }
            let expected = f.derivative().evaluate(&z) / f.evaluate(&z);
            if roots.len() != polynomial.degree() || !sum.overlaps(&expected) {
                return Err(Error::internal(
                    "the formulas are not the roots of their polynomial",
                ));
            }
            is_sharp |= sum.accuracy().min(expected.accuracy()) >= CHECKED_BITS;
        }
        if !is_sharp && u64::from(bits) > MAX_CHECKING_BITS + 16 * longest {
            return Err(Error::unsupported(
                "the formulas divide by a value that may be zero whatever its letters are: \
                 simplify the radicals of letters, or give the letters values",
            ));
        }
        Ok(is_sharp.then_some(()))
    })
}

/// Fails if a form, which is proved to be 0 for all values of its letters, is not 0 at a sample.
pub(crate) fn verify_zeros(forms: &[Form], letters: &[Symbol], budget: &Budget) -> Result<()> {
    let mut encloser = at_samples(letters, 0, BITS);
    for form in forms {
        if !encloser.enclose(form, budget)?.contains_zero() {
            return Err(Error::internal("a tuple does not satisfy its system"));
        }
    }
    Ok(())
}
