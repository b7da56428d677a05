//! `status`: the report card.

use anyhow::Result;

use crate::course::Course;
use crate::judge::progress::Progress;
use crate::report::card;
use crate::report::terminal::say;

/// Returns `false` if it is `strict`, and a chapter is broken.
pub fn run(course: &Course, strict: bool) -> Result<bool> {
    let mut progress = Progress::new(course);
    say(&card::with_next_step(&mut progress)?);
    Ok(!(strict && progress.has_failures()))
}
