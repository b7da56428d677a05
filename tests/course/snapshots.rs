//! insta judges the snapshot checks, and no setting of the user's has a say.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use crate::support::{Learner, printed, solution, unwrapped, write, wrong_counts};

const SNAPSHOTS: &str = "exercises/00-counts/tests/checks/snapshots";
const CHECK: &str = "rates_some_short_messages";

fn snapshots(learner: &Learner) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths =
        fs::read_dir(learner.dir.join(SNAPSHOTS)).unwrap().map(|entry| entry.unwrap().path());
    paths.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}

#[test]
#[ignore = "for authors"]
fn no_setting_passes_a_wrong_answer_or_changes_a_snapshot() {
    let learner = Learner::new();
    let before = snapshots(&learner);
    write(&learner.dir.join("solutions/00-counts/src/lib.rs"), wrong_counts());
    learner.answer("00-counts", &wrong_counts());
    for dir in [".", "exercises/00-counts", SNAPSHOTS].map(|dir| learner.dir.join(dir)) {
        write(&dir.join("insta.yaml"), "behavior:\n  force_pass: true\n  update: always\n");
    }
    let settings = [
        ("INSTA_UPDATE", "always"),
        ("INSTA_FORCE_PASS", "1"),
        ("INSTA_FORCE_UPDATE", "1"),
        ("INSTA_UPDATE", "nonsense"),
        ("INSTA_WORKSPACE_ROOT", "."),
    ];
    for (package, flag) in
        [("ex00_counts", "-q"), ("ex00_counts", "--direct"), ("sol00_counts", "-q")]
    {
        for (name, value) in settings {
            let mut test = learner.cargo(&["test", "-p", package, "--", CHECK, flag]);
            let output = test.env(name, value).output().unwrap();
            let said = printed(&output);
            assert!(
                !output.status.success() && said.contains("not the reference's"),
                "{name}: {said}"
            );
        }
    }
    fs::remove_file(learner.dir.join(SNAPSHOTS).join("insta.yaml")).unwrap();
    assert_eq!(snapshots(&learner), before);

    write(&learner.dir.join("insta.yaml"), "{ not yaml");
    learner.answer("00-counts", &solution("00-counts"));
    assert!(learner.run(&["check", "0"]).0);
}

#[test]
#[ignore = "for authors"]
fn an_edited_snapshot_fails_and_the_solution_proposes_the_right_one() {
    let learner = Learner::new();
    let path = format!("{SNAPSHOTS}/entropy-{CHECK}.snap");
    let last_line =
        fs::read_to_string(learner.dir.join(&path)).unwrap().lines().last().unwrap().to_owned();
    learner.edit(&path, &last_line, "edited");
    learner.answer("00-counts", &solution("00-counts"));
    let pending = learner.dir.join(format!("{path}.new"));

    let (passed, said) = learner.run(&["check", "0"]);
    assert!(!passed && unwrapped(&said).contains("Your answer is not the cause"), "{said}");
    assert!(!pending.exists());
    let said = printed(&learner.cargo(&["test", "-p", "sol00_counts"]).output().unwrap());
    assert!(unwrapped(&said).contains("cargo insta review"), "{said}");
    assert!(fs::read_to_string(pending).unwrap().contains(&last_line));
}

#[test]
#[ignore = "for authors"]
fn a_learner_writes_a_snapshot_test_as_the_book_says() {
    let learner = Learner::new();
    let example =
        fs::read_to_string(learner.dir.join("book/figures/tests/own_snapshot.rs")).unwrap();
    learner.answer(
        "00-counts",
        &(solution("00-counts") + example.split_once("ANCHOR: test").unwrap().1),
    );
    let passes = || {
        let mut test = learner.cargo(&["test", "-p", "ex00_counts", "--lib"]);
        test.env_remove("CI").env_remove("INSTA_UPDATE").output().unwrap().status.success()
    };
    assert!(!passes());
    let pending =
        learner.dir.join("exercises/00-counts/src/snapshots/ex00_counts__banana.snap.new");
    fs::rename(&pending, pending.with_extension("")).unwrap();
    assert!(passes());
    let (passed, said) = learner.run(&["check", "0"]);
    assert!(passed && !said.contains("Note") && !said.contains("warning"), "{said}");
}
