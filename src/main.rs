//! The `surds` command, a client of the library's public API.

/// Solving makes many small allocations. glibc's allocator serves them more slowly, and makes the
/// workers of a batch wait for each other.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    surds::run_command(std::env::args_os().skip(1)).into()
}
