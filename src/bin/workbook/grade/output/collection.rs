//! The answers, laid out for a similarity checker.

use std::path::Path;

use anyhow::Result;

use crate::course::answer::Answer;
use crate::course::files;
use crate::course::manifest::Chapter;
use crate::grade::intake::Submission;

/// Writes `DIR/CHAPTER/submissions/STUDENT`, and the stub as `DIR/CHAPTER/base`.
pub fn add(
    dir: &Path,
    chapter: &Chapter,
    stub: &Answer,
    submission: &Submission,
    answer: &Answer,
) -> Result<()> {
    let dir = dir.join(&chapter.folder);
    if !dir.exists() {
        files::write_new(&dir.join("base"), &stub.0)?;
    }
    files::write_new(&dir.join("submissions").join(&submission.file_stem), &answer.0)
}
