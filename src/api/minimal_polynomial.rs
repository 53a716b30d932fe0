//! From roots to their polynomial.

use super::Solver;
use super::reading::read_constants;
use crate::answer::{MinimalPolynomial, Question};
use crate::arith::{Field, Ring};
use crate::budget::{Budget, MAX_DEGREE};
use crate::equation::Constant;
use crate::error::{Error, Result};
use crate::form::Sentence;
use crate::poly::IntPoly;
use crate::radical::Surd;
use crate::solve::cosine_by_unity;
use crate::syntax::{Parsed, Reading};

/// The listed roots of one irreducible polynomial.
struct Conjugates {
    polynomial: IntPoly,
    values: Vec<Surd>,
    /// How often the most frequent of them is listed.
    multiplicity: usize,
}

impl Solver {
    /// The minimal polynomial of a constant over the rationals. For several constants it is the
    /// least polynomial with all of them as roots, each as often as it is listed.
    ///
    /// ```
    /// let solver = surds::Solver::new();
    /// assert_eq!(solver.minimal_polynomial("√2 + √3")?.to_string(), "x⁴ − 10x² + 1");
    /// assert_eq!(solver.minimal_polynomial("2, 1 ± √3")?.to_string(), "x³ − 4x² + 2x + 4");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn minimal_polynomial(&self, input: &str) -> Result<MinimalPolynomial> {
        let budget = self.budget();
        let line = read_constants(input, &budget)?;
        let roots = line.statement.values().ok_or_else(|| {
            let message =
                "constants are needed here: give the roots alone, with commas between them";
            Error::unsupported(message).at(line.statement.span())
        })?;
        let (mut notes, mut classes) = (line.notes.clone(), Vec::new());
        for &root in &roots {
            let constant = Constant::read(&Parsed::from(root.clone()), cosine_by_unity, &budget)?;
            add_root(&mut classes, constant.value, &budget).map_err(|error| error.at(root.span))?;
            for note in constant.notes {
                if !notes.contains(&note) {
                    notes.push(note);
                }
            }
        }
        let mut product = IntPoly::one();
        for class in &classes {
            for _ in 0..class.multiplicity {
                budget.check()?;
                product = product.times(&class.polynomial);
            }
        }
        if roots.len() > 1 && product.degree() > roots.len() {
            let words =
                "With rational coefficients it has further roots, the conjugates of those given.";
            notes.push(Sentence::from(words));
        }
        let question = Question::new(input, Reading::Compound(line));
        Ok(MinimalPolynomial::new(question, product).with_notes(notes))
    }
}

fn add_root(classes: &mut Vec<Conjugates>, value: Surd, budget: &Budget) -> Result<()> {
    let polynomial = value.minimal_polynomial(budget)?;
    match classes
        .iter_mut()
        .find(|class| class.polynomial == polynomial)
    {
        Some(class) => {
            let mut count = 1;
            for other in &class.values {
                budget.check()?;
                count += usize::from(other.minus(&value).vanishes(budget)?);
            }
            class.multiplicity = class.multiplicity.max(count);
            class.values.push(value);
        }
        None => classes.push(Conjugates {
            polynomial,
            values: vec![value],
            multiplicity: 1,
        }),
    }
    let degrees = classes
        .iter()
        .map(|class| class.polynomial.degree() * class.multiplicity);
    if degrees.sum::<usize>() > MAX_DEGREE {
        return Err(Error::limit(format!(
            "the degree is above the limit of {MAX_DEGREE}"
        )));
    }
    Ok(())
}
