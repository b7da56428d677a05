//! Guesses the size of a coded block from its counts. Every processor gives the same guess.

use super::contract::Histogram;

/// The bits after the binary point in a logarithm.
const FRACTION_BITS: u32 = 10;

/// Estimates the bits that a block takes: its entropy, but a bit or more for each byte unless it
/// is a run. Each set of kernels compiles this for its own instructions.
#[inline(always)]
pub fn estimate(counts: &Histogram) -> u32 {
    let size: u32 = counts.iter().sum();
    let log_size = log2(size);
    let (mut bits, mut most) = (0u32, 0);
    for &count in counts {
        let length = log_size.wrapping_sub(log2(count)).max(1 << FRACTION_BITS);
        bits = bits.wrapping_add(count.wrapping_mul(length));
        most = most.max(count);
    }
    if most == size { 0 } else { bits >> FRACTION_BITS }
}

/// Returns the logarithm of `value` to within 0.01, plus a constant.
#[inline(always)]
fn log2(value: u32) -> u32 {
    // A float's bits are its logarithm, with straight lines between the powers of two. The
    // conversion is exact below 2^24, and a parabola bends each line into shape.
    let straight = (value as i32 as f32).to_bits() >> (23 - FRACTION_BITS);
    let fraction = straight % (1 << FRACTION_BITS);
    straight + ((fraction * ((1 << FRACTION_BITS) - fraction) * 355) >> (2 * FRACTION_BITS))
}
