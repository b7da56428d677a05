//! Builds the book with mdBook's library, so that there is nothing more to install.

mod includes;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use mdbook_driver::MDBook;

use crate::course::Course;
use crate::course::files::Files;
use crate::terminal::{printable, say};

pub struct Built {
    pub files: Files,
    /// An error if a page has a gap. The other pages are whole.
    pub is_whole: Result<()>,
}

pub fn build_and_report(course: &Course, out: Option<&Path>) -> Result<()> {
    // Where `mdbook build book` would put it.
    let in_place = course.root.join("book").join("book");
    match out {
        Some(out) => build_beside_other_files(&course.root, out)?,
        None => build(&course.root, &in_place)??,
    }
    let index = out.unwrap_or(&in_place).join("index.html");
    say(&printable(&format!("The book is built: {}", index.display())));
    Ok(())
}

/// Builds a copy that no other build can touch.
pub fn build_in_memory(root: &Path) -> Result<Built> {
    let scratch = tempfile::tempdir().context("cannot make a temporary folder")?;
    let is_whole = build(root, scratch.path())?;
    let mut files = Files::new();
    read_folder(scratch.path(), "", &mut files).context("cannot read the built book")?;
    Ok(Built { files, is_whole })
}

/// mdBook empties the folder that it builds in, so it is never given one that the user named.
fn build_beside_other_files(root: &Path, out: &Path) -> Result<()> {
    let is_empty = !fs::read_dir(out).is_ok_and(|mut entries| entries.next().is_some());
    let is_a_book = out.join(".nojekyll").is_file() && out.join("welcome.html").is_file();
    ensure!(
        is_empty || is_a_book,
        "{} holds files that are not this book: name a new or empty folder",
        out.display()
    );
    let built = build_in_memory(root)?;
    built.is_whole?;
    for (path, contents) in built.files {
        let path = out.join(path);
        fs::create_dir_all(path.with_file_name(""))
            .and_then(|()| fs::write(path, contents))
            .with_context(|| format!("cannot write the book to {}", out.display()))?;
    }
    Ok(())
}

/// The inner result is [`Built::is_whole`].
fn build(root: &Path, dir: &Path) -> Result<Result<()>> {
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
