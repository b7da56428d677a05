use table_decoding::{Code, Entry, Table, build_table, decode_one, peek};

use super::Figures;
use super::canvas::{Canvas, Tone, glyph};
use super::ch12::canonical;

const LENGTHS: [u8; 4] = [1, 2, 3, 3];
const TONES: [Tone; 4] = [Tone::Blue, Tone::Orange, Tone::Green, Tone::Red];

pub fn figures() -> Figures {
    vec![("table.svg", entries()), ("peek.svg", window()), ("steps.svg", steps())]
}

fn table() -> Table {
    let as_code = |(_, digits): (u8, String)| {
        let bits = u32::from_str_radix(&digits, 2).ok()?;
        Some(Code { bits, length: digits.len() as u8 })
    };
    build_table(&canonical(b'a', &LENGTHS).into_iter().map(as_code).collect::<Vec<_>>())
}

fn letter_and_tone(entry: Entry) -> (String, Tone) {
    (glyph(b'a' + entry.symbol), TONES[usize::from(entry.symbol)])
}

fn entries() -> String {
    const SLOT: f64 = 68.0;
    const LEFT: f64 = 70.0;
    let mut canvas = Canvas::new(620.0, 124.0);
    for (y, name) in [(12.0, "index"), (42.0, "symbol"), (70.0, "length")] {
        canvas.label_to((LEFT - 10.0, y), name, Tone::Muted);
    }
    for (index, entry) in table().entries.into_iter().flatten().enumerate() {
        let (x, (letter, tone)) = (LEFT + SLOT * index as f64, letter_and_tone(entry));
        canvas.code((x + SLOT / 2.0, 12.0), &format!("{index:03b}"), Tone::Plain);
        canvas.cell((x, 28.0), SLOT, &letter, tone);
        canvas.cell((x, 56.0), SLOT, &entry.length.to_string(), tone);
    }
    let mut x = LEFT;
    for ((_, code), tone) in canonical(b'a', &LENGTHS).into_iter().zip(TONES) {
        let end = x + SLOT * f64::from(8 >> code.len());
        canvas.bracket((x, end), 90.0, &format!("code {code}"), tone);
        x = end;
    }
    canvas.finish("A table of eight entries: four for a, two for b, and one each for c and d.")
}

/// The two shifts of a peek.
fn window() -> String {
    const BIT: f64 = 16.0;
    const LEFT: f64 = 112.0;
    let (bytes, skipped, width) = ([0b1011_0111, 0b0100_1101, 0b1110_1001, 0b1001_1100], 5, 6);
    let joined = u32::from_be_bytes(bytes);
    let rows = [
        ("four bytes".to_owned(), joined, skipped),
        (format!("left by {skipped}"), joined << skipped, 0),
        (format!("right by 32 − {width}"), peek(&bytes, skipped, width as u8) as u32, 32 - width),
    ];
    let mut canvas = Canvas::new(630.0, 160.0);
    for byte in 0..4 {
        let x = LEFT + 8.0 * BIT * f64::from(byte);
        canvas.bracket((x, x + 8.0 * BIT), 36.0, &format!("byte {}", byte + 1), Tone::Muted);
    }
    for ((name, value, first), y) in rows.into_iter().zip([4.0, 76.0, 124.0]) {
        canvas.label_to((LEFT - 8.0, y + 14.0), &name, Tone::Plain);
        let cell = |place: usize| {
            let wanted = (first..first + width).contains(&place);
            (
                ((value >> (31 - place)) & 1).to_string(),
                if wanted { Tone::Orange } else { Tone::Plain },
            )
        };
        canvas.cells((LEFT, y), BIT, (0..32).map(cell));
    }
    canvas.finish(
        "Six bits of a 32-bit number are shifted left to its top, and then right to its bottom, where they stand alone.",
    )
}

/// Each peek that decodes one byte, the last of which reaches past its end.
fn steps() -> String {
    const BIT: f64 = 28.0;
    const LEFT: f64 = 90.0;
    let (table, bytes) = (table(), [0b1101_0100]);
    let bit = |position: usize| peek(&bytes, position, 1).to_string();
    let mut canvas = Canvas::new(520.0, 206.0);
    canvas.label_to((LEFT - 12.0, 18.0), "the byte", Tone::Plain);
    let end = canvas.cells((LEFT, 4.0), BIT, (0..8).map(|position| (bit(position), Tone::Plain)));
    let end = canvas.cells((end, 4.0), BIT, (8..10).map(|position| (bit(position), Tone::Muted)));
    canvas.label_from((end + 16.0, 18.0), "past the end", Tone::Muted);
    let (mut position, mut y) = (0, 56.0);
    while let Ok(entry) = decode_one(&table, &bytes, position) {
        let ((letter, tone), length) = (letter_and_tone(entry), usize::from(entry.length));
        canvas.label_to((LEFT - 12.0, y + 14.0), &format!("position {position}"), Tone::Plain);
        let cell =
            |offset| (bit(position + offset), if offset < length { tone } else { Tone::Muted });
        canvas.cells((LEFT + BIT * position as f64, y), BIT, (0..table.width.into()).map(cell));
        canvas.label_from((end + 16.0, y + 14.0), &format!("{letter}, length {length}"), tone);
        (position, y) = (position + length, y + 38.0);
    }
    canvas.finish(
        "Four peeks of three bits decode the byte 11010100 as cbba. The last peek reaches two bits past the end.",
    )
}
