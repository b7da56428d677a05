use std::collections::BTreeSet;
use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use super::result::{Graded, GradedChapter};
use super::style::{self, Style};
use super::submission::Submission;
use crate::course::answer::Answer;
use crate::course::files::Files;
use crate::course::manifest::{Chapter, Manifest};
use crate::judge::assessment::Assessment;
use crate::judge::checker::Checker;
use crate::judge::overlay::Overlay;
use crate::report::terminal;

/// For building one answer. What an exercise depends on is built beforehand, with no limit.
const TIME_LIMIT: Duration = Duration::from_secs(60);

pub struct Grader<'a> {
    manifest: &'a Manifest,
    overlay: Overlay,
    checker: Checker,
    /// Chapters whose dependencies are built.
    prepared: BTreeSet<u32>,
    rust_version: String,
}

impl<'a> Grader<'a> {
    pub fn new(manifest: &'a Manifest, mut clean: Files, seed: u64) -> Result<Self> {
        style::add_settings(&mut clean, manifest);
        let mut overlay = Overlay::open(&cache_dir(), clean, || {
            terminal::note("Waiting for another `grade` to finish...")
        })?;
        overlay.lay(&[])?;
        let checker = Checker { seed, time_limit: Some(TIME_LIMIT), ..overlay.checker() };
        Ok(Self {
            manifest,
            rust_version: rust_version(&checker.root)?,
            overlay,
            checker,
            prepared: BTreeSet::new(),
        })
    }

    /// An `Err` is trouble with this machine. Trouble with the submission is part of the result.
    pub fn grade(&mut self, dir: &Path) -> Result<Graded<'a>> {
        let (submission, mut problem) = match Submission::find(dir, self.manifest) {
            Ok(submission) => (submission, None),
            Err(problem) => (Submission::default(), Some(format!("{problem:#}"))),
        };
        let mut notes = submission.notes;
        let mut chapters = Vec::new();
        for chapter in &self.manifest.chapters {
            let mut graded = GradedChapter {
                chapter,
                assessment: Assessment::NotStarted,
                style: Style::default(),
                is_copy_of_solution: false,
            };
            match submission.sources.get(&chapter.folder).map(|src| Answer::read(src)) {
                Some(Ok(answer)) => self.grade_chapter(&mut graded, &answer, &mut notes)?,
                Some(Err(error)) => graded.assessment = Assessment::Refused(format!("{error:#}\n")),
                None => {}
            }
            if let Assessment::Trouble(trouble) = &graded.assessment {
                problem = Some(format!("{}: {}", chapter.folder, trouble.trim_end()));
            }
            chapters.push(graded);
        }
        notes.dedup();
        let (name, rust_version) = (dir.display().to_string(), self.rust_version.clone());
        Ok(Graded {
            name,
            manifest: self.manifest,
            chapters,
            problem,
            notes,
            seed: self.checker.seed,
            rust_version,
        })
    }

    fn grade_chapter(
        &mut self,
        graded: &mut GradedChapter<'_>,
        answer: &Answer,
        notes: &mut Vec<String>,
    ) -> Result<()> {
        let chapter = graded.chapter;
        let (code, clean) = (code_alone(&answer.0["lib.rs"]), self.overlay.clean());
        if code == code_alone(&clean[&chapter.exercise_file()]) {
            return Ok(());
        }
        let solution = clean.get(&chapter.solution_file());
        graded.is_copy_of_solution = solution.is_some_and(|solution| code == code_alone(solution));

        // Laid afresh for each chapter, in case the last one's code changed the folder.
        self.overlay.lay(&[(chapter.exercise_dir(), answer)])?;
        self.prepare(chapter)?;
        graded.assessment = self
            .checker
            .assess(chapter)
            .unwrap_or_else(|error| Assessment::Trouble(format!("{error:#}\n")));
        if graded.points() > 0 {
            match style::judge(&self.checker, chapter) {
                Ok(style) => graded.style = style,
                Err(error) => notes.push(format!("style was not judged: {error:#}")),
            }
        }
        Ok(())
    }

    /// Builds the chapter's solution, which needs what the exercise needs. If that fails, no submission is to blame.
    fn prepare(&mut self, chapter: &Chapter) -> Result<()> {
        if self.prepared.insert(chapter.number()) {
            let mut build = self.checker.cargo("test");
            build.args(["--no-run", "--test", "grade", "--package", &chapter.solution_package()]);
            let built = self.checker.run_to_the_end(&mut build)?;
            ensure!(
                built.status.success(),
                "the course does not build:\n{}",
                String::from_utf8_lossy(&built.stderr).trim_end()
            );
        }
        Ok(())
    }
}

/// Drops comment lines and white space, which a copy can differ in and still be a copy.
fn code_alone(source: &[u8]) -> String {
    let source = String::from_utf8_lossy(source);
    source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .flat_map(str::split_whitespace)
        .collect()
}

/// Lies outside every submission, so that cargo cannot pick up settings from one.
fn cache_dir() -> PathBuf {
    let set = |name: &str| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    set("WORKBOOK_CACHE").unwrap_or_else(|| {
        let caches = set("XDG_CACHE_HOME")
            .or(set("LOCALAPPDATA"))
            .or(env::home_dir().map(|home| home.join(".cache")));
        caches.unwrap_or_else(env::temp_dir).join("huffman-workbook")
    })
}

/// Returns what `rustc --version` says in `dir`, such as `rustc 1.89.0 (29483883e 2025-08-04)`.
pub fn rust_version(dir: &Path) -> Result<String> {
    let output = Command::new("rustc")
        .arg("--version")
        .current_dir(dir)
        .output()
        .context("cannot run rustc")?;
    ensure!(
        output.status.success(),
        "cannot run rustc: {}",
        String::from_utf8_lossy(&output.stderr).trim_end()
    );
    Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
