use std::fmt;
use std::io::{self, ErrorKind, Write};
use std::ops::Range;

use super::{BUFFER_BYTES, BitOrder, WINDOW_BITS};
use crate::BitString;
use crate::stream::uninterrupted;

/// Room for one more number of 64 bits, and for a whole word to be stored after it.
const SPARE_BYTES: usize = 16;

/// Packs bits into bytes. It has a buffer of its own, so end with [`finish`](Self::finish): dropping it loses bits.
///
/// A call that fails takes none of its bits and loses no earlier ones. So after any error of the stream, such as
/// `WouldBlock`, the same call can be made again. `Interrupted` is never passed on.
///
/// ```
/// use huffman::bits::{BitOrder, BitWriter};
///
/// let mut writer = BitWriter::new(Vec::new(), BitOrder::LsbFirst);
/// writer.write_bits(0b011, 3)?;
/// assert_eq!(writer.finish()?, [0b0000_0011]);
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct BitWriter<W> {
    inner: W,
    order: BitOrder,
    buffer: Vec<u8>,
    filled: usize,
    // The bytes of the buffer that are in the stream's bit order, and that a failed write left behind.
    unsent: Range<usize>,
    bytes_dropped: u64,
    // The low `pending_bits` of `pending` do not make a byte yet.
    pending: u64,
    pending_bits: u32,
}

impl<W> BitWriter<W> {
    /// Returns the number of bits written so far.
    pub fn position(&self) -> u64 {
        (self.bytes_dropped + self.filled as u64) * 8 + u64::from(self.pending_bits)
    }

    /// Returns the stream.
    pub fn get_ref(&self) -> &W {
        &self.inner
    }

    /// Returns the stream. Call [`flush`](Self::flush) before you write to it, or the bytes change their order.
    pub fn get_mut(&mut self) -> &mut W {
        &mut self.inner
    }

    /// Gives the stream back without writing to it. Bits that were not flushed are lost.
    pub fn into_inner(self) -> W {
        self.inner
    }
}

impl<W: Write> BitWriter<W> {
    /// Returns a writer that sends its bytes to `inner`.
    pub fn new(inner: W, order: BitOrder) -> Self {
        let buffer = vec![0; BUFFER_BYTES + SPARE_BYTES];
        Self {
            inner,
            order,
            buffer,
            filled: 0,
            unsent: 0..0,
            bytes_dropped: 0,
            pending: 0,
            pending_bits: 0,
        }
    }

    /// Writes one bit.
    pub fn write_bit(&mut self, bit: bool) -> io::Result<()> {
        self.put(u64::from(bit), 1)
    }

    /// Writes the low `count` bits of `value`, starting from the end that the [`BitOrder`] names.
    ///
    /// # Panics
    ///
    /// If `count` is more than 64.
    pub fn write_bits(&mut self, value: u64, count: u32) -> io::Result<()> {
        let bits = self.order.mirror_number(value, count);
        if count <= WINDOW_BITS {
            return self.put(bits, count);
        }
        self.put(bits >> 32, count - 32)?;
        self.store(bits & 0xffff_ffff, 32);
        Ok(())
    }

    /// Writes `bits` from first to last, in either order.
    pub fn write_bit_string(&mut self, bits: &BitString) -> io::Result<()> {
        self.send_if_full()?;
        // The buffer takes all the bits, because a stream could fail between two parts of them.
        let missing =
            (self.filled + bits.as_bytes().len() + SPARE_BYTES).saturating_sub(self.buffer.len());
        self.buffer.try_reserve(missing)?;
        self.buffer.resize(self.buffer.len() + missing, 0);

        let mut left = bits.len();
        for &byte in bits.as_bytes() {
            let count = left.min(8);
            self.store(u64::from(byte) >> (8 - count), count as u32);
            left -= count;
        }
        Ok(())
    }

    /// Returns the number of bits, 0 to 7, that would complete the current byte.
    pub fn padding(&self) -> u32 {
        (8 - self.pending_bits) % 8
    }

    /// Completes the current byte with zeros.
    pub fn align(&mut self) -> io::Result<()> {
        self.put(0, self.padding())
    }

    /// Sends all whole bytes, and flushes the stream. The bits of an unfinished byte stay here.
    pub fn flush(&mut self) -> io::Result<()> {
        self.send()?;
        uninterrupted(|| self.inner.flush())
    }

    /// Like [`finish`](Self::finish), but keeps the writer, so that it can be called again after an error.
    pub fn try_finish(&mut self) -> io::Result<()> {
        self.align()?;
        self.flush()
    }

    /// Completes the last byte with zeros, flushes everything, and gives the stream back.
    pub fn finish(mut self) -> io::Result<W> {
        self.try_finish()?;
        Ok(self.inner)
    }

    /// Writes `bits` most significant first. It must fit in `count` bits, and that in `WINDOW_BITS`.
    #[inline]
    pub(crate) fn put(&mut self, bits: u64, count: u32) -> io::Result<()> {
        self.send_if_full()?;
        self.store(bits, count);
        Ok(())
    }

    /// Like `put`, for a buffer that is known to have room.
    #[inline]
    fn store(&mut self, bits: u64, count: u32) {
        self.pending = self.pending << count | bits;
        let held = self.pending_bits + count;
        // Storing a whole word needs no branch. What lies past the whole bytes is overwritten later.
        let word = self.pending.wrapping_shl(64 - held);
        self.buffer[self.filled..self.filled + 8].copy_from_slice(&word.to_be_bytes());
        self.filled += held as usize / 8;
        self.pending_bits = held % 8;
    }

    #[inline]
    fn send_if_full(&mut self) -> io::Result<()> {
        if self.filled >= BUFFER_BYTES { self.send() } else { Ok(()) }
    }

    #[cold]
    fn send(&mut self) -> io::Result<()> {
        self.order.mirror_bytes(&mut self.buffer[self.unsent.end..self.filled]);
        self.unsent.end = self.filled;
        // `write_all` would not say how far it got before an error.
        while !self.unsent.is_empty() {
            match uninterrupted(|| self.inner.write(&self.buffer[self.unsent.clone()]))? {
                0 => {
                    return Err(io::Error::new(
                        ErrorKind::WriteZero,
                        "the stream takes no more bytes",
                    ));
                }
                size => self.unsent.start += size,
            }
        }
        self.bytes_dropped += std::mem::take(&mut self.filled) as u64;
        self.unsent = 0..0;
        Ok(())
    }
}

impl<W> fmt::Debug for BitWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BitWriter")
            .field("order", &self.order)
            .field("position", &self.position())
            .finish_non_exhaustive()
    }
}
