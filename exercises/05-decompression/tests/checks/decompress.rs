use kit::samples::{self, RUNNING_EXAMPLE};
use kit::{Advise, Message, Outcome, show};

use super::coded::Code;
use crate::answer::decompress;

const LOOP_ADVICE: &str = "Decode a symbol, skip the bits that it took, and repeat while any bit is left. \
    The last symbol ends exactly at the last bit.";

pub fn round_trips() -> Outcome {
    kit::for_all(samples::message, restores).advise(LOOP_ADVICE)?;
    kit::for_each(samples::edge_messages(), restores).advise(LOOP_ADVICE)
}

pub fn restores_the_running_example() -> Outcome {
    let code = Code::of(RUNNING_EXAMPLE);
    let bits = code.encode(RUNNING_EXAMPLE);
    let words = |result: Result<Vec<u8>, _>| {
        result.map_or_else(|error| format!("{error:?}"), |message| show::bytes(&message))
    };
    kit::snapshot(
        "the 135 bits of the running example",
        || words(decompress(code.tree.as_ref(), &bits)),
        || words(code.decode(&bits)),
    )
    .advise(LOOP_ADVICE)
}

pub fn handles_empty_and_one_symbol() -> Outcome {
    let cases: [(&str, &[bool]); 6] = [
        ("", &[]),
        ("", &[false]),
        ("ab", &[]),
        ("x", &[]),
        ("xxx", &[false, false, false]),
        ("xxx", &[false, true, false]),
    ];
    for (message, bits) in cases {
        kit::on(&format!("the tree for {message:?}"), || decodes_like_the_reference(&Code::of(message.as_bytes()), bits))
            .advise("No bits are the empty message. With no tree, any bit is NoSuchCode. A lone symbol has the code 0.")?;
    }
    Ok(())
}

pub fn refuses_bits_that_were_cut() -> Outcome {
    kit::for_all(samples::message, |message: &Message| {
        let code = Code::of(message);
        let bits = code.encode(message);
        (1..=bits.len().min(2)).try_for_each(|cut| decodes_like_the_reference(&code, &bits[..bits.len() - cut]))
    })
    .advise("The last bits were cut off. Bits that stop inside a code are an error, not a shorter message.")
}

pub fn decodes_any_bits_with_any_tree() -> Outcome {
    kit::for_all(samples::message, |message: &Message| {
        let bits: Vec<bool> = message.iter().rev().map(|byte| byte.count_ones() % 2 == 1).collect();
        decodes_like_the_reference(&Code::of(message), &bits)
    })
    .advise("These bits are not the message that the tree was built for. Go by the bits alone, and not by the weights.")
}

pub fn handles_a_long_message() -> Outcome {
    let code = Code::of(b"aab");
    kit::up_to(50_000, |repeats| {
        kit::on(&format!("a message of {} bytes", show::number(3 * repeats)), || {
            let yours = decompress(code.tree.as_ref(), &code.encode(b"aab").repeat(repeats));
            let expected = b"aab".repeat(repeats);
            let length = yours.as_ref().map(Vec::len);
            kit::expect_eq("The length of the message is wrong.", length, Ok(expected.len()))?;
            kit::ensure(yours == Ok(expected), || {
                "The message has the right length, but the wrong bytes.".to_owned()
            })
        })
    })
    .advise("Use a loop: a call for each symbol runs out of stack.")
}

pub fn keeps_pace() -> Outcome {
    let code = Code::of(b"ab");
    kit::keeps_pace("bits", 200_000, |count| {
        let (tree, bits) = (code.tree.as_ref(), [false, true].repeat(count / 2));
        move || decompress(tree, &bits)
    })
    .advise(
        "Do not copy or move the remaining bits for each symbol, as `to_vec`, `drain` and \
         `remove(0)` do. Take a slice of them: `&bits[used..]`.",
    )
}

fn restores(message: &Message) -> Outcome {
    let code = Code::of(message);
    decodes_like_the_reference(&code, &code.encode(message))
}

fn decodes_like_the_reference(code: &Code, bits: &[bool]) -> Outcome {
    let words = |message: Vec<u8>| show::bytes(&message);
    code.expect(bits, decompress(code.tree.as_ref(), bits).map(words), code.decode(bits).map(words))
}
