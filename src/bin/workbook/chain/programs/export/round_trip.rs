//! What is compressed comes back the same, and damage is noticed.

use std::fs;
use std::path::Path;
use std::process::Command;

fn assert_comes_back(message: &[u8]) -> Vec<u8> {
    let file = gzip::gzip(message).unwrap();
    assert!(inflate::gunzip(&file, message.len()).unwrap() == message, "other bytes came back");
    file
}

#[test]
fn short_messages_come_back() {
    let every_byte: Vec<u8> = (0..=255).collect();
    for message in [&b""[..], b"a", b"abracadabra", &every_byte] {
        assert_comes_back(message);
    }
}

#[test]
fn text_gets_smaller() {
    let text = include_bytes!("../src/main.rs");
    assert!(assert_comes_back(text).len() < text.len() * 2 / 3);
}

#[test]
fn a_long_run_nearly_vanishes() {
    assert!(assert_comes_back(&[b'z'; 100_000]).len() < 1_000);
}

#[test]
fn noise_hardly_grows() {
    let step = |state: &u32| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
    let noise: Vec<u8> = std::iter::successors(Some(1), step)
        .map(|state| (state >> 24) as u8)
        .take(100_000)
        .collect();
    assert!(assert_comes_back(&noise).len() < 100_200);
}

#[test]
fn damage_is_noticed() {
    let mut file = assert_comes_back(b"this is an example of a huffman tree");
    assert!(inflate::gunzip(&file[..file.len() - 1], 1_000).is_err());
    file[15] ^= 1;
    assert!(inflate::gunzip(&file, 1_000).is_err());
}

#[test]
fn the_program_restores_a_file_and_overwrites_none() {
    let dir = Path::new(env!("CARGO_TARGET_TMPDIR")).join("round-trip");
    let _ = fs::remove_dir_all(&dir);
    fs::create_dir_all(&dir).unwrap();
    let succeeds = |arguments: [&str; 3]| {
        let mut program = Command::new(env!("CARGO_BIN_EXE_my-gzip"));
        program.current_dir(&dir).args(arguments).output().unwrap().status.success()
    };
    fs::write(dir.join("original"), "to be or not to be").unwrap();
    assert!(succeeds(["compress", "original", "packed.gz"]));
    assert!(succeeds(["decompress", "packed.gz", "restored"]));
    assert!(!succeeds(["compress", "original", "restored"]));
    assert_eq!(fs::read_to_string(dir.join("restored")).unwrap(), "to be or not to be");
}
