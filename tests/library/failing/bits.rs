use std::io;

use huffman::bits::{BitOrder, BitReader, BitWriter};
use huffman::{BitString, CanonicalDecoder};

use super::random_bytes;
use super::stream::{Fault, Stream, faults_around, faults_everywhere, retried};

const ORDERS: [BitOrder; 2] = [BitOrder::MsbFirst, BitOrder::LsbFirst];
const BUFFER: usize = 64 << 10;

enum Step {
    Bit(bool),
    Number(u64, u32),
    String(BitString),
    Align,
    Flush,
    Finish,
}

impl Step {
    fn random(rng: &mut fastrand::Rng) -> Self {
        match rng.u8(..5) {
            0 => Self::Bit(rng.bool()),
            1 => Self::Number(rng.u64(..), rng.u32(0..=64)),
            2 => Self::String((0..rng.u8(..30)).map(|_| rng.bool()).collect()),
            3 => Self::Align,
            _ => Self::Flush,
        }
    }

    fn take(&self, writer: &mut BitWriter<Stream>) -> io::Result<()> {
        match self {
            Self::Bit(bit) => writer.write_bit(*bit),
            Self::Number(value, count) => writer.write_bits(*value, *count),
            Self::String(bits) => writer.write_bit_string(bits),
            Self::Align => writer.align(),
            Self::Flush => writer.flush(),
            Self::Finish => writer.try_finish(),
        }
    }
}

fn assert_writing_goes_on(steps: &[Step], faults: &[Fault]) {
    for order in ORDERS {
        let write = |fault| {
            let mut writer = BitWriter::new(Stream::new(&[], fault), order);
            let done = steps.iter().try_for_each(|step| retried(fault, || step.take(&mut writer)));
            (done.is_some(), writer.position(), writer.into_inner())
        };
        let (_, length, sound) = write(Fault::NONE);
        for &fault in faults {
            let (done, position, stream) = write(fault);
            assert_eq!(done, !stream.is_dead(), "{fault:?}");
            assert!(sound.content().starts_with(stream.content()), "{fault:?}");
            assert!(
                !done || (position == length && stream.content() == sound.content()),
                "{fault:?}"
            );
        }
    }
}

#[test]
fn a_writer_goes_on_after_a_fault_at_any_place() {
    let mut rng = fastrand::Rng::with_seed(4);
    let steps: Vec<_> = (0..30).map(|_| Step::random(&mut rng)).chain([Step::Finish]).collect();
    assert_writing_goes_on(&steps, &Vec::from_iter(faults_everywhere(80)));
}

#[test]
fn a_call_that_crosses_the_end_of_the_buffer_is_taken_whole_or_not_at_all() {
    let mut rng = fastrand::Rng::with_seed(5);
    let long = Step::String((0..8 * BUFFER + 99).map(|_| rng.bool()).collect());
    let numbers = (0..BUFFER / 7).map(|_| Step::Number(rng.u64(..), rng.u32(57..=64)));
    let steps: Vec<_> = numbers.chain([long, Step::Bit(true), Step::Finish]).collect();
    assert_writing_goes_on(&steps, &faults_around(&[1, BUFFER, 2 * BUFFER]));
}

#[test]
fn a_reader_goes_on_after_a_fault_at_any_place() {
    let decoder = CanonicalDecoder::from_lengths(&[1, 2, 3, 4, 4]).unwrap();
    let small = (40, Vec::from_iter(faults_everywhere(40)));
    for (size, faults) in [small, (BUFFER + 99, faults_around(&[BUFFER, BUFFER + 8]))] {
        let bytes = random_bytes(size);
        for order in ORDERS {
            let read = |fault| {
                let mut reader = BitReader::new(Stream::new(&bytes, fault), order);
                let fields = (0..).map_while(|turn| {
                    retried(fault, || match turn % 3 {
                        0 => reader.read_bits(64 - turn % 20),
                        1 => Ok(reader.read_bit()?.map(u64::from)),
                        _ => Ok(decoder.read_symbol(&mut reader)?.map(|symbol| symbol as u64)),
                    })?
                });
                (Vec::from_iter(fields), reader.get_ref().is_dead())
            };
            let (sound, _) = read(Fault::NONE);
            for &fault in &faults {
                let (fields, is_dead) = read(fault);
                assert!(fields == sound || (is_dead && sound.starts_with(&fields)), "{fault:?}");
            }
        }
    }
}
