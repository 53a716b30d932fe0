//! Two results that differ in one sign share a line: x = 2 ± √3.
//!
//! Only the writing is compared, so the two readings of a ± are exactly the two forms, up to the
//! order of terms and the place of a minus sign.

use super::Line;
use crate::form::{Form, Node};
use crate::sorting::Arrange;

/// Two forms written as one.
struct Pair {
    form: Form,
    /// Whether the upper sign gives the first of the two.
    is_first_upper: bool,
    site: Site,
}

/// Where the sign stands. A root pairs with the partner whose site is least: its conjugate rather
/// than its negative, and either rather than one that differs under a radical.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Site {
    radicals_around: u32,
    leads_a_sum: bool,
    covers_a_sum: bool,
    terms_after: usize,
}

/// Each pair stands where the later of its lines stood.
pub(super) fn paired(lines: Vec<Line>) -> Vec<Line> {
    let mut candidates = Vec::new();
    for (first, line) in lines.iter().enumerate() {
        for (second, other) in lines.iter().enumerate().skip(first + 1) {
            candidates.extend(shared(line, other).map(|(site, both)| (site, first, second, both)));
        }
    }
    candidates.arrange_by_key(|&(site, ..)| site);
    let mut is_taken = vec![false; lines.len()];
    let mut lines: Vec<_> = lines.into_iter().map(Some).collect();
    for (_, first, second, both) in candidates {
        if !is_taken[first] && !is_taken[second] {
            (is_taken[first], is_taken[second]) = (true, true);
            (lines[first], lines[second]) = (None, Some(both));
        }
    }
    lines.into_iter().flatten().collect()
}

