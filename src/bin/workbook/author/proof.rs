//! `prove`: shows that a chapter's checks accept what they should and refuse what they should.

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;

use super::steps::Step;
use crate::course::answer::Answer;
use crate::course::manifest::Chapter;
use crate::course::{Course, markers};
use crate::judge::assessment::{Assessment, State, Status};
use crate::judge::checker::cargo_messages;
use crate::judge::overlay::Overlay;
use crate::report::terminal::say;

/// A failure, with its next steps, has to fit a terminal.
const MOST_FAILURE_LINES: usize = 36;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Mistakes {
    mistake: Vec<Mistake>,
    #[serde(default)]
    slow: Vec<SlowAnswer>,
}

/// A right answer that must keep its points and get a note, as a patch to the solution.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SlowAnswer {
    name: String,
    replace: Vec<(String, String)>,
    /// The function that the note is about.
    noted: String,
}

/// A wrong answer, as a patch to the solution.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Mistake {
    name: String,
    /// Pairs of old and new text. The old text occurs exactly once.
    replace: Vec<(String, String)>,
    caught_by: String,
    /// Words in that check's failure which lead to the cause.
    says: String,
    /// A file of the book that must hold exactly this failure.
    quoted_in: Option<String>,
}

/// Tests one chapter's stub, solution, second answer and mistakes. Prints what a learner would see of each.
pub fn prove(course: &Course, overlay: &mut Overlay, chapter: &Chapter) -> Result<()> {
    let folder = &chapter.folder;
    let solution = course.read(&chapter.solution_file())?;
    let second = course.read(&format!("solutions/{folder}/second.rs"))?;
    let mistakes: Mistakes =
        toml::from_str(&course.read(&format!("solutions/{folder}/mistakes.toml"))?)
            .with_context(|| Step::Answers.problem(chapter, "mistakes.toml is not valid"))?;

    passes_under(&[0, 1, 2], overlay, chapter, &solution)
        .with_context(|| format!("the solution to {folder}"))?;
    // Straight after the solution, so that a stale build would show.
    stub_earns_nothing(overlay, chapter, &course.stub(chapter)?)
        .with_context(|| format!("the stub of {folder}"))?;
    passes_under(&[0, 3], overlay, chapter, &second)
        .with_context(|| format!("the second answer to {folder}"))?;
    say(&format!(
        "{folder}: the solution and the second answer pass, and the stub earns nothing\n"
    ));

    let solution = markers::without_markers(&solution);
    let mut missed = Vec::new();
    for mistake in &mistakes.mistake {
        match is_caught(overlay, chapter, &solution, mistake) {
            Ok(first_failure) => say(&format!("--- {folder}: {}\n{first_failure}", mistake.name)),
            Err(error) => {
                missed.push(format!("{folder}, the mistake \"{}\": {error:#}", mistake.name))
            }
        }
    }
    for slow in &mistakes.slow {
        match is_noted(overlay, chapter, &solution, slow) {
            Ok(note) => say(&format!("--- {folder}: {}\n{note}", slow.name)),
            Err(error) => missed.push(format!("{folder}, the slow \"{}\": {error:#}", slow.name)),
        }
    }
    ensure!(missed.is_empty(), missed.join("\n"));
    let (caught, noted) = (mistakes.mistake.len(), mistakes.slow.len());
    say(&format!("{folder} is proved. Mistakes caught: {caught}. Slow answers noted: {noted}."));
    Ok(())
}

/// Checks `source` as the only answer in a clean course.
fn assess(overlay: &mut Overlay, chapter: &Chapter, source: &str, seed: u64) -> Result<Assessment> {
    let answer = Answer([("lib.rs".to_owned(), source.into())].into());
    overlay.lay(&[(chapter.exercise_dir(), &answer)])?;
    let mut checker = overlay.checker();
    checker.seed = seed;
    checker.assess(chapter)
}

