//! The working that separates real roots (Merriman, 1896, Art. 5): equal roots by the common
//! factor of f and f′, then Sturm's table of signs, then the values of f where f′ vanishes.

use std::cmp::Ordering;

use crate::answer::inspection::Survey;
use crate::arith::RealBall;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Step, Symbol, Table, Working};
use crate::iterate::{HIGHEST_SHOWN_DEGREE, applied, chain_step, sign_table};
use crate::numeric::cell;
use crate::poly::{AlgebraicRoot, IntPoly, SturmChain, sign_changes};

struct Separation<'a> {
    survey: &'a Survey,
    unknown: Form,
    digits: usize,
    budget: &'a Budget,
}

/// The value of f at a root of f′.
struct CriticalPoint {
    place: Form,
    value: Form,
    sign: Ordering,
}

pub(super) fn explain(
    survey: &Survey,
    unknown: Symbol,
    digits: usize,
    working: &mut Working,
    budget: &Budget,
) -> Result<()> {
    if survey.polynomial.degree() > HIGHEST_SHOWN_DEGREE {
        let words = format!(
            "Sturm's chain and the separation by the derivative are shown only \
             up to degree {HIGHEST_SHOWN_DEGREE}."
        );
        working.step(|| Step::new(Sentence::new(words)));
        return Ok(());
    }
    let separation = Separation {
        survey,
        unknown: unknown.into(),
        digits,
        budget,
    };
    let square_free = separation.equal_roots(working)?;
    separation.by_sturm(&square_free, working)?;
    separation.by_derivative(working)
}

