//! Times your table decoder against chapter 5's tree decoder, on a file of your choice.

use std::hint::black_box;
use std::time::{Duration, Instant};

use canonical::{Accept, canonical_codes};
use ex14_table_decoding::{Code, DecodeError, build_table, decode};

const USAGE: &str = "cargo run --release -p ex14_table_decoding --example speed_up FILE";

/// Each leaves room for all 256 bytes.
const LIMITS: [u8; 3] = [8, 11, 15];

const FEWEST_ROUNDS: usize = 3;
const RACE_TIME: Duration = Duration::from_secs(1);

struct Runner<'a> {
    name: String,
    coded_bytes: usize,
    decode: Box<dyn Fn() -> Result<Vec<u8>, DecodeError> + 'a>,
}

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 0 to 5, 12 and 13", None);
    kit::example::run(USAGE, |files| {
        let (name, message) = (files.input_path.display(), &files.input);
        if files.output_path.is_some() {
            return Err(format!("usage: {USAGE}"));
        }
        if cfg!(debug_assertions) {
            return Err(format!("a debug build says little about speed. Run: {USAGE}"));
        }
        if message.is_empty() {
            return Err(format!("{name} is empty, so there is nothing to time"));
        }

        let mut runners = vec![tree_runner(message)];
        runners.extend(LIMITS.map(|limit| table_runner(message, limit)));
        for runner in &runners {
            verify(runner, message)
                .map_err(|problem| format!("{name}: {} {problem}", runner.name))?;
        }
        Ok(report(&runners, &best_times(&runners), message.len()))
    })
}

fn tree_runner(message: &[u8]) -> Runner<'_> {
    let (tree, bits) = compression::compress(message);
    Runner {
        name: "chapter 5's tree".to_owned(),
        coded_bytes: bits.len().div_ceil(8),
        decode: Box::new(move || decompression::decompress(tree.as_ref(), black_box(&bits))),
    }
}

/// Building the table is timed too: a real decoder has to build one for each code that it meets.
fn table_runner(message: &[u8], limit: u8) -> Runner<'_> {
    let mut weights = [0; 256];
    message.iter().for_each(|&byte| weights[usize::from(byte)] += 1);
    let lengths = length_limits::limited_lengths(&weights, limit).expect("256 codes fit the limit");
    let codes = canonical_codes(&lengths, Accept::AlsoLoneOrEmpty).expect("the lengths are valid");
    let bytes = pack(message, &codes);
    Runner {
        name: format!("your table, limit {limit}"),
        coded_bytes: bytes.len(),
        decode: Box::new(move || decode(&build_table(&codes), black_box(&bytes), message.len())),
    }
}

fn pack(message: &[u8], codes: &[Option<Code>]) -> Vec<u8> {
    let mut packed = huffman::BitString::new();
    for &byte in message {
        let code = codes[usize::from(byte)].expect("each byte of the message has a code");
        packed.extend((0..code.length).rev().map(|place| (code.bits >> place) & 1 == 1));
    }
    packed.as_bytes().to_vec()
}

fn verify(runner: &Runner, message: &[u8]) -> Result<(), String> {
    let restored = (runner.decode)().map_err(|error| format!("returned {error:?}"))?;
    if restored == message {
        return Ok(());
    }
    let same = restored.iter().zip(message).take_while(|(a, b)| a == b).count();
    Err(format!("restored something that differs from byte {same} on"))
}

/// The runners take turns, so that a busy spell slows them all. Noise only ever adds time.
fn best_times(runners: &[Runner]) -> Vec<Duration> {
    let mut best = vec![Duration::MAX; runners.len()];
    let race = Instant::now();
    for _ in (0..).take_while(|&round| round < FEWEST_ROUNDS || race.elapsed() < RACE_TIME) {
        for (runner, best) in runners.iter().zip(&mut best) {
            let start = Instant::now();
            let _restored = black_box((runner.decode)());
            // A tiny file can take less than one tick of the clock.
            *best = start.elapsed().clamp(Duration::from_nanos(1), *best);
        }
    }
    best
}

fn report(runners: &[Runner], times: &[Duration], size: usize) -> String {
    let mut text = format!("Every decoder restored all {size} bytes exactly.\n\n");
    text += "decoder                coded bytes     MB/s   speed-up\n";
    for (runner, time) in runners.iter().zip(times) {
        let speed = size as f64 / 1e6 / time.as_secs_f64();
        let speed_up = times[0].div_duration_f64(*time);
        text +=
            &format!("{:22}{:12}{speed:9.0}{speed_up:10.1}x\n", runner.name, runner.coded_bytes);
    }
    text
}
