//! `huff`: compresses, restores and explains files.

mod arguments;
mod coding;
mod convert;
mod explain;
mod files;
mod format;
mod gzip;
mod log;
mod stats;
mod text;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use arguments::{Arguments, Command};

fn main() -> ExitCode {
    let succeeded = match Arguments::parse().command {
        Command::Compress(arguments) => report(convert::compress(&arguments)),
        Command::Decompress(arguments) => report(convert::decompress(&arguments)),
        Command::Verify(arguments) => {
            for_each(&arguments.files, |path| convert::verify(path, &arguments))
        }
        Command::Explain(arguments) => report(explain::run(&arguments)),
        Command::Stats(arguments) => stats::run(&arguments),
    };
    if succeeded { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Goes on past a file that fails, and returns whether none did.
fn for_each(paths: &[PathBuf], mut run: impl FnMut(&Path) -> Result<()>) -> bool {
    paths.iter().filter(|path| !report(run(path))).count() == 0
}

/// Prints the error, if any, and returns whether there was none. A reader that has stopped listening is no error.
fn report(outcome: Result<()>) -> bool {
    match outcome {
        Err(error) if !is_closed_pipe(&error) => {
            tell(&format!("{error:#}"));
            false
        }
        _ => true,
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// Prints a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
fn tell(message: &str) {
    let _ = writeln!(io::stderr(), "huff: {message}");
}
