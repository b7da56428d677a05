//! Calls the library for any one format.

use std::io::{self, BufRead, Read, Seek, Write};

use anyhow::Result;
use huffman::blocks;
use huffman::classic::{self, Notice, Summary, table};

use crate::arguments::Bounds;
use crate::format::{Engine, Format};

/// What a run found out about the message and its code.
pub enum Facts {
    Bytes(Summary<u8>),
    Values(Summary<i64>),
    /// A copy of the compressed file, if one was asked for.
    Blocks(Option<Vec<u8>>),
}

impl Facts {
    pub fn notice(&self) -> Option<&Notice> {
        match self {
            Self::Values(summary) => summary.notice(),
            _ => None,
        }
    }
}

pub struct Coder {
    pub format: Format,
    pub threads: usize,
    /// Whether to keep what the log of a `blocks` file is made from.
    pub verbose: bool,
}

impl Coder {
    /// Only the `table` format writes to `code_table`. Only `blocks` does not seek.
    pub fn compress(
        &self,
        mut input: impl Read + Seek,
        output: &mut dyn Write,
        code_table: &mut dyn Write,
    ) -> Result<Facts> {
        let facts = match self.format.engine {
            Engine::Blocks => {
                let options = blocks::Options::new().threads(self.threads);
                let mut writer = blocks::Writer::with_options(self.recorded(output), options);
                writer.copy_from(input)?;
                Ok(Facts::Blocks(writer.finish()?.copy))
            }
            Engine::Bytes { compress, .. } => compress(&mut input, output).map(Facts::Bytes),
            Engine::Table => table::compress_stream(input, output, code_table).map(Facts::Values),
        };
        facts.map_err(unwrap_io)
    }

    /// Only the `table` format reads `code_table`.
    pub fn decompress(
        &self,
        input: &mut dyn Read,
        code_table: &mut dyn Read,
        output: &mut dyn Write,
        bounds: &Bounds,
    ) -> Result<Facts> {
        let limit = bounds.max_output;
        let facts = match self.format.engine {
            Engine::Blocks => {
                let options = blocks::Options::new()
                    .threads(self.threads)
                    .max_output(limit.unwrap_or(u64::MAX));
                let mut reader = blocks::Reader::with_options(self.recorded(input), options);
                while let content @ [_, ..] = reader.fill_buf()? {
                    output.write_all(content)?;
                    let length = content.len();
                    reader.consume(length);
                }
                Ok(Facts::Blocks(reader.into_inner().copy))
            }
            Engine::Bytes { decompress, .. } => decompress(input, output, limit).map(Facts::Bytes),
            Engine::Table => {
                let output = Limited { output, written: 0, limit: limit.unwrap_or(u64::MAX) };
                table::decompress_stream(input, code_table, output, bounds.count).map(Facts::Values)
            }
        };
        facts.map_err(unwrap_io)
    }

    fn recorded<T>(&self, stream: T) -> Recorded<T> {
        Recorded { stream, copy: self.verbose.then(Vec::new) }
    }
}

/// Lets callers find an I/O error, or the library's own inside one, by its type.
fn unwrap_io(error: classic::Error) -> anyhow::Error {
    match error {
        classic::Error::Io(error) => {
            error.downcast::<classic::Error>().map_or_else(Into::into, Into::into)
        }
        other => other.into(),
    }
}

/// A stream that can keep a copy of what passes.
struct Recorded<T> {
    stream: T,
    copy: Option<Vec<u8>>,
}

impl<T> Recorded<T> {
    fn record(&mut self, bytes: &[u8]) -> usize {
        if let Some(copy) = &mut self.copy {
            copy.extend_from_slice(bytes);
        }
        bytes.len()
    }
}

impl<R: Read> Read for Recorded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.stream.read(buffer).map(|length| self.record(&buffer[..length]))
    }
}

impl<W: Write> Write for Recorded<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream.write(bytes).map(|length| self.record(&bytes[..length]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}

struct Limited<'a> {
    output: &'a mut dyn Write,
    written: u64,
    limit: u64,
}

impl Write for Limited<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.len() as u64 > self.limit - self.written {
            return Err(io::Error::other(classic::Error::OutputTooLarge { limit: self.limit }));
        }
        self.output.write(bytes).inspect(|&length| self.written += length as u64)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.output.flush()
    }
}
