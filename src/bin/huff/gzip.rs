//! Knows a gzip file, which is the one most likely to be given to `huff` by mistake.

use std::path::Path;

use crate::format::has_extension;

/// The magic number, and then 8 for DEFLATE, which is gzip's only method.
const START: [u8; 3] = [0x1f, 0x8b, 8];

pub const ADVICE: &str = "which huff does not read: open it with `gzip -d` or 7-Zip";

/// A `chains` or `table` file can start in the same way, so this is no reason to refuse one.
pub fn starts(bytes: &[u8]) -> bool {
    bytes.starts_with(&START)
}

pub fn is_named_by(path: &Path) -> bool {
    has_extension(path, "gz") || has_extension(path, "tgz")
}
