//! Primes and the factors of integers: trial division, perfect powers and Pollard's rho.
//!
//! A number of 64 bits is factored completely. A longer one gets a fixed amount of work, and what
//! resists stays in one piece.

use dashu_int::IBig;
use dashu_int::monty::MontgomeryRepr;
use dashu_int::ops::UnsignedAbs;

use super::{Int, Ring};
use crate::sorting::Arrange;

const TRIAL_LIMIT: usize = 1 << 11;

/// `IS_PRIME[n]`, by the sieve of Eratosthenes.
static IS_PRIME: [bool; TRIAL_LIMIT] = {
    let mut sieve = [true; TRIAL_LIMIT];
    (sieve[0], sieve[1]) = (false, false);
    let mut n = 2;
    while n < TRIAL_LIMIT {
        let mut multiple = n * n;
        while multiple < TRIAL_LIMIT {
            sieve[multiple] = false;
            multiple += n;
        }
        n += 1;
    }
    sieve
};

/// An odd prime p divides n exactly when n·p⁻¹ mod 2⁶⁴ is at most ⌊(2⁶⁴ − 1)/p⌋, and that product
/// is then the quotient.
#[derive(Clone, Copy)]
struct TrialDivisor {
    prime: u64,
    inverse: u64,
    largest_quotient: u64,
}

/// The odd primes below [`TRIAL_LIMIT`].
static TRIAL_DIVISORS: [TrialDivisor; 308] = {
    let mut table = [TrialDivisor {
        prime: 0,
        inverse: 0,
        largest_quotient: 0,
    }; 308];
    let (mut filled, mut prime) = (0, 3);
    while filled < table.len() {
        if IS_PRIME[prime as usize] {
            table[filled] = TrialDivisor {
                prime,
                inverse: inverse_modulo_word(prime),
                largest_quotient: u64::MAX / prime,
            };
            filled += 1;
        }
        prime += 2;
    }
    table
};

/// Of an odd number, by Newton's iteration: n is its own inverse to 3 bits.
const fn inverse_modulo_word(n: u64) -> u64 {
    let (mut inverse, mut bits) = (n, 3);
    while bits < 64 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(inverse)));
        bits *= 2;
    }
    inverse
}

/// Montgomery's product a·b/2⁶⁴ modulo an odd word.
#[derive(Clone, Copy)]
struct OddModulus {
    n: u64,
    inverse: u64,
}

impl OddModulus {
    fn new(n: u64) -> Self {
        let inverse = inverse_modulo_word(n);
        Self { n, inverse }
    }

    fn encode(self, a: u64) -> u64 {
        ((u128::from(a) << 64) % u128::from(self.n)) as u64
    }

    fn minus(self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b)
            .wrapping_add(if a < b { self.n } else { 0 })
    }

    fn times(self, a: u64, b: u64) -> u64 {
        let product = u128::from(a) * u128::from(b);
        let multiple = u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.n);
        self.minus((product >> 64) as u64, (multiple >> 64) as u64)
    }

    /// The exponent must be positive.
    fn pow(self, base: u64, exponent: u64) -> u64 {
        (0..exponent.ilog2()).rev().fold(base, |power, bit| {
            let square = self.times(power, power);
            match exponent >> bit & 1 {
                1 => self.times(square, base),
                _ => square,
            }
        })
    }
}

/// Exact: no composite word is a strong pseudoprime to all of the first twelve primes, and none
/// below 3,215,031,751 to the first four.
pub(crate) fn is_prime(n: u64) -> bool {
    if n < TRIAL_LIMIT as u64 {
        return IS_PRIME[n as usize];
    }
    if n.is_multiple_of(2) || n.is_multiple_of(3) || n.is_multiple_of(5) {
        return false;
    }
    let modulus = OddModulus::new(n);
    let (one, twos) = (modulus.encode(1), (n - 1).trailing_zeros());
    let passes = |&base: &u64| {
        let power = modulus.pow(modulus.encode(base), (n - 1) >> twos);
        let squares = std::iter::successors(Some(power), |&x| Some(modulus.times(x, x)));
        power == one || squares.take(twos as usize).any(|x| x == n - one)
    };
    let count = if n < 3_215_031_751 { 4 } else { 12 };
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37][..count]
        .iter()
        .all(passes)
}

/// One factor `base^exponent` of an integer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct IntegerFactor {
    pub(crate) base: Int,
    pub(crate) exponent: u32,
    /// Proved prime. A base of more than 63 bits is never tested.
    pub(crate) is_prime: bool,
}

/// The factors of |n|: ascending, pairwise coprime, and none a perfect power. Empty for 0 and 1.
pub(crate) fn factor_bounded(n: &Int) -> Vec<IntegerFactor> {
    let mut factors = Vec::new();
    if n.is_zero() {
        return factors;
    }
    let rest = match n.to_i64() {
        Some(word) => divide_word(word.unsigned_abs(), &mut factors).into(),
        None => divide_long(n.abs(), &mut factors),
    };
    if !rest.is_one() {
        split_completely(rest, &mut factors);
        factors.arrange_by(|a, b| a.base.cmp(&b.base));
    }
    factors
}

