//! Printing that suits terminals, pipes and `NO_COLOR` alike.

use std::io::{self, IsTerminal, Write};
use std::sync::LazyLock;

use crate::judge::assessment::{State, Status};

#[derive(Clone, Copy)]
pub enum Ink {
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

impl Ink {
    pub fn of(state: State) -> Self {
        match state {
            State::NotStarted => Self::Faint,
            State::InProgress | State::NotChecked | State::Waiting => Self::Yellow,
            State::Failing | State::DoesNotCompile => Self::Red,
            State::Done => Self::Green,
        }
    }

    pub fn of_check(status: Status) -> Self {
        match status {
            Status::Passed => Self::Green,
            Status::Unwritten => Self::Yellow,
            Status::Failed => Self::Red,
        }
    }

    pub fn on(self, text: &str) -> String {
        if has_colour() { format!("\x1b[{}m{text}\x1b[0m", self as u8) } else { text.to_owned() }
    }
}

pub fn is_interactive() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal()
}

pub fn has_colour() -> bool {
    static ANSWER: LazyLock<bool> = LazyLock::new(detect_colour);
    *ANSWER
}

fn detect_colour() -> bool {
    // On Windows, asking also switches the console's colour codes on.
    #[cfg(windows)]
    if !crossterm::ansi_support::supports_ansi() {
        return false;
    }
    io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// Prints to standard output. A closed pipe only means that the reader has seen enough.
pub fn say(text: &str) {
    let _ = writeln!(io::stdout(), "{}", text.trim_end_matches('\n'));
}

/// Prints to standard error.
pub fn note(text: &str) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// Is [`note`], but prints nothing for an empty text.
pub fn note_any(text: &str) {
    if !text.is_empty() {
        note(text);
    }
}
