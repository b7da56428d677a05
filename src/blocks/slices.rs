//! Compresses and decompresses what is all in memory.

use std::io::{Read, Write};

use super::buffer::Output;
use super::decoder::Decoder;
use super::encoder::Encoder;
use super::frame::{Header, Item, Parser, SIGNATURE};
use super::{Error, Options, Reader, Writer};

/// Compresses `content` into the [`blocks`](crate::blocks) format.
///
/// Random bytes, which do not compress, grow by 16 bytes, and 11 more for each 64 KiB begun.
///
/// ```
/// let content = "so much depends upon a red wheel barrow ".repeat(100);
/// let file = huffman::compress(content.as_bytes());
/// assert!(file.len() < content.len() * 6 / 10);
/// assert_eq!(huffman::decompress(&file)?, content.as_bytes());
/// # Ok::<(), huffman::blocks::Error>(())
/// ```
pub fn compress(content: &[u8]) -> Vec<u8> {
    Options::new().compress(content)
}

/// Restores the content of a [`blocks`](crate::blocks) file, or of several joined end to end.
///
/// A file can expand to 11,000 times its size. For one that you do not trust, set
/// [`Options::max_output`].
///
/// # Errors
///
/// If `file` is damaged, cut short, or in another format.
pub fn decompress(file: &[u8]) -> Result<Vec<u8>, Error> {
    Options::new().decompress(file)
}

impl Options {
    /// Like [`compress`], with these options.
    pub fn compress(&self, content: &[u8]) -> Vec<u8> {
        let mut file = Vec::new();
        self.compress_into(content, &mut file);
        file
    }

    /// Like [`decompress`], with these options.
    ///
    /// # Errors
    ///
    /// As for [`decompress`], and if the content is longer than [`max_output`](Self::max_output).
    pub fn decompress(&self, file: &[u8]) -> Result<Vec<u8>, Error> {
        let mut content = Vec::new();
        self.decompress_into(file, &mut content)?;
        Ok(content)
    }

    /// Replaces what `file` holds with `content` compressed, reusing its memory.
    pub fn compress_into(&self, content: &[u8], file: &mut Vec<u8>) {
        if self.threads > 1 {
            file.clear();
            let mut writer = Writer::with_options(file, *self);
            writer
                .write_all(content)
                .and_then(|()| writer.finish())
                .expect("a Vec takes any write");
            return;
        }
        let mut output = Output::reusing(std::mem::take(file));
        output.push(&SIGNATURE);
        let checksum = Encoder::new(self.level).encode(content, 0, &mut output);
        output.push(&Header::end(checksum).to_bytes());
        *file = output.into_vec();
    }

    /// Replaces what `content` holds with `file` decompressed, reusing its memory.
    ///
    /// # Errors
    ///
    /// As for [`decompress`](Self::decompress). Then `content` holds the blocks before the fault.
    pub fn decompress_into(&self, file: &[u8], content: &mut Vec<u8>) -> Result<(), Error> {
        if self.threads > 1 {
            content.clear();
            let outcome = Reader::with_options(file, *self).read_to_end(content);
            return outcome.map(drop).map_err(|error| error.downcast().expect("a slice reads"));
        }
        let mut output = Output::reusing(std::mem::take(content));
        let outcome = self.decode_all(file, &mut output);
        *content = output.into_vec();
        outcome
    }

    fn decode_all(&self, file: &[u8], output: &mut Output) -> Result<(), Error> {
        let mut parser = Parser::new(self.max_output);
        let mut decoder = Decoder::new(self.level);
        let mut at = 0;
        while let Some(item) = parser.next(file, &mut at)? {
            if let Item::Block(block) = item {
                decoder.decode(&block, file, output)?;
            }
        }
        parser.finish(file.len() - at)
    }
}
