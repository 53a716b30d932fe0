//! Graeffe's method: square the roots until they lie so far apart that the coefficients give them
//! (Merriman, 1896, Art. 15).
//!
//! With a₀ = 1, the squared roots have the coefficients bⱼ = (−1)ʲ(aⱼ² − 2aⱼ₋₁aⱼ₊₁ + …). After p
//! squarings, with N = 2ᵖ, a column that has settled into plain squaring holds ± the product of
//! the N-th powers of the j largest roots. That gives moduli. For the angles the same is done to
//! f(x + ε): such a column then changes at the relative rate −N·Σ 1/x
//! over those roots. A squaring costs O(n²) products.

use super::origin::Origin;
use super::{IsolatedRoots, Residual, applied};
use crate::arith::{ComplexBall, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Sentence, Step, Symbol, Table};
use crate::numeric::{Log, Task, cell, figure};
use crate::poly::{Poly, newton_polygon};
use crate::radical::Surd;

/// No coefficient may pass 2 to this power, nor its reciprocal, which bounds the squarings.
const LARGEST_EXPONENT: f64 = (1_u64 << 37) as f64;
const MOST_SQUARINGS: u32 = 36;
/// Roots of one modulus are moved by these fractions of it, in turn.
const SHIFTS: [f64; 8] = [0.3, -0.7, 1.3, -0.2, 0.5, -0.9, 0.6, -0.4];
/// The column between two conjugates never stands out by more than this many bits.
const PAIR_BITS: f64 = 4.0;
/// The digits of a cluster's centre: few, so that it is no root.
const CENTRE_DIGITS: usize = 9;
/// The columns in one table.
const COLUMNS: usize = 5;

/// One round of squarings, with the roots measured from an origin of its own.
struct Attempt {
    origin: Origin,
    accuracy: u32,
    is_real: bool,
}

/// The coefficients from the top, and the rates at which they change with ε.
struct Squared {
    columns: Vec<ComplexBall>,
    rates: Vec<ComplexBall>,
    squarings: u32,
}

/// The roots between two neighbouring columns that have settled.
struct Group {
    first: usize,
    last: usize,
    /// The geometric mean of their moduli.
    modulus: RealBall,
    /// Their harmonic mean.
    centre: ComplexBall,
    /// Empty if they have not been parted.
    roots: Vec<ComplexBall>,
}

/// A corner of the upper hull of the columns' logarithms.
struct Corner {
    column: usize,
    /// By how many bits the hull's slope falls there; it doubles with each squaring.
    turn: f64,
}

pub(super) fn refine(
    polynomial: &Poly<Surd>,
    isolated: &mut IsolatedRoots,
    task: &mut Task,
) -> Result<()> {
    let (x, budget) = (task.unknown, task.budget);
    let written = isolated.residual.to_form(x, budget)?;
    task.working.step(|| introduction(x, written));
    let has_zero = polynomial.coefficient(0).is_zero();
    if has_zero {
        isolated.claim(&ComplexBall::zero());
        task.working
            .step(|| Step::new(Sentence::new("One root is 0; divide by {}.").with(Form::from(x))));
    }
    let residual = Residual::Polynomial(Poly::new(
        polynomial.coefficients()[usize::from(has_zero)..].to_vec(),
    ));
    let is_real = residual.is_real(budget)?;
    let mut attempt = Attempt {
        origin: Origin::ZERO,
        accuracy: task.accuracy(),
        is_real,
    };
    for fraction in SHIFTS {
        if isolated.remaining().is_empty() {
            break;
        }
        let missed = attempt.run(&residual, isolated, task)?;
        attempt.move_origin(missed.as_ref(), fraction);
        // A close pair loses half its bits in its quadratic.
        attempt.accuracy = 2 * task.accuracy() + 32;
    }
    Ok(())
}

impl Attempt {
    /// Records the roots that are parted, and returns a group in which some are not.
    fn run(
        &self,
        residual: &Residual,
        isolated: &mut IsolatedRoots,
        task: &mut Task,
    ) -> Result<Option<Group>> {
        for bits in residual.precisions(self.accuracy) {
            let origin = self.origin.ball(bits);
            let shifted = residual
                .coefficients(bits, task.budget)?
                .shifted(&origin, task.budget)?;
            let mut log = Log::new();
            let Some((groups, squarings)) = part(&shifted, self, &mut log, task.budget)? else {
                continue;
            };
            if task.working.is_wanted() {
                show(&origin, &log, &groups, squarings, task);
            }
            let is_missed = |group: &Group| {
                let roots = group.roots.iter().map(|root| (root + &origin).midpoint());
                roots.filter(|root| isolated.claim(root)).count() < group.last - group.first
            };
            return Ok(groups.into_iter().filter(is_missed).last());
        }
        Ok(None)
    }

