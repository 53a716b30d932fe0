//! Finds each label a place near its point where it covers no curve, point or other label.

use super::geometry::{Rect, Segment};
use crate::print::picture::{Anchor, Block, Colour, Pen, Point, Scene};

/// How far a label may stand from its point. Past the first two, a leader joins them.
const DISTANCES: [f64; 9] = [7.0, 11.0, 20.0, 28.0, 38.0, 50.0, 64.0, 82.0, 104.0];
const LONGEST_WITHOUT_LEADER: f64 = 11.0;
/// The sides of a point as [right, down], the best first.
const SIDES: [[f64; 2]; 16] = [
    [1.0, -1.0],
    [-1.0, -1.0],
    [1.0, 1.0],
    [-1.0, 1.0],
    [0.0, -1.0],
    [0.0, 1.0],
    [1.0, 0.0],
    [-1.0, 0.0],
    [0.5, -1.0],
    [-0.5, -1.0],
    [0.5, 1.0],
    [-0.5, 1.0],
    [1.0, -0.4],
    [-1.0, -0.4],
    [1.0, 0.4],
    [-1.0, 0.4],
];
/// The clear space around a label, and around a point.
const MARGIN: f64 = 2.5;
const POINT_REACH: f64 = 4.5;
/// What a flaw costs, as pixels of distance.
const COVERS_GUIDE: f64 = 45.0;
const NEAR_OTHER_POINT: f64 = 30.0;
const LEADER_CROSSES_CURVE: f64 = 12.0;
const OUT_OF_ORDER: f64 = 4.0;

/// What labels must keep clear of.
pub(super) struct Surroundings {
    pub(super) frame: Rect,
    pub(super) curves: Vec<Segment>,
    /// Axes and asymptotes, which a label covers if it has no better place.
    pub(super) guides: Vec<Segment>,
    pub(super) points: Vec<Point>,
    /// Whether a white patch under a label would show.
    pub(super) is_shaded: bool,
}

pub(super) struct Label {
    text: Block,
    area: Rect,
    leader: Option<Segment>,
}

impl Surroundings {
    /// A label for each point and text, or `None` if one of them has no place.
    pub(super) fn arrange(&self, wanted: &[(Point, Block)]) -> Option<Vec<Label>> {
        let mut order: Vec<_> = wanted.iter().collect();
        // Labels choose in turn, and one that is left without a place goes first in the next round.
        for _ in 0..wanted.len().clamp(1, 4) {
            let mut labels = Vec::new();
            while let Some(label) = order
                .get(labels.len())
                .and_then(|(point, text)| self.best(*point, text, &labels))
            {
                labels.push(label);
            }
            if labels.len() == order.len() {
                return Some(labels);
            }
            order[..=labels.len()].rotate_right(1);
        }
        None
    }

    fn best(&self, point: Point, text: &Block, placed: &[Label]) -> Option<Label> {
        let mut best: Option<(f64, Rect, Option<Segment>)> = None;
        for distance in DISTANCES {
            for (rank, [right, down]) in SIDES.into_iter().enumerate() {
                let side = Point::new(right, down);
                let nearest = point + side * (distance / side.length());
                let corner = nearest
                    + Point::new((right - 1.0) * text.width, (down - 1.0) * text.height()) * 0.5;
                let area = Rect::new(corner, text.width, text.height());
                let leader = (distance > LONGEST_WITHOUT_LEADER).then(|| Segment {
                    from: point,
                    to: area
                        .grown(MARGIN)
                        .nearest(nearest + (point - nearest) * 0.25),
                });
                let Some(flaws) = self.flaws(point, &area, leader, placed) else {
                    continue;
                };
                let cost = distance + flaws + rank as f64 * 0.4;
                if best.is_none_or(|(least, ..)| cost < least) {
                    best = Some((cost, area, leader));
                }
            }
        }
        best.map(|(_, area, leader)| Label {
            text: text.clone(),
            area,
            leader,
        })
    }

