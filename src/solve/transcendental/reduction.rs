//! The rules that bring an equation to simpler ones, in the order in which they are tried.

use super::super::literal::factor;
use super::families::Progression;
use super::multiples::{out_of_reach, small};
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Function, Sentence, Statement, Step, Symbol, Working};
use crate::poly::Poly;
use crate::radical::{Kernel, Reals, Requirement, Summand, Surd};
use crate::solution::Interval;
use crate::sorting::Arrange;

/// The most rules that are applied one after another. A book's equation takes three or four.
const MAX_DEPTH: usize = 24;
/// The work allowed for one attempt at factoring.
const FACTORING_WORK: u64 = 500_000;

pub(super) struct Reduction<'a> {
    pub(super) unknown: Symbol,
    /// Bounded.
    pub(super) domain: Option<&'a Interval>,
    pub(super) budget: &'a Budget,
    pub(super) working: Working,
    /// Gathers what the other letters must satisfy.
    pub(super) reals: Reals<'a>,
    pub(super) points: Vec<Surd>,
    pub(super) progressions: Vec<Progression>,
    /// Whether a step may have added solutions inside the domain, as squaring does.
    pub(super) is_widened: bool,
    /// Whether it has come to an equation that always holds.
    pub(super) is_identity: bool,
    depth: usize,
}

impl<'a> Reduction<'a> {
    pub(super) fn new(
        unknown: Symbol,
        domain: Option<&'a Interval>,
        shows_steps: bool,
        budget: &'a Budget,
    ) -> Self {
        Self {
            unknown,
            domain,
            budget,
            working: Working::new(shows_steps),
            reals: Reals::new(budget),
            points: Vec::new(),
            progressions: Vec::new(),
            is_widened: false,
            is_identity: false,
            depth: 0,
        }
    }

    /// Shows an equation that follows from the last, and solves it.
    pub(super) fn then(
        &mut self,
        reason: impl Into<Sentence>,
        left: &Surd,
        right: &Surd,
    ) -> Result<()> {
        self.working
            .step(|| Step::new(reason).show(left.to_form().equals(right)));
        self.equation(left, right)
    }

    /// Gathers candidates, among which is every solution.
    pub(super) fn equation(&mut self, left: &Surd, right: &Surd) -> Result<()> {
        if self.depth == MAX_DEPTH {
            return Err(out_of_reach());
        }
        self.depth += 1;
        if !self.by_logarithms_of_sides(left, right)? {
            let value = (left - right).numerator(self.budget)?;
            self.reduce(&value.in_kernels(self.unknown, self.budget)?, left)?;
        }
        self.depth -= 1;
        Ok(())
    }

    /// `left` is the left side of the equation that was last shown.
    fn reduce(&mut self, summands: &[Summand], left: &Surd) -> Result<()> {
        let is_reduced = match &kernels(summands)[..] {
            [] if summands.is_empty() => {
                self.is_identity = true;
                !self.is_widened
            }
            [] => {
                self.working
                    .step(|| Step::new("The unknown cancels, and what is left is false."));
                matches!(summands, [constant] if !constant.coefficient.has_letters())
            }
            all if all.iter().all(|kernel| is_call(kernel, &[Function::Exp])) => {
                self.in_one_exponential(summands)?
                    || self.by_factors(summands)?
                    || self.by_rule_of_signs(summands)?
            }
            [only] => self.in_one_kernel(summands, only, left).map(|()| true)?,
            _ => {
                self.by_joining_logarithms(summands)?
                    || self.by_equal_angles(summands)?
                    || self.by_factors(summands)?
                    || self.in_one_angle(summands)?
                    || self.by_splitting_logarithms(summands)?
                    || self.by_logarithms_of_powers(summands)?
                    || self.by_sine_of_arcs(summands)?
                    || self.by_clearing_a_radical(summands)?
            }
        };
        is_reduced.then_some(()).ok_or_else(out_of_reach)
    }

