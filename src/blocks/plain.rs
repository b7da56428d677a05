//! The payload of a coded block, written for clarity: the oracle of the vector kernels.
//!
//! A payload is [`encode_lengths`] followed by [`encode_bitmaps`]. Here `lengths[b]` is the length
//! of the canonical code of the byte `b`, or 0 if it has none.
//!
//! ```
//! use huffman::blocks::plain;
//!
//! let lengths = plain::code_lengths(b"abracadabra");
//! let bitmaps = plain::encode_bitmaps(b"abracadabra", &lengths)?;
//! assert_eq!(bitmaps, [0x56, 0x03, 0x9c, 0x0c]);
//! assert_eq!(plain::decode_bitmaps(&bitmaps, &lengths, 11)?, b"abracadabra");
//! # Ok::<(), huffman::blocks::ErrorKind>(())
//! ```

use std::fmt;

use super::ErrorKind;
use super::lengths::{MAX_CODE_LENGTH, read_runs, write_runs};
use crate::abridged::Abridged;
use crate::{BitString, canonical_codes, limited_code_lengths};

/// What one node of the tree stores: a value for each byte of the message that passes through it.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bitmap {
    /// The way from the root to the node.
    pub path: BitString,
    /// The bytes whose codes start with `path`, in the order of their codes.
    pub symbols: Vec<u8>,
    /// The bits in each value: 1 for a fork, and 1 to 8 for a flat node.
    pub width: u8,
    /// For each such byte of the message, the `width` bits of its code that follow `path`.
    pub values: Vec<u8>,
}

impl Bitmap {
    /// Returns the values packed from the least significant bit, and padded with zeros.
    pub fn to_bytes(&self) -> Vec<u8> {
        let width = usize::from(self.width);
        let mut bytes = vec![0; (self.values.len() * width).div_ceil(8)];
        for bit in 0..self.values.len() * width {
            bytes[bit / 8] |= (self.values[bit / width] >> (bit % width) & 1) << (bit % 8);
        }
        bytes
    }
}

impl fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bitmap")
            .field("path", &self.path)
            .field("symbols", &Abridged(&self.symbols))
            .field("width", &self.width)
            .field("values", &Abridged(&self.values))
            .finish()
    }
}

/// Returns the best code lengths for `message` that the format allows.
///
/// A message with fewer than two different bytes has no complete code, so it cannot be a coded
/// block: the other functions refuse its lengths.
pub fn code_lengths(message: &[u8]) -> [u8; 256] {
    let mut counts = [0; 256];
    message.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    lengths_for_counts(&counts)
}

pub(super) fn lengths_for_counts(counts: &[u64; 256]) -> [u8; 256] {
    let lengths = limited_code_lengths(counts, MAX_CODE_LENGTH as u8);
    let lengths = lengths.expect("15 bits are enough for 256 codes");
    std::array::from_fn(|byte| lengths[byte])
}

/// Returns `lengths` as runs, each as long as it can be.
///
/// # Panics
///
/// If a length is above 15.
pub fn encode_lengths(lengths: &[u8; 256]) -> Vec<u8> {
    assert!(lengths.iter().all(|&length| usize::from(length) <= MAX_CODE_LENGTH));
    let mut runs = [0; 256];
    let count = write_runs(lengths, &mut runs);
    runs[..count].to_vec()
}

/// Reads the runs at the start of `payload`. Returns the lengths, and the rest of `payload`.
///
/// # Errors
///
/// [`ErrorKind::BadLengthRuns`] if the runs stop short of the byte 255 or pass it.
pub fn decode_lengths(payload: &[u8]) -> Result<([u8; 256], &[u8]), ErrorKind> {
    let mut lengths = [0; 256];
    let runs = read_runs(payload, |length, first, count| {
        lengths.iter_mut().skip(first.into()).take(count).for_each(|slot| *slot = length as u8);
    })?;
    Ok((lengths, &payload[runs..]))
}

/// Returns the bitmaps of `message`, in the order that they are stored.
///
/// # Errors
///
/// [`ErrorKind::BadCode`] unless the code is complete, and [`ErrorKind::NoCode`] for a byte of
/// `message` whose length is 0.
pub fn bitmaps(message: &[u8], lengths: &[u8; 256]) -> Result<Vec<Bitmap>, ErrorKind> {
    let leaves = leaves(lengths)?;
    if let Some(&byte) = message.iter().find(|&&byte| lengths[usize::from(byte)] == 0) {
        return Err(ErrorKind::NoCode(byte));
    }
    let mut bitmaps = Vec::new();
    split(Node { leaves: &leaves, depth: 0 }, message, &mut bitmaps);
    Ok(bitmaps)
}

