//! Every reader and writer, over a stream that fails.

mod bits;
#[cfg(feature = "blocks")]
mod blocks;
mod classic;
#[cfg(target_os = "linux")]
mod memory;
mod stream;

fn random_bytes(size: usize) -> Vec<u8> {
    let mut bytes = vec![0; size];
    fastrand::Rng::with_seed(3).fill(&mut bytes);
    bytes
}
