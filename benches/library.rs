//! The library's time on seeded inputs, by kind of request and by size.

use std::hint::black_box;

use criterion::{BenchmarkId, Criterion, Throughput};
use surds::{Format, Method, Solver, Style};

/// Seeded polynomials, the same on every machine.
struct Polynomials {
    state: u64,
}

impl Polynomials {
    fn new() -> Self {
        Self { state: 1799 }
    }

    /// From −20 to 20, by Knuth's linear congruential generator.
    fn coefficient(&mut self) -> i64 {
        self.state = self
            .state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 33) as i64 % 41 - 20
    }

    fn monic(&mut self, degree: usize) -> String {
        let terms = (0..degree).rev();
        let terms = terms.map(|power| format!(" {:+}x^{power}", self.coefficient()));
        format!("x^{degree}{}", terms.collect::<String>())
    }

    fn batch(degree: usize, count: usize) -> Vec<String> {
        let mut source = Self::new();
        (0..count).map(|_| source.monic(degree)).collect()
    }
}

/// Times solving and printing each of `inputs`.
fn time_solving(criterion: &mut Criterion, name: &str, solver: &Solver, inputs: &[String]) {
    let style = Style::new(Format::Text);
    let mut group = criterion.benchmark_group("solve");
    group.throughput(Throughput::Elements(inputs.len() as u64));
    group.bench_function(name, |bencher| {
        bencher.iter(|| {
            for input in inputs {
                black_box(solver.solve(input).expect("an answer").render(&style));
            }
        });
    });
}

fn solving(criterion: &mut Criterion) {
    let solver = Solver::new();
    for degree in [2, 3, 4, 5, 10, 20] {
        let inputs = Polynomials::batch(degree, 50);
        time_solving(criterion, &format!("degree {degree}"), &solver, &inputs);
    }
    for (name, input) in [
        ("solvable quintic", "x^5 - 5x + 12"),
        ("solvable septic", "x^7 + 7x^3 + 7x^2 + 7x - 1"),
        ("17-gon", "x^17 - 1"),
        ("surd coefficients", "x^3 - 12x + 8sqrt(2)"),
        ("letters", "x^3 + px + q"),
    ] {
        time_solving(criterion, name, &solver, &[input.to_owned()]);
    }
}

fn working(criterion: &mut Criterion) {
    for (method, degree) in [(Method::Ivory, 3), (Method::Euler, 4)] {
        let solver = Solver::new().method(method).steps(true);
        let inputs = Polynomials::batch(degree, 20);
        time_solving(criterion, &format!("steps by {method}"), &solver, &inputs);
    }
}

fn simplifying(criterion: &mut Criterion) {
    let solver = Solver::new();
    let mut group = criterion.benchmark_group("simplify");
    for (name, input) in [
        ("square root", "sqrt(10 + 2sqrt(6) + 2sqrt(10) + 2sqrt(15))"),
        ("cube root", "cbrt(7 + 5sqrt(2))"),
        ("Ramanujan", "cbrt(cbrt(2) - 1)"),
    ] {
        group.bench_function(name, |bencher| {
            bencher.iter(|| solver.simplify(input).expect("an answer"));
        });
    }
}

fn approximating(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("approx");
    for digits in [100, 1_000, 10_000] {
        let solver = Solver::new().digits(digits);
        group.bench_function(BenchmarkId::new("digits of a cubic", digits), |bencher| {
            bencher.iter(|| solver.approximate("x^3 - 2x - 5").expect("an answer"));
        });
    }
    for degree in [10, 100, 1_000] {
        let (solver, input) = (Solver::new(), Polynomials::new().monic(degree));
        group.bench_function(BenchmarkId::new("degree", degree), |bencher| {
            bencher.iter(|| solver.approximate(&input).expect("an answer"));
        });
    }
}

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    solving(&mut criterion);
    working(&mut criterion);
    simplifying(&mut criterion);
    approximating(&mut criterion);
    criterion.final_summary();
}
