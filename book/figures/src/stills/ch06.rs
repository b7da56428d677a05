use huffman::bits::{BitOrder, BitWriter};
use huffman::{CodeTable, Counts, Tree};

use super::Figures;
use super::canvas::{Canvas, Tone, glyph};

pub fn figures() -> Figures {
    vec![("packing.svg", packing()), ("filling.svg", filling()), ("orders.svg", orders())]
}

fn digit(bit: bool) -> String {
    u8::from(bit).to_string()
}

/// The codes of "abracadabra", cut into bytes.
fn packing() -> String {
    const BIT: f64 = 21.0;
    let message = b"abracadabra";
    let (tree, bits) = huffman::encode(message);
    let table = CodeTable::from_tree(&tree);
    let mut canvas = Canvas::new(610.0, 162.0);
    canvas.label_to((48.0, 42.0), "codes", Tone::Muted);
    canvas.label_to((48.0, 118.0), "bytes", Tone::Muted);

    let mut cells = Vec::new();
    for (byte, tone) in message.iter().zip([Tone::Blue, Tone::Orange].into_iter().cycle()) {
        let code = table.get(byte).expect("it is the message's own table");
        let middle = cells.len() as f64 + code.len() as f64 / 2.0;
        canvas.code((76.0 + BIT * middle, 14.0), &glyph(*byte), Tone::Plain);
        cells.extend(code.iter().map(|bit| (digit(bit), tone)));
    }
    canvas.cells((76.0, 28.0), BIT, cells.clone());
    cells.resize(8 * bits.as_bytes().len(), (digit(false), Tone::Muted));
    for (index, (byte, cells)) in bits.as_bytes().iter().zip(cells.chunks(8)).enumerate() {
        let left = 58.0 + (8.0 * BIT + 18.0) * index as f64;
        let right = canvas.cells((left, 104.0), BIT, cells.to_vec());
        canvas.arrow(
            (76.0 + BIT * (8.0 * index as f64 + 4.0), 62.0),
            ((left + right) / 2.0, 98.0),
            Tone::Muted,
        );
        canvas.bracket((left, right), 136.0, &format!("{byte:#04x}"), Tone::Plain);
    }
    canvas.finish("The 23 bits of abracadabra fill two bytes and seven bits of a third. One zero completes it.")
}

/// A writer's fields after each of the first bits of "abracadabra".
fn filling() -> String {
    const BIT: f64 = 30.0;
    let counts = Counts::of(b"abracadabra");
    let table = CodeTable::from_tree(&Tree::from_counts(&counts));
    let bits = table.encode(b"abra").expect("the tree holds these letters");
    let mut canvas = Canvas::new(560.0, 250.0);
    canvas.label_to((160.0, 12.0), "place", Tone::Muted);
    canvas.code((450.0, 12.0), "filled", Tone::Muted);
    for column in 0..8 {
        canvas.code(
            (170.0 + BIT * (f64::from(column) + 0.5), 12.0),
            &(7 - column).to_string(),
            Tone::Muted,
        );
    }
    for (row, filled) in [0, 1, 2, 3, 8, 0].into_iter().enumerate() {
        let y = 28.0 + 36.0 * row as f64;
        let what = match (row, filled) {
            (0, _) => "at the start".to_owned(),
            (_, 0) => "after sending".to_owned(),
            (_, 8) => "five more bits".to_owned(),
            _ => format!("write a {}", digit(bits.get(filled - 1) == Some(true))),
        };
        canvas.label_to((160.0, y + 14.0), &what, Tone::Plain);
        let new_from = if filled == 8 { 3 } else { filled.saturating_sub(1) };
        let cells = bits.iter().enumerate().map(|(index, bit)| match index {
            _ if index >= filled => (digit(false), Tone::Muted),
            _ if index >= new_from => (digit(bit), Tone::Orange),
            _ => (digit(bit), Tone::Blue),
        });
        canvas.cells((170.0, y), BIT, cells);
        canvas.code((450.0, y + 14.0), &filled.to_string(), Tone::Plain);
        if filled == 8 {
            canvas.label_from((470.0, y + 14.0), "full: send it", Tone::Green);
        }
    }
    canvas.finish("A byte is filled from place 7 down to place 0. When it holds eight bits it is sent, and cleared.")
}

/// The same three numbers, written in each order.
fn orders() -> String {
    const BIT: f64 = 27.0;
    let numbers = [(0b110, 3, Tone::Blue), (0b0001, 4, Tone::Orange), (0b10011, 5, Tone::Green)];
    let mut canvas = Canvas::new(580.0, 214.0);
    for (index, (value, count, tone)) in numbers.into_iter().enumerate() {
        let text = format!("write_bits(0b{value:0count$b}, {count})");
        canvas.code(([88.0, 282.0, 484.0][index], 14.0), &text, tone);
    }
    for (order, y) in [(BitOrder::MsbFirst, 66.0), (BitOrder::LsbFirst, 156.0)] {
        let mut writer = BitWriter::new(Vec::new(), order);
        let mut tones = Vec::new();
        for (value, count, tone) in numbers {
            writer.write_bits(value, count as u32).expect("a Vec accepts every write");
            tones.extend(vec![tone; count]);
        }
        tones.resize(16, Tone::Muted);
        canvas.code((48.0, y + 14.0), &format!("{order:?}"), Tone::Plain);
        for (index, byte) in
            writer.finish().expect("a Vec accepts every write").into_iter().enumerate()
        {
            let mut tones = tones[8 * index..][..8].to_vec();
            let left = 104.0 + (8.0 * BIT + 24.0) * index as f64;
            let mut ends = [(left + 4.0, y - 12.0), (left + 8.0 * BIT - 4.0, y - 12.0)];
            if order == BitOrder::LsbFirst {
                tones.reverse();
                ends.reverse();
            }
            canvas.arrow(ends[0], ends[1], Tone::Muted);
            let right = canvas.cells(
                (left, y),
                BIT,
                format!("{byte:08b}").chars().map(String::from).zip(tones),
            );
            canvas.label(
                ((left + right) / 2.0, y + 42.0),
                &format!("byte {index}: {byte:#04x}"),
                Tone::Muted,
            );
        }
    }
    canvas.finish("Three numbers packed into two bytes. MsbFirst fills each byte from the left, and LsbFirst from the right.")
}
