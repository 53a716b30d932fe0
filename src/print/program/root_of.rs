//! How other systems find the k-th root of a polynomial.
//!
//! All of them put the real roots first and ascending, but each has its own order of the others.
//! GP is given a point to which the root is nearer than any other. SymPy counts from 0, in the
//! order of the rectangles into which its bisection parts the roots, so that is repeated here.

use std::cmp::Ordering;
use std::f64::consts::LOG10_2;

use num_traits::ToPrimitive;

use crate::arith::{ComplexBall, Int, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::form::{Form, Node};
use crate::poly::{AlgebraicRoot, IntPoly, Poly};
use crate::sorting::Arrange;

/// A root that agrees with a line of the bisection to this many bits more than set it apart from
/// the other roots is taken to lie on it, as a purely imaginary one does.
const SPARE_BITS: u32 = 256;
/// The trial divisors for the scale of the roots. What they leave is tried whole.
const LARGEST_DIVISOR: i64 = 1 << 16;

#[derive(Clone)]
pub(super) enum Index {
    Real,
    Complex { in_sympy: usize, near: Form },
}

/// One for each root, in our order. `None` unless the coefficients are integers.
pub(super) fn indices(polynomial: &Form) -> Option<Vec<Index>> {
    indices_of(&coefficients(polynomial)?)
}

/// Our place, from 0, of the complex root of an irreducible polynomial that SymPy gives this index.
pub(crate) fn place_of_sympy_root(polynomial: &IntPoly, index: usize) -> Option<usize> {
    let is_it = |own: &Index| matches!(own, Index::Complex { in_sympy, .. } if *in_sympy == index);
    indices_of(polynomial)?.iter().position(is_it)
}

fn indices_of(polynomial: &IntPoly) -> Option<Vec<Index>> {
    let budget = &Budget::unlimited();
    let roots = AlgebraicRoot::all(polynomial, budget).ok()?;
    let reals = roots.iter().filter(|root| root.is_real()).count();
    let mut indices = vec![Index::Real; reals];
    let mut upper = Vec::new();
    for root in &roots[reals..] {
        let apart = root.enclose(64, budget).ok()?.log2_upper() - root.gap().log2();
        let ball = root
            .enclose(apart.max(0.0) as u32 + SPARE_BITS, budget)
            .ok()?;
        let near = root
            .decimal((apart.max(0.0) * LOG10_2) as usize + 3, budget)
            .ok()?
            .to_form();
        indices.push(Index::Complex { in_sympy: 0, near });
        if !ball.im.is_negative() {
            upper.push((root, ball));
        }
    }
    let bound = bound(polynomial);
    let mut corners = bisected(
        [[-bound.clone(), bound.clone()], [Rational::ZERO, bound]],
        upper,
    );
    corners.arrange_by(|a, b| a.0.cmp(&b.0));
    for (pair, (_, root)) in corners.into_iter().enumerate() {
        for (side, place) in [root.conjugate_index(), root.index()]
            .into_iter()
            .enumerate()
        {
            if let Index::Complex { in_sympy, .. } = indices.get_mut(place)? {
                *in_sympy = reals + 2 * pair + side;
            }
        }
    }
    Some(indices)
}

fn coefficients(polynomial: &Form) -> Option<IntPoly> {
    let parts = |form: &Form, is_whole: fn(&Node) -> bool| match is_whole(form.node()) {
        true => form.node().children().cloned().collect(),
        false => vec![form.clone()],
    };
    let mut coefficients = Vec::new();
    for term in parts(polynomial, |node| matches!(node, Node::Sum(_))) {
        let (mut coefficient, mut power) = (
            Int::from(if term.negated_part().is_some() { -1 } else { 1 }),
            0,
        );
        for factor in parts(term.unsigned(), |node| matches!(node, Node::Product(_))) {
            match factor.node() {
                Node::Integer(value) => coefficient *= Int::from(value.clone()),
                Node::Symbol(_) if power == 0 => power = 1,
                Node::Power(_, exponent) if power == 0 => match exponent.node() {
                    Node::Integer(exponent) => power = exponent.to_usize()?,
                    _ => return None,
                },
                _ => return None,
            }
        }
        coefficients.resize(coefficients.len().max(power + 1), Int::ZERO);
        coefficients[power] = coefficient;
    }
    Some(Poly::new(coefficients))
}

/// Half the width of SymPy's first rectangle: twice the largest coefficient over the leading one,
/// after it has put x = dy for the greatest d with dⁿ⁻ⁱ dividing each aᵢ.
fn bound(polynomial: &IntPoly) -> Rational {
    let (degree, leading) = (polynomial.degree(), polynomial.leading().abs());
    let scaled = |scale: &Int| -> Option<Vec<Int>> {
        let coefficients = polynomial.coefficients().iter().enumerate();
        coefficients
            .map(|(power, a)| a.abs().exact_quotient(&scale.pow((degree - power) as u32)))
            .collect()
    };
    let mut scale = Int::ONE;
    if leading < polynomial.coefficient(0).abs() {
        let mut common = polynomial.coefficients()[..degree]
            .iter()
            .fold(Int::ZERO, |gcd, a| gcd.gcd(a));
        for small in 2..=LARGEST_DIVISOR + 1 {
            let divisor = if small > LARGEST_DIVISOR {
                common.clone()
            } else {
                Int::from(small)
            };
            while let Some(rest) = common.exact_quotient(&divisor).filter(|_| !common.is_one()) {
                common = rest;
                if scaled(&(&scale * &divisor)).is_some() {
                    scale *= &divisor;
                }
            }
        }
    }
    let largest = scaled(&scale)
        .into_iter()
        .flatten()
        .max()
        .unwrap_or(Int::ONE);
    Rational::new(largest * scale * 2, leading)
}

/// The lower left corner of the rectangle that is left to each root. A rectangle is halved across
/// its longer side, a square into top and bottom, and holds its left and upper edges.
fn bisected(
    whole: [[Rational; 2]; 2],
    roots: Vec<(&AlgebraicRoot, ComplexBall)>,
) -> Vec<([Rational; 2], &AlgebraicRoot)> {
    let (mut waiting, mut corners) = (vec![(whole, roots, 0)], Vec::new());
    while let Some((rectangle, roots, axis)) = waiting.pop() {
        if let [] | [_] = &roots[..] {
            let corner = rectangle.map(|[low, _]| low);
            corners.extend(roots.first().map(|(root, _)| (corner, *root)));
            continue;
        }
        let middle = (&rectangle[axis][0] + &rectangle[axis][1]) * Rational::new(1, 2);
        let (high, low) = roots.into_iter().partition(|(_, ball)| {
            let part = if axis == 0 { &ball.re } else { &ball.im };
            let order = part.compare(&RealBall::from_rational(&middle, part.bits()));
            order == Some(Ordering::Greater) || axis == 0 && order != Some(Ordering::Less)
        });
        for (roots, end) in [(high, 0), (low, 1)] {
            let mut half = rectangle.clone();
            half[axis][end] = middle.clone();
            waiting.push((half, roots, 1 - axis));
        }
    }
    corners
}
