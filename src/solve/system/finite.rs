//! Finitely many solutions, with algebraic numbers for coefficients.
//!
//! They are the values of rational functions at the roots of one polynomial. That is proved by
//! putting the functions into each equation, exactly. Each coordinate is then matched to a root of
//! its own minimal polynomial and solved from that, so it is as short as any other root.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use super::super::{Context, as_integral, locate, over_surds, solve_algebraic};
use super::polynomials::{Polynomial, Polynomials};
use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::{Error, Result};
use crate::form::{Form, Node, Step, Symbol};
use crate::poly::{AlgebraicRoot, Ideal, Monomial, Poly, Variable, Zeros};
use crate::radical::Surd;
use crate::solution::{Place, Root, Tuple};
use crate::sorting::Arrange;
use crate::verify::identify;

/// Which solutions are wanted.
#[derive(Default)]
pub(super) struct Selection {
    pub(super) is_real: bool,
    /// The radicals that are principal roots, or absolute values.
    pub(super) not_negative: Vec<Variable>,
}

impl Selection {
    fn admits(&self, point: &[&AlgebraicRoot], budget: &Budget) -> Result<bool> {
        if self.is_real && !point.iter().all(|coordinate| coordinate.is_real()) {
            return Ok(false);
        }
        for &v in &self.not_negative {
            if point[v - 1]
                .enclose(MACHINE_PRECISION, budget)?
                .re
                .is_negative()
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The real ones first, and then in the order of their coordinates. The ideal must have a zero, and
/// no parameter in its basis.
pub(super) fn solve(
    system: &Polynomials,
    ideal: &Ideal<Surd>,
    selection: &Selection,
    context: &mut Context,
) -> Result<Vec<Tuple>> {
    let (budget, count) = (context.budget, system.letters.len());
    let zeros = whole(ideal.zeros(count, square_free, budget)?);
    for generator in ideal
        .generators()
        .iter()
        .filter(|f| !system.has_parameter(f))
    {
        prove(generator, &zeros, budget)?;
    }
    context.working.step(|| {
        let words = "Eliminate all the unknowns but one, for each in turn. Every solution is made of \
                     roots of these equations, and those are kept that satisfy the system together.";
        system.unknowns.clone().fold(Step::new(words), |step, v| {
            let eliminant = Polynomial::from_univariate(&zeros.eliminants[v], 0).without_rational_content();
            step.show(eliminant.to_univariate(0).to_form(&system.letters[v].into()).equals(0))
        })
    });
    let places = |f: &Poly<Surd>| {
        Ok(locate(f, budget)?
            .into_iter()
            .map(|power| power.base)
            .collect())
    };
    let axes: Vec<Vec<AlgebraicRoot>> = zeros.eliminants[1..]
        .iter()
        .map(places)
        .collect::<Result<_>>()?;
    let mut functions = Enclosures {
        zeros: &zeros,
        known: BTreeMap::new(),
        budget,
    };
    let mut points = Vec::new();
    for t in places(&zeros.polynomial)? {
        let mut indices = Vec::new();
        for (axis, v) in axes.iter().zip(1..) {
            let value = |bits| functions.coordinate(v, &t, bits);
            indices.push(identify(axis, AlgebraicRoot::enclose, value, budget)?);
        }
        let point: Vec<_> = axes
            .iter()
            .zip(&indices)
            .map(|(axis, &k)| &axis[k])
            .collect();
        if selection.admits(&point, budget)? {
            points.push((
                !point.iter().all(|coordinate| coordinate.is_real()),
                indices,
            ));
        }
    }
    points.arrange();
    let mut solved = Vec::new();
    let mut tuple = |indices: &[usize]| {
        let value = |v: Variable| {
            let place = &axes[v - 1][indices[v - 1]];
            let root = written(place, &zeros.eliminants[v], &mut solved, context)?;
            Ok(in_letter(root, place, system.letters[v]))
        };
        system
            .unknowns
            .clone()
            .map(value)
            .collect::<Result<_>>()
            .map(Tuple::new)
    };
    points.iter().map(|(_, indices)| tuple(indices)).collect()
}

fn square_free(f: &Poly<Surd>, budget: &Budget) -> Result<Poly<Surd>> {
    Ok(match as_integral(f) {
        Some(integral) => over_surds(&integral.square_free(budget)?),
        None => (f.div_rem(&f.monic_gcd(&f.derivative(), budget)?, budget)?.0)
            .without_hidden_zeros(budget)?,
    })
}

/// The same zeros with whole coefficients, on which arithmetic takes no gcds.
fn whole(mut zeros: Zeros<Surd>) -> Zeros<Surd> {
    let content = |f: &Poly<Surd>| {
        f.coefficients()
            .iter()
            .fold(Rational::ZERO, |content, c| content.gcd(&c.content()))
    };
    zeros.polynomial = zeros
        .polynomial
        .scaled(&content(&zeros.polynomial).reciprocal().into());
    let common = zeros
        .numerators
        .iter()
        .fold(content(&zeros.denominator), |common, f| {
            common.gcd(&content(f))
        });
    for f in zeros.numerators.iter_mut().chain([&mut zeros.denominator]) {
        *f = f.scaled(&common.reciprocal().into());
    }
    zeros
}

/// Fails unless the polynomial of the zeros divides the numerator of `equation` at them.
fn prove(equation: &Polynomial, zeros: &Zeros<Surd>, budget: &Budget) -> Result<()> {
    let sparse = |f: &Poly<Surd>| Polynomial::from_univariate(f, 0);
    let (degree, mut sum) = (equation.total_degree(), Polynomial::zero());
    let equation = equation.without_rational_content();
    // By Horner's rule in the denominator, from the terms of degree 0 up.
    for k in 0..=degree {
        sum = sum.checked_times(&sparse(&zeros.denominator), budget)?;
        for (monomial, coefficient) in equation
            .terms()
            .filter(|(monomial, _)| monomial.degree() == k)
        {
            let mut term = Polynomial::term(Monomial::default(), coefficient.clone());
            for v in monomial
                .variables()
                .flat_map(|v| std::iter::repeat_n(v, monomial.exponent(v) as usize))
            {
                term = term.checked_times(&sparse(&zeros.numerators[v]), budget)?;
            }
            sum = sum.plus(&term);
        }
    }
    let remainder = sum.to_univariate(0).div_rem(&zeros.polynomial, budget)?.1;
    remainder
        .is_zero()
        .then_some(())
        .ok_or_else(|| Error::internal("a tuple does not satisfy its system"))
}

/// The rational functions on balls, each worked out once for a precision.
struct Enclosures<'a> {
    zeros: &'a Zeros<Surd>,
    known: BTreeMap<(Variable, u32), [Poly<ComplexBall>; 2]>,
    budget: &'a Budget,
}

impl Enclosures<'_> {
    fn coordinate(&mut self, v: Variable, t: &AlgebraicRoot, bits: u32) -> Result<ComplexBall> {
        let on_balls = |f: &Poly<Surd>| {
            let balls = f
                .coefficients()
                .iter()
                .map(|c| c.enclose(bits, self.budget));
            balls.collect::<Result<_>>().map(Poly::new)
        };
        let [above, below] = match self.known.entry((v, bits)) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => slot.insert([
                on_balls(&self.zeros.numerators[v])?,
                on_balls(&self.zeros.denominator)?,
            ]),
        };
        let t = t.enclose(bits, self.budget)?;
        Ok(above.evaluate(&t) / below.evaluate(&t))
    }
}

