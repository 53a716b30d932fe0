//! Each reading, with every bracket written out.

use super::*;
use crate::budget::MAX_NESTING;
use crate::error::ErrorKind;

mod round_trip;

fn expression(part: &Expr) -> String {
    let parts: Vec<String> = part.children().map(expression).collect();
    match &part.kind {
        Kind::Negation(_) => format!("-{}", parts[0]),
        Kind::Sum(_) => format!("({})", parts.join(" + ")),
        Kind::Product(_) => format!("({})", parts.join("*")),
        Kind::Quotient(..) => format!("({})", parts.join("/")),
        Kind::Power(..) if parts[0].starts_with('-') => format!("(({})^{})", parts[0], parts[1]),
        Kind::Power(..) => format!("({})", parts.join("^")),
        Kind::Root(index, _) => format!("root{index}[{}]", parts[0]),
        Kind::Call(function, _) => format!("{function:?}[{}]", parts[0]),
        Kind::Named(..) => parts[0].clone(),
        _ => part.to_form().to_string(),
    }
}

fn shape(statement: &Statement) -> String {
    let joined = |parts: &[Statement], word| Vec::from_iter(parts.iter().map(shape)).join(word);
    match statement {
        Statement::Expression(value) => expression(value),
        Statement::Comparison(comparison) => {
            let link = |link: Link| {
                let sign = ["=", "≠", "<", "≤", ">", "≥"][link.relation as usize];
                format!(
                    "{} {sign} {}",
                    expression(link.left),
                    expression(link.right)
                )
            };
            Vec::from_iter(comparison.links().map(link)).join(" & ")
        }
        Statement::All(parts) => format!("{{{}}}", joined(parts, " and ")),
        Statement::Any(parts) => format!("{{{}}}", joined(parts, " or ")),
        Statement::List(entries) => format!(
            "list {}",
            Vec::from_iter(entries.iter().map(expression)).join(", ")
        ),
    }
}

/// Each line is an input and its shape. ⏎ stands for a new line.
#[track_caller]
fn check(table: &str) {
    for (text, expected) in table
        .lines()
        .filter_map(|line| line.trim().split_once("  →  "))
    {
        let input = read(&text.replace('⏎', "\n"), &Conventions::default());
        let found = input.map(|input| shape(&input.statement));
        assert_eq!(found.as_deref(), Ok(expected), "{text}");
    }
}

#[test]
fn operators_bind_as_usual() {
    check(
        r"
        -a^b^c*d/e_1 + f  →  (-(((a^(b^c))*d)/e₁) + f)
        a*-b^-c  →  (a*-(b^-c))
        a + b \over c - d  →  ((a + b)/(c + -d))
        √x^2 - ∛-8  →  (root2[(x^2)] + -root3[-8])
        |2 - |x||  →  Abs[(2 + -Abs[x])]
        xsinxcos^2 2y  →  (x*Sin[x]*(Cos[(2*y)]^2))
        [1,5]  →  list 1, 5
        1,5  →  1.5
        root(8,3)  →  root3[8]
        ",
    );
}

#[test]
fn a_polynomial_that_is_written_out_is_read_as_the_grammar_reads_it() {
    let terms = [
        "x",
        "3x",
        "12*x^2",
        "x^10",
        "0",
        "007",
        "2 x",
        "x^1/2",
        "x2",
        "5x^",
        "1.5x",
        "2*",
        "2y",
        "9223372036854775807x",
        "9223372036854775808",
    ];
    let signs = ["+", " - ", "- ", " +", "--", " ", "  + "];
    let settings = [
        "#", "-#", "- # + 1", "+ # = #", "#=-x", "# = 0", "x = #", "# == 1", "# ",
    ];
    let named = Conventions {
        unknowns: vec![Symbol::new('y')],
        textbook: true,
        ..Conventions::default()
    };
    let mut count = 0;
    for (first, sign) in terms.iter().flat_map(|term| signs.map(|sign| (term, sign))) {
        for (second, setting) in terms
            .iter()
            .flat_map(|term| settings.map(|setting| (term, setting)))
        {
            let text = setting.replace('#', &format!("{first}{sign}{second}"));
            if expanded::statement(&text).is_none() {
                continue;
            }
            count += 1;
            let text = text.replace(
                'x',
                ["p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z"][count % 11],
            );
            for conventions in [&Conventions::default(), &named] {
                let general = read_by_grammar(&text, conventions, &no_root);
                assert_eq!(
                    format!("{:?}", read(&text, conventions)),
                    format!("{general:?}"),
                    "{text}"
                );
            }
        }
    }
    assert!(count > 1000, "{count}");
}

