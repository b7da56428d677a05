//! A page for each student. It holds nothing about other students, and no lead about copying.

use std::fs::File;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use huffman::shared::text::printable_lines;

use super::table;
use crate::grade::result::{Graded, GradedChapter};

pub fn write(dir: &Path, result: &Graded<'_>) -> Result<()> {
    let path = dir.join(format!("{}.html", result.submission.file_stem));
    let written =
        File::create_new(&path).and_then(|mut file| file.write_all(page(result).as_bytes()));
    written.with_context(|| format!("cannot write {}", path.display()))
}

fn page(result: &Graded<'_>) -> String {
    let student = result.submission.student.as_ref();
    let name = student.map_or(result.submission.file_stem.clone(), |student| student.in_words());
    let mut body =
        element("h1", &format!("Feedback for {name}")) + &element("p", &table::summary(result));
    let late = student.filter(|student| student.is_late).map(|_| "handed in late".to_owned());
    let unreadable = result.unreadable.iter().map(|why| format!("not graded: {why}"));
    body.extend(
        unreadable
            .chain(late)
            .chain(result.notes.iter().cloned())
            .map(|note| element("p", &format!("Note: {note}"))),
    );
    body.extend(result.chapters.iter().filter(|_| result.unreadable.is_none()).map(section));
    include_str!("feedback.html").replace("{body}", &body)
}

fn section(graded: &GradedChapter<'_>) -> String {
    let (chapter, assessment) = (graded.chapter, &graded.assessment);
    let score = format!("{} of {} points", graded.points(), chapter.full_points());
    let score = if graded.trouble().is_some() { "no mark yet" } else { &score };
    let title = format!(
        "Chapter {}, {}: {}, {score}",
        chapter.number(),
        chapter.title,
        assessment.state().words()
    );
    let mut html = element("h2", &title);
    if !assessment.first_failure().is_empty() {
        html += &element("pre", assessment.first_failure());
    }
    if let Some(check) = assessment.first_problem() {
        html += &element(
            "p",
            &format!("Reread \"{}\" in chapter {}.", check.section, chapter.number()),
        );
    }
    html.extend(assessment.notes().iter().map(|note| element("p", note)));
    if let rules @ [_, ..] = &graded.broken_rules()[..] {
        html += &element("p", &format!("Style points lost for: {}.", rules.join(", ")));
    }
    if !assessment.checks().is_empty() {
        let row = |(name, points, full): (&str, u64, u64)| {
            let verdict = if assessment.passed(name) { "passes" } else { "fails" };
            format!(
                "<tr class={verdict}>{}</tr>",
                [name, verdict, &format!("{points}/{full}")]
                    .map(|cell| element("td", cell))
                    .concat()
            )
        };
        let rows: String = graded.checks().map(row).collect();
        html +=
            &format!("<details><summary>Every check</summary><table>{rows}</table></details>\n");
    }
    html
}

/// Whatever `text` holds stays text.
fn element(tag: &str, text: &str) -> String {
    let text = printable_lines(text.trim_end())
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;");
    format!("<{tag}>{text}</{tag}>\n")
}
