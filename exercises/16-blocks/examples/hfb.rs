//! Restores a file with your code if its name ends in `.hfb`, and compresses any other.

use std::io::ErrorKind;

use ex16_blocks::{Error, compress, decompress};

const USAGE: &str = "cargo run -p ex16_blocks --example hfb INPUT [OUTPUT]";
const BLOCK_SIZE: usize = 32_768;

/// A small file can expand to gigabytes, and the result is held in memory until it is whole.
const LARGEST_OUTPUT_MIB: usize = 128;

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 0, 12, 13 and 15", Some("blocks"));
    kit::example::run(USAGE, |files| {
        let restoring = files.input_path.extension().is_some_and(|ending| ending == "hfb");
        let mut buffer = vec![0; LARGEST_OUTPUT_MIB << 20];
        let (mut input, mut room) = (files.input.as_slice(), buffer.as_mut_slice());
        let outcome = if restoring {
            decompress(&mut input, &mut room)
        } else {
            compress(&mut input, &mut room, BLOCK_SIZE).map_err(Error::from)
        };
        let name = files.input_path.display();
        outcome.map_err(|error| match error {
            Error::Io(ErrorKind::WriteZero) => {
                format!("{name} expands past this example's limit of {LARGEST_OUTPUT_MIB} MiB")
            }
            error => format!("{name}: your code returned {error:?}"),
        })?;

        let unused = room.len();
        let output = &buffer[..buffer.len() - unused];
        let saved = match &files.output_path {
            Some(path) => {
                kit::example::write_new(path, output)?;
                format!("Wrote {}.", path.display())
            }
            None => "Name a second file to save them.".to_owned(),
        };
        let verb = if restoring { "Restored" } else { "Compressed" };
        Ok(format!("{verb} {} bytes to {} bytes. {saved}", files.input.len(), output.len()))
    })
}
