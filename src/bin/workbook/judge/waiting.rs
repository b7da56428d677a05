//! In a handout, a chapter is built on the learner's earlier answers. One of those may be why it fails.

use anyhow::Result;
use huffman::shared::text::wrapped;

use super::assessment::{Assessment, State};
use super::checker::Checker;
use super::progress::without_building;
use crate::course::manifest::Chapter;
use crate::course::{Course, handout};

/// Returns `own`, unless an unfinished earlier chapter has kept it from being about `chapter`.
pub fn with_earlier_answers_in_mind(
    checker: &Checker,
    chapter: &Chapter,
    own: Result<Assessment>,
) -> Result<Assessment> {
    let folders = handout::answers_under(&checker.root, &chapter.folder);
    if folders.is_empty()
        || matches!(&own, Ok(own) if matches!(own.state(), State::Done | State::DoesNotCompile))
    {
        return own;
    }
    let course = Course::around(&checker.root)?;
    for earlier in course.manifest.chapters.iter().filter(|it| folders.contains(&it.folder)) {
        let state = without_building(&course, earlier)
            .map_or_else(|| checker.assess_by_itself(earlier), Ok)?
            .state();
        if state == State::Done {
            continue;
        }
        let (number, words) = (earlier.number(), state.words());
        let why = format!(
            "is built on your answer to chapter {number} ({words}). Finish that first: cargo workbook check {number}"
        );
        let failure = own.as_ref().map_or("", Assessment::first_failure);
        let stops_in_another =
            folders.iter().any(|folder| failure.contains(&format!("{folder}/src")));
        return Ok(match own {
            Ok(Assessment::Checked { mut report, warnings }) if !stops_in_another => {
                report.notes.push(format!("Note: this chapter {why}"));
                Assessment::Checked { report, warnings }
            }
            _ => Assessment::Waiting(
                wrapped(&format!(
                    "Chapter {} waits for chapter {number}. It {why}",
                    chapter.number()
                )) + "\n",
            ),
        });
    }
    own
}
