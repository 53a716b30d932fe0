//! Recombination by lattice reduction (van Hoeij 2002, "Factoring polynomials and the knapsack
//! problem", with the logarithmic derivatives of Belabas, van Hoeij, Klüners and Steel 2009).
//!
//! A true factor g is a vector of zeros and ones over the lifted factors gᵢ. The coefficients of
//! f·g′/g are small integers, and are the sums of those of f·gᵢ′/gᵢ. So some bits of one
//! coefficient give a column in which every true vector is short. The lattice always contains the
//! true vectors, and shrinks as columns are added, until its basis shows the factors.
//!
//! The lifting starts far below Mignotte's bound, and goes on only if the columns run out or the
//! factors are too long to be read (Hart, van Hoeij and Novocin 2011).

use super::hensel::Lifted;
use crate::arith::{Int, Lattice, dot};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::poly::modular::ModPoly;
use crate::sorting::Arrange;

/// The bits in one column; reduction in `f64` copes with this many.
const WINDOW: u64 = 30;
/// Rounding errors are measured to this many bits.
const FRACTION_BITS: u64 = 8;
/// When so many coefficients in a row tell nothing new, the lattice has probably found the factors,
/// and it is precision that is lacking. The count doubles with the precision.
const IDLE_COEFFICIENTS: usize = 4;

/// The irreducible factors of `f`, from its factors modulo a prime.
pub(super) fn recombine(f: &IntPoly, modular: &[ModPoly], budget: &Budget) -> Result<Vec<IntPoly>> {
    let mut knapsack = Knapsack::new(modular.len());
    let for_columns = derivative_bits(f, f.degree() - 2) + WINDOW + 2 * modular.len() as u64;
    // The largest factor is found by division, and the others mostly have half the length.
    let for_factors = (f.height_bits() + f.leading().bits()) / 2 + WINDOW / 2;
    let (mut bits, mut patience) = (for_columns.max(for_factors), IDLE_COEFFICIENTS);
    loop {
        let lifted = Lifted::new(f, modular, bits, budget)?;
        let mut derivatives = LogarithmicDerivatives::new(f, &lifted);
        let mut idle = 0;
        for power in (0..f.degree() - 1).rev() {
            budget.check()?;
            let windows = bits.saturating_sub(derivative_bits(f, power)) / WINDOW;
            if windows == 0 {
                continue;
            }
            let coefficients = derivatives.coefficients(power, budget)?;
            idle += 1;
            for window in 0..windows {
                let column = Column::new(&coefficients, window * WINDOW, &lifted.modulus);
                let dimension = knapsack.dimension();
                if !knapsack.add_column(&column, budget)? {
                    break;
                }
                idle = 0;
                if knapsack.dimension() < dimension
                    && let Some(factors) = knapsack.factors(f, &lifted, budget)?
                {
                    return Ok(factors);
                }
            }
            if idle == patience {
                if let Some(factors) = knapsack.factors(f, &lifted, budget)? {
                    return Ok(factors);
                }
                if bits <= f.divisor_bits(f.degree()) && knapsack.classes().is_some() {
                    break;
                }
            }
        }
        if let Some(factors) = knapsack.factors(f, &lifted, budget)? {
            return Ok(factors);
        }
        (bits, patience) = (2 * bits, 2 * patience);
    }
}

/// The f·gᵢ′/gᵢ, from the top down: g′/g = Σ pₖ/xᵏ⁺¹, with pₖ the power sums of the roots of g.
struct LogarithmicDerivatives<'a> {
    f: &'a IntPoly,
    lifted: &'a Lifted,
    /// For each lifted factor, those that have been needed.
    power_sums: Vec<Vec<Int>>,
}

impl<'a> LogarithmicDerivatives<'a> {
    fn new(f: &'a IntPoly, lifted: &'a Lifted) -> Self {
        let power_sums = (lifted.factors.iter().map(|g| vec![g.degree().into()])).collect();
        Self {
            f,
            lifted,
            power_sums,
        }
    }

