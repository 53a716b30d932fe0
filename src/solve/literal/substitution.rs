//! Making an equation monic and removing its second term, with no fraction brought in:
//! y = 3ax + b for ax³ + bx² + cx + d.

use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::formula::Reduced;
use crate::poly::Poly;
use crate::radical::Surd;

/// x = (y + shift)/scale.
pub(super) struct Substitution {
    pub(super) in_y: Reduced,
    pub(super) shift: Surd,
    pub(super) scale: Surd,
}

impl Substitution {
    pub(super) fn new(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Self> {
        let (mut monic, mut scale) = (polynomial.clone(), Surd::one());
        if polynomial.leading().has_letters() {
            scale = polynomial.leading();
            let lower = &polynomial.coefficients()[..polynomial.degree()];
            let mut coefficients = times_falling_powers(lower, &scale, budget)?;
            coefficients.push(Surd::one());
            monic = Poly::new(coefficients);
        }
        let Reduced { shift, polynomial } = Reduced::new(&monic, budget)?;
        let denominator = Surd::from(Rational::from(shift.content().denominator().clone()));
        let coefficients = times_falling_powers(polynomial.coefficients(), &denominator, budget)?;
        Ok(Self {
            in_y: Reduced {
                shift: Surd::zero(),
                polynomial: Poly::new(coefficients),
            },
            shift: shift * &denominator,
            scale: scale * denominator,
        })
    }
}

/// The last coefficient as it is, the one before it times k, the one before that times k², ….
fn times_falling_powers(coefficients: &[Surd], k: &Surd, budget: &Budget) -> Result<Vec<Surd>> {
    let scaled = |(place, coefficient): (usize, &Surd)| match coefficient.is_zero() {
        true => Ok(Surd::zero()),
        false => k
            .checked_pow((coefficients.len() - 1 - place) as u32, budget)?
            .checked_times(coefficient, budget),
    };
    coefficients.iter().enumerate().map(scaled).collect()
}
