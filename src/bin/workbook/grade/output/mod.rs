//! Gives the marks back. Each result is written as it comes and then dropped, so memory does not grow with the class.

pub mod collection;
mod feedback;
mod gradebook;
mod spreadsheet;
mod summary;
pub mod table;

use std::fs;
use std::io::{self, Write};

use anyhow::{Context, Result};
use huffman::shared::text::{indented, printable};

use super::gradescope;
use super::intake::Class;
use super::result::Graded;
use crate::cli;
use crate::course::files;
use crate::course::manifest::Manifest;
use crate::report::terminal;
use gradebook::Gradebook;
use summary::Summary;
use table::ClassTable;

pub struct Outputs<'a> {
    arguments: &'a cli::Grade,
    class: &'a Class,
    table: ClassTable,
    gradebook: Option<Gradebook<'a>>,
    summary: Summary,
    rows: usize,
}

impl<'a> Outputs<'a> {
    /// Fails at once if something is in the way, and not after the class has been graded.
    pub fn new(arguments: &'a cli::Grade, manifest: &Manifest, class: &'a Class) -> Result<Self> {
        for dir in arguments.feedback.iter().chain(&arguments.collect) {
            files::ensure_is_new_or_empty(dir)?;
        }
        let gradebook = arguments
            .gradebook
            .as_ref()
            .map(|path| Gradebook::new(path, &arguments.column, manifest, class));
        let gradebook = gradebook.transpose()?;
        for dir in arguments.feedback.iter().chain(&arguments.collect) {
            fs::create_dir_all(dir).with_context(|| format!("cannot make {}", dir.display()))?;
        }
        for stray in &class.strays {
            terminal::note(&printable(&format!(
                "warning: {stray} is no submission, and was not used"
            )));
        }
        Ok(Self {
            arguments,
            class,
            table: ClassTable::new(class),
            gradebook,
            summary: Summary::default(),
            rows: 0,
        })
    }

    pub fn add(&mut self, result: &Graded<'_>) -> Result<()> {
        let is_first = self.rows == 0;
        self.rows += 1;
        self.summary.add(result);
        if let Some(gradebook) = &mut self.gradebook {
            gradebook.add(result)?;
        }
        if let Some(dir) = &self.arguments.feedback {
            feedback::write(dir, result)?;
        }
        let json = || format!("{:#}\n", gradescope::results(result, self.arguments.visibility));
        print(&match (self.arguments.json, self.arguments.csv, self.class.is_one) {
            (true, _, true) => json(),
            (true, _, false) => {
                format!("{}\n{}", if is_first { "[" } else { "," }, indented(&json()).trim_end())
            }
            (_, true, _) => spreadsheet::row(result, is_first)?,
            (_, _, true) => table::of_one(result),
            (_, _, false) => self.table.row(result, is_first),
        })
    }

    pub fn finish(self) -> Result<()> {
        self.gradebook.map(Gradebook::finish).transpose()?;
        let summary = if self.class.is_one { String::new() } else { self.summary.render() };
        if self.arguments.json || self.arguments.csv {
            terminal::note_any(summary.trim_end());
        }
        match (self.arguments.json, self.arguments.csv, self.class.is_one) {
            (true, _, false) => print("\n]\n"),
            (false, false, false) => print(&self.table.end(&summary)),
            _ => Ok(()),
        }
    }
}

fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(error).context("cannot write the grades")
        }
        _ => Ok(()),
    }
}
