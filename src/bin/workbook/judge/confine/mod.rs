//! Starts the compiler and the answer of a submission with as few rights as the system allows.

#[cfg(target_os = "linux")]
mod linux;
mod user;

use std::env;
use std::io;
use std::path::PathBuf;
use std::process::{Child, Command};

pub use user::OtherUser;

/// All that a program may touch, beside the system's own libraries.
#[cfg_attr(not(target_os = "linux"), expect(dead_code, reason = "only Linux can enforce them"))]
pub struct Rights {
    pub read: Vec<PathBuf>,
    pub write: PathBuf,
    /// The compiler starts the system's linker. An answer starts nothing, but the checks read their own size from /proc.
    pub is_compiler: bool,
}

/// Returns whether [`Rights`] are enforced here.
pub fn is_possible() -> bool {
    #[cfg(target_os = "linux")]
    return linux::is_possible();
    #[cfg(not(target_os = "linux"))]
    false
}

/// Leaves `command` nothing of the teacher's environment but what the linker needs.
pub fn clean_environment(command: &mut Command, rights: &Rights) {
    // Elsewhere, the linker finds the system's libraries through variables that differ between installations.
    let is_for_the_linker = |name: &str| match cfg!(target_os = "linux") {
        true => name == "PATH" || name.starts_with("NIX_"),
        false => !["RUST", "CARGO", "CLIPPY"].iter().any(|start| name.starts_with(start)),
    };
    let is_kept =
        |name: &str| name == "SYSTEMROOT" || rights.is_compiler && is_for_the_linker(name);
    command
        .env_clear()
        .envs(env::vars_os().filter(|(name, _)| is_kept(&name.to_string_lossy().to_uppercase())));
    command.envs(["TMPDIR", "TMP", "TEMP", "HOME"].map(|name| (name, &rights.write)));
}

pub fn spawn(command: &mut Command, rights: &Rights) -> io::Result<Child> {
    #[cfg(target_os = "linux")]
    return linux::spawn(command, rights);
    #[cfg(not(target_os = "linux"))]
    {
        let _ = rights;
        command.spawn()
    }
}
