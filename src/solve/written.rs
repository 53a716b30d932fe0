//! The check that stands between a formula and the page.

use rustc_hash::FxHashMap;

use crate::arith::{Field, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::{Error, Result};
use crate::form::{Cost, Encloser, Form};
use crate::poly::AlgebraicRoot;
use crate::radical::{OpeningTerm, Surd};
use crate::sorting::Arrange;
use crate::verify::{Shadows, identify};

/// Among more roots than this, each form is compared only with those near it.
const MOST_SCANNED: usize = 64;

/// A root's value, and a form of it whose ball has singled out that root.
#[derive(Clone)]
pub(crate) struct Written {
    pub(crate) value: Surd,
    pub(crate) form: Form,
}

/// Writes `values`, which must be the distinct `roots` in some order, in the order of the roots.
/// It is the form that is checked, so a fault in shaping it is caught as well.
pub(super) fn write(
    values: Vec<Surd>,
    roots: &[AlgebraicRoot],
    budget: &Budget,
) -> Result<Vec<Written>> {
    let order = OpeningTerm::of_conjugates(roots.len());
    let mut slots: Vec<Option<Written>> = vec![None; roots.len()];
    // The roots share their radicals, so one encloser for each precision serves them all.
    let (mut quick, mut longer) = (Encloser::new(MACHINE_PRECISION), FxHashMap::default());
    let balls = roots
        .iter()
        .map(|root| root.enclose(MACHINE_PRECISION, budget));
    let shadows = (roots.len() > MOST_SCANNED)
        .then(|| Shadows::of(balls))
        .transpose()?;
    let mut latest: Option<usize> = None;
    for value in values {
        let twin = latest.and_then(|place| slots[place].as_ref());
        let form = twin
            .and_then(|twin| value.mirrored_form(&twin.value, &twin.form, order))
            .unwrap_or_else(|| value.to_form_with(order));
        let mut enclose = |bits| {
            let encloser = match bits {
                MACHINE_PRECISION => &mut quick,
                _ => longer.entry(bits).or_insert_with(|| Encloser::new(bits)),
            };
            encloser.enclose(&form, budget)
        };
        let place = match &shadows {
            Some(shadows) => {
                let near = shadows.near(&enclose(MACHINE_PRECISION)?);
                let root =
                    |&place: &usize, bits, budget: &Budget| roots[place].enclose(bits, budget);
                near[identify(&near, root, enclose, budget)?]
            }
            None => AlgebraicRoot::identify(roots, enclose, budget)?,
        };
        if slots[place].replace(Written { value, form }).is_some() {
            return Err(Error::internal("two forms name the same root"));
        }
        latest = Some(place);
    }
    slots
        .into_iter()
        .collect::<Option<_>>()
        .ok_or_else(|| Error::internal("a root has no form"))
}

/// Of several ways to write the same roots, the best; the earlier wins a tie.
pub(super) fn best(
    candidates: Vec<Vec<Surd>>,
    roots: &[AlgebraicRoot],
    budget: &Budget,
) -> Result<Vec<Written>> {
    let mut written = candidates
        .into_iter()
        .map(|values| write(values, roots, budget))
        .collect::<Result<Vec<_>>>()?;
    if written.len() > 1 {
        written.arrange_by_cached_key(|candidate| {
            Cost::of_all(
                candidate.iter().map(|root| &root.form),
                roots.iter().map(AlgebraicRoot::is_real),
            )
        });
    }
    written
        .into_iter()
        .next()
        .ok_or_else(|| Error::internal("no formula was tried"))
}

/// The form of `shortest`, once it is matched to the `original` writing of the value.
pub(crate) fn checked_form(shortest: &Surd, original: &Surd, budget: &Budget) -> Result<Form> {
    let form = shortest.to_form();
    if !shortest.is_zero() {
        identify(
            &[original],
            |value, bits, budget| value.enclose(bits, budget),
            |bits| form.enclose(bits, budget),
            budget,
        )?;
    } else if !original.vanishes(budget)? {
        return Err(Error::internal("a value that is not 0 was simplified to 0"));
    }
    Ok(form)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::ErrorKind;
    use crate::poly::Poly;

    #[test]
    fn a_wrong_form_is_refused() {
        let budget = Budget::unlimited();
        let root = |n: i64| Surd::from(n).real_root(2, &budget).unwrap();
        let places =
            AlgebraicRoot::all(&Poly::new(vec![(-2).into(), 0.into(), 1.into()]), &budget).unwrap();
        let written = write(vec![root(2), -root(2)], &places, &budget).unwrap();
        assert_eq!(written[0].form.to_string(), "−√2");
        // 665857/470832 agrees with √2 to 11 digits.
        let near = Surd::from(665_857).divided(470_832);
        for wrong in [root(3), near.clone(), -root(2), Surd::zero()] {
            let refusal = write(vec![wrong.clone(), -root(2)], &places, &budget)
                .err()
                .unwrap();
            assert_eq!(refusal.kind(), ErrorKind::Internal);
            let refusal = checked_form(&wrong, &root(2), &budget).unwrap_err();
            assert_eq!(refusal.kind(), ErrorKind::Internal);
        }
    }
}