    /// Into a cluster, which spreads its roots' moduli; and else by a fraction of their modulus.
    fn move_origin(&mut self, missed: Option<&Group>, fraction: f64) {
        let modulus = missed.map_or(RealBall::one(), |group| group.modulus.clone());
        let centre = missed
            .map(|group| &group.centre)
            .filter(|centre| (centre.abs() - &modulus).abs_upper() < modulus.size().shifted(-10));
        let part = |share: f64| &modulus * RealBall::from_f64(share * fraction);
        let Origin { re, im } = match centre {
            Some(centre) => Origin::near(centre, CENTRE_DIGITS),
            None => Origin::near(&ComplexBall::new(part(1.0), part(0.4)), 1),
        };
        self.origin.re += re;
        // Off the real line a real equation would lose its pairs of conjugates.
        if !self.is_real {
            self.origin.im += im;
        }
    }
}

/// The groups and the number of squarings that it took; `None` if the precision is too low.
fn part(
    polynomial: &Poly<ComplexBall>,
    &Attempt {
        ref origin,
        accuracy,
        is_real,
    }: &Attempt,
    log: &mut Log<Vec<ComplexBall>>,
    budget: &Budget,
) -> Result<Option<(Vec<Group>, u32)>> {
    let monic = polynomial.map(|c| c / polynomial.leading());
    let (degree, slope) = (monic.degree(), monic.derivative());
    let from_top = |polynomial: &Poly<ComplexBall>| {
        (0..=degree)
            .rev()
            .map(|power| polynomial.coefficient(power))
            .collect()
    };
    let mut squared = Squared {
        columns: from_top(&monic),
        rates: from_top(&slope),
        squarings: 0,
    };
    let settled = f64::from(accuracy) + (degree as f64).log2();
    // At first, moduli that are slow to part are taken for equal ones.
    let patience = if origin.is_zero() {
        4 + 3 * degree.ilog2()
    } else {
        MOST_SQUARINGS
    };
    let corners = loop {
        log.push(squared.columns.iter().map(|c| c.with_bits(64)).collect());
        let Some(corners) = squared.corners(settled) else {
            return Ok(None);
        };
        let is_final = |corner: &Corner| corner.turn >= settled;
        let finals: Vec<_> = corners
            .iter()
            .filter(|corner| is_final(corner))
            .map(|corner| corner.column)
            .collect();
        let widest = if is_real { 2 } else { 1 };
        let is_steady = corners
            .iter()
            .all(|corner| is_final(corner) || corner.turn <= PAIR_BITS);
        let is_parted = finals.windows(2).all(|ends| ends[1] - ends[0] <= widest);
        let is_too_large = corners
            .iter()
            .any(|corner| squared.columns[corner.column].size().log2().abs() > LARGEST_EXPONENT);

        let enough = if is_parted { 3 } else { patience };
        if is_steady && squared.squarings >= enough
            || is_too_large
            || squared.squarings == MOST_SQUARINGS
        {
            break finals;
        }
        squared = squared.next(budget)?;
    };
    let groups = corners
        .windows(2)
        .map(|ends| squared.group(ends[0], ends[1], &monic, is_real, budget));
    Ok(Some((groups.collect::<Result<_>>()?, squared.squarings)))
}

impl Squared {
    fn next(&self, budget: &Budget) -> Result<Self> {
        let (a, rates, degree) = (&self.columns, &self.rates, self.columns.len() - 1);
        let mut next = Self {
            columns: Vec::new(),
            rates: Vec::new(),
            squarings: self.squarings + 1,
        };
        for j in 0..=degree {
            budget.check()?;
            let (mut column, mut rate) = ((&a[j] * &a[j]).shifted(-1), &a[j] * &rates[j]);
            for k in 1..=j.min(degree - j) {
                let (cross, cross_rate) = (
                    &a[j - k] * &a[j + k],
                    &a[j - k] * &rates[j + k] + &rates[j - k] * &a[j + k],
                );
                (column, rate) = if k % 2 == 1 {
                    (column - cross, rate - cross_rate)
                } else {
                    (column + cross, rate + cross_rate)
                };
            }
            let factor = if j % 2 == 1 { -2 } else { 2 };
            next.columns.push(column * factor);
            next.rates.push(rate * factor);
        }
        Ok(next)
    }

    /// The two end columns turn without bound. `None` unless each corner is good to `bits`.
    fn corners(&self, bits: f64) -> Option<Vec<Corner>> {
        let heights: Vec<_> = self.columns.iter().map(|c| c.abs_upper().log2()).collect();
        let slope = |from: usize, to: usize| (heights[to] - heights[from]) / (to - from) as f64;
        let hull = newton_polygon(&heights);
        let corner = |place: usize| match (place.checked_sub(1), hull.get(place + 1)) {
            (Some(before), Some(&after)) => Corner {
                column: hull[place],
                turn: slope(hull[before], hull[place]) - slope(hull[place], after),
            },
            _ => Corner {
                column: hull[place],
                turn: f64::INFINITY,
            },
        };
        let is_sharp = hull
            .iter()
            .all(|&column| self.columns[column].accuracy() as f64 > bits + 8.0);
        is_sharp.then(|| (0..hull.len()).map(corner).collect())
    }

