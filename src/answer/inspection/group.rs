//! A Galois group in words and in JSON.

use serde_json::{Value, json};

use crate::form::{Form, Sentence, Symbol};
use crate::galois::{Family, Group};

/// In text, the order of a larger symmetric or alternating group is left as a factorial.
const LARGEST_FACTORIAL: usize = 20;

impl Group {
    /// Such as "the dihedral group D₅ (5T2), of order 10".
    pub(super) fn description(&self, degree: usize) -> Sentence {
        let order = match self.family {
            Some(Family::Symmetric(n)) if n > LARGEST_FACTORIAL => format!("{n}!"),
            Some(Family::Alternating(n)) if n > LARGEST_FACTORIAL => format!("{n}!/2"),
            _ => self.order.to_string(),
        };
        let label = self.label(degree);
        let aside = label.as_ref().map(|label| format!(" ({label})"));
        let rest = format!("{}, of order {order}", aside.unwrap_or_default());
        match (self.family.and_then(Family::notation), self.family) {
            (Some((kind, name)), _) => {
                Sentence::new(format!("the {kind} group {{}}{rest}")).with(name)
            }
            (_, Some(Family::Other(name))) => Sentence::new(format!("{name}{rest}")),
            _ => Sentence::new(format!("{}, of order {order}", label.unwrap_or_default())),
        }
    }

    pub(super) fn json(&self, degree: usize) -> Value {
        let notation = self.family.and_then(Family::notation);
        let name = match self.family {
            Some(Family::Other(name)) => Some(name.to_owned()),
            _ => notation.as_ref().map(|(_, name)| name.to_ascii()),
        };
        json!({
            "order": self.order.to_string(),
            "name": name,
            "family": notation.map(|(kind, _)| kind.to_lowercase()),
            "label": self.label(degree),
        })
    }

    fn label(&self, degree: usize) -> Option<String> {
        self.number.map(|number| format!("{degree}T{number}"))
    }
}

impl Family {
    fn notation(self) -> Option<(&'static str, Form)> {
        let (kind, letter, index) = match self {
            Self::Cyclic(n) => ("cyclic", 'C', n),
            Self::Dihedral(n) => ("dihedral", 'D', n),
            Self::Frobenius(n) => ("Frobenius", 'F', n),
            Self::Alternating(n) => ("alternating", 'A', n),
            Self::Symmetric(n) => ("symmetric", 'S', n),
            Self::Other(_) => return None,
        };
        Some((kind, Symbol::new(letter).sub(index as u32).into()))
    }
}
