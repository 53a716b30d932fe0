//! Equations with the unknown in several logarithms or inverse circular functions.

use super::multiples::{Multiples, small};
use super::reduction::{Reduction, kernels};
use crate::arith::{Field, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Step};
use crate::radical::{Kernel, Requirement, Summand, Surd};

/// Σ count·f(argument) = rest, with whole counts.
struct LinearCombination<'s> {
    calls: Vec<(Function, &'s Surd)>,
    counts: Vec<Rational>,
    rest: Surd,
}

impl Reduction<'_> {
    fn combination_of<'s>(
        &mut self,
        functions: &[Function],
        summands: &'s [Summand],
    ) -> Result<Option<LinearCombination<'s>>> {
        let is_call = |summand: &&Summand| {
            summand
                .as_call()
                .is_some_and(|(function, _)| functions.contains(&function))
        };
        let (calls, others): (Vec<&Summand>, Vec<&Summand>) = summands.iter().partition(is_call);
        let is_polynomial = |summand: &&Summand| {
            summand
                .powers
                .iter()
                .all(|power| power.kernel == Kernel::Unknown)
        };
        if !others.iter().all(is_polynomial) {
            return Ok(None);
        }
        let coefficients: Vec<Surd> = calls
            .iter()
            .map(|summand| summand.coefficient.clone())
            .collect();
        let Some(Multiples { unit, counts }) = Multiples::of(&coefficients, self.budget)? else {
            return Ok(None);
        };
        self.reals.require(&unit, Requirement::Divisor)?;
        let rest: Surd = others.iter().map(|summand| -summand.value()).sum();
        Ok(Some(LinearCombination {
            calls: calls
                .iter()
                .filter_map(|summand| summand.as_call())
                .collect(),
            counts,
            rest: rest.over(&unit, self.budget)?.cancelled(self.budget)?,
        }))
    }

    /// Σ n·ln u = c gives Π uⁿ = eᶜ, which also holds where some u is negative.
    pub(super) fn by_joining_logarithms(&mut self, summands: &[Summand]) -> Result<bool> {
        let Some(LinearCombination {
            calls,
            counts,
            rest,
        }) = self.combination_of(&[Function::Log], summands)?
        else {
            return Ok(false);
        };
        let mut sides = [Surd::one(), rest.apply(Function::Exp, None, self.budget)?];
        let mut forms = [Vec::new(), Vec::new()];
        for ((_, argument), count) in calls.iter().zip(&counts) {
            let (side, power) = (
                usize::from(count.is_negative()),
                small(&count.floor())?.abs(),
            );
            sides[side] = sides[side].checked_times(
                &argument.checked_pow(power as u32, self.budget)?,
                self.budget,
            )?;
            forms[side].push(argument.to_form().pow(power));
        }
        self.working.step(|| {
            let [above, below] = forms.map(Form::product);
            Step::new("Join the logarithms:")
                .show((above / below).apply(Function::Log).equals(&rest))
        });
        self.then("Remove the logarithm:", &sides[0], &sides[1])?;
        Ok(true)
    }

    /// Writes each ln(c·xⁿ) as ln|c| + n·ln|x|, where |x| is x, −x or √(x²) as the domain allows.
    pub(super) fn by_splitting_logarithms(&mut self, summands: &[Summand]) -> Result<bool> {
        let (budget, x) = (self.budget, Surd::letter(self.unknown));
        let mut monomials: Vec<(&Kernel, Surd, Rational)> = Vec::new();
        for kernel in kernels(summands) {
            if let Kernel::Call(Function::Log, argument) = kernel
                && let [only] = &argument.in_kernels(self.unknown, budget)?[..]
                && !only.coefficient.has_letters()
                && only.powers.iter().all(|power| {
                    power.kernel == Kernel::Unknown || power.kernel == Kernel::Root(x.clone())
                })
            {
                let degree = only
                    .powers
                    .iter()
                    .fold(Rational::ZERO, |sum, power| sum + &power.exponent);
                monomials.push((kernel, only.coefficient.clone(), degree));
            }
        }
        if monomials.len() < 2 {
            return Ok(false);
        }
        let log = |value: &Surd| value.apply(Function::Log, None, budget);
        let of_size = match monomials
            .iter()
            .find(|(.., degree)| degree.numerator().residue(2) == 1)
        {
            Some((_, coefficient, _)) => log(&(&x * coefficient.sign(budget)? as i64))?,
            None => log(&x.pow(2))?.divided(2),
        };
        let split = |kernel: &Kernel| {
            let found = monomials.iter().find(|(own, ..)| *own == kernel);
            (found.map(|(_, c, degree)| {
                Ok(log(&c.apply(Function::Abs, None, budget)?)? + of_size.scaled(degree))
            }))
            .transpose()
        };
        let value = summands
            .iter()
            .map(|summand| summand.with_kernels(split, budget))
            .sum::<Result<Surd>>()?;
        self.then(
            "Expand the logarithms of products and powers:",
            &value,
            &Surd::zero(),
        )?;
        Ok(true)
    }

    /// The sine of a sum of whole multiples of arcs is algebraic in their arguments.
    pub(super) fn by_sine_of_arcs(&mut self, summands: &[Summand]) -> Result<bool> {
        let budget = self.budget;
        let arcs = [Function::Asin, Function::Acos, Function::Atan];
        let combination = self.combination_of(&arcs, summands)?;
        let Some(LinearCombination {
            calls,
            counts,
            rest,
        }) = combination.filter(|sum| !sum.rest.has_letters())
        else {
            return Ok(false);
        };
        let terms = calls
            .iter()
            .zip(&counts)
            .map(|((arc, u), count)| Ok(u.apply(*arc, None, budget)?.scaled(count)));
        let sum = terms.sum::<Result<Surd>>()?;
        let of = |function, angle: &Surd| angle.apply(function, None, budget);
        let sine = of(Function::Sin, &sum)?.checked_times(&of(Function::Cos, &rest)?, budget)?
            - of(Function::Cos, &sum)?.checked_times(&of(Function::Sin, &rest)?, budget)?;
        self.is_widened = true;
        self.then(
            "The sine of the difference of the sides is 0:",
            &sine.numerator(budget)?,
            &Surd::zero(),
        )?;
        Ok(true)
    }
}