    fn group(
        &self,
        first: usize,
        last: usize,
        polynomial: &Poly<ComplexBall>,
        is_real: bool,
        budget: &Budget,
    ) -> Result<Group> {
        let halvings = -i64::from(self.squarings);
        let mut product = (&self.columns[last] / &self.columns[first]).abs();
        for _ in 0..self.squarings {
            budget.check()?;
            product = product.root(2);
        }
        let modulus = product.root((last - first) as u32);
        let rate = |column: usize| &self.rates[column] / &self.columns[column];
        let reciprocals = (rate(first) - rate(last)).shifted(halvings);
        let centre = ComplexBall::one() * (last - first) as i64 / &reciprocals;
        // Substitution chooses between two sets of roots.
        let misfit = |roots: &Vec<ComplexBall>| {
            roots.iter().fold(Scaled::ZERO, |worst, root| {
                worst.max(polynomial.evaluate(&root.midpoint()).size())
            })
        };
        let better = |[a, b]: [Vec<ComplexBall>; 2]| if misfit(&a) <= misfit(&b) { a } else { b };
        let roots = match last - first {
            1 if is_real => better([1, -1].map(|sign| vec![(&modulus * sign).into()])),
            1 => vec![centre.clone()],
            2 if is_real => better([1, -1].map(|sign| {
                let product = (&modulus * &modulus * sign).midpoint();
                let mean = (&product * &reciprocals.re).shifted(-1).midpoint();
                let offset = ComplexBall::from((&mean * &mean - product).midpoint()).root(2);
                let mean = ComplexBall::from(mean);
                vec![&mean + &offset, mean - offset]
            })),
            _ => Vec::new(),
        };
        Ok(Group {
            first,
            last,
            modulus,
            centre,
            roots,
        })
    }
}

fn introduction(x: Symbol, polynomial: Form) -> Step {
    Step::new(
        "Graeffe's method squares the roots. Each new coefficient is, with alternating signs, \
         the square of the old one, less twice the product of its neighbours, plus twice that \
         of the next pair, and so on.",
    )
    .show(applied(0, x).equals(polynomial))
}

fn show(
    origin: &ComplexBall,
    log: &Log<Vec<ComplexBall>>,
    groups: &[Group],
    squarings: u32,
    task: &mut Task,
) {
    let name = |column: usize| Form::from(Symbol::new('a').sub(column as u32));
    let is_real = log.opening().iter().flatten().all(ComplexBall::is_real);
    let columns: Vec<usize> = (1..=groups.last().map_or(0, |group| group.last)).collect();
    for (block, columns) in columns
        .chunks(if is_real { COLUMNS } else { COLUMNS / 2 })
        .enumerate()
    {
        let opening = match (block, origin.is_zero()) {
            (0, true) => Sentence::new("The coefficients after {} squarings, with {}:")
                .with(Form::letter('n'))
                .with(name(0).equals(1)),
            (0, false) => Sentence::new(
                "Not all roots have parted. Take {} from each, which changes their moduli, and \
                 begin again:",
            )
            .with(figure(origin, 40)),
            _ => "The next columns:".into(),
        };
        let headings = columns.iter().map(|&column| cell(name(column))).collect();
        let table = log.to_table(0, headings, |row| {
            columns
                .iter()
                .map(|&column| cell(figure(&row[column], 6)))
                .collect()
        });
        task.working.step(|| Step::new(opening).tabulate(table));
    }
    let digits = task.shown_digits(false);
    let row = |group: &Group| {
        let ratio = cell(name(group.last) / name(group.first));
        let (modulus, count) = (
            cell(figure(&group.modulus.clone().into(), digits)),
            cell((group.last - group.first) as i64),
        );
        let mut roots = group
            .roots
            .iter()
            .map(|root| Some(cell(figure(&(root + origin), digits))));
        let first = vec![
            Some(ratio),
            Some(count),
            Some(modulus),
            roots.next().unwrap_or(Some("not parted".into())),
        ];
        [first]
            .into_iter()
            .chain(roots.map(|root| vec![None, None, None, root]))
            .collect::<Vec<_>>()
    };
    let table = Table {
        headings: ["ratio", "roots", "modulus", "root"]
            .map(Sentence::from)
            .to_vec(),
        rows: groups.iter().flat_map(row).collect(),
    };
    let words = "The ratio of two columns that have settled into plain squaring is, but for its \
                 sign, the product of the roots between them to the power {}. Substitution gives \
                 the sign of a real root; other angles come from how the ratio changes when all \
                 roots are moved a little.";
    task.working.step(|| {
        Step::new(Sentence::new(words).with(Form::from(1_i64 << squarings))).tabulate(table)
    });
}
