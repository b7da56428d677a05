//! `workbook`: serves the book, checks the exercises and grades submissions.

mod book;
mod bundle;
mod card;
mod cli;
mod course;
mod downloads;
mod feedback;
mod grade;
mod hint;
mod progress;
mod reset;
mod server;
mod solution;
mod terminal;
mod try_file;
mod watch;

use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;

use cli::{Cli, Command};
use course::Course;
use course::assessment::State;
use progress::Progress;
use terminal::say;

fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            terminal::note(&format!("error: {}", terminal::printable(&format!("{error:#}"))));
            ExitCode::from(2)
        }
    }
}

/// Returns whether the outcome is one that a script should take for success.
fn run(cli: Cli) -> Result<bool> {
    let open =
        || Course::around(&std::env::current_dir().context("cannot find the current folder")?);
    match cli.command {
        None if terminal::is_interactive() => watch::run(&open()?, &cli.watch)?,
        None => {
            let course = open()?;
            terminal::note_any(&downloads::fetch(&course).unwrap_or_default());
            // A broken book is an error, but no reason to withhold the card.
            let built = book::build_and_report(&course, None);
            say(&card::with_next_step(&mut Progress::new(&course))?);
            built?;
        }
        Some(Command::Status { strict }) => {
            let course = open()?;
            let mut progress = Progress::new(&course);
            say(&card::with_next_step(&mut progress)?);
            return Ok(!(strict && progress.has_failures()));
        }
        Some(Command::Check { chapter, seed }) => {
            let course = open()?;
            let mut progress = Progress::with_seed(&course, seed);
            let chapter = progress.named_or_current(chapter.as_deref())?;
            let assessment = progress.assess(chapter)?;
            say(&feedback::report(chapter, assessment));
            return Ok(assessment.state() == State::Done);
        }
        Some(Command::Hint { chapter, step }) => hint::run(&open()?, chapter.as_deref(), step)?,
        Some(Command::Solution { chapter, yes }) => {
            return solution::run(&open()?, chapter.as_deref(), yes);
        }
        Some(Command::Reset { chapter, undo: false }) => reset::to_stub(&open()?, &chapter)?,
        Some(Command::Reset { chapter, undo: true }) => reset::undo(&open()?, &chapter)?,
        Some(Command::Try { file }) => return try_file::run(&open()?, &file),
        Some(Command::Grade(arguments)) => return grade::run(&arguments),
        Some(Command::Autograder { zip, assignment }) => {
            grade::gradescope::write_autograder(&zip, &assignment)?
        }
        Some(Command::Book { out }) => book::build_and_report(&open()?, out.as_deref())?,
        Some(Command::Init { dir }) => bundle::init(&dir)?,
    }
    Ok(true)
}
