//! The search for a rational root: the candidates, the trials, and the division.

use super::board::Board;
use super::factoring::{Pieces, once};
use crate::arith::{Int, Rational, Ring, divisors};
use crate::error::Result;
use crate::form::{Form, Function, Node, Sentence, Symbol, Table};
use crate::poly::{IntPoly, Power};
use crate::radical::Surd;
use crate::solve::over_surds;
use crate::sorting::Arrange;

/// A longer list of candidates, counted without their signs, teaches nothing.
const MOST_CANDIDATES: usize = 24;
/// More trials than this are not written out.
const MOST_TRIALS: usize = 12;

/// The positive candidates in the order of trial: whole numbers first, the small before the large.
fn candidates(polynomial: &IntPoly) -> Option<Vec<Rational>> {
    let (above, below) = (
        divisors(&polynomial.coefficient(0), MOST_CANDIDATES)?,
        divisors(&polynomial.leading(), MOST_CANDIDATES)?,
    );
    let over = |q| {
        above
            .iter()
            .map(move |p| Rational::new(p.clone(), Int::clone(q)))
    };
    let mut candidates: Vec<Rational> = below.iter().flat_map(over).collect();
    candidates.arrange_by_key(|c| (c.denominator().clone(), c.numerator().clone()));
    candidates.dedup();
    (candidates.len() <= MOST_CANDIDATES).then_some(candidates)
}

fn signed(candidates: &[Rational]) -> Vec<Rational> {
    candidates.iter().flat_map(|c| [c.clone(), -c]).collect()
}

impl Board<'_> {
    /// For a primitive polynomial with a constant term, in which no pattern was seen.
    pub(super) fn split_by_search(
        &mut self,
        value: &Surd,
        polynomial: &IntPoly,
        letter: Symbol,
    ) -> Result<Option<Pieces>> {
        let at_letter = |factor: &IntPoly| over_surds(factor).evaluate(&Surd::letter(letter));
        let factors = polynomial.factor(self.budget)?;
        let linear = factors.iter().filter(|factor| factor.base.degree() == 1);
        let roots = linear.map(|f| Rational::new(-f.base.coefficient(0), f.base.leading()));
        let order = |r: &Rational| (r.denominator().clone(), r.abs(), r.is_negative());
        let Some(root) = roots.min_by_key(order) else {
            if matches!(&factors[..], [only] if only.multiplicity == 1) {
                return Ok(None);
            }
            let piece = |factor: &Power<IntPoly>| Power {
                base: at_letter(&factor.base),
                multiplicity: factor.multiplicity,
            };
            let words = "The polynomial has no rational root, but it has factors of higher degree, \
                         as multiplying them out confirms.";
            return self.show_split(words, value, [], factors.iter().map(piece).collect());
        };
        self.try_candidates(polynomial, letter, Some(&root))?;
        let divisor = IntPoly::new(vec![-root.numerator(), root.denominator().clone()]);
        let quotient = polynomial.cofactor(&divisor, self.budget)?;
        let monic = Form::from(letter) - Form::from(&root);
        let words = "So {} is a factor. Divide by it: in each column, add {} times the last sum to \
                     the coefficient.";
        self.say(
            Sentence::new(words)
                .with(monic.clone())
                .with(Form::from(&root)),
        );
        let Table { headings, rows } = synthetic_division(polynomial, &root, letter);
        self.tabulate(headings, rows);
        let stage = monic * quotient.scaled(root.denominator()).to_form(&letter.into());
        let words =
            "The last sum is the remainder, and the others are the coefficients of the quotient.";
        self.show_split(
            words,
            value,
            [stage],
            vec![once(at_letter(&divisor)), once(at_letter(&quotient))],
        )
    }

    /// For an irreducible polynomial, if all its candidates can be tried on a few lines.
    pub(super) fn no_rational_root(&mut self, polynomial: &IntPoly) -> Result<()> {
        if candidates(polynomial).is_some_and(|all| 2 * all.len() <= MOST_TRIALS) {
            self.try_candidates(polynomial, self.unknown, None)?;
            self.say("None of them is a root, so there is no factor of the first degree.");
        }
        Ok(())
    }

    /// Shows the trials up to `root`, which is the first candidate to succeed.
    fn try_candidates(
        &mut self,
        polynomial: &IntPoly,
        letter: Symbol,
        root: Option<&Rational>,
    ) -> Result<()> {
        let name = Function::Letter(self.fresh("fgh"));
        let definition =
            (Form::from(letter).apply(name)).equals(polynomial.to_form(&letter.into()));
        let [constant, leading] = [polynomial.coefficient(0), polynomial.leading()].map(Form::from);
        let (rule, facts) = match leading.is_integer(1) {
            true => ("divides the constant term {}", vec![constant]),
            false => (
                "is a divisor of the constant term {} over a divisor of the leading coefficient {}",
                vec![constant, leading],
            ),
        };
        let all = candidates(polynomial).unwrap_or_default();
        let ending = match all.is_empty() {
            true => ". Among these,",
            false => ", so the candidates are {}. Try them.",
        };
        let sentence = Sentence::new(format!("A rational root of {{}} {rule}{ending}"));
        let both_signs = all
            .iter()
            .map(|candidate| Form::from(candidate).plus_minus());
        self.say(
            sentence
                .with(definition)
                .with_each(facts)
                .with_list(both_signs, "and"),
        );
        let rational = polynomial.to_rational();
        let failures: Vec<_> = signed(&all)
            .into_iter()
            .take_while(|c| Some(c) != root)
            .collect();
        for candidate in failures.iter().filter(|_| failures.len() <= MOST_TRIALS) {
            self.show(
                Form::from(candidate)
                    .apply(name)
                    .equals(&rational.evaluate(candidate)),
            );
        }
        if let Some(root) = root {
            let terms = rational.dilated(root);
            let terms = terms
                .coefficients()
                .iter()
                .rev()
                .filter(|term| !term.is_zero());
            let sum = Form::new(Node::Sum(terms.map(Form::from).collect()));
            self.algebra.confirm_zero(&self.value(&sum)?)?;
            self.show(Form::from(root).apply(name).equals(sum).equals(0));
        }
        Ok(())
    }
}

fn synthetic_division(polynomial: &IntPoly, root: &Rational, letter: Symbol) -> Table {
    let mut headings = vec![Sentence::new("")];
    let mut rows = ["coefficient", "add", "sum"].map(|label| vec![Some(Sentence::new(label))]);
    let mut sum = None::<Rational>;
    for (power, coefficient) in polynomial
        .to_rational()
        .coefficients()
        .iter()
        .enumerate()
        .rev()
    {
        let carried = sum.map(|sum| sum * root);
        sum = Some(
            carried
                .iter()
                .fold(coefficient.clone(), |sum, carried| sum + carried),
        );
        headings.push(Sentence::of(Form::from(letter).pow(power as i64)));
        for (row, entry) in rows
            .iter_mut()
            .zip([Some(coefficient), carried.as_ref(), sum.as_ref()])
        {
            row.push(entry.map(|entry| Sentence::of(Form::from(entry))));
        }
    }
    Table {
        headings,
        rows: rows.into(),
    }
}
