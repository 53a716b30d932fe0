//! Rectangles and lines on the page.

use crate::print::picture::Point;

#[derive(Clone, Copy, Debug)]
pub(super) struct Rect {
    pub(super) left: f64,
    pub(super) top: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
}

/// A straight piece of line.
#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    pub(super) from: Point,
    pub(super) to: Point,
}

impl Rect {
    pub(super) fn new(top_left: Point, width: f64, height: f64) -> Self {
        Self {
            left: top_left.x,
            top: top_left.y,
            right: top_left.x + width,
            bottom: top_left.y + height,
        }
    }

    pub(super) fn around(centre: Point, reach: f64) -> Self {
        Self::new(centre, 0.0, 0.0).grown(reach)
    }

    pub(super) fn width(&self) -> f64 {
        self.right - self.left
    }

    pub(super) fn height(&self) -> f64 {
        self.bottom - self.top
    }

    /// The point at these fractions of its width and height from its lower left corner.
    pub(super) fn at(&self, across: f64, up: f64) -> Point {
        Point::new(
            self.left + across * self.width(),
            self.bottom - up * self.height(),
        )
    }

    pub(super) fn grown(&self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    pub(super) fn contains(&self, inner: &Self) -> bool {
        self.left <= inner.left
            && inner.right <= self.right
            && self.top <= inner.top
            && inner.bottom <= self.bottom
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub(super) fn nearest(&self, point: Point) -> Point {
        Point::new(
            point.x.max(self.left).min(self.right),
            point.y.max(self.top).min(self.bottom),
        )
    }

    /// The part of a segment that lies inside, by Liang and Barsky's method. An end that lies
    /// inside is returned unchanged.
    pub(super) fn clip(&self, Segment { from, to }: Segment) -> Option<Segment> {
        let step = to - from;
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        let edges = [
            (-step.x, from.x - self.left),
            (step.x, self.right - from.x),
            (-step.y, from.y - self.top),
            (step.y, self.bottom - from.y),
        ];
        for (outward, room) in edges {
            if outward < 0.0 {
                enters = enters.max(room / outward);
            } else if outward > 0.0 {
                leaves = leaves.min(room / outward);
            } else if room < 0.0 {
                return None;
            }
        }
        (enters <= leaves).then(|| Segment {
            from: from + step * enters,
            to: to - step * (1.0 - leaves),
        })
    }

    /// The pieces of a line that lie inside.
    pub(super) fn clip_line(&self, line: &[Point]) -> Vec<Vec<Point>> {
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for Segment { from, to } in segments(line).filter_map(|segment| self.clip(segment)) {
            match pieces.last_mut() {
                Some(piece) if piece.last() == Some(&from) => piece.push(to),
                _ => pieces.push(vec![from, to]),
            }
        }
        pieces
    }
}

impl Segment {
    /// How far a point is from the nearest point of the segment.
    pub(super) fn distance(&self, point: Point) -> f64 {
        let (step, offset) = (self.to - self.from, point - self.from);
        let square = (step.x * step.x + step.y * step.y).max(f64::MIN_POSITIVE);
        let along = (offset.x * step.x + offset.y * step.y) / square;
        (offset - step * along.clamp(0.0, 1.0)).length()
    }
}

pub(super) fn segments(line: &[Point]) -> impl Iterator<Item = Segment> {
    line.iter()
        .zip(line.iter().skip(1))
        .map(|(&from, &to)| Segment { from, to })
}

/// The line without the points that move it by less than `slack`.
pub(super) fn thinned(line: &[Point], slack: f64) -> Vec<Point> {
    let mut kept = Vec::from_iter(line.first().copied());
    let mut start = 0;
    for end in 2..line.len() {
        let chord = Segment {
            from: line[start],
            to: line[end],
        };
        if line[start + 1..end]
            .iter()
            .any(|&point| chord.distance(point) > slack)
        {
            start = end - 1;
            kept.push(line[start]);
        }
    }
    kept.extend(line.last().copied());
    kept
}