/// Returns the bytes of all the [`bitmaps`] of `message`.
///
/// # Errors
///
/// As for [`bitmaps`].
pub fn encode_bitmaps(message: &[u8], lengths: &[u8; 256]) -> Result<Vec<u8>, ErrorKind> {
    Ok(bitmaps(message, lengths)?.iter().flat_map(Bitmap::to_bytes).collect())
}

/// Returns the message of `size` bytes whose bitmaps are `bytes`.
///
/// # Errors
///
/// [`ErrorKind::BadCode`] unless the code is complete, and [`ErrorKind::BitmapsTooShort`] or
/// [`ErrorKind::BitmapsTooLong`] unless the bitmaps take exactly `bytes`.
pub fn decode_bitmaps(
    mut bytes: &[u8],
    lengths: &[u8; 256],
    size: usize,
) -> Result<Vec<u8>, ErrorKind> {
    let message = merge(Node { leaves: &leaves(lengths)?, depth: 0 }, size, &mut bytes)?;
    bytes.is_empty().then_some(message).ok_or(ErrorKind::BitmapsTooLong)
}

/// Returns each code and its byte, from the leftmost leaf to the rightmost.
fn leaves(lengths: &[u8; 256]) -> Result<Vec<(BitString, u8)>, ErrorKind> {
    let codes = canonical_codes(lengths).map_err(ErrorKind::BadCode)?;
    let mut leaves: Vec<_> =
        codes.into_iter().zip(0..=255).filter_map(|(code, byte)| Some((code?, byte))).collect();
    leaves.sort();
    Ok(leaves)
}

/// The leaves whose codes share their first `depth` bits.
#[derive(Clone, Copy)]
struct Node<'a> {
    leaves: &'a [(BitString, u8)],
    depth: usize,
}

impl Node<'_> {
    /// Returns how far below this node its leaves are, if that is the same for all.
    fn flat_width(self) -> Option<usize> {
        let length = self.leaves[0].0.len();
        self.leaves.iter().all(|(code, _)| code.len() == length).then_some(length - self.depth)
    }

    fn children(self) -> [Self; 2] {
        let middle = self.leaves.partition_point(|(code, _)| code.get(self.depth) == Some(false));
        let (left, right) = self.leaves.split_at(middle);
        [left, right].map(|leaves| Self { leaves, depth: self.depth + 1 })
    }
}

fn split(node: Node, message: &[u8], bitmaps: &mut Vec<Bitmap>) {
    let width = node.flat_width().unwrap_or(1);
    if width == 0 {
        return;
    }
    let mut value_of = [0; 256];
    for (code, byte) in node.leaves {
        let bits = code.iter().skip(node.depth).take(width);
        value_of[usize::from(*byte)] = bits.fold(0, |value, bit| value << 1 | u8::from(bit));
    }
    bitmaps.push(Bitmap {
        path: node.leaves[0].0.iter().take(node.depth).collect(),
        symbols: node.leaves.iter().map(|&(_, byte)| byte).collect(),
        width: width as u8,
        values: message.iter().map(|&byte| value_of[usize::from(byte)]).collect(),
    });
    if node.flat_width().is_none() {
        let (left, right): (Vec<u8>, Vec<u8>) =
            message.iter().partition(|&&byte| value_of[usize::from(byte)] == 0);
        let [left_child, right_child] = node.children();
        split(left_child, &left, bitmaps);
        split(right_child, &right, bitmaps);
    }
}

fn merge(node: Node, size: usize, bytes: &mut &[u8]) -> Result<Vec<u8>, ErrorKind> {
    if let Some(width) = node.flat_width() {
        let indices = unpack(bytes, width, size)?;
        return Ok(indices.into_iter().map(|index| node.leaves[usize::from(index)].1).collect());
    }
    let sides = unpack(bytes, 1, size)?;
    let ones = sides.iter().filter(|&&side| side == 1).count();
    let [left, right] = node.children();
    let mut lists =
        [merge(left, size - ones, bytes)?, merge(right, ones, bytes)?].map(Vec::into_iter);
    Ok(sides.into_iter().filter_map(|side| lists[usize::from(side)].next()).collect())
}

/// Takes `count` values of `width` bits, and their padding, off the front of `bytes`.
fn unpack(bytes: &mut &[u8], width: usize, count: usize) -> Result<Vec<u8>, ErrorKind> {
    let size = count.saturating_mul(width).div_ceil(8);
    let packed = bytes.split_off(..size).ok_or(ErrorKind::BitmapsTooShort)?;
    let mut values = vec![0; count];
    for bit in 0..count * width {
        values[bit / width] |= (packed[bit / 8] >> (bit % 8) & 1) << (bit % width);
    }
    Ok(values)
}
