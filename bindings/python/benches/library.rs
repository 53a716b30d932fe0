//! The library's own time for a call, for `overhead.py` to set beside Python's. For each equation
//! on standard input it prints the least microseconds that a batch of calls took for each.

use std::hint::black_box;
use std::time::Instant;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const BATCHES: u32 = 20;
const CALLS: u32 = 10;

fn main() {
    let solver = surds::Solver::new();
    for equation in std::io::stdin().lines().map_while(Result::ok) {
        let batch = |_| {
            let start = Instant::now();
            for _ in 0..CALLS {
                black_box(solver.solve(black_box(&equation)).is_ok());
            }
            start.elapsed() / CALLS
        };
        let least = (0..BATCHES).map(batch).min().unwrap_or_default();
        println!("{}", least.as_secs_f64() * 1e6);
    }
}
