use super::{Document, Format, Line, Style};
use crate::arith::Int;
use crate::arith::Ring;
use crate::form::{Form, Function, Node, Sentence, Symbol};

fn n(value: i64) -> Form {
    value.into()
}

fn i() -> Form {
    Form::imaginary_unit()
}

fn omega() -> Form {
    Form::new(Node::Named(
        Symbol::new('ω'),
        (n(-1) + i() * n(3).sqrt()) / 2,
    ))
}

fn listed(forms: &[Form], style: Style) -> String {
    let line = |form: &Form| Line::new(Form::letter('x').equals(form.clone()));
    Document::new()
        .results(forms.iter().map(line))
        .render(&style)
}

#[test]
fn spells_each_form_one_way_only() {
    let [p, x] = ['p', 'x'].map(Form::letter);
    let cosine = (n(2) * Form::pi() / 9).apply(Function::Cos);
    #[rustfmt::skip]
    let cases = [
        ((n(3) - i() * n(3).sqrt()) / 2, "(3 − i√3)/2", "(3 - I*sqrt(3))/2", r"\frac{3 - i\sqrt{3}}{2}"),
        (n(18).root(3) - n(12).root(3), "∛18 − ∛12", "18^(1/3) - 12^(1/3)", r"\sqrt[3]{18} - \sqrt[3]{12}"),
        (n(2) * n(3).root(5), "2·⁵√3", "2*3^(1/5)", r"2\,\sqrt[5]{3}"),
        (n(3).sqrt() * i(), "√3·i", "sqrt(3)*I", r"\sqrt{3}\,i"),
        (n(1) / (n(2) * n(3).sqrt()), "1/(2√3)", "1/(2*sqrt(3))", r"\frac{1}{2\sqrt{3}}"),
        (x.clone().pow(2) * n(3).sqrt(), "x²·√3", "x^2*sqrt(3)", r"x^{2}\sqrt{3}"),
        (x.clone().pow(2).sqrt(), "√(x²)", "sqrt(x^2)", r"\sqrt{x^{2}}"),
        (x.clone().root(3).pow(2), "(∛x)²", "x^(2/3)", r"\left(\sqrt[3]{x}\right)^{2}"),
        (n(2) * (n(1) / 3), "2(1/3)", "2*(1/3)", r"2 \cdot \frac{1}{3}"),
        (n(-2).pow(2), "(−2)²", "(-2)^2", "(-2)^{2}"),
        (-(x.clone() + 1), "−(x + 1)", "-(x + 1)", "-(x + 1)"),
        (x.clone().apply(Function::Abs).pow(Form::letter('n') - 1), "|x|ⁿ⁻¹", "abs(x)^(n - 1)", r"\left|x\right|^{n - 1}"),
        (p * i(), "p·i", "p*I", "p i"),
        (Form::pi() * i(), "πi", "pi*I", r"\pi i"),
        (n(2) * cosine, "2cos(2π/9)", "2*cos(2*pi/9)", r"2\cos\left(\frac{2\pi}{9}\right)"),
    ];
    for (form, text, ascii, latex) in cases {
        assert_eq!(
            [form.to_string(), form.to_ascii(), form.to_latex()],
            [text, ascii, latex]
        );
    }
}

#[test]
fn names_long_repeated_parts_and_roots_of_unity() {
    let [u, v] = [1, -1].map(|sign| ((n(9) + n(sign) * n(69).sqrt()) / 18).root(3));
    let roots = [
        u.clone() + v.clone(),
        omega() * u.clone() + v.clone(),
        u + omega() * v,
    ];
    assert_eq!(
        listed(&roots, Style::new(Format::Ascii)),
        "x = u + v\nx = w*u + v\nx = u + w*v\nwhere u = ((9 + sqrt(69))/18)^(1/3)\n      \
         v = ((9 - sqrt(69))/18)^(1/3)\n      w = (-1 + I*sqrt(3))/2"
    );
    assert!(!listed(&roots, Style::default().inline(true)).contains("where"));
}