/// The distinct primes that divide a degree, an index or an order, ascending.
pub(crate) fn prime_divisors(n: usize) -> Vec<usize> {
    let primes = factor_bounded(&n.into()).into_iter();
    primes
        .filter_map(|factor| Some(factor.base.to_i64()? as usize))
        .collect()
}

fn record_prime(prime: u64, exponent: u32, factors: &mut Vec<IntegerFactor>) {
    if exponent > 0 {
        factors.push(IntegerFactor {
            base: prime.into(),
            exponent,
            is_prime: true,
        });
    }
}

/// Records the small primes of `n` and returns the rest.
fn divide_word(mut n: u64, factors: &mut Vec<IntegerFactor>) -> u64 {
    record_prime(2, n.trailing_zeros(), factors);
    n >>= n.trailing_zeros();
    for divisor in &TRIAL_DIVISORS {
        if divisor.prime * divisor.prime > n {
            record_prime(n, u32::from(n > 1), factors);
            return 1;
        }
        let mut exponent = 0;
        while n.wrapping_mul(divisor.inverse) <= divisor.largest_quotient {
            n = n.wrapping_mul(divisor.inverse);
            exponent += 1;
        }
        record_prime(divisor.prime, exponent, factors);
    }
    n
}

/// As [`divide_word`]. Five trial primes fit a word, so they share one long division.
fn divide_long(mut n: Int, factors: &mut Vec<IntegerFactor>) -> Int {
    record_prime(2, remove_powers(&mut n, &2.into()), factors);
    for group in TRIAL_DIVISORS.chunks(5) {
        let residue = n.residue(group.iter().map(|divisor| divisor.prime).product());
        for divisor in group.iter().filter(|d| residue.is_multiple_of(d.prime)) {
            let exponent = remove_powers(&mut n, &divisor.prime.into());
            record_prime(divisor.prime, exponent, factors);
        }
    }
    n
}

/// Divides by `base` as often as possible, squaring it so that few divisions are needed.
fn remove_powers(n: &mut Int, base: &Int) -> u32 {
    let Some(quotient) = n.exact_quotient(base) else {
        return 0;
    };
    *n = quotient;
    let exponent = 1 + 2 * remove_powers(n, &(base * base));
    match n.exact_quotient(base) {
        Some(quotient) => {
            *n = quotient;
            exponent + 1
        }
        None => exponent,
    }
}

/// Adds the factors of `n`, which is coprime to those already there.
fn split_completely(n: Int, factors: &mut Vec<IntegerFactor>) {
    let mut pending = vec![(n, 1)];
    while let Some((base, exponent)) = pending.pop() {
        let word = base.to_i64().map(i64::unsigned_abs);
        if word == Some(1) {
            continue;
        }
        let shares_a_factor = |other: &IntegerFactor| !other.base.gcd(&base).is_one();
        if let Some(place) = factors.iter().position(shares_a_factor) {
            let other = factors.remove(place);
            let common = other.base.gcd(&base);
            pending.push((other.base.div_floor(&common), other.exponent));
            pending.push((base.div_floor(&common), exponent));
            pending.push((common, exponent + other.exponent));
        } else if let Some(prime) = word.filter(|&word| is_prime(word)) {
            record_prime(prime, exponent, factors);
        } else if let Some((root, index)) = base.prime_root(TRIAL_LIMIT.ilog2()) {
            pending.push((root, exponent * index));
        } else if let Some(divisor) = word.map_or_else(|| rho_long(&base), rho_word) {
            pending.push((base.div_floor(&divisor), exponent));
            pending.push((divisor, exponent));
        } else {
            factors.push(IntegerFactor {
                base,
                exponent,
                is_prime: false,
            });
        }
    }
}

/// Brent's form of the rho method: follows `step` from `start`, multiplies the differences from
/// the last point whose index is a power of two, and takes a gcd once in every `batch` steps.
/// Returns the first gcd above 1, which may be the modulus itself.
fn rho<T: Clone>(
    start: T,
    steps: u64,
    batch: u64,
    step: impl Fn(T) -> T,
    times_difference: impl Fn(T, &T, &T) -> T,
    gcd: impl Fn(&T) -> Int,
) -> Option<Int> {
    let (mut anchor, mut point, mut product) = (start.clone(), start.clone(), start);
    for index in 1..=steps {
        point = step(point);
        product = times_difference(product, &point, &anchor);
        if index % batch == 0 {
            let divisor = gcd(&product);
            if !divisor.is_one() {
                return Some(divisor);
            }
        }
        if index.is_power_of_two() {
            anchor = point.clone();
        }
    }
    None
}

