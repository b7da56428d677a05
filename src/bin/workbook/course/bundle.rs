//! The clean course that the build script packed into this program.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::files::{self, Files};
use super::manifest;

pub const ARCHIVE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/course.zip"));

pub fn files() -> Result<Files> {
    let mut files =
        files::from_zip(ARCHIVE).context("this program's copy of the course is damaged")?;
    // Under `cargo workbook`, a teacher's course.toml counts even if cargo has missed it for being an older file.
    let source = env!("CARGO_MANIFEST_DIR");
    if std::env::var_os("CARGO_MANIFEST_DIR").is_some_and(|dir| dir == source)
        && let Ok(manifest) = fs::read(Path::new(source).join(manifest::PATH))
    {
        files.insert(manifest::PATH.to_owned(), manifest);
    }
    Ok(files)
}
