//! The library, through its public interface.

mod bits;
#[cfg(feature = "blocks")]
mod blocks;
mod building_blocks;
mod canonical;
mod classic;
mod conventions;
mod counts_iteration;
mod failing;
mod length_limit;
