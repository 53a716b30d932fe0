//! An inspection as JSON.

use std::cmp::Ordering;

use serde_json::{Value, json};

use super::Inspection;
use crate::arith::Rational;
use crate::form::Form;
use crate::print::Style;
use crate::print::json::{self, Reply};
use crate::solution::Witness;

impl Inspection {
    pub(super) fn json(&self, style: &Style) -> String {
        let (survey, rules) = (&self.survey, &self.survey.rules);
        let factorization = self.factorization();
        let groups = (survey.factors.iter().zip(&survey.groups))
            .map(|(factor, group)| Some(group.as_ref()?.json(factor.base.degree())));
        let factors = factorization
            .factors()
            .iter()
            .zip(groups)
            .map(|(factor, group)| {
                json!({
                    "polynomial": json::form(&factor.form()),
                    "multiplicity": factor.multiplicity(),
                    "group": group,
                })
            });
        let roots = survey.isolated().map(|(root, interval)| {
            let interval = interval.ends().map(|end| end.to_ascii());
            json!({
                "interval": interval,
                "multiplicity": root.multiplicity,
                "re": root.re(),
                "im": "0",
            })
        });
        let unsolved = survey.unsolved.iter().map(|unsolved| {
            json!({
                "polynomial": json::form(&self.factor_form(unsolved)),
                "kind": unsolved.kind.name(),
                "reason": json::words(&unsolved.reason.clause),
                "witness": unsolved.reason.witness.as_ref().map(Witness::json),
            })
        });
        let exact = |value: &Rational| json::form(&value.into());
        let cubic = survey.cubic.as_ref().map(|cubic| {
            json!({
                "shift": exact(&cubic.shift),
                "p": exact(&cubic.p),
                "q": exact(&cubic.q),
                "class": cubic.class().name(),
            })
        });
        let counts = json!({
            "real": self.real_count(),
            "positive": self.positive_count(),
            "negative": self.negative_count(),
            "zero": survey.count(Ordering::Equal),
            "distinct": survey.distinct_count(),
        });
        let bounds = json!({
            "lower": rules.lower_bound.to_string(),
            "upper": rules.upper_bound.to_string(),
            "modulus": rules.modulus_bound.to_string(),
        });
        let (reply, _) = Reply::new(self.input.text())
            .set("variable", Form::from(self.variable).to_string())
            .explain(&[], &self.notes, &self.working, style);
        reply
            .set("degree", self.degree())
            .set("factors", factors.collect::<Value>())
            .set("discriminant", survey.discriminant.as_ref().map(exact))
            .set("discriminant_sign", survey.discriminant_sign() as i8)
            .set(
                "descartes",
                json!({"positive": rules.most_positive, "negative": rules.most_negative}),
            )
            .set("de_gua", rules.fewest_non_real)
            .set("bounds", bounds)
            .set("counts", counts)
            .set("real_roots", roots.collect::<Value>())
            .set("cubic", cubic)
            .set("radicals", self.has_radicals())
            .set("unsolved", unsolved.collect::<Value>())
            .finish()
    }
}
