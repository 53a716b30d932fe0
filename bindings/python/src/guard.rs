//! How the library is called from a Python thread: with room on the stack, without the GIL,
//! with an ear for signals, and with every failure turned into an exception.

use std::any::Any;
use std::cell::Cell;
use std::ops::Deref;
use std::panic::{self, AssertUnwindSafe};

use pyo3::prelude::*;
use surds::ErrorKind;

pyo3::import_exception!(surds._error, Error);

/// Twice what the deepest input allowed needs in an optimised build. A thread of the usual 8 MB
/// has that much left, and so never changes stacks. Unoptimised frames are far larger.
const STACK_BYTES: usize = if cfg!(debug_assertions) {
    64 << 20
} else {
    4 << 20
};

thread_local! {
    /// What a signal handler raised while this thread was solving.
    static RAISED: Cell<Option<PyErr>> = const { Cell::new(None) };
}

/// Runs Python's signal handlers, and says whether one raised an exception, as Ctrl-C does.
pub fn is_signalled() -> bool {
    let raised = Python::try_attach(|py| py.check_signals().err()).flatten();
    let is_raised = raised.is_some();
    RAISED.set(raised);
    is_raised
}

/// For short work that recurses over a form.
pub fn with_room<T>(work: impl FnOnce() -> T) -> PyResult<T> {
    let work = || stacker::maybe_grow(STACK_BYTES, 2 * STACK_BYTES, work);
    // The library keeps nothing from one call to the next, so a panic leaves nothing half done.
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(internal)
}

/// For work that may be long. The place of an error is one in `input`.
pub fn released<T: Send>(
    py: Python<'_>,
    input: &str,
    work: impl FnOnce() -> Result<T, surds::Error> + Send,
) -> PyResult<T> {
    let outcome = py.detach(|| with_room(work));
    match RAISED.take() {
        Some(raised) => Err(raised),
        None => outcome?.map_err(|error| exception(&error, input)),
    }
}

/// Python counts characters where the library counts bytes.
pub fn exception(error: &surds::Error, input: &str) -> PyErr {
    let characters = |bytes| {
        input
            .char_indices()
            .take_while(|(at, _)| *at < bytes)
            .count()
    };
    let span = (error.span()).map(|span| (characters(span.start()), characters(span.end())));
    let (message, kind) = (error.message().to_owned(), error.kind().name());
    Error::new_err((message, kind, input.to_owned(), span, error.remedy()))
}

/// For a variant that the library has gained since this crate was written.
pub fn unknown(what: &str) -> PyErr {
    let message = format!("this {what} has no counterpart in Python");
    Error::new_err((message, ErrorKind::Unsupported.name()))
}

fn internal(panic: Box<dyn Any + Send>) -> PyErr {
    let report = (panic.downcast_ref::<String>().map(String::as_str))
        .or_else(|| panic.downcast_ref::<&str>().copied());
    let message = format!("internal error: {}", report.unwrap_or("a panic"));
    Error::new_err((message, ErrorKind::Internal.name()))
}

/// A tree that Python may free on any thread. Dropping it recurses, so that needs room too.
pub struct Deep<T>(Option<T>);

impl<T> From<T> for Deep<T> {
    fn from(tree: T) -> Self {
        Self(Some(tree))
    }
}

impl<T> Deref for Deep<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0.as_ref().expect("it is taken only when dropped")
    }
}

impl<T> Drop for Deep<T> {
    fn drop(&mut self) {
        // A drop has small frames, so an eighth of the room is ample.
        stacker::maybe_grow(STACK_BYTES / 8, STACK_BYTES, || self.0 = None);
    }
}
