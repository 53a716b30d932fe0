//! Drawing an equation.

use super::Solver;
use crate::answer::{ApproximateRoots, Plot, Solution};
use crate::arith::{Decimal, Rational};
use crate::budget::Budget;
use crate::curve::Curve;
use crate::equation::{Equation, Shape};
use crate::error::{Error, ErrorKind, Result, within_limits};
use crate::form::{Form, Function, Symbol};
use crate::plot::{Figure, RESOLVED_DIGITS, Side, Spot, Stretch, Window};
use crate::poly::AlgebraicRoot;
use crate::solve::cosine;
use crate::syntax::{self, Expr, Kind, Parsed};

/// The digits of each root: enough to place it in the narrowest window.
const DIGITS: usize = RESOLVED_DIGITS as usize + 15;
/// Past this degree the roots get no exact labels, so no radicals are sought.
const HIGHEST_EXACT_DEGREE: usize = 20;
/// Where the whole line cannot be searched, the roots are sought this far from 0.
const DEFAULT_REACH: i64 = 10;

/// The roots to be drawn.
struct Found {
    roots: Vec<Spot>,
    has_all_roots: bool,
    notes: Vec<String>,
}

impl Solver {
    /// The graph of an equation with its real roots, beside the complex plane with all its roots
    /// where those are known. The graph covers [`Solver::interval`] if one is set, and else a
    /// window around the roots.
    ///
    /// ```
    /// let plot = surds::Solver::new().plot("x^3 = 15x + 4")?;
    /// assert!(plot.svg().starts_with("<svg") && plot.notes().is_empty());
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn plot(&self, input: &str) -> Result<Plot> {
        let budget = self.budget();
        let parsed = self.parse_numerical(input)?;
        let unknown = parsed.choose_unknown()?;
        let sides = sides(&parsed, unknown, &budget)?;
        let mut window = self.window(&budget)?;
        let found = match self.solve_for_plot(input, &parsed, &budget)? {
            Some(found) => found,
            None => self.approximate_for_plot(input, &parsed, &mut window, &budget)?,
        };
        let figure = Figure {
            title: input.trim().to_owned(),
            unknown,
            sides,
            roots: found.roots,
            has_all_roots: found.has_all_roots,
            landmarks: landmarks(&parsed, unknown, &budget)?,
            window,
        };
        Ok(Plot::new(figure.to_svg(&budget)?, found.notes))
    }

    fn window(&self, budget: &Budget) -> Result<Window> {
        let Some(interval) = self.read_interval(budget)? else {
            return Ok(Window::Free);
        };
        let range = interval.to_range(Decimal::bits_for(DIGITS), budget)?;
        let [Some(low), Some(high)] = [range.low, range.high].map(|end| end.midpoint_rational())
        else {
            return Err(Error::unsupported(
                "a plot needs an interval with two finite ends",
            ));
        };
        let window = Stretch { low, high };
        if window.is_point() {
            return Err(Error::limit(format!(
                "the ends of the interval must differ within {RESOLVED_DIGITS} digits"
            )));
        }
        Ok(Window::Given(window))
    }

    /// With none of the options that would leave out a root.
    fn for_plot(&self) -> Self {
        let mut solver = Self::new().digits(DIGITS);
        solver.variable = self.variable;
        solver
    }

    /// `None` for an equation that is not algebraic, or is too large.
    fn solve_for_plot(
        &self,
        input: &str,
        parsed: &Parsed,
        budget: &Budget,
    ) -> Result<Option<Found>> {
        let Some(equation) = if_algebraic(Equation::read(parsed, cosine, budget))? else {
            return Ok(None);
        };
        let has_all_roots = match &equation.shape {
            Shape::Conditional(conditional) => conditional.radicals.is_empty(),
            _ if equation.polynomial()?.degree() > HIGHEST_EXACT_DEGREE => return Ok(None),
            _ => true,
        };
        let solution =
            self.for_plot()
                .solve_shape(input, equation.unknown, &equation.shape, budget);
        let found =
            |solution: Solution| Found::exact(&solution.with_notes(equation.notes), has_all_roots);
        if_algebraic(solution)?.map(found).transpose()
    }

    /// Narrows a free window if only a part of the line can be searched.
    fn approximate_for_plot(
        &self,
        input: &str,
        parsed: &Parsed,
        window: &mut Window,
        budget: &Budget,
    ) -> Result<Found> {
        let mut solver = self.for_plot();
        let is_polynomial =
            Curve::read(&parsed.difference(), Some(parsed.choose_unknown()?), budget)?
                .is_polynomial();
        if !is_polynomial {
            solver.real_only = true;
            solver
                .numerical
                .interval
                .clone_from(&self.numerical.interval);
        }
        match solver.approximate_within(input, budget) {
            Err(error)
                if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::Limit)
                    && matches!(window, Window::Free)
                    && !is_polynomial =>
            {
                let [low, high] = [-DEFAULT_REACH, DEFAULT_REACH].map(|end| end.to_string());
                let answer = solver
                    .interval(&low, &high)
                    .approximate_within(input, budget)?;
                *window = Window::Within(Stretch::around(&Rational::ZERO, &DEFAULT_REACH.into()));
                let mut found = Found::approximate(&answer, false)?;
                found.notes.push(format!(
                    "Roots were sought from {low} to {high} only; --in sets another interval."
                ));
                Ok(found)
            }
            answer => Found::approximate(&answer?, is_polynomial),
        }
    }
}

