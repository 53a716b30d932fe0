//! What a figure shows of a problem: its sides, its solutions and the landmarks between them.

use super::{Band, Figure, PlottedRoot, RESOLVED_DIGITS, Side, Stretch, Window};
use crate::answer::{Question, Solution};
use crate::arith::{ComplexBall, Decimal, Rational, RealBall, Ring};
use crate::budget::{Budget, MAX_BITS};
use crate::curve::Curve;
use crate::equation::Shape;
use crate::error::{Error, ErrorKind, Result, unless};
use crate::form::{Function, Sentence};
use crate::print::picture::Pen;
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
        let is_inequality = problem.class() == Class::Inequality;
        let set = match is_inequality {
            true => solved_inequality(&mut problem, given, &mut window, budget)?,
            false => solved_equation(&mut problem, given, &mut window, budget)?,
        };
        let roots = set.roots.iter().map(|root| PlottedRoot::of(root, budget));
        let mut roots = roots.collect::<Result<Vec<_>>>()?;
        let bands = is_inequality.then(|| bands(&set, &mut roots, &window, budget));
        Ok(Self {
            title: title.to_owned(),
            unknown: problem.unknown,
            sides,
            bands: bands.transpose()?,
            roots,
            has_all_roots: !is_inequality && set.extent == Extent::Complex,
            landmarks,
            window,
            notes: notes(title, &problem, set),
        })
    }
}

fn solved_equation(
    problem: &mut Problem,
    given: Option<Interval>,
    window: &mut Window,
    budget: &Budget,
) -> Result<SolutionSet> {
    match exact_solutions(problem, budget)? {
        Some(set) => Ok(set),
        None if problem.curve(budget)?.is_polynomial() => solve(problem, Goal::DECIMAL, budget),
        None => {
            problem.domain = given.or(Some(Interval::ALL));
            real_solutions(problem, window, budget)
        }
    }
}

/// A set that repeats is listed within the window, which is then chosen if it was free.
fn solved_inequality(
    problem: &mut Problem,
    given: Option<Interval>,
    window: &mut Window,
    budget: &Budget,
) -> Result<SolutionSet> {
    problem.domain = given.clone();
    match if_answered(solve(problem, Goal::EXACT, budget))? {
        Some(set) if !set.is_periodic() => return Ok(set),
        _ if given.is_some() => {}
        _ => {
            problem.domain = Some(default_domain());
            *window = Window::Given(Stretch::around(&Rational::ZERO, &DEFAULT_REACH.into()));
        }
    }
    solve(problem, Goal::EXACT, budget)
}

/// The intervals of an inequality. Their ends join the `dots`.
fn bands(
    set: &SolutionSet,
    dots: &mut Vec<PlottedRoot>,
    window: &Window,
    budget: &Budget,
) -> Result<Vec<Band>> {
    let mut place = |end: Option<&End>| -> Result<Option<Rational>> {
        let Some(end) = end else {
            return Ok(None);
        };
        let dot = PlottedRoot {
            is_excluded: !end.is_closed,
            ..PlottedRoot::of(&end.point, budget)?
        };
        let place = dot.re.clone();
        let is_at =
            |other: &Rational| Stretch::of([&place, other]).is_some_and(|both| both.is_point());
        let is_edge = end.is_closed
            && matches!(window, Window::Given(given) if is_at(&given.low) || is_at(&given.high));
        if !is_edge && !dots.iter().any(|known| is_at(&known.re)) {
            dots.push(dot);
        }
        Ok(Some(place))
    };
    let band = |interval: &Interval| {
        Ok(Band {
            low: place(interval.low())?,
            high: place(interval.high())?,
        })
    };
    let bands = set.intervals.iter().map(band).collect::<Result<_>>()?;
    dots.iter_mut().for_each(|dot| dot.multiplicity = 1);
    Ok(bands)
}

fn default_domain() -> Interval {
    let [low, high] =
        [-DEFAULT_REACH, DEFAULT_REACH].map(|end| Some(End::closed(Root::rational(end.into()))));
    Interval::between(low, high)
}

pub(super) fn solve(problem: &Problem, goal: Goal, budget: &Budget) -> Result<SolutionSet> {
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
    problem.domain = Some(default_domain());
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
    unless(&[ErrorKind::Unsupported, ErrorKind::Limit], outcome)
}

pub(super) fn notes(title: &str, problem: &Problem, set: SolutionSet) -> Vec<String> {
    let question = Question::new(title, problem.reading.clone());
    let solution = Solution::new(question, problem.unknown, set);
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

impl PlottedRoot {
    pub(super) fn of(root: &Root, budget: &Budget) -> Result<Self> {
        let [re, im] = coordinates(&root.place, budget)?;
        let exact = root.plain_form(budget)?;
        Ok(Self {
            re,
            im,
            multiplicity: root.multiplicity,
            is_excluded: false,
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
    let typed = match problem.class() {
        Class::Inequality => problem.sides(),
        _ => problem.typed()?.sides().collect(),
    };
    let name = |place| match (typed.len(), place) {
        (..=2, 0) => "left side",
        (2, _) => "right side",
        _ => "a long side",
    };
    let mut drawn: Vec<(&Expr, _)> = Vec::new();
    for (place, &side) in typed.iter().enumerate() {
        if !side.is_integer(0)
            && drawn
                .iter()
                .all(|(known, _)| known.to_form() != side.to_form())
        {
            drawn.push((side, name(place)));
        }
    }
    if drawn.is_empty() {
        drawn.extend(typed.first().map(|&side| (side, name(0))));
    }
    if drawn.len() > Pen::SIDES.len() {
        return Err(Error::limit(format!(
            "a plot has at most {} curves",
            Pen::SIDES.len()
        )));
    }
    let side = |(side, name): (&Expr, _)| {
        Ok(Side {
            form: side.as_shown().with_radical_signs(3),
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
    let mut parts = Vec::new();
    for side in problem.sides() {
        let edges = guards(side, problem.unknown, budget)?;
        parts.extend(edges.into_iter().map(|guard| guard.part));
        side.find(&mut |part| {
            if let Kind::Call(Function::Abs, inner) | Kind::Root(3.., inner) = &part.kind {
                parts.push(Expr::clone(inner));
            }
            false
        });
    }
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
