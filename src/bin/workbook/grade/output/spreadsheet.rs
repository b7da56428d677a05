//! Grades as CSV.

use anyhow::Result;
use huffman::shared::text::printable;

use crate::grade::result::Graded;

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

/// These come after the checks.
const LAST_COLUMNS: [&str; 4] = ["id", "late", "submitted", "same_as_others"];

/// What could not be graded is blank, and never 0.
pub fn row(result: &Graded<'_>, with_header: bool) -> Result<String> {
    let mut csv = csv::Writer::from_writer(Vec::new());
    if with_header {
        let checks = result.manifest.chapters.iter().flat_map(|chapter| {
            chapter.checks.iter().map(|check| format!("{} {}", chapter.folder, check.name))
        });
        csv.write_record(
            COLUMNS
                .map(str::to_owned)
                .into_iter()
                .chain(checks)
                .chain(LAST_COLUMNS.map(str::to_owned)),
        )?;
    }
    let shown_if =
        |is_known: bool, points: u64| if is_known { points.to_string() } else { String::new() };
    let first: [String; COLUMNS.len()] = [
        as_text(&result.submission.name),
        shown_if(result.has_points(), result.points()),
        result.full_points().to_string(),
        result.percent_shown(),
        as_text(result.grade()),
        result.style_points().map(|points| format!("{points:.1}")).unwrap_or_default(),
        result.full_style_points().to_string(),
        result.copied_chapters().join(" "),
        as_text(&result.remarks().join("; ")),
        result.seed.to_string(),
        result.rust_version.to_owned(),
    ];
    let checks = result.chapters.iter().flat_map(|graded| {
        graded.checks().map(|(_, points, _)| shown_if(result.has_a_mark_for(graded), points))
    });
    let student = result.submission.student.as_ref();
    let shared = result.chapters.iter().filter(|graded| !graded.same_as.is_empty());
    let last: [String; LAST_COLUMNS.len()] = [
        as_text(student.map_or("", |student| &student.id)),
        if student.is_some_and(|student| student.is_late) { "late" } else { "" }.to_owned(),
        as_text(student.map_or("", |student| &student.submitted)),
        shared.map(|graded| &*graded.chapter.folder).collect::<Vec<_>>().join(" "),
    ];
    csv.write_record(first.into_iter().chain(checks).chain(last))?;
    Ok(String::from_utf8(csv.into_inner()?)?)
}

/// Puts an apostrophe before anything that a spreadsheet would run as a formula.
pub fn as_text(text: &str) -> String {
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
