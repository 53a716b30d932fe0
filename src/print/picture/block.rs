//! Boxes of text and strokes, and the ways to join them.

use std::ops::{Add, Mul, Sub};

use crate::form::Relation;
use crate::print::spell::relation_sign;
use crate::print::{Notation, prose};

/// A place on a page, or a step across it. `y` grows downwards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

/// What a [`Block`] is drawn with.
#[derive(Clone, Debug)]
pub(super) enum Mark {
    /// Characters that take up `width` from `start`, which lies on their baseline.
    Text {
        text: String,
        start: Point,
        size: f64,
        width: f64,
        is_italic: bool,
    },
    /// A line through these points.
    Stroke(Vec<Point>),
}

/// Marks around an origin at the left end of their baseline. Lengths are in ems until it is scaled.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub(crate) width: f64,
    pub(crate) ascent: f64,
    pub(crate) descent: f64,
    pub(super) marks: Vec<Mark>,
    /// The same for LaTeX to set, in mathematics mode, and the length of its em.
    pub(super) latex: String,
    pub(super) size: f64,
}

impl Default for Block {
    fn default() -> Self {
        Self::gap(0.0)
    }
}

/// Characters are drawn this much smaller than their em. The widest common fonts then take no
/// more room than Computer Modern does at full size, so one layout serves them all.
pub(super) const GLYPH_SIZE: f64 = 0.88;
/// The height of a fraction bar and of a minus sign.
const AXIS: f64 = 0.26;
const SCRIPT_SIZE: f64 = 0.72;
/// The height of digits and capitals.
const ASCENT: f64 = 0.7;

impl Block {
    /// Upright text.
    pub(crate) fn words(text: &str) -> Self {
        let core = text.trim_matches(' ');
        let before = text.len() - text.trim_start_matches(' ').len();
        let space = |count: usize| Self::gap(count as f64 * advance(' '));
        let after = text.len() - before - core.len();
        Self {
            latex: format!(r"\text{{{}}}", prose::words(text, Notation::Latex)),
            ..Self::row([space(before), Self::run(core, false), space(after)])
        }
    }

    /// A sign such as =, with its space on either side.
    pub(crate) fn relation(relation: Relation) -> Self {
        Self::sign(
            relation_sign(relation, Notation::Text),
            relation_sign(relation, Notation::Latex),
        )
    }

    pub(crate) fn sign(text: &str, latex: &str) -> Self {
        Self {
            latex: format!(" {latex} "),
            ..Self::words(&format!(" {text} "))
        }
    }

    /// Without the space before it.
    pub(crate) fn trimmed(self) -> Self {
        let mut trimmed = Self::default().with(self, Point::new(-advance(' '), 0.0));
        trimmed.latex = trimmed.latex.trim_start().to_owned();
        trimmed
    }

    pub(super) fn italic(letter: char) -> Self {
        Self::run(letter.encode_utf8(&mut [0; 4]), true)
    }

    fn run(text: &str, is_italic: bool) -> Self {
        let width = text.chars().map(advance).sum();
        let has_tail = text.contains(|character: char| "fgjpqy(),βγζημξρφχψ".contains(character));
        let start = Point::new(0.0, 0.0);
        Self {
            width,
            ascent: ASCENT,
            descent: if has_tail { 0.2 } else { 0.0 },
            marks: vec![Mark::Text {
                text: text.to_owned(),
                start,
                size: 1.0,
                width,
                is_italic,
            }],
            ..Self::default()
        }
    }

    pub(crate) fn gap(width: f64) -> Self {
        Self {
            width,
            ascent: 0.0,
            descent: 0.0,
            marks: Vec::new(),
            latex: String::new(),
            size: 1.0,
        }
    }

    /// Side by side, on one baseline.
    pub(crate) fn row(blocks: impl IntoIterator<Item = Self>) -> Self {
        blocks.into_iter().fold(Self::default(), |row, block| {
            let end = Point::new(row.width, 0.0);
            row.with(block, end)
        })
    }

    pub(crate) fn height(&self) -> f64 {
        self.ascent + self.descent
    }

    pub(crate) fn scaled(mut self, factor: f64) -> Self {
        for mark in &mut self.marks {
            mark.transform(factor, Point::new(0.0, 0.0));
        }
        Self {
            width: self.width * factor,
            ascent: self.ascent * factor,
            descent: self.descent * factor,
            size: self.size * factor,
            ..self
        }
    }

    /// With `other` laid over it, its origin at `place`.
    fn with(mut self, mut other: Self, place: Point) -> Self {
        other
            .marks
            .iter_mut()
            .for_each(|mark| mark.transform(1.0, place));
        self.marks.append(&mut other.marks);
        self.latex.push_str(&other.latex);
        self.width = self.width.max(place.x + other.width);
        self.ascent = self.ascent.max(other.ascent - place.y);
        self.descent = self.descent.max(other.descent + place.y);
        self
    }

