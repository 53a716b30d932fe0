//! What one request may spend. The clock and the interrupt only abort; counted work and the
//! size limits decide what is tried, so an answer is the same on every machine.

use std::cell::Cell;
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
use std::time::Instant;

// Bare WebAssembly has no clock of its own, so this one reads JavaScript's.
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
use web_time::Instant;

use crate::error::{Error, ErrorKind, Result};

/// The longest input line, in bytes.
pub(crate) const MAX_INPUT_BYTES: usize = 1 << 20;
/// The deepest nesting of brackets, signs, powers and radicals.
pub(crate) const MAX_NESTING: usize = 200;
/// The highest degree of a polynomial, and the highest index of a radical.
pub(crate) const MAX_DEGREE: usize = 10_000;
/// The most decimal digits in a number of the input, or in a printed decimal.
pub(crate) const MAX_DIGITS: usize = 100_000;
/// [`MAX_DIGITS`] in bits, rounded up.
pub(crate) const MAX_BITS: u64 = 332_193;
/// The precision of an `f64` ball, where every refinement starts.
pub(crate) const MACHINE_PRECISION: u32 = 53;
/// The most bits that a ball may carry.
pub(crate) const MAX_PRECISION: u32 = 1 << 22;
/// A value with no separation bound that vanishes to this many bits is given up as undecided.
const PATIENCE_BITS: u32 = 2048;
/// The time between two questions to a caller's condition: too short for a person to notice.
const ASKING_INTERVAL: Duration = Duration::from_millis(100);

/// What the caller allows each request.
#[derive(Clone, Debug)]
pub(crate) struct Limits {
    pub(crate) timeout: Option<Duration>,
    pub(crate) interrupt: Option<Arc<AtomicBool>>,
    pub(crate) stop_when: Option<fn() -> bool>,
    pub(crate) on_progress: Option<fn(Progress)>,
}

impl Limits {
    /// Long enough for any answer that a person would wait for.
    pub(crate) const DEFAULT: Self = Self {
        timeout: Some(Duration::from_secs(60)),
        interrupt: None,
        stop_when: None,
        on_progress: None,
    };

    /// Starts the clock of one request.
    pub(crate) fn start(&self) -> Budget {
        Budget {
            watch: Watch::new(self),
            ..Budget::new(self.timeout, self.interrupt.clone())
        }
    }
}

/// How far a request in progress has come. It displays as a short phrase for a person to read.
#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    /// That of the equation whose radicals are being sought, if any.
    degree: Option<usize>,
    /// The equations that the search is done with.
    finished: usize,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.degree, self.finished) {
            (None, 0) => write!(f, "working"),
            (None, _) => write!(f, "writing and checking the roots"),
            (Some(degree), 0) => write!(f, "seeking radicals in degree {degree}"),
            (Some(degree), 1) => write!(f, "seeking radicals in degree {degree}, after 1 equation"),
            (Some(degree), done) => write!(
                f,
                "seeking radicals in degree {degree}, after {done} equations"
            ),
        }
    }
}

/// A caller's functions, which may be too costly to call at every poll.
#[derive(Debug)]
struct Watch {
    condition: Option<fn() -> bool>,
    observer: Option<fn(Progress)>,
    /// When they are next called; `None` once the condition has held.
    due: Cell<Option<Instant>>,
}

impl Watch {
    fn new(limits: &Limits) -> Option<Self> {
        let (condition, observer) = (limits.stop_when, limits.on_progress);
        (condition.is_some() || observer.is_some()).then(|| Self {
            condition,
            observer,
            due: Cell::new(Some(Instant::now() + ASKING_INTERVAL)),
        })
    }

    fn has_held(&self, now: Instant, progress: Progress) -> bool {
        if self.due.get().is_some_and(|due| now >= due) {
            if let Some(observer) = self.observer {
                observer(progress);
            }
            let goes_on = !self.condition.is_some_and(|condition| condition());
            self.due
                .set(goes_on.then(|| Instant::now() + ASKING_INTERVAL));
        }
        self.due.get().is_none()
    }
}

