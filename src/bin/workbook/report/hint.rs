//! Which hint to give, and how it looks.

use huffman::shared::text::{indented, paragraph};

use super::terminal::Ink;
use crate::course::Course;
use crate::course::hints::{Hint, Hints};
use crate::course::manifest::Chapter;
use crate::judge::assessment::{Assessment, State};

pub const STEPS: u8 = 3;

/// Returns the hint for the check that stands in the way, and what it is about.
pub fn choose<'h>(
    hints: &'h Hints,
    chapter: &Chapter,
    assessment: &Assessment,
) -> Option<(&'h String, &'h Hint)> {
    match assessment {
        Assessment::NotStarted => hints.for_check(&chapter.checks.first()?.name),
        _ => hints.for_check(&assessment.first_problem()?.name),
    }
}

pub fn why_none(assessment: &Assessment) -> &'static str {
    match assessment.state() {
        State::Done => "This chapter is done, so it needs no hint.",
        State::Waiting => "Hints start once the earlier chapter is done.",
        _ => "Hints start once the checks can run. Mend the error first.",
    }
}

pub fn after_the_last(course: &Course, chapter: &Chapter) -> String {
    if !course.has_solution(chapter) {
        return "That was the last hint.".to_owned();
    }
    format!(
        "That was the last hint. For the model answer: cargo workbook solution {}",
        chapter.number()
    )
}

pub fn render(topic: &str, hint: &Hint, step: u8) -> String {
    let (kind, text) = match step {
        1 => ("a nudge", paragraph(&hint.nudge)),
        2 => ("the idea", paragraph(&hint.idea)),
        _ => ("pseudocode", indented(&hint.pseudocode)),
    };
    format!("{}\n{text}", Ink::Bold.on(&format!("Hint {step} of {STEPS} for {topic}: {kind}")))
}
