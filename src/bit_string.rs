use std::borrow::Borrow;
use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;
use std::str::FromStr;

use crate::Error;

/// A sequence of bits of any length: one code, or a whole encoded message.
///
/// ```
/// let mut bits: huffman::BitString = "001".parse()?;
/// bits.push(true);
/// assert_eq!(bits.to_string(), "0011");
/// assert_eq!(bits.as_bytes(), [0b0011_0000]);
/// # Ok::<(), huffman::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct BitString {
    // Bits past `len` are zero, which makes the derived order the dictionary order.
    bytes: Vec<u8>,
    len: usize,
}

impl BitString {
    /// Returns the empty sequence.
    pub fn new() -> Self {
        Self::default()
    }

    /// Returns the number of bits.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Returns whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Returns the bit at `index`, or `None` past the end.
    pub fn get(&self, index: usize) -> Option<bool> {
        (index < self.len).then(|| self.bit(index))
    }

    /// Appends one bit.
    pub fn push(&mut self, bit: bool) {
        if self.len.is_multiple_of(8) {
            self.bytes.push(0);
        }
        self.bytes[self.len / 8] |= u8::from(bit) << (7 - self.len % 8);
        self.len += 1;
    }

    /// Keeps the first `len` bits, or all of them if there are fewer.
    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            self.len = len;
            self.bytes.truncate(len.div_ceil(8));
            if let Some(partial) = self.bytes.get_mut(len / 8) {
                *partial &= !(0xff >> (len % 8));
            }
        }
    }

    /// Returns the bits in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator + '_ {
        self.into_iter()
    }

    /// Returns the bits packed most significant first, with the last byte padded with zeros.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    #[inline]
    fn bit(&self, index: usize) -> bool {
        self.bytes[index / 8] & (0x80 >> (index % 8)) != 0
    }
}

impl Extend<bool> for BitString {
    fn extend<I: IntoIterator<Item = bool>>(&mut self, bits: I) {
        bits.into_iter().for_each(|bit| self.push(bit));
    }
}

impl FromIterator<bool> for BitString {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut collected = Self::new();
        collected.extend(bits);
        collected
    }
}

impl FromStr for BitString {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        text.chars()
            .map(|digit| match digit {
                '0' => Ok(false),
                '1' => Ok(true),
                found => Err(Error::NotABit { found }),
            })
            .collect()
    }
}

impl fmt::Display for BitString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.iter().map(|bit| if bit { '1' } else { '0' }).collect::<String>())
    }
}

impl fmt::Debug for BitString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN_BITS: usize = 64;
        if f.alternate() || self.len <= SHOWN_BITS {
            return write!(f, "\"{self}\"");
        }
        let start: Self = self.iter().take(SHOWN_BITS).collect();
        write!(f, "\"{start}..\" ({} bits)", self.len)
    }
}

impl IntoIterator for BitString {
    type Item = bool;
    type IntoIter = BitIter<Self>;

    fn into_iter(self) -> Self::IntoIter {
        BitIter { unread: 0..self.len, bits: self }
    }
}

impl IntoIterator for &BitString {
    type Item = bool;
    type IntoIter = BitIter<Self>;

    fn into_iter(self) -> Self::IntoIter {
        BitIter { unread: 0..self.len, bits: self }
    }
}

/// The bits of a [`BitString`] in order. `B` is the string, or a reference to it.
#[derive(Debug, Clone)]
pub struct BitIter<B> {
    bits: B,
    unread: Range<usize>,
}

impl<B: Borrow<BitString>> Iterator for BitIter<B> {
    type Item = bool;

    fn next(&mut self) -> Option<bool> {
        self.unread.next().map(|index| self.bits.borrow().bit(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.unread.size_hint()
    }
}

impl<B: Borrow<BitString>> DoubleEndedIterator for BitIter<B> {
    fn next_back(&mut self) -> Option<bool> {
        self.unread.next_back().map(|index| self.bits.borrow().bit(index))
    }
}

impl<B: Borrow<BitString>> ExactSizeIterator for BitIter<B> {}

impl<B: Borrow<BitString>> FusedIterator for BitIter<B> {}
