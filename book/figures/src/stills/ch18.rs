use gzip::{BitOrder, BitWriter, Token, best_lengths, codes_for, find_matches, run_symbols};
use huffman::BitString;

use super::Figures;
use super::canvas::{Canvas, Tone};

const BIT: f64 = 24.0;

pub fn figures() -> Figures {
    vec![
        ("bits.svg", bits()),
        ("nodes.svg", nodes()),
        ("match.svg", one_match()),
        ("runs.svg", runs()),
        ("member.svg", member()),
    ]
}

fn fixed_block(tokens: &[Token]) -> Vec<u8> {
    let mut bits = BitWriter::new(Vec::new(), BitOrder::LsbFirst);
    gzip::fixed_block(&mut bits, tokens, true)
        .and_then(|()| bits.finish())
        .expect("a Vec accepts every write")
}

fn in_reading_order(bytes: &[u8]) -> impl Iterator<Item = String> {
    bytes.iter().flat_map(|byte| (0..8).map(move |place| ((byte >> place) & 1).to_string()))
}

/// Draws `cells` in groups. Each group has a size, a tone and two lines of words under it.
pub fn groups(
    canvas: &mut Canvas,
    (mut x, y): (f64, f64),
    width: f64,
    cells: &mut dyn Iterator<Item = String>,
    groups: &[(usize, Tone, &str, &str)],
) {
    for &(size, tone, name, meaning) in groups {
        let end = canvas.cells((x, y), width, cells.take(size).map(|text| (text, tone)));
        canvas.bracket((x, end), y + 32.0, name, tone);
        if !meaning.is_empty() {
            canvas.label(((x + end) / 2.0, y + 66.0), meaning, Tone::Plain);
        }
        x = end;
    }
}

fn bits() -> String {
    let bytes = fixed_block(&[Token::Literal(b'a')]);
    let mut canvas = Canvas::new(620.0, 172.0);
    for (index, byte) in bytes.iter().enumerate() {
        let left = 30.0 + 8.0 * BIT * index as f64;
        canvas.code((left + 4.0 * BIT, 10.0), &format!("{byte:02x}"), Tone::Plain);
        canvas.rect((left + 2.0, 22.0), (8.0 * BIT - 4.0, 28.0), Tone::Plain);
        let middle = |column: usize| left + BIT * (column as f64 + 0.5);
        for (column, bit) in format!("{byte:08b}").chars().enumerate() {
            canvas.code((middle(column), 36.0), &bit.to_string(), Tone::Plain);
        }
        canvas.arrow((middle(7), 54.0), (middle(0), 90.0), Tone::Muted);
        canvas.arrow((middle(0), 54.0), (middle(7), 90.0), Tone::Muted);
    }
    let fields = [
        (1, Tone::Green, "last", ""),
        (2, Tone::Orange, "type 1", ""),
        (8, Tone::Blue, "the code of symbol 97", "the literal a"),
        (7, Tone::Green, "the code of symbol 256", "the end of the block"),
        (6, Tone::Muted, "padding", ""),
    ];
    groups(&mut canvas, (30.0, 96.0), BIT, &mut in_reading_order(&bytes), &fields);
    canvas.finish("The bytes 4b 04 00, each read from its lowest bit: last block, type 1, the literal a, the end of the block.")
}

fn nodes() -> String {
    let codes = huffman::canonical_codes(&[2, 1, 3, 3]).expect("the lengths are a complete code");
    let place = |node: usize| {
        let (depth, first) = (f64::from(node.ilog2()), 1 << node.ilog2());
        (20.0 + 520.0 * ((node - first) as f64 + 0.5) / first as f64, 20.0 + 52.0 * depth)
    };
    let path = |code: &BitString| -> Vec<usize> {
        let step = |node: &mut usize, bit| {
            *node = 2 * *node + usize::from(bit);
            Some(*node)
        };
        code.iter().scan(1, step).collect()
    };
    let paths: Vec<Vec<usize>> = codes.iter().flatten().map(path).collect();
    let nodes: std::collections::BTreeSet<usize> = paths.concat().into_iter().collect();

    let mut canvas = Canvas::new(580.0, 216.0);
    for &node in &nodes {
        let (from, to) = (place(node / 2), place(node));
        canvas.line(&[from, to], Tone::Plain);
        let side = if node % 2 == 0 { -10.0 } else { 10.0 };
        canvas.code(
            ((from.0 + to.0) / 2.0 + side, (from.1 + to.1) / 2.0 - 7.0),
            &(node % 2).to_string(),
            Tone::Muted,
        );
    }
    for node in nodes.into_iter().chain([1]) {
        let (x, y) = place(node);
        let symbol = paths.iter().position(|path| path.last() == Some(&node));
        canvas.circle((x, y), 15.0, if symbol.is_some() { Tone::Blue } else { Tone::Plain });
        canvas.code((x, y), &node.to_string(), Tone::Plain);
        if let Some(symbol) = symbol {
            canvas.label((x, y + 27.0), &format!("symbol {symbol}"), Tone::Blue);
        }
    }
    canvas.finish("The codes 10, 0, 110 and 111 lead from node 1 to the nodes 6, 2, 14 and 15.")
}

