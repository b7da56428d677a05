//! How a worker tells its supervisor what it is doing, on the stream that the answer also prints to.
//!
//! Each record carries a key that the worker is given before the answer runs, so printed text cannot pass for one.

use huffman::shared::record;

pub const FIGURE_FIELD: &str = "figure field";
pub const INPUT: &str = "input";
pub const SEEDED: &str = "seeded";
pub const SHRINKING: &str = "shrinking";
pub const VERDICT: &str = "verdict";

pub fn encode(key: &str, fields: &[&str]) -> String {
    key.to_owned() + &record::encode(fields)
}

/// All that a worker wrote, taken apart.
#[derive(Default)]
pub struct Transcript<'a> {
    pub last_input: &'a str,
    pub seeded: bool,
    /// How many smaller inputs were begun, after the answer had failed.
    pub shrinking_steps: usize,
    /// The status, the explanation and the advice, if the check got to its end.
    pub verdict: Option<[&'a str; 3]>,
    pub figure_fields: Vec<String>,
    pub printed_on_last_input: String,
    pub printed_in_all: String,
}

impl<'a> Transcript<'a> {
    pub fn parse(stream: &'a str, key: &str) -> Self {
        let mut pieces = stream.split(key);
        let mut transcript = Self::default();
        transcript.add_printed(pieces.next().unwrap_or_default());
        for (fields, printed) in pieces.filter_map(record::decode) {
            match fields[..] {
                [INPUT, input] => {
                    transcript.last_input = input;
                    transcript.printed_on_last_input.clear();
                }
                [FIGURE_FIELD, field] => transcript.figure_fields.push(field.to_owned()),
                [SEEDED] => transcript.seeded = true,
                [SHRINKING] => transcript.shrinking_steps += 1,
                [VERDICT, status, explanation, advice] => {
                    transcript.verdict = Some([status, explanation, advice])
                }
                _ => {}
            }
            transcript.add_printed(printed);
        }
        transcript
    }

    fn add_printed(&mut self, printed: &str) {
        self.printed_on_last_input.push_str(printed);
        self.printed_in_all.push_str(printed);
    }
}
