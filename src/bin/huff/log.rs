//! The log of `-v`. It is made from the message and its code alone, so both directions give the same text.

use std::io::{self, Read, Write};

use huffman::blocks::{self, BlockKind, Meaning};
use huffman::classic::Summary;
use huffman::shared::outline;
use huffman::{BitString, Counts, byte_label};

use crate::coding::Facts;
use crate::text::{Columns, counted, grouped};

struct Entry {
    label: String,
    count: u64,
    code: BitString,
}

pub fn write(facts: &Facts, out: &mut dyn Write) -> io::Result<()> {
    match facts {
        Facts::Bytes(summary) => write_code(entries_of(summary, byte_label), out)?,
        Facts::Values(summary) => {
            // In the tree, brackets tell a value from the count beside it.
            let entries = entries_of(summary, |value| format!("[{value}]"));
            if let [unused] =
                entries.iter().filter(|entry| entry.count == 0).collect::<Vec<_>>()[..]
            {
                writeln!(
                    out,
                    "note: the value {} is unused. huff adds such a value when no code is longer than \
                     the padding, which lengthens the rarest value's code by a bit.",
                    unused.label
                )?;
            }
            write_code(entries, out)?;
        }
        Facts::Blocks(Some(file)) => write_blocks(file, out)?,
        Facts::Blocks(None) => {}
    }
    out.flush()
}

fn entries_of<S: Ord + Clone>(summary: &Summary<S>, label: fn(&S) -> String) -> Vec<Entry> {
    entries(summary.codes(), &summary.counts(), label)
}

fn entries<S: Ord>(
    codes: Vec<(S, BitString)>,
    counts: &Counts<S>,
    label: fn(&S) -> String,
) -> Vec<Entry> {
    let entry = |(symbol, code)| Entry { label: label(&symbol), count: counts.get(&symbol), code };
    codes.into_iter().map(entry).collect()
}

/// Each block has a code of its own, or none.
fn write_blocks(file: &[u8], out: &mut dyn Write) -> io::Result<()> {
    let mut content = blocks::Reader::new(file);
    let mut block = Vec::new();
    let (mut number, mut kind) = (0, BlockKind::End);
    for field in blocks::inspect(file) {
        let codes = match field?.meaning {
            Meaning::Kind(next) => {
                kind = next;
                continue;
            }
            Meaning::Size(size) if kind != BlockKind::End => {
                number += 1;
                writeln!(
                    out,
                    "{} {number}: {}",
                    Meaning::Kind(kind),
                    counted(size as u64, "byte")
                )?;
                block.resize(size, 0);
                content.read_exact(&mut block)?;
                continue;
            }
            Meaning::CodeLengths(lengths) => Some(canonical(&lengths)?),
            Meaning::Stored | Meaning::Run(_) => None,
            _ => continue,
        };
        let counts = Counts::of(&block);
        match codes {
            Some(codes) => write_code(entries(codes, &counts, byte_label), out)?,
            None => {
                let uncoded = counts.as_slice().iter().map(|&(byte, _)| (byte, BitString::new()));
                write_counts(&entries(uncoded.collect(), &counts, byte_label), out)?;
                writeln!(
                    out,
                    "tree and codes: none, because a code would not make this block smaller"
                )?;
            }
        }
    }
    Ok(())
}

fn canonical(lengths: &[u8; 256]) -> io::Result<Vec<(u8, BitString)>> {
    let codes = huffman::canonical_codes(lengths).map_err(io::Error::other)?;
    Ok((0..=u8::MAX).zip(codes).filter_map(|(byte, code)| Some((byte, code?))).collect())
}

fn write_counts(entries: &[Entry], out: &mut dyn Write) -> io::Result<()> {
    let total: u64 = entries.iter().map(|entry| entry.count).sum();
    let mut columns = Columns::new(["symbol", ">count"]);
    entries.iter().for_each(|entry| columns.add([entry.label.clone(), grouped(entry.count)]));
    writeln!(out, "counts: {}", counted(total, "symbol"))?;
    columns.write(out)
}

fn write_code(mut entries: Vec<Entry>, out: &mut dyn Write) -> io::Result<()> {
    write_counts(&entries, out)?;
    let bits: u128 =
        entries.iter().map(|entry| u128::from(entry.count) * entry.code.len() as u128).sum();
    let mut codes = Columns::new(["symbol", "code"]);
    for Entry { label, code, .. } in &entries {
        codes.add([
            label.clone(),
            if code.is_empty() { "(empty)".to_owned() } else { code.to_string() },
        ]);
    }

    writeln!(out, "tree:")?;
    if !entries.is_empty() {
        entries.sort_by(|a, b| a.code.cmp(&b.code));
        outline::write((&entries[..], 0), describe, &mut *out)?;
    }
    writeln!(out, "codes: {}", counted(bits, "bit"))?;
    codes.write(out)
}

/// A node of the tree: the entries whose codes pass through it, in the order of their codes, and its depth.
type Subtree<'a> = (&'a [Entry], usize);

fn describe((below, depth): Subtree) -> (String, Option<[Subtree; 2]>) {
    match below {
        [] => ("(no code)".to_owned(), None),
        [leaf] if leaf.code.len() == depth => (format!("{} {}", leaf.label, leaf.count), None),
        _ => {
            let weight: u64 = below.iter().map(|entry| entry.count).sum();
            let zeros = below.partition_point(|entry| entry.code.get(depth) == Some(false));
            (weight.to_string(), Some([(&below[..zeros], depth + 1), (&below[zeros..], depth + 1)]))
        }
    }
}
