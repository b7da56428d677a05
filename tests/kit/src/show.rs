//! Turns values into text that a person can read and a snapshot can hold.

use huffman::shared::text;
pub(crate) use huffman::shared::text::{indented, printable_lines as printable, wrapped};

/// Returns bytes as a quoted string, with all but printable ASCII escaped: `"a\n\xff"`.
pub fn bytes(bytes: &[u8]) -> String {
    format!("\"{}\"", bytes.escape_ascii())
}

/// Returns bits as `0` and `1`, or `(no bits)`.
pub fn bits(bits: &[bool]) -> String {
    if bits.is_empty() {
        return "(no bits)".to_owned();
    }
    bits.iter().map(|&bit| if bit { '1' } else { '0' }).collect()
}

/// Returns bits in groups of eight, six groups a line.
pub fn grouped_bits(all: &[bool]) -> String {
    all.chunks(48)
        .map(|line| line.chunks(8).map(bits).collect::<Vec<_>>().join(" ") + "\n")
        .collect()
}

/// Returns bytes in hexadecimal on one line, or `(no bytes)`.
pub fn hex(bytes: &[u8]) -> String {
    if bytes.is_empty() {
        return "(no bytes)".to_owned();
    }
    bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ")
}

/// Returns bytes in hexadecimal, sixteen a line, each line after its offset.
pub fn hex_dump(bytes: &[u8]) -> String {
    bytes
        .chunks(16)
        .enumerate()
        .map(|(line, chunk)| format!("{:04x}  {}\n", line * 16, hex(chunk)))
        .collect()
}

/// Returns `count` with its noun: `1 bit`, `2 bits`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Returns `number` with commas between its thousands: `150,000`.
pub fn number(number: usize) -> String {
    text::grouped(number as u64)
}

/// Cuts `text` to about `width` characters, marking the cut.
pub fn shortened(text: &str, width: usize) -> String {
    match text.char_indices().nth(width) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

pub(crate) fn first_lines(text: &str, most: usize) -> String {
    let mut lines: Vec<String> = text.lines().take(most).map(|line| shortened(line, 100)).collect();
    if text.lines().nth(most).is_some() {
        lines.push("...".to_owned());
    }
    lines.join("\n")
}