impl Separation<'_> {
    /// Returns the polynomial that has each root once.
    fn equal_roots(&self, working: &mut Working) -> Result<IntPoly> {
        let polynomial = &self.survey.polynomial;
        let derivative = polynomial.derivative().to_form(&self.unknown);
        let primitive = polynomial.to_primitive();
        let common = primitive
            .gcd(&primitive.derivative(), self.budget)?
            .primitive();
        working.quantity("f'(x)", || derivative.clone());
        working.quantity("common factor", || common.to_form(&self.unknown));
        let opening = match common.degree() {
            0 => Sentence::new(
                "The polynomial and its derivative have no common factor, \
                 so no root is repeated.",
            ),
            _ => Sentence::new(
                "The polynomial and its derivative have the common factor {}, \
                 whose roots are the repeated ones.",
            )
            .with(common.to_form(&self.unknown)),
        };
        working.step(|| {
            Step::new(opening)
                .show(applied(0, self.unknown.clone()).equals(polynomial.to_form(&self.unknown)))
                .show(applied(1, self.unknown.clone()).equals(derivative))
        });
        primitive.cofactor(&common, self.budget)
    }

    fn by_sturm(&self, square_free: &IntPoly, working: &mut Working) -> Result<()> {
        let chain = SturmChain::new(square_free, self.budget)?;
        let start = if square_free.degree() < self.survey.polynomial.degree() {
            "the polynomial without that factor"
        } else {
            "the polynomial"
        };
        working.step(|| chain_step(start, &chain, &self.unknown));

        let mut rows = vec![(-Form::infinity(), chain.signs_at_infinity(Ordering::Less))];
        let mut last = None;
        for interval in &self.survey.intervals {
            for (end, form) in [&interval.low, &interval.high]
                .into_iter()
                .zip(interval.ends())
            {
                if last.replace(end) != Some(end) {
                    rows.push((form, chain.signs_at(end, self.budget)?));
                }
            }
        }
        rows.push((Form::infinity(), chain.signs_at_infinity(Ordering::Greater)));
        let changes: Vec<_> = rows
            .iter()
            .map(|(_, signs)| sign_changes(signs.iter().copied()))
            .collect();
        let steps = changes
            .iter()
            .zip(&changes[1..])
            .filter(|(before, after)| before != after);
        let falls: Vec<_> = steps
            .map(|(before, after)| before.wrapping_sub(*after))
            .collect();
        if falls != vec![1; self.survey.real_roots.len()] {
            return Err(Error::internal(
                "Sturm's chain does not confirm the isolating intervals",
            ));
        }
        let table = sign_table(self.unknown.clone(), &chain, rows);
        let verdict = Sentence::new(format!(
            "One change of sign is lost as {{}} reaches each real root, and none elsewhere: {}.",
            count_of_roots(falls.len())
        ));
        working.step(|| Step::new(verdict.with(self.unknown.clone())).tabulate(table));
        Ok(())
    }

    /// Rolle: f is monotone between neighbouring roots of f′.
    fn by_derivative(&self, working: &mut Working) -> Result<()> {
        let polynomial = &self.survey.polynomial;
        let mut places = Vec::new();
        for factor in polynomial.derivative().to_primitive().factor(self.budget)? {
            places.extend(
                AlgebraicRoot::all(&factor.base, self.budget)?
                    .into_iter()
                    .filter(AlgebraicRoot::is_real),
            );
        }
        AlgebraicRoot::sort(&mut places, |root| root, self.budget)?;
        let end = |is_left: bool| {
            let is_falling =
                polynomial.leading().is_negative() != (is_left && polynomial.degree() % 2 == 1);
            let sign = if is_falling {
                Ordering::Less
            } else {
                Ordering::Greater
            };
            CriticalPoint {
                place: Form::infinity().negated_if(is_left),
                value: Form::infinity().negated_if(is_falling),
                sign,
            }
        };
        let mut points = vec![end(true)];
        for (place, number) in places.iter().zip(1..) {
            let critical_point = self.critical_point(place)?;
            working.quantity(format!("limit{number}"), || critical_point.place.clone());
            working.quantity(format!("f(limit{number})"), || critical_point.value.clone());
            points.push(critical_point);
        }
        points.push(end(false));
        let (mut rows, mut before, mut found) = (Vec::new(), Ordering::Equal, 0);
        for CriticalPoint { place, value, sign } in points {
            let remark = match sign {
                Ordering::Equal => Some("a repeated root"),
                _ => (sign == before.reverse()).then_some("one root since the row above"),
            };
            (before, found) = (sign, found + usize::from(remark.is_some()));
            rows.push(vec![
                Some(cell(place)),
                Some(cell(value)),
                remark.map(Sentence::from),
            ]);
        }
        if found != self.survey.real_roots.len() {
            return Err(Error::internal(
                "Rolle's theorem does not confirm the count of real roots",
            ));
        }
        let opening = Sentence::new(format!(
            "Between neighbouring real roots of {{}} the polynomial only rises or only falls, \
             so it has a root there just when its sign changes (Rolle). Again: {}.",
            count_of_roots(found)
        ));
        let headings = vec![
            cell(self.unknown.clone()),
            cell(applied(0, self.unknown.clone())),
            "".into(),
        ];
        working.step(|| {
            Step::new(opening.with(applied(1, self.unknown.clone())))
                .tabulate(Table { headings, rows })
        });
        Ok(())
    }

    /// The value is rational exactly when f leaves a constant remainder on division by the minimal
    /// polynomial of the place. Any other value is neither 0 nor a tie, so balls settle its digits.
    fn critical_point(&self, root: &AlgebraicRoot) -> Result<CriticalPoint> {
        let budget = self.budget;
        let place = match root.as_rational() {
            Some(exact) => Form::from(&exact),
            None => Form::decimal(&root.decimal(self.digits, budget)?.re),
        };
        let (_, remainder) = self
            .survey
            .polynomial
            .div_rem(&root.polynomial().to_rational(), budget)?;
        if remainder.degree() == 0 {
            let value = remainder.leading();
            return Ok(CriticalPoint {
                place,
                sign: value.sign(),
                value: Form::from(&value),
            });
        }
        let (sign, digits) = budget.refine(|bits| {
            let balls = remainder.map(|coefficient| RealBall::from_rational(coefficient, bits));
            let value = balls.evaluate(&root.enclose(bits, budget)?.re);
            Ok(value.sign().zip(value.to_decimal(self.digits)))
        })?;
        Ok(CriticalPoint {
            place,
            value: Form::decimal(&digits),
            sign,
        })
    }
}

fn count_of_roots(count: usize) -> String {
    match count {
        0 => "there is no real root".to_owned(),
        1 => "there is one real root".to_owned(),
        _ => format!("there are {count} distinct real roots"),
    }
}
