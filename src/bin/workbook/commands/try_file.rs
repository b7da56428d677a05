//! `try`: a compressor wired together from the learner's own chapters.

use std::fs::File;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use huffman::shared::text::printable_lines;

use crate::course::Course;
use crate::course::answer::Answer;
use crate::course::bundle;
use crate::judge::assessment::State;
use crate::judge::checker::{Checker, cargo_messages};
use crate::judge::overlay::Overlay;
use crate::judge::progress::Progress;
use crate::report::terminal::{self, Ink, say};

/// The program is an example of this chapter's solution, so it is built on the solutions of all the chapters before.
const LAST_CHAPTER: u32 = 7;
const LARGEST_FILE_MIB: u64 = 16;
const TIME_LIMIT: Duration = Duration::from_secs(60);

/// Returns whether the file was restored.
pub fn run(course: &Course, file: &Path) -> Result<bool> {
    let metadata = file.metadata().with_context(|| format!("cannot read {}", file.display()))?;
    ensure!(metadata.is_file(), "{} is not a file", file.display());
    ensure!(
        metadata.len() <= LARGEST_FILE_MIB << 20,
        "{} is larger than the limit of {LARGEST_FILE_MIB} MiB",
        file.display()
    );
    File::open(file).with_context(|| format!("cannot read {}", file.display()))?;

    let answers = finished_answers(course)?;
    let waiting = || terminal::note("Waiting for another `try` to finish...");
    let mut overlay =
        Overlay::open(&course.root.join("target").join("try"), bundle::files()?, waiting)?;
    overlay.lay(&answers.iter().map(|(dir, answer)| (dir.clone(), answer)).collect::<Vec<_>>())?;

    terminal::note(
        "Building your compressor from chapters 0 to 7. The first time takes a minute...",
    );
    let mut checker = Checker { on_news: Arc::new(terminal::note_any), ..overlay.checker() };
    let mut build = checker.cargo("build");
    // Optimised, but still with the overflow checks that the answers were tested under.
    build.args([
        "--release",
        "--config",
        "profile.release.overflow-checks=true",
        "--message-format",
        "json-render-diagnostics",
    ]);
    build.args(["--package", "sol07_tree_header", "--example", "try_file"]);
    let built = checker.run_to_the_end(&mut build)?;
    let messages = cargo_messages(&built);
    let Some(program) = messages.iter().find_map(|message| message["executable"].as_str()) else {
        bail!(
            "your chapters do not build together:\n{}",
            String::from_utf8_lossy(&built.stderr).trim_end()
        );
    };

    checker.time_limit = Some(TIME_LIMIT);
    let output =
        checker.run(std::process::Command::new(program).arg(file).env("RUST_BACKTRACE", "0"))?;
    let output = output.with_context(|| {
        format!("your compressor was still at work on {} after a minute", file.display())
    })?;
    say(&printable_lines(&format!("\n{}", String::from_utf8_lossy(&output.stdout))));
    if !output.status.success() {
        // The answers were built in the solutions' places, so that is where a panic says it happened.
        let error = String::from_utf8_lossy(&output.stderr).replace('\\', "/");
        let error = answers.iter().fold(error, |error, (dir, _)| {
            error.replace(dir, &dir.replacen("solutions", "exercises", 1))
        });
        terminal::note(&printable_lines(error.trim_end()));
    }
    Ok(output.status.success())
}

/// Says whose code each chapter will be, and returns the learner's, each with the solution's folder that it replaces.
fn finished_answers(course: &Course) -> Result<Vec<(String, Answer)>> {
    let mut progress = Progress::new(course);
    let (mut answers, mut list) = (Vec::new(), String::new());
    for chapter in
        course.manifest.chapters.iter().filter(|chapter| chapter.number() <= LAST_CHAPTER)
    {
        let whose = match progress.assess(chapter)?.state() {
            State::Done => {
                let answer = Answer::read(&course.root.join(chapter.exercise_dir()).join("src"))?;
                answers.push((format!("solutions/{}", chapter.folder), answer));
                Ink::Green.on("yours")
            }
            state => format!("the model solution (yours: {})", state.words()),
        };
        list += &format!("  {:20}{whose}\n", chapter.folder);
    }
    say(&list);
    Ok(answers)
}
