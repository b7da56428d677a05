use huffman::{CodeTable, Counts, Tree};

use super::Figures;
use super::canvas::{Canvas, Tone, glyph};
use super::tree::Sketch;

const BIT: f64 = 24.0;

pub fn figures() -> Figures {
    vec![("walks.svg", walks()), ("cut.svg", cut())]
}

/// The three walks from the root that decode "bad".
fn walks() -> String {
    let tree = Tree::from_counts(&Counts::of(b"abracadabra"));
    let table = CodeTable::from_tree(&tree);
    let mut canvas = Canvas::new(630.0, 262.0);
    let mut x = 231.0;
    for (step, (byte, tone)) in
        b"bad".iter().zip([Tone::Orange, Tone::Green, Tone::Blue]).enumerate()
    {
        let code = table.get(byte).expect("the tree holds these letters");
        let end =
            canvas.cells((x, 4.0), BIT, code.iter().map(|bit| (u8::from(bit).to_string(), tone)));
        canvas.bracket((x, end), 36.0, &glyph(*byte), tone);
        x = end;

        let mut sketch = bare_tree();
        sketch.highlight(code.iter(), tone);
        sketch.draw(&mut canvas, (210.0 * step as f64 + 10.0, 86.0), (38.0, 52.0));
    }
    canvas.finish("The bits 1100101 split into 110, 0 and 101: three walks from the root, which end at b, a and d.")
}

/// The walk that is left on a branch when the last bit of "bad" is missing.
fn cut() -> String {
    let mut canvas = Canvas::new(460.0, 190.0);
    let mut sketch = bare_tree();
    sketch.highlight([true, false], Tone::Red);
    sketch.draw(&mut canvas, (250.0, 12.0), (38.0, 52.0));
    let mut x = 30.0;
    for (bits, meaning, tone) in
        [("110", "b", Tone::Orange), ("0", "a", Tone::Green), ("10", "c or d?", Tone::Red)]
    {
        let end = canvas.cells((x, 66.0), BIT, bits.chars().map(|bit| (bit.to_string(), tone)));
        canvas.bracket((x, end), 98.0, meaning, tone);
        x = end;
    }
    canvas.cell((x, 66.0), BIT, "", Tone::Muted);
    canvas.finish(
        "After b and a, the last two bits lead to the branch above c and d, and stop there.",
    )
}

fn bare_tree() -> Sketch {
    let mut sketch = Sketch::of(&Tree::from_counts(&Counts::of(b"abracadabra")));
    sketch.restyle("", &|node, _| {
        node.note.clear();
        node.tone = Tone::Plain;
        if !node.children.is_empty() {
            node.text.clear();
        }
    });
    sketch
}
