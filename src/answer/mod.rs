//! The public result of each command, and how it is laid out.

mod approximate_roots;
mod factorization;
mod failure;
mod inequality;
pub(crate) mod inspection;
mod minimal_polynomial;
mod plot;
mod question;
mod root;
mod simplified;
mod solution;
mod tuples;
mod working;

pub use approximate_roots::{ApproximateRoot, ApproximateRoots};
pub use factorization::{Factor, Factorization};
pub use inspection::Inspection;
pub use minimal_polynomial::MinimalPolynomial;
pub use plot::Plot;
pub(crate) use question::Question;
pub use simplified::Simplified;
pub use solution::Solution;

/// Gives an answer `render`, `to_latex` and `Display`, from its two private methods
/// `document(&self, &Style) -> Document` and `json(&self, &Style) -> String`, and the field
/// that holds its [`Question`].
macro_rules! printable {
    ($answer:ty) => {
        printable!($answer, input);
    };
    ($answer:ty, $($question:ident).+) => {
        impl $answer {
            /// The answer in any format, with no line end after its last line.
            pub fn render(&self, style: &$crate::Style) -> String {
                match style.format() {
                    $crate::Format::Json => {
                        $crate::print::json::styled(self.json(style), style, || self.page(style))
                    }
                    _ => self.page(style).render(style),
                }
            }

            /// Its document, under its question if the style shows that.
            pub(crate) fn page(&self, style: &$crate::Style) -> $crate::print::Document {
                let heading = style.shows_input().then(|| self.$($question).+.typeset());
                self.document(style).heading(heading.unwrap_or_default())
            }

            /// The answer as LaTeX to paste into a paper that loads amsmath.
            pub fn to_latex(&self) -> String {
                self.render(&$crate::Style::new($crate::Format::Latex))
            }
        }

        impl std::fmt::Display for $answer {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str(&self.render(&$crate::Style::default()))
            }
        }
    };
}
pub(crate) use printable;
