//! Lists keyed by the three bytes themselves, copies that double, and lazy matching.

use std::collections::HashMap;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Token {
    Literal(u8),
    Match { length: usize, distance: usize },
}

impl Token {
    pub fn size(self) -> usize {
        if let Token::Match { length, .. } = self { length } else { 1 }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BadDistance;

pub fn copy_match(output: &mut Vec<u8>, length: usize, distance: usize) -> Result<(), BadDistance> {
    let start = output.len().checked_sub(distance).filter(|_| distance > 0).ok_or(BadDistance)?;
    let end = output.len() + length;
    while output.len() < end {
        output.extend_from_within(start..output.len().min(start + end - output.len()));
    }
    Ok(())
}

pub fn expand(tokens: &[Token]) -> Result<Vec<u8>, BadDistance> {
    tokens.iter().try_fold(Vec::new(), |mut output, token| {
        match *token {
            Token::Literal(byte) => output.push(byte),
            Token::Match { length, distance } => copy_match(&mut output, length, distance)?,
        }
        Ok(output)
    })
}

pub fn best_token(message: &[u8], position: usize, candidates: &[usize]) -> Token {
    let matches = candidates.iter().rev().map(|&earlier| {
        let pairs = message[position..].iter().zip(&message[earlier..]).take(258);
        Token::Match {
            length: pairs.take_while(|(a, b)| a == b).count(),
            distance: position - earlier,
        }
    });
    let longest = matches.max_by_key(|token| token.size());
    longest.filter(|token| token.size() >= 3).unwrap_or(Token::Literal(message[position]))
}

pub fn run_lengths(message: &[u8]) -> Vec<Token> {
    let mut tokens = Vec::new();
    for run in message.chunk_by(|a, b| a == b) {
        tokens.push(Token::Literal(run[0]));
        for piece in run[1..].chunks(258) {
            match piece.len() {
                length @ 3.. => tokens.push(Token::Match { length, distance: 1 }),
                _ => tokens.extend(piece.iter().map(|&byte| Token::Literal(byte))),
            }
        }
    }
    tokens
}

pub struct Chains(HashMap<Vec<u8>, Vec<usize>>);

impl Chains {
    pub fn empty() -> Self {
        Self(HashMap::new())
    }

    pub fn insert(&mut self, message: &[u8], position: usize) {
        if let Some(three) = message.get(position..position + 3) {
            self.0.entry(three.to_vec()).or_default().push(position);
        }
    }

    pub fn candidates(&self, message: &[u8], position: usize) -> Vec<usize> {
        let places = message.get(position..position + 3).and_then(|three| self.0.get(three));
        let nearest_first = places.into_iter().flatten().rev().copied();
        nearest_first.take_while(|earlier| position - earlier <= 32_768).take(128).collect()
    }
}

pub fn find_matches(message: &[u8]) -> Vec<Token> {
    let search = |chains: &Chains, at| best_token(message, at, &chains.candidates(message, at));
    let (mut chains, mut tokens, mut position) = (Chains::empty(), Vec::new(), 0);
    while position < message.len() {
        let mut token = search(&chains, position);
        chains.insert(message, position);
        if token.size() > 1 && search(&chains, position + 1).size() > token.size() + 1 {
            token = Token::Literal(message[position]);
        }
        (position + 1..position + token.size()).for_each(|covered| chains.insert(message, covered));
        position += token.size();
        tokens.push(token);
    }
    tokens
}
