use kit::{Advise, Outcome};

use crate::answer::BitOrder;

pub fn counts_down_for_msb_first() -> Outcome {
    visits(BitOrder::MsbFirst, |width| (0..width).rev().collect()).advise(
        "The first bit takes the highest place, which is width - 1. The last takes place 0.",
    )
}

pub fn counts_up_for_lsb_first() -> Outcome {
    visits(BitOrder::LsbFirst, |width| (0..width).collect())
        .advise("The first bit takes place 0, the next place 1, and so on, whatever the width.")
}

pub fn lists_a_byte_in_both_orders() -> Outcome {
    let table = |msb_first: Vec<u32>, lsb_first: Vec<u32>| {
        format!("MsbFirst {msb_first:?}\nLsbFirst {lsb_first:?}")
    };
    let places = |order: BitOrder| (0..8).map(|index| order.place(index, 8)).collect();
    kit::snapshot(
        "the indices 0 to 7, and a width of 8",
        || table(places(BitOrder::MsbFirst), places(BitOrder::LsbFirst)),
        || table((0..8).rev().collect(), (0..8).collect()),
    )
    .advise("MsbFirst counts down from width - 1, and LsbFirst counts up from 0.")
}

fn visits(order: BitOrder, expected: fn(u32) -> Vec<u32>) -> Outcome {
    [8].into_iter().chain(1..=64).try_for_each(|width| {
        kit::on(&format!("{order:?} and a width of {width}"), || {
            let yours = (0..width).map(|index| order.place(index, width)).collect();
            kit::expect_eq(
                "The places for index 0, 1, 2 and so on are wrong.",
                yours,
                expected(width),
            )
        })
    })
}
