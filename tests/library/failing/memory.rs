//! Each test runs again in a process of its own, whose memory the shell limits.

use std::io::{self, ErrorKind};
use std::process::Command;
use std::{env, thread};

use huffman::classic::{table, tree};

const LIMITED: &str = "HUFFMAN_TEST_HAS_LITTLE_MEMORY";

fn assert_runs_out<T, E: Into<io::Error>>(call: impl FnOnce() -> Result<T, E>) {
    if env::var_os(LIMITED).is_some() {
        assert_eq!(call().err().map(|error| error.into().kind()), Some(ErrorKind::OutOfMemory));
        return;
    }
    let output = Command::new("sh")
        .args(["-c", r#"ulimit -d 60000 && exec "$0" --exact "$1""#])
        .arg(env::current_exe().unwrap())
        .arg(thread::current().name().unwrap())
        .env(LIMITED, "1")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains(" 1 passed"), "{output:?}");
}

#[cfg(feature = "blocks")]
fn decompress_too_much(threads: usize) -> Result<Vec<u8>, huffman::blocks::Error> {
    let file = huffman::compress(&[0; 1 << 16]).repeat(4096);
    huffman::blocks::Options::new().threads(threads).decompress(&file)
}

#[test]
#[cfg(feature = "blocks")]
fn blocks_on_one_thread() {
    assert_runs_out(|| decompress_too_much(1));
}

#[test]
#[cfg(feature = "blocks")]
fn blocks_on_two_threads() {
    assert_runs_out(|| decompress_too_much(2));
}

#[test]
fn a_classic_file_of_one_byte_repeated() {
    assert_runs_out(|| tree::decompress(b"200000000\xbc\0"));
}

#[test]
fn a_table_of_one_value_repeated() {
    assert_runs_out(|| table::decompress(b"", "7", Some(30_000_000)));
}
