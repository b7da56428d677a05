//! Grows the table by doubling it, peeks bit by bit, and decodes from a buffer of bits.

pub use canonical::Code;
pub use decompression::DecodeError;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    pub symbol: u8,
    pub length: u8,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    pub width: u8,
    pub entries: Vec<Option<Entry>>,
}

pub fn build_table(codes: &[Option<Code>]) -> Table {
    let mut table = Table { width: 1, entries: vec![None; 2] };
    let mut used: Vec<(usize, Code)> =
        codes.iter().enumerate().filter_map(|(symbol, code)| Some((symbol, (*code)?))).collect();
    used.sort_by_key(|(_, code)| code.length);
    for (symbol, Code { bits, length }) in used {
        while table.width < length {
            table.entries = table.entries.iter().flat_map(|&entry| [entry; 2]).collect();
            table.width += 1;
        }
        table.entries[bits as usize] = Some(Entry { symbol: symbol as u8, length });
    }
    table
}

pub fn peek(bytes: &[u8], position: usize, width: u8) -> usize {
    let bit = |at: usize| bytes.get(at / 8).map_or(0, |byte| (byte >> (7 - at % 8)) & 1);
    (0..width as usize).fold(0, |bits, offset| bits << 1 | bit(position + offset) as usize)
}

pub fn decode_one(table: &Table, bytes: &[u8], position: usize) -> Result<Entry, DecodeError> {
    match table.entries[peek(bytes, position, table.width)] {
        None => Err(DecodeError::NoSuchCode),
        Some(entry) if entry.length as usize <= bytes.len() * 8 - position => Ok(entry),
        Some(_) => Err(DecodeError::EndsInsideCode),
    }
}

pub fn decode(table: &Table, bytes: &[u8], count: usize) -> Result<Vec<u8>, DecodeError> {
    let mut message = Vec::with_capacity(count.min(8 * bytes.len()));
    let (mut unread, mut buffer, mut held) = (bytes.iter(), 0u64, 0u8);
    while message.len() < count {
        for &byte in unread.by_ref().take((64 - held as usize) / 8) {
            held += 8;
            buffer |= u64::from(byte) << (64 - held);
        }
        let entry = table.entries[(buffer >> (64 - table.width)) as usize];
        let Entry { symbol, length } = entry.ok_or(DecodeError::NoSuchCode)?;
        held = held.checked_sub(length).ok_or(DecodeError::EndsInsideCode)?;
        buffer <<= length;
        message.push(symbol);
    }
    Ok(message)
}
