//! Standard output and standard error, kept in step with each other and with the progress bar.

use std::io::{self, IsTerminal, Write};

use indicatif::ProgressBar;

use super::reply::{Reply, Status, Stream};

const BUFFER_BYTES: usize = 1 << 16;

/// Buffers answers, and remembers the highest status met.
#[derive(Default)]
pub struct Output {
    buffer: String,
    status: Status,
    is_closed: bool,
    pub progress: Option<ProgressBar>,
}

impl Output {
    pub fn new() -> Self {
        Self::default()
    }

    /// Writes one reply and ends.
    pub fn only(reply: &Reply) -> Status {
        let mut output = Self::new();
        output.write(reply);
        output.finish()
    }

    /// Whether nothing more can be written, as when the reader of a pipe has gone.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub fn write(&mut self, reply: &Reply) {
        if reply.stream == Stream::Error || self.buffer.len() > BUFFER_BYTES {
            self.flush();
        }
        if self.is_closed {
            return;
        }
        self.status = self.status.max(reply.status);
        match reply.stream {
            Stream::Output => self.buffer.push_str(&reply.text),
            Stream::Error => self.complain(&reply.text),
        }
    }

    pub fn flush(&mut self) {
        if self.buffer.is_empty() {
            return;
        }
        let write = || {
            let mut stdout = io::stdout().lock();
            stdout
                .write_all(self.buffer.as_bytes())
                .and_then(|()| stdout.flush())
        };
        let outcome = match &self.progress {
            Some(bar) if io::stdout().is_terminal() => bar.suspend(write),
            _ => write(),
        };
        self.buffer.clear();
        if let Err(error) = outcome {
            if error.kind() != io::ErrorKind::BrokenPipe {
                let message = format!("cannot write the answer: {error}");
                self.write(&Reply::complaint(Status::BadInput, &message));
            }
            self.is_closed = true;
        }
    }

    pub fn finish(&mut self) -> Status {
        if let Some(bar) = self.progress.take() {
            bar.finish_and_clear();
        }
        self.flush();
        self.status
    }

    fn complain(&self, text: &str) {
        // A failure to report a failure has nowhere to go; the status still tells.
        let write = || drop(io::stderr().write_all(text.as_bytes()));
        match &self.progress {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}
