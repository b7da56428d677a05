//! The command `stats`: every size that it shows comes from really compressing, and restoring, the file.

use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use huffman::classic;
use tempfile::SpooledTempFile;

use crate::arguments::{Bounds, Stats};
use crate::coding::Coder;
use crate::explain::count_bytes;
use crate::files::Input;
use crate::format::FORMATS;
use crate::text::{Columns, counted, grouped, saved};

const LEGEND: &str = "\
Sizes include every header. The ratio is the original size over the compressed size.
No single code for bytes can beat the entropy bound. `blocks` may, because it changes
its code along the file, and so may `table`, because its symbols are whole numbers.";

/// Returns whether every file could be read, and came back from every format that took it.
pub fn run(arguments: &Stats) -> bool {
    let mut shown = false;
    let succeeded = crate::for_each(&arguments.files, |path| {
        let (report, all_restored) = measure(path, arguments)?;
        shown = true;
        io::stdout().write_all(&report)?;
        ensure!(all_restored, "a round trip failed: the file changed meanwhile, or huff has a bug");
        Ok(())
    });
    if shown {
        let _ = writeln!(io::stdout(), "{LEGEND}");
    }
    succeeded
}

fn measure(path: &Path, arguments: &Stats) -> Result<(Vec<u8>, bool)> {
    let formats = arguments.format.as_ref().map_or(&FORMATS[..], std::slice::from_ref);
    let mut input = Input::open(path)?;
    let name = input.name().to_owned();
    input.show_progress();
    input.expect_passes(1 + 3 * formats.len() as u64)?;
    let start = input.stream_position()?;
    let counts = count_bytes(&mut input).context(name.clone())?;

    let original = counts.total() as f64;
    let row = |title: String, size: u64, remark: &str| {
        let per =
            |a: f64, b: f64| if a * b == 0.0 { "-".to_owned() } else { format!("{:.2}", a / b) };
        let bytes = size as f64;
        [
            title,
            grouped(size),
            per(original, bytes),
            saved(original, bytes),
            per(8.0 * bytes, original),
            remark.into(),
        ]
    };
    let mut columns =
        Columns::new(["format", ">bytes", ">ratio", ">saved", ">bits/byte", "round trip"]);
    let mut all_restored = true;
    for &format in formats {
        let coder = Coder { format, threads: arguments.threads.count(), verbose: false };
        match try_format(&coder, &mut input, start) {
            Ok((size, verdict)) => {
                all_restored &= verdict.is_some();
                columns.add(row(format.to_string(), size, verdict.unwrap_or("NO")));
            }
            Err(error) => {
                let refusal = refusal(&error).ok_or(error).context(name.clone())?;
                columns.add([&format.to_string(), "-", "-", "-", "-", &refusal].map(str::to_owned));
            }
        }
    }
    input.hide_progress();
    columns.add(row("entropy bound".into(), (counts.entropy() * original / 8.0).ceil() as u64, ""));

    let mut report = Vec::new();
    writeln!(report, "{name}: {}, {} distinct\n", counted(counts.total(), "byte"), counts.len())?;
    columns.write(&mut report)?;
    writeln!(report)?;
    Ok((report, all_restored))
}

/// Returns the compressed size, and in what sense the file came back, if it did.
fn try_format(coder: &Coder, input: &mut Input, start: u64) -> Result<(u64, Option<&'static str>)> {
    input.seek(SeekFrom::Start(start))?;
    let (size, [mut encoded, mut table]) = compress(coder, &mut *input)?;

    let mut restored = scratch();
    let unbounded = Bounds { max_output: Some(u64::MAX), count: None };
    coder.decompress(&mut encoded, &mut table, &mut restored, &unbounded)?;
    restored.rewind()?;
    input.seek(SeekFrom::Start(start))?;
    if same_bytes(input, &mut restored)? {
        return Ok((size, Some("yes")));
    }
    if !coder.format.is_table() {
        return Ok((size, None));
    }

    // `table` keeps values, not their spacing. Two texts hold the same values if they compress alike.
    restored.rewind()?;
    let (_, again) = compress(coder, restored)?;
    for (mut first, mut second) in [encoded, table].into_iter().zip(again) {
        first.rewind()?;
        if !same_bytes(&mut first, &mut second)? {
            return Ok((size, None));
        }
    }
    Ok((size, Some("the values, not their layout")))
}

/// Returns the compressed file and its code table, ready to read, and their size together.
fn compress(coder: &Coder, input: impl Read + Seek) -> Result<(u64, [SpooledTempFile; 2])> {
    let (mut encoded, mut table) = (scratch(), scratch());
    coder.compress(input, &mut encoded, &mut table)?;
    let size = encoded.stream_position()? + table.stream_position()?;
    encoded.rewind()?;
    table.rewind()?;
    Ok((size, [encoded, table]))
}

/// Says why a format cannot hold the file, if that is what `error` means.
fn refusal(error: &anyhow::Error) -> Option<String> {
    Some(match error.downcast_ref()? {
        classic::Error::NotAnInteger { line, .. } => {
            format!("takes only integers: see line {line}")
        }
        classic::Error::TooManySymbols { limit } => format!("takes at most {limit} distinct"),
        classic::Error::CountTooLarge { .. } => "takes no count past 2^31 - 1".to_owned(),
        _ => return None,
    })
}

fn scratch() -> SpooledTempFile {
    tempfile::spooled_tempfile(1 << 20)
}

fn same_bytes(first: &mut dyn Read, second: &mut dyn Read) -> io::Result<bool> {
    let mut first = BufReader::with_capacity(1 << 16, first);
    let mut second = BufReader::with_capacity(1 << 16, second);
    loop {
        let (ours, theirs) = (first.fill_buf()?, second.fill_buf()?);
        let common = ours.len().min(theirs.len());
        if common == 0 || ours[..common] != theirs[..common] {
            return Ok(ours.is_empty() && theirs.is_empty());
        }
        first.consume(common);
        second.consume(common);
    }
}
