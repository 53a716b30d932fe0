//! What the topics share.

use proptest::test_runner::{Config, RngSeed};
use surds::{Solution, Solver};

/// Compares `contents` with `snapshots/{name}.snap`. A name may start with folders: `errors/empty`.
#[track_caller]
pub fn snapshot(name: &str, contents: &str) {
    let (folder, file) = name.rsplit_once('/').unwrap_or(("", name));
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(format!("{}/snapshots/{folder}", env!("CARGO_MANIFEST_DIR")));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(file, contents));
}

/// For `#![proptest_config(seeded(cases))]`: the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1799),
        failure_persistence: None,
        ..Config::default()
    }
}

/// The roots of an equation, as they are printed.
#[track_caller]
pub fn roots(equation: &str) -> Vec<String> {
    let solution = surds::solve(equation).unwrap_or_else(|error| panic!("{equation}: {error}"));
    forms(&solution)
}

pub fn forms(solution: &Solution) -> Vec<String> {
    let roots = solution.roots().iter();
    roots.map(|root| root.form().to_string()).collect()
}

pub fn simplified(constant: &str) -> String {
    Solver::new().simplify(constant).unwrap().form().to_string()
}