    /// The coefficient of x^`power` in each, with the sums extended by Newton's identities.
    fn coefficients(&mut self, power: usize, budget: &Budget) -> Result<Vec<Int>> {
        let (upper, modulus) = (&self.f.coefficients()[power + 1..], &self.lifted.modulus);
        let coefficient = |(g, sums): (&IntPoly, &mut Vec<Int>)| {
            let lower = &g.coefficients()[..g.degree()];
            for k in sums.len()..upper.len() {
                budget.spend(k as u64)?;
                let mut sum = dot(sums[1..].iter().rev().zip(lower.iter().rev()));
                if k <= lower.len() {
                    sum += &lower[lower.len() - k] * k as i64;
                }
                sums.push((-sum).mod_floor(modulus));
            }
            Ok(dot(upper.iter().zip(&*sums)).mod_floor(modulus))
        };
        (self.lifted.factors.iter().zip(&mut self.power_sums))
            .map(coefficient)
            .collect()
    }
}

/// Some bits of one coefficient, for each lifted factor.
struct Column {
    /// The fractional parts of 2^shift·coefficient/modulus, in units of 2^−WINDOW, rounded.
    entries: Vec<i64>,
    /// A bound on a true vector's sum, modulo 2^WINDOW: one unit for the true coefficient, and all
    /// the roundings that go one way.
    slack: i64,
}

impl Column {
    fn new(coefficients: &[Int], shift: u64, modulus: &Int) -> Self {
        let (mut raised, mut lowered) = (0, 0);
        let mut entries = Vec::with_capacity(coefficients.len());
        for coefficient in coefficients {
            let scaled = (coefficient << (shift + WINDOW + FRACTION_BITS)).div_floor(modulus);
            let floor = scaled.residue(1 << (WINDOW + FRACTION_BITS)) as i64;
            let entry = (floor + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS;
            let excess = (entry << FRACTION_BITS) - floor;
            raised += excess.max(0);
            lowered += (1 - excess).max(0);
            entries.push(entry);
        }
        let slack = 2 + (raised.max(lowered) >> FRACTION_BITS);
        Self { entries, slack }
    }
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
        // This makes a column's slack count for about a quarter of one multiplicity.
        let weight = 2 + count as i64 / 4;
        Self {
            count,
            weight,
            lattice: Lattice::scaled_identity(count, weight),
            bound: count as i64 * weight * weight,
        }
    }

    fn dimension(&self) -> usize {
        self.lattice.rows().len()
    }

    /// Adds the column unless every row is about as short in it as a true vector; says which.
    fn add_column(&mut self, column: &Column, budget: &Budget) -> Result<bool> {
        let modulus = 1i64 << WINDOW;
        let (mut entries, mut is_telling) = (Vec::with_capacity(self.dimension()), false);
        for row in self.lattice.rows() {
            let (mut sum, mut size) = (modulus / 2, 0i64);
            for (coordinate, &entry) in row.iter().zip(&column.entries) {
                let multiplicity = coordinate / self.weight;
                sum = sum.wrapping_add(multiplicity.wrapping_mul(entry));
                size = size.saturating_add(multiplicity.abs());
            }
            let entry = (sum & (modulus - 1)) - modulus / 2;
            is_telling |= entry.abs() / 2 > size;
            entries.push(entry);
        }
        if is_telling {
            self.lattice.add_congruence(&entries, modulus);
            self.bound += column.slack * column.slack;
            self.lattice.keep_vectors_within(self.bound, budget)?;
        }
        Ok(is_telling)
    }

    /// The lifted factors, grouped by their coordinates in every row. Those of a class belong to the
    /// same true factor. `None` if there are too many classes for the rows to be their vectors.
    fn classes(&self) -> Option<Vec<Vec<usize>>> {
        let rows = self.lattice.rows();
        let mut classes: Vec<Vec<usize>> = Vec::new();
        for k in 0..self.count {
            let is_alike = |class: &&mut Vec<usize>| rows.iter().all(|row| row[k] == row[class[0]]);
            match classes.iter_mut().find(is_alike) {
                Some(class) => class.push(k),
                None => classes.push(vec![k]),
            }
        }
        (classes.len() <= rows.len()).then_some(classes)
    }

    /// If each class gives a divisor, those divisors are irreducible.
    fn factors(
        &self,
        f: &IntPoly,
        lifted: &Lifted,
        budget: &Budget,
    ) -> Result<Option<Vec<IntPoly>>> {
        let Some(mut classes) = self.classes() else {
            return Ok(None);
        };
        classes.arrange_by_key(|class| {
            class
                .iter()
                .map(|&k| lifted.factors[k].degree())
                .sum::<usize>()
        });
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