fn shared(a: &Line, b: &Line) -> Option<(Site, Line)> {
    if a.remark != b.remark || a.footnotes != b.footnotes || a.further.len() != b.further.len() {
        return None;
    }
    let statements = a.statements().zip(b.statements()).enumerate();
    let (place, (one, other)) = only(statements.filter(|(_, (one, other))| one != other))?;
    let pair = pair(one.value()?, other.value()?).filter(|_| one.first == other.first)?;
    let alternative = match (&a.alternative, &b.alternative) {
        (None, None) => None,
        (Some(one), Some(other)) => {
            let agrees = |beneath: &Pair| beneath.is_first_upper == pair.is_first_upper;
            Some(self::pair(one, other).filter(agrees)?.form)
        }
        _ => return None,
    };
    let (upper, lower) = if pair.is_first_upper { (a, b) } else { (b, a) };
    let decimals = match (&upper.decimals[..], &lower.decimals[..]) {
        ([one], [other]) => match self::pair(one, other) {
            Some(both) if both.is_first_upper => vec![both.form],
            _ => vec![one.clone(), other.clone()],
        },
        _ => Vec::new(),
    };
    let mut both = Line {
        decimals,
        closeness: if a.closeness == b.closeness {
            a.closeness
        } else {
            crate::form::Relation::About
        },
        alternative,
        ..a.clone()
    };
    both.statements_mut().nth(place)?.rest[0].1 = pair.form;
    Some((pair.site, both))
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

/// Whether it has a minus sign in front, and what follows.
fn signed(form: &Form) -> (bool, &Form) {
    (form.negated_part().is_some(), form.unsigned())
}

fn pair(a: &Form, b: &Form) -> Option<Pair> {
    let ((a_is_negative, x), (b_is_negative, y)) = (signed(a), signed(b));
    if x == y {
        let covers_a_sum = matches!(x.node(), Node::Sum(_));
        return (a_is_negative != b_is_negative).then(|| Pair {
            form: x.clone().plus_minus(),
            is_first_upper: b_is_negative,
            site: Site {
                covers_a_sum,
                ..Site::default()
            },
        });
    }
    let is_linear = match (x.node(), y.node()) {
        (Node::Sum(_), Node::Sum(_)) => return of_sums(&terms(a), &terms(b)),
        (Node::Product(one), Node::Product(other)) if one.len() == other.len() => true,
        (Node::Quotient(..), Node::Quotient(..)) => true,
        (Node::Bracketed(_, one, _), Node::Bracketed(_, other, _)) => match opposite(one, other) {
            Some(is_first_upper) => {
                return Some(whole(
                    if is_first_upper { a } else { b }.clone(),
                    is_first_upper,
                ));
            }
            None => false,
        },
        (Node::Root(m, _), Node::Root(n, _)) if m == n => false,
        (Node::Call(f, _), Node::Call(g, _)) if f == g => false,
        _ => return None,
    };
    let children = x.node().children().zip(y.node().children()).enumerate();
    let (place, (one, other)) = only(children.filter(|(_, (one, other))| one != other))?;
    // A sign that only one of them has goes into the part in which they differ.
    let is_negative = a_is_negative && b_is_negative;
    let mut inner = match a_is_negative == b_is_negative {
        true => pair(one, other)?,
        false if is_linear => pair(
            &one.clone().negated_if(a_is_negative),
            &other.clone().negated_if(b_is_negative),
        )?,
        false => return None,
    };
    let (comes_out, part) = match inner.form.node() {
        Node::PlusMinus(part) if is_linear => (true, part),
        _ => (false, &inner.form),
    };
    let mut places = 0..;
    let rebuilt = Form::new(x.node().map_children(|child| {
        if places.next() == Some(place) {
            part
        } else {
            child
        }
        .clone()
    }));
    inner.is_first_upper ^= comes_out && is_negative;
    inner.site.radicals_around += u32::from(!is_linear);
    inner.form = if comes_out {
        rebuilt.plus_minus()
    } else {
        rebuilt.negated_if(is_negative)
    };
    Some(inner)
}

/// The terms of a sum, or of its negative.
fn terms(form: &Form) -> Vec<Form> {
    let (is_negative, sum) = signed(form);
    let terms = sum.node().children();
    terms
        .map(|term| term.clone().negated_if(is_negative))
        .collect()
}

fn of_sums(a: &[Form], b: &[Form]) -> Option<Pair> {
    if a.len() != b.len() {
        return None;
    }
    let missing = |from: &[Form], other: &[Form]| {
        only((0..from.len()).filter(|&place| !other.contains(&from[place])))
    };
    if let (Some(one), Some(other)) = (missing(a, b), missing(b, a)) {
        let mut inner = pair(&a[one], &b[other])?;
        let mut terms = a.to_vec();
        terms[one] = inner.form;
        if one == 0 && matches!(terms[0].node(), Node::PlusMinus(_)) {
            terms.rotate_left(1);
            inner.site.leads_a_sum = other == 0;
        }
        inner.site.terms_after += a.len() - 1 - one.max(other);
        return Some(Pair {
            form: Form::sum(terms),
            ..inner
        });
    }
    let is_first_upper = a[0].negated_part().is_none();
    let upper = Form::sum(if is_first_upper { a } else { b }.to_vec());
    a.iter()
        .all(|term| b.contains(&-term.clone()))
        .then(|| whole(upper, is_first_upper))
}

/// One sign before a whole sum or tuple.
fn whole(upper: Form, is_first_upper: bool) -> Pair {
    Pair {
        form: upper.plus_minus(),
        is_first_upper,
        site: Site {
            covers_a_sum: true,
            ..Site::default()
        },
    }
}

/// Whether the first of two opposite tuples starts with a plus; `None` if they are not opposite,
/// or if one sign inside would do.
fn opposite(a: &[Form], b: &[Form]) -> Option<bool> {
    let signs = a
        .iter()
        .zip(b)
        .filter(|(one, other)| !(one.is_integer(0) && other.is_integer(0)));
    let is_upper = |(one, other)| {
        let both = pair(one, other).filter(|both| matches!(both.form.node(), Node::PlusMinus(_)));
        both.map(|both| both.is_first_upper)
    };
    let signs = signs.map(is_upper).collect::<Option<Vec<_>>>()?;
    (signs.len() > 1).then(|| signs[0])
}
