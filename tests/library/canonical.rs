use huffman::bits::{BitOrder, BitReader, BitWriter};
use huffman::{
    BitString, CanonicalDecoder, CodeTable, Counts, Error, LengthError, Tree, canonical_codes,
    canonical_codes_allowing_incomplete,
};
use pretty_assertions::assert_eq;

fn spell(codes: Vec<Option<BitString>>) -> String {
    let words = codes.iter().map(|code| code.as_ref().map_or("-".into(), BitString::to_string));
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn codes_count_up_by_length_and_then_by_symbol() {
    let codes = |lengths| spell(canonical_codes(lengths).unwrap());
    // The example in section 3.2.2 of RFC 1951.
    assert_eq!(codes(&[3, 3, 3, 3, 3, 2, 4, 4]), "010 011 100 101 110 00 1110 1111");
    assert_eq!(codes(&[3, 0, 3, 1, 3, 3]), "100 - 101 0 110 111");
}

#[test]
fn over_full_and_incomplete_lengths_are_told_apart() {
    for lengths in [&[1, 1, 1][..], &[1, 2, 2, 255]] {
        assert_eq!(canonical_codes(lengths), Err(LengthError::OverFull));
        assert_eq!(canonical_codes_allowing_incomplete(lengths), Err(LengthError::OverFull));
    }
    for (lengths, codes) in [(&[2, 2][..], "00 01"), (&[0, 1], "- 0"), (&[0], "-"), (&[], "")] {
        assert_eq!(canonical_codes(lengths), Err(LengthError::Incomplete));
        assert_eq!(spell(canonical_codes_allowing_incomplete(lengths).unwrap()), codes);
    }
}

#[test]
fn codes_may_be_longer_than_a_machine_word() {
    let lengths: Vec<u8> = (1..=255).chain([255]).collect();
    let codes = canonical_codes(&lengths).unwrap();
    assert_eq!(spell(codes[254..].to_vec()), format!("{0}0 {0}1", "1".repeat(254)));
}

#[test]
fn the_lengths_of_a_huffman_tree_give_a_prefix_code_with_those_lengths() {
    let mut rng = fastrand::Rng::with_seed(12);
    for _ in 0..50 {
        let weights = (0..rng.u8(2..60)).map(|symbol| (symbol, 1 << rng.u32(..20)));
        let tree = Tree::from_counts(&Counts::from_weights(weights).unwrap());
        let lengths: Vec<u8> =
            CodeTable::from_tree(&tree).iter().map(|(_, code)| code.len() as u8).collect();

        let spelled = spell(canonical_codes(&lengths).unwrap());
        let mut codes: Vec<&str> = spelled.split(' ').collect();
        assert_eq!(codes.iter().map(|code| code.len() as u8).collect::<Vec<_>>(), lengths);
        codes.sort();
        assert!(codes.windows(2).all(|pair| !pair[1].starts_with(pair[0])), "{codes:?}");
    }
}

/// Decodes by comparing the text of the bits with that of each code.
fn decode_by_search(codes: &[Option<BitString>], bits: &str) -> Result<Vec<usize>, Error> {
    let codes: Vec<_> = (0..)
        .zip(codes)
        .filter_map(|(symbol, code)| Some((symbol, code.as_ref()?.to_string())))
        .collect();
    let (mut message, mut position) = (Vec::new(), 0);
    while position < bits.len() {
        let rest = &bits[position..];
        let Some((symbol, code)) = codes.iter().find(|(_, code)| rest.starts_with(code)) else {
            return Err(match codes.iter().any(|(_, code)| code.starts_with(rest)) {
                true => Error::EndsInsideCode { position },
                false => Error::NoSuchCode { position },
            });
        };
        message.push(*symbol);
        position += code.len();
    }
    Ok(message)
}

#[test]
fn the_decoder_agrees_with_a_search_for_any_lengths_and_bits() {
    let mut rng = fastrand::Rng::with_seed(13);
    for _ in 0..2000 {
        let lengths: Vec<u8> = (0..rng.u8(..9)).map(|_| rng.u8(..6)).collect();
        let decoder = CanonicalDecoder::from_lengths(&lengths);
        let Ok(codes) = canonical_codes_allowing_incomplete(&lengths) else {
            assert_eq!(decoder.unwrap_err(), LengthError::OverFull);
            continue;
        };
        let bits: BitString = (0..rng.u8(..12)).map(|_| rng.u8(..3) == 0).collect();
        let expected = decode_by_search(&codes, &bits.to_string());
        assert_eq!(decoder.unwrap().decode(&bits), expected, "{lengths:?} {bits}");
        assert_eq!(CanonicalDecoder::from_codes(&codes).unwrap().decode(&bits), expected);
    }
}

#[test]
fn long_codes_are_read_from_a_stream_and_a_bad_one_is_left_there() {
    let lengths: Vec<u8> = (1..=255).collect();
    let codes = canonical_codes_allowing_incomplete(&lengths).unwrap();
    let decoder = CanonicalDecoder::from_codes(&codes).unwrap();
    for order in [BitOrder::MsbFirst, BitOrder::LsbFirst] {
        for (ones, fault) in [
            (8, Error::EndsInsideCode { position: 32_640 }),
            (256, Error::NoSuchCode { position: 32_640 }),
        ] {
            let mut writer = BitWriter::new(Vec::new(), order);
            codes.iter().flatten().for_each(|code| writer.write_bit_string(code).unwrap());
            (0..ones).for_each(|_| writer.write_bit(true).unwrap());
            let bytes = writer.finish().unwrap();

            let mut reader = BitReader::new(&bytes[..], order);
            for symbol in 0..255 {
                assert_eq!(decoder.read_symbol(&mut reader).unwrap(), Some(symbol));
            }
            assert_eq!(
                decoder.read_symbol(&mut reader).unwrap_err().downcast::<Error>().unwrap(),
                fault
            );
            assert_eq!(reader.position(), 32_640);
        }
        assert_eq!(decoder.read_symbol(&mut BitReader::new(&[][..], order)).unwrap(), None);
    }
}

#[test]
fn codes_that_are_not_canonical_are_refused() {
    for codes in [&["1", "0"][..], &["0", "0", "1"], &[""], &[&"0".repeat(256)]] {
        let codes: Vec<_> = codes.iter().map(|code| code.parse().ok()).collect();
        assert_eq!(CanonicalDecoder::from_codes(&codes).unwrap_err(), LengthError::NotCanonical);
    }
}
