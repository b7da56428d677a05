//! Chapter 8's format.

use huffman::classic::counts;

use crate::codec::{Codec, Format, returned};

pub const FORMAT: Format = Format {
    endings: &[".huf"],
    read: Ok,
    aside: |_| Ok(String::new()),
    yours: Codec {
        name: "your file",
        compress: |message| Ok(vec![counts_header::compress(message).map_err(returned)?]),
        decompress: |parts, length| {
            counts_header::decompress(&parts[0], length as u64).map_err(returned)
        },
    },
    others: &[Codec {
        name: "the reference's file",
        compress: |message| Ok(vec![counts::compress(message).map_err(|error| error.to_string())?]),
        decompress: |parts, length| {
            let mut message = Vec::new();
            let outcome =
                counts::decompress_stream(&parts[0][..], &mut message, Some(length as u64));
            outcome.map(|_| message).map_err(|error| error.to_string())
        },
    }],
    judge: "the reference",
};
