use huffman::{Counts, Node, NodeId, Tree, classic};

use super::Figures;
use super::canvas::{Canvas, Tone, glyph};
use super::tree::Sketch;

const MESSAGE: &[u8] = b"aaaaabbc\n";

pub fn figures() -> Figures {
    vec![("post-order.svg", post_order_figure()), ("file.svg", file()), ("stack.svg", stack())]
}

fn tree() -> Tree<u8> {
    Tree::from_leaves(Counts::of(MESSAGE).as_slice().iter().rev().copied())
        .expect("the counts are small")
}

fn post_order(tree: &Tree<u8>) -> Vec<NodeId> {
    fn below(tree: &Tree<u8>, id: NodeId) -> Vec<NodeId> {
        match tree[id] {
            Node::Leaf { .. } => vec![id],
            Node::Branch { left, right, .. } => {
                [below(tree, left), below(tree, right), vec![id]].concat()
            }
        }
    }
    below(tree, tree.root().expect("the message is not empty"))
}

/// A node's bits in the header, and its colour.
fn field(node: &Node<u8>) -> (String, Tone) {
    match node {
        Node::Leaf { symbol, .. } => (format!("1 {symbol:08b}"), Tone::Blue),
        Node::Branch { .. } => ("0".to_owned(), Tone::Orange),
    }
}

/// Sketches the subtree at `id`, with `mark` in each branch and under each leaf.
fn sketch(tree: &Tree<u8>, id: NodeId, mark: &dyn Fn(NodeId) -> String) -> Sketch {
    match tree[id] {
        Node::Leaf { symbol, .. } => {
            Sketch { note: mark(id), ..Sketch::new(glyph(symbol), Tone::Blue, Vec::new()) }
        }
        Node::Branch { left, right, .. } => Sketch::new(
            mark(id),
            Tone::Plain,
            vec![sketch(tree, left, mark), sketch(tree, right, mark)],
        ),
    }
}

fn post_order_figure() -> String {
    let tree = tree();
    let order = post_order(&tree);
    let turn = |id| (order.iter().take_while(|&&other| other != id).count() + 1).to_string();
    let mut canvas = Canvas::new(540.0, 262.0);
    sketch(&tree, order[order.len() - 1], &turn).draw(&mut canvas, (10.0, 26.0), (56.0, 62.0));
    for (row, &id) in order.iter().enumerate() {
        let y = 4.0 + 32.0 * row as f64;
        let what = match tree[id] {
            Node::Leaf { symbol, .. } => format!("leaf {}", glyph(symbol)),
            Node::Branch { .. } => "branch".to_owned(),
        };
        canvas.code((300.0, y + 14.0), &turn(id), Tone::Plain);
        canvas.label_from((322.0, y + 14.0), &what, Tone::Plain);
        let (bits, tone) = field(&tree[id]);
        canvas.cell((390.0, y), 8.4 * bits.len() as f64 + 16.0, &bits, tone);
    }
    let y = 4.0 + 32.0 * order.len() as f64;
    canvas.label_from((322.0, y + 14.0), "the end", Tone::Plain);
    canvas.cell((390.0, y), 24.4, "0", Tone::Red);
    canvas.finish("A tree of four leaves, numbered in post-order, beside the bits that are written for each node.")
}

/// Every bit of the reference's file, four bytes a row.
fn file() -> String {
    const BIT: f64 = 18.0;
    let tree = tree();
    let file = classic::tree::compress(MESSAGE).expect("the format holds every message");
    let mut tones = vec![Tone::Plain; 8];
    for id in post_order(&tree) {
        let (bits, tone) = field(&tree[id]);
        tones.extend(vec![tone; bits.replace(' ', "").len()]);
    }
    tones.push(Tone::Red);
    tones.resize(tones.len().next_multiple_of(8), Tone::Muted);
    tones.extend(vec![Tone::Green; tree.weighted_depth() as usize]);
    tones.resize(8 * file.len(), Tone::Muted);

    let mut canvas = Canvas::new(620.0, 172.0);
    for (index, (byte, tones)) in file.iter().zip(tones.chunks(8)).enumerate() {
        let (x, y) =
            (4.0 + (8.0 * BIT + 12.0) * (index % 4) as f64, 4.0 + 66.0 * (index / 4) as f64);
        canvas.cells(
            (x, y),
            BIT,
            format!("{byte:08b}").chars().map(String::from).zip(tones.to_vec()),
        );
        canvas.code((x + 4.0 * BIT, y + 42.0), &format!("{byte:02x}"), Tone::Muted);
    }
    let key = [
        ("length", Tone::Plain),
        ("leaf", Tone::Blue),
        ("branch", Tone::Orange),
        ("end of tree", Tone::Red),
        ("codes", Tone::Green),
        ("padding", Tone::Muted),
    ];
    let mut x = 50.0;
    for (name, tone) in key {
        canvas.rect((x, 146.0), (16.0, 16.0), tone);
        canvas.label_from((x + 22.0, 154.0), name, Tone::Plain);
        x += 48.0 + 6.5 * name.len() as f64;
    }
    canvas.finish("The eight bytes of a tree file: one of length, five of tree, and two of codes with one bit of padding.")
}

/// The reader's stack after each node.
fn stack() -> String {
    const LEAF: f64 = 32.0;
    let tree = tree();
    let mut canvas = Canvas::new(640.0, 276.0);
    let mut stack = Vec::new();
    let corners = [(0, 0), (130, 0), (280, 0), (460, 0), (0, 110), (210, 110), (440, 110)];
    for (id, (x, y)) in post_order(&tree).into_iter().zip(corners) {
        let (mut x, y) = (f64::from(x) + 10.0, f64::from(y));
        let (caption, tone) = match tree[id] {
            Node::Leaf { symbol, .. } => (format!("1: push {}", glyph(symbol)), Tone::Blue),
            Node::Branch { .. } => {
                stack.truncate(stack.len() - 2);
                ("0: merge two".to_owned(), Tone::Orange)
            }
        };
        stack.push(id);
        canvas.label_from((x + 2.0, y + 12.0), &caption, tone);
        for &waiting in &stack {
            let mut sketch = sketch(&tree, waiting, &|_| String::new());
            if waiting == id {
                sketch.tone = tone;
            }
            sketch.draw(&mut canvas, (x, y + 42.0), (LEAF, 34.0));
            x += LEAF * sketch.leaf_count() as f64 + 8.0;
        }
    }
    canvas.finish("Three leaves are pushed, two merges join them, a fourth leaf is pushed, and a last merge leaves one tree.")
}
