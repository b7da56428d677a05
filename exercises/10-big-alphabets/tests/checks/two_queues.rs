use kit::{Advise, Failure, Outcome, Weights, merges, samples, show};

use super::tallied;
use crate::answer::two_queues;

const TIE_RULE: &str = "Equal leaves stay in the order given, so use a stable sort. \
    On a tie between the two fronts, take the leaf. The first one taken goes left.";

pub fn handles_no_leaves_and_one() -> Outcome {
    kit::for_each([Weights(vec![]), Weights(vec![3])], is_the_reference_tree)
        .advise("Merge only while there are two trees to take.")
}

pub fn is_optimal() -> Outcome {
    kit::for_all(samples::weights, |weights: &Weights| {
        let (yours, best) = (two_queues(weights), merges::best_cost(weights));
        let failure = match merges::cost(weights, &yours) {
            Some(cost) if cost == best => return Ok(()),
            Some(cost) => {
                Failure::new(format!("Your tree costs {cost} bits; the best costs {best}."))
            }
            None => Failure::new("Your merges do not make one tree of all the leaves.").advice(
                "A leaf's number is its index in `weights`, before sorting. The branches go on \
                 from weights.len().",
            ),
        };
        Err(beside_expected(failure, &yours, weights))
    })
    .advise(
        "Number the leaves before sorting them by weight. Compare the two fronts afresh for each \
         tree that you take: both may come from one queue.",
    )
}

pub fn follows_the_tie_rule() -> Outcome {
    let many = |count: u64| (0..count).map(|leaf| leaf * 7 % 3 + 1).collect();
    let edges =
        [vec![1, 1, 2], vec![0, 5, 0], vec![0; 7], vec![u64::MAX - 2, 1, 1], many(100), many(300)];
    let edges = edges.map(Weights).into_iter().chain([samples::fibonacci(90)]);
    kit::for_each(edges, is_the_reference_tree).advise(TIE_RULE)?;
    kit::for_all(samples::weights, is_the_reference_tree).advise(TIE_RULE)?;
    kit::up_to(65_537, |count| {
        kit::on(&format!("{} equal weights", show::number(count)), || {
            let yours = two_queues(&vec![1u64; count]);
            kit::expect_eq("The number of merges is wrong.", yours.len(), count - 1)?;
            // Equal weights are taken in the order of their numbers.
            let wrong = (0..count - 1).find(|&merge| yours[merge] != [2 * merge, 2 * merge + 1]);
            wrong.map_or(Ok(()), |merge| {
                let summary = format!("Node {} has the wrong children.", count + merge);
                kit::expect_eq(&summary, yours[merge], [2 * merge, 2 * merge + 1])
            })
        })
    })
    .advise(&format!("Keep the number of a node as a usize. {TIE_RULE}"))
}

pub fn merges_abracadabra() -> Outcome {
    let weights = [5, 2, 1, 1, 2];
    kit::snapshot(
        "the weights [5, 2, 1, 1, 2]",
        || merges::listed(&two_queues(&weights)),
        || merges::listed(&merges::expected(&weights)),
    )
    .advise(TIE_RULE)
}

pub fn needs_no_heap() -> Outcome {
    const LEAVES: u64 = 4096;
    // Std's sorts notice a sorted list in one pass, which leaves the merging to be counted.
    kit::on(&format!("the weights 1 to {LEAVES}, already in order"), || {
        let (few, many) = (tallied::comparisons(1..=32)?, tallied::comparisons(1..=LEAVES)?);
        is_within(many.all, 12)?;
        // Seven doublings add about seven comparisons to a heap's work, or to a search's.
        kit::ensure(many.with_a_branch <= few.with_a_branch + 3, || {
            format!(
                "For each leaf you made {} comparisons with branches, but only {} when there \
                 were 32 leaves. That number should not grow.",
                many.with_a_branch, few.with_a_branch
            )
        })
    })
    .advise(
        "Sort once, with std's sort. After that, compare only the two fronts: a new branch goes \
         at the back without a look.",
    )?;
    kit::on("1024 weights in no order", || {
        is_within(tallied::comparisons((0..1024).map(|leaf| leaf * 389 % 1024 + 1))?.all, 60)
    })
    .advise("Sort once, with std's sort, which needs about 10 comparisons for each of these.")?;
    kit::keeps_pace("weights", 16_000, |count| {
        let weights: Vec<u64> = (count as u64..2 * count as u64).collect();
        move || two_queues(&weights)
    })
    .advise(
        "After the sort, the work must be O(n). `remove(0)` and `insert` move all the later \
         items of a Vec. Use a VecDeque, or an index that moves along.",
    )
}

fn is_within(per_leaf: u64, limit: u64) -> Outcome {
    kit::ensure(per_leaf <= limit, || {
        format!("You made {per_leaf} comparisons for each leaf. The limit is {limit}.")
    })
}

fn is_the_reference_tree(weights: &Weights) -> Outcome {
    let yours = two_queues(weights);
    if yours == merges::expected(weights) {
        return Ok(());
    }
    Err(beside_expected(Failure::new("Your merges are not the tie rule's."), &yours, weights))
}

fn beside_expected(failure: Failure, yours: &[[usize; 2]], weights: &[u64]) -> Failure {
    failure.compare(&format!("{yours:?}"), &format!("{:?}", merges::expected(weights)))
}
