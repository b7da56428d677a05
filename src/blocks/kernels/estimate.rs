//! Guesses the size of a coded block from its counts. Every processor gives the same guess.

use super::contract::Histogram;

/// The bits after the binary point in a logarithm.
const FRACTION_BITS: u32 = 10;

/// Estimates the bits that a block takes: its entropy, but a bit or more for each byte unless it is
/// a run. Each set of kernels compiles this for its own instructions.
///
/// A byte that occurs `count` times has the ideal length log2(size) − log2(count). In `aaab` that
/// is 2 bits for `b`, and 0.42 for `a`. No code is shorter than 1 bit, so the estimate is 5.
///
/// The loop has no `if`, so the compiler can turn it into vectors. A count of zero gets a
/// meaningless length, which is then multiplied by zero.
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

/// Returns the logarithm of `value` to within 0.01, plus a constant, with [`FRACTION_BITS`] bits
/// after the point. The constant goes when one logarithm is subtracted from another.
///
/// 12 is 1.5 × 2³, so its float holds 3 and then the fraction 0.5, which read together as 3.5. The
/// parabola adds 0.5 × (1 − 0.5) × 355 / 1024, which makes 3.587. The true value is 3.585.
/// `f32::log2` would be slower, and its last bit differs between systems.
#[inline(always)]
fn log2(value: u32) -> u32 {
    // A float's bits are its logarithm, with straight lines between the powers of two. The
    // conversion is exact below 2^24, and a parabola bends each line into shape.
    let straight = (value as i32 as f32).to_bits() >> (23 - FRACTION_BITS);
    let fraction = straight % (1 << FRACTION_BITS);
    straight + ((fraction * ((1 << FRACTION_BITS) - fraction) * 355) >> (2 * FRACTION_BITS))
}
