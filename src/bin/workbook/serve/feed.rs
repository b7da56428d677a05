//! The learner's progress, as the watcher last published it. A page asks for it, and the answer waits for a change.

use std::sync::{Condvar, Mutex, PoisonError};
use std::time::Duration;

use serde_json::Value;

use crate::judge::digest;

#[derive(Default)]
pub struct Feed {
    latest: Mutex<Edition>,
    changed: Condvar,
}

#[derive(Clone, Default)]
pub struct Edition {
    /// Depends only on the contents, so that it holds when the watcher is started again.
    pub version: String,
    pub json: String,
}

impl Feed {
    pub fn publish(&self, mut progress: Value) {
        let version = digest::of_value(&progress).to_string();
        progress["version"] = version.as_str().into();
        *self.latest.lock().unwrap_or_else(PoisonError::into_inner) =
            Edition { version, json: progress.to_string() };
        self.changed.notify_all();
    }

    /// Returns the latest edition as soon as it is not `seen`, or else after `patience`.
    pub fn after(&self, seen: &str, patience: Duration) -> Edition {
        let latest = self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        let waited = self.changed.wait_timeout_while(latest, patience, |it| it.version == seen);
        waited.unwrap_or_else(PoisonError::into_inner).0.clone()
    }
}
