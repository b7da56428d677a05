//! The style score, which is kept apart from the grade.

use std::fs;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::course::answer::Answer;
use crate::course::manifest::{Chapter, StylePoints};
use crate::judge::lane::Lane;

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

/// An `Err` means that a tool could not do its work, which says nothing about the answer.
pub fn judge(lane: &Lane<'_>, chapter: &Chapter, answer: &Answer) -> Result<Style> {
    lane.lay(chapter, answer)?;
    let run = |tool, arguments: &[String]| {
        lane.run_tool(tool, chapter, arguments)?.with_context(|| format!("{tool} took too long"))
    };

    let arguments =
        ["--check", "--edition=2024", "--config-path=.rustfmt.toml", &chapter.exercise_file()];
    let formatted = run("rustfmt", &arguments.map(str::to_owned))?;
    // A difference is shown on standard output. Failing without one means that rustfmt did not run.
    ensure!(
        formatted.status.success() || !formatted.stdout.is_empty(),
        "rustfmt failed ({})",
        formatted.status
    );

    // Clippy finds std's heap under any name, and ignores it in comments.
    let settings = if chapter.builds_a_heap {
        "disallowed-types = [\"std::collections::BinaryHeap\"]"
    } else {
        ""
    };
    fs::write(lane.work().join("clippy.toml"), settings).context("cannot write clippy.toml")?;
    let mut arguments = lane.answer_arguments(chapter)?;
    arguments.push("--emit=metadata".to_owned());
    // Forced, so that an `allow` in the answer hides nothing.
    arguments.extend(
        ["clippy::all", "unused", "missing_docs"].map(|lint| format!("--force-warn={lint}")),
    );
    let linted = run("clippy-driver", &arguments)?;
    let said = String::from_utf8_lossy(&linted.stderr);
    let messages: Vec<Value> =
        said.lines().filter_map(|line| serde_json::from_str(line).ok()).collect();
    let has_a_finding = messages.iter().any(|message| message["code"].is_object());
    ensure!(linted.status.success() || has_a_finding, "clippy failed ({})", linted.status);

    let mut style = Style { rustfmt: formatted.status.success(), ..Style::flawless(chapter) };
    for message in &messages {
        match message["code"]["code"].as_str() {
            // The stubs themselves explain some fields in the comment on their type or variant.
            Some("missing_docs")
                if message["message"].as_str().is_some_and(|text| text.ends_with("field")) => {}
            Some("missing_docs") => style.doc_comments = false,
            Some("clippy::disallowed_types") => style.no_std_heap = false,
            Some(_) => style.clippy = false,
            None => {}
        }
    }
    Ok(style)
}
