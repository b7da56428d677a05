//! The format of chapters 18 and 19, beside flate2.

use std::io::Read;

use flate2::Compression;
use flate2::read::{GzEncoder, MultiGzDecoder};

use crate::codec::{Codec, Format, Parts, returned};

pub const FORMAT: Format = Format {
    endings: &[".gz"],
    read: Ok,
    aside: |_| Ok(String::new()),
    yours: Codec {
        name: "your file",
        compress: |message| Ok(vec![gzip::gzip(message).map_err(returned)?]),
        decompress: |parts, length| inflate::gunzip(&parts[0], length).map_err(returned),
    },
    others: &[
        Codec { name: "flate2 at level 1", compress: |message| compress(message, 1), decompress },
        Codec { name: "flate2 at level 6", compress: |message| compress(message, 6), decompress },
        Codec { name: "flate2 at level 9", compress: |message| compress(message, 9), decompress },
    ],
    judge: "flate2",
};

fn compress(message: &[u8], level: u32) -> Result<Parts, String> {
    Ok(vec![read_all(GzEncoder::new(message, Compression::new(level)))?])
}

fn decompress(parts: &Parts, length: usize) -> Result<Vec<u8>, String> {
    read_all(MultiGzDecoder::new(&parts[0][..]).take(length as u64 + 1))
}

fn read_all(mut reader: impl Read) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).map(|_| bytes).map_err(|error| error.to_string())
}
