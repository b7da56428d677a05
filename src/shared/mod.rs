//! What the library, `huff`, `workbook` and the checks have in common. This is the one crate that all of them use.
//!
//! It is no part of the library's interface, and may change in any release.

pub mod outline;
#[cfg(feature = "checks")]
pub mod record;
#[cfg(feature = "checks")]
pub mod report;
pub mod tally;
pub mod text;
