//! Reads the inputs of a file or pipe, however it was saved, holding one line at a time.
//!
//! UTF-16 is known by its byte-order mark or by its zero bytes, and is turned into UTF-8 as it
//! arrives. Any other line is UTF-8 if it can be, and Windows-1252 if not.

use std::io::{self, Read};

use encoding_rs::{Decoder, Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The longest line that the library takes, in bytes. No more of a line is held.
pub const MAX_LINE_BYTES: usize = 1 << 20;
/// How much of a longer line is kept, to show which one it was.
const EXCERPT_CHARACTERS: usize = 40;
const BLOCK_BYTES: usize = 1 << 16;

/// A line that holds an input.
#[derive(Debug, PartialEq)]
pub struct Line {
    /// Counted from 1, with blank lines and comments.
    pub number: usize,
    /// Without its comment and line end; only an excerpt if it is too long.
    pub text: String,
    pub is_too_long: bool,
}

pub struct Lines<R> {
    reader: R,
    bytes_read: u64,
    /// Set once the first block has shown the text to be UTF-16.
    decoder: Option<Decoder>,
    block: Vec<u8>,
    position: usize,
    has_ended: bool,
    /// Whether the last line ended with a carriage return, to which a line feed may belong.
    is_after_return: bool,
    number: usize,
}

impl<R: Read> Lines<R> {
    pub fn new(reader: R) -> Self {
        Self {
            reader,
            bytes_read: 0,
            decoder: None,
            block: Vec::new(),
            position: 0,
            has_ended: false,
            is_after_return: false,
            number: 0,
        }
    }

    pub fn bytes_read(&self) -> u64 {
        let unused = (self.block.len() - self.position) as u64;
        self.bytes_read
            .saturating_sub(unused * if self.decoder.is_some() { 2 } else { 1 })
    }

    /// Whether the next line has yet to arrive, so that asking for it may wait.
    pub fn is_drained(&self) -> bool {
        self.block[self.position..].trim_ascii_start().is_empty()
    }

    /// The next line that is neither blank nor a comment.
    pub fn next_input(&mut self) -> io::Result<Option<Line>> {
        while let Some(bytes) = self.next_line()? {
            self.number += 1;
            let is_too_long = bytes.len() > MAX_LINE_BYTES && !bytes.contains(&b'#');
            let mut text = decode(bytes);
            trim(&mut text);
            if is_too_long {
                text = text
                    .trim_start()
                    .chars()
                    .take(EXCERPT_CHARACTERS)
                    .chain(['…'])
                    .collect();
            }
            if !text.is_empty() {
                return Ok(Some(Line {
                    number: self.number,
                    text,
                    is_too_long,
                }));
            }
        }
        Ok(None)
    }

    /// The bytes of the next line; past the limit, only enough of them to show that.
    fn next_line(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        loop {
            let rest = &self.block[self.position..];
            if rest.is_empty() {
                if self.has_ended {
                    return Ok((!line.is_empty()).then_some(line));
                }
                self.refill()?;
                continue;
            }
            if std::mem::take(&mut self.is_after_return) && rest.starts_with(b"\n") {
                self.position += 1;
                continue;
            }
            // The last bytes of the line ends: LF, CR, and U+0085, U+2028, U+2029 in UTF-8.
            let stop = rest
                .iter()
                .position(|byte| matches!(byte, b'\n' | b'\r' | 0x85 | 0xa8 | 0xa9));
            let piece = &rest[..stop.map_or(rest.len(), |stop| stop + 1)];
            self.position += piece.len();
            if line.len() <= MAX_LINE_BYTES + "\u{2028}".len() {
                line.extend_from_slice(piece);
            } else if let Some(&end @ (b'\n' | b'\r')) = piece.last() {
                line.push(end);
            }
            let ends = ["\n", "\r", "\u{85}", "\u{2028}", "\u{2029}"];
            if let Some(end) = ends.into_iter().find(|end| line.ends_with(end.as_bytes())) {
                self.is_after_return = end == "\r";
                line.truncate(line.len() - end.len());
                return Ok(Some(line));
            }
        }
    }

    /// Waits for whatever the reader has next, and no longer.
    fn refill(&mut self) -> io::Result<()> {
        let is_first = self.bytes_read == 0;
        let mut block = std::mem::take(&mut self.block);
        self.position = 0;
        block.clear();
        self.read_more(&mut block)?;
        if is_first {
            // One byte cannot tell UTF-16 from the rest.
            if block.len() == 1 {
                self.read_more(&mut block)?;
            }
            self.decoder = wide_encoding(&block)?.map(Encoding::new_decoder_with_bom_removal);
        }
        if let Some(decoder) = &mut self.decoder {
            let room = decoder.max_utf8_buffer_length(block.len());
            let mut text = String::with_capacity(room.unwrap_or_default());
            // There is room for all of it, and bad units become U+FFFD, which the parser points at.
            let _ = decoder.decode_to_string(&block, &mut text, self.has_ended);
            block = text.into_bytes();
        }
        self.block = block;
        Ok(())
    }

    fn read_more(&mut self, block: &mut Vec<u8>) -> io::Result<()> {
        let held = block.len();
        block.resize(held + BLOCK_BYTES, 0);
        let count = loop {
            match self.reader.read(&mut block[held..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                outcome => break outcome?,
            }
        };
        block.truncate(held + count);
        self.bytes_read += count as u64;
        self.has_ended = count == 0;
        Ok(())
    }
}

/// The kind of UTF-16 that a text starts in, if any; an error for what is no text that we read.
fn wide_encoding(start: &[u8]) -> io::Result<Option<&'static Encoding>> {
    let refuse = |what| {
        Err(io::Error::other(format!(
            "it is {what}; save it as plain text in UTF-8"
        )))
    };
    match start {
        [0xff, 0xfe, 0, 0, ..]
        | [0, 0, 0xfe, 0xff, ..]
        | [_, 0, 0, 0, _, _, 0, 0, ..]
        | [0, 0, 0, _, 0, 0, ..] => {
            return refuse("in UTF-32 or binary");
        }
        [b'P', b'K', 3, 4, ..] => return refuse("a zip archive, such as a Word or Excel file"),
        [b'%', b'P', b'D', b'F', b'-', ..] => return refuse("a PDF"),
        [0x1f, 0x8b, ..] => return refuse("compressed with gzip"),
        [0xff, 0xfe, ..] => return Ok(Some(UTF_16LE)),
        [0xfe, 0xff, ..] => return Ok(Some(UTF_16BE)),
        _ => {}
    }
    // Digits, spaces and line ends have a zero high byte in UTF-16, and other text has no zeros.
    let count = |is_wanted: fn(&[u8]) -> bool| {
        start
            .chunks_exact(2)
            .filter(|&unit| is_wanted(unit))
            .count()
    };
    let little = count(|unit| matches!(unit, [1..=255, 0]));
    let big = count(|unit| matches!(unit, [0, 1..=255]));
    let is_common = little.max(big) > start.len() / 16;
    Ok(is_common.then_some(if little > big { UTF_16LE } else { UTF_16BE }))
}

fn decode(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|error| {
        // Only the excerpt of a line that was cut inside a character matters.
        if error.as_bytes().len() > MAX_LINE_BYTES && error.utf8_error().error_len().is_none() {
            return String::from_utf8_lossy(error.as_bytes()).into_owned();
        }
        WINDOWS_1252
            .decode_without_bom_handling(error.as_bytes())
            .0
            .into_owned()
    })
}

