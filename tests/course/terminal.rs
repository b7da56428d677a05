//! A real terminal, which tmux provides.

use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

use crate::support::{printed, succeed, wait_until};

pub struct Terminal(TempDir);

impl Terminal {
    /// Opens a shell in `dir`, 80 columns wide, and types `command`.
    pub fn running(command: &str, dir: &Path, rows: usize) -> Self {
        let terminal = Self(tempfile::tempdir().unwrap());
        let (rows, dir) = (rows.to_string(), dir.to_str().unwrap());
        terminal.tmux(&["new-session", "-d", "-x", "80", "-y", &rows, "-c", dir, "bash --norc"]);
        terminal.press(&[command, "Enter"]);
        terminal
    }

    pub fn press(&self, keys: &[&str]) {
        self.tmux(&[&["send-keys"], keys].concat());
    }

    /// Waits for `words` to appear, and returns the screen.
    #[track_caller]
    pub fn wait_for(&self, words: &str) -> String {
        let mut screen = String::new();
        let has_appeared = wait_until(|| {
            screen = self.tmux(&["capture-pane", "-p"]);
            screen.contains(words)
        });
        assert!(has_appeared, "{words:?} never appeared:\n{screen}");
        screen
    }

    fn tmux(&self, args: &[&str]) -> String {
        printed(&succeed(self.command().args(args)))
    }

    fn command(&self) -> Command {
        let mut tmux = Command::new("tmux");
        tmux.arg("-S").arg(self.0.path().join("socket")).env("HISTFILE", "");
        tmux
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.command().arg("kill-server").status();
    }
}
