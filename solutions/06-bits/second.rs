//! Queues bits and moves whole runs of bytes. A read that is too long leaves the bits unread.

use std::collections::VecDeque;
use std::io::{self, Read, Write};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BitOrder {
    MsbFirst,
    LsbFirst,
}

impl BitOrder {
    pub fn place(self, index: u32, width: u32) -> u32 {
        if self == Self::LsbFirst { index } else { width - index - 1 }
    }

    fn split(self, value: u64, width: u32) -> impl Iterator<Item = bool> {
        (0..width).map(move |index| value & (1 << self.place(index, width)) != 0)
    }

    fn join(self, bits: impl DoubleEndedIterator<Item = bool>) -> u64 {
        let push = |value: u64, bit| value << 1 | u64::from(bit);
        if self == Self::MsbFirst { bits.fold(0, push) } else { bits.rfold(0, push) }
    }
}

pub struct BitWriter<W> {
    stream: W,
    order: BitOrder,
    waiting: Vec<bool>,
}

impl<W: Write> BitWriter<W> {
    pub fn new(stream: W, order: BitOrder) -> Self {
        Self { stream, order, waiting: Vec::new() }
    }

    pub fn write_bit(&mut self, bit: bool) -> io::Result<()> {
        self.write_bits(bit.into(), 1)
    }

    pub fn write_bits(&mut self, value: u64, count: u32) -> io::Result<()> {
        self.waiting.extend(self.order.split(value, count));
        let mut bytes = Vec::new();
        while self.waiting.len() >= 8 {
            bytes.push(self.order.join(self.waiting.drain(..8)) as u8);
        }
        self.stream.write_all(&bytes)
    }

    pub fn align(&mut self) -> io::Result<()> {
        self.write_bits(0, (8 - self.waiting.len() as u32) % 8)
    }

    pub fn finish(mut self) -> io::Result<W> {
        self.align()?;
        self.stream.flush().map(|()| self.stream)
    }
}

pub struct BitReader<R> {
    stream: R,
    order: BitOrder,
    waiting: VecDeque<bool>,
}

impl<R: Read> BitReader<R> {
    pub fn new(stream: R, order: BitOrder) -> Self {
        Self { stream, order, waiting: VecDeque::new() }
    }

    pub fn read_bit(&mut self) -> io::Result<Option<bool>> {
        Ok(self.read_bits(1)?.map(|bit| bit == 1))
    }

    pub fn read_bits(&mut self, count: u32) -> io::Result<Option<u64>> {
        while self.waiting.len() < count as usize {
            let mut byte = [0];
            match self.stream.read_exact(&mut byte) {
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => return Ok(None),
                result => result?,
            }
            self.waiting.extend(self.order.split(byte[0].into(), 8));
        }
        Ok(Some(self.order.join(self.waiting.drain(..count as usize))))
    }

    pub fn align(&mut self) {
        self.waiting.drain(..self.waiting.len() % 8);
    }
}
