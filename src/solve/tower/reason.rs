//! A witness as a sentence that a reader can check.

use crate::error::Error;
use crate::form::{Form, Sentence, Symbol, in_words};
use crate::galois::{Splitting, Witness};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::{self, Reason};

pub(super) fn of(witness: &Witness, unknown: Symbol) -> Reason {
    let clause = match witness {
        Witness::Auxiliary {
            polynomial,
            witness,
        } => {
            let letter = Form::letter(if unknown.letter() == 'y' { 'z' } else { 'y' });
            let resolvent = polynomial.to_form(&letter);
            let opening =
                "radicals for its roots would give radicals for those of its resolvent {}; but ";
            joined([
                Sentence::new(opening).with(resolvent),
                clause(witness, &"that".into()),
            ])
        }
        _ => clause(witness, &"it".into()),
    };
    Reason {
        clause,
        witness: Some(solution::Witness(witness.clone())),
    }
}

/// For a witness about a factor with surd coefficients, where the roots are named by its norm.
pub(super) fn of_factor(witness: &Witness, factor: &Poly<Surd>, unknown: Symbol) -> Reason {
    let factor = factor.to_form(&unknown.into());
    Reason {
        clause: clause(witness, &Sentence::of(factor)),
        witness: Some(solution::Witness(witness.clone())),
    }
}

pub(super) fn undecided(limit: &Error) -> Reason {
    Reason {
        clause: Sentence::new(limit.message().to_owned()),
        witness: None,
    }
}

fn clause(witness: &Witness, subject: &Sentence) -> Sentence {
    let primitive = |count: usize, size: usize, objection: &str| {
        let set = match count {
            1 => format!("the {size} roots"),
            _ => format!("each of {count} blocks of {size} roots"),
        };
        let words = format!(" has a Galois group that acts primitively on {set}{objection}");
        joined([subject.clone(), Sentence::new(words)])
    };
    match witness {
        Witness::CycleTypes(splittings) => cycle_types(splittings, subject),
        Witness::BlockSize { count, size } => primitive(
            *count,
            *size,
            ", and a solvable primitive group has a prime power as its degree",
        ),
        Witness::NotAffine { count, size } => primitive(
            *count,
            *size,
            " but not by affine maps, as a solvable primitive group would",
        ),
        Witness::Auxiliary { witness, .. } => clause(witness, subject),
    }
}

fn cycle_types(splittings: &[Splitting], subject: &Sentence) -> Sentence {
    let (mut parts, mut degree) = (Vec::new(), 0);
    for (k, splitting) in splittings.iter().enumerate() {
        let opening = if k == 0 { "" } else { ", and " };
        parts.push(Sentence::new(format!(
            "{opening}modulo {}",
            splitting.prime
        )));
        for (place, residue) in splitting.residues.iter().enumerate() {
            let words = if place == 0 { ", with {}," } else { " {}," };
            parts.push(
                Sentence::new(words)
                    .with(residue.radical.to_form().equals(i64::from(residue.value))),
            );
        }
        let verb = match &splitting.degrees[..] {
            [_] => " stays irreducible".to_owned(),
            degrees => format!(" splits into degrees {}", in_words(degrees, "and")),
        };
        let subject = if k == 0 { subject.clone() } else { "it".into() };
        parts.extend([" ".into(), subject, Sentence::new(verb)]);
        degree = splitting.degrees.iter().sum();
    }
    let together = if splittings.len() > 1 {
        " together"
    } else {
        ""
    };
    parts.push(Sentence::new(format!(
        ", which no solvable group of degree {degree} allows{together}"
    )));
    joined(parts)
}

fn joined(parts: impl IntoIterator<Item = Sentence>) -> Sentence {
    let mut whole = Sentence::new("");
    parts.into_iter().for_each(|part| whole.push("", &part));
    whole
}
