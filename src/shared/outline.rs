//! Draws a binary tree as text, however the tree is stored.

use std::io::{self, Write};

use ptree::{PrintConfig, TreeBuilder};

/// Levels below this are left out, because ptree recurses once for each.
const DEEPEST_DRAWN: usize = 256;

/// Writes one node a line. `describe` returns a node's text, and its left and right child if it has them.
pub fn write<N>(
    root: N,
    describe: impl Fn(N) -> (String, Option<[N; 2]>),
    out: impl Write,
) -> io::Result<()> {
    let (text, children) = describe(root);
    let mut outline = TreeBuilder::new(text);
    add_children(&mut outline, children, &describe, 0);
    ptree::write_tree_with(&outline.build(), out, &PrintConfig::default())
}

fn add_children<N>(
    outline: &mut TreeBuilder,
    children: Option<[N; 2]>,
    describe: &impl Fn(N) -> (String, Option<[N; 2]>),
    depth: usize,
) {
    let Some(children) = children else { return };
    if depth == DEEPEST_DRAWN {
        outline.add_empty_child("...".to_owned());
        return;
    }
    for (bit, child) in children.into_iter().enumerate() {
        let (text, below) = describe(child);
        outline.begin_child(format!("{bit}: {text}"));
        add_children(outline, below, describe, depth + 1);
        outline.end_child();
    }
}
