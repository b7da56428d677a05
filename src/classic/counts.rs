//! The `counts` format (`.huf`): each byte's count, the number of padding bits, then the codes.
//!
//! ```
//! use huffman::classic::counts;
//!
//! let file = counts::compress(b"abb")?;
//! assert_eq!(file, [2, 0, 0, 0, b'a', 1, 0, 0, 0, b'b', 2, 0, 0, 0, 5, 0b0110_0000]);
//! assert_eq!(counts::decompress(&file)?, b"abb");
//! # Ok::<(), huffman::classic::Error>(())
//! ```

use std::io::{Cursor, Read, Seek, Write};

use super::coder::{
    ByteCode, Length, Reader, Trie, Writer, count_bytes, encode_bytes, header_bits,
};
use super::{Error, Summary};
use crate::bits::BitOrder;
use crate::byte_label;
use crate::stream::Appender;

const LARGEST_COUNT: u64 = i32::MAX as u64;

/// Returns the `counts` file for `message`.
///
/// # Errors
///
/// [`Error::CountTooLarge`] if a byte occurs more than `i32::MAX` times.
pub fn compress(message: &[u8]) -> Result<Vec<u8>, Error> {
    let mut file = Vec::new();
    compress_stream(Cursor::new(message), Appender(&mut file))?;
    Ok(file)
}

/// Returns the message in a `counts` file.
///
/// # Errors
///
/// Those of [`decompress_stream`] with no `max_output`.
pub fn decompress(file: &[u8]) -> Result<Vec<u8>, Error> {
    let mut message = Vec::new();
    decompress_stream(file, Appender(&mut message), None)?;
    Ok(message)
}

/// Writes the `counts` file for the rest of `input`, which it reads twice.
///
/// # Errors
///
/// [`Error::CountTooLarge`], before anything is written. [`Error::Io`] and [`Error::InputChanged`].
pub fn compress_stream(
    mut input: impl Read + Seek,
    mut output: impl Write,
) -> Result<Summary<u8>, Error> {
    let leaves = count_bytes(&mut input, |so_far| {
        match so_far.iter().find(|&&(_, count)| count > LARGEST_COUNT) {
            Some(&(byte, _)) => Err(Error::CountTooLarge { byte }),
            None => Ok(()),
        }
    })?;
    let trie = Trie::huffman(&leaves);

    let mut header = (leaves.len() as u32).to_le_bytes().to_vec();
    for &(byte, count) in &leaves {
        header.push(byte);
        header.extend((count as u32).to_le_bytes());
    }
    header.push(trie.padding(&leaves) as u8);
    output.write_all(&header)?;

    let mut writer = Writer::new(&mut output, BitOrder::MsbFirst);
    let summary = encode_bytes(&mut input, &mut writer, trie, leaves)?;
    writer.finish()?;
    Ok(summary)
}

/// Writes the message of the `counts` file in `input`, and checks it against every count.
///
/// # Errors
///
/// [`Error::OutputTooLarge`], before anything is written, if the counts add up to more than `max_output`; with `None`,
/// see [`DEFAULT_MAX_OUTPUT`](super::DEFAULT_MAX_OUTPUT). Other variants name the damage in a file.
pub fn decompress_stream(
    mut input: impl Read,
    mut output: impl Write,
    max_output: Option<u64>,
) -> Result<Summary<u8>, Error> {
    let mut reader = Reader::new(&mut input, BitOrder::MsbFirst);
    let (code, leaves) = read_header(&mut reader)?;
    let length = Length::Bytes(leaves.iter().map(|&(_, count)| count).sum());
    let summary = code.decode(&mut reader, &mut output, length, max_output)?;
    match leaves.iter().zip(&summary.leaves).find(|(promised, decoded)| promised != decoded) {
        Some((&(byte, expected), &(_, found))) => Err(Error::CountNotMet { byte, expected, found }),
        None => Ok(summary),
    }
}

fn read_header(reader: &mut Reader) -> Result<(ByteCode, Vec<(u8, u64)>), Error> {
    let entries = read_u32(reader)?;
    if entries > 256 {
        return Err(Error::bad_header(format!("it claims {entries} distinct bytes, of 256")));
    }
    let mut leaves = Vec::new();
    for _ in 0..entries {
        let byte = header_bits(reader, 8)? as u8;
        let count = read_u32(reader)? as i32;
        if count <= 0 {
            return Err(Error::bad_header(format!(
                "the count of {} is {count}",
                byte_label(&byte)
            )));
        }
        leaves.push((byte, count as u64));
    }
    leaves.sort_unstable();

    let mut code = ByteCode { trie: Trie::huffman(&leaves), bytes: Vec::new() };
    for &(byte, _) in &leaves {
        code.add(byte)?;
    }
    let (stated, needed) = (header_bits(reader, 8)?, code.trie.padding(&leaves));
    if stated != needed as u64 {
        return Err(Error::bad_header(format!(
            "it claims {stated} padding bits, but its counts leave {needed}"
        )));
    }
    Ok((code, leaves))
}

fn read_u32(reader: &mut Reader) -> Result<u32, Error> {
    Ok((header_bits(reader, 32)? as u32).swap_bytes())
}
