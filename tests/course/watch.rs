//! `workbook` on a terminal.

use std::fs;
use std::io::{Read, Write};
use std::net::{TcpListener, TcpStream};

use crate::support::{Learner, solution, workbook_program, wrong_counts};
use crate::terminal::Terminal;

/// Returns the terminal and the book's address, once the watcher is on screen.
pub fn watching(learner: &Learner, rows: usize, before: &str, after: &str) -> (Terminal, String) {
    let command = format!("{before} '{}' {after}", workbook_program().display());
    let terminal = Terminal::running(&command, &learner.dir, rows);
    let screen = terminal.wait_for("[q] quit");
    let address = screen.split_once("http://").unwrap().1.split_once('/').unwrap().0;
    (terminal, address.to_owned())
}

fn get(address: &str, path: &str) -> String {
    let mut stream = TcpStream::connect(address).unwrap();
    write!(stream, "GET {path} HTTP/1.0\r\n\r\n").unwrap();
    let mut response = String::new();
    stream.read_to_string(&mut response).unwrap();
    response
}

#[test]
#[ignore = "for authors"]
fn a_learner_fails_takes_a_hint_mends_it_and_moves_on() {
    let learner = Learner::new();
    let busy = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = busy.local_addr().unwrap().port();
    let after =
        format!("--port {port}; [ \"$before\" = \"$(stty -g)\" ] && echo terminal 'restored'");
    let (terminal, address) = watching(&learner, 40, "before=$(stty -g);", &after);
    let address = &*address;
    terminal.wait_for("Report card");
    assert!(address.starts_with("127.0.0.1:") && address != format!("127.0.0.1:{port}"));
    assert!(get(address, "/00-counts.html").contains("Counting and entropy"));
    assert!(get(address, "/../book.toml").starts_with("HTTP/1.1 404"));

    // The save after an endless loop must not wait for that loop's verdict.
    let right = solution("00-counts");
    learner
        .answer("00-counts", &right.replace("let mut length = 1;", "let mut length = 1; loop {}"));
    terminal.wait_for("checking...");
    let renamed = learner.dir.join("exercises/00-counts/src/lib.rs.tmp");
    fs::write(&renamed, right.replace("< symbol_count", "<= symbol_count")).unwrap();
    fs::rename(&renamed, renamed.with_extension("")).unwrap();
    assert!(terminal.wait_for("failed on 2 symbols").contains("00-counts.html#fixed-length-codes"));

    terminal.press(&["h", "h"]);
    terminal.wait_for("Hint 2 of 3 for fixed_code_length");
    learner.answer("00-counts", &right);
    assert!(terminal.wait_for("Chapter 0 is done").contains("Chapter 1, A priority queue"));
    terminal.press(&["n"]);
    terminal.wait_for("Chapter 2, ");
    terminal.press(&["l"]);
    terminal.wait_for("20 points of");
    terminal.press(&["q"]);
    terminal.wait_for("terminal restored");
}

#[test]
#[ignore = "for authors"]
fn a_short_terminal_keeps_the_failing_checks_name_in_sight() {
    let learner = Learner::new();
    let (terminal, _) = watching(&learner, 12, "", "");
    terminal.wait_for("Edit  exercises/00-counts/src/lib.rs");
    learner.answer("00-counts", &wrong_counts().replace("9.0;", "9.0; let spare = 1;"));
    let shows = |words: &str| {
        let screen = terminal.wait_for(words);
        assert!(screen.starts_with("entropy::rates_some_short_messages failed"), "{screen}");
        screen
    };
    assert!(shows("more below").contains("1 warning"));
    terminal.press(&["Space"; 6]);
    assert!(shows("the end").contains("spare"));

    terminal.press(&["h", "h", "h"]);
    shows("Hint 3 of 3");
    // The list in between shows that the fourth has been taken in.
    terminal.press(&["h", "l"]);
    terminal.wait_for("Report card");
    terminal.press(&["l"]);
    shows("Hint 3 of 3");
}

#[test]
#[ignore = "for authors"]
fn the_watcher_recovers_from_trouble_and_from_ctrl_z() {
    let learner = Learner::new();
    let (terminal, _) = watching(&learner, 30, "", "");
    for manifest in ["Cargo.toml", "exercises/00-counts/Cargo.toml"] {
        learner.edit(manifest, "[package]", "[package");
        learner.answer("00-counts", &format!("{}// {manifest}", wrong_counts()));
        assert!(terminal.wait_for("entropy: not checked").contains("Cargo.toml"));
        learner.edit(manifest, "[package", "[package]");
        terminal.wait_for("entropy: failing");
    }

    // Neither the checks nor the hints are watched.
    learner.edit("exercises/00-counts/hints.toml", "nudge", "fudge");
    terminal.press(&["h"]);
    terminal.wait_for("hints.toml is not valid");
    learner.edit("exercises/00-counts/tests/grade.rs", "fn main", "fn fn main");
    terminal.press(&["r"]);
    terminal.wait_for("does not compile");

    terminal.press(&["C-z"]);
    terminal.wait_for("Stopped");
    learner.edit("exercises/00-counts/tests/grade.rs", "fn fn main", "fn main");
    terminal.press(&["clear; fg", "Enter"]);
    terminal.wait_for("[q] quit");
    terminal.press(&["r"]);
    terminal.wait_for("entropy: failing");
}

#[test]
#[ignore = "for authors"]
fn the_book_outlasts_other_builds_and_idle_connections() {
    let learner = Learner::new();
    let (terminal, address) = watching(&learner, 30, "ulimit -n 128;", "");
    let is_served = || get(&address, "/00-counts.html").contains("Counting and entropy");
    assert!(is_served());

    learner.edit("book/src/welcome.md", "## Commands", "{{#include absent.md}}");
    let (second, second_address) = watching(&learner, 40, "", "");
    second.wait_for("absent.md");
    assert!(get(&second_address, "/").starts_with("HTTP/1.1 200"));
    let _ = fs::remove_dir_all(learner.dir.join("book/book"));
    assert!(is_served());
    drop(second);

    let _idle: Vec<_> = (0..300).map(|_| TcpStream::connect(&address).unwrap()).collect();
    assert!(is_served());
    learner.answer("00-counts", &solution("00-counts"));
    terminal.wait_for("Chapter 0 is done");
}

#[test]
#[ignore = "for authors"]
fn the_watcher_says_when_its_folder_has_moved() {
    let learner = Learner::new();
    let (terminal, _) = watching(&learner, 12, "", "");
    learner.answer("00-counts", "fn");
    terminal.wait_for("does not compile");
    terminal.press(&["h"]);
    terminal.wait_for("Hints start once");

    let moved = learner.dir.with_file_name("moved");
    fs::rename(&learner.dir, &moved).unwrap();
    terminal.wait_for("has been moved");
    fs::rename(&moved, &learner.dir).unwrap();
}
