use std::fmt;
use std::io::{self, Read, Seek, SeekFrom};

use super::coder::CHUNK_BYTES;

/// Copies `input` to a place where it can be read twice: memory up to 1 MiB, and past that a nameless temporary file.
///
/// ```
/// use huffman::classic::{counts, spool};
///
/// let pipe = &b"read only once"[..];
/// let mut file = Vec::new();
/// counts::compress_stream(spool(pipe)?, &mut file)?;
/// assert_eq!(counts::decompress(&file)?, b"read only once");
/// # Ok::<(), huffman::classic::Error>(())
/// ```
///
/// # Errors
///
/// Those of the temporary file, and those of `input` except `Interrupted`. What has been read is then lost.
pub fn spool(input: impl Read) -> io::Result<Spool> {
    let mut copy = tempfile::spooled_tempfile(1 << 20);
    io::copy(&mut io::BufReader::with_capacity(CHUNK_BYTES, input), &mut copy)?;
    copy.rewind()?;
    Ok(Spool(copy))
}

/// The copy that [`spool`] makes. It leaves nothing behind, however the program ends.
///
/// As with a file, a read or a seek that fails can be made again.
pub struct Spool(tempfile::SpooledTempFile);

impl fmt::Debug for Spool {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Spool").field("on_disk", &self.0.is_rolled()).finish_non_exhaustive()
    }
}

impl Read for Spool {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl Seek for Spool {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}
