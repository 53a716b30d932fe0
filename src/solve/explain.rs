//! The working of the default solver, as steps.

use super::Context;
use super::field::FieldFactor;
use crate::arith::{Int, Rational, Ring};
use crate::form::{Form, Sentence, Statement, Step, Symbol};
use crate::formula::{Elements, Quadratic, Quartic, Reduced};
use crate::poly::{IntPoly, Poly};
use crate::radical::{Side, Surd};

fn equation(polynomial: &Poly<Surd>, letter: &Form) -> Statement {
    polynomial.to_form(letter).equals(0)
}

/// An auxiliary letter, primed if the unknown has taken it.
fn auxiliary(letter: char, unknown: Symbol) -> Form {
    let symbol = Symbol::new(letter);
    if symbol == unknown {
        symbol.primed()
    } else {
        symbol
    }
    .into()
}

/// Shows the equation on one side, if it is then scaled to coprime whole coefficients.
pub(super) fn scaling(typed: &Poly<Rational>, primitive: &IntPoly, context: &mut Context) {
    let factor = Rational::from(primitive.leading()) * typed.leading().reciprocal();
    if factor.is_one() || typed.degree() == 0 {
        return;
    }
    let x = context.unknown;
    context.working.step(|| {
        let sentence = match factor.reciprocal().as_integer() {
            Some(divisor) => Sentence::new("With all terms on one side this is {}. Divide by {}.")
                .with(typed.to_form(&x.into()).equals(0))
                .with(Form::from(divisor)),
            None => Sentence::new("With all terms on one side this is {}. Multiply by {}.")
                .with(typed.to_form(&x.into()).equals(0))
                .with(Form::from(&factor)),
        };
        Step::new(sentence)
    });
}

pub(super) fn factors(factors: &[FieldFactor], context: &mut Context) {
    let x = Form::from(context.unknown);
    let field = if factors.iter().all(FieldFactor::is_rational) {
        "the rationals"
    } else {
        "the field of its coefficients"
    };
    match factors {
        [] => {}
        [only] if only.multiplicity == 1 => {
            if only.is_irreducible && only.polynomial.degree() > 2 {
                context.working.step(|| {
                    Step::new(Sentence::new(format!(
                        "The polynomial has no factors over {field}."
                    )))
                });
            }
        }
        _ => context.working.step(|| {
            let powers = factors.iter().map(|factor| {
                factor
                    .polynomial
                    .to_form(&x)
                    .pow(Int::from(factor.multiplicity))
            });
            Step::new(Sentence::new(format!(
                "Factor the polynomial over {field}, and solve each factor."
            )))
            .show(Form::product(powers).equals(0))
        }),
    }
}

pub(super) fn linear(polynomial: &Poly<Surd>, root: &Surd, context: &mut Context) {
    let unknown = context.unknown;
    context.working.step(|| {
        Step::new(
            Sentence::new("From {} follows {}.")
                .with(equation(polynomial, &unknown.into()))
                .with(Form::from(unknown).equals(root)),
        )
    });
}

pub(super) fn quadratic(polynomial: &Poly<Surd>, quadratic: &Quadratic, context: &mut Context) {
    let unknown = context.unknown;
    context.working.step(|| {
        let discriminant = quadratic.discriminant().to_form();
        let (radical, below) = (discriminant.clone().sqrt(), &quadratic.a * 2);
        let roots = if quadratic.b.is_zero() {
            (radical / &below).plus_minus()
        } else {
            (Form::from(&-&quadratic.b) + radical.plus_minus()) / &below
        };
        let sentence = Sentence::new("The quadratic {} has the discriminant {}, so")
            .with(equation(polynomial, &unknown.into()));
        Step::new(sentence.with(discriminant)).show(Form::from(unknown).equals(roots))
    });
}

/// Shows the shift, and gives the letter of the reduced equation.
fn shift(polynomial: &Poly<Surd>, reduced: &Reduced, context: &mut Context) -> Form {
    let x = Form::from(context.unknown);
    if reduced.shift.is_zero() {
        context.working.step(|| {
            Step::new("This equation has no second term.").show(equation(&reduced.polynomial, &x))
        });
        return x;
    }
    let y = auxiliary('y', context.unknown);
    let sentence =
        Sentence::new("In {} put {} to remove the second term.").with(equation(polynomial, &x));
    context.working.step(|| {
        Step::new(sentence.with(x.equals(y.clone() + &reduced.shift)))
            .show(equation(&reduced.polynomial, &y))
    });
    y
}

/// Shows the reduction of a quartic, and names its coefficients if a resolvent is to follow.
pub(super) fn quartic(polynomial: &Poly<Surd>, reduced: &Reduced, context: &mut Context) {
    if !context.working.is_wanted() {
        return;
    }
    let y = shift(polynomial, reduced, context);
    if !reduced.polynomial.coefficient(1).is_zero() {
        let letters = ['r', 'q', 'p'].map(|letter| auxiliary(letter, context.unknown));
        let general = Form::polynomial(letters.iter().cloned().chain([0.into(), 1.into()]), &y);
        let sentence = Sentence::new("This is {} with {}, {} and {}.").with(general.equals(0));
        let sentence = [2, 1, 0].into_iter().fold(sentence, |sentence, power| {
            sentence.with(
                letters[power]
                    .clone()
                    .equals(&reduced.polynomial.coefficient(power)),
            )
        });
        context.working.step(|| Step::new(sentence));
    }
}

