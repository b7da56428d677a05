//! The `chains` format (`.hf`): each byte and its code, the codes of the message, then a count of the last bits.
//!
//! Its tree is two chains below the root, which is *not* a Huffman tree: a file can be twice the size of its message.
//!
//! ```
//! use huffman::classic::chains;
//!
//! assert_eq!(chains::compress(b"a")?, [0x40, 0x00, 0x86, 0x04, 0x04]);
//!
//! let even: Vec<u8> = (65..=122).cycle().take(5_800).collect();
//! let file = chains::compress(&even)?;
//! assert!(file.len() > 2 * even.len());
//! assert_eq!(chains::decompress(&file)?, even);
//! # Ok::<(), huffman::classic::Error>(())
//! ```

use std::io::{self, Cursor, Read, Seek, Write};
use std::iter;

use super::coder::{
    ByteCode, Length, Link, Reader, Trie, Writer, count_bytes, encode_bytes, header_bits,
};
use super::{Error, Summary};
use crate::bits::BitOrder;
use crate::stream::Appender;
use crate::{BitString, byte_label};

const MOST_ENTRIES: usize = 255;

/// Far more than 255 entries need. It keeps a damaged header from growing a large tree.
const LONGEST_RUN: usize = 65_535;

/// Returns the `chains` file for `message`.
///
/// # Errors
///
/// [`Error::TooManySymbols`] if all 256 bytes occur.
pub fn compress(message: &[u8]) -> Result<Vec<u8>, Error> {
    let mut file = Vec::new();
    compress_stream(Cursor::new(message), Appender(&mut file))?;
    Ok(file)
}

/// Returns the message in a `chains` file.
///
/// # Errors
///
/// Those of [`decompress_stream`] with no `max_output`.
pub fn decompress(file: &[u8]) -> Result<Vec<u8>, Error> {
    let mut message = Vec::new();
    decompress_stream(file, Appender(&mut message), None)?;
    Ok(message)
}

/// Writes the `chains` file for the rest of `input`, which it reads twice.
///
/// # Errors
///
/// [`Error::TooManySymbols`], before anything is written. [`Error::Io`] and [`Error::InputChanged`].
pub fn compress_stream(
    mut input: impl Read + Seek,
    mut output: impl Write,
) -> Result<Summary<u8>, Error> {
    let mut leaves = count_bytes(&mut input, |so_far| match so_far.len() {
        ..=MOST_ENTRIES => Ok(()),
        _ => Err(Error::TooManySymbols { limit: MOST_ENTRIES }),
    })?;
    leaves.sort_by_key(|&(_, count)| count);
    let trie = two_chains(&leaves);

    let mut writer = Writer::new(&mut output, BitOrder::LsbFirst);
    write_header(&mut writer, &trie, &leaves)?;
    let summary = encode_bytes(&mut input, &mut writer, trie, leaves)?;
    let last_bits = writer.position() % 8;
    writer.write_bits(0, 8 - last_bits as u32)?;
    writer.write_bits(last_bits, 8)?;
    writer.finish()?;
    Ok(summary)
}

/// Writes the message of the `chains` file in `input`.
///
/// # Errors
///
/// [`Error::OutputTooLarge`] once the message passes `max_output` bytes. [`Error::NulsLost`] for a file that the classic
/// program spoiled. Other variants name the damage in a file.
pub fn decompress_stream(
    mut input: impl Read,
    mut output: impl Write,
    max_output: Option<u64>,
) -> Result<Summary<u8>, Error> {
    let mut reader = Reader::with_counted_end(&mut input, BitOrder::LsbFirst);
    let code = read_header(&mut reader)?;
    let outcome = code.decode(&mut reader, &mut output, Length::AllBits, max_output);
    match (outcome, reader.last_byte()) {
        (Ok(_) | Err(Error::EndsInsideCode { .. }), Some(found @ 8..)) => {
            Err(Error::BadEndMark { found })
        }
        (Ok(summary), _) if summary.leaves == [(0, 0)] => Err(Error::NulsLost),
        (outcome, _) => outcome,
    }
}

