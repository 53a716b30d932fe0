//! A page as LaTeX that needs only amsmath and fits the text width of a 10 pt article.

mod display;
mod flow;
mod table;
mod width;

use display::Display;

use super::Notation;
use super::document::Block;
use super::page::Page;
use super::prose::{self, Run};
use crate::form::Sentence;

pub(super) const PREAMBLE: &str = "\\documentclass{article}\n\\usepackage{amsmath}\n\
                                   \\allowdisplaybreaks\n\\begin{document}\n";
pub(super) const ENDING: &str = "\\end{document}\n";

/// Prose is set ragged: justified lines would be overfull wherever a formula falls at the margin.
const OPEN_PROSE: &str = "\\begin{flushleft}\n";
const CLOSE_PROSE: &str = "\\end{flushleft}\n";
/// Quoted text gets a line end in the source after about this many characters.
const SOURCE_LINE: usize = 100;

pub(super) fn write_page(out: &mut String, page: &Page) {
    let has_prose = page
        .sections
        .iter()
        .any(|section| !matches!(section.block, Block::Results(_)));
    if has_prose {
        out.push_str(OPEN_PROSE);
    }
    let mut follows_prose = None;
    for section in &page.sections {
        match (&section.block, follows_prose) {
            (block, _) if block.goes_on() => {}
            (_, None) | (Block::Results(_), Some(true)) => {}
            (_, Some(true)) => out.push_str("\n\\smallskip\n"),
            // A display that opens a paragraph would leave an empty line above itself.
            (Block::Results(_), Some(false)) => {}
            (_, Some(false)) => out.push('\n'),
        }
        let mut display = Display::default();
        match &section.block {
            Block::Paragraph(sentence) => out.extend([&paragraph(sentence), "\n"]),
            Block::Step(step) => {
                if !step.sentence.words.is_empty() {
                    out.extend([&paragraph(&step.sentence), "\n"]);
                }
                display = Display::of_statements(&step.statements);
            }
            Block::Results(lines) => display = Display::of_results(lines),
        }
        display.write(out);
        if let Block::Step(step) = &section.block {
            step.table.iter().for_each(|shown| table::write(out, shown));
        }
        if !section.definitions.is_empty() {
            out.push_str("where\n");
            Display::of_definitions(&section.definitions).write(out);
        }
        follows_prose = Some(!out.ends_with("*}\n") && !out.ends_with("\\end{center}\n"));
    }
    if has_prose {
        out.push_str(CLOSE_PROSE);
    }
}

/// A sentence in which any long formula can break across lines.
fn paragraph(sentence: &Sentence) -> String {
    let mut out = String::new();
    for run in prose::runs(sentence) {
        match run {
            Run::Words(words) => prose::write_words(&mut out, words, Notation::Latex),
            Run::Mathematics(statement) => out.extend(["$", &flow::in_text(statement), "$"]),
        }
    }
    out
}

/// Arbitrary text as a paragraph.
pub(super) fn quoted(text: &str) -> String {
    // The empty group keeps a leading `[` from being read as an optional argument.
    let mut out = format!("{OPEN_PROSE}{{}}");
    let mut line_start = out.len();
    for word in text.split_whitespace() {
        prose::write_words(&mut out, word, Notation::Latex);
        let is_full = out.len() - line_start > SOURCE_LINE;
        out.push(if is_full { '\n' } else { ' ' });
        line_start = if is_full { out.len() } else { line_start };
    }
    format!("{}\n{}", out.trim_end(), CLOSE_PROSE.trim_end())
}
