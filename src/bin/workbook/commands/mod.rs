//! A short file for each command. Watching, grading and the authors' commands have folders of their own.

mod book;
mod check;
mod export;
mod handout;
mod hint;
mod init;
mod reset;
mod solution;
mod start;
mod status;
mod try_file;

use anyhow::{Context, Result};

use crate::cli::{Cli, Command};
use crate::course::Course;
use crate::{author, grade};

/// Returns whether the outcome is one that a script should take for success.
pub fn run(cli: Cli) -> Result<bool> {
    let open =
        || Course::around(&std::env::current_dir().context("cannot find the current folder")?);
    let Some(command) = cli.command else { return start::run(&open()?, &cli.watch).map(|()| true) };
    match command {
        Command::Status { strict } => return status::run(&open()?, strict),
        Command::Check { chapter, seed } => return check::run(&open()?, chapter.as_deref(), seed),
        Command::Solution { chapter, yes } => {
            return solution::run(&open()?, chapter.as_deref(), yes);
        }
        Command::Try { file, format } => return try_file::run(&open()?, &file, format),
        Command::Export { dir } => return export::run(&open()?, &dir),
        Command::Grade(arguments) => return grade::run(&arguments),
        Command::Hint { chapter, step } => hint::run(&open()?, chapter.as_deref(), step)?,
        Command::Reset { chapter, undo: false } => reset::to_stub(&open()?, &chapter)?,
        Command::Reset { chapter, undo: true } => reset::undo(&open()?, &chapter)?,
        Command::Autograder { zip, assignment, visibility } => {
            grade::gradescope::write_autograder(&zip, &assignment, visibility)?
        }
        Command::Handout { dir, chapters } => handout::run(&dir, &chapters)?,
        Command::Book { out } => book::run(&open()?, out.as_deref())?,
        Command::Init { dir } => init::run(&dir)?,
        Command::Course(command) => author::run(&open()?, &command)?,
    }
    Ok(true)
}
