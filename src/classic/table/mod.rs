//! The `table` format: integers, as bare codes in one file (`encoded.bin`) and a line `VALUE CODE` for each value in
//! another (`code_table.txt`).
//!
//! There is no count and no end mark: a reader decodes until the bits run out, and drops an unfinished code. So this
//! writer pads with the start of a long code, and ends on a 1, which no padding of zeros can be mistaken for.
//!
//! ```
//! use huffman::classic::table;
//!
//! let files = table::compress(&[7, 7, 7, -2, 7, 40, 7, 7])?;
//! assert_eq!(table::decompress(&files.encoded, &files.code_table, None)?, [7, 7, 7, -2, 7, 40, 7, 7]);
//!
//! // Another program padded with zeros, which spell six more values. The count settles it.
//! assert_eq!(table::decompress(&[0b1000_0000], "97 1\n10 0\n", Some(2))?, [97, 10]);
//! # Ok::<(), huffman::classic::Error>(())
//! ```
//!
//! Text may be UTF-8 or UTF-16, with or without a byte-order mark, with any line ends, blank lines and stray spaces.
//! Memory grows with the number of distinct values alone.

mod code_table;
mod decoding;
mod encoding;
mod padding;
mod text;
mod value_map;
mod words;

use std::fmt;
use std::io::{self, Read, Seek, SeekFrom, Write};

use super::{Error, Summary};
use crate::abridged::Abridged;
use crate::stream::{Appender, uninterrupted};

/// How many values are handled at a time. Looking them up together lets the cache misses overlap.
const BATCH: usize = 1024;

/// Takes the values of a message, a batch at a time.
type Sink<'a> = &'a mut dyn FnMut(&[i64]) -> Result<(), Error>;

/// The two files that hold one message.
#[derive(Clone, PartialEq, Eq)]
pub struct Files {
    /// The contents of `encoded.bin`.
    pub encoded: Vec<u8>,
    /// The contents of `code_table.txt`, by ascending value.
    pub code_table: String,
}

impl fmt::Debug for Files {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Files")
            .field("encoded", &Abridged(&self.encoded))
            .field("code_table", &Abridged(self.code_table.split_inclusive('\n')))
            .finish()
    }
}

/// Returns the two files for `values`.
///
/// # Errors
///
/// [`Error::TooManySymbols`] past 2^30 distinct values.
pub fn compress(values: &[i64]) -> Result<Files, Error> {
    let (mut encoded, mut code_table) = (Vec::new(), Vec::new());
    encoding::encode(
        &mut |take| values.chunks(BATCH).try_for_each(take),
        &mut Appender(&mut encoded),
        &mut Appender(&mut code_table),
    )?;
    Ok(Files { encoded, code_table: String::from_utf8(code_table).expect("a code table is ASCII") })
}

/// Returns the values in `encoded`: `count` of them, or with `None`, all that its bits spell.
///
/// # Errors
///
/// Those of [`decompress_stream`].
pub fn decompress(
    encoded: &[u8],
    code_table: impl AsRef<[u8]>,
    count: Option<u64>,
) -> Result<Vec<i64>, Error> {
    let mut values = Vec::new();
    decoding::decode(&mut &*encoded, &mut code_table.as_ref(), count, &mut |batch| {
        values.try_reserve(batch.len()).map_err(io::Error::from)?;
        values.extend_from_slice(batch);
        Ok(())
    })?;
    Ok(values)
}

/// Writes the two files for the rest of `text`, which holds integers between white space, and is read twice.
///
/// The summary has a [`Notice`](super::Notice) if safe padding cost some bits.
///
/// # Errors
///
/// [`Error::NotAnInteger`] and [`Error::TooManySymbols`], before anything is written. [`Error::Io`] and
/// [`Error::InputChanged`].
pub fn compress_stream(
    mut text: impl Read + Seek,
    mut encoded: impl Write,
    mut code_table: impl Write,
) -> Result<Summary<i64>, Error> {
    let start = uninterrupted(|| text.stream_position())?;
    let mut pass = |take: Sink| {
        uninterrupted(|| text.seek(SeekFrom::Start(start)))?;
        text::read_values(&mut text, take)
    };
    encoding::encode(&mut pass, &mut encoded, &mut code_table)
}

/// Writes the values in `encoded` to `text`, one a line: `count` of them, or with `None`, all that its bits spell.
///
/// The summary has a [`Notice`](super::Notice) if there was no `count` and the last values could be padding.
///
/// # Errors
///
/// [`Error::BadTable`] names a line of `code_table`. [`Error::CountNeeded`] if its only code is empty and there is no
/// `count`. Other variants name the damage in `encoded`, or a `count` that does not fit it.
pub fn decompress_stream(
    mut encoded: impl Read,
    mut code_table: impl Read,
    mut text: impl Write,
    count: Option<u64>,
) -> Result<Summary<i64>, Error> {
    let mut lines = Vec::new();
    let summary = decoding::decode(&mut encoded, &mut code_table, count, &mut |batch| {
        text::append_lines(batch, &mut lines);
        Ok(text::send_if_full(&mut lines, &mut text)?)
    })?;
    text.write_all(&lines)?;
    uninterrupted(|| text.flush())?;
    Ok(summary)
}
