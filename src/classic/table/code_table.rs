//! The text file that gives each value its code.

use std::io::{self, Read, Write};

use super::text::send_if_full;
use super::value_map::ValueMap;
use super::words::{LONGEST_WORD, Word, Words};
use crate::classic::coder::{Codebook, InsertError, Trie};
use crate::classic::{Error, TableFault};
use crate::stream::uninterrupted;

/// Writes a line for each of `leaves`, by ascending value.
pub fn write(leaves: &[(i64, u64)], codebook: &Codebook, output: &mut dyn Write) -> io::Result<()> {
    let mut entries: Vec<_> = leaves.iter().map(|&(value, _)| value).zip(&codebook.words).collect();
    entries.sort_by_key(|&(value, _)| value);
    let mut digits = itoa::Buffer::new();
    let mut text = Vec::new();
    for (value, &word) in entries {
        text.extend_from_slice(digits.format(value).as_bytes());
        text.push(b' ');
        codebook.spell(word, &mut text);
        text.push(b'\n');
        send_if_full(&mut text, output)?;
    }
    output.write_all(&text)?;
    uninterrupted(|| output.flush())
}

/// Returns the code, and each leaf's value with a count of zero.
pub fn read(input: &mut dyn Read) -> Result<(Trie, Vec<(i64, u64)>), Error> {
    let mut words = Words::new(input)?;
    let mut table = Table { trie: Trie::new(), leaves: Vec::new(), seen: ValueMap::default() };
    let mut line = 0;
    // The value on `line`, until its code is met.
    let mut waiting = None;
    while let Some(word) = words.next()? {
        let step = match (word.line == line, waiting.take()) {
            (true, Some(value)) => table.add(value, &word),
            (true, None) => Err(TableFault::ExtraWord(word.excerpt())),
            (false, Some(value)) => Err(TableFault::MissingCode(value)),
            (false, None) => {
                line = word.line;
                waiting = word.integer();
                waiting.map(drop).ok_or_else(|| TableFault::NotAnInteger(word.excerpt()))
            }
        };
        step.map_err(|fault| Error::BadTable { line, fault })?;
    }
    if let Some(value) = waiting {
        // Only a lone value may have the empty code.
        (table.add(value, &Word { text: b"", line }))
            .map_err(|_| Error::BadTable { line, fault: TableFault::MissingCode(value) })?;
    }
    Ok((table.trie, table.leaves))
}

struct Table {
    trie: Trie,
    leaves: Vec<(i64, u64)>,
    seen: ValueMap<bool>,
}

impl Table {
    fn add(&mut self, value: i64, code: &Word) -> Result<(), TableFault> {
        if !code.text.iter().all(|digit| matches!(digit, b'0' | b'1')) {
            return Err(TableFault::NotACode(code.excerpt()));
        }
        if code.text.len() > LONGEST_WORD {
            return Err(TableFault::TooLarge);
        }
        if std::mem::replace(self.seen.entry(value), true) {
            return Err(TableFault::RepeatedValue(value));
        }
        let bits = code.text.iter().map(|&digit| digit == b'1');
        self.trie.insert(bits, self.leaves.len()).map_err(|error| match error {
            InsertError::Clash(other) => TableFault::NotPrefixFree(self.leaves[other].0),
            InsertError::Full => TableFault::TooLarge,
        })?;
        self.leaves.push((value, 0));
        Ok(())
    }
}
