//! A chain as a cargo project: a crate for each chapter, under a program that uses the last ones.

use std::sync::Arc;

use anyhow::Result;
use toml::{Table, Value};

use super::Chain;
use super::link::Link;
use crate::course::Course;
use crate::course::files::Files;
use crate::course::manifest::Chapter;
use crate::judge::checker::Checker;
use crate::judge::overlay::Overlay;
use crate::report::terminal;

const CRATES: &str = "chapters";

impl Chain<'_> {
    /// Returns all but the program's source. It may use the chapters `used` and `other_crates`.
    pub(super) fn project(&self, program: &str, used: &[u32], mut other_crates: Table) -> Files {
        for chapter in used.iter().map(|number| self.0[number].chapter) {
            other_crates.insert(chapter.name().to_owned(), dependency_on(chapter, CRATES));
        }
        let manifest = format!(
            "{}{}\n[workspace]\n\n\
             # The chapters were tested with these checks on.\n\
             [profile.release]\noverflow-checks = true\n",
            package(program),
            dependencies(&other_crates)
        );
        let mut files = Files::from([("Cargo.toml".to_owned(), manifest.into())]);
        files.extend(self.0.values().flat_map(crate_files));
        files
    }
}

/// Writes `project` in the scratch folder that `try` and `export` share. The checker starts cargo there.
pub fn lay_out(course: &Course, project: Files) -> Result<(Overlay, Checker)> {
    let waiting = || terminal::note("Waiting for another `try` to finish...");
    let mut overlay = Overlay::open(&course.root.join("target/try"), project, waiting)?;
    overlay.lay()?;
    let checker = Checker { on_news: Arc::new(terminal::note_any), ..overlay.checker() };
    Ok((overlay, checker))
}

/// Makes the paths in a message lead to the files that the learner knows.
pub fn with_workbook_paths(chain: &Chain<'_>, message: &str) -> String {
    chain.0.values().fold(message.to_owned(), |message, link| {
        let chapter = link.chapter;
        let dir = if link.is_yours() { chapter.exercise_dir() } else { chapter.solution_dir() };
        let with = |separator| format!("{CRATES}{separator}{}", chapter.folder);
        message.replace(&with('/'), &dir).replace(&with('\\'), &dir)
    })
}

fn crate_files(link: &Link<'_>) -> Files {
    let mut needed = link.other_crates.clone();
    for (name, chapter) in &link.built_on {
        let mut dependency = dependency_on(chapter, "..");
        if let Some(table) = dependency.as_table_mut().filter(|_| name != chapter.name()) {
            table.insert("package".to_owned(), chapter.name().into());
        }
        needed.insert(name.clone(), dependency);
    }
    // Tests inside an answer may use the workbook's own crates, so plain `cargo test` leaves them alone.
    let manifest = format!(
        "{}\n[lib]\ntest = false\ndoctest = false\n{}",
        package(link.chapter.name()),
        dependencies(&needed)
    );
    let dir = format!("{CRATES}/{}", link.chapter.folder);
    let sources =
        link.source.0.iter().map(|(path, text)| (format!("{dir}/src/{path}"), text.clone()));
    sources.chain([(format!("{dir}/Cargo.toml"), manifest.into())]).collect()
}

fn package(name: &str) -> String {
    format!(
        "[package]\nname = \"{name}\"\nversion = \"0.1.0\"\nedition = \"2024\"\nrust-version = \"{}\"\npublish = false\n",
        env!("CARGO_PKG_RUST_VERSION")
    )
}

fn dependency_on(chapter: &Chapter, parent: &str) -> Value {
    Table::from_iter([("path".to_owned(), format!("{parent}/{}", chapter.folder).into())]).into()
}

fn dependencies(table: &Table) -> String {
    let lines: String = table.iter().map(|(name, value)| format!("{name} = {value}\n")).collect();
    if lines.is_empty() { lines } else { format!("\n[dependencies]\n{lines}") }
}
