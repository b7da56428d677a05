//! Compresses a file with your code, or restores it if its name ends in `.huff`.

use ex07_tree_header::{compress, decompress};
use huffman::classic::tree;
use kit::example::Format;

const USAGE: &str = "cargo run -p ex07_tree_header --example tree_file INPUT [OUTPUT]";

const FORMAT: Format = Format {
    extension: "huff",
    compress: [
        |message| Ok(compress(message)),
        |message| tree::compress(message).map_err(|error| error.to_string()),
    ],
    decompress: [
        |file| decompress(file, Format::LIMIT).map_err(|error| format!("{error:?}")),
        |file| {
            let mut message = Vec::new();
            let result = tree::decompress_stream(file, &mut message, Some(Format::LIMIT));
            result.map(|_| message).map_err(|error| error.to_string())
        },
    ],
};

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 0 to 3 and 6", Some("tree"));
    kit::example::run(USAGE, |files| FORMAT.convert(files))
}
