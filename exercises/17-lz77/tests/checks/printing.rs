//! Prints an answer's chains, and still compiles if the learner has taken `#[derive(Debug)]` off
//! them.

use std::fmt::Debug;

use crate::answer::Chains;

/// Returns what `{:?}` prints, or `None` if `Chains` is not `Debug`.
pub fn printed(chains: &Chains) -> Option<String> {
    // Rust prefers a type's own method to that of a trait, but only if its bounds hold.
    Printer(chains).print()
}

struct Printer<'a, T>(&'a T);

#[allow(dead_code, reason = "each answer uses only one of the two methods")]
impl<T: Debug> Printer<'_, T> {
    fn print(&self) -> Option<String> {
        Some(format!("{:?}", self.0))
    }
}

#[allow(dead_code, reason = "each answer uses only one of the two methods")]
trait CannotPrint {
    fn print(&self) -> Option<String> {
        None
    }
}

impl<T> CannotPrint for Printer<'_, T> {}
