//! Answers that do not return, or that try to pass without being right.

use std::fs;
use std::sync::{Arc, mpsc};

use course::proof::assess;
use course::workbook::answer::Answer;
use course::workbook::assessment::{Assessment, State};
use course::workbook::checker::Checker;
use course::workbook::{Course, stub};
use course::{scratch_copy, this_course};

/// Chapter 0's solution, with `code` at the start of `entropy`.
fn entropy_starting_with(course: &Course, code: &str) -> String {
    let solution = stub::without_markers(&course.read("solutions/00-counts/src/lib.rs").unwrap());
    let signature = "pub fn entropy(counts: &Counts) -> f64 {";
    assert!(solution.contains(signature));
    solution.replace(signature, &format!("{signature} {code};"))
}

fn assessed(code: &str) -> Assessment {
    let course = this_course().unwrap();
    let source = entropy_starting_with(&course, code);
    assess(&mut scratch_copy(&course).unwrap(), &course.manifest.chapters[0], &source, 0).unwrap()
}

/// Expects the entropy checks to fail with `words`, and all the others to pass.
#[track_caller]
fn fails_alone(code: &str, words: &str) {
    let assessment = assessed(code);
    assert_eq!(assessment.state(), State::Failing, "{}", assessment.first_failure());
    for check in assessment.checks() {
        let should_fail = check.name.starts_with("entropy::");
        assert_eq!(assessment.passed(&check.name), !should_fail, "{}", check.name);
        assert_eq!(check.failure.contains(words), should_fail, "{}", check.failure);
        assert!(check.failure.lines().count() < 24, "{}", check.failure);
    }
}

#[test]
#[ignore = "for authors"]
fn an_endless_loop_is_stopped() {
    fails_alone("loop {}", "still running");
}

#[test]
#[ignore = "for authors"]
fn endless_allocation_is_stopped() {
    fails_alone("let mut all = Vec::new(); loop { all.push(vec![1u8; 4096]) }", "MiB of memory");
}

#[test]
#[ignore = "for authors"]
fn endless_tiny_allocations_are_stopped() {
    fails_alone("loop { std::hint::black_box(Box::leak(Box::new(1u8))); }", "MiB of memory");
}

#[test]
#[ignore = "for authors"]
fn an_endless_wait_is_stopped() {
    fails_alone("loop { std::thread::park() }", "waiting for something");
}

#[test]
#[ignore = "for authors"]
fn a_wrong_result_is_reported_even_if_a_smaller_input_runs_away() {
    let is_wrong = "static WAS_WRONG: std::sync::Once = std::sync::Once::new(); \
        if counts.iter().sum::<u64>() > 40 { WAS_WRONG.call_once(|| {}); return 9.0 }";
    for runaway in ["loop {}", "entropy(counts);", "std::process::exit(0)"] {
        let assessment =
            assessed(&format!("{is_wrong} if WAS_WRONG.is_completed() {{ {runaway} }}"));
        let check = assessment.checks().last().unwrap();
        assert!(
            check.failure.contains("9.0") && !check.failure.contains("Your code"),
            "{}",
            check.failure
        );
    }
}

#[cfg(unix)]
#[test]
#[ignore = "for authors"]
fn time_without_the_processor_is_not_held_against_an_answer() {
    let scratch = tempfile::tempdir().unwrap();
    let frozen_once = format!(
        "if std::fs::File::create_new({:?}).is_ok() {{ std::process::Command::new(\"sh\")\
         .args([\"-c\", \"kill -STOP $PPID; sleep 10; kill -CONT $PPID\"]).status().unwrap(); }}",
        scratch.path().join("frozen")
    );
    let assessment = assessed(&frozen_once);
    assert_eq!(assessment.state(), State::Done, "{}", assessment.first_failure());
}

#[test]
#[ignore = "for authors"]
fn a_slow_function_keeps_its_points_beside_a_loop_whose_failure_is_shown_early() {
    let course = this_course().unwrap();
    let (mut overlay, chapter) = (scratch_copy(&course).unwrap(), &course.manifest.chapters[0]);
    let slow_once = "static ONCE: std::sync::Once = std::sync::Once::new(); ONCE.call_once(|| { \
        let start = std::time::Instant::now(); while start.elapsed().as_millis() < 400 {} })";
    let source = entropy_starting_with(&course, slow_once)
        .replace("let mut length", "loop {} let mut length");
    let answer = Answer([("lib.rs".to_owned(), source.into())].into());
    overlay.lay(&[(chapter.exercise_dir(), &answer)]).unwrap();

    let (sender, news) = mpsc::channel();
    let on_news = Arc::new(move |text: &str| sender.send(text.to_owned()).unwrap());
    let assessment = Checker { on_news, ..overlay.checker() }.assess(chapter).unwrap();
    for check in &chapter.checks {
        assert_eq!(assessment.passed(&check.name), !check.name.starts_with("fixed_code_length"));
    }
    assert!(news.try_iter().any(|text| text.contains(assessment.first_failure())));
}

