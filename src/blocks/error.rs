use std::{fmt, io};

use crate::LengthError;

/// Why a file could not be decompressed, and where.
///
/// A [`Reader`](super::Reader) wraps it in an [`io::Error`], from which
/// [`downcast`](io::Error::downcast) recovers it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    offset: u64,
}

impl Error {
    pub(super) const OUT_OF_MEMORY: Self = Self { kind: ErrorKind::OutOfMemory, offset: 0 };

    /// Returns what is wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Returns where the block or signature at fault starts in the compressed input. It is 0 if memory ran out.
    pub fn offset(&self) -> u64 {
        self.offset
    }
}

/// What is wrong with a file or a block.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input does not start with [`MAGIC`](super::MAGIC).
    BadMagic,
    /// The file has this version, which is not 1.
    UnknownVersion(u8),
    /// The input stops before the end block.
    Truncated,
    /// What follows an end block is not another file.
    TrailingData,
    /// A block has this kind, which does not exist.
    UnknownBlockKind(u8),
    /// A block's size or payload size is not one that its kind allows.
    BadSize,
    /// A block's runs of code lengths do not cover exactly 256 byte values.
    BadLengthRuns,
    /// A block's code lengths are not those of a complete prefix code.
    BadCode(LengthError),
    /// A block's bitmaps need more bytes than it has.
    BitmapsTooShort,
    /// A block has bytes left over after its bitmaps.
    BitmapsTooLong,
    /// The content does not match the checksum.
    BadChecksum,
    /// The content is longer than this many bytes, the [bound](super::Options::max_output) given.
    OutputTooLarge(u64),
    /// This byte of a message has no code. Only [`plain`](super::plain) encoding reports it.
    NoCode(u8),
    /// Memory ran out. The file may be sound.
    OutOfMemory,
}

impl ErrorKind {
    pub(super) fn at(self, offset: u64) -> Error {
        Error { kind: self, offset: if self == Self::OutOfMemory { 0 } else { offset } }
    }

    fn io_kind(self) -> io::ErrorKind {
        match self {
            Self::Truncated => io::ErrorKind::UnexpectedEof,
            Self::OutOfMemory => io::ErrorKind::OutOfMemory,
            Self::NoCode(_) => io::ErrorKind::InvalidInput,
            _ => io::ErrorKind::InvalidData,
        }
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadMagic => write!(f, "not in the blocks format: the magic number is missing"),
            Self::UnknownVersion(version) => {
                write!(f, "the file is version {version} of the blocks format; only 1 is known")
            }
            Self::Truncated => write!(f, "the file is cut short"),
            Self::TrailingData => write!(f, "other data follows the end of the compressed file"),
            Self::UnknownBlockKind(kind) => write!(f, "a block has the unknown kind {kind}"),
            Self::BadSize => write!(f, "a block has a size that its kind does not allow"),
            Self::BadLengthRuns => write!(f, "the code lengths do not cover exactly 256 bytes"),
            Self::BadCode(cause) => cause.fmt(f),
            Self::BitmapsTooShort => write!(f, "a block ends inside its bitmaps"),
            Self::BitmapsTooLong => write!(f, "a block has bytes left over after its bitmaps"),
            Self::BadChecksum => write!(f, "the content does not match its checksum"),
            Self::OutputTooLarge(limit) => {
                write!(f, "the content is longer than the limit of {limit} bytes")
            }
            Self::NoCode(byte) => write!(f, "the byte {byte:#04x} has no code"),
            Self::OutOfMemory => write!(f, "there is not enough memory"),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.offset {
            0 => self.kind.fmt(f),
            offset => write!(f, "{} (at byte {offset})", self.kind),
        }
    }
}

impl std::error::Error for ErrorKind {}

impl std::error::Error for Error {}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        Self::new(error.kind.io_kind(), error)
    }
}

impl From<ErrorKind> for io::Error {
    fn from(kind: ErrorKind) -> Self {
        Self::new(kind.io_kind(), kind)
    }
}