    fn in_one_kernel(&mut self, summands: &[Summand], kernel: &Kernel, left: &Surd) -> Result<()> {
        let exponents: Vec<Rational> = (summands.iter())
            .map(|summand| {
                summand
                    .powers
                    .first()
                    .map_or(Rational::ZERO, |power| power.exponent.clone())
            })
            .collect();
        let index = exponents.iter().fold(Int::ONE, |index, exponent| {
            index.lcm(exponent.denominator())
        });
        let index = u32::try_from(small(&index)?).map_err(|_| out_of_reach())?;
        let powers = exponents.iter().map(|exponent| exponent * i64::from(index));
        let polynomial = polynomial_of(summands, powers)?;
        let (form, function) = match kernel {
            Kernel::Unknown => return self.in_the_unknown(&polynomial, left),
            Kernel::Call(function, argument) => {
                (argument.to_form().apply(*function), Some(*function))
            }
            Kernel::Root(radicand) => (radicand.to_form().root(index), None),
            Kernel::Held(_) => return Err(out_of_reach()),
        };
        for value in self.values_of(&form, &polynomial, function)? {
            let statement = form.clone().equals(&value);
            match kernel {
                Kernel::Call(Function::Log, argument) => {
                    let power = value.apply(Function::Exp, None, self.budget)?;
                    self.then("In exponential form:", argument, &power)?;
                }
                Kernel::Call(function, argument) => {
                    self.invert_circular(*function, argument, &value)?
                }
                Kernel::Root(radicand)
                    if index % 2 == 1 || self.reals.allows(&value, Requirement::Radicand)? =>
                {
                    let reason = Sentence::new("From {}:").with(statement);
                    self.then(reason, radicand, &value.checked_pow(index, self.budget)?)?;
                }
                _ => self.impossible(statement, "an even root is never negative"),
            }
        }
        Ok(())
    }

    fn in_the_unknown(&mut self, polynomial: &Poly<Surd>, left: &Surd) -> Result<()> {
        let (roots, x) = (self.real_roots(polynomial, None)?, Form::from(self.unknown));
        if *left != Surd::letter(self.unknown) || polynomial.degree() > 1 {
            self.show_roots(polynomial, &x, &x, &roots);
        }
        self.points.extend(roots);
        Ok(())
    }

    /// The real values of `kernel` at which a polynomial in it vanishes. `function` is its outermost.
    pub(super) fn values_of(
        &mut self,
        kernel: &Form,
        polynomial: &Poly<Surd>,
        function: Option<Function>,
    ) -> Result<Vec<Surd>> {
        let roots = self.real_roots(polynomial, function)?;
        if polynomial.degree() == 1 {
            self.working.step(|| {
                Step::new(Sentence::new("Solve for {}:").with(kernel.clone()))
                    .show(kernel.clone().equals(&roots[0]))
            });
        } else {
            let is_free =
                |letter: &Symbol| *letter != self.unknown && !polynomial.letters().contains(letter);
            let letter = "tuvw"
                .chars()
                .map(Symbol::new)
                .find(is_free)
                .ok_or_else(out_of_reach)?;
            self.show_roots(polynomial, &letter.into(), kernel, &roots);
        }
        Ok(roots)
    }

    /// Of a polynomial in `letter`, which stands for `meaning`.
    fn show_roots(
        &mut self,
        polynomial: &Poly<Surd>,
        letter: &Form,
        meaning: &Form,
        roots: &[Surd],
    ) {
        if polynomial.degree() > 1 {
            self.working.step(|| {
                let opening = match letter == meaning {
                    true => Sentence::new("Bring all terms to one side:"),
                    false => Sentence::new("Put {}:").with(letter.clone().equals(meaning.clone())),
                };
                Step::new(opening).show(tidied(polynomial).to_form(letter).equals(0))
            });
        }
        let opening = match roots {
            [] => "It has no real root.",
            _ if polynomial.degree() == 1 => "So",
            [_] => "Its real root gives",
            _ => "Its real roots give",
        };
        let show = |step: Step, root| step.show(meaning.clone().equals(root));
        self.working
            .step(|| roots.iter().fold(Step::new(opening), show));
    }

