//! A page as LaTeX that needs only amsmath and fits a given width.
//!
//! Every environment is one that KaTeX and MathJax know too, and prose stands between them as it is.

pub(super) mod blocks;
mod display;
mod flow;
mod table;
mod width;

use display::Display;

use super::document::Block;
use super::names::Definition;
use super::page::{Page, Section};
use super::prose::{self, Run};
use super::{Environment, Line, Notation, Style};
use crate::form::Sentence;

pub(super) const PREAMBLE: &str = "\\documentclass{article}\n\\usepackage{amsmath}\n\
                                   \\allowdisplaybreaks\n\\setlength{\\parindent}{0pt}\n\
                                   \\begin{document}\n";
pub(super) const ENDING: &str = "\\end{document}\n";

/// Justified lines would be overfull wherever a formula falls at the margin, or the column is narrow.
const RAGGED: [&str; 2] = ["{\\raggedright\n", "\\par}\n"];
/// Quoted text gets a line end in the source after about this many characters.
const SOURCE_LINE: usize = 100;
/// What is kept free of a line, against errors of the estimates.
const SLACK: f64 = 5.0;
const PARAGRAPH_INDENT: f64 = 15.0;

struct Writer<'a> {
    out: &'a mut String,
    /// The width of a line, in points.
    line: f64,
    environment: Environment,
    /// The width of the results that stand in running text.
    running: f64,
    needs_ragged: bool,
}

pub(super) fn write_page(out: &mut String, page: &Page, style: &Style) {
    let start = out.len();
    let mut writer = Writer {
        out,
        line: f64::from(style.points()) - SLACK,
        environment: style.environment,
        running: 0.0,
        needs_ragged: false,
    };
    if style.environment == Environment::Aligned {
        return writer.in_one_formula(page);
    }
    for (place, section) in page.sections.iter().enumerate() {
        if place > 0 {
            writer.part_from_last(&page.sections[place - 1].block, &section.block);
        }
        writer.section(section);
    }
    if writer.needs_ragged {
        out.insert_str(start, RAGGED[0]);
        out.push_str(RAGGED[1]);
    }
}

