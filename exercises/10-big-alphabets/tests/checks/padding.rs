use kit::{Advise, Codes, Failure, Outcome, show};

use super::tables;
use crate::answer::padding;

pub fn starts_a_longer_code() -> Outcome {
    let is_right = |codes: &Codes| {
        let mut possible = bit_counts().filter(|&bit_count| can_be_padded(codes, bit_count));
        possible.try_for_each(|bit_count| pads_safely(codes, bit_count))
    };
    kit::for_each(["", "0 10 11", "00 01 111111111"].map(Codes::parse), is_right)?;
    kit::for_each((1..=8).map(lone_code), is_right)?;
    for length in [65, 129, 256, 257] {
        kit::on(&format!("one code of {length} bits"), || is_right(&lone_code(length)))?;
    }
    kit::on("127 codes of 7 bits, and then two of 8", || {
        let short: String = (0..127).map(|code| format!("{code:07b} ")).collect();
        is_right(&Codes::parse(&format!("{short} 11111110 11111111")))
    })?;
    kit::on("the code 0111", || pads_safely(&lone_code(4), (1 << 24) + 5))?;
    kit::for_all(Codes::prefix_free, is_right)
}

pub fn gives_none_when_no_code_is_long_enough() -> Outcome {
    let gives_none = |codes: &Codes| {
        let table = tables::table(codes);
        bit_counts().filter(|&bit_count| !can_be_padded(codes, bit_count)).try_for_each(
            |bit_count| {
                kit::expect_eq(
                    &format!(
                        "After {bit_count} bits, no code is longer than the {} to be filled.",
                        missing(bit_count)
                    ),
                    padding(&table, bit_count).map(|bits| show::bits(&bits)),
                    None,
                )
            },
        )
    };
    kit::for_each((1..=7).map(lone_code), gives_none)
        .and_then(|()| kit::for_all(Codes::prefix_free, gives_none))
        .advise(
            "A code that is exactly as long as the padding will not do: it would decode as an \
             extra value.",
        )?;
    kit::for_each(["", "-"].map(Codes::parse), gives_none)
        .advise("An empty table has no code that is long enough, and an empty code never is.")
}

pub fn fills_four_last_bytes() -> Outcome {
    // All the codes that are long enough start alike, so only one padding is right.
    let codes = Codes::parse("0 10 110 111");
    let rows = |pad: &dyn Fn(usize) -> Option<Vec<bool>>| {
        let row = |bit_count| {
            let bits = pad(bit_count).as_deref().map_or("None".to_owned(), show::bits);
            format!("after {bit_count} bits: {bits}\n")
        };
        [16, 15, 14, 13].map(row).concat()
    };
    let start_of_a_longer_code = |bit_count| {
        let longer = codes.0.iter().find(|code| code.len() > missing(bit_count))?;
        Some(longer[..missing(bit_count)].to_vec())
    };
    kit::snapshot(
        "the codes 0, 10, 110 and 111",
        || rows(&|bit_count| padding(&tables::table(&codes), bit_count)),
        || rows(&start_of_a_longer_code),
    )
    .advise(
        "Return the start of a code that is longer than the padding, or None if there is no \
         such code.",
    )
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("codes", 10_000, |count| {
        let table = tables::of_one_length(count, 17);
        move || padding(&table, 1)
    })
    .advise(
        "One look at each code is enough. The start of any longer code is safe, so do not \
         compare it with the other codes.",
    )
}

/// Returns one code: a 0, and then ones.
fn lone_code(length: usize) -> Codes {
    Codes(vec![(0..length).map(|place| place > 0).collect()])
}

fn bit_counts() -> impl Iterator<Item = usize> {
    (8..=16).chain([0, 3, 1_000_005])
}

fn missing(bit_count: usize) -> usize {
    (8 - bit_count % 8) % 8
}

fn can_be_padded(codes: &Codes, bit_count: usize) -> bool {
    missing(bit_count) == 0 || codes.0.iter().any(|code| code.len() > missing(bit_count))
}

fn pads_safely(codes: &Codes, bit_count: usize) -> Outcome {
    let (needed, yours) = (missing(bit_count), padding(&tables::table(codes), bit_count));
    let shown = yours.as_deref().map_or("None".to_owned(), show::bits);
    let wrong = |advice: &str| {
        let room = show::counted(needed, "bit");
        Err(Failure::new(format!(
            "After {bit_count} bits, the last byte has room for {room}. You returned {shown}."
        ))
        .advice(advice))
    };
    let is_start =
        |bits: &[bool]| codes.0.iter().any(|code| code.len() > needed && code.starts_with(bits));
    match yours {
        Some(bits) if bits.len() == needed && (needed == 0 || is_start(&bits)) => Ok(()),
        _ if needed == 0 => {
            wrong("A full byte needs no padding, whatever the codes: return Some of no bits.")
        }
        Some(bits) if bits.len() != needed => wrong("Return exactly the bits that fill the byte."),
        _ => wrong(
            "Return the start of a code that is longer than the padding. Other bits may decode \
             as extra values.",
        ),
    }
}
