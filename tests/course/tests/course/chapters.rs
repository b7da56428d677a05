use std::collections::BTreeSet;
use std::fs;

use course::workbook::hints::Hints;
use course::{derived, proof, scratch_copy, this_course};
use pretty_assertions::assert_eq;

#[test]
#[ignore = "for authors"]
fn stubs_earn_nothing_right_answers_pass_and_mistakes_are_caught() {
    let course = this_course().unwrap();
    let mut overlay = scratch_copy(&course).unwrap();
    let proofs = course
        .manifest
        .chapters
        .iter()
        .map(|chapter| proof::prove(&course, &mut overlay, chapter, &|_| {}));
    let problems: Vec<String> =
        proofs.filter_map(|proof| Some(format!("{:#}", proof.err()?))).collect();
    assert!(problems.is_empty(), "{}", problems.join("\n\n"));
}

#[test]
#[ignore = "for authors"]
fn each_exercise_is_its_solutions_stub() {
    let course = this_course().unwrap();
    for chapter in &course.manifest.chapters {
        let exercise = course.read(&chapter.exercise_file()).unwrap();
        assert_eq!(
            exercise,
            course.stub(chapter).unwrap(),
            "exercises hold no answers in the course itself. To save this file and derive it again: cargo course stubs {}",
            chapter.number()
        );
    }
}

#[test]
#[ignore = "for authors"]
fn figures_and_excerpts_are_up_to_date() {
    let course = this_course().unwrap();
    for chapter in &course.manifest.chapters {
        for (path, text) in derived::book_files(&course, chapter).unwrap() {
            assert!(
                course.read(&path).unwrap() == text,
                "{path} is stale. Run: cargo course regenerate {}",
                chapter.number()
            );
        }
    }
}

#[test]
#[ignore = "for authors"]
fn the_manifest_lists_every_exercise() {
    let course = this_course().unwrap();
    let listed: BTreeSet<String> =
        course.manifest.chapters.iter().map(|chapter| chapter.folder.clone()).collect();
    for parent in ["exercises", "solutions"] {
        let entries = fs::read_dir(course.root.join(parent)).unwrap().map(Result::unwrap);
        let folders = entries
            .filter(|entry| entry.path().is_dir())
            .map(|entry| entry.file_name().into_string().unwrap());
        assert_eq!(folders.collect::<BTreeSet<_>>(), listed);
    }
}

#[test]
#[ignore = "for authors"]
fn every_check_has_hints_and_every_hint_has_a_check() {
    let course = this_course().unwrap();
    for chapter in &course.manifest.chapters {
        let hints = Hints::load(&course, chapter).unwrap();
        let used =
            chapter.checks.iter().map(|check| hints.for_check(&check.name).expect(&check.name).0);
        assert_eq!(used.collect::<BTreeSet<_>>(), hints.0.keys().collect(), "{}", chapter.folder);
    }
}
