pub use huffman::shared::report::Status;

use super::ending::Ending;
use crate::{Check, Outcome};

/// What became of one check.
pub struct Verdict {
    pub check: &'static Check,
    pub status: Status,
    pub input: String,
    pub explanation: String,
    pub advice: String,
    pub figure_fields: Vec<String>,
    pub printed: String,
    pub seeded: bool,
    /// Why the check did not get to its end, if it did not.
    pub ending: Option<Ending>,
}

impl Verdict {
    pub fn new(check: &'static Check, outcome: Outcome) -> Self {
        let (status, explanation, advice, figure_fields) = match outcome {
            Ok(()) => (Status::Passed, String::new(), String::new(), Vec::new()),
            Err(failure) => {
                let status = if failure.unwritten { Status::Unwritten } else { Status::Failed };
                (status, failure.paragraphs.join("\n\n"), failure.advice, failure.figure_fields)
            }
        };
        Self {
            check,
            status,
            input: String::new(),
            explanation,
            advice,
            figure_fields,
            printed: String::new(),
            seeded: false,
            ending: None,
        }
    }
}

/// What became of all the checks that were asked for.
pub struct Results {
    pub verdicts: Vec<Verdict>,
    /// The speed probes that failed.
    pub notes: Vec<Verdict>,
}

impl Results {
    pub fn count(&self, status: Status) -> usize {
        self.verdicts.iter().filter(|verdict| verdict.status == status).count()
    }
}
