//! From a document and a style to its text.

use super::document::Block;
use super::names::Names;
use super::page::Page;
use super::program::Language;
use super::{Document, Format, Notation, Style, latex, plain, program, prose};
use crate::form::Sentence;

impl Document {
    /// With no line end after the last line. JSON has keys of its own for each command and is
    /// built with [`super::json`]; asked for here, it gives text.
    pub(crate) fn render(mut self, style: &Style) -> String {
        let is_script = style.format.is_script();
        let style = &style
            .equation(style.shows_input())
            .plus_minus(style.has_pairs && !is_script);
        self.rewrites_input &= !is_script;
        let is_inline = style.is_inline || style.is_bare || self.is_spelled_out;
        let names = if is_script {
            Names::default()
        } else {
            Names::default().naming_polynomials()
        };
        let mut document = self.selected(style);
        if matches!(style.format, Format::Text | Format::Latex) {
            // Lines are compared, measured and broken before any is spelled.
            let forms = document.blocks.iter_mut().flat_map(Block::forms);
            forms.for_each(|form| *form = form.with_radical_signs(3));
        }
        let page = Page::lay_out(document, is_inline, names);
        let mut out = String::with_capacity(256);
        out.push_str(style.preamble());
        match style.format {
            Format::Latex if style.is_bare => plain::write_page(&mut out, &page, Notation::Latex),
            Format::Latex => latex::write_page(&mut out, &page, style),
            Format::Blocks => latex::blocks::write_page(&mut out, &page, style),
            Format::Ascii => plain::write_page(&mut out, &page, Notation::Ascii),
            Format::Sympy => program::write_page(&mut out, &page, Language::Sympy, style.is_bare),
            Format::Gp => program::write_page(&mut out, &page, Language::Gp, style.is_bare),
            Format::Text | Format::Json => plain::write_page(&mut out, &page, Notation::Text),
        }
        out.push_str(style.ending());
        out.truncate(out.trim_end().len());
        out
    }
}

impl Style {
    /// The lines that open a standalone LaTeX document; empty for any other style.
    ///
    /// To put several answers in one document, write this, then each answer rendered with
    /// `standalone(false)`, then [`Style::ending`].
    ///
    /// ```
    /// use surds::{Format, Style};
    ///
    /// let style = Style::new(Format::Latex).standalone(true);
    /// assert!(style.preamble().starts_with(r"\documentclass"));
    /// ```
    pub fn preamble(&self) -> &'static str {
        if self.is_document() {
            latex::PREAMBLE
        } else {
            ""
        }
    }

    /// The line that closes a standalone LaTeX document; empty for any other style.
    pub fn ending(&self) -> &'static str {
        if self.is_document() {
            latex::ENDING
        } else {
            ""
        }
    }

    /// Any text, such as an input or a message, made safe to print beside answers in this style:
    /// a paragraph of LaTeX, a JSON string, a comment, or a line without control characters.
    ///
    /// ```
    /// use surds::{Format, Style};
    ///
    /// assert_eq!(Style::new(Format::Ascii).quote("x² − 2"), "x^2 - 2");
    /// ```
    pub fn quote(&self, text: &str) -> String {
        match self.format {
            Format::Json => serde_json::Value::from(text).to_string(),
            Format::Latex => latex::quoted(text, self),
            Format::Blocks => Document::new()
                .paragraph(Sentence::new(text.to_owned()))
                .render(&Self::new(self.format)),
            Format::Ascii => prose::words(text, Notation::Ascii),
            Format::Sympy => {
                Language::Sympy.comment().to_owned() + &prose::words(text, Notation::Ascii)
            }
            Format::Gp => Language::Gp.comment().to_owned() + &prose::words(text, Notation::Ascii),
            Format::Text => prose::words(text, Notation::Text),
        }
    }

    pub(crate) fn shows_input(&self) -> bool {
        self.has_equation || self.is_document()
    }
}