    /// A line through points given as [x, y].
    fn stroke(points: impl IntoIterator<Item = [f64; 2]>) -> Self {
        let points: Vec<_> = points.into_iter().map(|[x, y]| Point::new(x, y)).collect();
        let most = |measure: fn(&Point) -> f64| points.iter().map(measure).fold(0.0, f64::max);
        Self {
            width: most(|point| point.x),
            ascent: most(|point| -point.y),
            descent: most(|point| point.y),
            marks: vec![Mark::Stroke(points)],
            ..Self::default()
        }
    }

    pub(super) fn over(self, below: Self) -> Self {
        const CLEARANCE: f64 = 0.2;
        let above = self;
        let width = above.width.max(below.width) + 0.2;
        let upper = Point::new(
            (width - above.width) / 2.0,
            -AXIS - CLEARANCE - above.descent,
        );
        let lower = Point::new(
            (width - below.width) / 2.0,
            -AXIS + CLEARANCE + below.ascent,
        );
        let fraction = Self::stroke([[0.0, -AXIS], [width, -AXIS]])
            .with(above, upper)
            .with(below, lower);
        Self::row([Self::gap(0.08), fraction, Self::gap(0.08)])
    }

    pub(super) fn raised(self, exponent: Self) -> Self {
        let exponent = exponent.scaled(SCRIPT_SIZE);
        let place = Point::new(
            self.width + 0.03,
            -(self.ascent - 0.32).max(exponent.descent + 0.2),
        );
        self.with(exponent, place)
    }

    pub(super) fn lowered(self, index: Self) -> Self {
        let place = Point::new(self.width, 0.2);
        self.with(index.scaled(SCRIPT_SIZE), place)
    }

    pub(super) fn under_radical(self, index: Option<Self>) -> Self {
        let (top, bottom) = (-self.ascent - 0.14, self.descent + 0.08);
        let (hook, start) = (bottom - 0.45, 0.66);
        let end = start + self.width + 0.06;
        let sign = Self::stroke([
            [0.04, hook + 0.08],
            [0.15, hook],
            [0.32, bottom],
            [0.55, top],
            [end, top],
        ]);
        let radical = Self::row([sign.with(self, Point::new(start, 0.0)), Self::gap(0.06)]);
        let Some(index) = index.map(|index| index.scaled(0.58)) else {
            return radical;
        };
        let overlap = Point::new((index.width - 0.33).max(0.0), 0.0);
        Self::default()
            .with(index, Point::new(0.04, hook - 0.12))
            .with(radical, overlap)
    }

    pub(super) fn bracketed(self) -> Self {
        if self.height() < 1.15 {
            return Self::row([Self::words("("), self, Self::words(")")]);
        }
        self.fenced(0.2)
    }

    /// Between two arcs of its own height, which with no `bulge` are bars.
    pub(super) fn fenced(self, bulge: f64) -> Self {
        const MARGIN: f64 = 0.1;
        let (middle, reach) = (
            (self.descent - self.ascent) / 2.0,
            self.height() / 2.0 + 0.12,
        );
        let arc = |inset: f64, bulge: f64| {
            let places = (-5..=5).map(|step| f64::from(step) / 5.0);
            let arc = Self::stroke(places.map(|t| [inset + bulge * t * t, middle + reach * t]));
            Self::row([arc, Self::gap(MARGIN)])
        };
        Self::row([arc(MARGIN, bulge), self, arc(MARGIN + bulge, -bulge)])
    }
}

impl Mark {
    /// Scales it about the origin, then moves it.
    pub(super) fn transform(&mut self, factor: f64, shift: Point) {
        match self {
            Self::Text {
                start, size, width, ..
            } => {
                (*start, *size, *width) =
                    (*start * factor + shift, *size * factor, *width * factor);
            }
            Self::Stroke(points) => points
                .iter_mut()
                .for_each(|point| *point = *point * factor + shift),
        }
    }
}

/// The room for a character: about its width in DejaVu Serif or Verdana.
fn advance(character: char) -> f64 {
    GLYPH_SIZE
        * match character {
            ' ' => 0.26,
            '.' | ',' | '·' | '′' | 'i' | 'j' | 'l' | '/' | ':' | '-' => 0.34,
            'f' | 't' | 'I' | '(' | ')' => 0.41,
            'r' | 's' => 0.51,
            'a' | 'c' | 'e' | 'x' | 'y' | 'z' => 0.59,
            '+' | '−' | '=' | '×' | '±' | '≈' | '<' | '>' | '≤' | '≥' | '≠' | 'w' | 'ω' | '∞' => {
                0.85
            }
            'm' | 'M' | 'W' => 1.02,
            _ if character.is_uppercase() => 0.82,
            _ => 0.645,
        }
}

impl Point {
    pub(crate) const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub(crate) fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}
