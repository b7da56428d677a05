use std::alloc::System;

use cap::Cap;

/// What one check may hold at once. It leaves room for the compiler on a grading machine with 768 MB.
pub(crate) const LIMIT_MIB: usize = 128;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

pub(crate) fn enforce_limit() {
    ALLOCATOR.set_limit(LIMIT_MIB << 20).expect("a check starts with little allocated");
}

/// Returns the bytes now on the heap, for checks that an answer's memory does not grow with its input.
pub fn allocated_bytes() -> usize {
    ALLOCATOR.allocated()
}
