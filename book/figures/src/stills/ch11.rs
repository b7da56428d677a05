use std::io::{Cursor, sink};

use big_alphabets::Code;
use huffman::classic::{chains, counts};
use huffman::{Counts, Tree};

use super::canvas::{Canvas, Tone, glyph};
use super::tree::Sketch;
use super::{Figures, RUNNING_EXAMPLE};

pub fn figures() -> Figures {
    let even: Vec<u8> = (b'A'..=b'z').cycle().take(58 * 1000).collect();
    vec![
        ("kraft.svg", kraft()),
        ("swap.svg", swap()),
        ("chains.svg", chains_beside_huffman()),
        ("sizes.md", sizes(&even)),
        ("even.txt", even.into_iter().map(char::from).collect()),
    ]
}

fn kraft() -> String {
    const WHOLE: f64 = 400.0;
    let mut canvas = Canvas::new(620.0, 178.0);
    let rows = [
        ("complete", &["0", "10", "110", "111"][..]),
        ("incomplete", &["0", "10", "110"]),
        ("over-full", &["0", "10", "11", "?"]),
    ];
    for (row, (name, codes)) in rows.into_iter().enumerate() {
        let y = 8.0 + 48.0 * row as f64;
        canvas.label_to((90.0, y + 14.0), name, Tone::Plain);
        canvas.rect((100.0, y), (WHOLE, 28.0), Tone::Muted);
        let mut x = 100.0;
        for &code in codes {
            let (length, tone) =
                if code == "?" { (2, Tone::Red) } else { (code.len(), Tone::Blue) };
            x = canvas.cell((x, y), WHOLE / f64::from(1 << length), code, tone);
        }
    }
    canvas.bracket((100.0, 100.0 + WHOLE), 142.0, "all strings of bits", Tone::Plain);
    canvas.finish("Codes as pieces of a bar. The lengths 1, 2, 3, 3 fill it; 1, 2, 3 leave a gap; 1, 2, 2, 2 do not fit.")
}

/// Sketches the tree of a complete code, with each symbol's count under its leaf.
fn sketch(codes: &[(u8, Code)], counts: &Counts<u8>, depth: usize) -> Sketch {
    if let [(symbol, _)] = codes {
        let note = counts.get(symbol).to_string();
        return Sketch { note, ..Sketch::new(glyph(*symbol), Tone::Blue, Vec::new()) };
    }
    let (right, left) = codes.iter().cloned().partition::<Vec<_>, _>(|(_, code)| code[depth]);
    Sketch::new("", Tone::Plain, [left, right].map(|side| sketch(&side, counts, depth + 1)).into())
}

fn cost(codes: &[(u8, Code)], counts: &Counts<u8>) -> u64 {
    codes.iter().map(|(symbol, code)| counts.get(symbol) * code.len() as u64).sum()
}

fn huffman_codes(counts: &Counts<u8>) -> Vec<(u8, Code)> {
    let table = huffman::CodeTable::from_tree(&Tree::from_counts(counts));
    table.iter().map(|(&symbol, code)| (symbol, code.iter().collect())).collect()
}

fn chains_codes(message: &[u8]) -> Vec<(u8, Code)> {
    let summary = chains::compress_stream(Cursor::new(message), sink()).expect("a byte is unused");
    summary.codes().into_iter().map(|(symbol, code)| (symbol, code.iter().collect())).collect()
}

fn swap() -> String {
    let counts = Counts::of(b"abracadabra");
    let after = huffman_codes(&counts);
    let mut before = after.clone();
    (before[0].0, before[2].0) = (after[2].0, after[0].0);
    let mut canvas = Canvas::new(520.0, 215.0);
    for (x, codes) in [(10.0, before), (300.0, after)] {
        let mut tree = sketch(&codes, &counts, 0);
        tree.restyle("", &|node, _| {
            if ["a", "c"].contains(&&*node.text) {
                node.tone = Tone::Orange;
            }
        });
        tree.draw(&mut canvas, (x, 12.0), (42.0, 42.0));
        canvas.label((x + 105.0, 198.0), &format!("{} bits", cost(&codes, &counts)), Tone::Plain);
    }
    canvas.arrow((236.0, 80.0), (284.0, 80.0), Tone::Orange);
    canvas.label((260.0, 64.0), "swap", Tone::Orange);
    canvas.finish("Swapping the rare c at depth 1 with the common a at depth 3 lowers the cost from 31 bits to 23.")
}

fn chains_beside_huffman() -> String {
    const MESSAGE: &[u8] = b"abcdefgh";
    let counts = Counts::of(MESSAGE);
    let mut canvas = Canvas::new(620.0, 235.0);
    for (x, name, codes) in
        [(6.0, "chains", chains_codes(MESSAGE)), (330.0, "Huffman", huffman_codes(&counts))]
    {
        sketch(&codes, &counts, 0).draw(&mut canvas, (x, 12.0), (35.0, 38.0));
        let caption = format!("{name}: {} bits", cost(&codes, &counts));
        canvas.label((x + 140.0, 218.0), &caption, Tone::Plain);
    }
    canvas.finish("For eight equally common symbols, the chains tree is two chains, four levels deep. The Huffman tree is level, and three deep.")
}

fn sizes(even: &[u8]) -> String {
    let mut table = "| Message | Bytes | As `counts` | As `chains` | Bits that `chains` wastes |\n\
        |---|--:|--:|--:|--:|\n"
        .to_owned();
    let messages = [
        ("`abcdef`", &b"abcdef"[..]),
        ("the running example", RUNNING_EXAMPLE),
        ("58 equal counts", even),
    ];
    for (name, message) in messages {
        let counted = Counts::of(message);
        let wasted =
            cost(&chains_codes(message), &counted) - cost(&huffman_codes(&counted), &counted);
        let [huffman, suspect] = [counts::compress(message), chains::compress(message)]
            .map(|file| file.expect("a byte is unused").len());
        table += &format!("| {name} | {} | {huffman} | {suspect} | {wasted} |\n", message.len());
    }
    table
}
