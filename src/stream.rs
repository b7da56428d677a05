//! What all the readers and writers do alike when a stream or the memory fails.

use std::io::{self, ErrorKind, Write};

/// Repeats `call` while a signal interrupts it. `write_all` does so itself, but `read`, `flush` and `seek` do not.
pub(crate) fn uninterrupted<T>(mut call: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match call() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            outcome => return outcome,
        }
    }
}

/// Appends to a `Vec`, and gives an error when memory runs out. A `Vec`'s own `write` would end the program.
pub(crate) struct Appender<'a>(pub &'a mut Vec<u8>);

impl Write for Appender<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.try_reserve(bytes.len())?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
