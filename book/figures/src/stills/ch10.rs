use big_alphabets::{Branches, CodeTable, Link, decode, padding, tree_from_table, two_queues};
use huffman::Counts;

use super::canvas::{Canvas, Tone, glyph};
use super::tree::Sketch;
use super::{Figures, RUNNING_EXAMPLE};

pub fn figures() -> Figures {
    // Each symbol of the running example, squared, so that the values are plainly not bytes.
    let numbers = RUNNING_EXAMPLE.iter().map(|&byte| format!("{}\n", u32::from(byte).pow(2)));
    vec![
        ("queues.svg", queues()),
        ("tree.svg", tree_and_list()),
        ("padding.svg", two_paddings()),
        ("numbers.txt", numbers.collect()),
    ]
}

/// Both queues for "abracadabra", before each merge.
fn queues() -> String {
    let counts = Counts::of(b"abracadabra");
    let (symbols, mut weights): (Vec<u8>, Vec<u64>) = counts.as_slice().iter().copied().unzip();
    let mut leaves: Vec<usize> = (0..symbols.len()).collect();
    leaves.sort_by_key(|&leaf| weights[leaf]);
    let mut branches = Vec::new();

    let mut canvas = Canvas::new(600.0, 190.0);
    for (x, title) in [(80.0, "leaves"), (350.0, "branches"), (480.0, "makes")] {
        canvas.label_from((x, 12.0), title, Tone::Plain);
    }
    for (step, taken) in two_queues(&weights).into_iter().enumerate() {
        let y = 30.0 + 40.0 * step as f64;
        let cell = |&node: &usize| {
            let name = symbols.get(node).map_or(String::new(), |&symbol| glyph(symbol) + " ");
            let tone = if taken.contains(&node) { Tone::Orange } else { Tone::Plain };
            (format!("{name}{}", weights[node]), tone)
        };
        canvas.label_from((8.0, y + 14.0), &format!("merge {}", step + 1), Tone::Plain);
        canvas.cells((80.0, y), 48.0, leaves.iter().map(cell));
        canvas.cells((350.0, y), 48.0, branches.iter().map(cell));
        let [left, right] = taken.map(|node| weights[node]);
        canvas.cell((480.0, y), 110.0, &format!("{left} + {right} = {}", left + right), Tone::Blue);

        leaves.retain(|node| !taken.contains(node));
        branches.retain(|node| !taken.contains(node));
        branches.push(weights.len());
        weights.push(left + right);
    }
    canvas.finish("The queue of leaves and the queue of branches before each of four merges. The branches made weigh 2, 4, 6 and 11.")
}

/// The chapter's example, in which no code starts with 110.
fn table() -> (CodeTable<i64>, Branches) {
    let table = CodeTable::from([(7, vec![false]), (40, vec![true, false]), (512, vec![true; 3])]);
    let tree = tree_from_table(&table).expect("it is a prefix code");
    (table, tree)
}

fn digits(bits: &[bool]) -> String {
    bits.iter().copied().collect::<huffman::BitString>().to_string()
}

fn tree_and_list() -> String {
    fn sketch(tree: &Branches, link: Link) -> Sketch {
        match link {
            Link::Missing => Sketch::new("", Tone::Muted, Vec::new()),
            Link::Value(value) => Sketch::new(value, Tone::Blue, Vec::new()),
            Link::Branch(index) => {
                let child =
                    |bit: usize| Sketch { edge: bit.to_string(), ..sketch(tree, tree[index][bit]) };
                Sketch::new(index, Tone::Plain, vec![child(0), child(1)])
            }
        }
    }
    let (table, tree) = table();
    let mut canvas = Canvas::new(620.0, 195.0);
    canvas.label((55.0, 30.0), "code_table.txt", Tone::Plain);
    for (row, (value, code)) in table.iter().enumerate() {
        let line = format!("{value:>3} {:3}", digits(code));
        canvas.code((55.0, 62.0 + 28.0 * row as f64), &line, Tone::Plain);
    }
    sketch(&tree, Link::Branch(0)).draw(&mut canvas, (125.0, 20.0), (52.0, 52.0));
    canvas.label((450.0, 30.0), "for 0", Tone::Plain);
    canvas.label((550.0, 30.0), "for 1", Tone::Plain);
    for (index, links) in tree.iter().enumerate() {
        let y = 48.0 + 28.0 * index as f64;
        canvas.code((386.0, y + 14.0), &index.to_string(), Tone::Plain);
        let tone = |link| match link {
            Link::Missing => Tone::Muted,
            Link::Value(_) => Tone::Blue,
            Link::Branch(_) => Tone::Plain,
        };
        canvas.cells((400.0, y), 100.0, links.map(|link| (format!("{link:?}"), tone(link))));
    }
    canvas.finish("A code table in which 7 is 0, 40 is 10 and 512 is 111, as a tree and as a list of three branches. The link for 110 is missing.")
}

fn two_paddings() -> String {
    let (table, tree) = table();
    let message = [512, 7, 40].map(|value| &table[&value][..]).concat();
    let safe = padding(&table, message.len()).expect("512 has a long enough code");
    let mut canvas = Canvas::new(560.0, 130.0);
    for (row, (filler, tone)) in
        [(vec![false; safe.len()], Tone::Red), (safe, Tone::Green)].into_iter().enumerate()
    {
        let y = 8.0 + 64.0 * row as f64;
        let bits = [&message[..], &filler].concat();
        let cell =
            |(index, &bit)| (digits(&[bit]), if index < message.len() { Tone::Blue } else { tone });
        canvas.cells((10.0, y), 36.0, bits.iter().enumerate().map(cell));
        let values = decode(&tree, &bits).expect("padding is short");
        let mut left = 10.0;
        for (index, value) in values.iter().enumerate() {
            let right = left + 36.0 * table[value].len() as f64;
            let ink = if index < 3 { Tone::Blue } else { tone };
            canvas.bracket((left, right), y + 32.0, &value.to_string(), ink);
            left = right;
        }
        let verdict = match values.len() - 3 {
            0 => "an unfinished code, which is dropped".to_owned(),
            extra => format!("{extra} values that nobody wrote"),
        };
        canvas.label_from((314.0, y + 14.0), &verdict, tone);
    }
    canvas.finish("The values 512, 7 and 40 take six bits. Padded with 00 they gain two 7s; padded with 11 they gain nothing.")
}
