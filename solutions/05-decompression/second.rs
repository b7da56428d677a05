//! Recurses down the tree, and keeps an index into the bits.

pub use tree::Tree;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecodeError {
    EndsInsideCode,
    NoSuchCode,
}

pub fn decode_one<S: Clone>(tree: &Tree<S>, bits: &[bool]) -> Result<(S, usize), DecodeError> {
    let (&bit, rest) = bits.split_first().ok_or(DecodeError::EndsInsideCode)?;
    let next = match tree {
        Tree::Leaf { .. } if bit => return Err(DecodeError::NoSuchCode),
        Tree::Leaf { .. } => tree,
        Tree::Branch { right, .. } if bit => right,
        Tree::Branch { left, .. } => left,
    };
    match next {
        Tree::Leaf { symbol, .. } => Ok((symbol.clone(), 1)),
        branch => decode_one(branch, rest).map(|(symbol, used)| (symbol, used + 1)),
    }
}

pub fn decompress<S: Clone>(tree: Option<&Tree<S>>, bits: &[bool]) -> Result<Vec<S>, DecodeError> {
    let Some(tree) = tree else {
        return if bits.is_empty() { Ok(vec![]) } else { Err(DecodeError::NoSuchCode) };
    };
    let (mut message, mut at) = (vec![], 0);
    while at < bits.len() {
        let (symbol, used) = decode_one(tree, &bits[at..])?;
        message.push(symbol);
        at += used;
    }
    Ok(message)
}
