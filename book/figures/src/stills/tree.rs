//! Draws trees: leaves as boxes side by side, and each other node as a circle above its children.

use huffman::{Node, NodeId};

use super::canvas::{CELL_HEIGHT, Canvas, Point, Tone, glyph};

const RADIUS: f64 = 15.0;

pub struct Sketch {
    pub text: String,
    /// Written under a leaf.
    pub note: String,
    /// Written beside the line from the parent.
    pub edge: String,
    /// Colours the node, and the line from a parent of the same tone.
    pub tone: Tone,
    pub children: Vec<Sketch>,
}

impl Sketch {
    pub fn new(text: impl ToString, tone: Tone, children: Vec<Self>) -> Self {
        Self { text: text.to_string(), note: String::new(), edge: String::new(), tone, children }
    }

    /// Sketches a Huffman tree with its weights, and 0 and 1 on its lines.
    pub fn of(tree: &huffman::Tree<u8>) -> Self {
        Self::below(tree, tree.root().expect("a figure's tree is not empty"))
    }

    /// Is [`of`](Self::of) for the subtree at `id`.
    pub fn below(tree: &huffman::Tree<u8>, id: NodeId) -> Self {
        match tree[id] {
            Node::Leaf { symbol, weight } => Self {
                note: weight.to_string(),
                ..Self::new(glyph(symbol), Tone::Blue, Vec::new())
            },
            Node::Branch { left, right, weight } => {
                let child =
                    |edge: &str, id| Self { edge: edge.to_owned(), ..Self::below(tree, id) };
                Self::new(weight, Tone::Plain, vec![child("0", left), child("1", right)])
            }
        }
    }

    /// Gives `tone` to every node from here along `path`, where `false` is left.
    pub fn highlight(&mut self, path: impl IntoIterator<Item = bool>, tone: Tone) {
        self.tone = tone;
        path.into_iter().fold(self, |node, bit| {
            let child = &mut node.children[usize::from(bit)];
            child.tone = tone;
            child
        });
    }

    /// Calls `change` on every node, with the edges that lead to it from here.
    pub fn restyle(&mut self, path: &str, change: &dyn Fn(&mut Self, &str)) {
        change(self, path);
        for child in &mut self.children {
            child.restyle(&format!("{path}{}", child.edge), change);
        }
    }

    pub fn leaf_count(&self) -> usize {
        self.children.iter().map(Self::leaf_count).sum::<usize>().max(1)
    }

    /// Draws from the left edge `at.0`, with the root's centre at height `at.1`. `step` spaces leaves and levels.
    pub fn draw(&self, canvas: &mut Canvas, at: Point, step: Point) {
        let centre = (self.centre_x(at.0, step.0), at.1);
        for (child, left) in self.children.iter().zip(self.left_edges(at.0, step.0)) {
            let end = (child.centre_x(left, step.0), at.1 + step.1);
            let tone = if child.tone == self.tone && self.tone != Tone::Plain {
                self.tone
            } else {
                Tone::Muted
            };
            canvas.line(&[centre, end], tone);
            if !child.edge.is_empty() {
                let (dx, dy) = (end.0 - centre.0, end.1 - centre.1);
                let outward = 9.0 * dx.signum() / dx.hypot(dy);
                canvas.code(
                    (centre.0 + dx / 2.0 + outward * dy, centre.1 + dy / 2.0 - outward * dx),
                    &child.edge,
                    tone,
                );
            }
            child.draw(canvas, (left, end.1), step);
        }
        if self.children.is_empty() {
            let width = (8.4 * self.text.chars().count() as f64 + 8.0).max(CELL_HEIGHT);
            canvas.cell(
                (centre.0 - width / 2.0, centre.1 - CELL_HEIGHT / 2.0),
                width,
                &self.text,
                self.tone,
            );
            if !self.note.is_empty() {
                canvas.code((centre.0, centre.1 + 25.0), &self.note, Tone::Plain);
            }
        } else {
            canvas.circle(centre, if self.text.is_empty() { 6.0 } else { RADIUS }, self.tone);
            canvas.code(centre, &self.text, Tone::Plain);
        }
    }

    fn left_edges(&self, left: f64, spacing: f64) -> impl Iterator<Item = f64> {
        self.children.iter().scan(left, move |next, child| {
            Some(std::mem::replace(next, *next + child.leaf_count() as f64 * spacing))
        })
    }

    fn centre_x(&self, left: f64, spacing: f64) -> f64 {
        let centres = self
            .children
            .iter()
            .zip(self.left_edges(left, spacing))
            .map(|(child, left)| child.centre_x(left, spacing));
        let centres: Vec<f64> = centres.collect();
        centres
            .first()
            .zip(centres.last())
            .map_or(left + spacing / 2.0, |(first, last)| (first + last) / 2.0)
    }
}
