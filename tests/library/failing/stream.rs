//! A stream in memory that moves few bytes at a time, and fails where it is told to.

use std::io::{self, Cursor, ErrorKind, Read, Seek, SeekFrom, Write};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Place {
    /// Once this many bytes have been moved. A second pass counts on from the first.
    Byte(usize),
    /// At the flush or seek with this number.
    FlushOrSeek(usize),
}

#[derive(Debug, Clone, Copy)]
pub struct Fault {
    pub place: Place,
    /// A write shows `WriteZero` by taking no bytes.
    pub kind: ErrorKind,
    pub for_good: bool,
}

impl Fault {
    pub const NONE: Self =
        Self { place: Place::Byte(usize::MAX), kind: ErrorKind::Other, for_good: false };

    /// Returns whether a caller must be told of it.
    pub fn is_reported(self) -> bool {
        self.kind != ErrorKind::Interrupted
    }
}

const KINDS: [(ErrorKind, bool); 6] = [
    (ErrorKind::Interrupted, false),
    (ErrorKind::WouldBlock, false),
    (ErrorKind::WriteZero, false),
    (ErrorKind::WriteZero, true),
    (ErrorKind::Other, false),
    (ErrorKind::Other, true),
];

/// Returns every kind of fault at every place in a stream of `size` bytes.
pub fn faults_everywhere(size: usize) -> impl Iterator<Item = Fault> {
    let places = (0..=size).map(Place::Byte).chain((0..4).map(Place::FlushOrSeek));
    places.flat_map(|place| KINDS.map(|(kind, for_good)| Fault { place, kind, for_good }))
}

/// Returns a fault before, at and after each boundary. Large streams are slow, so the kinds take turns.
pub fn faults_around(boundaries: &[usize]) -> Vec<Fault> {
    let places = boundaries.iter().flat_map(|&at| (at - 1..=at + 1).map(Place::Byte));
    let kinds = [1, 5, 0, 2, 4, 1, 3].map(|index| KINDS[index]).into_iter().cycle();
    places.zip(kinds).map(|(place, (kind, for_good))| Fault { place, kind, for_good }).collect()
}

pub struct Stream {
    cursor: Cursor<Vec<u8>>,
    fault: Fault,
    rng: fastrand::Rng,
    moved: usize,
    flushes_and_seeks: usize,
    pub has_failed: bool,
}

impl Stream {
    pub fn new(bytes: &[u8], fault: Fault) -> Self {
        let (Place::Byte(seed) | Place::FlushOrSeek(seed)) = fault.place;
        let rng = fastrand::Rng::with_seed(seed as u64);
        Self {
            cursor: Cursor::new(bytes.to_vec()),
            fault,
            rng,
            moved: 0,
            flushes_and_seeks: 0,
            has_failed: false,
        }
    }

    pub fn content(&self) -> &[u8] {
        self.cursor.get_ref()
    }

    /// Returns whether it has failed, and will never work again.
    pub fn is_dead(&self) -> bool {
        self.has_failed && self.fault.for_good
    }

    fn pass(&mut self, place: Place) -> io::Result<()> {
        if self.is_dead() || (place == self.fault.place && !self.has_failed) {
            self.has_failed = true;
            return Err(self.fault.kind.into());
        }
        Ok(())
    }

    fn pass_flush_or_seek(&mut self) -> io::Result<()> {
        self.flushes_and_seeks += 1;
        self.pass(Place::FlushOrSeek(self.flushes_and_seeks - 1))
    }

    /// Returns how many of the `wanted` bytes to move: often fewer, and never past the fault.
    fn allow(&mut self, wanted: usize) -> io::Result<usize> {
        self.pass(Place::Byte(self.moved))?;
        let before_fault = match self.fault.place {
            Place::Byte(at) if at > self.moved => at - self.moved,
            _ => usize::MAX,
        };
        let most = self.rng.choice([1, 3, wanted / 2 + 1, wanted]).unwrap();
        Ok(wanted.min(most).min(before_fault))
    }
}

impl Read for Stream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let allowed = self.allow(buffer.len())?;
        self.cursor.read(&mut buffer[..allowed]).inspect(|size| self.moved += size)
    }
}

impl Write for Stream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let allowed = match self.allow(bytes.len()) {
            Err(error) if error.kind() == ErrorKind::WriteZero => 0,
            allowed => allowed?,
        };
        self.moved += allowed;
        self.cursor.write(&bytes[..allowed])
    }

    fn flush(&mut self) -> io::Result<()> {
        self.pass_flush_or_seek()
    }
}

impl Seek for Stream {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.pass_flush_or_seek()?;
        self.cursor.seek(to)
    }
}

/// Makes `call`, and once more if it meets the fault. Returns `None` if that fails too, as only a lasting fault may.
pub fn retried<T>(fault: Fault, mut call: impl FnMut() -> io::Result<T>) -> Option<T> {
    let outcome = call().or_else(|error| {
        assert!(fault.is_reported() && error.kind() == fault.kind, "{error} for {fault:?}");
        call()
    });
    assert!(outcome.is_ok() || fault.for_good, "{fault:?}");
    outcome.ok()
}