impl Writer<'_> {
    fn part_from_last(&mut self, last: &Block, next: &Block) {
        let is_inline = self.environment == Environment::Inline;
        let is_display = |line: &str| line.starts_with("\\end{");
        let follows_display = self.out.lines().next_back().is_some_and(is_display);
        match (last, next) {
            (Block::Heading(_) | Block::Results(_), _) if is_inline => {
                self.out.pop();
                let is_heading = matches!(last, Block::Heading(_));
                self.out.push_str(if is_heading { ":\n" } else { ".\n" });
            }
            // A display that opens a paragraph would leave an empty line above itself.
            (_, Block::Results(_)) => {}
            _ if next.goes_on() => {}
            _ if follows_display => self.out.push('\n'),
            _ => self.out.push_str("\n\\smallskip\n"),
        }
    }

    fn section(&mut self, section: &Section) {
        let of_working = match self.environment {
            Environment::Gather | Environment::GatherStar => Environment::GatherStar,
            _ => Environment::AlignStar,
        };
        let mut environment = of_working;
        match &section.block {
            Block::Paragraph(sentence) => self.paragraph(sentence),
            Block::Step(step) => {
                self.paragraph(&step.sentence);
                let lines: Vec<_> = step.statements.iter().cloned().map(Line::new).collect();
                self.lines(&lines, of_working);
                if let Some(shown) = &step.table {
                    self.needs_ragged |= !table::fits(shown, self.line);
                    table::write(self.out, shown, self.line);
                }
            }
            Block::Heading(lines) | Block::Results(lines) => {
                let is_one_equation =
                    matches!(&section.block, Block::Heading(lines) if lines.len() == 1);
                environment = self.environment;
                self.lines(
                    lines,
                    match environment {
                        Environment::AlignStar if is_one_equation => Environment::EquationStar,
                        Environment::Align if is_one_equation => Environment::Equation,
                        _ => environment,
                    },
                );
            }
        }
        if !section.definitions.is_empty() {
            if environment == Environment::Inline {
                self.out.insert(self.out.len() - 1, ',');
            }
            self.out.push_str("where\n");
            self.lines(&defining(&section.definitions), environment);
        }
    }

    fn paragraph(&mut self, sentence: &Sentence) {
        if sentence.words.is_empty() {
            return;
        }
        let is_long = width::of_sentence(sentence) + PARAGRAPH_INDENT > self.line;
        let is_narrow = self.line + SLACK < f64::from(Style::ARTICLE_WIDTH);
        self.needs_ragged |= is_long && (is_narrow || !sentence.mathematics.is_empty());
        self.out.extend([&paragraph(sentence, self.line), "\n"]);
    }

    fn lines(&mut self, lines: &[Line], environment: Environment) {
        if environment != Environment::Inline {
            return Display::new(lines, self.line, environment).write(self.out, environment);
        }
        let lines: Vec<_> = lines.iter().map(in_words).collect();
        self.running += lines
            .iter()
            .map(|line| width::of_sentence(line) + PARAGRAPH_INDENT)
            .sum::<f64>();
        self.needs_ragged |= self.running > self.line;
        let lines: Vec<_> = lines
            .iter()
            .map(|line| paragraph(line, self.line))
            .collect();
        self.out.extend([&lines.join(",\n"), "\n"]);
    }

    /// The whole page as the rows of one `aligned`, prose included.
    fn in_one_formula(&mut self, page: &Page) {
        let mut display = Display::of_parts(self.line);
        for section in &page.sections {
            match &section.block {
                Block::Heading(lines) => display.add_flush(lines),
                Block::Results(lines) => display.add_aligned(lines),
                Block::Paragraph(sentence) => display.add_prose(sentence),
                Block::Step(step) => {
                    display.add_prose(&step.sentence);
                    let lines: Vec<_> = step.statements.iter().cloned().map(Line::new).collect();
                    display.add_aligned(&lines);
                    let rows = step.table.iter().flat_map(table::in_sentences);
                    rows.for_each(|row| display.add_prose(&row));
                }
            }
            if !section.definitions.is_empty() {
                display.add_prose(&"where".into());
                display.add_aligned(&defining(&section.definitions));
            }
        }
        display.write(self.out, Environment::Aligned);
    }
}

fn defining(definitions: &[Definition]) -> Vec<Line> {
    let line = |entry: &Definition| Line::new(entry.name.clone().equals(entry.value.clone()));
    definitions.iter().map(line).collect()
}

/// A line as running text.
fn in_words(line: &Line) -> Sentence {
    let mut sentence = Sentence::new("");
    for (joint, statement) in line.displayed() {
        let joint = match joint {
            "" => String::new(),
            "," => ", ".to_owned(),
            word => format!(" {word} "),
        };
        sentence.push(&joint, &Sentence::of(statement));
    }
    if let Some(remark) = &line.remark {
        sentence.push(" ", &Sentence::new("({})").with_clause(remark));
    }
    sentence
}

/// A sentence in which any formula longer than a line can break.
fn paragraph(sentence: &Sentence, line: f64) -> String {
    let mut out = String::new();
    for run in prose::runs(sentence) {
        match run {
            Run::Words(words) => prose::write_words(&mut out, words, Notation::Latex),
            Run::Mathematics(statement) => {
                out.extend(["$", &flow::in_text(statement, line).join("$\n$"), "$"]);
            }
        }
    }
    out
}

/// Arbitrary text as a paragraph.
pub(super) fn quoted(text: &str, style: &Style) -> String {
    let (mut out, mut line_start) = (String::new(), 0);
    for word in text.split_whitespace() {
        prose::write_words(&mut out, word, Notation::Latex);
        let is_full = out.len() - line_start > SOURCE_LINE;
        out.push(if is_full { '\n' } else { ' ' });
        line_start = if is_full { out.len() } else { line_start };
    }
    let out = out.trim_end();
    match width::of_words(text) + PARAGRAPH_INDENT > f64::from(style.points()) {
        true => [RAGGED[0], out, RAGGED[1].trim_end()].concat(),
        false => out.to_owned(),
    }
}