/// Passed down to every long loop, which polls it.
#[derive(Debug)]
pub(crate) struct Budget {
    deadline: Option<Instant>,
    timeout: Duration,
    interrupt: Option<Arc<AtomicBool>>,
    watch: Option<Watch>,
    progress: Cell<Progress>,
    /// Units of work left to the innermost [`Budget::limited`] search.
    work_left: Cell<u64>,
}

impl Budget {
    pub(crate) fn new(timeout: Option<Duration>, interrupt: Option<Arc<AtomicBool>>) -> Self {
        Self {
            deadline: timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
            timeout: timeout.unwrap_or_default(),
            interrupt,
            watch: None,
            progress: Cell::default(),
            work_left: Cell::new(u64::MAX),
        }
    }

    pub(crate) fn unlimited() -> Self {
        Self::new(None, None)
    }

    /// Fails once time is up or the caller has asked to stop. It reads the clock, so poll it
    /// once in some microseconds of work.
    pub(crate) fn check(&self) -> Result<()> {
        let interrupted = || Err(Error::new(ErrorKind::Interrupted, "interrupted"));
        if (self.interrupt.as_ref()).is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return interrupted();
        }
        if self.deadline.is_none() && self.watch.is_none() {
            return Ok(());
        }
        let now = Instant::now();
        if self
            .watch
            .as_ref()
            .is_some_and(|watch| watch.has_held(now, self.progress.get()))
        {
            return interrupted();
        }
        if self.deadline.is_some_and(|deadline| now >= deadline) {
            let seconds = self.timeout.as_secs_f64();
            return Err(Error::new(
                ErrorKind::Timeout,
                format!("no answer within the time-out of {seconds} s"),
            ));
        }
        Ok(())
    }

    /// Polls, and counts `work` against the enclosing [`Budget::limited`] search, if any.
    /// A unit is about one product of two small terms.
    pub(crate) fn spend(&self, work: u64) -> Result<()> {
        let left = self.work_left.get().checked_sub(work);
        self.work_left.set(left.unwrap_or(0));
        left.ok_or_else(|| Error::limit("the work allowed for this step is used up"))?;
        self.check()
    }

    /// Runs a search that may spend `work`; `None` if it needs more, or meets another limit.
    pub(crate) fn limited<T>(
        &self,
        work: u64,
        search: impl FnOnce() -> Result<T>,
    ) -> Result<Option<T>> {
        let before = self.work_left.get();
        let granted = work.min(before);
        self.work_left.set(granted);
        let outcome = search();
        self.work_left
            .set(before - (granted - self.work_left.get()));
        crate::error::within_limits(outcome)
    }

    /// Runs the search for the radicals of an equation, and notes that as the request's progress.
    pub(crate) fn in_equation<T>(&self, degree: usize, search: impl FnOnce() -> T) -> T {
        let before = self.progress.get();
        let degree = Some(degree);
        self.progress.set(Progress { degree, ..before });
        let outcome = search();
        let finished = self.progress.get().finished + 1;
        self.progress.set(Progress { finished, ..before });
        outcome
    }

    /// The precisions to try before a sign counts as undecided, rising from `first`. Long numbers
    /// can make small differences, so their length earns more.
    pub(crate) fn precisions(literal_bits: u64, first: u32) -> impl Iterator<Item = u32> {
        let last = first + PATIENCE_BITS + 4 * literal_bits.min(MAX_BITS) as u32;
        std::iter::successors(Some(first), move |&bits| {
            (bits < last).then(|| (4 * bits).min(last))
        })
    }

    /// Calls `attempt` at rising precision, from machine precision on, until it succeeds.
    pub(crate) fn refine<T>(&self, attempt: impl FnMut(u32) -> Result<Option<T>>) -> Result<T> {
        self.refine_from(MACHINE_PRECISION, attempt)
    }

    /// As [`Budget::refine`], starting at `bits`.
    pub(crate) fn refine_from<T>(
        &self,
        mut bits: u32,
        mut attempt: impl FnMut(u32) -> Result<Option<T>>,
    ) -> Result<T> {
        while bits <= MAX_PRECISION {
            if let Some(found) = attempt(bits)? {
                return Ok(found);
            }
            bits = (2 * bits).max(128);
            self.spend(u64::from(bits / 64).pow(2) / 16)?;
        }
        Err(Error::limit(format!(
            "this needs more than {MAX_PRECISION} bits of precision"
        )))
    }
}
