//! The tower as steps: each equation, what it leads to, and one root of each on the way back.

use std::rc::Rc;

use super::extension::{Auxiliary, AuxiliaryFactor, Extension, Route, Solved};
use crate::arith::Rational;
use crate::form::{Form, Sentence, Statement, Step, Symbol, Working};
use crate::formula::{Elements, Reduced};
use crate::poly::IntPoly;
use crate::radical::Surd;
use crate::solve::Context;
use crate::solve::field::FieldFactor;

pub(super) fn tower(polynomial: &IntPoly, solved: &Solved, context: &mut Context) {
    if context.working.is_wanted() {
        let mut exposition = Exposition {
            working: &mut context.working,
            unknown: context.unknown,
            letters_used: 0,
            told: Vec::new(),
        };
        let unknown = exposition.unknown.into();
        exposition.tell(polynomial, solved, &unknown);
    }
}

/// For a factor with surd coefficients.
pub(super) fn norm(factor: &FieldFactor, context: &mut Context) {
    let unknown = context.unknown.into();
    if !factor.is_rational() {
        context.working.step(|| {
            Step::new("Multiply by the conjugate equations. Its roots are among those of")
                .show(equation(&factor.minimal, &unknown))
        });
    }
}

/// For an equation with surd coefficients, whose roots less their mean have these `powers`.
pub(super) fn in_a_power(reduced: &Reduced, powers: &[Surd], context: &mut Context) {
    let index = reduced.polynomial.stride() as i64;
    let power = centred(reduced, context.unknown).pow(index);
    context.working.step(|| {
        let sentence = Sentence::new("It is an equation in {}, which gives").with(power.clone());
        let statement = |value: &Surd| power.clone().equals(value.to_form());
        powers
            .iter()
            .map(statement)
            .fold(Step::new(sentence), Step::show)
    });
}

pub(super) fn de_moivre(reduced: &Reduced, elements: &Elements, context: &mut Context) {
    let root = centred(reduced, context.unknown);
    context.working.step(|| {
        let value = (&elements.s + &elements.t).to_form();
        Step::new(Sentence::new(DE_MOIVRE).with(root.clone())).show(root.equals(value))
    });
}

const DE_MOIVRE: &str = "The equation in {} has De Moivre's form: each root is a sum of two \
                         radicals whose product is known. One of them is";

fn centred(reduced: &Reduced, unknown: Symbol) -> Form {
    (Surd::letter(unknown) - &reduced.shift).to_form()
}

struct Exposition<'a> {
    working: &'a mut Working,
    unknown: Symbol,
    letters_used: u32,
    /// The extensions explained so far, each with the letter of its unknown.
    told: Vec<(Rc<Extension>, Form)>,
}

fn equation(polynomial: &IntPoly, letter: &Form) -> Statement {
    polynomial.to_form(letter).equals(0)
}

fn rational_polynomial(coefficients: &[Rational], letter: &Form) -> Form {
    Form::polynomial(coefficients.iter().map(Form::from), letter)
}