pub(super) fn cubic(
    polynomial: &Poly<Surd>,
    reduced: &Reduced,
    elements: &Elements,
    context: &mut Context,
) {
    if !context.working.is_wanted() {
        return;
    }
    let y = shift(polynomial, reduced, context);
    let [s, t, omega] = ['s', 't', 'ω'].map(|letter| auxiliary(letter, context.unknown));
    let unity = omega
        .clone()
        .equals(&Surd::flat_unity(1, 3).unwrap_or_default());
    if let Some(cube) = reduced.as_binomial() {
        let sentence =
            Sentence::new("So {}, and the roots are one cube root times 1, {} and {}, where {}.")
                .with(y.pow(3).equals(&cube))
                .with(omega.clone())
                .with(omega.pow(2))
                .with(unity);
        return context.working.step(|| Step::new(sentence));
    }
    let product = (s.clone() * t.clone()).equals(&reduced.polynomial.coefficient(1).divided(-3));
    let sum = (s.clone().pow(3) + t.clone().pow(3)).equals(&-reduced.polynomial.coefficient(0));
    let sentence = Sentence::new("By Cardan's rule, {} is a root when {} and {}, so")
        .with(y.equals(s.clone() + t.clone()))
        .with(product)
        .with(sum);
    context.working.step(|| {
        Step::new(sentence)
            .show(s.clone().pow(3).equals(&elements.s_power))
            .show(t.clone().pow(3).equals(&elements.t_power))
    });
    let words = if elements.side == Side::Negative {
        "The cubes are complex conjugates, so all three roots are real. Take conjugate cube roots."
    } else {
        "Take cube roots with that product."
    };
    context.working.step(|| {
        Step::new(words)
            .show(s.clone().equals(&elements.s))
            .show(t.clone().equals(&elements.t))
    });
    let turned = |first: i64| {
        omega.clone().pow(first) * s.clone() + omega.clone().pow(3 - first) * t.clone()
    };
    context.working.step(|| {
        Step::new(
            Sentence::new("The other two roots are {} and {}, where {}.")
                .with(turned(1))
                .with(turned(2))
                .with(unity),
        )
    });
}

pub(super) fn biquadratic(quartic: &Quartic, context: &mut Context) {
    let unknown = context.unknown;
    context.working.step(|| {
        let z = auxiliary('z', unknown);
        let in_squares = Poly::new(vec![quartic.r.clone(), quartic.p.clone(), Surd::one()]);
        Step::new(Sentence::new("Only even powers occur, so the roots are the square roots of the two values of {} with").with(z.clone())).show(equation(&in_squares, &z))
    });
}

fn resolvent_step(resolvent: &Poly<Surd>, z: &Form) -> Step {
    let sentence =
        Sentence::new("The square {} of the sum of two of its roots satisfies the resolvent cubic");
    Step::new(sentence.with(z.clone())).show(equation(resolvent, z))
}

pub(super) fn one_resolvent_root(resolvent: &Poly<Surd>, root: &Surd, context: &mut Context) {
    if !context.working.is_wanted() {
        return;
    }
    let (z, w) = (
        auxiliary('z', context.unknown),
        auxiliary('w', context.unknown),
    );
    context.working.step(|| resolvent_step(resolvent, &z));
    context
        .working
        .step(|| Step::new("One root of the resolvent is").show(z.clone().equals(root)));
    let radicand = -z.clone()
        - Form::from(2) * auxiliary('p', context.unknown)
        - Form::from(2) * auxiliary('q', context.unknown) / w.clone();
    let sentence = Sentence::new(
        "It splits the quartic into two quadratics, one for each value of {}, whose roots are",
    )
    .with(w.clone().equals(z.sqrt().plus_minus()));
    context
        .working
        .step(|| Step::new(sentence).show((w + radicand.sqrt().plus_minus()) / 2));
}

pub(super) fn three_resolvent_roots(
    resolvent: &Poly<Surd>,
    roots: &[Surd; 3],
    context: &mut Context,
) {
    if !context.working.is_wanted() {
        return;
    }
    let z = auxiliary('z', context.unknown);
    context.working.step(|| resolvent_step(resolvent, &z));
    let names = [1, 2, 3].map(|place| Form::from(Symbol::new('z').sub(place)));
    let step = Step::new("Cardan's rule gives its three roots, which are all real.");
    context.working.step(|| {
        names.iter().zip(roots).fold(step, |step, (name, root)| {
            step.show(name.clone().equals(root))
        })
    });
    let sum = Form::sum(names.map(|name| name.sqrt().plus_minus())) / 2;
    let sentence = Sentence::new("The roots are Euler's sums, with the signs for which the three square roots have the product {}.").with(-auxiliary('q', context.unknown));
    context.working.step(|| Step::new(sentence).show(sum));
}
