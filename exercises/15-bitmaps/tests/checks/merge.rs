use kit::{Advise, Failure, Outcome, show};

use super::fork::Fork;
use super::long::{LONG, USE_USIZE, expect_same};
use crate::answer::{Split, merge};

pub fn restores_any_list() -> Outcome {
    let test = |fork: &Fork| {
        let Split { sides, left, right } = fork.expected();
        let yours = merge(&sides, &left, &right);
        if yours == fork.list {
            return Ok(());
        }
        let (left, right) = (show::bytes(&left), show::bytes(&right));
        Err(Failure::new("Your merge is not the list that was split.")
            .compare(&show::bytes(&yours), &show::bytes(&fork.list))
            .context("It was given:", &format!("sides {sides:?}\nleft  {left}\nright {right}")))
    };
    kit::for_all(Fork::random, test).and_then(|()| kit::for_each(Fork::extremes(), test)).advise(
        "A 0 takes from the left and a 1 from the right. Each list has a position of its own, \
         which starts at the front and moves only when you take from that list.",
    )?;

    kit::up_to(2 * LONG, |size| {
        let (fork, Split { sides, left, right }) = Fork::long(size);
        kit::on(&format!("two lists of {} bytes each", show::number(left.len())), || {
            expect_same("the merged list", &merge(&sides, &left, &right), &fork.list)
        })
    })
    .advise(USE_USIZE)
}

pub fn restores_abracadabra() -> Outcome {
    let fork = Fork { list: b"abracadabra".to_vec(), right_leaves: b"bcdr".to_vec() };
    let Split { sides, left, right } = fork.expected();
    let words = |list: &[u8]| {
        let digits: String = sides.iter().map(u8::to_string).collect();
        format!("sides   {digits}\nmerged {}", show::bytes(list))
    };
    kit::snapshot(
        "\"aaaaa\" on the left, and \"brcdbr\" on the right",
        || words(&merge(&sides, &left, &right)),
        || words(&fork.list),
    )
    .advise("A 0 takes the next byte from the left, and a 1 takes the next byte from the right.")
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("bytes", 250_000, |size| {
        let (_, Split { sides, left, right }) = Fork::long(size);
        move || merge(&sides, &left, &right)
    })
    .advise(
        "Keep a position in each list. `remove(0)` moves all the rest of a list, and counting the \
         earlier sides reads them all again.",
    )
}
