//! An answer as data for a program, and the caller's hold on a request.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use surds::{ErrorKind, Number, Rejection, Solver};

use crate::support::forms;

#[test]
fn fractions_are_cleared_by_their_least_common_denominator() {
    for (input, roots, rejected) in [
        ("3/(x-1) + 2/(x+1) = 5/(x^2-1)", &["4/5"][..], &[][..]),
        ("x/(x-2) + 1/(x-4) = 2/(x^2-6x+8)", &["−1"], &["x = 4"]),
        ("1/x + 1/(x^2+x) = 2/(2x+2)^2 + 1/x", &["−2"], &[]),
        ("1/(x-sqrt(2)) = 2/(x^2-2)", &["2 − √2"], &[]),
        ("1/(1 + 1/x) = 1/(x+1)", &["1"], &["x = −1"]),
    ] {
        let solution = surds::solve(input).unwrap();
        let candidates: Vec<_> = solution
            .rejected()
            .iter()
            .map(|one| one.candidate().to_string())
            .collect();
        assert_eq!(forms(&solution), roots, "{input}");
        assert_eq!(candidates, rejected, "{input}");
        assert!(
            solution
                .rejected()
                .iter()
                .all(|one| one.reason() == Rejection::DenominatorVanishes)
        );
    }
}

#[test]
fn with_i_in_the_equation_a_radical_may_be_imaginary() {
    assert_eq!(
        forms(&surds::solve("sqrt(x) = i |x + 2|").unwrap()),
        ["−4", "−1"]
    );
    let solution = surds::solve("i sqrt(x) + sqrt(-x) = 0").unwrap();
    let [interval] = solution.intervals() else {
        panic!("{solution}")
    };
    assert_eq!(
        (interval.low(), interval.high().unwrap().point().re()),
        (None, Some("0"))
    );
}

#[test]
fn conditions_on_letters_are_data() {
    let solution = surds::solve("a x = b").unwrap();
    assert_eq!(solution.conditions()[0].to_string(), "a ≠ 0");
    assert_eq!(
        solution.roots()[0].to_complex().unwrap_err().kind(),
        ErrorKind::Unsupported
    );
}

#[test]
fn every_root_has_floats_however_it_is_known() {
    let solver = Solver::new().digits(1);
    let fixed = solver.approximate("x = cos x").unwrap();
    assert_eq!(
        fixed.roots()[0].as_root().to_f64(),
        Ok(0.739_085_133_215_160_7)
    );
    let unsolved = solver.solve("x^5 = x + 1").unwrap();
    for root in unsolved.roots() {
        let z = root.to_complex().unwrap();
        assert!((z.powu(5) - z - 1.0).norm() < 1e-14, "{z}");
        assert!(root.to_number().is_err());
    }
}

#[test]
fn decimals_in_place_of_closed_forms_are_not_abbreviated() {
    let page = surds::solve("cos x = x^2").unwrap().to_string();
    assert!(
        page.starts_with("x₁ ≈ −0.824132312302522\nx₂ ≈ 0.824132312302522"),
        "{page}"
    );
}

/// None of these would end for hours, so each ends only if it heeds the flag.
#[test]
fn an_interrupt_from_another_thread_ends_a_request() {
    let flag = Arc::new(AtomicBool::new(false));
    let solver = Solver::new()
        .timeout(None)
        .digits(100_000)
        .interrupt(Arc::clone(&flag));
    let requests: [fn(&Solver) -> Option<surds::Error>; 3] = [
        |solver| solver.solve("x^9999 - x - 1").err(),
        |solver| solver.approximate("x^9999 - x - 1").err(),
        |solver| solver.solve("x^9999 - x > 1").err(),
    ];
    for request in requests {
        flag.store(false, Ordering::Relaxed);
        std::thread::scope(|scope| {
            let running = scope.spawn(|| request(&solver));
            std::thread::sleep(Duration::from_millis(20));
            flag.store(true, Ordering::Relaxed);
            assert_eq!(
                running.join().unwrap().unwrap().kind(),
                ErrorKind::Interrupted
            );
        });
    }
    flag.store(false, Ordering::Relaxed);
    assert_eq!(forms(&solver.digits(5).solve("2x = 4").unwrap()), ["2"]);
}

#[test]
fn a_number_hands_its_limits_on_and_says_when_they_stop_it() {
    let stopped = Solver::new().interrupt(Arc::new(AtomicBool::new(true)));
    let nested: Number = "sqrt(5 + 2 sqrt(6 + sqrt(7)))".parse().unwrap();
    let sum = Number::from(1) + nested.clone().limited_by(&stopped);
    assert_eq!(
        sum.compare(&Number::from(4)).unwrap_err().kind(),
        ErrorKind::Interrupted
    );
    assert_eq!(nested.equals(&Number::from(4)), Ok(false));
}
