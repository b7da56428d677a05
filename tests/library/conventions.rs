//! What Rust users expect of any type: conversions, iterators, a short `Debug`, and access to a stream.

use std::fmt::Debug;
use std::io::{self, Cursor, ErrorKind};

use huffman::bits::{BitOrder, BitReader, BitWriter};
use huffman::classic::{self, TableFault};
use huffman::{BitString, CanonicalDecoder, CodeTable, Error, LengthError, PriorityQueue};
use pretty_assertions::assert_eq;

fn assert_converts<E: std::error::Error + Send + Sync + 'static>(error: E, kind: ErrorKind)
where
    io::Error: From<E>,
{
    let text = error.to_string();
    let converted = io::Error::from(error);
    assert_eq!(converted.kind(), kind);
    assert_eq!(converted.downcast::<E>().unwrap().to_string(), text);
}

fn assert_short(value: &dyn Debug) {
    let text = format!("{value:?}");
    assert!(text.len() < 400, "{text}");
}

#[test]
fn errors_convert_to_io_errors_and_back() {
    assert_converts(Error::EndsInsideCode { position: 1 }, ErrorKind::UnexpectedEof);
    assert_converts(Error::WeightOverflow, ErrorKind::InvalidInput);
    assert_converts(LengthError::OverFull, ErrorKind::InvalidData);
    assert_converts(classic::Error::EndsInsideHeader, ErrorKind::UnexpectedEof);
    assert_converts(TableFault::Empty, ErrorKind::InvalidData);
    let passed_on = io::Error::from(classic::Error::Io(io::Error::from_raw_os_error(5)));
    assert_eq!(passed_on.raw_os_error(), Some(5));
}

#[test]
fn collections_and_references_to_them_iterate() {
    let bits: BitString = "110".parse().unwrap();
    assert_eq!(Vec::from_iter(&bits), [true, true, false]);
    assert_eq!((&bits).into_iter().len(), 3);
    assert_eq!(Vec::from_iter(bits.into_iter().rev()), [false, true, true]);

    let (tree, _) = huffman::encode(b"abb");
    let table = CodeTable::from_tree(&tree);
    assert_eq!(Vec::from_iter(&table), Vec::from_iter(table.iter()));
    assert_eq!(Vec::from_iter(table), [(b'a', "0".parse().unwrap()), (b'b', "1".parse().unwrap())]);
    assert_eq!(Vec::from_iter(&tree), Vec::from_iter(tree.nodes()));
    assert!(tree.clone().into_iter().eq(tree.nodes().map(|(id, node)| (id, node.clone()))));

    let mut queue = PriorityQueue::new();
    [(2, 'a'), (1, 'c'), (1, 'b')]
        .into_iter()
        .for_each(|(priority, item)| queue.insert(priority, item));
    assert_eq!(Vec::from_iter(&queue), [(&1, &'c'), (&1, &'b'), (&2, &'a')]);
    assert_eq!(Vec::from_iter(queue), [(1, 'c'), (1, 'b'), (2, 'a')]);
}

#[test]
fn debug_is_short_unless_it_is_asked_for_everything() {
    let message: Vec<u8> = (0..=255).cycle().take(2000).collect();
    let (tree, bits) = huffman::encode(&message);
    let mut queue = PriorityQueue::new();
    message.iter().for_each(|byte| queue.insert(byte, byte));
    assert_short(&queue);
    assert_short(&tree);
    assert_short(&bits);
    assert_short(&CodeTable::from_tree(&tree));
    assert_short(&CanonicalDecoder::from_lengths(&[8; 256]));
    assert_short(&BitReader::new(&message[..], BitOrder::MsbFirst));
    assert_short(&BitWriter::new(message.clone(), BitOrder::MsbFirst));
    assert_short(&classic::spool(&message[..]));
    assert_short(&classic::tree::compress_stream(Cursor::new(&message), io::sink()));
    assert_short(&classic::table::compress(&Vec::from_iter(0..300)));
    assert_eq!(format!("{bits:#?}"), format!("\"{bits}\""));
    assert_eq!(format!("{tree:#?}").matches("Leaf").count(), 256);
}

#[test]
fn bit_streams_give_access_to_the_stream_below() {
    let mut writer = BitWriter::new(Vec::new(), BitOrder::MsbFirst);
    writer.write_bits(0xabc, 12).unwrap();
    writer.flush().unwrap();
    assert_eq!(writer.get_ref(), &[0xab]);
    writer.try_finish().unwrap();
    writer.get_mut().push(1);
    assert_eq!(writer.finish().unwrap(), [0xab, 0xc0, 1]);

    let mut reader = BitReader::new(Cursor::new([1, 2]), BitOrder::MsbFirst);
    reader.get_mut().set_position(1);
    assert_eq!(reader.read_bits(8).unwrap(), Some(2));
    assert_eq!(reader.into_inner().position(), 2);
}

#[cfg(feature = "blocks")]
mod blocks {
    use std::io::{ErrorKind, Write};

    use huffman::blocks::{self, Reader, Writer, plain};
    use pretty_assertions::assert_eq;

    use super::{assert_converts, assert_short};

    #[test]
    fn errors_convert_and_debug_is_short() {
        assert_converts(huffman::decompress(b"").unwrap_err(), ErrorKind::UnexpectedEof);
        assert_converts(blocks::ErrorKind::BadChecksum, ErrorKind::InvalidData);
        let message = b"ab".repeat(1000);
        assert_short(&Reader::new(&message[..]));
        assert_short(&plain::bitmaps(&message, &plain::code_lengths(&message)));
        assert_short(&Writer::new(message));
    }

    #[test]
    fn a_file_is_finished_only_once() {
        let mut writer = Writer::new(Vec::new());
        writer.write_all(b"all").unwrap();
        writer.try_finish().unwrap();
        assert!(writer.write(b"more").is_err());
        writer.flush().unwrap();
        assert_eq!(std::mem::take(writer.get_mut()), huffman::compress(b"all"));
        assert_eq!(writer.finish().unwrap(), []);
    }
}
