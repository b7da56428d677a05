//! A message with a complete code, and the bitmaps that the reference makes of them.

use huffman::blocks::plain;
use huffman::byte_label;
use kit::{Failure, Input, Rng, show, shrink};

use crate::answer::{Lengths, Node};

pub struct Block {
    pub message: Vec<u8>,
    lengths: Lengths,
}

impl Block {
    /// Gives each of `symbols` the length at the same index.
    pub fn new(message: &[u8], symbols: &[u8], lengths: &[u8]) -> Self {
        let mut block = Self { message: message.to_vec(), lengths: [0; 256] };
        for (&symbol, &length) in symbols.iter().zip(lengths) {
            block.lengths[usize::from(symbol)] = length;
        }
        block
    }

    /// Grows a tree by turning leaves into branches. Some leaves may not occur in the message.
    pub fn random(rng: &mut Rng, size: usize) -> Self {
        let mut lengths = vec![1, 1];
        let deep = rng.bool();
        for _ in 0..rng.usize(..=size / 2) {
            let leaf = if deep && rng.u8(..4) > 0 { 0 } else { rng.usize(..lengths.len()) };
            if lengths[leaf] < 15 {
                lengths[leaf] += 1;
                lengths.push(lengths[leaf]);
            }
        }
        // Small cases are in letters, so that a failure is easy to read.
        let mut symbols: Vec<u8> = if size < 40 {
            (b'a'..=b'z').take(lengths.len()).collect()
        } else {
            (0..=255).collect()
        };
        rng.shuffle(&mut symbols);
        let message: Vec<u8> =
            (0..rng.usize(..=size)).map(|_| symbols[rng.usize(..lengths.len())]).collect();
        Self::new(&message, &symbols, &lengths)
    }

    /// Returns an empty list, a node that nothing reaches, the deepest code and the widest.
    pub fn extremes() -> [Self; 4] {
        let every_byte: Vec<u8> = (0..=255).collect();
        let stairs: Vec<u8> = (1..=15).chain([15]).collect();
        [
            Self::new(b"", b"abc", &[1, 2, 2]),
            Self::new(b"aaaaaaaa", b"abcd", &[1, 2, 3, 3]),
            Self::new(b"pajob", b"abcdefghijklmnop", &stairs),
            Self::new(b"\xff\0\x80a", &every_byte, &[8; 256]),
        ]
    }

    /// Returns flat nodes of the widths that random trees lack, and a fork above all 256 bytes.
    pub fn with_wide_nodes() -> [Self; 2] {
        let backwards: Vec<u8> = (0..=255).rev().collect();
        let wide = [&[7; 32][..], &[8; 192]].concat();
        let widest = [&[1, 8][..], &[9; 254]].concat();
        // The first has flat nodes of the widths 5, 6 and 7. The second has each width up to 7.
        [wide, widest].map(|lengths| {
            let message: Vec<u8> = backwards[..lengths.len()].iter().copied().step_by(3).collect();
            Self::new(&message, &backwards, &lengths)
        })
    }

    /// Returns a message of about `size` bytes, half going each way at the root, and its bitmaps.
    pub fn long(size: usize) -> (Self, Vec<u8>) {
        let times = size.div_ceil(16);
        let block = Self::new(&b"abacacabbacaacab".repeat(times), b"abc", &[1, 2, 2]);
        let sides = [0b1010_1010, 0b1010_0101].repeat(times);
        (block, [sides, vec![0b0110_0110; times]].concat())
    }

    /// Is shorter than [`describe`](Input::describe), for a [`long`](Self::long) message.
    pub fn counted(&self) -> String {
        let (size, piece) = (show::number(self.message.len()), show::bytes(&self.message[..16]));
        format!("a message of {size} bytes: {piece} over and over")
    }

    pub fn root(&self) -> Node {
        Node::from_lengths(&self.lengths).expect("the code is complete")
    }

    pub fn bytes(&self) -> Vec<u8> {
        plain::encode_bitmaps(&self.message, &self.lengths).expect("the code is complete")
    }

    /// Adds to `failure` what each of the bitmaps holds.
    pub fn explain(&self, failure: Failure) -> Failure {
        let bitmaps = plain::bitmaps(&self.message, &self.lengths).expect("the code is complete");
        let lines = bitmaps.iter().map(|bitmap| {
            let node = match bitmap.path.is_empty() {
                true => "the root".to_owned(),
                false => format!("node {}", bitmap.path),
            };
            format!(
                "{node}, above {}: {} in width {} is {}\n",
                show::shortened(&show::bytes(&bitmap.symbols), 12),
                show::shortened(&format!("{:?}", bitmap.values), 24),
                bitmap.width,
                show::shortened(&show::hex(&bitmap.to_bytes()), 11),
            )
        });
        failure
            .context("The bitmaps, in order:", &lines.collect::<String>())
            .for_the_figure(self.figure_fields())
    }
}

impl Input for Block {
    fn describe(&self) -> String {
        let codes = (0..=255).zip(self.lengths).filter(|&(_, length)| length > 0).take(12);
        let codes: Vec<String> = codes
            .map(|(byte, length): (u8, u8)| format!("{} {length}", byte_label(&byte)))
            .collect();
        format!(
            "the message {}, with the code lengths {}",
            show::shortened(&show::bytes(&self.message[..self.message.len().min(40)]), 36),
            show::shortened(&codes.join(", "), 60)
        )
    }

    fn smaller(&self) -> Vec<Self> {
        let messages = shrink::shorter(&self.message).into_iter();
        messages.map(|message| Self { message, lengths: self.lengths }).collect()
    }

    fn figure_fields(&self) -> Vec<Vec<u8>> {
        let used = (0..=255u8).zip(self.lengths).filter(|&(_, length)| length > 0);
        let word = |(byte, length): (u8, u8)| match byte.is_ascii_graphic() {
            true => format!("{}={length}", char::from(byte)),
            false => format!("{byte:02x}={length}"),
        };
        let words: Vec<_> = used.map(word).collect();
        vec![self.message.clone(), words.join(" ").into()]
    }
}
