use bitmaps::{Lengths, Node, Split, merge, pack, split};

use super::Figures;
use super::canvas::{CELL_HEIGHT, Canvas, Point, Tone, glyph};

const CELL: f64 = 28.0;
const MESSAGE: &[u8] = b"abracadabra";

pub fn figures() -> Figures {
    vec![
        ("regrouped.svg", regrouped()),
        ("split.svg", one_fork()),
        ("packing.svg", packing()),
        ("tree.svg", whole_tree()),
        ("shuffle.svg", shuffle()),
    ]
}

/// The code that both chapters use for "abracadabra".
pub fn abracadabra_lengths() -> Lengths {
    lengths_of(b"abcdr", &[1, 3, 3, 3, 3])
}

fn lengths_of(symbols: &[u8], lengths: &[u8]) -> Lengths {
    std::array::from_fn(|byte| {
        symbols.iter().position(|&symbol| usize::from(symbol) == byte).map_or(0, |at| lengths[at])
    })
}

fn side_tone(side: u8) -> Tone {
    if side == 0 { Tone::Blue } else { Tone::Orange }
}

/// A row of boxes with its name before it.
fn row(canvas: &mut Canvas, at: Point, name: &str, cells: impl Iterator<Item = (String, Tone)>) {
    canvas.label_to((at.0 - 10.0, at.1 + CELL_HEIGHT / 2.0), name, Tone::Muted);
    canvas.cells(at, CELL, cells);
}

fn letters(list: &[u8], tone: Tone) -> impl Iterator<Item = (String, Tone)> {
    list.iter().map(move |&byte| (glyph(byte), tone))
}

fn digits(sides: &[u8]) -> impl Iterator<Item = (String, Tone)> {
    sides.iter().map(|&side| (side.to_string(), side_tone(side)))
}

/// Each code as a column, with every bit in the colour of the node that reads it.
fn regrouped() -> String {
    let codes = huffman::canonical_codes(&abracadabra_lengths()).expect("the code is complete");
    let nodes = [("", Tone::Blue), ("1", Tone::Orange), ("10", Tone::Green), ("11", Tone::Red)];
    let mut bitmaps = nodes.map(|_| String::new());
    let mut canvas = Canvas::new(600.0, 150.0);
    for (index, &byte) in MESSAGE.iter().enumerate() {
        let x = 10.0 + 34.0 * index as f64;
        canvas.code((x + CELL / 2.0, 14.0), &glyph(byte), Tone::Plain);
        let code = codes[usize::from(byte)].as_ref().expect("each letter has a code").to_string();
        for (depth, bit) in code.char_indices() {
            let node = nodes.iter().position(|(path, _)| *path == &code[..depth]);
            let node = node.expect("these are all the branches");
            canvas.cell((x, 30.0 + 34.0 * depth as f64), CELL, &bit.to_string(), nodes[node].1);
            bitmaps[node].push(bit);
        }
    }
    for (((path, tone), bits), y) in nodes.iter().zip(bitmaps).zip([44.0, 78.0, 112.0, 134.0]) {
        let name = if path.is_empty() { "the root".to_owned() } else { format!("node {path}") };
        canvas.label_from((410.0, y), &name, *tone);
        canvas.code((476.0 + 4.2 * bits.len() as f64, y), &bits, *tone);
    }
    canvas.finish(
        "The codes of abracadabra, one column for each letter. The top row is the 11 bits that the \
         root reads, the second row the 6 of node 1, and the third is shared by nodes 10 and 11.",
    )
}

