use kit::{Advise, Damaged, Failure, Message, Outcome, samples, show};
use tree_header::FileError;

use super::headers::{self, LARGEST, header, reference_file, reference_parts, true_header};
use super::long::for_long_messages;
use crate::answer::{CountsError, decompress};

const LIMIT: u64 = 10_000;

pub fn opens_the_files_of_huff() -> Outcome {
    let opens =
        |message: &Message| restores_as(&reference_file(message), LIMIT, Ok(message.to_vec()));
    kit::for_each(["", "xxx"].map(Message::new), opens).advise(
        "These files have no codes. The counts alone say what the message is: their sum is its \
         length.",
    )?;
    kit::for_all(samples::message, opens)
        .and_then(|()| kit::for_each(samples::edge_messages(), opens))
        .advise(
            "Build the tree from the leaves as read_header gives them, lowest byte first. The \
             length is the sum of the counts, and the codes are MsbFirst.",
        )?;
    kit::on("the file for \"abb\", padded with ones", || {
        restores_as(&with_codes(b"abb", &[0b0111_1111]), LIMIT, Ok(b"abb".to_vec()))
    })
    .advise("The padding may hold any bits.")?;
    kit::on("the file for \"abb\", with the entry for b first", || {
        let file = [true_header(&[(b'b', 2), (b'a', 1)]), vec![0b0110_0000]].concat();
        restores_as(&file, LIMIT, Ok(b"abb".to_vec()))
    })
    .advise("The entries may come in any order. Use the leaves that `read_header` gives.")?;
    for_long_messages(|message| {
        restores_as(&reference_file(message), 100_000, Ok(message.to_vec()))
    })
    .advise("A count, and the sum of the counts, may need more than 16 bits. Keep them as u64s.")
}

pub fn keeps_to_the_limit() -> Outcome {
    let cases = [
        ("xxx", 3, true),
        ("xxx", 2, false),
        ("abbccc", 6, true),
        ("abbccc", 5, false),
        ("", 0, true),
    ];
    for (message, limit, fits) in cases {
        let expected = if fits { Ok(message.into()) } else { Err(CountsError::TooLong) };
        kit::on(&format!("the file for {message:?}, and a limit of {limit}"), || {
            restores_as(&reference_file(message.as_bytes()), limit, expected)
        })
        .advise("The limit is on the sum of the counts. A sum that equals it is fine.")?;
    }
    let huge = [(b'a', LARGEST), (b'b', LARGEST), (b'c', 2)];
    kit::on("counts that add up to 4,294,967,296, and no limit to speak of", || {
        let file = [true_header(&huge), vec![0]].concat();
        restores_as(&file, u64::MAX, Err(CountsError::Codes(FileError::EndsEarly)))
    })
    .advise(
        "Add the counts up as u64s, and set no memory aside for them: this file has one byte of \
         codes.",
    )?;
    kit::on("a file of 10 bytes that claims 2,147,483,647 a's, and a limit of 10,000", || {
        restores_as(&true_header(&huge[..1]), LIMIT, Err(CountsError::TooLong))
    })
    .advise("Compare the sum with the limit before you decode anything.")?;
    kit::on("the file for \"abb\", and a limit of 4,294,967,296", || {
        restores_as(&reference_file(b"abb"), 1 << 32, Ok(b"abb".to_vec()))
    })
    .advise("The limit can be any u64. Compare the sum with it just as it is.")
}

