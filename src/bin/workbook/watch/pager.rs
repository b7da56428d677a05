//! Fits a text into the rows that there are, and lets the learner move through the rest.

use textwrap::core::{Word, break_words};

use crate::report::terminal::Ink;

#[derive(Default)]
pub struct Pager {
    lines: Vec<String>,
    /// How many lines after the pinned ones are scrolled away.
    skipped: usize,
    height: usize,
}

impl Pager {
    pub fn scroll_by_lines(&mut self, lines: isize) {
        self.skipped = self.skipped.saturating_add_signed(lines);
    }

    pub fn scroll_by_pages(&mut self, pages: isize) {
        self.scroll_by_lines(pages * self.height as isize);
    }

    /// Returns at most `rows` lines, and always the first `pinned` if they fit. A new text starts at its top.
    pub fn window(&mut self, lines: Vec<String>, pinned: usize, rows: usize) -> Vec<String> {
        if lines != self.lines {
            (self.lines, self.skipped) = (lines, 0);
        }
        if self.lines.len() <= rows.max(1) {
            return self.lines.clone();
        }
        let pinned = if rows > pinned + 2 { pinned } else { 1 };
        self.height = rows.saturating_sub(pinned + 1);
        let hidden = self.lines.len() - pinned - self.height;
        self.skipped = self.skipped.min(hidden);

        let mut window = self.lines[..pinned].to_vec();
        window.extend_from_slice(&self.lines[pinned + self.skipped..][..self.height]);
        window.push(Ink::Faint.on(&match hidden - self.skipped {
            0 => "-- the end; go back with the up arrow --".to_owned(),
            below => format!("-- {below} more below: press space, or the down arrow --"),
        }));
        window.truncate(rows.max(1));
        window
    }
}

/// Returns the rows that `text` takes in a terminal of `columns`.
pub fn rows_of(text: &str, columns: usize) -> Vec<String> {
    let mut rows = Vec::new();
    for line in text.lines() {
        // A colour must not outlive a line whose end may be cut off.
        let end = if line.contains('\x1b') { "\x1b[0m" } else { "" };
        // Cut as the terminal would, and not between words, which would shift the marks in a compiler's message.
        let pieces = break_words([Word::from(line)], columns.max(1));
        rows.extend(pieces.iter().map(|piece| format!("{}{end}", piece.word)));
    }
    rows
}
