//! No command: watch or, where there is no terminal, build the book and show the card.

use anyhow::Result;

use super::{book, status};
use crate::course::Course;
use crate::judge::downloads;
use crate::report::terminal;
use crate::{cli, watch};

pub fn run(course: &Course, options: &cli::Watch) -> Result<()> {
    if terminal::is_interactive() {
        return watch::run(course, options);
    }
    if options.host.is_some() {
        terminal::note(
            "Not serving the book: watching needs a terminal, as `docker run -it` gives.",
        );
    }
    terminal::note_any(&downloads::fetch(course).unwrap_or_default());
    // A broken book is an error, but no reason to withhold the card.
    let built = book::run(course, None);
    status::run(course, false)?;
    built
}
