use kit::{Advise, Outcome};

use super::MANY;
use super::calls::{self, Calls};
use crate::answer::{Heap, PairingHeap};

const ADVICE: &str = "Make the item a tree with no children. \
    If there is a root, link the two; if not, the new tree is the root. Tidy nothing.";

pub fn keeps_the_invariant() -> Outcome {
    kit::for_all_cases(40, Calls::inserts, Calls::run::<PairingHeap<u64>>).advise(ADVICE)
}

pub fn compares_once() -> Outcome {
    for (order, items) in calls::orders() {
        kit::on(&format!("{MANY} inserts {order}"), || {
            let mut heap = PairingHeap::new();
            items.into_iter().try_for_each(|item| {
                let comparisons = kit::comparisons_in(|| heap.insert(item));
                kit::ensure(comparisons <= 1, || {
                    format!("One insert made {comparisons} comparisons, where one is enough.")
                })
            })
        })
        .advise(ADVICE)?;
    }
    Ok(())
}

pub fn keeps_the_lowest_at_the_root() -> Outcome {
    Calls::six_inserts().snapshot::<PairingHeap<u64>>().advise(ADVICE)
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("inserts", 30_000, |count| {
        move || {
            let mut heap = PairingHeap::new();
            (0..count).for_each(|item| heap.insert(item));
            heap
        }
    })
    .advise(
        "One `link` is all the work. Do not go through the root's children, or move them, for \
         each insert.",
    )
}
