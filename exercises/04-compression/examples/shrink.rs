//! Compresses a file with your code, and shows how much smaller it gets.

use ex04_compression::{compress, space_saved};
use huffman::{BitString, Counts, Tree};

const USAGE: &str = "cargo run -p ex04_compression --example shrink FILE";

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 0 to 3", Some("tree"));
    kit::example::run(USAGE, |files| {
        if files.output_path.is_some() {
            return Err(format!("usage: {USAGE}"));
        }
        let (_, bits) = compress(&files.input);

        let counts = Counts::of(&files.input);
        let restored = huffman::decode(
            &Tree::from_counts(&counts),
            &bits.iter().copied().collect::<BitString>(),
        );
        if restored.as_ref() != Ok(&files.input) {
            return Err(format!(
                "your bits do not decode to {}: run the checks",
                files.input_path.display()
            ));
        }

        let plain = 8 * counts.total();
        let sizes = [
            ("as it is", plain),
            ("fixed-length code", counts.total() * u64::from(counts.fixed_code_length())),
            ("your Huffman code", bits.len() as u64),
            ("entropy", (counts.total() as f64 * counts.entropy()).ceil() as u64),
        ];
        let rows = sizes.map(|(code, size)| {
            format!("{code:18}{size:12} bits {:6.1}% saved\n", space_saved(plain, size))
        });
        Ok(format!("{}The reference restored the file exactly from your bits.", rows.concat()))
    })
}
