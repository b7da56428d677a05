//! `workbook`: serves the book, checks the exercises and grades submissions.

mod author;
mod chain;
mod cli;
mod commands;
mod course;
mod grade;
mod judge;
mod report;
mod serve;
mod watch;

use std::process::ExitCode;

use clap::Parser;
use huffman::shared::text::printable_lines;

fn main() -> ExitCode {
    match commands::run(cli::Cli::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            report::terminal::note(&printable_lines(&format!("error: {error:#}")));
            ExitCode::from(2)
        }
    }
}
