//! Gradescope's results.json, and the autograder that produces it.

use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use clap::ValueEnum;
use huffman::shared::text::{printable, printable_lines};
use serde_json::{Value, json};

use super::assignment;
use super::output::table;
use super::result::{Graded, GradedChapter};
use crate::cli;
use crate::course::files::{self, Files};
use crate::course::manifest;
use crate::judge::assessment::Assessment;
use crate::judge::workshop::ask_rustc;
use crate::report::terminal::say;

#[derive(Clone, Copy, ValueEnum)]
pub enum Visibility {
    Visible,
    #[value(alias = "after_due_date")]
    AfterDueDate,
    #[value(alias = "after_published")]
    AfterPublished,
    Hidden,
}

impl Visibility {
    fn word(self) -> String {
        self.to_possible_value().map(|value| value.get_name().replace('-', "_")).unwrap_or_default()
    }
}

/// What students are shown goes in `output` and `tests`. The seed and the copy flag go in `extra_data`, for the teacher.
pub fn results(result: &Graded<'_>, visibility: Visibility) -> Value {
    let mut output = vec![table::summary(result)];
    output.extend(result.problems().into_iter().chain(result.notes.iter().cloned()));
    // Gradescope shows `output` even while it hides the tests. So it then says only what was received.
    let is_hidden = !matches!(visibility, Visibility::Visible);
    if is_hidden {
        let is_started =
            |graded: &&GradedChapter<'_>| !matches!(graded.assessment, Assessment::NotStarted);
        let received: Vec<_> =
            result.chapters.iter().filter(is_started).map(|it| &*it.chapter.folder).collect();
        let received = if received.is_empty() { "none".to_owned() } else { received.join(", ") };
        output[0] =
            format!("Answers received: {received}. Your teacher has hidden the results for now.");
    }
    for graded in result.chapters.iter().filter(|graded| graded.points() > 0 && !is_hidden) {
        output.extend(graded.assessment.notes().iter().map(|note| note.trim_end().to_owned()));
        if let rules @ [_, ..] = &graded.broken_rules()[..] {
            output.push(format!(
                "{} lost style points for: {}",
                graded.chapter.folder,
                rules.join(", ")
            ));
        }
    }
    let student = result.submission.student.as_ref();
    json!({
        "score": result.points(),
        "output": printable_lines(&output.join("\n")),
        "output_format": "text",
        "test_output_format": "text",
        "visibility": visibility.word(),
        "tests": result.chapters.iter().flat_map(tests).collect::<Vec<_>>(),
        "extra_data": {
            "submission": result.submission.name,
            "id": student.map(|student| &student.id),
            "late": student.is_some_and(|student| student.is_late),
            "graded": result.problems().is_empty(),
            "max_score": result.full_points(),
            "percent": result.percent(),
            "grade": result.grade(),
            "style": result.style_points(),
            "max_style": result.full_style_points(),
            "same_as_solution": result.copied_chapters(),
            "same_as_others": result.shared_answers().collect::<Vec<_>>(),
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
            | Assessment::Waiting(why)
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
            "status": if graded.assessment.passed(name) { "passed" } else { "failed" },
            "score": score,
            "max_score": max_score,
            "output": output,
        })
    };
    graded.checks().enumerate().map(test).collect()
}

pub fn write_autograder(
    zip: &Path,
    assignment: &cli::Assignment,
    visibility: Visibility,
) -> Result<()> {
    let course = assignment::whole_course()?;
    let graded = assignment::manifest(assignment, &course)?;
    let numbers: Vec<String> =
        graded.chapters.iter().map(|chapter| chapter.number().to_string()).collect();
    let version = ask_rustc(Path::new("."), "--version")?;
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
            .replace("@VISIBILITY@", &visibility.word())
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

    let points = graded.full_points();
    say(&printable(&format!(
        "Wrote {}. Upload it to Gradescope, and set the autograder's points to {points}.",
        zip.display()
    )));
    Ok(())
}
