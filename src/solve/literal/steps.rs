//! The working of the formulas in letters.

use crate::form::{Form, Sentence, Step, Symbol, Working};
use crate::formula::Quartic;
use crate::poly::Poly;
use crate::radical::Surd;

pub(super) struct Steps<'a> {
    pub(super) working: &'a mut Working,
    /// The letters of the equation, its unknown among them.
    pub(super) letters: &'a [Symbol],
    /// The unknown of the equation in hand, which may be an auxiliary one.
    pub(super) unknown: Symbol,
}

impl Steps<'_> {
    /// The letter, with a subscript if it is taken.
    pub(super) fn auxiliary(&self, letter: char) -> Symbol {
        let letter = Symbol::new(letter);
        let mut candidates = std::iter::once(letter).chain((0..).map(|index| letter.sub(index)));
        let is_free = |name: &Symbol| *name != self.unknown && !self.letters.contains(name);
        candidates.find(is_free).unwrap_or(letter)
    }

    pub(super) fn substitution(&mut self, shift: &Surd, scale: &Surd, reduced: &Poly<Surd>) {
        let (x, y) = (Form::from(self.unknown), self.auxiliary('y'));
        self.working.step(|| {
            let sentence = Sentence::new("Put {} to get a monic equation with no second term.");
            Step::new(sentence.with(x.equals((Form::from(y) + shift) / scale)))
                .show(reduced.to_form(&y.into()).equals(0))
        });
    }

    pub(super) fn binomial(&mut self, index: u32, above: &Surd, below: &Surd) {
        let power = Form::from(self.unknown).pow(i64::from(index));
        self.working.step(|| {
            let words = "The roots of the binomial {} are any one of them \
                         times each root of unity of that order.";
            Step::new(Sentence::new(words).with(power.equals(above.to_form() / below)))
        });
    }

    pub(super) fn power(&mut self, index: u32) {
        let (x, v) = (Form::from(self.unknown), Form::from(self.auxiliary('v')));
        self.working.step(|| {
            let sentence = Sentence::new("Solve for {}, and take every root of each value.");
            Step::new(sentence.with(v.equals(x.pow(i64::from(index)))))
        });
    }

    pub(super) fn sums_of_square_roots(&mut self, squares: &[Surd; 2], below: &Surd) {
        let x = Form::from(self.unknown);
        self.working.step(|| {
            let roots = squares
                .iter()
                .map(|square| (square.to_form() / below).sqrt().plus_minus());
            Step::new("The first and last coefficients multiply to a square, so Euler's rule gives")
                .show(x.equals(Form::sum(roots) / 2))
        });
    }

    pub(super) fn elements(&mut self, degree: u32, element: Form, product: Form) {
        let x = Form::from(self.unknown);
        let [s, t, unity] = ['s', 't', 'ε'].map(|letter| Form::from(self.auxiliary(letter)));
        self.working.step(|| {
            let author = if degree == 3 { "Cardan" } else { "De Moivre" };
            let sentence = Sentence::new(format!(
                "By {author}'s rule the roots are {{}}, for each {{}} with {{}}, where {{}} and"
            ))
            .with(x.equals(unity.clone() * s.clone() + t.clone() / unity.clone()))
            .with(unity.clone())
            .with(unity.pow(i64::from(degree)).equals(1))
            .with((s.clone() * t).equals(product));
            Step::new(sentence).show(s.equals(element))
        });
    }

    pub(super) fn resolvent(&mut self, resolvent: &Poly<Surd>) {
        let t = self.auxiliary('t');
        self.working.step(|| {
            Step::new("The square of the sum of two roots satisfies the resolvent cubic")
                .show(resolvent.to_form(&t.into()).equals(0))
        });
    }

    pub(super) fn splitting(&mut self, root: Form, Quartic { p, q, .. }: &Quartic) {
        let x = Form::from(self.unknown);
        let [t, w] = ['t', 'w'].map(|letter| Form::from(self.auxiliary(letter)));
        self.working.step(|| {
            let radicand = -t.clone() + &(p * -2) + (q * -2).to_form() / w.clone();
            let sentence =
                Sentence::new("One root of it splits the quartic into two quadratics. With {},");
            Step::new(sentence.with(w.clone().equals(t.clone().sqrt().plus_minus())))
                .show(t.equals(root))
                .show(x.equals((w + radicand.sqrt().plus_minus()) / 2))
        });
    }
}