#[test]
fn equations_are_parted_into_systems() {
    check(
        r"
        x+y=1,2x-y=3  →  {(x + y) = 1 and ((2*x) + -y) = 3}
        x+y=1,5; x-y=0,5  →  {(x + y) = 1.5 and (x + -y) = 0.5}
        f(x)=x^2-0,25=0  →  ((x^2) + -0.25) = 0
        0<1,5x<3  →  0 < (1.5*x) & (1.5*x) < 3
        x + y = 3 \quad x - y = 1  →  {(x + y) = 3 and (x + -y) = 1}
        $x = 3$ $y = 1$  →  {x = 3 and y = 1}
        x = 3 & y = 1  →  {x = 3 and y = 1}
        \left\{\begin{matrix}x=3\\y=1\end{matrix}\right.  →  {x = 3 and y = 1}
        x^2 = 4 (x > 0)  →  {(x^2) = 4 and x > 0}
        x = 1 \quad 0 \le x < 2  →  {x = 1 and 0 ≤ x & x < 2}
        Find all x such that x = 1  →  x = 1
        x=1⏎y=2  →  {x = 1 and y = 2}
        x+y=1⏎-x+y=3  →  {(x + y) = 1 and (-x + y) = 3}
        x^2 = 3⏎+1  →  (x^2) = (3 + 1)
        \left\{\begin{array}{rr}y & =x^{3}+8 \\ y & =10 x-x^{2}\end{array}\right.  →  {y = ((x^3) + 8) and y = ((10*x) + -(x^2))}
        \begin{cases}x-4y=-1, \\ -3x+12y=3.\\ \end{cases}  →  {(x + -(4*y)) = -1 and (-(3*x) + (12*y)) = 3}
        {x+y=1, x-y=3  →  {(x + y) = 1 and (x + -y) = 3}
        {x+y=1, x-y=3}  →  {(x + y) = 1 and (x + -y) = 3}
        solve([x+y-1, x-y], [x, y])  →  {(x + y + -1) and (x + -y)}
        Solve[{x+y==1, x-y==3}, {x, y}]  →  {(x + y) = 1 and (x + -y) = 3}
        Solve[x+y==1 && x-y==3, {x, y}]  →  {(x + y) = 1 and (x + -y) = 3}
        solve((Eq(x+y,1), Eq(x-y,3)), (x, y))  →  {(x + y) = 1 and (x + -y) = 3}
        x+y=3 (1), x-y=1 (2)  →  {(x + y) = 3 and (x + -y) = 1}
        x+y=3 ...(i)⏎x-y=1 ...(ii)  →  {(x + y) = 3 and (x + -y) = 1}
        (1) x+y=3⏎(2) x-y=1  →  {(x + y) = 3 and (x + -y) = 1}
        1) x+y=3; 2) x-y=1  →  {(x + y) = 3 and (x + -y) = 1}
        ax+y=1, x-y=b for x, y  →  {((a*x) + y) = 1 and (x + -y) = b}
        ax+y=1 and x-y=b for x and y  →  {((a*x) + y) = 1 and (x + -y) = b}
        ",
    );
}

#[test]
fn inequalities_signs_and_intervals_are_statements() {
    check(
        r"
        x<0 or x\ge 4  →  {x < 0 or x ≥ 4}
        x<0 || x>=4  →  {x < 0 or x ≥ 4}
        0<x ∧ x<3  →  {0 < x and x < 3}
        x∧2=4  →  (x^2) = 4
        x!=2  →  x ≠ 2
        x != ±2  →  {x ≠ 2 and x ≠ -2}
        x<>2  →  x ≠ 2
        (x<1 or x>2) and x≠5  →  {{x < 1 or x > 2} and x ≠ 5}
        x = 1 ± √3  →  {x = (1 + root2[3]) or x = (1 + -root2[3])}
        2, 1 ± √3  →  {2 or {(1 + root2[3]) or (1 + -root2[3])}}
        2 and 3  →  {2 or 3}
        2, 3, and 5  →  {2 or 3 or 5}
        ±1 ± √2  →  {(1 + root2[2]) or (-1 + root2[2]) or (1 + -root2[2]) or (-1 + -root2[2])}
        x = ±a ∓ b  →  {x = (a + -b) or x = (-a + b)}
        x = 1 +/- 2  →  {x = (1 + 2) or x = (1 + -2)}
        sin x = 1/2, 0 <= x < 2pi  →  {Sin[x] = (1/2) and 0 ≤ x & x < (2*π)}
        sin x = 1/2 for 0 <= x < 2pi  →  {Sin[x] = (1/2) and 0 ≤ x & x < (2*π)}
        sin x = 1/2 where 0° ≤ x < 360°  →  {Sin[x] = (1/2) and ((0*π)/180) ≤ x & x < ((360*π)/180)}
        sin t = 1/2 on [0,2pi)  →  {Sin[t] = (1/2) and 0 ≤ t & t < (2*π)}
        sin t = 1/2, t \in \left[0,2\pi\right)  →  {Sin[t] = (1/2) and 0 ≤ t & t < (2*π)}
        sin t = 1/2 for t in (0,2pi]  →  {Sin[t] = (1/2) and 0 < t & t ≤ (2*π)}
        sin t = 1/2 in the interval [0, 2π]  →  {Sin[t] = (1/2) and 0 ≤ t & t ≤ (2*π)}
        x^2-2 on [0,2]  →  {((x^2) + -2) and 0 ≤ x & x ≤ 2}
        x^2-2, x>0  →  {((x^2) + -2) and x > 0}
        f(x)=x^2-2, x>0  →  {((x^2) + -2) and x > 0}
        x^2=2, x∈]0;∞[  →  {(x^2) = 2 and 0 < x}
        x^2=2, x in (-oo,0)  →  {(x^2) = 2 and x < 0}
        ",
    );
}

#[test]
fn an_argument_reaches_as_far_as_its_writer_meant() {
    check(
        r"
        sin 2(x-1)=0.5  →  Sin[(2*(x + -1))] = 0.5
        \sin \pi(x+1) = 1  →  Sin[(π*(x + 1))] = 1
        \sin\frac{\pi}{2}(x-1)  →  Sin[((π/2)*(x + -1))]
        sin x/x = 1  →  (Sin[x]/x) = 1
        ln x/ln 2  →  (Log[x]/Log[2])
        sin x(1+cos x)  →  (Sin[x]*(1 + Cos[x]))
        sin x (x-1)  →  (Sin[x]*(x + -1))
        sin 30° x  →  (Sin[((30*π)/180)]*x)
        sin x° = 1/2  →  Sin[((x*π)/180)] = (1/2)
        sin(x + 30 degrees) = 1/2  →  Sin[(x + ((30*π)/180))] = (1/2)
        2 sin 30°/3  →  ((2*Sin[((30*π)/180)])/3)
        log10 x = 2  →  Log10[x] = 2
        log2x  →  Log[(2*x)]
        cos2 x  →  Cos[(2*x)]
        \log _{2} x = 3  →  (Log[x]/Log[2]) = 3
        \log_{\frac12}(2x)  →  (Log[(2*x)]/Log[(1/2)])
        log_x 7  →  (Log[7]/Log[x])
        log(x-1)+2=ln(x-1)+2  →  (Log10[(x + -1)] + 2) = (Log[(x + -1)] + 2)
        log (x-1)^2  →  (Log[(x + -1)]^2)
        ",
    );
}

#[test]
fn other_systems_and_subjects_are_read_in_their_own_way() {
    check(
        r"
        x^2 &#8722; 4  →  ((x^2) + -4)
        x&sup2; &minus; 4 &lt; 0  →  ((x^2) + -4) < 0
        Log[2, x] == Exp[x] + E^2  →  (Log[x]/Log[2]) = (Exp[x] + Exp[2])
        E = mc^2  →  E = (m*(c^2))
        45^{ \circ }  →  ((45*π)/180)
        V=IR  →  V = (I*R)
        P=I^2 R  →  P = ((I^2)*R)
        I=Prt  →  I = (P*r*t)
        x^2+I*a*x+1  →  ((x^2) + (i*a*x) + 1)
        2i+1=5 for i  →  ((2*i) + 1) = 5
        \[Sqrt](7 + 4 \[Sqrt]3)  →  root2[(7 + (4*root2[3]))]
        Sqrt[2] 3^(3/4)  →  (root2[2]*(3^(3/4)))
        2 3^(1/4)  →  (2*(3^(1/4)))
        \sqrt[]{12}  →  root2[12]
        solve(t^2 - 6; t)  →  ((t^2) + -6)
        e^x=e^{20}  →  Exp[x] = Exp[20]
        ln x = e  →  Log[x] = Exp[1]
        ln e  →  Log[Exp[1]]
        ax^2+dx+e  →  ((a*(x^2)) + (d*x) + e)
        arcsec x + arccot x + sec^-1 x+\operatorname{arccsc}(x)  →  (Acos[(1/x)] + ((π/2) + -Atan[x]) + Acos[(1/x)] + Asin[(1/x)])
        x = u + v where u = 1⏎v = 2  →  x = (1 + 2)
        x = u1 + v where u1 = 1 v = 2  →  x = (1 + 2)
        ",
    );
}

#[test]
fn what_can_be_meant_in_two_ways_is_refused() {
    for text in [
        "x = 1\n= 2",
        r"f(x)=\begin{cases}x & x>0\\ -x & x<0\end{cases}",
        "1<x>3",
        "x<1 or x>2, x≠5",
        "x > ±2",
        "x = 1, 2",
        "ln 2|x| = 0",
        "sin 1/x = 1",
        "sin 2*x",
        "x ln 2 (x+1)",
        "log x(x-3)=1",
        "sin 2√x",
        "1 - sqrt(2)  ~ -0.414213562373095",
    ] {
        let kind = read(text, &Conventions::default())
            .err()
            .map(|error| error.kind());
        assert_eq!(kind, Some(ErrorKind::Syntax), "{text}");
    }
}

#[test]
fn a_line_names_its_unknowns_and_its_angles() {
    let input = |text| read(text, &Conventions::default()).unwrap();
    for text in [
        "ay + z = 1, y = z for y, z",
        "Solve the system for y and z: ay + z = 1, y = z",
        "solve([ay + z - 1, y - z], [y, z])",
    ] {
        assert_eq!(input(text).unknowns, ['y', 'z'].map(Symbol::new), "{text}");
    }
    assert!(input("sin(x + 30°) = 1").in_degrees);
    assert!(!input("sin x° = 1").in_degrees);
}

#[test]
fn a_textbook_takes_odd_roots_real_and_logarithms_common() {
    let conventions = Conventions {
        textbook: true,
        ..Conventions::default()
    };
    let input = read("x^(8/6) + x^(-1/3) + x^(1/2) = log x", &conventions).unwrap();
    assert_eq!(
        shape(&input.statement),
        "((root3[x]^4) + (root3[x]^-1) + (x^(1/2))) = Log10[x]"
    );
}

#[test]
fn an_interval_is_read_in_either_notation() {
    let x = || parse("x").unwrap().left;
    for (text, expected) in [
        ("[0,2pi)", "0 ≤ x & x < (2*π)"),
        ("]0,5; 1]", "0.5 < x & x ≤ 1"),
        ("-1..1,5", "-1 ≤ x & x ≤ 1.5"),
        ("..e", "x ≤ Exp[1]"),
        ("(0, inf)", "0 < x"),
    ] {
        let chain = read_interval(text).unwrap().around(x()).unwrap();
        assert_eq!(shape(&chain.into()), expected);
    }
    for text in ["3", "[0, 1", "[0, -∞)", "0..1..2"] {
        assert!(read_interval(text).is_err(), "{text}");
    }
}

/// The ways in which one part lies inside another.
const NESTINGS: [[&str; 2]; 12] = [
    ["(", ")"],
    ["[", "]"],
    ["|1+", "|"],
    ["x^(", ")"],
    ["x^", ""],
    ["√", ""],
    ["sin ", ""],
    ["sin(", ")"],
    ["\\frac1{", "}"],
    ["sqrt[3]{", "}"],
    ["log_{", "}2"],
    ["root(", ", 3)"],
];

#[test]
fn every_nesting_stops_at_the_limit() {
    for [open, close] in NESTINGS {
        let nested = |depth| parse(&format!("{}x{}", open.repeat(depth), close.repeat(depth)));
        assert!(nested(MAX_NESTING).is_ok(), "{open}");
        for depth in [MAX_NESTING + 1, 2000] {
            assert_eq!(
                nested(depth).unwrap_err().kind(),
                ErrorKind::Limit,
                "{open}"
            );
        }
    }
}

/// This would never end if any rule read a failed part again.
#[test]
fn a_fault_deep_inside_is_met_once() {
    let others = [
        ["sin 2(x", ")"],
        ["sin a x^(", ")"],
        ["√x^(", ")"],
        ["(1)^(", ")"],
        ["x∈]0,1[", "]"],
    ];
    let all: Vec<_> = NESTINGS.into_iter().chain(others).collect();
    for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
        let (open, close) = ([a[0], b[0]].concat(), [b[1], a[1]].concat());
        assert!(parse(&format!("{}@{}", open.repeat(24), close.repeat(24))).is_err());
    }
}
