//! No queue: a list that is sorted again, stably, before each merge.

use ptree::item::StringItem;

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Tree<S = u8> {
    Leaf { symbol: S, weight: u64 },
    Branch { weight: u64, left: Box<Tree<S>>, right: Box<Tree<S>> },
}

impl<S> Tree<S> {
    pub fn weight(&self) -> u64 {
        match *self {
            Tree::Leaf { weight, .. } => weight,
            Tree::Branch { weight, .. } => weight,
        }
    }
}

pub fn merge<S>(left: Tree<S>, right: Tree<S>) -> Tree<S> {
    let (left, right) = (Box::new(left), Box::new(right));
    Tree::Branch { weight: right.weight() + left.weight(), left, right }
}

pub fn build_tree<S: Clone>(leaves: &[(S, u64)]) -> Option<Tree<S>> {
    let mut forest: Vec<_> =
        leaves.iter().cloned().map(|(symbol, weight)| Tree::Leaf { symbol, weight }).collect();
    while forest.len() > 1 {
        forest.sort_by_key(Tree::weight);
        let merged = merge(forest.remove(0), forest.remove(0));
        forest.push(merged);
    }
    forest.pop()
}

pub fn outline(tree: &Tree, prefix: &str) -> StringItem {
    let mut item = StringItem { text: prefix.to_owned(), children: vec![] };
    match tree {
        Tree::Leaf { symbol, .. } => item.text += &(label(*symbol) + " "),
        Tree::Branch { left, right, .. } => {
            item.children.extend([outline(left, "0: "), outline(right, "1: ")])
        }
    }
    item.text += &tree.weight().to_string();
    item
}

pub fn label(byte: u8) -> String {
    format!("'{}'", byte.escape_ascii())
}

pub fn draw(tree: &Tree) -> String {
    let mut drawing = Vec::new();
    ptree::write_tree_with(&outline(tree, ""), &mut drawing, &Default::default()).unwrap();
    String::from_utf8(drawing).unwrap()
}
