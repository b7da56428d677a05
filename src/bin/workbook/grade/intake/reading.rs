//! Reads the Rust files of one submission into memory, through its folders and zips.
//!
//! Nothing is unpacked under its own name, so no path in an archive can lead anywhere.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use zip::ZipArchive;

use super::{Part, Place, Submission};
use crate::course::answer::{LARGEST_ANSWER, decode_text};

const MOST_ENTRIES: usize = 100_000;
const MOST_SOURCE_MIB: u64 = 32;
const MOST_INNER_ZIPS_MIB: u64 = 1024;
/// A student's zip, and two more inside it.
const DEEPEST: usize = 3;

const OTHER_ARCHIVES: [&str; 7] = [".7z", ".rar", ".tar", ".tgz", ".tar.gz", ".tar.xz", ".tar.bz2"];

type Archive = ZipArchive<BufReader<File>>;

pub struct SourceFile {
    /// From the top of the submission, with `/` after each folder and each zip.
    pub path: String,
    /// There is none if the file is over the limit.
    pub text: Option<String>,
    pub recency: u64,
}

#[derive(Default)]
pub struct Contents {
    pub files: Vec<SourceFile>,
    /// Says what could not be looked into, and why.
    pub unread: Vec<String>,
    /// The first of those that is no link.
    pub may_hide_work: Option<String>,
    /// The names of a few files of other kinds.
    pub others: Vec<String>,
    recency: u64,
    entries: usize,
    source_bytes: u64,
    inner_zip_bytes: u64,
}

/// An `Err` is a submission that is past a limit, or trouble with the machine.
pub fn read(submission: &Submission) -> Result<Contents> {
    let mut contents = Contents::default();
    for part in &submission.parts {
        contents.recency = part.recency;
        contents.read_part(part)?;
    }
    contents.files.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(contents)
}

impl Contents {
    fn read_part(&mut self, part: &Part) -> Result<()> {
        let cannot_read = || format!("cannot read {}", part.place);
        match &part.place {
            Place::Disk(dir) if dir.is_dir() => self.read_folder(dir, &part.name),
            Place::Disk(file) => {
                ensure!(
                    file.metadata().with_context(cannot_read)?.is_file(),
                    "{} is not a file or a folder",
                    part.place
                );
                self.read_from_disk(file, &part.name)
            }
            Place::InZip(archive, inner) => {
                let mut archive = open_zip(File::open(archive).with_context(cannot_read)?)
                    .with_context(cannot_read)?;
                let renamed = |path: &str| {
                    let rest = path
                        .strip_prefix(inner)
                        .filter(|rest| rest.is_empty() || rest.starts_with('/'))?;
                    Some(format!("{}{rest}", part.name))
                };
                self.read_zip(&mut archive, &renamed, 0)
            }
        }
    }

    /// Follows no links, so it stays inside `top` and comes to an end.
    fn read_folder(&mut self, top: &Path, name: &str) -> Result<()> {
        let mut pending = vec![(top.to_owned(), name.to_owned())];
        while let Some((dir, prefix)) = pending.pop() {
            for entry in
                fs::read_dir(&dir).with_context(|| format!("cannot read {}", dir.display()))?
            {
                self.count_an_entry()?;
                let entry = entry?;
                let (name, kind) =
                    (entry.file_name().to_string_lossy().into_owned(), entry.file_type()?);
                let path = format!("{prefix}/{name}");
                if is_clutter(&name) {
                    continue;
                } else if kind.is_dir() {
                    pending.push((entry.path(), path));
                } else if kind.is_file() {
                    self.read_from_disk(&entry.path(), &path)?;
                } else {
                    self.skip_a_link(&path);
                }
            }
        }
        Ok(())
    }

    fn read_from_disk(&mut self, location: &Path, path: &str) -> Result<()> {
        if !self.is_wanted(path) {
            return Ok(());
        }
        let file =
            File::open(location).with_context(|| format!("cannot read {}", location.display()))?;
        if ends_in(path, ".zip") {
            self.read_zip_file(file, path, 1)
        } else {
            self.read_source(file, path)
        }
    }

    fn read_zip_file(&mut self, file: File, path: &str, depth: usize) -> Result<()> {
        match open_zip(file) {
            Ok(mut archive) => {
                return self.read_zip(
                    &mut archive,
                    &|inner| Some(format!("{path}/{inner}")),
                    depth,
                );
            }
            Err(error) => self.skip(path, &error.to_string()),
        }
        Ok(())
    }

    /// `renamed` gives the path in the submission of each entry that belongs to it.
    fn read_zip(
        &mut self,
        archive: &mut Archive,
        renamed: &dyn Fn(&str) -> Option<String>,
        depth: usize,
    ) -> Result<()> {
        for (index, inner) in paths_in(archive).into_iter().enumerate() {
            let Some(path) = renamed(&inner).filter(|_| !inner.split('/').any(is_clutter)) else {
                continue;
            };
            self.count_an_entry()?;
            if path.ends_with('/') || !self.is_wanted(&path) {
                continue;
            }
            match archive.by_index(index) {
                Err(error) => self.skip(&path, &error.to_string()),
                Ok(entry) if entry.is_symlink() => self.skip_a_link(&path),
                Ok(entry) if !ends_in(&path, ".zip") => self.read_source(entry, &path)?,
                Ok(_) if depth >= DEEPEST => {
                    self.skip(&path, &format!("zips are opened only {DEEPEST} deep"))
                }
                Ok(entry) => {
                    let size = entry.size();
                    self.read_inner_zip(entry.take(size), size, &path, depth + 1)?;
                }
            }
        }
        Ok(())
    }

