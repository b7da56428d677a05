use huffman::{Counts, Node, NodeId, Tree, byte_label};

use super::canvas::{Canvas, Tone};
use super::tree::Sketch;
use super::{Figures, RUNNING_EXAMPLE};

pub fn figures() -> Figures {
    let drawing = |message: &[u8]| Tree::from_counts(&Counts::of(message)).draw(byte_label);
    vec![
        ("merges.svg", merges()),
        ("running-example.svg", running_example()),
        ("abracadabra.txt", drawing(b"abracadabra")),
        ("abcc.txt", drawing(b"abcc")),
    ]
}

/// The queue for "abracadabra", before any merge and after each.
fn merges() -> String {
    const LEAF: f64 = 34.0;
    let tree = Tree::from_counts(&Counts::of(b"abracadabra"));
    let (leaves, branches): (Vec<_>, Vec<_>) =
        tree.nodes().partition(|(_, node)| matches!(node, Node::Leaf { .. }));
    let mut queue: Vec<NodeId> = leaves.iter().map(|&(id, _)| id).collect();
    let mut canvas = Canvas::new(640.0, 372.0);
    let corners = [(0.0, 0.0), (220.0, 0.0), (440.0, 0.0), (90.0, 160.0), (370.0, 160.0)];
    for (step, (mut x, y)) in corners.into_iter().enumerate() {
        let newest = step.checked_sub(1).map(|merge| branches[merge]);
        let mut caption = "the leaves".to_owned();
        if let Some((id, &Node::Branch { left, right, .. })) = newest {
            queue.retain(|&other| other != left && other != right);
            queue.push(id);
            caption = format!("merge {step}: {} + {}", tree[left].weight(), tree[right].weight());
        }
        queue.sort_by_key(|&id| (tree[id].weight(), id));
        canvas.label((x + 2.8 * LEAF, y + 12.0), &caption, Tone::Plain);
        for &id in &queue {
            let mut sketch = Sketch::below(&tree, id);
            sketch.restyle("", &|node, _| {
                node.children.iter_mut().for_each(|child| child.edge.clear())
            });
            if newest.is_some_and(|(newest, _)| newest == id) {
                sketch.tone = Tone::Orange;
            }
            sketch.draw(&mut canvas, (x + 4.0, y + 44.0), (LEAF, 42.0));
            x += LEAF * sketch.leaf_count() as f64 + 6.0;
        }
    }
    canvas.finish(
        "The five leaves of abracadabra, and the trees in the queue after each of four merges.",
    )
}

fn running_example() -> String {
    let mut canvas = Canvas::new(620.0, 320.0);
    Sketch::of(&Tree::from_counts(&Counts::of(RUNNING_EXAMPLE))).draw(
        &mut canvas,
        (6.0, 20.0),
        (38.0, 52.0),
    );
    canvas.finish("The Huffman tree of the running example. Its commonest symbols are three levels down, its rarest five.")
}
