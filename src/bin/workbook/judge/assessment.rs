//! What the checks made of one chapter.

pub use huffman::shared::report::{CheckResult, Report, Status};

use crate::course::manifest::Chapter;

pub enum Assessment {
    NotStarted,
    /// Holds the compiler's first error.
    DoesNotCompile(String),
    /// The answer was not run, for the reason held.
    Refused(String),
    /// The machine or the course stood in the way, as held. This says nothing about the answer.
    Trouble(String),
    /// In a handout, an earlier answer stands in the way, as held.
    Waiting(String),
    Checked {
        report: Report,
        /// The compiler's, about the answer.
        warnings: Vec<String>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    NotStarted,
    InProgress,
    Failing,
    DoesNotCompile,
    NotChecked,
    Waiting,
    Done,
}

impl State {
    pub fn is_broken(self) -> bool {
        matches!(self, Self::Failing | Self::DoesNotCompile)
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::NotStarted => "not started",
            Self::InProgress => "in progress",
            Self::Failing => "failing",
            Self::DoesNotCompile => "does not compile",
            Self::NotChecked => "not checked",
            Self::Waiting => "waiting",
            Self::Done => "done",
        }
    }
}

impl Assessment {
    pub fn checks(&self) -> &[CheckResult] {
        match self {
            Self::Checked { report, .. } => &report.checks,
            _ => &[],
        }
    }

    pub fn notes(&self) -> &[String] {
        match self {
            Self::Checked { report, .. } => &report.notes,
            _ => &[],
        }
    }

    pub fn warnings(&self) -> &[String] {
        match self {
            Self::Checked { warnings, .. } => warnings,
            _ => &[],
        }
    }

    pub fn first_problem(&self) -> Option<&CheckResult> {
        match self {
            Self::Checked { report, .. } => report.first_problem(),
            _ => None,
        }
    }

    /// Returns what the learner is shown first, which is nothing if there is no problem.
    pub fn first_failure(&self) -> &str {
        match self {
            Self::DoesNotCompile(why)
            | Self::Refused(why)
            | Self::Trouble(why)
            | Self::Waiting(why) => why,
            _ => self.first_problem().map_or("", |check| &check.failure),
        }
    }

    pub fn state(&self) -> State {
        match (self, self.first_problem().map(|check| check.status)) {
            (Self::NotStarted, _) => State::NotStarted,
            (Self::DoesNotCompile(_), _) => State::DoesNotCompile,
            (Self::Trouble(_), _) => State::NotChecked,
            (Self::Waiting(_), _) => State::Waiting,
            (Self::Refused(_), _) | (_, Some(Status::Failed)) => State::Failing,
            (Self::Checked { .. }, Some(_)) => State::InProgress,
            (Self::Checked { .. }, None) => State::Done,
        }
    }

    pub fn passed(&self, check: &str) -> bool {
        self.checks().iter().any(|result| result.name == check && result.status == Status::Passed)
    }

    pub fn points(&self, chapter: &Chapter) -> u64 {
        chapter
            .checks
            .iter()
            .filter(|check| self.passed(&check.name))
            .map(|check| chapter.points_for(check))
            .sum()
    }
}
