//! `reset`: the stub again. And `reset --undo`: the work that it replaced.

use std::fs;

use anyhow::{Context, Result, bail};

use crate::course::Course;
use crate::course::saved::{copy_path, last_copy, replace};
use crate::report::terminal::say;

pub fn to_stub(course: &Course, chapter: &str) -> Result<()> {
    let chapter = course.manifest.find(chapter)?;
    let file = chapter.exercise_file();
    if !course.is_started(chapter) {
        say(&format!("{file} is already the stub."));
        return Ok(());
    }
    let saved = replace(course, chapter, course.stub(chapter)?.as_bytes())?;
    say(&format!("{file} is the stub again."));
    if let Some(saved) = saved {
        say(&format!(
            "Your work is saved in {saved}\nTo bring it back: cargo workbook reset {} --undo",
            chapter.number()
        ));
    }
    Ok(())
}

pub fn undo(course: &Course, chapter: &str) -> Result<()> {
    let chapter = course.manifest.find(chapter)?;
    let Some(last) = last_copy(course, chapter).map(|number| copy_path(chapter, number)) else {
        bail!("no work is saved in {}/saved", chapter.exercise_dir());
    };
    let work = fs::read(course.root.join(&last)).with_context(|| format!("cannot read {last}"))?;
    let saved = replace(course, chapter, &work)?;
    say(&format!("{} is restored from {last}", chapter.exercise_file()));
    if let Some(saved) = saved.filter(|saved| *saved != last) {
        say(&format!("What it held is saved in {saved}"));
    }
    Ok(())
}
