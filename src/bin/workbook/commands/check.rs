//! `check`: one chapter's verdict.

use anyhow::Result;

use crate::course::Course;
use crate::judge::assessment::State;
use crate::judge::progress::Progress;
use crate::report::feedback;
use crate::report::terminal::say;

/// Returns whether the chapter is done.
pub fn run(course: &Course, chapter: Option<&str>, seed: u64) -> Result<bool> {
    let mut progress = Progress::with_seed(course, seed);
    let chapter = progress.named_or_current(chapter)?;
    let assessment = progress.assess(chapter)?;
    say(&feedback::report(chapter, assessment));
    Ok(assessment.state() == State::Done)
}
