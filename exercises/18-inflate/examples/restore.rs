//! Restores a .gz file with your code. Saves the content if you name a second file.

use ex18_inflate::{Error, gunzip};
use kit::show;

const USAGE: &str = "cargo run --release -p ex18_inflate --example restore FILE.gz [RESTORED]";

/// The content is held in memory, and a small file can stand for a great deal of it.
const LIMIT_MIB: usize = 512;

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 6, 12, 16 and 17", Some("gzip"));
    kit::example::run(USAGE, |files| {
        let content = gunzip(&files.input, LIMIT_MIB << 20).map_err(|error| {
            let name = files.input_path.display();
            format!("{name}: {} (your code returned {error:?})", in_words(error))
        })?;
        let (before, after) = (files.input.len(), show::counted(content.len(), "byte"));
        let report = format!("{before} bytes -> {after}, and the checksum agrees.");
        let Some(path) = &files.output_path else {
            let start = show::bytes(&content[..content.len().min(60)]);
            return Ok(format!("{report}\nIt starts {start}\nTo save it, name a second file."));
        };
        kit::example::write_new(path, &content)?;
        Ok(report)
    })
}

fn in_words(error: Error) -> String {
    match error {
        Error::Truncated => "the file is cut short".to_owned(),
        Error::BadHeader => "it is not a gzip file, or something else follows one".to_owned(),
        Error::TooLarge => format!("it holds more than this example's limit of {LIMIT_MIB} MiB"),
        _ => "the file is damaged".to_owned(),
    }
}
