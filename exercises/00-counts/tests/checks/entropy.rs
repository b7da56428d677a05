use huffman::Counts;
use kit::{Advise, Message, Outcome, Weights, samples, show};

use super::{counts_from, counts_of};
use crate::answer::entropy;

const FORMULA: &str = "Each symbol adds p * log2(1 / p), where p is its count over the total. \
    Divide as f64, not as integers.";
const NOT_A_NUMBER: &str =
    "NaN comes from dividing 0 by 0, or from log2(0) times 0. Leave out the counts that are 0.";
const TOO_ROUGH: &str = "That is close, but not close enough. Work in f64 all the way, because an \
    f32 has too few digits. Do not round, and do not leave out a rare symbol.";
const HUGE: &str = "Counts can be huge: their total may be u64::MAX. Keep them in u64 and f64.";

pub fn rates_some_short_messages() -> Outcome {
    let table = |rate: &dyn Fn(&[u8]) -> f64| {
        let messages: [&[u8]; 4] = [b"ab", b"abcd", b"aaaabbcd", b"aaaaaaab"];
        messages
            .map(|message| format!("{:10} {:.3}\n", show::bytes(message), rate(message)))
            .concat()
    };
    kit::snapshot(
        "the counts of four short messages",
        || table(&|message| entropy(&counts_of(message))),
        || table(&|message| Counts::of(message).entropy()),
    )
    .advise(&format!("{FORMULA} Leave out the counts that are 0: they give NaN."))
}

pub fn is_zero_when_nothing_varies() -> Outcome {
    kit::for_each(["", "e", "xxx"].map(Message::new), |message| {
        is_close(entropy(&counts_of(message)), 0.0)
    })
}

pub fn matches_the_formula() -> Outcome {
    let of_message =
        |message: &Message| is_close(entropy(&counts_of(message)), Counts::of(message).entropy());
    kit::for_each(samples::edge_messages(), of_message)?;
    kit::for_all(samples::message, of_message)?;

    let of_weights = |weights: &Weights| {
        let expected = Counts::from_weights(weights.leaves()).expect("the total fits a u64");
        is_close(entropy(&counts_from(expected.as_slice())), expected.entropy())
    };
    kit::for_all(samples::weights, of_weights).advise(HUGE)?;
    let one_common_and_many_rare = Weights([vec![1 << 30], vec![1; 255]].concat());
    kit::for_each([one_common_and_many_rare], of_weights)?;
    let largest = [vec![u64::MAX], vec![1 << 63, (1 << 63) - 1], vec![u64::MAX / 256; 256]];
    kit::for_each(largest.map(Weights), of_weights).map_err(|failure| failure.advice(HUGE))
}

fn is_close(yours: f64, expected: f64) -> Outcome {
    let error = (yours - expected).abs();
    kit::ensure(error < 1e-6, || {
        format!("Your entropy is {yours:.6} bits per symbol; it should be {expected:.6}.")
    })
    .advise(match error {
        ..1e-4 => TOO_ROUGH,
        _ if yours.is_nan() => NOT_A_NUMBER,
        _ => FORMULA,
    })
}