    pub(super) fn impossible(&mut self, statement: Statement, reason: &str) {
        self.working.step(|| {
            Step::new(Sentence::new(format!("{{}} is impossible, since {reason}.")).with(statement))
        });
    }

    fn by_factors(&mut self, summands: &[Summand]) -> Result<bool> {
        let (value, budget) = (summands.iter().map(Summand::value).sum(), self.budget);
        let mut factors = budget
            .limited(FACTORING_WORK, || factor(&value, budget))?
            .unwrap_or_default();
        let count = factors.len();
        factors.retain(|power| power.base.letters().contains(&self.unknown));
        if factors
            .iter()
            .map(|power| power.multiplicity)
            .sum::<usize>()
            < 2
            || count > factors.len() && value.letters().len() > 1
        {
            return Ok(false);
        }
        self.working.step(|| {
            let powers = factors
                .iter()
                .map(|power| power.base.to_form().pow(power.multiplicity as i64));
            Step::new("Factor:").show(Form::product(powers).equals(0))
        });
        for power in factors {
            self.working
                .step(|| Step::new(Sentence::new("Take {}.").with(power.base.to_form().equals(0))));
            self.equation(&power.base, &Surd::zero())?;
        }
        Ok(true)
    }

    fn by_clearing_a_radical(&mut self, summands: &[Summand]) -> Result<bool> {
        let radicands = kernels(summands)
            .into_iter()
            .filter_map(|kernel| match kernel {
                Kernel::Root(radicand) => Some(radicand),
                _ => None,
            });
        let Some(outermost) = radicands.max_by_key(|radicand| radicand.depth()) else {
            return Ok(false);
        };
        let value: Surd = summands.iter().map(Summand::value).sum();
        let freed = value.freed_from_roots_of(outermost, self.budget)?;
        self.is_widened = true;
        self.then(
            "Raise to a power that clears the radical or the bars:",
            &freed,
            &Surd::zero(),
        )?;
        Ok(true)
    }
}

/// Each once, in order.
pub(super) fn kernels(summands: &[Summand]) -> Vec<&Kernel> {
    let mut all: Vec<&Kernel> = summands
        .iter()
        .flat_map(|summand| &summand.powers)
        .map(|power| &power.kernel)
        .collect();
    all.arrange();
    all.dedup();
    all
}

pub(super) fn is_call(kernel: &Kernel, functions: &[Function]) -> bool {
    matches!(kernel, Kernel::Call(function, _) if functions.contains(function))
}

/// With the coefficient of each summand at its power, which is whole and not negative.
pub(super) fn polynomial_of(
    summands: &[Summand],
    powers: impl Iterator<Item = Rational>,
) -> Result<Poly<Surd>> {
    let mut coefficients = Vec::new();
    for (summand, power) in summands.iter().zip(powers) {
        let power = usize::try_from(small(&power.floor())?).map_err(|_| out_of_reach())?;
        coefficients.resize(coefficients.len().max(power + 1), Surd::zero());
        coefficients[power] += &summand.coefficient;
    }
    Ok(Poly::new(coefficients))
}

/// With whole coefficients and no sign in front, as it is shown.
fn tidied(polynomial: &Poly<Surd>) -> Poly<Surd> {
    let content = (polynomial.coefficients().iter())
        .fold(Rational::ZERO, |content, c| content.gcd(&c.content()));
    let is_negative = polynomial.leading().to_form().negated_part().is_some();
    polynomial.map(|c| c.scaled(&(content.reciprocal() * if is_negative { -1 } else { 1 })))
}
