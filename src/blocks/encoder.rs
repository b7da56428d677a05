//! Turns content into blocks.

use std::collections::TryReserveError;

use super::buffer::{Output, Scratch};
use super::code_builder::code_lengths;
use super::frame::{HEADER_SIZE, Header, extend_checksum};
use super::kernels::{Histogram, Kernels, Level, VECTOR, padded};
use super::lengths::{MAX_CODE_LENGTH, MAX_RUN, counting_from, read_runs, write_runs};
use super::plan::{Planner, WINDOW};
use super::shape::{Node, Shape, View, WALK_SLACK};
use super::{BlockKind, ErrorKind};

/// The most that a payload adds to its code's bits: 256 runs, and the padding of 255 bitmaps.
const MAX_PAYLOAD_OVERHEAD: usize = 256 + 255;

pub(super) struct Encoder {
    planner: Planner,
    coder: BlockCoder,
}

impl Encoder {
    pub fn new(level: Level) -> Self {
        let coder = BlockCoder { kernels: level.kernels(), scratch: Scratch::default() };
        Self { planner: Planner::new(), coder }
    }

    /// Appends the blocks of `content`. Takes the file's checksum so far, and returns the new one.
    ///
    /// Cutting `content` at a multiple of [`WINDOW`] and encoding each part gives the same bytes.
    pub fn encode(
        &mut self,
        content: &[u8],
        mut checksum: u32,
        output: &mut Output,
    ) -> Result<u32, TryReserveError> {
        for mut window in content.chunks(WINDOW) {
            for planned in self.planner.plan(self.coder.kernels, window) {
                let block;
                (block, window) = window.split_at(planned.size);
                checksum = extend_checksum(checksum, block);
                self.coder.push_block(block, &planned.counts, checksum, output)?;
            }
        }
        Ok(checksum)
    }
}

struct BlockCoder {
    kernels: &'static dyn Kernels,
    scratch: Scratch,
}

impl BlockCoder {
    fn push_block(
        &mut self,
        block: &[u8],
        counts: &Histogram,
        checksum: u32,
        output: &mut Output,
    ) -> Result<(), TryReserveError> {
        let size = block.len();
        let room = output.room(HEADER_SIZE + size + MAX_PAYLOAD_OVERHEAD + VECTOR)?;
        let (header, payload) = room.split_at_mut(HEADER_SIZE);
        let (kind, payload_size) = if counts[usize::from(block[0])] as usize == size {
            payload[0] = block[0];
            (BlockKind::Run, 1)
        } else if let Some(payload_size) = self.write_coded(block, counts, payload)? {
            (BlockKind::Coded, payload_size)
        } else {
            payload[..size].copy_from_slice(block);
            (BlockKind::Stored, size)
        };
        header.copy_from_slice(&Header { kind, size, payload_size, checksum }.to_bytes());
        output.advance(HEADER_SIZE + payload_size);
        Ok(())
    }

    /// Writes a coded payload and returns its size, unless it would be no smaller than `block`.
    fn write_coded(
        &mut self,
        block: &[u8],
        counts: &Histogram,
        out: &mut [u8],
    ) -> Result<Option<usize>, TryReserveError> {
        let size = block.len();
        let lengths = code_lengths(counts);
        let runs =
            write_runs(&lengths, out.first_chunk_mut().expect("a payload has room for its runs"));
        let bits: u32 =
            counts.iter().zip(lengths).map(|(count, length)| count * u32::from(length)).sum();
        if runs + bits as usize / 8 >= size {
            return Ok(None);
        }

        let ranking = Ranking::new(&out[..runs]).expect("a Huffman code is complete");
        let half = padded(size) + WALK_SLACK;
        let (ranks, spare) = self.scratch.get(2 * half)?.split_at_mut(half);
        self.kernels.translate(block, &ranking.rank_of, ranks);
        let mut walk = Walk { kernels: self.kernels, ranking: &ranking, out, written: runs };
        walk.encode(Node::ROOT, size, ranks, spare);
        Ok((walk.written < size).then_some(walk.written))
    }
}

/// Numbers the leaves from left to right, so that one comparison tells which way a byte goes.
struct Ranking {
    shape: Shape,
    /// Zero for a byte without a code.
    rank_of: [u8; 256],
    first_rank_at: [usize; MAX_CODE_LENGTH + 1],
}

impl Ranking {
    fn new(runs: &[u8]) -> Result<Self, ErrorKind> {
        let mut leaves_at = [0; MAX_CODE_LENGTH + 1];
        read_runs(runs, |length, _, count| leaves_at[length] += count)?;
        let mut first_rank_at = [0; MAX_CODE_LENGTH + 1];
        for length in 1..MAX_CODE_LENGTH {
            first_rank_at[length + 1] = first_rank_at[length] + leaves_at[length];
        }

        let mut next_rank_at = first_rank_at;
        let mut rank_of = [0; 256 + MAX_RUN];
        read_runs(runs, |length, first, count| {
            let keep = if length == 0 { 0 } else { u8::MAX };
            let ranks = counting_from(next_rank_at[length] as u8).map(|rank| rank & keep);
            rank_of[usize::from(first)..][..MAX_RUN].copy_from_slice(&ranks);
            next_rank_at[length] += count;
        })?;
        let shape = Shape::new(leaves_at).map_err(ErrorKind::BadCode)?;
        Ok(Self { shape, rank_of: std::array::from_fn(|byte| rank_of[byte]), first_rank_at })
    }

    fn first_rank(&self, node: Node) -> u8 {
        let leaf = self.shape.first_leaf(node);
        (self.first_rank_at[leaf.depth] + leaf.index) as u8
    }
}

struct Walk<'a> {
    kernels: &'a dyn Kernels,
    ranking: &'a Ranking,
    out: &'a mut [u8],
    written: usize,
}

impl Walk<'_> {
    /// Writes the bitmaps of `node` and all below it, for the first `size` of `ranks`.
    ///
    /// A fork moves its left child's ranks to `spare`, and the room that frees is that child's spare.
    fn encode(&mut self, node: Node, size: usize, ranks: &mut [u8], spare: &mut [u8]) {
        let ranking = self.ranking;
        let out = &mut self.out[self.written..];
        match ranking.shape.view(node) {
            View::Flat { first, width } => {
                self.kernels.pack(&ranks[..padded(size)], ranking.first_rank(first), width, out);
                self.finish_bitmap(size * width);
            }
            View::Fork { left, right } => {
                let pivot = ranking.first_rank(right);
                let left_ranks = (!ranking.shape.is_leaf(left)).then_some(&mut *spare);
                // Zeros go left, so the padding does not count among the ones.
                ranks[size..][..VECTOR].fill(0);
                let ones = self.kernels.split(&mut ranks[..padded(size)], pivot, out, left_ranks);
                self.finish_bitmap(size);
                if !ranking.shape.is_leaf(left) {
                    self.encode(left, size - ones, spare, &mut ranks[padded(ones)..]);
                }
                self.encode(right, ones, ranks, spare);
            }
        }
    }

    /// Moves past a bitmap of `bits` bits, and clears what a kernel left in its padding.
    fn finish_bitmap(&mut self, bits: usize) {
        self.out[self.written + bits / 8] &= (1 << (bits % 8)) - 1;
        self.written += bits.div_ceil(8);
    }
}