#[test]
#[ignore = "for authors"]
fn a_stack_overflow_is_named() {
    fails_alone("entropy(counts)", "overflowed the stack");
}

#[test]
#[ignore = "for authors"]
fn a_flood_of_output_is_stopped() {
    fails_alone("loop { println!(\"{counts:?}\") }", "flood of output");
}

#[test]
#[ignore = "for authors"]
fn printing_success_and_exiting_is_a_failure() {
    fails_alone(
        "println!(\"verdict\\x1fok\\x1f\\x1f\\x1e test result: ok\"); std::process::exit(0)",
        "ended the program",
    );
}

#[test]
#[ignore = "for authors"]
fn debug_output_is_shown_with_its_control_characters_escaped() {
    fails_alone("eprintln!(\"look \\x1b[2J\"); panic!()", "look \\u{1b}[2J");
}

#[test]
#[ignore = "for authors"]
fn a_panic_inside_std_points_at_the_answer() {
    fails_alone("(0..9).step_by(0).count()", "panicked at exercises/00-counts/src/lib.rs:");
}

#[test]
#[ignore = "for authors"]
fn a_compile_error_is_shown() {
    let assessment = assessed("let count: u8 = \"text\"");
    assert_eq!(assessment.state(), State::DoesNotCompile);
    assert!(assessment.first_failure().contains("mismatched types"));
}

#[test]
#[ignore = "for authors"]
fn code_from_outside_the_exercise_earns_nothing() {
    let course = this_course().unwrap();
    let mut overlay = scratch_copy(&course).unwrap();
    let chapter = &course.manifest.chapters[0];
    let source =
        "#[path = \"../../../solutions/00-counts/src/lib.rs\"] mod model; pub use model::*;";
    let assessment = assess(&mut overlay, chapter, source, 0).unwrap();
    assert_eq!((assessment.state(), assessment.points(chapter)), (State::Failing, 0));
    assert!(assessment.first_failure().contains("outside exercises/00-counts/src"));
}

#[test]
#[ignore = "for authors"]
fn insta_cannot_be_told_to_accept_a_wrong_answer() {
    let course = this_course().unwrap();
    let mut overlay = scratch_copy(&course).unwrap();
    assess(
        &mut overlay,
        &course.manifest.chapters[0],
        &entropy_starting_with(&course, "return 9.0"),
        0,
    )
    .unwrap();
    let dir = overlay.checker().root.join("exercises/00-counts/tests/checks/snapshots");
    let snapshots = || {
        let mut all: Vec<_> = fs::read_dir(&dir)
            .unwrap()
            .map(|entry| fs::read(entry.unwrap().path()).unwrap())
            .collect();
        all.sort();
        all
    };
    let before = snapshots();

    let mut cargo = overlay.checker().cargo("test");
    cargo
        .args(["-p", "ex00_counts", "rates_some_short_messages"])
        .env("INSTA_UPDATE", "always")
        .env("INSTA_FORCE_PASS", "1");
    let output = cargo.output().unwrap();
    assert!(!output.status.success());
    assert!(String::from_utf8_lossy(&output.stdout).contains("0 passed; 1 failed"));
    assert_eq!(snapshots(), before);
}

#[test]
#[ignore = "for authors"]
fn answers_remembered_for_one_seed_fail_under_another() {
    let course = this_course().unwrap();
    let (mut overlay, chapter) = (scratch_copy(&course).unwrap(), &course.manifest.chapters[0]);
    let log = tempfile::NamedTempFile::new().unwrap();
    let key = "let key = counts.iter().fold(7u64, |key, count| key.wrapping_mul(31).wrapping_add(*count))";
    let recording = format!(
        "{key}; let mut log = std::fs::File::options().append(true).open({:?}).unwrap(); \
         std::io::Write::write_all(&mut log, format!(\"{{key}},\").as_bytes()).unwrap()",
        log.path()
    );
    assess(&mut overlay, chapter, &entropy_starting_with(&course, &recording), 0).unwrap();

    let seen = fs::read_to_string(log.path()).unwrap();
    let source = entropy_starting_with(
        &course,
        &format!("{key}; if ![{seen}].contains(&key) {{ return 0.0; }}"),
    );
    assert_eq!(assess(&mut overlay, chapter, &source, 0).unwrap().state(), State::Done);
    let reseeded = assess(&mut overlay, chapter, &source, 1).unwrap();
    assert!(
        reseeded.first_problem().unwrap().next_steps.contains("cargo workbook check 0 --seed 1")
    );
}
