//! Compresses a file of any size to a new .gz with your code, and has flate2 check the result.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use ex19_gzip::gzip;
use flate2::read::MultiGzDecoder;
use tempfile::NamedTempFile;

const USAGE: &str = "cargo run --release -p ex19_gzip --example make_gz FILE [OUTPUT]";

/// Each piece of this size becomes a member, so that memory does not grow with the file.
const PIECE: u64 = 4 << 20;

fn main() -> ExitCode {
    kit::example::say_whose_code("chapters 6, 12, 13 and 16 to 18", Some("gzip"));
    kit::example::report(|| {
        let mut paths = std::env::args_os().skip(1).map(PathBuf::from);
        let (Some(input), output, None) = (paths.next(), paths.next(), paths.next()) else {
            return Err(format!("usage: {USAGE}"));
        };
        let output = output.unwrap_or_else(|| {
            let mut name = input.clone().into_os_string();
            name.push(".gz");
            name.into()
        });
        compress(&input, &output)
    })
}

fn compress(input: &Path, output: &Path) -> Result<String, String> {
    let cannot_read = |error: io::Error| format!("cannot read {}: {error}", input.display());
    let cannot_write = |error: io::Error| format!("cannot write {}: {error}", output.display());
    let source = File::open(input).map_err(cannot_read)?;
    if fs::symlink_metadata(output).is_ok() {
        return Err(format!(
            "{} exists already: delete it, or choose another name",
            output.display()
        ));
    }

    // Whole members look like a whole file, so the output gets its name only when it is complete.
    let folder = output.parent().unwrap_or(Path::new("."));
    let mut unfinished =
        NamedTempFile::with_prefix_in("unfinished-", folder).map_err(cannot_write)?;
    let (mut before, mut after) = (0, 0);
    loop {
        let mut piece = Vec::new();
        let size = (&source).take(PIECE).read_to_end(&mut piece).map_err(cannot_read)? as u64;
        if size == 0 && after > 0 {
            break;
        }
        let member = checked_member(&piece).map_err(|why| format!("{}: {why}", input.display()))?;
        unfinished.write_all(&member).map_err(cannot_write)?;
        before += size;
        after += member.len() as u64;
    }
    unfinished.persist_noclobber(output).map_err(|failed| cannot_write(failed.error))?;
    Ok(format!("{before} bytes -> {after} bytes in {}, which flate2 restores.", output.display()))
}

fn checked_member(piece: &[u8]) -> Result<Vec<u8>, String> {
    let member = gzip(piece).map_err(|error| format!("your code returned an error: {error}"))?;
    let mut restored = Vec::new();
    MultiGzDecoder::new(member.as_slice())
        .read_to_end(&mut restored)
        .map_err(|error| format!("flate2 refuses what your code wrote: {error}"))?;
    if restored != piece {
        return Err("what your code wrote holds other bytes than the file".to_owned());
    }
    Ok(member)
}
