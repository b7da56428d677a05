//! The book: built, served, and kept up to date with the learner's progress.

pub mod book;
pub mod feed;
mod includes;
mod request;
pub mod server;
