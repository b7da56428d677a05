use huffman::Counts;
use kit::{Advise, Input, Outcome, Weights, merges, samples};

use super::many;
use crate::answer::best_cost;

const ADVICE: &str = "Each merge makes a node that weighs as much as its two children, which may \
    be branches themselves. Add up the branches, the root too, and leave out the leaves.";

pub fn is_135_for_the_running_example() -> Outcome {
    let counts = Counts::of(samples::RUNNING_EXAMPLE);
    let counts: Vec<u64> = counts.as_slice().iter().map(|&(_, count)| count).collect();
    kit::snapshot(
        samples::RUNNING_EXAMPLE_IN_WORDS,
        || format!("{} bits", best_cost(&counts)),
        || format!("{} bits", merges::best_cost(&counts)),
    )
    .advise(ADVICE)
}

pub fn is_the_cost_of_huffmans_code() -> Outcome {
    let is_right = |counts: &Weights| {
        if counts.len() < 2 {
            return Ok(());
        }
        let yours = u128::from(best_cost(counts));
        kit::expect_eq("The best cost is wrong.", yours, merges::best_cost(counts))
    };
    kit::for_all(samples::weights, is_right).advise(ADVICE)?;
    kit::for_each([samples::fibonacci(85)], is_right).advise(ADVICE)?;
    for counts in [vec![u64::MAX - 1, 1], vec![1, u64::MAX - 4, 1]] {
        let counts = Weights(counts);
        kit::on(&counts.describe(), || is_right(&counts)).advise(
            "This cost only just fits a u64. Add up the branches alone, and in no other kind of \
             number.",
        )?;
    }
    for count in [257, 1000] {
        let counts = Weights((0..count).map(|index| index * 389 % 101 + 1).collect());
        kit::on(&counts.describe(), || is_right(&counts)).advise(
            "There may be more than 256 counts, so the symbols cannot be bytes. Use `two_queues`.",
        )?;
    }
    Ok(())
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("counts", 15_000, |count| {
        let counts = many::counts(count);
        move || best_cost(&counts)
    })
    .advise(
        "Call `two_queues` once, and keep each node's weight in a list. Do not sort, search or \
         move the list for each merge.",
    )
}
