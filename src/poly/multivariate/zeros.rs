//! The finitely many zeros of an ideal, as rational functions of the roots of one polynomial
//! (Rouillier 1999).
//!
//! The polynomials modulo the ideal form a vector space with a dimension for each zero. Multiplying
//! by f is a linear map on it whose trace is the sum of f over the zeros (Stickelberger), so traces
//! give the polynomial of each coordinate. Where a linear form t has no repeated value, with the
//! polynomial χ, the sum of v·χ(T)/(T − t) over the zeros is a polynomial gᵥ, and v = gᵥ(t)/χ′(t).

use rustc_hash::{FxHashMap, FxHashSet};

use super::groebner::Ideal;
use super::monomial::{Monomial, Variable};
use super::sparse::MultiPoly;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::Poly;

/// The most zeros, counted with multiplicity. The work grows with the fifth power of their number.
pub(crate) const MAX_ZEROS: usize = 128;

/// Gives the product of the distinct factors of a polynomial in one variable.
pub(crate) type SquareFree<T> = fn(&Poly<T>, &Budget) -> Result<Poly<T>>;

/// A rational univariate representation: each root t of `polynomial` gives one zero, whose
/// coordinates are the `numerators` over the `denominator` at t.
pub(crate) struct Zeros<T> {
    /// Monic, with no repeated root.
    pub(crate) polynomial: Poly<T>,
    pub(crate) numerators: Vec<Poly<T>>,
    pub(crate) denominator: Poly<T>,
    /// For each coordinate, the polynomial that has its values as simple roots.
    pub(crate) eliminants: Vec<Poly<T>>,
}

impl<T: Field> Ideal<T> {
    /// Whether it has finitely many zeros in the first `count` variables.
    pub(crate) fn is_zero_dimensional(&self, count: usize) -> bool {
        (0..count).all(|v| {
            self.leading_monomials()
                .any(|lead| lead.degree() == lead.exponent(v))
        })
    }

    /// The monomials that no leading monomial divides, by rising degree: one for each zero, counted
    /// with its multiplicity. Fails if they are more than [`MAX_ZEROS`].
    pub(crate) fn standard_monomials(&self, count: usize) -> Result<Vec<Monomial>> {
        let (mut basis, mut seen) = (vec![Monomial::default()], FxHashSet::default());
        let mut next = 0;
        while let Some(monomial) = basis.get(next).cloned() {
            for multiple in (0..count).map(|v| monomial.times(&Monomial::power(v, 1))) {
                if !self.leading_monomials().any(|lead| lead.divides(&multiple))
                    && seen.insert(multiple.clone())
                {
                    basis.push(multiple);
                }
            }
            if basis.len() > MAX_ZEROS {
                return Err(Error::limit(format!(
                    "counted with their multiplicities, the solutions are more than the limit of {MAX_ZEROS}"
                )));
            }
            next += 1;
        }
        Ok(basis)
    }

    /// For an ideal in `count` variables with finitely many zeros, and at least one.
    pub(crate) fn zeros(
        &self,
        count: usize,
        square_free: SquareFree<T>,
        budget: &Budget,
    ) -> Result<Zeros<T>> {
        let mut algebra = Algebra::new(self, count, budget)?;
        let mut eliminants = Vec::new();
        for v in 0..count {
            let powers = algebra.powers(&[(v, T::one())])?;
            eliminants.push(square_free(&algebra.characteristic(&powers)?, budget)?);
        }
        let separating = eliminants
            .iter()
            .position(|f| f.degree() == algebra.basis.len());
        let mut form = separating.map_or_else(|| linear_form(count, 2), |v| vec![(v, T::one())]);
        let mut slope = 2;
        loop {
            let powers = algebra.powers(&form)?;
            let polynomial = algebra.characteristic(&powers)?;
            if separating.is_some()
                || square_free(&polynomial, budget)?.degree() == polynomial.degree()
            {
                let numerators = (0..count).map(|v| algebra.numerator(v, &polynomial, &powers));
                return Ok(Zeros {
                    numerators: numerators.collect::<Result<_>>()?,
                    denominator: polynomial.derivative(),
                    polynomial,
                    eliminants,
                });
            }
            if slope == 2 {
                // With the eliminants in the ideal no zero is repeated (Seidenberg 1974).
                let members: Vec<_> = (0..count)
                    .map(|v| MultiPoly::from_univariate(&eliminants[v], v))
                    .collect();
                algebra = Algebra::new(&self.with(&members, budget)?, count, budget)?;
            }
            // Two distinct zeros agree in fewer than `count` of these forms, so the loop ends.
            slope += 1;
            form = linear_form(count, slope);
        }
    }
}

/// x₀ + k·x₁ + k²·x₂ + ….
fn linear_form<T: Ring>(count: usize, k: i64) -> Vec<(Variable, T)> {
    (0..count)
        .map(|v| (v, T::from_int(k.into()).pow(v as u32)))
        .collect()
}

/// The polynomials modulo an ideal, each as its coefficients on the basis.
struct Algebra<'a, T> {
    /// The monomials that no leading monomial divides, from 1 on.
    basis: Vec<Monomial>,
    /// For each variable, its product with each monomial of the basis.
    products: Vec<Vec<Vec<T>>>,
    /// Of each monomial of the basis.
    traces: Vec<T>,
    budget: &'a Budget,
}

