//! The side of the harness that calls the answer.

use std::backtrace::Backtrace;
use std::io::Write;
use std::panic::PanicHookInfo;
use std::process::ExitCode;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{io, thread};

use super::options::{Mode, Options};
use super::orders::Orders;
use super::verdict::Verdict;
use super::{records, watchdog};
use crate::snapshot::Snapshots;
use crate::{Chapter, Check, Failure, memory, on, show};

/// The same on every system, so that an answer's recursion gets the same verdict everywhere.
const STACK_BYTES: usize = 8 << 20;

#[derive(Clone, Copy)]
pub struct Job {
    pub chapter: &'static Chapter,
    pub check: &'static Check,
    pub snapshots: Snapshots,
    seed: u64,
}

struct State {
    job: Option<Job>,
    supervisor_key: Option<String>,
    input: String,
    seeded: bool,
    shrinking_steps_left: usize,
    panic: Option<Failure>,
}

static STATE: Mutex<State> = Mutex::new(State {
    job: None,
    supervisor_key: None,
    input: String::new(),
    seeded: false,
    shrinking_steps_left: usize::MAX,
    panic: None,
});

fn state() -> MutexGuard<'static, State> {
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs one check under limits, for the supervisor that started this process.
pub fn serve(chapter: &'static Chapter, check: &'static Check, options: &Options) -> ExitCode {
    let orders = io::stdin().lines().next().and_then(|line| Orders::parse(&line.ok()?));
    let Some(orders) = orders else { return ExitCode::FAILURE };
    state().supervisor_key = Some(orders.key);
    state().shrinking_steps_left = orders.shrinking_steps;
    // The supervisor holds standard input open. If it is killed, an endless answer must not live on.
    thread::spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        std::process::exit(1);
    });
    thread::spawn(move || watchdog::watch(orders.limits));
    memory::enforce_limit();

    let verdict = run_here(chapter, check, options);
    for field in &verdict.figure_fields {
        send(&[records::FIGURE_FIELD, field]);
    }
    send(&[records::VERDICT, verdict.status.word(), &verdict.explanation, &verdict.advice]);
    ExitCode::SUCCESS
}

pub fn run_here(chapter: &'static Chapter, check: &'static Check, options: &Options) -> Verdict {
    state().job = Some(Job {
        chapter,
        check,
        seed: options.seed,
        snapshots: match options.mode {
            Mode::Worker => Snapshots::in_a_worker(chapter, false),
            _ => Snapshots::Unused,
        },
    });
    std::panic::set_hook(Box::new(|panic| {
        let failure = explain(panic);
        // The first panic is the cause; a later one may only pass it on from a thread.
        state().panic.get_or_insert(failure);
    }));
    let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| on("", check.run));
    let outcome = match thread {
        Ok(thread) => thread.join().unwrap_or_else(|_| Err(last_panic())),
        Err(error) => Err(Failure::new(format!("The check could not start a thread: {error}"))),
    };
    let mut state = state();
    let (input, seeded) = (std::mem::take(&mut state.input), std::mem::take(&mut state.seeded));
    Verdict { input, seeded, ..Verdict::new(check, outcome) }
}

pub fn job() -> Job {
    state().job.expect("checks are started by kit::run")
}

/// Returns the seed, and notes that a failure must say which it was.
pub fn use_seed() -> u64 {
    state().seeded = true;
    send(&[records::SEEDED]);
    job().seed
}

/// Says what the answer is about to be given, in case it never returns.
pub fn announce_input(input: &str) {
    let input = show::printable(&show::shortened(input, 300));
    watchdog::next_input();
    send(&[records::INPUT, &input]);
    let mut state = state();
    (state.input, state.panic) = (input, None);
}

/// Returns whether one more smaller input may be tried, and if so notes that it is.
pub fn may_shrink() -> bool {
    let Some(left) = state().shrinking_steps_left.checked_sub(1) else { return false };
    state().shrinking_steps_left = left;
    watchdog::shrinking_has_begun();
    send(&[records::SHRINKING]);
    true
}

pub fn last_panic() -> Failure {
    state().panic.take().unwrap_or_else(|| Failure::new("Your code panicked."))
}

fn send(fields: &[&str]) {
    let record = state().supervisor_key.as_ref().map(|key| records::encode(key, fields));
    if let Some(record) = record {
        let mut stdout = io::stdout().lock();
        let _ = stdout.write_all(record.as_bytes()).and_then(|()| stdout.flush());
    }
}

fn explain(panic: &PanicHookInfo<'_>) -> Failure {
    let payload = panic.payload();
    let message = payload
        .downcast_ref::<String>()
        .map(String::as_str)
        .or(payload.downcast_ref::<&str>().copied());
    let message = show::first_lines(&show::shortened(message.unwrap_or_default(), 300), 6);
    let place = place_of(panic);

    // In a handout, the place may be in the learner's answer to an earlier chapter.
    let folder = place.strip_prefix("exercises/").and_then(|rest| rest.split('/').next());
    let earlier = folder.filter(|&folder| folder != job().chapter.folder);

    if let Some(note) = message.strip_prefix("not yet implemented") {
        let failure = Failure::new(match earlier {
            Some(folder) => format!(
                "This chapter waits for {folder}, which it is built on. It reached the todo!() at {place}."
            ),
            None => format!("It reached the todo!() at {place}{note}"),
        });
        return Failure { unwritten: true, ..failure };
    }
    let culprit = if place.starts_with("solutions/") || earlier.is_some() {
        "Code that you called"
    } else {
        "Your code"
    };
    Failure::new(format!("{culprit} panicked at {place}:\n{message}"))
}

/// Returns the file and line of a panic. If that is in Rust's own library, returns the line that called it.
fn place_of(panic: &PanicHookInfo<'_>) -> String {
    let Some(at) = panic.location() else { return String::new() };
    let place = format!("{}:{}", at.file(), at.line()).replace('\\', "/");
    if !place.contains("/library/") {
        return place;
    }
    let backtrace = Backtrace::force_capture().to_string().replace('\\', "/");
    let mut frames = backtrace
        .lines()
        .filter_map(|line| Some(line.trim().strip_prefix("at ")?.rsplit_once(':')?.0));
    // Paths under the current folder, which is the exercise's, are shown from there.
    let in_the_course = |frame: &str| match frame.strip_prefix("./src/") {
        Some(file) => Some(format!("exercises/{}/src/{file}", job().chapter.folder)),
        None => ["/exercises/", "/solutions/"]
            .iter()
            .find_map(|top| Some(frame[frame.rfind(top)? + 1..].to_owned())),
    };
    frames.find_map(in_the_course).unwrap_or(place)
}
