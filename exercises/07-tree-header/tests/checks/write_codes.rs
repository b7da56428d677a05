use huffman::CodeTable;
use kit::{Advise, Failure, Input, Message, Outcome, samples, show};
use tree::{Tree, merge};

use super::long::{LONG, for_long_messages};
use super::parts::{self, Parts, Shape};
use crate::answer::write_codes;

pub fn writes_each_path() -> Outcome {
    kit::for_all(samples::message, |message: &Message| match Parts::of(message) {
        Some(parts) if !parts.codes.is_empty() => writes(&parts.tree, message, &parts.codes),
        _ => Ok(()),
    })
    .advise(
        "Write each byte's path in this tree, bit by bit, with nothing between one path and the \
         next.",
    )?;
    let a_and_b = merge(parts::leaf(b'a'), parts::leaf(b'b'));
    kit::on("the empty message, with a = 0 and b = 1", || writes(&a_and_b, b"", &[]))
        .advise("A message with no bytes has no codes.")?;
    kit::on("the message \"ab\", with a = 0 and b = 1, and then one more 1", || {
        let yours = parts::written(|writer| {
            write_codes(writer, &a_and_b, b"ab").and_then(|()| writer.write_bit(true))
        })?;
        kit::expect_text(
            "The 1 should follow the codes at once.",
            &parts::binary(&yours),
            "01100000",
        )
    })
    .advise("Do not align after the codes. Leave that to `finish`.")?;
    for_long_messages(LONG, |message| {
        let parts = Parts::of(message).expect("the message is not empty");
        writes(&parts.tree, message, &parts.codes)
    })
    .advise("One loop writes every path, with no gaps, however long the message is.")
}

pub fn handles_the_shortest_and_longest_paths() -> Outcome {
    kit::on("the message \"xxx\" and its lone leaf", || writes(&parts::leaf(b'x'), b"xxx", &[]))
        .advise("In this format a lone symbol takes no bits. Use `paths`, not `code_table`.")?;
    kit::on("the message \"aba\" and a tree 89 levels deep", || {
        let leaves = samples::fibonacci(90).leaves();
        let reference =
            huffman::Tree::from_leaves(leaves.clone()).expect("these weights fit a u64");
        let bits = CodeTable::from_tree(&reference).encode(b"aba").expect("the tree holds a and b");
        writes(&tree::build_tree(&leaves).expect("there are leaves"), b"aba", bits.as_bytes())
    })
    .and_then(|()| {
        Shape::extremes().iter().try_for_each(|shape| {
            let (message, codes) = shape.message_and_codes();
            let input = format!("the message {} and {}", show::bytes(&message), shape.describe());
            kit::on(&input, || writes(&shape.0, &message, &codes))
        })
    })
    .advise("A path can be longer than any number. Write it one bit at a time.")
}

pub fn spells_three_messages() -> Outcome {
    parts::snapshot(
        "three messages and their trees, with each branch shown as (left right)",
        |message, parts| format!("{} in {}", show::bytes(message), parts::brackets(&parts.tree)),
        |message, parts| {
            let codes = parts::written(|writer| write_codes(writer, &parts.tree, message));
            codes.map_or("an error".to_owned(), |codes| parts::binary(&codes))
        },
        |_, parts| parts::binary(&parts.codes),
    )
    .advise(
        "Write each byte's path, with nothing between one path and the next. A lone symbol \
         takes no bits.",
    )
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("bytes", 60_000, |count| {
        let (tree, message) =
            (merge(parts::leaf(b'a'), parts::leaf(b'b')), b"ab".repeat(count / 2));
        move || parts::written(|writer| write_codes(writer, &tree, &message))
    })
    .advise(
        "Go through the message once, and write each path at once. Do not copy or move the bytes \
         or the bits for each symbol, as `remove(0)` and `concat` do.",
    )
}

fn writes(tree: &Tree, message: &[u8], expected: &[u8]) -> Outcome {
    let yours = parts::written(|writer| write_codes(writer, tree, message))?;
    if yours == expected {
        return Ok(());
    }
    Err(Failure::new("The codes, padded to a whole byte, are wrong.")
        .compare(&parts::binary(&yours), &parts::binary(expected))
        .context("The tree:", &tree::draw(tree)))
}
