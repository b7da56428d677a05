//! Reports the last clash, spends the Kraft sum from the root down, and walks left spines.

pub use big_alphabets::{Code, two_queues};
pub use tree::Tree;

pub fn find_clash<B: Ord>(codes: &[Vec<B>]) -> Option<(usize, usize)> {
    let sorted: std::collections::BTreeSet<(&Vec<B>, usize)> = codes.iter().zip(0..).collect();
    let pairs = sorted.iter().zip(sorted.iter().skip(1));
    pairs.filter(|(a, b)| b.0.get(..a.0.len()) == Some(a.0)).map(|(a, b)| (a.1, b.1)).next_back()
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kraft {
    Incomplete,
    Complete,
    OverFull,
}

pub fn kraft(lengths: &[usize]) -> Kraft {
    let mut lengths = lengths.to_vec();
    lengths.sort_unstable();
    let (mut free, mut depth) = (1, 0);
    for (placed, &length) in lengths.iter().enumerate() {
        if free == 0 {
            return Kraft::OverFull;
        }
        while depth < length {
            (free, depth) = (2 * free, depth + 1);
            if free > lengths.len() - placed {
                return Kraft::Incomplete;
            }
        }
        free -= 1;
    }
    if free == 0 { Kraft::Complete } else { Kraft::Incomplete }
}

pub fn best_cost(counts: &[u64]) -> u64 {
    let leaves: Vec<(usize, u64)> = counts.iter().copied().enumerate().collect();
    let mut depths = leaf_depths(&tree::build_tree(&leaves).expect("there are counts"));
    let mut counts = counts.to_vec();
    depths.sort_unstable();
    counts.sort_unstable();
    depths.iter().rev().zip(counts).map(|(&depth, count)| depth as u64 * count).sum()
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    NotPrefixFree,
    Incomplete { wasted: u64 },
    Wasteful { wasted: u64 },
    Optimal,
}

pub fn audit(codes: &[Code], counts: &[u64]) -> Verdict {
    let lengths: Vec<usize> = codes.iter().map(Vec::len).collect();
    let cost: u64 = (0..codes.len()).map(|index| lengths[index] as u64 * counts[index]).sum();
    match (find_clash(codes), kraft(&lengths), cost.saturating_sub(best_cost(counts))) {
        (Some(_), ..) => Verdict::NotPrefixFree,
        (None, _, 0) => Verdict::Optimal,
        (None, Kraft::Complete, wasted) => Verdict::Wasteful { wasted },
        (None, _, wasted) => Verdict::Incomplete { wasted },
    }
}

pub fn leaf_depths<S>(tree: &Tree<S>) -> Vec<usize> {
    let (mut depths, mut rights) = (Vec::new(), vec![(tree, 0)]);
    while let Some((mut node, mut depth)) = rights.pop() {
        while let Tree::Branch { left, right, .. } = node {
            depth += 1;
            rights.push((right, depth));
            node = left;
        }
        depths.push(depth);
    }
    depths
}
