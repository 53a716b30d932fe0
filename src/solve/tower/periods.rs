//! Gauss's periods (Disquisitiones Arithmeticae, 1801, Arts. 343 and 359–360).
//!
//! Let g generate the residues modulo a prime p, and let e divide p − 1. The period ηⱼ sums
//! ζ^(gᵏ) over k ≡ j (mod e). For a prime ℓ, it is the sum of ℓ periods of e·ℓ, whose resolvents
//! have ℓ-th powers that are combinations of the ηⱼ with coefficients in Z[ε], ε = e^(2πi/ℓ). These
//! are found exactly, by multiplying out; balls only choose the branches.

use super::branch::AuxiliaryRoot;
use super::cyclotomy::Cyclotomy;
use crate::arith::{ComplexBall, Int, Ring, prime_divisors};
use crate::budget::Budget;
use crate::error::Result;
use crate::radical::{Side, Surd};
use crate::sorting::Arrange;

/// Periods made of square roots are multiplied out up to this many terms, as in Gauss's 17-gon.
const MAX_OPEN_TERMS: usize = 3;

impl Cyclotomy<'_> {
    /// 2·cos(2πk/p) at each k, for a prime p ≥ 5: the periods of two terms.
    pub(super) fn periods_of_two(&mut self, p: usize) -> Result<Vec<Surd>> {
        let residues = powers_of_a_generator(p);
        let periods = descend(&residues, largest_first((p - 1) / 2), self)?;
        let mut cosines = vec![Surd::from(2); p];
        for (k, &residue) in residues.iter().enumerate() {
            cosines[residue] = periods[k % periods.len()].clone();
        }
        Ok(cosines)
    }

    /// e^(2πi/p) as a period of one term, for a prime p ≡ 3 (mod 4). Its only square root is √−p,
    /// which goes first, so it is less deep than a cosine plus i times a sine.
    pub(super) fn period_of_one(&mut self, p: usize) -> Result<Surd> {
        let primes = std::iter::once(2).chain(largest_first((p - 1) / 2));
        Ok(descend(&powers_of_a_generator(p), primes, self)?.swap_remove(0))
    }
}

/// The prime factors of n, with repeats. The largest go first, while there are few periods to write
/// their resolvents in.
fn largest_first(mut n: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || prime_divisors(n).pop().inspect(|prime| n /= prime))
}

/// The periods that are left when the sum of all the roots is divided by each of `primes` in turn.
fn descend(
    residues: &[usize],
    mut primes: impl Iterator<Item = usize>,
    cyclotomy: &mut Cyclotomy,
) -> Result<Vec<Surd>> {
    primes.try_fold(vec![Surd::from(-1)], |periods, prime| {
        let count = periods.len();
        Subdivision {
            residues,
            count,
            prime,
        }
        .divide(&periods, cyclotomy)
    })
}

/// 1, g, g², … for the least primitive root g.
fn powers_of_a_generator(p: usize) -> Vec<usize> {
    let powers = |g| {
        Vec::from_iter(std::iter::successors(Some(1), |power| {
            Some(power * g % p).filter(|&next| next != 1)
        }))
    };
    (2..p)
        .map(powers)
        .find(|powers| powers.len() == p - 1)
        .unwrap_or_default()
}

/// The passage from `count` periods to `count·prime`.
struct Subdivision<'a> {
    residues: &'a [usize],
    count: usize,
    prime: usize,
}

