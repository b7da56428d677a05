//! The marks, as a course site imports them. A submission that was not graded in full has a blank mark.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use tempfile::NamedTempFile;

use super::spreadsheet::as_text;
use crate::course::manifest::Manifest;
use crate::grade::intake::Class;
use crate::grade::intake::sites::Site;
use crate::grade::result::Graded;

pub struct Gradebook<'a> {
    path: &'a Path,
    rows: csv::Writer<Vec<u8>>,
    /// Takes the name only when it is whole, so that half a class is never imported.
    file: NamedTempFile,
}

impl<'a> Gradebook<'a> {
    pub fn new(path: &'a Path, column: &str, manifest: &Manifest, class: &Class) -> Result<Self> {
        let mut sites = class.submissions.iter().filter_map(|it| Some(it.student.as_ref()?.site));
        let Some(site) = sites.next() else {
            bail!(
                "--gradebook needs the IDs in a download from Canvas, Moodle or Blackboard. For other input, use --csv"
            );
        };
        ensure!(
            sites.all(|other| other == site),
            "--gradebook takes the downloads of one site at a time"
        );
        ensure!(
            fs::symlink_metadata(path).is_err(),
            "{} exists already: delete it, or choose another name",
            path.display()
        );
        let file = NamedTempFile::new_in(path.with_file_name("."))
            .with_context(|| format!("cannot create {}", path.display()))?;

        // Blackboard wants every cell in quotes, and the others do not mind.
        let mut rows =
            csv::WriterBuilder::new().quote_style(csv::QuoteStyle::Always).from_writer(Vec::new());
        let full = manifest.full_points().to_string();
        match site {
            Site::Canvas => {
                rows.write_record([
                    "Student",
                    "ID",
                    "SIS User ID",
                    "SIS Login ID",
                    "Section",
                    column,
                ])?;
                rows.write_record(["Points Possible", "", "", "", "", &full])?;
            }
            Site::Moodle => rows.write_record([
                "Identifier",
                "Full name",
                "Grade",
                "Maximum Grade",
                "Last modified (grade)",
            ])?,
            Site::Blackboard => rows.write_record(["Username", column])?,
        }
        Ok(Self { path, rows, file })
    }

    pub fn add(&mut self, result: &Graded<'_>) -> Result<()> {
        let Some(student) = &result.submission.student else { return Ok(()) };
        let mark =
            if result.problems().is_empty() { result.points().to_string() } else { String::new() };
        let (name, id) = (as_text(&student.name), as_text(&student.id));
        match student.site {
            // Canvas goes by the ID, and would take one more column for an assignment.
            Site::Canvas => {
                let name = if student.is_late { format!("{name} (LATE)") } else { name };
                // It would read the start of an anonymous code as somebody's number.
                let id = if student.name == "anon" { format!("anon_{id}") } else { id };
                self.rows.write_record([&name, &id, "", "", "", &mark])?;
            }
            Site::Moodle => {
                let full = result.full_points().to_string();
                self.rows.write_record([&format!("Participant {id}"), &name, &mark, &full, "-"])?;
            }
            Site::Blackboard => self.rows.write_record([id, mark])?,
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<()> {
        let cannot_write = || format!("cannot write {}", self.path.display());
        self.file.write_all(&self.rows.into_inner()?).with_context(cannot_write)?;
        self.file.persist_noclobber(self.path).map(drop).with_context(cannot_write)
    }
}
