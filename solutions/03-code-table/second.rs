//! Builds paths from the leaves up, putting each new bit in front.

use std::collections::BTreeMap;

pub use tree::Tree;

pub type Code = Vec<bool>;
pub type CodeTable<S = u8> = BTreeMap<S, Code>;

pub fn paths<S: Ord + Clone>(tree: &Tree<S>) -> CodeTable<S> {
    let under = |bit: bool, child: &Tree<S>| {
        paths(child).into_iter().map(move |(symbol, rest)| (symbol, [vec![bit], rest].concat()))
    };
    match tree {
        Tree::Leaf { symbol, .. } => [(symbol.clone(), vec![])].into(),
        Tree::Branch { left, right, .. } => under(true, right).chain(under(false, left)).collect(),
    }
}

pub fn code_table<S: Ord + Clone>(tree: &Tree<S>) -> CodeTable<S> {
    let mut table = paths(tree);
    table.values_mut().filter(|code| code.is_empty()).for_each(|code| code.push(false));
    table
}

pub fn cost<S: Ord>(table: &CodeTable<S>, counts: &[(S, u64)]) -> Option<u64> {
    counts
        .iter()
        .map(|(symbol, count)| table.get(symbol).map(|code| code.len() as u64 * count))
        .sum()
}
