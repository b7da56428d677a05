//! `export`: the learner's gzip as a project of its own.

use std::path::Path;

use anyhow::Result;
use huffman::shared::text::printable;

use crate::chain::formats::Format;
use crate::chain::{Chain, export};
use crate::course::{Course, files};
use crate::judge::progress::Progress;
use crate::report::terminal::{note, say};

/// Returns whether the project passes its tests. It is written even if it does not.
pub fn run(course: &Course, dir: &Path) -> Result<bool> {
    files::ensure_is_new_or_empty(dir)?;
    let chain = Chain::of(&mut Progress::new(course), Format::Gzip.chapters())?;
    say(&chain.credits());
    let project = export::files(course, &chain);
    files::write_new(dir, &project)?;
    say(&printable(&format!(
        "Your compressor is in {}. Its README says how to run it.",
        dir.display()
    )));

    note("Testing it...");
    let problem = export::test(course, &chain, project)?;
    match &problem {
        None => say("It passes its tests."),
        Some(problem) => note(&format!(
            "It does not pass its tests.\n\n{problem}\n\nTo find the chapter at fault: cargo workbook try FILE --format gzip"
        )),
    }
    Ok(problem.is_none())
}
