use lz77::{Chains, Token, copy_match, find_matches, run_lengths};

use super::Figures;
use super::canvas::{CELL_HEIGHT, Canvas, Tone, glyph};

/// Real prose that never changes, unlike the book's own.
pub const LICENCE: &[u8] = include_bytes!("../../../../LICENSE-APACHE");

const CELL: f64 = 28.0;

pub fn figures() -> Figures {
    vec![
        ("tokens.svg", tokens()),
        ("overlap.svg", overlap()),
        ("chains.svg", chains()),
        ("banana.txt", in_words(&find_matches(b"banana bandana")) + "\n"),
        ("sizes.md", sizes()),
    ]
}

/// Returns tokens as the book writes them: `ban<3,2>`.
pub fn in_words(tokens: &[Token]) -> String {
    let word = |token: &Token| match token {
        Token::Literal(byte) => byte.escape_ascii().to_string(),
        Token::Match { length, distance } => format!("<{length},{distance}>"),
    };
    tokens.iter().map(word).collect()
}

/// Returns `11358` as `11,358`.
pub fn with_commas(number: usize) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", with_commas(number / 1000), number % 1000)
    }
}

/// An arrow that rises from `from`, crosses at the height `top`, and comes down at `to`.
fn hop(canvas: &mut Canvas, (from, to): (f64, f64), (top, bottom): (f64, f64), tone: Tone) {
    canvas.line(&[(from, bottom), (from, top), (to, top)], tone);
    canvas.arrow((to, top), (to, bottom), tone);
}

fn tokens() -> String {
    let message = b"to be or not to be";
    let tokens = find_matches(message);
    let Some(&Token::Match { length, distance }) = tokens.last() else {
        unreachable!("the message ends with a repeat")
    };
    let start = message.len() - length;
    let x = |position: usize| 80.0 + CELL * position as f64;

    let mut canvas = Canvas::new(600.0, 160.0);
    canvas.label_to((70.0, 58.0), "message", Tone::Muted);
    let tone = |position: usize| match position {
        _ if position >= start => Tone::Orange,
        _ if (start - distance..start - distance + length).contains(&position) => Tone::Blue,
        _ => Tone::Plain,
    };
    canvas.cells(
        (x(0), 44.0),
        CELL,
        message.iter().enumerate().map(|(at, &byte)| (glyph(byte), tone(at))),
    );
    hop(
        &mut canvas,
        (x(start) + CELL / 2.0, x(start - distance) + CELL / 2.0),
        (22.0, 41.0),
        Tone::Orange,
    );
    canvas.label((x(7), 10.0), &format!("distance {distance}"), Tone::Orange);
    canvas.bracket((x(start), x(message.len())), 76.0, &format!("length {length}"), Tone::Orange);

    canvas.label_to((70.0, 134.0), "tokens", Tone::Muted);
    let end = canvas.cells(
        (x(0), 120.0),
        CELL,
        message[..start].iter().map(|&byte| (glyph(byte), Tone::Plain)),
    );
    canvas.cell((end, 120.0), 72.0, &in_words(&tokens[start..]), Tone::Orange);
    canvas.finish("In to be or not to be, the last five bytes are a copy of the five that start 13 bytes earlier.")
}

fn overlap() -> String {
    let mut canvas = Canvas::new(600.0, 146.0);
    let mut output = b"ab".to_vec();
    for step in 0..5 {
        let (left, y) =
            ([20.0, 190.0, 388.0, 70.0, 320.0][step], if step < 3 { 28.0 } else { 110.0 });
        copy_match(&mut output, 1, 2).expect("two bytes are there");
        let new = output.len() - 1;
        let tone = |at: usize| {
            [Tone::Orange, Tone::Plain, Tone::Blue].get(new - at).copied().unwrap_or(Tone::Plain)
        };
        canvas.label((left, y + CELL_HEIGHT / 2.0), &format!("{}.", step + 1), Tone::Muted);
        canvas.cells(
            (left + 14.0, y),
            CELL,
            output.iter().enumerate().map(|(at, &byte)| (glyph(byte), tone(at))),
        );
        let middle = |at: usize| left + 14.0 + CELL * (at as f64 + 0.5);
        hop(&mut canvas, (middle(new - 2), middle(new)), (y - 20.0, y - 3.0), Tone::Blue);
    }
    canvas.finish("Five steps turn ab into abababa. Each copies the byte two places back.")
}

fn chains() -> String {
    const WIDE: f64 = 36.0;
    let (message, position) = (b"banana bandana", 11);
    let mut chains = Chains::empty();
    let mut previous = Vec::new();
    for earlier in 0..position {
        previous.push(chains.candidates(message, earlier).first().copied());
        chains.insert(message, earlier);
    }
    let found = chains.candidates(message, position);
    let middle = |at: usize| 84.0 + WIDE * (at as f64 + 0.5);
    let tone = |at: usize| if found.contains(&at) { Tone::Blue } else { Tone::Plain };

    let mut canvas = Canvas::new(600.0, 196.0);
    for (y, name) in [(12.0, "position"), (40.0, "message"), (80.0, "previous")] {
        canvas.label_to((74.0, y), name, Tone::Muted);
    }
    for (at, &byte) in message.iter().enumerate() {
        canvas.label((middle(at), 12.0), &at.to_string(), Tone::Muted);
        let tone = if at >= position { Tone::Orange } else { tone(at) };
        canvas.cell((middle(at) - WIDE / 2.0, 26.0), WIDE, &glyph(byte), tone);
    }
    let link = |link: &Option<usize>| link.map_or("–".to_owned(), |earlier| earlier.to_string());
    canvas.cells(
        (84.0, 66.0),
        WIDE,
        previous.iter().enumerate().map(|(at, to)| (link(to), tone(at))),
    );

    canvas.cell((middle(8) - WIDE / 2.0, 140.0), WIDE, &found[0].to_string(), Tone::Blue);
    canvas.label((middle(8), 184.0), "head[hash]", Tone::Muted);
    canvas.line(&[(middle(12), 58.0), (middle(12), 154.0)], Tone::Orange);
    canvas.arrow((middle(12), 154.0), (middle(8) + 22.0, 154.0), Tone::Orange);
    canvas.label((middle(10) + 8.0, 141.0), "hash of “ana”", Tone::Orange);
    let nearest = middle(found[0]) + 7.0;
    canvas.line(&[(middle(8) - 22.0, 154.0), (nearest, 154.0)], Tone::Blue);
    canvas.arrow((nearest, 154.0), (nearest, 98.0), Tone::Blue);
    for pair in found.windows(2) {
        hop(&mut canvas, (middle(pair[0]) - 7.0, middle(pair[1])), (122.0, 98.0), Tone::Blue);
    }
    canvas.finish("From position 11 of banana bandana, the hash of ana leads to position 3, which links to position 1.")
}

fn sizes() -> String {
    let cost = |tokens: Vec<Token>| {
        tokens.iter().map(|token| if token.size() == 1 { 9 } else { 24 }).sum::<usize>()
    };
    let rows = [
        ("As it is", 8 * LICENCE.len()),
        ("`run_lengths`", cost(run_lengths(LICENCE))),
        ("A Huffman code, without its header", huffman::encode(LICENCE).1.len()),
        ("`find_matches`", cost(find_matches(LICENCE))),
    ];
    let lines =
        rows.map(|(name, bits)| format!("| {name} | {} |\n", with_commas(bits.div_ceil(8))));
    format!("| `LICENSE-APACHE` | Bytes |\n|---|--:|\n{}", lines.concat())
}
