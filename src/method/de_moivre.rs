//! De Moivre's quintic y⁵ + 5By³ + 5B²y + 2E = 0 (Merriman, Art. 11), and its like in any odd
//! degree n. Only the first and the last of Lagrange's n − 1 elements are not zero.

use super::elements::{self, Spelling};
use super::{Sheet, binomial, reduction};
use crate::error::Result;
use crate::form::{Form, Symbol};
use crate::formula::{DeMoivre, Reduced};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let reduced = reduction::remove_second_term(sheet, monic)?;
    let equation = recognise(sheet, &reduced)?;
    let roots = solve_reduced(sheet, &equation)?;
    reduction::restore(sheet, &reduced.shift, roots)
}

/// Binds B and E of an equation that is known to have the form.
pub(super) fn recognise(sheet: &mut Sheet, reduced: &Reduced) -> Result<DeMoivre> {
    let equation = DeMoivre::read(reduced);
    let degree = equation.degree;
    binomial::fix_degree(sheet, degree as usize)?;
    sheet.bind("B", &equation.b)?;
    sheet.bind("E", &equation.e)?;
    sheet.say("With $B = [B]$ and $E = [E]$, this has De Moivre's form")?;
    if sheet.is_wanted() {
        let (b, mut coefficients) = (sheet.form("B")?, vec![sheet.form("2E")?]);
        let weights: Vec<_> = DeMoivre::weights(degree as usize).collect();
        for (k, weight) in weights.iter().enumerate().rev() {
            coefficients.extend([Form::from(weight) * b.clone().pow(k as i64), 0.into()]);
        }
        let left = Form::polynomial(coefficients, &sheet.form("y")?);
        sheet.display(left.equals(0));
    }
    Ok(equation)
}

pub(super) fn solve_reduced(sheet: &mut Sheet, equation: &DeMoivre) -> Result<Vec<Surd>> {
    let n = equation.degree;
    let last = Form::from(Symbol::new('s').sub(n - 1)).to_string();
    sheet.say(&format!(
        "If $s₁{last} = −B$, then $y = s₁ + {last}$ turns it into $s₁ⁿ + {last}ⁿ + 2E = 0$. So \
         these two powers are the roots $−E ± √(Bⁿ + E²)$ of a quadratic, where"
    ))?;
    sheet.define(&format!("B^{n} + E²"))?;
    let elements = elements::find(sheet, equation)?;
    match elements.side {
        Side::Positive => {
            sheet.say("As this is positive, one root is real and the others are not.")?
        }
        Side::Negative => sheet.say("As this is negative, all the roots are real and distinct.")?,
        Side::Zero => {
            sheet.say("As this is zero, the elements are equal and roots are repeated.")?
        }
        Side::Elsewhere => {}
    }
    let spelling = Spelling {
        names: ["s₁", &last],
        powers: ["−E + √(Bⁿ + E²)", "−E − √(Bⁿ + E²)"],
        product: "−B",
    };
    elements::show(sheet, &spelling, n, &elements)?;
    let unity = binomial::roots_of_unity(sheet, n as usize)?;
    sheet.say(
        "Multiplying one element by a root of unity, and the other by its reciprocal, gives",
    )?;
    let roots = elements.roots(&unity);
    if sheet.is_wanted() {
        for (root, power) in roots.iter().zip(0..) {
            let sum = sheet.form(&format!("ε^{power}·s₁ + ε^{}·{last}", (n - power) % n))?;
            let statement = sheet.form("y")?.equals(sum);
            sheet.show_value(statement, root)?;
        }
    }
    Ok(roots)
}
