//! Factoring by pattern, in one letter or several: a common factor, squares and cubes, a
//! trinomial, and grouping.

use super::board::Board;
use super::polynomial::HIGHEST_DEGREE;
use crate::arith::{Field, Int, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Sentence};
use crate::poly::Power;
use crate::radical::Surd;
use crate::solve::as_integral;

pub(super) type Pieces = Vec<Power<Surd>>;

pub(super) fn once(base: Surd) -> Power<Surd> {
    Power {
        base,
        multiplicity: 1,
    }
}

/// The signed rational coefficient of one term.
pub(super) fn coefficient(term: &Surd) -> Rational {
    match term.to_form().opens_negative() {
        true => -term.content(),
        false => term.content(),
    }
}

fn has_rational_coefficient(term: &Surd) -> bool {
    [term.clone(), -term].contains(&term.common_factor())
}

/// The term whose power `index` is this term.
fn root_of_term(term: &Surd, index: u32) -> Option<Surd> {
    let number = coefficient(term);
    let size = number.abs().exact_root(index)?;
    let mut root = Surd::from(if number.is_negative() { -size } else { size });
    for letter in term.letters() {
        root *= Surd::letter(letter).pow(term.degree_in(letter) as u32 / index);
    }
    (root.pow(index) == *term).then_some(root)
}

/// The roots of two terms that are squares, if the third is twice their product, up to its sign.
fn root_of_trinomial([first, middle, last]: [&Surd; 3]) -> Option<[Surd; 2]> {
    let (a, b) = (root_of_term(first, 2)?, root_of_term(last, 2)?);
    [b.clone(), -b]
        .into_iter()
        .find(|b| &a * b * 2 == *middle)
        .map(|b| [a, b])
}

