//! Factoring over a prime field through the map a ↦ aᵖ, which is linear. With its matrix, finding
//! the degrees of the factors costs O(n³) word operations.

use super::ModPoly;
use super::long::Modulus;
use super::narrow::Matrix;
use crate::budget::Budget;
use crate::error::Result;

/// The matrix takes 2n² bytes; above this degree each power is computed afresh.
const MAX_MATRIX_DEGREE: usize = 3072;
/// A gcd costs several products, so one tests a batch of degrees: one more for so many in the modulus.
const DEGREES_PER_BATCHED_STEP: usize = 24;
/// So many translates of one trace part nearly all the factors that it can tell apart.
const TRANSLATES: u32 = 6;

/// The map a ↦ aᵖ modulo a monic polynomial with no repeated factor.
struct Frobenius {
    modulus: Modulus,
    matrix: Option<Matrix>,
}

impl Frobenius {
    fn new(polynomial: ModPoly, budget: &Budget) -> Result<Self> {
        let (field, n) = (polynomial.field, polynomial.degree());
        let modulus = Modulus::new(polynomial);
        let is_wanted = n <= MAX_MATRIX_DEGREE && !modulus.suits_inflation();
        let mut matrix = is_wanted.then(|| Matrix::new(field, n)).flatten();
        if let Some(matrix) = &mut matrix {
            let step = ModPoly::new(field, [0, 1]).pow_modulo(field.prime(), &modulus.polynomial);
            let mut image = ModPoly::new(field, [1]);
            for power in 0..n {
                if power > 0 {
                    image = step.times_modulo(&image, &modulus.polynomial);
                }
                matrix.set_image(power, &image);
                if power % 32 == 31 {
                    budget.check()?;
                }
            }
        }
        Ok(Self { modulus, matrix })
    }

    fn apply(&self, a: &ModPoly) -> ModPoly {
        match &self.matrix {
            Some(matrix) => matrix.apply(a),
            None => self.modulus.prime_power(a),
        }
    }

    /// x^(p^d) − x is the product of the irreducibles whose degree divides d.
    fn distinct_degrees(self, budget: &Budget) -> Result<DistinctDegrees> {
        let mut rest = self.modulus.polynomial.clone();
        let x = ModPoly::new(rest.field, [0, 1]);
        let mut power = x.clone();
        let mut parts = Vec::new();
        let batch = 1 + rest.degree() / DEGREES_PER_BATCHED_STEP;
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

    /// The monic irreducible factors, by ascending degree (Cantor and Zassenhaus). The trace
    /// a + aᵖ + … of a random element, to d terms, is a constant modulo each factor of degree d.
    pub(crate) fn factors(&self, budget: &Budget) -> Result<Vec<ModPoly>> {
        let whole = &self.frobenius.modulus.polynomial;
        let field = whole.field;
        let mut state = 1u64;
        let mut random = || {
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1);
            field.reduce(state >> 32)
        };
        let mut pieces: Vec<Vec<ModPoly>> = (self.parts.iter())
            .map(|part| vec![part.product.clone()])
            .collect();
        loop {
            let mut unfinished = (self.parts.iter().zip(&mut pieces))
                .filter(|(part, pieces)| pieces.len() * part.degree < part.product.degree())
                .peekable();
            if unfinished.peek().is_none() {
                return Ok(pieces.into_iter().flatten().collect());
            }
            // One chain of powers serves all the degrees.
            let seed = ModPoly::new(field, (0..whole.degree()).map(|_| random()));
            let negated = seed.scaled(field.prime() - 1);
            let (mut trace, mut terms) = (seed, 1);
            for (part, pieces) in unfinished {
                while terms < part.degree {
                    budget.check()?;
                    trace = self.frobenius.apply(&trace).minus(&negated);
                    terms += 1;
                }
                part.separate(pieces, trace.rem(&part.product), budget)?;
            }
        }
    }
}

impl EqualDegrees {
    /// Splits divisors of the product by an element that is a constant modulo each irreducible
    /// factor. It is a nonzero square for about half of them, and so is each of its translates.
    fn separate(
        &self,
        pieces: &mut Vec<ModPoly>,
        mut element: ModPoly,
        budget: &Budget,
    ) -> Result<()> {
        let field = element.field;
        let one = ModPoly::new(field, [1]);
        for _ in 0..field.prime().min(TRANSLATES) {
            for place in 0..pieces.len() {
                let piece = &pieces[place];
                if piece.degree() > self.degree {
                    budget.spend((piece.degree().pow(2) / 16) as u64)?;
                    let character = element.pow_modulo(field.prime() / 2, piece);
                    let squares = piece.gcd(&character.minus(&one));
                    if (1..piece.degree()).contains(&squares.degree()) {
                        pieces[place] = piece.div_rem(&squares).0;
                        pieces.push(squares);
                    }
                }
            }
            element = element.minus(&one);
        }
        Ok(())
    }
}