#[test]
fn leaves_short_parts_in_place() {
    let root = (n(3) + n(21).sqrt()) / 2;
    assert!(!listed(&vec![root; 8], Style::default()).contains("where"));
}

#[test]
fn a_product_of_plain_radicals_is_too_short_for_a_name() {
    let (s, d) = (n(18).root(3), n(12).root(3));
    let imaginary = i() * n(3).sqrt() * (d.clone() + s.clone());
    let roots = [1, -1].map(|sign| (d.clone() - s.clone() + n(sign) * imaginary.clone()) / 2);
    assert!(!listed(&roots, Style::default()).contains("where"));
}

#[test]
fn a_name_stands_for_the_bare_radical_or_angle() {
    let radicand = n(1234) + n(56) * n(789).sqrt();
    let angle = (n(3) * n(21).sqrt() / 98).apply(Function::Acos);
    let roots = [2, 3, 4]
        .map(|k| n(2) * i() * radicand.clone().sqrt() + (angle.clone() / k).apply(Function::Cos));
    assert_eq!(
        listed(&roots, Style::default()).split_once("where"),
        Some((
            "x = 2iu + cos(θ/2)\nx = 2iu + cos(θ/3)\nx = 2iu + cos(θ/4)\n",
            " u = √(1234 + 56√789)\n      θ = arccos(3√21/98)"
        ))
    );
}

#[test]
fn a_plain_fraction_is_never_named() {
    let tiny = n(1) / Int::from(10).pow(40);
    assert!(!listed(&[-tiny.clone(), tiny], Style::default()).contains("where"));
}

#[test]
fn a_decimal_multiple_of_i_has_no_factor_1() {
    let decimal = |im| (Form::decimal("0.5") + Form::decimal(im) * i()).to_string();
    assert_eq!(
        ["1", "-1", "1.0"].map(decimal),
        ["0.5 + i", "0.5 − i", "0.5 + 1.0i"]
    );
}

#[test]
fn a_name_is_never_a_letter_in_use() {
    let long = (Form::letter('u') + n(123_456_789).sqrt() + Form::letter('w')).root(3);
    let text = listed(
        &[long.clone() + 1, long.clone() * omega(), long],
        Style::default(),
    );
    assert!(text.contains("where v = ∛(u + √123456789 + w)"), "{text}");
    assert!(text.contains("ω₁ = (−1 + i√3)/2"), "{text}");
}

#[test]
fn a_vast_form_keeps_its_names_and_says_so() {
    let vast = || {
        (0..100).fold(n(2), |form, _| {
            (form.clone() + 1).sqrt() + (form + 2).root(3)
        })
    };
    let text = listed(&[vast(), vast()], Style::default().inline(true));
    assert!(text.len() < 10_000 && text.ends_with("would pass 1000000 marks."));
    assert!(vast().to_string().contains(" where "));
}

#[test]
fn a_long_integer_keeps_every_digit_across_lines() {
    let integer = Int::from(7).pow(400);
    let latex = listed(&[Form::from(&integer)], Style::new(Format::Latex));
    assert_eq!(
        latex.replace(|c: char| !c.is_ascii_digit(), ""),
        integer.to_string()
    );
    assert!(latex.lines().all(|line| line.len() < 90), "{latex}");
}

#[test]
fn words_stay_words() {
    let render = |format| {
        let sentence = Sentence::new("\\input{a} 5% ω² ≠ \u{1b}☃");
        Document::new()
            .paragraph(sentence)
            .render(&Style::new(format))
    };
    assert_eq!(render(Format::Ascii), r"\input{a} 5% omega^2 !=  (U+2603)");
    assert!(render(Format::Latex).contains(r"$\backslash$input$\{$a$\}$ 5\% $\omega$${}^2$ $\ne$"));
}
