use huffman::{BitString, CodeTable, Counts, Tree};

use super::canvas::{Canvas, Tone, glyph};
use super::tree::Sketch;
use super::{Figures, RUNNING_EXAMPLE};

const MESSAGE: &[u8] = b"a banana in a cabin";

/// A real text that never changes, so that what the book says about it stays true.
pub const LICENCE: &[u8] = include_bytes!("../../../../LICENSE-APACHE");

pub fn figures() -> Figures {
    vec![
        ("trees.svg", trees()),
        ("bar.svg", bar()),
        ("starts.md", starts()),
        ("headers.md", headers()),
    ]
}

/// Returns the length of each byte's Huffman code.
pub fn huffman_lengths(message: &[u8]) -> Vec<u8> {
    let table = CodeTable::from_tree(&Tree::from_counts(&Counts::of(message)));
    (0..=u8::MAX).map(|byte| table.get(&byte).map_or(0, |code| code.len() as u8)).collect()
}

/// Returns the canonical codes for `lengths`, whose first is that of the byte `first`.
pub fn canonical(first: u8, lengths: &[u8]) -> Vec<(u8, String)> {
    let codes = huffman::canonical_codes(lengths).expect("a figure's lengths are complete");
    let used = (first..=u8::MAX).zip(codes);
    used.filter_map(|(byte, code)| Some((byte, code?.to_string()))).collect()
}

/// Sketches the tree of a complete code below `path`. `note` gives the text under each leaf.
pub fn sketch(codes: &[(u8, String)], path: &str, note: &dyn Fn(u8, &str) -> String) -> Sketch {
    if let Some(&(byte, _)) = codes.iter().find(|(_, code)| code == path) {
        return Sketch { note: note(byte, path), ..Sketch::new(glyph(byte), Tone::Blue, vec![]) };
    }
    let child =
        |bit: &str| Sketch { edge: bit.to_owned(), ..sketch(codes, &format!("{path}{bit}"), note) };
    Sketch::new("", Tone::Plain, vec![child("0"), child("1")])
}

fn trees() -> String {
    let table = CodeTable::from_tree(&Tree::from_counts(&Counts::of(MESSAGE)));
    let merged = table.iter().map(|(&byte, code)| (byte, BitString::to_string(code))).collect();
    let sorted = canonical(0, &huffman_lengths(MESSAGE));
    let mut canvas = Canvas::new(630.0, 276.0);
    for (left, title, codes) in [(5.0, "as merged", merged), (335.0, "canonical", sorted)] {
        canvas.label((left + 110.0, 10.0), title, Tone::Plain);
        sketch(&codes, "", &|_, code| code.to_owned()).draw(
            &mut canvas,
            (left, 36.0),
            (48.0, 50.0),
        );
    }
    canvas.finish(
        "Two trees with each symbol at the same depth. In the canonical one, the leaves get deeper from left to right.",
    )
}

/// Lays each code over the strings of three bits that start with it.
fn bar() -> String {
    const SLOT: f64 = 44.0;
    const LEFT: f64 = 90.0;
    let rows: [(&[u8], &str); 3] =
        [(&[1, 2, 3, 3], "complete"), (&[2, 2, 3], "incomplete"), (&[1, 2, 2, 3], "over-full")];
    let mut canvas = Canvas::new(600.0, 166.0);
    for slot in 0..8 {
        canvas.code(
            (LEFT + SLOT * (f64::from(slot) + 0.5), 14.0),
            &format!("{slot:03b}"),
            Tone::Muted,
        );
    }
    for (row, (lengths, verdict)) in rows.into_iter().enumerate() {
        let y = 34.0 + 46.0 * row as f64;
        let names: Vec<String> = lengths.iter().map(u8::to_string).collect();
        canvas.label_to((LEFT - 14.0, y + 14.0), &names.join(", "), Tone::Plain);
        canvas.label_from((LEFT + 9.0 * SLOT + 14.0, y + 14.0), verdict, Tone::Plain);
        let mut slot = 0;
        for &length in lengths {
            let slots = 8 >> length;
            let code = format!("{:01$b}", slot / slots, usize::from(length));
            let (text, tone) = if slot < 8 { (&*code, Tone::Blue) } else { ("?", Tone::Red) };
            canvas.cell((LEFT + SLOT * f64::from(slot), y), SLOT * f64::from(slots), text, tone);
            slot += slots;
        }
        let free = (slot..8).map(|_| (String::new(), Tone::Muted));
        canvas.cells((LEFT + SLOT * f64::from(slot), y), SLOT, free);
    }
    canvas.finish(
        "The lengths 1, 2, 3, 3 cover all eight strings of three bits. 2, 2, 3 leave three over. \
         1, 2, 2, 3 have no room for their last code.",
    )
}

fn starts() -> String {
    let codes = canonical(0, &huffman_lengths(MESSAGE));
    let mut text = "| Length | Count | Starts at | The codes |\n|--:|--:|--:|---|\n".to_owned();
    let (mut start, mut sum) = (0, "0".to_owned());
    for length in 1..=4 {
        let of_this_length = codes.iter().filter(|(_, code)| code.len() == length);
        let listed: Vec<String> = of_this_length.map(|(_, code)| format!("`{code}`")).collect();
        let count = listed.len();
        text += &format!("| {length} | {count} | {sum} | {} |\n", listed.join(" "));
        let next = (start + count) * 2;
        (start, sum) = (next, format!("({start} + {count}) × 2 = {next}"));
    }
    text
}

fn headers() -> String {
    let all_bytes: Vec<u8> = (0..=u8::MAX).collect();
    let mut text =
        "| Message | Symbols | Counts | Tree | Lengths, in runs |\n|---|--:|--:|--:|--:|\n"
            .to_owned();
    for (name, message) in [
        ("the running example", RUNNING_EXAMPLE),
        ("the file `LICENSE-APACHE`", LICENCE),
        ("each of the 256 bytes once", &all_bytes),
    ] {
        let symbols = Counts::of(message).len();
        let (counts, tree) = (4 + 5 * symbols, (10 * symbols).div_ceil(8));
        let lengths = huffman_lengths(message);
        let runs: usize = lengths.chunk_by(u8::eq).map(|run| run.len().div_ceil(16)).sum();
        text += &format!("| {name} | {symbols} | {counts} | {tree} | {runs} |\n");
    }
    text
}
