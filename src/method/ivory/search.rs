//! Ivory's search for a surd value of z (Arts 15–16).
//!
//! With τ = p/(q√r) and z = μ/(ν√r), the cubic in z says that τ = P/(D√r), where P = 3rμν² ± μ³
//! and D = rν³ ± 3μ²ν, the upper signs in Case II. Ivory requires P = p and D = q. But P and D may
//! share a factor that p/q has lost, so his test misses most solutions, that of his own second
//! example among them. Pq = Dp is the true condition, and μ | p and ν | q hold if r is square-free.

use num_bigint::BigInt;

use crate::arith::{Int, Rational, Ring, divisors, factor_bounded};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

/// The most divisors of p, or of q, that are tried one by one.
const MAX_DIVISORS: usize = 64;

/// Which of Ivory's two reduced cubics an equation leads to.
///
/// ```
/// let search = surds::Solver::new().ivory_search("x^3 + x + 2")?;
/// assert_eq!(search.case(), surds::IvoryCase::OneRealRoot);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IvoryCase {
    /// Case I, where Q < 0: z³ − 3τz² − 3z + τ = 0.
    ThreeRealRoots,
    /// Case II, where Q > 0: z³ − 3τz² + 3z − τ = 0.
    OneRealRoot,
}

/// The test that settled a [`SurdSearch`].
///
/// ```
/// let search = surds::Solver::new().ivory_search("x^3 + x + 2")?;
/// assert_eq!(search.test(), surds::SurdTest::Repaired);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SurdTest {
    /// Ivory's own, P = p and D = q. It can find a surd, but never rule one out.
    Printed,
    /// Pq = Dp, over every divisor μ of p and ν of q.
    Repaired,
    /// The rational roots μ/ν of a cubic, where p, q or r is too large to factor or has too many
    /// divisors.
    Complete,
}

/// The outcome of Ivory's search for z = μ/(ν√r), where τ = p/(q√r).
///
/// A surd exists exactly when the equation has a rational root other than 1. See
/// [`Solver::ivory_search`](crate::Solver::ivory_search).
///
/// ```
/// let search = surds::Solver::new().ivory_search("x^3 - 2x - 5")?;
/// assert_eq!((search.mu(), search.nu()), (None, None));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SurdSearch {
    case: IvoryCase,
    pub(super) p: Int,
    pub(super) q: Int,
    pub(super) r: Int,
    /// The values of μ that the printed test tried, in turn.
    pub(super) tried: Vec<Int>,
    pub(super) divisors_of_q: Vec<Int>,
    test: SurdTest,
    pub(super) found: Option<Pair>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Pair {
    pub(super) mu: Int,
    pub(super) nu: Int,
}

impl SurdSearch {
    /// For τ = `scaled`/√`radicand`, where the radicand is positive.
    pub(super) fn run(
        case: IvoryCase,
        scaled: &Rational,
        radicand: &Rational,
        budget: &Budget,
    ) -> Result<Self> {
        // √(u/v) = √(uv)/v, and uv = outside²·r.
        let (mut outside, mut r, mut is_square_free) = (Int::ONE, Int::ONE, true);
        for factor in factor_bounded(&(radicand.numerator() * radicand.denominator())) {
            outside *= factor.base.pow(factor.exponent / 2);
            r *= factor.base.pow(factor.exponent % 2);
            is_square_free &= factor.is_prime || factor.exponent % 2 == 0;
        }
        let ratio = scaled * Rational::new(radicand.denominator().clone(), outside);
        let mut search = Self {
            case,
            p: ratio.numerator().clone(),
            q: ratio.denominator().clone(),
            r,
            tried: Vec::new(),
            divisors_of_q: Vec::new(),
            test: SurdTest::Complete,
            found: None,
        };
        match (
            divisors(&search.p, MAX_DIVISORS),
            divisors(&search.q, MAX_DIVISORS),
        ) {
            (Some(of_p), Some(of_q)) if is_square_free => {
                search.try_divisors(&of_p, of_q, budget)?
            }
            _ => search.found = search.rational_root(budget)?,
        }
        Ok(search)
    }

