//! A root as a line of an answer, and as JSON.

use serde_json::{Value, json};

use crate::form::{Form, Relation, Sentence, Symbol};
use crate::galois::Splitting;
use crate::print::{Line, json};
use crate::solution::{Reason, Root, RootKind, Witness, WitnessKind};

impl Root {
    /// Where real radicals cannot express a real root, its cosine form leads.
    pub(super) fn line(&self, unknown: Symbol, shows_cosines: bool) -> Line {
        let name = Form::from(unknown);
        let cosines = self.cosines.as_ref().filter(|_| shows_cosines);
        let line = match cosines.or(self.exact.as_ref()) {
            Some(exact) => Line::new(name.equals(exact.clone())).about(
                self.degrees
                    .clone()
                    .or_else(|| self.digits.as_ref()?.beside(exact)),
            ),
            None => Line::new(name.is(Relation::About, self.form().clone())),
        };
        let repeats = || Sentence::new(format!("multiplicity {}", self.multiplicity));
        let why = "The roots shown with cosines are real, but real radicals cannot express them.";
        line.remark((self.multiplicity > 1).then(repeats))
            .or(cosines.and(self.exact.clone()))
            .footnote(cosines.map(|_| why.into()))
    }

    /// That no radicals are known to solve `subject`, of which this is a root, and why.
    pub(super) fn verdict(&self, subject: &Sentence, reason: &Reason) -> Sentence {
        let words = match self.kind {
            RootKind::Unsolvable => "No radicals solve {}: {}.",
            _ => "It is undecided whether radicals solve {}: {}.",
        };
        Sentence::new(words)
            .with_clause(subject)
            .with_clause(&reason.clause)
    }

    /// `value` is its exact form, if it has one, written with the abbreviations of the whole answer.
    pub(super) fn json(&self, value: Option<Value>) -> Value {
        let mut entry = json!({"kind": self.kind.name()});
        if let Some(value) = value {
            entry["value"] = value;
        }
        entry["multiplicity"] = self.multiplicity.into();
        if let Some(digits) = &self.digits {
            entry["real"] = digits.is_real().into();
            entry["re"] = digits.re.as_str().into();
            entry["im"] = digits.im.as_str().into();
        }
        if let Some(form) = &self.cosines {
            entry["trig"] = json::form(form);
        }
        if let Some(reason) = &self.reason {
            entry["reason"] = json::words(&reason.clause);
        }
        if let Some(witness) = self.witness() {
            entry["witness"] = witness.json();
        }
        entry
    }
}

impl Witness {
    pub(super) fn json(&self) -> Value {
        let splitting = |splitting: &Splitting| {
            let mut entry = json!({"prime": splitting.prime, "degrees": splitting.degrees});
            for residue in &splitting.residues {
                entry["residues"][residue.radical.to_form().to_string()] = json!(residue.value);
            }
            entry
        };
        match self.kind() {
            WitnessKind::CycleTypes => {
                let splittings: Value = self.splittings().iter().map(splitting).collect();
                json!({"kind": "cycle-types", "splittings": splittings})
            }
            WitnessKind::BlockSize { blocks, size } => {
                json!({"kind": "block-size", "blocks": blocks, "size": size})
            }
            WitnessKind::NotAffine { blocks, size } => {
                json!({"kind": "not-affine", "blocks": blocks, "size": size})
            }
            WitnessKind::Resolvent {
                coefficients,
                witness,
            } => {
                let coefficients: Value = coefficients.iter().map(ToString::to_string).collect();
                json!({"kind": "resolvent", "coefficients": coefficients, "witness": witness.json()})
            }
        }
    }
}
