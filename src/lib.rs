//! Huffman coding, from counting symbols to compressed files.
//!
//! To compress bytes, call `compress` and `decompress`; the `blocks` module adds streams and threads. They need the
//! `blocks` feature, which is on by default.
//!
//! ```
//! # #[cfg(feature = "blocks")] {
//! let text = "to be or not to be ".repeat(100);
//! let file = huffman::compress(text.as_bytes());
//! assert!(file.len() < text.len() / 2);
//! assert_eq!(huffman::decompress(&file)?, text.as_bytes());
//! # }
//! # Ok::<(), std::io::Error>(())
//! ```
//!
//! The building blocks work with any symbol type that is `Ord + Clone`: [`Counts`] tallies a message, [`Tree`] merges the
//! counts, and [`CodeTable`] reads the codes off the tree. [`encode`] and [`decode`] chain them together.
//!
//! ```
//! let message = b"this is an example of a huffman tree";
//! let (tree, bits) = huffman::encode(message);
//! assert_eq!(bits.len(), 135);
//! assert_eq!(huffman::decode(&tree, &bits)?, message);
//! # Ok::<(), huffman::Error>(())
//! ```
//!
//! To store a code as its lengths alone, use [`limited_code_lengths`], [`canonical_codes`] and [`CanonicalDecoder`].
//!
//! Every error converts to [`std::io::Error`]. `{:?}` shows only the start of a long collection, and `{:#?}` all of it.

#![warn(missing_docs)]

pub mod bits;
pub mod classic;
#[doc(hidden)]
pub mod shared;

mod abridged;
mod bit_string;
#[cfg(feature = "blocks")]
pub mod blocks;
mod canonical;
mod canonical_decoder;
mod code_table;
mod counts;
mod drawing;
mod error;
mod length_limit;
mod message;
mod queue;
mod stream;
mod tree;

pub use bit_string::{BitIter, BitString};
#[cfg(feature = "blocks")]
pub use blocks::{compress, decompress};
pub use canonical::{LengthError, canonical_codes, canonical_codes_allowing_incomplete};
pub use canonical_decoder::CanonicalDecoder;
pub use code_table::CodeTable;
pub use counts::Counts;
pub use drawing::byte_label;
pub use error::Error;
pub use length_limit::limited_code_lengths;
pub use message::{decode, encode};
pub use queue::PriorityQueue;
pub use tree::{Node, NodeId, Tree};
