use std::fmt;
use std::io::{self, Read};
use std::ops::Range;

use super::{BUFFER_BYTES, BitOrder, WINDOW_BITS};
use crate::stream::uninterrupted;

/// Unpacks bytes into bits. It has a buffer of its own, so it reads ahead in the stream.
///
/// A call that fails takes no bits. So after any error of the stream, such as `WouldBlock`, the same call can be made
/// again. `Interrupted` is never passed on.
///
/// ```
/// use huffman::bits::{BitOrder, BitReader};
///
/// let mut reader = BitReader::new(&[0b0000_0110, 0xff][..], BitOrder::LsbFirst);
/// assert_eq!(reader.read_bit()?, Some(false));
/// assert_eq!(reader.read_bits(3)?, Some(0b011));
/// reader.align();
/// assert_eq!(reader.read_bits(8)?, Some(0xff));
/// assert_eq!(reader.read_bit()?, None);
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct BitReader<R> {
    inner: R,
    order: BitOrder,
    // Eight bytes longer than it may fill, so that a whole word can be loaded from any bit.
    buffer: Box<[u8]>,
    filled: usize,
    // The bits of the buffer that may be read.
    next: usize,
    limit: usize,
    bytes_dropped: u64,
    counted_end: bool,
    ended: bool,
}

impl<R> BitReader<R> {
    /// Returns the number of bits read or skipped so far.
    pub fn position(&self) -> u64 {
        self.bytes_dropped * 8 + self.next as u64
    }

    /// Returns the stream.
    pub fn get_ref(&self) -> &R {
        &self.inner
    }

    /// Returns the stream. It is ahead of this reader, which misses whatever you read from it.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.inner
    }

    /// Gives the stream back. What was read from it and not yet handed out is lost.
    pub fn into_inner(self) -> R {
        self.inner
    }
}

impl<R: Read> BitReader<R> {
    /// Returns a reader that takes its bytes from `inner`.
    pub fn new(inner: R, order: BitOrder) -> Self {
        Self {
            inner,
            order,
            buffer: vec![0; BUFFER_BYTES + 8].into_boxed_slice(),
            filled: 0,
            next: 0,
            limit: 0,
            bytes_dropped: 0,
            counted_end: false,
            ended: false,
        }
    }

    /// Returns a reader for a stream whose last byte says how many bits, 0 to 7, of the byte before it are real.
    pub(crate) fn with_counted_end(inner: R, order: BitOrder) -> Self {
        Self { counted_end: true, ..Self::new(inner, order) }
    }

    /// Returns the next bit, or `None` at the end of the stream.
    #[inline]
    pub fn read_bit(&mut self) -> io::Result<Option<bool>> {
        if !self.has(1)? {
            return Ok(None);
        }
        let bit = self.buffer[self.next / 8] & (0x80 >> (self.next % 8)) != 0;
        self.next += 1;
        Ok(Some(bit))
    }

    /// Returns the next `count` bits as a number, filled from the end that the [`BitOrder`] names.
    /// If fewer are left, it returns `None` and leaves them unread.
    ///
    /// # Panics
    ///
    /// If `count` is more than 64.
    pub fn read_bits(&mut self, count: u32) -> io::Result<Option<u64>> {
        assert!(count <= 64, "a u64 does not hold {count} bits");
        if !self.has(count as usize)? {
            return Ok(None);
        }
        let mut bits = 0;
        for part in [count / 2, count - count / 2] {
            bits = bits << part | window_at(&self.buffer, self.next).unbounded_shr(64 - part);
            self.next += part as usize;
        }
        Ok(Some(self.order.mirror_number(bits, count)))
    }

    /// Skips the rest of the current byte.
    pub fn align(&mut self) {
        self.next = self.next.next_multiple_of(8).min(self.limit);
    }

    /// Returns whether `count` more bits can be read. They must fit in the buffer.
    #[inline]
    pub(crate) fn has(&mut self, count: usize) -> io::Result<bool> {
        if self.limit - self.next < count {
            self.refill(count)?;
        }
        Ok(self.limit - self.next >= count)
    }

    /// Returns the next bits, the first one highest, and how many are real: `WINDOW_BITS`, or all that are left.
    #[inline]
    pub(crate) fn peek(&mut self) -> io::Result<(u64, usize)> {
        self.has(WINDOW_BITS as usize)?;
        let real = (self.limit - self.next).min(WINDOW_BITS as usize);
        Ok((window_at(&self.buffer, self.next), real))
    }

    /// Returns the bit that is `ahead` bits after the next one, and takes none. It must fit in the buffer.
    pub(crate) fn peek_bit(&mut self, ahead: usize) -> io::Result<Option<bool>> {
        Ok(self.has(ahead + 1)?.then(|| window_at(&self.buffer, self.next + ahead) >> 63 == 1))
    }

    /// Returns the buffer and which of its bits are unread, for a loop that calls [`window_at`] itself.
    pub(crate) fn buffered(&self) -> (&[u8], Range<usize>) {
        (&self.buffer, self.next..self.limit)
    }

    /// Passes over bits that `peek`, `peek_bit` or `buffered` showed.
    #[inline]
    pub(crate) fn skip(&mut self, count: usize) {
        self.next += count;
        debug_assert!(self.next <= self.limit);
    }

    /// Returns the stream's last byte, once the end has been met.
    pub(crate) fn last_byte(&self) -> Option<u8> {
        let mut byte = [*self.buffer[..self.filled].last().filter(|_| self.ended)?];
        self.order.mirror_bytes(&mut byte);
        Some(byte[0])
    }

    #[cold]
    fn refill(&mut self, wanted: usize) -> io::Result<()> {
        while !self.ended && self.limit - self.next < wanted {
            // One byte that has been read stays, for `last_byte`.
            let dropped = (self.next / 8).saturating_sub(1);
            self.buffer.copy_within(dropped..self.filled, 0);
            self.bytes_dropped += dropped as u64;
            self.filled -= dropped;
            self.next -= dropped * 8;
            self.limit -= dropped * 8;

            let space = &mut self.buffer[self.filled..BUFFER_BYTES];
            let count = uninterrupted(|| self.inner.read(space))?;
            self.order.mirror_bytes(&mut space[..count]);
            self.filled += count;
            self.ended = count == 0;
            self.limit = match (self.counted_end, self.filled.checked_sub(2)) {
                (false, _) => self.filled * 8,
                (true, None) => 0,
                (true, Some(whole)) => {
                    whole * 8 + usize::from(self.last_byte().unwrap_or(0).min(7))
                }
            };
        }
        Ok(())
    }
}

impl<R> fmt::Debug for BitReader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BitReader")
            .field("order", &self.order)
            .field("position", &self.position())
            .finish_non_exhaustive()
    }
}

/// Returns at least `WINDOW_BITS` bits of `buffer` from bit `position` on, the first one highest.
#[inline]
pub(crate) fn window_at(buffer: &[u8], position: usize) -> u64 {
    let word = buffer[position / 8..].first_chunk().expect("the buffer has a word to spare");
    u64::from_be_bytes(*word) << (position % 8)
}
