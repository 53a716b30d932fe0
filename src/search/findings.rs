//! The roots that a search has proved, and the stretches that it has left.

use std::cmp::Ordering;

use crate::arith::{RealBall, Ring};
use crate::budget::Budget;
use crate::curve::Range;
use crate::error::{Error, Result};
use crate::solution::{Root, UndecidedStretch};
use crate::sorting::Arrange;

/// Why the roots in a stretch could not be counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Obstacle {
    Tangency,
    Multiplicity,
    Agreement,
    Singularity,
    Waves,
    Domain,
    End,
    Work,
}

impl Obstacle {
    fn reason(self) -> &'static str {
        match self {
            Self::Tangency => {
                "the two sides seem to touch, so there may be a repeated root, close roots or none"
            }
            Self::Multiplicity => "the root listed there may be repeated, or stand for several",
            Self::Agreement => {
                "the two sides agree as far as they were computed, and may be identical"
            }
            Self::Singularity => {
                "the equation is not smooth there, and its sides cannot be told apart"
            }
            Self::Waves => {
                "the equation may swing without end there, and have infinitely many roots"
            }
            Self::Domain => {
                "a root of one part seems to fall where the equation ceases to be defined"
            }
            Self::End => "a root cannot be told from the end of the interval",
            Self::Work => {
                "the limit on work or on the number of roots was reached; try a narrower interval"
            }
        }
    }
}

#[derive(Default)]
pub(crate) struct Findings {
    pub(crate) roots: Vec<Root>,
    pub(super) stretches: Vec<Stretch>,
}

pub(super) struct Stretch {
    range: Range,
    obstacle: Obstacle,
}

impl Findings {
    pub(super) fn leave(&mut self, range: Range, obstacle: Obstacle) {
        self.stretches.push(Stretch { range, obstacle });
    }

    /// Leaves the spot of a root that cannot be settled; one off the real line has no stretch.
    pub(super) fn doubt(&mut self, root: &Root, obstacle: Obstacle, budget: &Budget) -> Result<()> {
        let ball = root.place.enclose(128, budget)?;
        if !ball.is_real() {
            return Err(Error::limit(format!(
                "off the real line, {}",
                obstacle.reason()
            )));
        }
        self.leave((&ball.re).into(), obstacle);
        Ok(())
    }

    pub(crate) fn absorb(&mut self, other: Self) {
        self.roots.extend(other.roots);
        self.stretches.extend(other.stretches);
    }

    pub(crate) fn is_decided(&self) -> bool {
        self.stretches.is_empty()
    }

    /// Sorts the roots. Equal ones become one, whose multiplicity `join` gives.
    pub(crate) fn order(&mut self, join: fn(usize, usize) -> usize, budget: &Budget) -> Result<()> {
        // A first pass by midpoints leaves the exact insertion sort little to do.
        let keyed = self.roots.drain(..).map(|root| {
            let ball = root.place.enclose(32, budget)?;
            Ok(((!ball.is_real(), ball.midpoint_f64()), root))
        });
        let mut keyed = keyed.collect::<Result<Vec<_>>>()?;
        keyed.arrange_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
        'roots: for (_, root) in keyed {
            let mut place = self.roots.len();
            while place > 0 {
                match self.roots[place - 1].place.compare(&root.place, budget)? {
                    Some(Ordering::Less) => break,
                    Some(Ordering::Greater) => place -= 1,
                    Some(Ordering::Equal) => {
                        let kept = &mut self.roots[place - 1].multiplicity;
                        *kept = join(*kept, root.multiplicity);
                        continue 'roots;
                    }
                    None => {
                        self.doubt(&root, Obstacle::Multiplicity, budget)?;
                        continue 'roots;
                    }
                }
            }
            self.roots.insert(place, root);
        }
        Ok(())
    }

    /// The stretches, ascending, with those that meet joined and the ends rounded outward.
    pub(crate) fn undecided(&mut self, digits: usize) -> Vec<UndecidedStretch> {
        let lower_first =
            |a: &Stretch, b: &Stretch| a.range.low.compare(&b.range.low).unwrap_or(Ordering::Equal);
        self.stretches.arrange_by(lower_first);
        self.stretches.dedup_by(|next, kept| {
            let meets = kept.range.overlaps(&next.range);
            if meets {
                kept.obstacle = if next.range.width() > kept.range.width() {
                    next.obstacle
                } else {
                    kept.obstacle
                };
                kept.range = kept.range.hull(&next.range);
            }
            meets
        });
        let answer = |Stretch { range, obstacle }: &Stretch| {
            let digits = digits.min(if range.accuracy() < 16 { 6 } else { 30 });
            UndecidedStretch::new(
                outward(&range.low, -1, digits),
                outward(&range.high, 1, digits),
                obstacle.reason(),
            )
        };
        self.stretches.iter().map(answer).collect()
    }
}

/// A decimal that is the point, or lies beside it on the side of this sign.
fn outward(point: &RealBall, side: i64, digits: usize) -> String {
    let bits = point.bits().max(128) + 32;
    let step = point.with_bits(bits).abs() * side
        / RealBall::from_int(&10.into(), bits).pow(digits as u32);
    let mut moved = point.with_bits(bits);
    loop {
        let decimal = moved.midpoint_decimal(digits).to_rational();
        let excess = (RealBall::from_rational(&decimal, bits) - point) * side;
        if excess.sign().is_some_and(Ordering::is_ge) {
            return decimal.to_decimal(digits);
        }
        moved += &step;
    }
}
