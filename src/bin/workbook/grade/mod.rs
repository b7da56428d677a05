//! `grade`: scores submissions against the clean course inside this program.

mod grader;
pub mod gradescope;
mod result;
mod spreadsheet;
mod style;
mod submission;
mod table;

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use huffman::shared::text::printable;

use crate::cli;
use crate::course::Course;
use crate::course::bundle;
use crate::course::files::Files;
use crate::course::manifest::{self, Manifest};
use crate::report::terminal;
use grader::Grader;

/// Returns whether every submission could be graded, whatever it scored.
pub fn run(arguments: &cli::Grade) -> Result<bool> {
    let files = bundle::files()?;
    let manifest = manifest_for(&arguments.assignment, &files)?;
    let dirs = submission_dirs(arguments)?;
    let mut grader = Grader::new(&manifest, files, arguments.assignment.seed)?;

    let mut results = Vec::new();
    for (index, dir) in dirs.iter().enumerate() {
        terminal::note(&printable(&format!(
            "Grading {} ({} of {})",
            dir.display(),
            index + 1,
            dirs.len()
        )));
        let result = grader.grade(dir)?;
        if let Some(problem) = &result.problem {
            terminal::note(&printable(&format!("error: {problem}")));
        }
        results.push(result);
    }

    let is_one = results.len() == 1 && !arguments.each;
    let text = match (arguments.json, arguments.csv) {
        (true, _) if is_one => format!("{:#}\n", gradescope::results(&results[0])),
        (true, _) => format!(
            "{:#}\n",
            results.iter().map(gradescope::results).collect::<serde_json::Value>()
        ),
        (_, true) => spreadsheet::render(&manifest, &results)?,
        _ if is_one => table::of_one(&results[0]),
        _ => table::of_many(&manifest, &results),
    };
    match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(error).context("cannot write the grades")
        }
        _ => Ok(results.iter().all(|result| result.problem.is_none())),
    }
}

/// Never reads the course.toml of the current folder, which may be a submission.
fn manifest_for(assignment: &cli::Assignment, files: &Files) -> Result<Manifest> {
    let built_in = Manifest::parse(&files[manifest::PATH])
        .with_context(|| format!("{} is not valid", manifest::PATH))?;
    let mut manifest = match &assignment.course {
        Some(path) => {
            let manifest = Manifest::load(path)?;
            ensure_all_exist(&manifest, &built_in)
                .with_context(|| format!("{} is not valid", path.display()))?;
            manifest
        }
        None => built_in,
    };
    if let Some(list) = &assignment.chapters {
        let mut ranges = Vec::new();
        for item in list.split(',').map(str::trim) {
            let numbers = item.split_once('-').filter(|(_, last)| last.parse::<u32>().is_ok());
            let (first, last) = numbers.unwrap_or((item, item));
            let range = manifest.find(first)?.number()..=manifest.find(last)?.number();
            ensure!(!range.is_empty(), "--chapters {item} runs backwards");
            ranges.push(range);
        }
        manifest
            .chapters
            .retain(|chapter| ranges.iter().any(|range| range.contains(&chapter.number())));
    }
    Ok(manifest)
}

/// A misspelt check would silently cost everyone its points.
fn ensure_all_exist(manifest: &Manifest, built_in: &Manifest) -> Result<()> {
    for chapter in &manifest.chapters {
        let real = built_in.chapters.iter().find(|real| real.folder == chapter.folder);
        let real = real.with_context(|| format!("there is no chapter {}", chapter.folder))?;
        for check in &chapter.checks {
            ensure!(
                real.checks.iter().any(|real| real.name == check.name),
                "{} has no check {}",
                chapter.folder,
                check.name
            );
        }
    }
    Ok(())
}

fn submission_dirs(arguments: &cli::Grade) -> Result<Vec<PathBuf>> {
    if arguments.dirs.is_empty() {
        let here = std::env::current_dir().context("cannot find the current folder")?;
        return Ok(vec![Course::root_around(&here).unwrap_or(&here).to_owned()]);
    }
    if !arguments.each {
        return Ok(arguments.dirs.clone());
    }
    let mut dirs = Vec::new();
    for parent in &arguments.dirs {
        let entries =
            fs::read_dir(parent).with_context(|| format!("cannot read {}", parent.display()))?;
        let visible =
            entries.flatten().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
        let mut inside: Vec<PathBuf> =
            visible.map(|entry| entry.path()).filter(|path| path.is_dir()).collect();
        ensure!(!inside.is_empty(), "{} holds no folders", parent.display());
        inside.sort();
        dirs.extend(inside);
    }
    Ok(dirs)
}
