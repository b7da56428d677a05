use kit::{Advise, Message, Outcome, show};

use super::model::sizes;
use super::samples::{self, literals, noise};
use super::writing::{restores, succeeded};
use crate::answer::deflate;

pub fn is_restored_by_flate2() -> Outcome {
    let is_restored = |message: &Message| restores(&succeeded(deflate(message))?, message);
    kit::for_each([Message::new("")], is_restored)
        .advise("The empty message has no tokens, but a stream needs at least one block.")?;
    kit::for_each(["a", "\0\0", "abracadabra"].map(Message::new), is_restored)
        .and_then(|()| kit::for_all_cases(8, samples::message, is_restored))
        .advise(
            "Use BitOrder::LsbFirst, mark the last block, and return what bits.finish() gives you.",
        )
}

pub fn chooses_the_smallest_type() -> Outcome {
    let cases = [
        ("the message \"to be or not to be\"", b"to be or not to be".to_vec()),
        ("600 random bytes", noise(600, 255)),
        ("1,000 random bytes from 0 to 15", noise(1000, 15)),
        ("the alphabet, 200 times", b"abcdefghijklmnopqrstuvwxyz".repeat(200)),
    ];
    cases.iter().try_for_each(|(what, message)| kit::on(what, || is_small(message))).advise(
        "Take the tokens from find_matches. Try all three types with size_of_trial, and write \
         the smallest.",
    )?;
    kit::on("the empty message", || is_small(b""))
        .advise("Write one fixed block for it, with nothing in it.")
}

pub fn handles_several_blocks() -> Outcome {
    kit::up_to(16_384, |count| {
        // The smaller sizes show whether the answer is quick enough for whole blocks.
        if count == 16_384 {
            holds_three_blocks()?;
        }
        holds_literals(count)
    })
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("bytes", 6000, |len| {
        let message = literals(len);
        move || deflate(&message)
    })
    .advise(
        "Call find_matches once, and try each block once in each type. Keep your place in the \
         message in a variable, and do not add up the sizes of earlier tokens again.",
    )
}

fn holds_literals(count: usize) -> Outcome {
    kit::on(&format!("{} random bytes, which are as many tokens", show::number(count)), || {
        let message = literals(count);
        let yours = succeeded(deflate(&message))?;
        restores(&yours, &message)
            .advise("The last block can be full too. Mark the block that no token comes after.")?;
        let most = count + count / 1000 + 5;
        kit::ensure(yours.len() <= most, || {
            format!(
                "Your stream is valid, but it takes {} bytes, and may take at most {most}.",
                yours.len()
            )
        })
        .advise(
            "A message may grow by only 0.1% and 5 bytes. Each stored block adds 5, so write few \
             of them.",
        )
    })
}

fn holds_three_blocks() -> Outcome {
    let mut message = noise(8000, 127);
    message.extend_from_within(..2000);
    message.extend(noise(2000, 255));
    // A short match, so that the stored block has more bytes than tokens.
    message.extend_from_within(..3);
    message.extend(noise(8500, 255).split_off(2000));
    message.extend_from_within(5000..6000);
    kit::on("19,503 bytes that fill three blocks, of which the second is best stored", || {
        is_small(&message)
    })
    .advise(
        "Write all blocks to one BitWriter, and mark only the last. A stored block holds the \
         bytes that its tokens stand for: add up token.size() to see where they end.",
    )
}

fn is_small(message: &[u8]) -> Outcome {
    let yours = succeeded(deflate(message))?;
    restores(&yours, message)?;
    let [stored, fixed, dynamic, best] = sizes(message);
    let most = (best + best / 20 + 2).min(message.len() + message.len() / 1000 + 5);
    kit::ensure(yours.len() <= most, || {
        format!(
            "Your stream is valid, but it takes {} bytes, and may take at most {most}. Stored \
             blocks would take {stored}, fixed ones {fixed} and dynamic ones {dynamic}.",
            yours.len()
        )
    })
}
