//! An error as a line of JSON.

use serde_json::json;

use crate::error::Error;
use crate::print::json::Reply;

impl Error {
    /// The JSON answer for an `input` that failed, where `line` is its place in a file, counted
    /// from 1. The column counts characters from 1, and is given if the input is at fault.
    pub fn to_json(&self, input: &str, line: usize) -> String {
        let mut error =
            json!({"kind": self.kind().name(), "message": self.message(), "line": line});
        if let Some(span) = self.span() {
            let before = input.get(..span.start()).unwrap_or(input);
            let own_line = before.rsplit('\n').next().unwrap_or(before);
            error["line"] = (line + before.matches('\n').count()).into();
            error["column"] = (own_line.chars().count() + 1).into();
        }
        Reply::new(input)
            .set("status", "error")
            .set("error", error)
            .finish()
    }
}
