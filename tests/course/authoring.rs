//! `cargo course`.

use std::fs;

use crate::support::{Learner, printed, root, succeed, workbook, write};

#[test]
#[ignore = "for authors"]
fn every_chapter_is_whole_and_its_checks_are_proved() {
    let turn = std::env::var("PROOF_TURN").map(|turn| format!("--turn={turn}"));
    let output =
        workbook(&root()).args(["course", "prove", "--quick"]).args(turn).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
#[ignore = "for authors"]
fn a_forgotten_step_is_named_as_the_contributing_page_names_it() {
    let learner = Learner::new();
    let guide = fs::read_to_string(root().join("book/src/appendix/contributing.md")).unwrap();
    let check = || {
        let mut check = workbook(&learner.dir);
        check.args(["course", "check", "3"]);
        check
    };
    succeed(&mut check());
    let slips = [
        (1, "Cargo.toml", "/03-code-table\"", "/04-compression\""),
        (1, "solutions/03-code-table/tests/grade.rs", "exercises/03", "exercises/02"),
        (2, "solutions/03-code-table/src/lib.rs", "// stub: ", "// "),
        (3, "exercises/03-code-table/tests/checks/mod.rs", "\"03-", "\"02-"),
        (4, "exercises/course.toml", "03-code-table", "33-other"),
        (5, "exercises/03-code-table/hints.toml", "[cost]", "[price]"),
        (6, "book/src/SUMMARY.md", "(03-code-table.md)", "()"),
        (7, "book/figures/src/stills/mod.rs", "(3, ch03", "(33, ch03"),
        (8, "solutions/03-code-table/mistakes.toml", "[[mistake]]", ""),
        (9, "exercises/03-code-table/stub.txt", "pub", ""),
        (9, "book/src/figures/03-paths.svg", "<svg", "<svg "),
    ];
    for (step, path, old, new) in slips {
        let (path, whole) =
            (learner.dir.join(path), fs::read_to_string(learner.dir.join(path)).unwrap());
        write(&path, whole.replace(old, new));
        let output = check().output().unwrap();
        write(&path, whole);

        let said = printed(&output);
        let named =
            said.split_once(&format!("step {step} of \"Adding a chapter\": ")).expect(&said).1;
        assert!(
            !output.status.success() && guide.contains(&format!("{step}. **{}**", named.trim())),
            "{said}"
        );
    }
}