fn one_match() -> String {
    let token = Token::Match { length: 20, distance: 100 };
    let (length, Some(distance)) = gzip::token_symbols(token) else {
        unreachable!("a match has a distance")
    };
    let lengths = gzip::fixed_lengths();
    let words = [(length, 20, &lengths.literals), (distance, 100, &lengths.distances)].map(
        |(symbol, value, lengths)| {
            let code = codes_for(lengths)[symbol.number].expect("every fixed symbol has a code");
            [
                (
                    usize::from(code.length),
                    Tone::Blue,
                    format!("symbol {}", symbol.number),
                    format!("base {}", value - symbol.extra),
                ),
                (
                    symbol.extra_bits as usize,
                    Tone::Orange,
                    "extra".to_owned(),
                    format!("+ {}", symbol.extra),
                ),
            ]
        },
    );
    let fields: Vec<_> = words
        .iter()
        .flatten()
        .map(|(size, tone, name, meaning)| (*size, *tone, &**name, &**meaning))
        .collect();
    let mut canvas = Canvas::new(500.0, 104.0);
    canvas.label((22.0 + 4.5 * BIT, 10.0), "length 20", Tone::Plain);
    canvas.label((22.0 + 14.0 * BIT, 10.0), "distance 100", Tone::Plain);
    groups(
        &mut canvas,
        (22.0, 26.0),
        BIT,
        &mut in_reading_order(&fixed_block(&[token])).skip(3),
        &fields,
    );
    canvas.finish("Length 20 is symbol 269 and the extra value 1. Distance 100 is symbol 13 and the extra value 3.")
}

fn runs() -> String {
    let lengths = best_lengths(&find_matches(b"abracadabra"));
    let list = [&lengths.literals[..259], &lengths.distances[..6]].concat();
    let mut canvas = Canvas::new(640.0, 146.0);
    for (y, name) in [(20.0, "read"), (78.0, "lengths"), (108.0, "for")] {
        canvas.label_to((52.0, y), name, Tone::Muted);
    }
    let (mut x, mut done, mut border) = (58.0, 0, 0.0);
    for run in run_symbols(&list) {
        let covered = run.extra + [3, 3, 11].get(run.number.wrapping_sub(16)).unwrap_or(&1);
        let (width, tone, read, made) = match covered {
            1 => (28.0, Tone::Blue, run.number.to_string(), run.number.to_string()),
            _ => (
                64.0,
                Tone::Orange,
                format!("{}+{}", run.number, run.extra),
                format!("{covered}×0"),
            ),
        };
        if done == 259 {
            border = x;
        }
        let middle = x + width / 2.0;
        canvas.cell((x, 6.0), width, &read, tone);
        canvas.arrow((middle, 38.0), (middle, 60.0), Tone::Muted);
        x = canvas.cell(
            (x, 64.0),
            width,
            &made,
            if list[done] == 0 { Tone::Plain } else { Tone::Blue },
        );
        match done {
            _ if list[done] == 0 => {}
            ..256 => {
                canvas.label((middle, 108.0), &char::from(done as u8).to_string(), Tone::Plain)
            }
            _ => canvas.label((middle, 108.0), &(done % 259).to_string(), Tone::Plain),
        }
        done += covered;
    }
    canvas.bracket((58.0, border), 118.0, "259 literal/length symbols", Tone::Muted);
    canvas.bracket((border, x), 118.0, "6 distances", Tone::Muted);
    canvas.finish("Fourteen run symbols expand to 265 code lengths, of which eight are not zero.")
}

fn member() -> String {
    const BYTE: f64 = 27.0;
    // What GNU gzip 1.12 wrote.
    let file = b"\x1f\x8b\x08\x08\x00\xe1\x0b\x5e\x00\x03hamlet\0\
        \x2b\xc9\x57\x48\x4a\x55\xc8\x2f\x52\xc8\xcb\x2f\x51\x28\x01\x71\x00\x9a\xb4\x46\x5a\x12\x00\x00\x00";
    let rows: [&[(usize, Tone, &str, &str)]; 3] = [
        &[
            (3, Tone::Blue, "signature", ""),
            (1, Tone::Orange, "flags", ""),
            (6, Tone::Muted, "time, effort, system", ""),
            (7, Tone::Orange, "name: hamlet, and a 0", ""),
        ],
        &[(17, Tone::Plain, "a DEFLATE stream: one fixed block", "")],
        &[(4, Tone::Green, "CRC-32", ""), (4, Tone::Blue, "size: 18", "")],
    ];
    let mut canvas = Canvas::new(550.0, 204.0);
    let mut bytes = file.iter().map(|byte| format!("{byte:02x}"));
    for (row, (name, fields)) in ["header", "stream", "trailer"].into_iter().zip(rows).enumerate() {
        let y = 4.0 + 70.0 * row as f64;
        canvas.label_to((62.0, y + 14.0), name, Tone::Muted);
        groups(&mut canvas, (72.0, y), BYTE, &mut bytes, fields);
    }
    canvas.finish("The 42 bytes of hamlet.gz: a header with a file name, a stream of 17 bytes, a checksum and a size.")
}