impl Found {
    fn exact(solution: &Solution, has_all_roots: bool) -> Result<Self> {
        let roots = solution.roots().iter().map(|root| {
            let forms = [Some(root.form()), root.cosine_form()]
                .into_iter()
                .flatten();
            let parts = [root.re(), root.im()].map(Option::unwrap_or_default);
            spot(parts, root.multiplicity(), forms)
        });
        let notes = solution
            .notes()
            .into_iter()
            .chain(identity_note(solution.is_identity()));
        Ok(Self {
            roots: roots.collect::<Result<_>>()?,
            has_all_roots,
            notes: notes.collect(),
        })
    }

    fn approximate(answer: &ApproximateRoots, has_all_roots: bool) -> Result<Self> {
        let roots = answer
            .roots()
            .iter()
            .map(|root| spot([root.re(), root.im()], root.multiplicity(), root.exact()));
        let mut notes = answer.notes();
        for stretch in answer.undecided() {
            let [low, high] = [read_decimal(stretch.low())?, read_decimal(stretch.high())?];
            let place = match low.rounded(6).to_rational() == high.rounded(6).to_rational() {
                true => format!("near {}", low.to_decimal(6)),
                false => format!("from about {} to {}", low.to_decimal(6), high.to_decimal(6)),
            };
            let reason = stretch.reason();
            notes.push(format!(
                "Roots {place} are undecided and not marked: {reason}."
            ));
        }
        notes.extend(identity_note(answer.is_identity()));
        Ok(Self {
            roots: roots.collect::<Result<_>>()?,
            has_all_roots,
            notes,
        })
    }
}

fn identity_note(is_identity: bool) -> Option<String> {
    is_identity.then(|| "This is an identity, so no root is marked.".to_owned())
}

fn spot<'a>(
    [re, im]: [&str; 2],
    multiplicity: usize,
    forms: impl IntoIterator<Item = &'a Form>,
) -> Result<Spot> {
    Ok(Spot {
        re: read_decimal(re)?,
        im: read_decimal(im)?,
        multiplicity,
        forms: forms.into_iter().cloned().collect(),
    })
}

fn read_decimal(text: &str) -> Result<Rational> {
    let magnitude = syntax::parse(text.trim_start_matches('-')).map(|parsed| parsed.left.kind);
    match magnitude {
        Ok(Kind::Number(value)) if text.starts_with('-') => Ok(-value),
        Ok(Kind::Number(value)) => Ok(value),
        _ => Err(Error::limit("a root is too large or too small to draw")),
    }
}

/// `None` where the exact solver declines or meets a limit.
fn if_algebraic<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(None),
        _ => within_limits(outcome),
    }
}

/// A side that is 0 is the axis, and needs no curve.
fn sides(parsed: &Parsed, unknown: Symbol, budget: &Budget) -> Result<Vec<Side>> {
    let mut drawn: Vec<_> = parsed
        .sides()
        .zip(["left side", "right side"])
        .filter(|(side, _)| !side.is_integer(0))
        .collect();
    if drawn.is_empty() {
        drawn.push((&parsed.left, "left side"));
    }
    let side = |(side, name): (&Expr, _)| {
        Ok(Side {
            form: side.to_form(),
            curve: Curve::read(side, Some(unknown), budget)?,
            name,
        })
    };
    let sides = drawn.into_iter().map(side).collect::<Result<Vec<_>>>()?;
    let is_real = !sides.iter().any(|side| side.curve.has_imaginary_unit());
    Ok(if is_real { sides } else { Vec::new() })
}

/// Where a denominator, a radicand, or the argument of a logarithm or of bars is 0, if it is a
/// short rational polynomial.
fn landmarks(parsed: &Parsed, unknown: Symbol, budget: &Budget) -> Result<Vec<Rational>> {
    let mut arguments = Vec::new();
    parsed.difference().find(&mut |part| {
        match &part.kind {
            Kind::Quotient(_, inner)
            | Kind::Root(_, inner)
            | Kind::Call(Function::Abs | Function::Log | Function::Log10, inner) => {
                arguments.push(Expr::clone(inner))
            }
            Kind::Power(base, exponent) if exponent.as_integer().is_none() => {
                arguments.push(Expr::clone(base))
            }
            _ => {}
        }
        false
    });
    let mut landmarks = Vec::new();
    for left in arguments
        .into_iter()
        .filter(|argument| argument.contains(unknown))
    {
        let alone = Parsed {
            left,
            right: None,
            unknown: Some(unknown),
            notes: Vec::new(),
        };
        let shape =
            if_algebraic(Equation::read(&alone, cosine, budget))?.map(|equation| equation.shape);
        if let Some(Shape::Rational(polynomial)) = shape
            && (1..=HIGHEST_EXACT_DEGREE).contains(&polynomial.degree())
        {
            for factor in polynomial.to_primitive().factor(budget)? {
                for root in AlgebraicRoot::all(&factor.base, budget)?
                    .iter()
                    .filter(|root| root.is_real())
                {
                    landmarks.push(read_decimal(&root.decimal(DIGITS, budget)?.re)?);
                }
            }
        }
    }
    Ok(landmarks)
}
