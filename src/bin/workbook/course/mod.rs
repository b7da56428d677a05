//! A course on disk, and the clean one inside this program.

pub mod answer;
pub mod bundle;
pub mod files;
pub mod handout;
pub mod hints;
pub mod manifest;
pub mod markers;
pub mod saved;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use manifest::{Chapter, Manifest};

/// A folder that holds the whole workbook.
pub struct Course {
    pub root: PathBuf,
    pub manifest: Manifest,
}

impl Course {
    /// Opens the course that `dir` is in.
    pub fn around(dir: &Path) -> Result<Self> {
        let root = Self::root_around(dir).with_context(|| {
            format!("{} is not inside a workbook. To start one: workbook init DIR", dir.display())
        })?;
        Ok(Self { root: root.to_owned(), manifest: Manifest::load(&root.join(manifest::PATH))? })
    }

    pub fn root_around(dir: &Path) -> Option<&Path> {
        dir.ancestors().find(|dir| dir.join(manifest::PATH).is_file())
    }

    /// Reads one of the course's text files, by its path from the root.
    pub fn read(&self, path: &str) -> Result<String> {
        let path = self.root.join(path);
        let bytes = fs::read(&path).with_context(|| format!("cannot read {}", path.display()))?;
        answer::decode_text(&bytes).with_context(|| format!("{} is not UTF-8 text", path.display()))
    }

    /// Returns the exercise as it was handed out. Workbooks of the first release store none, but have every solution.
    pub fn stub(&self, chapter: &Chapter) -> Result<String> {
        self.read(&chapter.stub_file()).or_else(|error| {
            Ok(markers::stub_of(&self.read(&chapter.solution_file()).map_err(|_| error)?))
        })
    }

    pub fn has_solution(&self, chapter: &Chapter) -> bool {
        self.root.join(chapter.solution_file()).is_file()
    }

    /// Returns whether the learner has changed the exercise, or lost it.
    pub fn is_started(&self, chapter: &Chapter) -> bool {
        match (self.read(&chapter.exercise_file()), self.stub(chapter)) {
            (Ok(answer), Ok(stub)) => answer.trim_end() != stub.trim_end(),
            _ => true,
        }
    }
}
