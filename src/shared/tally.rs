//! Counts bytes quickly.

use std::io::{self, Write};
use std::ops::{Add, AddAssign};

/// Counts bytes in four tables by turns. In one table, each byte of a run would wait for the byte before it.
///
/// `C` is the type of a count. A narrow one makes the tables quicker to clear and to add up.
pub struct Tally<C = u64>([[C; 256]; 4]);

impl<C: Copy + From<u8>> Default for Tally<C> {
    #[inline]
    fn default() -> Self {
        Self([[C::from(0); 256]; 4])
    }
}

impl<C: Copy + From<u8> + Add<Output = C> + AddAssign> Tally<C> {
    /// Counts each of `bytes`.
    pub fn add(&mut self, bytes: &[u8]) {
        let one = C::from(1);
        let (groups, rest) = bytes.as_chunks::<8>();
        for group in groups {
            let mut index = 0;
            // Unlike an iterator, this is quick in a debug build too, which is what the checks run.
            while index < 8 {
                self.0[index % 4][group[index] as usize] += one;
                index += 1;
            }
        }
        rest.iter().for_each(|&byte| self.add_many(byte, one));
    }

    /// Counts `byte` as if it had occurred `count` times.
    #[inline]
    pub fn add_many(&mut self, byte: u8, count: C) {
        self.0[0][usize::from(byte)] += count;
    }

    /// Returns the count of each byte value.
    #[inline(always)]
    pub fn histogram(&self) -> [C; 256] {
        let mut counts = [C::from(0); 256];
        for (byte, count) in counts.iter_mut().enumerate() {
            *count = self.0[0][byte] + self.0[1][byte] + self.0[2][byte] + self.0[3][byte];
        }
        counts
    }
}

impl Write for Tally {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.add(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
