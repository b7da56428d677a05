//! Uses cursors for queues, builds the tree level by level, and pads from the longest code.

use std::collections::BTreeMap;
pub use std::collections::VecDeque;
use std::ops::Add;

use bits::{BitOrder, BitReader, BitWriter};
pub use code_table::{Code, CodeTable};

pub fn two_queues<W: Ord + Copy + Add<Output = W>>(weights: &[W]) -> Vec<[usize; 2]> {
    let count = weights.len();
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by_key(|&leaf| (weights[leaf], leaf));
    let mut weights = weights.to_vec();
    let (mut leaf, mut branch) = (0, count);
    let merge = |_| {
        let pair = [(); 2].map(|()| {
            if leaf < count
                && weights.get(branch).is_none_or(|&other| weights[order[leaf]] <= other)
            {
                leaf += 1;
                order[leaf - 1]
            } else {
                branch += 1;
                branch - 1
            }
        });
        weights.push(weights[pair[0]] + weights[pair[1]]);
        pair
    };
    (1..count).map(merge).collect()
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TableError {
    BadLine(usize),
    NotPrefixFree,
    BadBits,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Link {
    Missing,
    Value(i64),
    Branch(usize),
}

pub type Branches = Vec<[Link; 2]>;

pub fn tree_from_table(table: &CodeTable<i64>) -> Result<Branches, TableError> {
    let mut tree = Branches::new();
    let mut pending =
        VecDeque::from([Vec::from_iter(table.iter().map(|(&value, code)| (value, &code[..])))]);
    while let Some(codes) = pending.pop_front() {
        let mut sides = [Vec::new(), Vec::new()];
        for (value, code) in codes {
            let (&bit, rest) = code.split_first().ok_or(TableError::NotPrefixFree)?;
            sides[usize::from(bit)].push((value, rest));
        }
        let links = sides.map(|side| match side[..] {
            [] => Link::Missing,
            [(value, [])] => Link::Value(value),
            _ => {
                pending.push_back(side);
                Link::Branch(tree.len() + pending.len())
            }
        });
        tree.push(links);
    }
    Ok(tree)
}

pub fn decode(tree: &Branches, bits: &[bool]) -> Result<Vec<i64>, TableError> {
    let (mut values, mut rest) = (Vec::new(), bits);
    loop {
        let (mut link, mut unread) = (Link::Branch(0), rest);
        while let (Link::Branch(index), [bit, after @ ..]) = (link, unread) {
            (link, unread) = (tree[index][usize::from(*bit)], after);
        }
        match link {
            Link::Value(value) => values.push(value),
            _ if rest.len() > 7 => return Err(TableError::BadBits),
            _ => return Ok(values),
        }
        rest = unread;
    }
}

pub fn padding(table: &CodeTable<i64>, bit_count: usize) -> Option<Vec<bool>> {
    let needed = (8 - bit_count % 8) % 8;
    let longest = table.values().max_by_key(|code| code.len()).cloned().unwrap_or_default();
    (needed == 0 || needed < longest.len()).then(|| longest[..needed].to_vec())
}

pub fn compress(values: &[i64]) -> (Vec<u8>, String) {
    let mut counts = BTreeMap::new();
    for &value in values {
        *counts.entry(value).or_insert(0u64) += 1;
    }
    let mut table = huffman_table(&counts);
    let encode = |table: &CodeTable<i64>| {
        let mut bits: Vec<bool> = values.iter().flat_map(|value| &table[value]).copied().collect();
        bits.extend(padding(table, bits.len())?);
        Some(bits)
    };
    let bits = encode(&table).filter(|_| table.len() != 1).unwrap_or_else(|| {
        add_long_code(&mut table, &counts);
        encode(&table).expect("a code of 8 bits is longer than any padding")
    });

    let mut writer = BitWriter::new(Vec::new(), BitOrder::MsbFirst);
    let encoded = bits.iter().try_for_each(|&bit| writer.write_bit(bit)).and(writer.finish());
    let line = |(value, code): (&i64, &Code)| {
        let digits: String = code.iter().map(|&bit| if bit { '1' } else { '0' }).collect();
        format!("{value} {digits}\n")
    };
    (encoded.expect("a Vec accepts every write"), table.iter().map(line).collect())
}

pub fn decompress(encoded: &[u8], code_table: &str) -> Result<Vec<i64>, TableError> {
    let tree = tree_from_table(&parse_table(code_table)?)?;
    let mut reader = BitReader::new(encoded, BitOrder::MsbFirst);
    let bits = std::iter::from_fn(|| reader.read_bit().expect("a slice can always be read"));
    decode(&tree, &bits.collect::<Vec<_>>())
}

fn huffman_table(counts: &BTreeMap<i64, u64>) -> CodeTable<i64> {
    let merges = two_queues(&counts.values().copied().collect::<Vec<_>>());
    let mut paths = vec![Code::new(); counts.len() + merges.len()];
    for &[left, right] in merges.iter().rev() {
        let path = paths.pop().expect("each merge made a node");
        paths[left] = [&path[..], &[false]].concat();
        paths[right] = [&path[..], &[true]].concat();
    }
    counts.keys().copied().zip(paths).collect()
}

fn add_long_code(table: &mut CodeTable<i64>, counts: &BTreeMap<i64, u64>) {
    let (&rarest, _) = counts.iter().min_by_key(|&(_, count)| count).expect("there is a value");
    let unused = (0..).find(|value| !counts.contains_key(value)).expect("few values are in use");
    let mut long_code = table[&rarest].clone();
    table.insert(rarest, [&long_code[..], &[false]].concat());
    long_code.resize(8, true);
    table.insert(unused, long_code);
}

fn parse_table(text: &str) -> Result<CodeTable<i64>, TableError> {
    let mut table = CodeTable::new();
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        let bad_line = TableError::BadLine(number);
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            [value, digits] if digits.chars().all(|digit| matches!(digit, '0' | '1')) => {
                let code = digits.chars().map(|digit| digit == '1').collect();
                if table.insert(value.parse().or(Err(bad_line))?, code).is_some() {
                    return Err(bad_line);
                }
            }
            _ => return Err(bad_line),
        }
    }
    Ok(table)
}
