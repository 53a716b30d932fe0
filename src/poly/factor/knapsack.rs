//! Recombination by lattice reduction (van Hoeij 2002, "Factoring polynomials and the knapsack
//! problem", with the logarithmic derivatives of Belabas, van Hoeij, Klüners and Steel 2009).
//!
//! A true factor g is a vector of zeros and ones over the lifted factors gᵢ. The coefficients of
//! f·g′/g are small integers, and are the sums of those of f·gᵢ′/gᵢ. So some bits of one
//! coefficient give a column in which every true vector is short. The lattice always contains the
//! true vectors, and shrinks as columns are added, until its basis shows the factors.

use super::hensel::Lifted;
use crate::arith::{Int, Lattice};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::ModPoly;

/// The bits in one column; reduction in `f64` copes with this many.
const WINDOW: u64 = 30;

/// The irreducible factors of `f`, from its factors modulo a prime.
pub(super) fn recombine(f: &IntPoly, modular: &[ModPoly], budget: &Budget) -> Result<Vec<IntPoly>> {
    let mut knapsack = Knapsack::new(modular.len());
    let mut columns: Vec<(u64, usize)> = (0..f.degree() - 1)
        .map(|power| (derivative_bits(f, power), power))
        .collect();
    columns.sort_unstable();
    let mut bits = f.divisor_bits(f.degree()) + 2 * WINDOW;
    loop {
        let lifted = Lifted::new(f, modular, bits, budget)?;
        let ring = lifted.ring(budget);
        let derivatives = (lifted.factors.iter())
            .map(|g| ring.times(&g.derivative(), &ring.div_rem(f, g)?.0))
            .collect::<Result<Vec<_>>>()?;
        for shift in (0..bits).step_by(WINDOW as usize) {
            for &(_, power) in columns
                .iter()
                .filter(|(size, _)| size + shift + WINDOW <= bits)
            {
                let column: Vec<i64> = derivatives
                    .iter()
                    .map(|d| window(&d.coefficient(power), shift, &lifted.modulus))
                    .collect();
                if knapsack.add_column(&column, budget)?
                    && let Some(factors) = knapsack.factors(f, &lifted, budget)?
                {
                    return Ok(factors);
                }
            }
        }
        if let Some(factors) = knapsack.factors(f, &lifted, budget)? {
            return Ok(factors);
        }
        bits *= 2;
    }
}

/// The fractional part of 2^shift·value/modulus, in units of 2^−WINDOW, rounded to the nearest.
fn window(value: &Int, shift: u64, modulus: &Int) -> i64 {
    let doubled = (value << (shift + WINDOW + 1)).div_floor(modulus);
    (doubled.residue(2 << WINDOW) as i64 + 1) >> 1
}

/// A bound on the length of the coefficient of xʲ in f·g′/g, for every factor g. That is a sum,
/// over roots α, of Σ aₖα^(k−j−1) for k > j, which also equals −Σ aₖα^(k−j−1) for k ≤ j. For any t,
/// the first is bounded at |α| = 2ᵗ if |α| is below that, and the second if not.
fn derivative_bits(f: &IntPoly, j: usize) -> u64 {
    let at = |t: i64| {
        let terms = (0..).zip(f.coefficients()).filter(|(_, a)| a.bits() > 0);
        let sizes = terms.map(|(k, a)| a.bits() as i64 + t * (k - j as i64 - 1));
        sizes.max().unwrap_or(0)
    };
    // The bound is convex in t.
    let (mut low, mut high) = (-(f.height_bits() as i64), f.height_bits() as i64);
    while low < high {
        let middle = (low + high) >> 1;
        if at(middle) <= at(middle + 1) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    at(low).max(0) as u64 + 2 * u64::from(f.degree().ilog2() + 1)
}

/// The first `count` coordinates of a row are `weight` times its multiplicities.
struct Knapsack {
    count: usize,
    weight: i64,
    lattice: Lattice,
    /// No true vector has a greater squared length.
    bound: i64,
}

impl Knapsack {
    fn new(count: usize) -> Self {
        let weight = (count as i64).isqrt();
        Self {
            count,
            weight,
            lattice: Lattice::scaled_identity(count, weight),
            bound: count as i64 * weight * weight,
        }
    }

    /// Whether the lattice lost a dimension. A true vector has an entry of at most 1 + count/2: one
    /// unit for the coefficient, and half a unit for each rounding.
    fn add_column(&mut self, column: &[i64], budget: &Budget) -> Result<bool> {
        let (modulus, slack) = (1i64 << WINDOW, 2 + self.count as i64 / 2);
        let entry = |row: &Vec<i64>| {
            let terms = row
                .iter()
                .zip(column)
                .map(|(u, c)| (u / self.weight).wrapping_mul(*c));
            (terms.fold(modulus / 2, i64::wrapping_add) & (modulus - 1)) - modulus / 2
        };
        let entries: Vec<i64> = self.lattice.rows().iter().map(entry).collect();
        if entries.iter().all(|entry| entry.abs() <= 4 * slack) {
            return Ok(false);
        }
        let before = self.lattice.rows().len();
        self.lattice.add_congruence(&entries, modulus);
        self.bound += slack * slack;
        self.lattice.keep_vectors_within(self.bound, budget)?;
        Ok(self.lattice.rows().len() < before)
    }

    /// Lifted factors with equal coordinates in every row belong to the same true factor. So if
    /// each such class gives a divisor, those divisors are irreducible.
    fn factors(
        &self,
        f: &IntPoly,
        lifted: &Lifted,
        budget: &Budget,
    ) -> Result<Option<Vec<IntPoly>>> {
        let rows = self.lattice.rows();
        let mut classes: Vec<Vec<usize>> = Vec::new();
        for k in 0..self.count {
            let is_alike = |class: &&mut Vec<usize>| rows.iter().all(|row| row[k] == row[class[0]]);
            match classes.iter_mut().find(is_alike) {
                Some(class) => class.push(k),
                None => classes.push(vec![k]),
            }
        }
        if classes.len() > rows.len() {
            return Ok(None);
        }
        classes.sort_by_key(Vec::len);
        classes.pop();
        let (mut rest, mut factors) = (f.clone(), Vec::new());
        for class in classes {
            let Some((divisor, cofactor)) = lifted.divide(&rest, class.iter().copied(), budget)?
            else {
                return Ok(None);
            };
            factors.push(divisor);
            rest = cofactor;
        }
        factors.push(rest);
        Ok(Some(factors))
    }
}
