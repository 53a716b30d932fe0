//! A line on the terminal that shows what one long request is doing, and is erased when it ends.

use std::cell::RefCell;
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use surds::{Progress, Request};

/// A request that ends sooner shows nothing.
const DELAY: Duration = Duration::from_secs(1);

struct Spinner {
    start: Instant,
    bar: Option<ProgressBar>,
}

thread_local! {
    /// That of the request which this thread is answering.
    static SPINNER: RefCell<Option<Spinner>> = const { RefCell::new(None) };
}

/// Calls `answer`, and shows its progress if standard error is a terminal.
pub fn shown<T>(request: Request, answer: impl FnOnce(&Request) -> T) -> T {
    if !io::stderr().is_terminal() {
        return answer(&request);
    }
    let start = Instant::now();
    SPINNER.set(Some(Spinner { start, bar: None }));
    let reply = answer(&request.on_progress(draw));
    if let Some(bar) = SPINNER.take().and_then(|spinner| spinner.bar) {
        bar.finish_and_clear();
    }
    reply
}

fn draw(progress: Progress) {
    SPINNER.with_borrow_mut(|spinner| {
        if let Some(Spinner { start, bar }) = spinner
            && start.elapsed() >= DELAY
        {
            let bar = bar.get_or_insert_with(ProgressBar::new_spinner);
            bar.set_message(format!("{} s: {progress}", start.elapsed().as_secs()));
            bar.tick();
        }
    });
}
