//! Ends `cargo test` with the report card. A chapter that is failing or does not compile fails the run.

use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let mut status = Command::new(env!("CARGO_BIN_EXE_workbook"));
    kit::run_single_test("report_card", status.args(["status", "--strict"]))
}
