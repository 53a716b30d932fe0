//! Two equations in two unknowns as two curves, with their crossings (Merriman, 1896, Art. 2).

use super::axes::{Axes, HEIGHT, SPACING, fitted};
use super::axis::Axis;
use super::contour::{self, to_f64};
use super::geometry::{segments, thinned};
use super::graph::{LONGEST_FORMULA, SWATCH, draw_legend};
use super::labels::Surroundings;
use super::subject::{notes, solve};
use super::{MARGIN, PlottedRoot, Stretch, WIDE_GRAPH};
use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Bracket, Form, Node, Relation, Symbol};
use crate::print::picture::{Block, FONT_SIZE, Pen, Point, Scene};
use crate::problem::Problem;
use crate::strategy::Goal;
use crate::syntax::{Link, Statement};

/// The most ink in an exact coordinate, and the digits of any other.
const LONGEST_EXACT: u64 = 9;
const DIGITS: usize = 4;
/// The axes have one scale, so that a circle is round, unless that stretches one this many times.
const MOST_STRETCH: i64 = 5;
/// With no crossing to hold, the window reaches this far from 0.
const DEFAULT_REACH: i64 = 3;

pub(crate) struct Crossings<'a> {
    equations: [Link<'a>; 2],
    unknowns: [Symbol; 2],
    /// The two coordinates of each real solution.
    points: Vec<[PlottedRoot; 2]>,
    pub(crate) notes: Vec<String>,
}

