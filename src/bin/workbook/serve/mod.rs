//! The book: built, and served.

pub mod book;
mod includes;
pub mod server;
