//! The working of a proof by cycle types: the factors modulo each prime, which a reader can
//! multiply back.

use crate::arith::{Int, PrimeField, Ring};
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Step, in_words};
use crate::galois::{Splitting, Witness};
use crate::poly::{DistinctDegrees, IntPoly, ModPoly, Poly};
use crate::radical::{FlatPolynomial, Surd};
use crate::solve::Context;
use crate::sorting::Arrange;

/// Nobody multiplies back the factors of a polynomial of higher degree.
const HIGHEST_DEGREE_SHOWN: usize = 30;

pub(super) fn explain(
    witness: &Witness,
    polynomial: &Poly<Surd>,
    context: &mut Context,
) -> Result<()> {
    let (Witness::CycleTypes(splittings), true) = (witness, context.working.is_wanted()) else {
        return Ok(());
    };
    let degree = polynomial.degree();
    let Some(flat) = FlatPolynomial::new(polynomial).filter(|_| degree <= HIGHEST_DEGREE_SHOWN)
    else {
        return Ok(());
    };
    for splitting in splittings {
        let mut fields = PrimeField::ascending(splitting.prime);
        if let Some((image, _)) = fields.next().and_then(|field| flat.separable_modulo(field)) {
            let step = factors_modulo(splitting, image, context)?;
            context.working.step(|| step);
        }
    }
    let cycles = splittings
        .iter()
        .map(|splitting| match &splitting.degrees[..] {
            [only] => format!("in one cycle of {only}"),
            degrees => format!("in cycles of {}", in_words(degrees, "and")),
        });
    let words = format!(
        "By Dedekind's theorem, the Galois group has an element that moves the roots {}. No \
         solvable transitive group on {degree} roots has {}, and by Galois's theorem only an \
         equation with a solvable group has roots in radicals.",
        Vec::from_iter(cycles).join(", and one that moves them "),
        if splittings.len() == 1 {
            "such an element"
        } else {
            "all of these"
        },
    );
    context.working.step(|| Step::new(Sentence::new(words)));
    Ok(())
}

fn factors_modulo(splitting: &Splitting, image: ModPoly, context: &Context) -> Result<Step> {
    let (x, prime) = (Form::from(context.unknown), splitting.prime);
    let leading = IntPoly::constant(image.coefficient(image.degree()).into());
    let factors = DistinctDegrees::of(image.monic(), context.budget)?.factors(context.budget)?;
    let mut factors: Vec<IntPoly> = factors.iter().map(ModPoly::to_integers).collect();
    factors.arrange_by_key(IntPoly::degree);
    let product = factors
        .iter()
        .fold(leading.clone(), |product, factor| product.times(factor));
    let residues = product.map(|coefficient| Int::from(image.field().residue(coefficient)));
    if residues != image.to_integers() {
        return Err(Error::internal(
            "the factors modulo a prime do not multiply back",
        ));
    }
    let roots = splitting.residues.iter();
    let roots = Vec::from_iter(
        roots.map(|residue| residue.radical.to_form().equals(i64::from(residue.value))),
    );
    let with = match roots.len() {
        0 => String::new(),
        count => format!(", with {},", in_words(vec!["{}"; count], "and")),
    };
    let words = match factors.len() {
        1 => format!("Modulo {prime}{with} the polynomial is {{}}, which has no factors there."),
        _ => format!(
            "Modulo {prime}{with} the polynomial is {{}}. Its irreducible factors there multiply \
             back to it, but for multiples of {prime}:"
        ),
    };
    let sentence = Sentence::new(words).with_each(roots);
    let step = Step::new(sentence.with(residues.to_form(&x)));
    let factored = Form::product(
        [&leading]
            .into_iter()
            .chain(&factors)
            .map(|f| f.to_form(&x)),
    );
    Ok(match factors.len() {
        1 => step,
        _ => step.show(factored.equals(product.to_form(&x))),
    })
}
