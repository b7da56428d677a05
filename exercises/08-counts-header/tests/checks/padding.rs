use kit::{Advise, Outcome, Weights, samples};

use super::headers::{self, LARGEST, leaves_of};
use crate::answer::padding;

pub fn completes_the_last_byte() -> Outcome {
    let with_codes = |counts: &Weights| if counts.len() < 2 { Ok(()) } else { is_right(counts) };
    // Two symbols take a bit each, so every remainder comes up.
    kit::for_each((1..=16).map(|count| Weights(vec![count, 1])), with_codes)
        .and_then(|()| kit::for_all_cases(60, headers::large_counts, with_codes))
        .advise(
            "Count the bits that are missing from the last byte, not those in it. A full byte \
             needs 0, not 8.",
        )
}

pub fn handles_no_codes_and_huge_counts() -> Outcome {
    kit::on("no leaves", || is_right(&Weights(Vec::new())))
        .and_then(|()| kit::for_each([Weights(vec![3])], is_right))
        .advise(
            "The empty message and a lone symbol take no bits. Use `paths`, not `code_table`.",
        )?;
    kit::on("255 leaves, each with the largest count", || is_right(&Weights(vec![LARGEST; 255])))
        .advise("Each count fits 32 bits, but the size of the message does not. Use a u64.")?;
    kit::on("256 leaves", || is_right(&Weights([vec![1; 255], vec![1000]].concat())))
        .advise("Every byte can have a leaf, and a count of them does not fit a u8.")?;
    kit::for_each([samples::fibonacci(46)], is_right)
        .advise("These counts make codes of up to 45 bits. Only their lengths matter here.")
}

pub fn pads_four_messages() -> Outcome {
    headers::snapshot(
        "the counts of four messages",
        |message| {
            let leaves = leaves_of(message);
            format!("{}: {} bits", headers::in_words(&leaves), headers::bit_count(&leaves))
        },
        |message| format!("padding {}", padding(&leaves_of(message))),
        |message| format!("padding {}", headers::padding_of(&leaves_of(message))),
    )
    .advise(
        "Count the bits that are missing from the last byte. The empty message and a lone \
         symbol take no bits.",
    )
}

fn is_right(counts: &Weights) -> Outcome {
    let mut leaves = counts.leaves();
    leaves.sort_unstable();
    let summary =
        format!("The codes take {} bits. Your padding is wrong.", headers::bit_count(&leaves));
    kit::expect_eq(&summary, padding(&leaves), headers::padding_of(&leaves))
}
