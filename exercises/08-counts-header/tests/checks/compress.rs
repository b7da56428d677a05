use kit::{Advise, Message, Outcome, samples, show};

use super::headers::{self, reference_file, reference_parts};
use super::long::for_long_messages;
use crate::answer::compress;

pub fn handles_empty_and_one_symbol() -> Outcome {
    kit::for_each(["", "x", "xxx"].map(Message::new), is_the_reference_file).advise(
        "These files are a header and nothing else. The empty message's header is five zero bytes.",
    )
}

pub fn writes_the_same_bytes_as_huff() -> Outcome {
    kit::for_all(samples::message, is_the_reference_file)
        .and_then(|()| kit::for_each(samples::edge_messages(), is_the_reference_file))
        .advise(
            "The reader builds its own tree, so yours must be the very same: the leaves enter \
             from the lowest byte, unlike in chapter 7. Write the codes MsbFirst, and end with \
             `finish`.",
        )?;
    for_long_messages(writes_like_huff).advise(
        "A count may need more than 16 bits. Every byte gets its code, however long the message \
         is.",
    )
}

pub fn writes_four_files() -> Outcome {
    headers::snapshot(
        "four messages, with their files in hexadecimal",
        show::bytes,
        |message| {
            compress(message)
                .map_or_else(|error| format!("Err({error:?})"), |file| show::hex(&file))
        },
        |message| show::hex(&reference_file(message)),
    )
    .advise(
        "The number of entries takes 4 bytes, each entry 5, and the padding 1. Then come the \
         codes, MsbFirst.",
    )
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("bytes", 80_000, |count| {
        let message = b"ab".repeat(count / 2);
        move || compress(&message)
    })
    .advise(
        "Count the message once with `count_bytes`, and write it once with `write_codes`. Do not \
         search, copy or move it for each byte.",
    )
}

fn is_the_reference_file(message: &Message) -> Outcome {
    writes_like_huff(message)
}

fn writes_like_huff(message: &[u8]) -> Outcome {
    let (header, codes) = reference_parts(message);
    let yours = compress(message)
        .map_err(|error| kit::Failure::new(format!("Your code returned Err({error:?}).")))?;
    match yours.strip_prefix(&header[..]) {
        Some(yours) if yours == codes => Ok(()),
        Some(yours) => kit::expect_text(
            "The header is right, but the codes after it are not.",
            &show::hex(yours),
            &show::hex(&codes),
        ),
        None => kit::expect_text(
            "Your file does not start with the right header.",
            &show::hex(&yours),
            &show::hex(&[header, codes].concat()),
        ),
    }
}
