//! A number that changes whenever some files do, whatever their modification times say.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Read;
use std::path::{Path, PathBuf};

/// These bound the work in a folder that holds far more than an answer, or a link to itself.
const MOST_ENTRIES: usize = 2000;
const MOST_BYTES_A_FILE: u64 = 2 << 20;

/// Digests the paths and contents of the files and folders called `names` in `dir`, without editors' own files.
pub fn of(dir: &Path, names: &[&str]) -> u64 {
    let mut hasher = DefaultHasher::new();
    let mut pending: Vec<PathBuf> = names.iter().map(|name| dir.join(name)).collect();
    for _ in 0..MOST_ENTRIES {
        let Some(path) = pending.pop() else { break };
        path.hash(&mut hasher);
        if path.is_file() {
            let mut bytes = Vec::new();
            let read = File::open(&path)
                .and_then(|file| file.take(MOST_BYTES_A_FILE).read_to_end(&mut bytes));
            (read.is_ok(), bytes).hash(&mut hasher);
        } else if let Ok(entries) = fs::read_dir(&path) {
            let mut children: Vec<_> = entries
                .flatten()
                .filter(|entry| !is_an_editors(entry))
                .map(|it| it.path())
                .collect();
            children.sort();
            pending.extend(children);
        }
    }
    hasher.finish()
}

pub fn of_value(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

fn is_an_editors(entry: &fs::DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy().into_owned();
    name.starts_with(['.', '#']) || name.ends_with('~')
}
