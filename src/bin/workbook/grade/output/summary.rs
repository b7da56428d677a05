//! Which checks the class failed most.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::grade::result::Graded;
use crate::judge::assessment::Status;

const MOST_LINES: usize = 8;

#[derive(Default)]
pub struct Summary {
    /// How many failed it and how many ran it, by chapter, place in the chapter, and name.
    checks: BTreeMap<(String, usize, String), (usize, usize)>,
    graded: usize,
    not_graded: usize,
}

impl Summary {
    pub fn add(&mut self, result: &Graded<'_>) {
        *(if result.problems().is_empty() { &mut self.graded } else { &mut self.not_graded }) += 1;
        for graded in &result.chapters {
            for (place, check) in graded.assessment.checks().iter().enumerate() {
                let counts = self
                    .checks
                    .entry((graded.chapter.folder.clone(), place, check.name.clone()))
                    .or_default();
                *counts = (counts.0 + usize::from(check.status == Status::Failed), counts.1 + 1);
            }
        }
    }

    pub fn render(&self) -> String {
        let mut failed: Vec<_> =
            self.checks.iter().filter(|(_, (failed, _))| *failed > 0).collect();
        failed.sort_by_key(|(_, (failed, _))| Reverse(*failed));
        // One mistake fails several checks of a function, and the first of them says most.
        let mut functions = BTreeSet::new();
        failed.retain(|((folder, _, name), _)| functions.insert((folder, name.split("::").next())));
        let lines = failed.iter().take(MOST_LINES).map(|((folder, _, name), (failed, ran))| {
            format!("{failed:5} of {ran:<4} {folder} {name}\n")
        });
        let heading = if failed.is_empty() {
            ""
        } else {
            "Failed most often, with one check for each function:\n"
        };
        format!(
            "{heading}{}Graded in full: {}. Needing your attention: {}.\n",
            lines.collect::<String>(),
            self.graded,
            self.not_graded
        )
    }
}
