//! A root in a picture: its dot, and the ways to label it.

use super::labels::Surroundings;
use super::{RESOLVED_DIGITS, Stretch};
use crate::arith::{ComplexDecimal, Rational, Ring};
use crate::form::{Form, Node, Relation};
use crate::print::picture::{Block, FONT_SIZE, Pen, Point, Scene};

/// The most ink in an exact label.
const LONGEST_EXACT: u64 = 14;
/// The fewest digits in a decimal label.
const LEAST_DIGITS: usize = 4;
/// More roots than this get no labels, and smaller dots.
const MOST_LABELS: usize = 20;
const FEW_LABELS: usize = 5;

pub(crate) struct PlottedRoot {
    pub(super) re: Rational,
    pub(super) im: Rational,
    pub(super) multiplicity: usize,
    /// Whether it is an end of an interval that does not hold it.
    pub(super) is_excluded: bool,
    /// Its exact forms, the preferred first.
    pub(super) forms: Vec<Form>,
}

/// What a label says, from the most telling to the shortest.
#[derive(Clone, Copy, PartialEq)]
enum Wording {
    Exact,
    Decimal,
    SmallDecimal,
}

/// A root and its place in a panel.
pub(super) struct Dot<'a> {
    pub(super) root: &'a PlottedRoot,
    pub(super) point: Point,
    pub(super) is_labelled_elsewhere: bool,
}

impl PlottedRoot {
    pub(super) fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    /// An exact form with no more ink than `longest`, that needs no definition beside it.
    pub(super) fn short_form(&self, longest: u64) -> Option<Form> {
        let is_short = |form: &&Form| {
            form.ink() <= longest
                && !form.has_part(needs_definition)
                && !(self.is_real() && form.has_i())
        };
        let form = self.forms.iter().find(is_short)?;
        Some(self.as_terminating(form).unwrap_or_else(|| form.clone()))
    }

    fn label(&self, wording: Wording, neighbours: &[Dot]) -> Block {
        let longest = if wording == Wording::Exact {
            LONGEST_EXACT
        } else {
            LEAST_DIGITS as u64
        };
        let value = match self.short_form(longest) {
            Some(form) => (&form).into(),
            None => self.decimal(neighbours),
        };
        let repeats = match self.multiplicity {
            1 => return value,
            2 => " (double)".to_owned(),
            3 => " (triple)".to_owned(),
            count => format!(" ({count}-fold)"),
        };
        Block::row([value, Block::words(&repeats)])
    }

    /// 1.0001 reads better than 10001/10000.
    fn as_terminating(&self, exact: &Form) -> Option<Form> {
        let is_integer = |part: &Form| matches!(part.node(), Node::Integer(_));
        let Node::Quotient(above, below) = exact.unsigned().node() else {
            return None;
        };
        let digits = LONGEST_EXACT as usize;
        let is_better = is_integer(above)
            && is_integer(below)
            && below.ink() > 2
            && self.re.rounded(digits).to_rational() == self.re;
        is_better.then(|| Form::decimal(&self.re.to_decimal(digits)))
    }

    /// With the digits that tell it from its neighbours, and two more.
    fn decimal(&self, neighbours: &[Dot]) -> Block {
        let rounded = |root: &Self, digits| ComplexDecimal {
            re: rounded(&root.re, digits),
            im: rounded(&root.im, digits),
        };
        let is_same =
            |a: &Rational, b: &Rational| Stretch::of([a, b]).is_some_and(|both| both.is_point());
        let others: Vec<_> = neighbours
            .iter()
            .map(|dot| dot.root)
            .filter(|other| !is_same(&self.re, &other.re) || !is_same(&self.im, &other.im))
            .collect();
        let is_distinct = |digits: &usize| {
            let parts =
                |root: &Self| [&root.re, &root.im].map(|part| part.rounded(*digits).to_rational());
            others.iter().all(|other| parts(other) != parts(self))
        };
        let digits = (LEAST_DIGITS - 2..RESOLVED_DIGITS as usize).find(is_distinct);
        let form = rounded(self, digits.map_or(LEAST_DIGITS, |digits| digits + 2)).to_form();
        Block::row([Block::relation(Relation::About).trimmed(), (&form).into()])
    }
}

/// `value` is itself rounded, so if it lies midway between two decimals it keeps one digit more.
fn rounded(value: &Rational, digits: usize) -> String {
    let longer = value.to_decimal(digits + 1);
    let ends_in_five = longer
        .split('e')
        .next()
        .is_some_and(|mantissa| mantissa.ends_with('5'));
    if ends_in_five && value.rounded(digits + 1).to_rational() == *value {
        longer
    } else {
        value.to_decimal(digits)
    }
}

/// Whether it has a meaning only beside an answer that defines it.
fn needs_definition(form: &Form) -> bool {
    matches!(form.node(), Node::Named(..) | Node::RootOf(..))
}

/// Draws the dots, with labels in the first wording for which all of them have room. Roots that are
/// labelled elsewhere are labelled again only if they are few.
pub(super) fn draw(dots: &[Dot], surroundings: &Surroundings, scene: &mut Scene) {
    let arranged = |wording, labels_all: bool| {
        let labelled: Vec<_> = dots
            .iter()
            .filter(|dot| labels_all || !dot.is_labelled_elsewhere)
            .collect();
        if labelled.len() > if labels_all { FEW_LABELS } else { MOST_LABELS } {
            return None;
        }
        let size = FONT_SIZE
            * if wording == Wording::SmallDecimal {
                0.8
            } else {
                0.95
            };
        let wanted = labelled
            .iter()
            .map(|dot| (dot.point, dot.root.label(wording, dots).scaled(size)));
        surroundings.arrange(&wanted.collect::<Vec<_>>())
    };
    let wordings = [Wording::Exact, Wording::Decimal, Wording::SmallDecimal];
    let labels = arranged(Wording::Exact, true).or_else(|| {
        wordings
            .into_iter()
            .find_map(|wording| arranged(wording, false))
    });
    labels
        .iter()
        .flatten()
        .for_each(|label| label.draw(surroundings, scene));
    let radius = if dots.len() > MOST_LABELS { 1.8 } else { 3.0 };
    for dot in dots {
        if dot.root.multiplicity > 1 {
            scene.ring(dot.point, radius + 2.5, false, Pen::INK);
        }
        scene.ring(
            dot.point,
            radius,
            dot.root.is_real() && !dot.root.is_excluded,
            Pen::INK,
        );
    }
}
