//! A polynomial in the circular functions of multiples of one angle θ.
//!
//! In z = e^(iθ) it is a finite Fourier series, whose frequencies show the widest angle that will
//! do. With s = sin θ and c = cos θ it is then A(c) + s·B(c). A factor in c or in s alone is solved
//! as such, and what is left by an auxiliary angle, in tan θ, or in tan(θ/2).

use super::families::Line;
use super::multiples::{Multiples, out_of_reach, small};
use super::reduction::{Reduction, is_call, kernels};
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Auxiliary, Form, Function, Sentence, Step, Symbol};
use crate::poly::Poly;
use crate::radical::{Kernel, Summand, Surd};

const Z: Symbol = Symbol::auxiliary(Auxiliary::Circle);
const COS: Symbol = Z.sub(1);
const SIN: Symbol = Z.sub(2);
/// The highest multiple of the angle. The polynomial in its tangent has twice this degree.
const MAX_FREQUENCY: usize = 64;

/// even + other·odd, two polynomials in the sine or the cosine, where `other` is the other of those.
struct Parts {
    even: Poly<Surd>,
    odd: Poly<Surd>,
}

impl Parts {
    fn of(value: &Surd, own: Symbol, other: Symbol, budget: &Budget) -> Result<Self> {
        let square = -Surd::letter(own).pow(2) + 1;
        let by_other = value.to_polynomial(other)?;
        let part = |skipped| {
            let alternate = by_other
                .coefficients()
                .iter()
                .skip(skipped)
                .step_by(2)
                .cloned();
            Poly::new(alternate.collect())
                .evaluate(&square)
                .to_polynomial(own)?
                .without_hidden_zeros(budget)
        };
        Ok(Self {
            even: part(0)?,
            odd: part(1)?,
        })
    }

    fn value(&self, own: &Surd, other: &Surd) -> Surd {
        self.even.evaluate(own) + self.odd.evaluate(own) * other
    }
}