fn passes_under(
    seeds: &[u64],
    overlay: &mut Overlay,
    chapter: &Chapter,
    source: &str,
) -> Result<()> {
    for &seed in seeds {
        let assessment = assess(overlay, chapter, source, seed)?;
        ensure!(
            assessment.state() == State::Done,
            "fails under seed {seed}:\n{}",
            assessment.first_failure()
        );
        ensure!(assessment.notes().is_empty(), "gets a note:\n{}", assessment.notes().concat());
        let names: Vec<&String> = assessment.checks().iter().map(|check| &check.name).collect();
        ensure!(
            names.iter().copied().eq(chapter.checks.iter().map(|check| &check.name)),
            Step::Points.problem(chapter, &format!("course.toml should list {names:#?}"))
        );

        let page = std::fs::read_to_string(
            overlay.checker().root.join(format!("book/src/{}.md", chapter.folder)),
        )?;
        for check in assessment.checks() {
            let is_its_heading = |line: &str| {
                line.starts_with('#') && line.trim_start_matches(['#', ' ']) == check.section
            };
            ensure!(
                page.lines().any(is_its_heading),
                Step::Page.problem(
                    chapter,
                    &format!("{} names the missing section {:?}", check.name, check.section)
                )
            );
        }
    }
    Ok(())
}

fn stub_earns_nothing(overlay: &mut Overlay, chapter: &Chapter, stub: &str) -> Result<()> {
    let assessment = assess(overlay, chapter, stub, 0)?;
    ensure!(
        assessment.state() == State::InProgress,
        "is {}:\n{}",
        assessment.state().words(),
        assessment.first_failure()
    );
    if let Some(check) = assessment.checks().iter().find(|check| check.status != Status::Unwritten)
    {
        bail!("{} does not stop at a todo!()", check.name);
    }
    ensure!(!stub.contains("allow("), "switches a warning off");

    let mut build = overlay.checker().cargo("test");
    build.args(["--package", &chapter.exercise_package(), "--no-run", "--message-format", "json"]);
    let built = overlay.checker().run_to_the_end(&mut build)?;
    let log = String::from_utf8_lossy(&built.stderr);
    ensure!(!log.contains("warning:"), "is warned about:\n{log}");
    let said: String = cargo_messages(&built)
        .iter()
        .filter_map(|message| message["message"]["rendered"].as_str())
        .collect();
    ensure!(built.status.success() && said.is_empty(), "does not compile cleanly:\n{said}");
    Ok(())
}

fn is_caught(
    overlay: &mut Overlay,
    chapter: &Chapter,
    solution: &str,
    mistake: &Mistake,
) -> Result<String> {
    let assessment = assess(overlay, chapter, &patched(solution, &mistake.replace)?, 0)?;
    let shown = assessment.first_failure().to_owned();
    let check = assessment
        .checks()
        .iter()
        .find(|check| check.name == mistake.caught_by && check.status == Status::Failed);
    let check = check
        .with_context(|| format!("{} does not fail. Shown first:\n{shown}", mistake.caught_by))?;

    let unwrapped = check.failure.split_whitespace().collect::<Vec<_>>().join(" ");
    ensure!(
        unwrapped.contains(&mistake.says),
        "the failure does not say {:?}:\n{}",
        mistake.says,
        check.failure
    );
    ensure!(
        shown.lines().count() <= MOST_FAILURE_LINES,
        "the failure does not fit a screen:\n{shown}"
    );
    if let Some(path) = &mistake.quoted_in {
        let quoted = std::fs::read_to_string(overlay.checker().root.join(path)).unwrap_or_default();
        ensure!(quoted == check.failure, "{path} should hold:\n{}", check.failure);
    }
    Ok(shown)
}

fn is_noted(
    overlay: &mut Overlay,
    chapter: &Chapter,
    solution: &str,
    slow: &SlowAnswer,
) -> Result<String> {
    let assessment = assess(overlay, chapter, &patched(solution, &slow.replace)?, 0)?;
    ensure!(assessment.state() == State::Done, "loses points:\n{}", assessment.first_failure());
    let start = format!("Note: {} passes, but its time", slow.noted);
    let note = assessment.notes().iter().find(|note| note.starts_with(&start));
    note.cloned().with_context(|| format!("no {start:?} among {:#?}", assessment.notes()))
}

fn patched(solution: &str, replacements: &[(String, String)]) -> Result<String> {
    let mut source = solution.to_owned();
    for (old, new) in replacements {
        ensure!(source.matches(old).count() == 1, "{old:?} is not in the solution exactly once");
        source = source.replace(old, new);
    }
    Ok(source)
}
