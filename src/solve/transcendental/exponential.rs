//! Equations with the unknown in exponents.

use std::cmp::Ordering;

use super::families::Line;
use super::multiples::{Multiples, out_of_reach};
use super::reduction::{Reduction, is_call, kernels, polynomial_of};
use crate::arith::Field;
use crate::error::Result;
use crate::form::{Form, Function, Sentence, Step};
use crate::radical::{Kernel, Requirement, Summand, Surd};

/// Whole numbers and halves up to this size are tried as solutions.
const FURTHEST_TRIAL: i64 = 10;

impl Reduction<'_> {
    /// For two sides that are positive multiples of powers, such as 4ˣ⁺² = 9ˣ.
    pub(super) fn by_logarithms_of_sides(&mut self, left: &Surd, right: &Surd) -> Result<bool> {
        let budget = self.budget;
        let is_power = |side: &Surd| side.term_count() == 1 && side.is_plainly_positive();
        if !is_power(left) || !is_power(right) || !(left - right).letters().contains(&self.unknown)
        {
            return Ok(false);
        }
        let summands = (left - right).in_kernels(self.unknown, budget)?;
        if !kernels(&summands)
            .iter()
            .all(|kernel| is_call(kernel, &[Function::Exp]))
        {
            return Ok(false);
        }
        let (left, right) = (
            left.apply(Function::Log, None, budget)?,
            right.apply(Function::Log, None, budget)?,
        );
        let varying = if left.has_letters() { &left } else { &right };
        let slope = varying.leading_number();
        let unit = slope.scaled(&(slope.content().reciprocal() * slope.sign(budget)? as i64));
        let exponent = |side: &Surd| side.over(&unit, budget)?.cancelled(budget);
        let exponents = [exponent(&left)?, exponent(&right)?];
        if exponents.iter().all(Surd::is_algebraic) {
            let base = unit.apply(Function::Exp, None, budget)?.to_form();
            let reason = Sentence::new("Both sides are powers of {}, so the exponents are equal:");
            self.then(reason.with(base), &exponents[0], &exponents[1])?;
        } else {
            self.then("Take logarithms:", &left, &right)?;
        }
        Ok(true)
    }

    /// If the exponents differ by whole multiples of one u, the equation is a polynomial in eᵘ:
    /// 4ˣ + 6ˣ = 9ˣ is one in (3/2)ˣ.
    pub(super) fn in_one_exponential(&mut self, summands: &[Summand]) -> Result<bool> {
        let budget = self.budget;
        if let [only] = summands {
            self.reals
                .require(&only.coefficient, Requirement::Divisor)?;
            self.impossible(only.value().to_form().equals(0), "a power is never 0");
            return Ok(true);
        }
        let first = exponent_of(&summands[0]);
        let differences: Vec<Surd> = summands
            .iter()
            .map(|summand| exponent_of(summand) - &first)
            .collect();
        let Some(Multiples { unit, counts }) = Multiples::of(&differences, budget)? else {
            return Ok(false);
        };
        let least = counts.iter().min().ok_or_else(out_of_reach)?;
        let polynomial = polynomial_of(summands, counts.iter().map(|count| count - least))?;
        let power = unit.apply(Function::Exp, None, budget)?;
        for value in self.values_of(&power.to_form(), &polynomial, Some(Function::Exp))? {
            let statement = power.to_form().equals(&value);
            if !self.reals.allows(&value, Requirement::Logarithm)? {
                self.impossible(statement, "a power is positive");
            } else if !self.by_logarithms_of_sides(&power, &value)? {
                let reason = Sentence::new("Take logarithms in {}:").with(statement);
                self.then(reason, &unit, &value.apply(Function::Log, None, budget)?)?;
            }
        }
        Ok(true)
    }

    /// Σ c·e^(λx) has no more real roots than its coefficients have changes of sign, in the order
    /// of the λ (Laguerre 1883). So the list is whole if trials find that many, as in 3ˣ + 4ˣ = 5ˣ.
    pub(super) fn by_rule_of_signs(&mut self, summands: &[Summand]) -> Result<bool> {
        let budget = self.budget;
        let mut terms: Vec<(Surd, &Surd)> = Vec::new();
        for summand in summands {
            let rate = match Line::of(&exponent_of(summand), self.unknown, budget)? {
                Some(line) if !line.slope.has_letters() && !summand.coefficient.has_letters() => {
                    line.slope
                }
                _ => return Ok(false),
            };
            let mut place = 0;
            for (other, _) in &terms {
                match (&rate - other).sign(budget)? {
                    Ordering::Equal => return Ok(false),
                    order => place += usize::from(order.is_gt()),
                }
            }
            terms.insert(place, (rate, &summand.coefficient));
        }
        let signs = terms
            .iter()
            .map(|(_, c)| c.sign(budget))
            .collect::<Result<Vec<_>>>()?;
        let changes = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
        let mut roots = Vec::new();
        for x in (-2 * FURTHEST_TRIAL..=2 * FURTHEST_TRIAL).map(|halves| Surd::fraction(halves, 2))
        {
            let values = terms
                .iter()
                .map(|(rate, c)| Ok((rate * &x).apply(Function::Exp, None, budget)? * *c));
            if roots.len() < changes && values.sum::<Result<Surd>>()?.vanishes(budget)? {
                roots.push(x);
            }
        }
        let words = match changes {
            0 => "All terms have one sign, so their sum is never 0.".to_owned(),
            _ => format!(
                "By Descartes's rule of signs, which holds for sums of powers too, there are no more solutions than {changes}. Trial gives"
            ),
        };
        let x = Form::from(self.unknown);
        self.working.step(|| {
            roots
                .iter()
                .fold(Step::new(Sentence::new(words)), |step, root| {
                    step.show(x.clone().equals(root))
                })
        });
        let is_whole = roots.len() == changes;
        self.points.extend(roots);
        Ok(is_whole)
    }

    /// For two powers whose bases hold the unknown, as in x^(ln x) = ex². Whole powers of those
    /// bases have been multiplied out, and are divided out again.
    pub(super) fn by_logarithms_of_powers(&mut self, summands: &[Summand]) -> Result<bool> {
        let budget = self.budget;
        let exponents: Surd = summands
            .iter()
            .map(exponent_of)
            .flat_map(|exponent| exponent.monomials().collect::<Vec<_>>())
            .sum();
        let exponents = exponents.in_kernels(self.unknown, budget)?;
        let bases = kernels(&exponents)
            .into_iter()
            .filter_map(|kernel| match kernel {
                Kernel::Call(Function::Log, base) => Some(base),
                _ => None,
            });
        let bases: Vec<&Surd> = bases.collect();
        let log = |value: &Surd| value.apply(Function::Log, None, budget);
        let mut sides: Vec<ScaledPower> = Vec::new();
        for summand in summands {
            let (mut factor, mut exponent) = (summand.coefficient.clone(), exponent_of(summand));
            for power in &summand.powers {
                match &power.kernel {
                    Kernel::Call(Function::Exp, _) => {}
                    Kernel::Root(base) if bases.contains(&base) => {
                        exponent += log(base)?.scaled(&power.exponent)
                    }
                    _ => factor *= &power.value,
                }
            }
            match sides.iter_mut().find(|side| side.exponent == exponent) {
                Some(side) => side.factor += factor,
                None => sides.push(ScaledPower { factor, exponent }),
            }
        }
        for side in &mut sides {
            for base in &bases {
                while let Some(quotient) = side.factor.exact_quotient(base, budget)? {
                    side.factor = quotient;
                    side.exponent += log(base)?;
                }
            }
        }
        let is_constant = |side: &ScaledPower| !side.factor.letters().contains(&self.unknown);
        let ([first, second], true) = (
            &sides[..],
            !bases.is_empty() && sides.iter().all(is_constant),
        ) else {
            return Ok(false);
        };
        self.reals.require(&first.factor, Requirement::Divisor)?;
        let ratio = (-&second.factor).over(&first.factor, budget)?;
        if self.reals.allows(&ratio, Requirement::Logarithm)? {
            self.then(
                "Take logarithms:",
                &first.exponent,
                &(log(&ratio)? + &second.exponent),
            )?;
        } else {
            self.working
                .step(|| Step::new("Both terms have one sign, so their sum is never 0."));
        }
        Ok(true)
    }
}

/// factor·e^exponent.
struct ScaledPower {
    factor: Surd,
    exponent: Surd,
}

/// The u for which its exponentials come to eᵘ.
fn exponent_of(summand: &Summand) -> Surd {
    let exponents = summand
        .powers
        .iter()
        .filter_map(|power| match &power.kernel {
            Kernel::Call(Function::Exp, monomial) => Some(monomial.scaled(&power.exponent)),
            _ => None,
        });
    exponents.sum()
}