impl<'a> Crossings<'a> {
    pub(crate) fn of(title: &str, problem: &'a Problem, budget: &Budget) -> Result<Self> {
        let refusal =
            || Error::unsupported("a system is drawn only if it has two equations and two letters");
        let input = problem
            .compound()
            .filter(|input| input.letters().len() == 2)
            .ok_or_else(refusal)?;
        let Statement::All(parts) = &input.statement else {
            return Err(refusal());
        };
        let link = |part: &'a Statement| match part {
            Statement::Comparison(equation) if equation.links().count() == 1 => {
                equation.links().next()
            }
            _ => None,
        };
        let links: Option<Vec<_>> = parts.iter().map(link).collect();
        let equations = links
            .and_then(|links| links.try_into().ok())
            .ok_or_else(refusal)?;
        let set = solve(problem, Goal::EXACT, budget)?;
        let unknowns = set.unknowns[..].try_into().map_err(|_| refusal())?;
        let (mut points, mut shares_curve) = (Vec::new(), false);
        for tuple in &set.tuples {
            match &tuple.values[..] {
                [x, y] if tuple.free.is_empty() => {
                    points.push([PlottedRoot::of(x, budget)?, PlottedRoot::of(y, budget)?])
                }
                _ => shares_curve = true,
            }
        }
        points.retain(|point| point.iter().all(PlottedRoot::is_real));
        let mut notes = notes(title, problem, set);
        notes.extend(
            shares_curve
                .then(|| "The equations share a curve, whose points are not marked.".to_owned()),
        );
        Ok(Self {
            equations,
            unknowns,
            points,
            notes,
        })
    }

    pub(crate) fn draw(&self, budget: &Budget) -> Result<Scene> {
        let legend = self.equations.map(legend);
        let headroom: f64 = legend.iter().map(|line| line.height() + SPACING).sum();
        let ([across, up], [x, y]) = (self.window(), self.unknowns);
        let horizontal = Axis::horizontal(&across, &x.into(), WIDE_GRAPH);
        let vertical = Axis::vertical(&up, &y.into(), HEIGHT);
        let axes = Axes::new(
            Point::new(MARGIN, (MARGIN + headroom).round()),
            WIDE_GRAPH,
            horizontal,
            vertical,
        );
        let (frame, mut scene, mut curves) = (axes.frame, axes.scene(), Vec::new());
        axes.draw_grid(&mut scene);
        let [[left, width], [bottom, height]] =
            [across, up].map(|axis| [to_f64(&axis.low), to_f64(&axis.span())]);
        for (equation, pen) in self.equations.iter().zip(Pen::SIDES) {
            let difference = equation.difference();
            let value = |[across, up]: [f64; 2]| {
                contour::value(
                    &difference,
                    &[(x, left + across * width), (y, bottom + up * height)],
                )
            };
            for line in contour::lines(value, budget)? {
                let line: Vec<_> = line
                    .into_iter()
                    .map(|[across, up]| frame.at(across, up))
                    .collect();
                let line = thinned(&line, 0.05);
                scene.line(&line, pen);
                curves.extend(segments(&line));
            }
        }
        axes.draw_frame(&mut scene);
        draw_legend(&legend, frame.at(0.0, 1.0), &mut scene);
        let points = self
            .points
            .iter()
            .map(|[x, y]| axes.point(&x.re, &y.re))
            .collect();
        let surroundings = Surroundings {
            frame,
            curves,
            guides: axes.zero_lines(),
            points,
            is_shaded: false,
        };
        let arranged = |longest| {
            let labels = self.points.iter().map(|point| label(point, longest));
            surroundings.arrange(
                &surroundings
                    .points
                    .iter()
                    .copied()
                    .zip(labels)
                    .collect::<Vec<_>>(),
            )
        };
        let is_short = |dot: &PlottedRoot| dot.short_form(LONGEST_EXACT).is_some();
        let are_short = self.points.iter().flatten().all(is_short);
        for label in are_short
            .then(|| arranged(LONGEST_EXACT))
            .flatten()
            .or_else(|| arranged(2))
            .iter()
            .flatten()
        {
            label.draw(&surroundings, &mut scene);
        }
        surroundings
            .points
            .iter()
            .for_each(|&point| scene.ring(point, 3.0, true, Pen::INK));
        Ok(scene)
    }

    /// About the origin, and well past the crossings.
    fn window(&self) -> [Stretch; 2] {
        let around = |axis: usize| {
            let sizes = self.points.iter().map(|point| point[axis].re.abs());
            Stretch::around(
                &Rational::ZERO,
                &sizes.max().unwrap_or(DEFAULT_REACH.into()),
            )
        };
        let [across, up] = [0, 1].map(around);
        let aspect = Rational::new(WIDE_GRAPH as i64, HEIGHT as i64);
        let [wide, high] = [across.span() * aspect.reciprocal(), up.span()];
        let most = Some(wide.clone().max(high.clone())).filter(|most| !most.is_zero());
        let most = most.unwrap_or(DEFAULT_REACH.into());
        let reach = |own: Rational| {
            if own.is_zero() || &own * MOST_STRETCH > most {
                most.clone()
            } else {
                own
            }
        };
        [reach(wide) * aspect, reach(high)]
            .map(|span| Stretch::around(&Rational::ZERO, &(span * Rational::new(4, 5))))
    }
}

fn legend(equation: Link) -> Block {
    let sides = [equation.left, equation.right].map(|side| side.as_shown().with_radical_signs(3));
    let line = match sides.iter().all(|side| side.ink() <= LONGEST_FORMULA / 2) {
        true => Block::row([
            (&sides[0]).into(),
            Block::relation(Relation::Equal),
            (&sides[1]).into(),
        ]),
        false => Block::words("a long equation"),
    };
    fitted(line.scaled(FONT_SIZE), WIDE_GRAPH - SWATCH - SPACING)
}

/// Exact if neither coordinate has more ink than `longest`.
fn label(point: &[PlottedRoot; 2], longest: u64) -> Block {
    let pair = |items| {
        Block::from(&Form::new(Node::Bracketed(
            Bracket::Round,
            items,
            Bracket::Round,
        )))
    };
    let label = match point.iter().map(|dot| dot.short_form(longest)).collect() {
        Some(exact) => pair(exact),
        None => {
            let decimals = point
                .iter()
                .map(|dot| Form::decimal(&dot.re.to_decimal(DIGITS)));
            Block::row([
                Block::relation(Relation::About).trimmed(),
                pair(decimals.collect()),
            ])
        }
    };
    label.scaled(0.9 * FONT_SIZE)
}
