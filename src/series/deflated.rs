//! The form in which Lambert's and McClintock's series take an equation.

use super::summation::Summation;
use crate::arith::{Field, Ring};
use crate::error::Result;
use crate::form::Symbol;
use crate::method::Sheet;
use crate::poly::Poly;
use crate::radical::Surd;

/// An equation in z = x − `shift` that is monic and has no root 0.
pub(super) struct Deflated {
    pub(super) polynomial: Poly<Surd>,
    pub(super) shift: Surd,
}

impl Deflated {
    /// Removes the second term if that leaves a trinomial where there was none, and then the root
    /// 0. The formulas call the new unknown z, which is x if nothing is shifted.
    pub(super) fn new(
        sheet: &mut Sheet,
        simple: &Poly<Surd>,
        summation: &mut Summation,
    ) -> Result<Self> {
        /// Beyond this degree the shift costs more than the slight chance of a trinomial is worth.
        const HIGHEST_SHIFTED: usize = 12;
        let (mut polynomial, mut shift) = (simple.clone(), Surd::zero());
        let degree = simple.degree();
        if powers(simple).len() > 3 && degree <= HIGHEST_SHIFTED {
            let mean = simple.coefficient(degree - 1).divided(-(degree as i64));
            let reduced = simple
                .shifted(&mean, sheet.budget)?
                .without_hidden_zeros(sheet.budget)?;
            if powers(&reduced).len() <= 3 {
                (polynomial, shift) = (reduced, mean);
            }
        }
        sheet.remember("κ", &shift)?;
        if shift.is_zero() {
            let unknown = sheet.form("x")?;
            sheet.alias(Symbol::new('z'), unknown);
        } else {
            sheet.say("Putting $x = z + [κ]$ removes the second term:")?;
            sheet.show_equation(&polynomial, "z")?;
        }
        if polynomial.coefficient(0).vanishes(sheet.budget)? {
            summation.reach(&summation.enclose(&shift)?)?;
            polynomial = Poly::new(polynomial.coefficients()[1..].to_vec());
            if polynomial.degree() == 0 {
                sheet.say("Its root is $z = 0$.")?;
            } else {
                sheet.say("One root is $z = 0$, and the others satisfy")?;
                sheet.show_equation(&polynomial, "z")?;
            }
        }
        Ok(Self { polynomial, shift })
    }
}

/// The powers whose coefficients are not zero, rising.
pub(super) fn powers(polynomial: &Poly<Surd>) -> Vec<usize> {
    let terms = polynomial.coefficients().iter().enumerate();
    terms
        .filter_map(|(power, coefficient)| (!coefficient.is_zero()).then_some(power))
        .collect()
}
