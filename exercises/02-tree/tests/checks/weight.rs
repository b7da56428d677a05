use kit::{Advise, Outcome, Weights, samples};

use super::trees;

pub fn reads_leaves_and_branches() -> Outcome {
    let is_right = |weights: &Weights| {
        let Some(tree) = trees::expected(&weights.leaves()) else { return Ok(()) };
        kit::expect_eq(
            "The tree for these leaves weighs as much as all of them.",
            tree.weight(),
            weights.iter().sum(),
        )
    };
    kit::for_all(samples::weights, is_right)
        .and_then(|()| kit::for_each(trees::extreme_weights(), is_right))
        .advise("A leaf and a branch both have a `weight` field. Return it.")
}
