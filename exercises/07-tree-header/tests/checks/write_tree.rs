use kit::{Advise, Failure, Input, Message, Outcome, samples};
use tree::Tree;

use super::parts::{self, Parts, Shape};
use crate::answer::write_tree;

const ADVICE: &str = "Write the left child, then the right, then the branch's own 0. A leaf is a \
    1 and then 8 bits. The 0 that ends the tree, and the aligning, come once, after the root.";

pub fn writes_in_post_order() -> Outcome {
    let writes_its_tree = |message: &Message| {
        Parts::of(message).map_or(Ok(()), |parts| {
            writes(&parts.tree, &parts.tree_bytes)
                .map_err(|failure| failure.context("The tree:", &tree::draw(&parts.tree)))
        })
    };
    kit::for_all(samples::message, writes_its_tree).advise(ADVICE)
}

pub fn writes_any_shape() -> Outcome {
    let writes_shape = |shape: &Shape| writes(&shape.0, &shape.bytes(false));
    kit::for_all(Shape::random, writes_shape).advise(ADVICE)?;
    Shape::extremes()
        .iter()
        .try_for_each(|shape| kit::on(&shape.describe(), || writes_shape(shape)))
        .advise("A tree may be a lone leaf, or hold all 256 bytes. Write it just as it is given.")
}

pub fn spells_three_trees() -> Outcome {
    parts::snapshot(
        "three trees, with each branch shown as (left right)",
        |_, parts| parts::brackets(&parts.tree),
        |_, parts| {
            parts::as_nodes(
                &parts::written(|writer| write_tree(writer, &parts.tree)).unwrap_or_default(),
            )
        },
        |_, parts| parts::as_nodes(&parts.tree_bytes),
    )
    .advise(ADVICE)
}

fn writes(tree: &Tree, expected: &[u8]) -> Outcome {
    let yours = parts::written(|writer| write_tree(writer, tree))?;
    let summary =
        "The bits of the tree are wrong. They are grouped here as a reader would take them.";
    if yours != expected {
        return Err(
            Failure::new(summary).compare(&parts::as_nodes(&yours), &parts::as_nodes(expected))
        );
    }
    let marked =
        parts::written(|writer| write_tree(writer, tree).and_then(|()| writer.write_bit(true)))?;
    kit::ensure(marked == [expected, &[0x80]].concat(), || {
        "The bits are right, but the next bit does not start a new byte. Call `align` last."
            .to_owned()
    })
}
