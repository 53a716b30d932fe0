//! The general quartic ax⁴ + bx³ + cx² + dx + e as it is usually printed, in its invariants.
//!
//! With x = y − b/(4a) it is y⁴ + py² + qy + r, and 4S² is the root of the resolvent cubic that
//! Cardan's rule gives. The three roots of that multiply to q², so S ≠ 0 if q ≠ 0; and the two
//! values of Q³ multiply to Δ₀³, so Q ≠ 0 if Δ₀ ≠ 0.

use super::shorthand::{Shorthand, named_if_long};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Node, Sentence, Step, Symbol, Working};
use crate::poly::Poly;
use crate::radical::Surd;

pub(super) struct GeneralQuartic {
    a: Surd,
    b: Surd,
    /// 8a²p and 8a³q.
    p: Surd,
    q: Surd,
    delta: [Surd; 2],
}

impl GeneralQuartic {
    /// `None` if an invariant is a single term, which is not worth its name.
    pub(super) fn new(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Option<Self>> {
        let [e, d, c, b, a] = [0, 1, 2, 3, 4].map(|power| polynomial.coefficient(power));
        let sum = |terms: &[(i64, &[&Surd])]| -> Result<Surd> {
            let product = |(weight, factors): &(i64, &[&Surd])| {
                factors
                    .iter()
                    .try_fold(Surd::from(*weight), |product, factor| {
                        product.checked_times(factor, budget)
                    })
            };
            terms.iter().map(product).sum()
        };
        let delta = [
            sum(&[(1, &[&c, &c]), (-3, &[&b, &d]), (12, &[&a, &e])])?,
            sum(&[
                (2, &[&c, &c, &c]),
                (-9, &[&b, &c, &d]),
                (27, &[&b, &b, &e]),
                (27, &[&a, &d, &d]),
                (-72, &[&a, &c, &e]),
            ])?,
        ];
        let p = sum(&[(8, &[&a, &c]), (-3, &[&b, &b])])?;
        let q = sum(&[(1, &[&b, &b, &b]), (-4, &[&a, &b, &c]), (8, &[&a, &a, &d])])?;
        let is_long = delta
            .iter()
            .all(|invariant| invariant.term_count() > 1 && invariant.has_letters());
        Ok(is_long.then_some(Self { a, b, p, q, delta }))
    }

    /// What must not vanish, beside a.
    pub(super) fn divisors(&self) -> [Surd; 2] {
        [self.q.clone(), self.delta[0].clone()]
    }

    pub(super) fn roots(&self, shorthand: &mut Shorthand, working: &mut Working) -> Vec<Form> {
        let named = |name: Symbol, form: Form| Form::new(Node::Named(name, form));
        let [d0, d1] =
            [0, 1].map(|k| named(Symbol::new('Δ').sub(k), self.delta[k as usize].to_form()));
        let a = shorthand.contract(&self.a);
        let mut coefficient = |above: &Surd, power: u32, name: char| match named_if_long(
            shorthand.fraction(above, &(a.pow(power) * 8)),
            name,
        ) {
            form if matches!(form.node(), Node::Named(..)) => shorthand.letter_for(form),
            _ => shorthand.contract(above) * (a.pow(power) * 8).held_inverse(),
        };
        let (p, q) = (coefficient(&self.p, 2, 'p'), coefficient(&self.q, 3, 'q'));
        let discriminant = d1.clone().pow(2) - Form::from(4) * d0.clone().pow(3);
        let cube_root = named('Q'.into(), ((d1 + discriminant.sqrt()) / 2).root(3));
        let elements = (cube_root.clone() + d0 / cube_root) / shorthand.form(&(&a * 3));
        let resolvent_root = shorthand.form(&(&p * -2).divided(3)) + elements;
        let s = named('S'.into(), Form::from(1) / 2 * resolvent_root.sqrt());
        let centre = shorthand.fraction(&-&self.b, &(a * 4));
        let ratio = &q * shorthand.letter_for(s.clone()).held_inverse();
        let middle = Form::from(-4) * s.clone().pow(2) + shorthand.form(&(p * -2));
        let radical = |sign: i64| (middle.clone() + shorthand.form(&(&ratio * sign))).sqrt() / 2;
        working.step(|| {
            let words = "Without the second term, the square of the sum of two roots satisfies a resolvent \
                         cubic. Cardan's rule gives its root {}, which splits the quartic into two quadratics.";
            Step::new(Sentence::new(words).with(Form::from(4) * s.clone().pow(2)))
        });
        let pair =
            |middle: Form, radical: Form| [middle.clone() - radical.clone(), middle + radical];
        [
            pair(centre.clone() - s.clone(), radical(1)),
            pair(centre + s.clone(), radical(-1)),
        ]
        .concat()
    }
}
