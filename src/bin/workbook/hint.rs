//! `hint`: a nudge, then the idea, then pseudocode.

use std::fs;

use anyhow::Result;

use crate::course::Course;
use crate::course::assessment::{Assessment, State};
use crate::course::hints::{Hint, Hints};
use crate::course::manifest::Chapter;
use crate::progress::Progress;
use crate::terminal::{Ink, paragraph, say};

pub const STEPS: u8 = 3;

/// Which hint was given last, so that asking again gives more. Losing it loses nothing.
const LAST_HINT: &str = "target/last-hint";

pub fn run(course: &Course, chapter: Option<&str>, step: Option<u8>) -> Result<()> {
    let mut progress = Progress::new(course);
    let chapter = progress.named_or_current(chapter)?;
    let assessment = progress.assess(chapter)?;
    let hints = Hints::load(course, chapter)?;
    let Some((topic, hint)) = choose(&hints, chapter, assessment) else {
        say(format!("{}\n{}", assessment.first_failure(), why_none(assessment)).trim_start());
        return Ok(());
    };

    let (memo, asked) = (course.root.join(LAST_HINT), format!("{} {topic} ", chapter.folder));
    let last = fs::read_to_string(&memo)
        .ok()
        .and_then(|last| last.strip_prefix(&asked)?.parse::<u8>().ok());
    let step = step.unwrap_or(last.unwrap_or(0).min(STEPS - 1) + 1);
    let _ = fs::create_dir_all(course.root.join("target"))
        .and_then(|()| fs::write(memo, format!("{asked}{step}")));

    let number = chapter.number();
    let more = match step {
        STEPS => after_the_last(chapter),
        _ => format!("For a stronger hint, ask again: cargo workbook hint {number}"),
    };
    let earlier: String = (1..=step).map(|step| render(topic, hint, step) + "\n").collect();
    say(&(earlier + &more));
    Ok(())
}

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
        _ => "Hints start once the checks can run. Mend the error first.",
    }
}

pub fn after_the_last(chapter: &Chapter) -> String {
    format!(
        "That was the last hint. For the model answer: cargo workbook solution {}",
        chapter.number()
    )
}

pub fn render(topic: &str, hint: &Hint, step: u8) -> String {
    let (kind, text) = match step {
        1 => ("a nudge", paragraph(&hint.nudge)),
        2 => ("the idea", paragraph(&hint.idea)),
        _ => ("pseudocode", hint.pseudocode.lines().map(|line| format!("  {line}\n")).collect()),
    };
    format!("{}\n{text}", Ink::Bold.on(&format!("Hint {step} of {STEPS} for {topic}: {kind}")))
}