impl Subdivision<'_> {
    /// A period with an even number of terms holds the conjugate of each.
    fn are_real(&self, count: usize) -> bool {
        (self.residues.len() / count).is_multiple_of(2)
    }

    fn divide(&self, periods: &[Surd], cyclotomy: &mut Cyclotomy) -> Result<Vec<Surd>> {
        let (count, prime, budget) = (self.count, self.prime, cyclotomy.budget);
        let is_open = |period: &Surd| {
            period.is_flat() || period.is_plainly_real() && period.term_count() <= MAX_OPEN_TERMS
        };
        let periods: Vec<Surd> = periods
            .iter()
            .map(|p| {
                if is_open(p) {
                    p.clone()
                } else {
                    p.held_whole(self.are_real(count))
                }
            })
            .collect();
        let unity = cyclotomy.powers(2 * prime as u32, false)?;
        let epsilon = cyclotomy.powers(prime as u32, true)?;
        let expansion = self.expand_power(budget)?;
        let mut powers = Vec::new();
        for j in 0..count {
            for character in 1..prime {
                let basis = (0..count)
                    .map(|i| periods[(i + j) % count].clone())
                    .chain([Surd::one()]);
                let term = |(row, period): (&Vec<Int>, Surd)| {
                    let coefficient = (0..prime)
                        .map(|a| epsilon[a * character % prime].scaled(&row[a].clone().into()));
                    coefficient.sum::<Surd>() * period
                };
                let value: Surd = expansion.iter().zip(basis).map(term).sum();
                let side = match (prime, self.are_real(count * prime)) {
                    (2, true) => Side::Positive,
                    // R and its conjugate belong to different characters.
                    (_, true) => Side::Elsewhere,
                    (_, false) => value.side(budget)?,
                };
                powers.push(AuxiliaryRoot::plain(value, side));
            }
        }
        let resolvents =
            cyclotomy.branches(&powers, prime as u32, |bits| Ok(self.resolvents(bits)))?;
        let child = |k: usize| {
            let (j, v) = (k % count, k / count);
            let terms =
                (1..prime)
                    .zip(&resolvents[j * (prime - 1)..])
                    .map(|(character, resolvent)| {
                        &unity[(resolvent.turn + 2 * character * (prime - v)) % (2 * prime)]
                            * &resolvent.radical
                    });
            (terms.sum::<Surd>() + &periods[j]).divided(prime as i64)
        };
        Ok((0..count * prime).map(child).collect())
    }

    /// The ℓ-th power of R = Σ εᵛ·ζ^(g^(v·count)): a row of coefficients of the powers of ε for
    /// each period, and a last row for 1. Both the periods and the powers of ε have a known sum,
    /// which is used to make as many coefficients zero as it can.
    fn expand_power(&self, budget: &Budget) -> Result<Vec<Vec<Int>>> {
        let (p, prime) = (self.residues.len() + 1, self.prime);
        let mut power = vec![vec![Int::ZERO; prime]; p];
        power[0][0] = Int::ONE;
        for _ in 0..prime {
            let mut next = vec![vec![Int::ZERO; prime]; p];
            for (v, residue) in self.residues.iter().step_by(self.count).enumerate() {
                budget.spend((p * prime) as u64)?;
                for (exponent, row) in power.iter().enumerate() {
                    for (a, coefficient) in row.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                        next[(exponent + residue) % p][(a + v) % prime] += coefficient;
                    }
                }
            }
            power = next;
        }
        let exponents = self.residues[..self.count].iter().chain(&[0]);
        let mut rows: Vec<Vec<Int>> = exponents.map(|&exponent| power[exponent].clone()).collect();
        for row in &mut rows {
            let common = median(row.clone());
            row.iter_mut()
                .for_each(|coefficient| *coefficient -= &common);
        }
        for a in 0..prime {
            let common = median(
                rows[..self.count]
                    .iter()
                    .map(|row| row[a].clone())
                    .collect(),
            );
            rows.iter_mut().for_each(|row| row[a] -= &common);
        }
        Ok(rows)
    }

    /// For each period in turn, its resolvents for the characters 1 to ℓ − 1.
    fn resolvents(&self, bits: u32) -> Vec<ComplexBall> {
        let (p, prime) = (self.residues.len() as u32 + 1, self.prime);
        let zeta: Vec<_> = self
            .residues
            .iter()
            .map(|&r| ComplexBall::root_of_unity(r as i64, p, bits))
            .collect();
        let epsilon: Vec<_> = (0..prime)
            .map(|a| ComplexBall::root_of_unity(a as i64, prime as u32, bits))
            .collect();
        let resolvent = |j: usize, character: usize| {
            let terms = zeta[j..].iter().step_by(self.count).enumerate();
            terms.fold(ComplexBall::zero(), |sum, (v, term)| {
                sum + term * &epsilon[v * character % prime]
            })
        };
        (0..self.count)
            .flat_map(|j| (1..prime).map(move |character| resolvent(j, character)))
            .collect()
    }
}

fn median(mut values: Vec<Int>) -> Int {
    values.arrange();
    values.swap_remove(values.len() / 2)
}
