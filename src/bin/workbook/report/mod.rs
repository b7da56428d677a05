//! What the learner is told, by a command or by the watcher.

pub mod card;
pub mod feedback;
pub mod hint;
pub mod terminal;
