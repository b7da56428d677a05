use crate::shared::outline;
use crate::{Node, NodeId, Tree};

/// Returns a byte in a form that is safe to print: `'a'`, `' '`, `'\n'` or `'\xff'`.
///
/// ```
/// assert_eq!(huffman::byte_label(&b'\n'), r"'\n'");
/// ```
pub fn byte_label(byte: &u8) -> String {
    format!("'{}'", byte.escape_ascii())
}

impl<S> Tree<S> {
    /// Draws the tree as text, one node a line, with `label` naming each symbol. Levels past 256 show as `...`.
    ///
    /// ```
    /// use huffman::{Counts, Tree, byte_label};
    ///
    /// let tree = Tree::from_counts(&Counts::of(b"abb"));
    /// assert_eq!(tree.draw(byte_label), "3\n├─ 0: 'a' 1\n└─ 1: 'b' 2\n");
    /// ```
    pub fn draw(&self, label: impl Fn(&S) -> String) -> String {
        let Some(root) = self.root() else { return String::new() };
        let describe = |id: NodeId| match &self[id] {
            Node::Leaf { symbol, weight } => (format!("{} {weight}", label(symbol)), None),
            Node::Branch { left, right, weight } => (weight.to_string(), Some([*left, *right])),
        };
        let mut drawing = Vec::new();
        outline::write(root, describe, &mut drawing).expect("a Vec accepts every write");
        String::from_utf8_lossy(&drawing).into_owned()
    }
}