impl Board<'_> {
    pub(super) fn product_of(&self, pieces: &Pieces) -> Form {
        Form::product(
            (pieces.iter()).map(|piece| self.sum(&piece.base).pow(Int::from(piece.multiplicity))),
        )
    }

    /// Shows `value` = `stages` = the product of the pieces.
    pub(super) fn show_split(
        &mut self,
        sentence: impl Into<Sentence>,
        value: &Surd,
        stages: impl IntoIterator<Item = Form>,
        pieces: Pieces,
    ) -> Result<Option<Pieces>> {
        self.say(sentence);
        let (first, last) = (self.sum(value), self.product_of(&pieces));
        self.show_equal([first].into_iter().chain(stages).chain([last]))?;
        Ok(Some(pieces))
    }

    /// Takes one step in factoring a polynomial, if one can be taken over the rationals.
    pub(super) fn split(&mut self, value: &Surd) -> Result<Option<Pieces>> {
        let terms = self.algebra.summands(value, self.unknown);
        if terms.len() < 2 {
            return Ok(None);
        }
        let common = value.common_factor() * i64::from(coefficient(&terms[0]).sign() as i8);
        if common != Surd::one() {
            let sentence = Sentence::new("Take out the common factor {}.").with(self.sum(&common));
            let rest = value.over(&common, self.budget)?;
            return self.show_split(sentence, value, [], vec![once(common), once(rest)]);
        }
        let by_pattern = match &terms[..] {
            _ if !terms.iter().all(has_rational_coefficient) => {
                return Ok(None);
            }
            [a, b] => self.split_binomial(value, a, b)?,
            [a, b, c] => self.split_trinomial(value, [a, b, c])?,
            [a, b, c, d] => self.split_by_grouping(value, [a, b, c, d])?,
            _ => None,
        };
        let ([letter], None) = (&value.letters()[..], &by_pattern) else {
            return Ok(by_pattern);
        };
        match as_integral(&value.to_polynomial(*letter)?) {
            Some(integral) if (3..=HIGHEST_DEGREE).contains(&integral.degree()) => {
                self.split_by_search(value, &integral, *letter)
            }
            _ => Ok(None),
        }
    }

    fn split_binomial(
        &mut self,
        value: &Surd,
        first: &Surd,
        second: &Surd,
    ) -> Result<Option<Pieces>> {
        let power = |root: &Surd, index: i64| Form::new(Node::Power(self.sum(root), index.into()));
        if let (Some(a), Some(b)) = (root_of_term(first, 2), root_of_term(&-second, 2)) {
            let stage = power(&a, 2) - power(&b, 2);
            let words = "A difference of two squares factors into the difference and the sum of their roots.";
            return self.show_split(words, value, [stage], vec![once(&a - &b), once(a + b)]);
        }
        let (Some(a), Some(b)) = (root_of_term(first, 3), root_of_term(second, 3)) else {
            return Ok(None);
        };
        let (words, stage) = match coefficient(&b).is_negative() {
            true => (
                "A difference of two cubes has the difference of their roots as a factor.",
                power(&a, 3) - power(&-&b, 3),
            ),
            false => (
                "A sum of two cubes has the sum of their roots as a factor.",
                power(&a, 3) + power(&b, 3),
            ),
        };
        let pieces = vec![once(&a + &b), once(&a * &a - &a * &b + &b * &b)];
        let size = b.common_factor();
        let middle = Form::spelled_product([self.sum(&a), self.sum(&size)]).negated_if(size == b);
        let pattern = self.sum(&pieces[0].base) * (power(&a, 2) + middle + power(&size, 2));
        self.show_split(words, value, [stage, pattern], pieces)
    }

    /// am² + bmn + cn² splits when two whole numbers have the product ac and the sum b.
    fn split_trinomial(&mut self, value: &Surd, terms: [&Surd; 3]) -> Result<Option<Pieces>> {
        if let Some([a, b]) = root_of_trinomial(terms) {
            let square = |root: &Surd| Form::new(Node::Power(self.sum(root), 2.into()));
            let size = b.scaled(&i64::from(coefficient(&b).sign() as i8).into());
            let twice = Form::spelled_product([2.into(), self.sum(&a), self.sum(&size)]);
            let stage = square(&a) + twice.negated_if(size != b) + square(&size);
            let pieces = vec![Power {
                base: a + b,
                multiplicity: 2,
            }];
            return self.show_split("This is a perfect square.", value, [stage], pieces);
        }
        let [first, middle, last] = terms;
        let [a, b, c] = terms.map(coefficient);
        let unit = middle.scaled(&b.reciprocal());
        let product = &a * &c;
        let discriminant = &b * &b - &product * 4;
        let spread = Some(discriminant)
            .filter(|d| !d.is_negative())
            .and_then(|d| d.exact_root(2));
        let Some(spread) = spread.filter(|_| first * last == (&unit * &unit).scaled(&product))
        else {
            return Ok(None);
        };
        let [p, q] = [&b - &spread, &b + &spread].map(|twice| twice * Rational::new(1, 2));
        let parts = [unit.scaled(&p), unit.scaled(&q)];
        let Some(grouped) = self.grouped([first, &parts[0], &parts[1], last])? else {
            return Ok(None);
        };
        let (words, shown, stages) = if a.is_one() {
            (
                "Two numbers with the product {} and the sum {} are {} and {}, so",
                Form::from(&product).into(),
                vec![],
            )
        } else {
            let words = "Two numbers with the product {} and the sum {} are {} and {}. Split the \
                         middle term with them, and factor in pairs.";
            let factors = Form::spelled_product([(&a).into(), (&c).into()]);
            (
                words,
                self.algebra.chain([factors, (&product).into()])?,
                grouped.stages.into(),
            )
        };
        let sentence = Sentence::new(words)
            .with(shown)
            .with_each([&b, &p, &q].map(Form::from));
        self.show_split(sentence, value, stages, grouped.pieces)
    }

    fn split_by_grouping(
        &mut self,
        value: &Surd,
        [a, b, c, d]: [&Surd; 4],
    ) -> Result<Option<Pieces>> {
        for order in [[a, b, c, d], [a, c, b, d], [a, d, b, c]] {
            if let Some(Grouped { stages, pieces }) = self.grouped(order)? {
                let words = "Group the terms in pairs, and take a common factor out of each pair.";
                return self.show_split(words, value, stages, pieces);
            }
        }
        for (three, other) in [
            ([a, b, c], d),
            ([a, b, d], c),
            ([a, c, d], b),
            ([b, c, d], a),
        ] {
            for sign in [1, -1] {
                let signed = three.map(|term| term * sign);
                if let (Some([m, n]), Some(lone)) = (
                    root_of_trinomial(signed.each_ref()),
                    root_of_term(&(other * -sign), 2),
                ) {
                    let [p, q] = if sign == 1 {
                        [m + n, lone]
                    } else {
                        [lone, m + n]
                    };
                    let stage = self.sum(&p).pow(2) - self.sum(&q).pow(2);
                    let words = "Three of the terms make a square, which leaves a difference of two squares.";
                    return self.show_split(
                        words,
                        value,
                        [stage],
                        vec![once(&p - &q), once(p + q)],
                    );
                }
            }
        }
        Ok(None)
    }

    /// a + b + c + d = g·(m + n) + h·(m + n), if the two pairs share a bracket.
    fn grouped(&self, [a, b, c, d]: [&Surd; 4]) -> Result<Option<Grouped>> {
        let g = (a + b).common_factor();
        let bracket = (a + b).over(&g, self.budget)?;
        let h = (c * &g).over(a, self.budget)?;
        if &h * &bracket != c + d {
            return Ok(None);
        }
        let pair = |outside: &Surd| match self.sum(outside) {
            one if one.is_integer(1) => Form::spelled_product([one, self.sum(&bracket)]),
            outside => outside * self.sum(&bracket),
        };
        let stages = [
            Form::sum([a, b, c, d].map(|term| self.sum(term))),
            pair(&g) + pair(&h),
        ];
        let pieces = vec![once(bracket), once(g + h)];
        Ok(Some(Grouped { stages, pieces }))
    }
}

struct Grouped {
    /// The four terms, and the two pairs with their factors taken out.
    stages: [Form; 2],
    pieces: Pieces,
}
