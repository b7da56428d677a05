//! `handout`: a workbook for a class.

use std::path::Path;

use anyhow::Result;
use huffman::shared::text::printable;

use crate::course::{files, handout};
use crate::grade::assignment;
use crate::judge::process;
use crate::report::terminal::say;

pub fn run(dir: &Path, chapters: &str) -> Result<()> {
    let whole = assignment::whole_course()?;
    let all = assignment::built_in(&whole)?;
    let set = assignment::choose(&all, chapters)?;
    files::write_new(dir, &handout::make(whole, &all, &set)?)?;
    // This drops the solutions from Cargo.lock. If it cannot, each student's first `cargo run` does.
    let _ = process::cargo().current_dir(dir).args(["update", "--workspace", "--offline"]).output();
    say(&printable(&format!(
        "The handout is in {}. It has no answers from chapter {} on.",
        dir.display(),
        set[0].number()
    )));
    say("Students can still read the reference in src, the checks and the hints.");
    Ok(())
}
