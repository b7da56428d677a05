use gzip::{dynamic_block, find_matches, fixed_block, size_of_trial, stored_blocks};
use huffman::Counts;

use super::canvas::{Canvas, Tone};
use super::ch17::{LICENCE, with_commas};
use super::ch18::groups;
use super::{Figures, RUNNING_EXAMPLE};

pub fn figures() -> Figures {
    vec![
        ("plan.svg", plan()),
        ("order.svg", order()),
        ("types.md", types()),
        ("journey.svg", journey()),
    ]
}

fn plan() -> String {
    let stages = [
        ("message", "", ""),
        ("tokens", "find matches", "chapter 17"),
        ("symbols", "look up", "this chapter"),
        ("lengths", "count, merge", "chapter 13"),
        ("codes", "hand out", "chapter 12"),
        ("bytes", "pack", "chapter 6"),
    ];
    let mut canvas = Canvas::new(630.0, 84.0);
    for (index, (thing, step, source)) in stages.into_iter().enumerate() {
        let left = 4.0 + 110.0 * index as f64;
        canvas.cell((left, 28.0), 72.0, thing, Tone::Blue);
        if index > 0 {
            let tone = if source == "this chapter" { Tone::Orange } else { Tone::Muted };
            canvas.arrow((left - 34.0, 42.0), (left - 4.0, 42.0), tone);
            canvas.label((left - 19.0, 12.0), step, Tone::Plain);
            canvas.label((left - 19.0, 72.0), source, tone);
        }
    }
    canvas.finish("A message becomes tokens, symbols, code lengths, codes and bytes. Earlier chapters supply all but one step.")
}

fn order() -> String {
    let codes = gzip::codes_for(&gzip::fixed_lengths().literals);
    let code = codes[usize::from(b'a')].expect("every fixed symbol has a code");
    let reversed = gzip::Code { bits: code.bits.reverse_bits() >> (32 - code.length), ..code };
    let mut canvas = Canvas::new(560.0, 84.0);
    for (left, title, sent, tone) in [
        (50.0, "from the highest bit", code, Tone::Green),
        (318.0, "with write_bits", reversed, Tone::Red),
    ] {
        let symbol = codes.iter().position(|&code| code == Some(sent)).expect("both are codes");
        let meaning = format!("read as {}", char::from(symbol as u8));
        canvas.label((left + 96.0, 10.0), title, Tone::Plain);
        let bits = format!("{:08b}", sent.bits);
        groups(
            &mut canvas,
            (left, 24.0),
            24.0,
            &mut bits.chars().map(String::from),
            &[(8, tone, &meaning, "")],
        );
    }
    canvas.finish("Sent from its highest bit, the code 10010001 is read as a. Sent from its lowest, it is read as Y.")
}

fn types() -> String {
    let every_byte: Vec<u8> = (0..=255).collect();
    let rows = [
        ("The bytes 0 to 255, once each", every_byte.as_slice()),
        ("`this is an example of a huffman tree`", RUNNING_EXAMPLE),
        ("`LICENSE-APACHE`", LICENCE),
    ];
    let line = |(name, message): (&str, &[u8])| {
        let tokens = find_matches(message);
        let sizes = [
            size_of_trial(|bits| stored_blocks(bits, message, true)),
            size_of_trial(|bits| fixed_block(bits, &tokens, true)),
            size_of_trial(|bits| dynamic_block(bits, &tokens, true)),
        ]
        .map(|size| size.expect("a Vec accepts every write"));
        let cell = |size: usize| {
            let mark = if sizes.iter().min() == Some(&size) { "**" } else { "" };
            format!(" {mark}{}{mark} |", with_commas(size))
        };
        format!("| {name} | {} |{}\n", with_commas(message.len()), sizes.map(cell).concat())
    };
    format!(
        "| Message | Bytes | Stored | Fixed | Dynamic |\n|---|--:|--:|--:|--:|\n{}",
        rows.map(line).concat()
    )
}

fn journey() -> String {
    let counts = Counts::of(LICENCE);
    let price = |token: &lz77::Token| if token.size() == 1 { 9 } else { 24 };
    let rows = [
        ("as it is", 8 * LICENCE.len(), Tone::Plain),
        ("fixed-length code (0)", counts.fixed_code_length() as usize * LICENCE.len(), Tone::Plain),
        ("Huffman code (4)", huffman::encode(LICENCE).1.len(), Tone::Blue),
        ("LZ77 (17)", find_matches(LICENCE).iter().map(price).sum(), Tone::Orange),
        (
            "both: your .gz (19)",
            8 * gzip::gzip(LICENCE).expect("a Vec accepts every write").len(),
            Tone::Green,
        ),
    ];
    let width = |bits: f64| 360.0 * bits / (8 * LICENCE.len()) as f64;
    let mut canvas = Canvas::new(620.0, 196.0);
    for (row, (name, bits, tone)) in rows.into_iter().enumerate() {
        let y = 4.0 + 33.0 * row as f64;
        canvas.label_to((152.0, y + 12.0), name, Tone::Plain);
        canvas.rect((160.0, y), (width(bits as f64), 24.0), tone);
        let words = format!("{} bytes", with_commas(bits.div_ceil(8)));
        canvas.label_to((615.0, y + 12.0), &words, Tone::Plain);
    }
    let floor = 160.0 + width(counts.entropy() * LICENCE.len() as f64);
    canvas.line(&[(floor, 0.0), (floor, 172.0)], Tone::Muted);
    canvas.label((floor, 184.0), "the entropy of its bytes", Tone::Muted);
    canvas.finish("The licence shrinks with each method. The Huffman code stops at the entropy, and the gzip file is far below it.")
}
