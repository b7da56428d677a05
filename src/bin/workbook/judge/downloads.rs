//! Downloads the crates that the checks need, so that the course works offline after its first start.
//!
//! `cargo run` downloads only what this program needs.

use super::process;
use crate::course::Course;

/// Returns a notice if the download failed. It needs no network when everything is there already.
pub fn fetch(course: &Course) -> Option<String> {
    let mut cargo = process::cargo();
    cargo.current_dir(&course.root).args(["fetch", "--target", env!("TARGET")]);
    // Someone without a network should get to their book soon.
    cargo.env("CARGO_NET_RETRY", "0").env("CARGO_HTTP_TIMEOUT", "10");
    let has_failed = !cargo.status().is_ok_and(|status| status.success());
    has_failed.then(|| {
        "Cargo could not download what the checks need. While you are online, run\n\
         `cargo fetch` once: after that the workbook needs no network.\n"
            .to_owned()
    })
}
