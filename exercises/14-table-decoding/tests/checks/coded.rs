//! A canonical code from the reference, in each of the forms that the checks need.

use huffman::BitString;
use kit::{Failure, Outcome, show};

use crate::answer::{Code, DecodeError, Entry, Table};

/// Keeps the tables of random messages small. Longer codes have checks of their own.
const LIMIT: u8 = 9;

/// The lengths 1, 2, 3 and so on, with 15 twice.
pub const STAIRCASE: [u8; 16] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 15];

pub struct Coder {
    codes: Vec<Option<BitString>>,
}

impl Coder {
    pub fn of(message: &[u8]) -> Self {
        let mut weights = [0; 256];
        message.iter().for_each(|&byte| weights[usize::from(byte)] += 1);
        Self::new(&huffman::limited_code_lengths(&weights, LIMIT).expect("256 codes fit the limit"))
    }

    /// Gives the lengths to `a`, `b`, `c` and so on.
    pub fn for_letters(lengths: &[u8]) -> Self {
        Self::new(&[&[0; b'a' as usize], lengths].concat())
    }

    pub fn new(lengths: &[u8]) -> Self {
        let codes = huffman::canonical_codes_allowing_incomplete(lengths);
        Self { codes: codes.expect("sample lengths are not over-full") }
    }

    pub fn codes(&self) -> Vec<Option<Code>> {
        let as_code =
            |code: &BitString| Code { bits: number(code.iter()) as u32, length: code.len() as u8 };
        self.codes.iter().map(|code| code.as_ref().map(as_code)).collect()
    }

    /// Canonical codes leave no holes, so in sorted order their runs of entries follow one another.
    pub fn table(&self) -> Table {
        let mut used: Vec<(u8, &BitString)> = self.used().collect();
        used.sort_by_key(|&(_, code)| code);
        let width = used.last().map_or(1, |(_, code)| code.len());
        let mut entries = Vec::new();
        for (symbol, code) in used {
            entries.resize(entries.len() + (1 << (width - code.len())), Some(self.entry(symbol)));
        }
        entries.resize(1 << width, None);
        Table { width: width as u8, entries }
    }

    pub fn entry(&self, symbol: u8) -> Entry {
        Entry { symbol, length: self.code(symbol).len() as u8 }
    }

    pub fn encode(&self, message: &[u8]) -> BitString {
        message.iter().flat_map(|&symbol| self.code(symbol).iter()).collect()
    }

    /// Shows two results, each already put into words, with the call and the code that they came
    /// from.
    pub fn wrong(
        &self,
        call: &str,
        yours: Result<String, DecodeError>,
        expected: Result<String, DecodeError>,
    ) -> Outcome {
        let [yours, expected] = [yours, expected].map(|result| match result {
            Ok(words) => format!("Ok({words})"),
            Err(error) => format!("Err({error:?})"),
        });
        Err(self.with_codes(
            Failure::new(format!("{call}, your result is wrong.")).compare(&yours, &expected),
        ))
    }

    pub fn with_codes(&self, failure: Failure) -> Failure {
        let line = |(symbol, code)| format!("{} {code}\n", huffman::byte_label(&symbol));
        let codes: String = self.used().map(line).collect();
        failure.context("The codes:", if codes.is_empty() { "(none)" } else { &codes })
    }

    fn used(&self) -> impl Iterator<Item = (u8, &BitString)> {
        (0..=u8::MAX).zip(&self.codes).filter_map(|(symbol, code)| Some((symbol, code.as_ref()?)))
    }

    fn code(&self, symbol: u8) -> &BitString {
        self.codes[usize::from(symbol)].as_ref().expect("the symbol has a code")
    }
}

pub fn number(bits: impl Iterator<Item = bool>) -> usize {
    bits.fold(0, |number, bit| 2 * number + usize::from(bit))
}

pub fn entry_in_words(entry: Entry) -> String {
    format!("{}, length {}", huffman::byte_label(&entry.symbol), entry.length)
}

pub fn bytes_in_words(bytes: &[u8]) -> String {
    let shown: Vec<String> = bytes.iter().take(7).map(|byte| format!("{byte:08b}")).collect();
    match bytes.len() {
        0 => "no bytes".to_owned(),
        1 => format!("the byte {}", shown[0]),
        2..=7 => format!("the bytes {}", shown.join(" ")),
        len => format!("{} that start {}", show::counted(len, "byte"), shown.join(" ")),
    }
}
