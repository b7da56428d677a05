use huffman::{CodeTable, Counts, Tree};

use super::canvas::{Canvas, Tone, glyph};
use super::{Figures, RUNNING_EXAMPLE};

pub fn figures() -> Figures {
    vec![("encoding.svg", encoding()), ("sizes.svg", sizes())]
}

fn encoding() -> String {
    const BIT: f64 = 22.0;
    let message = b"abracadabra";
    let table = CodeTable::from_tree(&Tree::from_counts(&Counts::of(message)));
    let mut canvas = Canvas::new(600.0, 130.0);
    canvas.label_to((70.0, 20.0), "message", Tone::Muted);
    canvas.label_to((70.0, 84.0), "bits", Tone::Muted);
    let mut x = 82.0;
    for (index, byte) in message.iter().enumerate() {
        let code = table.get(byte).expect("it is the message's own table");
        let (middle, tone) =
            (x + BIT * code.len() as f64 / 2.0, [Tone::Blue, Tone::Orange][index % 2]);
        canvas.code((middle, 20.0), &glyph(*byte), Tone::Plain);
        canvas.arrow((middle, 34.0), (middle, 64.0), tone);
        x = canvas.cells((x, 70.0), BIT, code.iter().map(|bit| (u8::from(bit).to_string(), tone)));
    }
    canvas.bracket((82.0, x), 103.0, &format!("{} bits", (x - 82.0) / BIT), Tone::Muted);
    canvas.finish("Each letter of abracadabra above its code. Joined, the codes make 23 bits.")
}

fn sizes() -> String {
    let counts = Counts::of(RUNNING_EXAMPLE);
    let length = counts.total() as f64;
    let rows = [
        ("as bytes", 8.0 * length, Tone::Plain),
        ("fixed-length code", f64::from(counts.fixed_code_length()) * length, Tone::Plain),
        ("Huffman code", huffman::encode(RUNNING_EXAMPLE).1.len() as f64, Tone::Blue),
        ("entropy", (counts.entropy() * length * 10.0).round() / 10.0, Tone::Orange),
    ];
    let mut canvas = Canvas::new(600.0, 140.0);
    for (row, (name, bits, tone)) in rows.into_iter().enumerate() {
        let y = 6.0 + 33.0 * row as f64;
        canvas.label_to((122.0, y + 12.0), name, Tone::Plain);
        canvas.rect((130.0, y), (1.35 * bits, 24.0), tone);
        canvas.label_from((138.0 + 1.35 * bits, y + 12.0), &format!("{bits} bits"), Tone::Plain);
    }
    canvas.finish("The running example takes 288 bits as bytes, 144 in a fixed-length code and 135 in its Huffman code.")
}
