//! Inputs for the speed probes.

/// Returns a prefix code of up to 2^17 codes, in no order. They differ early, so they sort quickly.
pub fn codes(count: usize) -> Vec<Vec<bool>> {
    let code = |number: usize| (0..17).map(|place| (number >> place) & 1 == 1).collect();
    (0..count).map(code).collect()
}

/// Returns counts that rise, so that they sort quickly.
pub fn counts(count: usize) -> Vec<u64> {
    (1..=count as u64).collect()
}
