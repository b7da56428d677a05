use std::io::Write;

use super::{CHUNK_BYTES, Decoder, Reader, Target, Trie, expect_end};
use crate::bits::{WINDOW_BITS, window_at};
use crate::classic::{DEFAULT_MAX_OUTPUT, Error, Summary};
use crate::shared::tally::Tally;
use crate::stream::uninterrupted;

const WIDEST_TABLE: u32 = 12;
const LOOK_UPS_PER_WINDOW: usize = (WINDOW_BITS / WIDEST_TABLE) as usize;
const BYTES_PER_RUN: usize = 6;

/// How a format tells where its message ends.
#[derive(Clone, Copy)]
pub enum Length {
    Bytes(u64),
    AllBits,
}

/// A code for bytes, as a header gives it.
pub struct ByteCode {
    pub trie: Trie,
    /// By leaf number.
    pub bytes: Vec<u8>,
}

impl ByteCode {
    pub fn new() -> Self {
        Self { trie: Trie::new(), bytes: Vec::new() }
    }

    /// Returns the leaf number for one more byte. A repeat is refused, which keeps every header small.
    pub fn add(&mut self, byte: u8) -> Result<usize, Error> {
        if self.bytes.contains(&byte) {
            return Err(Error::RepeatedSymbol { byte });
        }
        self.bytes.push(byte);
        Ok(self.bytes.len() - 1)
    }

    /// Decodes the rest of the file.
    pub fn decode(
        self,
        reader: &mut Reader,
        output: &mut dyn Write,
        length: Length,
        max_output: Option<u64>,
    ) -> Result<Summary<u8>, Error> {
        let leaves = match (self.trie.root.target(), length) {
            (Target::Leaf(leaf), Length::Bytes(count)) => {
                expect_end(reader)?;
                repeat(self.bytes[leaf], count, output, max_output.unwrap_or(DEFAULT_MAX_OUTPUT))?;
                vec![(self.bytes[leaf], count)]
            }
            _ => {
                let counts =
                    self.decode_codes(reader, output, length, max_output.unwrap_or(u64::MAX))?;
                expect_end(reader)?;
                self.bytes.iter().map(|&byte| (byte, counts[usize::from(byte)])).collect()
            }
        };
        uninterrupted(|| output.flush())?;
        Ok(Summary { trie: self.trie, leaves, notice: None })
    }

    /// Returns the count of each byte value that it wrote.
    fn decode_codes(
        &self,
        reader: &mut Reader,
        output: &mut dyn Write,
        length: Length,
        limit: u64,
    ) -> Result<[u64; 256], Error> {
        let expected = match length {
            Length::Bytes(count) if count > limit => return Err(Error::OutputTooLarge { limit }),
            Length::Bytes(count) => count,
            Length::AllBits => u64::MAX,
        };
        // A wide table takes longer to build than a short file does to decode.
        let width = if reader.has(8 << WIDEST_TABLE)? { WIDEST_TABLE } else { WIDEST_TABLE / 2 };
        let decoder = ByteDecoder::new(self, width);

        let mut chunk = vec![0; CHUNK_BYTES];
        let mut tally = Tally::default();
        let mut found = 0;
        while found < expected {
            let wanted = (expected - found).min(CHUNK_BYTES as u64) as usize;
            let (filled, stop) = decoder.fill(reader, &mut chunk[..wanted])?;
            found += filled as u64;
            if found > limit {
                return Err(Error::OutputTooLarge { limit });
            }
            tally.add(&chunk[..filled]);
            output.write_all(&chunk[..filled])?;
            match (stop, length) {
                (None, _) => {}
                (Some(_), Length::Bytes(_)) => return Err(Error::EndsEarly { expected, found }),
                (Some(position), Length::AllBits) if position == reader.position() => break,
                (Some(position), Length::AllBits) => {
                    return Err(Error::EndsInsideCode { position });
                }
            }
        }
        Ok(tally.histogram())
    }
}

fn repeat(byte: u8, count: u64, output: &mut dyn Write, limit: u64) -> Result<(), Error> {
    if count > limit {
        return Err(Error::OutputTooLarge { limit });
    }
    let chunk = vec![byte; count.min(CHUNK_BYTES as u64) as usize];
    let mut left = count;
    while left > 0 {
        let part = left.min(chunk.len() as u64);
        output.write_all(&chunk[..part as usize])?;
        left -= part;
    }
    Ok(())
}

/// The whole codes at the start of one pattern of bits. It is empty if the first is long, or is no code.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
struct Run {
    bytes: [u8; BYTES_PER_RUN],
    count: u8,
    bits: u8,
}

/// A [`Decoder`] that, away from the ends of its buffers, takes several bytes with each look-up.
struct ByteDecoder<'a> {
    single: Decoder<'a>,
    bytes: &'a [u8],
    runs: Vec<Run>,
    width: u32,
}

impl<'a> ByteDecoder<'a> {
    fn new(code: &'a ByteCode, width: u32) -> Self {
        let single = Decoder::new(&code.trie, width);
        let run_for = |pattern: u64| {
            let mut run = Run::default();
            for slot in &mut run.bytes {
                let (link, length) = single.look_up(pattern << (64 - width) << run.bits);
                let Target::Leaf(leaf) = link.target() else { break };
                if usize::from(run.bits) + length > width as usize {
                    break;
                }
                *slot = code.bytes[leaf];
                run.count += 1;
                run.bits += length as u8;
            }
            run
        };
        let runs = (0..1 << width).map(run_for).collect();
        Self { single, bytes: &code.bytes, runs, width }
    }

    /// Returns how much of `chunk` it filled and, if the bits ran out, where the next code should have started.
    fn fill(&self, reader: &mut Reader, chunk: &mut [u8]) -> Result<(usize, Option<u64>), Error> {
        let mut filled = 0;
        loop {
            filled += self.fill_by_runs(reader, &mut chunk[filled..]);
            let Some(slot) = chunk.get_mut(filled) else { return Ok((filled, None)) };
            let position = reader.position();
            if !reader.has(1)? {
                return Ok((filled, Some(position)));
            }
            match self.single.read(reader)? {
                Target::Leaf(leaf) => *slot = self.bytes[leaf],
                Target::Branch(_) => return Ok((filled, Some(position))),
                Target::Missing => return Err(Error::NoSuchCode { position }),
            }
            filled += 1;
        }
    }

    fn fill_by_runs(&self, reader: &mut Reader, chunk: &mut [u8]) -> usize {
        let (buffer, unread) = reader.buffered();
        let mut position = unread.start;
        let mut filled = 0;
        while position + WINDOW_BITS as usize <= unread.end
            && filled + LOOK_UPS_PER_WINDOW * BYTES_PER_RUN <= chunk.len()
        {
            let mut window = window_at(buffer, position);
            let mut progress = 0;
            // An empty run moves nothing, so it is still there at the last look-up: one test finds it.
            for _ in 0..LOOK_UPS_PER_WINDOW {
                let run = &self.runs[(window >> (64 - self.width)) as usize];
                chunk[filled..filled + BYTES_PER_RUN].copy_from_slice(&run.bytes);
                filled += usize::from(run.count);
                position += usize::from(run.bits);
                window <<= run.bits;
                progress = run.count;
            }
            if progress == 0 {
                break;
            }
        }
        reader.skip(position - unread.start);
        filled
    }
}
