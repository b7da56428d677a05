//! Four file formats from university courses, read and written.
//!
//! | Module | Symbols | The header holds |
//! |---|---|---|
//! | [`tree`] | bytes | the message's length and the tree's shape |
//! | [`counts`] | bytes | each byte's count |
//! | [`table`] | integers | nothing: the codes are in a text file of their own |
//! | [`chains`] | bytes | each byte's code, which is not a Huffman code |
//!
//! Each module has `compress` and `decompress` for data in memory:
//!
//! ```
//! use huffman::classic::tree;
//!
//! let file = tree::compress(b"aaaaabbc\n")?;
//! assert_eq!(file, [0x39, 0xb1, 0x58, 0xe1, 0x45, 0x84, 0xf8, 0x26]);
//! assert_eq!(tree::decompress(&file)?, b"aaaaabbc\n");
//! # Ok::<(), huffman::classic::Error>(())
//! ```
//!
//! It also has `compress_stream` and `decompress_stream`, whose memory does not grow with the message. They buffer
//! for themselves. Compressing reads its input twice, so pass a pipe through [`spool()`] first.
//!
//! They go on after `Interrupted` and after short reads and writes. Any other error of a stream, `WouldBlock` too, ends
//! the call with [`Error::Io`]. A call cannot be continued: discard what it wrote, and start again. When the result of
//! `compress` or `decompress` does not fit in memory, the error is an [`Error::Io`] of the kind `OutOfMemory`.
//!
//! None of the formats has a checksum: a damaged file may decode to the wrong message.

pub mod chains;
pub mod counts;
pub mod table;
pub mod tree;

mod coder;
mod error;
mod spool;
mod summary;

pub use error::{Error, TableFault};
pub use spool::{Spool, spool};
pub use summary::{Notice, Summary};

/// What a file with a lone symbol may expand to unless the caller says otherwise: 1 GiB.
///
/// Such a file is a few bytes long whatever length it claims. All others spend at least a bit on each symbol.
pub const DEFAULT_MAX_OUTPUT: u64 = 1 << 30;
