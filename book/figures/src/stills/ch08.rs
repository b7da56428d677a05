use huffman::classic::{counts, tree};
use huffman::{CodeTable, Counts, Tree};

use super::canvas::{Canvas, Tone, glyph};
use super::tree::Sketch;
use super::{Figures, RUNNING_EXAMPLE};

pub fn figures() -> Figures {
    vec![
        ("layout.svg", layout()),
        ("two-trees.svg", two_trees()),
        ("sizes.md", sizes()),
        ("flips.md", flips()),
    ]
}

fn counts_file(message: &[u8]) -> Vec<u8> {
    counts::compress(message).expect("the counts are small")
}

fn tree_file(message: &[u8]) -> Vec<u8> {
    tree::compress(message).expect("the format holds every message")
}

fn layout() -> String {
    const BYTE: f64 = 36.0;
    let message = b"aaaaabbc";
    let (leaves, file) = (Counts::of(message), counts_file(message));
    let bits = huffman::encode(message).1;
    let mut rows = vec![(vec![Tone::Plain; 4], format!("{} entries follow", leaves.len()))];
    for &(byte, count) in leaves.as_slice() {
        let tones = [vec![Tone::Blue], vec![Tone::Orange; 4]].concat();
        rows.push((tones, format!("the byte {}, and its count: {count}", glyph(byte))));
    }
    let padding = 8 * bits.as_bytes().len() - bits.len();
    rows.push((vec![Tone::Plain], format!("the last {padding} bits are padding")));
    rows.push((vec![Tone::Green; bits.as_bytes().len()], format!("the codes: {bits}")));

    let mut canvas = Canvas::new(460.0, 210.0);
    let mut bytes = file.iter().map(|byte| format!("{byte:02x}"));
    for (row, (tones, meaning)) in rows.into_iter().enumerate() {
        let y = 4.0 + 34.0 * row as f64;
        canvas.cells((30.0, y), BYTE, bytes.by_ref().take(tones.len()).zip(tones));
        canvas.label_from((46.0 + 5.0 * BYTE, y + 14.0), &meaning, Tone::Plain);
    }
    canvas.finish("A counts file: the number of entries, three entries, the number of padding bits, and two bytes of codes.")
}

/// The trees for the same counts, with the leaves entering in opposite orders.
fn two_trees() -> String {
    let message = b"aaaaabbcd";
    let rising = Counts::of(message).as_slice().to_vec();
    let falling: Vec<_> = rising.iter().rev().copied().collect();
    let [writers, readers] =
        [rising, falling].map(|leaves| Tree::from_leaves(leaves).expect("the counts are small"));
    let bits =
        CodeTable::from_tree(&writers).encode(message).expect("it is the message's own table");
    let mut canvas = Canvas::new(560.0, 292.0);
    for (tree, x, title) in
        [(&writers, 30.0, "lowest byte first"), (&readers, 320.0, "highest byte first")]
    {
        let decoded = huffman::decode(tree, &bits).expect("the two trees have one shape");
        let tone = if decoded == message { Tone::Green } else { Tone::Red };
        canvas.label((x + 104.0, 12.0), title, Tone::Plain);
        Sketch::of(tree).draw(&mut canvas, (x, 46.0), (52.0, 56.0));
        canvas.code((x + 104.0, 274.0), &format!("{bits} → {}", decoded.escape_ascii()), tone);
    }
    canvas.finish("Two optimal trees for the same counts. They swap c and d, so the same bits decode to different messages.")
}

fn sizes() -> String {
    let mut table =
        "| Message | Bytes | Codes alone | `tree` file | `counts` file |\n|---|--:|--:|--:|--:|\n"
            .to_owned();
    let rows = [
        ("the running example", RUNNING_EXAMPLE.to_vec()),
        ("the same, 5 times", RUNNING_EXAMPLE.repeat(5)),
        ("the same, 1000 times", RUNNING_EXAMPLE.repeat(1000)),
        ("each of the 256 bytes once", (0..=255).collect()),
    ];
    for (name, message) in rows {
        let codes = huffman::encode(&message).1.as_bytes().len();
        let (tree, counts) = (tree_file(&message).len(), counts_file(&message).len());
        table += &format!("| {name} | {} | {codes} | {tree} | {counts} |\n", message.len());
    }
    table
}

/// What becomes of the running example's files when each bit in turn is flipped.
fn flips() -> String {
    let row = |name: &str, file: Vec<u8>, decompress: fn(&[u8]) -> Option<Vec<u8>>| {
        let [mut refused, mut harmless, mut wrong] = [0; 3];
        for bit in 0..8 * file.len() {
            let mut damaged = file.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            match decompress(&damaged) {
                None => refused += 1,
                Some(message) if message == RUNNING_EXAMPLE => harmless += 1,
                Some(_) => wrong += 1,
            }
        }
        format!("| `{name}` | {} | {refused} | {harmless} | {wrong} |\n", 8 * file.len())
    };
    "| Format | Bits | Refused | Right message | Wrong message, no error |\n|---|--:|--:|--:|--:|\n"
        .to_owned()
        + &row("tree", tree_file(RUNNING_EXAMPLE), |file| tree::decompress(file).ok())
        + &row("counts", counts_file(RUNNING_EXAMPLE), |file| counts::decompress(file).ok())
}
