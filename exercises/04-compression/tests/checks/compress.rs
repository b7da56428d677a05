use huffman::{Counts, byte_label};
use kit::samples::{self, RUNNING_EXAMPLE};
use kit::{Advise, Failure, Message, Outcome, show};

use super::expect_bits;
use crate::answer::compress;

const PIPELINE: &str =
    "Chain count_bytes, symbols, build_tree, code_table and encode, on the message just as it is.";

pub fn handles_empty_and_one_symbol() -> Outcome {
    kit::for_each(["", "e", "xxx"].map(Message::new), |message| {
        has_the_right_tree(message)?;
        has_the_right_bits(message)
    })
    .advise(
        "The empty message gives None and no bits. A lone symbol takes one 0 each time, as \
         code_table says.",
    )
}

pub fn returns_the_tree_of_the_message() -> Outcome {
    kit::for_each(samples::edge_messages(), has_the_right_tree).advise(PIPELINE)?;
    kit::for_all(samples::message, has_the_right_tree).advise(PIPELINE)?;
    kit::up_to(65_536, |len| {
        kit::on(&format!("{} b's and then an 'a'", show::number(len)), || {
            has_the_right_tree(&Message([vec![b'b'; len], vec![b'a']].concat()))
        })
    })
    .advise("Count the whole message, however long it is, and build one tree from those counts.")
}

pub fn returns_the_bits_of_the_message() -> Outcome {
    kit::for_each(samples::edge_messages(), has_the_right_bits).advise(PIPELINE)?;
    kit::for_all(samples::message, has_the_right_bits).advise(PIPELINE)?;
    kit::up_to(65_536, |len| {
        kit::on(&format!("{} b's and then an 'a'", show::number(len)), || {
            let message = [vec![b'b'; len], vec![b'a']].concat();
            expect_bits(&compress(&message).1, &[vec![true; len], vec![false]].concat())
        })
    })
    .advise("Encode every byte with the same table, from the first to the last.")
}

pub fn takes_135_bits_for_the_running_example() -> Outcome {
    let listing = |bits: Vec<bool>| format!("{} bits\n{}", bits.len(), show::grouped_bits(&bits));
    kit::snapshot(
        samples::RUNNING_EXAMPLE_IN_WORDS,
        || listing(compress(RUNNING_EXAMPLE).1),
        || listing(huffman::encode(RUNNING_EXAMPLE).1.iter().collect()),
    )
    .advise(PIPELINE)
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("bytes", 60_000, |len| {
        let message = b"ab".repeat(len / 2);
        move || compress(&message)
    })
    .advise(
        "Count, build the tree and make the table once, and then call `encode` once. If `encode` \
         is slow too, start there.",
    )
}

fn has_the_right_tree(message: &Message) -> Outcome {
    let (yours, counts) = (compress(message).0, Counts::of(message));
    if yours == tree::build_tree(counts.as_slice()) {
        return Ok(());
    }
    let yours = yours.as_ref().map(tree::draw).unwrap_or_default();
    Err(Failure::new("The tree that you return is not this message's Huffman tree.")
        .side_by_side(&yours, &huffman::Tree::from_counts(&counts).draw(byte_label)))
}

fn has_the_right_bits(message: &Message) -> Outcome {
    expect_bits(&compress(message).1, &huffman::encode(message).1.iter().collect::<Vec<_>>())
}
