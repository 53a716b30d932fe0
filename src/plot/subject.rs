//! What a figure shows of a problem: its sides, its solutions and the landmarks between them.

use super::{Figure, RESOLVED_DIGITS, Side, Spot, Stretch, Window};
use crate::answer::Solution;
use crate::arith::{ComplexBall, Decimal, Rational, RealBall, Ring};
use crate::budget::{Budget, MAX_BITS};
use crate::curve::Curve;
use crate::equation::Shape;
use crate::error::{Error, ErrorKind, Result, within_limits};
use crate::form::{Function, Sentence};
use crate::problem::{Class, Problem, guards};
use crate::solution::{End, Extent, Interval, Place, Root, SolutionSet};
use crate::strategy::{Goal, Strategy};
use crate::syntax::{Expr, Kind};

/// The digits of each root: enough to place it in the narrowest window.
const DIGITS: usize = RESOLVED_DIGITS as usize + 15;
/// The digits of a stretch that is undecided.
const NOTE_DIGITS: usize = 6;
/// Past this degree the roots get no exact labels, so no radicals are sought.
const HIGHEST_EXACT_DEGREE: usize = 20;
/// Where the whole line cannot be searched, the roots are sought this far from 0.
const DEFAULT_REACH: i64 = 10;

impl Figure {
    /// The problem's domain is the window, and leaves out no root that can be found without it.
    pub(crate) fn of(title: &str, mut problem: Problem, budget: &Budget) -> Result<Self> {
        let sides = sides(&problem, budget)?;
        let given = problem
            .domain
            .take()
            .filter(|domain| *domain != Interval::ALL);
        let mut window = given
            .as_ref()
            .map_or(Ok(Window::Free), |given| window(given, budget))?;
        let landmarks = landmarks(&problem, budget)?;
        let set = match exact_solutions(&problem, budget)? {
            Some(set) => set,
            None if problem.curve(budget)?.is_polynomial() => {
                solve(&problem, Goal::DECIMAL, budget)?
            }
            None => {
                problem.domain = given.or(Some(Interval::ALL));
                real_solutions(&mut problem, &mut window, budget)?
            }
        };
        let roots = set
            .roots
            .iter()
            .map(|root| Spot::of(root, budget))
            .collect::<Result<_>>()?;
        Ok(Self {
            title: title.to_owned(),
            unknown: problem.unknown,
            sides,
            roots,
            has_all_roots: set.extent == Extent::Complex,
            landmarks,
            window,
            notes: notes(Solution::new(title, problem.unknown, set)),
        })
    }
}

fn solve(problem: &Problem, goal: Goal, budget: &Budget) -> Result<SolutionSet> {
    let strategy = Strategy {
        goal,
        digits: NOTE_DIGITS,
        shows_steps: false,
        budget,
    };
    strategy.solve(problem)
}

/// `None` for an equation that is not algebraic, or is too large.
fn exact_solutions(problem: &Problem, budget: &Budget) -> Result<Option<SolutionSet>> {
    if problem.class() == Class::Transcendental {
        return Ok(None);
    }
    let attempt = || match &problem.equation(budget)?.shape {
        Shape::Rational(polynomial) if polynomial.degree() > HIGHEST_EXACT_DEGREE => Ok(None),
        Shape::Algebraic(polynomial) if polynomial.degree() > HIGHEST_EXACT_DEGREE => Ok(None),
        _ => solve(problem, Goal::EXACT, budget).map(Some),
    };
    Ok(if_answered(attempt())?.flatten())
}

/// Narrows a free window if only a part of the line can be searched.
fn real_solutions(
    problem: &mut Problem,
    window: &mut Window,
    budget: &Budget,
) -> Result<SolutionSet> {
    if !matches!(window, Window::Free) {
        return solve(problem, Goal::DECIMAL, budget);
    }
    if let Some(set) = if_answered(solve(problem, Goal::DECIMAL, budget))? {
        return Ok(set);
    }
    let [low, high] =
        [-DEFAULT_REACH, DEFAULT_REACH].map(|end| Some(End::closed(Root::rational(end.into()))));
    problem.domain = Some(Interval::between(low, high));
    *window = Window::Within(Stretch::around(&Rational::ZERO, &DEFAULT_REACH.into()));
    let mut set = solve(problem, Goal::DECIMAL, budget)?;
    let words = format!(
        "Roots were sought from -{DEFAULT_REACH} to {DEFAULT_REACH} only; give an interval for others."
    );
    set.notes.push(Sentence::new(words));
    Ok(set)
}

