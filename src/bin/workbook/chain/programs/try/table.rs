//! Chapter 10's format. The message is one integer on each line, and the times include reading and writing those.

use huffman::classic::table;

use crate::codec::{Codec, Format, returned};

pub const FORMAT: Format = Format {
    endings: &[".bin", ".table.txt"],
    read: |text| integers(&text).map(lines),
    aside: |_| Ok(String::new()),
    yours: Codec {
        name: "your file",
        compress: |message| {
            let (encoded, code_table) = big_alphabets::compress(&integers(message)?);
            Ok(vec![encoded, code_table.into()])
        },
        decompress: |parts, _| {
            let values = big_alphabets::decompress(&parts[0], &String::from_utf8_lossy(&parts[1]));
            values.map(lines).map_err(returned)
        },
    },
    others: &[Codec {
        name: "the reference's file",
        compress: |message| {
            let files = table::compress(&integers(message)?).map_err(|error| error.to_string())?;
            Ok(vec![files.encoded, files.code_table.into()])
        },
        decompress: |parts, _| {
            table::decompress(&parts[0], &parts[1], None)
                .map(lines)
                .map_err(|error| error.to_string())
        },
    }],
    judge: "the reference",
};

fn integers(text: &[u8]) -> Result<Vec<i64>, String> {
    let text = String::from_utf8_lossy(text);
    let mut values = Vec::new();
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        for word in line.split_whitespace() {
            values.push(word.parse().map_err(|_| {
                format!(
                    "line {number} has \"{word:.20}\", but the table format takes only integers"
                )
            })?);
        }
    }
    Ok(values)
}

fn lines(values: Vec<i64>) -> Vec<u8> {
    values.iter().map(|value| format!("{value}\n")).collect::<String>().into()
}
