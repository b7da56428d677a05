//! An answer goes in, and an assessment comes out: for the learner, the grader and the course's authors alike.

pub mod assessment;
pub mod checker;
pub mod compiler;
pub mod digest;
pub mod downloads;
pub mod interrupt;
pub mod overlay;
pub mod process;
pub mod progress;
