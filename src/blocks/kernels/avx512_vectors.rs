//! The small steps that the AVX-512 kernels share.

use std::arch::x86_64::*;

use fearless_simd::prelude::*;
use fearless_simd::{Avx512, kernel, u8x64};

use super::contract::VECTOR;

/// Each byte's own index.
pub const INDICES: [u8; VECTOR] = {
    let mut indices = [0; VECTOR];
    let mut index = 0;
    while index < VECTOR {
        indices[index] = index as u8;
        index += 1;
    }
    indices
};

/// Multiplying a byte by this repeats it eight times.
pub const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

#[inline(always)]
pub fn load(cpu: Avx512, bytes: &[u8; VECTOR]) -> __m512i {
    u8x64::load_array_ref(cpu, bytes).into()
}

#[inline(always)]
pub fn store(cpu: Avx512, vector: __m512i, out: &mut [u8; VECTOR]) {
    u8x64::simd_from(cpu, vector).store_array(out);
}

kernel!(
    /// Looks up each byte in a table of 256.
    ///
    /// One instruction looks in two vectors, by the low seven bits of each byte. So both halves of
    /// the table are asked, and the byte's top bit chooses between the answers.
    #[inline(always)]
    pub fn look_up(_cpu: Avx512, table: &[__m512i; 4], bytes: __m512i) -> __m512i {
        let low = _mm512_permutex2var_epi8(table[0], bytes, table[1]);
        let high = _mm512_permutex2var_epi8(table[2], bytes, table[3]);
        _mm512_mask_blend_epi8(_mm512_movepi8_mask(bytes), low, high)
    }
);
