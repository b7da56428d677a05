//! The `tree` format (`.huff`): the message's length in decimal, the tree in post-order, then the codes.
//!
//! ```
//! use huffman::classic::tree;
//!
//! assert_eq!(tree::compress(b"")?, b"00");
//! assert_eq!(tree::decompress(&[b'3', 0b1011_1100, 0])?, b"xxx");
//! # Ok::<(), huffman::classic::Error>(())
//! ```

use std::io::{Cursor, Read, Seek, Write};

use super::coder::{
    ByteCode, Length, Link, Reader, Target, Trie, Writer, count_bytes, encode_bytes, header_bits,
};
use super::{Error, Summary};
use crate::bits::BitOrder;
use crate::stream::Appender;

/// Returns the `tree` file for `message`.
///
/// # Errors
///
/// Only if memory runs out: the format holds every message.
pub fn compress(message: &[u8]) -> Result<Vec<u8>, Error> {
    let mut file = Vec::new();
    compress_stream(Cursor::new(message), Appender(&mut file))?;
    Ok(file)
}

/// Returns the message in a `tree` file.
///
/// # Errors
///
/// Those of [`decompress_stream`] with no `max_output`.
pub fn decompress(file: &[u8]) -> Result<Vec<u8>, Error> {
    let mut message = Vec::new();
    decompress_stream(file, Appender(&mut message), None)?;
    Ok(message)
}

/// Writes the `tree` file for the rest of `input`, which it reads twice.
///
/// # Errors
///
/// [`Error::Io`] and [`Error::InputChanged`].
pub fn compress_stream(
    mut input: impl Read + Seek,
    mut output: impl Write,
) -> Result<Summary<u8>, Error> {
    let mut leaves = count_bytes(&mut input, |_| Ok(()))?;
    leaves.reverse();
    let trie = Trie::huffman(&leaves);

    let mut writer = Writer::new(&mut output, BitOrder::MsbFirst);
    write_header(&mut writer, &trie, &leaves)?;
    let summary = encode_bytes(&mut input, &mut writer, trie, leaves)?;
    writer.finish()?;
    Ok(summary)
}

/// Writes the message of the `tree` file in `input`.
///
/// # Errors
///
/// [`Error::OutputTooLarge`], before anything is written, if the file claims more than `max_output` bytes; with `None`,
/// see [`DEFAULT_MAX_OUTPUT`](super::DEFAULT_MAX_OUTPUT). Other variants name the damage in a file.
pub fn decompress_stream(
    mut input: impl Read,
    mut output: impl Write,
    max_output: Option<u64>,
) -> Result<Summary<u8>, Error> {
    let mut reader = Reader::new(&mut input, BitOrder::MsbFirst);
    let (length, code) = read_header(&mut reader)?;
    code.decode(&mut reader, &mut output, Length::Bytes(length), max_output)
}

fn write_header(writer: &mut Writer, trie: &Trie, leaves: &[(u8, u64)]) -> std::io::Result<()> {
    let length: u64 = leaves.iter().map(|&(_, count)| count).sum();
    let digits = if length == 0 { "00".to_owned() } else { length.to_string() };
    let mut fields: Vec<_> = digits.bytes().map(|digit| (u64::from(digit), 8)).collect();
    trie.post_order(|target, _| match target {
        Target::Leaf(leaf) => fields.push((0x100 | u64::from(leaves[leaf].0), 9)),
        Target::Branch(_) => fields.push((0, 1)),
        Target::Missing => {}
    });
    fields.into_iter().try_for_each(|(value, count)| writer.write_bits(value, count))?;
    // A tree has an odd number of bits, so this always writes the 0 that ends it.
    writer.align()
}

fn read_header(reader: &mut Reader) -> Result<(u64, ByteCode), Error> {
    let length = read_length(reader)?;
    let mut code = ByteCode::new();
    if length == 0 && reader.position() >= 16 && !reader.has(1)? {
        return Ok((0, code));
    }
    let mut stack = Vec::new();
    loop {
        if header_bits(reader, 1)? == 1 {
            stack.push(Link::leaf(code.add(header_bits(reader, 8)? as u8)?));
            continue;
        }
        match (stack.pop(), stack.pop()) {
            (Some(right), Some(left)) => stack.push(code.trie.join(left, right)),
            (Some(root), None) => {
                code.trie.root = root;
                reader.align();
                return Ok((length, code));
            }
            (None, _) => return Err(Error::bad_header("no tree follows the length")),
        }
    }
}

fn read_length(reader: &mut Reader) -> Result<u64, Error> {
    let mut length: u64 = 0;
    while reader.has(8)? {
        let byte = (reader.peek()?.0 >> 56) as u8;
        if !byte.is_ascii_digit() {
            if reader.position() == 0 {
                return Err(Error::bad_header(
                    "a tree file starts with its length in decimal digits",
                ));
            }
            break;
        }
        reader.skip(8);
        length = (length.checked_mul(10))
            .and_then(|tens| tens.checked_add(u64::from(byte - b'0')))
            .ok_or_else(|| Error::bad_header("the length does not fit 64 bits"))?;
    }
    Ok(length)
}
