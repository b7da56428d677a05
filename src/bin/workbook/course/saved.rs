//! The one way to write over an exercise. Work is first copied to a numbered file, and those are never overwritten.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};

use anyhow::{Context, Result, ensure};

use super::Course;
use super::manifest::Chapter;

/// Puts `contents` in the exercise's file. Returns where the work that it held is saved, if it held any.
pub fn replace(course: &Course, chapter: &Chapter, contents: &[u8]) -> Result<Option<String>> {
    let file = chapter.exercise_file();
    let path = course.root.join(&file);
    // A folder with an answer and no Cargo.toml would stop cargo in the whole workbook.
    ensure!(
        course.root.join(chapter.exercise_dir()).join("Cargo.toml").is_file(),
        chapter.advice_for_a_lost_folder()
    );
    let saved = match fs::read(&path) {
        Ok(work) if course.is_started(chapter) => Some(save(course, chapter, &work)?),
        Err(error) if error.kind() != ErrorKind::NotFound => {
            return Err(error).context(format!("cannot read {file}"));
        }
        _ => None,
    };
    fs::create_dir_all(path.with_file_name(""))
        .and_then(|()| fs::write(&path, contents))
        .with_context(|| format!("cannot write {file}"))?;
    Ok(saved)
}

fn save(course: &Course, chapter: &Chapter, work: &[u8]) -> Result<String> {
    let last = last_copy(course, chapter).unwrap_or(0);
    if fs::read(course.root.join(copy_path(chapter, last))).is_ok_and(|copy| copy == work) {
        return Ok(copy_path(chapter, last));
    }
    let copy = copy_path(chapter, last.saturating_add(1));
    let path = course.root.join(&copy);
    fs::create_dir_all(path.with_file_name(""))
        .and_then(|()| File::create_new(&path))
        .and_then(|mut file| file.write_all(work).and_then(|()| file.sync_all()))
        .with_context(|| format!("cannot save your work in {copy}, so nothing was changed"))?;
    Ok(copy)
}

pub fn copy_path(chapter: &Chapter, number: u64) -> String {
    format!("{}/saved/{number}.rs", chapter.exercise_dir())
}

pub fn last_copy(course: &Course, chapter: &Chapter) -> Option<u64> {
    let copies = fs::read_dir(course.root.join(chapter.exercise_dir()).join("saved")).ok()?;
    copies
        .filter_map(|copy| copy.ok()?.file_name().to_str()?.strip_suffix(".rs")?.parse().ok())
        .max()
}
