//! Counts by sorting, and finds the entropy with natural logarithms.

pub type Counts = [u64; 256];

pub fn count_bytes(message: &[u8]) -> Counts {
    let mut sorted = message.to_vec();
    sorted.sort_unstable();
    let mut counts = [0; 256];
    for run in sorted.chunk_by(|a, b| a == b) {
        counts[run[0] as usize] = run.len() as u64;
    }
    counts
}

pub fn symbols(counts: &Counts) -> Vec<(u8, u64)> {
    let mut found = Vec::new();
    for (index, &count) in counts.iter().enumerate() {
        if count != 0 {
            found.push((index as u8, count));
        }
    }
    found
}

pub fn fixed_code_length(symbol_count: usize) -> u32 {
    if symbol_count < 2 { symbol_count as u32 } else { (symbol_count as f64).log2().ceil() as u32 }
}

pub fn entropy(counts: &Counts) -> f64 {
    let total: u64 = counts.iter().sum();
    let shares =
        counts.iter().filter(|&&count| count > 0).map(|&count| count as f64 / total as f64);
    -shares.map(|share| share * share.ln()).sum::<f64>() / std::f64::consts::LN_2
}
