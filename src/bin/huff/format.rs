//! The formats, and the file names that go with them.

use std::fmt;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use clap::builder::PossibleValue;
use huffman::blocks;
use huffman::classic::{self, Summary, chains, counts, tree};

const CLASSIC_ENCODED: &str = "encoded.bin";
const CLASSIC_TABLE: &str = "code_table.txt";

/// Every format, with the default first.
pub const FORMATS: [Format; 5] = [
    Format {
        name: "blocks",
        about: "fast, with a checksum",
        extension: "hfb",
        whole_name: None,
        magic: Some(&blocks::MAGIC),
        engine: Engine::Blocks,
    },
    Format {
        name: "tree",
        about: "the tree, then the codes",
        extension: "huff",
        whole_name: None,
        magic: None,
        engine: Engine::Bytes {
            compress: |input, output| tree::compress_stream(input, output),
            decompress: |input, output, limit| tree::decompress_stream(input, output, limit),
        },
    },
    Format {
        name: "counts",
        about: "the counts, then the codes",
        extension: "huf",
        whole_name: None,
        magic: None,
        engine: Engine::Bytes {
            compress: |input, output| counts::compress_stream(input, output),
            decompress: |input, output, limit| counts::decompress_stream(input, output, limit),
        },
    },
    Format {
        name: "chains",
        about: "not a Huffman code, and often larger than its input",
        extension: "hf",
        whole_name: None,
        magic: None,
        engine: Engine::Bytes {
            compress: |input, output| chains::compress_stream(input, output),
            decompress: |input, output, limit| chains::decompress_stream(input, output, limit),
        },
    },
    Format {
        name: "table",
        about: "integers, with their codes in a second file",
        extension: "bin",
        whole_name: Some(CLASSIC_ENCODED),
        magic: None,
        engine: Engine::Table,
    },
];

#[derive(Clone, Copy)]
pub struct Format {
    name: &'static str,
    about: &'static str,
    pub extension: &'static str,
    /// The one file name that stands for the format, where the extension is too common to do so.
    whole_name: Option<&'static str>,
    /// What every file starts with.
    magic: Option<&'static [u8]>,
    pub engine: Engine,
}

/// How the library is called for a format.
#[derive(Clone, Copy)]
pub enum Engine {
    /// One pass, with threads and checksums.
    Blocks,
    /// Two passes over bytes, into one file.
    Bytes {
        compress: fn(&mut dyn Source, &mut dyn Write) -> Summarized,
        decompress: fn(&mut dyn Read, &mut dyn Write, Option<u64>) -> Summarized,
    },
    /// Two passes over integers, into two files.
    Table,
}

type Summarized = Result<Summary<u8>, classic::Error>;

/// An input that can be read more than once.
pub trait Source: Read + Seek {}

impl<T: Read + Seek> Source for T {}

impl Format {
    pub const DEFAULT: Self = FORMATS[0];

    /// Returns the format that a compressed file's first bytes stand for.
    pub fn marked_by(start: &[u8]) -> Option<Self> {
        FORMATS
            .into_iter()
            .find(|format| format.magic.is_some_and(|magic| start.starts_with(magic)))
    }

    /// Returns the format that a compressed file's name stands for.
    pub fn named_by(path: &Path) -> Option<Self> {
        FORMATS.into_iter().find(|format| match format.whole_name {
            Some(name) => has_name(path, name),
            None => has_extension(path, format.extension),
        })
    }

    /// Lists the formats that no first bytes stand for, as `a, b or c`.
    pub fn unmarked_names() -> String {
        let unmarked = FORMATS.iter().filter(|format| format.magic.is_none());
        let names: Vec<_> = unmarked.map(|format| format.name).collect();
        let (last, others) = names.split_last().expect("the classic formats have no magic number");
        format!("{} or {last}", others.join(", "))
    }

    pub fn is_blocks(self) -> bool {
        matches!(self.engine, Engine::Blocks)
    }

    pub fn is_table(self) -> bool {
        matches!(self.engine, Engine::Table)
    }

    pub fn compressed_name(self, plain: &Path) -> PathBuf {
        with_suffix(plain, self.extension)
    }

    pub fn restored_name(self, compressed: &Path) -> Option<PathBuf> {
        has_extension(compressed, self.extension).then(|| compressed.with_extension(""))
    }
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        &FORMATS
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let file = self.whole_name.map_or_else(|| format!(".{}", self.extension), str::to_owned);
        Some(PossibleValue::new(self.name).help(format!("{file}: {}", self.about)))
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

/// Returns where the code table of a `table` file is kept.
pub fn code_table_beside(encoded: &Path) -> PathBuf {
    if has_name(encoded, CLASSIC_ENCODED) {
        encoded.with_file_name(CLASSIC_TABLE)
    } else {
        with_suffix(encoded, "table")
    }
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

fn has_name(path: &Path, name: &str) -> bool {
    path.file_name().is_some_and(|found| found.eq_ignore_ascii_case(name))
}

fn with_suffix(path: &Path, extension: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(".");
    name.push(extension);
    name.into()
}
