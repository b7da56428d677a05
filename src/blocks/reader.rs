use std::fmt;
use std::io::{self, BufRead, Read};

use super::buffer::Output;
use super::decoder::Decoder;
use super::frame::{Block, Item, Parser};
use super::pool::{Job, Pool};
use super::{Error, Level, Options};
use crate::stream::uninterrupted;

/// The most that is asked of the inner reader at once.
const READ_SIZE: usize = 192 * 1024;

/// A batch takes no more blocks once it has this much content, or this many blocks.
const BATCH_CONTENT: usize = 512 * 1024;
const BATCH_BLOCKS: usize = 1024;

/// A batch with less content than this is not worth the trip to another thread.
const SMALL_BATCH: usize = 32 * 1024;

/// Decompresses what it reads, in bounded memory. It reads joined files as one.
///
/// No byte is handed out before its block's checksum is verified. Damage gives an [`io::Error`]
/// that holds an [`Error`], after the content before it. Reading through [`BufRead`] saves a copy.
///
/// With one thread, each block is handed out as soon as it has arrived. With more, the reader first
/// waits for enough input to keep them busy.
///
/// An error of the inner reader, such as `WouldBlock`, is passed on once, after all the blocks that
/// arrived before it. Nothing is lost, so reading can go on. `Interrupted` is never passed on. After
/// an [`Error`], which may also say that memory ran out, every later read fails.
///
/// ```
/// use std::io::BufRead;
///
/// let file = huffman::compress(b"one\ntwo\n");
/// let lines = huffman::blocks::Reader::new(file.as_slice()).lines();
/// assert_eq!(lines.collect::<Result<Vec<_>, _>>()?, ["one", "two"]);
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Reader<R> {
    source: Source<R>,
    pool: Pool<Batch>,
    current: Batch,
    consumed: usize,
    spare: Vec<Batch>,
    /// An error of the inner reader, which waits until the batches before it are handed out.
    read_error: Option<io::Error>,
}

#[derive(Default)]
struct Batch {
    input: Output,
    blocks: Vec<Block>,
    content: Output,
    /// What is wrong with the input that follows `content`.
    error: Option<Error>,
}

impl Job for Batch {
    type Tool = Decoder;

    fn tool(level: Level) -> Decoder {
        Decoder::new(level)
    }

    fn run(&mut self, decoder: &mut Decoder) {
        self.content.clear();
        let decode = |block| decoder.decode(&block, self.input.filled(), &mut self.content);
        if let Err(error) = self.blocks.drain(..).try_for_each(decode) {
            self.error = Some(error);
        }
    }
}

impl<R: Read> Reader<R> {
    /// Returns a reader that decompresses `inner` on the calling thread.
    pub fn new(inner: R) -> Self {
        Self::with_options(inner, Options::new())
    }

    /// Returns a reader that decompresses `inner`, which needs no buffer of its own.
    pub fn with_options(inner: R, options: Options) -> Self {
        let parser = Parser::new(options.max_output);
        Self {
            source: Source { inner, parser, unparsed: Output::default(), ended: false },
            pool: Pool::new(options),
            current: Batch::default(),
            consumed: 0,
            spare: Vec::new(),
            read_error: None,
        }
    }

    /// Returns the inner reader.
    pub fn get_ref(&self) -> &R {
        &self.source.inner
    }

    /// Returns the inner reader. Reading from it takes bytes out of the compressed file.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.source.inner
    }

    /// Returns the inner reader. What was read from it and not yet handed out is lost.
    pub fn into_inner(self) -> R {
        self.source.inner
    }

    /// Moves on to the next batch. Returns whether there is one.
    fn advance(&mut self) -> io::Result<bool> {
        self.spare.push(std::mem::take(&mut self.current));
        self.consumed = 0;
        while !self.source.ended && self.read_error.is_none() && !self.pool.is_full() {
            let mut batch = self.spare.pop().unwrap_or_default();
            match self.source.fill(&mut batch) {
                Ok(..SMALL_BATCH) => self.pool.push_here(batch),
                Ok(_) => self.pool.push(batch),
                Err(error) => self.read_error = Some(error),
            }
        }
        let Some(batch) = self.pool.pop() else {
            self.spare.clear();
            return self.read_error.take().map_or(Ok(false), Err);
        };
        self.current = batch;
        Ok(true)
    }
}

impl<R: Read> BufRead for Reader<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.consumed == self.current.content.filled().len() {
            if let Some(error) = self.current.error {
                return Err(error.into());
            }
            if !self.advance()? {
                break;
            }
        }
        Ok(&self.current.content.filled()[self.consumed..])
    }

    fn consume(&mut self, amount: usize) {
        self.consumed += amount.min(self.current.content.filled().len() - self.consumed);
    }
}

impl<R: Read> Read for Reader<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = self.fill_buf()?.read(buffer)?;
        self.consume(size);
        Ok(size)
    }
}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("error", &self.current.error).finish_non_exhaustive()
    }
}

/// Cuts the input into batches of whole blocks.
struct Source<R> {
    inner: R,
    parser: Parser,
    unparsed: Output,
    ended: bool,
}

impl<R: Read> Source<R> {
    /// Reads until there is a block, a fault or the end for `batch`. Returns its content's size.
    fn fill(&mut self, batch: &mut Batch) -> io::Result<usize> {
        let (mut parsed, mut content_size) = (0, 0);
        while content_size < BATCH_CONTENT && batch.blocks.len() < BATCH_BLOCKS && !self.ended {
            match self.parser.next(self.unparsed.filled(), &mut parsed) {
                Ok(Some(Item::Block(_))) if batch.blocks.try_reserve(1).is_err() => {
                    batch.error = Some(Error::OUT_OF_MEMORY);
                    self.ended = true;
                }
                Ok(Some(Item::Block(block))) => {
                    content_size += block.header.size;
                    batch.blocks.push(block);
                }
                Ok(Some(Item::Signature)) => {}
                // Reading only before anything is parsed means that a failed read loses nothing.
                Ok(None) if parsed > 0 => break,
                Ok(None) => {
                    if self.read_more()? == 0 {
                        batch.error = self.parser.finish(self.unparsed.filled().len()).err();
                        self.ended = true;
                    }
                }
                Err(error) => {
                    batch.error = Some(error);
                    self.ended = true;
                }
            }
        }
        std::mem::swap(&mut self.unparsed, &mut batch.input);
        self.unparsed.clear();
        if !self.ended && self.unparsed.push(&batch.input.filled()[parsed..]).is_err() {
            batch.error = Some(Error::OUT_OF_MEMORY);
            self.ended = true;
        }
        Ok(content_size)
    }

    fn read_more(&mut self) -> io::Result<usize> {
        let room = self.unparsed.room(READ_SIZE)?;
        let size = uninterrupted(|| self.inner.read(room))?;
        self.unparsed.advance(size);
        Ok(size)
    }
}
