//! Factoring over a prime field through the map a ↦ aᵖ, which is linear. With its matrix, finding
//! the degrees of the factors costs O(n³) word operations.

use super::long::Modulus;
use super::{ModPoly, Sums, accumulate};
use crate::budget::Budget;
use crate::error::Result;

/// The matrix takes 4n² bytes; above this degree each power is computed afresh.
const MAX_MATRIX_DEGREE: usize = 2048;

/// The map a ↦ aᵖ modulo a monic polynomial with no repeated factor.
struct Frobenius {
    modulus: Modulus,
    /// Row k holds the n coefficients of xᵏᵖ.
    matrix: Vec<u32>,
}

impl Frobenius {
    fn new(modulus: ModPoly, budget: &Budget) -> Result<Self> {
        let (field, n) = (modulus.field, modulus.degree());
        let mut matrix = Vec::new();
        let prepared = Modulus::new(modulus);
        let modulus = &prepared.polynomial;
        if n <= MAX_MATRIX_DEGREE && !prepared.suits_inflation() {
            matrix.reserve_exact(n * n);
            let step = ModPoly::new(field, [0, 1]).pow_modulo(field.prime(), modulus);
            let mut power = ModPoly::new(field, [1]);
            for row in 1..=n {
                matrix.extend_from_slice(&power.residues);
                matrix.resize(row * n, 0);
                if row < n {
                    power = step.times_modulo(&power, modulus);
                }
                if row % 32 == 0 {
                    budget.check()?;
                }
            }
        }
        Ok(Self {
            modulus: prepared,
            matrix,
        })
    }

    fn apply(&self, a: &ModPoly) -> ModPoly {
        let (field, n) = (a.field, self.modulus.polynomial.degree());
        if self.matrix.is_empty() {
            return self.modulus.prime_power(a);
        }
        let mut sums = Sums::from_elem(0, n);
        for (&residue, row) in a.residues.iter().zip(self.matrix.chunks(n)) {
            accumulate(&mut sums, residue, row);
        }
        ModPoly::from_sums(field, &sums)
    }

    /// x^(p^d) − x is the product of the irreducibles whose degree divides d.
    fn distinct_degrees(self, budget: &Budget) -> Result<DistinctDegrees> {
        let mut rest = self.modulus.polynomial.clone();
        let x = ModPoly::new(rest.field, [0, 1]);
        let mut power = x.clone();
        let mut parts = Vec::new();
        // A gcd costs several products, so on a long polynomial it tests a batch of degrees.
        let batch = 1 + rest.degree() / 24;
        let mut degree = 1;
        while 2 * degree <= rest.degree() {
            let mut differences: smallvec::SmallVec<[ModPoly; 1]> = smallvec::SmallVec::new();
            let mut product = ModPoly::new(x.field, [1]);
            for _ in 0..batch {
                power = self.apply(&power);
                let difference = power.minus(&x);
                if batch > 1 {
                    budget.spend((rest.degree().pow(2) / 64) as u64)?;
                    product = match self.modulus.is_fast() {
                        true => self.modulus.product(&product, &difference),
                        false => product.times_modulo(&difference, &rest),
                    };
                }
                differences.push(difference);
            }
            let mut found = (batch > 1).then(|| rest.gcd(&product));
            for difference in differences {
                let within = found.as_ref().unwrap_or(&rest);
                // Its factors have this degree at least, so if it has less than twice, it is one.
                let product = match within.degree() {
                    left if left == degree => within.clone(),
                    left if left < 2 * degree => ModPoly::new(x.field, [1]),
                    _ => within.gcd(&difference.rem(within)),
                };
                if product.degree() > 0 {
                    rest = rest.div_rem(&product).0;
                    found = found.map(|found| found.div_rem(&product).0);
                    parts.push(EqualDegrees { degree, product });
                }
                degree += 1;
            }
        }
        if rest.degree() > 0 {
            parts.push(EqualDegrees {
                degree: rest.degree(),
                product: rest,
            });
        }
        Ok(DistinctDegrees {
            frobenius: self,
            parts,
        })
    }
}

/// The product of all irreducible factors of one degree.
struct EqualDegrees {
    degree: usize,
    product: ModPoly,
}

/// A polynomial over a prime field, split by the degrees of its irreducible factors.
pub(crate) struct DistinctDegrees {
    frobenius: Frobenius,
    parts: Vec<EqualDegrees>,
}

impl DistinctDegrees {
    pub(crate) fn of(separable: ModPoly, budget: &Budget) -> Result<Self> {
        Frobenius::new(separable, budget)?.distinct_degrees(budget)
    }

    /// The degree of each irreducible factor, ascending.
    pub(crate) fn degrees(&self) -> impl Iterator<Item = usize> {
        self.parts
            .iter()
            .flat_map(|part| std::iter::repeat_n(part.degree, part.product.degree() / part.degree))
    }

    /// The monic irreducible factors, by Cantor and Zassenhaus: the trace of a
    /// random element is a constant modulo each factor, and is a nonzero square for about half of them.
    pub(crate) fn factors(&self, budget: &Budget) -> Result<Vec<ModPoly>> {
        let field = self.frobenius.modulus.polynomial.field;
        let one = ModPoly::new(field, [1]);
        let mut state = 1u64;
        let mut random = || {
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1);
            field.reduce(state >> 32)
        };
        let mut factors = Vec::new();
        for part in &self.parts {
            let mut pieces = vec![part.product.clone()];
            while pieces.len() * part.degree < part.product.degree() {
                let seed = ModPoly::new(field, (0..part.product.degree()).map(|_| random()));
                let negated = seed.scaled(field.prime() - 1);
                let mut trace = seed;
                for _ in 1..part.degree {
                    budget.check()?;
                    trace = self.frobenius.apply(&trace).minus(&negated);
                }
                for place in 0..pieces.len() {
                    let piece = &pieces[place];
                    if piece.degree() > part.degree {
                        budget.spend((piece.degree().pow(2) / 16) as u64)?;
                        let character = trace.pow_modulo(field.prime() / 2, piece);
                        let squares = piece.gcd(&character.minus(&one));
                        if (1..piece.degree()).contains(&squares.degree()) {
                            pieces[place] = piece.div_rem(&squares).0;
                            pieces.push(squares);
                        }
                    }
                }
            }
            factors.append(&mut pieces);
        }
        Ok(factors)
    }
}
