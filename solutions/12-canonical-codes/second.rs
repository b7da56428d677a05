//! Adds up the Kraft sum, sorts the symbols, and leaves rubbish in the first codes that are free.

pub const MAX_LENGTH: usize = 15;

pub type PerLength = [u32; MAX_LENGTH + 1];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Code {
    pub bits: u32,
    pub length: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LengthError {
    TooLong,
    OverFull,
    Incomplete,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Accept {
    CompleteOnly,
    AlsoLoneOrEmpty,
}

pub fn count_lengths(lengths: &[u8]) -> Result<PerLength, LengthError> {
    if lengths.iter().any(|&length| length > 15) {
        return Err(LengthError::TooLong);
    }
    let count = |wanted| lengths.iter().filter(|&&l| l != 0 && l as usize == wanted).count();
    Ok(std::array::from_fn(|length| count(length) as u32))
}

fn space_below(counts: &PerLength, end: usize) -> u64 {
    (1..end).map(|length| u64::from(counts[length]) << (15 - length)).sum()
}

pub fn validate(counts: &PerLength, accept: Accept) -> Result<(), LengthError> {
    match (space_below(counts, 16), accept) {
        (32768, _) | (0, Accept::AlsoLoneOrEmpty) => Ok(()),
        (16384, Accept::AlsoLoneOrEmpty) if counts[1] == 1 => Ok(()),
        (32769.., _) => Err(LengthError::OverFull),
        _ => Err(LengthError::Incomplete),
    }
}

pub fn first_codes(counts: &PerLength) -> PerLength {
    std::array::from_fn(|length| match counts[length] {
        0 => u32::MAX,
        _ => (space_below(counts, length) >> (15 - length)) as u32,
    })
}

pub fn canonical_codes(lengths: &[u8], accept: Accept) -> Result<Vec<Option<Code>>, LengthError> {
    validate(&count_lengths(lengths)?, accept)?;
    let mut order: Vec<(u8, usize)> = lengths.iter().copied().zip(0..).collect();
    order.sort();
    let (mut codes, mut used) = (vec![None; lengths.len()], 0);
    for (length, symbol) in order.into_iter().skip_while(|&(length, _)| length == 0) {
        codes[symbol] = Some(Code { bits: used >> (15 - length), length });
        used += 1 << (15 - length);
    }
    Ok(codes)
}
