//! Buffers that leave the kernels room to work in whole vectors, and are zeroed only once.
//!
//! When memory runs out, they give an error and stay as they were.

use std::collections::TryReserveError;

use super::kernels::VECTOR;

/// Bytes that grow at the end, with initialised room past it.
#[derive(Debug, Default)]
pub(super) struct Output {
    bytes: Vec<u8>,
    filled: usize,
}

impl Output {
    /// Returns an empty output that will overwrite `bytes`.
    pub fn reusing(bytes: Vec<u8>) -> Self {
        Self { bytes, filled: 0 }
    }

    pub fn filled(&self) -> &[u8] {
        &self.bytes[..self.filled]
    }

    /// Returns the `size` bytes past the end, which hold leftovers.
    pub fn room(&mut self, size: usize) -> Result<&mut [u8], TryReserveError> {
        let end = self.filled + size;
        grow(&mut self.bytes, end)?;
        Ok(&mut self.bytes[self.filled..end])
    }

    /// Takes in the first `size` bytes of the room.
    pub fn advance(&mut self, size: usize) {
        self.filled += size;
    }

    pub fn push(&mut self, bytes: &[u8]) -> Result<(), TryReserveError> {
        self.room(bytes.len())?.copy_from_slice(bytes);
        self.advance(bytes.len());
        Ok(())
    }

    pub fn clear(&mut self) {
        self.filled = 0;
    }

    pub fn into_vec(mut self) -> Vec<u8> {
        self.bytes.truncate(self.filled);
        self.bytes
    }
}

/// Working space that starts on a cache line.
#[derive(Debug, Default)]
pub(super) struct Scratch(Vec<u8>);

impl Scratch {
    /// Returns `size` bytes, which hold leftovers.
    pub fn get(&mut self, size: usize) -> Result<&mut [u8], TryReserveError> {
        grow(&mut self.0, size + VECTOR)?;
        let start = self.0.as_ptr().addr().wrapping_neg() % VECTOR;
        Ok(&mut self.0[start..start + size])
    }
}

/// Adds zeros until there are at least `size` bytes.
fn grow(bytes: &mut Vec<u8>, size: usize) -> Result<(), TryReserveError> {
    if bytes.len() < size {
        bytes.try_reserve(size - bytes.len())?;
        bytes.resize(size, 0);
    }
    Ok(())
}