/// `None` where a solver declines or meets a limit.
fn if_answered<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(None),
        _ => within_limits(outcome),
    }
}

fn notes(solution: Solution) -> Vec<String> {
    let mut notes = solution.notes();
    notes.extend(solution.undecided().iter().map(|stretch| {
        let (low, high, reason) = (stretch.low(), stretch.high(), stretch.reason());
        format!("Roots from {low} to {high} are undecided and not marked: {reason}.")
    }));
    if solution.is_identity() {
        notes.push("This is an identity, so no root is marked.".to_owned());
    }
    notes
}

fn window(interval: &Interval, budget: &Budget) -> Result<Window> {
    let range = interval.to_range(Decimal::bits_for(DIGITS), budget)?;
    let [Some(low), Some(high)] = [range.low, range.high].map(|end| end.midpoint_rational()) else {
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

impl Spot {
    fn of(root: &Root, budget: &Budget) -> Result<Self> {
        let [re, im] = coordinates(&root.place, budget)?;
        let exact = root.plain_form(budget)?;
        Ok(Self {
            re,
            im,
            multiplicity: root.multiplicity,
            forms: exact.into_iter().chain(root.cosines.clone()).collect(),
        })
    }
}

/// Both parts to [`DIGITS`] digits. A part that stays below every precision that is tried is
/// drawn as 0, which it nearly always is.
fn coordinates(place: &Place, budget: &Budget) -> Result<[Rational; 2]> {
    let wanted = Decimal::bits_for(DIGITS);
    let is_sharp = |part: &RealBall| part.is_zero() || part.accuracy() >= i64::from(wanted);
    let mut ball = ComplexBall::zero();
    for bits in Budget::precisions(place.literal_bits(), wanted + 16) {
        ball = place.enclose(bits, budget)?;
        if is_sharp(&ball.re) && is_sharp(&ball.im) {
            break;
        }
    }
    let rounded = |part: &RealBall| match part.contains_zero() {
        true => Ok(Rational::ZERO),
        false if part.log2_upper().abs() < MAX_BITS as f64 => {
            Ok(part.midpoint_decimal(DIGITS).to_rational())
        }
        false => Err(Error::limit("a root is too large or too small to draw")),
    };
    Ok([rounded(&ball.re)?, rounded(&ball.im)?])
}

/// A side that is 0 is the axis, and needs no curve.
fn sides(problem: &Problem, budget: &Budget) -> Result<Vec<Side>> {
    let typed = problem.typed()?;
    let named = typed.sides().zip(["left side", "right side"]);
    let mut drawn: Vec<_> = named.filter(|(side, _)| !side.is_integer(0)).collect();
    if drawn.is_empty() {
        drawn.push((&typed.left, "left side"));
    }
    let side = |(side, name): (&Expr, _)| {
        Ok(Side {
            form: side.to_form(),
            curve: Curve::read(side, Some(problem.unknown), budget)?,
            name,
        })
    };
    let sides = drawn.into_iter().map(side).collect::<Result<Vec<_>>>()?;
    let is_real = !sides.iter().any(|side| side.curve.has_imaginary_unit());
    Ok(if is_real { sides } else { Vec::new() })
}

/// The edges of the domain and the corners, where a short rational polynomial gives them.
fn landmarks(problem: &Problem, budget: &Budget) -> Result<Vec<Rational>> {
    let difference = problem.typed()?.difference();
    let edges = guards(&difference, problem.unknown, budget)?;
    let mut parts: Vec<_> = edges.into_iter().map(|guard| guard.part).collect();
    difference.find(&mut |part| {
        if let Kind::Call(Function::Abs, inner) | Kind::Root(3.., inner) = &part.kind {
            parts.push(Expr::clone(inner));
        }
        false
    });
    let mut landmarks = Vec::new();
    for part in parts {
        let mut zeros = problem.zeros_of(part);
        zeros.domain = Some(Interval::ALL);
        let shape = if_answered(zeros.equation(budget))?.map(|equation| &equation.shape);
        if matches!(shape, Some(Shape::Rational(polynomial)) if polynomial.degree() <= HIGHEST_EXACT_DEGREE)
        {
            for root in solve(&zeros, Goal::DECIMAL, budget)?.roots {
                let [re, _] = coordinates(&root.place, budget)?;
                landmarks.push(re);
            }
        }
    }
    Ok(landmarks)
}
