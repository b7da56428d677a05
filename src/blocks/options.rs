use super::kernels::Level;

/// Past this many threads, the caller's own is the bottleneck, and more would only take memory.
const MAX_THREADS: usize = 16;

/// How to compress or decompress. No option changes the compressed bytes.
///
/// ```
/// use huffman::blocks::{ErrorKind, Options};
///
/// let file = huffman::compress(&[0; 5000]);
/// let error = Options::new().max_output(4096).decompress(&file).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::OutputTooLarge(4096));
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Options {
    pub(super) threads: usize,
    pub(super) max_output: u64,
    pub(super) level: Level,
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// Returns the defaults: one thread, no bound on the output, and the fastest kernels.
    pub fn new() -> Self {
        Self { threads: 1, max_output: u64::MAX, level: Level::best() }
    }

    /// Sets the number of threads that code blocks. With 0 or 1, the calling thread does it all.
    ///
    /// At most 16 are started, and none for a small input. Each takes about 2 MB of memory.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: threads.clamp(1, MAX_THREADS), ..self }
    }

    /// Makes decompression fail, before it decodes them, on blocks that take it past `bytes`.
    #[must_use]
    pub fn max_output(self, bytes: u64) -> Self {
        Self { max_output: bytes, ..self }
    }

    /// Chooses which of the processor's instructions do the work, to test or measure them.
    ///
    /// ```
    /// use huffman::blocks::{Level, Options};
    ///
    /// for level in Level::available() {
    ///     assert_eq!(Options::new().kernels(level).compress(b"same"), huffman::compress(b"same"));
    /// }
    /// ```
    #[must_use]
    pub fn kernels(self, level: Level) -> Self {
        Self { level, ..self }
    }

    /// Another name for [`kernels`](Self::kernels). It does not set how hard to compress: the format has no such setting.
    #[must_use]
    pub fn level(self, level: Level) -> Self {
        self.kernels(level)
    }
}
