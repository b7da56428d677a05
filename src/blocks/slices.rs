//! Compresses and decompresses what is all in memory.

use std::io::{self, BufRead, Write};

use super::buffer::Output;
use super::decoder::Decoder;
use super::encoder::Encoder;
use super::frame::{Header, Item, Parser, SIGNATURE};
use super::{Error, Options, Reader, Writer};
use crate::stream::Appender;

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
///
/// # Panics
///
/// If memory runs out. A [`Writer`] needs little memory, and gives an error if even that is missing.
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
/// If `file` is damaged, cut short, or in another format, and if memory runs out.
pub fn decompress(file: &[u8]) -> Result<Vec<u8>, Error> {
    Options::new().decompress(file)
}

impl Options {
    /// Like [`compress`], with these options.
    ///
    /// # Panics
    ///
    /// If memory runs out.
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
    ///
    /// # Panics
    ///
    /// If memory runs out.
    pub fn compress_into(&self, content: &[u8], file: &mut Vec<u8>) {
        self.encode_all(content, file).expect("there is not enough memory to compress");
    }

    /// Replaces what `content` holds with `file` decompressed, reusing its memory.
    ///
    /// # Errors
    ///
    /// As for [`decompress`](Self::decompress). Then `content` holds the blocks before the fault.
    pub fn decompress_into(&self, file: &[u8], content: &mut Vec<u8>) -> Result<(), Error> {
        if self.threads > 1 {
            // A slice cannot fail to be read, so any other error is a lack of memory.
            let outcome = self.decode_with_threads(file, content);
            return outcome.map_err(|error| error.downcast().unwrap_or(Error::OUT_OF_MEMORY));
        }
        let mut output = Output::reusing(std::mem::take(content));
        let outcome = self.decode_all(file, &mut output);
        *content = output.into_vec();
        outcome
    }

    fn encode_all(&self, content: &[u8], file: &mut Vec<u8>) -> io::Result<()> {
        if self.threads > 1 {
            file.clear();
            let mut writer = Writer::with_options(Appender(file), *self);
            writer.write_all(content)?;
            return writer.try_finish();
        }
        let mut output = Output::reusing(std::mem::take(file));
        output.push(&SIGNATURE)?;
        let checksum = Encoder::new(self.level).encode(content, 0, &mut output)?;
        output.push(&Header::end(checksum).to_bytes())?;
        *file = output.into_vec();
        Ok(())
    }

    fn decode_with_threads(&self, file: &[u8], content: &mut Vec<u8>) -> io::Result<()> {
        content.clear();
        let mut reader = Reader::with_options(file, *self);
        loop {
            match Appender(content).write(reader.fill_buf()?)? {
                0 => return Ok(()),
                size => reader.consume(size),
            }
        }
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
