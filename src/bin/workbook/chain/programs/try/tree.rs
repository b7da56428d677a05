//! Chapter 7's format, and the round trip of chapters 4 and 5.

use huffman::classic::tree;
use huffman::shared::text::grouped;

use crate::codec::{Codec, Format, returned};

pub const FORMAT: Format = Format {
    endings: &[".huff"],
    read: Ok,
    aside: codes_alone,
    yours: Codec {
        name: "your file",
        compress: |message| Ok(vec![tree_header::compress(message)]),
        decompress: |parts, length| {
            tree_header::decompress(&parts[0], length as u64).map_err(returned)
        },
    },
    others: &[Codec {
        name: "the reference's file",
        compress: |message| Ok(vec![tree::compress(message).map_err(|error| error.to_string())?]),
        decompress: |parts, length| {
            let mut message = Vec::new();
            let outcome = tree::decompress_stream(&parts[0][..], &mut message, Some(length as u64));
            outcome.map(|_| message).map_err(|error| error.to_string())
        },
    }],
    judge: "the reference",
};

fn codes_alone(message: &[u8]) -> Result<String, String> {
    let (tree, bits) = compression::compress(message);
    if decompression::decompress(tree.as_ref(), &bits).map_err(returned)? != message {
        return Err("chapter 5 did not restore the file from the bits of chapter 4.".to_owned());
    }
    Ok(format!(
        "Without the header, your codes alone take {} bytes.\n",
        grouped(bits.len().div_ceil(8) as u64)
    ))
}