/// The root's list, dealt out to its children.
fn one_fork() -> String {
    let Split { sides, left, right } = split(MESSAGE, b"bcdr");
    let mut canvas = Canvas::new(520.0, 180.0);
    let (top, bottom) = (106.0, [60.0, 320.0]);
    row(&mut canvas, (top, 4.0), "list", letters(MESSAGE, Tone::Plain));
    row(&mut canvas, (top, 38.0), "sides", digits(&sides));
    let mut taken = [0.0; 2];
    for (index, &side) in sides.iter().enumerate() {
        let to = bottom[usize::from(side)] + CELL * (taken[usize::from(side)] + 0.5);
        canvas.arrow((top + CELL * (index as f64 + 0.5), 68.0), (to, 143.0), side_tone(side));
        taken[usize::from(side)] += 1.0;
    }
    row(&mut canvas, (bottom[0], 146.0), "left", letters(&left, side_tone(0)));
    row(&mut canvas, (bottom[1], 146.0), "right", letters(&right, side_tone(1)));
    canvas
        .finish("The list abracadabra has the sides 01101010110. It splits into aaaaa and brcdbr.")
}

/// Three values of width 3, the last of which crosses into a second byte.
fn packing() -> String {
    let (values, width) = ([6, 1, 5], 3);
    let tones = [Tone::Blue, Tone::Orange, Tone::Green];
    let mut canvas = Canvas::new(560.0, 126.0);
    canvas.label_to((66.0, 12.0), "position", Tone::Muted);
    for (index, byte) in pack(&values, width).into_iter().enumerate() {
        let left = 74.0 + 250.0 * index as f64;
        let x = |bit: usize| left + CELL * (7 - bit) as f64;
        for bit in 0..8 {
            let position = 8 * index + bit;
            let tone = tones.get(position / width).copied().unwrap_or(Tone::Muted);
            canvas.label((x(bit) + CELL / 2.0, 12.0), &position.to_string(), Tone::Muted);
            canvas.cell((x(bit), 24.0), CELL, &(byte >> bit & 1).to_string(), tone);
        }
        canvas.bracket(
            (left, x(0) + CELL),
            56.0,
            &format!("byte {index}: {byte:02x}"),
            Tone::Plain,
        );
    }
    for (index, (value, tone)) in values.iter().zip(tones).enumerate() {
        canvas.cell(
            (130.0 + 120.0 * index as f64, 94.0),
            100.0,
            &format!("{value} = {value:03b}"),
            tone,
        );
    }
    canvas.label_to((120.0, 108.0), "values", Tone::Muted);
    canvas.finish(
        "The values 6, 1 and 5 in width 3. The 6 takes positions 0 to 2, the 1 takes 3 to 5, and \
         the 5 takes 6 to 8, of which 8 is the lowest bit of the second byte.",
    )
}

/// Every node of a deeper tree, with its list and its bitmap.
fn whole_tree() -> String {
    let root = Node::from_lengths(&lengths_of(b" anibc", &[2, 2, 2, 3, 4, 4]));
    let mut canvas = Canvas::new(600.0, 384.0);
    let root = root.expect("the code is complete");
    draw_node(&mut canvas, &root, b"a banana in a cabin", (250.0, 4.0), &mut 0);
    canvas.finish(
        "The tree for a banana in a cabin. The bitmaps are written in the order root, 0, 1, 11, \
         111. The single leaves n and i have none.",
    )
}

