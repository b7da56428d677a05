//! What comes just before and after the checks run, wherever they were built.

use std::path::Path;
use std::process::Output;

use anyhow::{Result, ensure};

use super::assessment::{Assessment, Report};
use crate::course::manifest::Chapter;

/// Refuses an answer if one of its `sources`, which are paths from `root`, is not its own.
pub fn refusal(root: &Path, chapter: &Chapter, sources: &[String]) -> Result<Option<Assessment>> {
    let src = root.join(chapter.exercise_dir()).join("src").canonicalize()?;
    let is_inside = |source: &&String| {
        root.join(source).canonicalize().is_ok_and(|path| path.starts_with(&src))
    };
    Ok(sources.iter().find(|source| !is_inside(source)).map(|file| {
        Assessment::Refused(format!(
            "The answer pulls in {file:?}, which is outside {}/src, so it earns nothing.\n",
            chapter.exercise_dir()
        ))
    }))
}

/// Reads what the checks printed. Their own process never calls the answer.
pub fn report(chapter: &Chapter, output: &Output) -> Result<Report> {
    let report = Report::decode(&String::from_utf8_lossy(&output.stdout));
    let said = String::from_utf8_lossy(&output.stderr);
    ensure!(
        !report.checks.is_empty(),
        "the checks ended without a result ({})\n{said}",
        output.status
    );
    for check in &chapter.checks {
        let results = report.checks.iter().filter(|result| result.name == check.name).count();
        ensure!(
            results > 0,
            "course.toml lists {}, but {}/tests has no such check",
            check.name,
            chapter.exercise_dir()
        );
        ensure!(
            results == 1,
            "something other than the checks has written a result for {}",
            check.name
        );
    }
    Ok(report)
}
