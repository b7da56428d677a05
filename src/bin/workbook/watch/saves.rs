//! Notices saves by reading the answers again and again.
//!
//! They are a few small files, so that costs little. Unlike the system's change events, it works the same in WSL, in
//! containers and on network drives, and whether an editor saves by writing or by renaming.

use std::thread;
use std::time::{Duration, Instant};

use crate::course::Course;
use crate::course::manifest::Chapter;
use crate::judge::digest;

/// Long enough for an editor to get from emptying or moving a file to filling it.
const SETTLING_TIME: Duration = Duration::from_millis(20);

pub struct Saves<'a> {
    course: &'a Course,
    seen: Vec<u64>,
    interval: Duration,
    last_poll: Instant,
}

impl<'a> Saves<'a> {
    pub fn new(course: &'a Course, interval: Duration) -> Self {
        let seen = course.manifest.chapters.iter().map(|chapter| read(course, chapter)).collect();
        Self { course, seen, interval, last_poll: Instant::now() }
    }

    /// Returns the chapters that have changed since they were last returned.
    pub fn poll(&mut self) -> Vec<&'a Chapter> {
        let mut saved = Vec::new();
        if self.last_poll.elapsed() < self.interval {
            return saved;
        }
        for (chapter, seen) in self.course.manifest.chapters.iter().zip(&mut self.seen) {
            let answer = read(self.course, chapter);
            if answer != *seen {
                thread::sleep(SETTLING_TIME);
                if answer == read(self.course, chapter) {
                    *seen = answer;
                    saved.push(chapter);
                }
            }
        }
        self.last_poll = Instant::now();
        saved
    }
}

fn read(course: &Course, chapter: &Chapter) -> u64 {
    digest::of(&course.root.join(chapter.exercise_dir()), &["Cargo.toml", "src"])
}
