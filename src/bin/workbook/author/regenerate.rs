//! `stubs` and `regenerate`: the files that are made by code, so that they cannot drift from it.

use std::collections::BTreeMap;
use std::fs;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::excerpts;
use super::steps::Step;
use crate::course::manifest::Chapter;
use crate::course::{Course, markers, saved};
use crate::judge::process;
use crate::report::terminal::say;

/// The text of each still figure, by its chapter and then its name.
pub type Stills = BTreeMap<u32, BTreeMap<String, String>>;

pub fn stub(course: &Course, chapter: &Chapter) -> Result<()> {
    let stub = markers::stub_of(&course.read(&chapter.solution_file())?);
    let saved = saved::replace(course, chapter, stub.as_bytes())?;
    let saved = saved.map(|copy| format!("; what it held is saved in {copy}")).unwrap_or_default();
    say(&format!("wrote {}{saved}", chapter.exercise_file()));
    write(course, &chapter.stub_file(), &stub)
}

pub fn all(course: &Course, chapters: &[&Chapter]) -> Result<()> {
    let stills = stills(course)?;
    for chapter in chapters {
        for (path, text) in book_files(course, chapter, &stills)? {
            write(course, &path, &text)?;
        }
        let mut cargo = process::cargo();
        cargo.current_dir(&course.root).args(["test", "--quiet", "--test", "grade"]);
        cargo.args(["--package", &chapter.solution_package(), "--", "--rewrite-snapshots"]);
        let tested = cargo.stderr(Stdio::inherit()).output()?;
        let said = String::from_utf8_lossy(&tested.stdout);
        ensure!(
            tested.status.success(),
            "the solution to {} does not pass its checks\n{said}",
            chapter.folder
        );
        say(&format!("wrote {}/tests/checks/snapshots", chapter.exercise_dir()));
    }
    Ok(())
}

/// Returns the path and the text of each file of the book that is made for one chapter.
pub fn book_files(
    course: &Course,
    chapter: &Chapter,
    stills: &Stills,
) -> Result<Vec<(String, String)>> {
    let number = chapter.number();
    let unlisted = || {
        Step::Figures
            .problem(chapter, "CHAPTERS in book/figures/src/stills/mod.rs does not list it")
    };
    let figures = stills.get(&number).with_context(unlisted)?.iter();
    let figures =
        figures.map(|(name, text)| (format!("book/src/figures/{number:02}-{name}"), text.clone()));
    let excerpts =
        excerpts::with_anchors(&markers::stub_of(&course.read(&chapter.solution_file())?));
    Ok(figures.chain([(format!("book/src/stubs/{}.txt", chapter.folder), excerpts)]).collect())
}

pub fn stills(course: &Course) -> Result<Stills> {
    let drawn = figures(course, "stills").stderr(Stdio::inherit()).output()?;
    serde_json::from_slice(&drawn.stdout).context("book/figures did not draw the figures")
}

/// The figures are computed by the solutions, so they have a program of their own, which `workbook` does not depend on.
pub fn figures(course: &Course, command: &str) -> Command {
    let mut cargo = process::cargo();
    cargo.current_dir(&course.root).args(["run", "--quiet", "--package", "figures", "--", command]);
    cargo
}

fn write(course: &Course, path: &str, text: &str) -> Result<()> {
    let location = course.root.join(path);
    if !fs::read(&location).is_ok_and(|present| present == text.as_bytes()) {
        fs::create_dir_all(location.with_file_name(""))
            .and_then(|()| fs::write(location, text))
            .with_context(|| format!("cannot write {path}"))?;
        say(&format!("wrote {path}"));
    }
    Ok(())
}
