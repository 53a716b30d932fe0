//! Equations that are to hold together.

use std::collections::BTreeSet;

use super::conditional::{Divisor, Radical};
use super::evaluate::{Angles, Evaluator};
use super::size;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Function, Sentence, Symbol};
use crate::radical::{Cosine, Surd};
use crate::sorting::Arrange;
use crate::syntax::{Expr, Kind};

/// Each of `differences` is 0, wherever no divisor vanishes and the radicals have a value.
pub(crate) struct System {
    pub(crate) unknowns: Vec<Symbol>,
    pub(crate) differences: Vec<Surd>,
    /// Those that hold an unknown, the inner before the outer.
    pub(crate) radicals: Vec<Radical>,
    pub(crate) divisors: Vec<Divisor>,
    /// The readings that were taken.
    pub(crate) notes: Vec<Sentence>,
}

impl System {
    /// From the left side less the right of each equation.
    pub(crate) fn read(
        differences: &[Expr],
        unknowns: &[Symbol],
        angles: Angles,
        cosine: Cosine,
        budget: &Budget,
    ) -> Result<Self> {
        let mut letters = BTreeSet::new();
        let mut is_transcendental = |part: &Expr| {
            letters.extend(part.as_letter());
            match &part.kind {
                Kind::Call(Function::Abs, _) => false,
                Kind::Call(_, inner) | Kind::Power(_, inner) => {
                    unknowns.iter().any(|&unknown| inner.contains(unknown))
                }
                _ => false,
            }
        };
        if let Some(part) = differences
            .iter()
            .find_map(|side| side.find(&mut is_transcendental))
        {
            let message = "in a system, an unknown cannot stand in an exponent or in a function: \
                           name this part by a new letter, and solve for that";
            return Err(Error::unsupported(message).at(part.span));
        }
        size::admit_letters(letters.len().max(unknowns.len()))?;
        let mut evaluator = Evaluator::new(unknowns.first().copied(), Vec::new(), cosine, budget);
        evaluator.other_unknowns = unknowns;
        evaluator.angles = angles;
        let values = differences
            .iter()
            .map(|difference| evaluator.value(difference));
        Ok(Self {
            unknowns: unknowns.to_vec(),
            differences: values.collect::<Result<_>>()?,
            radicals: evaluator.conditions.radicals,
            divisors: evaluator.conditions.divisors,
            notes: evaluator.notes,
        })
    }
}

/// The unknowns of `count` equations in these letters, if nobody has named them.
///
/// As Descartes began it, the end of the alphabet is unknown and the rest is known: they are x, y
/// and z, or else those from u on, if that makes one for each equation. Otherwise all are unknown.
pub(crate) fn choose_unknowns(letters: &BTreeSet<Symbol>, count: usize) -> Vec<Symbol> {
    let has = |wanted: char| letters.iter().any(|letter| letter.letter() == wanted);
    let among = |names: &str| -> Vec<Symbol> {
        letters
            .iter()
            .copied()
            .filter(|letter| names.contains(letter.letter()))
            .collect()
    };
    let choices = [among(if has('z') { "wxyz" } else { "xy" }), among("uvwxyz")];
    let mut unknowns = (choices.into_iter().find(|choice| choice.len() >= count))
        .unwrap_or_else(|| letters.iter().copied().collect());
    // A fourth unknown is called w, and is listed after z.
    unknowns.arrange_by_key(|letter| letter.letter() == 'w' && has('z') && !has('v'));
    unknowns
}