/// `at` is the middle of the node's top edge, and `written` counts the bitmaps so far.
fn draw_node(canvas: &mut Canvas, node: &Node, list: &[u8], at: Point, written: &mut usize) {
    let (values, caption, tone) = match node {
        Node::Flat { width: 0, .. } => (Vec::new(), "a single leaf".to_owned(), Tone::Muted),
        Node::Flat { width, leaves } => {
            let bytes = bitmaps::encode(node, list);
            let values = bitmaps::unpack(&mut &bytes[..], *width, list.len());
            let leaves: Vec<String> = leaves.iter().map(|&leaf| glyph(leaf)).collect();
            (
                values.expect("it is whole"),
                format!("flat, above {}", leaves.join(" and ")),
                Tone::Green,
            )
        }
        Node::Fork { right, .. } => {
            (split(list, &right.leaves()).sides, "fork".to_owned(), Tone::Blue)
        }
    };
    let half = 7.0 * list.len() as f64 + 8.0;
    let height = if values.is_empty() { 28.0 } else { 48.0 };
    canvas.rect((at.0 - half, at.1), (2.0 * half, height), tone);
    for (index, &byte) in list.iter().enumerate() {
        let x = at.0 - half + 15.0 + 14.0 * index as f64;
        canvas.code((x, at.1 + 14.0), &glyph(byte), Tone::Plain);
        if let Some(value) = values.get(index) {
            canvas.code((x, at.1 + 34.0), &value.to_string(), Tone::Plain);
        }
    }
    if !values.is_empty() {
        *written += 1;
        canvas.circle((at.0 - half - 18.0, at.1 + 24.0), 11.0, Tone::Orange);
        canvas.label((at.0 - half - 18.0, at.1 + 24.0), &written.to_string(), Tone::Plain);
    }
    let Node::Fork { left, right } = node else {
        return canvas.label((at.0, at.1 + height + 12.0), &caption, tone);
    };
    canvas.label_from((at.0 + half + 8.0, at.1 + 24.0), &caption, tone);
    let parts = split(list, &right.leaves());
    let spread = 4.0 * list.len() as f64 + 48.0;
    for (child, list, bit, way) in [(left, parts.left, "0", -1.0), (right, parts.right, "1", 1.0)] {
        let (from, to) = ((at.0 + 12.0 * way, at.1 + 48.0), (at.0 + spread * way, at.1 + 102.0));
        canvas.line(&[from, to], Tone::Muted);
        canvas.code(((from.0 + to.0) / 2.0 + 16.0 * way, at.1 + 68.0), bit, Tone::Muted);
        draw_node(canvas, child, &list, to, written);
    }
}

/// Eight steps of a merge as one shuffle.
fn shuffle() -> String {
    let Split { sides, left, right } = split(b"a banana in a cabin", b"nibc");
    let sides = &sides[..8];
    let ones = sides.iter().filter(|&&side| side == 1).count();
    let source = [&left[..8], &right[..8]].concat();
    let positions: Vec<u8> = (0..16).collect();
    let picks = merge(sides, &positions[..8 - ones], &positions[8..8 + ones]);

    let mut canvas = Canvas::new(560.0, 236.0);
    let (top, bottom) = (96.0, 208.0);
    canvas.label((top + 4.0 * CELL, 10.0), "the next 8 of the left list", side_tone(0));
    canvas.label((top + 12.0 * CELL, 10.0), "the next 8 of the right list", side_tone(1));
    for &position in &positions {
        let x = top + CELL * f64::from(position);
        canvas.label((x + CELL / 2.0, 32.0), &position.to_string(), Tone::Muted);
        let tone = if picks.contains(&position) { side_tone(position / 8) } else { Tone::Muted };
        canvas.cell((x, 42.0), CELL, &glyph(source[usize::from(position)]), tone);
    }
    for (index, &pick) in picks.iter().enumerate() {
        let (from, to) =
            (top + CELL * (f64::from(pick) + 0.5), bottom + CELL * (index as f64 + 0.5));
        canvas.arrow((from, 72.0), (to, 131.0), side_tone(pick / 8));
    }
    let picked = picks.iter().map(|&pick| (glyph(source[usize::from(pick)]), side_tone(pick / 8)));
    row(&mut canvas, (bottom, 134.0), "the result", picked);
    let numbers = picks.iter().map(|pick| (pick.to_string(), Tone::Plain));
    row(&mut canvas, (bottom, 168.0), "indexes, from a table", numbers);
    row(&mut canvas, (bottom, 202.0), "one byte of the bitmap", digits(sides));
    canvas.finish(
        "One byte of the bitmap selects eight indexes from a table. One shuffle then copies the \
         bytes at those indexes from the two lists.",
    )
}
