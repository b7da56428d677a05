use std::{fmt, io};

use crate::BitString;

/// Why code lengths could not be chosen, or turned into codes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LengthError {
    /// The lengths ask for more codes than exist: their Kraft sum is above 1.
    OverFull,
    /// The lengths leave some bit strings without a meaning: their Kraft sum is below 1.
    Incomplete,
    /// There are more symbols than codes within the limit.
    LimitTooSmall {
        /// The number of symbols that need a code.
        symbols: usize,
        /// The longest length allowed.
        limit: u8,
    },
    /// The codes are not those that [`canonical_codes`] gives for their lengths.
    NotCanonical,
}

impl fmt::Display for LengthError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OverFull => write!(f, "the code lengths ask for more codes than exist"),
            Self::Incomplete => write!(f, "the code lengths leave some codes unused"),
            Self::NotCanonical => write!(f, "the codes are not canonical"),
            Self::LimitTooSmall { symbols, limit } => {
                write!(f, "a limit of {limit} bits leaves too few codes: {symbols} are needed")
            }
        }
    }
}

impl std::error::Error for LengthError {}

impl From<LengthError> for io::Error {
    fn from(error: LengthError) -> Self {
        let kind = match error {
            LengthError::LimitTooSmall { .. } => io::ErrorKind::InvalidInput,
            _ => io::ErrorKind::InvalidData,
        };
        Self::new(kind, error)
    }
}

/// Returns the canonical code of each symbol, given its length. A length of 0 means no code.
///
/// Codes are handed out in counting order from all zeros: shorter codes first, and equal lengths
/// by ascending index. A [`CanonicalDecoder`](crate::CanonicalDecoder) reads them.
///
/// ```
/// let codes = huffman::canonical_codes(&[2, 0, 1, 2])?;
/// assert_eq!(codes, [Some("10".parse()?), None, Some("0".parse()?), Some("11".parse()?)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// [`LengthError::OverFull`] or [`LengthError::Incomplete`], unless the Kraft sum is exactly 1.
/// Fewer than two codes are always incomplete.
pub fn canonical_codes(lengths: &[u8]) -> Result<Vec<Option<BitString>>, LengthError> {
    match assign(lengths)? {
        (codes, None) => Ok(codes),
        (_, Some(_unused)) => Err(LengthError::Incomplete),
    }
}

/// Like [`canonical_codes`], but lets the last codes go unused, as DEFLATE sometimes does.
///
/// ```
/// assert_eq!(huffman::canonical_codes(&[1]), Err(huffman::LengthError::Incomplete));
/// assert_eq!(huffman::canonical_codes_allowing_incomplete(&[1])?, [Some("0".parse()?)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// [`LengthError::OverFull`] if the Kraft sum is above 1.
pub fn canonical_codes_allowing_incomplete(
    lengths: &[u8],
) -> Result<Vec<Option<BitString>>, LengthError> {
    Ok(assign(lengths)?.0)
}

/// Returns the codes, and the first code that is left over.
fn assign(lengths: &[u8]) -> Result<(Vec<Option<BitString>>, Option<BitString>), LengthError> {
    let mut order: Vec<usize> = (0..lengths.len()).filter(|&symbol| lengths[symbol] > 0).collect();
    order.sort_by_key(|&symbol| lengths[symbol]);

    let mut codes = vec![None; lengths.len()];
    let mut next = Some(BitString::new());
    for symbol in order {
        let mut code = next.ok_or(LengthError::OverFull)?;
        code.extend((code.len()..usize::from(lengths[symbol])).map(|_| false));
        next = successor(&code);
        codes[symbol] = Some(code);
    }
    Ok((codes, next))
}

/// Adds one to `code`, and drops the zeros that the carry leaves. All ones has no successor.
fn successor(code: &BitString) -> Option<BitString> {
    let ones = code.iter().rev().take_while(|&bit| bit).count();
    let mut next = code.clone();
    next.truncate(code.len().checked_sub(ones + 1)?);
    next.push(true);
    Some(next)
}
