//! `package`: a .crate that carries the whole course.

use std::fs;

use anyhow::{Context, Result, ensure};

use crate::course::{Course, bundle};
use crate::judge::process;

pub fn build(course: &Course) -> Result<()> {
    // Where build.rs looks when there are no exercises.
    let archive = course.root.join("course.zip");
    fs::write(&archive, bundle::ARCHIVE).context("cannot write course.zip")?;
    let mut cargo = process::cargo();
    // The archive is never committed, so the tree counts as dirty.
    let status =
        cargo.current_dir(&course.root).args(["package", "--allow-dirty", "--no-verify"]).status();
    fs::remove_file(archive)?;
    ensure!(status?.success(), "cargo package failed");
    Ok(())
}
