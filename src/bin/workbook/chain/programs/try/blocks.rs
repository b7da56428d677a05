//! Chapter 16's format.

use crate::codec::{Codec, Format, returned};

pub const FORMAT: Format = Format {
    endings: &[".hfb"],
    read: Ok,
    aside: |_| Ok(String::new()),
    yours: Codec {
        name: "your file",
        compress: |mut message| {
            let mut file = Vec::new();
            blocks::compress(&mut message, &mut file, BLOCK_SIZE).map_err(returned)?;
            Ok(vec![file])
        },
        decompress: |parts, _| {
            let mut message = Vec::new();
            blocks::decompress(&mut &parts[0][..], &mut message).map_err(returned)?;
            Ok(message)
        },
    },
    others: &[Codec {
        name: "the reference's file",
        compress: |message| Ok(vec![huffman::compress(message)]),
        decompress: |parts, _| huffman::decompress(&parts[0]).map_err(|error| error.to_string()),
    }],
    judge: "the reference",
};

const BLOCK_SIZE: usize = 32_768;
