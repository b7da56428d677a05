//! One submission's marks.

use super::style::Style;
use crate::course::manifest::{Chapter, Manifest};
use crate::judge::assessment::Assessment;

pub struct Graded<'a> {
    pub name: String,
    pub manifest: &'a Manifest,
    pub chapters: Vec<GradedChapter<'a>>,
    /// Why it could not be graded at all.
    pub problem: Option<String>,
    /// What a teacher should know, though it changes no score.
    pub notes: Vec<String>,
    pub seed: u64,
    pub rust_version: String,
}

pub struct GradedChapter<'a> {
    pub chapter: &'a Chapter,
    pub assessment: Assessment,
    pub style: Style,
    pub is_copy_of_solution: bool,
}

impl GradedChapter<'_> {
    pub fn points(&self) -> u64 {
        self.assessment.points(self.chapter)
    }

    /// Returns each check's name, the points that it earned, and the points that it is worth.
    pub fn checks(&self) -> impl Iterator<Item = (&str, u64, u64)> {
        self.chapter.checks.iter().map(|check| {
            let full = self.chapter.points_for(check);
            (&*check.name, if self.assessment.passed(&check.name) { full } else { 0 }, full)
        })
    }
}

impl Graded<'_> {
    pub fn points(&self) -> u64 {
        self.chapters.iter().map(GradedChapter::points).sum()
    }

    pub fn full_points(&self) -> u64 {
        self.manifest.chapters.iter().map(Chapter::full_points).sum()
    }

    pub fn percent(&self) -> f64 {
        100.0 * self.points() as f64 / self.full_points().max(1) as f64
    }

    /// Rounds down, so that the figure shown never reaches a band that the grade did not.
    pub fn percent_shown(&self) -> String {
        format!("{:.1}", (self.percent() * 10.0).floor() / 10.0)
    }

    /// Is empty for a submission that could not be graded.
    pub fn grade(&self) -> &str {
        if self.problem.is_some() { "" } else { self.manifest.grade_for(self.percent()) }
    }

    /// Counts each chapter's style in proportion to the points that it earned, so that a tidy stub earns nothing.
    pub fn style_points(&self) -> f64 {
        let of_chapter = |graded: &GradedChapter<'_>| {
            let share = graded.points() as f64 / graded.chapter.full_points().max(1) as f64;
            share * graded.style.points(&self.manifest.style) as f64
        };
        (self.chapters.iter().map(of_chapter).sum::<f64>() * 10.0).round() / 10.0
    }

    pub fn full_style_points(&self) -> u64 {
        self.manifest
            .chapters
            .iter()
            .map(|chapter| Style::flawless(chapter).points(&self.manifest.style))
            .sum()
    }

    pub fn copied_chapters(&self) -> Vec<&str> {
        self.chapters
            .iter()
            .filter(|graded| graded.is_copy_of_solution)
            .map(|graded| &*graded.chapter.folder)
            .collect()
    }

    /// Returns all that is worth a line beside the score.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks: Vec<String> =
            self.problem.iter().map(|problem| format!("not graded: {problem}")).collect();
        for graded in &self.chapters {
            let folder = &graded.chapter.folder;
            match &graded.assessment {
                Assessment::DoesNotCompile(_) => remarks.push(format!("{folder} does not compile")),
                Assessment::Refused(why) => remarks.push(format!("{folder}: {}", why.trim_end())),
                _ => {}
            }
            for note in graded.assessment.notes() {
                let words: Vec<_> = note.split_whitespace().skip(1).collect();
                remarks.push(format!("{folder}: {}", words.join(" ")));
            }
        }
        let copied = self.copied_chapters();
        if !copied.is_empty() {
            remarks.push(format!("the same as the published solution: {}", copied.join(", ")));
        }
        remarks.extend(self.notes.iter().cloned());
        remarks
    }
}
