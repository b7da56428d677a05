use canonical::Code;
use kit::{Advise, Outcome, show};

use super::model::symbol;
use super::writing::{expect_fields, number, passes_on_errors, written};
use crate::answer::write_symbol;

const LONGEST: Code = Code { bits: 0b110_0000_0000_0001, length: 15 };

pub fn sends_a_code_from_its_first_bit() -> Outcome {
    [
        (0b10, 2),
        (0b0, 1),
        (0b001, 3),
        (0b1001_0001, 8),
        (0b1_1001_0000, 9),
        (0b011_0100_0000_0001, 15),
    ]
    .into_iter()
    .try_for_each(|(bits, length)| writes(Code { bits, length }, 0, 0))
    .advise(
        "A code goes from its first bit, which is the highest of its `length` bits. This \
         writer's write_bits starts from the lowest, so write the code one bit at a time, or \
         reverse it.",
    )?;
    passes_on_errors("a code of 15 bits", &|bits| {
        write_symbol(bits, &[Some(LONGEST)], symbol(0, 0, 0))
    })
}

pub fn sends_extra_bits_as_a_number() -> Outcome {
    [(1, 3), (0, 1), (6, 3), (0x1234, 13)]
        .into_iter()
        .try_for_each(|(extra, extra_bits)| {
            writes(Code { bits: 0b11, length: 2 }, extra, extra_bits)
        })
        .and_then(|()| writes(LONGEST, 0x1fff, 13))
        .advise(
            "The extra bits come after the code. They are a number, so write_bits is right for \
             them as it is.",
        )?;
    passes_on_errors("a code of 15 bits, with 13 extra bits", &|bits| {
        write_symbol(bits, &[Some(LONGEST)], symbol(0, 1, 13))
    })
}

fn writes(code: Code, extra: usize, extra_bits: u32) -> Outcome {
    let mut code_bits = number(code.bits as usize, code.length.into());
    code_bits.reverse();
    let extras = if extra_bits == 0 {
        String::new()
    } else {
        format!(", with the value {extra} in {extra_bits} extra bits")
    };
    kit::on(&format!("a symbol whose code is {}{extras}", show::bits(&code_bits)), || {
        let codes = [None, Some(code), Some(Code { bits: 1, length: 15 })];
        let yours = written(&|bits| write_symbol(bits, &codes, symbol(1, extra, extra_bits)))?;
        expect_fields(&yours, &[code_bits.clone(), number(extra, extra_bits)])
    })
}
