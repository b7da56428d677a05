use std::{fmt, io};

use crate::byte_label;

/// Why a classic file could not be written or read. Lines count from 1, and bits from 0 at the start of the file.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// Reading or writing failed.
    Io(io::Error),
    /// The second pass over the input did not find what the first had counted.
    InputChanged,
    /// The message has more different symbols than the format can list.
    TooManySymbols {
        /// The most that it can.
        limit: usize,
    },
    /// A byte occurs more often than the `counts` format can record.
    CountTooLarge {
        /// That byte.
        byte: u8,
    },
    /// The input of the `table` format holds a word that is not an `i64`.
    NotAnInteger {
        /// The word's line.
        line: u64,
        /// The word, shortened if it is long.
        found: String,
    },
    /// A line of a code table cannot be used.
    BadTable {
        /// That line.
        line: u64,
        /// What is wrong with it.
        fault: TableFault,
    },
    /// The file stops before its header does.
    EndsInsideHeader,
    /// A field of the header holds what the format does not allow.
    BadHeader {
        /// Which field and why, for a person to read.
        reason: String,
    },
    /// The header lists a byte twice.
    RepeatedSymbol {
        /// That byte.
        byte: u8,
    },
    /// No code starts with these bits.
    NoSuchCode {
        /// The first of them.
        position: u64,
    },
    /// The bits stop part of the way through a code, and it cannot be padding.
    EndsInsideCode {
        /// That code's first bit.
        position: u64,
    },
    /// The bits run out before the promised number of symbols.
    EndsEarly {
        /// The number promised.
        expected: u64,
        /// The number decoded.
        found: u64,
    },
    /// A byte does not occur as often as the header says.
    CountNotMet {
        /// That byte.
        byte: u8,
        /// Its count in the header.
        expected: u64,
        /// Its count in the decoded message.
        found: u64,
    },
    /// Whole bytes follow the last symbol.
    BytesLeftOver,
    /// The last byte of a `chains` file is not a number of bits from 0 to 7.
    BadEndMark {
        /// That byte.
        found: u8,
    },
    /// The message is longer than the caller allows.
    OutputTooLarge {
        /// The bytes allowed.
        limit: u64,
    },
    /// A code table gives its only value the empty code, so the file does not say how often it occurs.
    CountNeeded {
        /// That value.
        value: i64,
    },
    /// The classic `chains` program wrote this file for a run of NULs, and left out how many.
    NulsLost,
}

/// What is wrong with a line of a code table. Words are shortened if they are long.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableFault {
    /// The first word is not an `i64`.
    NotAnInteger(String),
    /// The second word is not made of `0` and `1`.
    NotACode(String),
    /// There is a third word.
    ExtraWord(String),
    /// This value has no code, and is not the only one.
    MissingCode(i64),
    /// This value has a code on an earlier line.
    RepeatedValue(i64),
    /// The code equals, starts with, or is the start of the code of this earlier value.
    NotPrefixFree(i64),
    /// The table has no lines, though there are bits to decode.
    Empty,
    /// A code has more than 2^24 bits, or the tree more than 2^30 branches.
    TooLarge,
}

impl Error {
    pub(super) fn bad_header(reason: impl Into<String>) -> Self {
        Self::BadHeader { reason: reason.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::InputChanged => write!(f, "the input changed while it was being compressed"),
            Self::TooManySymbols { limit } => {
                write!(
                    f,
                    "this format holds at most {limit} distinct symbols, and the input has more"
                )
            }
            Self::CountTooLarge { byte } => write!(
                f,
                "the byte {} occurs more than {} times, the largest count that this format holds",
                byte_label(byte),
                i32::MAX
            ),
            Self::NotAnInteger { line, found } => {
                write!(f, "line {line}: {}", TableFault::NotAnInteger(found.clone()))
            }
            Self::BadTable { line, fault } => write!(f, "line {line}: {fault}"),
            Self::EndsInsideHeader => write!(f, "the file ends inside its header"),
            Self::BadHeader { reason } => write!(f, "bad header: {reason}"),
            Self::RepeatedSymbol { byte } => {
                write!(f, "the header lists the byte {} twice", byte_label(byte))
            }
            Self::NoSuchCode { position } => {
                write!(f, "no code matches the bits from bit {position} on")
            }
            Self::EndsInsideCode { position } => {
                write!(f, "the file ends inside the code that starts at bit {position}")
            }
            Self::EndsEarly { expected, found } => {
                write!(f, "the file ends after {found} of its {expected} symbols")
            }
            Self::CountNotMet { byte, expected, found } => write!(
                f,
                "the header counts {expected} of the byte {}, but the message has {found}",
                byte_label(byte)
            ),
            Self::BytesLeftOver => write!(f, "bytes are left over after the last symbol"),
            Self::BadEndMark { found } => {
                write!(f, "the last byte should count 0 to 7 bits, but is {found}")
            }
            Self::OutputTooLarge { limit } => {
                write!(f, "the file expands to more than the limit of {limit} bytes")
            }
            Self::CountNeeded { value } => write!(
                f,
                "the only value, {value}, has the empty code, so nothing says how often it occurs"
            ),
            Self::NulsLost => {
                write!(f, "the message was only NULs, and the classic program lost how many")
            }
        }
    }
}

impl fmt::Display for TableFault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotAnInteger(word) => {
                let digits = word.strip_prefix(['+', '-']).unwrap_or(word).trim_end_matches('…');
                if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
                    write!(f, "{word} does not fit a signed 64-bit integer")
                } else {
                    write!(f, "{word:?} is not an integer")
                }
            }
            Self::NotACode(word) => write!(f, "{word:?} is not a code: expected only 0 and 1"),
            Self::ExtraWord(word) => write!(f, "expected VALUE CODE, but {word:?} follows them"),
            Self::MissingCode(value) => write!(f, "the value {value} has no code"),
            Self::RepeatedValue(value) => write!(f, "the value {value} already has a code"),
            Self::NotPrefixFree(other) => write!(
                f,
                "not a prefix code: of this code and that of the value {other}, one starts with the other"
            ),
            Self::Empty => write!(f, "the code table is empty, but there are bits to decode"),
            Self::TooLarge => write!(f, "the codes are too long to hold"),
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Io(error) => error.source(),
            _ => None,
        }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl std::error::Error for TableFault {}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Io(error) => return error,
            Error::EndsInsideHeader | Error::EndsInsideCode { .. } | Error::EndsEarly { .. } => {
                io::ErrorKind::UnexpectedEof
            }
            Error::TooManySymbols { .. }
            | Error::CountTooLarge { .. }
            | Error::CountNeeded { .. } => io::ErrorKind::InvalidInput,
            _ => io::ErrorKind::InvalidData,
        };
        Self::new(kind, error)
    }
}

impl From<TableFault> for io::Error {
    fn from(error: TableFault) -> Self {
        Self::new(io::ErrorKind::InvalidData, error)
    }
}
