//! A tree and some bits, and what the reference makes of them.

use huffman::{BitString, Counts, Error};
use kit::{Failure, Outcome, show};

use crate::answer::{DecodeError, Tree};

pub struct Code {
    pub tree: Option<Tree>,
    /// What the tree was made for, if it was made for a message.
    message: Option<Vec<u8>>,
    reference: huffman::Tree<u8>,
    table: huffman::CodeTable<u8>,
}

impl Code {
    pub fn of(message: &[u8]) -> Self {
        let code = Self::from_leaves(Counts::of(message).as_slice());
        Self { message: Some(message.to_vec()), ..code }
    }

    pub fn from_leaves(leaves: &[(u8, u64)]) -> Self {
        let reference =
            huffman::Tree::from_leaves(leaves.iter().copied()).expect("sample weights fit a u64");
        Self {
            tree: tree::build_tree(leaves),
            table: huffman::CodeTable::from_tree(&reference),
            message: None,
            reference,
        }
    }

    pub fn encode(&self, message: &[u8]) -> Vec<bool> {
        self.table.encode(message).expect("the tree holds these symbols").iter().collect()
    }

    pub fn decode(&self, bits: &[bool]) -> Result<Vec<u8>, DecodeError> {
        huffman::decode(&self.reference, &bits.iter().copied().collect::<BitString>()).map_err(
            |error| match error {
                Error::EndsInsideCode { .. } => DecodeError::EndsInsideCode,
                _ => DecodeError::NoSuchCode,
            },
        )
    }

    /// Compares two results, each already put into words, and shows the tree and the bits that they
    /// came from.
    pub fn expect(
        &self,
        bits: &[bool],
        yours: Result<String, DecodeError>,
        expected: Result<String, DecodeError>,
    ) -> Outcome {
        if yours == expected {
            return Ok(());
        }
        let words = |result: Result<String, DecodeError>| {
            result.map_or_else(|error| format!("Err({error:?})"), |ok| format!("Ok({ok})"))
        };
        let given = if bits.is_empty() {
            "no bits".to_owned()
        } else {
            format!("the bits {}", show::shortened(&show::bits(bits), 40))
        };
        let digits = bits.iter().map(|&bit| b'0' + u8::from(bit)).collect();
        let fields = self.message.clone().map(|message| vec![message, digits]);
        Err(Failure::new(format!("Given {given}, your result is wrong."))
            .for_the_figure(fields.unwrap_or_default())
            .compare(&words(yours), &words(expected))
            .context("The tree:", &self.tree.as_ref().map_or("None".to_owned(), tree::draw)))
    }
}
