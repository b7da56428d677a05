//! The command `explain`: the code that Part I of the book builds for a message, and what it achieves.

mod json;
mod prose;
mod svg;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io::{self, BufWriter, Read, Write};

use anyhow::{Context, Result};
use huffman::shared::tally::Tally;
use huffman::{BitString, CodeTable, Counts, Node, NodeId, Tree};

use crate::arguments::Explain;
use crate::files::Input;

/// A message of up to this many bytes is also shown as bits.
const LONGEST_SPELLED: usize = 64;

pub fn run(arguments: &Explain) -> Result<()> {
    let explanation = match (&arguments.text, &arguments.file) {
        (Some(text), _) => Explanation::of(None, &mut text.as_encoded_bytes())?,
        (None, path) => {
            let mut input = Input::open(path.as_ref().expect("clap asks for FILE or --text"))?;
            let name = input.name().to_owned();
            input.show_progress();
            Explanation::of(Some(name.clone()), &mut input).context(name)?
        }
    };
    let mut out = BufWriter::new(io::stdout().lock());
    if arguments.json {
        json::write(&explanation, &mut out)?;
    } else if arguments.svg {
        svg::write(&explanation, arguments.steps, &mut out)?;
    } else {
        prose::write(&explanation, arguments.steps, &mut out)?;
    }
    Ok(out.flush()?)
}

pub fn count_bytes(input: &mut dyn Read) -> io::Result<Counts<u8>> {
    let mut tally = Tally::default();
    io::copy(&mut io::BufReader::with_capacity(1 << 16, input), &mut tally)?;
    Counts::from_weights((0..=u8::MAX).zip(tally.histogram())).map_err(io::Error::other)
}

struct Explanation {
    file: Option<String>,
    /// The whole message, if it is short.
    message: Option<Vec<u8>>,
    counts: Counts<u8>,
    tree: Tree<u8>,
    codes: CodeTable<u8>,
    /// For each branch, the merge that made it, from 1.
    steps: BTreeMap<NodeId, usize>,
}

impl Explanation {
    fn of(file: Option<String>, input: &mut dyn Read) -> io::Result<Self> {
        let mut start = Vec::new();
        input.take(LONGEST_SPELLED as u64 + 1).read_to_end(&mut start)?;
        let message = (start.len() <= LONGEST_SPELLED).then(|| start.clone());
        // A terminal that has reported its end would wait for more if it were read again.
        let counts = match &message {
            Some(message) => Counts::of(message),
            None => count_bytes(&mut start.chain(input))?,
        };
        let tree = Tree::from_counts(&counts);
        let branches = tree.nodes().filter(|(_, node)| matches!(node, Node::Branch { .. }));
        let steps = branches.map(|(id, _)| id).zip(1..).collect();
        Ok(Self { file, message, codes: CodeTable::from_tree(&tree), counts, tree, steps })
    }

    fn code(&self, byte: u8) -> &BitString {
        self.codes.get(&byte).expect("every byte of the message has a code")
    }

    fn most_common_first(&self) -> Vec<(u8, u64)> {
        let mut entries = self.counts.as_slice().to_vec();
        entries.sort_by_key(|&(_, count)| Reverse(count));
        entries
    }

    /// Returns each branch with its left and right child, in the order of merging.
    fn merges(&self) -> impl Iterator<Item = [NodeId; 3]> {
        self.tree.nodes().filter_map(|(id, node)| match *node {
            Node::Branch { left, right, .. } => Some([id, left, right]),
            Node::Leaf { .. } => None,
        })
    }

    fn original_bits(&self) -> u128 {
        u128::from(self.counts.total()) * 8
    }

    fn fixed_length_bits(&self) -> u128 {
        u128::from(self.counts.total()) * u128::from(self.counts.fixed_code_length())
    }

    fn huffman_bits(&self) -> u128 {
        self.codes.cost(&self.counts).expect("every byte of the message has a code")
    }

    fn entropy_bits(&self) -> f64 {
        self.counts.entropy() * self.counts.total() as f64
    }

    /// Returns the file's name, or else the message in quotes if it is short.
    fn title(&self) -> String {
        match (&self.file, &self.message) {
            (Some(name), _) => name.clone(),
            (None, Some(message)) => format!("{:?}", String::from_utf8_lossy(message)),
            (None, None) => "The text".to_owned(),
        }
    }
}