/// `leaves` go by ascending count.
fn two_chains(leaves: &[(u8, u64)]) -> Trie {
    let mut trie = Trie::new();
    let leaf = Link::leaf;
    trie.root = match leaves.len() {
        0 => Link::MISSING,
        1 => trie.join(leaf(0), Link::MISSING),
        2 => trie.join(leaf(0), leaf(1)),
        3 => {
            let left = trie.join(leaf(0), leaf(1));
            trie.join(left, leaf(2))
        }
        _ => {
            let (mut left, mut left_weight) =
                (trie.join(leaf(0), leaf(1)), leaves[0].1 + leaves[1].1);
            let (mut right, mut right_weight) =
                (trie.join(leaf(2), leaf(3)), leaves[2].1 + leaves[3].1);
            for (number, &(_, count)) in leaves.iter().enumerate().skip(4) {
                if left_weight <= right_weight {
                    left = trie.join(left, leaf(number));
                    left_weight += count;
                } else {
                    right = trie.join(leaf(number), right);
                    right_weight += count;
                }
            }
            trie.join(left, right)
        }
    };
    trie
}

fn write_header(writer: &mut Writer, trie: &Trie, leaves: &[(u8, u64)]) -> io::Result<()> {
    let mut entries: Vec<(u8, BitString)> = Vec::new();
    trie.for_each_leaf(|leaf, code| entries.push((leaves[leaf].0, code.iter().copied().collect())));
    // A header has at least two entries. A dummy is byte 0 with the empty code.
    entries.resize(entries.len().max(2), (0, BitString::new()));
    entries.reverse();
    entries[1..].rotate_right(1);
    entries[0].1.push(false);
    entries[1].1.push(true);

    for field in iter::once(entries.len() as u8).chain(entries.iter().map(|&(byte, _)| byte)) {
        writer.write_bits(u64::from(field.reverse_bits()), 8)?;
    }
    entries.iter().try_for_each(|(_, code)| writer.write_bit_string(code))
}

fn read_header(reader: &mut Reader) -> Result<ByteCode, Error> {
    let mut field = || Ok::<_, Error>((header_bits(reader, 8)? as u8).reverse_bits());
    let entries = field()?;
    if entries < 2 {
        return Err(Error::bad_header(format!(
            "a chains file has at least 2 entries, not {entries}"
        )));
    }
    let bytes = (0..entries).map(|_| field()).collect::<Result<Vec<u8>, _>>()?;

    let mut code = ByteCode::new();
    for (entry, byte) in bytes.into_iter().enumerate() {
        let (bit, run, changed_bit) = match entry {
            0 => (true, read_run(reader, true)?, None),
            1 => (false, read_run(reader, false)?, None),
            _ => {
                let bit = header_bits(reader, 1)? == 1;
                (bit, 1 + read_run(reader, bit)?, Some(!bit))
            }
        };
        if run == 0 && byte == 0 && entries == 2 {
            continue;
        }
        let leaf = code.add(byte)?;
        let fault = if run == 0 {
            "is empty"
        } else if code.trie.insert(iter::repeat_n(bit, run).chain(changed_bit), leaf).is_err() {
            "overlaps another, so they are no prefix code"
        } else {
            continue;
        };
        return Err(Error::bad_header(format!("the code of {} {fault}", byte_label(&byte))));
    }
    Ok(code)
}

/// Returns how often `bit` repeats, and reads the other bit that ends the run.
fn read_run(reader: &mut Reader, bit: bool) -> Result<usize, Error> {
    for run in 0..=LONGEST_RUN {
        if reader.read_bit()?.ok_or(Error::EndsInsideHeader)? != bit {
            return Ok(run);
        }
    }
    Err(Error::bad_header(format!("a code is longer than {LONGEST_RUN} bits")))
}
