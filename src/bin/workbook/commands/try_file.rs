//! `try`: a compressor wired together from the learner's own chapters.

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use huffman::shared::text::wrapped;

use crate::chain::Chain;
use crate::chain::formats::Format;
use crate::chain::trial::{Outcome, Trial};
use crate::course::Course;
use crate::judge::progress::Progress;
use crate::report::terminal::{note, say};

const LARGEST_FILE_MIB: u64 = 16;

/// Returns whether the file was restored.
pub fn run(course: &Course, file: &Path, format: Format) -> Result<bool> {
    let metadata = file.metadata().with_context(|| format!("cannot read {}", file.display()))?;
    ensure!(metadata.is_file(), "{} is not a file", file.display());
    ensure!(
        metadata.len() <= LARGEST_FILE_MIB << 20,
        "{} is larger than the limit of {LARGEST_FILE_MIB} MiB",
        file.display()
    );
    File::open(file).with_context(|| format!("cannot read {}", file.display()))?;

    let chain = Chain::of(&mut Progress::new(course), format.chapters())?;
    say(&chain.credits());
    note("Building your compressor. The first time takes up to a minute...");
    let trial = Trial { course, format, file };
    match trial.run(&chain)? {
        Outcome::Works(table) => {
            say(&format!("\n{table}"));
            return Ok(true);
        }
        Outcome::Fails(account) => note(&format!("\n{account}\n")),
    }
    if chain.yours().next().is_none() {
        return Ok(false);
    }
    note("Each of your chapters passes its checks. Looking for the one at fault...");
    note(&wrapped(&match trial.first_to_break(&chain)? {
        Some(chapter) => format!(
            "It works with model solutions from chapter {0} on, and fails once your chapter {0} joins in. So look \
             first in {1}/src, for a case that its checks did not try, or for something public that the stub had \
             and your answer has changed.",
            chapter.number(),
            chapter.exercise_dir()
        ),
        None => "No chapter of yours could be shown to be the cause: the model solutions fail on this file too, \
                 or are not in this workbook."
            .to_owned(),
    }));
    Ok(false)
}