impl Reduction<'_> {
    pub(super) fn in_one_angle(&mut self, summands: &[Summand]) -> Result<bool> {
        let (budget, all) = (self.budget, kernels(summands));
        let mut lines = Vec::new();
        for kernel in &all {
            match kernel {
                Kernel::Call(_, angle)
                    if is_call(kernel, &[Function::Sin, Function::Cos, Function::Tan]) =>
                {
                    lines.extend(Line::of(angle, self.unknown, budget)?);
                }
                _ => return Ok(false),
            }
        }
        let slopes: Vec<Surd> = lines.iter().map(|line| line.slope.clone()).collect();
        let multiples = Multiples::of(&slopes, budget)?.filter(|_| lines.len() == all.len());
        let Some(Multiples { unit, counts }) = multiples else {
            return Ok(false);
        };
        // The phase goes into θ if that leaves none.
        let phase = lines[0].intercept.scaled(&counts[0].reciprocal());
        let is_shared = lines
            .iter()
            .zip(&counts)
            .all(|(line, count)| line.intercept == phase.scaled(count));
        let phase = if is_shared { phase } else { Surd::zero() };
        let on_circle = |kernel: &Kernel| {
            let (Kernel::Call(function, _), Ok(place)) = (kernel, all.binary_search(&kernel))
            else {
                return Ok(None);
            };
            let shift = &lines[place].intercept - phase.scaled(&counts[place]);
            let (cos, sin) = (
                shift.apply(Function::Cos, None, budget)?,
                shift.apply(Function::Sin, None, budget)? * Surd::i(),
            );
            let z = |count: &Rational| Surd::letter(Z).power(count, budget);
            let (forward, backward) = (
                z(&counts[place])? * (&cos + &sin),
                z(&-&counts[place])? * (cos - sin),
            );
            let (cos, sin) = (
                (&forward + &backward).divided(2),
                ((backward - forward) * Surd::i()).divided(2),
            );
            Ok(Some(match function {
                Function::Sin => sin,
                Function::Cos => cos,
                _ => sin * cos.held_inverse(),
            }))
        };
        counts
            .iter()
            .try_for_each(|count| small(&count.floor()).map(drop))?;
        let series = summands
            .iter()
            .map(|summand| summand.with_kernels(on_circle, budget))
            .sum::<Result<Surd>>()?;
        let (value, frequency) = in_sine_and_cosine(&series, budget)?;
        let angle = (unit * Surd::letter(self.unknown) + phase) * frequency;
        self.in_sine_and_cosine(value, &angle).map(|()| true)
    }

    fn in_sine_and_cosine(&mut self, mut value: Surd, angle: &Surd) -> Result<()> {
        let budget = self.budget;
        let mut orders = [(Function::Cos, COS, SIN), (Function::Sin, SIN, COS)];
        if Parts::of(&value, SIN, COS, budget)?.odd.is_zero()
            && !Parts::of(&value, COS, SIN, budget)?.odd.is_zero()
        {
            orders.reverse();
        }
        let mut factors = Vec::new();
        for (function, own, other) in orders {
            let Parts { even, odd } = Parts::of(&value, own, other, budget)?;
            let common = match (even.is_zero(), odd.is_zero()) {
                (true, true) => return Err(out_of_reach()),
                (_, true) => even.clone(),
                (true, _) => odd.clone(),
                _ => even.monic_gcd(&odd, budget)?,
            };
            if common.degree() > 0 {
                let quotient =
                    |part: Poly<Surd>| part.div_rem(&common, budget).map(|(quotient, _)| quotient);
                let rest = Parts {
                    even: quotient(even)?,
                    odd: quotient(odd)?,
                };
                value = rest.value(&Surd::letter(own), &Surd::letter(other));
                factors.push((function, common));
            }
        }
        let rest = Parts::of(&value, COS, SIN, budget)?;
        let is_constant = rest.even.degree() == 0 && rest.odd.is_zero();
        let of_angle = |function| angle.apply(function, None, budget);
        let written = rest.value(&of_angle(Function::Cos)?, &of_angle(Function::Sin)?);
        self.working.step(|| {
            let forms = factors
                .iter()
                .map(|(function, factor)| factor.to_form(&angle.to_form().apply(*function)));
            let rest = (!is_constant || factors.is_empty()).then(|| written.to_form());
            let words =
                Sentence::new("Write all in the sine and cosine of {}:").with(angle.to_form());
            Step::new(words).show(Form::product(forms.chain(rest)).equals(0))
        });
        for (function, factor) in &factors {
            self.in_function(*function, angle, factor)?;
        }
        match is_constant {
            true if written.has_letters() => Err(out_of_reach()),
            true => Ok(()),
            false => self.in_tangent(&rest, angle),
        }
    }

    fn in_function(
        &mut self,
        function: Function,
        angle: &Surd,
        polynomial: &Poly<Surd>,
    ) -> Result<()> {
        let values =
            self.values_of(&angle.to_form().apply(function), polynomial, Some(function))?;
        values
            .iter()
            .try_for_each(|value| self.invert_circular(function, angle, value))
    }

    /// `parts` are polynomials in the cosine.
    fn in_tangent(&mut self, parts: &Parts, angle: &Surd) -> Result<()> {
        let budget = self.budget;
        let degree = parts.even.degree().max(parts.odd.degree() + 1);
        let terms = [&parts.even, &parts.odd]
            .into_iter()
            .enumerate()
            .flat_map(|(sines, part)| {
                let powers = part
                    .coefficients()
                    .iter()
                    .enumerate()
                    .filter(|(_, c)| !c.is_zero());
                powers.map(move |(cosines, c)| (c, sines, cosines))
            });
        let is_homogeneous = terms
            .clone()
            .all(|(_, sines, cosines)| (degree - sines - cosines).is_multiple_of(2));
        if degree == 1 && !is_homogeneous && self.by_auxiliary_angle(parts, angle)? {
            return Ok(());
        }
        // (s : c : 1) is (t : 1 : √(1 + t²)) for t = tan θ, and (2t : 1 − t² : 1 + t²) for t = tan(θ/2).
        let of = |coefficients: &[i64]| Poly::<Surd>::from_integers(coefficients);
        let (sin, cos, angle, step) = match is_homogeneous {
            true => (of(&[0, 1]), of(&[1]), angle.clone(), 2),
            false => (of(&[0, 2]), of(&[1, 0, -1]), angle.divided(2), 1),
        };
        let mut polynomial = Poly::zero();
        for (coefficient, sines, cosines) in terms {
            budget.check()?;
            let unit = of(&[1, 0, 1]).pow(((degree - sines - cosines) / step) as u32);
            polynomial = polynomial.plus(
                &sin.pow(sines as u32)
                    .times(&cos.pow(cosines as u32))
                    .times(&unit)
                    .scaled(coefficient),
            );
        }
        let polynomial = polynomial.without_hidden_zeros(budget)?;
        self.in_function(Function::Tan, &angle, &polynomial)?;
        if polynomial.degree() < 2 * degree / step {
            let reason = "It also holds where that tangent has no value:".into();
            self.angles(reason, &angle, &[Surd::pi().divided(2)], &Surd::pi())?;
        }
        Ok(())
    }

    /// a·sin θ + b·cos θ = r·sin(θ + φ), where tan φ = b/a and r = a/cos φ; if φ is a plain angle.
    fn by_auxiliary_angle(&mut self, parts: &Parts, angle: &Surd) -> Result<bool> {
        let (budget, a, b) = (
            self.budget,
            parts.odd.coefficient(0),
            parts.even.coefficient(1),
        );
        if a.has_letters() || b.has_letters() {
            return Ok(false);
        }
        let phase = b.over(&a, budget)?.apply(Function::Atan, None, budget)?;
        let cos = phase.apply(Function::Cos, None, budget)?;
        if !cos.is_flat() || phase.ratio_to(&Surd::pi(), budget)?.is_none() {
            return Ok(false);
        }
        let left = a.over(&cos, budget)? * (angle + phase).apply(Function::Sin, None, budget)?;
        self.then(
            "Join the sine and the cosine by an auxiliary angle:",
            &left,
            &-parts.even.coefficient(0),
        )?;
        Ok(true)
    }
}

