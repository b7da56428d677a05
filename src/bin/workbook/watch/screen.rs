use std::io::{self, Write};

use anyhow::{Context, Result};
use crossterm::terminal::{self, Clear, ClearType};
use crossterm::{cursor, execute, queue};

/// The terminal, taking single keys. It is restored when this is dropped, even by a panic.
///
/// This is the ordinary screen and not the alternate one, so that the last failure is still there after quitting.
pub struct Screen {
    pub columns: usize,
    pub rows: usize,
    shown: String,
}

impl Screen {
    pub fn open() -> Result<Self> {
        terminal::enable_raw_mode().context("cannot read single keys from this terminal")?;
        let mut screen = Self { columns: 80, rows: 24, shown: String::new() };
        if let Ok((columns, rows)) = terminal::size() {
            screen.resize(columns, rows);
        }
        execute!(io::stdout(), cursor::Hide)?;
        Ok(screen)
    }

    pub fn show(&mut self, text: String) -> Result<()> {
        if text != self.shown {
            let mut frame = io::BufWriter::new(io::stdout().lock());
            queue!(frame, cursor::MoveTo(0, 0), Clear(ClearType::FromCursorDown))?;
            frame.write_all(text.replace('\n', "\r\n").as_bytes())?;
            frame.flush()?;
            self.shown = text;
        }
        Ok(())
    }

    /// Takes the new size, and makes the next [`show`](Self::show) draw even if its text is the same.
    pub fn resize(&mut self, columns: u16, rows: u16) {
        // A terminal that does not know its size says 0.
        if columns > 0 && rows > 0 {
            (self.columns, self.rows) = (columns.into(), rows.into());
        }
        self.shown.clear();
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        // If the terminal is gone, there is nothing to restore.
        let _ = terminal::disable_raw_mode();
        let _ = execute!(io::stdout(), cursor::Show, crossterm::style::Print("\n"));
    }
}