/// A proper divisor of an odd composite word. Each failure shortens the batch, since it means that
/// all primes were met within one.
fn rho_word(n: u64) -> Option<Int> {
    let (modulus, whole) = (OddModulus::new(n), Int::from(n));
    (1..64).find_map(|attempt| {
        rho(
            2,
            1 << 22,
            (128u64 >> attempt).max(1),
            |x| modulus.minus(modulus.times(x, x), attempt),
            |product, &x, &y| modulus.times(product, modulus.minus(x, y)),
            |&product| whole.gcd(&product.into()),
        )
        .filter(|divisor| *divisor != whole)
    })
}

/// A proper divisor of an odd number, if a walk of about a tenth of a millisecond meets one.
fn rho_long(n: &Int) -> Option<Int> {
    let words = n.bits().div_ceil(64);
    let steps = 32_768 / (32 + words * words) / 32 * 32;
    if steps == 0 {
        return None;
    }
    let ring = MontgomeryRepr::new(n.to_dashu().unsigned_abs());
    let one = ring.reduce(1u8);
    let walk = |batch| {
        rho(
            ring.reduce(2u8),
            steps,
            batch,
            |x| x.sqr() + &one,
            |product, x, y| product * (x - y),
            |product| n.gcd(&IBig::from(product.residue()).into()),
        )
    };
    // A gcd costs as much as many steps, so the first walk takes only one.
    walk(steps)?;
    let divisor = walk(32)?;
    if divisor != *n {
        return Some(divisor);
    }
    walk(1).filter(|divisor| divisor != n)
}

impl Int {
    /// An exact root of prime index, given that any such root is at least 2^`root_bits`.
    fn prime_root(&self, root_bits: u32) -> Option<(Self, u32)> {
        (2..=self.bits().saturating_sub(1) / u64::from(root_bits))
            .filter(|&index| is_prime(index) && self.may_be_power(index as u32))
            .find_map(|index| Some((self.exact_root(index as u32)?, index as u32)))
    }

    /// Modulo a prime p ≡ 1 (mod k), only one nonzero residue in k is a k-th power.
    fn may_be_power(&self, index: u32) -> bool {
        let candidates = (1..).map(|multiple| 2 * multiple * u64::from(index) + 1);
        self.to_i64().is_some()
            || candidates.filter(|&p| is_prime(p)).take(4).all(|p| {
                let modulus = OddModulus::new(p);
                let power =
                    modulus.pow(modulus.encode(self.residue(p)), (p - 1) / u64::from(index));
                power == 0 || power == modulus.encode(1)
            })
    }
}

/// The positive divisors in rising order; `None` for zero, and unless they are known and `most` at most.
pub(crate) fn divisors(number: &Int, most: usize) -> Option<Vec<Int>> {
    let mut divisors = vec![Int::ONE];
    for prime in factor_bounded(number) {
        if !prime.is_prime || divisors.len() * (prime.exponent as usize + 1) > most {
            return None;
        }
        let powers = (0..=prime.exponent).map(|exponent| prime.base.pow(exponent));
        let multiples = |power: Int| Vec::from_iter(divisors.iter().map(|d| d * &power));
        divisors = powers.flat_map(multiples).collect();
    }
    divisors.arrange();
    (!number.is_zero()).then_some(divisors)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn listed(n: &Int) -> Vec<(Int, u32)> {
        let factors = factor_bounded(n).into_iter();
        factors.map(|f| (f.base, f.exponent)).collect()
    }

    #[test]
    fn words_factor_into_primes() {
        let large = (0..200).map(|k| i64::MAX - k);
        let hard = [
            2053 * 2053 * 2063,
            3_215_031_751,
            3_037_000_493 * 3_037_000_453,
        ];
        for n in (1..3000).chain(large).chain(hard) {
            let factors = factor_bounded(&n.into());
            assert!(factors.iter().all(|factor| factor.is_prime), "{n}");
            assert!(factors.is_sorted_by(|a, b| a.base < b.base));
            let product = factors.iter().fold(Int::ONE, |product, factor| {
                product * factor.base.pow(factor.exponent)
            });
            assert_eq!(product, n.into());
        }
    }

    #[test]
    fn primality_agrees_with_trial_division() {
        for n in (2..9000).chain(3_215_031_740..3_215_031_770) {
            let has_no_divisor = (2..=u64::isqrt(n)).all(|d| n % d != 0);
            assert_eq!(is_prime(n), has_no_divisor, "{n}");
        }
    }

    #[test]
    fn a_long_number_loses_small_primes_and_powers() {
        let mersenne = (&Int::ONE << 89) - 1;
        let n = Int::from(12).pow(50) * Int::from(10_007).pow(2) * mersenne.pow(3);
        let expected = [(2.into(), 100), (3.into(), 50), (10_007.into(), 2)];
        assert_eq!(listed(&n)[..3], expected);
        assert_eq!(listed(&n)[3..], [(mersenne, 3)]);
    }
}
