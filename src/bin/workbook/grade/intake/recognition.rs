//! Tells which chapter a file answers, and which files are only the course's own.

use std::collections::{BTreeSet, HashSet};

use super::reading::SourceFile;
use crate::course::answer::decode_text;
use crate::course::files::Files;
use crate::course::manifest::{Chapter, Manifest};

pub struct Recogniser<'a> {
    /// Every chapter, graded or not.
    chapters: Vec<Known<'a>>,
    course_texts: HashSet<String>,
    /// The checks and examples, from the `/` before their chapter's folder.
    course_paths: Vec<String>,
}

struct Known<'a> {
    chapter: &'a Chapter,
    stub: String,
    functions: BTreeSet<String>,
}

impl<'a> Recogniser<'a> {
    pub fn new(all: &'a Manifest, clean: &Files) -> Self {
        let known = |chapter: &'a Chapter| {
            let stub = String::from_utf8_lossy(&clean[&chapter.exercise_file()]);
            Known { chapter, stub: code_alone(&stub), functions: functions_in(&stub) }
        };
        let rust = || clean.iter().filter(|(path, _)| path.ends_with(".rs"));
        let in_a_chapter = |path: &str| {
            Some(path.strip_prefix("exercises").or(path.strip_prefix("solutions"))?.to_owned())
        };
        let paths = rust().filter_map(|(path, _)| in_a_chapter(path));
        Self {
            chapters: all.chapters.iter().map(known).collect(),
            course_texts: rust().filter_map(|(_, file)| decode_text(file)).collect(),
            course_paths: paths.filter(|path| !path.ends_with("lib.rs")).collect(),
        }
    }

    /// Returns the chapter that a folder or a file is named after, as in `01-Priority_Queue`.
    pub fn by_name(&self, name: &str) -> Option<&'a Chapter> {
        let name = name.to_lowercase().replace(['_', ' '], "-");
        let name = name.trim_end_matches(".zip").trim_end_matches(".rs").trim_start_matches("ex");
        let is_it = |chapter: &&Chapter| {
            name == chapter.folder || name == chapter.folder.trim_start_matches('0')
        };
        self.chapters.iter().map(|known| known.chapter).find(is_it)
    }

    /// Returns the chapter of which `source` has most of the functions, if no other comes near.
    pub fn by_content(&self, source: &str) -> Option<&'a Chapter> {
        let functions = functions_in(source);
        let shared = |known: &Known<'_>| known.functions.intersection(&functions).count();
        let fits = |known: &&Known<'_>| 3 * shared(known) >= 2 * known.functions.len();
        let mut fitting: Vec<_> = self.chapters.iter().filter(fits).collect();
        fitting.sort_by_key(|known| shared(known));
        match fitting[..] {
            [.., second, best] if shared(second) == shared(best) => None,
            _ => fitting.last().map(|known| known.chapter),
        }
    }

    pub fn is_stub(&self, chapter: &Chapter, source: &str) -> bool {
        self.chapters
            .iter()
            .any(|known| known.chapter.folder == chapter.folder && known.stub == code_alone(source))
    }

    /// Returns for each file whether it came with the workbook, and so is no answer even if it has been changed.
    pub fn are_the_courses(&self, files: &[SourceFile]) -> Vec<bool> {
        let tops =
            files.iter().filter_map(|file| file.path.strip_suffix("src/bin/workbook/main.rs"));
        let starts: Vec<_> = tops
            .take(10)
            .flat_map(|top| ["book/", "build.rs", "src/", "tests/"].map(|it| format!("{top}{it}")))
            .collect();
        let is_one = |file: &SourceFile| {
            let path = format!("/{}", file.path);
            starts.iter().any(|start| file.path.starts_with(start))
                || self.course_paths.iter().any(|known| path.ends_with(known))
        };
        files.iter().map(is_one).collect()
    }

    pub fn is_as_shipped(&self, source: &str) -> bool {
        self.course_texts.contains(source)
    }
}

/// Drops comment lines and white space.
fn code_alone(source: &str) -> String {
    source
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .flat_map(str::split_whitespace)
        .collect()
}

/// Goes by words, so that it works on a file that does not compile.
fn functions_in(source: &str) -> BTreeSet<String> {
    names_after("fn", source).map(str::to_owned).collect()
}

/// Returns each word that follows `keyword` in `source`.
pub fn names_after<'s>(keyword: &'s str, source: &'s str) -> impl Iterator<Item = &'s str> {
    let words =
        source.split(|it: char| !it.is_alphanumeric() && it != '_').filter(|word| !word.is_empty());
    words
        .clone()
        .zip(words.skip(1))
        .filter(move |(first, _)| *first == keyword)
        .map(|(_, name)| name)
}