    fn try_divisors(&mut self, of_p: &[Int], of_q: Vec<Int>, budget: &Budget) -> Result<()> {
        self.divisors_of_q = of_q;
        self.test = SurdTest::Printed;
        for mu in of_p.iter().flat_map(|divisor| [divisor.clone(), -divisor]) {
            let nu = self.nu_squared(&mu).filter(|square| square.sign().is_gt());
            let nu = nu.and_then(|square| square.as_integer()?.exact_root(2));
            let mut pairs = nu
                .into_iter()
                .flat_map(|nu| [-&nu, nu])
                .map(|nu| Pair { mu: mu.clone(), nu });
            self.found = pairs.find(|pair| self.denominator(pair) == self.q);
            self.tried.push(mu);
            if self.found.is_some() {
                return Ok(());
            }
        }
        self.test = SurdTest::Repaired;
        for mu in &self.tried {
            budget.check()?;
            let mut pairs = self.divisors_of_q.iter().map(|nu| Pair {
                mu: mu.clone(),
                nu: nu.clone(),
            });
            self.found = pairs
                .find(|pair| self.numerator(pair) * &self.q == self.denominator(pair) * &self.p);
            if self.found.is_some() {
                break;
            }
        }
        Ok(())
    }

    /// Pq = Dp divided by ν³, as a cubic in t = μ/ν.
    pub(super) fn cubic(&self) -> IntPoly {
        let Self { p, q, r, .. } = self;
        let sign = self.sign();
        IntPoly::new(vec![-(p * r) * sign, q * r * (3 * sign), p * -3, q.clone()])
    }

    fn rational_root(&self, budget: &Budget) -> Result<Option<Pair>> {
        let factors = self.cubic().factor(budget)?;
        let linear = factors
            .iter()
            .map(|factor| &factor.base)
            .filter(|factor| factor.degree() == 1);
        let pairs = linear.map(|factor| Pair {
            mu: -factor.coefficient(0),
            nu: factor.coefficient(1),
        });
        Ok(pairs.min_by_key(|pair| pair.mu.abs()))
    }

    fn sign(&self) -> i64 {
        if self.case == IvoryCase::OneRealRoot {
            1
        } else {
            -1
        }
    }

    /// What P = p makes of ν²; `None` for μ = 0.
    pub(super) fn nu_squared(&self, mu: &Int) -> Option<Rational> {
        (!mu.is_zero()).then(|| Rational::new(&self.p - mu.pow(3) * self.sign(), &self.r * mu * 3))
    }

    fn numerator(&self, Pair { mu, nu }: &Pair) -> Int {
        &self.r * mu * nu * nu * 3 + mu.pow(3) * self.sign()
    }

    fn denominator(&self, Pair { mu, nu }: &Pair) -> Int {
        &self.r * nu.pow(3) + mu * mu * nu * (3 * self.sign())
    }

    /// The case of the equation.
    pub fn case(&self) -> IvoryCase {
        self.case
    }

    /// The numerator of τ√r.
    pub fn p(&self) -> BigInt {
        self.p.to_big()
    }

    /// The denominator of τ√r, which is positive and prime to p.
    pub fn q(&self) -> BigInt {
        self.q.to_big()
    }

    /// 3|Q| without its square factors, as far as it could be factored.
    pub fn r(&self) -> BigInt {
        self.r.to_big()
    }

    /// The values of μ that were tried, in turn; none for [`SurdTest::Complete`].
    pub fn divisors_tried(&self) -> Vec<BigInt> {
        self.tried.iter().map(|mu| mu.to_big()).collect()
    }

    /// The test that found the surd, or proved that there is none.
    pub fn test(&self) -> SurdTest {
        self.test
    }

    /// μ, if there is a surd.
    pub fn mu(&self) -> Option<BigInt> {
        self.found.as_ref().map(|pair| pair.mu.to_big())
    }

    /// ν, if there is a surd.
    pub fn nu(&self) -> Option<BigInt> {
        self.found.as_ref().map(|pair| pair.nu.to_big())
    }
}
