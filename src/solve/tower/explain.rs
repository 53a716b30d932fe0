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
            levels: 0,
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
    levels: u8,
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
                is_expanded,
            } => {
                let (sum, power) = (self.fresh('s'), self.fresh('y'));
                self.tell_resolvents([*count, *size, *prime], letter, &sum, &power);
                self.introduce(
                    Sentence::new("The sum {} satisfies").with(sum.clone()),
                    sums,
                    &sum,
                );
                let (sentence, unknown) = if *is_expanded {
                    let coefficient = self.fresh('c');
                    let words = "Multiplied out, each power {} is a sum of powers of {}, and each \
                                 coefficient {} of that sum satisfies";
                    let sentence = Sentence::new(words).with(power).with(Form::letter('ε'));
                    (sentence.with(coefficient.clone()), coefficient)
                } else {
                    let sentence = Sentence::new("Each power {} satisfies");
                    (sentence.with(power.clone()), power)
                };
                self.introduce(sentence, powers, &unknown);
                self.descend(sums, &sum);
                self.descend(powers, &unknown);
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

    fn tell_resolvents(
        &mut self,
        [count, size, prime]: [usize; 3],
        letter: &Form,
        sum: &Form,
        power: &Form,
    ) {
        let opening = match (count, size) {
            (1, _) => format!(
                "In a suitable order, the Galois group permutes the {size} values of {{}} by \
                 affine maps modulo {prime}."
            ),
            (_, 2) => format!(
                "The {} values of {{}} fall into {count} pairs, which the Galois group permutes. \
                 Take the two of one pair.",
                count * size
            ),
            _ => format!(
                "The {} values of {{}} fall into {count} blocks of {size}, which the Galois group \
                 permutes. Take those of one block, in an order in which it moves them by affine \
                 maps modulo {prime}.",
                count * size
            ),
        };
        // Each level of the tower has its own roots and resolvents.
        let primed = |letter| (0..self.levels).fold(Symbol::new(letter), |name, _| name.primed());
        let names = [
            primed(if self.unknown.letter() == 'r' {
                'q'
            } else {
                'r'
            }),
            primed('R'),
        ];
        self.levels += 1;
        self.say(resolvents_step(
            size,
            prime,
            Sentence::new(opening).with(letter.clone()),
            names,
        ));
        let resolvents = (1..size as u32).map(|k| Form::from(names[1].sub(k)));
        let mean = Form::sum([sum.clone()].into_iter().chain(resolvents)) / size as i64;
        let sentence =
            Sentence::new("Let {} be the sum of these roots, and {} such a power as {}. Then")
                .with(sum.clone())
                .with(power.clone())
                .with(Form::from(names[1].sub(1)).pow(prime as i64));
        self.say(Step::new(sentence).show(Form::from(names[0].sub(0)).equals(mean)));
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

/// Defines Lagrange's resolvents of `size` roots, which the group moves by affine maps modulo `prime`.
fn resolvents_step(size: usize, prime: usize, opening: Sentence, names: [Symbol; 2]) -> Step {
    let [root, resolvent] = names.map(|name| move |k: usize| Form::from(name.sub(k as u32)));
    let unity = Form::letter('ε');
    let Sentence { words, mathematics } = opening;
    let numbering = match size {
        2 => "Call them {} and {}, and their difference {}.".into(),
        _ if size == prime => format!(
            "Call them {{}} to {{}} in that order, and let {{}} be a primitive root of unity of \
             order {prime}. Lagrange's resolvent {{}} is the sum below, and the others up to {{}} \
             are the same sum with {{}} to {{}} in place of {{}}."
        ),
        _ => format!(
            "Call them {{}} to {{}}, and let {{}} be a primitive root of unity of order {prime}. \
             Lagrange's resolvents {{}} to {{}} are their sums, each root times a power of {{}} \
             whose exponent is a linear function of its place."
        ),
    };
    let (ends, last) = ([root(0), root(size - 1)].into_iter(), size - 1);
    let power = |k: usize| unity.clone().pow(k as i64);
    let named = match size {
        2 => vec![resolvent(1)],
        _ if size == prime => vec![
            power(1),
            resolvent(1),
            resolvent(last),
            power(2),
            power(last),
            power(1),
        ],
        _ => vec![power(1), resolvent(1), resolvent(last), power(1)],
    };
    let sentence = Sentence {
        words: format!("{words} {numbering}").into(),
        mathematics,
    };
    let step = Step::new(sentence.with_each(ends.chain(named)));
    match size {
        2 => step.show(resolvent(1).equals(root(0) - root(1))),
        _ if size == prime => {
            step.show(resolvent(1).equals(Form::sum((0..size).map(|k| power(k) * root(k)))))
        }
        _ => step,
    }
}
