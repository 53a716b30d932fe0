//! A picture as shapes on a page, which `svg` and `tikz` each write out. Lengths are in pixels.

mod block;
pub(crate) mod svg;
pub(crate) mod tikz;
mod typeset;

pub(crate) use block::{Block, Point};

/// The size of labels.
pub(crate) const FONT_SIZE: f64 = 16.0;
/// The space between two scenes.
const GUTTER: f64 = 6.0;

/// Red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Colour([u8; 3]);

impl Colour {
    pub(crate) const WHITE: Self = Self([255; 3]);
    /// For a set of solutions.
    pub(crate) const SHADE: Self = Self([0xdc, 0xee, 0xd8]);
}

/// How a line is drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    colour: Colour,
    width: f64,
    /// The lengths of a dash and of a gap.
    dashes: Option<[f64; 2]>,
}

impl Pen {
    pub(crate) const INK: Self = Self::solid([0; 3], 0.8);
    pub(crate) const GRID: Self = Self::solid([0xe6; 3], 0.6);
    pub(crate) const GUIDE: Self = Self::solid([0x77; 3], 0.7);
    pub(crate) const ASYMPTOTE: Self = Self::GUIDE.dashed([4.0, 3.0]);
    /// The sides of a statement, which stay apart in grey and for colour-blind readers.
    pub(crate) const SIDES: [Self; 4] = [
        Self::solid([0x0b, 0x5c, 0xa3], 1.8),
        Self::solid([0xc8, 0x50, 0x0a], 1.8).dashed([7.0, 3.0]),
        Self::solid([0x7a, 0x3e, 0x9d], 1.8).dashed([2.0, 2.5]),
        Self::solid([0x55; 3], 1.8).dashed([13.0, 4.0]),
    ];
    /// For a set of solutions, along the axis.
    pub(crate) const SET: Self = Self::solid([0x2e, 0x7d, 0x32], 3.2);

    const fn solid(colour: [u8; 3], width: f64) -> Self {
        Self {
            colour: Colour(colour),
            width,
            dashes: None,
        }
    }

    const fn dashed(self, dashes: [f64; 2]) -> Self {
        Self {
            dashes: Some(dashes),
            ..self
        }
    }
}

/// The point of a label's baseline that is held in place, whatever its width in the reader's font.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
    /// The middle of a label that reads upwards.
    Upwards,
}

#[derive(Clone, Debug)]
enum Shape {
    Line(Vec<Point>, Pen),
    /// Filled, or else white inside.
    Ring {
        centre: Point,
        radius: f64,
        is_filled: bool,
        colour: Colour,
    },
    /// Between its upper left and lower right corners.
    Patch([Point; 2], Colour),
    Label(Block, Point, Anchor),
}

/// Shapes in the order of painting.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scene {
    shapes: Vec<Shape>,
    pub(crate) width: f64,
    pub(crate) height: f64,
}

impl Scene {
    pub(crate) fn line(&mut self, points: &[Point], pen: Pen) {
        self.shapes.push(Shape::Line(points.to_vec(), pen));
    }

    pub(crate) fn ring(&mut self, centre: Point, radius: f64, is_filled: bool, pen: Pen) {
        self.shapes.push(Shape::Ring {
            centre,
            radius,
            is_filled,
            colour: pen.colour,
        });
    }

    pub(crate) fn patch(&mut self, corners: [Point; 2], colour: Colour) {
        self.shapes.push(Shape::Patch(corners, colour));
    }

    pub(crate) fn label(&mut self, block: &Block, place: Point, anchor: Anchor) {
        self.shapes.push(Shape::Label(block.clone(), place, anchor));
    }

    /// The scenes as one, from left to right.
    pub(crate) fn side_by_side(scenes: &[Self]) -> Self {
        scenes.iter().fold(Self::default(), |all, scene| {
            let left = all.width + if all.shapes.is_empty() { 0.0 } else { GUTTER };
            all.with(scene, Point::new(left, 0.0))
        })
    }

    /// The scenes as one, centred under each other.
    fn stacked(scenes: &[Self]) -> Self {
        let width = scenes.iter().map(|scene| scene.width).fold(0.0, f64::max);
        scenes.iter().fold(Self::default(), |all, scene| {
            let corner = Point::new((width - scene.width) / 2.0, all.height);
            all.with(scene, corner)
        })
    }

    fn with(mut self, other: &Self, corner: Point) -> Self {
        self.width = self.width.max(corner.x + other.width);
        self.height = self.height.max(corner.y + other.height);
        for mut shape in other.shapes.iter().cloned() {
            let points = match &mut shape {
                Shape::Line(points, _) => &mut points[..],
                Shape::Patch(corners, _) => corners,
                Shape::Ring { centre: point, .. } | Shape::Label(_, point, _) => {
                    std::slice::from_mut(point)
                }
            };
            points.iter_mut().for_each(|point| *point = *point + corner);
            self.shapes.push(shape);
        }
        self
    }
}

/// To two places.
fn rounded(value: f64) -> f64 {
    // Adding 0 turns −0 into 0.
    (value * 100.0).round() / 100.0 + 0.0
}
