//! Gradescope's results.json, and the autograder that produces it.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use huffman::shared::text::printable;
use serde_json::{Value, json};

use super::grader::rust_version;
use super::result::{Graded, GradedChapter};
use super::{manifest_for, table};
use crate::cli;
use crate::course::bundle;
use crate::course::files::{self, Files};
use crate::course::manifest;
use crate::judge::assessment::Assessment;
use crate::report::terminal::say;

/// What students are shown goes in `output` and `tests`. The seed and the copy flag go in `extra_data`, for the teacher.
pub fn results(result: &Graded<'_>) -> Value {
    let mut output = vec![table::summary(result)];
    output.extend(result.problem.iter().chain(&result.notes).cloned());
    for graded in result.chapters.iter().filter(|graded| graded.points() > 0) {
        output.extend(graded.assessment.notes().iter().map(|note| note.trim_end().to_owned()));
        let broken = graded.style.broken_rules(graded.chapter);
        if !broken.is_empty() {
            output.push(format!(
                "{} lost style points for: {}",
                graded.chapter.folder,
                broken.join(", ")
            ));
        }
    }
    json!({
        "score": result.points(),
        "output": output.join("\n"),
        "tests": result.chapters.iter().flat_map(tests).collect::<Vec<_>>(),
        "extra_data": {
            "submission": result.name,
            "max_score": result.full_points(),
            "percent": result.percent(),
            "grade": result.grade(),
            "style": result.style_points(),
            "max_style": result.full_style_points(),
            "same_as_solution": result.copied_chapters(),
            "seed": result.seed,
            "rust": result.rust_version,
        },
    })
}

fn tests(graded: &GradedChapter<'_>) -> Vec<Value> {
    let test = |(index, (name, score, max_score))| {
        let output = match &graded.assessment {
            Assessment::NotStarted => "Not started, or not handed in.",
            Assessment::DoesNotCompile(why)
            | Assessment::Refused(why)
            | Assessment::Trouble(why) => why,
            Assessment::Checked { report, .. } => report
                .checks
                .iter()
                .find(|check| check.name == name)
                .map_or("", |check| &check.failure),
        };
        json!({
            "number": format!("{}.{}", graded.chapter.number(), index + 1),
            "name": format!("{} {name}", graded.chapter.folder),
            "score": score,
            "max_score": max_score,
            "output": output,
        })
    };
    graded.checks().enumerate().map(test).collect()
}

pub fn write_autograder(zip: &Path, assignment: &cli::Assignment) -> Result<()> {
    let course = bundle::files()?;
    let chapters = manifest_for(assignment, &course)?.chapters;
    let numbers: Vec<String> =
        chapters.iter().map(|chapter| chapter.number().to_string()).collect();
    let version = rust_version(Path::new("."))?;
    let fill_in = |script: &str| {
        script
            .replace("\r\n", "\n")
            .replace(
                "@RUST@",
                version
                    .split(' ')
                    .nth(1)
                    .filter(|number| !number.contains('-'))
                    .unwrap_or("stable"),
            )
            .replace("@SEED@", &assignment.seed.to_string())
            .replace("@CHAPTERS@", &numbers.join(","))
            .into_bytes()
    };
    let manifest = match &assignment.course {
        Some(path) => fs::read(path).with_context(|| format!("cannot read {}", path.display()))?,
        None => course[manifest::PATH].clone(),
    };

    let mut contents: Files =
        course.into_iter().map(|(path, file)| (format!("course/{path}"), file)).collect();
    contents.insert("course.toml".to_owned(), manifest);
    contents.insert("setup.sh".to_owned(), fill_in(include_str!("setup.sh")));
    contents.insert("run_autograder".to_owned(), fill_in(include_str!("run_autograder.sh")));
    let archive = files::to_zip(&contents)?;
    File::create_new(zip)
        .and_then(|mut file| file.write_all(&archive))
        .with_context(|| format!("cannot create {}", zip.display()))?;

    let points: u64 = chapters.iter().map(|chapter| chapter.full_points()).sum();
    say(&printable(&format!(
        "Wrote {}. Upload it to Gradescope, and set the autograder's points to {points}.",
        zip.display()
    )));
    Ok(())
}
