//! The roots of an irreducible polynomial with literal coefficients, by the classical formulas.
//!
//! Each formula holds for any choice of its radicals, so long as the same radical has the same value
//! throughout. In Cardan's rule the second cube root is written as −B over the first.

use super::super::{Context, explain, low_degree, tower};
use super::factoring::{factor, from_powers_of, in_powers_of};
use super::powers::{Extraction, shortest_form, some_root};
use super::quartic::GeneralQuartic;
use super::shorthand::{Shorthand, named_if_long, opens_negative, whole_root_of_content};
use super::steps::Steps;
use super::substitution::Substitution;
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Cost, Form, Symbol};
use crate::formula::{DeMoivre, Denesting, Elements, Quadratic, Quartic};
use crate::poly::Poly;
use crate::radical::{OpeningTerm, Surd};

/// A root.
pub(super) struct Formula {
    pub(super) form: Form,
    /// Known for the quadratic formula and for a linear equation.
    pub(super) value: Option<Surd>,
}

pub(super) struct Formulas<'a, 'b> {
    /// The values that must not vanish for the formulas to hold.
    pub(super) nonzero: Vec<Surd>,
    shorthand: Shorthand,
    /// The letters of the equation.
    letters: &'a [Symbol],
    context: &'a mut Context<'b>,
    budget: &'b Budget,
}

impl<'a, 'b> Formulas<'a, 'b> {
    pub(super) fn new(letters: &'a [Symbol], context: &'a mut Context<'b>) -> Self {
        Self {
            nonzero: Vec::new(),
            shorthand: Shorthand::default(),
            letters,
            budget: context.budget,
            context,
        }
    }

