//! Files held in memory, and zip archives of them.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read, Write};

use zip::write::SimpleFileOptions;

/// Each file's contents, by its path from the root with `/` between folders.
pub type Files = BTreeMap<String, Vec<u8>>;

/// Packs `files` as a zip archive. Those that start with `#!` are marked as programs.
pub fn to_zip(files: &Files) -> io::Result<Vec<u8>> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (path, contents) in files {
        let mode = if contents.starts_with(b"#!/") { 0o755 } else { 0o644 };
        archive.start_file(path, SimpleFileOptions::default().unix_permissions(mode))?;
        archive.write_all(contents)?;
    }
    Ok(archive.finish()?.into_inner())
}

/// Unpacks what [`to_zip`] packed.
pub fn from_zip(bytes: &[u8]) -> io::Result<Files> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let mut files = Files::new();
    for index in 0..archive.len() {
        let mut file = archive.by_index(index)?;
        let mut contents = Vec::new();
        file.read_to_end(&mut contents)?;
        files.insert(String::from_utf8_lossy(file.name_raw()).into_owned(), contents);
    }
    Ok(files)
}
