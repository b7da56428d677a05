//! `init`: a fresh workbook.

use std::path::Path;

use anyhow::Result;
use huffman::shared::text::printable;

use crate::course::{bundle, files};
use crate::report::terminal::say;

pub fn run(dir: &Path) -> Result<()> {
    files::write_new(dir, &bundle::files()?)?;
    say(&printable(&format!(
        "Your workbook is in {}. Go there, and start with: cargo run",
        dir.display()
    )));
    Ok(())
}
