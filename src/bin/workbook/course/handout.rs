//! A workbook for a class, without the answers to some chapter and to all after it.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::answer::decode_text;
use super::files::Files;
use super::manifest::{Chapter, Manifest, is_chapter_folder};

/// What only authors need. Their tests quote answers, and the figures are drawn by them.
const LEFT_OUT: [&str; 10] = [
    ".ci/",
    ".github/",
    "book/figures/Cargo.toml",
    "book/figures/src/",
    "tests/bench/",
    "tests/browser/",
    "tests/course/",
    "tests/fuzz/",
    "tests/workbook/main.rs",
    "tests/workbook/output.rs",
];

const RUNNERS_TESTS: &str = "[[test]]\nname = \"workbook\"\npath = \"tests/workbook/main.rs\"\nrequired-features = [\"workbook\"]\n\n";

/// Turns the whole course into a handout for the chapters `set`.
pub fn make(mut files: Files, all: &Manifest, set: &[Chapter]) -> Result<Files> {
    let first = set.iter().map(Chapter::number).min().context("no chapter is set")?;
    let withheld: Vec<_> =
        all.chapters.iter().filter(|chapter| chapter.number() >= first).collect();
    files.retain(|path, _| {
        let is_withheld = withheld
            .iter()
            .any(|chapter| path.starts_with(&format!("{}/", chapter.solution_dir())));
        !is_withheld && !LEFT_OUT.iter().any(|start| path.starts_with(start))
    });
    edit(&mut files, "Cargo.toml", |text| {
        let is_kept = |line: &&str| {
            !["\"book/figures\",", "\"tests/bench\",", "\"tests/course\","].contains(&line.trim())
        };
        text.lines()
            .filter(is_kept)
            .flat_map(|line| [line, "\n"])
            .collect::<String>()
            .replace(RUNNERS_TESTS, "")
    });

    for chapter in &withheld {
        let manifest = format!("{}/Cargo.toml", chapter.exercise_dir());
        let examples = format!("{}/examples/", chapter.exercise_dir());
        let paths: Vec<_> = files
            .keys()
            .filter(|path| **path == manifest || path.starts_with(&examples))
            .cloned()
            .collect();
        for path in paths {
            edit(&mut files, &path, |text| rewired(text, &withheld));
        }
        // The build script compares with this, where it would with the solution's.
        files.insert(format!("{}/stub.toml", chapter.exercise_dir()), files[&manifest].clone());
        if String::from_utf8_lossy(&files[&manifest]).contains("package = \"ex") {
            let notice = format!("## Your turn\n\n> {}\n", own_answers(first));
            edit(&mut files, &format!("book/src/{}.md", chapter.folder), |text| {
                text.replacen("## Your turn\n", &notice, 1)
            });
        }
    }

    let numbers: Vec<_> = set.iter().map(|chapter| chapter.number().to_string()).collect();
    let notice = format!(
        "\n\n> **This copy is for a class.** The chapters to hand in are: {}. It has no model solutions from chapter {first} on.\n\
         > {}\n> Hand in a zip of the folder `exercises`, unless your teacher asks for something else.\n\n",
        numbers.join(", "),
        own_answers(first)
    );
    for page in ["README.md", "book/src/welcome.md"] {
        edit(&mut files, page, |text| text.replacen("\n\n", &notice, 1));
    }
    files.insert(".github/workflows/check.yml".to_owned(), include_str!("handout.yml").into());
    Ok(files)
}

fn own_answers(first: u32) -> String {
    format!(
        "Where the book says that you build on the model solution of chapter {first} or later, here you build on your own answer."
    )
}

/// Names the learner's answer wherever `text` names a solution that is withheld.
fn rewired(text: &str, withheld: &[&Chapter]) -> String {
    withheld.iter().fold(text.to_owned(), |text, chapter| {
        let text = text.replace(&chapter.solution_package(), &chapter.exercise_package());
        text.replace(&format!("../{}", chapter.solution_dir()), &chapter.folder)
    })
}

fn edit(files: &mut Files, path: &str, change: impl FnOnce(&str) -> String) {
    if let Some(file) = files.get_mut(path) {
        *file = change(&decode_text(file).unwrap_or_default()).into();
    }
}

/// Returns whether `files` lack a solution, and so cannot grade.
pub fn is_one(files: &Files) -> bool {
    files.keys().any(|path| path.ends_with("/stub.toml"))
}

/// Returns the folders of the learner's own answers that the exercise in `folder` is built on. Only a handout has any.
pub fn answers_under(root: &Path, folder: &str) -> BTreeSet<String> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![folder.to_owned()]);
    while let Some(folder) = pending.pop() {
        let manifest = fs::read_to_string(root.join("exercises").join(folder).join("stub.toml"))
            .unwrap_or_default();
        let needed = manifest.lines().filter(|line| !line.contains("optional"));
        let earlier =
            needed.filter_map(|line| line.split_once("path = \"../")?.1.split('"').next());
        pending.extend(
            earlier
                .filter(|it| is_chapter_folder(it) && found.insert((*it).to_owned()))
                .map(str::to_owned),
        );
    }
    found
}
