//! How many comparisons one call may make.

use kit::Outcome;

/// The size at which comparisons are counted: a heap of 10 levels.
pub const MANY: u64 = 1023;

/// Ten levels at a generous six comparisons each: two children, and `<` then `==` for ties, with
/// room to spare.
pub const PER_CALL: u64 = 60;

/// A tie can cost a right answer `<`, `>` and `==`, so here only a search of the heap is refused.
pub const PER_CALL_AMONG_TIES: u64 = 3 * PER_CALL;

/// Fails if `work`, which is one call of `method` on a queue of `held` items, makes more than
/// `most` comparisons.
pub fn at_most(most: u64, method: &str, held: u64, work: impl FnOnce()) -> Outcome {
    let comparisons = kit::comparisons_in(work);
    kit::ensure(comparisons <= most, || {
        format!(
            "With {held} items in the queue, one call of {method} made {comparisons} comparisons. \
             It should need at most {PER_CALL}."
        )
    })
}
