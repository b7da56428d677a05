//! Builds one exercise with cargo and runs its checks.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use serde_json::Value;

use super::assessment::{Assessment, CheckResult, Status};
use super::manifest::Chapter;
use super::process;

const MOST_ERROR_LINES: usize = 24;

#[derive(Clone)]
pub struct Checker {
    pub root: PathBuf,
    /// Where cargo builds, if not where the user's own settings say.
    pub target_dir: Option<PathBuf>,
    pub seed: u64,
    pub colour: bool,
    /// How long each command may take. Checks stop themselves; this is for an answer that stalls the compiler.
    pub time_limit: Option<Duration>,
    pub cancelled: Arc<AtomicBool>,
}

impl Checker {
    pub fn new(root: &Path) -> Self {
        Self {
            root: root.to_owned(),
            target_dir: None,
            seed: 0,
            colour: false,
            time_limit: None,
            cancelled: Arc::default(),
        }
    }

    /// An `Err` is trouble with the machine or the course. Trouble with the answer is an [`Assessment`].
    pub fn assess(&self, chapter: &Chapter) -> Result<Assessment> {
        let package = chapter.exercise_package();
        let format = if self.colour { "json-diagnostic-rendered-ansi" } else { "json" };
        let mut build = self.cargo("test");
        build.args([
            "--package",
            &package,
            "--test",
            "grade",
            "--no-run",
            "--message-format",
            format,
        ]);
        let Some(built) = self.run(&mut build)? else {
            return Ok(Assessment::DoesNotCompile(
                "The compiler took too long, and was stopped.\n".to_owned(),
            ));
        };
        let messages = cargo_messages(&built);
        if !built.status.success() {
            return self.explain_failed_build(chapter, &messages, &built);
        }

        let artifact = |name: &str| {
            let is_it = |message: &&Value| {
                message["reason"] == "compiler-artifact" && message["target"]["name"] == name
            };
            messages
                .iter()
                .find(is_it)
                .with_context(|| format!("cargo did not build {name} for {package}"))
        };
        let library =
            artifact(&package)?["filenames"][0].as_str().context("cargo named no library")?;
        if let Some(file) = self.file_from_outside(chapter, Path::new(library))? {
            return Ok(Assessment::Refused(format!(
                "The answer pulls in {file:?}, which is outside {}/src, so it earns nothing.\n",
                chapter.exercise_dir()
            )));
        }
        self.run_checks(
            chapter,
            artifact("grade")?["executable"].as_str().context("cargo named no program")?,
        )
    }

    /// Starts a cargo command in this course.
    pub fn cargo(&self, subcommand: &str) -> Command {
        let mut cargo = process::cargo();
        cargo.current_dir(&self.root).arg(subcommand).env("CARGO_TERM_COLOR", "never");
        if let Some(dir) = &self.target_dir {
            cargo.env("CARGO_TARGET_DIR", dir).env("CARGO_BUILD_BUILD_DIR", dir);
        }
        cargo
    }

    /// Returns `None` if the command was cancelled or ran out of time.
    pub fn run(&self, command: &mut Command) -> Result<Option<Output>> {
        let start = Instant::now();
        let is_late = || self.time_limit.is_some_and(|limit| start.elapsed() > limit);
        process::run_until(command, || self.cancelled.load(Ordering::Relaxed) || is_late())
    }

    fn explain_failed_build(
        &self,
        chapter: &Chapter,
        messages: &[Value],
        built: &Output,
    ) -> Result<Assessment> {
        let errors: Vec<&Value> =
            messages.iter().filter(|message| message["message"]["level"] == "error").collect();
        let (package, file) = (chapter.exercise_package(), chapter.exercise_file());
        let Some(first) = errors.first() else {
            let stderr = String::from_utf8_lossy(&built.stderr);
            if stderr.contains(&format!("could not compile `{package}`")) {
                return Ok(Assessment::DoesNotCompile(
                    "The compiler crashed on this answer.\n".to_owned(),
                ));
            }
            bail!("cargo could not build {package}:\n{}", stderr.trim_end());
        };

        let rendered = first["message"]["rendered"].as_str().unwrap_or_default().trim_end();
        let mut text: String =
            rendered.lines().take(MOST_ERROR_LINES).flat_map(|line| [line, "\n"]).collect();
        if first["target"]["name"] == "grade" {
            text += &format!(
                "\nThe checks cannot call your code. Keep every public name and signature in\n{file} as the stub had it.\n"
            );
        }
        if errors.len() > 1 || rendered.lines().count() > MOST_ERROR_LINES {
            text += &format!("\nFor all that the compiler says: cargo test -p {package}\n");
        }
        Ok(Assessment::DoesNotCompile(text))
    }

    /// Looks through the compiler's list of the files that went into `library`.
    fn file_from_outside(&self, chapter: &Chapter, library: &Path) -> Result<Option<String>> {
        let stem = library.file_stem().unwrap_or_default().to_string_lossy();
        let list =
            library.with_file_name(format!("{}.d", stem.strip_prefix("lib").unwrap_or(&stem)));
        let list = fs::read(&list).with_context(|| format!("cannot read {}", list.display()))?;
        let src = self.root.join(chapter.exercise_dir()).join("src").canonicalize()?;

        // Each source has a line `PATH:` of its own, with spaces escaped.
        let list = String::from_utf8_lossy(&list);
        let sources = list
            .lines()
            .filter(|line| !line.starts_with("# env-dep:"))
            .filter_map(|line| line.strip_suffix(':'));
        let is_inside = |source: &String| {
            self.root.join(source).canonicalize().is_ok_and(|path| path.starts_with(&src))
        };
        Ok(sources.map(|source| source.replace("\\ ", " ")).find(|source| !is_inside(source)))
    }

    fn run_checks(&self, chapter: &Chapter, program: &str) -> Result<Assessment> {
        let dir = self.root.join(chapter.exercise_dir());
        let mut command = Command::new(program);
        command.current_dir(&dir).env("CARGO_MANIFEST_DIR", &dir);
        command.args([
            "--records",
            "--seed",
            &self.seed.to_string(),
            "--color",
            if self.colour { "always" } else { "never" },
        ]);
        let Some(output) = self.run(&mut command)? else {
            return Ok(Assessment::Refused(
                "The checks took too long, and were stopped.\n".to_owned(),
            ));
        };
        // The program's own process never calls the answer, so what it prints can be believed.
        let report = String::from_utf8_lossy(&output.stdout);
        let results: Vec<_> = report.split('\x1e').filter_map(parse_record).collect();
        let notes = report.split('\x1e').filter(|record| record.starts_with("Note:"));
        if results.is_empty() {
            return Ok(Assessment::Refused(format!(
                "The checks ended without a result ({}).\n",
                output.status
            )));
        }
        Ok(Assessment::Checked { checks: results, notes: notes.map(str::to_owned).collect() })
    }
}

/// Parses what cargo prints under `--message-format json`.
pub fn cargo_messages(output: &Output) -> Vec<Value> {
    output
        .stdout
        .split(|&byte| byte == b'\n')
        .filter_map(|line| serde_json::from_slice(line).ok())
        .collect()
}

/// Parses one record of the kit's report: fields between ASCII unit separators.
fn parse_record(record: &str) -> Option<CheckResult> {
    let fields: Vec<String> = record.split('\x1f').map(str::to_owned).collect();
    let [name, status, section, failure, next_steps] = fields.try_into().ok()?;
    let status = match &*status {
        "ok" => Status::Passed,
        "todo" => Status::Unwritten,
        _ => Status::Failed,
    };
    Some(CheckResult { name, status, section, failure, next_steps })
}
