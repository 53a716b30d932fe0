//! Answers the lines of a file on several threads, and writes the replies in input order.
//!
//! A worker takes one line at a time, so a slow line delays no other's work. Replies that are
//! ahead of their turn wait in a queue of bounded size; when it is full, their workers wait.
//! The calling thread only keeps time: it flushes what has gathered and draws the progress bar. If
//! no worker can be started, it does the work itself.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use surds::Request;

use super::lines::Lines;
use super::output::Output;
use super::reply::{Reply, Status};
use super::{task, threads};

/// The longest that a finished answer stays in the buffer.
const TICK: Duration = Duration::from_millis(50);
/// A batch that ends sooner than this shows no progress bar.
const PROGRESS_DELAY: Duration = Duration::from_millis(500);
/// The most memory that replies ahead of their turn may hold.
const MAX_WAITING_BYTES: usize = 8 << 20;

struct Batch {
    request: Request,
    name: String,
    /// Set by Ctrl-C at the prompt, which ends the whole batch.
    interrupt: Option<Arc<AtomicBool>>,
    source: Mutex<Source>,
    sink: Mutex<Sink>,
    has_room: Condvar,
}

#[derive(Clone, Copy, PartialEq)]
enum Flushing {
    OnTicks,
    /// No thread is left to keep time.
    AtOnce,
}

struct Source {
    /// `None` after a failure to read.
    lines: Option<Lines<Box<dyn Read + Send>>>,
    next_turn: usize,
}

struct Finished {
    reply: Reply,
    /// How far into the file its line ends.
    offset: u64,
    /// No more input had arrived, so whoever sent it may be waiting for this reply.
    is_urgent: bool,
}

struct Sink {
    output: Output,
    /// The turn of the front of `waiting`, which is also the number of replies written.
    turn: usize,
    waiting: VecDeque<Option<Finished>>,
    waiting_bytes: usize,
    blocked_workers: usize,
    offset: u64,
}

/// Answers every line of `path`, or of standard input if that is `-`.
pub fn run(
    request: Request,
    path: &Path,
    jobs: usize,
    interrupt: Option<Arc<AtomicBool>>,
) -> Status {
    let mut output = Output::new();
    let input = match Input::open(path) {
        Ok(input) => input,
        Err(error) => {
            output.write(&unreadable(&path.display().to_string(), &error));
            return output.finish();
        }
    };
    output.write(&Reply::answer(request.style().preamble().to_owned()));
    let batch = Arc::new(Batch {
        request,
        name: input.name,
        interrupt,
        source: Mutex::new(Source {
            lines: Some(Lines::new(input.reader)),
            next_turn: 0,
        }),
        sink: Mutex::new(Sink {
            output,
            turn: 0,
            waiting: VecDeque::new(),
            waiting_bytes: 0,
            blocked_workers: 0,
            offset: 0,
        }),
        has_room: Condvar::new(),
    });
    // Workers are never joined: once the output is closed, one may be waiting for input for ever.
    let (stop, stopped) = mpsc::channel();
    let start_worker = |_| {
        let (shared, stop) = (Arc::clone(&batch), stop.clone());
        threads::spawn(move || shared.work(&stop, Flushing::OnTicks)).ok()
    };
    if (0..threads::fitting(jobs)).map_while(start_worker).count() == 0 {
        batch.work(&stop, Flushing::AtOnce);
    }
    drop(stop);
    let start = Instant::now();
    while stopped.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
        let mut sink = lock(&batch.sink);
        sink.output.flush();
        if sink.output.is_closed() {
            break;
        }
        if input.shows_progress && start.elapsed() > PROGRESS_DELAY {
            sink.show_progress(input.size);
        }
    }
    let Sink { output, turn, .. } = &mut *lock(&batch.sink);
    output.write(&Reply::answer(batch.request.style().ending().to_owned()));
    if *turn == 0 {
        output.write(&Reply::note(&format!("{} holds no input", batch.name)));
    }
    output.finish()
}

