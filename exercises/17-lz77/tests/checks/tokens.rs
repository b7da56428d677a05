//! Tokens for the checks: slow, plain ways to make, expand and show them.

use kit::{Failure, Input, Message, Outcome, Rng, samples, show, shrink};

use crate::answer::Token;

/// Valid tokens.
pub struct Tokens(pub Vec<Token>);

impl Tokens {
    pub fn random(rng: &mut Rng, size: usize) -> Self {
        let mut tokens = Vec::new();
        let mut made = 0;
        for _ in 0..rng.usize(..=size / 2) {
            if made == 0 || rng.bool() {
                tokens.push(Token::Literal(if rng.bool() {
                    rng.u8(b'a'..=b'e')
                } else {
                    rng.u8(..)
                }));
                made += 1;
            } else {
                let longest = [4, 10, 258][rng.usize(..3)];
                let length = rng.usize(3..=longest);
                tokens.push(Token::Match { length, distance: rng.usize(1..=made) });
                made += length;
            }
        }
        Self(tokens)
    }
}

impl Input for Tokens {
    fn describe(&self) -> String {
        format!("the tokens {}", show::shortened(&in_words(&self.0), 60))
    }

    fn smaller(&self) -> Vec<Self> {
        let simpler = |token: &Token| match *token {
            Token::Literal(b'a'..=b'e') | Token::Match { length: 3, .. } => Vec::new(),
            Token::Literal(byte) => vec![Token::Literal(b'a' + byte % 5)],
            Token::Match { distance, .. } => vec![Token::Match { length: 3, distance }],
        };
        let lists = shrink::list(&self.0, simpler).into_iter();
        lists.filter(|tokens| expanded(tokens).is_ok()).map(Self).collect()
    }
}

/// Returns tokens as the book writes them: `ban<3,2>`.
pub fn in_words(tokens: &[Token]) -> String {
    if tokens.is_empty() {
        return "(no tokens)".to_owned();
    }
    let word = |token: &Token| match token {
        Token::Literal(byte) => byte.escape_ascii().to_string(),
        Token::Match { length, distance } => format!("<{length},{distance}>"),
    };
    tokens.iter().map(word).collect()
}

/// Returns the message, or says which token breaks a rule.
pub fn expanded(tokens: &[Token]) -> Result<Vec<u8>, String> {
    let mut message = Vec::new();
    for &token in tokens {
        let position = message.len();
        let broken =
            |rule| Err(format!("Your match {} at position {position} {rule}.", in_words(&[token])));
        match token {
            Token::Literal(byte) => message.push(byte),
            Token::Match { length: ..3 | 259.., .. } => {
                return broken("needs a length from 3 to 258");
            }
            Token::Match { distance: 0 | 32_769.., .. } => {
                return broken("needs a distance from 1 to 32,768");
            }
            Token::Match { distance, .. } if distance > position => {
                return broken("points to before the message");
            }
            Token::Match { length, distance } => {
                let pattern = &message[position - distance..][..length.min(distance)];
                message.extend_from_slice(&pattern.repeat(length.div_ceil(distance))[..length]);
            }
        }
    }
    Ok(message)
}

pub fn expect_tokens(summary: &str, yours: &[Token], expected: &[Token]) -> Outcome {
    if yours == expected {
        return Ok(());
    }
    Err(Failure::new(format!("{summary} A match is shown as <length,distance>."))
        .compare(&in_words(yours), &in_words(expected)))
}

pub fn best(message: &[u8], position: usize, candidates: impl Iterator<Item = usize>) -> Token {
    let (mut longest, mut best) = (2, Token::Literal(message[position]));
    let most = (message.len() - position).min(258);
    for earlier in candidates {
        let mut length = 0;
        while length < most && message[earlier + length] == message[position + length] {
            length += 1;
        }
        if length > longest {
            (longest, best) = (length, Token::Match { length, distance: position - earlier });
        }
    }
    best
}

/// Returns the greedy tokens of a search that tries every position up to `reach` bytes back.
pub fn greedy(message: &[u8], reach: usize) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut position = 0;
    while position < message.len() {
        let token = best(message, position, (position.saturating_sub(reach)..position).rev());
        position += if let Token::Match { length, .. } = token { length } else { 1 };
        tokens.push(token);
    }
    tokens
}

/// Returns a short message, which half the time is full of repeats.
pub fn message(rng: &mut Rng, size: usize) -> Message {
    if rng.bool() {
        return samples::message(rng, size);
    }
    let mut message = expanded(&Tokens::random(rng, size).0).expect("the tokens are valid");
    message.truncate(3 * size);
    Message(message)
}

/// Returns a message of dots, with `abc` at each of `places`. It ends after the last of them.
pub fn abc_at(places: &[usize]) -> Vec<u8> {
    let mut message = Vec::new();
    for &place in places {
        message.extend_from_slice(&vec![b'.'; place - message.len()]);
        message.extend_from_slice(b"abc");
    }
    message
}

/// Returns bytes that hardly ever repeat, and are the same under every seed.
pub fn noise(len: usize) -> Vec<u8> {
    let mut bytes = vec![0; len];
    Rng::with_seed(17).fill(&mut bytes);
    bytes
}
