//! Grades as CSV.

use anyhow::Result;
use huffman::shared::text::printable;

use super::result::Graded;
use crate::course::manifest::Manifest;

const COLUMNS: [&str; 11] = [
    "submission",
    "points",
    "out_of",
    "percent",
    "grade",
    "style",
    "style_out_of",
    "same_as_solution",
    "notes",
    "seed",
    "rust",
];

pub fn render(manifest: &Manifest, results: &[Graded<'_>]) -> Result<String> {
    let mut csv = csv::Writer::from_writer(Vec::new());
    let checks = manifest.chapters.iter().flat_map(|chapter| {
        chapter.checks.iter().map(|check| format!("{} {}", chapter.folder, check.name))
    });
    csv.write_record(COLUMNS.map(str::to_owned).into_iter().chain(checks))?;
    for result in results {
        let summary: [String; COLUMNS.len()] = [
            as_text(&result.name),
            result.points().to_string(),
            result.full_points().to_string(),
            result.percent_shown(),
            as_text(result.grade()),
            format!("{:.1}", result.style_points()),
            result.full_style_points().to_string(),
            result.copied_chapters().join(" "),
            as_text(&result.remarks().join("; ")),
            result.seed.to_string(),
            result.rust_version.clone(),
        ];
        let checks = result
            .chapters
            .iter()
            .flat_map(|graded| graded.checks().map(|(_, points, _)| points.to_string()));
        csv.write_record(summary.into_iter().chain(checks))?;
    }
    Ok(String::from_utf8(csv.into_inner()?)?)
}

/// Puts an apostrophe before anything that a spreadsheet would run as a formula.
fn as_text(text: &str) -> String {
    // Where spreadsheets split on semicolons, a cell can also start after one.
    let guard = |part: &str| {
        if part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) {
            format!("'{part}")
        } else {
            part.to_owned()
        }
    };
    printable(&text.replace('\n', " ")).split(';').map(guard).collect::<Vec<_>>().join(";")
}
