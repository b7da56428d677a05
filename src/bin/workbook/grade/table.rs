//! Grades for reading in a terminal.

use huffman::shared::text::printable;

use super::result::Graded;
use crate::course::manifest::Manifest;

/// Lists every check of every chapter that ran.
pub fn of_one(result: &Graded<'_>) -> String {
    let mut text = format!("{}\n\n", printable(&result.name));
    for graded in &result.chapters {
        let (chapter, state) = (graded.chapter, graded.assessment.state());
        text += &format!(
            "{:3}/{:<3} {}: {}\n",
            graded.points(),
            chapter.full_points(),
            chapter.folder,
            state.words()
        );
        if !graded.assessment.checks().is_empty() {
            text.extend(
                graded
                    .checks()
                    .map(|(name, points, full)| format!("{points:9}/{full:<2} {name}\n")),
            );
        }
        let broken = graded.style.broken_rules(chapter);
        if graded.points() > 0 && !broken.is_empty() {
            text += &format!("        style points lost for: {}\n", broken.join(", "));
        }
    }
    text += &format!("\n{}\n", summary(result));
    text.extend(result.remarks().iter().map(|remark| format!("Note: {}\n", printable(remark))));
    text + &conditions(result) + "\n"
}

/// Gives each submission a row, and each chapter a column.
pub fn of_many(manifest: &Manifest, results: &[Graded<'_>]) -> String {
    let width = results
        .iter()
        .map(|result| printable(&result.name).chars().count())
        .fold("submission".len(), usize::max);
    let mut text = format!("{:width$}", "submission");
    text.extend(manifest.chapters.iter().map(|chapter| format!(" {:>3}", &chapter.folder[..2])));
    text += "   points  percent  grade    style\n";
    for result in results {
        text += &format!("{:width$}", printable(&result.name));
        text.extend(result.chapters.iter().map(|graded| format!(" {:3}", graded.points())));
        let points = format!("{}/{}", result.points(), result.full_points());
        let style = format!("{:.1}/{}", result.style_points(), result.full_style_points());
        text += &format!(
            " {points:>8} {:>8}  {:5} {style:>8}\n",
            result.percent_shown(),
            printable(result.grade())
        );
    }
    text.push('\n');
    for result in results {
        text.extend(
            result
                .remarks()
                .iter()
                .map(|remark| format!("{}: {}\n", printable(&result.name), printable(remark))),
        );
    }
    text + &results.first().map(conditions).unwrap_or_default() + "\n"
}

pub fn summary(result: &Graded<'_>) -> String {
    format!(
        "Points: {} of {} ({}%). Grade: {}. Style, scored apart: {:.1} of {}.",
        result.points(),
        result.full_points(),
        result.percent_shown(),
        if result.problem.is_some() { "none".to_owned() } else { printable(result.grade()) },
        result.style_points(),
        result.full_style_points()
    )
}

fn conditions(result: &Graded<'_>) -> String {
    format!("Graded with seed {} and {}.", result.seed, result.rust_version)
}
