//! Buffers its streams, chooses other codes, and halves a block where that pays.

pub use std::io::{self, Read, Write};

pub use bitmaps::{Lengths, Node, decode, encode};
pub use counts::count_bytes;
pub use length_limits::limited_lengths;

pub const SIGNATURE: [u8; 5] = *b"\x89HFB\x01";

pub const MAX_SIZE: usize = 131_072;

pub const MAX_PAYLOAD_SIZE: usize = 262_144;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    End = 0,
    Stored = 1,
    Run = 2,
    Coded = 3,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Header {
    pub kind: Kind,
    pub size: usize,
    pub payload_size: usize,
    pub checksum: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Error {
    BadSignature,
    Truncated,
    BadKind,
    BadSize,
    BadLengths,
    BadBitmaps,
    BadChecksum,
    Io(io::ErrorKind),
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Error {
        match error.kind() {
            io::ErrorKind::UnexpectedEof => Error::Truncated,
            kind => Error::Io(kind),
        }
    }
}

pub fn crc32(previous: u32, bytes: &[u8]) -> u32 {
    let mut crc = !previous;
    for &byte in bytes {
        crc ^= byte as u32;
        for _ in 0..8 {
            crc = (crc >> 1) ^ ((crc & 1) * 0xedb88320);
        }
    }
    !crc
}

pub fn write_lengths(lengths: &Lengths) -> Vec<u8> {
    let mut runs: Vec<u8> = Vec::new();
    for &length in lengths {
        match runs.last_mut() {
            Some(run) if *run >> 4 == length && *run & 15 < 15 => *run += 1,
            _ => runs.push(length << 4),
        }
    }
    runs
}

pub fn read_lengths(bytes: &mut &[u8]) -> Result<Lengths, Error> {
    let mut lengths = Vec::new();
    while lengths.len() < 256 && !bytes.is_empty() {
        lengths.extend((0..=bytes[0] & 15).map(|_| bytes[0] >> 4));
        *bytes = &bytes[1..];
    }
    lengths.try_into().map_err(|_| Error::BadLengths)
}

pub fn write_header(header: &Header) -> [u8; 11] {
    let mut bytes = [0; 11];
    bytes[0] = header.kind as u8;
    bytes[1..4].copy_from_slice(&header.size.to_le_bytes()[..3]);
    bytes[4..7].copy_from_slice(&header.payload_size.to_le_bytes()[..3]);
    bytes[7..].copy_from_slice(&header.checksum.to_le_bytes());
    bytes
}

pub fn read_header(bytes: &[u8; 11]) -> Result<Header, Error> {
    let number = |bytes: &[u8]| bytes.iter().rev().fold(0, |sum, &byte| sum << 8 | byte as usize);
    let kinds = [Kind::End, Kind::Stored, Kind::Run, Kind::Coded];
    let kind = *kinds.get(bytes[0] as usize).ok_or(Error::BadKind)?;
    let (size, payload_size) = (number(&bytes[1..4]), number(&bytes[4..7]));
    let wanted = [0, size, 1, payload_size.min(MAX_PAYLOAD_SIZE)][kind as usize];
    if size > MAX_SIZE || (size == 0) != (kind == Kind::End) || payload_size != wanted {
        return Err(Error::BadSize);
    }
    Ok(Header { kind, size, payload_size, checksum: number(&bytes[7..]) as u32 })
}

pub fn encode_block(content: &[u8]) -> (Kind, Vec<u8>) {
    let mut counts = count_bytes(content);
    if counts[content[0] as usize] == content.len() as u64 {
        return (Kind::Run, content[..1].to_vec());
    }
    // Backwards, so that ties fall the other way.
    counts.reverse();
    let backwards = limited_lengths(&counts, 14).unwrap();
    let lengths = std::array::from_fn(|byte| backwards[255 - byte]);
    let mut payload = write_lengths(&lengths);
    payload.extend(encode(&Node::from_lengths(&lengths).unwrap(), content));
    if payload.len() >= content.len() {
        (Kind::Stored, content.into())
    } else {
        (Kind::Coded, payload)
    }
}

pub fn decode_block(header: &Header, payload: &[u8], previous: u32) -> Result<Vec<u8>, Error> {
    let mut rest = payload;
    let content = if header.kind == Kind::Coded {
        let root = Node::from_lengths(&read_lengths(&mut rest)?).or(Err(Error::BadLengths))?;
        decode(&root, header.size, &mut rest)
            .ok()
            .filter(|_| rest.is_empty())
            .ok_or(Error::BadBitmaps)?
    } else {
        payload.iter().copied().cycle().take(header.size).collect()
    };
    (crc32(previous, &content) == header.checksum).then_some(content).ok_or(Error::BadChecksum)
}

pub fn compress(
    input: &mut impl Read,
    output: &mut impl Write,
    block_size: usize,
) -> io::Result<()> {
    let mut output = io::BufWriter::new(output);
    output.write_all(&SIGNATURE)?;
    let (mut checksum, mut content) = (0, Vec::new());
    while input.take(block_size as u64).read_to_end(&mut content)? > 0 {
        let (front, back) = content.split_at(content.len() / 2);
        let size = |content| 11 + encode_block(content).1.len();
        let halving_pays = front.len() > 20 && size(front) + size(back) < size(&content);
        for piece in if halving_pays { vec![front, back] } else { vec![&content[..]] } {
            let (kind, payload) = encode_block(piece);
            checksum = crc32(checksum, piece);
            let header = Header { kind, size: piece.len(), payload_size: payload.len(), checksum };
            output.write_all(&[&write_header(&header)[..], &payload].concat())?;
        }
        content.clear();
    }
    output.write_all(&write_header(&Header {
        kind: Kind::End,
        size: 0,
        payload_size: 0,
        checksum,
    }))?;
    output.flush()
}

pub fn decompress(input: &mut impl Read, output: &mut impl Write) -> Result<(), Error> {
    let mut input = io::BufReader::new(input);
    let mut buffer = vec![0; MAX_PAYLOAD_SIZE];
    let mut previous = None;
    loop {
        let Some(checksum) = previous else {
            for expected in SIGNATURE {
                input.read_exact(&mut buffer[..1])?;
                if buffer[0] != expected {
                    return Err(Error::BadSignature);
                }
            }
            previous = Some(0);
            continue;
        };
        input.read_exact(&mut buffer[..11])?;
        let header = read_header(buffer.first_chunk().unwrap())?;
        let payload = &mut buffer[..header.payload_size];
        input.read_exact(payload)?;
        output.write_all(&decode_block(&header, payload, checksum)?)?;
        previous = (header.kind != Kind::End).then_some(header.checksum);
        if previous.is_none() && io::BufRead::fill_buf(&mut input)?.is_empty() {
            return Ok(());
        }
    }
}
