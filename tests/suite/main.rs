//! The integration tests: one binary, to save link time, with a module for each topic.

mod simplifying;
mod solving;
mod support;
