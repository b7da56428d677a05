//! Checks the whole message first, and only then encodes it.

pub use code_table::CodeTable;
pub use tree::Tree;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NoCode {
    pub position: usize,
}

pub fn encode<S: Ord>(table: &CodeTable<S>, message: &[S]) -> Result<Vec<bool>, NoCode> {
    match message.iter().position(|symbol| !table.contains_key(symbol)) {
        Some(position) => Err(NoCode { position }),
        None => Ok(message.iter().flat_map(|symbol| table[symbol].clone()).collect()),
    }
}

pub fn compress(message: &[u8]) -> (Option<Tree>, Vec<bool>) {
    let tree = tree::build_tree(&counts::symbols(&counts::count_bytes(message)));
    let table = tree.as_ref().map(code_table::code_table).unwrap_or_default();
    (tree, encode(&table, message).unwrap())
}

pub fn space_saved(before: u64, after: u64) -> f64 {
    match before {
        0 => 0.0,
        _ => (i128::from(before) - i128::from(after)) as f64 / before as f64 * 100.0,
    }
}
