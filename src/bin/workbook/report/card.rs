//! The report card.

use anyhow::Result;

use crate::course::manifest::Chapter;
use crate::judge::progress::Progress;
use crate::report::feedback;
use crate::report::terminal::Ink;

/// Checks every chapter that is started, and returns the card and what to do next.
pub fn with_next_step(progress: &mut Progress<'_>) -> Result<String> {
    let chapters = &progress.course.manifest.chapters;
    let mut first_broken = None;
    for chapter in chapters {
        if progress.assess(chapter)?.state().is_broken() {
            first_broken = first_broken.or(Some(chapter));
        }
    }
    let next = first_broken.or(progress.next_to_do()?);
    let step = next.map_or(feedback::ALL_DONE.to_owned(), |chapter| {
        let heading = format!("Next: chapter {}, {}", chapter.number(), chapter.title);
        format!("{}\n{}", Ink::Bold.on(&heading), feedback::how_to_start(chapter))
    });
    let known = chapters.iter().filter_map(|chapter| Some((chapter, progress.known(chapter)?)));
    let notes: String = known
        .filter(|(_, assessment)| !assessment.notes().is_empty())
        .map(|(chapter, assessment)| feedback::title(chapter) + "\n" + &feedback::notes(assessment))
        .collect();
    Ok(format!("\n{}\n{notes}{step}", render(progress, next)))
}

/// Draws the card from what is known so far, with a pointer at `current`.
pub fn render(progress: &Progress<'_>, current: Option<&Chapter>) -> String {
    let chapters = &progress.course.manifest.chapters;
    let width = chapters.iter().map(|chapter| chapter.title.chars().count()).max().unwrap_or(0);
    let rows = chapters.iter().map(|chapter| {
        let row = row(progress, chapter, current, &format!("{:width$}", chapter.title));
        format!("{row} {:3}/{}\n", points(progress, chapter), chapter.full_points())
    });
    framed(progress, &rows.collect::<String>())
}

/// Draws the card in two columns, for a short terminal.
pub fn render_compact(progress: &Progress<'_>, current: Option<&Chapter>) -> String {
    let chapters = &progress.course.manifest.chapters;
    let cell =
        |chapter: &Chapter| row(progress, chapter, current, &format!("{:15}", chapter.name()));
    let (left, right) = chapters.split_at(chapters.len().div_ceil(2));
    let rows = left.iter().enumerate().map(|(index, chapter)| {
        cell(chapter) + &right.get(index).map(cell).unwrap_or_default() + "\n"
    });
    framed(progress, &rows.collect::<String>())
}

fn framed(progress: &Progress<'_>, rows: &str) -> String {
    format!("{}\n{rows}  {}\n", Ink::Bold.on("Report card"), totals(progress))
}

fn row(
    progress: &Progress<'_>,
    chapter: &Chapter,
    current: Option<&Chapter>,
    name: &str,
) -> String {
    let pointer =
        if current.is_some_and(|current| current.folder == chapter.folder) { '>' } else { ' ' };
    let state = match progress.known(chapter).map(|assessment| assessment.state()) {
        Some(state) => Ink::of(state).on(&format!("{:16}", state.words())),
        None => format!("{:16}", "checking..."),
    };
    format!("{pointer} {:2}  {name}  {state}", chapter.number())
}

pub fn totals(progress: &Progress<'_>) -> String {
    let chapters = &progress.course.manifest.chapters;
    format!(
        "{} points of {}; {} of {} chapters done",
        chapters.iter().map(|chapter| points(progress, chapter)).sum::<u64>(),
        progress.course.manifest.full_points(),
        chapters.iter().filter(|chapter| progress.is_known_done(chapter)).count(),
        chapters.len()
    )
}

fn points(progress: &Progress<'_>, chapter: &Chapter) -> u64 {
    progress.known(chapter).map_or(0, |assessment| assessment.points(chapter))
}
