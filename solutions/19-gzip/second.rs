//! Splits stored content evenly, breaks ties the other way, trims its headers, and writes larger blocks.

use std::io::{self, Write};

use bits::{BitOrder, BitWriter};
use canonical::{Accept, Code, canonical_codes};
use inflate::{DISTANCE_TABLE, LENGTH_TABLE, Lengths, RUN_SYMBOL_ORDER, fixed_lengths};
use lz77::Token;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Symbol {
    pub number: usize,
    pub extra: usize,
    pub extra_bits: u32,
}

fn symbol(number: usize, extra: usize, extra_bits: u32) -> Symbol {
    Symbol { number, extra, extra_bits }
}

fn codes(lengths: &[u8]) -> Vec<Option<Code>> {
    canonical_codes(lengths, Accept::AlsoLoneOrEmpty).unwrap()
}

fn lengths_of(symbols: impl Iterator<Item = Symbol>, count: usize, limit: u8) -> Vec<u8> {
    let mut backwards = vec![0; count];
    symbols.for_each(|symbol| backwards[count - 1 - symbol.number] += 1);
    length_limits::limited_lengths(&backwards, limit).unwrap().into_iter().rev().collect()
}

pub fn stored_blocks(
    bits: &mut BitWriter<impl Write>,
    content: &[u8],
    last: bool,
) -> io::Result<()> {
    let blocks = content.len().div_ceil(65_535).max(1);
    for block in 0..blocks {
        let piece = &content[content.len() * block / blocks..content.len() * (block + 1) / blocks];
        bits.write_bits(u64::from(last && block + 1 == blocks), 3)?;
        bits.align()?;
        bits.write_bits(piece.len() as u64 | (!piece.len() as u64) << 16, 32)?;
        piece.iter().try_for_each(|&byte| bits.write_bits(byte.into(), 8))?;
    }
    Ok(())
}

pub fn write_symbol(
    bits: &mut BitWriter<impl Write>,
    codes: &[Option<Code>],
    symbol: Symbol,
) -> io::Result<()> {
    let code = codes[symbol.number].unwrap();
    let reversed = u64::from(code.bits.reverse_bits() >> (32 - code.length));
    bits.write_bits(
        reversed | (symbol.extra as u64) << code.length,
        u32::from(code.length) + symbol.extra_bits,
    )
}

pub fn token_symbols(token: Token) -> (Symbol, Option<Symbol>) {
    let find = |table: &[(usize, u32)], first: usize, value: usize| {
        let row = table.partition_point(|row| row.0 <= value) - 1;
        symbol(first + row, value - table[row].0, table[row].1)
    };
    match token {
        Token::Literal(byte) => (symbol(byte.into(), 0, 0), None),
        Token::Match { length, distance } => {
            (find(&LENGTH_TABLE, 257, length), Some(find(&DISTANCE_TABLE, 0, distance)))
        }
    }
}

fn block_symbols(tokens: &[Token]) -> impl Iterator<Item = (Symbol, Option<Symbol>)> {
    tokens.iter().map(|&token| token_symbols(token)).chain([(symbol(256, 0, 0), None)])
}

fn body(bits: &mut BitWriter<impl Write>, tokens: &[Token], lengths: Lengths) -> io::Result<()> {
    let (literals, distances) = (codes(&lengths.literals), codes(&lengths.distances));
    block_symbols(tokens).try_for_each(|(first, second)| {
        write_symbol(bits, &literals, first)?;
        second.map_or(Ok(()), |second| write_symbol(bits, &distances, second))
    })
}

pub fn fixed_block(
    bits: &mut BitWriter<impl Write>,
    tokens: &[Token],
    last: bool,
) -> io::Result<()> {
    bits.write_bits(2 + u64::from(last), 3)?;
    body(bits, tokens, fixed_lengths())
}

pub fn best_lengths(tokens: &[Token]) -> Lengths {
    Lengths {
        literals: lengths_of(block_symbols(tokens).map(|pair| pair.0), 286, 15),
        distances: lengths_of(block_symbols(tokens).filter_map(|pair| pair.1), 30, 15),
    }
}

pub fn run_symbols(lengths: &[u8]) -> Vec<Symbol> {
    let mut symbols = Vec::new();
    for equal in lengths.chunk_by(|a, b| a == b) {
        let (length, mut left) = (usize::from(equal[0]), equal.len());
        let repeats: &[_] =
            if length == 0 { &[(18, 11, 138, 7), (17, 3, 10, 3)] } else { &[(16, 3, 6, 2)] };
        if length > 0 {
            symbols.push(symbol(length, 0, 0));
            left -= 1;
        }
        for &(number, fewest, most, extra_bits) in repeats {
            while left >= fewest {
                symbols.push(symbol(number, left.min(most) - fewest, extra_bits));
                left -= left.min(most);
            }
        }
        symbols.extend(vec![symbol(length, 0, 0); left]);
    }
    symbols
}

pub fn write_lengths(bits: &mut BitWriter<impl Write>, lengths: &Lengths) -> io::Result<()> {
    fn trimmed(list: &[u8], fewest: usize) -> &[u8] {
        &list[..list.iter().rposition(|&length| length > 0).map_or(0, |last| last + 1).max(fewest)]
    }
    let (literals, distances) = (trimmed(&lengths.literals, 257), trimmed(&lengths.distances, 1));
    let runs = run_symbols(&[literals, distances].concat());
    let run_lengths = lengths_of(runs.iter().copied(), 19, 7);
    let in_order = RUN_SYMBOL_ORDER.map(|symbol| run_lengths[symbol]);
    let sent = trimmed(&in_order, 4);
    bits.write_bits(
        ((literals.len() - 257) | (distances.len() - 1) << 5 | (sent.len() - 4) << 10) as u64,
        14,
    )?;
    sent.iter().try_for_each(|&length| bits.write_bits(length.into(), 3))?;
    let codes = codes(&run_lengths);
    runs.into_iter().try_for_each(|run| write_symbol(bits, &codes, run))
}

pub fn dynamic_block(
    bits: &mut BitWriter<impl Write>,
    tokens: &[Token],
    last: bool,
) -> io::Result<()> {
    let lengths = best_lengths(tokens);
    bits.write_bits(4 + u64::from(last), 3)?;
    write_lengths(bits, &lengths)?;
    body(bits, tokens, lengths)
}

/// Gives all the blocks one type.
pub fn deflate(message: &[u8]) -> io::Result<Vec<u8>> {
    let tokens = lz77::find_matches(message);
    let [mut stored, mut fixed, mut dynamic] =
        [(); 3].map(|()| BitWriter::new(Vec::new(), BitOrder::LsbFirst));
    stored_blocks(&mut stored, message, true)?;
    fixed_block(&mut fixed, &tokens, true)?;
    for start in (0..=tokens.len()).step_by(16_384) {
        let end = start + 16_384;
        dynamic_block(&mut dynamic, &tokens[start..end.min(tokens.len())], end > tokens.len())?;
    }
    Ok([stored.finish()?, fixed.finish()?, dynamic.finish()?]
        .into_iter()
        .min_by_key(Vec::len)
        .unwrap())
}

pub fn gzip(message: &[u8]) -> io::Result<Vec<u8>> {
    let trailer = u64::from(blocks::crc32(0, message)) | (message.len() as u64) << 32;
    Ok([b"\x1f\x8b\x08\0\0\0\0\0\0\xff".as_slice(), &deflate(message)?, &trailer.to_le_bytes()]
        .concat())
}
