use huffman::blocks::plain;
use kit::{Advise, Input, Outcome, show};

use super::runs::Runs;
use crate::answer::write_lengths;

const ADVICE: &str = "A run's byte is 16 times the length, plus the count minus 1. A run ends \
    where the length changes, or after 16 bytes. The last run has to be written too.";

pub fn writes_the_runs_of_abracadabra() -> Outcome {
    let runs = Runs(vec![(0, 97), (1, 1), (3, 3), (0, 13), (3, 1)]);
    kit::snapshot(
        &runs.describe(),
        || show::hex(&write_lengths(&runs.lengths())),
        || show::hex(&plain::encode_lengths(&runs.lengths())),
    )
    .advise(ADVICE)
}

pub fn makes_the_longest_runs() -> Outcome {
    let test = |runs: &Runs| {
        let lengths = runs.lengths();
        let expected = show::hex(&plain::encode_lengths(&lengths));
        kit::expect_text("Your runs are wrong.", &show::hex(&write_lengths(&lengths)), &expected)
    };
    kit::for_all(Runs::random, test).advise(ADVICE)?;
    let edges = [vec![(15, 256)], vec![(0, 255), (1, 1)], [(8, 1), (0, 1)].repeat(128)];
    kit::for_each(edges.map(Runs), test).advise(ADVICE)
}
