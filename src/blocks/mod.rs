//! The native format, `blocks` (`.hfb`): checksummed blocks whose bits are laid out for vectors.
//!
//! [`compress`] and [`decompress`] work on slices, and [`Writer`] and [`Reader`] on streams of any
//! length in bounded memory. [`Options`] adds threads and a bound on the output. The compressed
//! bytes are the same for every processor and thread count. The book's appendix "The blocks
//! format" is the specification.
//!
//! ```
//! use std::io::{Read, Write};
//! use huffman::blocks::{Options, Reader, Writer};
//!
//! let options = Options::new().threads(2).max_output(1 << 20);
//!
//! let mut writer = Writer::with_options(Vec::new(), options);
//! writer.write_all(b"abracadabra")?;
//! let file = writer.finish()?;
//!
//! let mut text = String::new();
//! Reader::with_options(file.as_slice(), options).read_to_string(&mut text)?;
//! assert_eq!(text, "abracadabra");
//! # Ok::<(), std::io::Error>(())
//! ```

mod buffer;
mod code_builder;
mod decoder;
mod encoder;
mod error;
mod frame;
mod inspect;
mod kernels;
mod lengths;
mod options;
pub mod plain;
mod plan;
mod pool;
mod reader;
mod shape;
mod slices;
mod writer;

pub use error::{Error, ErrorKind};
pub use frame::{BlockKind, MAGIC, MAX_BLOCK_SIZE, has_magic};
pub use inspect::{Field, Meaning, inspect};
pub use kernels::Level;
pub use options::Options;
pub use reader::Reader;
pub use slices::{compress, decompress};
pub use writer::Writer;
