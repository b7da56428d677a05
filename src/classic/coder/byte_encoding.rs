use std::io::{Read, Seek, SeekFrom};

use super::{CHUNK_BYTES, Codebook, Codeword, Trie, Writer};
use crate::bits::WINDOW_BITS;
use crate::classic::{Error, Summary};
use crate::shared::tally::Tally;
use crate::stream::uninterrupted;

/// The first pass: returns the counts by ascending byte, and puts `input` back where it was.
///
/// `admit` sees the counts as they grow, so a message that the format cannot hold is refused early.
pub fn count_bytes(
    input: &mut (impl Read + Seek),
    admit: impl Fn(&[(u8, u64)]) -> Result<(), Error>,
) -> Result<Vec<(u8, u64)>, Error> {
    let start = uninterrupted(|| input.stream_position())?;
    let mut tally = Tally::<u64>::default();
    let mut entries = Vec::new();
    for_each_chunk(input, &mut |chunk| {
        tally.add(chunk);
        entries = (0..=u8::MAX).zip(tally.histogram()).filter(|&(_, count)| count > 0).collect();
        admit(&entries)
    })?;
    uninterrupted(|| input.seek(SeekFrom::Start(start)))?;
    Ok(entries)
}

/// The second pass: writes the code of each byte, and checks that they are the bytes that were counted.
pub fn encode_bytes(
    input: &mut dyn Read,
    writer: &mut Writer,
    trie: Trie,
    leaves: Vec<(u8, u64)>,
) -> Result<Summary<u8>, Error> {
    let codebook = Codebook::new(&trie, leaves.len());
    let mut words = [Codeword::default(); 256];
    for (&(byte, _), &word) in leaves.iter().zip(&codebook.words) {
        words[usize::from(byte)] = word;
    }

    let mut unread: u64 = leaves.iter().map(|&(_, count)| count).sum();
    let mut tally = Tally::<u64>::default();
    for_each_chunk(input, &mut |chunk| {
        unread = unread.checked_sub(chunk.len() as u64).ok_or(Error::InputChanged)?;
        tally.add(chunk);
        Ok(write_codes(chunk, &words, &codebook, writer)?)
    })?;
    let found = tally.histogram();
    if leaves.iter().any(|&(byte, count)| found[usize::from(byte)] != count) {
        return Err(Error::InputChanged);
    }
    Ok(Summary { trie, leaves, notice: None })
}

fn write_codes(
    chunk: &[u8],
    words: &[Codeword; 256],
    codebook: &Codebook,
    writer: &mut Writer,
) -> std::io::Result<()> {
    let word = |byte: u8| words[usize::from(byte)];
    let (fours, rest) = chunk.as_chunks::<4>();
    for four in fours {
        let [a, b, c, d] = [word(four[0]), word(four[1]), word(four[2]), word(four[3])];
        let length = a.len() + b.len() + c.len() + d.len();
        if length <= WINDOW_BITS {
            let bits =
                ((a.bits() << b.len() | b.bits()) << c.len() | c.bits()) << d.len() | d.bits();
            writer.put(bits, length)?;
        } else {
            four.iter().try_for_each(|&byte| codebook.write(word(byte), writer))?;
        }
    }
    rest.iter().try_for_each(|&byte| codebook.write(word(byte), writer))
}

fn for_each_chunk(
    input: &mut dyn Read,
    take: &mut dyn FnMut(&[u8]) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut chunk = vec![0; CHUNK_BYTES];
    loop {
        match uninterrupted(|| input.read(&mut chunk))? {
            0 => return Ok(()),
            length => take(&chunk[..length])?,
        }
    }
}
