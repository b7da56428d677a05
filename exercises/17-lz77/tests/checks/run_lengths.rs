use kit::{Advise, Message, Outcome, Rng, samples, show};

use super::tokens::{expect_tokens, greedy, in_words};
use crate::answer::{Token, run_lengths};

const ADVICE: &str = "A run starts with a literal. The only candidate is position - 1, and \
                      position 0 has none. After each token, move on by its size.";

pub fn cuts_some_runs() -> Outcome {
    let lines = |cut: &dyn Fn(&[u8]) -> Vec<Token>| {
        let messages = ["aaa", "aaaa", "aaaaaabccccc", "abababab"];
        messages.map(|text| format!("{text:13}{}\n", in_words(&cut(text.as_bytes())))).concat()
    };
    kit::snapshot(
        "four messages, with matches shown as <length,distance>",
        || lines(&run_lengths),
        || lines(&|message| greedy(message, 1)),
    )
    .advise(ADVICE)
}

pub fn cuts_any_message() -> Outcome {
    let agrees = |message: &Message| {
        expect_tokens("Your tokens are wrong.", &run_lengths(message), &greedy(message, 1))
    };
    let long_runs = (255..=262).chain(516..=520).map(|len| Message(vec![b'a'; len]));
    let first_bytes = [0, 0xff].map(|byte| Message(vec![byte; 4]));
    kit::for_each(samples::edge_messages().into_iter().chain(first_bytes).chain(long_runs), agrees)
        .and_then(|()| kit::for_all(runs, agrees))
        .advise(ADVICE)?;
    kit::up_to(66_000, |len| {
        kit::on(&format!("{} equal bytes", show::number(len)), || agrees(&Message(vec![b'a'; len])))
    })
    .advise("A run can have any length, and needs only one literal.")
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("bytes", 80_000, |len| {
        let message = [b"ab".repeat(len / 4), vec![b'c'; len / 2]].concat();
        move || run_lengths(&message)
    })
    .advise(
        "Keep your position in a variable, and add each token's size to it. Do not copy the rest \
         of the message, or count more of a run than one match can hold.",
    )
}

fn runs(rng: &mut Rng, size: usize) -> Message {
    let mut message = Vec::new();
    for _ in 0..size / 8 {
        let longest = [2, 5, 5, 20, 600][rng.usize(..5)];
        message.extend(vec![rng.u8(..); rng.usize(1..=longest)]);
    }
    Message(message)
}
