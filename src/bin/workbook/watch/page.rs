//! What the served book is told. book/src/live/progress shows it.

use huffman::shared::text::without_colour;
use serde_json::{Value, json};

use super::session::Session;
use crate::course::hints::Hints;
use crate::course::manifest::Chapter;
use crate::judge::assessment::{Assessment, Status};
use crate::report::{card, feedback, hint};

pub fn progress(session: &Session<'_>) -> Value {
    let chapters = session.progress.course.manifest.chapters.iter();
    let undone = |chapter: &&Chapter| !session.progress.is_known_done(chapter);
    json!({
        "next": session.progress.onward_from(session.current).find(undone).map(|it| &it.folder),
        "totals": card::totals(&session.progress),
        "chapters": chapters.map(|chapter| about(session, chapter)).collect::<Vec<_>>(),
    })
}

fn about(session: &Session<'_>, chapter: &Chapter) -> Value {
    let news = if chapter.folder == session.current.folder { session.news() } else { "" };
    json!({
        "folder": chapter.folder,
        "name": format!("chapter {}, {}", chapter.number(), chapter.title),
        "file": chapter.exercise_file(),
        "news": without_colour(news),
        "verdict": session.progress.known(chapter).map(|it| verdict(session, chapter, it)),
    })
}

fn verdict(session: &Session<'_>, chapter: &Chapter, assessment: &Assessment) -> Value {
    let check = |name: &str, status: Status| json!({ "name": name, "status": status.word() });
    let checks: Vec<_> = match assessment {
        Assessment::NotStarted => {
            chapter.checks.iter().map(|it| check(&it.name, Status::Unwritten)).collect()
        }
        _ => assessment.checks().iter().map(|it| check(&it.name, it.status)).collect(),
    };
    // Asking for a hint in the terminal says what is wrong with the file.
    let hints = Hints::load(session.progress.course, chapter).ok();
    let hint = hints.as_ref().and_then(|hints| hint::choose(hints, chapter, assessment));
    let problem = assessment.first_problem();
    json!({
        "state": assessment.state().words(),
        "score": format!("{} of {} points", assessment.points(chapter), chapter.full_points()),
        "checks": checks,
        "failure": without_colour(assessment.first_failure()),
        "section": problem.map(|it| json!({ "title": it.section, "anchor": feedback::anchor(it) })),
        "figureFields": problem.map_or(&[][..], |it| &it.figure_fields),
        "remarks": without_colour(&(feedback::notes(assessment) + &feedback::warnings(chapter, assessment))),
        "hint": hint.map(|(topic, it)| json!({ "topic": topic, "steps": [it.nudge, it.idea, it.pseudocode] })),
    })
}
