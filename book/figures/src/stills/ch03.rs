use huffman::{CodeTable, Counts, Tree};

use super::Figures;
use super::canvas::{Canvas, Tone, glyph};
use super::tree::Sketch;

pub fn figures() -> Figures {
    vec![("paths.svg", paths()), ("cost.md", cost())]
}

fn paths() -> String {
    let tree = Tree::from_counts(&Counts::of(b"abracadabra"));
    let table = CodeTable::from_tree(&tree);
    let mut canvas = Canvas::new(500.0, 220.0);
    let mut sketch = Sketch::of(&tree);
    sketch.restyle("", &|node, _| node.note.clear());
    sketch.highlight(table.get(&b'd').expect("the message has a d").iter(), Tone::Orange);
    sketch.draw(&mut canvas, (0.0, 20.0), (60.0, 58.0));
    for (row, (&symbol, code)) in table.iter().enumerate() {
        let y = 22.0 + 36.0 * row as f64;
        let tones =
            if symbol == b'd' { (Tone::Orange, Tone::Orange) } else { (Tone::Blue, Tone::Plain) };
        canvas.cell((360.0, y), 28.0, &glyph(symbol), tones.0);
        canvas.cells((402.0, y), 24.0, code.iter().map(|bit| (u8::from(bit).to_string(), tones.1)));
    }
    canvas.finish("The tree for abracadabra beside its code table. The path right, left, right leads to d, whose code is 101.")
}

fn cost() -> String {
    let counts = Counts::of(b"abracadabra");
    let table = CodeTable::from_tree(&Tree::from_counts(&counts));
    let mut text = "| Symbol | Count | Code | Count × length |\n|---|--:|---|--:|\n".to_owned();
    for (symbol, code) in table.iter() {
        let count = counts.get(symbol);
        text += &format!(
            "| `{}` | {count} | `{code}` | {} |\n",
            glyph(*symbol),
            count * code.len() as u64
        );
    }
    text + &format!(
        "| **Total** | {} | | **{}** |\n",
        counts.total(),
        table.cost(&counts).expect("it is their own table")
    )
}