impl<'a, T: Field> Algebra<'a, T> {
    fn new(ideal: &Ideal<T>, count: usize, budget: &'a Budget) -> Result<Self> {
        let basis = ideal.standard_monomials(count)?;
        let places: FxHashMap<&Monomial, usize> = basis.iter().zip(0..).collect();
        let vector = |monomial: Monomial| {
            let mut vector = vec![T::zero(); basis.len()];
            for (m, c) in ideal
                .normal_form(&MultiPoly::term(monomial, T::one()), budget)?
                .terms()
            {
                vector[places[m]] = c.clone();
            }
            Ok(vector)
        };
        let times_variable = |v| {
            basis
                .iter()
                .map(|m| vector(m.times(&Monomial::power(v, 1))))
                .collect()
        };
        let products = (0..count).map(times_variable).collect::<Result<_>>()?;
        let mut algebra = Self {
            basis,
            products,
            traces: Vec::new(),
            budget,
        };
        algebra.traces = algebra.traces_of_basis()?;
        Ok(algebra)
    }

    /// The trace of a is the sum over the basis of the coefficient of b in a·b.
    fn traces_of_basis(&self) -> Result<Vec<T>> {
        let mut known = FxHashMap::from_iter([(Monomial::default(), self.one())]);
        let mut traces = vec![T::zero(); self.basis.len()];
        for (a, trace) in self.basis.iter().zip(&mut traces) {
            for (place, b) in self.basis.iter().enumerate() {
                let product = a.times(b);
                // Each divisor of a or b comes before it in the basis, so this product is known.
                if let Some(v) = product
                    .variables()
                    .next()
                    .filter(|_| !known.contains_key(&product))
                {
                    let lower = &known[&product.over(&Monomial::power(v, 1))];
                    known.insert(product.clone(), self.times(&[(v, T::one())], lower)?);
                }
                *trace = trace.plus(&known[&product][place]);
            }
        }
        Ok(traces)
    }

    fn one(&self) -> Vec<T> {
        (0..self.basis.len())
            .map(|place| T::from_int(i64::from(place == 0).into()))
            .collect()
    }

    fn times(&self, form: &[(Variable, T)], element: &[T]) -> Result<Vec<T>> {
        let mut product = vec![T::zero(); element.len()];
        for (v, weight) in form {
            for (c, column) in element
                .iter()
                .zip(&self.products[*v])
                .filter(|(c, _)| !c.is_zero())
            {
                let (c, mut work) = (c.times(weight), 0);
                for (sum, entry) in product
                    .iter_mut()
                    .zip(column)
                    .filter(|(_, entry)| !entry.is_zero())
                {
                    *sum = sum.plus(&c.times(entry));
                    work += sum.cost();
                }
                self.budget.spend(work)?;
            }
        }
        Ok(product)
    }

    /// From the 0-th power of a linear form to that of the dimension.
    fn powers(&self, form: &[(Variable, T)]) -> Result<Vec<Vec<T>>> {
        let mut powers = vec![self.one()];
        for k in 0..self.basis.len() {
            powers.push(self.times(form, &powers[k])?);
        }
        Ok(powers)
    }

    /// The values of a linear function, which is given on the basis.
    fn apply(&self, function: &[T], elements: &[Vec<T>]) -> Result<Vec<T>> {
        let value = |element: &Vec<T>| {
            self.budget.spend(element.len() as u64)?;
            Ok(dot(function, element))
        };
        elements.iter().map(value).collect()
    }

    /// The monic polynomial whose roots are the values of an element, by Newton's identities.
    fn characteristic(&self, powers: &[Vec<T>]) -> Result<Poly<T>> {
        let sums = self.apply(&self.traces, powers)?;
        let mut from_top = vec![T::one()];
        for k in 1..sums.len() {
            self.budget.spend(k as u64)?;
            let sum = dot(from_top.iter().rev(), &sums[1..]);
            from_top.push(sum.over(&T::from_int(k.into()).negated(), self.budget)?);
        }
        from_top.reverse();
        Poly::new(from_top).without_hidden_zeros(self.budget)
    }

    /// gᵥ, whose coefficient of Tʲ is Σ χⱼ₊ₖ₊₁·trace(v·tᵏ).
    fn numerator(&self, v: Variable, polynomial: &Poly<T>, powers: &[Vec<T>]) -> Result<Poly<T>> {
        let traces = self.apply(&self.apply(&self.traces, &self.products[v])?, powers)?;
        let coefficient = |j: usize| {
            self.budget.spend(traces.len() as u64)?;
            Ok(dot(&polynomial.coefficients()[j + 1..], &traces))
        };
        let coefficients = (0..polynomial.degree())
            .map(coefficient)
            .collect::<Result<_>>()?;
        Poly::new(coefficients).without_hidden_zeros(self.budget)
    }
}

fn dot<'a, T: Ring + 'a>(a: impl IntoIterator<Item = &'a T>, b: &[T]) -> T {
    let pairs = a
        .into_iter()
        .zip(b)
        .filter(|(a, b)| !a.is_zero() && !b.is_zero());
    pairs.fold(T::zero(), |sum, (a, b)| sum.plus(&a.times(b)))
}
