use kit::samples::RUNNING_EXAMPLE;
use kit::{Advise, Outcome, show};

use super::streams::{self, Manner, Stream, unexpected};
use super::writing::{Call, Writes};
use crate::answer::{BitOrder, BitWriter};

const ADVICE: &str = "A byte that has been started must be padded and sent, even if it holds \
    only zeros. If none has been started, add nothing. `align` does just that.";

pub fn writes_the_last_byte() -> Outcome {
    let finishes = |writes: &Writes| writes.finishes(Manner::Willing);
    kit::for_each(["1", "0", "", "11111111", "111111110"].map(Writes::of_digits), finishes)
        .and_then(|()| kit::for_all(Writes::of_all_kinds, finishes))
        .advise(ADVICE)
}

pub fn flushes_and_reports_errors() -> Outcome {
    let finish = |digits, stream: &mut Stream| {
        Writes::of_digits(digits).play(stream).and_then(BitWriter::finish).map(drop)
    };
    let (unaligned, aligned, nothing) =
        (("101", "the bits 101"), ("10100000", "the bits 10100000"), ("", "no bits"));
    for (digits, bits) in [unaligned, aligned, nothing] {
        kit::on(bits, || {
            let mut stream = Stream::new(&[], Manner::Willing);
            finish(digits, &mut stream).map_err(unexpected)?;
            kit::ensure(stream.flushed == Some(digits.len().div_ceil(8)), || {
                "The stream was not flushed at the end.".to_owned()
            })
        })
        .advise("Align first, and then always call `flush` on the stream.")?;
    }
    let faults = [
        (unaligned, "fails at once", Manner::BreaksAfter(0)),
        (unaligned, "fails when flushed", Manner::CannotFlush),
        (aligned, "fails when flushed", Manner::CannotFlush),
    ];
    for ((digits, bits), fault, manner) in faults {
        kit::on(&format!("{bits}, and a stream that {fault}"), || {
            streams::passes_the_error_on(finish(digits, &mut Stream::new(&[], manner)))
        })
        .advise(
            "Aligning and flushing can both fail. Put `?` after each, and after the write in \
             `align`.",
        )?;
    }
    kit::on("the bits 101, and a stream that is often interrupted", || {
        Writes::of_digits("101").finishes(Manner::Halting)
    })
    .and_then(|()| {
        kit::on("the bits 101, and a stream with no room", || {
            streams::notices_a_full_stream(finish(
                "101",
                &mut Stream::new(&[], Manner::FullAfter(0)),
            ))
        })
    })
    .advise("The last byte needs `write_all` like any other. Let `align` send it.")
}

pub fn packs_the_running_example() -> Outcome {
    let bits = huffman::encode(RUNNING_EXAMPLE).1;
    let yours = || {
        let mut writer = BitWriter::new(Vec::new(), BitOrder::MsbFirst);
        bits.iter().try_for_each(|bit| writer.write_bit(bit))?;
        writer.finish()
    };
    kit::snapshot(
        "the 135 bits of the running example",
        || yours().map_or_else(|error| format!("Err({error})"), |bytes| show::hex_dump(&bytes)),
        || show::hex_dump(&Writes::msb_first(bits.iter().map(Call::Bit)).expected().0),
    )
    .advise(ADVICE)
}
