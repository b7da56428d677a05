//! `cargo course`: commands for those who write the course.

mod excerpts;
mod package;
mod proof;
mod regenerate;
mod steps;

use std::path::Path;
use std::sync::{Mutex, PoisonError};
use std::{iter, thread};

use anyhow::{Result, ensure};

use crate::cli::{Author, Chapters, Proof};
use crate::course::manifest::Chapter;
use crate::course::{Course, bundle};
use crate::judge::interrupt::Hold;
use crate::judge::lane::Lane;
use crate::judge::workshop::Workshop;
use crate::report::terminal;

pub fn run(course: &Course, command: &Author) -> Result<()> {
    match command {
        Author::Stubs(names) => {
            chosen(course, names)?.iter().try_for_each(|chapter| regenerate::stub(course, chapter))
        }
        Author::Regenerate(names) => regenerate::all(course, &chosen(course, names)?),
        Author::Check(names) => steps::check(course, &chosen(course, names)?),
        Author::Prove(options) => prove(course, &chosen(course, &options.names)?, options),
        Author::Answers => {
            ensure!(regenerate::figures(course, "answers").status()?.success(), "`figures` failed");
            Ok(())
        }
        Author::Package => ensure_is_the_bundled(course).and_then(|()| package::build(course)),
    }
}

fn chosen<'a>(course: &'a Course, names: &Chapters) -> Result<Vec<&'a Chapter>> {
    steps::check_the_lists(course)?;
    if names.chapters.is_empty() {
        return Ok(course.manifest.chapters.iter().collect());
    }
    names.chapters.iter().map(|name| course.manifest.find(name)).collect()
}

/// Goes on past a chapter that fails.
fn prove(course: &Course, chapters: &[&Chapter], options: &Proof) -> Result<()> {
    ensure_is_the_bundled(course)?;
    steps::check(course, chapters)?;
    let pending = Mutex::new(chapters.iter());
    let next = || pending.lock().unwrap_or_else(PoisonError::into_inner).next();
    let waiting = || terminal::note("Waiting for another `prove` or `grade` to finish...");
    let workshop = Workshop::open(&course.root.join("target/grading"), bundle::files()?, waiting)?;
    // An interruption takes effect once the lanes have removed their folders.
    let _hold = Hold::begin();
    let work = |number: usize| -> Result<Vec<String>> {
        let mut lane = Lane::new(&workshop, number)?;
        let proofs =
            iter::from_fn(next).map(|chapter| proof::prove(course, &mut lane, chapter, options));
        Ok(proofs.filter_map(|proof| Some(format!("{:#}", proof.err()?))).collect())
    };
    // Most of the time goes to small builds, which use one core each.
    let lanes = thread::available_parallelism().map_or(1, usize::from).min(chapters.len()).min(4);
    let problems = thread::scope(|scope| {
        let lanes: Vec<_> = (0..lanes).map(|lane| scope.spawn(move || work(lane))).collect();
        let done = lanes.into_iter().map(|lane| lane.join().expect("proving does not panic"));
        done.collect::<Result<Vec<_>>>()
    })?
    .concat();
    ensure!(problems.is_empty(), problems.join("\n\n"));
    Ok(())
}

/// The clean course is the one inside this program, so the program must have been built from `course`.
fn ensure_is_the_bundled(course: &Course) -> Result<()> {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).canonicalize().ok();
    ensure!(source == course.root.canonicalize().ok(), "start this command with `cargo course`");
    Ok(())
}
