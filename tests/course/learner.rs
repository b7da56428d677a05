//! The commands that a learner runs, on real answers.

use std::fs;

use crate::support::{Learner, cargo, printed, solution, succeed, workbook};

fn row<'a>(card: &'a str, title: &str) -> &'a str {
    card.lines().find(|line| line.contains(title)).unwrap()
}

#[test]
#[ignore = "for authors"]
fn the_card_tells_the_five_states_apart() {
    let learner = Learner::new();
    learner.answer("00-counts", &solution("00-counts"));
    learner.answer(
        "01-priority-queue",
        &solution("01-priority-queue").replace("self.sift_down(0);", "todo!();"),
    );
    assert!(learner.run(&["status", "--strict"]).0);

    learner.answer(
        "02-tree",
        &solution("02-tree").replace("merge(first, second)", "merge(second, first)"),
    );
    learner.answer("03-code-table", "fn");
    let (passed, card) = learner.run(&["status", "--strict"]);
    assert!(!passed);
    assert!(
        row(&card, "Counting and entropy").contains("done")
            && row(&card, "Counting and entropy").ends_with("20/20")
    );
    assert!(row(&card, "A priority queue").contains("in progress"), "{card}");
    assert!(row(&card, "The Huffman tree").contains("failing"), "{card}");
    assert!(row(&card, "The code table").contains("does not compile"), "{card}");
    assert!(row(&card, "Compression").contains("not started"), "{card}");

    assert!(learner.run(&["check", "0"]).0);
    let (passed, report) = learner.run(&["check", "2", "--seed", "7"]);
    assert!(!passed && report.contains("follows_the_tie_rule failed on"), "{report}");
    assert!(learner.run(&["hint", "2"]).1.contains("for build_tree"));
}

#[test]
#[ignore = "for authors"]
fn the_examples_of_part_one_restore_a_file() {
    let learner = Learner::new();
    learner.answer("04-compression", &solution("04-compression"));
    learner.answer("05-decompression", &solution("05-decompression"));
    let example = |package: &str, name: &str| {
        let mut run = cargo();
        run.current_dir(&learner.dir).args(["run", "-p", package, "--example", name, "README.md"]);
        run
    };
    let said = printed(&succeed(&mut example("ex04_compression", "shrink")));
    assert!(
        said.contains("restored the file exactly") && said.contains("model solutions"),
        "{said}"
    );
    succeed(example("ex05_decompression", "round_trip").arg("copy"));
    assert_eq!(
        fs::read(learner.dir.join("copy")).unwrap(),
        fs::read(learner.dir.join("README.md")).unwrap()
    );
    assert!(
        !example("ex05_decompression", "round_trip").arg("copy").output().unwrap().status.success()
    );
}

#[test]
#[ignore = "for authors"]
fn a_right_answer_that_is_too_slow_keeps_its_points_and_gets_a_note() {
    let learner = Learner::new();
    let copies = "rest = &rest[used..]; std::hint::black_box(rest.to_vec());";
    let source = solution("05-decompression").replace("rest = &rest[used..];", copies);
    learner.answer("05-decompression", &source);
    let mut commands =
        [workbook(&learner.dir), learner.cargo(&["test", "-p", "ex05_decompression"])];
    commands[0].args(["check", "5"]);
    for mut command in commands {
        let said = printed(&succeed(&mut command));
        assert!(said.contains("\nNote: decompress passes, but its time grows too fast"), "{said}");
    }
}