    /// The cost of what is amiss with a place; `None` if it cannot be used.
    fn flaws(
        &self,
        point: Point,
        area: &Rect,
        leader: Option<Segment>,
        placed: &[Label],
    ) -> Option<f64> {
        let clear = area.grown(MARGIN);
        let crosses =
            |area: &Rect, line: Option<Segment>| line.is_some_and(|line| area.clip(line).is_some());
        let clashes = |other: &Label| {
            let others = other.area.grown(MARGIN);
            clear.overlaps(&others) || crosses(&clear, other.leader) || crosses(&others, leader)
        };
        let is_usable = self.frame.contains(&clear.grown(1.0))
            && !placed.iter().any(clashes)
            && !self
                .points
                .iter()
                .any(|&other| area.overlaps(&Rect::around(other, POINT_REACH)))
            && !self
                .curves
                .iter()
                .any(|&curve| crosses(&clear, Some(curve)));
        if !is_usable {
            return None;
        }
        let distance = |point: Point| (area.nearest(point) - point).length();
        let misleads = |&other: &Point| match leader {
            _ if (other - point).length() < POINT_REACH => false,
            Some(leader) => {
                leader.distance(other) < POINT_REACH || distance(other) < LONGEST_WITHOUT_LEADER
            }
            None => distance(other) < distance(point) + 2.0 * POINT_REACH,
        };
        // A leader starts on a curve, so only its outer part can cross one.
        let is_tangled = leader.is_some_and(|Segment { from, to }| {
            let mut outer = (4..=10).map(|tenths| from + (to - from) * (f64::from(tenths) / 10.0));
            outer.any(|dot| self.curves.iter().any(|curve| curve.distance(dot) < MARGIN))
        });
        let is_beyond = |&other: &Point| {
            (other - point).length() < POINT_REACH
                && (other.x - point.x) * (area.at(0.5, 0.5).x - point.x) > 0.0
        };
        let flaws = [
            (self.points.iter().any(is_beyond), OUT_OF_ORDER),
            (
                self.guides
                    .iter()
                    .any(|&guide| crosses(&clear, Some(guide))),
                COVERS_GUIDE,
            ),
            (self.points.iter().any(misleads), NEAR_OTHER_POINT),
            (is_tangled, LEADER_CROSSES_CURVE),
        ];
        Some(
            flaws
                .iter()
                .filter(|(is_there, _)| *is_there)
                .map(|(_, cost)| cost)
                .sum(),
        )
    }
}

impl Label {
    pub(super) fn draw(&self, surroundings: &Surroundings, scene: &mut Scene) {
        let clear = self.area.grown(1.5);
        if !surroundings.is_shaded {
            scene.patch([clear.at(0.0, 1.0), clear.at(1.0, 0.0)], Colour::WHITE);
        }
        let foot = self.area.at(0.5, 1.0) + Point::new(0.0, self.text.ascent);
        scene.label(&self.text, foot, Anchor::Middle);
        if let Some(Segment { from, to }) = self.leader {
            scene.line(&[from, to], Pen::GUIDE);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn crowd(count: u32) -> (Surroundings, Vec<(Point, Block)>) {
        let frame = Rect::new(Point::new(0.0, 0.0), 300.0, 200.0);
        let points: Vec<_> = (0..count)
            .map(|step| Point::new(140.0 + f64::from(step), 100.0))
            .collect();
        let wanted = points
            .iter()
            .map(|&point| (point, Block::words("1.0001").scaled(15.0)))
            .collect();
        let curves = vec![Segment {
            from: frame.at(0.0, 0.0),
            to: frame.at(1.0, 1.0),
        }];
        (
            Surroundings {
                frame,
                curves,
                guides: Vec::new(),
                points,
                is_shaded: false,
            },
            wanted,
        )
    }

    #[test]
    fn the_labels_of_a_cluster_keep_clear_of_each_other_and_of_the_curve() {
        let (surroundings, wanted) = crowd(5);
        let labels = surroundings.arrange(&wanted).unwrap();
        assert_eq!(labels.len(), 5);
        for (place, label) in labels.iter().enumerate() {
            assert!(surroundings.frame.contains(&label.area));
            assert!(label.area.clip(surroundings.curves[0]).is_none());
            assert!(
                labels[..place]
                    .iter()
                    .all(|other| !other.area.overlaps(&label.area))
            );
        }
    }

    #[test]
    fn too_many_labels_have_no_arrangement() {
        let (surroundings, wanted) = crowd(60);
        assert!(surroundings.arrange(&wanted).is_none());
    }
}
