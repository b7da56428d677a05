use std::io::{self, ErrorKind, Read, Write};

use huffman::blocks::{Options, Reader, Writer};
use huffman::{compress, decompress};

use super::random_bytes;
use super::stream::{Fault, Place, Stream, faults_around, faults_everywhere, retried};

const SMALL: &[u8] = b"abracadabra, abracadabra, abracadabra";
const READ_SIZE: usize = 192 << 10;
const BATCH: usize = 256 << 10;
/// Random bytes are stored 64 KiB at a time, after a header.
const STORED_BLOCK: usize = (64 << 10) + 11;

fn assert_reading_goes_on(file: &[u8], faults: impl IntoIterator<Item = Fault>) {
    let content = decompress(file).unwrap();
    for fault in faults {
        let mut before_fault = Vec::new();
        if let Place::Byte(at) = fault.place {
            let _ = Options::new().decompress_into(&file[..at], &mut before_fault);
        }
        for threads in [1, 2] {
            let options = Options::new().threads(threads);
            let mut reader = Reader::with_options(Stream::new(file, fault), options);
            let mut restored = Vec::new();
            let done = retried(fault, || {
                let outcome = reader.read_to_end(&mut restored);
                assert!(
                    outcome.is_ok() || restored == before_fault,
                    "{threads} threads, {fault:?}"
                );
                outcome
            });
            assert_eq!(done.is_none(), reader.get_mut().is_dead(), "{fault:?}");
            assert!(done.is_none() || restored == content, "{threads} threads, {fault:?}");
        }
    }
}

#[test]
fn a_reader_gives_all_the_blocks_before_a_fault_and_then_goes_on() {
    let small = [compress(SMALL), compress(b"!!!")].concat();
    assert_reading_goes_on(&small, faults_everywhere(small.len()));
    let large = compress(&random_bytes(BATCH + 99));
    let boundaries = [5 + STORED_BLOCK, READ_SIZE, large.len() - 1];
    assert_reading_goes_on(&large, faults_around(&boundaries));
}

fn assert_writing_is_whole_or_fails(content: &[u8], faults: &[Fault]) {
    let file = compress(content);
    for (&fault, threads) in faults.iter().flat_map(|fault| [(fault, 1), (fault, 2)]) {
        let options = Options::new().threads(threads);
        let mut writer = Writer::with_options(Stream::new(&[], fault), options);
        let outcome = writer.write_all(content).and_then(|()| writer.try_finish());
        let must_fail = writer.get_ref().has_failed && fault.is_reported();
        assert_eq!(outcome.map_err(|error| error.kind()).err(), must_fail.then_some(fault.kind));
        if must_fail && matches!(fault.place, Place::Byte(_)) {
            assert!(writer.write(b"more").is_err() && writer.write(b"").is_err(), "{fault:?}");
            assert!(writer.copy_from(io::empty()).is_err(), "{fault:?}");
            assert!(writer.flush().is_err() && writer.try_finish().is_err(), "{fault:?}");
            assert_eq!(Place::Byte(writer.get_ref().content().len()), fault.place);
            assert!(file.starts_with(writer.get_ref().content()), "{fault:?}");
        } else {
            retried(fault, || writer.try_finish());
            assert!(writer.into_inner().content() == file, "{fault:?}");
        }
    }
}

#[test]
fn a_writer_writes_the_whole_file_or_fails_from_then_on() {
    let faults = Vec::from_iter(faults_everywhere(compress(SMALL).len()));
    assert_writing_is_whole_or_fails(SMALL, &faults);
    assert_writing_is_whole_or_fails(
        &random_bytes(BATCH + 99),
        &faults_around(&[5 + 4 * STORED_BLOCK]),
    );
}

#[test]
fn a_write_fails_when_the_blocks_of_a_worker_are_refused() {
    let mut writer = Writer::with_options(&mut [][..], Options::new().threads(2));
    assert_eq!(writer.write_all(&vec![0; 5 * BATCH]).unwrap_err().kind(), ErrorKind::WriteZero);
    assert!(writer.write(b"more").is_err() && writer.finish().is_err());
}

#[test]
fn a_flush_can_be_made_again() {
    for fault in
        faults_everywhere(0).filter(|fault| fault.place == Place::FlushOrSeek(0) && !fault.for_good)
    {
        let mut writer = Writer::new(Stream::new(&[], fault));
        writer.write_all(SMALL).unwrap();
        retried(fault, || writer.flush());
        assert_eq!(writer.finish().unwrap().content(), compress(SMALL));
    }
}

#[test]
fn copying_goes_on_after_a_fault_of_the_source() {
    let small = (SMALL.to_vec(), Vec::from_iter(faults_everywhere(SMALL.len())));
    for (content, faults) in [small, (vec![7; BATCH + 9], faults_around(&[BATCH]))] {
        for (&fault, threads) in faults.iter().flat_map(|fault| [(fault, 1), (fault, 2)]) {
            let mut source = Stream::new(&content, fault);
            let mut writer = Writer::with_options(Vec::new(), Options::new().threads(threads));
            let done = retried(fault, || writer.copy_from(&mut source));
            assert_eq!(done.is_none(), source.is_dead(), "{fault:?}");
            let restored = decompress(&writer.finish().unwrap()).unwrap();
            assert!(restored == content || (source.is_dead() && content.starts_with(&restored)));
        }
    }
}
