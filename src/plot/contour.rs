//! The curve on which an expression in two letters is 0, traced through a grid by marching squares.
//! It is only drawn, in floats: a branch along which the sign does not change is missed.

use std::collections::BTreeMap;

use crate::arith::{Rational, RealBall};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Function, Symbol};
use crate::sorting::Arrange;
use crate::syntax::{Expr, Kind};

/// The cells along each side of the grid. An odd number keeps its lines off the axes and the
/// other round numbers, on which poles and crossings of branches tend to lie.
const CELLS: usize = 113;

/// Fractions of the width and of the height of the grid.
type Place = [f64; 2];
/// A side of a cell: the column and the row of its lower left end, and whether it is upright.
type Edge = (usize, usize, bool);

pub(super) fn to_f64(value: &Rational) -> f64 {
    RealBall::from_rational(value, 53).midpoint_f64()
}

/// NaN where it has no real value.
pub(super) fn value(expression: &Expr, letters: &[(Symbol, f64)]) -> f64 {
    let of = |part: &Expr| value(part, letters);
    match &expression.kind {
        Kind::Number(number) => to_f64(number),
        Kind::Pi => std::f64::consts::PI,
        Kind::Letter(letter) => letters
            .iter()
            .find(|known| known.0 == *letter)
            .map_or(f64::NAN, |known| known.1),
        Kind::Named(_, inner) => of(inner),
        Kind::Negation(inner) => -of(inner),
        Kind::Sum(terms) => terms.iter().map(of).sum(),
        Kind::Product(factors) => factors.iter().map(of).product(),
        Kind::Quotient(above, below) => of(above) / of(below),
        Kind::Power(base, exponent) => of(base).powf(of(exponent)),
        Kind::Root(index, radicand) => {
            let (radicand, exponent) = (of(radicand), f64::from(*index).recip());
            if index % 2 == 1 {
                radicand.abs().powf(exponent).copysign(radicand)
            } else {
                radicand.powf(exponent)
            }
        }
        Kind::Call(Function::Abs, inner) => of(inner).abs(),
        Kind::Call(Function::Exp, inner) => of(inner).exp(),
        Kind::Call(Function::Log, inner) => of(inner).ln(),
        Kind::Call(Function::Sin, inner) => of(inner).sin(),
        Kind::Call(Function::Cos, inner) => of(inner).cos(),
        Kind::Call(Function::Tan, inner) => of(inner).tan(),
        _ => f64::NAN,
    }
}

/// The lines along which `height` changes its sign.
pub(super) fn lines(height: impl Fn(Place) -> f64, budget: &Budget) -> Result<Vec<Vec<Place>>> {
    let place = |column: usize, row: usize| [column, row].map(|step| step as f64 / CELLS as f64);
    let mut heights = Vec::new();
    for column in 0..=CELLS {
        budget.check()?;
        heights.push(
            (0..=CELLS)
                .map(|row| height(place(column, row)))
                .collect::<Vec<_>>(),
        );
    }
    let crossing = |(column, row, is_upright): Edge| {
        let (next_column, next_row) = (
            column + usize::from(!is_upright),
            row + usize::from(is_upright),
        );
        let (from, to) = (heights[column][row], heights[next_column][next_row]);
        if from.is_nan() || to.is_nan() || (from < 0.0) == (to < 0.0) {
            return None;
        }
        let mut zero = place(column, row);
        zero[usize::from(is_upright)] += from / (from - to) / CELLS as f64;
        // Across a pole the sign changes too, but the height grows.
        (height(zero).abs() <= from.abs().min(to.abs()) + f64::EPSILON * (from - to).abs())
            .then_some(zero)
    };
    let mut neighbours: BTreeMap<Edge, (Place, Vec<Edge>)> = BTreeMap::new();
    for (column, row) in (0..CELLS).flat_map(|column| (0..CELLS).map(move |row| (column, row))) {
        let sides = [
            (column, row, false),
            (column + 1, row, true),
            (column, row + 1, false),
            (column, row, true),
        ];
        let mut crossed: Vec<_> = sides
            .into_iter()
            .filter_map(|edge| Some((edge, crossing(edge)?)))
            .collect();
        // At a saddle, the centre tells which corners are cut off.
        let centre = || height(place(column, row).map(|low| low + 0.5 / CELLS as f64));
        if crossed.len() == 4 && (centre() < 0.0) != (heights[column][row] < 0.0) {
            crossed.rotate_left(1);
        }
        for ends in crossed.chunks_exact(2) {
            for ((edge, place), (other, _)) in [(ends[0], ends[1]), (ends[1], ends[0])] {
                neighbours
                    .entry(edge)
                    .or_insert((place, Vec::new()))
                    .1
                    .push(other);
            }
        }
    }
    Ok(joined(neighbours))
}

/// Open lines are followed from an end; what is then left are loops.
fn joined(mut neighbours: BTreeMap<Edge, (Place, Vec<Edge>)>) -> Vec<Vec<Place>> {
    let mut starts: Vec<_> = neighbours
        .iter()
        .map(|(edge, (_, others))| (others.len(), *edge))
        .collect();
    starts.arrange();
    let mut lines = Vec::new();
    for (count, start) in starts {
        let (mut line, mut next) = (Vec::new(), Some(start));
        while let Some((place, others)) = next.and_then(|edge| neighbours.remove(&edge)) {
            line.push(place);
            next = others
                .into_iter()
                .find(|other| neighbours.contains_key(other));
        }
        line.extend(line.first().copied().filter(|_| count == 2));
        lines.extend((line.len() > 1).then_some(line));
    }
    lines
}
