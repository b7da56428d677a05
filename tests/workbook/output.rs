//! What `workbook` prints. Review a change with `cargo insta review`.

use std::fs;

use insta::assert_snapshot;

use crate::Workbook;

/// A course of its own, so that a teacher's changes to the real one fail no test.
const COURSE: &str = r#"
bands = [{ grade = "pass", from_percent = 0 }]
style = { rustfmt = 0, clippy = 0, doc_comments = 0, no_std_heap = 0 }

[[chapter]]
folder = "00-counts"
title = "Counting"
checks = [{ name = "count::works", points = 3 }]

[[chapter]]
folder = "02-tree"
title = "The tree"
checks = [{ name = "merge::works", points = 12 }]
"#;

const HINTS: &str = r#"
[count]
nudge = "A nudge is one paragraph. It is wrapped to fit a terminal of eighty columns, between words."
idea = "So is the idea."
pseudocode = """
for each line:
    keep its indentation
"""
"#;

fn printed(args: &[&str]) -> String {
    let workbook = Workbook::new();
    fs::write(workbook.path("exercises/course.toml"), COURSE).unwrap();
    fs::write(workbook.path("exercises/00-counts/hints.toml"), HINTS).unwrap();
    workbook.run(args).1.replace("workbook.exe", "workbook")
}

#[test]
fn a_fresh_card() {
    assert_snapshot!(printed(&["status"]));
}

#[test]
fn a_chapter_that_is_not_started() {
    assert_snapshot!(printed(&["check", "2"]));
}

#[test]
fn all_three_hints() {
    assert_snapshot!(printed(&["hint", "--step", "3"]));
}

#[test]
fn help() {
    assert_snapshot!(
        [&["--help"][..], &["grade", "--help"], &["course", "--help"]].map(printed).join("\n")
    );
}
