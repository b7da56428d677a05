use kit::samples::{self, RUNNING_EXAMPLE};
use kit::{Advise, Failure, Message, Outcome, show};

use super::long::{VERY_LONG, for_long_messages};
use super::parts::reference_file;
use crate::answer::compress;

const LAYOUT: &str = "The file is the length in decimal digits, then the tree, then the codes, \
    all MsbFirst. End with `finish`, or the last bits are lost.";
const DESCENDING: &str = "In this format the leaves enter from the highest byte to the lowest: \
    reverse what `symbols` gives.";

pub fn handles_empty_and_one_symbol() -> Outcome {
    kit::on("the empty message", || writes_like_huff(b"")).advise(
        "The empty message has no tree. Its file is the two characters 00, which are 30 30 in hex.",
    )?;
    kit::for_each(["x", "xxx", "xxxxxxxxxxxx"].map(Message::new), is_the_reference_file).advise(
        "Write the length as text, so 3 is 33 in hex. Then comes the lone leaf, and there are no \
         codes.",
    )
}

pub fn writes_files_that_huff_opens() -> Outcome {
    let opens = |message: &Message| {
        let file = compress(message);
        let mut restored = Vec::new();
        let problem = match huffman::classic::tree::decompress_stream(
            &file[..],
            &mut restored,
            Some(1 << 16),
        ) {
            Ok(_) if restored == message.0 => return Ok(()),
            Ok(_) => format!(
                "huff restores your file as {}.",
                show::shortened(&show::bytes(&restored), 60)
            ),
            Err(error) => format!("huff refuses your file: {error}."),
        };
        Err(Failure::new(problem).compare(&show::hex(&file), &show::hex(&reference_file(message))))
    };
    kit::for_all(samples::message, opens)
        .and_then(|()| kit::for_each(samples::edge_messages(), opens))
        .advise(LAYOUT)
}

pub fn writes_the_same_bytes_as_huff() -> Outcome {
    kit::for_all(samples::message, is_the_reference_file)
        .and_then(|()| kit::for_each(samples::edge_messages(), is_the_reference_file))
        .advise(DESCENDING)?;
    for_long_messages(VERY_LONG, writes_like_huff).advise(
        "Write every digit of the length, and every code. A length or a count may need more than \
         16 bits.",
    )
}

pub fn writes_the_running_example() -> Outcome {
    kit::snapshot(
        samples::RUNNING_EXAMPLE_IN_WORDS,
        || show::hex_dump(&compress(RUNNING_EXAMPLE)),
        || show::hex_dump(&reference_file(RUNNING_EXAMPLE)),
    )
    .advise(&format!("{LAYOUT} {DESCENDING}"))
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("bytes", 60_000, |count| {
        let message = b"ab".repeat(count / 2);
        move || compress(&message)
    })
    .advise(
        "Count the message once, build one tree, and call `write_codes` once. If that has a note \
         too, start there.",
    )
}

fn is_the_reference_file(message: &Message) -> Outcome {
    writes_like_huff(message)
}

fn writes_like_huff(message: &[u8]) -> Outcome {
    let (yours, expected) = (compress(message), reference_file(message));
    if yours == expected {
        return Ok(());
    }
    Err(Failure::new("Your file is not the one that huff writes.")
        .compare(&show::hex(&yours), &show::hex(&expected)))
}
