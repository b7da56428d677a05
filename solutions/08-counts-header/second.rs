//! Adds up the branches for the cost, and cuts the whole header off before it looks at any entry.

use bits::{BitOrder::MsbFirst, BitReader, BitWriter};
use tree::{Tree, build_tree};
use tree_header::FileError;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CountsError {
    EndsInsideHeader,
    TooManyEntries,
    BadCount,
    RepeatedSymbol,
    WrongPadding,
    TooLong,
    Codes(FileError),
    CountNotMet,
}

pub fn padding(leaves: &[(u8, u64)]) -> u8 {
    fn size(tree: &Tree) -> u64 {
        match tree {
            Tree::Leaf { .. } => 0,
            Tree::Branch { weight, left, right } => weight + size(left) + size(right),
        }
    }
    ((8 - build_tree(leaves).as_ref().map_or(0, size) % 8) % 8) as u8
}

pub fn write_header(leaves: &[(u8, u64)]) -> Result<Vec<u8>, CountsError> {
    if leaves.iter().any(|leaf| leaf.1 >= 1 << 31) {
        return Err(CountsError::BadCount);
    }
    let mut header = (leaves.len() as u64).to_le_bytes()[..4].to_vec();
    for &(byte, count) in leaves {
        header.extend(&(count << 8 | u64::from(byte)).to_le_bytes()[..5]);
    }
    Ok([header, vec![padding(leaves)]].concat())
}

pub fn compress(message: &[u8]) -> Result<Vec<u8>, CountsError> {
    let leaves = counts::symbols(&counts::count_bytes(message));
    let mut file = write_header(&leaves)?;
    let table = build_tree(&leaves).map(|tree| code_table::paths(&tree)).unwrap_or_default();
    let mut writer = BitWriter::new(&mut file, MsbFirst);
    message.iter().flat_map(|byte| &table[byte]).for_each(|&bit| writer.write_bit(bit).unwrap());
    writer.finish().unwrap();
    Ok(file)
}

pub fn read_header(file: &[u8]) -> Result<(Vec<(u8, u64)>, &[u8]), CountsError> {
    let number = |bytes: &[u8]| bytes.iter().rfold(0, |sum, &byte| sum << 8 | u64::from(byte));
    let end = match number(file.get(..4).ok_or(CountsError::EndsInsideHeader)?) {
        entries @ ..=256 => 4 + 5 * entries as usize,
        _ => return Err(CountsError::TooManyEntries),
    };
    let &stated = file.get(end).ok_or(CountsError::EndsInsideHeader)?;
    let mut leaves: Vec<_> =
        file[4..end].chunks(5).map(|entry| (entry[0], number(&entry[1..]))).collect();
    leaves.sort();
    if leaves.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        Err(CountsError::RepeatedSymbol)
    } else if stated != padding(&leaves) {
        Err(CountsError::WrongPadding)
    } else if leaves.iter().any(|leaf| !(1..1 << 31).contains(&leaf.1)) {
        Err(CountsError::BadCount)
    } else {
        Ok((leaves, &file[end + 1..]))
    }
}

pub fn decompress(file: &[u8], limit: u64) -> Result<Vec<u8>, CountsError> {
    let (leaves, codes) = read_header(file)?;
    let tree = build_tree(&leaves).unwrap_or(Tree::Leaf { symbol: 0, weight: 0 });
    if tree.weight() > limit {
        return Err(CountsError::TooLong);
    }
    let mut reader = BitReader::new(codes, MsbFirst);
    let message =
        tree_header::read_codes(&mut reader, &tree, tree.weight()).map_err(CountsError::Codes)?;
    let found = counts::count_bytes(&message);
    let is_met = leaves.iter().all(|&(byte, count)| found[usize::from(byte)] == count);
    is_met.then_some(message).ok_or(CountsError::CountNotMet)
}
