//! Grades one submission.

use anyhow::{Result, ensure};
use huffman::shared::report::KILLED;

use super::copies::Copies;
use super::intake::answers::{self, Answers, Found};
use super::intake::{Class, Recogniser};
use super::result::{Graded, GradedChapter};
use super::style::{self, Style};
use crate::course::answer::Answer;
use crate::course::manifest::{Chapter, Manifest};
use crate::judge::assessment::Assessment;
use crate::judge::lane::Lane;

pub struct Grader<'a> {
    pub manifest: &'a Manifest,
    pub class: &'a Class,
    pub recogniser: Recogniser<'a>,
    pub copies: Copies,
    pub seed: u64,
    pub rust_version: String,
}

impl Grader<'_> {
    pub fn grade(&self, index: usize, lane: &mut Lane<'_>) -> Graded<'_> {
        let submission = &self.class.submissions[index];
        let (Answers { mut found, mut notes }, unreadable) =
            match answers::find(submission, self.manifest, &self.recogniser) {
                Ok(answers) => (answers, None),
                Err(problem) => (Answers::default(), Some(format!("{problem:#}"))),
            };
        let mut chapters = Vec::new();
        for chapter in &self.manifest.chapters {
            let sharers = self.copies.sharers(index, chapter).into_iter();
            let mut graded = GradedChapter {
                chapter,
                assessment: Assessment::NotStarted,
                is_unclear: false,
                style: Some(Style::default()),
                is_copy_of_solution: self.copies.is_published(index, chapter),
                same_as: sharers.map(|other| &*self.class.submissions[other].name).collect(),
            };
            match found.remove(&chapter.folder) {
                None => {}
                Some(Found::Refused(why)) => graded.assessment = Assessment::Refused(why),
                Some(Found::Unclear(why)) => {
                    (graded.assessment, graded.is_unclear) = (Assessment::Trouble(why), true)
                }
                Some(Found::Answer(answer)) => {
                    // Trouble may pass, as when another job was short of memory or room.
                    let assessed = self
                        .assess(lane, chapter, &answer)
                        .or_else(|_| self.assess(lane, chapter, &answer));
                    graded.assessment =
                        assessed.unwrap_or_else(|error| Assessment::Trouble(format!("{error:#}")));
                    if graded.points() > 0 {
                        let judged = style::judge(lane, chapter, &answer);
                        graded.style = judged
                            .inspect_err(|error| {
                                notes.push(format!("style was not judged: {error:#}"))
                            })
                            .ok();
                    }
                }
            }
            chapters.push(graded);
        }
        notes.dedup();
        Graded {
            submission,
            manifest: self.manifest,
            chapters,
            unreadable,
            notes,
            seed: self.seed,
            rust_version: &self.rust_version,
        }
    }

    fn assess(
        &self,
        lane: &mut Lane<'_>,
        chapter: &Chapter,
        answer: &Answer,
    ) -> Result<Assessment> {
        let assessment = lane.assess(chapter, answer, &["--seed", &self.seed.to_string()])?;
        let was_killed = assessment
            .checks()
            .iter()
            .any(|check| check.failure.contains(&format!("\n\n  {KILLED}")));
        ensure!(
            !was_killed,
            "the system stopped a check, as it does when memory runs out. Try fewer --jobs"
        );
        Ok(assessment)
    }
}
