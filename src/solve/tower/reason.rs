//! A witness as a sentence that a reader can check, and as JSON.

use serde_json::{Value, json};

use crate::answer::Reason;
use crate::error::Error;
use crate::form::{Form, Sentence, Symbol};
use crate::galois::{Splitting, Witness};

pub(super) fn of(witness: &Witness, unknown: Symbol) -> Reason {
    let clause = match witness {
        Witness::Auxiliary {
            polynomial,
            witness,
        } => {
            let letter = Form::letter(if unknown.letter() == 'y' { 'z' } else { 'y' });
            let words = format!(
                "radicals for its roots would give radicals for those of its resolvent {{}}; but {}",
                clause(witness, "that")
            );
            Sentence::new(words).with(Form::polynomial(
                polynomial.coefficients().iter().map(Form::from),
                &letter,
            ))
        }
        _ => Sentence::new(clause(witness, "it")),
    };
    Reason {
        clause,
        witness: Some(data(witness)),
    }
}

pub(super) fn undecided(limit: &Error) -> Reason {
    Reason {
        clause: Sentence::new(limit.message().to_owned()),
        witness: None,
    }
}

fn clause(witness: &Witness, subject: &str) -> String {
    match witness {
        Witness::CycleTypes(splittings) => {
            let part = |(k, Splitting { prime, degrees }): (usize, &Splitting)| {
                let verb = if k == 0 {
                    format!(" {subject} splits")
                } else {
                    String::new()
                };
                format!("modulo {prime}{verb} into degrees {}", listed(degrees))
            };
            let parts: Vec<String> = splittings.iter().enumerate().map(part).collect();
            let degree: usize = splittings
                .first()
                .map_or(0, |first| first.degrees.iter().sum());
            let together = if parts.len() > 1 { " together" } else { "" };
            format!(
                "{}, which no solvable group of degree {degree} allows{together}",
                parts.join(", and ")
            )
        }
        Witness::BlockSize { count, size } => {
            format!(
                "{}, and a solvable primitive group has a prime power as its degree",
                primitive(subject, *count, *size)
            )
        }
        Witness::NotAffine { count, size } => {
            format!(
                "{} but not by affine maps, as a solvable primitive group would",
                primitive(subject, *count, *size)
            )
        }
        Witness::Auxiliary { witness, .. } => clause(witness, subject),
    }
}

fn primitive(subject: &str, count: usize, size: usize) -> String {
    let acts = format!("{subject} has a Galois group that acts primitively on");
    if count == 1 {
        format!("{acts} the {size} roots")
    } else {
        format!("{acts} each of {count} blocks of {size} roots")
    }
}

/// "1, 1 and 3".
fn listed(numbers: &[usize]) -> String {
    let words: Vec<String> = numbers.iter().map(usize::to_string).collect();
    match words.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => words.concat(),
    }
}

fn data(witness: &Witness) -> Value {
    match witness {
        Witness::CycleTypes(splittings) => {
            let splitting = |s: &Splitting| json!({"prime": s.prime, "degrees": s.degrees});
            json!({"kind": "cycle-types", "splittings": Vec::from_iter(splittings.iter().map(splitting))})
        }
        Witness::BlockSize { count, size } => {
            json!({"kind": "block-size", "blocks": count, "size": size})
        }
        Witness::NotAffine { count, size } => {
            json!({"kind": "not-affine", "blocks": count, "size": size})
        }
        Witness::Auxiliary {
            polynomial,
            witness,
        } => {
            let coefficients = Vec::from_iter(
                polynomial
                    .coefficients()
                    .iter()
                    .rev()
                    .map(ToString::to_string),
            );
            json!({"kind": "resolvent", "coefficients": coefficients, "witness": data(witness)})
        }
    }
}
