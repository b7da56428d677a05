//! The learner's gzip, as a project that needs nothing from the workbook.

use anyhow::Result;
use huffman::shared::text::printable_lines;

use super::formats::Format;
use super::link::Link;
use super::{Chain, project};
use crate::course::Course;
use crate::course::files::Files;
use crate::judge::compiler;

pub fn files(course: &Course, chain: &Chain<'_>) -> Files {
    let mut files = chain.project("my-gzip", Format::Gzip.chapters(), toml::Table::new());
    let texts = [
        ("src/main.rs", include_str!("programs/export/main.rs")),
        ("tests/round_trip.rs", include_str!("programs/export/round_trip.rs")),
        ("README.md", &readme(chain)),
        ("LICENSE-WORKBOOK", include_str!("../../../../LICENSE-MIT")),
        (".gitignore", "/target\n"),
        (".rustfmt.toml", &course.read(".rustfmt.toml").unwrap_or_default()),
    ];
    files.extend(texts.map(|(path, text)| (path.to_owned(), text.into())));
    files
}

/// Runs the project's tests in a scratch folder. Returns what went wrong, if anything did.
pub fn test(course: &Course, chain: &Chain<'_>, files: Files) -> Result<Option<String>> {
    let (_overlay, mut checker) = project::lay_out(course, files)?;
    let built = checker.run_to_the_end(checker.cargo("test").args([
        "--no-run",
        "--message-format",
        "json",
    ]))?;
    checker.time_limit = Some(super::trial::TIME_LIMIT);
    let problem = if built.status.success() {
        match checker
            .run(checker.cargo("test").args(["--test", "round_trip"]).env("RUST_BACKTRACE", "0"))?
        {
            Some(ran) if ran.status.success() => return Ok(None),
            Some(ran) => {
                String::from_utf8_lossy(&ran.stdout).lines().take(40).collect::<Vec<_>>().join("\n")
            }
            None => "They were stopped after a minute.".to_owned(),
        }
    } else {
        compiler::first_error_in_source(&built)?
    };
    Ok(Some(printable_lines(project::with_workbook_paths(chain, &problem).trim())))
}

fn readme(chain: &Chain<'_>) -> String {
    let row = |link: &Link<'_>| {
        let whose = if link.is_yours() { "Mine" } else { "The workbook's model solution" };
        format!("| `chapters/{}` | {} | {whose} |\n", link.chapter.folder, link.chapter.title)
    };
    let summary = match (chain.yours().count(), chain.0.len()) {
        (0, _) => "Every chapter here is the workbook's model solution.".to_owned(),
        (yours, all) if yours == all => {
            "Every chapter here is my own answer. None is a model solution.".to_owned()
        }
        (yours, all) => format!(
            "I wrote {yours} of the {all} chapters here. Model solutions stand in for the rest."
        ),
    };
    let rows: String = chain.0.values().map(row).collect();
    include_str!("programs/export/README.md")
        .replace("{summary}", &summary)
        .replace("{rows}", &rows)
}
