//! Messages that are longer than the random ones.

use kit::{Outcome, show};

/// Returns a message that is mostly `a`. Its last bytes are special, so that losing them shows.
fn mostly_a(length: usize) -> Vec<u8> {
    let mut message = [&[b'a'; 100][..], b"b"].concat().repeat(length.div_ceil(101));
    message.truncate(length - 3);
    message.extend(b"ccd");
    message
}

/// Runs `test` on messages of round lengths, and then on some that are ever longer.
pub fn for_long_messages(test: impl Fn(&[u8]) -> Outcome) -> Outcome {
    // At this length, the count of `a` is just too large for 16 bits.
    const LONGEST: usize = 66_301;
    let attempt = |length| {
        let input = format!("a message of {} bytes, most of them 'a'", show::number(length));
        kit::on(&input, || test(&mostly_a(length)))
    };
    [10, 100, 256, 1000, 4096].into_iter().try_for_each(attempt)?;
    kit::up_to(LONGEST, attempt)
}
