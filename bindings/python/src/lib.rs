//! `surds._native`: the library's requests and answers as handles and plain Python data. The
//! classes that users see are in `python/surds`.

mod answer;
mod examples;
mod facts;
mod form;
mod guard;
mod plain;
mod request;
mod working;

/// As in the native command. Python's own memory is not affected.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::answer::Answer;
    #[pymodule_export]
    use crate::examples::{examples, list_examples, replay, verify};
    #[pymodule_export]
    use crate::form::{Form, Root, digits_of, letter, parts_of};
    #[pymodule_export]
    use crate::plain::answer_plain;
    #[pymodule_export]
    use crate::request::{Request, Setting, settings};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// Runs the `surds` command, and gives its exit status.
    #[pyfunction]
    fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| surds::run_command(arguments.into_iter()))
    }
}
