//! What every set of kernels does.

/// The bytes in the widest vector.
pub const VECTOR: usize = 64;

/// How often each byte value occurs.
pub type Histogram = [u32; 256];

/// The steps of coding a block. Every implementation gives the same results.
///
/// Kernels work in whole vectors. The `ranks` that they encode and the `out` that they decode to
/// are padded to a multiple of [`VECTOR`], and set how much is done. Every other list or bitmap
/// reaches a vector past its data. Padding may hold anything, before and after.
pub trait Kernels: Send + Sync {
    /// Counts the bytes of `content`. It may be faster if `similar` has the same common bytes.
    fn count(&self, content: &[u8], similar: &Histogram) -> Histogram;

    /// Returns [`estimate`](super::estimate::estimate).
    fn estimate(&self, counts: &Histogram) -> u32;

    /// Looks up each byte of `content` in `table`.
    fn translate(&self, content: &[u8], table: &[u8; 256], out: &mut [u8]);

    /// Moves the ranks below `pivot` to `left` and closes up the others, noting which is which in
    /// `bitmap`. Returns how many stayed.
    fn split(
        &self,
        ranks: &mut [u8],
        pivot: u8,
        bitmap: &mut [u8],
        left: Option<&mut [u8]>,
    ) -> usize;

    /// Subtracts `first` from each rank, and packs it in `width` bits, 1 to 7.
    fn pack(&self, ranks: &[u8], first: u8, width: usize, out: &mut [u8]);

    /// Counts the ones among the first `size` bits.
    fn count_ones(&self, bitmap: &[u8], size: usize) -> usize;

    /// Takes the next of `left` for each 0 in `bitmap`, and the next of `right` for each 1.
    fn merge(&self, bitmap: &[u8], left: &[u8], right: &[u8], out: &mut [u8]);

    /// Like `merge`, where every byte on the left is `left`.
    fn merge_leaf(&self, bitmap: &[u8], left: u8, right: &[u8], out: &mut [u8]);

    /// Looks up in `symbols` each value of `width` bits, 1 to 8.
    fn unpack(&self, packed: &[u8], width: usize, symbols: &[u8], out: &mut [u8]);
}

/// Rounds `size` up to whole vectors.
pub fn padded(size: usize) -> usize {
    size.next_multiple_of(VECTOR)
}
