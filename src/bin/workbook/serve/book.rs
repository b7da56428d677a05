//! Builds the book with mdBook's library, so that there is nothing more to install.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use mdbook_driver::MDBook;

use super::includes;
use crate::course::files::Files;

pub struct Built {
    pub files: Files,
    /// An error if a page has a gap. The other pages are whole.
    pub is_whole: Result<()>,
}

/// Builds a copy that no other build can touch.
pub fn build_in_memory(root: &Path) -> Result<Built> {
    let scratch = tempfile::tempdir().context("cannot make a temporary folder")?;
    let is_whole = build(root, scratch.path())?;
    let mut files = Files::new();
    read_folder(scratch.path(), "", &mut files).context("cannot read the built book")?;
    Ok(Built { files, is_whole })
}

/// Empties `dir`, and builds there. The inner result is [`Built::is_whole`].
pub fn build(root: &Path, dir: &Path) -> Result<Result<()>> {
    let source = root.join("book");
    let cannot_build = || format!("cannot build the book in {}", source.display());
    let mut book = MDBook::load(&source).with_context(cannot_build)?;
    book.config.build.build_dir = dir.to_owned();
    book.build().with_context(cannot_build)?;
    let mut pages = book.book.chapters().filter_map(|chapter| chapter.source_path.as_ref());
    Ok(pages.try_for_each(|page| includes::check(&book.source_dir().join(page))))
}

fn read_folder(dir: &Path, prefix: &str, files: &mut Files) -> std::io::Result<()> {
    for entry in fs::read_dir(dir)? {
        let entry = entry?;
        let path = format!("{prefix}{}", entry.file_name().to_string_lossy());
        if entry.file_type()?.is_dir() {
            read_folder(&entry.path(), &format!("{path}/"), files)?;
        } else {
            files.insert(path, fs::read(entry.path())?);
        }
    }
    Ok(())
}
