use blocks::{Error, Header, Kind, Node, SIGNATURE, crc32, write_header, write_lengths};

use super::Figures;
use super::canvas::{Canvas, Point, Tone};
use super::ch15::abracadabra_lengths;

pub fn figures() -> Figures {
    vec![("file.svg", layout()), ("chain.svg", chain()), ("flips.svg", flips())]
}

struct Block {
    header: Header,
    content: &'static [u8],
    payload: Vec<u8>,
}

/// The example of the format's appendix: a block of each kind.
fn example() -> [Block; 4] {
    let lengths = abracadabra_lengths();
    let root = Node::from_lengths(&lengths).expect("the code is complete");
    let coded = [write_lengths(&lengths), blocks::encode(&root, b"abracadabra")].concat();
    let blocks: [(Kind, &[u8], Vec<u8>); 4] = [
        (Kind::Coded, b"abracadabra", coded),
        (Kind::Run, b"!!!!!", b"!".to_vec()),
        (Kind::Stored, b"\n", b"\n".to_vec()),
        (Kind::End, b"", Vec::new()),
    ];
    let mut checksum = 0;
    blocks.map(|(kind, content, payload)| {
        checksum = crc32(checksum, content);
        let header = Header { kind, size: content.len(), payload_size: payload.len(), checksum };
        Block { header, content, payload }
    })
}

fn name(block: &Block) -> String {
    format!("{:?}", block.header.kind).to_lowercase()
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ")
}

/// The file with a block on each line, and its fields in columns.
fn layout() -> String {
    let mut canvas = Canvas::new(620.0, 208.0);
    canvas.label_to((70.0, 18.0), "signature", Tone::Muted);
    canvas.cell((80.0, 4.0), 134.0, &hex(&SIGNATURE), Tone::Plain);
    for (index, block) in example().iter().enumerate() {
        let y = 70.0 + 34.0 * index as f64;
        canvas.label_to((70.0, y + 14.0), &name(block), Tone::Muted);
        let header = write_header(&block.header);
        let payload = match &block.payload[..] {
            [first, .., a, b, c, d] => format!("{first:02x} … {}", hex(&[*a, *b, *c, *d])),
            short => hex(short),
        };
        let fields = [
            ("kind", hex(&header[..1]), Tone::Blue),
            ("size", hex(&header[1..4]), Tone::Blue),
            ("payload size", hex(&header[4..7]), Tone::Blue),
            ("checksum", hex(&header[7..]), Tone::Orange),
            ("payload", payload, Tone::Green),
        ];
        let mut x = 80.0;
        for (field, text, tone) in fields.into_iter().filter(|field| !field.1.is_empty()) {
            let width = 8.4 * text.chars().count() as f64 + 24.0;
            if index == 0 {
                canvas.label((x + width / 2.0, 58.0), field, tone);
            }
            x = canvas.cell((x, y), width, &text, tone);
        }
    }
    canvas.finish(
        "The signature, then a coded, a run, a stored and an end block. Each has a kind, a size, \
         a payload size and a checksum, and all but the last have a payload.",
    )
}

/// How each checksum comes from the one before.
fn chain() -> String {
    let mut canvas = Canvas::new(630.0, 126.0);
    canvas.cell((4.0, 66.0), 28.0, "0", Tone::Plain);
    let mut end = 32.0;
    for (index, block) in example().iter().enumerate() {
        let x = 90.0 + 146.0 * index as f64;
        let content = block.content.escape_ascii().to_string();
        let (text, tone) =
            if content.is_empty() { ("nothing", Tone::Muted) } else { (&*content, Tone::Green) };
        let middle = (end + x) / 2.0;
        canvas.cell((middle - 54.0, 4.0), 108.0, text, tone);
        canvas.arrow((middle, 34.0), (middle, 74.0), tone);
        canvas.arrow((end + 3.0, 80.0), (x - 3.0, 80.0), Tone::Orange);
        end = canvas.cell((x, 66.0), 88.0, &format!("{:08x}", block.header.checksum), Tone::Orange);
        canvas.label((x + 44.0, 110.0), &format!("{} block", name(block)), Tone::Muted);
    }
    canvas.finish(
        "Starting from 0, each block's content extends the checksum. The end block has no content, \
         so it repeats the last one.",
    )
}

/// What the solution says of the example file, with each of its bits flipped in turn.
fn flips() -> String {
    let mut canvas = Canvas::new(620.0, 184.0);
    let left = |byte: usize| 10.0 + 8.0 * byte as f64;
    let mut file = SIGNATURE.to_vec();
    for block in example() {
        let start = file.len();
        file.extend(write_header(&block.header).iter().chain(&block.payload));
        canvas.bracket((left(start), left(file.len())), 92.0, &name(&block), Tone::Muted);
    }
    let mut verdicts = [
        (0, Tone::Blue, "break a rule of the format"),
        (0, Tone::Orange, "fail a checksum"),
        (0, Tone::Muted, "are padding"),
    ];
    for (byte, bit) in (0..file.len() * 8).map(|position| (position / 8, position % 8)) {
        let mut damaged = file.clone();
        damaged[byte] ^= 1 << bit;
        let mut content = Vec::new();
        let verdict = match blocks::decompress(&mut &damaged[..], &mut content) {
            Err(Error::BadChecksum) => &mut verdicts[1],
            Err(_) => &mut verdicts[0],
            Ok(()) => {
                assert_eq!(content, b"abracadabra!!!!!\n", "damage went unnoticed");
                &mut verdicts[2]
            }
        };
        verdict.0 += 1;
        mark(&mut canvas, (left(byte) + 3.0, 82.0 - 11.0 * bit as f64), verdict.1);
    }
    for ((count, tone, words), x) in verdicts.into_iter().zip([50.0, 280.0, 450.0]) {
        mark(&mut canvas, (x + 4.0, 139.0), tone);
        canvas.label_from((x + 16.0, 142.0), &format!("{count} {words}"), tone);
    }
    canvas.label((310.0, 170.0), "None gives wrong content.", Tone::Plain);
    canvas.finish(
        "A grid of the file's 600 bits. Flipping one breaks a rule of the format or fails a \
         checksum, except for nine bits of padding, which change nothing.",
    )
}

/// A small solid bar, or a gap for padding. A box this small would look like the digit 0.
fn mark(canvas: &mut Canvas, (x, y): Point, tone: Tone) {
    if tone != Tone::Muted {
        canvas.line(&[(x, y), (x + 2.0, y), (x + 2.0, y + 6.0), (x, y + 6.0), (x, y)], tone);
    }
}
