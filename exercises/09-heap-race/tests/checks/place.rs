use std::panic::catch_unwind;

use kit::{Advise, Outcome};

use crate::answer::{FourAryHeap, Group, place};

const ADVICE: &str = "Three slots are skipped before the root. Count the slots that come before \
    an index, then divide by 4: you need the quotient and the remainder.";

/// Every group and slot, from the root's on.
fn slots() -> impl Iterator<Item = (usize, usize)> {
    (0..).flat_map(|group| (0..4).map(move |slot| (group, slot))).skip(3)
}

pub fn lays_out_the_first_groups() -> Outcome {
    let line = |(index, (group, slot))| format!("index {index}: group {group}, slot {slot}\n");
    kit::snapshot(
        "the indices 0 to 8",
        || (0..9).map(place).enumerate().map(line).collect(),
        || slots().take(9).enumerate().map(line).collect(),
    )
    .advise(ADVICE)
}

pub fn keeps_siblings_in_one_cache_line() -> Outcome {
    for parent in (0..100).chain([999_999, 1 << 29, usize::MAX / 16]) {
        kit::on(&format!("the children of index {parent}"), || {
            kit::expect_eq(
                "They should fill one group, in order.",
                [1, 2, 3, 4].map(|child| place(4 * parent + child)),
                [0, 1, 2, 3].map(|slot| (parent + 1, slot)),
            )
        })
        .advise(ADVICE)?;
    }
    kit::on("index 2 of a heap of 2", || {
        let heap = || FourAryHeap { groups: vec![Group([0; 4]), Group([0; 4])], len: 2 };
        let refused =
            catch_unwind(|| heap().get(2)).is_err() && catch_unwind(|| heap().set(2, 0)).is_err();
        kit::ensure(refused, || {
            "That slot holds a leftover, so get and set should panic.".to_owned()
        })
    })
    .advise("Leave get and set as they were given.")?;
    kit::on("a group of four items of 16 bytes", || {
        kit::expect_eq(
            "Its (size, alignment) should be that of one cache line.",
            (size_of::<Group<(u64, u64)>>(), align_of::<Group<(u64, u64)>>()),
            (64, 64),
        )
    })
    .advise("Leave Group as it was given, with #[repr(align(64))].")
}
