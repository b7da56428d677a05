use kit::{Advise, Outcome};

use super::streams::Manner;
use super::writing::{self, Call, Writes};
use crate::answer::BitOrder;

pub fn writes_any_number() -> Outcome {
    kit::for_all(Writes::numbers, sends)
        .and_then(|()| kit::for_each(Writes::of_every_count(BitOrder::MsbFirst), sends))
        .advise(
            "Write exactly `count` bits, leading zeros too, from place count - 1 down to place 0. \
             Ignore the places above them. The bit in a place is `(value >> place) & 1`.",
        )?;
    // An answer may send whole bytes by another way than single bits.
    for (offset, count) in [(0, 8), (0, 16), (0, 24), (0, 27), (0, 32), (3, 5), (3, 24)] {
        let calls = [vec![Call::Bit(true); offset], vec![Call::Bits(0x89ab_cdef, count)]];
        Writes::msb_first(calls.concat()).copes_with_any_stream()?;
    }
    Ok(())
}

pub fn handles_0_and_64_bits() -> Outcome {
    kit::for_each(extremes(BitOrder::MsbFirst), sends).advise(
        "A count of 0 writes nothing, and 64 writes the whole u64. A u64 cannot be shifted by 64: \
         take one bit at a time, and you need no such shift.",
    )?;
    Writes::msb_first([Call::Bits(u64::MAX, 64)]).copes_with_any_stream()
}

pub fn works_lsb_first() -> Outcome {
    let lsb_first = |writes| Writes { order: BitOrder::LsbFirst, ..writes };
    kit::for_each([lsb_first(Writes::of_digits("11010000"))], sends).advise(
        "In this order the first bit goes in place 0, on the right. Have write_bit ask \
         `self.order.place`.",
    )?;
    let unfinished = (1..8).map(|count| lsb_first(Writes::of_digits(&"1101011"[..count])));
    kit::for_each(unfinished, |writes| writes.finishes(Manner::Willing)).advise(
        "After `finish`, the padding is in the highest places. The bits that were written stay \
         where they are.",
    )?;
    let fixed = extremes(BitOrder::LsbFirst).chain(Writes::of_every_count(BitOrder::LsbFirst));
    kit::for_all(|rng, size| lsb_first(Writes::of_all_kinds(rng, size)), sends)
        .and_then(|()| kit::for_each(fixed, sends))
        .advise(
            "The order applies to numbers too: place 0 of `value` goes first. Have write_bits ask \
             `self.order.place`.",
        )?;
    lsb_first(Writes::msb_first([Call::Bits(0xab_cdef, 24)])).copes_with_any_stream()
}

pub fn packs_two_numbers_in_both_orders() -> Outcome {
    let calls = [Call::Bits(0b110, 3), Call::Bits(0b1, 5)];
    let cases = [BitOrder::MsbFirst, BitOrder::LsbFirst]
        .map(|order| Writes { order, calls: calls.to_vec() });
    writing::snapshot("a number of 3 bits and one of 5", &cases).advise(
        "The order says which end of a number goes first, and also which end of a byte is \
         filled first.",
    )
}

fn sends(writes: &Writes) -> Outcome {
    writes.sends_full_bytes(Manner::Willing)
}

/// No bits and 64 bits, from each position in a byte.
fn extremes(order: BitOrder) -> impl Iterator<Item = Writes> {
    let calls =
        [Call::Bits(u64::MAX, 0), Call::Bits(u64::MAX, 64), Call::Bits(0x8123_4567_89ab_cdef, 64)];
    calls.into_iter().flat_map(move |call| {
        (0..8).map(move |offset| Writes {
            order,
            calls: [vec![Call::Bit(true); offset], vec![call], vec![Call::Bit(false); 8]].concat(),
        })
    })
}
