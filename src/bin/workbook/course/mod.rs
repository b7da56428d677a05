//! A course on disk, and how an answer to it is judged. The course's own tests compile this module too.

pub mod answer;
pub mod assessment;
pub mod checker;
mod compiler;
pub mod digest;
pub mod files;
pub mod hints;
pub mod interrupt;
pub mod manifest;
pub mod overlay;
pub mod process;
pub mod saved;
pub mod stub;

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

    /// Returns the exercise as it was handed out.
    pub fn stub(&self, chapter: &Chapter) -> Result<String> {
        Ok(stub::from_solution(&self.read(&chapter.solution_file())?))
    }

    /// Returns whether the learner has changed the exercise, or lost it.
    pub fn is_started(&self, chapter: &Chapter) -> Result<bool> {
        let stub = self.stub(chapter)?;
        Ok(!self
            .read(&chapter.exercise_file())
            .is_ok_and(|answer| answer.trim_end() == stub.trim_end()))
    }
}
