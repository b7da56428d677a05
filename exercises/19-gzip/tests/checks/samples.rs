//! Tokens and messages to write.

use kit::{Input, Message, Rng, show, shrink};
use lz77::Token;

/// Tokens whose matches all point at earlier bytes.
pub struct Tokens(pub Vec<Token>);

impl Tokens {
    pub fn of(message: &str) -> Self {
        Self(lz77::find_matches(message.as_bytes()))
    }

    /// Returns "aabaab<3,3>", for which only one list of code lengths is the best.
    pub fn without_ties() -> Self {
        let literals = b"aabaab".map(Token::Literal);
        Self([&literals[..], &[Token::Match { length: 3, distance: 3 }]].concat())
    }

    pub fn random(rng: &mut Rng, size: usize) -> Self {
        let mut made = 0;
        let token = |_| {
            let longest = [4, 12, 258][rng.usize(..3)];
            let token = match rng.u8(..4) {
                0 if made > 0 => {
                    Token::Match { length: rng.usize(3..=longest), distance: rng.usize(1..=made) }
                }
                1 => Token::Literal(rng.u8(..)),
                _ => Token::Literal(rng.u8(b'a'..=b'h')),
            };
            made += token.size();
            token
        };
        Self((0..size).map(token).collect())
    }

    /// Returns tokens that use every symbol of both alphabets.
    pub fn of_every_symbol() -> Self {
        let mut tokens: Vec<Token> = (0..=255).map(Token::Literal).collect();
        tokens
            .extend(inflate::LENGTH_TABLE.map(|(length, _)| Token::Match { length, distance: 1 }));
        // These fill the window, so that every distance points at a byte.
        tokens.extend([Token::Match { length: 258, distance: 251 }; 127]);
        tokens.extend(inflate::DISTANCE_TABLE.map(|(base, extra_bits)| Token::Match {
            length: 3,
            distance: base + (1 << extra_bits) - 1,
        }));
        Self(tokens)
    }

    /// Returns at least `count` tokens that are quick to make and to write.
    pub fn mostly_literals(count: usize) -> Self {
        let mut sixteen = [Token::Literal(b'a'); 16];
        sixteen[15] = Token::Match { length: 3, distance: 1 };
        Self(sixteen.repeat(count.div_ceil(16)))
    }

    pub fn content(&self) -> Vec<u8> {
        lz77::expand(&self.0).expect("the tokens are valid")
    }
}

impl Input for Tokens {
    fn describe(&self) -> String {
        let word = |token: &Token| match token {
            Token::Literal(byte) => byte.escape_ascii().to_string(),
            Token::Match { length, distance } => format!("<{length},{distance}>"),
        };
        match self.0.iter().map(word).collect::<String>() {
            words if words.is_empty() => "no tokens".to_owned(),
            words => format!("the tokens \"{}\"", show::shortened(&words, 50)),
        }
    }

    fn smaller(&self) -> Vec<Self> {
        shrink::shorter(&self.0)
            .into_iter()
            .filter(|tokens| lz77::expand(tokens).is_ok())
            .map(Self)
            .collect()
    }
}

/// Returns a message with repeats in it, of up to a thousand bytes or so.
pub fn message(rng: &mut Rng, size: usize) -> Message {
    Message(
        [kit::samples::message(rng, size / 3).0, Tokens::random(rng, size / 2).content()].concat(),
    )
}

/// Returns random bytes in which no three come twice, so that each is a token. `len` is at most
/// 65,535.
pub fn literals(len: usize) -> Vec<u8> {
    // A shift register of 16 bits, moved on by a byte at a time: even two bytes do not come again
    // for 65,535 steps.
    let mut state = 19_u16;
    let byte = |_| {
        for _ in 0..8 {
            state = (state << 1) | ((state & 0xb400).count_ones() as u16 & 1);
        }
        state as u8
    };
    (0..len).map(byte).collect()
}

/// Returns `len` random bytes from 0 to `highest`, the same under every seed.
pub fn noise(len: usize, highest: u8) -> Vec<u8> {
    let mut rng = Rng::with_seed(19);
    (0..len).map(|_| rng.u8(..=highest)).collect()
}