impl Exposition<'_> {
    /// Subscripts rise through the whole tower, so no letter means two things.
    fn fresh(&mut self, letter: char) -> Form {
        self.letters_used += 1;
        let symbol = Symbol::new(letter).sub(self.letters_used);
        if symbol == self.unknown {
            self.fresh(letter)
        } else {
            symbol.into()
        }
    }

    fn say(&mut self, step: Step) {
        self.working.step(|| step);
    }

    fn tell(&mut self, polynomial: &IntPoly, solved: &Solved, letter: &Form) {
        let (extension, rescaling) = (&solved.extension, &solved.rescaling);
        let is_new = self.letter_of(extension).is_none();
        let mut own = letter.clone();
        if !is_new || extension.field.polynomial() != polynomial {
            own = self.letter_of(extension).unwrap_or_else(|| self.fresh('z'));
            let substitution = letter.clone().equals(rational_polynomial(
                &[rescaling.offset.clone(), rescaling.scale.clone()],
                &own,
            ));
            let words = if is_new {
                "Put {}. The equation becomes"
            } else {
                "Put {}. That is the equation solved above,"
            };
            self.say(
                Step::new(Sentence::new(words).with(substitution))
                    .show(equation(extension.field.polynomial(), &own)),
            );
        }
        if is_new {
            self.told.push((extension.clone(), own.clone()));
            self.tell_route(extension, &own);
        }
    }

    fn letter_of(&self, extension: &Rc<Extension>) -> Option<Form> {
        self.told
            .iter()
            .find(|(told, _)| Rc::ptr_eq(told, extension))
            .map(|(_, letter)| letter.clone())
    }

    fn tell_route(&mut self, extension: &Extension, letter: &Form) {
        let about = |words: String| Sentence::new(words).with(letter.clone());
        let one_root = || letter.clone().equals(extension.values[0].to_form());
        match &extension.route {
            Route::Formula => {
                let name = ["quadratic", "cubic", "quartic"][extension.field.degree() - 2];
                self.say(
                    Step::new(about(format!(
                        "The equation in {{}} is a {name}. One of its roots is"
                    )))
                    .show(one_root()),
                );
            }
            Route::Unity(order) => self.say(Step::new(about(format!(
                "The values of {{}} are the primitive roots of unity of order {order}."
            )))),
            Route::Cosines(order) => {
                let words = format!(
                    "The values of {{}} are the sums of two conjugate roots of unity of order \
                     {order}. One of them is"
                );
                self.say(Step::new(about(words)).show(one_root()));
            }
            Route::DeMoivre => self.say(Step::new(about(DE_MOIVRE.into())).show(one_root())),
            Route::Power { index, below } => {
                let power = self.fresh('y');
                let sentence = Sentence::new("Only powers of {} occur, and it satisfies")
                    .with(power.clone().equals(letter.clone().pow(i64::from(*index))));
                self.introduce(sentence, below, &power);
                self.descend(below, &power);
            }
            Route::Euler {
                count,
                size,
                prime,
                sums,
                powers,
            } => {
                let (sum, power) = (self.fresh('s'), self.fresh('y'));
                self.say(euler_step(*count, *size, *prime, letter, &sum, &power));
                self.introduce(
                    Sentence::new("The sum {} satisfies").with(sum.clone()),
                    sums,
                    &sum,
                );
                self.introduce(
                    Sentence::new("Each power {} satisfies").with(power.clone()),
                    powers,
                    &power,
                );
                self.descend(sums, &sum);
                self.descend(powers, &power);
            }
            Route::Shared {
                generator,
                polynomial,
            } => {
                let Some(known) = self.letter_of(generator) else {
                    return self
                        .say(Step::new(about("One value of {} is".into())).show(one_root()));
                };
                let sentence = about("The values of {} lie in the fields of those of {}:".into())
                    .with(known.clone());
                self.say(
                    Step::new(sentence).show(
                        letter
                            .clone()
                            .equals(rational_polynomial(polynomial.coefficients(), &known)),
                    ),
                );
            }
        }
    }

    /// Shows each factor of an auxiliary equation.
    fn introduce(&mut self, mut sentence: Sentence, auxiliary: &Auxiliary, letter: &Form) {
        let rationals = auxiliary
            .rationals
            .iter()
            .map(|value| letter.clone().equals(Form::from(value)));
        let others = auxiliary
            .factors
            .iter()
            .map(|factor| equation(&factor.polynomial, letter));
        let statements: Vec<Statement> = rationals.chain(others).collect();
        if statements.len() > 1 {
            sentence.words += " one of";
        }
        self.say(statements.into_iter().fold(Step::new(sentence), Step::show));
    }

    fn tell_quadratic(&mut self, factor: &AuxiliaryFactor, letter: &Form) {
        let sentence =
            Sentence::new("The quadratic {} gives").with(equation(&factor.polynomial, letter));
        let values = factor.solved.values().into_iter();
        let statements = values.map(|value| letter.clone().equals(value.to_form()));
        self.say(statements.fold(Step::new(sentence), Step::show));
    }

    fn descend(&mut self, auxiliary: &Auxiliary, letter: &Form) {
        for factor in &auxiliary.factors {
            if factor.polynomial.degree() == 2 {
                self.tell_quadratic(factor, letter);
                continue;
            }
            if auxiliary.factors.len() > 1 {
                self.say(Step::new("Take the case").show(equation(&factor.polynomial, letter)));
            }
            self.tell(&factor.polynomial, &factor.solved, letter);
        }
    }
}

fn euler_step(
    count: usize,
    size: usize,
    prime: usize,
    letter: &Form,
    sum: &Form,
    power: &Form,
) -> Step {
    let r = Symbol::new('R');
    let resolvents = (1..size as u32).map(|k| Form::from(if size == 2 { r } else { r.sub(k) }));
    let root = letter
        .clone()
        .equals(Form::sum([sum.clone()].into_iter().chain(resolvents)) / size as i64);
    let opening = match count {
        1 => format!(
            "The Galois group permutes the {size} values of {{}} by affine maps modulo \
             {prime}. Let {{}} be their sum"
        ),
        _ => format!(
            "The {} values of {{}} fall into {count} blocks of {size}, which the Galois group \
             permutes. Let {{}} be the sum of a block",
            count * size
        ),
    };
    let resolvent = if size == 2 {
        "the difference of its roots"
    } else {
        "any one of Lagrange's resolvents"
    };
    let sentence = Sentence::new(format!("{opening}, {{}} {resolvent}, and {{}}. Then"))
        .with(letter.clone())
        .with(sum.clone())
        .with(Form::from(r))
        .with(power.clone().equals(Form::from(r).pow(prime as i64)));
    Step::new(sentence).show(root)
}
