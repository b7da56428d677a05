//! The clean course that the build script packed into this program, and `init`, which unpacks it.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::course::files::{self, Files};
use crate::course::manifest;
use crate::terminal::{printable, say};

pub fn files() -> Result<Files> {
    let mut files = files::from_zip(include_bytes!(concat!(env!("OUT_DIR"), "/course.zip")))
        .context("this program's copy of the course is damaged")?;
    // Under `cargo workbook`, a teacher's course.toml counts even if cargo has missed it for being an older file.
    let source = env!("CARGO_MANIFEST_DIR");
    if std::env::var_os("CARGO_MANIFEST_DIR").is_some_and(|dir| dir == source)
        && let Ok(manifest) = fs::read(Path::new(source).join(manifest::PATH))
    {
        files.insert(manifest::PATH.to_owned(), manifest);
    }
    Ok(files)
}

pub fn init(dir: &Path) -> Result<()> {
    match fs::read_dir(dir) {
        Ok(mut entries) => ensure!(
            entries.next().is_none(),
            "{} is not empty: name a new or empty folder",
            dir.display()
        ),
        Err(error) if error.kind() == ErrorKind::NotFound => {}
        Err(error) => {
            return Err(error).with_context(|| format!("cannot use {} as a folder", dir.display()));
        }
    }
    for (path, contents) in files()? {
        let path = dir.join(path);
        fs::create_dir_all(path.with_file_name(""))
            .and_then(|()| File::create_new(&path)?.write_all(&contents))
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    say(&printable(&format!(
        "Your workbook is in {}. Go there, and start with: cargo run",
        dir.display()
    )));
    Ok(())
}
