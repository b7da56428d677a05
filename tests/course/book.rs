use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{root, succeed, workbook};

fn files_under(dir: &Path, extension: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(dir).unwrap().map(|entry| entry.unwrap().path());
    let found = entries
        .flat_map(|path| if path.is_dir() { files_under(&path, extension) } else { vec![path] });
    found.filter(|path| path.extension().is_some_and(|found| found == extension)).collect()
}

fn sources() -> Vec<(PathBuf, String)> {
    let pages = files_under(&root().join("book/src"), "md");
    pages.into_iter().map(|page| (page.clone(), fs::read_to_string(page).unwrap())).collect()
}

/// Returns each piece of `text` that stands between `start` and `end`.
fn between<'a>(text: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    text.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0))
}

#[test]
#[ignore = "for authors"]
fn every_link_leads_somewhere() {
    let out = tempfile::tempdir().unwrap();
    succeed(workbook(&root()).args(["book", "--out"]).arg(out.path()));

    let mut broken = Vec::new();
    // The page for a missing address finds its files from the root of a server.
    for page in
        files_under(out.path(), "html").into_iter().filter(|page| !page.ends_with("404.html"))
    {
        let html = fs::read_to_string(&page).unwrap();
        let links = between(&html, " href=\"", "\"").filter(|link| !link.starts_with("https://"));
        for link in links.chain(between(&html, " src=\"", "\"")) {
            let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_fragment =
                || fs::read_to_string(&target).unwrap().contains(&format!(" id=\"{fragment}\""));
            if !target.is_file() || !(fragment.is_empty() || has_fragment()) {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
#[ignore = "for authors"]
fn every_rust_example_runs_or_comes_from_a_compiled_file() {
    for (page, text) in sources() {
        for block in between(&text, "```rust,ignore\n", "```") {
            let is_included =
                block.lines().all(|line| line.is_empty() || line.starts_with("{{#include "));
            assert!(is_included, "{} has Rust that nothing compiles:\n{block}", page.display());
        }
        if text.contains("```rust\n") {
            let output = Command::new("rustdoc")
                .args(["--test", "--edition", "2024"])
                .arg(&page)
                .output()
                .unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
        }
    }
}
