//! The style score, which is kept apart from the grade.

use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, ensure};

use crate::course::files::Files;
use crate::course::manifest::{Chapter, Manifest, StylePoints};
use crate::judge::checker::{Checker, cargo_messages};

/// Generous, because clippy's first run goes through every dependency.
const TIME_LIMIT: Duration = Duration::from_secs(300);

/// Which rules an answer keeps. By default, none.
#[derive(Default)]
pub struct Style {
    rustfmt: bool,
    clippy: bool,
    doc_comments: bool,
    no_std_heap: bool,
}

impl Style {
    pub fn flawless(chapter: &Chapter) -> Self {
        Self { rustfmt: true, clippy: true, doc_comments: true, no_std_heap: chapter.builds_a_heap }
    }

    pub fn points(&self, worth: &StylePoints) -> u64 {
        let worth = [worth.rustfmt, worth.clippy, worth.doc_comments, worth.no_std_heap];
        self.rules()
            .into_iter()
            .zip(worth)
            .map(|((_, kept), points)| u64::from(kept) * u64::from(points))
            .sum()
    }

    pub fn broken_rules(&self, chapter: &Chapter) -> Vec<&'static str> {
        let rules = self.rules().into_iter().zip(Self::flawless(chapter).rules());
        rules
            .filter(|((_, kept), (_, applies))| *applies && !kept)
            .map(|((name, _), _)| name)
            .collect()
    }

    fn rules(&self) -> [(&'static str, bool); 4] {
        [
            ("rustfmt", self.rustfmt),
            ("clippy", self.clippy),
            ("doc_comments", self.doc_comments),
            ("no_std_heap", self.no_std_heap),
        ]
    }
}

/// Has clippy look for std's heap, which finds it under any name and ignores it in comments.
pub fn add_settings(clean: &mut Files, manifest: &Manifest) {
    for chapter in manifest.chapters.iter().filter(|chapter| chapter.builds_a_heap) {
        let settings = "disallowed-types = [\"std::collections::BinaryHeap\"]\n";
        clean.insert(format!("{}/clippy.toml", chapter.exercise_dir()), settings.into());
    }
}

pub fn judge(checker: &Checker, chapter: &Chapter) -> Result<Style> {
    let checker = Checker { time_limit: Some(TIME_LIMIT), ..checker.clone() };
    let run = |command: &mut Command| checker.run(command)?.context("it took too long");

    let mut rustfmt = Command::new("rustfmt");
    let formatted = run(rustfmt.current_dir(&checker.root).args([
        "--check",
        "--edition",
        "2024",
        &chapter.exercise_file(),
    ]))?;
    // A difference is shown on standard output. Failing without one means that rustfmt did not run.
    ensure!(
        formatted.status.success() || !formatted.stdout.is_empty(),
        "rustfmt failed: is it installed?"
    );

    let package = chapter.exercise_package();
    let mut clippy = checker.cargo("clippy");
    clippy.args(["--package", &package, "--message-format", "json", "--", "--no-deps"]);
    // Forced, so that an `allow` in the answer hides nothing.
    clippy
        .args(["clippy::all", "unused", "missing_docs"].map(|lint| format!("--force-warn={lint}")));
    let messages = cargo_messages(&run(&mut clippy)?);
    ensure!(!messages.is_empty(), "clippy failed: is it installed?");

    let mut style = Style { rustfmt: formatted.status.success(), ..Style::flawless(chapter) };
    for message in messages.iter().filter(|message| message["target"]["name"] == package) {
        match message["message"]["code"]["code"].as_str() {
            // The stubs themselves explain some fields in the comment on their type or variant.
            Some("missing_docs")
                if message["message"]["message"]
                    .as_str()
                    .is_some_and(|text| text.ends_with("field")) => {}
            Some("missing_docs") => style.doc_comments = false,
            Some("clippy::disallowed_types") => style.no_std_heap = false,
            Some(_) => style.clippy = false,
            None => {}
        }
    }
    Ok(style)
}
