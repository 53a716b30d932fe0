//! An automorphism of Z[x]/(f) modulo a power of a prime ℓ: a power of Frobenius's map x ↦ x^ℓ,
//! lifted by Newton's iteration (as in Allombert 2004).

use crate::arith::{Int, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::{DistinctDegrees, IntPoly, ModPoly, Modulo, rising_moduli};
use crate::sorting::Arrange;

/// A map of prime order that moves every root modulo ℓ, within its own irreducible factor.
pub(super) struct Automorphism {
    /// f modulo ℓ.
    modulus: ModPoly,
    /// What x goes to.
    image: ModPoly,
    order: usize,
}

/// The images x₀, x₁, … of x under the powers of an automorphism.
pub(super) struct Cycle<'a> {
    pub(super) algebra: Algebra<'a>,
    pub(super) roots: Vec<IntPoly>,
}

impl Automorphism {
    /// `order` must divide the degree of every factor. If it divides them all equally often, this
    /// is one power of Frobenius's map on all of them.
    pub(super) fn new(
        modulus: ModPoly,
        splitting: &DistinctDegrees,
        order: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let field = modulus.field();
        let rest = |mut degree: usize| {
            while degree.is_multiple_of(order) {
                degree /= order;
            }
            degree
        };
        let mut rests = Vec::from_iter(splitting.degrees().map(rest));
        rests.arrange();
        rests.dedup();
        let mut image = ModPoly::new(field, []);
        for factor in splitting.factors(budget)? {
            let degree = factor.degree();
            let steps = (rests.iter()).fold(degree / rest(degree) / order, |steps, rest| {
                steps * rest % degree
            });
            let mut power = ModPoly::new(field, [0, 1]);
            for _ in 0..steps {
                budget.spend((degree * degree) as u64)?;
                power = power.pow_modulo(field.prime(), &factor);
            }
            // The Chinese remainder theorem joins the factors.
            let others = modulus.div_rem(&factor).0;
            let share = (others.rem(&factor).inverse_modulo(&factor)).times_modulo(&power, &factor);
            image = image.minus(&others.times(&share).scaled(field.prime() - 1));
        }
        Ok(Self {
            modulus,
            image,
            order,
        })
    }

    pub(super) fn order(&self) -> usize {
        self.order
    }

    /// The cycle of x, modulo a power of ℓ above 2^`bits`.
    pub(super) fn lift<'a>(
        &self,
        f: &'a IntPoly,
        bits: u64,
        budget: &'a Budget,
    ) -> Result<Cycle<'a>> {
        let (field, derivative) = (self.modulus.field(), f.derivative());
        let mut algebra = Algebra {
            f,
            modulus: field.prime().into(),
            budget,
        };
        let (mut image, mut inverse) = (self.image.to_integers(), None);
        for modulus in rising_moduli(field, bits) {
            algebra.modulus = modulus;
            let substitution = Substitution::new(&algebra, &image, 2)?;
            let slope = substitution.apply(&derivative)?;
            let improved = match &inverse {
                None => (slope.modulo(field).inverse_modulo(&self.modulus)).to_integers(),
                Some(inverse) => algebra.ring().improved_inverse(inverse, &slope, f)?,
            };
            let step = algebra.times(&substitution.apply(f)?, &improved)?;
            (image, inverse) = (algebra.ring().reduce(&image.minus(&step)), Some(improved));
        }
        let mut roots = vec![IntPoly::from_integers(&[0, 1]), image];
        if self.order > 2 {
            let substitution = Substitution::new(&algebra, &roots[1], self.order - 2)?;
            for k in 2..self.order {
                roots.push(substitution.apply(&roots[k - 1])?);
            }
        }
        Ok(Cycle { algebra, roots })
    }
}

/// Polynomials modulo the monic f and an integer.
pub(super) struct Algebra<'a> {
    f: &'a IntPoly,
    modulus: Int,
    budget: &'a Budget,
}

impl Algebra<'_> {
    fn ring(&self) -> Modulo<'_> {
        Modulo {
            modulus: &self.modulus,
            budget: self.budget,
        }
    }

    pub(super) fn times(&self, a: &IntPoly, b: &IntPoly) -> Result<IntPoly> {
        self.ring().times_modulo(a, b, self.f)
    }

    /// The residue nearest to 0.
    pub(super) fn balanced(&self, value: &Int) -> Int {
        value.balanced(&self.modulus)
    }
}

/// g ↦ g(y) for one y, by the baby steps and giant steps of Paterson and Stockmeyer.
struct Substitution<'a> {
    algebra: &'a Algebra<'a>,
    /// 1, y, y², …
    powers: Vec<IntPoly>,
    /// The power after the last of those.
    giant: IntPoly,
}

impl<'a> Substitution<'a> {
    /// With the table that takes the fewest products over so many `uses`.
    fn new(algebra: &'a Algebra<'a>, y: &IntPoly, uses: usize) -> Result<Self> {
        let length = algebra.f.degree() + 1;
        let chunks = (length / uses).isqrt().max(1);
        let (mut powers, mut giant) = (vec![IntPoly::one()], y.clone());
        while powers.len() * chunks < length {
            let next = algebra.times(&giant, y)?;
            powers.push(std::mem::replace(&mut giant, next));
        }
        Ok(Self {
            algebra,
            powers,
            giant,
        })
    }

    fn apply(&self, g: &IntPoly) -> Result<IntPoly> {
        let (n, mut value) = (self.algebra.f.degree(), IntPoly::zero());
        for chunk in g.coefficients().chunks(self.powers.len()).rev() {
            self.algebra.budget.spend((n * chunk.len()) as u64)?;
            if !value.is_zero() {
                value = self.algebra.times(&value, &self.giant)?;
            }
            let mut sums = value.coefficients().to_vec();
            sums.resize(n, Int::ZERO);
            for (coefficient, power) in chunk.iter().zip(&self.powers) {
                for (sum, entry) in sums.iter_mut().zip(power.coefficients()) {
                    *sum += coefficient * entry;
                }
            }
            value = self.algebra.ring().reduce(&IntPoly::new(sums));
        }
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lifts_to_distinct_roots_that_come_round_in_a_cycle() {
        let budget = Budget::unlimited();
        let f = IntPoly::from_integers(&[7, -3, 0, 5, 1, -2, 0, 0, 4, 1, 0, -1, 1]);
        let mut tried = 0;
        for image in f.separable_images(1000, &budget).take(60) {
            let image = image.unwrap();
            let splitting = DistinctDegrees::of(image.clone(), &budget).unwrap();
            for order in [2, 3] {
                if splitting.degrees().any(|degree| degree % order != 0) {
                    continue;
                }
                let map = Automorphism::new(image.clone(), &splitting, order, &budget).unwrap();
                let Cycle { algebra, roots } = map.lift(&f, 200, &budget).unwrap();
                assert!(algebra.modulus.bits() > 200);
                let last = Substitution::new(&algebra, &roots[order - 1], 2).unwrap();
                assert!(last.apply(&f).unwrap().is_zero());
                assert_eq!(last.apply(&roots[1]).unwrap(), roots[0]);
                let moved = roots[1].minus(&roots[0]).modulo(image.field());
                assert_eq!(image.gcd(&moved).degree(), 0);
                tried += 1;
            }
        }
        assert!(tried > 5);
    }
}
