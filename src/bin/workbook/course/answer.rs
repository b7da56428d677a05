//! The source files that a learner wrote for one chapter.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::files::Files;

pub const LARGEST_ANSWER: u64 = 1 << 20;
const MOST_ENTRIES: usize = 1000;

/// The `.rs` files under an exercise's `src`, by their paths from there.
#[derive(Clone, PartialEq)]
pub struct Answer(pub Files);

impl Answer {
    pub fn of_one_file(source: impl AsRef<[u8]>) -> Self {
        Self([("lib.rs".to_owned(), source.as_ref().to_vec())].into())
    }

    /// Reads the Rust files under `src`. It leaves out links, and the files that cargo would build as programs.
    pub fn read(src: &Path) -> Result<Self> {
        let mut files = Files::new();
        let (mut room, mut entries) = (LARGEST_ANSWER, 0);
        let mut pending = vec![String::new()];
        while let Some(prefix) = pending.pop() {
            let dir = src.join(&prefix);
            for entry in
                fs::read_dir(&dir).with_context(|| format!("cannot read {}", dir.display()))?
            {
                let entry = entry?;
                entries += 1;
                ensure!(
                    entries <= MOST_ENTRIES,
                    "{} holds more than {MOST_ENTRIES} files",
                    src.display()
                );
                let (name, kind) =
                    (entry.file_name().to_string_lossy().into_owned(), entry.file_type()?);
                let path = format!("{prefix}{name}");
                if name.starts_with('.') || path == "bin" || path == "main.rs" {
                    continue;
                } else if kind.is_dir() {
                    pending.push(path + "/");
                } else if kind.is_file() && name.ends_with(".rs") {
                    let mut bytes = Vec::new();
                    File::open(entry.path())
                        .and_then(|file| file.take(room + 1).read_to_end(&mut bytes))
                        .with_context(|| format!("cannot read {}", entry.path().display()))?;
                    room = room.checked_sub(bytes.len() as u64).with_context(|| {
                        format!("{} holds more than the limit of 1 MiB of source", src.display())
                    })?;
                    files.insert(path, decode_text(&bytes).map_or(bytes, String::into_bytes));
                }
            }
        }
        ensure!(
            files.contains_key("lib.rs"),
            "{} is missing, or is a link",
            src.join("lib.rs").display()
        );
        Ok(Self(files))
    }
}

/// Decodes UTF-8, or UTF-16 with a byte-order mark. The result has no mark, and its lines end in `\n`.
pub fn decode_text(bytes: &[u8]) -> Option<String> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, []) = bytes.as_chunks() else { return None };
        String::from_utf16(&pairs.iter().map(|&pair| unit(pair)).collect::<Vec<_>>()).ok()
    };
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8(rest.to_vec()).ok(),
    };
    Some(text?.replace("\r\n", "\n"))
}
