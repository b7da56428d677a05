//! Compresses a file in three of huff's formats, and has your auditor judge the code of each.

use std::io::{Cursor, sink};

use ex11_optimality::{Code, audit};
use huffman::classic::{Error, Summary, chains, counts, tree};

const USAGE: &str = "cargo run -p ex11_optimality --example audit FILE";

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 2 and 10", None);
    kit::example::run(USAGE, |files| {
        if files.output_path.is_some() {
            return Err(format!("usage: {USAGE}"));
        }
        if files.input.iter().all(|&byte| byte == files.input[0]) {
            let name = files.input_path.display();
            return Err(format!("{name}: an audit needs at least two different bytes"));
        }
        let input = || Cursor::new(&files.input);
        Ok(format!(
            "The file has {} bits.\n\ntree    {}\ncounts  {}\nchains  {}",
            8 * files.input.len(),
            judge(tree::compress_stream(input(), sink())),
            judge(counts::compress_stream(input(), sink())),
            judge(chains::compress_stream(input(), sink())),
        ))
    })
}

fn judge(written: Result<Summary<u8>, Error>) -> String {
    let summary = match written {
        Ok(summary) => summary,
        Err(error) => return format!("cannot hold this file: {error}"),
    };
    let counted = summary.counts();
    let (codes, counts): (Vec<Code>, Vec<u64>) = summary
        .codes()
        .iter()
        .map(|(byte, code)| (code.iter().collect(), counted.get(byte)))
        .unzip();
    let lengths = || codes.iter().map(|code| code.len() as u64);
    format!(
        "{} bits, in codes of up to {}: {:?}",
        lengths().zip(&counts).map(|(length, count)| length * count).sum::<u64>(),
        lengths().max().unwrap_or(0),
        audit(&codes, &counts)
    )
}
