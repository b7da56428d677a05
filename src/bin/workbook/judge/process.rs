//! Runs other programs in a way that can be stopped.

use std::io::Read;
use std::process::{Child, Command, Output, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};

use super::interrupt::Hold;

const MOST_OUTPUT: usize = 32 << 20;

enum Piece {
    Out(Vec<u8>),
    Err(Vec<u8>),
}

/// Returns the cargo that started this program, or else the one on the path.
pub fn cargo() -> Command {
    Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()))
}

/// Lets all that `command` starts be stopped with it.
pub fn lead_a_group(command: &mut Command) {
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);
    #[cfg(not(unix))]
    let _ = command;
}

/// Runs `command` and collects its output. `on_stderr` hears each piece of that stream as it comes.
///
/// Once `should_stop` holds, or this program is interrupted, ends the command and all it started, and returns `None`.
pub fn run_until(
    command: &mut Command,
    should_stop: impl Fn() -> bool,
    on_stderr: impl Fn(&str),
) -> Result<Option<Output>> {
    run_started_by(Command::spawn, command, should_stop, on_stderr)
}

/// Is [`run_until`], with another way to start the command.
pub fn run_started_by(
    spawn: impl FnOnce(&mut Command) -> std::io::Result<Child>,
    command: &mut Command,
    should_stop: impl Fn() -> bool,
    on_stderr: impl Fn(&str),
) -> Result<Option<Output>> {
    let hold = Hold::begin();
    let mut child =
        spawn(command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()))
            .with_context(|| format!("cannot run {}", command.get_program().display()))?;

    let (sender, pieces) = mpsc::sync_channel(16);
    forward(child.stdout.take(), Piece::Out, sender.clone());
    forward(child.stderr.take(), Piece::Err, sender);
    let (mut stdout, mut stderr) = (Vec::new(), Vec::new());
    while !should_stop() && !hold.is_interrupted() {
        match pieces.recv_timeout(Duration::from_millis(20)) {
            Ok(Piece::Out(bytes)) => keep_the_last(&mut stdout, bytes),
            Ok(Piece::Err(bytes)) => {
                on_stderr(&String::from_utf8_lossy(&bytes));
                keep_the_last(&mut stderr, bytes);
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                let status = child.wait()?;
                // An answer may have started something that outlives it.
                kill_with_descendants(&mut child);
                return Ok(Some(Output { status, stdout, stderr }));
            }
        }
    }
    kill_with_descendants(&mut child);
    child.wait()?;
    Ok(None)
}

/// Under `try`, an answer may print for a whole minute.
fn keep_the_last(kept: &mut Vec<u8>, more: Vec<u8>) {
    if kept.len() > MOST_OUTPUT {
        kept.drain(..MOST_OUTPUT / 2);
    }
    kept.extend(more);
}

fn forward(
    pipe: Option<impl Read + Send + 'static>,
    piece: fn(Vec<u8>) -> Piece,
    to: SyncSender<Piece>,
) {
    let Some(mut pipe) = pipe else { return };
    thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        // What arrived before an error is all that there is to show.
        while let Ok(read @ 1..) = pipe.read(&mut buffer) {
            let _ = to.send(piece(buffer[..read].to_vec()));
        }
    });
}

fn kill_with_descendants(child: &mut Child) {
    // On Unix, cargo is started as the leader of a group. On Windows it takes its compilers down with it. Everywhere a
    // check's worker follows its supervisor.
    #[cfg(unix)]
    let _ = rustix::process::kill_process_group(
        rustix::process::Pid::from_child(child),
        rustix::process::Signal::KILL,
    );
    let _ = child.kill();
}
