use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::thread::{self, JoinHandle};

use anyhow::{Result, anyhow};

use crate::course::manifest::Chapter;
use crate::judge::assessment::Assessment;
use crate::judge::checker::Checker;

/// One chapter being checked in the background. Dropping it stops the check.
pub struct Job<'a> {
    pub chapter: &'a Chapter,
    /// What the learner should know while they wait.
    pub news: String,
    incoming_news: mpsc::Receiver<String>,
    cancelled: Arc<AtomicBool>,
    thread: Option<JoinHandle<Result<Assessment>>>,
}

impl<'a> Job<'a> {
    pub fn start(checker: &Checker, chapter: &'a Chapter) -> Self {
        let cancelled = Arc::new(AtomicBool::new(false));
        let (sender, incoming_news) = mpsc::channel();
        let on_news = Arc::new(move |news: &str| drop(sender.send(news.trim().to_owned())));
        let checker = Checker { cancelled: Arc::clone(&cancelled), on_news, ..checker.clone() };
        let own_chapter = chapter.clone();
        Self {
            chapter,
            news: String::new(),
            incoming_news,
            cancelled,
            thread: Some(thread::spawn(move || checker.assess(&own_chapter))),
        }
    }

    /// Takes in the news, and returns the result once, when it is ready.
    pub fn poll(&mut self) -> Option<Result<Assessment>> {
        if let Some(news) = self.incoming_news.try_iter().last() {
            self.news = news;
        }
        let thread = self.thread.take_if(|thread| thread.is_finished())?;
        Some(thread.join().unwrap_or_else(|_| Err(anyhow!("the check crashed"))))
    }
}

impl Drop for Job<'_> {
    fn drop(&mut self) {
        self.cancelled.store(true, Ordering::Relaxed);
        // Waiting makes sure that its processes are gone before the next job, or the shell, takes over.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