impl Batch {
    /// Ends by dropping its sender, or by sending on it when the whole batch should stop.
    fn work(&self, stop: &Sender<()>, flushing: Flushing) {
        while let Some((turn, mut finished)) = self.answer_next() {
            finished.is_urgent |= flushing == Flushing::AtOnce;
            let mut sink = lock(&self.sink);
            while turn != sink.turn && sink.waiting_bytes > MAX_WAITING_BYTES {
                sink.blocked_workers += 1;
                sink = self
                    .has_room
                    .wait(sink)
                    .unwrap_or_else(PoisonError::into_inner);
                sink.blocked_workers -= 1;
            }
            let was_due = turn == sink.turn;
            sink.accept(turn, finished);
            if was_due && sink.blocked_workers > 0 {
                self.has_room.notify_all();
            }
            if sink.output.is_closed() {
                // If nobody listens, the batch has stopped already.
                stop.send(()).ok();
                return;
            }
        }
    }

    fn answer_next(&self) -> Option<(usize, Finished)> {
        if self
            .interrupt
            .as_ref()
            .is_some_and(|flag| flag.load(Ordering::Relaxed))
        {
            return None;
        }
        let mut source = lock(&self.source);
        let lines = source.lines.as_mut()?;
        let line = lines.next_input().transpose()?;
        let (offset, is_urgent) = (lines.bytes_read(), lines.is_drained());
        let turn = source.next_turn;
        source.next_turn += 1;
        if line.is_err() {
            source.lines = None;
        }
        drop(source);
        let reply = match line {
            Ok(line) => task::answer_line(&self.request, &line, &self.name),
            Err(error) => unreadable(&self.name, &error),
        };
        Some((
            turn,
            Finished {
                reply,
                offset,
                is_urgent,
            },
        ))
    }
}

impl Finished {
    fn bytes(&self) -> usize {
        size_of::<Self>() + self.reply.text.capacity()
    }
}

impl Sink {
    /// Queues a reply, then writes all whose turn has come.
    fn accept(&mut self, turn: usize, finished: Finished) {
        let place = turn - self.turn;
        if self.waiting.len() <= place {
            self.waiting.resize_with(place + 1, || None);
        }
        self.waiting_bytes += finished.bytes();
        self.waiting[place] = Some(finished);
        while let Some(due) = self.waiting.front_mut().and_then(Option::take) {
            self.waiting.pop_front();
            self.waiting_bytes -= due.bytes();
            self.turn += 1;
            self.offset = due.offset;
            self.output.write(&due.reply);
            if due.is_urgent {
                self.output.flush();
            }
        }
    }

    fn show_progress(&mut self, size: Option<u64>) {
        let bar = self.output.progress.get_or_insert_with(|| {
            let (bar, template) = match size {
                Some(size) => (
                    ProgressBar::new(size),
                    "{bar:30} {percent}%  {msg}, {eta} to go",
                ),
                None => (ProgressBar::new_spinner(), "{spinner} {msg}"),
            };
            let style = ProgressStyle::with_template(template);
            bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        });
        bar.set_position(self.offset);
        bar.set_message(format!("{} done", self.turn));
    }
}

struct Input {
    reader: Box<dyn Read + Send>,
    name: String,
    size: Option<u64>,
    /// Not while a person is typing the lines.
    shows_progress: bool,
}

impl Input {
    fn open(path: &Path) -> io::Result<Self> {
        let is_watched = io::stderr().is_terminal();
        if path == Path::new("-") {
            return Ok(Self {
                reader: Box::new(io::stdin()),
                name: "<stdin>".to_owned(),
                size: None,
                shows_progress: is_watched && !io::stdin().is_terminal(),
            });
        }
        let file = File::open(path)?;
        let metadata = file.metadata()?;
        Ok(Self {
            name: path.display().to_string(),
            size: metadata.is_file().then_some(metadata.len()),
            shows_progress: is_watched && !file.is_terminal(),
            reader: Box::new(file),
        })
    }
}

fn unreadable(name: &str, error: &io::Error) -> Reply {
    Reply::complaint(Status::BadInput, &format!("cannot read {name}: {error}"))
}

/// No code under these locks leaves them half changed, so a poisoned one is still good.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
