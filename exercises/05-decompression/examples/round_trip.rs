//! Compresses a file, restores it with your code, and compares the two. Saves the result if you name a second file.

use ex05_decompression::decompress;

const USAGE: &str = "cargo run -p ex05_decompression --example round_trip FILE [RESTORED]";

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapters 0 to 4", Some("tree"));
    kit::example::run(USAGE, |files| {
        let name = files.input_path.display();
        let (tree, bits) = compression::compress(&files.input);
        let restored = decompress(tree.as_ref(), &bits)
            .map_err(|error| format!("{name}: your code returned {error:?}"))?;

        if restored != files.input {
            let same = restored.iter().zip(&files.input).take_while(|(a, b)| a == b).count();
            return Err(format!("{name}: what your code restored differs from byte {same} on"));
        }
        if let Some(path) = &files.output_path {
            kit::example::write_new(path, &restored)?;
        }
        Ok(format!(
            "{0} bytes -> {1} bits -> {0} bytes, restored exactly.",
            restored.len(),
            bits.len()
        ))
    })
}
