//! Packs a word at a time, encodes without recursion, and uses bytes up before it fails.

pub use canonical::LengthError;
use canonical::{Accept, Code, canonical_codes};

pub type Lengths = [u8; 256];

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Node {
    Flat { width: usize, leaves: Vec<u8> },
    Fork { left: Box<Node>, right: Box<Node> },
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Split {
    pub sides: Vec<u8>,
    pub left: Vec<u8>,
    pub right: Vec<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TooShort;

pub fn split(list: &[u8], right_leaves: &[u8]) -> Split {
    let mut side_of = [0; 256];
    right_leaves.iter().for_each(|&leaf| side_of[leaf as usize] = 1);
    let (left, right) = list.iter().partition(|&&byte| side_of[byte as usize] == 0);
    Split { sides: list.iter().map(|&byte| side_of[byte as usize]).collect(), left, right }
}

pub fn merge(sides: &[u8], left: &[u8], right: &[u8]) -> Vec<u8> {
    let mut lists = [left.iter(), right.iter()];
    sides.iter().map(|&side| *lists[side as usize].next().unwrap()).collect()
}

pub fn pack(values: &[u8], width: usize) -> Vec<u8> {
    let mut bitmap = Vec::new();
    for eight in values.chunks(8) {
        let word = eight.iter().rev().fold(0u64, |word, &value| word << width | value as u64);
        bitmap.extend(&word.to_le_bytes()[..(eight.len() * width).div_ceil(8)]);
    }
    bitmap
}

pub fn unpack(bytes: &mut &[u8], width: usize, count: usize) -> Result<Vec<u8>, TooShort> {
    let (mut held, mut bits) = (0u32, 0);
    let mut values = Vec::new();
    while values.len() < count {
        if bits < width {
            held |= (*bytes.split_off_first().ok_or(TooShort)? as u32) << bits;
            bits += 8;
        }
        values.push((held & ((1 << width) - 1)) as u8);
        held >>= width;
        bits -= width;
    }
    Ok(values)
}

pub fn encode(node: &Node, list: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut waiting = vec![(node, list.to_vec())];
    while let Some((node, list)) = waiting.pop() {
        match node {
            Node::Flat { width, leaves } => {
                let number = |byte| leaves.binary_search(byte).unwrap() as u8;
                bytes.extend(pack(&list.iter().map(number).collect::<Vec<_>>(), *width));
            }
            Node::Fork { left, right } => {
                let parts = split(&list, &right.leaves());
                bytes.extend(pack(&parts.sides, 1));
                waiting.extend([(&**right, parts.right), (&**left, parts.left)]);
            }
        }
    }
    bytes
}

pub fn decode(node: &Node, size: usize, bytes: &mut &[u8]) -> Result<Vec<u8>, TooShort> {
    match node {
        _ if size == 0 => Ok(Vec::new()),
        Node::Flat { width: 0, leaves } => Ok(vec![leaves[0]; size]),
        Node::Flat { width, leaves } => {
            Ok(unpack(bytes, *width, size)?.into_iter().map(|at| leaves[at as usize]).collect())
        }
        Node::Fork { left, right } => {
            let sides = unpack(bytes, 1, size)?;
            let ones: usize = sides.iter().map(|&side| side as usize).sum();
            Ok(merge(&sides, &decode(left, size - ones, bytes)?, &decode(right, ones, bytes)?))
        }
    }
}

impl Node {
    pub fn from_lengths(lengths: &Lengths) -> Result<Node, LengthError> {
        let codes = canonical_codes(lengths, Accept::CompleteOnly)?;
        let mut leaves: Vec<(u8, Code)> =
            (0..=u8::MAX).zip(codes).filter_map(|(byte, code)| Some((byte, code?))).collect();
        leaves.sort_by_key(|&(byte, code)| (code.length, byte));
        Ok(Node::above(&leaves, 0))
    }

    pub fn leaves(&self) -> Vec<u8> {
        match self {
            Node::Flat { leaves, .. } => leaves.clone(),
            Node::Fork { left, right } => [left.leaves(), right.leaves()].concat(),
        }
    }

    fn above(leaves: &[(u8, Code)], depth: u8) -> Node {
        let length = leaves[0].1.length;
        if leaves.iter().all(|(_, code)| code.length == length) {
            let leaves = leaves.iter().map(|&(byte, _)| byte).collect();
            return Node::Flat { width: usize::from(length - depth), leaves };
        }
        let goes_left = |(_, code): &(u8, Code)| (code.bits >> (code.length - depth - 1)) & 1 == 0;
        let (left, right) = leaves.split_at(leaves.partition_point(goes_left));
        Node::Fork {
            left: Box::new(Node::above(left, depth + 1)),
            right: Box::new(Node::above(right, depth + 1)),
        }
    }
}
