//! Grades several submissions at once, and hands on the results in order.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc;
use std::thread;

use anyhow::{Result, ensure};
use huffman::shared::text::{printable, printable_lines};
use indicatif::{ProgressBar, ProgressStyle};

use super::grader::Grader;
use super::result::Graded;
use crate::judge::interrupt::Hold;
use crate::judge::lane::Lane;
use crate::judge::workshop::Workshop;
use crate::report::terminal;

pub fn grade_all<'a>(
    grader: &'a Grader<'a>,
    workshop: &Workshop,
    jobs: Option<u16>,
    mut take: impl FnMut(&Graded<'a>) -> Result<()>,
) -> Result<()> {
    // An interruption takes effect once the lanes have removed their folders.
    let hold = Hold::begin();
    let count = grader.class.submissions.len();
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let lanes = (0..jobs.map_or_else(cores, usize::from).min(count))
        .map(|number| Lane::new(workshop, number));
    let lanes = lanes.collect::<Result<Vec<_>>>()?;
    let bar = ProgressBar::new(count as u64);
    bar.set_style(ProgressStyle::with_template(
        "Grading {wide_bar} {pos} of {len}, about {eta} left",
    )?);
    bar.tick();

    let next = &AtomicUsize::new(0);
    let outcome = thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(0);
        for mut lane in lanes {
            let sender = sender.clone();
            let mut indices = std::iter::repeat_with(|| next.fetch_add(1, Relaxed))
                .take_while(move |&index| index < count);
            scope.spawn(move || {
                indices.all(|index| sender.send((index, grader.grade(index, &mut lane))).is_ok())
            });
        }
        drop(sender);
        let (mut early, mut due) = (BTreeMap::new(), 0);
        for (index, result) in results {
            // A check that was cut short is no result.
            ensure!(!hold.is_interrupted(), "grading was interrupted");
            bar.inc(1);
            early.insert(index, result);
            while let Some(result) = early.remove(&due) {
                due += 1;
                bar.suspend(|| {
                    tell(&result, due, count);
                    take(&result)
                })?;
            }
        }
        Ok(())
    });
    bar.finish_and_clear();
    outcome
}

fn tell(result: &Graded<'_>, done: usize, count: usize) {
    let name = printable(&result.submission.name);
    if !io::stderr().is_terminal() {
        terminal::note(&format!("Graded {name} ({done} of {count})"));
    }
    for problem in result.problems() {
        terminal::note(&format!("error: {name}: {}", printable_lines(&problem)));
    }
}
