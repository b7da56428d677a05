//! The `huff` program, run as a user runs it.

mod commands;
mod explain;
mod output;
mod safety;
mod table;
#[cfg(unix)]
mod unix;

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::time::{Duration, Instant};

use tempfile::TempDir;

const EXAMPLE: &str = "this is an example of a huffman tree";

/// What gzip makes of an empty file.
const GZIP_FILE: &[u8] = b"\x1f\x8b\x08\0\0\0\0\0\0\x03\x03\0\0\0\0\0\0\0\0\0";

/// An empty folder to run `huff` in. Command lines are split at spaces.
struct Folder(TempDir);

impl Folder {
    /// The folder starts with the running example in `message`.
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("message", EXAMPLE);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        text(self.read(name))
    }

    /// Returns every name in the folder, hidden ones too.
    fn names(&self) -> Vec<String> {
        let entries = self.0.path().read_dir().unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Waits until a running `huff` has begun this many outputs.
    fn wait_for_temporary_files(&self, count: usize) {
        let deadline = Instant::now() + Duration::from_secs(60);
        while self.names().iter().filter(|name| name.ends_with(".tmp")).count() < count {
            assert!(Instant::now() < deadline, "huff did not begin its output");
            std::thread::sleep(Duration::from_millis(2));
        }
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_huff"));
        command.args(line.split_whitespace()).current_dir(&self.0);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn start(&self, line: &str) -> Child {
        self.command(line).spawn().unwrap()
    }

    fn run(&self, line: &str, input: &[u8]) -> Output {
        let mut child = self.start(line);
        let mut pipe = child.stdin.take().unwrap();
        std::thread::scope(|scope| {
            // A run that is refused never reads its input.
            scope.spawn(move || pipe.write_all(input).ok());
            child.wait_with_output().unwrap()
        })
    }

    /// Returns the standard output of a run that must succeed.
    #[track_caller]
    fn pipe(&self, line: &str, input: &[u8]) -> Vec<u8> {
        succeeded(self.run(line, input)).stdout
    }

    #[track_caller]
    fn ok(&self, line: &str) -> String {
        text(self.pipe(line, b""))
    }

    /// Returns the standard error of a run that must succeed.
    #[track_caller]
    fn log(&self, line: &str) -> String {
        text(succeeded(self.run(line, b"")).stderr)
    }

    /// Asserts that a run fails, says `cause`, and leaves every file as it was.
    #[track_caller]
    fn refuses(&self, line: &str, cause: &str) {
        let files = || -> Vec<_> {
            self.names().into_iter().map(|name| (fs::read(self.path(&name)).ok(), name)).collect()
        };
        let before = files();
        let Output { status, stderr, .. } = self.run(line, b"");
        let message = text(stderr);
        assert!(matches!(status.code(), Some(1 | 2)), "`{line}` gave {status}: {message}");
        assert!(message.contains(cause), "`{line}` should say {cause:?}, but said: {message}");
        assert!(before == files(), "`{line}` changed the folder to {:?}", self.names());
    }
}

#[track_caller]
fn succeeded(output: Output) -> Output {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output
}

fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap()
}

fn random_bytes(length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    fastrand::Rng::with_seed(1).fill(&mut bytes);
    bytes
}