/// A real multiple of a series in z, in the sine and cosine of the widest multiple of θ; and that multiple.
fn in_sine_and_cosine(series: &Surd, budget: &Budget) -> Result<(Surd, i64)> {
    let cleared = series
        .numerator(budget)?
        .to_polynomial(Z)?
        .without_hidden_zeros(budget)?;
    let terms = cleared.coefficients();
    let terms = &terms[terms
        .iter()
        .position(|c| !c.is_zero())
        .ok_or_else(out_of_reach)?..];
    // The denominators were real up to a power of z, so the terms are conjugate about their middle.
    let middle = terms.len() / 2;
    let frequencies = (1..=middle).filter(|n| !terms[middle + n].is_zero());
    let cosine = |n: usize| &terms[middle + n] + &terms[middle - n];
    let sine = |n: usize| (&terms[middle + n] - &terms[middle - n]) * Surd::i();
    if terms.len().is_multiple_of(2) {
        return Err(out_of_reach());
    }
    let frequency = match frequencies.clone().fold(0, num_integer::gcd) {
        // A book keeps cos²θ, and does not go to cos 2θ.
        2 if frequencies.clone().all(|n| sine(n).is_zero()) => 1,
        common => common.max(1),
    };
    if middle / frequency > MAX_FREQUENCY {
        return Err(out_of_reach());
    }
    let twice = Surd::letter(COS) * 2;
    let mut value = terms[middle].clone();
    // Chebyshev's recurrence, from the multiples 0 and 1 on.
    let (mut before, mut now) = (
        [Surd::one(), Surd::zero()],
        [Surd::letter(COS), Surd::letter(SIN)],
    );
    for n in (frequency..=middle).step_by(frequency) {
        value +=
            cosine(n).checked_times(&now[0], budget)? + sine(n).checked_times(&now[1], budget)?;
        let next = [0, 1].map(|place| &now[place] * &twice - &before[place]);
        before = std::mem::replace(&mut now, next);
    }
    Ok((
        value.scaled(&value.content().reciprocal()),
        frequency as i64,
    ))
}
