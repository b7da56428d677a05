//! Writes the tree without recursion, and looks for faults in another order.

use std::collections::BTreeSet;
use std::io;

use bits::{BitOrder::MsbFirst, BitReader, BitWriter};
use tree::Tree;

type Writer = BitWriter<Vec<u8>>;
type Reader<'a> = BitReader<&'a [u8]>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FileError {
    BadLength,
    NoTree,
    RepeatedSymbol,
    EndsEarly,
    BytesLeftOver,
    TooLong,
}

pub fn write_tree(writer: &mut Writer, tree: &Tree) -> io::Result<()> {
    let (mut pending, mut backwards) = (vec![tree], Vec::new());
    while let Some(node) = pending.pop() {
        match node {
            Tree::Leaf { symbol, .. } => backwards.push((256 + u64::from(*symbol), 9)),
            Tree::Branch { left, right, .. } => {
                backwards.push((0, 1));
                pending.extend([&**left, &**right]);
            }
        }
    }
    backwards.iter().rev().try_for_each(|&(value, count)| writer.write_bits(value, count))?;
    // A tree has an odd number of bits, so the padding supplies its last 0.
    writer.align()
}

pub fn write_codes(writer: &mut Writer, tree: &Tree, message: &[u8]) -> io::Result<()> {
    let table = code_table::paths(tree);
    message.iter().flat_map(|byte| &table[byte]).try_for_each(|&bit| writer.write_bit(bit))
}

pub fn compress(message: &[u8]) -> Vec<u8> {
    let leaves: Vec<_> = counts::symbols(&counts::count_bytes(message)).into_iter().rev().collect();
    let mut writer = BitWriter::new(Vec::new(), MsbFirst);
    for digit in message.len().to_string().bytes() {
        writer.write_bits(digit.into(), 8).unwrap();
    }
    match tree::build_tree(&leaves) {
        Some(tree) => write_tree(&mut writer, &tree).and(write_codes(&mut writer, &tree, message)),
        None => writer.write_bits(b'0'.into(), 8),
    }
    .unwrap();
    writer.finish().unwrap()
}

pub fn read_length(file: &[u8]) -> Result<(u64, &[u8]), FileError> {
    let (mut length, mut rest) = (None, file);
    while let [digit @ b'0'..=b'9', after @ ..] = rest {
        let longer = u128::from(length.unwrap_or(0)) * 10 + u128::from(digit - b'0');
        length = Some(u64::try_from(longer).map_err(|_| FileError::BadLength)?);
        rest = after;
    }
    Ok((length.ok_or(FileError::BadLength)?, rest))
}

fn take(reader: &mut Reader, count: u32) -> Result<u64, FileError> {
    reader.read_bits(count).unwrap().ok_or(FileError::EndsEarly)
}

pub fn read_tree(reader: &mut Reader) -> Result<Tree, FileError> {
    let (mut stack, mut seen) = (Vec::new(), BTreeSet::new());
    loop {
        match (take(reader, 1)?, stack.len()) {
            (0, 0) => return Err(FileError::NoTree),
            (0, 1) => break,
            (0, size) => {
                let merged = tree::merge(stack.remove(size - 2), stack.remove(size - 2));
                stack.push(merged);
            }
            _ => match take(reader, 8)? as u8 {
                symbol if seen.insert(symbol) => stack.push(Tree::Leaf { symbol, weight: 0 }),
                _ => return Err(FileError::RepeatedSymbol),
            },
        }
    }
    reader.align();
    Ok(stack.remove(0))
}

pub fn read_codes(reader: &mut Reader, tree: &Tree, length: u64) -> Result<Vec<u8>, FileError> {
    let (mut message, mut node) = (Vec::new(), tree);
    while (message.len() as u64) < length {
        node = match node {
            Tree::Branch { left, right, .. } => [left, right][take(reader, 1)? as usize],
            Tree::Leaf { symbol, .. } => {
                message.push(*symbol);
                tree
            }
        };
    }
    take(reader, 8).map_or(Ok(message), |_| Err(FileError::BytesLeftOver))
}

pub fn decompress(file: &[u8], limit: u64) -> Result<Vec<u8>, FileError> {
    if file.len() > 1 && file.iter().all(|&byte| byte == b'0') {
        return Ok(Vec::new());
    }
    let (length, rest) = read_length(file)?;
    let mut reader = BitReader::new(rest, MsbFirst);
    let tree = read_tree(&mut reader)?;
    if length > limit { Err(FileError::TooLong) } else { read_codes(&mut reader, &tree, length) }
}
