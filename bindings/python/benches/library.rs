//! The library's own time for a call, for `overhead.py` to set beside Python's. For each line of
//! standard input, an equation and its options as `name=value` with tabs between them, it prints
//! the least microseconds that a batch of calls took for each.

use std::hint::black_box;
use std::time::Instant;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const BATCHES: u32 = 20;
const CALLS: u32 = 10;

fn main() {
    for line in std::io::stdin().lines().map_while(Result::ok) {
        let mut fields = line.split('\t');
        let equation = fields.next().unwrap_or_default();
        let options: Vec<_> = fields.filter_map(|field| field.split_once('=')).collect();
        let batch = |_| {
            let start = Instant::now();
            for _ in 0..CALLS {
                let request = surds::Request::new(surds::Command::Solve, options.iter().copied());
                black_box(request.and_then(|request| request.answer(equation))).expect("an answer");
            }
            start.elapsed() / CALLS
        };
        let least = (0..BATCHES).map(batch).min().unwrap_or_default();
        println!("{}", least.as_secs_f64() * 1e6);
    }
}
