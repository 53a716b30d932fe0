//! Threads with a stack for the deepest input, and no more of them than the address space holds.

use std::fs;
use std::io;
use std::thread::{self, JoinHandle};

/// Eight times what the deepest recursion within the library's limits was measured to need.
/// Only the pages that are used cost memory.
const STACK_BYTES: usize = 16 << 20;
/// A thread reserves its stack, up to 128 MB for an arena of the C library and 32 MB for a segment of
/// the allocator. The rest is room for its work, since an allocation that fails ends the process.
const THREAD_BYTES: u64 = 256 << 20;

pub fn spawn<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<JoinHandle<T>> {
    thread::Builder::new().stack_size(STACK_BYTES).spawn(work)
}

/// How many of the `wanted` threads fit within a limit on address space, which Linux enforces.
pub fn fitting(wanted: usize) -> usize {
    let number = |file, label| {
        let text = fs::read_to_string(file).ok()?;
        let rest = text.lines().find_map(|line| line.strip_prefix(label))?;
        rest.split_whitespace().next()?.parse::<u64>().ok()
    };
    let Some(limit) = number("/proc/self/limits", "Max address space") else {
        return wanted;
    };
    let used = number("/proc/self/status", "VmSize:").map_or(0, |kilobytes| kilobytes << 10);
    let room = limit.saturating_sub(used) / THREAD_BYTES;
    usize::try_from(room).map_or(wanted, |room| room.min(wanted))
}
