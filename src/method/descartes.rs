//! Descartes's method, in the symbols of Merriman's Art. 10: the quartic without its second term
//! as a product of two quadratics.

use super::{Sheet, reduction, resolvent};
use crate::arith::Ring;
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::Surd;

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let reduced = reduction::remove_second_term(sheet, monic)?;
    reduction::read_coefficients(sheet, &reduced.polynomial, &[("B", 6), ("C", 4), ("D", 1)])?;
    sheet.say("Here $B = [B]$, $C = [C]$ and $D = [D]$ in the factorisation that is sought,")?;
    sheet.show("y⁴ + 6By² + 4Cy + D = (y² + ey + m)(y² − ey + n)")?;
    sheet.say(
        "Comparing coefficients, $m + n = 6B + e²$, $e(n − m) = 4C$ and $mn = D$. Eliminating \
         $m$ and $n$ leaves a cubic in $e²$:",
    )?;
    sheet.show("e⁶ + 12Be⁴ + 4(9B² − D)e² − 16C² = 0")?;
    let cubic = resolvent::cubic(sheet, ["1", "12B", "4(9B² − D)", "−16C²"])?;
    sheet.show_equation(&cubic.inflated(2), "e")?;
    let root = resolvent::roots(sheet, &cubic)?.swap_remove(0);
    sheet.say(&format!(
        "Any root serves, and either sign of $e$. {}",
        root.provenance()
    ))?;
    sheet.state("e²", &root.value)?;
    if sheet.vanishes("e²")? {
        sheet.bind("e", &Surd::zero())?;
        sheet.say("The formula $n − m = 4C/e$ is then 0/0. But $m + n = 6B$ and $mn = D$, so")?;
        sheet.define_each(&["m = 3B − √(9B² − D)", "n = 3B + √(9B² − D)"])?;
    } else {
        sheet.define_each(&["e = √(e²)", "m = 3B + e²/2 − 2C/e", "n = 3B + e²/2 + 2C/e"])?;
    }
    let factors = [["m", "e"], ["n", "−e"]];
    if sheet.is_wanted() && sheet.value("m")?.is_flat() && sheet.value("e")?.is_flat() {
        sheet.say("The equation thus falls into")?;
        for [constant, middle] in factors {
            let factor = Poly::new(vec![
                sheet.value(constant)?,
                sheet.value(middle)?,
                Surd::one(),
            ]);
            sheet.show_equation(&factor, "y")?;
        }
    }
    sheet.say("The roots of the two factors are")?;
    let roots = sheet.find(&["y = (−e ± √(e² − 4m))/2", "y = (e ± √(e² − 4n))/2"])?;
    reduction::restore(sheet, &reduced.shift, roots)
}
