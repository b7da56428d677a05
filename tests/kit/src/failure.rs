use std::fmt::Debug;

use crate::{comparison, show};

/// What a check, or one attempt within it, comes to.
pub type Outcome = Result<(), Failure>;

/// Why an answer is wrong, in words for the learner. The kit adds the input and the section to reread.
#[derive(Debug, Clone)]
#[must_use]
pub struct Failure {
    pub(crate) paragraphs: Vec<String>,
    pub(crate) advice: String,
    pub(crate) unwritten: bool,
    pub(crate) figure_fields: Vec<String>,
}

impl Failure {
    /// Starts a failure with a sentence that says what is wrong.
    pub fn new(summary: impl AsRef<str>) -> Self {
        let summary = show::wrapped(&show::printable(summary.as_ref()));
        Self {
            paragraphs: vec![summary],
            advice: String::new(),
            unwritten: false,
            figure_fields: Vec::new(),
        }
    }

    /// Adds two texts, one above the other, cut down to where they first differ.
    pub fn compare(mut self, yours: &str, expected: &str) -> Self {
        self.paragraphs.push(comparison::stacked(yours, expected));
        self
    }

    /// Adds two narrow drawings in columns. Wide ones are compared as by [`compare`](Self::compare).
    pub fn side_by_side(mut self, yours: &str, expected: &str) -> Self {
        self.paragraphs.push(comparison::side_by_side(yours, expected));
        self
    }

    /// Adds a titled block, such as the tree that the bits were decoded with.
    pub fn context(mut self, title: &str, block: &str) -> Self {
        self.paragraphs.push(format!("{title}\n{}", show::first_lines(&show::printable(block), 9)));
        self
    }

    /// Says what to type into the fields of the chapter's live figure to see this input, unless that is known already.
    ///
    /// Text that cannot be typed is dropped. The figure decides whether the rest fits.
    pub fn for_the_figure(mut self, fields: Vec<Vec<u8>>) -> Self {
        let typed = |field: Vec<u8>| {
            String::from_utf8(field)
                .ok()
                .filter(|it| it.len() <= 500 && show::printable(it) == *it && !it.contains('\n'))
        };
        if self.figure_fields.is_empty() {
            self.figure_fields =
                fields.into_iter().map(typed).collect::<Option<_>>().unwrap_or_default();
        }
        self
    }

    /// Sets the sentence that points at the likely cause.
    pub fn advice(mut self, advice: impl Into<String>) -> Self {
        self.advice = advice.into();
        self
    }
}

/// Adds advice to an [`Outcome`].
pub trait Advise {
    /// If this is a failure with no advice yet, gives it `advice`. Failures from panics take it too.
    fn advise(self, advice: &str) -> Outcome;
}

impl Advise for Outcome {
    fn advise(self, advice: &str) -> Outcome {
        self.map_err(
            |failure| if failure.advice.is_empty() { failure.advice(advice) } else { failure },
        )
    }
}

/// Fails with `summary` unless `holds`.
pub fn ensure(holds: bool, summary: impl FnOnce() -> String) -> Outcome {
    if holds { Ok(()) } else { Err(Failure::new(summary())) }
}

/// Fails with `summary` and both values unless they are equal.
pub fn expect_eq<T: PartialEq + Debug>(summary: &str, yours: T, expected: T) -> Outcome {
    if yours == expected {
        return Ok(());
    }
    Err(Failure::new(summary).compare(&format!("{yours:?}"), &format!("{expected:?}")))
}

/// Fails with `summary` and both texts unless they are equal.
pub fn expect_text(summary: &str, yours: &str, expected: &str) -> Outcome {
    if yours == expected { Ok(()) } else { Err(Failure::new(summary).compare(yours, expected)) }
}