pub fn refuses_codes_that_do_not_match() -> Outcome {
    let refuses = |message: &[u8], codes: &[u8], error| {
        let what =
            format!("the header for {}, followed by {}", show::bytes(message), show::hex(codes));
        kit::on(&what, || restores_as(&with_codes(message, codes), LIMIT, Err(error)))
    };
    let left_over = CountsError::Codes(FileError::BytesLeftOver);
    refuses(b"abb", &[], CountsError::Codes(FileError::EndsEarly))
        .and_then(|()| refuses(b"abb", &[0x60, 0], left_over))
        .and_then(|()| refuses(b"xxx", &[0], left_over))
        .advise("`read_codes` notices this. Wrap its error with `map_err(CountsError::Codes)`.")?;
    refuses(b"", &[0], left_over).and_then(|()| refuses(b"", &[0xff, 1], left_over)).advise(
        "With no tree you cannot call `read_codes`, so look for more bytes yourself, and give \
         the error that it would.",
    )?;
    [0b0010_0000, 0b1110_0000]
        .into_iter()
        .try_for_each(|codes| refuses(b"abb", &[codes], CountsError::CountNotMet))
        .advise(
            "These codes give three symbols, but not one a and two b's. Count what you decoded, \
             and compare.",
        )?;
    // In the tree for "abcd", the codes are 00, 01, 10 and 11. Each of these gets two counts right.
    [0b00_00_10_11, 0b00_01_10_10, 0b00_01_01_11, 0b00_01_10_00]
        .into_iter()
        .try_for_each(|codes| refuses(b"abcd", &[codes], CountsError::CountNotMet))
        .and_then(|()| {
            kit::on("a header for 264 a's and 264 b's, and codes for 8 and 520", || {
                let file = [true_header(&[(b'a', 264), (b'b', 264)]), vec![0], vec![0xff; 65]];
                restores_as(&file.concat(), LIMIT, Err(CountsError::CountNotMet))
            })
        })
        .advise("Compare the whole count of every leaf with what you decoded.")
}

pub fn survives_any_damage() -> Outcome {
    let agrees = |Damaged(file): &Damaged| {
        let mut message = Vec::new();
        match huffman::classic::counts::decompress_stream(&file[..], &mut message, Some(LIMIT)) {
            Ok(_) => restores_as(file, LIMIT, Ok(message)),
            Err(why) => kit::ensure(decompress(file, LIMIT).is_err(), || {
                format!("Your code returned Ok, but huff refuses this file: {why}.")
            }),
        }
    };
    kit::for_all_cases(300, |rng, size| Damaged::random(rng, size, reference_file), agrees)
        .advise(
            "Refuse a file for the faults that CountsError lists, and for no others. Nothing in \
             a file may cause a panic.",
        )?;
    let faults = [
        (Vec::new(), CountsError::EndsInsideHeader),
        (header(1, &[(b'a', 0)], 0), CountsError::BadCount),
        (header(0, &[], 1), CountsError::WrongPadding),
    ];
    faults.into_iter().try_for_each(|(file, error)| {
        kit::on(&format!("the file {}", show::hex(&file)), || restores_as(&file, LIMIT, Err(error)))
            .advise("Start with `read_header`, and pass its error on with `?`.")
    })
}

pub fn opens_four_files() -> Outcome {
    headers::snapshot(
        "four files, in hexadecimal",
        |message| show::hex(&reference_file(message)),
        |message| match decompress(&reference_file(message), LIMIT) {
            Ok(restored) => show::bytes(&restored),
            Err(error) => format!("Err({error:?})"),
        },
        show::bytes,
    )
    .advise(
        "The length is the sum of the counts. Build the tree from the leaves as read_header \
         gives them.",
    )
}

pub fn keeps_pace() -> Outcome {
    kit::keeps_pace("symbols", 120_000, |count| {
        let each = (count / 8 * 4) as u64;
        let file = [true_header(&[(b'a', each), (b'b', each)]), vec![0x55; count / 8]].concat();
        move || decompress(&file, u64::MAX)
    })
    .advise(
        "Decode once with `read_codes`, and count once with `count_bytes`. Do not search, copy \
         or move the message for each symbol.",
    )
}

fn with_codes(message: &[u8], codes: &[u8]) -> Vec<u8> {
    [&reference_parts(message).0, codes].concat()
}

fn restores_as(file: &[u8], limit: u64, expected: Result<Vec<u8>, CountsError>) -> Outcome {
    let yours = decompress(file, limit);
    if yours == expected {
        return Ok(());
    }
    let [yours, expected] = [yours, expected].map(|result| {
        result.map_or_else(
            |error| format!("Err({error:?})"),
            |message| format!("Ok({})", show::bytes(&message)),
        )
    });
    let failure = Failure::new("Your result is wrong.").compare(&yours, &expected);
    Err(failure.context("The file:", &show::hex_dump(file)))
}