/// Drops a comment, padding at the end, and byte-order marks, which joined files have on any line.
/// Indentation stays, so that columns are those of the file.
pub fn trim(text: &mut String) {
    const END_OF_FILE_MARK: char = '\u{1a}';
    let input = text.split('#').next().unwrap_or_default();
    let is_padding = |c: char| {
        c.is_whitespace() || matches!(c, END_OF_FILE_MARK | '\0' | '\u{200b}' | '\u{feff}')
    };
    text.truncate(input.trim_end_matches(is_padding).len());
    let marks = text.len() - text.trim_start_matches('\u{feff}').len();
    text.drain(..marks);
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives its bytes a few at a time, as a slow pipe does.
    struct Trickle<'a>(&'a [u8], usize);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.by_ref().take(self.1 as u64).read(buffer)
        }
    }

    fn read(reader: impl Read) -> Vec<(usize, String)> {
        let mut lines = Lines::new(reader);
        let inputs = std::iter::from_fn(|| lines.next_input().unwrap());
        inputs.map(|line| (line.number, line.text)).collect()
    }

    #[test]
    fn every_encoding_and_line_end_reads_alike_however_it_arrives() {
        let expected = [(2, "x² – 2".to_owned()), (4, " 3×x = ½".to_owned())];
        for end in ["\n", "\r\n", "\r", "\u{85}", "\u{2028}"] {
            let text = ["# © me", "x² – 2 # first", "\t", " 3×x = ½"].join(end);
            let mut files = Vec::new();
            for text in [text.clone(), format!("\u{feff}{text}")] {
                files.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
                files.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
                files.push(text.into_bytes());
            }
            if end.is_ascii() {
                files.push(WINDOWS_1252.encode(&text).0.into_owned());
            }
            for file in &files {
                for size in [1, 2, 3, 1000] {
                    assert_eq!(read(Trickle(file, size)), expected, "{file:?} by {size}");
                }
            }
        }
    }

    #[test]
    fn a_line_past_the_limit_is_cut_and_costs_no_other() {
        let ones = |count: usize| io::repeat(b'1').take(count as u64);
        let file = ones(MAX_LINE_BYTES).chain(&b"\r\n"[..]);
        let mut lines = Lines::new(file.chain(ones(20 * MAX_LINE_BYTES)).chain(&b"\r\nx"[..]));
        let mut next = || lines.next_input().unwrap().unwrap();
        assert_eq!(next().text.len(), MAX_LINE_BYTES);
        let long = next();
        assert!(long.is_too_long && long.text.len() < 50);
        assert_eq!(
            next(),
            Line {
                number: 3,
                text: "x".into(),
                is_too_long: false
            }
        );
    }

    #[test]
    fn a_stray_zero_byte_does_not_make_utf16() {
        assert_eq!(read(&b"x^2 - 2\nx\0\nx^2 - 3\n"[..])[2].1, "x^2 - 3");
    }
}
