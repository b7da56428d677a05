//! Snapshot checks. insta's own assertion judges, in an environment that the supervisor has fixed.

use std::panic::catch_unwind;
use std::process::Command;

use crate::harness::worker;
use crate::{Chapter, Failure, Outcome, on};

/// What a run does with the stored snapshots. Only the reference's text is ever written.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Snapshots {
    /// An exercise is asserted against them, and nothing is written.
    Judge,
    /// For a solution: where the reference has changed, it leaves a `.snap.new` for `cargo insta review`.
    Propose,
    /// For `cargo course regenerate`.
    Rewrite,
    /// Under `--direct` there is no supervisor, so the user's settings would rule insta. The reference stands in.
    Unused,
}

impl Snapshots {
    pub(crate) fn in_a_worker(chapter: &Chapter, rewrite: bool) -> Self {
        match (chapter.package.starts_with("sol"), rewrite) {
            (false, _) => Self::Judge,
            (true, false) => Self::Propose,
            (true, true) => Self::Rewrite,
        }
    }

    /// Leaves insta no setting of the user's, since some make every assertion pass.
    pub(crate) fn fix_environment(self, chapter: &Chapter, worker: &mut Command) {
        for (name, _) in std::env::vars_os() {
            if name.to_string_lossy().to_ascii_uppercase().starts_with("INSTA_") {
                worker.env_remove(name);
            }
        }
        let root = chapter.course_root();
        let (update, workspace) = match self {
            Self::Propose => ("new", root),
            Self::Rewrite => ("force", root),
            // insta looks for a settings file inside its workspace. There can be none inside a file.
            Self::Judge | Self::Unused => ("no", root.join("Cargo.toml")),
        };
        worker.env("INSTA_WORKSPACE_ROOT", workspace).env("INSTA_UPDATE", update);
        worker
            .env("INSTA_FORCE_PASS", "0")
            .env("INSTA_REQUIRE_FULL_MATCH", "0")
            .env("INSTA_OUTPUT", "none");
    }
}

/// Asserts that what `yours` renders is the insta snapshot named after the running check.
///
/// `reference` renders the same thing from the reference. It is asserted too, so that editing a snapshot gains nothing.
/// Trailing white space is not compared, so show bytes escaped.
pub fn snapshot(
    input: &str,
    yours: impl FnOnce() -> String,
    reference: impl FnOnce() -> String,
) -> Outcome {
    let mut yours = Some(yours);
    judge(input, &mut || yours.take().expect("it is called once")(), &reference())
}

/// Not generic, so that insta's assertion is compiled with the kit, and not with the checks after each edit.
fn judge(input: &str, yours: &mut dyn FnMut() -> String, reference: &str) -> Outcome {
    let job = worker::job();
    let name = job.check.name.replace("::", "-");
    let dir = format!("exercises/{}/tests/checks/snapshots", job.chapter.folder);
    let is_accepted = |text: &str| {
        let mut settings = insta::Settings::new();
        settings.set_snapshot_path(job.chapter.course_root().join(&dir));
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        settings.set_description(input);
        settings.bind(|| catch_unwind(|| insta::assert_snapshot!(name.as_str(), text)).is_ok())
    };

    let expected = trimmed(reference);
    if job.snapshots != Snapshots::Unused && !is_accepted(&expected) {
        let remedy = match job.snapshots {
            Snapshots::Propose => {
                "To see what has changed: cargo insta review --workspace".to_owned()
            }
            _ => format!("To write it again: cargo course regenerate {}", job.chapter.number()),
        };
        return Err(Failure::new(format!(
            "The snapshot {dir}/{name}.snap is missing, or is not what the reference produces. \
             Your answer is not the cause. {remedy}"
        )));
    }
    on(input, || {
        let yours = trimmed(&yours());
        // insta forgives blank lines at the start, for the sake of its own old files.
        let is_right = match job.snapshots {
            Snapshots::Judge => {
                is_accepted(&yours) && yours.lines().count() == expected.lines().count()
            }
            _ => yours == expected,
        };
        if is_right {
            return Ok(());
        }
        Err(Failure::new("Your result is not the reference's.").side_by_side(&yours, &expected))
    })
}

fn trimmed(text: &str) -> String {
    text.trim_end().lines().map(str::trim_end).collect::<Vec<_>>().join("\n")
}
