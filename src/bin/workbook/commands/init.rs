//! `init`: a fresh workbook.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use huffman::shared::text::printable;

use crate::course::bundle;
use crate::report::terminal::say;

pub fn run(dir: &Path) -> Result<()> {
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
    for (path, contents) in bundle::files()? {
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
