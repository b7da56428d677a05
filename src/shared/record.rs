//! Fields between ASCII's separators: how a worker speaks to its supervisor, and the supervisor to `workbook`.
//!
//! Text in a field has been made printable, so it holds no separator.

const END_OF_FIELD: &str = "\x1f";
const END_OF_RECORD: &str = "\x1e";

/// Returns one record.
pub fn encode(fields: &[&str]) -> String {
    fields.join(END_OF_FIELD) + END_OF_RECORD
}

/// Returns the fields of the record that `text` starts with, and the text after it.
pub fn decode(text: &str) -> Option<(Vec<&str>, &str)> {
    let (record, rest) = text.split_once(END_OF_RECORD)?;
    Some((record.split(END_OF_FIELD).collect(), rest))
}
