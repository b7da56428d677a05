use std::io;

use huffman::classic::{Error, chains, counts, spool, table, tree};

use super::random_bytes;
use super::stream::{Fault, Stream, faults_around, faults_everywhere};

const BIT_BUFFER: usize = 64 << 10;
const CHUNK: usize = 128 << 10;

/// A call on up to three streams: its inputs, and then its outputs.
type Call = fn(&mut [Stream; 3]) -> Result<(), Error>;

const BYTE_FORMATS: [(Call, Call); 3] = [
    (
        |[from, to, _]| tree::compress_stream(from, to).map(drop),
        |[from, to, _]| tree::decompress_stream(from, to, None).map(drop),
    ),
    (
        |[from, to, _]| counts::compress_stream(from, to).map(drop),
        |[from, to, _]| counts::decompress_stream(from, to, None).map(drop),
    ),
    (
        |[from, to, _]| chains::compress_stream(from, to).map(drop),
        |[from, to, _]| chains::decompress_stream(from, to, None).map(drop),
    ),
];
const TO_TABLE: Call = |[text, bits, codes]| table::compress_stream(text, bits, codes).map(drop);
const FROM_TABLE: Call =
    |[bits, codes, text]| table::decompress_stream(bits, codes, text, None).map(drop);
const SPOOL: Call = |[from, to, _]| Ok(io::copy(&mut spool(from)?, to).map(drop)?);

/// Gives each stream its faults in turn: the call must report one, or do all its work. Returns the sound streams.
fn check(call: Call, inputs: &[&[u8]], faults: fn(usize) -> Vec<Fault>) -> [Stream; 3] {
    let run = |faulty: usize, fault| {
        let mut streams = [0, 1, 2].map(|index| {
            let bytes = inputs.get(index).copied().unwrap_or_default();
            Stream::new(bytes, if index == faulty { fault } else { Fault::NONE })
        });
        (call(&mut streams), streams)
    };
    let (outcome, sound) = run(0, Fault::NONE);
    outcome.unwrap();
    for faulty in 0..3 {
        for fault in faults(sound[faulty].content().len()) {
            let (outcome, streams) = run(faulty, fault);
            let mut pairs = sound.iter().zip(&streams);
            if streams[faulty].has_failed && fault.is_reported() {
                let reported =
                    matches!(&outcome, Err(Error::Io(error)) if error.kind() == fault.kind);
                assert!(reported, "stream {faulty}, {fault:?}: {outcome:?}");
                assert!(
                    pairs.all(|(all, part)| all.content().starts_with(part.content())),
                    "{fault:?}"
                );
            } else {
                assert!(outcome.is_ok(), "stream {faulty}, {fault:?}: {outcome:?}");
                assert!(pairs.all(|(all, part)| all.content() == part.content()), "{fault:?}");
            }
        }
    }
    sound
}

/// An input may be read twice.
fn everywhere(size: usize) -> Vec<Fault> {
    faults_everywhere(2 * size).collect()
}

fn at_boundaries(size: usize) -> Vec<Fault> {
    faults_around(&Vec::from_iter([BIT_BUFFER, CHUNK].into_iter().filter(|&at| at < size)))
}

fn check_byte_formats(message: &[u8], faults: fn(usize) -> Vec<Fault>) {
    for (compress, decompress) in BYTE_FORMATS {
        let [_, file, _] = check(compress, &[message], faults);
        assert!(check(decompress, &[file.content()], faults)[1].content() == message);
    }
}

fn check_table(text: &str, faults: fn(usize) -> Vec<Fault>) {
    let [_, bits, codes] = check(TO_TABLE, &[text.as_bytes()], faults);
    assert!(
        check(FROM_TABLE, &[bits.content(), codes.content()], faults)[2].content()
            == text.as_bytes()
    );
}

#[test]
fn byte_formats_report_a_fault_at_any_place() {
    for message in [&b""[..], b"aaa", b"abcaba"] {
        check_byte_formats(message, everywhere);
    }
}

#[test]
fn byte_formats_report_a_fault_at_the_end_of_a_buffer() {
    let message = Vec::from_iter(random_bytes(CHUNK + 999).iter().map(|byte| byte % 18));
    check_byte_formats(&message, at_boundaries);
}

#[test]
fn the_table_format_reports_a_fault_at_any_place() {
    check_table("7\n-2\n7\n40\n", everywhere);
    let utf16 = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    check(TO_TABLE, &[&utf16("\u{feff}7 8")], everywhere);
    let [_, _, text] = check(FROM_TABLE, &[&[0b0000_0001], &utf16("7 0\n8 1")], everywhere);
    assert_eq!(text.content(), b"7\n7\n7\n7\n7\n7\n7\n8\n");
}

#[test]
fn the_table_format_reports_a_fault_at_the_end_of_a_buffer() {
    let text: String = (0..6_700).map(|line| format!("{}\n", i64::MAX - line)).collect();
    check_table(&text, at_boundaries);
}

#[test]
#[ignore = "slow"]
fn the_table_format_reports_a_fault_at_the_end_of_its_bit_buffer() {
    let text: String =
        random_bytes(BIT_BUFFER + 999).iter().map(|byte| format!("{byte}\n")).collect();
    check_table(&text, at_boundaries);
}

#[test]
fn spooling_reports_a_fault_in_memory_and_on_disk() {
    assert_eq!(check(SPOOL, &[b"once"], everywhere)[1].content(), b"once");
    let large = random_bytes((1 << 20) + 9);
    let faults = |size| if size > 0 { faults_around(&[CHUNK, 1 << 20]) } else { Vec::new() };
    assert!(check(SPOOL, &[&large], faults)[1].content() == large);
}
