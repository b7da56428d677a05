//! Computes the book's figures, for `cargo course`. It prints JSON, and writes no file.

mod answers;
mod stills;

use std::collections::BTreeMap;
use std::io;

use anyhow::{Result, bail};

const USAGE: &str = "\
usage: figures COMMAND

  stills    print the still figures, by chapter and file name
  answers   print what Rust makes of the live figures' inputs, which it reads as JSON";

fn main() -> Result<()> {
    let json = match std::env::args().nth(1).as_deref() {
        Some("stills") => {
            let drawn =
                stills::CHAPTERS.iter().map(|(number, draw)| (number, BTreeMap::from_iter(draw())));
            serde_json::to_value(BTreeMap::from_iter(drawn))?
        }
        Some("answers") => answers::answer_all(&io::read_to_string(io::stdin())?)?,
        _ => bail!(USAGE),
    };
    println!("{json}");
    Ok(())
}