    /// A zip is read from its end, so it is first copied to a file that has no name.
    fn read_inner_zip(
        &mut self,
        mut entry: impl Read,
        size: u64,
        path: &str,
        depth: usize,
    ) -> Result<()> {
        if size > (MOST_INNER_ZIPS_MIB << 20) - self.inner_zip_bytes {
            self.skip(
                path,
                &format!("a submission's zips may take {MOST_INNER_ZIPS_MIB} MiB in all"),
            );
            return Ok(());
        }
        self.inner_zip_bytes += size;
        let cannot_write = || format!("cannot copy {path} to a temporary file");
        let (mut file, mut buffer) =
            (tempfile::tempfile().with_context(cannot_write)?, vec![0; 1 << 16]);
        loop {
            match entry.read(&mut buffer) {
                Ok(0) => return self.read_zip_file(file, path, depth),
                Ok(read) => file.write_all(&buffer[..read]).with_context(cannot_write)?,
                Err(error) => {
                    self.skip(path, &error.to_string());
                    return Ok(());
                }
            }
        }
    }

    fn read_source(&mut self, source: impl Read, path: &str) -> Result<()> {
        let mut bytes = Vec::new();
        if let Err(error) = source.take(LARGEST_ANSWER + 1).read_to_end(&mut bytes) {
            self.skip(path, &error.to_string());
            return Ok(());
        }
        self.source_bytes += bytes.len() as u64;
        ensure!(
            self.source_bytes <= MOST_SOURCE_MIB << 20,
            "it holds more than the limit of {MOST_SOURCE_MIB} MiB of Rust"
        );
        // An older Windows editor writes `José` in one byte a letter. In a comment, which letter it is does not matter.
        let by_bytes =
            || bytes.iter().map(|&byte| char::from(byte)).collect::<String>().replace("\r\n", "\n");
        let text = (bytes.len() as u64 <= LARGEST_ANSWER)
            .then(|| decode_text(&bytes).unwrap_or_else(by_bytes));
        let path = path.trim_start_matches('/');
        // Notepad adds this ending unasked.
        let path = if ends_in(path, ".txt") { &path[..path.len() - 4] } else { path };
        self.files.push(SourceFile { path: path.to_owned(), text, recency: self.recency });
        Ok(())
    }

    fn is_wanted(&mut self, path: &str) -> bool {
        if OTHER_ARCHIVES.iter().any(|ending| ends_in(path, ending)) {
            self.skip(path, "of archives, only zips are opened");
        } else if may_hold_work(path) {
            return true;
        } else if self.others.len() < 3 && !path.is_empty() {
            self.others.push(path.trim_start_matches('/').to_owned());
        }
        false
    }

    fn skip(&mut self, path: &str, why: &str) {
        let note = format!("{} ({why})", path.trim_start_matches('/'));
        self.may_hide_work.get_or_insert_with(|| note.clone());
        self.unread.push(note);
    }

    fn skip_a_link(&mut self, path: &str) {
        self.unread
            .push(format!("{} (it is a link, or a special file)", path.trim_start_matches('/')));
    }

    fn count_an_entry(&mut self) -> Result<()> {
        self.entries += 1;
        ensure!(
            self.entries <= MOST_ENTRIES,
            "it holds more than the limit of {MOST_ENTRIES} files"
        );
        Ok(())
    }
}

pub fn open_zip(file: File) -> io::Result<Archive> {
    Ok(ZipArchive::new(BufReader::new(file))?)
}

/// Returns the path of each entry, with `/` between its names.
pub fn paths_in(archive: &Archive) -> Vec<String> {
    // Many programs write UTF-8 without saying so.
    let decoded = archive.file_names_raw().zip(archive.file_names());
    let names = decoded.map(|(raw, named)| {
        String::from_utf8(raw.to_vec()).unwrap_or_else(|_| named.unwrap_or_default().into_owned())
    });
    names
        .map(|name| {
            name.replace('\\', "/").trim_start_matches("./").trim_start_matches('/').to_owned()
        })
        .collect()
}

pub fn may_hold_work(name: &str) -> bool {
    [".rs", ".rs.txt", ".zip"].iter().chain(&OTHER_ARCHIVES).any(|ending| ends_in(name, ending))
}

/// What tools leave behind, and no student wrote.
pub fn is_clutter(name: &str) -> bool {
    name.starts_with('.') && name != ".." || ["target", "node_modules", "__MACOSX"].contains(&name)
}

pub fn first_line(place: &Place) -> Option<String> {
    let of = |file: &mut dyn Read| BufReader::new(file.take(1000)).lines().next()?.ok();
    match place {
        Place::Disk(path) => of(&mut File::open(path.is_file().then_some(path)?).ok()?),
        Place::InZip(archive, inner) => {
            let mut archive = open_zip(File::open(archive).ok()?).ok()?;
            let index = paths_in(&archive).iter().position(|path| path == inner)?;
            of(&mut archive.by_index(index).ok()?)
        }
    }
}

fn ends_in(name: &str, ending: &str) -> bool {
    name.to_ascii_lowercase().ends_with(ending)
}