    fn steps(&mut self) -> Steps<'_> {
        Steps {
            working: &mut self.context.working,
            letters: self.letters,
            unknown: self.context.unknown,
        }
    }

    /// `None` if no formula fits.
    pub(super) fn solve(&mut self, polynomial: &Poly<Surd>) -> Result<Option<Vec<Formula>>> {
        self.nonzero.push(polynomial.leading());
        let is_pure_fraction = polynomial.stride() == 2 && polynomial.leading().has_letters();
        let forms = match polynomial.degree() {
            1 => return self.linear(polynomial).map(Some),
            2 if !is_pure_fraction => return self.quadratic(polynomial).map(Some),
            _ if polynomial.stride() > 1 => {
                let roots = self.in_a_power(polynomial)?;
                roots.map(|roots| roots.iter().map(|root| self.shorthand.form(root)).collect())
            }
            _ => self.by_reduction(polynomial)?,
        };
        let formula = |form| Formula { form, value: None };
        Ok(forms.map(|forms: Vec<Form>| forms.into_iter().map(formula).collect()))
    }

    /// Solves an auxiliary equation in another letter, which the working calls by it.
    fn in_letter<T>(
        &mut self,
        letter: char,
        solve: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let letter = self.steps().auxiliary(letter);
        let unknown = std::mem::replace(&mut self.context.unknown, letter);
        let solved = solve(self);
        self.context.unknown = unknown;
        solved
    }

    /// A minus sign goes into the denominator if it saves one there: fu/(u − f).
    fn linear(&mut self, polynomial: &Poly<Surd>) -> Result<Vec<Formula>> {
        let value = low_degree::candidates(polynomial, self.context)?
            .concat()
            .pop()
            .unwrap_or_default();
        let mut form = value.to_form();
        if polynomial.leading().has_letters() {
            for sign in [1, -1] {
                let above = shortest_form(&(polynomial.coefficient(0) * -sign), self.budget)?;
                let other = above / shortest_form(&(polynomial.leading() * sign), self.budget)?;
                if other.ink() < form.ink() {
                    form = other;
                }
            }
        }
        Ok(vec![Formula {
            form,
            value: Some(value),
        }])
    }

    fn quadratic(&mut self, polynomial: &Poly<Surd>) -> Result<Vec<Formula>> {
        let quadratic = Quadratic::new(polynomial);
        explain::quadratic(polynomial, &quadratic, self.context);
        let root = some_root(&quadratic.discriminant(), 2, self.budget)?;
        let formula = |value: Surd| Formula {
            form: value.to_form_with(OpeningTerm::Simplest),
            value: Some(value),
        };
        Ok(quadratic.roots_with(root, self.budget)?.map(formula).into())
    }

    fn by_reduction(&mut self, polynomial: &Poly<Surd>) -> Result<Option<Vec<Form>>> {
        let Substitution { in_y, shift, scale } = Substitution::new(polynomial, self.budget)?;
        if in_y.polynomial.degree() == 4
            && in_y.polynomial.stride() == 1
            && let Some(quartic) = GeneralQuartic::new(polynomial, self.budget)?
            && self
                .root_without_radicals(&Quartic::new(&in_y).resolvent())?
                .is_none()
        {
            self.nonzero.extend(quartic.divisors());
            let working = &mut self.context.working;
            return Ok(Some(quartic.roots(&mut self.shorthand, working)));
        }
        let reduced = |formulas: &mut Self| match in_y.polynomial.degree() {
            _ if in_y.polynomial.stride() > 1 => formulas.in_a_power(&in_y.polynomial),
            4 => formulas.quartic(&Quartic::new(&in_y)).map(Some),
            _ => DeMoivre::recognise(&in_y, formulas.budget)?
                .map(|equation| formulas.de_moivre(&equation))
                .transpose(),
        };
        let roots = if shift.is_zero() && scale == Surd::one() {
            reduced(self)?
        } else {
            self.steps().substitution(&shift, &scale, &in_y.polynomial);
            self.in_letter('y', reduced)?
        };
        let scale = self.shorthand.contract(&scale);
        let restored = |y: Surd| self.shorthand.fraction(&(y + &shift), &scale);
        Ok(roots.map(|roots| roots.into_iter().map(restored).collect()))
    }

    /// The roots of g(xᵏ).
    fn in_a_power(&mut self, polynomial: &Poly<Surd>) -> Result<Option<Vec<Surd>>> {
        let k = polynomial.stride();
        let (g, index) = (polynomial.deflated(k), k as u32);
        if polynomial.degree() == 4
            && k == 2
            && let Some(roots) = self.sums_of_square_roots(&g)?
        {
            return Ok(Some(roots));
        }
        let unity = self.unity(index)?;
        let mut roots = Vec::new();
        if let [constant, leading] = g.coefficients() {
            self.steps().binomial(index, &-constant, leading);
            roots.push(self.radical(&-constant, leading, index)?);
        } else {
            self.steps().power(index);
            let Some(powers) = self.in_letter('v', |formulas| formulas.solve(&g))? else {
                return Ok(None);
            };
            for Formula { form, value } in powers {
                let as_it_stands = form.root(index);
                let extracted = value
                    .map(|value| value.some_root(index, self.budget))
                    .transpose()?;
                roots.push(
                    match extracted.filter(|root| root.to_form().ink() < as_it_stands.ink()) {
                        Some(root) => self.shorthand.contract(&root),
                        None => self.shorthand.letter_for(as_it_stands),
                    },
                );
            }
        }
        Ok(Some(
            roots
                .iter()
                .flat_map(|root| unity.iter().map(move |unity| unity * root))
                .collect(),
        ))
    }

    /// The roots of unity of an order, from 1 on; but −1 before 1, as in a quadratic.
    fn unity(&mut self, order: u32) -> Result<Vec<Surd>> {
        if order == 2 {
            return Ok(vec![Surd::from(-1), Surd::one()]);
        }
        let powers = tower::roots_of_unity(order, self.budget)?;
        Ok(powers
            .iter()
            .map(|power| self.shorthand.contract(power))
            .collect())
    }

    /// A root of `above`/`below`. Letters below stay under the radical sign: √(b/a).
    fn radical(&mut self, above: &Surd, below: &Surd, index: u32) -> Result<Surd> {
        let above = Extraction::new(above, index, self.budget)?;
        let below = Extraction::new(below, index, self.budget)?;
        let outside = self.shorthand.contract(&above.outside)
            * self.shorthand.contract(&below.outside).held_inverse();
        if below.inside.has_letters() {
            return Ok(outside * self.shorthand.root(&above.inside, &below.inside, index));
        }
        let root = above
            .inside
            .over(&below.inside, self.budget)?
            .some_root(index, self.budget)?;
        Ok(outside
            * if root.is_flat() {
                root
            } else {
                self.shorthand.contract(&root)
            })
    }

    /// If ac = m² in ax⁴ + bx² + c, the roots are (±√((2m − b)/a) ± √((−2m − b)/a))/2, as Euler's
    /// rule gives them, and no radical is nested.
    fn sums_of_square_roots(&mut self, in_square: &Poly<Surd>) -> Result<Option<Vec<Surd>>> {
        let Quadratic { a, b, c } = Quadratic::new(in_square);
        let m =
            some_root(&a.checked_times(&c, self.budget)?, 2, self.budget)?.released(self.budget)?;
        if m.depth() > 0 || m.to_form().has_i() {
            return Ok(None);
        }
        let squares = [&m * 2 - &b, m * -2 - b];
        self.steps().sums_of_square_roots(&squares, &a);
        let (p, q) = (
            self.radical(&squares[0], &a, 2)?,
            self.radical(&squares[1], &a, 2)?,
        );
        Ok(Some(
            [-&p - &q, &q - &p, &p - &q, p + q]
                .map(|sum| sum.divided(2))
                .into(),
        ))
    }

    /// Cardan's rule, or De Moivre's in a higher degree.
    fn de_moivre(&mut self, equation: &DeMoivre) -> Result<Vec<Surd>> {
        let unity = self.unity(equation.degree)?;
        let elements = self.elements(equation)?;
        Ok(elements.roots(&unity))
    }

    /// With B and E multiplied out under the radicals, or named, whichever is shorter.
    fn elements(&mut self, equation: &DeMoivre) -> Result<Elements> {
        self.nonzero.push(equation.b.clone());
        let (b, e) = (
            self.shorthand.name(&equation.b, 'P'),
            self.shorthand.name(&equation.e, 'Q'),
        );
        let mut elements =
            DeMoivre::new(equation.degree, b.clone(), e).elements(Denesting::Tried, self.budget)?;
        let ink = |elements: &Elements| {
            let forms = [&elements.s, &b].map(|part| self.shorthand.form(part));
            Cost::of_all(&forms, [false; 2]).ink()
        };
        let multiplied_out = equation.elements(Denesting::Tried, self.budget)?;
        if ink(&multiplied_out) <= ink(&elements) {
            elements = multiplied_out;
        }
        let [s, product] = [&elements.s, &-&b].map(|part| self.shorthand.form(part));
        let classical = classical_element(equation).filter(|form| form.ink() <= s.ink());
        self.steps()
            .elements(equation.degree, classical.clone().unwrap_or(s), product);
        elements.s = match classical {
            Some(form) => self.shorthand.letter_for(named_if_long(form, 'u')),
            None => self.shorthand.name(&elements.s, 'u'),
        };
        elements.t = (-b).over(&elements.s, self.budget)?;
        Ok(elements)
    }

    fn quartic(&mut self, quartic: &Quartic) -> Result<Vec<Surd>> {
        let resolvent = quartic.resolvent();
        self.steps().resolvent(&resolvent);
        let (p, z, w, ratio);
        if let Some(root) = self.root_without_radicals(&resolvent)? {
            self.nonzero.push(root.clone());
            self.steps().splitting(root.to_form(), quartic);
            w = self.radical(&root, &Surd::one(), 2)?;
            ratio = match quartic.q.exact_quotient(&root, self.budget)? {
                Some(q_over_z) => self.shorthand.contract(&q_over_z) * &w,
                None => self.shorthand.contract(&quartic.q).over(&w, self.budget)?,
            };
            (p, z) = (quartic.p.clone(), root);
        } else {
            // The roots of the resolvent multiply to q², and one of them is a denominator.
            self.nonzero.push(quartic.q.clone());
            let root = self.one_cubic_root(&resolvent)?;
            let shown = self.shorthand.form(&root);
            self.steps().splitting(shown, quartic);
            let outside = whole_root_of_content(&root, 2);
            let form = self
                .shorthand
                .form(&root.scaled(&outside.pow(2).reciprocal()));
            let form = named_if_long(form, 'z');
            z = self
                .shorthand
                .letter_for(form.clone())
                .scaled(&outside.pow(2));
            w = self.shorthand.letter_for(form.sqrt()).scaled(&outside);
            ratio = self.shorthand.name(&quartic.q, 'q').over(&w, self.budget)?;
            p = self.shorthand.name(&quartic.p, 'p');
        }

        let root = |radicand: Surd| Ok(self.shorthand.root(&radicand, &Surd::one(), 2));
        Quartic::roots_from_parts(-z - p * 2, w, ratio * 2, root)
    }

    /// Of a monic cubic.
    fn one_cubic_root(&mut self, cubic: &Poly<Surd>) -> Result<Surd> {
        let Substitution { in_y, shift, scale } = Substitution::new(cubic, self.budget)?;
        let working = std::mem::take(&mut self.context.working);
        let elements = self.elements(&DeMoivre::read(&in_y));
        self.context.working = working;
        let Elements { s, t, .. } = elements?;
        (s + t + self.shorthand.name(&shift, 'p')).over(&scale, self.budget)
    }

    /// The root of a linear factor, if there is one. The unknown is in none of the coefficients.
    fn root_without_radicals(&self, polynomial: &Poly<Surd>) -> Result<Option<Surd>> {
        let (letter, budget) = (self.context.unknown, self.budget);
        for power in factor(&from_powers_of(polynomial, letter), budget)? {
            if let [constant, leading] = in_powers_of(&power.base, letter, budget)?.coefficients() {
                return (-constant).over(leading, budget).map(Some);
            }
        }
        Ok(None)
    }
}

/// ⁿ√(−E + √(E² + Bⁿ)) with the fractions left whole, as Cardan's formula is printed: it has
/// (q/2)² + (p/3)³ under its square root. `None` unless E or B is one fraction with a letter.
fn classical_element(DeMoivre { degree, b, e, .. }: &DeMoivre) -> Option<Form> {
    let is_fraction = |value: &Surd| value.has_letters() && value.content().as_integer().is_none();
    if b.term_count() != 1 || e.term_count() != 1 || !(is_fraction(b) || is_fraction(e)) {
        return None;
    }
    let power = |value: &Surd, exponent: u32| {
        if !is_fraction(value) {
            return value.pow(exponent).to_form();
        }
        let is_negative = opens_negative(value);
        let size = value.to_form().negated_if(is_negative);
        size.pow(i64::from(exponent))
            .negated_if(is_negative && exponent % 2 == 1)
    };
    let radical = (power(e, 2) + power(b, *degree)).sqrt();
    Some(((-e).to_form() + radical).root(*degree))
}
