use std::{fmt, io};

/// Why a tree could not be built, or a message encoded or decoded.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The weights add up to more than `u64::MAX`.
    WeightOverflow,
    /// A symbol of the message is not in the code table.
    NoCode {
        /// The symbol's index in the message.
        position: usize,
    },
    /// The bits stop part of the way through a code.
    EndsInsideCode {
        /// The index of that code's first bit.
        position: usize,
    },
    /// No code starts with these bits.
    NoSuchCode {
        /// The index of the first of them.
        position: usize,
    },
    /// A text that should spell out bits holds something other than `0` and `1`.
    NotABit {
        /// The first such character.
        found: char,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WeightOverflow => write!(f, "the weights add up to more than {}", u64::MAX),
            Self::NoCode { position } => write!(f, "the symbol at index {position} has no code"),
            Self::EndsInsideCode { position } => {
                write!(f, "the bits end inside the code that starts at bit {position}")
            }
            Self::NoSuchCode { position } => {
                write!(f, "no code matches the bits from bit {position} on")
            }
            Self::NotABit { found } => write!(f, "{found:?} is not a bit: expected 0 or 1"),
        }
    }
}

impl std::error::Error for Error {}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::WeightOverflow | Error::NoCode { .. } => io::ErrorKind::InvalidInput,
            Error::EndsInsideCode { .. } => io::ErrorKind::UnexpectedEof,
            Error::NoSuchCode { .. } | Error::NotABit { .. } => io::ErrorKind::InvalidData,
        };
        Self::new(kind, error)
    }
}
