//! Compresses a file with your code, or restores it if its name ends in `.huf`.

use ex08_counts_header::{compress, decompress};
use huffman::classic::counts;
use kit::example::Format;

const USAGE: &str = "cargo run -p ex08_counts_header --example counts_file INPUT [OUTPUT]";

const FORMAT: Format = Format {
    extension: "huf",
    compress: [
        |message| compress(message).map_err(|error| format!("{error:?}")),
        |message| counts::compress(message).map_err(|error| error.to_string()),
    ],
    decompress: [
        |file| decompress(file, Format::LIMIT).map_err(|error| format!("{error:?}")),
        |file| {
            let mut message = Vec::new();
            let result = counts::decompress_stream(file, &mut message, Some(Format::LIMIT));
            result.map(|_| message).map_err(|error| error.to_string())
        },
    ],
};

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 0 to 3, 6 and 7", Some("counts"));
    kit::example::run(USAGE, |files| FORMAT.convert(files))
}
