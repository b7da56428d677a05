//! Names, numbers and paragraphs, for a person to read in a terminal.

use std::ffi::OsStr;

/// Returns `text` with its control and invisible characters escaped, so that it cannot steer a terminal.
pub fn printable(text: &(impl AsRef<OsStr> + ?Sized)) -> String {
    let mut safe = String::new();
    for character in text.as_ref().to_string_lossy().chars() {
        match character {
            ' '..='~' => safe.push(character),
            // Alone, a combining accent would be escaped. After a letter it is not.
            _ => safe.extend(format!("a{character}").escape_debug().skip(1)),
        }
    }
    safe
}

/// Is [`printable`] for a text of several lines. They end in `\n` afterwards, even if they ended in `\r\n`.
pub fn printable_lines(text: &str) -> String {
    text.replace("\r\n", "\n").split('\n').map(printable).collect::<Vec<_>>().join("\n")
}

/// Removes a terminal's colour codes.
pub fn without_colour(text: &str) -> String {
    let mut pieces = text.split('\x1b');
    let first = pieces.next().unwrap_or_default();
    std::iter::once(first)
        .chain(pieces.map(|piece| piece.split_once('m').map_or("", |(_, rest)| rest)))
        .collect()
}

/// Returns `1234567` as `1,234,567`.
pub fn grouped(number: impl Into<u128>) -> String {
    let mut digits = number.into().to_string();
    for at in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(at, ',');
    }
    digits
}

/// Breaks lines between words, to fit a terminal of 80 columns when they are [`indented`].
#[cfg(feature = "checks")]
pub fn wrapped(text: &str) -> String {
    let options = textwrap::Options::new(77)
        .break_words(false)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    textwrap::fill(text, options)
}

/// Puts two spaces before each line that is not empty, and a line end after the last.
#[cfg(feature = "checks")]
pub fn indented(text: &str) -> String {
    textwrap::indent(text.trim_end_matches('\n'), "  ") + "\n"
}

/// Returns `text` as one [`wrapped`] paragraph, whatever lines it had.
#[cfg(feature = "checks")]
pub fn paragraph(text: &str) -> String {
    indented(&wrapped(&text.split_whitespace().collect::<Vec<_>>().join(" ")))
}
