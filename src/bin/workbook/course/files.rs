//! A clean copy of the whole course, held in memory. The build script compiles this module too.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, Cursor, Read, Write};
use std::path::Path;

use zip::write::SimpleFileOptions;

use super::stub;

/// Each file's contents, by its path from the root with `/` between folders.
pub type Files = BTreeMap<String, Vec<u8>>;

/// The archive that a published package carries, because `cargo package` drops folders that hold a Cargo.toml.
#[allow(dead_code, reason = "for the build script and for packaging")]
pub const ARCHIVE: &str = "course.zip";

const TOP_LEVEL: [&str; 18] = [
    ".cargo",
    ".ci",
    ".gitattributes",
    ".github",
    ".gitignore",
    ".rustfmt.toml",
    ".vscode",
    "Cargo.lock",
    "Cargo.toml",
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "README.md",
    "book",
    "build.rs",
    "exercises",
    "solutions",
    "src",
    "tests",
];

const BUILD_PRODUCTS: [&str; 4] =
    ["book/book", "tests/fuzz/artifacts", "tests/fuzz/corpus", "tests/fuzz/coverage"];

/// Reads the course at `root`, with a stub in place of each answer. `on_read` hears of every file that was read.
#[allow(dead_code, reason = "for the build script and for packaging")]
pub fn collect(root: &Path, mut on_read: impl FnMut(&str)) -> io::Result<Files> {
    let workspace = fs::read_to_string(root.join("Cargo.toml"))?;
    let mut files = Files::new();
    let mut pending: Vec<String> = TOP_LEVEL.map(str::to_owned).into();
    while let Some(path) = pending.pop() {
        let location = root.join(&path);
        let naming_it = |error: io::Error| {
            io::Error::new(error.kind(), format!("{}: {error}", location.display()))
        };
        if location.is_dir() {
            for entry in fs::read_dir(&location).map_err(naming_it)? {
                let child = format!("{path}/{}", entry?.file_name().to_string_lossy());
                pending.extend(belongs(&child, &workspace).then_some(child));
            }
        } else if location.is_file() {
            let contents = fs::read(&location).map_err(naming_it)?;
            on_read(&path);
            if let ["solutions", folder, "src", "lib.rs"] = path.split('/').collect::<Vec<_>>()[..]
            {
                let stub = stub::from_solution(&String::from_utf8_lossy(&contents));
                files.insert(format!("exercises/{folder}/src/lib.rs"), stub.into_bytes());
            }
            files.insert(path, contents);
        }
    }
    Ok(files)
}

fn belongs(path: &str, workspace: &str) -> bool {
    match path.split('/').collect::<Vec<_>>()[..] {
        [.., "target" | "node_modules"] => false,
        // Editors' swap and backup files.
        [.., name] if name.starts_with('.') || name.ends_with('~') => false,
        ["exercises", "course.toml"] => true,
        // A folder that the workspace does not name is somebody's copy.
        ["exercises" | "solutions", folder] => workspace.contains(&format!("/{folder}\",")),
        // All else in an exercise's folder is the learner's.
        ["exercises", _, name] => ["Cargo.toml", "hints.toml", "examples", "tests"].contains(&name),
        _ => !BUILD_PRODUCTS.contains(&path),
    }
}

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
