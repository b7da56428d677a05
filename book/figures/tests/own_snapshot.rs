//! The snapshot test that the book shows a learner, here on chapter 0's solution.

use counts::{count_bytes, symbols};

// ANCHOR: test
#[test]
fn banana() {
    let counts = count_bytes(b"banana");
    insta::assert_debug_snapshot!(symbols(&counts));
}
// ANCHOR_END: test