/// The root of `eliminant` at a place. It is solved with its conjugates, which are kept in `solved`.
fn written(
    place: &AlgebraicRoot,
    eliminant: &Poly<Surd>,
    solved: &mut Vec<Root>,
    context: &mut Context,
) -> Result<Root> {
    let is_there = |root: &&Root| matches!(&root.place, Place::Algebraic(own) if own.index() == place.index() && own.polynomial() == place.polynomial());
    if !solved.iter().any(|root| is_there(&root)) {
        let mut factor = over_surds(place.polynomial());
        if as_integral(eliminant).is_none() {
            factor = factor.monic_gcd(eliminant, context.budget)?;
        }
        let mut quiet = Context {
            form: context.form,
            ..Context::quiet(context.budget)
        };
        solved.extend(solve_algebraic(&factor, &mut quiet)?);
    }
    solved
        .iter()
        .find(is_there)
        .cloned()
        .ok_or_else(|| Error::internal("a coordinate is no root of its polynomial"))
}

/// A root without radicals is named by a polynomial in its own unknown.
fn in_letter(mut root: Root, place: &AlgebraicRoot, letter: Symbol) -> Root {
    if root.reason.is_some() {
        let polynomial = place.polynomial().to_form(&letter.into());
        root.exact = Some(Form::new(Node::RootOf(polynomial, place.index() + 1)));
    }
    root
}
