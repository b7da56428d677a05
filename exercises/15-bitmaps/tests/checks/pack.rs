use kit::{Advise, Outcome};

use super::long::{LONG, USE_USIZE, expect_same};
use super::values::{Values, binary};
use crate::answer::pack;

pub fn starts_at_the_lowest_bit() -> Outcome {
    let sides = Values { values: vec![0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0], width: 1 };
    kit::snapshot(
        "the values [0, 1, 1, 0, 1, 0, 1, 0, 1, 1, 0], of width 1",
        || binary(&pack(&sides.values, sides.width)),
        || binary(&sides.bitmap()),
    )
    .advise(
        "The first value goes in the least significant bit, which is printed on the right. The \
         last three values take a byte too.",
    )
}

pub fn handles_every_width() -> Outcome {
    kit::for_each(Values::of_every_width(), packs)
        .and_then(|()| kit::for_all(Values::random, packs))
        .and_then(|()| kit::for_each(Values::around_whole_words(), packs))
        .advise(
            "The width can be 0 or 8. Nothing divides by 0, and a `u8` cannot be shifted by 8.",
        )?;

    kit::up_to(LONG, |count| {
        let (input, bitmap) = Values::long(count, 1);
        kit::on(&input.counted(), || expect_same("the bitmap", &pack(&input.values, 1), &bitmap))
    })
    .advise(USE_USIZE)
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("values", 320_000, |count| {
        let values = [1, 0].repeat(count / 2);
        move || pack(&values, 1)
    })
    .advise(
        "Calculate the position of each bit, and set it in place. `drain`, `remove(0)` and \
         `concat` move a whole list each time.",
    )
}

fn packs(input: &Values) -> Outcome {
    let (yours, expected) = (pack(&input.values, input.width), input.bitmap());
    if yours == expected {
        return Ok(());
    }
    kit::expect_text("Your bitmap is wrong.", &binary(&yours), &binary(&expected)).advise(
        if yours.len() == expected.len() {
            "Each value goes in least significant bit first, and may carry on in the next byte."
        } else {
            "A bitmap takes count * width / 8 bytes, rounded up, even if they are all zeros."
        },
    )
}
