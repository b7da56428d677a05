use std::io;

use kit::{Advise, Outcome};

use super::streams::{self, Manner};
use super::writing::{self, Writes};
use crate::answer::{BitOrder, BitWriter};

pub fn sends_each_full_byte() -> Outcome {
    let sends = |writes: &Writes| writes.sends_full_bytes(Manner::Willing);
    kit::for_each(["10000000", "01101110"].map(Writes::of_digits), sends).advise(
        "The first bit goes in place 7. Send the byte as soon as it holds 8 bits, and not before.",
    )?;
    kit::for_all(Writes::single_bits, sends)
        .advise("After sending a byte, start afresh: set both `byte` and `filled` back to 0.")?;
    let every_byte = (0..=255u8).map(|byte| Writes::of_digits(&format!("{byte:08b}")));
    kit::for_each(every_byte, sends).advise("A byte is not text. Send each one just as it is.")
}

pub fn copes_with_any_stream() -> Outcome {
    Writes::of_digits("0110111010001010").copes_with_any_stream()
}

pub fn keeps_nothing_that_it_sent() -> Outcome {
    const BYTES: usize = 20_000;
    kit::on("160,000 bits", || {
        let mut writer = BitWriter::new(io::sink(), BitOrder::MsbFirst);
        streams::keeps_little(BYTES, || {
            (0..8 * BYTES).try_for_each(|index| writer.write_bit(index % 3 == 0))
        })
    })
    .advise("A writer needs to remember only the byte that it is filling.")
}

pub fn fills_two_bytes() -> Outcome {
    let cases = [7, 8, 15, 16].map(|count| Writes::of_digits(&"0110111010001010"[..count]));
    writing::snapshot("7, 8, 15 and 16 bits", &cases).advise(
        "The first bit goes in place 7. Send the byte as soon as it holds 8 bits, and not \
         before.",
    )
}
