//! What `huff` prints. Review a change with `cargo insta review`.

use std::io;

use insta::assert_snapshot;

use crate::{EXAMPLE, Folder, GZIP_FILE, text};

/// Runs each line, and shows what it printed and how it ended. Lines of standard error start with `!`.
fn session(folder: &Folder, lines: &[&str]) -> String {
    let shown = lines.iter().map(|line| {
        let mut command = folder.command(line);
        let run = command.env_remove("CLICOLOR_FORCE").env_remove("COLUMNS").output().unwrap();
        let errors: String = (text(run.stderr).lines())
            .map(|line| format!("! {line}").trim_end().to_owned() + "\n")
            .collect();
        let status = run.status.code().unwrap();
        format!("$ huff {line}\n{}{errors}[exit {status}]\n", text(run.stdout))
    });
    // Every system gives a missing file the number 2, and has its own words for it.
    let missing = io::Error::from_raw_os_error(2).to_string();
    shown
        .collect::<Vec<_>>()
        .join("\n")
        .replace("huff.exe", "huff")
        .replace(&missing, "[no such file]")
}

#[test]
fn help() {
    assert_snapshot!(session(
        &Folder::new(),
        &[
            "--help",
            "compress --help",
            "decompress --help",
            "verify --help",
            "explain --help",
            "stats --help",
            "c -h"
        ]
    ));
}

#[test]
fn the_log_of_classic_files() {
    let folder = Folder::new();
    folder.write("short", "aaaaabbc\n");
    folder.write("lone", "aaa");
    folder.write("empty", "");
    assert_snapshot!(session(
        &folder,
        &["c -v short a.huff", "c -v short a.hf", "c -v lone b.huf", "c -v empty c.huf"]
    ));
}

#[test]
fn the_log_of_each_kind_of_block() {
    let folder = Folder::new();
    let contents = ["abracadabra".repeat(20), "!".repeat(50), "end".to_owned()];
    folder.write("a.hfb", contents.map(|content| huffman::compress(content.as_bytes())).concat());
    assert_snapshot!(session(&folder, &["verify -v a.hfb"]));
}

#[test]
fn notes_and_warnings_about_tables() {
    let folder = Folder::new();
    folder.write("lone", "5 5 5");
    folder.write("other.bin", [0x80]);
    folder.write("other.bin.table", "97 1\n10 0\n");
    assert_snapshot!(session(
        &folder,
        &["c lone encoded.bin", "d -v encoded.bin -", "verify other.bin --format table"]
    ));
}

#[test]
fn explanations_of_the_smallest_messages() {
    assert_snapshot!(session(
        &Folder::new(),
        &["explain -", "explain --text aaa", "explain --text ab --json"]
    ));
}

#[test]
fn stats() {
    let folder = Folder::new();
    folder.write("long", EXAMPLE.repeat(100));
    folder.write("numbers", "7 -2 7 999999 7 ".repeat(100));
    assert_snapshot!(session(&folder, &["stats long numbers"]));
}

#[test]
fn mistakes_on_the_command_line() {
    assert_snapshot!(session(
        &Folder::new(),
        &[
            "compres message",
            "c",
            "c message --format zip",
            "c message a b",
            "c message --table t",
            "d a.huff --max-output lots"
        ]
    ));
}

#[test]
fn files_that_cannot_be_used() {
    let folder = Folder::new();
    assert_snapshot!(session(
        &folder,
        &[
            "c missing",
            "c .",
            "c message",
            "c message",
            "c -f message message",
            "c message encoded.bin",
            "d message"
        ]
    ));
}

#[test]
fn damaged_files() {
    let folder = Folder::new();
    let mut file = huffman::compress(EXAMPLE.as_bytes());
    folder.write("cut.hfb", &file[..30]);
    file[20] ^= 1;
    folder.write("changed.hfb", file);
    folder.write("text.hfb", EXAMPLE);
    folder.write("bomb.huff", b"999999999999999\xbc\x00");
    folder.write("encoded.bin", [0]);
    assert_snapshot!(session(
        &folder,
        &["d cut.hfb", "d changed.hfb", "d text.hfb", "d bomb.huff", "d encoded.bin"]
    ));
}

#[test]
fn gzip_files() {
    let folder = Folder::new();
    folder.write("a.gz", GZIP_FILE);
    folder.write("a.hfb", GZIP_FILE);
    folder.write("text.gz", EXAMPLE);
    assert_snapshot!(session(&folder, &["d a.gz", "verify a.hfb", "d text.gz"]));
}
