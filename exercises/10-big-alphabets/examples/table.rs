//! Writes or reads the `table` format with your code. It decodes a file named `encoded.bin`, and encodes any other.

use std::fs;
use std::path::Path;

use ex10_big_alphabets::{compress, decompress};
use kit::example::write_new;

const USAGE: &str = "cargo run -p ex10_big_alphabets --example table NUMBERS NEW_FOLDER
   or: cargo run -p ex10_big_alphabets --example table FOLDER/encoded.bin NEW_FILE";

fn main() -> std::process::ExitCode {
    kit::example::say_whose_code("chapter 6", Some("table"));
    kit::example::run(USAGE, |files| {
        let output = files.output_path.as_ref().ok_or(format!("usage: {USAGE}"))?;
        let work = if files.input_path.ends_with("encoded.bin") { decode } else { encode };
        work(&files.input_path, &files.input, output)
    })
}

fn encode(path: &Path, text: &[u8], folder: &Path) -> Result<String, String> {
    let name = path.display();
    let text = str::from_utf8(text).map_err(|_| format!("{name} is not UTF-8 text"))?;
    let mut values = Vec::new();
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        for word in line.split_whitespace() {
            values.push(word.parse().map_err(|_| {
                format!(
                    "{name}, line {number}: {:?} is not an integer",
                    kit::show::shortened(word, 30)
                )
            })?);
        }
    }
    let (encoded, code_table) = compress(&values);
    fs::create_dir(folder).map_err(|error| format!("cannot make {}: {error}", folder.display()))?;
    write_new(&folder.join("code_table.txt"), code_table.as_bytes())?;
    write_new(&folder.join("encoded.bin"), &encoded)?;
    Ok(format!(
        "{} values -> {} bytes of codes and {} bytes of table, in {}",
        values.len(),
        encoded.len(),
        code_table.len(),
        folder.display()
    ))
}

fn decode(path: &Path, encoded: &[u8], output: &Path) -> Result<String, String> {
    let table_path = path.with_file_name("code_table.txt");
    let code_table = fs::read_to_string(&table_path)
        .map_err(|error| format!("cannot read {}: {error}", table_path.display()))?;
    let values = decompress(encoded, &code_table).map_err(|error| {
        format!("{} with {}: your code returned {error:?}", path.display(), table_path.display())
    })?;
    let lines: String = values.iter().map(|value| format!("{value}\n")).collect();
    write_new(output, lines.as_bytes())?;
    Ok(format!("{} bytes -> {} values, in {}", encoded.len(), values.len(), output.display()))
}
