//! The shuffles that the 16-byte kernels look up, worked out at compile time.
//!
//! A table for all patterns of 16 sides would take 1 MiB, too much for the fastest cache. So each
//! shuffle is put together from two entries, one for each eight sides, in tables of 4 KiB.

/// Keeps each shuffle within one cache line.
#[repr(align(16))]
#[derive(Clone, Copy)]
pub struct Shuffle(pub [u8; 16]);

/// The places of the ones among the first eight of 16 sides, and among the second eight.
///
/// Each entry is eight zeros and then up to eight places. Reading from among the zeros moves the
/// second eight's places along, to follow the first's. For ones at 1, 2, 4, 6, 8 and 9:
///
/// ```text
/// KEEP[0], from the first place     1 2 4 6 0 0 0 ...
/// KEEP[1], from 4 bytes earlier     0 0 0 0 8 9 0 ...
/// OR                                1 2 4 6 8 9 0 ...
/// ```
///
/// A read of 16 bytes ends in the zeros of the next entry, which is why there are 257.
pub static KEEP: [[u8; 16 * 257]; 2] = {
    let mut table = [[0; _]; 2];
    let mut entry = 0;
    while entry < 256 * 8 {
        let (sides, place) = (entry / 8, entry % 8);
        if is_one(sides, place) {
            let index = 16 * sides + 8 + equal_before(sides, place);
            table[0][index] = place as u8;
            table[1][index] = 8 + place as u8;
        }
        entry += 1;
    }
    table
};

/// The shuffle for 16 sides is the sum of this table's entry for the first eight and
/// [`MERGE_SECOND`]'s for the others. In the sum, `i` means the right list's byte `i`, and `!i` the
/// left list's.
///
/// `!i` is 255 − `i`, so adding `n` to it gives `!(i - n)`. One addition thus corrects the indices
/// of both lists for the `n` ones among the first eight sides:
///
/// ```text
/// sides           0  1  1  0  1  0  1  0     1  1  0 ...
/// MERGE_FIRST    !0  0  1 !1  2 !2  3 !3     4  4  4 ...
/// MERGE_SECOND    0  0  0  0  0  0  0  0     0  1 !8 ...
/// sum            !0  0  1 !1  2 !2  3 !3     4  5 !4 ...
/// ```
pub static MERGE_FIRST: [Shuffle; 256] = {
    let mut table = [Shuffle([0; 16]); 256];
    let mut entry = 0;
    while entry < 256 * 8 {
        let (sides, place) = (entry / 8, entry % 8);
        let index = equal_before(sides, place) as u8;
        table[sides].0[place] = if is_one(sides, place) { index } else { !index };
        // Each one here moves the later bytes on by one in the right list, and back in the left.
        table[sides].0[8 + place] = sides.count_ones() as u8;
        entry += 1;
    }
    table
};

/// The shuffle for the second eight sides, if the first eight were all zeros.
pub static MERGE_SECOND: [Shuffle; 256] = {
    let mut table = [Shuffle([0; 16]); 256];
    let mut entry = 0;
    while entry < 256 * 8 {
        let (sides, place) = (entry / 8, entry % 8);
        let index = equal_before(sides, place) as u8;
        table[sides].0[8 + place] = if is_one(sides, place) { index } else { !(8 + index) };
        entry += 1;
    }
    table
};

/// How to move eight packed values each into the high byte of a 16-bit lane.
#[derive(Clone, Copy)]
pub struct Spread {
    /// The two bytes that hold each value.
    pub bytes: Shuffle,
    /// The power of two that shifts it into place.
    pub factors: [u16; 8],
}

/// For each width: the spread of the even-numbered values among 16, and of the odd-numbered.
pub static UNPACK: [[Spread; 2]; 9] = {
    let mut table = [[Spread { bytes: Shuffle([0; 16]), factors: [0; 8] }; 2]; 9];
    let mut entry = 16;
    while entry < 9 * 16 {
        let (width, value) = (entry / 16, entry % 16);
        let (spread, lane) = (&mut table[width][value % 2], value / 2);
        spread.bytes.0[2 * lane] = (value * width / 8) as u8;
        spread.bytes.0[2 * lane + 1] = ((value * width + width - 1) / 8) as u8;
        spread.factors[lane] = 0x100 >> (value * width % 8);
        entry += 1;
    }
    table
};

const fn is_one(sides: usize, place: usize) -> bool {
    sides >> place & 1 == 1
}

/// Counts the sides before `place` that equal the one there.
const fn equal_before(sides: usize, place: usize) -> usize {
    let equal = if is_one(sides, place) { sides } else { !sides };
    (equal & ((1 << place) - 1)).count_ones() as usize
}
