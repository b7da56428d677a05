//! Numbers, names and columns, for a person to read.

use std::io::{self, Write};

pub use huffman::shared::text::{grouped, printable};

/// Returns `1 byte` or `2 bytes`.
pub fn counted(number: impl Into<u128>, noun: &str) -> String {
    let number = number.into();
    format!("{} {noun}{}", grouped(number), if number == 1 { "" } else { "s" })
}

/// Returns the share of `before` that shrinking to `after` saves, which is negative if it grew.
pub fn saved(before: f64, after: f64) -> String {
    if before == 0.0 { "-".to_owned() } else { format!("{:.1}%", 100.0 * (1.0 - after / before)) }
}

/// Rows of text, lined up under their headings.
pub struct Columns<const N: usize> {
    right_aligned: [bool; N],
    rows: Vec<[String; N]>,
}

impl<const N: usize> Columns<N> {
    /// A heading that starts with `>` has its column aligned to the right.
    pub fn new(headings: [&str; N]) -> Self {
        Self {
            right_aligned: headings.map(|heading| heading.starts_with('>')),
            rows: vec![headings.map(|heading| heading.trim_start_matches('>').to_owned())],
        }
    }

    pub fn add(&mut self, row: [String; N]) {
        self.rows.push(row);
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let widths: [usize; N] = std::array::from_fn(|column| {
            self.rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
        });
        for row in &self.rows {
            let mut line = String::new();
            for (column, cell) in row.iter().enumerate() {
                let gap = if column + 1 < N || self.right_aligned[column] {
                    " ".repeat(widths[column] - cell.chars().count())
                } else {
                    String::new()
                };
                line.extend(if self.right_aligned[column] {
                    ["  ", &gap, cell]
                } else {
                    ["  ", cell, &gap]
                });
            }
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    }
}
