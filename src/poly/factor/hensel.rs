//! Hensel's lifting of a factorisation modulo p to one modulo a power of p.
//!
//! The factors are split in two halves, the two products are lifted together with their Bézout
//! coefficients, doubling the precision at each step, and each half is then treated alike.

use crate::arith::{Int, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::IntPoly;
use crate::poly::modular::{ModPoly, Modulo, rising_moduli};

/// The most bits that the lifted factors may hold in all.
const MAX_LIFTED_BITS: u64 = 1 << 28;

/// Monic factors whose product, times the leading coefficient, is the polynomial modulo `modulus`.
pub(super) struct Lifted {
    pub(super) modulus: Int,
    pub(super) factors: Vec<IntPoly>,
}

impl Lifted {
    /// Lifts the monic factors of `f` modulo a prime until the modulus exceeds 2^`bits`.
    pub(super) fn new(
        f: &IntPoly,
        modular: &[ModPoly],
        bits: u64,
        budget: &Budget,
    ) -> Result<Self> {
        if bits.saturating_mul(f.degree() as u64) > MAX_LIFTED_BITS {
            return Err(Error::limit("the polynomial is too large to factor"));
        }
        let field = modular[0].field();
        let mut moduli = vec![Int::from(field.prime())];
        moduli.extend(rising_moduli(field, bits));
        let leading = f.leading();
        let mut inverse = Int::from(field.inverse(field.residue(&leading)));
        for modulus in &moduli {
            inverse = (&inverse * (-&leading * &inverse + 2)).mod_floor(modulus);
        }
        let mut lifted = Self {
            modulus: moduli[moduli.len() - 1].clone(),
            factors: Vec::with_capacity(modular.len()),
        };
        let monic = lifted.ring(budget).reduce(&f.scaled(&inverse));
        lifted.descend(monic, modular, &moduli, budget)?;
        Ok(lifted)
    }

    pub(super) fn ring<'a>(&'a self, budget: &'a Budget) -> Modulo<'a> {
        Modulo {
            modulus: &self.modulus,
            budget,
        }
    }

    /// With f ≡ g·h and s ≡ 1/h mod g, the next g is g + (s·f mod g), and the next s is
    /// s·(2 − s·h) mod g.
    fn descend(
        &mut self,
        f: IntPoly,
        modular: &[ModPoly],
        moduli: &[Int],
        budget: &Budget,
    ) -> Result<()> {
        if modular.len() == 1 {
            self.factors.push(f);
            return Ok(());
        }
        // The work is done modulo the left product, which has at most half the degree.
        let mut degree = 0;
        let is_in_left_half = |factor: &&ModPoly| {
            degree += factor.degree();
            2 * degree <= f.degree()
        };
        let (left, right) =
            modular.split_at(modular.iter().take_while(is_in_left_half).count().max(1));
        let product = |factors: &[ModPoly]| {
            factors[1..]
                .iter()
                .fold(factors[0].clone(), |product, factor| product.times(factor))
        };
        let image = product(left);
        let mut s = product(right).inverse_modulo(&image).to_integers();
        let mut g = image.to_integers();
        for (step, pair) in moduli.windows(2).enumerate() {
            let [old, new] = [&pair[0], &pair[1]].map(|modulus| Modulo { modulus, budget });
            let (h, error) = new.div_rem(&new.reduce(&f), &g)?;
            if step > 0 {
                s = old.improved_inverse(&s, &old.reduce(&h), &g)?;
            }
            let error = error.map(|coefficient| coefficient.div_floor(old.modulus));
            let correction = old.times_modulo(&s, &error, &g)?.scaled(old.modulus);
            g = new.reduce(&g.plus(&correction));
        }
        let h = self.ring(budget).quotient(&f, &g)?;
        self.descend(g, left, moduli, budget)?;
        self.descend(h, right, moduli, budget)
    }

    /// The divisor of `f` that is the product of the chosen factors, and its cofactor, if there is
    /// one. The constant terms, which must divide, are tried first.
    pub(super) fn divide(
        &self,
        f: &IntPoly,
        chosen: impl Iterator<Item = usize> + Clone,
        budget: &Budget,
    ) -> Result<Option<(IntPoly, IntPoly)>> {
        let constant = chosen.clone().fold(f.leading(), |product, k| {
            (product * self.factors[k].coefficient(0)).balanced(&self.modulus)
        });
        if (f.leading() * f.coefficient(0))
            .exact_quotient(&constant)
            .is_none()
        {
            return Ok(None);
        }
        let mut product = IntPoly::constant(f.leading());
        for k in chosen {
            product = self.ring(budget).times(&product, &self.factors[k])?;
        }
        let divisor = product.map(|c| c.balanced(&self.modulus)).primitive();
        Ok(f.exact_quotient(&divisor, budget)?
            .map(|cofactor| (divisor, cofactor)))
    }
}
