use std::fmt;
use std::io::{self, Read};

use crate::bits::BitReader;
use crate::{BitString, Error, LengthError, canonical_codes_allowing_incomplete};

/// Decodes the codes that [`canonical_codes`](crate::canonical_codes) hands out. A symbol is an index into the lengths.
///
/// The code may be incomplete. Bits that start none of its codes are then an error.
///
/// ```
/// use huffman::CanonicalDecoder;
/// use huffman::bits::{BitOrder, BitReader};
///
/// // The codes are 10, none, 0 and 11.
/// let decoder = CanonicalDecoder::from_lengths(&[2, 0, 1, 2])?;
/// assert_eq!(decoder.decode(&"11010".parse()?)?, [3, 2, 0]);
///
/// let mut reader = BitReader::new(&[0b1101_0000][..], BitOrder::MsbFirst);
/// assert_eq!(decoder.read_symbol(&mut reader)?, Some(3));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone)]
pub struct CanonicalDecoder {
    // One for each code length, from 1 to the longest.
    rows: Vec<Row>,
}

/// The nodes at one depth of the tree. From the left come the leaves, then the branches, then the unused paths.
#[derive(Clone, Default)]
struct Row {
    symbols: Vec<usize>,
    branches: usize,
}

impl CanonicalDecoder {
    /// Returns the decoder for these code lengths. A length of 0 means no code.
    ///
    /// # Errors
    ///
    /// [`LengthError::OverFull`] if the Kraft sum is above 1.
    pub fn from_lengths(lengths: &[u8]) -> Result<Self, LengthError> {
        let longest = lengths.iter().copied().max().unwrap_or(0);
        let mut rows = vec![Row::default(); usize::from(longest)];
        for (symbol, &length) in lengths.iter().enumerate().filter(|&(_, &length)| length > 0) {
            rows[usize::from(length) - 1].symbols.push(symbol);
        }
        let mut parents = 0;
        for row in rows.iter_mut().rev() {
            row.branches = parents;
            parents = (row.symbols.len() + row.branches).div_ceil(2);
        }
        // A tree has only one root.
        if parents > 1 { Err(LengthError::OverFull) } else { Ok(Self { rows }) }
    }

    /// Returns the decoder for codes from [`canonical_codes`](crate::canonical_codes) or
    /// [`canonical_codes_allowing_incomplete`].
    ///
    /// # Errors
    ///
    /// [`LengthError::NotCanonical`] for any other codes.
    pub fn from_codes(codes: &[Option<BitString>]) -> Result<Self, LengthError> {
        let lengths: Vec<u8> = (codes.iter())
            .map(|code| code.as_ref().map_or(0, |code| code.len().try_into().unwrap_or(u8::MAX)))
            .collect();
        match canonical_codes_allowing_incomplete(&lengths) {
            Ok(canonical) if canonical == codes => Self::from_lengths(&lengths),
            _ => Err(LengthError::NotCanonical),
        }
    }

    /// Returns the symbols that `bits` spell.
    ///
    /// # Errors
    ///
    /// [`Error::EndsInsideCode`] if the last code is unfinished, and [`Error::NoSuchCode`] for bits that start no code.
    pub fn decode(&self, bits: &BitString) -> Result<Vec<usize>, Error> {
        let mut message = Vec::new();
        let mut position = 0;
        while position < bits.len() {
            let (symbol, length) =
                self.find(position, |ahead| Ok::<_, Error>(bits.get(position + ahead)))?;
            message.push(symbol);
            position += length;
        }
        Ok(message)
    }

    /// Reads one code, and returns its symbol, or `None` if no bits are left.
    ///
    /// The padding of the last byte looks like more codes, so the caller must know where the message ends.
    ///
    /// # Errors
    ///
    /// Those of the stream, and those of [`decode`](Self::decode) inside an [`io::Error`]. A call that fails takes no
    /// bits, so it can be made again.
    pub fn read_symbol(&self, reader: &mut BitReader<impl Read>) -> io::Result<Option<usize>> {
        if !reader.has(1)? {
            return Ok(None);
        }
        let position = reader.position().try_into().unwrap_or(usize::MAX);
        let (symbol, length) = self.find(position, |ahead| reader.peek_bit(ahead))?;
        reader.skip(length);
        Ok(Some(symbol))
    }

    /// Returns the symbol and the length of the code that starts at `position`. `bit` gives that code's bits by index.
    fn find<E: From<Error>>(
        &self,
        position: usize,
        mut bit: impl FnMut(usize) -> Result<Option<bool>, E>,
    ) -> Result<(usize, usize), E> {
        // Counting within a row keeps the numbers small, however long the code is.
        let mut branch = 0;
        for (index, row) in self.rows.iter().enumerate() {
            let node =
                2 * branch + usize::from(bit(index)?.ok_or(Error::EndsInsideCode { position })?);
            if let Some(&symbol) = row.symbols.get(node) {
                return Ok((symbol, index + 1));
            }
            branch = node - row.symbols.len();
            if branch >= row.branches {
                break;
            }
        }
        Err(Error::NoSuchCode { position }.into())
    }
}

impl fmt::Debug for CanonicalDecoder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let codes: usize = self.rows.iter().map(|row| row.symbols.len()).sum();
        f.debug_struct("CanonicalDecoder")
            .field("codes", &codes)
            .field("longest", &self.rows.len())
            .finish_non_exhaustive()
    }
}
