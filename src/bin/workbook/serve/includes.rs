//! Finds an `{{#include}}` that leads nowhere. mdBook would leave a gap in the page, and report success.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// As far as mdBook follows an include within an include.
const DEEPEST: usize = 10;

/// Checks `page`, and the files that it includes.
pub fn check(page: &Path) -> Result<()> {
    check_text(page, &read(page)?, 0)
}

fn check_text(page: &Path, text: &str, depth: usize) -> Result<()> {
    ensure!(depth < DEEPEST, "its includes go round in a circle");
    for include in includes(text) {
        let (name, part) = include.split_once(':').unwrap_or((include, ""));
        let file = page.with_file_name(name);
        let follow = || {
            let text = read(&file)?;
            ensure!(has_part(&text, part), "{} has no part {part:?}", file.display());
            if part.is_empty() { check_text(&file, &text, depth + 1) } else { Ok(()) }
        };
        match follow() {
            Err(error) if depth == 0 => {
                return Err(error.context(format!("{} cannot include {include}", page.display())));
            }
            followed => followed?,
        }
    }
    Ok(())
}

/// Returns the `FILE`, `FILE:ANCHOR` or `FILE:LINE:LINE` of each include that is not escaped.
fn includes(text: &str) -> impl Iterator<Item = &str> {
    text.match_indices("{{").filter(|&(at, _)| !text[..at].ends_with('\\')).filter_map(|(at, _)| {
        let mut words = text[at + 2..].split_once("}}")?.0.split_whitespace();
        let is_include = ["#include", "#rustdoc_include", "#playground"].contains(&words.next()?);
        words.next().filter(|_| is_include)
    })
}

fn has_part(text: &str, part: &str) -> bool {
    let start = part.split(':').next().unwrap_or_default();
    let is_the_anchor = |line: &str| {
        line.split_once("ANCHOR:")
            .is_some_and(|(_, rest)| rest.split_whitespace().next() == Some(start))
    };
    match start.parse::<usize>() {
        Ok(line) => line <= text.lines().count(),
        Err(_) => start.is_empty() || text.lines().any(is_the_anchor),
    }
}

fn read(file: &Path) -> Result<String> {
    fs::read_to_string(file).with_context(|| format!("cannot read {}", file.display()))
}
