use std::collections::TryReserveError;
use std::fmt;
use std::io::{self, Read, Write};

use super::buffer::Output;
use super::encoder::Encoder;
use super::frame::{Header, SIGNATURE, extend_checksum};
use super::plan::WINDOW;
use super::pool::{Job, Pool};
use super::{Level, Options};
use crate::stream::uninterrupted;

/// The content that is compressed and written at once.
const BATCH_SIZE: usize = 4 * WINDOW;

/// Compresses what is written to it, in bounded memory.
///
/// Call [`finish`](Self::finish) at the end. A writer that is merely dropped leaves a file that
/// readers report as cut short, so that a failed run never looks complete. Unless it is flushed
/// early, it writes the same bytes as [`compress`](super::compress).
///
/// Once a write to the inner writer fails, even with `WouldBlock`, part of the file is lost, and
/// every later call fails. The same holds if memory runs out while blocks are coded. Other errors,
/// such as that of the inner writer's `flush`, lose nothing, and the call can be made again.
/// `Interrupted` is never passed on.
///
/// ```
/// use std::io::Write;
///
/// let mut writer = huffman::blocks::Writer::new(Vec::new());
/// writer.write_all(b"abra")?;
/// writer.copy_from(&b"cadabra"[..])?;
/// assert_eq!(writer.finish()?, huffman::compress(b"abracadabra"));
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Writer<W> {
    sink: Sink<W>,
    pool: Pool<Batch>,
    filling: Batch,
    /// The checksum of all content before `filling`.
    checksum: u32,
    state: State,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum State {
    Open,
    /// The end block is written.
    Finished,
    /// Part of the file is lost.
    Broken,
}

#[derive(Default)]
struct Batch {
    content: Output,
    checksum_before: u32,
    blocks: Output,
    /// Why `blocks` is incomplete.
    error: Option<TryReserveError>,
}

impl Job for Batch {
    type Tool = Encoder;

    fn tool(level: Level) -> Encoder {
        Encoder::new(level)
    }

    fn run(&mut self, encoder: &mut Encoder) {
        self.error = self.encode(encoder).err();
    }
}

impl Batch {
    /// Turns the content into blocks, and returns the checksum after them.
    fn encode(&mut self, encoder: &mut Encoder) -> Result<u32, TryReserveError> {
        self.blocks.clear();
        let checksum =
            encoder.encode(self.content.filled(), self.checksum_before, &mut self.blocks);
        self.content.clear();
        checksum
    }

    /// Returns the blocks that a worker made.
    fn coded(&self) -> Result<&[u8], TryReserveError> {
        self.error.clone().map_or(Ok(self.blocks.filled()), Err)
    }

    fn free(&self) -> usize {
        BATCH_SIZE - self.content.filled().len()
    }
}

impl<W: Write> Writer<W> {
    /// Returns a writer that compresses into `inner` on the calling thread.
    pub fn new(inner: W) -> Self {
        Self::with_options(inner, Options::new())
    }

    /// Returns a writer that compresses into `inner`, which needs no buffer of its own.
    pub fn with_options(inner: W, options: Options) -> Self {
        let sink = Sink { inner, started: false };
        Self {
            sink,
            pool: Pool::new(options),
            filling: Batch::default(),
            checksum: 0,
            state: State::Open,
        }
    }

    /// Compresses all that `source` holds, and returns its length. It is [`io::copy`] in large
    /// reads, with one copy less.
    ///
    /// # Errors
    ///
    /// Those of the inner writer, and those of `source`. After one of `source`, all that it gave has
    /// been taken, and another call goes on from there.
    pub fn copy_from(&mut self, mut source: impl Read) -> io::Result<u64> {
        let mut total = 0;
        loop {
            let free = self.make_room()?;
            let room = self.filling.content.room(free)?;
            let size = uninterrupted(|| source.read(room))?;
            if size == 0 {
                return Ok(total);
            }
            self.filling.content.advance(size);
            total += size as u64;
        }
    }

    /// Writes what is left and the end block, flushes the inner writer, and returns it.
    ///
    /// # Errors
    ///
    /// Those of the inner writer, now or earlier.
    pub fn finish(mut self) -> io::Result<W> {
        self.try_finish()?;
        Ok(self.sink.inner)
    }

    /// Like [`finish`](Self::finish), but keeps the writer. Later writes fail, and calling it again
    /// only flushes.
    ///
    /// # Errors
    ///
    /// Those of the inner writer, now or earlier.
    pub fn try_finish(&mut self) -> io::Result<()> {
        if self.state != State::Finished {
            self.guarded(|writer| {
                writer.write_everything()?;
                writer.sink.write(&Header::end(writer.checksum).to_bytes())
            })?;
            self.state = State::Finished;
        }
        self.flush()
    }

    /// Returns the inner writer.
    pub fn get_ref(&self) -> &W {
        &self.sink.inner
    }

    /// Returns the inner writer. Writing to it before the file is finished damages the file.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.sink.inner
    }

    /// Returns the inner writer without writing to it. A file that was not finished stays cut short.
    pub fn into_inner(self) -> W {
        self.sink.inner
    }

    /// Runs `step` if the file is open. The writer is broken unless it succeeds.
    fn guarded(&mut self, step: impl FnOnce(&mut Self) -> io::Result<()>) -> io::Result<()> {
        match self.state {
            State::Open => self.state = State::Broken,
            State::Finished => return Err(io::Error::other("the file is already finished")),
            State::Broken => {
                return Err(io::Error::other("an earlier write failed, so the file is incomplete"));
            }
        }
        step(self)?;
        self.state = State::Open;
        Ok(())
    }

    /// Sends off the batch if it is full. Returns how much more content it then takes.
    fn make_room(&mut self) -> io::Result<usize> {
        self.guarded(|writer| match writer.filling.free() {
            0 if writer.pool.is_threaded() => writer.send_to_pool(),
            0 => writer.write_everything(),
            _ => Ok(()),
        })?;
        Ok(self.filling.free())
    }

    fn send_to_pool(&mut self) -> io::Result<()> {
        let mut batch = std::mem::take(&mut self.filling);
        batch.checksum_before = self.checksum;
        self.checksum = extend_checksum(self.checksum, batch.content.filled());
        self.pool.push(batch);
        if self.pool.is_full()
            && let Some(oldest) = self.pool.pop()
        {
            self.filling = oldest;
            self.sink.write(self.filling.coded()?)?;
        }
        Ok(())
    }

    fn write_everything(&mut self) -> io::Result<()> {
        while let Some(batch) = self.pool.pop() {
            self.sink.write(batch.coded()?)?;
        }
        self.filling.checksum_before = self.checksum;
        self.checksum = self.filling.encode(self.pool.tool())?;
        self.sink.write(self.filling.blocks.filled())
    }
}

impl<W: Write> Write for Writer<W> {
    fn write(&mut self, content: &[u8]) -> io::Result<usize> {
        let size = self.make_room()?.min(content.len());
        self.filling.content.push(&content[..size])?;
        Ok(size)
    }

    /// Ends the current block, so that a reader can restore all that has been written.
    fn flush(&mut self) -> io::Result<()> {
        if self.state != State::Finished {
            self.guarded(Self::write_everything)?;
        }
        uninterrupted(|| self.sink.inner.flush())
    }
}

impl<W> fmt::Debug for Writer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer").field("state", &self.state).finish_non_exhaustive()
    }
}

/// Puts the signature first.
struct Sink<W> {
    inner: W,
    started: bool,
}

impl<W: Write> Sink<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !std::mem::replace(&mut self.started, true) {
            self.inner.write_all(&SIGNATURE)?;
        }
        self.inner.write_all(bytes)
    }
}
