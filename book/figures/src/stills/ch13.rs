use length_limits::{Item, coins, merge, package};

use super::Figures;
use super::canvas::{CELL_HEIGHT, Canvas, Tone, glyph};
use super::ch12::{LICENCE, canonical, huffman_lengths, sketch};

const WEIGHTS: [u64; 6] = [1, 2, 4, 6, 8, 15];
const LIMIT: u8 = 4;

pub fn figures() -> Figures {
    vec![
        ("trees.svg", trees()),
        ("coins.svg", shop()),
        ("rows.svg", rows()),
        ("cost.md", cost_of_limits()),
    ]
}

fn best_lengths(weights: &[u64], limit: u8) -> Vec<u8> {
    huffman::limited_code_lengths(weights, limit).expect("a figure's symbols fit its limit")
}

fn cost(weights: &[u64], lengths: &[u8]) -> u64 {
    weights.iter().zip(lengths).map(|(weight, &length)| weight * u64::from(length)).sum()
}

fn letter(symbol: usize) -> String {
    glyph(b'a' + symbol as u8)
}

fn worth(bit: u8) -> String {
    format!("1/{}", 1 << bit)
}

fn trees() -> String {
    const LEVEL: f64 = 46.0;
    let mut canvas = Canvas::new(630.0, 304.0);
    for (left, title, limit) in [(20.0, "no limit", u8::MAX), (350.0, "limit 4", LIMIT)] {
        let lengths = best_lengths(&WEIGHTS, limit);
        let title = format!("{title}: {} bits", cost(&WEIGHTS, &lengths));
        canvas.label((left + 90.0, 10.0), &title, Tone::Plain);
        let weight = |byte: u8, _: &str| WEIGHTS[usize::from(byte - b'a')].to_string();
        let mut tree = sketch(&canonical(b'a', &lengths), "", &weight);
        tree.restyle("", &|node, path| {
            if path.len() > usize::from(LIMIT) {
                node.tone = Tone::Red;
            }
        });
        tree.draw(&mut canvas, (left, 36.0), (44.0, LEVEL));
    }
    canvas.finish(
        "The Huffman tree has a and b five levels down, and costs 80 bits. The best tree of four levels costs 81.",
    )
}

/// Every coin on offer, and those that the best lengths buy.
fn shop() -> String {
    const COLUMN: f64 = 52.0;
    const LEFT: f64 = 140.0;
    let lengths = best_lengths(&WEIGHTS, LIMIT);
    let mut canvas = Canvas::new(480.0, 214.0);
    let top = |bit: u8| 36.0 * f64::from(bit) - 6.0;
    for bit in 1..=LIMIT {
        let name = format!("bit {bit}, worth {}", worth(bit));
        canvas.label_from((10.0, top(bit) + 14.0), &name, Tone::Plain);
    }
    canvas.label_from((10.0, 192.0), "length", Tone::Plain);
    for (symbol, (weight, &length)) in WEIGHTS.iter().zip(&lengths).enumerate() {
        let x = LEFT + COLUMN * symbol as f64;
        canvas.code((x + 21.0, 14.0), &letter(symbol), Tone::Plain);
        for bit in 1..=LIMIT {
            let tone = if bit <= length { Tone::Blue } else { Tone::Muted };
            canvas.cell((x, top(bit)), 42.0, &weight.to_string(), tone);
        }
        canvas.code((x + 21.0, 192.0), &length.to_string(), Tone::Blue);
    }
    canvas.finish(
        "Four coins for each of a to f, each showing its price. The lengths 4, 4, 3, 3, 3, 1 buy that many \
         coins from the top of each column.",
    )
}

/// Each row of package-merge, with lines from every pair to its package.
fn rows() -> String {
    const STEP: f64 = 52.0;
    const WIDTH: f64 = 46.0;
    const LEFT: f64 = 54.0;
    const LEVEL: f64 = 92.0;
    let coins = coins(&WEIGHTS);
    let next_row = |row: &Vec<Item>| Some(merge(&coins, package(row)));
    let rows: Vec<Vec<Item>> =
        std::iter::successors(Some(coins.clone()), next_row).take(LIMIT.into()).collect();
    let is_package = |item: &Item| item.symbols.len() > 1;
    let middle = |place: usize| LEFT + STEP * place as f64 + WIDTH / 2.0;

    let mut canvas = Canvas::new(630.0, 346.0);
    let mut bought = 2 * coins.len() - 2;
    for (level, row) in rows.iter().enumerate().rev() {
        let y = 6.0 + LEVEL * level as f64;
        canvas.label_to((LEFT - 12.0, y + 14.0), &worth(LIMIT - level as u8), Tone::Plain);
        let mut pair = 0;
        for (place, item) in row.iter().enumerate() {
            let colour = if is_package(item) { Tone::Orange } else { Tone::Blue };
            let tone = if place < bought { colour } else { Tone::Muted };
            let name = if is_package(item) { String::new() } else { letter(item.symbols[0]) + " " };
            canvas.cell(
                (middle(place) - WIDTH / 2.0, y),
                WIDTH,
                &format!("{name}{}", item.weight),
                tone,
            );
            if is_package(item) {
                let (left, right) = (middle(2 * pair), middle(2 * pair + 1));
                let above = y - LEVEL + CELL_HEIGHT;
                let join = above + 9.0;
                canvas.line(&[(left, above), (left, join), (right, join), (right, above)], tone);
                canvas.arrow(((left + right) / 2.0, join), (middle(place), y - 2.0), tone);
                pair += 1;
            }
        }
        if level + 1 == rows.len() {
            let price: u64 = row[..bought].iter().map(|item| item.weight).sum();
            let ends = (LEFT, middle(bought - 1) + WIDTH / 2.0);
            let words = format!("buy these {bought}, for {price} bits");
            canvas.bracket(ends, y + CELL_HEIGHT + 5.0, &words, Tone::Plain);
        }
        bought = 2 * row[..bought].iter().filter(|item| is_package(item)).count();
    }
    canvas.finish(
        "Four rows, of items worth 1/16, 1/8, 1/4 and 1/2. Each pair in a row becomes a package in the next. \
         The first ten items of the last row are bought, for 81 bits.",
    )
}

fn cost_of_limits() -> String {
    let counts = huffman::Counts::of(LICENCE);
    let weights: Vec<u64> = (0..=u8::MAX).map(|byte| counts.get(&byte)).collect();
    let unlimited = huffman_lengths(LICENCE);
    let least = cost(&weights, &unlimited);
    let depth = *unlimited.iter().max().expect("there are 256 lengths");
    let mut text = "| Limit | Bits | Extra |\n|--:|--:|--:|\n".to_owned();
    for limit in (counts.fixed_code_length() as u8..=depth).rev() {
        let bits = cost(&weights, &best_lengths(&weights, limit));
        let extra = 100.0 * (bits - least) as f64 / least as f64;
        text += &format!("| {limit} | {},{:03} | {extra:.2}% |\n", bits / 1000, bits % 1000);
    }
    text
}
