use kit::{Advise, Counted, Outcome, Rng, show};

use super::Queue;
use super::calls::{Calls, Ties};
use super::comparisons::{self, MANY, PER_CALL, PER_CALL_AMONG_TIES};
use crate::answer::PriorityQueue;

const HEAP_ADVICE: &str = "Index i has the parent (i - 1) / 2 and the children 2i + 1 and 2i + 2, \
    though the last parent may have only one. Move the last entry to the root. Sift down towards \
    the child that goes first, and sift up or down as far as it takes.";
const TIE_ADVICE: &str = "When priorities are equal, the lower ticket goes first, both sifting up \
    and sifting down. Each insert needs a ticket that has never been used.";
const ONE_PATH_ADVICE: &str =
    "Do not scan or sort: follow one path from the root down, comparing only with the children.";

pub fn gives_none_when_empty() -> Outcome {
    kit::on("a new queue", || {
        kit::expect_eq("There is nothing to give.", Queue::new().least(), None)
    })
    .advise("Check for an empty heap before you touch its root.")?;
    kit::on("a queue after one insert and one least", || {
        let mut queue = Queue::new();
        queue.insert(7, 'a');
        kit::expect_eq(
            "The only item should come back, with its priority.",
            queue.least(),
            Some((7, 'a')),
        )?;
        kit::expect_eq("That item has left, so there is nothing to give.", queue.least(), None)
    })
    .advise("When the root is also the last entry, nothing is left to sift.")
}

pub fn gives_the_lowest_first() -> Outcome {
    let all_different = |rng: &mut Rng, size: usize| {
        let mut priorities: Vec<u64> = (1..=size as u64 / 2 + 2).collect();
        rng.shuffle(&mut priorities);
        Calls(priorities.into_iter().map(Some).collect())
    };
    kit::for_all(all_different, |calls| calls.compare(Ties::Ignored)).advise(HEAP_ADVICE)?;
    kit::up_to(4096, |count| {
        let count = count as u64;
        kit::on(&format!("the priorities 1 to {count}, inserted in a scattered order"), || {
            let mut queue = Queue::new();
            (0..count).for_each(|n| queue.insert(n * 389 % count + 1, 'x'));
            (1..=count).try_for_each(|expected| {
                let yours = queue.least().map(|(priority, _)| priority);
                kit::expect_eq("The wrong priority came out.", yours, Some(expected))
            })
        })
    })
    .advise(HEAP_ADVICE)
}

pub fn breaks_ties_by_age() -> Outcome {
    let many_ties = |rng: &mut Rng, size: usize| {
        Calls((0..size / 2 + 2).map(|_| Some(rng.u64(1..=3))).collect())
    };
    kit::for_all(many_ties, |calls| calls.compare(Ties::Checked)).advise(TIE_ADVICE)
}

pub fn serves_a_day_of_chores() -> Outcome {
    const CHORES: [(u8, &str); 6] = [
        (3, "water the plants"),
        (1, "put out the fire"),
        (2, "feed the cat"),
        (3, "wash up"),
        (2, "feed the dog"),
        (3, "sleep"),
    ];
    let line = |(priority, chore): (u8, &str)| format!("{priority} {chore}\n");
    kit::snapshot(
        "six chores, inserted with the priorities 3, 1, 2, 3, 2, 3",
        || {
            let mut queue = PriorityQueue::new();
            CHORES.into_iter().for_each(|(priority, chore)| queue.insert(priority, chore));
            std::iter::from_fn(|| queue.least()).take(CHORES.len() + 1).map(line).collect()
        },
        || {
            let mut queue = huffman::PriorityQueue::new();
            CHORES.into_iter().for_each(|(priority, chore)| queue.insert(priority, chore));
            std::iter::from_fn(|| queue.least()).map(line).collect()
        },
    )
    .advise(TIE_ADVICE)
}

pub fn works_between_inserts() -> Outcome {
    let mixed = |rng: &mut Rng, size: usize| {
        let highest = [3, 20, 1000][rng.usize(..3)];
        Calls((0..size * 3).map(|_| (rng.u8(..3) > 0).then(|| rng.u64(1..=highest))).collect())
    };
    kit::for_all(mixed, |calls| calls.compare(Ties::Ignored)).advise(HEAP_ADVICE)?;
    kit::for_all(mixed, |calls| calls.compare(Ties::Checked)).advise(TIE_ADVICE)?;
    kit::up_to(65_536, keeps_the_oldest_first).advise(TIE_ADVICE)
}

pub fn compares_along_one_path() -> Outcome {
    kit::on(&format!("a queue of {MANY} items, emptied one by one"), || {
        let mut queue = PriorityQueue::new();
        (0..MANY).for_each(|n| queue.insert(Counted(n * 389 % MANY), ()));
        (0..MANY).try_for_each(|expected| {
            let mut yours = None;
            let cheap =
                comparisons::at_most(PER_CALL, "least", MANY - expected, || yours = queue.least());
            let yours = yours.map(|(priority, ())| priority.0);
            kit::expect_eq("The wrong priority came out.", yours, Some(expected))
                .advise(HEAP_ADVICE)
                .and(cheap)
        })
    })
    .advise(ONE_PATH_ADVICE)?;
    kit::on(&format!("a queue of {MANY} equal priorities, then least and insert in turn"), || {
        let mut queue = PriorityQueue::new();
        (0..MANY).for_each(|_| queue.insert(Counted(7), ()));
        (0..100).try_for_each(|_| {
            comparisons::at_most(PER_CALL_AMONG_TIES, "least", MANY, || _ = queue.least())?;
            let insert = || queue.insert(Counted(7), ());
            comparisons::at_most(PER_CALL_AMONG_TIES, "insert", MANY - 1, insert)
        })
    })
    .advise(ONE_PATH_ADVICE)
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("items", 6_000, |count| {
        let mut queue = Queue::new();
        (0..count as u64).for_each(|priority| queue.insert(priority, 'x'));
        move || (0..count).filter_map(|_| queue.least()).count()
    })
    .advise(
        "`remove(0)` moves every entry that is left. Use `swap_remove(0)`, and sift the new root \
         down along one path.",
    )
}

/// Lets `others` items pass through the queue between two that tie, to show a ticket that wraps
/// round.
fn keeps_the_oldest_first(others: usize) -> Outcome {
    let input = format!(
        "the calls: insert 0 and least twice, insert 5 as 'a', insert 0 and least {} times, \
         insert 5 as 'b', least",
        show::number(others - 2)
    );
    kit::on(&input, || {
        let pass_through = |queue: &mut Queue, count| {
            for _ in 0..count {
                queue.insert(0, 'x');
                queue.least();
            }
        };
        let mut queue = Queue::new();
        pass_through(&mut queue, 2);
        queue.insert(5, 'a');
        pass_through(&mut queue, others - 2);
        queue.insert(5, 'b');
        kit::expect_eq("The older item should leave first.", queue.least(), Some((5, 'a')))
    })
}
