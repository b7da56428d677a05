//! One submission's marks.

use super::intake::Submission;
use super::style::Style;
use crate::course::manifest::{Chapter, Manifest};
use crate::judge::assessment::Assessment;
use crate::report::feedback::first_few;

const MOST_SHARERS_NAMED: usize = 5;

pub struct Graded<'a> {
    pub submission: &'a Submission,
    pub manifest: &'a Manifest,
    pub chapters: Vec<GradedChapter<'a>>,
    /// Why no answer could be taken from it.
    pub unreadable: Option<String>,
    /// What student and teacher should know, though it changes no score.
    pub notes: Vec<String>,
    pub seed: u64,
    pub rust_version: &'a str,
}

pub struct GradedChapter<'a> {
    pub chapter: &'a Chapter,
    pub assessment: Assessment,
    /// Whether its trouble is that the teacher must say which answer counts. Any other is the machine's.
    pub is_unclear: bool,
    /// There is none if it could not be judged.
    pub style: Option<Style>,
    pub is_copy_of_solution: bool,
    /// The other submissions that have the same answer.
    pub same_as: Vec<&'a str>,
}

impl GradedChapter<'_> {
    pub fn points(&self) -> u64 {
        self.assessment.points(self.chapter)
    }

    pub fn trouble(&self) -> Option<&str> {
        if let Assessment::Trouble(why) = &self.assessment { Some(why.trim_end()) } else { None }
    }

    pub fn broken_rules(&self) -> Vec<&'static str> {
        self.style
            .iter()
            .filter(|_| self.points() > 0)
            .flat_map(|style| style.broken_rules(self.chapter))
            .collect()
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
    /// Returns why it, or some of its chapters, could not be graded.
    pub fn problems(&self) -> Vec<String> {
        let of_chapter = |graded: &GradedChapter<'_>| {
            Some(format!("{}: {}", graded.chapter.folder, graded.trouble()?))
        };
        self.unreadable.iter().cloned().chain(self.chapters.iter().filter_map(of_chapter)).collect()
    }

    pub fn has_a_mark_for(&self, graded: &GradedChapter<'_>) -> bool {
        self.unreadable.is_none() && graded.trouble().is_none()
    }

    /// Returns whether the sum of its points is worth showing. It is with an unclear chapter, which adds none.
    pub fn has_points(&self) -> bool {
        let is_marked = |graded: &GradedChapter<'_>| self.has_a_mark_for(graded);
        self.chapters.iter().any(is_marked)
            && self.chapters.iter().all(|graded| is_marked(graded) || graded.is_unclear)
    }

    pub fn points(&self) -> u64 {
        self.chapters.iter().map(GradedChapter::points).sum()
    }

    pub fn full_points(&self) -> u64 {
        self.manifest.full_points()
    }

    pub fn percent(&self) -> f64 {
        100.0 * self.points() as f64 / self.full_points().max(1) as f64
    }

    /// Rounds down, so that the figure shown never reaches a band that the grade did not.
    pub fn percent_shown(&self) -> String {
        let percent = (self.percent() * 10.0).floor() / 10.0;
        if self.problems().is_empty() { format!("{percent:.1}") } else { String::new() }
    }

    /// Is empty for a submission that could not be graded.
    pub fn grade(&self) -> &str {
        if !self.problems().is_empty() { "" } else { self.manifest.grade_for(self.percent()) }
    }

    /// Counts each chapter's style in proportion to the points that it earned, so that a tidy stub earns nothing.
    pub fn style_points(&self) -> Option<f64> {
        let of_chapter = |graded: &GradedChapter<'_>| {
            let share = graded.points() as f64 / graded.chapter.full_points().max(1) as f64;
            Some(share * graded.style.as_ref()?.points(&self.manifest.style) as f64)
        };
        let sum: f64 = self.chapters.iter().map(of_chapter).sum::<Option<f64>>()?;
        self.has_points().then_some((sum * 10.0).round() / 10.0)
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

    pub fn shared_answers(&self) -> impl Iterator<Item = String> {
        self.chapters.iter().filter(|graded| !graded.same_as.is_empty()).map(|graded| {
            let names = first_few(&graded.same_as, MOST_SHARERS_NAMED);
            format!("{} is the same as that of {names}", graded.chapter.folder)
        })
    }

    /// Returns all that is worth a line beside the score. It names other students, so it is for the teacher alone.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks: Vec<String> =
            self.problems().iter().map(|problem| format!("not graded: {problem}")).collect();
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
        remarks.extend(self.shared_answers());
        if self.submission.student.as_ref().is_some_and(|student| student.is_late) {
            remarks.push("handed in late".to_owned());
        }
        remarks.extend(self.notes.iter().cloned());
        remarks
    }
}
